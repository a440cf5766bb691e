# With no layout given: the kind of reducer, the links before and after it, and the number of its stages.

- id: no-wishes
  assume: {wishes: []}
  because: A conveyor's drive stands on one frame beside the machine, and nothing binds the direction of its shafts.
  source: mudrov, section 2.1

- id: ratio-is-fixed
  when: "'stepless_ratio' in wishes"
  require: count(wishes, 'stepless_ratio') == 0
  fails: a variable ratio needs a variator or a frequency converter, which this method does not cover
  because: Gears, chains and plain belts all have one fixed ratio.
  source: mudrov, section 3.1

- id: power-as-given
  when: given(output_power)
  set: {duty_power: output_power}
  because: The losses are not known yet, so the kinds of transmission are chosen by the power that the task states.
  source: mudrov, section 2.1

- id: power-by-the-pull
  when: not given(output_power) and duty in ['drum', 'sprocket']
  set: {duty_power: pulling_power()}
  because: The losses are not known yet, so the kinds of transmission are chosen by the power of the conveyor.
  source: mudrov, formula 2.1

- id: power-by-the-torque
  when: not given(output_power) and duty == 'shaft' and given(output_torque)
  set: {duty_power: "power_of_torque(output_torque, output_speed)"}
  because: The losses are not known yet, so the kinds of transmission are chosen by the power at the driven shaft.
  source: mudrov, formula 2.12

- id: power-by-the-motor
  when: not given(output_power) and duty == 'motor'
  set: {duty_power: rated_power}
  because: With no load stated, the kinds of transmission are chosen by the motor's power.
  source: mudrov, section 2.1

- id: ratio-from-the-given-motor
  when: given(motor_speed) and not given(layout)
  set: {first_ratio: total_ratio()}
  because: The motor's speed is given, so the ratio is known before the layout is.
  source: mudrov, formula 2.4

- id: ratio-from-the-given-poles
  when: given(synchronous_speed) and not given(motor_speed) and not given(layout)
  set: {first_ratio: first_ratio()}
  because: A motor runs about a twentieth below its synchronous speed.
  source: mudrov, formula 2.4

- id: poles-of-the-named-motor
  when: given(motor) and not given(layout)
  look_up: {named_motor_speed: speed}
  table: motors
  where: {motor: motor}
  because: The type of a motor fixes its speed.
  source: mudrov, table A3

- id: ratio-from-the-named-motor
  when: known(named_motor_speed) and not given(motor_speed) and not given(synchronous_speed)
  set: {first_ratio: total_ratio(named_motor_speed)}
  because: The motor is named, so the ratio is known before the layout is.
  source: mudrov, formula 2.4

- id: ratio-from-the-usual-motor
  otherwise: true
  when: not given(layout)
  set: {first_ratio: first_ratio(1500)}
  because: The layout is chosen for the usual 1500 rpm motor, which runs about a twentieth below that speed.
  source: mudrov, formula 2.4

# The kind of reducer. An exclusion that is only a preference steps aside when the task names the option.

- id: worm-holds-the-load
  when: "not given(layout) and ('self_locking' in wishes or 'crossed_axes' in wishes)"
  offer: {gearing: [worm]}
  because: A worm pair joins shafts that cross without meeting, and it alone can keep its wheel from driving back.
  source: mudrov, chapter 5; lectures, chapter 5

- id: bevel-turns-the-corner
  when: "not given(layout) and 'intersecting_axes' in wishes"
  offer: {gearing: [bevel]}
  because: The pitch cones of a bevel pair share an apex, so the drive turns through a right angle in one plane.
  source: mudrov, chapter 4

- id: worm-is-small-and-silent
  when: ('small_size' in wishes and first_ratio >= 20) or ('low_noise' in wishes and first_ratio >= 10) or
    first_ratio > 400
  offer: {gearing: [worm]}
  because: One worm pair gives the ratio of two or three pairs of gears, and its sliding mesh is almost silent.
  source: mudrov, chapter 5; lectures, chapter 5
  status: added

