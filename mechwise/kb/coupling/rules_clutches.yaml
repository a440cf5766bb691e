# Safety couplings, jaw and disc clutches, and the freewheel.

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
  because: A single pin shares with none.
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

- id: jaws-round-the-shaft
  when: kind in ['jaw_safety', 'jaw_clutch']
  offer: {jaw_diameter: {least: 2 * larger_shaft, step: 5, take: 40}}
  because: The jaws stand on the end of the hub, just outside the shaft.
  source: handbook
  status: recalled

- id: flanks-that-push-apart
  when: kind == 'jaw_safety' or (kind == 'jaw_clutch' and jaw_profile == 'triangular')
  offer: {flank_angle: {range: [30, 45], default: 45}}
  because: Steep flanks push the halves apart with a force that friction hardly changes.
  source: handbook
  status: recalled

- id: spring-holds-the-jaws
  when: kind == 'jaw_safety' or (kind == 'jaw_clutch' and jaw_profile == 'triangular')
  set: {spring_force: jaw_spring_force()}
  because: The spring balances the thrust of the flanks up to the design torque. Friction is left out, since vibration
    relieves it.
  source: lectures, formula 13.11

- id: cut-out-for-the-jaws
  when: kind == 'jaw_safety'
  conclude: Set the spring to {spring_force} by its nut, and fit a switch that stops the motor when the jaws part.
  because: Jaws that go on slipping hammer each other and soon wear.
  source: lectures, section 13.5

- id: triangular-jaws-for-light-torque
  when: kind == 'jaw_clutch' and 'light_torque' in demands
  offer: {jaw_profile: [triangular]}
  because: Many small teeth engage in almost any position, but they push apart and need a spring to hold them in.
  source: lectures, section 13.6

- id: asymmetric-jaws-for-one-direction
  when: kind == 'jaw_clutch' and not reversing
  offer: {jaw_profile: [asymmetric_trapezoid]}
  because: A sloping back lets the jaws slide into mesh easily, and only the steep flank works.
  source: lectures, section 13.6

- id: symmetric-jaws
  when: kind == 'jaw_clutch'
  offer: {jaw_profile: [symmetric_trapezoid, rectangular]}
  because: Tapered jaws engage easily and close with no backlash, so they drive both ways without knocking.
  source: lectures, section 13.6

- id: asymmetric-jaws-drive-one-way
  when: kind == 'jaw_clutch' and reversing
  exclude: {jaw_profile: [asymmetric_trapezoid]}
  because: Driven backwards, the sloping backs throw the clutch out.
  source: lectures, section 13.6

- id: rectangular-jaws-knock
  when: jaw_profile == 'rectangular'
  conclude: Expect backlash and a knock at each reversal, and turn the halves exactly into line to engage them.
  because: Square jaws cannot enter without side clearance.
  source: lectures, section 13.6

- id: self-locking-flanks
  when: jaw_profile in ['asymmetric_trapezoid', 'symmetric_trapezoid']
  offer: {flank_angle: {range: [3, 5], default: 4}}
  because: At so small an angle friction holds the jaws in against the thrust of their flanks.
  source: lectures, section 13.6

- id: jaw-proportions
  when: kind == 'jaw_clutch'
  offer:
    jaw_count: [3]
    jaw_length: {default: "ceil(0.2 * jaw_diameter)"}
    jaw_height: {default: "ceil(0.12 * jaw_diameter)"}
  because: Three jaws all bear even when they are not exactly spaced, and low jaws do not break off.
  source: handbook
  status: added

- id: engaged-on-the-move
  when: kind == 'jaw_clutch' and engagement_speed > 0
  offer: {engagement: [slow, creeping]}
  because: The lectures draw no line between the two speeds, so the lower allowable stress is taken.
  source: lectures, section 13.6
  status: added

- id: engaged-at-rest
  when: kind == 'jaw_clutch'
  assume: {engagement: at_rest}
  because: A jaw clutch is usually shifted with the machine stopped.
  source: lectures, section 13.6

- id: allowable-stress-of-the-jaws
  when: kind == 'jaw_clutch'
  offer:
    allowable_crushing_stress: {table: jaw_clutch_stresses, where: {engagement: engagement}, between: [least, most]}
  because: The faster the jaws meet, the more each engagement wears them.
  source: lectures, section 13.6

