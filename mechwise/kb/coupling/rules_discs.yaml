# Friction disc clutches, for switching or for safety.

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
  because: Each disc rubs on the next, so a pack has one rubbing pair fewer than it has discs.
  source: lectures, formula 13.13

- id: fewest-discs
  offer: {disc_count: {least: required_friction_faces + 1, step: 1, take: 1}}
  because: The number is rounded up, which brings the pressure below its limit.
  source: lectures, section 13.8

- id: friction-faces
  set: {friction_faces: disc_count - 1}
  because: Each disc rubs on the next, so a pack has one rubbing pair fewer than it has discs.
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