- id: spur-gears-are-cheapest
  when: "not given(layout) and 'low_cost' in wishes and 'low_noise' not in wishes and 'small_size' not in wishes"
  offer: {gearing: [spur]}
  because: Straight teeth are the simplest to cut and to set, and they make no thrust for the bearings to take.
  source: mudrov, section 3.1

- id: cylindrical-gears-first
  when: not given(layout)
  offer: {gearing: [helical, spur, bevel, worm]}
  because: Cylindrical gears are the simplest, smallest and most efficient transmission. Helical teeth enter the mesh
    gradually, so they carry more and run more quietly.
  source: mudrov, sections 3.1 and 3.3

- id: gears-drive-back
  when: "'self_locking' in wishes"
  exclude: {gearing: [helical, spur, bevel]}
  because: Gears lose so little to friction that the load turns them backward as soon as the motor stops.
  source: lectures, chapter 5

- id: gears-do-not-cross
  when: "'crossed_axes' in wishes"
  exclude: {gearing: [helical, spur, bevel]}
  because: Cylindrical gears need parallel axes, and bevel gears need axes that meet.
  source: mudrov, section 3.1

- id: only-cones-meet
  when: "'intersecting_axes' in wishes and not given(gearing)"
  exclude: {gearing: [helical, spur, worm]}
  because: Cylindrical gears keep the axes parallel, and a worm passes beside its wheel's axis.
  source: mudrov, section 3.1

- id: axes-stay-parallel
  when: "'parallel_axes' in wishes"
  exclude: {gearing: [bevel, worm]}
  because: Bevel and worm pairs turn the drive through a right angle.
  source: mudrov, section 3.1

- id: worm-wastes-power
  when: not given(gearing) and 'self_locking' not in wishes and 'crossed_axes' not in wishes and
    ('high_efficiency' in wishes or 'continuous_duty' in wishes or duty_power > 15)
  exclude: {gearing: [worm]}
  because: A worm pair turns up to a third of the power into heat, so it suits only small powers and work with pauses.
  source: lectures, chapter 5
  status: added

- id: worm-is-not-called-for
  when: not (given(gearing) or 'self_locking' in wishes or 'crossed_axes' in wishes or first_ratio > 400 or
    ('small_size' in wishes and first_ratio >= 20) or ('low_noise' in wishes and first_ratio >= 10))
  exclude: {gearing: [worm]}
  because: A worm pair loses much power, wears and needs costly bronze, so it is taken only where gears cannot do the
    job.
  source: lectures, chapter 5
  status: added

- id: bevel-is-not-called-for
  when: "not given(layout) and not given(gearing) and 'intersecting_axes' not in wishes"
  exclude: {gearing: [bevel]}
  because: Bevel gears carry 15 % less and are harder to cut and to set, so they are taken only where the axes must
    intersect.
  source: mudrov, chapter 4; lectures, chapter 4

- id: spur-gears-are-louder-and-larger
  when: not given(layout) and not given(gearing) and
    ('low_cost' not in wishes or 'low_noise' in wishes or 'small_size' in wishes)
  exclude: {gearing: [spur]}
  because: Straight teeth strike along their whole width at once, so a spur pair is louder and larger than a helical
    one.
  source: mudrov, section 3.3

- id: ratios-of-the-gearing
  look_up: {least_gearing_ratio: least, greatest_gearing_ratio: most}
  table: stage_ratios
  where: {transmission: gearing}
  because: The usual ratios of one stage tell how many stages the drive needs.
  source: mudrov, table 2

- id: reach-of-one-stage
  set: {one_stage_reach: 1.5 * greatest_gearing_ratio}
  because: A 1000 rpm motor may be taken, which leaves the gears two thirds of the first estimate.
  source: mudrov, section 2.1
  status: added

- id: reach-of-STAGES
  each: {STAGES: [two-gear-stages, a-worm-and-gears], TEST: [gearing != 'worm', gearing == 'worm'], SECOND: [6, 2.5]}
  when: TEST
  set: {two_stage_reach: SECOND * one_stage_reach}
  because: A cylindrical pair behind the first stage adds a ratio of up to SECOND.
  source: mudrov, tables 2 and 3
  status: added

