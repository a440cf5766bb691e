# The choice of a layout. A 1500 rpm motor runs at about 1425 rpm.

- name: with no wishes a ratio of 37 takes two helical stages, and every other kind has its reason
  topic: drive
  given: {output_power: 3.2, output_speed: 38.2, service_life: 10000}
  want: [layout]
  expect: {layout: [coupling, helical, helical, coupling]}
  rejected: {gearing: [spur, bevel, worm], input_link: [v_belt], output_link: [chain, open_spur, open_bevel],
             gear_stages: [1]}

- name: a ratio of 5 takes one stage
  topic: drive
  given: {output_power: 3, output_speed: 285, service_life: 10000}
  want: [layout]
  expect: {layout: [coupling, helical, coupling]}

- name: a ratio of 120 adds a chain
  topic: drive
  given: {output_power: 1, output_speed: 12, service_life: 10000}
  want: [layout]
  expect: {layout: [coupling, helical, helical, chain]}
  rejected: {output_link: [coupling]}

- name: a very large torque takes an open pair instead of a chain
  topic: drive
  given: {output_power: 12, output_speed: 12, service_life: 10000}
  want: [layout]
  expect: {layout: [coupling, helical, helical, open_spur]}

- name: a ratio of 475 calls for a worm
  topic: drive
  given: {output_power: 0.5, output_speed: 3, service_life: 10000}
  want: [layout]
  expect: {layout: [coupling, worm, helical, chain]}

- name: intersecting axes take a bevel pair
  topic: drive
  given: {output_power: 3, output_speed: 500, service_life: 10000, wishes: [intersecting_axes]}
  want: [layout]
  expect: {layout: [coupling, bevel, coupling]}
  rejected: {gearing: [helical, worm]}

- name: intersecting axes at a ratio of 12 add a helical stage
  topic: drive
  given: {output_power: 3, output_speed: 120, service_life: 10000, wishes: [intersecting_axes]}
  want: [layout]
  expect: {layout: [coupling, bevel, helical, coupling]}

- name: crossed axes take a worm
  topic: drive
  given: {output_power: 2, output_speed: 60, service_life: 10000, wishes: [crossed_axes]}
  want: [layout]
  expect: {layout: [coupling, worm, coupling]}
  rejected: {gearing: [helical, bevel]}

- name: a load that must hold itself takes a worm
  topic: drive
  given: {output_power: 0.5, output_speed: 25, service_life: 10000, wishes: [self_locking]}
  want: [layout]
  expect: {layout: [coupling, worm, coupling]}
  rejected: {gearing: [helical, spur, bevel]}

- name: a small drive takes a worm
  topic: drive
  given: {output_power: 2, output_speed: 50, service_life: 10000, wishes: [small_size]}
  want: [layout]
  expect: {layout: [coupling, worm, coupling]}

- name: a small drive that runs without a pause does not
  topic: drive
  given: {output_power: 2, output_speed: 50, service_life: 10000, wishes: [small_size, continuous_duty]}
  want: [layout]
  expect: {layout: [coupling, helical, helical, coupling]}
  rejected: {gearing: [worm]}

- name: a quiet drive with parallel axes takes a belt and helical gears
  topic: drive
  given: {output_power: 3, output_speed: 100, service_life: 10000, wishes: [low_noise, parallel_axes]}
  want: [layout]
  expect: {layout: [v_belt, helical, coupling]}
  rejected: {gearing: [worm, spur]}

- name: a cheap drive takes a belt and spur gears
  topic: drive
  given: {output_power: 3, output_speed: 100, service_life: 10000, wishes: [low_cost]}
  want: [layout]
  expect: {layout: [v_belt, spur, coupling]}

- name: a cheap drive with an exact ratio has no belt
  topic: drive
  given: {output_power: 3, output_speed: 100, service_life: 10000, wishes: [low_cost, exact_ratio]}
  want: [layout]
  expect: {layout: [coupling, spur, spur, coupling]}
  rejected: {input_link: [v_belt]}

- name: a cheap drive of a small ratio has none left for a belt
  topic: drive
  given: {output_power: 3, output_speed: 400, service_life: 10000, wishes: [low_cost]}
  want: [layout]
  expect: {layout: [coupling, spur, coupling]}
  rejected: {input_link: [v_belt]}

- name: a distant machine takes a chain
  topic: drive
  given: {output_power: 3, output_speed: 100, service_life: 10000, wishes: [long_distance]}
  want: [layout]
  expect: {layout: [coupling, helical, chain]}
  rejected: {output_link: [coupling, open_spur]}

- name: overload protection and a distant machine take a belt and a chain
  topic: drive
  given: {output_power: 3, output_speed: 40, service_life: 10000, wishes: [overload_protection, long_distance]}
  want: [layout]
  expect: {layout: [v_belt, helical, chain]}

- name: with the gears fixed, an open bevel pair turns the corner
  topic: drive
  given: {output_power: 2, output_speed: 120, wishes: [intersecting_axes], gearing: helical}
  want: [layout]
  expect: {layout: [coupling, helical, open_bevel]}

- name: a kind that is only not preferred may be named
  topic: drive
  given: {output_power: 2, output_speed: 60, gearing: worm}
  want: [layout]
  expect: {layout: [coupling, worm, coupling]}

- name: parallel axes and self-locking cannot both be had
  topic: drive
  given: {output_power: 1, output_speed: 40, wishes: [parallel_axes, self_locking]}
  status: infeasible
  error: [kind of reducer]

- name: the axes lie one way only
  topic: drive
  given: {output_power: 1, output_speed: 40, wishes: [parallel_axes, crossed_axes]}
  status: invalid
  error: [wishes]

- name: a given layout is held to the wishes
  topic: drive
  given: {layout: [v_belt, helical, coupling], wishes: [self_locking, exact_ratio, crossed_axes, stepless_ratio]}
  want: [reducer_stages]
  status: fails_checks
  fails: [layout-holds-the-load, layout-keeps-the-ratio, layout-suits-the-axes, ratio-is-fixed]

- name: a rigid layout neither gives way nor spans a distance
  topic: drive
  given: {layout: [coupling, helical, coupling], wishes: [overload_protection, long_distance]}
  want: [reducer_stages]
  warns: [layout-gives-way, layout-spans-the-distance]

# 0.95 · 1000 / 38
- name: the poles of the motor tell the ratio before the motor is chosen
  topic: drive
  given: {output_power: 3, output_speed: 38, synchronous_speed: 1000}
  want: [first_ratio]
  expect: {first_ratio: 25}

# 1425 / 3.8 = 375, beyond two gear stages and an open one.
- name: a very slow machine needs the ratio of a belt too
  topic: drive
  given: {output_power: 1, output_speed: 3.8}
  want: [input_link]
  expect: {input_link: v_belt}

- name: above 50 kW no belt damps the shocks
  topic: drive
  given: {output_power: 60, output_speed: 100, motor_power: 75, motor_speed: 1470, wishes: [shock_damping]}
  want: [input_link]
  expect: {input_link: coupling}
  rejected: {input_link: [v_belt]}
