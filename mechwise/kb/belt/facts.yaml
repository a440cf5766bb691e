power:
  label: power at the driving pulley
  symbol: P
  aliases: [P_1, N]
  unit: kW
  valid: 0.001 <= value <= 500
  ask: What power does the driving pulley pass on?
driving_speed:
  label: speed of the driving pulley
  symbol: n_1
  unit: rpm
  valid: 1 <= value <= 30000
  ask: How fast does the driving pulley turn?
driving_torque: {label: torque at the driving pulley, symbol: T_1, unit: N*m, valid: 0 < value <= 1e5}
service_life: {label: service life, symbol: t, unit: h, valid: 1 <= value <= 1e6, optional: true}
demands:
  label: special demands on the belt drive
  type: list
  options: [quiet_running, overload_protection, low_vibration, low_cost, little_room, exact_ratio, low_shaft_loads,
            no_replacement, with_gears, instrument, fixed_centers, self_tensioning, small_wrap, often_lightly_loaded]
belt_type: {label: type of belt, options: {v: V-belt, flat: flat belt, round: round belt}, ask: "Which type of belt?"}
tensioning:
  label: means of tensioning
  options: {movable_base: movable motor base, automatic: "weight of the motor, or a spring", roller: tensioning roller}
efficiency: {label: efficiency, symbol: η, valid: 0 < value <= 1}
driven_power: {label: power at the driven pulley, symbol: P_2, unit: kW}
belt_life: {label: life of a set of belts, symbol: t_b, unit: h, valid: 100 <= value <= 1e5}
belt_sets: {label: number of belt sets used up in service, type: integer, tolerance: 0}

driving_diameter:
  label: diameter of the driving pulley
  symbol: d_1
  unit: mm
  valid: 10 <= value <= 4000
  tolerance: 0
  ask: What is the diameter of the driving pulley?
driven_diameter:
  label: diameter of the driven pulley
  symbol: d_2
  unit: mm
  valid: 10 <= value <= 4000
  tolerance: 0
  ask: What is the diameter of the driven pulley?
slip: {label: elastic slip, symbol: ε, valid: 0 <= value <= 0.1}
actual_ratio: {label: actual ratio, symbol: "u*", valid: value > 0}
actual_driven_speed: {label: actual speed of the driven pulley, symbol: "n*_2", unit: rpm}
shortest_loop: {label: length of a belt round pulleys that touch, symbol: l_0, unit: mm}
belt_length:
  label: belt length
  symbol: l
  aliases: [L]
  unit: mm
  valid: 100 <= value <= 1e5
  tolerance: 0
  ask: How long is the belt?
free_length: {label: belt length less the two half turns, symbol: λ, unit: mm}
center_distance: {label: centre distance, symbol: a, unit: mm, valid: 20 <= value <= 5e4, tolerance: 0.003}
wrap_angle: {label: wrap angle on the small pulley, symbol: α, unit: deg, valid: 0 < value <= 270, tolerance: 0.025}
belt_speed: {label: belt speed, symbol: v, unit: m/s, valid: value > 0}
pass_frequency: {label: frequency of the belt's passes, symbol: U, unit: 1/s}
usual_passes: {label: usual limit of the passes, symbol: "[U]", unit: 1/s, valid: value > 0}
most_passes: {label: greatest frequency of passes, symbol: U_max, unit: 1/s, valid: value > 0}

belt_count: {label: number of belts, symbol: z, type: integer, valid: 1 <= value <= 50, tolerance: 0}
belt_width: {label: width of the belt, symbol: b, unit: mm, valid: 1 <= value <= 2000, ask: "How wide is the belt?"}
belt_thickness:
  label: thickness of the belt
  symbol: δ
  aliases: [h]
  unit: mm
  valid: 0.2 <= value <= 50
  ask: How thick is the belt?
belt_area:
  label: area of one belt's section
  symbol: A
  unit: mm^2
  valid: 0.1 <= value <= 1e5
  ask: What is the area of the belt's section?
groove_angle: {label: groove angle, symbol: φ, unit: deg, valid: 20 <= value <= 60, tolerance: 0}
friction: {label: friction between belt and pulley, symbol: f, valid: 0.05 <= value <= 1}
effective_friction: {label: effective friction, symbol: "f'", valid: 0.05 <= value <= 3}
density: {label: density of the belt, symbol: ρ, unit: kg/m^3, valid: 300 <= value <= 3000}
elastic_modulus: {label: elastic modulus of the belt, symbol: E, unit: MPa, valid: 10 <= value <= 5000}
thickness_ratio: {label: thickness of the belt over the small diameter, symbol: δ/d}
tangential_force: {label: useful force, symbol: F_t, unit: N, valid: value > 0}
initial_stress: {label: initial stress, symbol: σ_0, unit: MPa, valid: 0.1 <= value <= 20}
useful_stress: {label: useful stress, symbol: σ_t, unit: MPa, valid: value > 0}
slip_stress: {label: useful stress at which the belt slips bodily, symbol: σ_tmax, unit: MPa, valid: value > 0}
critical_stress:
  label: useful stress at the knee of the slip curve
  symbol: σ_t0
  unit: MPa
  valid: value > 0
  optional: true
centrifugal_stress: {label: centrifugal stress, symbol: σ_v, unit: MPa}
bending_stress: {label: bending stress on the small pulley, symbol: σ_b, unit: MPa}
tight_stress: {label: stress in the tight strand, symbol: σ_1, unit: MPa}
slack_stress: {label: stress in the slack strand, symbol: σ_2, unit: MPa}
peak_stress: {label: greatest stress in the belt, symbol: σ_max, unit: MPa}
pretension: {label: pretension of one belt, symbol: F_0, unit: N, valid: value > 0}
shaft_load: {label: load on each shaft, symbol: F_s, aliases: [F_r], unit: N}
