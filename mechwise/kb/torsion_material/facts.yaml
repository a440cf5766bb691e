material: {label: material, options: [steel, cast_iron, aluminium, wood], ask: "What is the shaft made of?"}
demands:
  label: special demands on the shaft
  type: list
  options:
    bending_or_tension: bending or tension as well
    non_circular: a section that is not round, or is slit
    low_mass: low mass
shear_modulus: {label: shear modulus, symbol: G, unit: MPa, valid: 10 <= value <= 5e5, tolerance: 0.03}
allowable_tensile_stress:
  label: allowable tensile stress
  symbol: "[σ_t]"
  unit: MPa
  valid: 0.1 <= value <= 3000
  optional: true
shear_factor: {label: allowable shear as a share of allowable tension, symbol: k_τ, valid: 0.05 <= value <= 1.5}
allowable_shear_stress:
  label: allowable shear stress
  symbol: "[τ]"
  unit: MPa
  valid: 0.1 <= value <= 2000
  ask: What shear stress may the material carry?
allowable_twist: {label: allowable twist per length, symbol: "[θ]", unit: deg/m, valid: 0.001 <= value <= 360}
fracture:
  label: fracture to expect
  options: {flat: flat across the axis, helical: along a 45° helix, lengthwise: splits along the grain}
