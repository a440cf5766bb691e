caution: {label: place taken in the ranges of the safety factors, options: {least: bottom, middle: middle, most: top}}
preload_service:
  label: what the preload must withstand
  options:
    static: static load
    variable: variable load
    dynamic: dynamic load
    soft: soft gasket
    profiled_metal: profiled metal gasket
    flat_metal: flat metal gasket
preload_factor: {label: preload factor, symbol: ν, aliases: [K_t], valid: 1 <= value <= 10}
closure_safety: {label: safety factor against opening at the edge, symbol: k, valid: 1 <= value <= 10}
slip_safety: {label: safety factor against slip, symbol: k_s, valid: 1 <= value <= 10}
required_WORD_safety:
  each:
    WORD: [yield, ultimate, stripping, creep, rupture, amplitude, impact, low_cycle]
    WHAT: [yield, breaking, stripping, creep, rupture when hot, fatigue, yield under a blow, low-cycle fatigue]
    MARK: [T, B, s, cr, lt, a, Td, aN]
  label: safety factor needed against WHAT
  symbol: "[n_MARK]"
  valid: 1 <= value <= 20

grip:
  label: clamped thickness
  symbol: l
  unit: mm
  valid: 0.5 <= value <= 5000
  ask: How thick are the clamped parts together?
threaded_length: {label: threaded length inside the grip, symbol: l_t, unit: mm, valid: 0 <= value <= 5000}
head_height: {label: height of the head, symbol: h, unit: mm, valid: 0.5 <= value <= 200}
cone_count: {label: number of pressure cones, symbol: i_c, type: integer, valid: "value in [1, 2]", tolerance: 0}
cone_slope: {label: slope of the pressure cone, symbol: tan φ, valid: 0.1 <= value <= 1}
cone_height: {label: height of a pressure cone, symbol: l_1, unit: mm, valid: value > 0}
cone_entry_diameter: {label: diameter of the cone where the load enters, symbol: D_0, unit: mm, valid: value > 0}
cone_base_diameter: {label: diameter of the cone at the joint face, symbol: D, unit: mm, valid: value > 0}
seat_area: {label: area under the head or nut, symbol: A_s, unit: mm^2, valid: value > 0}
cone_base_area: {label: area of the cone at the joint face, symbol: A_k, unit: mm^2, valid: value > 0}
face_finish:
  label: finish of the faces
  options:
    rough_turned: turned to Rz 50
    fine_turned: turned to Rz 12.5
    ground: ground
    lapped: lapped
    scraped: scraped
