pinion_torque:
  label: pinion torque
  symbol: T_1
  unit: N*m
  valid: 0 < value <= 1e6
  ask: What torque drives the pinion?
pinion_power: {label: power at the pinion, symbol: P_1, unit: kW, valid: 0 < value <= 1e5, optional: true}
wheel_torque: {label: wheel torque, symbol: T_2, unit: N*m, valid: 0 < value <= 1e7}
efficiency: {label: efficiency of the mesh, symbol: η, valid: 0 < value <= 1}
teeth: {label: kind of teeth, options: [spur, helical], ask: "Spur or helical teeth?"}
enclosure:
  label: enclosure
  options: {closed: closed in a housing with oil, open: open and greased}
  ask: Do the gears run in a housing, or in the open?
sizing_criterion:
  label: criterion that sizes the pair
  options: {contact: pitting of the flanks, bending: bending of the roots}
gear_demands:
  label: special demands on the mesh
  type: list
  options: [critical_duty, quiet_running, no_thrust, overloads]
mounting:
  label: place of the gears on their shafts
  options:
    symmetric: midway between the bearings
    asymmetric: nearer one bearing
    overhung_on_rollers: overhung on roller bearings
    overhung_on_balls: overhung on ball bearings
  ask: Where do the gears sit between their bearings?
role: {label: place of the pair in the reducer, options: {fast: fast stage, slow: slow or only stage}}
machine: {label: machine, options: [reducer, gearbox]}

first_load_factor: {label: first guess of the load factor, symbol: "K'_H", valid: 1 <= value <= 3}
width_factor: {label: face width over centre distance, symbol: ψ_ba, valid: 0.05 <= value <= 1.25}
fitting_width_factor: {label: face width over centre distance that the pinion can use, symbol: ψ_bafit}
greatest_width_factor: {label: greatest face width over centre distance, symbol: ψ_bamax}
contact_constant: {label: constant of the contact formula, symbol: Z}
required_center_distance: {label: centre distance needed, symbol: "a'", unit: mm, valid: value > 0, estimate: true}
least_center_distance:
  label: least centre distance that the layout allows
  symbol: a_lay
  unit: mm
  valid: value > 0
  optional: true
least_pinion_root_diameter:
  label: least root diameter that the pinion's shaft allows
  symbol: d_f1min
  unit: mm
  valid: 0 < value <= 2000
  optional: true
target_distance: {label: centre distance to aim at, symbol: a_0, unit: mm, valid: value > 0}
first_helix_angle: {label: first guess of the helix angle, symbol: "β'", unit: deg, valid: 0 <= value <= 45}
greatest_helix_angle: {label: greatest helix angle, symbol: β_max, unit: deg}
fitting_teeth: {label: pinion teeth that would fit the module, symbol: "z'_1", estimate: true}
pinion_teeth: {label: pinion teeth, symbol: z_1, type: integer, valid: 6 <= value <= 300}
wheel_teeth: {label: wheel teeth, symbol: z_2, type: integer, valid: 6 <= value <= 2000}
actual_ratio: {label: actual ratio, symbol: "u*", valid: value > 0}
ratio_error: {label: error of the ratio, symbol: Δu, unit: "%", within: 0.1}
required_module: {label: module needed, symbol: "m'", unit: mm, valid: value > 0, estimate: true}
least_module: {label: least module, symbol: m_min, unit: mm}
shaft_module: {label: least module at which the pinion fits its shaft, symbol: m_sh, unit: mm}
module:
  label: module
  symbol: m
  aliases: [m_n]
  unit: mm
  valid: 0.1 <= value <= 100
  tolerance: 0.001
  ask: Which module?
meshing_distance: {label: centre distance at the first helix angle, symbol: "a*", unit: mm}
shortest_distance: {label: centre distance at the least helix angle, symbol: a_min, unit: mm}
longest_distance: {label: centre distance at the greatest helix angle, symbol: a_max, unit: mm}
center_distance:
  label: centre distance
  symbol: a_w
  aliases: [a]
  unit: mm
  valid: 5 <= value <= 5000
  tolerance: 0.002
helix_angle: {label: helix angle, symbol: β, unit: deg, valid: 0 <= value <= 45}
transverse_module: {label: transverse module, symbol: m_t, unit: mm}
pitch: {label: normal pitch, symbol: p, unit: mm}
tooth_depth: {label: depth of the tooth, symbol: h, unit: mm}
GEAR_diameter:
  each: &gears {GEAR: [pinion, wheel], INDEX: [1, 2]}
  label: GEAR pitch diameter
  symbol: d_INDEX
  unit: mm
  valid: value > 0
  tolerance: 0.002
