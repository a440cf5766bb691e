# The standard couplings: pin-and-bush, gear and flange.

- id: smallest-NAME-coupling
  each:
    NAME: [pin-and-bush, gear, flange]
    KIND: [pin_and_bush, gear, flange]
    STANDARD: [gost21424, gost5006, gost20761]
  when: kind == 'KIND'
  offer: {rated_torque: {table: KIND_couplings, column: torque, least: design_torque}}
  revise: [kind]
  because: A standard coupling is bought by its torque. It grows only when a shaft does not fit or a working part is
    overloaded.
  source: STANDARD

- id: rating-is-enough
  main: true
  require: design_torque <= rated_torque
  revise: [larger rated_torque]
  because: The maker vouches for the coupling only up to its rated torque.
  source: handbook

- id: data-of-a-pin-and-bush-coupling
  when: kind == 'pin_and_bush'
  look_up: {least_bore: least_bore, greatest_bore: greatest_bore, outer_diameter: outer_diameter, speed_limit: speed}
  table: pin_and_bush_couplings
  where: {torque: rated_torque}
  because: The standard fixes the sizes for each rated torque.
  source: gost21424

- id: data-of-a-gear-coupling
  when: kind == 'gear'
  look_up:
    greatest_bore: greatest_bore
    outer_diameter: outer_diameter
    speed_limit: speed
    module: module
    teeth: teeth
    tooth_length: tooth_length
  table: gear_couplings
  where: {torque: rated_torque}
  because: The standard fixes the sizes for each rated torque.
  source: gost5006

- id: data-of-a-flange-coupling
  when: kind == 'flange'
  look_up: {least_bore: least_bore, greatest_bore: greatest_bore, outer_diameter: outer_diameter}
  table: flange_couplings
  where: {torque: rated_torque}
  because: The standard fixes the sizes of steel halves for each rated torque.
  source: gost20761

- id: shafts-fit-the-hubs
  require: larger_shaft <= greatest_bore
  revise: [larger rated_torque, kind]
  because: A larger bore would leave the hub too thin over its keyway.
  source: handbook

- id: bore-to-order
  when: smaller_shaft < least_bore
  conclude: Order a half with a pilot bore and bore it to {smaller_shaft}; the standard bores of this size begin at
    {least_bore}.
  because: A smaller bore only thickens the hub, but it is not stocked.
  source: handbook
  status: added

- id: speed-is-allowed
  require: speed <= speed_limit
  revise: [kind]
  because: Centrifugal force and unbalance limit the speed, the more so the larger the coupling.
  source: handbook

- id: pins-of-the-standard
  when: kind == 'pin_and_bush' and rated_torque <= 4000
  look_up: {pin_circle_diameter: pin_circle, pin_count: pins, pin_diameter: pin_diameter, bush_length: bush_length}
  table: pin_and_bush_couplings
  where: {torque: rated_torque}
  because: Each size has its own set of pins and rubber bushes.
  source: gost21424

- id: bushes-are-not-checked
  when: kind == 'pin_and_bush' and rated_torque > 4000 and not known(crushing_stress)
  conclude: This size rests on its rated torque alone. State its pins and bushes to have the rubber checked.
  because: The catalogue has no pin data for the two largest sizes.
  source: gost21424

- id: allowable-pressure-on-rubber
  when: kind == 'pin_and_bush'
  offer: {allowable_crushing_stress: {range: [1.8, 2], default: 2}}
  because: Rubber that is squeezed harder heats up and crumbles.
  source: lectures, section 13.4

- id: pressure-on-the-bushes
  when: kind == 'pin_and_bush'
  set: {crushing_stress: bush_stress()}
  because: The pins are taken to share the load evenly, each pressing on the projected area of its bush.
  source: lectures, formula 13.8
  erratum: The book calls this a check in bending. The formula and its allowable stress are those of crushing.

- id: small-bushes-take-less-misalignment
  when: kind == 'pin_and_bush' and rated_torque <= 250 and (axial_misalignment > 1 or radial_misalignment > 0.3)
  conclude: Confirm the misalignment with the maker. The smallest sizes absorb only 1 mm endwise and 0.3 mm sideways.
  because: The thinner the rubber, the less it can give.
  source: lectures, section 13.4
  status: added

- id: pitch-diameter-of-the-teeth
  when: kind == 'gear'
  set: {pitch_diameter: module * teeth}
  because: The teeth of hub and sleeve are involute, as in a gear.
  source: lectures, section 13.3

- id: allowable-stress-of-the-teeth
  when: kind == 'gear'
  offer: {allowable_crushing_stress: {range: [12, 15], default: 15}}
  because: Teeth of structural or alloy steel slide on each other at every turn, so wear keeps the stress low.
  source: lectures, section 13.3

- id: required-pitch-diameter
  when: kind == 'gear'
  set: {required_pitch_diameter: required_pitch_diameter()}
  because: This is the least diameter at which teeth of this length bear the torque.
  source: lectures, formula 13.2

- id: stress-on-the-teeth
  when: kind == 'gear'
  set: {crushing_stress: tooth_stress()}
  because: The true contact stress changes as the teeth run in and cannot be found, so a nominal one is checked.
  source: lectures, formula 13.2

