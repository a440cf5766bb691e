# The split of the ratio, and the speed and torque of every shaft.

- id: coupling-keeps-the-speed
  for: stage
  when: layout[k] == 'coupling'
  set: {stage.ratio: 1, stage.actual_ratio: 1}
  because: A coupling only joins two shafts.
  source: mudrov, section 2.1

- id: ratio-as-given
  for: stage
  when: given(stage.ratio) and layout[k] != 'coupling' and count(layout, 'coupling') + reducer_stages < len(layout)
  set: {stage.fixed_ratio: stage.ratio}
  because: The task fixes this ratio, so the other stages share what is left.
  source: mudrov, section 2.1

- id: ratio-is-free
  for: stage
  when: not given(stage.ratio) and count(layout, 'coupling') + reducer_stages < len(layout)
  set: {stage.least_free_ratio: stage.least_ratio, stage.greatest_free_ratio: stage.greatest_ratio}
  because: The task leaves this ratio open, so the stage can take any part of its usual range.
  source: mudrov, table 2

- id: level-of-the-ratios
  when: len(stage[:].least_free_ratio) > 0
  set: {ratio_level: "ratio_level(stage[:].fixed_ratio, stage[:].least_free_ratio, stage[:].greatest_free_ratio)"}
  because: At 0 every free stage would have its least usual ratio, and at 1 its greatest.
  source: mudrov, formula 2.5
  status: added

- id: share-of-an-open-stage
  for: stage
  when: layout[k] in ['v_belt', 'chain', 'open_spur', 'open_bevel'] and not given(stage.ratio)
  set: {stage.ratio_share: open_share()}
  because: The open transmission gets its ratio first, as far up its usual range as the whole drive is, so that no stage
    is stretched.
  source: mudrov, section 2.1
  status: added

- id: preferred-ratio-of-an-open-stage
  for: stage
  when: layout[k] in ['v_belt', 'chain', 'open_spur', 'open_bevel']
  look_up: {stage.preferred_ratio: preferred}
  table: stage_ratios
  where: {transmission: stage.transmission}
  because: A large pulley or sprocket takes more room than a little more ratio in the reducer does.
  source: mudrov, table 2; lectures, chapter 7
  status: added

- id: ratio-of-an-open-stage
  for: stage
  when: layout[k] in ['v_belt', 'chain', 'open_spur', 'open_bevel']
  offer: {stage.ratio: {default: stage.ratio_share, least: 1, most: stage.preferred_ratio, step: 0.05, take: 1}}
  because: The book imposes no standard series, so the share is only rounded, and held to the preferred ratio.
  source: mudrov, section 2.1

- id: stretched-ratio-of-an-open-stage
  for: stage
  when: layout[k] in ['v_belt', 'chain', 'open_spur', 'open_bevel']
  offer: {stage.ratio: {default: stage.ratio_share, least: 1, most: stage.limiting_ratio, step: 0.05, take: 1}}
  because: The other stages cannot take the rest, so this one goes beyond its preferred ratio.
  source: mudrov, table 2

- id: open-ratio
  for: stage
  when: layout[k] in ['v_belt', 'chain', 'open_spur', 'open_bevel']
  set: {stage.open_ratio: stage.ratio}
  because: Belts, chains and open gears lie outside the reducer.
  source: mudrov, formula 2.6

- id: reducer-takes-the-rest
  when: reducer_stages > 0 and len(stage[:].open_ratio) > 0
  set: {reducer_ratio: "reducer_ratio(stage[:].open_ratio)"}
  because: The reducer gives what the open transmissions leave.
  source: mudrov, formula 2.6

- id: reducer-takes-the-whole-ratio
  when: reducer_stages > 0 and len(stage[:].open_ratio) == 0
  set: {reducer_ratio: total_ratio}
  because: With no open transmission, the reducer must give the whole ratio.
  source: mudrov, formula 2.6

- id: share-of-the-only-stage
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and
    layout[k-1] not in ['spur', 'helical', 'bevel', 'worm'] and layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.ratio_share: reducer_ratio}
  because: One stage must give the whole ratio of the reducer.
  source: mudrov, section 2.1

- id: share-SIDE-a-given-ratio
  for: stage
  each: {NEXT: [k-1, k+1], OTHER: [k+1, k-1], SIDE: [after, before]}
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and layout[NEXT] in ['spur', 'helical', 'bevel', 'worm'] and
    layout[OTHER] not in ['spur', 'helical', 'bevel', 'worm'] and given(stage[NEXT].ratio)
  set: {stage.ratio_share: "remaining_share(stage[NEXT].ratio)"}
  because: The other stage's ratio is given, so this one takes what is left.
  source: mudrov, table 3

- id: share-of-the-slow-stage
  for: stage
  otherwise: true
  when: layout[k] in ['spur', 'helical'] and layout[k-1] in ['spur', 'helical'] and 'worm' not in layout
  set: {stage.ratio_share: slow_share()}
  because: The lightly loaded fast stage can take 1.35 times the ratio of the slow one. The two wheels then come out
    alike in size, so the housing is smallest and both dip in the oil.
  source: mudrov, table 3

- id: share-of-the-bevel-stage
  for: stage
  otherwise: true
  when: layout[k] == 'bevel' and layout[k+1] in ['spur', 'helical']
  set: {stage.ratio_share: bevel_share()}
  because: A large bevel wheel is bulky and hard to cut, so the bevel pair takes two thirds of the other's ratio, and at
    most 3.
  source: mudrov, table 3 and chapter 4
  erratum: The book caps a bevel ratio at 6, at 3.5 and at 3 in three places. 3 is taken as usual and 6 as the limit.

