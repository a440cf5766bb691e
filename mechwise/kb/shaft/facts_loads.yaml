load.element:
  label: what sits there
  options:
    wheel: driven wheel
    pinion: driving pinion
    bevel_wheel: driven bevel wheel
    bevel_pinion: driving bevel pinion
    worm_wheel: worm wheel
    worm: worm
    pulley: pulley
    sprocket: sprocket
    coupling: coupling half
    force: hub with known forces
  ask: What sits on the shaft here? Count from support 1.
load.place:
  label: place on the shaft
  options: {left: outside support 1, between: between the supports, right: outside support 2}
load.is_gear: {label: it is a gear, type: boolean}
load.is_inside: {label: it runs inside the housing, type: boolean}
load.is_integral: {label: it is cut in the shaft itself, type: boolean}
load.joint: {label: joint of the hub, options: {key: key, spline: splines}}
load.pitch_diameter:
  label: pitch diameter
  symbol: d_w{k}
  unit: mm
  valid: 5 <= value <= 1e4
  ask: What is the pitch diameter of this gear? For a bevel gear give the mean one.
load.face_width:
  label: face width
  symbol: b{k}
  unit: mm
  valid: 2 <= value <= 2000
  ask: How wide is the rim? For a worm give the threaded length.
load.module:
  label: module
  symbol: m{k}
  unit: mm
  valid: 0.1 <= value <= 100
  ask: What is the module of this gear?
load.helix_angle:
  label: helix angle
  symbol: β{k}
  unit: deg
  valid: 0 <= value <= 45
  ask: What is its helix angle? Give 0 for spur teeth.
load.cone_angle:
  label: pitch cone angle
  symbol: δ{k}
  unit: deg
  valid: 3 <= value <= 87
  ask: What is the pitch cone angle of this gear?