contact_approach: {label: approach of the faces under 1 MPa, symbol: c, unit: mm, valid: value > 0}
contact_exponent: {label: exponent of the law of approach, symbol: m, valid: 0 < value <= 1}
trial_preload: {label: preload assumed for the contacts, symbol: F_0', unit: N, valid: value > 0}
gasket_thickness:
  label: thickness of the gasket
  symbol: h_g
  unit: mm
  valid: 0.01 <= value <= 100
  ask: How thick is the gasket?
gasket_modulus:
  label: elastic modulus of the gasket
  symbol: E_g
  unit: MPa
  valid: 1 <= value <= 3e5
  ask: What is the gasket's modulus in compression?
shank_compliance: {label: compliance of the shank, symbol: λ_c, unit: um/kN, valid: value > 0}
thread_compliance: {label: compliance of the engaged thread, symbol: λ_t, unit: um/kN, valid: value > 0}
head_compliance: {label: compliance of the head, symbol: λ_h, unit: um/kN, valid: value > 0}
end_compliance: {label: compliance of the two ends of the bolt, symbol: λ_e, unit: um/kN, valid: value > 0}
seat_cone_compliance: {label: compliance of the cone tips, symbol: λ_kb, unit: um/kN, valid: value >= 0}
seat_contact_compliance:
  label: compliance of the contacts under head and nut
  symbol: λ_sb
  unit: um/kN
  valid: value >= 0
extra_compliance: {label: compliance of washers and bending feet, symbol: λ_w, unit: um/kN, valid: 0 <= value <= 1e5}
face_cone_compliance: {label: compliance of the clamped cones, symbol: λ_kp, unit: um/kN, valid: value > 0}
face_contact_compliance:
  label: compliance of the contact between the parts
  symbol: λ_sp
  unit: um/kN
  valid: value >= 0
gasket_compliance: {label: compliance of the gasket, symbol: λ_g, unit: um/kN, valid: 0 <= value <= 1e6}
bolt_compliance: {label: compliance of the bolt system, symbol: λ_b, unit: um/kN, valid: value > 0}
part_compliance: {label: compliance of the clamped system, symbol: λ_p, unit: um/kN, valid: value > 0}
load_share:
  label: share of the external load that the bolt takes
  symbol: χ
  aliases: [ε]
  valid: 0 <= value <= 1
  estimate: true
  ask: What share of the external load does the bolt take? A soft gasket raises it far above 0.3.

embedded_length: {label: length of the anchor cast into the base, symbol: L_a, unit: mm, valid: 10 <= value <= 1e4}
anchor_length: {label: length of the anchor that stretches, symbol: l_b, unit: mm, valid: value > 0}
base_stiffness: {label: stiffness of the base, symbol: K, unit: N/mm^3, valid: 0.01 <= value <= 1e4}
allowable_base_pressure:
  label: allowable pressure on the base
  symbol: "[σ]_base"
  unit: MPa
  valid: 0.01 <= value <= 100
lift_stiffness: {label: stiffness of base and bolts against lifting, symbol: A*, unit: N/mm}
tilt_stiffness_AXIS:
  each: {AXIS: [x, y]}
  label: stiffness of base and bolts against tilting about AXIS
  symbol: J_AXIS*
  unit: N*mm/rad
plate_lift: {label: lift of the centre of the plate, symbol: w_0, unit: mm}
plate_tilt_AXIS: {each: {AXIS: [x, y]}, label: tilt of the plate about AXIS, symbol: φ_AXIS, unit: rad}
base_pressure: {label: greatest pressure on the base, symbol: σ_base, unit: MPa}

joint_faces:
  label: number of faces that slip or shear
  symbol: m
  aliases: [i]
  type: integer
  valid: 1 <= value <= 20
  tolerance: 0
  ask: How many joint faces does each bolt cross?
face_state:
  label: state of the joint face
  options: [machined, mill_scale, sand_blasted, flame_cleaned, aluminium_paint, black_paint, red_lead]
friction:
  label: friction on the joint face
  symbol: f
  valid: 0.01 <= value <= 1
  ask: What is the coefficient of friction between the parts?
sealing_pressure:
  label: pressure that the seal needs
  symbol: σ_c
  unit: MPa
  valid: 0 < value <= 1000
  optional: true
peak_pull: {label: greatest pull on the worst bolt in service, symbol: F_max, unit: N}
peak_shear: {label: greatest shear at the worst bolt in service, symbol: F_qmax, unit: N}
separating_load: {label: share of the separating force at each bolt, symbol: F_z/n, unit: N}
opening_preload: {label: preload at which the joint just opens, symbol: F_0min, unit: N}
cold_opening_preload: {label: preload at which the joint just opens at 20 °C, symbol: F_0c, unit: N}
preload_for_tightness: {label: preload that keeps the joint tight, symbol: F_0t, unit: N}
preload_for_closure: {label: preload that keeps the edge closed, symbol: F_0e, unit: N}
preload_for_slip: {label: preload that prevents slip, symbol: F_0s, unit: N}
preload_for_sealing: {label: preload that seats the seal, symbol: F_0g, unit: N}
face_clamp: {label: clamping force that the face needs in service, symbol: F_f, unit: N}
face_preload: {label: preload that the face needs at assembly, symbol: F_0f, unit: N}
preload:
  label: preload
  symbol: F_0
  unit: N
  valid: 0 <= value <= 1e9
  ask: To what force is each bolt tightened? Or give sealing_pressure and face_area.
kept_preload: {label: least preload in service, symbol: F_0k, unit: N}
preload_stress: {label: stress of the preload in the thread, symbol: σ_0, unit: MPa}
opening_margin: {label: margin against opening, symbol: n_o}
slip_margin: {label: margin against slip, symbol: n_f}
residual_clamp: {label: clamping force left under load, symbol: F_r, unit: N}

hot_grade: {label: grade whose hot strength is used, listed_in: [bolt_hot_strength, material]}
hottest_service: {label: highest temperature for the grade, symbol: t_max, unit: degC}
brittle_temperature: {label: temperature at which the grade turns brittle, symbol: t_br, unit: degC}
STATE_table_yield:
  each: {STATE: [cold, hot]}
  label: tabulated yield strength when STATE
  symbol: σ_T,STATE
  unit: MPa
STATE_table_ultimate:
  each: {STATE: [cold, hot]}
  label: tabulated ultimate strength when STATE
  symbol: σ_B,STATE
  unit: MPa
service_yield: {label: yield strength in service, symbol: σ_Tt, unit: MPa, valid: value > 0, tolerance: 0.05}
service_ultimate: {label: ultimate strength in service, symbol: σ_Bt, unit: MPa, valid: value > 0, tolerance: 0.05}
modulus_share: {label: share of the modulus kept in service, symbol: E_t/E, valid: 0 < value <= 1.2, tolerance: 0.05}
bolt_expansion:
  label: thermal expansion of the bolt
  symbol: α_b
  unit: 1/degC
  valid: 0 < value <= 3e-4
  tolerance: 0.1
part_expansion:
  label: thermal expansion of the parts
  symbol: α_p
  unit: 1/degC
  valid: 0 < value <= 3e-4
  tolerance: 0.1
part_temperature: {label: temperature of the clamped parts, symbol: t_p, unit: degC, valid: -270 <= value <= 1000}
thermal_stress: {label: thermal stress in the bolt, symbol: σ_t, unit: MPa}
thermal_force: {label: thermal force in the bolt, symbol: F_t, unit: N}
