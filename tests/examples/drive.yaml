- name: a conveyor on a two-stage reducer and an open pair, worked by the guide's method
  topic: drive
  given: &conveyor {pull_force: 4000, belt_speed: 0.8, drum_diameter: 400, service_life: 10000,
                    layout: [coupling, helical, spur, open_spur], stage2.ratio: 4.1, stage3.ratio: 3, stage4.ratio: 3}
  expect:
    output_power: 3.2
    output_speed: 38.1972
    efficiency: 0.832603
    required_power: 3.84337
    least_total_ratio: 27
    greatest_total_ratio: 252
    motor: А100L4
    motor_speed: 1425
    total_ratio: 37.31
    reducer_ratio: 12.44
    speed_error: 1.101
    shaft2.speed: 347.561
    shaft3.speed: 115.854
    shaft4.speed: 38.6179
    shaft0.torque: 26.04
    shaft1.torque: 25.5183
    shaft2.torque: 100.471
    shaft3.torque: 289.448
    shaft4.torque: 808.081
    shaft0.power: 3.885

- name: the reducer splits what the open pair leaves as 1.35 to 1
  topic: drive
  given: {pull_force: 4000, belt_speed: 0.8, drum_diameter: 400, layout: [coupling, helical, spur, open_spur],
          stage4.ratio: 3}
  want: [stage2.ratio, stage3.ratio]
  expect: {stage3.ratio_share: 3.035, stage3.ratio: 3.05, stage2.ratio: 4.1}

- name: a 1500 rpm motor would need more than two stages usually give
  topic: drive
  given: {pull_force: 2400, belt_speed: 0.8, drum_diameter: 400, service_life: 10000,
          layout: [coupling, helical, spur, coupling], stage2.ratio: 5.8, stage3.ratio: 4.3}
  expect: {efficiency: 0.868033, required_power: 2.2119, motor_power: 3, motor_speed: 960, shaft2.speed: 165.517,
           shaft4.speed: 38.4924, shaft4.torque: 484.848, shaft3.torque: 499.741, shaft2.torque: 121.023,
           shaft1.torque: 21.7287}
  rejected: {synchronous_speed: [1500]}

- name: a sprocket moves its chain by a link for each tooth
  topic: drive
  given: {pull_force: 5 kN, belt_speed: 0.3, sprocket_teeth: 8, chain_pitch: 125}
  want: [output_speed, output_torque, output_power]
  expect: {duty: sprocket, output_speed: 18, sprocket_diameter: 326.64, output_torque: 816.6, output_power: 1.5}

- name: the duty as a power and an angular speed
  topic: drive
  given: {output_power: 5 kW, output_speed: 6.2832 rad/s}
  want: [output_torque]
  expect: {duty: shaft, output_speed: 60, output_torque: 795.8}

- name: the duty as a torque and a speed
  topic: drive
  given: {output_torque: 500, output_speed: 60, service_life: 10000}
  expect: {output_power: 3.1416, layout: [coupling, helical, helical, coupling], motor_power: 4}

- name: the duty as a motor, whose whole power goes forward
  topic: drive
  given: {motor_power: 5.5, motor_speed: 1450, output_speed: 290, service_life: 10000}
  # 5.5·0.98²·0.97·0.99³ kW, and 9549·5.5/1450 N·m.
  expect: {duty: motor, layout: [coupling, helical, coupling], output_power: 4.9715, shaft0.torque: 36.22,
           stage2.ratio: 5}

- name: the duty as a named motor
  topic: drive
  given: {motor: А112МВ6, output_speed: 48, service_life: 10000}
  expect: {rated_power: 4, motor_speed: 960, first_ratio: 20, total_ratio: 20, required_power: 4}

- name: a drum and a sprocket together are refused
  topic: drive
  given: {pull_force: 4000, belt_speed: 0.8, drum_diameter: 400, sprocket_teeth: 8}
  status: invalid
  error: [drum_diameter, sprocket]

- name: only what is missing is asked
  topic: drive
  given: {pull_force: 4 kN, drum_diameter: 400 mm}
  want: [required_power]
  status: needs_input
  asks: [belt_speed]

- name: other units give the same answer
  topic: drive
  given: {pull_force: "4,0 кН", belt_speed: 48 м/мин}
  want: [output_power]
  expect: {output_power: 3.2 kW}

