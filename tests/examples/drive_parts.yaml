# What a drive hands to its stages, shafts, oil, base and process plan.

# The guide's bevel pair of 120 N·m, which leaves 120 · 0.98 · 0.99² for the machine.
- name: a bevel pair hands its sizes and forces to its shafts, its housing and its oil
  topic: drive
  given: &bevel {output_torque: 115.26, output_speed: 384, motor_speed: 960, service_life: 10000, hardness_group: soft,
                 layout: [coupling, bevel, coupling], stage2.ratio: 2.5}
  expect: {shaft1.load2.pitch_diameter: 61.6, shaft1.load2.cone_angle: 21.801, shaft1.load2.face_width: 28,
           shaft1.load2.module: 3.422, shaft1.load2.tangential_force: 1640, shaft1.load2.radial_force: 554,
           shaft1.load2.axial_force: 221.7, shaft2.load1.pitch_diameter: 154, shaft2.load1.cone_angle: 68.199,
           shaft2.load1.face_width: 28, shaft2.load1.module: 3.422, shaft2.load1.tangential_force: 1640,
           shaft2.load1.radial_force: 221.7, shaft2.load1.axial_force: 554, reducer_size: 96.93,
           stage2.hardness_group: soft, stage2.wheel.tip_diameter: 182.97, stage2.wheel.module: 4,
           oil.pitch_line_speed: 3.096, oil.contact_stress: 543.9, oil.module: 4, oil.wheel_diameter: 180,
           stage2.rack_standard: 13754-81, stage2.profile_shift: 0}

- name: the plan of a bevel pinion keeps the stated production, and owns that its teeth are not hobbed
  topic: drive
  given: {<<: *bevel, manufacture: shaft1, production_type: mass, yearly_volume: 100}
  status: needs_input
  expect: {plan.first_production_type: mass}
  concludes: [bevel-teeth-are-not-hobbed]

- name: a chain before the reducer and a belt after it pull on its ends
  topic: drive
  given: {output_power: 3, output_speed: 60, service_life: 10000, layout: [chain, helical, v_belt],
          stage1.shaft_load: 900, stage1.sprocket_width: 12, stage3.shaft_load: 2500, stage3.pulley_width: 80}
  want: [shaft1.load1.pull, shaft1.load1.face_width, shaft2.load2.pull, shaft2.load2.face_width]
  expect: {shaft1.load1.pull: 900, shaft1.load1.face_width: 12, shaft2.load2.pull: 2500, shaft2.load2.face_width: 80}

# The bearings need 1.3 · 20 + 1.8 · 30 + 12 mm. The guide's wheel of 40 teeth and module 8 is 348 mm across, so its
# worm lies 50 + 6 + 174 mm from the wall. A left-hand pinion has a right-hand wheel.
- name: a quiet worm behind a helical pair is ground, has the hand of the wheel beside it, and lies in its own lane
  topic: drive
  given: {output_power: 1.5, output_speed: 28.5, service_life: 5000, layout: [coupling, helical, worm, coupling],
          wishes: [low_noise], stage2.ratio: 2.5, stage3.ratio: 20, stage3.module: 8, stage2.lane_width: 50,
          shaft1.first_diameter: 20, shaft2.first_diameter: 30}
  want: [stage2.least_center_distance, stage3.worm_treatment, stage3.worm_hand, shaft2.load2.offset]
  expect: {stage2.least_center_distance: 92, stage3.worm_treatment: hardened, stage3.worm_hand: right,
           stage3.lane_width: 348, shaft2.load2.offset: 230}

- name: a helical pinion beside a worm wheel has the hand of the worm, so that their thrusts oppose
  topic: drive
  given: {layout: [coupling, worm, helical, coupling]}
  want: [stage3.pinion_hand]
  expect: {stage2.worm_hand: right, stage3.pinion_hand: right}

- name: a chain that rises by 20 degrees leaves 70 degrees from a worm above its wheel
  topic: drive
  given: {layout: [coupling, worm, chain], stage2.worm_position: above, stage3.slope: 20}
  want: [shaft2.load2.direction]
  expect: {shaft2.load2.direction: 70}

# 2.1 · 50
- name: an open bevel pinion is large enough for the end that it sits on
  topic: drive
  given: {layout: [coupling, helical, open_bevel], shaft2.first_diameter: 50}
  want: [stage3.least_pinion_diameter]
  expect: {stage3.least_pinion_diameter: 105}

- name: gears of carbon steel are ordered to GOST 1050
  topic: drive
  given: {layout: &two [coupling, helical, helical, coupling], stage2.pinion_steel: '55', stage2.wheel_steel: '45'}
  want: [stage2.pinion_steel_standard, stage2.wheel_steel_standard]
  expect: {stage2.pinion_steel_standard: '1050', stage2.wheel_steel_standard: '1050'}

