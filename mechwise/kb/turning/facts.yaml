work_material:
  label: material that is cut
  options: [steel, grey_iron, malleable_iron, copper_alloy, aluminium_alloy]
  ask: What is being turned?
steel_group: {label: group of the steel, listed_in: [machinability_factors, steel_group]}
ultimate_strength:
  label: strength of the steel as it is cut
  symbol: σ_B
  unit: MPa
  valid: 250 <= value <= 2000
  ask: What is the ultimate strength of the steel in the state in which it is cut?
hardness: {label: hardness of the iron, symbol: HB, unit: HB, valid: 80 <= value <= 450}
base_hardness: {label: hardness that the tables are for, symbol: HB_0, unit: HB}
work:
  label: kind of work
  options: [outer_turning, facing, boring, parting, form_turning]
  ask: What kind of turning is it?
law: {label: law of speed and force, options: [turning, parting, form_turning]}
stage: {label: stage, options: {rough: roughing, finish: finishing}, ask: "Is this a roughing or a finishing pass?"}
conditions:
  label: special conditions of the cut
  type: list
  options: [interrupted, heavy, slender_part, square_shoulder]
skin: {label: skin on the surface, listed_in: [cutting_skin_factors, skin], ask: "What skin does the tool cut through?"}
diameter:
  label: diameter of the cut
  symbol: D
  unit: mm
  valid: 1 <= value <= 5000
  ask: What is the largest diameter that the tool cuts at?
inner_diameter: {label: inner diameter of the face, symbol: d, unit: mm, valid: 0 <= value <= 5000}
roughness: {label: roughness that is asked for, symbol: Ra, unit: um, valid: 0.63 <= value <= 100}

tool_material:
  label: tool material
  options: [T15K6, T5K10, T14K8, T30K4, T5K12V, VK3, VK4, VK6, VK8, R18]
  ask: Which tool material?
tool_class: {label: class of the tool, options: [carbide, high_speed_steel]}
approach_angle: {label: approach angle, symbol: φ, unit: deg, valid: 30 <= value <= 90}
rake_angle: {label: rake angle, symbol: γ, unit: deg, valid: -15 <= value <= 10}
inclination_angle: {label: inclination of the edge, symbol: λ, unit: deg, valid: -5 <= value <= 15}
nose_radius: {label: nose radius, symbol: r, unit: mm, valid: 0.4 <= value <= 3}
tool_life: {label: tool life, symbol: T, unit: min, valid: 1 <= value <= 1000}

stock: {label: greatest stock on the size, symbol: Z_max, unit: mm, valid: 0 < value <= 1000, optional: true}
side_stock: {label: stock on one side, symbol: h, unit: mm}
greatest_depth: {label: greatest depth of one cut, symbol: t_max, unit: mm, valid: value > 0}
cuts: {label: number of cuts, symbol: i, type: integer, valid: 1 <= value <= 1000, tolerance: 0}
depth:
  label: depth of cut
  symbol: t
  unit: mm
  valid: 0.001 <= value <= 50
  ask: How deep is the cut? In parting, give the width of the blade.
depth_band: {label: band of depth in the table of feeds, unit: mm}
least_feed: {label: least usual feed, symbol: s_min, unit: mm}
most_feed: {label: greatest usual feed, symbol: s_max, unit: mm}
radius_row: {label: nose radius in the table of feeds, unit: mm}
feed: {label: feed per revolution, symbol: s, unit: mm, valid: 0.01 <= value <= 5, ask: "What feed per revolution?"}

