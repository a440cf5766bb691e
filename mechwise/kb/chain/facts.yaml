power:
  label: power at the driving sprocket
  symbol: P_1
  aliases: [P, N]
  unit: kW
  valid: 0.001 <= value <= 1000
  ask: What power does the driving sprocket pass on?
driving_speed:
  label: speed of the driving sprocket
  symbol: n_1
  unit: rpm
  valid: 0.1 <= value <= 10000
  ask: How fast does the driving sprocket turn?
driven_speed:
  label: speed asked of the driven sprocket
  symbol: n_2
  unit: rpm
  valid: 0.01 <= value <= 10000
  optional: true
ratio:
  label: ratio
  symbol: u
  aliases: [i]
  valid: 1 <= value <= 10
  ask: How many times slower must the driven sprocket turn?
driving_torque: {label: torque at the driving sprocket, symbol: T_1, unit: N*m, valid: 0 < value <= 1e6}
service_life: {label: service life, symbol: t, unit: h, valid: 1 <= value <= 1e6, optional: true}
demands:
  label: special demands on the chain drive
  type: list
  options: [long_center_distance, several_driven_shafts, quiet_running, high_pull, least_cost, long_life]
chain_type: {label: best type of chain, options: [roller, bush, toothed]}

load: {label: character of the load, options: [steady, varying], ask: "Is the load steady or varying?"}
adjustment:
  label: means of taking up the slack
  options: {movable_support: movable shaft support, pressure_sprocket: tensioning sprocket, fixed_centers: none}
  ask: How is the slack taken up?
slope:
  label: slope of the line of centres
  symbol: θ
  unit: deg
  valid: 0 <= value <= 90
  ask: How steep is the line of centres?
lubrication: {label: lubrication, options: [occasional, drip, bath], ask: "How is the chain oiled?"}
shifts:
  label: number of shifts a day
  type: integer
  valid: 1 <= value <= 3
  ask: How many shifts a day does the drive work?
dynamic_factor: {label: factor for the load, symbol: K_d, valid: 1 <= value <= 3}
adjustment_factor: {label: factor for the adjustment, symbol: K_a, valid: 0.5 <= value <= 2}
slope_factor: {label: factor for the slope, symbol: K_n, valid: 1 <= value <= 2}
lubrication_factor: {label: factor for the lubrication, symbol: K_c, valid: 0.5 <= value <= 3}
shift_factor: {label: factor for the shifts, symbol: K_r, valid: 1 <= value <= 2}
service_factor: {label: service factor, symbol: K_e, valid: 0.5 <= value <= 10}

trial_driving_teeth: {label: best number of driving teeth, symbol: "z'_1"}
driving_teeth: {label: number of driving teeth, symbol: z_1, type: integer, valid: 7 <= value <= 200, tolerance: 0}
trial_driven_teeth: {label: number of driven teeth for the exact ratio, symbol: "z'_2"}
driven_teeth: {label: number of driven teeth, symbol: z_2, type: integer, valid: 7 <= value <= 400, tolerance: 0}
actual_ratio: {label: actual ratio, symbol: "u*", valid: value > 0}
ratio_error: {label: error of the ratio, symbol: Δu, unit: "%", within: 0.1}
allowed_ratio_error: {label: allowed error of the ratio, symbol: "[Δu]", unit: "%", valid: 0.1 <= value <= 20}

strands: {label: number of strands, symbol: m, type: integer, valid: 1 <= value <= 4, tolerance: 0}
strand_factor: {label: factor for the strands, symbol: K_m, valid: 1 <= value <= 4}
trial_pressure:
  label: trial allowable pressure
  symbol: "[p]'"
  unit: MPa
  valid: 1 <= value <= 100
  estimate: true
  tolerance: 0.1
required_pitch: {label: pitch needed, symbol: "p'", unit: mm, tolerance: 0.015}
coarsest_pitch:
  label: coarsest pitch that the design allows
  symbol: p_max
  unit: mm
  valid: 8 <= value <= 100
  optional: true