- name: steels for carburising and nitriding have their standards too
  topic: drive
  given: {layout: *two, stage2.pinion_steel: 20Х, stage2.wheel_steel: '20', stage3.pinion_steel: 38ХМЮА}
  want: [stage2.pinion_steel_standard, stage2.wheel_steel_standard, stage3.pinion_steel_standard]
  expect: {stage2.pinion_steel_standard: '4543', stage2.wheel_steel_standard: '1050',
           stage3.pinion_steel_standard: '4543'}

- name: a fast stage above 12.5 m/s rules out a bath, though the slow one would dip
  topic: drive
  given: {layout: *two, stage2.pitch_line_speed: 14, stage3.pitch_line_speed: 5}
  want: [oil.lubrication_method]
  expect: {oil.lubrication_method: jet}
  rejected: {oil.lubrication_method: [bath]}

# The light spline of 50 mm is 8 x 46 x 50.
- name: a splined seat is planned by its splines, not by a fit
  topic: drive
  given: &splined {output_power: 3, output_speed: 95, service_life: 10000, layout: *two, manufacture: shaft3,
                   yearly_volume: 1000, shaft3.seat_diameter: 50, shaft3.journal_diameter: 45,
                   shaft3.load1.joint: spline, shaft3.load1.hub_length: 60}
  want: [plan.spline_length, plan.spline_count, plan.surface1.grade, plan.surface1.roughness]
  expect: {plan.spline_length: 60, plan.spline_count: 8, plan.surface1.grade: 9, plan.surface1.roughness: 3.2}

- name: a cast wheel on splines is planned as a casting with a bore of grade 7
  topic: drive
  given: {<<: *splined, manufacture: stage3_wheel, stage3.wheel.blank: cast}
  want: [plan.blank.is_cast, plan.surface1.grade, plan.surface1.roughness]
  expect: {plan.blank.is_cast: true, plan.surface1.grade: 7, plan.surface1.roughness: 1.6}

# 1.4 · 2.7e-6 · 8 · 2 · (400 · 200 + 600 · 300)
- name: a housing of aluminium is weighed by its six walls
  topic: drive
  given: {layout: *two, housing.material: aluminium, housing.wall_thickness: 8, box_length: 400, box_width: 200,
          box_height: 300}
  want: [housing_mass]
  expect: {housing_mass: 15.72}

# (200 + (110 + 390) / 2) · 390 · (50 + 50)
- name: an open bevel pair takes the room of a box round its cones
  topic: drive
  given: {layout: [coupling, helical, open_bevel], stage3.cone_distance: 200, stage3.pinion_tip_diameter: 110,
          stage3.wheel_tip_diameter: 390, stage3.face_width: 50}
  want: [stage3.open_bulk]
  expect: {stage3.open_bulk: 17.55e+6 mm^3}

# The wheel is 8 · 42 = 336 mm across and the distance is 200 mm: 8 + 32 + 168 + 200 = 408.
- name: a worm on top lifts the input a centre distance above a wheel that clears the floor
  topic: drive
  given: &worm {output_power: 1.5, output_speed: 71, service_life: 10000, layout: [coupling, worm, coupling],
                stage2.ratio: 20, stage2.module: 8, stage2.diameter_factor: 10, stage2.worm_position: above,
                housing.wall_thickness: 8, housing.floor_gap: 32}
  want: [frame.reducer_axis_height]
  expect: {frame.reducer_axis_height: 410}

# The slow wheel is 5 · 102 = 510 mm across, and its axis is 200 mm above the worm's: 8 + 32 + 255 - 200 = 95.
- name: a worm before a spur pair lies a centre distance below the slow wheel's axis
  topic: drive
  given: {<<: *worm, layout: [coupling, worm, spur, coupling], output_speed: 14.2, stage2.worm_position: below,
          stage3.module: 5, stage3.pinion_teeth: 20, stage3.wheel_teeth: 100, stage3.ratio: 5,
          shaft1.bearings.outer_diameter: 90}
  want: [frame.reducer_axis_height]
  expect: {frame.reducer_axis_height: 95}

# The wheel on the worm's shaft is 2.5 · 52 = 130 mm across: 8 + 32 + 65 = 105.
- name: a spur pair before a worm lies level with it, under the worm wheel
  topic: drive
  given: {output_power: 1.5, output_speed: 28.4, service_life: 10000, layout: [coupling, spur, worm, coupling],
          stage2.ratio: 2.5, stage2.module: 2.5, stage2.pinion_teeth: 20, stage2.wheel_teeth: 50,
          shaft2.bearings.outer_diameter: 90, housing.wall_thickness: 8, housing.floor_gap: 32}
  want: [frame.reducer_axis_height]
  expect: {frame.reducer_axis_height: 105}