- id: share-of-the-gears-beside-a-worm
  for: stage
  otherwise: true
  when: layout[k] in ['spur', 'helical'] and 'worm' in layout
  set: {stage.ratio_share: share_beside_a_worm()}
  because: The gears take 2 to 2.5, and more of that range as the worm pair nears the ratios at which it loses most.
  source: mudrov, table 3

- id: stage-before-takes-the-rest
  for: stage
  otherwise: true
  when: layout[k] in ['spur', 'helical', 'worm'] and layout[k+1] in ['spur', 'helical'] and
    layout[k-1] not in ['spur', 'helical', 'bevel'] and (layout[k] == 'worm' or 'worm' not in layout)
  set: {stage.ratio_share: "remaining_share(stage[k+1].ratio)"}
  because: The fast stage takes what the slow one leaves, and so makes up for its rounding.
  source: mudrov, table 3

- id: stage-after-takes-the-rest
  for: stage
  otherwise: true
  when: (layout[k] in ['spur', 'helical'] and layout[k-1] == 'bevel' and 'worm' not in layout) or
    (layout[k] == 'worm' and layout[k-1] in ['spur', 'helical'])
  set: {stage.ratio_share: "remaining_share(stage[k-1].ratio)"}
  because: The slow stage takes what the fast one leaves, and so makes up for its rounding.
  source: mudrov, table 3

- id: stage-ratio
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel']
  offer: {stage.ratio: {default: stage.ratio_share, least: 1, step: 0.05, take: 1}}
  because: The book imposes no standard series. A step of 0.05 is one tooth of a wheel on a pinion of 20.
  source: mudrov, section 2.1

- id: more-ratio-behind-a-worm
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k-1] == 'worm' and not given(stage[k-1].ratio)
  offer: {stage.ratio: {options: [3.15, 4, 5], most: reducer_ratio / 10}}
  because: More ratio in the gears takes torque off the worm wheel, which then shrinks until the slow shaft can pass
    beside it.
  source: handbook
  status: added

- id: ratio-of-a-worm-with-STARTS
  for: stage
  each:
    STARTS: [four-starts, two-starts, one-start]
    TEST: [stage.ratio_share <= 14, 14 < stage.ratio_share <= 30, stage.ratio_share > 30]
    STEP: [0.25, 0.5, 1]
  when: layout[k] == 'worm' and TEST
  offer: {stage.ratio: {default: stage.ratio_share, least: 1, step: STEP, take: 1}}
  because: The ratio of a worm pair is the wheel's teeth over the starts, so here it goes in steps of STEP.
  source: mudrov, section 5.3

- id: ratio-is-within-the-limit
  for: stage
  require: stage.lowest_ratio <= stage.ratio <= stage.limiting_ratio
  revise: ["larger stage[:].ratio", synchronous_speed, gear_stages, output_link, input_link]
  because: Beyond its limits a stage grows out of proportion. The drive needs a motor of another speed, or other stages.
  source: mudrov, table 2

- id: ratio-is-usual
  for: stage
  advise: stage.least_ratio <= stage.ratio <= stage.greatest_ratio
  because: A ratio outside the usual range still works, but the stage is larger or less well used than it might be.
  source: mudrov, table 2

- id: starts-were-guessed-right
  for: stage
  when: layout[k] == 'worm' and 'self_locking' not in wishes
  advise: stage.first_starts <= stage.starts
  revise: [smaller stage.first_starts]
  fails: the efficiency was estimated for {stage.first_starts} starts, but the ratio calls for {stage.starts}
  because: The efficiency of a worm pair depends on its starts, and a motor that was chosen for too many would be
    overloaded.
  source: mudrov, section 2.1

- id: speed-of-the-motor-shaft
  set: {shaft0.speed: motor_speed}
  because: The first shaft is the motor's own.
  source: mudrov, formula 2.7

- id: shaft-speed
  for: stage
  set: {shaft.speed: "next_speed(shaft[k-1].speed, stage.ratio)"}
  because: Each stage divides the speed by its ratio.
  source: mudrov, formula 2.7

- id: speed-error
  set: {speed_error: "speed_error(shaft[last].speed)"}
  because: The ratios are rounded, so the last shaft turns not quite as it was asked to.
  source: mudrov, section 2.1

- id: output-speed-is-kept
  require: -3 <= speed_error <= 3
  revise: ["larger stage[:].ratio", synchronous_speed]
  fails: the ratios miss the output speed by {speed_error}, and 3 % is allowed
  because: The driven machine must run at the speed that was asked for.
  source: mudrov, section 2.1

- id: torque-of-the-last-shaft
  set: {"shaft[last].torque": last_torque()}
  because: The load sets the torque, not the motor's nameplate, so torques are worked out from the output backward.
  source: mudrov, formula 2.10

- id: shaft-torque
  for: shaft[1:last-1]
  set: {shaft.torque: "previous_torque(shaft[k+1].torque, stage[k+1].ratio, stage[k+1].efficiency)"}
  because: The torque is taken where the power enters the shaft, so it covers the next stage's loss and the shaft's own
    bearings.
  source: mudrov, formula 2.11

- id: torque-of-the-motor-shaft
  set: {shaft0.torque: "driving_torque(shaft1.torque, stage1.ratio, stage1.efficiency)"}
  because: The loss in the motor's own bearings is already counted in its rating.
  source: mudrov, formula 2.11

- id: shaft-power
  for: shaft
  set: {shaft.power: "power_of_torque(shaft.torque, shaft.speed)"}
  because: Power falls from shaft to shaft by the losses alone. So the motor's shaft must show about the required power,
    which checks the torques.
  source: mudrov, formula 2.13
