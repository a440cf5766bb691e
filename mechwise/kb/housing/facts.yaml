center_distance:
  label: centre distance of the slow stage
  symbol: a
  aliases: [a_w]
  unit: mm
  valid: 20 <= value <= 800
  ask: What is the centre distance of the slow stage? For a bevel stage give the cone distance.
stage_count: {label: number of stages, type: integer, valid: 1 <= value <= 4, ask: "How many stages has the reducer?"}
gear_kind:
  label: kind of gearing
  options: [cylindrical, bevel, worm]
  ask: What kind of gearing does the housing hold?
demands:
  label: special demands on the housing
  type: list
  options: [low_mass, aviation, no_joint, frequent_adjustment, changing_ratio, coaxial_shafts, angle_drive]
bearing_outer_diameter:
  label: outer diameter of the bearings
  symbol: D
  unit: mm
  valid: 10 <= value <= 500
  optional: true
worm_tip_diameter: {label: tip diameter of the worm, symbol: d_a1, unit: mm, valid: 5 <= value <= 500, optional: true}

housing_type: {label: type of housing, options: [split, one_piece]}
material: {label: material of the housing, options: {cast_iron: grey iron СЧ15 or СЧ20, aluminium: cast aluminium}}
cap_type: {label: type of bearing cap, options: [embedded, bolted]}

required_wall_thickness: {label: wall thickness needed, symbol: δ_req, unit: mm}
wall_thickness: {label: wall thickness, symbol: δ, unit: mm, valid: 2 <= value <= 60, tolerance: 0}
handbook_wall_thickness: {label: wall of the base by the handbooks, symbol: δ_hb, unit: mm}
flange_thickness: {label: thickness of each joint flange, symbol: b, unit: mm, valid: value > 0, within: 0.5}
foot_thickness: {label: thickness of the feet, symbol: p, unit: mm, valid: value > 0}
rib_thickness: {label: rib thickness, symbol: δ_r, unit: mm, valid: value > 0}
running_gap: {label: gap between the gears and the walls, symbol: A, unit: mm, valid: value > 0}
floor_gap: {label: gap between the gears and the floor, symbol: A_0, unit: mm, valid: value > 0}

required_bolt_diameter: {label: diameter needed for the foundation bolts, symbol: d_f_req, unit: mm}
foundation_bolt_diameter:
  label: thread of the foundation bolts
  symbol: d_f
  unit: mm
  valid: 6 <= value <= 40
  tolerance: 0
foundation_bolt_count: {label: number of foundation bolts, symbol: z_f, type: integer, valid: value >= 3}
bearing_bolt_diameter:
  label: thread of the bolts beside the bearings
  symbol: d_b
  unit: mm
  valid: value > 0
  tolerance: 0
joint_bolt_diameter: {label: thread of the joint bolts, symbol: d_j, unit: mm, valid: value > 0, tolerance: 0}
inspection_screw_diameter:
  label: thread of the inspection-cover screws
  symbol: d_i
  unit: mm
  valid: value > 0
  tolerance: 0

joint_roughness: {label: roughness of the joint faces, symbol: Ra_j, unit: um, valid: value > 0}
joint_flatness: {label: flatness of the joint faces, unit: um, valid: value > 0}
seat_roughness: {label: roughness of the bearing seats, symbol: Ra_s, unit: um, valid: value > 0}
seat_tolerance: {label: size tolerance of a bearing seat, symbol: IT7, unit: um}
seat_cylindricity: {label: cylindricity of a bearing seat, unit: um, valid: value > 0, within: 1}
seat_coaxiality: {label: coaxiality of the bearing seats, unit: um, valid: value > 0}
face_squareness: {label: squareness of the seats' end faces, unit: um, valid: value > 0, tolerance: 0.1}
