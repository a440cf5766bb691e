- name: the gear of the graduation project needs a second hobbing machine
  topic: production_type
  given: &gear
    yearly_volume: 10000
    time_fund: 4020 h
    standard_load: 0.75
    operation1.piece_time: 3.495
    operation2.piece_time: 4.039
    operation3.piece_time: 0.5
    operation4.piece_time: 0.9
    operation5.piece_time: 15.05
  expect:
    operation2.machines: 0.2233
    operation3.operations: 27.135
    operation5.workplaces: 2
    total_workplaces: 6
    assignment_coefficient: 8.54235
    production_type: large_batch
    takt: 24.12
    seriality: 5.028
    batch_size: 480
  concludes: [shop-by-product, fill-the-idle-machines]

- name: the mass table disagrees with the times
  topic: production_type
  given: {<<: *gear, part_mass: 4.25}
  expect: {first_production_type: medium_batch, production_type: large_batch}
  concludes: [guess-and-times-disagree]

- name: one hobbing machine is overloaded, and the coefficient crosses the border
  topic: production_type
  given: {<<: *gear, operation5.workplaces: 1}
  status: fails_checks
  fails: [machine-is-not-overloaded]
  expect: {assignment_coefficient: 10.07, production_type: medium_batch}
  concludes: [coefficient-is-borderline]

- name: a coefficient of 1 is mass production
  topic: production_type
  given: {assignment_coefficient: 1}
  expect: {production_type: mass}

- name: a border belongs to the band below it, and both types are named
  topic: production_type
  given: {assignment_coefficient: 10}
  expect: {production_type: large_batch, upper_border_type: medium_batch}
  concludes: [coefficient-is-borderline]

- name: 20 is medium-batch
  topic: production_type
  given: {assignment_coefficient: 20}
  expect: {production_type: medium_batch}

- name: 20.5 is small-batch
  topic: production_type
  given: {assignment_coefficient: 20.5}
  expect: {production_type: small_batch}

- name: 60 is single-piece
  topic: production_type
  given: {assignment_coefficient: 60}
  expect: {production_type: single_piece}

- name: nothing given
  topic: production_type
  given: {}
  status: needs_input
  asks: [part_mass, yearly_volume]

- name: ten pieces
  topic: production_type
  given: {part_mass: 3, yearly_volume: 10}
  expect: {production_type: single_piece}

- name: the top of small batches
  topic: production_type
  given: {part_mass: 5, yearly_volume: 500}
  expect: {production_type: small_batch}

- name: the adapter
  topic: production_type
  given: {part_mass: 1.8, yearly_volume: 2000}
  expect: {production_type: medium_batch}

- name: a heavy part
  topic: production_type
  given: {part_mass: 40, yearly_volume: 20000}
  expect: {production_type: large_batch}

- name: a changing range does not suit mass production
  topic: production_type
  given: {part_mass: 0.5, yearly_volume: 300000, changing_range: true}
  expect: {production_type: mass}
  warns: [changing-range-needs-batches]

- name: the main times of the gear's steps
  topic: production_type
  given:
    part_mass: 4.25
    yearly_volume: 50000
    operation1.machine: lathe
    operation2.machine: broaching_machine
    operation3.machine: gear_cutter
    step1: {operation: 1, work: rough_facing, diameter: 168.342, inner_diameter: 62}
    step2: {operation: 1, work: rough_turning, diameter: 168.342, length: 32}
    step3: {operation: 1, work: lathe_boring, diameter: 62, length: 32}
    step4: {operation: 2, work: broaching, length: 1300}
    step5: {operation: 3, work: gear_hobbing, diameter: 168.342, length: 32}
  expect: {step1.main_time: 0.906, step2.main_time: 0.916, step3.main_time: 0.357, operation1.piece_time: 2.964,
           operation2.piece_time: 0.9, operation3.main_time: 11.85, operation3.piece_time: 15.05}

- name: the other forms of the main time
  topic: production_type
  given:
    part_mass: 4
    yearly_volume: 100
    operation1.machine: gear_cutter
    step1: {operation: 1, work: rough_planing, width: 100, length: 400, cuts: 2}
    step2: {operation: 1, work: worm_wheel_hobbing, diameter: 200}
    step3: {operation: 1, work: spline_hobbing, length: 50, splines: 8}
    step4: {operation: 1, work: parting, diameter: 50}
  expect:
    step1.main_time: 5.2
    step2.main_time: 12.06
    step3.main_time: 3.6
    step4.main_time: 0.475
    operation1.piece_factor: 1.66

# 0.75² · 241 200 / (1000 · 3.5) = 38.76; at the load of small batches, 0.8, it is 44.1.
- name: a second round at the load of the type that came out flips the answer
  topic: production_type
  given: {yearly_volume: 1000, operation1.piece_time: 3.5}
  expect:
    assignment_coefficient: 38.76
    production_type: small_batch
    revised_coefficient: 44.1
    revised_production_type: single_piece
  concludes: [second-round-flips, shop-by-process]

- name: a step of an operation that is not there
  topic: production_type
  given: {operation1.machine: lathe, step1.operation: 2}
  status: invalid
  error: [step1.operation]

- name: the review of the gear
  topic: production_type
  given:
    assignment_coefficient: 8
    features: [through_hole, internal_keyway, face_recess, teeth, protective_finish]
    service: [high_strength, thick_section, welded, forged]
  expect: {steel: 40Х}
  concludes: [hole-is-formed-in-the-blank, keyway-in-a-bore-is-laborious, recesses-are-slow, teeth-waste-metal,
              part-is-easy-to-make, blacken-the-part, thick-section-does-not-harden-through, cool-fast-after-tempering,
              welding-of-40x, forging-of-40x, tools-for-40x]

- name: a substitute for 40X
  topic: production_type
  given: {assignment_coefficient: 8, service: [high_strength, no_40x_in_stock]}
  expect: {steel: 45Х}
  rejected: {steel: [40Х]}

- name: no boron steel in the cold
  topic: production_type
  given: {assignment_coefficient: 8, service: [deep_hardening, cold_service]}
  expect: {steel: 40ХН}
  rejected: {steel: [40ХР, 35ХР]}

- name: a hard case
  topic: production_type
  given: {assignment_coefficient: 8, service: [hard_case]}
  expect: {steel: 20Х}
  concludes: [watch-the-carburising]

- name: blows
  topic: production_type
  given: {assignment_coefficient: 8, service: [dynamic_load]}
  expect: {steel: 40ХФА}

- name: faults of the drawing and of the material
  topic: production_type
  given: {assignment_coefficient: 8, service: [rust_proof], features: [missing_dimension], carbon_content: 3 %}
  status: fails_checks
  fails: [carbon-of-a-steel]
  warns: [low-chromium-steel-rusts, every-surface-has-a-dimension, carbon-of-a-practical-steel]
