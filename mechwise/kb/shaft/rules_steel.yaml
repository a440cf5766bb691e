# The kind of shaft, its steel and its allowable stresses.

- id: as-many-loads-as-numbered
  when: numbered(load) > 0
  assume: {load_count: numbered(load)}
  because: The shaft carries the loads that the task describes, and no others.
  source: mudrov, section 6.1

- id: no-special-demands
  assume: {demands: []}
  because: A reducer's shaft is straight, solid and stepped. Its shoulders locate the parts, and a tight part passes the
    smaller steps freely.
  source: mudrov, section 6.1

- id: straight-shaft
  when: len(demands) > 0
  require: not ('piston_machine' in demands or 'bent_axis' in demands)
  fails: a crankshaft or a flexible shaft is needed, and this method covers straight shafts only
  because: A piston machine needs a crankshaft, and rotation along a bent path needs a flexible shaft.
  source: mudrov, section 6.1; lectures, section 11.1

- id: shaft-carries-torque
  when: torque > 0
  set: {kind: shaft}
  because: A member that transmits torque is a shaft, and it always turns.
  source: mudrov, section 6.1

- id: axle-carries-none
  when: torque == 0
  set: {kind: axle}
  because: A member that only carries turning parts is an axle, and it is checked in bending alone.
  source: mudrov, section 6.1

- id: one-way-load
  assume: {reversing: false}
  because: A conveyor and most other machines run one way under load.
  source: mudrov, section 6.4.3

- id: middle-shaft
  assume: {role: intermediate}
  because: With nothing known of its place, the shaft takes the middle of the range of allowable stress.
  source: mudrov, section 6.4.1
  status: added

- id: steel-as-rolled
  when: "'no_heat_treatment' in demands"
  offer: {steel: [Ст5, Ст6]}
  because: These steels are strong enough as they come from the mill.
  source: mudrov, section 6.2

- id: steel-for-speed
  when: "'high_speed' in demands or 'hard_surface' in demands"
  offer: {steel: [40ХН, 40ХНМА, 20Х, 12ХН3А]}
  because: Alloy steel gives more strength and harder journals.
  source: mudrov, section 6.2

- id: customary-steel
  offer: {steel: ['45', '50', '55', '40', '35', 40Х]}
  because: Steel 45 is cheap, machines well and responds to heat treatment. A stronger steel would be no stiffer.
  source: mudrov, section 6.2

- id: treatment
  offer: {treatment: {table: shaft_steels, column: treatment, where: {grade: steel}}}
  because: This is the state in which the grade is usually supplied for shafts.
  source: mudrov, section 6.2

- id: strength
  look_up: {ultimate_strength: ultimate_strength, yield_strength: yield_strength, steel_kind: kind}
  table: shaft_steels
  where: {grade: steel, treatment: treatment}
  revise: [steel]
  because: Every allowable stress of the shaft follows from these two strengths.
  source: mudrov, table 4

- id: allowable-bending-stress
  set: {allowable_bending_stress: alternating_allowable()}
  because: A turning shaft bends to and fro each turn, and this low figure covers fatigue, notches and size together.
  source: mudrov, formula 6.4

- id: allowable-stress-against-yield
  method: lectures
  set: {allowable_bending_stress: static_allowable()}
  because: The lecture course guards against yielding only, so it should be given the peak loads.
  source: lectures, formula 11.7

- id: shear-stress-of-a-ROLE-shaft
  each: {ROLE: [fast, intermediate], STRESS: [15, 20]}
  when: role == 'ROLE'
  offer: {allowable_shear_stress: {range: [15, 25], default: STRESS}}
  because: The spans are not known yet, so a low shear stress stands in for bending, the more so the faster and thinner
    the shaft.
  source: mudrov, formula 6.1

- id: shear-stress-of-a-slow-shaft
  when: role in ['slow', 'single_slow', 'transmission']
  offer: {allowable_shear_stress: {range: [15, 25], default: 25}}
  because: The spans are not known yet, so a low shear stress stands in for bending. On a slow shaft torsion counts for
    most.
  source: mudrov, formula 6.1

- id: shear-stress-in-a-reducer
  method: lectures
  when: role != 'transmission'
  offer: {allowable_shear_stress: {range: [12, 15], default: 15}}
  because: The shafts of reducers and gearboxes are bent hard, and a low shear stress stands in for that.
  source: lectures, formula 11.3

- id: shear-stress-in-a-transmission
  method: lectures
  when: role == 'transmission'
  offer: {allowable_shear_stress: {range: [20, 30], default: 25}}
  because: A long transmission shaft is bent little, so torsion may take more of its strength.
  source: lectures, formula 11.3
