wishes:
  label: wishes for the drive
  type: list
  options:
    parallel_axes: motor and driven shaft are parallel
    intersecting_axes: their axes intersect
    crossed_axes: their axes cross without meeting
    long_distance: the driven shaft is far from the reducer
    motor_apart: the motor stands apart from the reducer
    self_locking: the load must not drive back
    low_noise: quiet running
    low_cost: low cost
    small_size: small size
    high_efficiency: high efficiency
    continuous_duty: long running without a pause
    exact_ratio: an exact ratio
    overload_protection: slip under overload
    shock_damping: damping of shocks
    light_shaft_loads: light loads on the shafts
    long_upkeep: no part to be replaced in service
    stepless_ratio: a ratio that can be varied
  valid: count(value, 'parallel_axes') + count(value, 'intersecting_axes') + count(value, 'crossed_axes') <= 1
  ask: Is anything special wished of the drive?
duty_power: {label: power to be transmitted, symbol: "N'", unit: kW, estimate: true}
named_motor_speed: {label: speed of the motor that the task names, symbol: n_m, unit: rpm}
first_ratio: {label: first estimate of the total ratio, symbol: "U'_0", estimate: true}
gearing:
  label: kind of reducer
  options: {helical: helical gears, spur: spur gears, bevel: bevel gears, worm: worm pair}
  structural: true
input_link: {label: link from the motor to the reducer, options: {coupling: coupling, v_belt: V-belt}, structural: true}
output_link:
  label: link from the reducer to the driven shaft
  options: {coupling: coupling, chain: chain, open_spur: open spur pair, open_bevel: open bevel pair}
  structural: true
gear_stages: {label: closed stages to be used, type: integer, valid: 1 <= value <= 2, structural: true}
least_gearing_ratio: {label: least usual ratio of this gearing, symbol: u_min}
greatest_gearing_ratio: {label: greatest usual ratio of this gearing, symbol: u_max}
one_stage_reach: {label: ratio that one closed stage can meet, symbol: U_I}
two_stage_reach: {label: ratio that two closed stages can meet, symbol: U_II}
ratio_after_input: {label: ratio left after the link from the motor, symbol: "U'_1"}
first_reducer_ratio: {label: ratio left for the reducer, symbol: "U'_red"}

layout:
  label: layout
  type: list
  options: &transmissions [coupling, v_belt, chain, spur, helical, bevel, worm, open_spur, open_bevel]
  valid: 0 < len(value) <= 8
  structural: true
  ask: What lies between the motor and the driven shaft?
reducer_stages: {label: stages in the reducer, type: integer}
stage.transmission: {label: transmission, options: *transmissions}
