# Bar of 60 by 288 mm: 6.392 kg. Grinding: (0.1 + 0.15) · 40 · 130 + 0.1 · 45 · 90 thousandths of a minute, times 1.825.
- name: a shaft from bar in medium batches
  topic: process_plan
  given: &shaft
    shape: shaft
    steel: 40X
    part_mass: 3.6
    largest_diameter: 55
    overall_length: 280
    yearly_volume: 5000
    features: [keyway]
    milled_length: 56
    surface1: {kind: outer, size: 40, length: 130, grade: 6, roughness: 0.8, lower_deviation: 2}
    surface2: {kind: outer, size: 45, length: 90, grade: 7, roughness: 1.6}
    surface3: {kind: outer, size: 55, length: 60, grade: 12, roughness: 12.5}
    blank.bar_price: 900
    blank.die_forging_price: 1500
    blank.scrap_price: 120
    wage_rate: 12
    electricity_price: 0.15
    machine_price: 30000
    tool_price: 10
    fixture_price: 600
  within: {surface1.finished_max_size: 0.0001}
  expect:
    first_production_type: medium_batch
    blank.process: rolled_bar
    blank.mass: 6.392
    blank.cost: 5.418
    operations: [centring, turning, milling, grinding, inspection]
    surface1.finished_max_size: 40.018
    surface1.blank.deviation: 576.4
    surface1.pass1.min_allowance: 1952.8
    surface3.rough.depth: 2.975
    surface3.rough.skin: rolled
    operation3.main_time: 1.176
    operation4.main_time: 1.705
    operation4.piece_time: 3.112
    operation4.wages: 0.8713
  absent: [operation5.cost, fixture.bore]

- name: dear bar makes the forging the cheaper, and it is roughed in one cut
  topic: process_plan
  given: {<<: *shaft, blank.bar_price: 1400}
  expect:
    blank.process: open_die_forging
    surface1.blank.kind: die_forging
    surface1.rough.cuts: 1
    surface1.rough.skin: forged

# 2.592 · 1840 / 0.3863.
- name: with the force of milling, the fixture is sized
  topic: process_plan
  given: {<<: *shaft, milling_force: 1840, fixture.clamp_arm: 60, fixture.rod_arm: 180}
  expect: {fixture.kind: adjustable, fixture.clamp_force: 12347, fixture.bore: 160}

- name: a long shaft warps more than the first bar allows
  topic: process_plan
  given: {<<: *shaft, overall_length: 2400, part_mass: 35, yearly_volume: 5, blank.free_forging_price: 5000}
  expect: {blank.bar_diameter: 65}
  rejected: {blank.bar_diameter: [60]}
  concludes: [steady-for-a-slender-part]

- name: the gear of the graduation project in large batches
  topic: process_plan
  given: &gear
    shape: disc
    steel: 40X
    part_mass: 4.25
    largest_diameter: 168.342
    overall_length: 32
    yearly_volume: 50000
    features: [internal_keyway, teeth]
    teeth_diameter: 168.342
    teeth_width: 32
    surface1: {kind: hole, size: 62, length: 32, grade: 7, roughness: 1.25}
    surface2: {kind: outer, size: 168.342, length: 32, grade: 11, roughness: 6.3}
    surface3: {kind: face, size: 32, length: 53, grade: 11, roughness: 6.3}
    blank.bar_price: 1200
    blank.die_forging_price: 1500
    blank.scrap_price: 120
    wage_rate: 12
    electricity_price: 0.15
    machine_price: 30000
    tool_price: 10
    fixture_price: 600
  expect: {blank.process: closed_die_forging, operations: [turning, broaching, hobbing, deburring, inspection],
           surface1.rough.work: boring, surface3.rough.work_speed_factor: 1.24, operation2.main_time: 1.04,
           operation3.piece_time: 15.05, operation3.machine_share: 4, operation3.fixture_use: dedicated}

- name: a few hardened gears are bored from the solid and ground
  topic: process_plan
  given: {<<: *gear, yearly_volume: 8, is_hardened: true}
  expect:
    blank.process: rolled_bar
    surface1.blank.kind: drilled_hole
    surface1.internal_grinding_time: 3.571
    operations: [turning, slotting, hobbing, deburring, hardening, internal_grinding, tooth_grinding, inspection]
    production_type: single_piece

- name: an iron flange with a thread and small holes needs no steel
  topic: process_plan
  given:
    shape: disc
    material: grey_iron
    part_mass: 3
    largest_diameter: 160
    overall_length: 40
    yearly_volume: 300
    features: [thread, cross_hole]
    thread_diameter: 60
    thread_length: 20
    cross_hole_diameter: 6
    cross_hole_length: 30
    surface1: {kind: outer, size: 160, length: 15, grade: 9, roughness: 3.2}
    surface2: {kind: hole, size: 10, length: 40, grade: 8, roughness: 1.6}
    blank.sand_casting_price: 1000
    blank.scrap_price: 50
    wage_rate: 12
    electricity_price: 0.15
    machine_price: 30000
    tool_price: 10
    fixture_price: 600
  expect:
    blank.process: sand_casting
    surface1.rough.tool_material: VK8
    operations: [turning, drilling, threading, inspection]
    operation2.main_time: 0.7296
    operation3.main_time: 22.8

- name: a surface larger than the part
  topic: process_plan
  given: {<<: *shaft, largest_diameter: 50}
  status: invalid
  error: [surface3.size]

- name: a part heavier than its outline
  topic: process_plan
  given: {<<: *shaft, part_mass: 5.5}
  warns: [part-fits-its-outline]

- name: nothing given
  topic: process_plan
  given: {}
  status: needs_input
  first_question: surface_count

- name: while the blank is open, nothing that follows from it is asked
  topic: process_plan
  given:
    shape: shaft
    steel: 40X
    part_mass: 3.6
    largest_diameter: 55
    overall_length: 280
    wage_rate: 12
    electricity_price: 0.15
    machine_price: 30000
    tool_price: 10
    fixture_price: 600
    surface1: {kind: outer, size: 40, length: 130, grade: 6, roughness: 0.8}
  status: needs_input
  asks: [yearly_volume]

# Splines: 9 · 50 · 8 thousandths of a minute. The face: 2.5 · 55.
- name: splines are hobbed and a fine face is ground
  topic: process_plan
  given: {<<: *shaft, features: [splines], spline_length: 50, spline_count: 8,
          surface3: {kind: face, size: 280, length: 8, grade: 8, roughness: 1.25}}
  expect: {operations: [centring, turning, spline_hobbing, grinding, inspection], operation3.main_time: 3.6,
           surface3.face_grinding_time: 0.1375, operation4.main_time: 1.8425}

- name: a brass blank has the skin of a non-ferrous alloy
  topic: process_plan
  given: {shape: disc, material: brass, surface1: {kind: outer, size: 60, length: 20, grade: 12, roughness: 12.5}}
  want: [skin]
  expect: {skin: non_ferrous}