- id: stress-on-the-jaws
  when: kind == 'jaw_clutch'
  set: {crushing_stress: jaw_stress()}
  because: The force at the mean diameter is spread over the working flanks of all the jaws.
  source: lectures, formula 13.12

- id: harden-the-jaws
  when: kind == 'jaw_clutch'
  conclude: Make the halves of steel 45 or 40Х, hardened through, or of 15Х or 20Х, carburised and hardened.
  because: Soft jaws are rounded off by repeated engagement.
  source: lectures, section 13.6

- id: pair-of-a-given-friction
  when: given(friction) and not given(friction_pair) and kind in ['disc_clutch', 'friction_safety']
  look_up: {friction_pair: pair}
  table: clutch_friction_pairs
  nearest: {friction: friction}
  hold: both
  because: The stated friction tells which materials are meant, and so what pressure they bear.
  source: lectures, table 13.2

- id: oil-for-frequent-engagement
  when: kind in ['disc_clutch', 'friction_safety'] and 'frequent_engagement' in demands
  offer: {friction_pair: [sintered_in_oil, steel_in_oil, textolite_in_oil]}
  because: Oil carries off the heat of slipping and keeps the wear low.
  source: lectures, section 13.6

- id: dry-discs-grip-best
  when: kind in ['disc_clutch', 'friction_safety'] and 'frequent_engagement' not in demands
  offer: {friction_pair: [lining_dry, sintered_dry, cast_iron_dry, sintered_in_oil, steel_in_oil, textolite_in_oil]}
  because: Dry linings have high friction and need no housing, so a light clamping force is enough.
  source: lectures, table 13.2

- id: friction-of-the-pair
  when: kind in ['disc_clutch', 'friction_safety'] and not given(friction)
  look_up: {friction: friction}
  table: clutch_friction_pairs
  where: {pair: friction_pair}
  because: Friction depends on the materials and on whether they run in oil.
  source: lectures, table 13.2

- id: allowable-pressure-of-the-pair
  offer:
    allowable_pressure:
      table: clutch_friction_pairs
      where: {pair: friction_pair}
      between: [least_pressure, most_pressure]
  because: Wear sets the pressure that a pair bears.
  source: lectures, table 13.2

- id: discs-clear-the-hub
  when: kind in ['disc_clutch', 'friction_safety']
  offer: {inner_diameter: {least: 1.5 * larger_shaft, step: 10, take: 60}}
  because: The inner discs ride on a splined hub, so their faces begin well outside the shaft.
  source: handbook
  status: added
  erratum: The book's example takes the rubbing face right down to the shaft, which leaves no room for a hub.

- id: narrow-friction-ring
  when: kind in ['disc_clutch', 'friction_safety']
  offer:
    outer_diameter: {range: [1.5 * inner_diameter, 2 * inner_diameter], default: "round(1.8 * inner_diameter)"}
  because: On a wider ring the outer edge slides much faster than the inner one, and the discs wear unevenly.
  source: handbook
  status: recalled

- id: mean-radius
  when: kind in ['disc_clutch', 'friction_safety']
  set: {mean_radius: mean_radius()}
  because: The friction is taken to act at the middle of the ring.
  source: lectures, formula 13.13

- id: required-friction-faces
  when: kind in ['disc_clutch', 'friction_safety'] and outer_diameter > inner_diameter
  set: {required_friction_faces: required_friction_faces()}
  because: One force clamps the whole pack, so each added pair of faces adds its torque at no cost in diameter.
  source: lectures, formulas 13.13 and 13.14

- id: discs-for-the-given-faces
  when: given(friction_faces)
  set: {disc_count: friction_faces + 1}
  because: Each disc rubs on the next.
  source: lectures, formula 13.13

- id: fewest-discs
  offer: {disc_count: {least: required_friction_faces + 1, step: 1, take: 1}}
  because: The number is rounded up, which brings the pressure below its limit.
  source: lectures, section 13.8

- id: friction-faces
  set: {friction_faces: disc_count - 1}
  because: Each disc rubs on the next.
  source: lectures, formula 13.13

- id: pack-is-short
  advise: friction_faces <= 12
  revise: [larger inner_diameter]
  because: Friction on the splines robs the far discs of their clamping force, and a long pack drags when it is open.
  source: handbook
  status: recalled

