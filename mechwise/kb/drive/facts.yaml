duty:
  label: form of the duty
  options:
    drum: pull and speed of a belt on a drum
    sprocket: pull and speed of a chain on a sprocket
    shaft: power or torque and speed of the output shaft
    motor: power and speed of the motor
  ask: How is the duty stated?
pull_force:
  label: pull
  symbol: F
  aliases: [F_t]
  unit: N
  valid: 10 <= value <= 1e6
  ask: With what force must the belt or chain be pulled?
belt_speed:
  label: belt speed
  symbol: v
  unit: m/s
  valid: 0.001 <= value <= 30
  ask: How fast must the belt or chain move?
drum_diameter:
  label: drum diameter
  symbol: D
  unit: mm
  valid: 20 <= value <= 1e4
  ask: What is the diameter of the drum?
sprocket_teeth:
  label: sprocket teeth
  symbol: z
  type: integer
  valid: 4 <= value <= 200
  ask: How many teeth has the conveyor's sprocket?
chain_pitch:
  label: chain pitch
  symbol: p
  unit: mm
  valid: 5 <= value <= 1250
  ask: What is the pitch of the conveyor's chain?
sprocket_diameter: {label: sprocket diameter, symbol: D, unit: mm, valid: value > 0}
output_power:
  label: output power
  symbol: N
  aliases: [P, N_out, P_out]
  unit: kW
  valid: 0.001 <= value <= 1000
  ask: What power does the driven machine take?
output_speed:
  label: output speed
  symbol: n_out
  aliases: [ω, ω_out]
  unit: rpm
  valid: 0.01 <= value <= 3000
  ask: How fast must the output shaft turn?
output_torque: {label: output torque, symbol: T_out, aliases: [T], unit: N*m, valid: 0.01 <= value <= 1e6}
service_life:
  label: service life
  symbol: t
  aliases: [L_h]
  unit: h
  valid: 1 <= value <= 1e6
  ask: How many hours must the drive last?
reversing: {label: the load reverses, type: boolean}
hardness_group:
  label: hardness of the teeth
  options: {soft: soft (up to 350 HB), hard: hard (above 350 HB)}
  optional: true

stage.first_starts:
  label: starts that the worm is expected to have
  symbol: z'_1
  type: integer
  valid: 1 <= value <= 4
stage.efficiency: {label: efficiency of the stage, symbol: "η{k}", valid: 0 < value <= 1}
bearing_efficiency: {label: efficiency of a pair of bearings, symbol: η_b, valid: 0.5 < value <= 1}
efficiency: {label: overall efficiency, symbol: η_0, aliases: [η], valid: 0 < value <= 1}
required_power: {label: power needed from the motor, symbol: N_req, aliases: [P_req], unit: kW, valid: value > 0}
true_efficiency: {label: overall efficiency with the worm pair as sized, symbol: "η*_0", valid: 0 < value <= 1}
true_required_power: {label: power needed with the worm pair as sized, symbol: "N*_req", unit: kW, valid: value > 0}

motor_power: {label: motor power, symbol: N_m, aliases: [P_m], unit: kW, valid: 0.01 <= value <= 1000, tolerance: 0}
rated_power:
  label: power of the motor that is to be used
  symbol: N_m
  unit: kW
  valid: 0.01 <= value <= 1000
  ask: What power has the motor?
synchronous_speed: {label: synchronous speed of the motor, symbol: n_s, unit: rpm, valid: 100 <= value <= 3600}
motor: {label: motor, listed_in: [motors, motor]}
motor_speed: {label: motor speed, symbol: n_m, unit: rpm, valid: 100 <= value <= 3600, tolerance: 0.025}
motor_shaft_diameter: {label: diameter of the motor's shaft, symbol: d_m, unit: mm, valid: 5 <= value <= 500}

stage.lowest_ratio: {label: lowest possible ratio, symbol: "u_low{k}"}
stage.least_ratio: {label: least usual ratio, symbol: "u_min{k}"}
stage.greatest_ratio: {label: greatest usual ratio, symbol: "u_max{k}"}
stage.preferred_ratio: {label: greatest ratio that is taken unless more is needed, symbol: "u_pref{k}"}
stage.limiting_ratio: {label: limiting ratio, symbol: "u_lim{k}"}
lowest_total_ratio: {label: lowest possible total ratio, symbol: U_low}
least_total_ratio: {label: least usual total ratio, symbol: U_min}
greatest_total_ratio: {label: greatest usual total ratio, symbol: U_max}
limiting_total_ratio: {label: limiting total ratio, symbol: U_lim}
middle_motor_speed: {label: synchronous speed for the middle of the usual ratios, symbol: n_mid, unit: rpm}
total_ratio: {label: total ratio, symbol: U_0, aliases: [U, i], valid: value > 0}
stage.fixed_ratio: {label: ratio that the task fixes, symbol: "u_fix{k}"}
stage.least_free_ratio: {label: least usual ratio of a stage that is still free, symbol: "u_min{k}"}
stage.greatest_free_ratio: {label: greatest usual ratio of a stage that is still free, symbol: "u_max{k}"}
ratio_level: {label: place of the total ratio in its usual range, symbol: x}
stage.open_ratio: {label: ratio of an open transmission, symbol: "U_open{k}"}
reducer_ratio: {label: ratio of the reducer, symbol: U_red, valid: value > 0}
stage.ratio_share: {label: the stage's share of the ratio, symbol: "u'{k}", estimate: true}
stage.ratio: {label: ratio, symbol: u, valid: 1 <= value <= 100}
stage.actual_ratio: {label: actual ratio, symbol: "u*", valid: value > 0}
speed_error: {label: error of the output speed, symbol: Δn, unit: "%", within: 0.5}
actual_output_speed: {label: output speed by the actual ratios, symbol: "n*_out", unit: rpm}
actual_speed_error: {label: error of the actual output speed, symbol: "Δn*", unit: "%", within: 0.5}

shaft.speed: {label: speed, symbol: "n({k})", unit: rpm, valid: 0 < value <= 1e5}
shaft.torque: {label: torque, symbol: "T({k})", unit: N*m, valid: 0 < value <= 1e6}
shaft.power: {label: power, symbol: "N({k})", unit: kW, valid: value > 0}
