load_case:
  label: load on the bar
  options: {tension: tension, bending: bending, tension_and_bending: tension with bending}
  ask: How is the bar loaded? For a twisted bar use the topic torsion_sizing.
force: {label: tensile force, symbol: F, unit: N, valid: 0 < value <= 1e9, ask: "What force pulls on the bar?"}
bending_moment:
  label: bending moment
  symbol: M
  unit: N*m
  valid: 0 < value <= 1e8
  ask: What is the greatest bending moment?
load_character:
  label: character of the load
  options: [steady, cyclic]
  ask: Is the load steady, or does it change in size or direction?
demands:
  label: special conditions of service
  type: list
  options:
    notched: a groove, fillet or keyway
    rolling_contact: cyclic contact on its surface
    rubbing: a rubbing surface
    dirt: dust or moisture
    running_clearance: a fit with a set clearance
    speed_range: a range of running speeds
    stiffness: deformation that would spoil its work
    aircraft: aircraft service
material: {label: kind of material, options: [structural_steel, aluminium_alloy, titanium_alloy, heat_resistant_steel]}
temperature: {label: working temperature, symbol: t, unit: degC, valid: -273 <= value <= 2000, optional: true}
thermal_stress: {label: thermal stress, symbol: σ_T, unit: MPa, valid: 0 <= value <= 3000, optional: true}
ultimate_strength: {label: ultimate strength, symbol: σ_B, unit: MPa, valid: 1 <= value <= 4000, optional: true}
endurance_limit: {label: endurance limit, symbol: σ_-1, unit: MPa, valid: 1 <= value <= 2000, optional: true}
length: {label: length, symbol: l, unit: mm, valid: 0 < value <= 1e6, optional: true}
allowable_elongation: {label: allowable elongation, symbol: "[Δl]", unit: mm, valid: 0 < value <= 1e4, optional: true}
elastic_modulus:
  label: modulus of elasticity
  symbol: E
  unit: MPa
  valid: 100 <= value <= 1e6
  ask: What is the material's modulus of elasticity?

calculation: {label: kind of calculation, options: {design: "design, then check", check: check}}
criterion: {label: criterion of strength, options: [static_strength, fatigue]}
safety_factor: {label: safety factor, symbol: s, valid: 1 <= value <= 20}
notch_factor: {label: stress concentration factor, symbol: K_σ, valid: 1 <= value <= 6}
allowable_stress:
  label: allowable stress
  symbol: "[σ]"
  unit: MPa
  valid: 0.1 <= value <= 3000
  ask: What stress may the bar carry? Or give its ultimate_strength for a steady load, or endurance_limit for a cyclic
    one.
available_stress: {label: stress left for the load, symbol: "[σ]_F", unit: MPa}
diameter_for_tension: {label: diameter that the force needs, symbol: d_F, unit: mm}
diameter_for_bending: {label: diameter that the moment needs, symbol: d_M, unit: mm}
required_diameter: {label: diameter needed, symbol: d_req, unit: mm}
diameter: {label: diameter, symbol: d, unit: mm, valid: 0.1 <= value <= 1e4, tolerance: 0}
area: {label: area of the section, symbol: S, unit: mm^2, valid: value > 0}
section_modulus: {label: section modulus, symbol: W, unit: mm^3, valid: value > 0, tolerance: 0.02}
tensile_stress: {label: tensile stress, symbol: σ_t, unit: MPa}
bending_stress: {label: bending stress, symbol: σ_b, unit: MPa, tolerance: 0.02}
stress: {label: greatest stress from the load, symbol: σ, unit: MPa, tolerance: 0.02}
elongation: {label: elongation, symbol: Δl, unit: mm}
creep_temperature: {label: temperature at which the material begins to weaken, symbol: t_1, unit: degC}
limit_temperature: {label: temperature limit of the material, symbol: t_2, unit: degC}