load.apex: {label: side of the cone's apex, options: {left: on the side of support 1, right: on the side of support 2}}
load.lead_angle:
  label: lead angle of the worm
  symbol: γ{k}
  unit: deg
  valid: 1 <= value <= 40
  ask: What is the worm's lead angle?
load.friction_angle:
  label: friction angle of the worm pair
  symbol: ρ'{k}
  unit: deg
  valid: 0 <= value <= 12
  ask: What is the friction angle of the worm pair? It is usually 1 to 3°.
load.mate_diameter:
  label: pitch diameter of the mating gear
  symbol: d_m{k}
  unit: mm
  valid: 5 <= value <= 1e4
  ask: What is the pitch diameter of the gear that meshes with this one?
load.root_diameter: {label: root diameter, symbol: "d_f{k}", unit: mm, valid: value > 0}
load.weight: {label: weight, symbol: "G{k}", unit: N, valid: value > 0}
load.hub_length: {label: hub length, symbol: "l_hub{k}", unit: mm, valid: 2 <= value <= 2000}
load.cone_length: {label: length of the teeth along the axis, symbol: "l_t{k}", unit: mm}
load.inner_length: {label: length taken up between the bearings, symbol: "w{k}", unit: mm}
load.least_length:
  label: room that the mating member needs
  symbol: w_min{k}
  unit: mm
  valid: value > 0
  optional: true
load.reach: {label: distance from its first face to its force, symbol: "e{k}", unit: mm}
load.outer_gap: {label: gap from the bearing to the hub, symbol: "c{k}", unit: mm, valid: 0 <= value <= 500}
load.overhang: {label: overhang, symbol: "l_c{k}", unit: mm}
load.offset: {label: distance from the first gear's face, symbol: "s{k}", unit: mm}
load.position:
  label: distance from support 1
  symbol: x{k}
  unit: mm
  valid: -1e5 <= value <= 1e5
  ask: How far from support 1 does this load act? Outside that support the distance is negative.
load.seat_diameter: {label: diameter of the seat, symbol: "d{k}", unit: mm, valid: 5 <= value <= 1000}
load.inner_position: {label: place between the bearings, symbol: "x{k}", unit: mm}
load.shoulder_side:
  label: side of its shoulder, positive towards support 2
  symbol: s_sh{k}
  type: integer
  valid: value in [-1, 1]
load.cut_diameter: {label: diameter that clears the cutter, symbol: "d_n{k}", unit: mm}
load.run_out: {label: run-out of the cutter, symbol: "l_n{k}", unit: mm, valid: 0 <= value <= 500}
load.side_room: {label: room between this part and the one before it, symbol: "c_p{k}", unit: mm}
load.gap_to_teeth: {label: gap between a hub and the teeth beside it, symbol: "c_t{k}", unit: mm}
row_middle: {label: point that the shoulders of the hubs face, symbol: x_m, unit: mm}

load.tangential_force: {label: tangential force, symbol: "F_t{k}", unit: N, valid: value >= 0}
load.radial_force: {label: radial force, symbol: "F_r{k}", unit: N, valid: value >= 0}
load.axial_force: {label: axial force, symbol: "F_a{k}", unit: N, valid: -1e7 <= value <= 1e7}
load.pull:
  label: pull on the shaft
  symbol: Q{k}
  unit: N
  valid: 0 <= value <= 1e7
  ask: With what force does the belt or chain pull the shaft?
load.direction:
  label: direction of the mating member, from the vertical
  symbol: φ{k}
  unit: deg
  valid: -360 <= value <= 720
load.vertical_share: {label: vertical share of that direction, symbol: "cos φ{k}"}
load.horizontal_share: {label: horizontal share of that direction, symbol: "sin φ{k}"}
load.line_force: {label: force towards the mating member, symbol: "F_l{k}", unit: N}
load.cross_force: {label: force along the rotation, symbol: "F_c{k}", unit: N}
load.cross_direction: {label: direction of the tangential force, symbol: "φ_t{k}", unit: deg}
load.cone_sense: {label: sense of the thrust of a cone, symbol: "s_c{k}", type: integer, valid: -1 <= value <= 1}
load.helix_sense: {label: sense of the thrust of a helix, symbol: "s_h{k}", type: integer, valid: -1 <= value <= 1}
load.thrust: {label: "axial force, positive from support 2 towards support 1", symbol: "A{k}", unit: N}
load.thrust_couple: {label: couple of the axial force, symbol: "M_a{k}", unit: N*m}
load.side_force: {label: side force of the coupling, symbol: "F_M{k}", unit: N, valid: value >= 0, estimate: true}
load.vertical_force:
  label: force in the vertical plane
  symbol: F_v{k}
  unit: N
  valid: -1e7 <= value <= 1e7
  ask: What force acts here in the vertical plane? Count one direction as positive for all loads.
load.horizontal_force:
  label: force in the horizontal plane
  symbol: F_h{k}
  unit: N
  valid: -1e7 <= value <= 1e7
  ask: What force acts here in the horizontal plane?
load.vertical_couple: {label: couple in the vertical plane, symbol: "C_v{k}", unit: N*m, valid: -1e6 <= value <= 1e6}
load.horizontal_couple:
  label: couple in the horizontal plane
  symbol: C_h{k}
  unit: N*m
  valid: -1e6 <= value <= 1e6
load.deflection: {label: deflection under the gear, symbol: "y{k}", unit: mm}
load.stepped_deflection: {label: deflection of the worm with its thinner steps, symbol: "y_s{k}", unit: mm}
forces_are_given: {label: the task gives forces with their signs, type: boolean}
rotation_sense:
  label: sense of rotation, positive from the vertical to the horizontal
  symbol: s_n
  type: integer
  valid: value in [-1, 1]
thrust_sense: {label: sense of the axial forces, symbol: s_a, type: integer, valid: "value in [-1, 1]"}
net_axial_force: {label: net axial force, symbol: F_aΣ, unit: N}
greatest_axial_force: {label: axial force at the worst sense of the forces, symbol: F_amax, unit: N}
torque_start: {label: where the torque enters or leaves first, symbol: x_T1, unit: mm}
torque_end: {label: where the torque enters or leaves last, symbol: x_T2, unit: mm}

support.vertical_reaction: {label: reaction in the vertical plane, symbol: "R_v{k}", unit: N}
support.horizontal_reaction: {label: reaction in the horizontal plane, symbol: "R_h{k}", unit: N}
support.reaction: {label: reaction, symbol: "R{k}", unit: N}
support.greatest_reaction: {label: reaction at the worst sense of the forces, symbol: "R_max{k}", unit: N}
support.slope: {label: slope at the support, symbol: "θ{k}", unit: rad}
bearing_load_case:
  label: load case for the bearings
  options: {worst_sense: the worst sense of the forces, as_drawn: the forces as drawn}
max_bending_moment: {label: greatest bending moment, symbol: M_max, unit: N*m}