# The link from the motor.

- id: belt-is-elastic-and-cheap
  when: not given(layout) and ('motor_apart' in wishes or 'overload_protection' in wishes or
    'shock_damping' in wishes or 'low_cost' in wishes or ('low_noise' in wishes and gearing != 'worm'))
  offer: {input_link: [v_belt]}
  because: A V-belt is cheap and quiet, spans a distance, damps shocks and slips under overload. It goes on the motor's
    shaft, where the force is least.
  source: lectures, chapter 8

- id: belt-adds-ratio
  when: first_ratio > 6.5 * two_stage_reach
  offer: {input_link: [v_belt]}
  because: The reducer and an open transmission together cannot give this ratio, so a belt takes the first part of it.
  source: mudrov, table 2
  status: added

- id: coupling-to-the-motor
  when: not given(layout)
  offer: {input_link: [coupling, v_belt]}
  because: A coupling is the smallest link and loses least, and the motor and the reducer then stand in one line.
  source: mudrov, section 2.1

- id: belt-slips
  when: "'exact_ratio' in wishes"
  exclude: {input_link: [v_belt]}
  because: A belt creeps on its pulleys, and more so the higher the load.
  source: lectures, chapter 8

- id: belt-is-bulky-and-short-lived
  when: not given(input_link) and ('small_size' in wishes or 'light_shaft_loads' in wishes or 'long_upkeep' in wishes)
  exclude: {input_link: [v_belt]}
  because: Pulleys are about five times the size of gears and load their shafts two or three times as much, and a belt
    lasts only a few thousand hours.
  source: lectures, chapter 8

- id: belt-is-too-weak
  when: not given(input_link) and duty_power > 50
  exclude: {input_link: [v_belt]}
  because: Above 50 kW a belt drive needs too many belts and too much room.
  source: lectures, chapter 8

- id: no-ratio-left-for-a-belt
  when: not given(input_link) and 'motor_apart' not in wishes and 'overload_protection' not in wishes and
    first_ratio < 2 * least_gearing_ratio
  exclude: {input_link: [v_belt]}
  because: A belt takes a ratio of 2 or more, which would leave the reducer less than is worth a pair of gears.
  source: mudrov, table 2
  status: added

- id: belt-is-not-called-for
  when: not (given(input_link) or 'motor_apart' in wishes or 'overload_protection' in wishes or
    'shock_damping' in wishes or 'low_cost' in wishes or ('low_noise' in wishes and gearing != 'worm') or
    first_ratio > 6.5 * two_stage_reach)
  exclude: {input_link: [v_belt]}
  because: A belt loses 5 % of the power, takes room and must be replaced, so it is taken only for its own virtues or
    for its ratio.
  source: lectures, chapter 8
  status: added

- id: ratio-after-a-LINK
  each: {LINK: [coupling, v_belt], LEFT: [first_ratio, first_ratio / 2.5]}
  when: input_link == 'LINK'
  set: {ratio_after_input: LEFT}
  because: A coupling takes none of the ratio, and a belt usually takes about 2.5.
  source: mudrov, table 2
  status: added

# The link to the driven shaft.

- id: open-bevel-turns-the-corner
  when: "'intersecting_axes' in wishes and gearing != 'bevel'"
  offer: {output_link: [open_bevel]}
  because: The reducer does not turn the drive, so an open bevel pair does it at the driven shaft.
  source: mudrov, chapter 4

- id: chain-spans-the-distance
  when: "not given(layout) and 'long_distance' in wishes"
  offer: {output_link: [chain]}
  because: A chain spans a long distance without slip, and suits the low speed and large force behind the reducer.
  source: lectures, chapter 7

- id: open-gears-take-a-heavy-load
  when: ratio_after_input > two_stage_reach and ('small_size' in wishes or duty_power / output_speed > 0.4)
  offer: {output_link: [open_spur]}
  because: The reducer cannot give the whole ratio. An open pair takes the rest in little room, and carries a torque
    that would need a very heavy chain.
  source: mudrov, section 2.1
  status: added

