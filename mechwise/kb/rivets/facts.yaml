force:
  label: force on the seam
  symbol: F_Σ
  unit: N
  valid: 0 < value <= 1e9
  ask: What force does the whole seam carry?
thickness:
  label: thickness of the thinner plate
  symbol: δ
  unit: mm
  valid: 0.2 <= value <= 100
  ask: How thick is the thinner plate?
width: {label: width of the plate, symbol: b, unit: mm, valid: 1 <= value <= 1e5, optional: true}
material:
  label: material of the plates
  options: [steel, copper, brass, aluminium]
  ask: What are the plates made of?
service:
  label: what the seam is part of
  options: {structure: a structure, pressure_vessel: a boiler or pressure vessel, tank: a tank at low pressure}
  ask: What is the seam part of?
demands:
  label: special demands on the joint
  type: list
  options: [flush_surface, one_side_access, light_load, plastic_part, soft_material, plates_in_line, high_efficiency,
            extra_tightness]

seam_class: {label: class of the seam, options: [strong, strong_and_tight, tight]}
rivet_kind: {label: kind of rivet, options: [solid, tubular, blind, eyelet], ask: "Which kind of rivet?"}
head: {label: head, options: [round, flat, truncated_cone, half_countersunk, countersunk]}
rivet_material: {label: material of the rivets, options: [steel, copper, brass, aluminium]}
closing: {label: closing of the rivets, options: [cold, hot]}
joint:
  label: form of the joint
  options: {lap: lap, one_cover: butt with one cover plate, two_covers: butt with two cover plates}
  ask: Are the plates lapped, or butted under cover plates?
shear_planes: {label: number of shear planes, symbol: n, type: integer, valid: 1 <= value <= 2}
rows: {label: number of rows, symbol: i, type: integer, valid: 1 <= value <= 6}
rivet_diameter: {label: diameter of the closed rivet, symbol: d, unit: mm, valid: 0.5 <= value <= 100, tolerance: 0}
pitch_ratio: {label: pitch in rivet diameters, symbol: t/d, valid: value > 1}
pitch: {label: pitch, symbol: t, unit: mm, valid: 1 <= value <= 2000}
edge_distance: {label: distance from the rivets to the edge, symbol: e, unit: mm, valid: value > 0}
cover_thickness: {label: thickness of a cover plate, symbol: δ_c, unit: mm, valid: 0.1 <= value <= 200}
bearing_thickness: {label: least thickness that bears one way, symbol: δ_min, unit: mm, valid: value > 0}

allowable_shear_stress:
  label: allowable shear stress of the rivets
  symbol: "[τ]"
  unit: MPa
  valid: 1 <= value <= 1000
  ask: What shear stress may the rivets carry?
allowable_crushing_stress:
  label: allowable crushing stress
  symbol: "[σ]_cr"
  unit: MPa
  valid: 1 <= value <= 2000
  ask: What crushing stress may the rivets and their holes carry?
allowable_plate_stress:
  label: allowable tension of the plates
  symbol: "[σ]_p"
  unit: MPa
  valid: 1 <= value <= 2000
  ask: What tensile stress may the plates carry?
shear_capacity: {label: load that shear allows on one rivet, symbol: F_τ, unit: N}
crushing_capacity: {label: load that crushing allows on one rivet, symbol: F_cr, unit: N}
plate_capacity: {label: load that the plate allows on one rivet, symbol: F_p, unit: N}
required_count: {label: number of rivets needed, symbol: z_req}
rivet_count: {label: number of rivets in each plate, symbol: z, type: integer, valid: 1 <= value <= 1e6}
seam_length: {label: length of the seam, symbol: L, unit: mm}
rivet_load: {label: load on one rivet, symbol: F, unit: N, valid: 0 < value <= 1e8}
shear_stress: {label: shear stress in the rivets, symbol: τ, unit: MPa}
crushing_stress: {label: crushing stress, symbol: σ_cr, unit: MPa}
gross_stress: {label: stress in the whole plate, symbol: σ, unit: MPa}
net_stress: {label: stress in the plate between the holes, symbol: σ_1, unit: MPa}
efficiency: {label: efficiency of the seam, symbol: φ}
