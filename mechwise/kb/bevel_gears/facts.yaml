pinion_torque:
  label: pinion torque
  symbol: T_1
  unit: N*m
  valid: 0 < value <= 1e6
  ask: What torque drives the pinion?
pinion_power: {label: power at the pinion, symbol: P_1, unit: kW, valid: 0 < value <= 1e5, optional: true}
wheel_torque: {label: wheel torque, symbol: T_2, unit: N*m, valid: 0 < value <= 1e7}
efficiency: {label: efficiency of the mesh, symbol: η, valid: 0 < value <= 1}
enclosure:
  label: enclosure
  options: {closed: closed in a housing with oil, open: open and greased}
  ask: Do the gears run in a housing, or in the open?
sizing_criterion:
  label: criterion that sizes the pair
  options: {contact: pitting of the flanks, bending: bending of the roots}
gear_demands: {label: special demands on the mesh, type: list, options: [critical_duty]}
shaft_angle: {label: angle between the shafts, symbol: Σ, unit: deg, valid: 0 < value < 180, optional: true}
teeth: {label: kind of teeth, options: [straight, spiral], optional: true}
mounting:
  label: mounting of the pinion
  options:
    overhung_on_rollers: overhung on roller bearings
    overhung_on_balls: overhung on ball bearings
    symmetric: between its bearings
  ask: How is the pinion carried?

first_load_factor: {label: first guess of the load factor, symbol: "K'_H", valid: 1 <= value <= 3}
first_width_factor: {label: face width over cone distance for sizing, symbol: "K'_be", valid: 0.05 <= value <= 0.6}
first_relative_width: {label: relative width for sizing, symbol: "x'"}
first_face_factor: {label: face load factor for sizing, symbol: "K'_Hβ", valid: 1 <= value <= 3, tolerance: 0.1}
required_wheel_diameter:
  label: outer diameter that the wheel needs
  symbol: d'_e2
  unit: mm
  valid: value > 0
  estimate: true
required_cone_distance: {label: cone distance needed, symbol: "R'_e", unit: mm, valid: value > 0, estimate: true}
first_face_width: {label: face width for sizing, symbol: "b'", unit: mm, valid: value > 0}
face_module: {label: least standard module for that face, symbol: m_b, unit: mm}
least_pinion_diameter:
  label: least mean diameter that the pinion's shaft allows
  symbol: d_1min
  unit: mm
  valid: 0 < value <= 2000
  optional: true
fitting_teeth: {label: pinion teeth that would fit the module, symbol: "z'_1", estimate: true}
pinion_teeth: {label: pinion teeth, symbol: z_1, type: integer, valid: 6 <= value <= 300}
wheel_teeth: {label: wheel teeth, symbol: z_2, type: integer, valid: 6 <= value <= 2000}
actual_ratio: {label: actual ratio, symbol: "u*", valid: value > 0}
ratio_error: {label: error of the ratio, symbol: Δu, unit: "%", within: 0.1}
first_bending_load_factor: {label: first guess of the load factor for bending, symbol: "K'_F", valid: 1 <= value <= 3}
GEAR_module:
  each: &gears {GEAR: [pinion, wheel], INDEX: [1, 2]}
  label: outer module that the GEAR's roots need
  symbol: m_FINDEX
  unit: mm
  tolerance: 0.02
required_module: {label: outer module needed, symbol: "m'_e", unit: mm, valid: value > 0, estimate: true}
least_module: {label: least module, symbol: m_min, unit: mm}
shaft_module: {label: least module at which the pinion fits its shaft, symbol: m_sh, unit: mm}
outer_module:
  label: outer module
  symbol: m_e
  unit: mm
  valid: 0.1 <= value <= 100
  tolerance: 0.001
  ask: Which outer module?

GEAR_cone_angle:
  each: *gears
  label: GEAR pitch cone angle
  symbol: δ_INDEX
  unit: deg
  valid: 0 < value < 90
  within: 0.05
