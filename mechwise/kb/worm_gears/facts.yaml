ratio: {label: ratio, symbol: u, aliases: [i], valid: 1 <= value <= 1000, ask: "What ratio must the pair give?"}
worm_speed: {label: worm speed, symbol: n_1, unit: rpm, valid: 0 < value <= 30000, ask: "How fast does the worm turn?"}
wheel_speed: {label: wheel speed, symbol: n_2, unit: rpm, valid: 0 < value <= 30000}
worm_torque: {label: worm torque, symbol: T_1, unit: N*m, valid: 0 < value <= 1e5, ask: "What torque drives the worm?"}
worm_power: {label: power at the worm, symbol: P_1, aliases: [N_1], unit: kW, valid: 0 < value <= 1e4, optional: true}
available_power:
  label: power that the motor can give the worm
  symbol: P_max
  unit: kW
  valid: 0 < value <= 1e4
  optional: true
efficiency: {label: first guess of the efficiency, symbol: "η'", valid: 0 < value <= 1}
# A drive needs the efficiency before it knows the ratio, so it makes the first guess itself.
estimated_by_the_drive:
  label: the efficiency is estimated with the whole drive
  type: boolean
  structural: true
  optional: true
first_wheel_torque:
  label: first guess of the wheel torque
  symbol: T'_2
  unit: N*m
  valid: 0 < value <= 1e7
  estimate: true
wheel_torque: {label: wheel torque, symbol: T_2, unit: N*m, valid: 0 < value <= 1e7}
service_life:
  label: service life
  symbol: t
  unit: h
  valid: 1 <= value <= 1e6
  ask: How many hours must the pair last?
reversing: {label: the load reverses, type: boolean, ask: "Does the drive run both ways under load?"}
worm_demands:
  label: special demands on the worm pair
  type: list
  options: [self_locking, low_cost, small_size, quiet_running, scuffing_resistance, continuous_duty]
fourth_power_share:
  label: share of cycles that count for the flanks of a bronze rim
  symbol: μ_4
  valid: 0 < value <= 1
mean_torque_share: {label: mean torque as a share of the greatest, symbol: ψ, valid: 0 < value <= 1}

starts: {label: starts of the worm, symbol: z_1, type: integer, valid: 1 <= value <= 4}
wheel_teeth: {label: wheel teeth, symbol: z_2, type: integer, valid: 6 <= value <= 1000}
actual_ratio: {label: actual ratio, symbol: "u*", valid: value > 0}
ratio_error: {label: error of the ratio, symbol: Δu, unit: "%", within: 0.1}

first_sliding_speed:
  label: first guess of the sliding speed
  symbol: v'_s
  unit: m/s
  valid: value > 0
  estimate: true
rim_group:
  label: kind of rim material
  options:
    high_tin_bronze: high-tin bronze (group 1a)
    medium_tin_bronze: medium-tin bronze (group 1b)
    tin_free_bronze: tin-free bronze (group 2)
    grey_iron: grey iron (group 3)
  ask: What kind of material for the wheel's rim?
rim_has_tin: {label: the rim is of tin bronze, type: boolean}
rim_material: {label: rim material, listed_in: [worm_rim_materials, grade]}
rim_ultimate_strength: {label: ultimate strength of the rim, symbol: σ_B, unit: MPa, valid: 100 <= value <= 1000}
rim_yield_strength: {label: yield strength of the rim, symbol: σ_T, unit: MPa, valid: 50 <= value <= 800}
rim_bending_strength: {label: bending strength of the iron, symbol: σ_Bb, unit: MPa, valid: 100 <= value <= 800}
worm_treatment:
  label: finish of the worm
  options: {improved: improved and unground, hardened: "hardened, ground and polished"}
  ask: Is the worm only improved, or hardened and ground?