pitch: {label: pitch, symbol: p, aliases: [t], unit: mm, valid: 5 <= value <= 100, within: 0.005}
designation: {label: designation of the chain, listed_in: [roller_chains, designation]}
roller_diameter: {label: roller diameter, symbol: d_3, unit: mm, valid: value > 0}
inner_width: {label: width between the inner plates, symbol: b_1, unit: mm, valid: value > 0}
strand_spacing: {label: spacing of the strands, symbol: A_s, unit: mm, valid: value > 0}
breaking_load: {label: breaking load, symbol: Q, unit: N, valid: value > 0, tolerance: 0.06}
chain_mass: {label: mass of a metre of chain, symbol: q, unit: kg/m, valid: value > 0}
chain_speed: {label: chain speed, symbol: v, unit: m/s, valid: 0 < value <= 100}
speed_limit: {label: greatest usual speed for the pitch, symbol: "[n_1]", unit: rpm}
tangential_force: {label: useful force, symbol: F_t, unit: N, valid: value > 0}
hinge_area: {label: bearing area of a hinge, symbol: A, unit: mm^2, valid: value > 0, estimate: true, tolerance: 0.05}
hinge_pressure: {label: pressure in the hinges, symbol: p_h, unit: MPa}
allowable_pressure:
  label: allowable pressure in the hinges
  symbol: "[p]"
  unit: MPa
  valid: 1 <= value <= 100
  tolerance: 0.04

center_distance_pitches: {label: trial centre distance in pitches, symbol: a/p, valid: 5 <= value <= 200}
trial_center_distance: {label: trial centre distance, symbol: "a'", unit: mm, valid: 50 <= value <= 2e4}
trial_links: {label: number of links for the trial distance, symbol: "l'_p", tolerance: 0.003}
links: {label: number of links, symbol: l_p, type: integer, valid: 10 <= value <= 2000, tolerance: 0}
free_links: {label: number of links off the sprockets, symbol: L}
center_distance: {label: centre distance, symbol: a, unit: mm, valid: 50 <= value <= 2e4, tolerance: 0.002}
mounting_distance: {label: centre distance for mounting, symbol: a_m, unit: mm, tolerance: 0.002}
chain_length: {label: chain length, symbol: l, unit: mm, tolerance: 0.002}
impact_frequency: {label: frequency of a link's impacts, symbol: U, unit: 1/s}
allowable_impacts: {label: allowable frequency of impacts, symbol: "[U]", unit: 1/s}
sag_factor: {label: sag factor, symbol: k_f, valid: 1 <= value <= 10}
sag_force: {label: tension from the sag, symbol: F_f, unit: N}
centrifugal_force: {label: centrifugal tension, symbol: F_v, unit: N}
breaking_safety: {label: safety against breaking, symbol: s, tolerance: 0.05}
required_safety: {label: required safety against breaking, symbol: "[s]", valid: 1 <= value <= 50, tolerance: 0.05}
shaft_load_factor: {label: shaft load factor, symbol: k_s, valid: 1 <= value <= 2}
shaft_load: {label: load on each shaft, symbol: F_s, aliases: [F_r], unit: N}

SPROCKET_diameter:
  each: &sprockets {SPROCKET: [driving, driven], INDEX: ["1", "2"]}
  label: pitch diameter of the SPROCKET sprocket
  symbol: d_INDEX
  unit: mm
  valid: value > 0
  within: 0.2
SPROCKET_tip_diameter:
  each: *sprockets
  label: tip diameter of the SPROCKET sprocket
  symbol: d_eINDEX
  unit: mm
  within: 0.3
SPROCKET_root_diameter:
  each: *sprockets
  label: root diameter of the SPROCKET sprocket
  symbol: d_iINDEX
  unit: mm
  within: 0.3
tip_gap: {label: gap between the sprockets, symbol: Δ, unit: mm}
tooth_width: {label: width of a tooth, symbol: b, unit: mm, valid: value > 0}
sprocket_width: {label: width of the toothed rim, symbol: B, unit: mm, valid: value > 0}