- name: a force in millimetres is refused
  topic: drive
  given: {pull_force: 4 mm}
  status: invalid
  error: [pull_force]

- {name: a negative speed is refused, topic: drive, given: {belt_speed: -0.8}, status: invalid, error: [belt_speed]}

- name: a misspelt fact gets a suggestion
  topic: drive
  given: {pul_force: 4 kN}
  status: invalid
  error: [pull_force]

- name: a ratio that the layout cannot give is a dead end
  topic: drive
  given: {output_power: 2, output_speed: 5, service_life: 10000, layout: [coupling, helical, coupling]}
  status: infeasible
  error: [ratio]

- name: a motor that is pinned too weak fails
  topic: drive
  given: {<<: *conveyor, motor_power: 3}
  want: [required_power, motor_power]
  status: fails_checks

- name: from 15 kW the speed nearest the middle of the range is taken
  topic: drive
  given: {output_power: 16, output_speed: 40, layout: [coupling, helical, helical, coupling]}
  want: [motor_speed]
  # The middle of 9 to 36 asks for 900 rpm.
  expect: {motor_power: 18.5, motor_speed: 970}

- name: a ratio beyond the usual range but within the limit only warns
  topic: drive
  given: {output_power: 2, output_speed: 200, motor_speed: 1400, layout: [coupling, helical, coupling]}
  want: [stage2.ratio]
  expect: {stage2.ratio: 7}
  warns: [ratio-is-usual]

- name: ratios that miss the speed by over 3 % fail
  topic: drive
  given: {<<: *conveyor, motor: А100L4, stage4.ratio: 3.3}
  want: [speed_error]
  status: fails_checks
  expect: {speed_error: -8.09}

- name: a bevel stage takes at most 3, and the cylindrical stage the rest
  topic: drive
  given: {output_power: 3, output_speed: 95, motor_speed: 1425, layout: [coupling, bevel, helical, coupling]}
  want: [stage3.ratio, efficiency]
  expect: {stage2.ratio: 3, stage3.ratio: 5, efficiency: 0.85909}

- name: gears beside a worm take 2 to 2.5
  topic: drive
  given: {output_power: 2, output_speed: 23.25, motor_speed: 1395, layout: [coupling, worm, helical, coupling]}
  want: [stage2.ratio]
  expect: {stage3.ratio: 2.5, stage2.ratio: 24}

# A total of 46.5 lies halfway up 12 to 180 by logarithms: √10 for the belt and √12 for the chain.
- name: a belt and a chain get their ratios first
  topic: drive
  given: {output_power: 3, output_speed: 30.66, motor_speed: 1425, layout: [v_belt, helical, chain]}
  want: [stage2.ratio, efficiency]
  expect: {stage1.ratio: 3.15, stage3.ratio: 3.45, stage2.ratio: 4.3, efficiency: 0.8226}

- name: the only free stage takes all that is left
  topic: drive
  given: {output_power: 3, output_speed: 95, motor_speed: 1425, layout: [coupling, helical, chain], stage2.ratio: 5}
  want: [stage3.ratio]
  expect: {stage3.ratio: 3}

- name: a chain before the reducer and a belt behind it draw warnings
  topic: drive
  given: {output_power: 1, output_speed: 50, layout: [chain, helical, v_belt]}
  want: [reducer_stages]
  warns: [belt-goes-first, slow-stages-go-last]

- {name: couplings alone are no drive, topic: drive, given: {layout: [coupling]}, status: invalid, error: [layout]}

- name: three closed stages are refused
  topic: drive
  given: {layout: [coupling, spur, spur, spur, coupling]}
  status: invalid
  error: [two]

- name: a reducer needs a link to the motor
  topic: drive
  given: {layout: [helical, coupling]}
  status: invalid
  error: [closed stage]

- name: a bevel pair does not come second
  topic: drive
  given: {layout: [coupling, spur, bevel, coupling]}
  status: invalid
  error: [bevel]

- name: closed stages are not parted
  topic: drive
  given: {layout: [coupling, spur, chain, spur, coupling]}
  status: invalid
  error: [parts]

- name: two worm pairs are refused
  topic: drive
  given: {layout: [coupling, worm, worm, coupling]}
  status: invalid
  error: [twice]

