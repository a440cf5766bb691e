axial_load:
  label: force that pulls the joint apart
  symbol: F_z
  aliases: [R]
  unit: N
  valid: -1e9 <= value <= 1e9
  ask: What force pulls the whole joint apart?
pressure: {label: pressure under the cover, symbol: p, unit: MPa, valid: 0 < value <= 1000, optional: true}
cover_diameter:
  label: diameter on which the pressure acts
  symbol: D
  unit: mm
  valid: 1 <= value <= 2e4
  ask: On what diameter does the pressure act?
moment_x: {label: tilting moment that lifts the side of positive y, symbol: M_x, unit: N*m, valid: -1e8 <= value <= 1e8}
moment_y: {label: tilting moment that lifts the side of positive x, symbol: M_y, unit: N*m, valid: -1e8 <= value <= 1e8}
tilting_moment: {label: resultant tilting moment, symbol: M, unit: N*m, valid: value >= 0}
shear_force_x: {label: force in the joint plane along x, symbol: F_x, unit: N, valid: -1e9 <= value <= 1e9}
shear_force_y:
  label: force in the joint plane along y
  symbol: F_y
  unit: N
  valid: -1e9 <= value <= 1e9
  ask: What force acts in the plane of the joint, along y?
shear_arm:
  label: distance along x from the centre of the bolts to the force
  symbol: l
  unit: mm
  valid: -1e5 <= value <= 1e5
  optional: true
in_plane_torque:
  label: counter-clockwise torque about the centre of the bolts
  symbol: M_z
  aliases: [T]
  unit: N*m
  valid: -1e8 <= value <= 1e8
shear_force: {label: resultant force in the joint plane, symbol: F_s, unit: N}

pattern:
  label: pattern of the bolts
  options: {listed: at listed positions, circle: evenly spaced on a circle, central: centred on the load}
bolt_count:
  label: number of bolts
  symbol: n
  aliases: [z]
  type: integer
  valid: 1 <= value <= 1000
  tolerance: 0
  ask: How many bolts are there?
bolt_circle:
  label: diameter of the bolt circle
  symbol: D_b
  unit: mm
  valid: 1 <= value <= 1e5
  ask: On what diameter do the bolts stand? For another pattern give bolt1.x, bolt1.y and so on instead.
bolt.x:
  label: x of the bolt
  symbol: x{k}
  unit: mm
  valid: -1e5 <= value <= 1e5
  ask: What is the x of this bolt, from any origin?
bolt.y:
  label: y of the bolt
  symbol: y{k}
  unit: mm
  valid: -1e5 <= value <= 1e5
  ask: What is the y of this bolt, from the same origin?
centre_AXIS: {each: {AXIS: [x, y]}, label: AXIS of the centre of the bolts, symbol: AXIS_c, unit: mm}
bolt.offset_AXIS: {each: {AXIS: [x, y]}, label: distance from the centre along AXIS, symbol: "ΔAXIS{k}", unit: mm}
spread_AXIS: {each: {AXIS: [x, y]}, label: sum of the squared distances along AXIS, symbol: ΣAXIS², unit: mm^2}
reach_AXIS: {each: {AXIS: [x, y]}, label: distance to the farthest bolt along AXIS, symbol: AXIS_max, unit: mm}
spread_product: {label: sum of the products of the distances, symbol: Σxy, unit: mm^2}
polar_spread: {label: sum of the squared radii, symbol: Σr², unit: mm^2}
in_line: {label: the bolts stand in one line, type: boolean}
gradient_AXIS: {each: {AXIS: [x, y]}, label: rise of the pull along AXIS, symbol: g_AXIS, unit: N/mm}
uncarried_moment: {label: moment about the line of the bolts, symbol: M_u, unit: N*m}
bolt.pull: {label: pull on the bolt, symbol: "F_z{k}", unit: N}
bolt.torque_force: {label: force from the torque alone, symbol: "F_T{k}", unit: N}
bolt.shear_AXIS: {each: {AXIS: [x, y]}, label: shear along AXIS, symbol: "F_AXIS{k}", unit: N}
bolt.shear: {label: shear at the bolt, symbol: "F_s{k}", unit: N}
greatest_pull: {label: pull at the worst bolt of a rigid part, symbol: F_p, unit: N}
greatest_shear: {label: shear at the worst bolt of a rigid part, symbol: F_q, unit: N}
bolt_load: {label: external load on the worst bolt, symbol: F_k, aliases: [F], unit: N, valid: 0 <= value <= 1e9}

face_shape: {label: shape of the joint face, options: [rectangle, ring]}
face_width:
  label: width of the face along x
  symbol: B
  unit: mm
  valid: 1 <= value <= 1e5
  ask: How wide is the joint face, along x?
face_length:
  label: length of the face along y
  symbol: L
  unit: mm
  valid: 1 <= value <= 1e5
  ask: How long is the joint face, along y?
face_gap: {label: length of the relief between two strips, symbol: L_0, unit: mm, valid: 0 <= value <= 1e5}
face_outer_diameter:
  label: outer diameter of the face
  symbol: D_o
  unit: mm
  valid: 1 <= value <= 1e5
  ask: What is the outer diameter of the joint face?
face_inner_diameter:
  label: inner diameter of the face
  symbol: D_i
  unit: mm
  valid: 0 <= value <= 1e5
  ask: What is the inner diameter of the joint face?
face_area:
  label: area of the joint face
  symbol: A
  unit: mm^2
  valid: value > 0
  ask: What is the area of the joint face?
face_inertia_AXIS:
  each: {AXIS: [x, y]}
  label: second moment of the face about AXIS
  symbol: J_AXIS
  unit: mm^4
  valid: value > 0
edge_AXIS: {each: {AXIS: [x, y]}, label: distance to the edge of the face along AXIS, symbol: AXIS_e, unit: mm}
outline_polar_moment: {label: polar first moment of the whole rectangle, symbol: S_1, unit: mm^3}
gap_polar_moment: {label: polar first moment of the relief, symbol: S_0, unit: mm^3}
face_polar_moment: {label: polar first moment of the face, symbol: S_p, unit: mm^3}
friction_model:
  label: where friction is taken to act
  options: {at_bolts: round each bolt, whole_face: over the whole face}
hole_share: {label: share of the face taken by the holes, valid: value >= 0}
tilt_pressure: {label: pressure that the moments take off the edge, symbol: σ_M, unit: MPa}
opening_pressure: {label: pressure that the load takes off the edge, symbol: σ_e, unit: MPa}
