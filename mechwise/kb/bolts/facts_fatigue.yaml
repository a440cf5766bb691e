load_cycles:
  label: number of load cycles in service
  symbol: N
  valid: 1 <= value <= 1e13
  ask: How many blows must the joint bear?
load_ratio: {label: least load of a cycle over the greatest, symbol: r, valid: -1 <= value < 1}
load_frequency:
  label: frequency of the load
  symbol: f_l
  unit: 1/s
  valid: 0 < value <= 1e5
  ask: How many times a second does the load repeat?
is_cyclic: {label: the force in the bolt cycles, type: boolean}
cycling_force: {label: force that the load adds to the bolt, symbol: ΔF_b, unit: N}
stress_amplitude: {label: stress amplitude in the thread, symbol: σ_a, unit: MPa}
shank_amplitude: {label: stress amplitude in the shank, symbol: σ_ac, unit: MPa}
mean_stress: {label: mean stress in the thread, symbol: σ_m, unit: MPa}
shank_mean_stress: {label: mean stress in the shank, symbol: σ_mc, unit: MPa}
stress_rate: {label: greatest rate of stress, symbol: dσ/dt, unit: MPa/s}
tested_grade: {label: tests give the fatigue strength of this grade, type: boolean}
endurance_limit:
  label: endurance limit in reversed tension
  symbol: σ_-1
  unit: MPa
  valid: 20 <= value <= 1500
  estimate: true
