- name: rough turning with the corrections given
  topic: turning
  given: &rough
    {work_material: steel, tool_material: T15K6, depth: 3 mm, feed: 0.6 mm, tool_life: 30 min, diameter: 96.3 mm,
     speed_correction: 0.62, force_correction: 1.2, spindle_speed: 250 rpm, travel: 76 mm}
  expect:
    allowed_cutting_speed: 92.3516 m/min
    allowed_spindle_speed: 305.3
    cutting_speed: 75.6338
    cutting_force: 3847.95 N
    cutting_power: 4.756
    feed_rate: 150
    main_time: 0.506667
    auxiliary_time: 0.659
    operative_time: 1.166

- name: the factor of the approach angle makes 250 rpm too fast
  topic: turning
  given: &adapter
    {work_material: steel, ultimate_strength: 980, machinability: 1, skin: forged, depth: 3, feed: 0.6, tool_life: 30,
     diameter: 96.3, travel: 76, conditions: [square_shoulder], rake_angle: 0}
  expect:
    tool_material: T15K6
    approach_angle: 90
    material_speed_factor: 0.765
    allowed_cutting_speed: 63.8
    spindle_speed: 200
    force_correction: 1.196
    radial_correction: 1.0045
    axial_correction: 2.140

- name: the finishing pass by its own band of feed
  topic: turning
  given: &finish
    work_material: steel
    ultimate_strength: 980
    angle_speed_factor: 1
    depth: 0.8
    feed: 0.15
    diameter: 96
    travel: 76
    spindle_speed: 630
    force_correction: 1.2
    same_clamping: true
    measuring_time: 0.18
    other_operative_time: 1.166
  expect: {speed_constant: 350, allowed_cutting_speed: 178.5, cutting_force: 316, cutting_power: 0.98, main_time: 0.804,
           operative_time: 1.009, piece_time: 2.39}
  warns: [speed-keeps-the-tool-life]

- name: the later edition is a fifth faster
  topic: turning
  given: {<<: *finish, edition: later}
  expect: {allowed_cutting_speed: 214.2}

- name: a border feed belongs to the lower band
  topic: turning
  given: {<<: *rough, feed: 0.7}
  expect: {speed_constant: 290}

- name: a coarse feed
  topic: turning
  given: {<<: *rough, feed: 0.8}
  expect: {speed_constant: 280, speed_feed_exponent: 0.45}

- name: a batch bears its set-up
  topic: turning
  given: {<<: *finish, setup_time: 20, batch_size: 100}
  expect: {calculation_time: 2.59}

- name: the project's depth takes more than the stock
  topic: turning
  given: {<<: *rough, stock: 4.18}
  status: fails_checks
  fails: [cuts-stay-within-the-stock]

# 3.92 kW at 200 rpm, and the power goes with the speed to the 0.85: 3.24 at 160, 2.63 at 125.
- name: a weak lathe runs slower
  topic: turning
  given: {<<: *adapter, motor_power: 4}
  expect: {spindle_speed: 125}
  rejected: {spindle_speed: [200, 160]}

- name: a very weak lathe splits the depth
  topic: turning
  given:
    work_material: steel
    ultimate_strength: 750
    stage: rough
    skin: rolled
    diameter: 100
    length: 100
    stock: 10
    motor_power: 3
  rejected: {cuts: [1]}

- name: thick stock comes off in equal cuts
  topic: turning
  given:
    work_material: steel
    ultimate_strength: 750
    stage: rough
    skin: rolled
    diameter: 60
    length: 100
    stock: 24
  expect: {cuts: 3, depth: 4, feed: 0.4, travel: 105}

- name: a fine finish takes the hard grade and a fine feed
  topic: turning
  given:
    work_material: steel
    ultimate_strength: 750
    stage: finish
    roughness: 1.25
    diameter: 60
    length: 100
    stock: 0.6
  expect: {tool_material: T30K4, tool_speed_factor: 1.4, feed: 0.15, depth: 0.3}

- name: an interrupted cut takes the tough grade
  topic: turning
  given: {<<: *adapter, conditions: [interrupted]}
  expect: {tool_material: T5K10, tool_speed_factor: 0.65, approach_angle: 45}

# 243 · 0.8 · 0.83 · 1.18 / (45^0.2 · 3^0.15 · 0.8^0.4) = 82.46; 920 · 3 · 0.8^0.75 = 2335.
- name: facing grey iron
  topic: turning
  given: {work_material: grey_iron, work: facing, skin: cast, diameter: 200, inner_diameter: 100, length: 50, depth: 3}
  expect: {tool_material: VK8, feed: 0.8, allowed_cutting_speed: 82.46, spindle_speed: 125, cutting_force: 2335}

# 47 / (45^0.2 · 0.1^0.8) = 138.5; 4080 · 4^0.72 · 0.1^0.8 = 1754.
- name: parting by the constants of its own tool
  topic: turning
  given: {work_material: steel, ultimate_strength: 750, work: parting, skin: none, diameter: 50, length: 25, depth: 4}
  expect: {tool_material: T5K10, tool_speed_factor: 1, allowed_cutting_speed: 138.5, cutting_force: 1754}
  absent: [radial_force]

# 328 · 0.9 / (45^0.28 · 2^0.12 · 0.4^0.5) = 147.9; 400 · 2 · 0.4^0.75 · 0.944 = 379.8.
- name: boring aluminium with high-speed steel
  topic: turning
  given: {work_material: aluminium_alloy, work: boring, skin: none, diameter: 40, length: 30, depth: 2}
  expect: {tool_material: R18, allowed_cutting_speed: 147.9, cutting_force: 379.8}

- name: the speed without the factor of the approach angle is the project's misprint
  topic: turning
  given: *adapter
  work: {tool_material: T15K6, approach_angle: 90, speed_correction: 0.612}
  status: faulty
  causes: {speed_correction: misprint}

# (750 / 600)^1.75 = 1.478, and v = 22.7 · 1.478 / (60^0.3 · 0.05^0.5)
- name: a form tool is of high-speed steel, which feels the strength of the work more
  topic: turning
  given: {work_material: steel, ultimate_strength: 600, machinability: 1, work: form_turning, stage: finish, depth: 10,
          feed: 0.05, diameter: 40, travel: 5}
  want: [allowed_cutting_speed]
  expect: {tool_material: R18, material_speed_factor: 1.478, allowed_cutting_speed: 43.92}

# (150 / 180)^1.25 = 0.796, and v = 215 · 0.796 · 1.24 / (45^0.2 · 2^0.15 · 0.6^0.45)
- name: malleable iron is faced to its centre
  topic: turning
  given:
    work_material: malleable_iron
    hardness: 180
    work: facing
    skin: none
    depth: 2
    feed: 0.6
    diameter: 100
    length: 50
  expect: {material_speed_factor: 0.796, work_speed_factor: 1.24, allowed_cutting_speed: 112.4}

- name: a face whose hole is wider than its rim is refused
  topic: turning
  given: {<<: *rough, work: facing, inner_diameter: 100}
  status: invalid
  error: [inner_diameter]

- name: a cut as deep as the radius is refused
  topic: turning
  given: {<<: *rough, diameter: 6}
  status: invalid
  error: [depth]
