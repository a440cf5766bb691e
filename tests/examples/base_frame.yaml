- name: channels 10 and 12 are too narrow for M20, so channel 14 is taken
  topic: base_frame
  given: &drawn {motor: А112М4, center_distance: 160, reducer_axis_height: 180, base_length: 1000, base_width: 450}
  expect: {base_type: welded, seat_step: 68, base_height: 100, bolt_diameter: 20, required_flange_width: 55,
           channel_height: 140, flange_width: 58, motor_holes_along: 140, motor_holes_across: 190}
  rejected: {channel_height: [100, 120]}
  concludes: [channels-face-outward, align-the-coupling]

- name: in series the same base is a cast plate with a wall of 10 mm
  topic: base_frame
  given: {<<: *drawn, production_type: medium_batch}
  expect: {base_type: cast, reduced_size: 0.85, plate_wall: 10, foot_flange_width: 30, foot_flange_thickness: 15}
  absent: [channel]
  concludes: [studs-in-bosses]

- name: without a foundry a series is welded too
  topic: base_frame
  given: {<<: *drawn, production_type: mass, has_foundry: false}
  expect: {base_type: welded}

- name: a plate beyond the table of walls is welded
  topic: base_frame
  given: {<<: *drawn, production_type: mass, base_length: 2400, base_width: 900}
  expect: {reduced_size: 1.98, base_type: welded, channel_height: 240}

# Along the axis 475 + 4 + 80 + 200 + 40; across it 255/2 + 0.8 * 490; and a pad of 10 mm on each side.
- name: with no layout the outline is estimated from the motor and the centre distance
  topic: base_frame
  given: {motor: А112М4, center_distance: 160}
  expect: {base_length: 820, base_width: 540, seat_step: 68}

# Along the belt 255/2 + 1.1 * 600 + 0.8 * 490; across it the motor's 475.
- name: a belt puts the motor beside the reducer and needs no step
  topic: base_frame
  given: {motor: А112М4, center_distance: 160, link: belt, belt_center_distance: 600}
  expect: {base_length: 1200, base_width: 500}
  absent: [seat_step, coupling_gap]
  concludes: [tension-the-belt]

- name: a low worm is raised to the motor's axis
  topic: base_frame
  given: {motor: А132М4, center_distance: 125, gear_kind: worm}
  expect: {reducer_axis_height: 105, seat_step: -27, base_length: 980, base_width: 280}
  concludes: [reducer-is-raised]

- name: coupling halves that touch are rejected
  topic: base_frame
  given: {<<: *drawn, coupling_gap: 0}
  status: fails_checks
  fails: [halves-do-not-touch]

- name: too wide a gap is rejected
  topic: base_frame
  given: {<<: *drawn, coupling_gap: 9}
  status: fails_checks
  fails: [pins-bear-fully]

- name: a plate too thin to cast is rejected
  topic: base_frame
  given: {<<: *drawn, base_type: cast, plate_wall: 8}
  status: fails_checks
  fails: [wall-can-be-cast]

- name: the motor and the reducer's size are all that is asked
  topic: base_frame
  given: {}
  status: needs_input
  asks: [motor, center_distance]

- name: an audit finds a channel that was chosen by its height alone
  topic: base_frame
  given: *drawn
  work: {base_height: 100, channel: "10", seat_step: 68}
  status: faulty
  verdicts: {base_height: ok, seat_step: ok}
  fails: [flange-takes-the-nut]

# The motor is 255 mm wide and the reducer 490 mm long: 255 + 0.2 · 490 + 160 = 513.
- name: a belt needs room between the motor and the reducer
  topic: base_frame
  given: {motor: А112М4, center_distance: 160, reducer_length: 490, link: belt}
  expect: {belt_center_distance: 520}
  concludes: [tension-the-belt]

- name: a named channel has the sizes of GOST 8240
  topic: base_frame
  given: {motor: А112М4, center_distance: 160, base_length: 1000, base_width: 450, channel: '16'}
  expect: {channel_height: 160, flange_width: 64}