- name: a worm's efficiency is estimated by the starts that its ratio calls for
  topic: drive
  given: {output_power: 1.5, output_speed: 70, service_life: 5000, layout: [coupling, worm, coupling]}
  # 0.98·0.78·0.98·0.99³, and 1390/70 to half a unit.
  expect: {stage2.ratio: 20, stage2.starts: 2, stage2.efficiency: 0.78, efficiency: 0.72686, motor_power: 2.2}
  ranges: {stage2.efficiency: [0.75, 0.82]}
  rejected: {stage2.first_starts: [4]}

- name: a worm of ratio 12 has four starts
  topic: drive
  given: {output_power: 1.5, output_speed: 120, service_life: 5000, layout: [coupling, worm, coupling]}
  expect: {stage2.starts: 4, stage2.efficiency: 0.87}

# γ = atan(1/20) = 2.862°, and tan 2.862°/tan 5.362° = 0.5327, where the table promises 0.72.
- name: a worm that loses more than its estimate gets a lower one and a larger motor
  topic: drive
  given: &flat_worm
    {output_power: 0.68, output_speed: 36, service_life: 5000, layout: [coupling, worm, coupling],
     stage2.diameter_factor: 20, stage2.friction_angle: 2.5}
  expect: {stage2.true_efficiency: 0.5327, stage2.efficiency: 0.5, true_efficiency: 0.4964, motor_power: 1.5}
  rejected: {stage2.efficiency: [0.72]}

- name: with the estimate pinned, the motor must still cover the true losses
  topic: drive
  given: {<<: *flat_worm, stage2.efficiency: 0.72}
  expect: {required_power: 1.0135, true_required_power: 1.37, motor_power: 1.5}
  rejected: {motor_power: [1.1]}

- name: a stepped load reaches the worm pair
  topic: drive
  given: {output_power: 1.5, output_speed: 70, service_life: 5000, layout: [coupling, worm, coupling],
          step1: {torque_share: 1, time_share: 0.4}, step2: {torque_share: 0.5, time_share: 0.6}}
  expect: {stage2.fourth_power_share: 0.4375, stage2.mean_torque_share: 0.7}

- name: a worm that must hold its load needs a ratio of 28, and so a fast motor
  topic: drive
  given: {output_power: 0.5, output_speed: 80, service_life: 5000, wishes: [self_locking]}
  expect: {synchronous_speed: 3000, stage2.starts: 1, stage2.holds_at_rest: true}

- name: a belt and a chain lie square to a worm's mesh
  topic: drive
  given: {output_power: 1, output_speed: 10, service_life: 5000, layout: [v_belt, worm, chain], stage3.slope: 20}
  expect: {shaft1.load1.direction: 90, shaft1.load2.direction: 180, shaft2.load1.direction: 0,
           shaft2.load2.direction: 110, frame.link: belt, oil.gear_kind: worm}

- name: a coupling away from the reducer is sized by torsion
  topic: drive
  given: {output_power: 3, output_speed: 100, service_life: 5000, layout: [coupling, helical, chain, coupling]}
  # 286.5/0.99 N·m at 20 MPa.
  expect: {stage4.torsion_diameter: 41.67, stage4.shaft_diameter: 42}

- name: the type of production reaches the wheels and the base
  topic: drive
  given: {<<: *conveyor, production_type: mass}
  expect: {stage3.wheel.blank: die_forged, frame.base_type: cast}

- name: a sound kinematic calculation passes its audit
  topic: drive
  given: &assignment {pull_force: 4000, belt_speed: 0.8, drum_diameter: 400, service_life: 10000,
                      layout: [coupling, helical, spur, open_spur]}
  work: {output_power: 3.2, efficiency: 0.833, required_power: 3.84, output_speed: 38.2, motor_power: 4,
         motor_speed: 1425, stage2.ratio: 4.1, stage3.ratio: 3, stage4.ratio: 3, shaft2.speed: 347.6,
         shaft3.torque: 289.4, shaft1.torque: 25.5}
  status: sound

- name: an efficiency that leaves out the open pair is a slip that the power carries on
  topic: drive
  given: *assignment
  work: {output_power: 3.2, efficiency: 0.91, required_power: 3.52}
  status: faulty
  first_error: efficiency
  verdicts: {output_power: ok, efficiency: slip, required_power: carried}

- name: a student's own estimate for a worm is a choice
  topic: drive
  given: {output_power: 1.5, output_speed: 70, service_life: 5000, layout: [coupling, worm, coupling]}
  work: {stage2.efficiency: 0.8, efficiency: 0.7455, required_power: 2.012}
  status: sound