meshing_distance: {label: cone distance of the teeth, symbol: "R*_e", unit: mm, tolerance: 0.002}
cone_distance: {label: outer cone distance, symbol: R_e, unit: mm, valid: 5 <= value <= 5000, tolerance: 0.002}
width_factor: {label: face width over cone distance, symbol: K_be, valid: 0.05 <= value <= 0.6}
face_width: {label: face width, symbol: b, aliases: [b_w], unit: mm, valid: 2 <= value <= 2000}
actual_width_factor: {label: actual face width over cone distance, symbol: "K*_be"}
mean_cone_distance: {label: mean cone distance, symbol: R_m, unit: mm}
mean_module: {label: mean module, symbol: m, aliases: [m_m], unit: mm, valid: value > 0}
GEAR_outer_diameter:
  each: *gears
  label: GEAR outer pitch diameter
  symbol: d_eINDEX
  unit: mm
  valid: value > 0
  tolerance: 0.002
GEAR_mean_diameter:
  each: *gears
  label: GEAR mean pitch diameter
  symbol: d_INDEX
  unit: mm
  valid: value > 0
  tolerance: 0.005
GEAR_tip_diameter: {each: *gears, label: GEAR outer tip diameter, symbol: d_aeINDEX, unit: mm, tolerance: 0.002}
GEAR_root_diameter: {each: *gears, label: GEAR outer root diameter, symbol: d_feINDEX, unit: mm, tolerance: 0.002}
GEAR_equivalent_diameter: {each: *gears, label: GEAR equivalent diameter, symbol: d_vINDEX, unit: mm}
GEAR_equivalent_teeth: {each: *gears, label: GEAR equivalent teeth, symbol: z_vINDEX}
equivalent_ratio: {label: ratio of the equivalent spur pair, symbol: u_v}
width_to_diameter: {label: face width over mean pinion diameter, symbol: ψ_bd}
relative_width: {label: relative width, symbol: x}

pitch_line_speed: {label: mean pitch-line speed, symbol: v, unit: m/s, valid: value > 0}
accuracy_grade: {label: accuracy grade, type: integer, valid: 6 <= value <= 9}
factor_grade: {label: grade at which the tables are read, type: integer}
grade_speed_limit: {label: greatest speed for the grade, symbol: v_max, unit: m/s}
CRITERION_dynamic_factor:
  each: &criteria {CRITERION: [contact, bending], LETTER: [H, F]}
  label: dynamic factor for CRITERION
  symbol: K_LETTERv
  valid: 1 <= value <= 4
  tolerance: 0.06
CRITERION_table_factor:
  each: *criteria
  label: dynamic factor for CRITERION within the table
  symbol: K_LETTERv0
  tolerance: 0.06
CRITERION_face_factor:
  each: *criteria
  label: face load factor for CRITERION
  symbol: K_LETTERβ
  valid: 1 <= value <= 3
  tolerance: 0.1
CRITERION_load_factor: {each: *criteria, label: load factor for CRITERION, symbol: K_LETTER, valid: 1 <= value <= 8}
contact_stress: {label: contact stress, symbol: σ_H, unit: MPa, valid: value > 0}
hertz_stress: {label: contact stress with no credit for overlap, symbol: σ_H0, unit: MPa}
contact_margin: {label: underload of the flanks, symbol: δ, unit: "%", within: 1}
GEAR_form_factor:
  each: *gears
  label: GEAR tooth form factor
  symbol: Y_FINDEX
  valid: 2 <= value <= 6
  tolerance: 0.04
GEAR_bending_stress: {each: *gears, label: GEAR bending stress, symbol: σ_FINDEX, unit: MPa}
weaker_gear: {label: gear with the weaker roots, options: [pinion, wheel]}
bending_margin: {label: underload of the weaker roots, symbol: δ_F, unit: "%", within: 1}

tangential_force: {label: tangential force, symbol: F_t, unit: N}
GEAR_radial_force: {each: *gears, label: radial force on the GEAR, symbol: F_rINDEX, unit: N}
GEAR_axial_force: {each: *gears, label: axial force on the GEAR, symbol: F_aINDEX, unit: N}