- id: clamping-force
  set: {clamping_force: clamping_force()}
  because: Friction on all the faces together must hold the design torque.
  source: lectures, formula 13.13

- id: pressure-on-the-discs
  when: outer_diameter > inner_diameter
  set: {pressure: disc_pressure()}
  because: Every face carries the whole clamping force.
  source: lectures, formula 13.14

- id: discs-do-not-wear
  main: true
  require: pressure <= allowable_pressure
  revise: [larger disc_count]
  because: The discs slip at every engagement, and under a higher pressure they wear and overheat.
  source: lectures, formula 13.14

- id: clutch-also-protects
  when: kind == 'disc_clutch'
  conclude: Clamped with {clamping_force}, the clutch slips above {design_torque}, so it also guards a machine that
    stands that torque. Its heating is not checked here.
  because: Friction cannot pass more than it is set to, and all the work of slipping turns into heat.
  source: lectures, section 13.6

- id: stop-a-slipping-clutch
  when: kind == 'friction_safety'
  conclude: Set the springs to {clamping_force}, and stop the motor when the clutch slips.
  because: Discs that go on slipping overheat and wear out.
  source: lectures, section 13.5

- id: race-round-the-shaft
  when: kind == 'freewheel'
  offer: {race_diameter: {least: 2.5 * larger_shaft, step: 10, take: 60}}
  because: The race must hold the hub, its flats and the rollers.
  source: handbook
  status: added

- id: roller-proportions
  when: kind == 'freewheel'
  offer:
    roller_count: [5]
    roller_diameter: {default: ceil(race_diameter / 8)}
    roller_length: {default: 2 * roller_diameter}
  because: Rollers of these proportions leave room for their springs and do not skew.
  source: handbook
  status: recalled

- id: friction-of-the-rollers
  when: kind == 'freewheel'
  assume: {friction: 0.07}
  because: This is the friction of oiled hardened steel that the usual wedge angles presume.
  source: lectures, section 13.7
  status: added

- id: wedge-angle
  when: kind == 'freewheel'
  offer: {wedge_angle: {range: [7, 8], default: 7}}
  because: At a smaller angle the rollers jam and will not release, and at a larger one they may slip.
  source: lectures, section 13.7

- id: greatest-wedge-angle
  when: kind == 'freewheel'
  set: {greatest_wedge_angle: greatest_wedge_angle()}
  because: Friction at its two lines of contact is all that keeps a roller in the wedge.
  source: lectures, formula 13.15

- id: rollers-wedge
  require: wedge_angle <= greatest_wedge_angle
  because: A steeper wedge squeezes the rollers out, and the freewheel does not drive.
  source: lectures, formula 13.15

- id: roller-force
  when: kind == 'freewheel'
  set: {roller_force: roller_force()}
  because: Only a small part of the wedging force acts round the race, so that force is very large.
  source: lectures, formula 13.16

- id: allowable-stress-of-the-rollers
  when: kind == 'freewheel'
  offer: {allowable_contact_stress: {range: [1200, 1500], default: 1350}}
  because: Hardened rollers and races bear this much without denting.
  source: lectures, section 13.7

- id: stress-under-the-rollers
  when: kind == 'freewheel'
  set: {contact_stress: roller_stress()}
  because: A roller touches the flat of the inner member more narrowly than the hollow race, so the flat is checked.
  source: lectures, formula 13.17
  erratum:
    note: The book gives no unit for the angle, which must be in radians. Degrees understate the stress 7.6 times.
    printed: printed_roller_stress()

- id: rollers-do-not-dent
  main: true
  require: contact_stress <= allowable_contact_stress
  revise: [larger race_diameter]
  because: A dent in the flat changes the wedge angle, and the freewheel then slips or jams.
  source: lectures, formula 13.17

- id: make-of-the-freewheel
  when: kind == 'freewheel'
  conclude: Make the rollers of ШХ15 at about 60 HRC and harden the races to at least 45 to 50 HRC. Press each roller
    into its wedge with a light spring.
  because: The springs keep the rollers in contact, so that they all wedge at once.
  source: lectures, section 13.7
  erratum: The book seems to swap the hardness of the rollers with that of the races.