worm_steel: {label: worm steel, options: ['45', '50', '55', 15Х, 20Х, 40Х, 40ХН, 18ХГТ, 40ХНМА]}
strength_share: {label: share of the bronze's strength that its flanks bear, symbol: k_H, valid: 0.5 <= value <= 1}
base_contact_stress: {label: basic allowable contact stress, symbol: "[σ]_H0", unit: MPa, valid: 50 <= value <= 600}
speed_penalty: {label: allowable stress lost for each m/s of sliding, symbol: k_v, unit: MPa*s/m}
contact_cycles: {label: equivalent cycles of contact, symbol: N_HE, valid: value > 0}
contact_life_factor: {label: life factor for contact, symbol: K_HL, valid: 0 < value <= 3}
first_wear_factor:
  label: wear factor at the guessed sliding speed
  symbol: C'_v
  valid: 0.5 <= value <= 1.5
  tolerance: 0.05
wear_factor: {label: wear factor, symbol: C_v, valid: 0.5 <= value <= 1.5, tolerance: 0.05}
first_allowable_contact_stress:
  label: allowable contact stress at the guessed sliding speed
  symbol: "[σ]'_H"
  unit: MPa
  valid: 20 <= value <= 800
allowable_contact_stress: {label: allowable contact stress, symbol: "[σ]_H", unit: MPa, valid: 20 <= value <= 800}
bending_limit: {label: bending endurance limit of the rim, symbol: σ_F0, unit: MPa, valid: value > 0}
bending_safety: {label: safety factor for bending, symbol: S_F, valid: 1 <= value <= 5}
bending_cycles: {label: equivalent cycles of bending, symbol: N_FE, valid: value > 0}
bending_life_factor: {label: life factor for bending, symbol: K_FL, valid: 0 < value <= 3}
reversal_factor: {label: factor for reversing load, symbol: K_FC, valid: 0.5 <= value <= 1}
wheel_allowable_bending_stress:
  label: wheel allowable bending stress
  symbol: "[σ]_F"
  unit: MPa
  valid: 5 <= value <= 500

first_load_factor: {label: first guess of the load factor, symbol: "K'_H", valid: 1 <= value <= 3}
relative_diameter: {label: diameter factor over wheel teeth, symbol: q/z_2, valid: 0.1 <= value <= 0.8}
reduced_modulus: {label: reduced modulus of elasticity, symbol: E, unit: MPa, valid: 5e4 <= value <= 2.2e5}
required_center_distance: {label: centre distance needed, symbol: "a'", unit: mm, valid: value > 0, estimate: true}
target_distance: {label: centre distance to aim at, symbol: a_0, unit: mm, valid: value > 0}
required_module: {label: module needed, symbol: "m'", unit: mm, valid: value > 0, estimate: true, tolerance: 0.07}
module: {label: axial module, symbol: m, unit: mm, valid: 0.5 <= value <= 50, tolerance: 0.001, ask: "Which module?"}
diameter_factor: {label: diameter factor of the worm, symbol: q, valid: 5 <= value <= 30, tolerance: 0.001}
meshing_distance: {label: distance at which the pair meshes, symbol: "a*", unit: mm, tolerance: 0.002}
center_distance:
  label: centre distance
  symbol: a_w
  aliases: [a]
  unit: mm
  valid: 10 <= value <= 3000
  tolerance: 0.002
MEMBER_diameter:
  each: &members {MEMBER: [worm, wheel], INDEX: [1, 2]}
  label: MEMBER pitch diameter
  symbol: d_INDEX
  unit: mm
  valid: value > 0
  tolerance: 0.002
MEMBER_tip_diameter: {each: *members, label: MEMBER tip diameter, symbol: d_aINDEX, unit: mm, tolerance: 0.002}
MEMBER_root_diameter: {each: *members, label: MEMBER root diameter, symbol: d_fINDEX, unit: mm, tolerance: 0.002}
least_worm_root_diameter:
  label: least root diameter that the worm's shaft allows
  symbol: d_f1min
  unit: mm
  valid: 0 < value <= 500
  optional: true
lead_angle: {label: lead angle, symbol: γ, unit: deg, valid: 0 < value < 45}
pitch: {label: axial pitch, symbol: p, unit: mm}
lead: {label: lead of the thread, symbol: p_z, unit: mm}
least_worm_length: {label: least threaded length, symbol: b_1min, unit: mm}
worm_length: {label: threaded length of the worm, symbol: b_1, unit: mm, valid: 5 <= value <= 2000}
rim_allowance: {label: modules by which the rim's edges stand out, symbol: k_M}
wheel_outside_diameter: {label: wheel outside diameter, symbol: d_aM2, unit: mm}
width_share: {label: greatest face width over the worm's tip diameter, symbol: ψ_b}
greatest_face_width: {label: greatest face width, symbol: b_2max, unit: mm}
face_width: {label: wheel face width, symbol: b_2, unit: mm, valid: 2 <= value <= 1000}

pitch_line_speed: {label: pitch-line speed of the worm, symbol: v_1, unit: m/s, valid: value > 0}
wheel_pitch_line_speed: {label: pitch-line speed of the wheel, symbol: v_2, unit: m/s, valid: value > 0}
sliding_speed: {label: sliding speed, symbol: v_s, unit: m/s, valid: value > 0}
accuracy_grade: {label: accuracy grade, type: integer, valid: 6 <= value <= 9}
grade_speed_limit: {label: greatest sliding speed for the grade, symbol: v_max, unit: m/s}
least_friction_angle: {label: least friction angle at this speed, symbol: "ρ'_min", unit: deg, tolerance: 0.1}
greatest_friction_angle: {label: greatest friction angle at this speed, symbol: "ρ'_max", unit: deg, tolerance: 0.1}
friction_angle: {label: friction angle, symbol: "ρ'", aliases: [φ], unit: deg, valid: 0 < value <= 15}
resting_friction_angle: {label: friction angle at rest, symbol: "ρ'_0", unit: deg, valid: 0 < value <= 15}
true_efficiency: {label: true efficiency of the mesh, symbol: η, valid: 0 < value < 1}
reverse_efficiency: {label: efficiency with the wheel driving, symbol: η_r}
drawn_power: {label: power that the worm draws, symbol: "P*_1", unit: kW}
self_locking: {label: the running pair locks itself, type: boolean}
holds_at_rest: {label: the standing pair holds its load, type: boolean}

deformation_factor: {label: deformation factor of the worm, symbol: Q, aliases: [θ], valid: value > 0, tolerance: 0.08}
contact_face_factor: {label: face load factor, symbol: K_Hβ, valid: 1 <= value <= 3}
contact_dynamic_factor: {label: dynamic factor, symbol: K_Hv, valid: 1 <= value <= 3, tolerance: 0.05}
contact_load_factor: {label: load factor, symbol: K_H, valid: 1 <= value <= 6}
contact_ratio: {label: contact ratio in the wheel's mid-plane, symbol: ε_α}
contact_stress: {label: contact stress, symbol: σ_H, unit: MPa, valid: value > 0, tolerance: 0.015}
contact_margin: {label: underload of the flanks, symbol: δ, unit: "%", within: 1}
wheel_equivalent_teeth: {label: wheel equivalent teeth, symbol: z_v2}
wheel_form_factor: {label: wheel tooth form factor, symbol: Y_F, valid: 1 <= value <= 6, tolerance: 0.03}
wheel_bending_stress: {label: wheel bending stress, symbol: σ_F, unit: MPa}

worm_tangential_force: {label: tangential force on the worm, symbol: F_t1, aliases: [F_a2], unit: N}
wheel_tangential_force: {label: tangential force on the wheel, symbol: F_t2, aliases: [F_a1], unit: N}
radial_force: {label: radial force, symbol: F_r, unit: N}
normal_force: {label: normal force, symbol: F_n, unit: N}
worm_span: {label: span between the worm's bearings, symbol: l_1, unit: mm, valid: 10 <= value <= 5000}
worm_second_moment: {label: second moment of the threaded section, symbol: J, unit: mm^4}
worm_deflection: {label: deflection of the worm, symbol: f, unit: mm}
allowable_deflection: {label: allowable deflection of the worm, symbol: "[f]", unit: mm, valid: 0 < value <= 1}

housing_surface: {label: surface of the housing, options: [ribbed, plain]}
housing_area: {label: cooling area of the housing, symbol: S, unit: m^2, valid: 0 < value <= 100, tolerance: 0.16}
cooling:
  label: cooling
  options:
    natural: still air
    fan: fan on the worm shaft
    water_coil: water coil in the bath
    oil_cooler: oil pumped through a cooler
  ask: How is the reducer cooled?
heat_transfer: {label: heat transfer coefficient, symbol: K_T, unit: W/m^2/degC, valid: 1 <= value <= 300}
air_temperature:
  label: air temperature
  symbol: t_air
  unit: degC
  valid: -50 <= value <= 80
  ask: How warm is the air round the reducer?
heat_made: {label: heat made in the mesh, symbol: Q_1, unit: W}
heat_shed: {label: heat that the housing sheds with the oil at 90 °C, symbol: Q_2, unit: W}
cooler_power: {label: heat that the cooler must take, symbol: Q_c, unit: W, valid: 0 <= value <= 1e7}
oil_temperature: {label: oil temperature, symbol: t_oil, unit: degC}
worm_position: {label: place of the worm, options: {below: below the wheel, above: above the wheel}}