- id: form-of-the-teeth
  when: kind == 'gear'
  conclude: Crown the teeth, make their tips spherical, leave extra backlash and fill the coupling with oil.
  because: The teeth must rock and slide to absorb misalignment.
  source: lectures, section 13.3

- id: offset-of-a-gear-coupling
  when: kind == 'gear' and radial_misalignment > 0
  conclude: Confirm with the maker that this size absorbs an offset of {radial_misalignment}. It is not checked here.
  because: An offset tilts the sleeve, by an angle that depends on the distance between its two rows of teeth.
  source: handbook
  status: added

- id: fitted-bolts-are-smaller
  when: kind == 'flange'
  offer: {bolt_fit: [fitted, clearance]}
  because: Fitted shanks carry the torque themselves. Bolts in clearance holes are cheaper, but must be far thicker to
    hold by friction.
  source: lectures, section 13.2

- id: bolt-circle
  when: kind == 'flange'
  offer: {bolt_circle_diameter: {default: "round(0.8 * outer_diameter)"}}
  because: The bolts stand as far out as their nuts allow, where the force on them is least.
  source: handbook
  status: added

- id: bolt-count
  when: kind == 'flange'
  offer: {bolt_count: [4, 6, 8]}
  because: An even number of bolts keeps the flanges balanced and is easy to tighten crosswise.
  source: handbook
  status: recalled

- id: thinnest-bolts
  when: kind == 'flange'
  offer: {bolt_diameter: {table: flange_bolts, column: diameter, least: 8}}
  because: The thinnest bolts that hold leave the most room. Those below M8 are easily overtightened.
  source: handbook
  status: recalled

- id: nuts-have-room
  when: kind == 'flange' and not given(bolt_circle_diameter)
  require: bolt_circle_diameter + 2 * bolt_diameter <= outer_diameter
  revise: [larger bolt_count, larger rated_torque]
  because: A nut is about twice as wide as its bolt, and must stay inside the rim.
  source: handbook
  status: added

- id: ordinary-bolts
  when: kind == 'flange'
  assume: {bolt_yield_stress: 360}
  because: This is the yield stress of bolts of steel 45.
  source: lectures, section 15.4

- id: bolt-force
  when: kind == 'flange'
  set: {bolt_force: bolt_force()}
  because: The bolts stand on one circle, so they share the torque evenly.
  source: lectures, formula 15.7

- id: stresses-of-a-fitted-bolt
  when: kind == 'flange' and bolt_fit == 'fitted'
  set: {shear_stress: bolt_shear_stress(), crushing_stress: bolt_crushing_stress()}
  because: A fitted shank is sheared at the joint and bears on the wall of its hole. It also centres the halves.
  source: lectures, formulas 14.15 and 14.16

- id: bearing-length
  when: kind == 'flange' and bolt_fit == 'fitted'
  offer: {bearing_length: {default: bolt_diameter}}
  because: A flange is a little thicker than its bolts, and the thread must stay out of the bearing length.
  source: handbook
  status: added

- id: allowable-stresses-of-a-fitted-bolt
  when: kind == 'flange' and bolt_fit == 'fitted'
  set: {allowable_shear_stress: 0.25 * bolt_yield_stress, allowable_crushing_stress: 0.8 * bolt_yield_stress}
  because: These shares of the yield stress hold for a varying load, in flanges no softer than the bolts.
  source: lectures, tables 14.2 and 14.3

- id: dry-flanges
  when: kind == 'flange' and bolt_fit == 'clearance'
  assume: {friction: 0.15, slip_safety: 1.5}
  because: These are usual for dry machined steel faces under a load whose peaks are already counted.
  source: handbook
  status: recalled

- id: bolt-preload
  when: kind == 'flange' and bolt_fit == 'clearance'
  set: {bolt_preload: bolt_preload()}
  because: The bolts only clamp the flanges, and friction between the faces carries the torque.
  source: lectures, formula 15.6

- id: thread-of-the-bolt
  when: kind == 'flange' and bolt_fit == 'clearance'
  look_up: {bolt_minor_diameter: minor_diameter}
  table: flange_bolts
  where: {diameter: bolt_diameter}
  because: A tightened bolt breaks at the root of its thread.
  source: gost24705

- id: stress-of-a-tightened-bolt
  when: kind == 'flange' and bolt_fit == 'clearance'
  set: {bolt_stress: bolt_stress(), allowable_bolt_stress: 0.6 * bolt_yield_stress}
  because: Tightening twists the bolt as well as stretching it, which adds about 30 %.
  source: lectures, formula 14.12

- id: bolts-bear-the-preload
  main: true
  require: bolt_stress <= allowable_bolt_stress
  revise: [larger bolt_diameter, larger bolt_count, larger rated_torque]
  because: A bolt that yields loses its preload, and the flanges then slip.
  source: lectures, formula 14.12

- id: spigot-centres-the-flanges
  when: kind == 'flange' and bolt_fit == 'clearance'
  conclude: Centre the halves by a spigot, and tighten each bolt to {bolt_preload} with a torque wrench.
  because: Bolts in clearance holes locate nothing.
  source: lectures, section 13.2

- id: guard-the-bolts
  when: kind == 'flange'
  conclude: Shield the bolt heads and nuts with a rim or a cover.
  because: Anything that stands out of a turning part can catch clothing.
  source: lectures, section 13.2