- id: chain-takes-the-rest
  when: ratio_after_input > two_stage_reach
  offer: {output_link: [chain, open_spur]}
  because: The reducer cannot give the whole ratio. A chain takes the rest, and unlike open gears it needs no accurate
    centre distance.
  source: mudrov, section 2.1; lectures, chapter 7
  status: added

- id: coupling-to-the-machine
  when: not given(layout)
  offer: {output_link: [coupling, chain, open_spur, open_bevel]}
  because: The reducer can give the whole ratio, so a coupling is enough, and nothing runs in the open.
  source: mudrov, section 2.1

- id: shafts-are-far-apart
  when: "'long_distance' in wishes and not given(output_link)"
  exclude: {output_link: [coupling, open_spur, open_bevel]}
  because: A coupling spans no distance, and gears that did would have huge wheels.
  source: mudrov, section 3.1

- id: coupling-adds-no-ratio
  when: ratio_after_input > two_stage_reach and not given(output_link)
  exclude: {output_link: [coupling]}
  because: With a coupling the reducer alone would need more than the usual ratio of two stages, or a heavy slow motor.
  source: mudrov, table 2
  status: added

- id: open-stage-is-not-called-for
  when: "ratio_after_input <= two_stage_reach and 'long_distance' not in wishes and not given(output_link)"
  exclude: {output_link: [chain, open_spur]}
  because: An open transmission runs in dust, wears, is noisy and loses 6 to 8 % of the power, so it is added only when
    the reducer is not enough.
  source: mudrov, table 1; lectures, chapter 7
  status: added

- id: no-corner-is-left-to-turn
  when: "not given(output_link) and ('intersecting_axes' not in wishes or gearing == 'bevel') and not given(layout)"
  exclude: {output_link: [open_bevel]}
  because: An open bevel pair is the hardest stage to set and to keep in mesh, so it is taken only to turn the drive.
  source: mudrov, chapter 4

- id: ratio-before-LINK
  each:
    LINK: [a-coupling, an-open-stage]
    TEST: ["output_link == 'coupling'", "output_link != 'coupling'"]
    LEFT: [ratio_after_input, ratio_after_input / 3]
  when: TEST
  set: {first_reducer_ratio: LEFT}
  because: An open transmission is given its ratio first, usually about 3, and the reducer takes the remainder.
  source: mudrov, formula 2.6
  status: added

# The number of stages.

- id: one-stage-is-enough
  when: first_reducer_ratio <= one_stage_reach
  offer: {gear_stages: [1, 2]}
  because: One pair can give this ratio, and it is lighter, cheaper and more efficient than two.
  source: mudrov, table 2
  status: added

- id: two-stages-share-the-ratio
  when: first_reducer_ratio > one_stage_reach
  offer: {gear_stages: [2, 1]}
  because: Two stages share the ratio, so that neither wheel grows large.
  source: mudrov, table 2
  status: added

- id: one-wheel-would-be-huge
  when: first_reducer_ratio > one_stage_reach and not given(gear_stages)
  exclude: {gear_stages: [1]}
  because: One pair would need a wheel out of all proportion to its pinion.
  source: mudrov, table 2
  status: added

- id: layout-of-one-stage
  when: gear_stages == 1
  offer: {layout: ["[input_link, gearing, output_link]"]}
  because: The reducer lies between its link to the motor and its link to the driven shaft.
  source: mudrov, section 2.1

- id: layout-of-two-spur-stages
  when: gear_stages == 2 and gearing == 'spur'
  offer: {layout: ["[input_link, gearing, 'spur', output_link]"]}
  because: The two spur stages share one housing, between the links to the motor and to the driven shaft.
  source: mudrov, section 2.1

- id: layout-of-two-stages
  when: gear_stages == 2 and gearing != 'spur'
  offer: {layout: ["[input_link, gearing, 'helical', output_link]"]}
  because: The slow stage carries the greatest torque, so it is a helical pair, which is the cheapest to make large.
  source: mudrov, section 2.1 and table 3
