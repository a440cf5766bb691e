# The safety coupling with shear pins.

- id: one-shear-pin
  when: kind == 'shear_pin'
  offer: {pin_count: [1, 2]}
  because: One pin shears at the best-known torque. Two balance the side load on the shafts, but share it unevenly.
  source: lectures, section 13.5

- id: shear-pins-are-few
  when: kind == 'shear_pin'
  require: pin_count <= 2
  because: More pins share the load so unevenly that the torque of release cannot be told.
  source: lectures, section 13.5

- id: one-pin-takes-all
  when: kind == 'shear_pin' and pin_count == 1
  set: {sharing_factor: 1}
  because: A single pin takes the whole force, so there is no uneven sharing to allow for.
  source: lectures, section 13.5

- id: two-pins-share-unevenly
  when: kind == 'shear_pin' and pin_count > 1
  set: {sharing_factor: 1.2}
  because: The holes are never exactly opposite, so one pin shears first.
  source: lectures, section 13.5

- id: circle-of-the-shear-pins
  when: kind == 'shear_pin'
  offer: {pin_circle_diameter: {default: "ceil(3 * larger_shaft, 5)"}}
  because: The pins and their bushes stand clear of the hub.
  source: handbook
  status: recalled

- id: strength-of-the-pin
  when: kind == 'shear_pin'
  offer: {shear_strength: {range: [300, 400], default: 350}}
  because: The pin is meant to break, so it is sized by the ultimate strength of normalised structural steel, with no
    margin.
  source: lectures, section 13.5

- id: required-pin-diameter
  when: kind == 'shear_pin'
  set: {required_pin_diameter: required_pin_diameter()}
  because: The pins must just carry the greatest torque that the machine may see.
  source: lectures, formula 13.10

- id: pin-turned-to-size
  when: kind == 'shear_pin'
  offer: {pin_diameter: {least: required_pin_diameter, step: 0.1, take: 1}}
  because: Rounding up raises the torque of release, so the pin is turned to a tenth of a millimetre.
  source: lectures, section 13.5
  status: added

- id: release-torque
  when: kind == 'shear_pin'
  set: {release_torque: release_torque()}
  because: The machine must stand this torque, which is that of the pin as it is really made.
  source: lectures, formula 13.9

- id: pin-holds-in-service
  main: true
  require: release_torque >= design_torque
  because: A thinner pin would shear at every ordinary peak.
  source: lectures, formula 13.9

- id: pin-shears-in-time
  advise: release_torque <= 1.25 * design_torque
  because: A pin much stronger than is needed protects nothing.
  source: handbook
  status: added

- id: bushes-for-the-pins
  when: kind == 'shear_pin'
  conclude: Set the pins in hardened bushes, and keep spare pins of the same steel.
  because: Hard edges cut the pin cleanly, and the halves stay unharmed for the next one.
  source: lectures, section 13.5
