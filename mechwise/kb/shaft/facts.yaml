torque:
  label: torque
  symbol: T
  unit: N*m
  valid: 0 <= value <= 1e6
  ask: What torque does the shaft carry? Give 0 for an axle.
speed: {label: speed, symbol: n, unit: rpm, valid: 0 < value <= 1e5, ask: "How fast does the shaft turn?"}
service_life:
  label: service life
  symbol: t
  unit: h
  valid: 1 <= value <= 1e6
  ask: How many hours must the bearings last?
load_count:
  label: number of loads
  type: integer
  valid: 1 <= value <= 400
  structural: true
  ask: How many gears, couplings and other loads does the shaft carry?
notch_count:
  label: number of further stress raisers
  type: integer
  valid: 0 <= value <= 100
  structural: true
  optional: true
role:
  label: place of the shaft
  options:
    fast: fast shaft of a reducer
    intermediate: intermediate shaft of a reducer
    slow: slow shaft of a multi-stage reducer
    single_slow: slow shaft of a single-stage reducer
    transmission: long transmission shaft
  ask: Which shaft is it?
demands:
  label: special demands on the shaft
  type: list
  options: [low_weight, part_runs_through, high_speed, no_heat_treatment, hard_surface, piston_machine, bent_axis]
reversing: {label: the load reverses, type: boolean, ask: "Does the drive run both ways under load?"}
motor_shaft_diameter:
  label: diameter of the motor's shaft
  symbol: d_m
  unit: mm
  valid: 5 <= value <= 500
  optional: true
kind: {label: kind of member, options: [shaft, axle]}

steel: {label: shaft steel, listed_in: [shaft_steels, grade], ask: "Which steel?"}
treatment: {label: heat treatment of the shaft, listed_in: [shaft_steels, treatment]}
steel_kind: {label: kind of steel, options: [carbon, alloy]}
ultimate_strength: {label: ultimate strength, symbol: σ_B, unit: MPa, valid: 200 <= value <= 2000, tolerance: 0.1}
yield_strength: {label: yield strength, symbol: σ_T, unit: MPa, valid: 100 <= value <= 2000, tolerance: 0.1}
bending_endurance: {label: endurance limit in bending, symbol: σ_-1, unit: MPa, valid: value > 0}
torsion_endurance: {label: endurance limit in torsion, symbol: τ_-1, unit: MPa, valid: value > 0}
bending_sensitivity: {label: sensitivity to mean normal stress, symbol: ψ_σ, valid: 0 <= value <= 0.5}
torsion_sensitivity: {label: sensitivity to mean shear stress, symbol: ψ_τ, valid: 0 <= value <= 0.5}
allowable_bending_stress: {label: allowable bending stress, symbol: "[σ]", unit: MPa, valid: value > 0}
allowable_end_stress: {label: allowable shear stress at the end, symbol: "[τ_-1]", unit: MPa, valid: value > 0}
finish: {label: finish of the seats, listed_in: [shaft_finishes, finish]}
roughness: {label: roughness of the seats, symbol: Rz, unit: um, valid: value > 0}
finish_factor: {label: finish factor, symbol: ε_n, valid: 0.3 <= value <= 3, tolerance: 0.06}

