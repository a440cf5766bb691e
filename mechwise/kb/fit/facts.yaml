nominal_size:
  label: nominal size
  symbol: d
  aliases: [D]
  unit: mm
  valid: 1 < value <= 500
  ask: What is the nominal diameter of the joint? For a key give its width.
purpose:
  label: purpose of the joint
  options: [spur_gear, helical_gear, bevel_gear, worm_wheel, coupling, motor_coupling, pulley, sprocket, open_gear,
            change_gear, sliding_gear, spacer_sleeve, spacer_ring, bearing_inner_ring, bearing_outer_ring, key_in_shaft,
            key_in_hub, other]
  ask: What is being fitted?
reversing: {label: the drive reverses, type: boolean, ask: "Does the drive reverse?"}
torque: {label: torque, symbol: T, unit: N*m, valid: 0 <= value <= 1e6, optional: true}
speed: {label: shaft speed, symbol: n, unit: rpm, valid: 0 < value <= 1e5, optional: true}
demands:
  label: special demands on the joint
  type: list
  options: [shock, heavy_shock, often_removed, seldom_removed, unsplit_housing, jaw_clutch, modest_coaxiality,
            high_speed, guiding_key, sliding_key]
torsional_stress: {label: torsional stress in the shaft, symbol: τ, unit: MPa}
is_gear: {label: the hub is that of a gear in a closed drive, type: boolean}
is_key: {label: the joint is a key in its slot, type: boolean}
fit: {label: fit, type: text, valid: 0 < len(value) <= 12}
stated_fit:
  label: fit to be worked out
  type: text
  valid: 0 < len(value) <= 12
  ask: Which fit is it, such as H7/p6?

hole_field: {label: tolerance field of the hole, listed_in: [hole_fields, field]}
shaft_field: {label: tolerance field of the shaft, listed_in: [shaft_fields, field]}
hole_letter: {label: position of the hole's field, listed_in: [hole_fields, letter]}
shaft_letter: {label: position of the shaft's field, listed_in: [shaft_fields, letter]}
hole_grade: {label: tolerance grade of the hole, type: integer}
shaft_grade: {label: tolerance grade of the shaft, type: integer}
hole_tolerance: {label: tolerance of the hole, symbol: T_D, unit: um, valid: value > 0, within: 0.5}
shaft_tolerance: {label: tolerance of the shaft, symbol: T_d, unit: um, valid: value > 0, within: 0.5}
hole_fundamental_deviation:
  label: fundamental deviation of the shaft with the hole's letter
  symbol: e_D
  unit: um
  within: 0.5
shaft_fundamental_deviation: {label: fundamental deviation of the shaft, symbol: e_d, unit: um, within: 0.5}
finer_tolerance: {label: tolerance of the next finer grade, symbol: T_f, unit: um, within: 0.5}
hole_correction: {label: correction of the hole's deviation, symbol: Δ, unit: um, within: 0.5}
hole_upper_deviation: {label: upper deviation of the hole, symbol: ES, unit: um, within: 0.5}
hole_lower_deviation: {label: lower deviation of the hole, symbol: EI, unit: um, within: 0.5}
shaft_upper_deviation: {label: upper deviation of the shaft, symbol: es, unit: um, within: 0.5}
shaft_lower_deviation: {label: lower deviation of the shaft, symbol: ei, unit: um, within: 0.5}
largest_hole: {label: largest hole, symbol: D_max, unit: mm, within: 0.0005}
smallest_hole: {label: smallest hole, symbol: D_min, unit: mm, within: 0.0005}
largest_shaft: {label: largest shaft, symbol: d_max, unit: mm, within: 0.0005}
smallest_shaft: {label: smallest shaft, symbol: d_min, unit: mm, within: 0.0005}

fit_kind: {label: kind of fit, options: [clearance, transition, interference]}
basis: {label: system of the fit, options: {hole: hole basis, shaft: shaft basis, mixed: neither basis}}
greatest_clearance: {label: greatest clearance, symbol: S_max, unit: um, within: 0.5}
least_clearance: {label: least clearance, symbol: S_min, unit: um, within: 0.5}
greatest_interference: {label: greatest interference, symbol: N_max, unit: um, within: 0.5}
least_interference: {label: least interference, symbol: N_min, unit: um, within: 0.5}
fit_tolerance: {label: tolerance of the fit, symbol: T_fit, unit: um, within: 0.5}

hole_roughness: {label: roughness of the hole, symbol: Ra_D, unit: um, valid: value > 0}
shaft_roughness: {label: roughness of the shaft, symbol: Ra_d, unit: um, valid: value > 0}
form_share: {label: share of the size tolerance left to the form, symbol: k_f, valid: 0 < value <= 0.5}
hole_cylindricity: {label: cylindricity of the hole, unit: um, valid: value > 0, tolerance: 0.25}
shaft_cylindricity: {label: cylindricity of the shaft, unit: um, valid: value > 0, tolerance: 0.25}
slot_depth_tolerance: {label: upper deviation of the slot's depth, unit: mm, tolerance: 0}
