section.position:
  label: distance from support 1
  symbol: x
  unit: mm
  valid: -1e5 <= value <= 1e5
  ask: How far from support 1 is this stress raiser?
section.diameter:
  label: diameter
  symbol: d
  unit: mm
  valid: 3 <= value <= 1000
  ask: What is the shaft's diameter there?
section.raiser:
  label: stress raiser
  options:
    fillet: fillet
    groove: ring groove
    cross_hole: cross hole
    keyway: keyway
    splines: splines
    teeth: teeth cut in the shaft
    press_fit: press fit
    keyed_press_fit: press fit with a keyway
    thread: thread
  ask: What raises the stress there?
section.keyway_width: {label: width of the keyway, symbol: b, unit: mm, valid: value > 0}
section.keyway_depth: {label: depth of the keyway, symbol: t_1, unit: mm, valid: value > 0}
section.radius_ratio: {label: radius of the notch over the diameter, symbol: r/d, valid: value > 0}
section.bending_moment: {label: bending moment, symbol: M, unit: N*m, valid: value >= 0}
section.torque: {label: torque, symbol: T, unit: N*m, valid: value >= 0}
section.equivalent_moment: {label: equivalent moment, symbol: M_p, unit: N*m}
section.required_diameter: {label: diameter needed, symbol: d_req, unit: mm}
section.section_modulus: {label: section modulus, symbol: W, unit: mm^3, valid: value > 0, tolerance: 0.02}
section.polar_modulus: {label: polar section modulus, symbol: W_p, unit: mm^3, valid: value > 0, tolerance: 0.02}
section.bending_amplitude: {label: amplitude of the bending stress, symbol: σ_a, unit: MPa}
section.mean_stress: {label: mean normal stress, symbol: σ_m, unit: MPa}
section.shear_stress: {label: shear stress, symbol: τ, unit: MPa}
section.shear_amplitude: {label: amplitude of the shear stress, symbol: τ_a, unit: MPa}
section.mean_shear_stress: {label: mean shear stress, symbol: τ_m, unit: MPa}
section.LOADING_concentration:
  each: &loadings {LOADING: [bending, torsion], GREEK: [σ, τ]}
  label: stress concentration factor in LOADING
  symbol: K_GREEK
  valid: 1 <= value <= 6
  tolerance: 0.08
section.LOADING_mild: {each: *loadings, label: concentration factor in LOADING at 700 MPa, symbol: K_GREEK700}
section.LOADING_strong: {each: *loadings, label: concentration factor in LOADING at 1000 MPa, symbol: K_GREEK1000}
section.size_factor: {label: size factor, symbol: ε_m, valid: 0.3 <= value <= 1, tolerance: 0.18}
section.LOADING_safety: {each: *loadings, label: fatigue safety factor in LOADING, symbol: s_GREEK}
section.fatigue_safety: {label: fatigue safety factor, symbol: s}
section.peak_stress: {label: equivalent stress at the peak load, symbol: σ_eq, unit: MPa}

torque_weight: {label: weight of the torque beside bending, symbol: α_T, valid: 0.3 <= value <= 1}
keyway_allowance: {label: allowance for a keyway, symbol: k_key, valid: 1 <= value <= 1.3}
required_fatigue_safety: {label: least fatigue safety factor, symbol: "[s]", valid: 1 <= value <= 10}
fatigue_safety: {label: lowest fatigue safety factor, symbol: s_min}
peak_factor: {label: peak load over rated load, symbol: K_p, valid: 1 <= value <= 10}
required_overload_safety: {label: least safety factor against yield, symbol: "[s_T]", valid: 1 <= value <= 10}
overload_safety: {label: safety factor against yield, symbol: s_T}
