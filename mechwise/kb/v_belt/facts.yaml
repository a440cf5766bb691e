ratio:
  label: ratio
  symbol: u
  aliases: [i]
  valid: 1 <= value <= 15
  ask: How many times slower must the driven pulley turn?
driven_speed:
  label: speed asked of the driven pulley
  symbol: n_2
  unit: rpm
  valid: 0.1 <= value <= 30000
  optional: true
duty:
  label: duty
  options:
    light: light, with a calm load
    medium: medium
    heavy: heavy, with a fluctuating load
    very_heavy: very heavy, with shocks
  ask: How rough is the load?
shifts:
  label: number of shifts a day
  type: integer
  valid: 1 <= value <= 3
  ask: How many shifts a day does the drive work?
edition:
  label: source of the correction factors
  options: {book: "the lectures, after GOST 1284.3-80", gost_1996: GOST 1284.3-96}
driver:
  label: driving machine
  options:
    ac_motor: ordinary alternating-current motor
    dc_motor_or_fast_engine: compound direct-current motor, or an engine above 600 rpm
    hard_start_or_slow_engine: motor with a high starting torque, or an engine below 600 rpm
cord: {label: cord of the belt, options: [fabric, cable]}

# The Cyrillic letters are options of their own, because В and Е look like other Latin sections.
section:
  label: belt section
  options:
    Z: Z
    A: A
    B: B
    C: C
    D: D
    E: E
    "0": 0 (Latin Z)
    О: Cyrillic О (Latin Z)
    А: Cyrillic А (Latin A)
    Б: Cyrillic Б (Latin B)
    В: Cyrillic В (Latin C)
    Г: Cyrillic Г (Latin D)
    Д: Cyrillic Д (Latin E)
    Е: Cyrillic Е (Latin EO)
    в: Cyrillic в (Latin C)
    е: Cyrillic е (Latin EO)
iso_section: {label: section in Latin letters, options: [Z, A, B, C, D, E]}
gost_section: {label: section in Cyrillic letters, options: [О, А, Б, В, Г, Д]}
least_torque: {label: least usual torque for the section, symbol: T_min, unit: N*m}
most_torque: {label: greatest usual torque for the section, symbol: T_max, unit: N*m}
datum_width: {label: width of the belt at its neutral layer, symbol: a_p, unit: mm, valid: value > 0}
shortest_length: {label: shortest belt of the section, symbol: l_min, unit: mm}
longest_length: {label: longest belt of the section, symbol: l_max, unit: mm}
least_diameter: {label: least pulley diameter for the section, symbol: d_min, unit: mm, tolerance: 0}
trial_driving_diameter: {label: trial diameter of the driving pulley, symbol: "d'_1", unit: mm, estimate: true}
required_driven_diameter: {label: diameter needed of the driven pulley, symbol: "d'_2", unit: mm, tolerance: 0.025}
ratio_error: {label: error of the ratio, symbol: Δu, unit: "%", within: 0.1}
allowed_ratio_error: {label: allowed error of the ratio, symbol: "[Δu]", unit: "%", valid: 0.1 <= value <= 20}
distance_share:
  label: trial centre distance over the large diameter
  symbol: a/d_2
  valid: 0.5 <= value <= 10
  tolerance: 0.05
trial_center_distance: {label: trial centre distance, symbol: "a'", unit: mm, valid: 20 <= value <= 2e4}
trial_length: {label: trial belt length, symbol: "l'", unit: mm}
mounting_stretch: {label: stretch of the belt on mounting, symbol: Δa/a, valid: 0 <= value <= 0.05}
mounting_distance: {label: centre distance for mounting, symbol: a_m, unit: mm, tolerance: 0.002}

smaller_rated_diameter: {label: rated diameter next below, symbol: d_lo, unit: mm}
larger_rated_diameter: {label: rated diameter next above, symbol: d_hi, unit: mm}
smaller_pulley_power: {label: rating on the diameter next below, symbol: P_lo, unit: kW, tolerance: 0.03}
larger_pulley_power: {label: rating on the diameter next above, symbol: P_hi, unit: kW, tolerance: 0.03}
tabulated_power:
  label: rating of one belt at a ratio of 3 or more
  symbol: P_tab
  unit: kW
  valid: value > 0
  tolerance: 0.03
ratio_factor: {label: ratio factor, symbol: C_u, valid: 0.5 <= value <= 1.5, tolerance: 0.03}
basic_power: {label: basic rating of one belt, symbol: P_0, unit: kW, valid: 0 < value <= 200, tolerance: 0.04}
wrap_factor: {label: wrap factor, symbol: C_α, valid: 0.3 <= value <= 1.2, tolerance: 0.02}
length_factor: {label: length factor, symbol: C_l, aliases: [C_L], valid: 0.3 <= value <= 1.5, tolerance: 0.025}
service_factor: {label: service factor, symbol: C_p, valid: 1 <= value <= 3}
belt_power: {label: power that one belt can pass, symbol: P_p, unit: kW, valid: value > 0}
count_factor: {label: factor for the number of belts, symbol: C_z, valid: 0.5 <= value <= 1}
required_belts: {label: number of belts needed, symbol: "z'"}

groove_top: {label: height of the groove above the neutral layer, symbol: c, unit: mm}
groove_bottom: {label: depth of the groove below the neutral layer, symbol: h_g, unit: mm}
groove_depth: {label: least depth of the groove, symbol: H, unit: mm}
groove_pitch: {label: pitch of the grooves, symbol: t_g, unit: mm}
groove_edge: {label: distance from the last groove to the face, symbol: s, unit: mm}
groove_width: {label: width of the driving pulley's groove at the rim, symbol: b_g, unit: mm}
driven_groove_angle: {label: groove angle of the driven pulley, symbol: φ_2, unit: deg, tolerance: 0}
rim_thickness: {label: least rim under the grooves, symbol: K_min, unit: mm}
pulley_width: {label: width of the pulleys, symbol: B, unit: mm, valid: value > 0, within: 0.5}
PULLEY_outer_diameter:
  each: {PULLEY: [driving, driven], INDEX: ["1", "2"]}
  label: outer diameter of the PULLEY pulley
  symbol: d_aINDEX
  unit: mm
  within: 0.5