notch_sensitivity: {label: notch sensitivity, symbol: q, valid: 0 <= value <= 1}
root_radius_ratio: {label: root radius over the pitch, symbol: R/P, valid: 0.02 <= value <= 0.5}
fillet_ratio: {label: fillet radius under the head over the diameter, symbol: r/d, valid: 0.005 <= value <= 1}
nut_material: {label: material of the nut, options: [same_as_bolt, steel, titanium, aluminium]}
nut_factor: {label: effect of the nut's metal on the notch, symbol: k_n, valid: 0.5 <= value <= 2}
thread_notch:
  label: theoretical stress concentration of the thread
  symbol: α
  valid: value >= 1
  estimate: true
  tolerance: 0.1
head_notch:
  label: theoretical stress concentration under the head
  symbol: α_h
  valid: value >= 1
  estimate: true
  tolerance: 0.1
thread_concentration:
  label: effective stress concentration of the thread
  symbol: K_σ
  valid: value >= 1
  estimate: true
head_concentration:
  label: effective stress concentration under the head
  symbol: K_σh
  valid: value >= 1
  estimate: true
size_factor: {label: size factor, symbol: ε, valid: 0.2 <= value <= 1.5, estimate: true, tolerance: 0.1}
rolling_gain: {label: gain from rolling the thread, symbol: β_t, valid: 1 <= value <= 2}
order_gain: {label: gain from rolling after heat treatment, symbol: β_o, valid: 1 <= value <= 2}
design_gain: {label: gain from the design of the nut, symbol: β_d, valid: 1 <= value <= 2}
tested_amplitude: {label: limit amplitude found in tests, symbol: σ_aL0, unit: MPa, valid: value > 0}
limit_amplitude:
  label: limit amplitude of the thread
  symbol: σ_aL
  unit: MPa
  valid: 1 <= value <= 1000
  estimate: true
head_limit_amplitude:
  label: limit amplitude under the head
  symbol: σ_aLh
  unit: MPa
  valid: 1 <= value <= 1000
  estimate: true
low_cycle_amplitude: {label: limit amplitude for a limited life, symbol: σ_aN, unit: MPa, valid: 1 <= value <= 2000}
amplitude_safety: {label: safety of the thread against fatigue, symbol: n_a}
head_amplitude_safety: {label: safety of the head against fatigue, symbol: n_ah}
low_cycle_safety: {label: safety against low-cycle fatigue, symbol: n_aN}
cycles_to_failure: {label: cycles to failure found in tests, symbol: N_f, valid: value >= 1, optional: true}
life_safety: {label: safety in cycles, symbol: n_N}
regime.cycles:
  label: cycles applied
  symbol: N{k}
  valid: 0 <= value <= 1e13
  ask: How many cycles does this regime last?
regime.allowed_cycles:
  label: cycles allowed
  symbol: "[N]{k}"
  valid: 1 <= value <= 1e15
  ask: How many cycles are allowed at this load, with the safety factor included?
damage: {label: damage sum, symbol: D_Σ}

dynamic_load:
  label: kind of dynamic load
  options: {vibration: harmonic force, impact: blows}
  ask: Is the load a vibration or an impact?
attached_mass:
  label: mass of the attached part
  symbol: m_p
  unit: kg
  valid: 0.001 <= value <= 1e7
  ask: What is the mass of the part that the bolts hold?
inertia_AXIS:
  each: {AXIS: [x, y, z]}
  label: moment of inertia of the part about AXIS
  symbol: I_AXIS
  unit: kg*m^2
  valid: value > 0
  ask: What is the moment of inertia of the part about AXIS, through the centre of the joint?
striker_mass:
  label: mass of the striker
  symbol: m_s
  unit: kg
  valid: 0.0001 <= value <= 1e7
  ask: What mass strikes the part?
impact_speed:
  label: speed of the blow
  symbol: v
  unit: m/s
  valid: 0 < value <= 500
  ask: At what speed does it strike?
restitution: {label: coefficient of restitution, symbol: e, valid: 0 <= value <= 1}
damping: {label: share of the energy lost in a cycle, symbol: Ψ, valid: 0 <= value <= 2}
joint_compliance: {label: compliance of one bolt with its clamped metal, symbol: λ_z, unit: um/kN, valid: value > 0}
deforming_length:
  label: length of the part that deforms along the shear
  symbol: L_d
  unit: mm
  valid: 1 <= value <= 1e5
  ask: Over what length does the part stretch under the shear?
deforming_area:
  label: section of the part that deforms
  symbol: A_d
  unit: mm^2
  valid: value > 0
  ask: What is the section of the part across the shear?
slide_compliance: {label: compliance of the part along the shear, symbol: Λ, unit: um/kN, valid: value > 0}
normal_stiffness: {label: stiffness of the joint across its face, symbol: k_z, unit: N/mm, valid: value > 0}
slide_stiffness: {label: stiffness of the joint in its plane, symbol: k_y, unit: N/mm, valid: value > 0}
turning_stiffness_AXIS:
  each: {AXIS: [x, y]}
  label: stiffness of the joint about AXIS
  symbol: k_φAXIS
  unit: N*m/rad
  valid: value > 0
turning_stiffness_z:
  label: stiffness of the joint about z
  symbol: k_φz
  unit: N*m/rad
  valid: value > 0
  ask: What torque would twist the clamped part by one radian about the normal to the face?
MODE_frequency:
  each:
    MODE: [normal, slide, tilt_x, tilt_y, twist]
    WHAT: [lifting, sliding, tilting about x, tilting about y, twisting]
    MARK: [z, y, φx, φy, φz]
  label: natural frequency of WHAT
  symbol: f_MARK
  unit: 1/s
MODE_gain:
  each:
    MODE: [normal, slide, tilt_x, tilt_y, twist]
    WHAT: [lifting, sliding, tilting about x, tilting about y, twisting]
    MARK: [z, y, φx, φy, φz]
  label: dynamic gain of WHAT
  symbol: K_MARK
rebound_speed: {label: speed of the part after the blow, symbol: v_1, unit: m/s}
impact_travel: {label: greatest displacement after the blow, symbol: u, unit: mm}
impact_force: {label: force of the blow at each bolt, symbol: F_u, unit: N}
central_pull: {label: share of the central force at each bolt, symbol: F_zn, unit: N}
peak_stress: {label: greatest tension in the thread, symbol: σ_max, unit: MPa}
impact_safety: {label: safety against yield under the dynamic load, symbol: n_Td}