allowable_shear_stress: {label: reduced allowable shear stress, symbol: "[τ]", unit: MPa, valid: 5 <= value <= 200}
bore_ratio: {label: bore over outside diameter, symbol: β, valid: 0 <= value <= 0.95}
torsion_diameter: {label: diameter by torsion alone, symbol: d', unit: mm, estimate: true}
first_diameter: {label: first diameter, symbol: d_0, unit: mm, valid: 5 <= value <= 1000}
least_end_diameter: {label: least diameter of the end, symbol: d_endmin, unit: mm}
coupling_bore:
  label: smallest standard bore of the coupling
  symbol: d_cmin
  unit: mm
  valid: 5 <= value <= 1000
  optional: true
end_torsion_diameter: {label: diameter that the end needs in torsion, symbol: d'_end, unit: mm}
end_diameter: {label: diameter of the end, symbol: d_end, unit: mm, valid: 5 <= value <= 1000}
journal_diameter: {label: journal diameter, symbol: d_j, unit: mm, valid: 5 <= value <= 1000}
seat_diameter: {label: diameter of the gear seats, symbol: d_s, unit: mm, valid: 5 <= value <= 1000}
collar_diameter: {label: collar diameter, symbol: d_c, unit: mm, valid: 5 <= value <= 1000}
collar_length: {label: collar length, symbol: l_col, unit: mm, valid: 0 < value <= 500}
collar_room: {label: room for a collar beside the cutter's run-out, symbol: l_free, unit: mm}
cutter_reaches_collar: {label: the cutter reaches the collar, type: boolean}
first_chamfer: {label: chamfer of a light bearing on the journal, symbol: r_b, unit: mm}
first_shoulder_height: {label: height of the shoulder for a light bearing, symbol: h_sh, unit: mm}
bearings_are_chosen: {label: the task tells enough to choose the bearings, type: boolean}
journal_width: {label: width that a journal is made for, symbol: B_j, unit: mm}
journal_length: {label: length of a journal, symbol: l_j, unit: mm}
greatest_fillet_radius: {label: greatest fillet that the bearings clear, symbol: r_max, unit: mm}
fillet_radius: {label: fillet radius, symbol: r, unit: mm, valid: 0 < value <= 50}

catalogue_width: {label: width of the provisional bearing in the catalogue, symbol: B_0, unit: mm}
bearing_width: {label: provisional bearing width, symbol: B, unit: mm, valid: 0 < value <= 500}
gear_gap: {label: gap between gears, symbol: c_1, unit: mm, valid: 0 <= value <= 500}
bearing_gap: {label: gap from a gear to a bearing, symbol: c_2, unit: mm, valid: 0 <= value <= 500}
end_gap: {label: gap from a bearing to a hub outside, symbol: c_3, unit: mm, valid: 0 <= value <= 500}
inner_width: {label: width that the gears take up, symbol: W, unit: mm, valid: value >= 0}
span:
  label: span
  symbol: L
  unit: mm
  valid: 0 < value <= 1e5
  ask: How far apart are the middles of the two bearings?
stiffness_diameter: {label: diameter for stiffness, symbol: d, unit: mm, valid: 5 <= value <= 1000}
elastic_modulus: {label: modulus of elasticity, symbol: E, unit: MPa, valid: 1e4 <= value <= 1e6}
shear_modulus: {label: shear modulus, symbol: G, unit: MPa, valid: 1e4 <= value <= 1e6}
inertia: {label: second moment of area, symbol: J, unit: mm^4}
max_deflection: {label: greatest deflection between the bearings, symbol: y_max, unit: mm}
span_deflection_share: {label: allowed deflection over span, symbol: "[f]/L", valid: value > 0}
gear_deflection_share: {label: allowed deflection over module, symbol: "[f]/m", valid: value > 0}
worm_deflection_share: {label: allowed deflection of a worm over its module, symbol: "[f]/m", valid: value > 0}
twist: {label: twist, symbol: φ, unit: deg/m}
twisted_length: {label: twisted length, symbol: l_T, unit: mm, valid: value >= 0}
twist_angle: {label: whole angle of twist, symbol: φ_Σ, unit: deg}
allowable_twist_angle: {label: allowable angle of twist, symbol: "[φ_Σ]", unit: deg}
allowable_twist: {label: allowable twist, symbol: "[φ]", unit: deg/m, valid: value > 0}
whirling_weight: {label: weight of the heaviest gear, symbol: G_w, unit: N, valid: value > 0}
stiffness: {label: stiffness at mid-span, symbol: K, unit: N/mm}
critical_speed: {label: critical speed, symbol: n_cr, unit: rpm}
