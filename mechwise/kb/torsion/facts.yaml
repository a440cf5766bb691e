fixed:
  label: ends that are held
  options: {one_end: the left end, both_ends: both ends}
  ask: Is the shaft held at its left end only, by a wall or by its drive, or at both ends?
segment_count:
  label: number of segments
  type: integer
  valid: 1 <= value <= 1000
  structural: true
  ask: How many segments has the shaft? A new one starts wherever a torque acts or the section or material changes.
torques_are_listed: {label: the task lists all the torques, type: boolean}

segment.length: {label: length, symbol: "l{k}", unit: mm, valid: 0 < value <= 1e6, ask: "How long is this segment?"}
segment.diameter:
  label: outside diameter
  symbol: d{k}
  unit: mm
  valid: 0.1 <= value <= 1e4
  ask: What is the outside diameter of this segment?
segment.inner_diameter:
  label: bore
  symbol: d_0{k}
  unit: mm
  valid: 0 <= value <= 1e4
  ask: What is its bore? Give 0 if it is solid.
segment.bore_ratio: {label: ratio of bore to outside diameter, symbol: "c{k}", valid: 0 <= value < 1}
segment.end_torque:
  label: torque applied at the right end
  symbol: T{k}
  unit: N*m
  valid: -1e9 <= value <= 1e9
  ask: What torque acts at the right end of this segment? Count one sense as positive for all of them.
segment.shear_modulus: {label: shear modulus, symbol: "G{k}", unit: MPa, valid: 10 <= value <= 5e5}
segment.allowable_shear_stress:
  label: allowable shear stress
  symbol: "[τ]{k}"
  unit: MPa
  valid: 0.1 <= value <= 2000
segment.radius:
  label: radius of a point of interest
  symbol: ρ{k}
  unit: mm
  valid: 0 <= value <= 5000
  optional: true

segment.end_position: {label: distance of the right end from the left support, symbol: "z{k}", unit: mm}
segment.polar_moment: {label: polar moment of area, symbol: "I_p{k}", unit: mm^4, valid: value > 0}
segment.polar_modulus: {label: polar section modulus, symbol: "W_p{k}", unit: mm^3, valid: value > 0, tolerance: 0.02}
segment.compliance: {label: twist under a unit torque, symbol: "f{k}", unit: rad/kN/m, valid: value > 0}
segment.free_torque: {label: torque with the right end free, symbol: "M_0{k}", unit: N*m}
segment.torque: {label: torque in the segment, symbol: "M{k}", unit: N*m}
segment.shear_stress: {label: shear stress at the surface, symbol: "τ{k}", unit: MPa, tolerance: 0.02}
segment.stress_at_radius: {label: shear stress at the point of interest, symbol: "τ_ρ{k}", unit: MPa}
segment.shear_strain: {label: shear strain at the surface, symbol: "γ{k}"}
segment.utilisation: {label: share of the allowable stress that is used, symbol: "u{k}", tolerance: 0.02}
segment.critical_number: {label: number of this critical segment, type: integer}
segment.twist_rate: {label: twist per length, symbol: "θ{k}", unit: deg/m}
segment.twist: {label: twist of the segment, symbol: "φ{k}", unit: deg}
segment.end_rotation: {label: rotation of the right end, symbol: "ψ{k}", unit: deg}
segment.strain_energy: {label: strain energy, symbol: "U{k}", unit: J}

reaction_ratio: {label: ratio of the right reaction to the left, symbol: k}
left_reaction: {label: torque that the left support resists, symbol: M_A, unit: N*m}
right_reaction: {label: torque that the right support resists, symbol: M_B, unit: N*m}
max_shear_stress: {label: greatest shear stress, symbol: τ_max, unit: MPa, tolerance: 0.02}
utilisation: {label: greatest share of the allowable stress that is used, symbol: u, tolerance: 0.02}
critical_segment: {label: critical segment, type: integer}
max_twist_rate: {label: greatest twist per length, symbol: θ_max, unit: deg/m}
total_twist: {label: twist from end to end, symbol: φ, unit: deg}
max_rotation: {label: greatest rotation of a section, symbol: ψ_max, unit: deg}
strain_energy: {label: strain energy, symbol: U, unit: J}
largest_torque: {label: largest applied torque, symbol: T_max, unit: N*m}
torque_for_strength: {label: largest applied torque that strength allows, symbol: "[T]_τ", unit: N*m, tolerance: 0.02}
torque_for_stiffness: {label: largest applied torque that stiffness allows, symbol: "[T]_θ", unit: N*m}
allowable_torque: {label: allowable torque, symbol: "[T]", unit: N*m, tolerance: 0.02}