edition: {label: edition of the handbook's constants, options: [earlier, later]}
base_tool: {label: tool that the constants are for, type: text}
tool_grade_factor: {label: speed factor of this grade of carbide, symbol: K_u}
base_grade_factor: {label: speed factor of the grade that the constants are for, symbol: K_u0}
speed_constant: {label: constant of the speed, symbol: C_v, valid: value > 0}
speed_NAME_exponent:
  each: {NAME: [depth, feed, life], LETTER: [x, y, m]}
  label: exponent of the NAME in the speed
  symbol: LETTER
  valid: 0 <= value <= 2
machinability: {label: machinability factor, symbol: K_g, valid: 0.1 <= value <= 3, tolerance: 0.06}
strength_exponent: {label: exponent of the strength in the speed, symbol: n_v, valid: 0 < value <= 3}
NAME_speed_factor:
  each: {NAME: [material, skin, tool, angle, work], INDEX: [M, n, u, φ, o]}
  label: NAME factor of the speed
  symbol: K_INDEXv
  valid: 0.05 <= value <= 10
speed_correction: {label: correction of the speed, symbol: K_v, valid: 0.01 <= value <= 20}
allowed_cutting_speed: {label: cutting speed that the tool stands, symbol: v, unit: m/min, valid: value > 0}
allowed_spindle_speed: {label: spindle speed that the tool stands, symbol: n, unit: rpm, valid: value > 0}
spindle_speed:
  label: spindle speed
  symbol: n_d
  unit: rpm
  valid: 1 <= value <= 3e4
  ask: Which speed of the lathe?
cutting_speed: {label: cutting speed, symbol: v_d, unit: m/min, valid: value > 0, tolerance: 0.005}

PART_constant:
  each: &components {PART: [tangential, radial, axial], AXIS: [z, y, x]}
  label: constant of the PART force
  symbol: C_pAXIS
  valid: value > 0
PART_depth_exponent: {each: *components, label: exponent of the depth in the PART force, symbol: x_AXIS}
PART_feed_exponent: {each: *components, label: exponent of the feed in the PART force, symbol: y_AXIS}
PART_speed_exponent: {each: *components, label: exponent of the speed in the PART force, symbol: n_AXIS}
PART_strength_exponent: {each: *components, label: exponent of the strength in the PART force, symbol: e_AXIS}
PART_material_factor: {each: *components, label: material factor of the PART force, symbol: K_MpAXIS, valid: value > 0}
PART_approach_factor: {each: *components, label: approach factor of the PART force, symbol: K_φpAXIS, valid: value > 0}
PART_rake_factor: {each: *components, label: rake factor of the PART force, symbol: K_γpAXIS, valid: value > 0}
PART_inclination_factor:
  each: *components
  label: inclination factor of the PART force
  symbol: K_λpAXIS
  valid: value > 0
radius_factor: {label: nose-radius factor of the force, symbol: K_rp, valid: value > 0}
has_tabled_angles: {label: the tables give factors for this tool's angles, type: boolean}
finds_thrust: {label: the radial and axial forces are wanted, type: boolean}
force_correction: {label: correction of the force, symbol: K_p, valid: 0.05 <= value <= 20}
radial_correction: {label: correction of the radial force, symbol: K_py, valid: value > 0}
axial_correction: {label: correction of the axial force, symbol: K_px, valid: value > 0}
cutting_force: {label: cutting force, symbol: P_z, unit: N, valid: value > 0, tolerance: 0.025}
radial_force: {label: radial force, symbol: P_y, unit: N, tolerance: 0.025}
axial_force: {label: axial force, symbol: P_x, unit: N, tolerance: 0.025}
cutting_power: {label: cutting power, symbol: N_cut, unit: kW, tolerance: 0.04}
motor_power: {label: power of the lathe's motor, symbol: N_m, unit: kW, valid: 0.1 <= value <= 500}
machine_efficiency: {label: efficiency of the lathe, symbol: η, valid: 0.3 <= value <= 1}
spindle_power: {label: power at the spindle, symbol: N_sp, unit: kW}

length:
  label: length of the cut
  symbol: l
  unit: mm
  valid: 0.1 <= value <= 2e4
  ask: How long is the cut? For a face, give its radial width.
approach: {label: approach of the tool, symbol: l_1, unit: mm, valid: 0 <= value <= 100}
overrun: {label: overrun of the tool, symbol: l_2, unit: mm, valid: 0 <= value <= 100}
travel: {label: travel of the tool, symbol: L, unit: mm, valid: 0.1 <= value <= 2e4}
feed_rate: {label: feed per minute, symbol: s_m, unit: mm/min}
main_time: {label: main time, symbol: T_o, unit: min}
same_clamping: {label: the pass follows another in the same clamping, type: boolean}
NAME_time:
  each:
    NAME: [setting, clamping, control, measuring]
    WORDS: [load and unload the part, clamp and release the part, work the controls, measure the part]
    INDEX: [set, clamp, ctl, meas]
  label: time to WORDS
  symbol: T_INDEX
  unit: min
  valid: 0 <= value <= 600
auxiliary_time: {label: auxiliary time, symbol: T_aux, unit: min, valid: value >= 0}
operative_time: {label: operative time of the pass, symbol: T_op, unit: min}
other_operative_time:
  label: operative time of the operation's other passes
  symbol: T'_op
  unit: min
  valid: value >= 0
service_share: {label: share for tending the workplace, symbol: a_serv, unit: "%", valid: 0 <= value <= 50}
rest_share: {label: share for rest, symbol: a_rest, unit: "%", valid: 0 <= value <= 50}
piece_time: {label: piece time, symbol: T_pc, unit: min, tolerance: 0.015}
setup_time:
  label: time to set the machine up for a batch
  symbol: T_su
  unit: min
  valid: 0 <= value <= 1e4
  optional: true
batch_size: {label: batch, symbol: n_b, type: integer, valid: value >= 1, ask: "How many pieces are in a batch?"}
calculation_time: {label: piece time with its share of the set-up, symbol: T_pk, unit: min}
