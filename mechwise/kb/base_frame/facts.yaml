production_type:
  label: type of production
  options: [single_piece, small_batch, medium_batch, large_batch, mass]
  ask: In what numbers will it be made?
has_foundry: {label: a foundry is at hand, type: boolean}
link:
  label: link between motor and reducer
  options: [coupling, belt]
  ask: Does the motor drive the reducer by a coupling or by a belt?

motor: {label: motor, listed_in: [motor_dimensions, motor], ask: "Which motor is it, such as А112М4?"}
motor_length: {label: length of the motor with its shaft, symbol: l_30, unit: mm, valid: 50 <= value <= 3000}
motor_width: {label: width of the motor, symbol: b_11, unit: mm, valid: 30 <= value <= 2000}
motor_axis_height: {label: height of the motor's axis, symbol: h, unit: mm, valid: 20 <= value <= 1000, tolerance: 0}
motor_shaft_length:
  label: length of the motor's shaft end
  symbol: l_1
  unit: mm
  valid: 5 <= value <= 500
  tolerance: 0
motor_holes_along: {label: spacing of the motor's holes along its axis, symbol: l_10, unit: mm, tolerance: 0}
motor_holes_across: {label: spacing of the motor's holes across its axis, symbol: b_10, unit: mm, tolerance: 0}
motor_shoulder_to_hole:
  label: distance from the shaft's shoulder to the first hole
  symbol: l_31
  unit: mm
  tolerance: 0
motor_hole_diameter: {label: diameter of the motor's holes, symbol: d_10, unit: mm, tolerance: 0}

center_distance:
  label: centre distance of the reducer's slow stage
  symbol: a
  unit: mm
  valid: 20 <= value <= 800
  ask: What is the centre distance of the reducer's slow stage? For a bevel stage give the cone distance.
stage_count:
  label: number of stages in the reducer
  type: integer
  valid: 1 <= value <= 4
  ask: How many stages has the reducer?
gear_kind:
  label: kind of the reducer's first stage
  options: [cylindrical, bevel, worm]
  ask: What kind is the reducer's first stage?
reducer_length: {label: length of the reducer, symbol: L_r, unit: mm, valid: 50 <= value <= 6000}
reducer_width: {label: width of the reducer, symbol: B_r, unit: mm, valid: 30 <= value <= 3000}
reducer_axis_height: {label: height of the reducer's input axis, symbol: h_r, unit: mm, valid: 20 <= value <= 2000}
reducer_depth: {label: size of the reducer along its input shaft, symbol: l_r, unit: mm}
near_side: {label: distance from the input axis to the reducer's near side, symbol: c_1, unit: mm}
far_side: {label: distance from the input axis to the reducer's far side, symbol: c_2, unit: mm}
belt_center_distance: {label: centre distance of the belt in plan, symbol: a_b, unit: mm, valid: 50 <= value <= 10000}
greatest_coupling_gap: {label: greatest gap that the coupling allows, symbol: c_max, unit: mm, valid: 0 < value <= 100}
coupling_gap: {label: gap between the coupling halves, symbol: c, unit: mm, valid: 0 <= value <= 100}
seat_step: {label: height of the motor's seat above the reducer's, symbol: h_0, unit: mm, within: 0.5}
pad_margin: {label: margin of a pad round a foot, symbol: e, unit: mm, valid: 0 <= value <= 100}
extent_along: {label: extent of the units along the motor's axis, symbol: X, unit: mm}
extent_across: {label: extent of the units across the motor's axis, symbol: Y, unit: mm}

base_length: {label: length of the base, symbol: L, unit: mm, valid: 100 <= value <= 20000}
base_width: {label: width of the base, symbol: B, unit: mm, valid: 50 <= value <= 10000}
base_height: {label: height needed for stiffness, symbol: H, unit: mm, valid: 10 <= value <= 2500}
base_type: {label: type of base, options: {welded: welded frame, cast: cast plate}}
required_bolt_diameter: {label: diameter needed for the foundation bolts, symbol: d_req, unit: mm}
bolt_diameter: {label: thread of the foundation bolts, symbol: d, unit: mm, valid: 6 <= value <= 42, tolerance: 0}
required_flange_width: {label: flange width needed for the bolts, symbol: b_req, unit: mm, within: 2}
channel: {label: channel number, listed_in: [channels, channel]}
channel_height: {label: height of the channel, symbol: h_c, unit: mm, tolerance: 0}
flange_width: {label: flange width of the channel, symbol: b, unit: mm, tolerance: 0}
reduced_size: {label: reduced size of the casting, symbol: N, unit: m}
required_plate_wall: {label: wall needed for the plate, symbol: δ_req, unit: mm, tolerance: 0}
plate_wall: {label: wall of the plate, symbol: δ, unit: mm, valid: 2 <= value <= 60, tolerance: 0}
foot_flange_width: {label: width of the plate's foot flange, symbol: K, unit: mm, valid: value > 0}
foot_flange_thickness:
  label: thickness of the plate's foot flange
  symbol: δ_f
  unit: mm
  valid: value > 0
  within: 0.5
