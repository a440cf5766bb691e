# What only the standard or the lectures use.
first_face_factor: {label: face load factor for sizing, symbol: "K'_β", valid: 1 <= value <= 3, tolerance: 0.1}
distance_constant: {label: constant of the centre-distance formula, symbol: K_a}

diameter_constant: {label: constant of the diameter formula, symbol: K_d}
module_constant: {label: constant of the module formula, symbol: K_m}
distance_module_constant: {label: constant of the module formula at a given distance, symbol: K_ma}
required_pinion_diameter: {label: pinion diameter needed, symbol: "d'_w1", unit: mm, estimate: true}
distance_module: {label: module that bending would need at this centre distance, symbol: m_Fa, unit: mm}
application_factor: {label: application factor, symbol: K_A, valid: 1 <= value <= 3}
flank_roughness: {label: roughness of the flanks, symbol: Ra, unit: um, valid: 0 < value <= 2.5}
roughness_factor: {label: roughness factor, symbol: Z_R, valid: 0.8 <= value <= 1}
speed_factor: {label: speed factor, symbol: Z_v, valid: 0.8 <= value <= 1.3}
GEAR_contact_size_factor:
  each: &gears {GEAR: [pinion, wheel], INDEX: [1, 2]}
  label: GEAR size factor for contact
  symbol: Z_XINDEX
  valid: 0.5 <= value <= 1
GEAR_first_contact_stress:
  each: *gears
  label: GEAR allowable contact stress before its size is known
  symbol: σ'_HPINDEX
  unit: MPa
first_allowable_contact_stress: {label: allowable contact stress for sizing, symbol: "σ'_HP", unit: MPa}
GEAR_first_bending_stress:
  each: *gears
  label: GEAR allowable bending stress before its size is known
  symbol: σ'_FPINDEX
  unit: MPa
GEAR_bending_size_factor:
  each: *gears
  label: GEAR size factor for bending
  symbol: Y_XINDEX
  valid: 0.3 <= value <= 1.1
gradient_factor: {label: stress gradient factor, symbol: Y_δ, valid: 0.5 <= value <= 1.3}
transverse_pressure_angle: {label: transverse pressure angle, symbol: α_t, unit: deg}
base_helix_angle: {label: helix angle on the base cylinder, symbol: β_b, unit: deg}
zone_factor: {label: zone factor, symbol: Z_H, valid: 1 <= value <= 4}
axial_overlap: {label: overlap ratio, symbol: ε_β}
contact_overlap_factor: {label: contact-ratio factor, symbol: Z_ε, valid: 0.5 <= value <= 1.2}

construction:
  label: build of the drive
  options:
    stiff: highly loaded and accurate, with stiff shafts and housing
    ordinary: an ordinary reducer in its own housing
    rough: open, overhung, or on a steel structure
backlash:
  label: kind of backlash
  options: {H: H (none), E: E (small), D: D (reduced), C: C (reduced), B: B (normal), A: A (increased)}
module_width_factor: {label: face width over module, symbol: ψ_m, valid: 4 <= value <= 60}
first_face_width: {label: face width aimed at, symbol: "b'_w", unit: mm, estimate: true, tolerance: 0.03}
total_teeth: {label: teeth of both gears together, symbol: z_Σ, type: integer, valid: value >= 12}
helical_contact_factor: {label: helix factor for contact, symbol: Z_Hβ}
hertz_stress: {label: contact stress with one tooth pair bearing all, symbol: σ_Hz, unit: MPa}
