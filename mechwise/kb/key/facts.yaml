torque: {label: torque, symbol: T, unit: N*m, valid: 0 <= value <= 1e6, ask: "What torque does the joint carry?"}
shaft_diameter:
  label: shaft diameter
  symbol: d
  unit: mm
  valid: 3 <= value <= 1000
  ask: What is the diameter of the shaft under the hub?
hub_length: {label: hub length, symbol: l_hub, unit: mm, valid: 5 <= value <= 2000, optional: true}
hub_material: {label: hub material, options: [steel, cast_iron], ask: "What is the hub made of?"}
demands:
  label: special demands on the joint
  type: list
  options: [sliding_hub, accurate_running, mass_production, frequent_dismantling, slow_heavy_shaft_end,
            permanent_shaft_end, light_torque, heavy_torque, fast_dynamic_load]
key_type:
  label: type of key
  options: {parallel: parallel, woodruff: Woodruff, round: round, taper: taper}
  ask: Which type of key?
prestressed: {label: the joint is stressed before it is loaded, type: boolean}
ends: {label: form of the key's ends, options: [round, flat]}
key_width: {label: key width, symbol: b, unit: mm, valid: value > 0, tolerance: 0}
key_height: {label: key height, symbol: h, unit: mm, valid: value > 0, tolerance: 0}
shaft_depth: {label: depth of the slot in the shaft, symbol: t_1, unit: mm, valid: value > 0, tolerance: 0}
hub_depth: {label: depth of the slot in the hub, symbol: t_2, unit: mm, valid: value > 0, tolerance: 0}
shortest_length: {label: shortest standard key of this section, symbol: l_min, unit: mm}
longest_length: {label: longest standard key of this section, symbol: l_max, unit: mm}
disc_diameter: {label: diameter of the key's disc, symbol: D, unit: mm, valid: value > 0, tolerance: 0}
pin_diameter: {label: diameter of the round key, symbol: d_k, unit: mm, valid: value > 0, tolerance: 0}
key_count: {label: number of keys, symbol: z, type: integer, valid: 1 <= value <= 3}
bearing_height: {label: height of the face that bears on the hub, symbol: k, unit: mm, valid: value > 0}
friction: {label: coefficient of friction, symbol: f, valid: 0.02 <= value <= 0.5}
allowable_crushing_stress: {label: allowable crushing stress, symbol: "[σ]_cr", unit: MPa, valid: 1 <= value <= 1000}
required_working_length: {label: working length needed, symbol: l_req, unit: mm}
idle_length: {label: length of the key that does not bear, symbol: Δl, unit: mm}
key_length: {label: key length, symbol: l, unit: mm, valid: 2 <= value <= 2000, tolerance: 0}
working_length: {label: working length, symbol: l_p, unit: mm}
crushing_stress: {label: crushing stress, symbol: σ_cr, unit: MPa}
shear_stress: {label: shear stress in the key, symbol: τ, unit: MPa}
allowable_shear_stress: {label: allowable shear stress of the key, symbol: "[τ]", unit: MPa, valid: 1 <= value <= 1000}
shaft_shear_stress: {label: twisting stress in the shaft, symbol: τ_s, unit: MPa}