GEAR_tip_diameter: {each: *gears, label: GEAR tip diameter, symbol: d_aINDEX, unit: mm, tolerance: 0.002}
GEAR_root_diameter: {each: *gears, label: GEAR root diameter, symbol: d_fINDEX, unit: mm, tolerance: 0.002}
face_width: {label: wheel face width, symbol: b_2, aliases: [b, b_w], unit: mm, valid: 2 <= value <= 2000}
pinion_width: {label: pinion face width, symbol: b_1, unit: mm, valid: 2 <= value <= 2000}
width_to_diameter: {label: face width over pinion diameter, symbol: ψ_bd}
least_width_to_diameter: {label: least usual width over diameter, symbol: ψ_bdmin}
greatest_width_to_diameter: {label: greatest usual width over diameter, symbol: ψ_bdmax}

pitch_line_speed: {label: pitch-line speed, symbol: v, unit: m/s, valid: value > 0}
speed_class: {label: speed class, options: [slow, medium, fast]}
accuracy_grade: {label: accuracy grade, type: integer, valid: 6 <= value <= 9}
grade_speed_limit: {label: greatest speed for the grade, symbol: v_max, unit: m/s}
contact_dynamic_factor: {label: dynamic factor for contact, symbol: K_Hv, valid: 1 <= value <= 3, tolerance: 0.05}
contact_face_factor: {label: face load factor for contact, symbol: K_Hβ, valid: 1 <= value <= 3, tolerance: 0.1}
contact_sharing_factor: {label: load sharing factor for contact, symbol: K_Hα, valid: 1 <= value <= 2, tolerance: 0.03}
contact_load_factor: {label: load factor for contact, symbol: K_H, valid: 1 <= value <= 6}
contact_stress: {label: contact stress, symbol: σ_H, unit: MPa, valid: value > 0}
contact_margin: {label: underload of the flanks, symbol: δ, unit: "%", within: 1}

bending_dynamic_factor: {label: dynamic factor for bending, symbol: K_Fv, valid: 1 <= value <= 3, tolerance: 0.06}
bending_face_factor: {label: face load factor for bending, symbol: K_Fβ, valid: 1 <= value <= 3, tolerance: 0.08}
bending_sharing_factor:
  label: load sharing factor for bending
  symbol: K_Fα
  valid: 0.5 <= value <= 2
  tolerance: 0.04
bending_load_factor: {label: load factor for bending, symbol: K_F, valid: 0.5 <= value <= 8}
contact_ratio: {label: transverse contact ratio, symbol: ε_α}
contact_line_factor: {label: share of the contact line that is always in mesh, symbol: k_ε, valid: 0.5 <= value <= 1}
overlap_factor: {label: overlap factor, symbol: Y_ε}
helix_factor: {label: helix factor, symbol: Y_β}
GEAR_equivalent_teeth: {each: *gears, label: GEAR equivalent teeth, symbol: z_vINDEX}
GEAR_form_factor:
  each: *gears
  label: GEAR tooth form factor
  symbol: Y_FINDEX
  valid: 2 <= value <= 6
  tolerance: 0.04
GEAR_bending_stress: {each: *gears, label: GEAR bending stress, symbol: σ_FINDEX, unit: MPa}
bending_module: {label: module that bending alone would need, symbol: m_F, unit: mm}
weaker_gear: {label: gear with the weaker roots, options: [pinion, wheel]}
bending_margin: {label: underload of the weaker roots, symbol: δ_F, unit: "%", within: 1}
factor_grade: {label: grade at which the load factors are read, type: integer}

first_bending_load_factor: {label: first guess of the load factor for bending, symbol: "K'_F", valid: 1 <= value <= 3}
first_width_to_diameter:
  label: first guess of the width over the pinion diameter
  symbol: ψ'_bd
  valid: 0.05 <= value <= 3
GEAR_first_form_factor: {each: *gears, label: GEAR form factor for sizing, symbol: "Y'_FINDEX", tolerance: 0.04}
GEAR_module: {each: *gears, label: module that the GEAR's roots need, symbol: m_FINDEX, unit: mm, tolerance: 0.02}
spacing_module: {label: module that fills the least centre distance, symbol: m_lay, unit: mm}

tangential_force: {label: tangential force, symbol: F_t, unit: N}
radial_force: {label: radial force, symbol: F_r, unit: N}
axial_force: {label: axial force, symbol: F_a, unit: N}
normal_force: {label: normal force, symbol: F_n, unit: N}
