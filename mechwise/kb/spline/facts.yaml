torque: {label: torque, symbol: T, unit: N*m, valid: 0 <= value <= 1e7, ask: "What torque does the joint carry?"}
shaft_diameter:
  label: diameter of the seat
  symbol: d_s
  unit: mm
  valid: 6 <= value <= 1000
  ask: What is the diameter of the shaft where the splines will be cut?
hub_length: {label: hub length, symbol: l_hub, unit: mm, valid: 2 <= value <= 2000, optional: true}
hub_hardness: {label: hardness of the hub, symbol: H, unit: HB, valid: 100 <= value <= 700, ask: "How hard is the hub?"}
demands:
  label: special demands on the joint
  type: list
  options:
    sliding_hub: a sliding hub
    accurate_running: accurate running
    shock_load: shock load
    reversing_load: reversing load
    aircraft: aircraft service
  ask: Does the joint have to meet any special demand?

profile: {label: spline profile, options: {straight: straight-sided, involute: involute}, ask: "Which profile?"}
series: {label: spline series, options: [light, medium, heavy], ask: "Which series?"}
size: {label: spline size, symbol: z×d×D, listed_in: [straight_splines, size]}
major_diameter: {label: major diameter, symbol: D, unit: mm, valid: 5 <= value <= 1000, tolerance: 0}
minor_diameter: {label: minor diameter, symbol: d, unit: mm, valid: 3 <= value <= 1000, within: 0.1}
spline_count: {label: number of splines, symbol: z, type: integer, valid: 3 <= value <= 200, tolerance: 0}
spline_width: {label: width of a spline, symbol: b, unit: mm, valid: value > 0, tolerance: 0}
chamfer: {label: chamfer, symbol: f, unit: mm, valid: 0 <= value <= 5, tolerance: 0}
module: {label: module, symbol: m, unit: mm, valid: 0.3 <= value <= 20, tolerance: 0}
centring:
  label: centring surface
  options: {major_diameter: the major diameter, minor_diameter: the minor diameter, flanks: the flanks}
  ask: On which surface is the hub centred?

mean_diameter: {label: mean diameter, symbol: d_m, unit: mm, valid: value > 0}
bearing_height: {label: working height of a spline, symbol: h, unit: mm, valid: value > 0}
load_sharing_factor: {label: share of the splines that bear, symbol: K, valid: 0.1 <= value <= 1}
allowable_crushing_stress: {label: allowable crushing stress, symbol: "[σ]_cr", unit: MPa, valid: 1 <= value <= 1000}
required_length: {label: working length needed, symbol: l_req, unit: mm}
spline_length: {label: working length of the splines, symbol: l, unit: mm, valid: 2 <= value <= 2000, tolerance: 0}
crushing_stress: {label: crushing stress, symbol: σ_cr, unit: MPa}
allowable_torque: {label: allowable torque, symbol: "[T]", unit: N*m}
