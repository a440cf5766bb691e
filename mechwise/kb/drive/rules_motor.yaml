# The efficiency, the motor and the total ratio.

- id: expected-starts
  for: stage
  when: layout[k] == 'worm' and 'self_locking' not in wishes
  offer: {stage.first_starts: [4, 2, 1]}
  because: The starts follow from the ratio, which waits for the motor, so the most efficient number is guessed first
    and checked later.
  source: mudrov, section 2.1

- id: efficiency-of-a-locking-worm
  for: stage
  when: layout[k] == 'worm' and 'self_locking' in wishes
  offer: {stage.efficiency: {range: [0.4, 0.7], default: 0.65, most: 0.65, step: 0.05}}
  because: A worm that holds its load has one start and a very flat thread, so it loses more than the book's table
    allows for.
  source: statics
  status: added

- id: efficiency-of-a-worm
  for: stage
  when: layout[k] == 'worm' and 'self_locking' not in wishes
  offer:
    stage.efficiency:
      table: worm_stage_efficiencies
      where: {starts: stage.first_starts}
      between: [least, most]
      column: usual
  because: More starts give a steeper thread, which slides less. The true figure is found once the pair is sized.
  source: mudrov, tables 1 and 22
  erratum: The two tables differ by 0.02. Either is only a first estimate, so both ranges are accepted.

- id: lower-efficiency-of-a-worm
  for: stage
  when: layout[k] == 'worm' and not given(stage.efficiency)
  offer: {stage.efficiency: {default: 0.8, least: 0.3, most: 0.8, step: 0.05}}
  because: The pair that came out loses more than was first estimated, so the drive is worked through again with a lower
    figure.
  source: mudrov, sections 2.1 and 5.3

- id: stage-efficiency
  for: stage
  when: layout[k] != 'worm'
  offer:
    stage.efficiency: {table: efficiencies, where: {element: stage.transmission}, between: [least, most], column: usual}
  because: Every transmission loses a little power to friction. The usual figure lies in the middle of the range or
    below it.
  source: mudrov, table 1

- id: bearing-efficiency
  offer:
    bearing_efficiency:
      table: efficiencies
      where: {element: rolling_bearing_pair}
      between: [least, most]
      column: usual
  because: The low end of the range also covers the drag of the seals.
  source: mudrov, table 1

- id: overall-efficiency
  set: {efficiency: "overall_efficiency(stage[:].efficiency)"}
  because: The power passes through every stage and through one pair of bearings on each shaft after the motor's.
  source: mudrov, section 2.1
  erratum: The book leaves the couplings out of the efficiency but counts them in the torques, so the two disagree by 1
    to 2 %.

- id: required-power
  set: {required_power: required_power()}
  because: The motor must supply the driven machine and all the losses on the way.
  source: mudrov, formula 2.2

- id: data-of-the-named-motor
  when: given(motor)
  look_up: {motor_power: power, synchronous_speed: synchronous_speed}
  table: motors
  where: {motor: motor}
  because: The type of a motor fixes its power and its number of poles.
  source: mudrov, table A3

- id: motor-power
  offer: {motor_power: {table: motors, column: power, where: {synchronous_speed: 1500}, least: required_power, take: 2}}
  because: A three-phase induction motor is the standard drive, and the smallest that is not overloaded is the cheapest.
  source: mudrov, table A3

- id: motor-is-not-overloaded
  main: true
  require: motor_power >= required_power
  because: A motor that runs for long above its rated power overheats, and the insulation of its windings fails early.
  source: mudrov, section 2.1

- id: gears-beside-a-worm
  for: stage
  when: layout[k] in ['spur', 'helical'] and 'worm' in layout
  set: {stage.least_ratio: 2, stage.greatest_ratio: 2.5}
  because: The worm pair gives a large ratio in little room, so the gears beside it take only a small one.
  source: mudrov, table 3

- id: ratios-of-a-locking-worm
  for: stage
  when: layout[k] == 'worm' and 'self_locking' in wishes
  set: {stage.lowest_ratio: 28, stage.least_ratio: 28, stage.greatest_ratio: 63, stage.limiting_ratio: 80}
  because: A worm that holds its load has one start, and its wheel needs at least 28 teeth.
  source: mudrov, section 5.3
  status: added

- id: usual-ratios-of-a-stage
  for: stage
  otherwise: true
  when: layout[k] != 'coupling'
  look_up: {stage.least_ratio: least, stage.greatest_ratio: most}
  table: stage_ratios
  where: {transmission: stage.transmission}
  because: Beyond the usual ratio the driven member grows out of all proportion to the driving one.
  source: mudrov, table 2

- id: limits-of-a-stage
  for: stage
  otherwise: true
  when: layout[k] != 'coupling'
  look_up: {stage.lowest_ratio: lowest, stage.limiting_ratio: limit}
  table: stage_ratios
  where: {transmission: stage.transmission}
  because: Outside these limits the transmission cannot be built at a sensible size.
  source: mudrov, table 2
  erratum: For open gears the book prints a limit of 6 beside a usual range of 3 to 7, so 7 is taken as the limit.

- id: ratios-that-the-layout-gives
  set:
    lowest_total_ratio: product(stage[:].lowest_ratio)
    least_total_ratio: product(stage[:].least_ratio)
    greatest_total_ratio: product(stage[:].greatest_ratio)
    limiting_total_ratio: product(stage[:].limiting_ratio)
  because: The ratios of stages in series multiply.
  source: mudrov, formula 2.5

- id: middle-motor-speed
  set: {middle_motor_speed: middle_motor_speed()}
  because: A motor of this speed would leave every stage in the middle of its range. A twentieth is allowed for its
    slip.
  source: mudrov, section 2.1
  status: added

- id: poles-of-the-given-speed
  when: given(motor_speed) and not given(motor)
  look_up: {synchronous_speed: synchronous_speed}
  table: motors
  at_least: {synchronous_speed: motor_speed}
  because: An induction motor runs a few per cent below its synchronous speed.
  source: mudrov, table A3

- id: four-poles-first
  when: motor_power < 15
  offer: {synchronous_speed: [1500]}
  because: A 1500 rpm motor is the usual one. A slower motor is heavier and dearer, and a faster one needs a larger
    reducer.
  source: mudrov, section 2.1

- id: speed-nearest-the-middle
  offer:
    synchronous_speed:
      table: motors
      column: synchronous_speed
      where: {power: motor_power}
      default: middle_motor_speed
  because: Of the speeds in the catalogue, this one brings the total ratio nearest to the middle of what the layout
    gives.
  source: mudrov, section 2.1
  status: added

- id: motor-from-the-catalogue
  when: not given(motor_speed) or motor_power in column(motors, power)
  look_up: {motor: motor}
  table: motors
  where: {power: motor_power, synchronous_speed: synchronous_speed}
  revise: [synchronous_speed, larger motor_power]
  because: The power and the synchronous speed pick one motor of the catalogue.
  source: mudrov, table A3

- id: motor-data
  look_up: {motor_speed: speed, motor_shaft_diameter: shaft_diameter}
  table: motors
  where: {motor: motor}
  because: Under load the rotor slips behind the field, so the ratios are worked out from the rated speed.
  source: mudrov, tables A3 and A4

- id: total-ratio
  set: {total_ratio: total_ratio()}
  because: The transmissions must bring the motor's speed down to that of the driven shaft.
  source: mudrov, formula 2.4

- id: layout-can-give-the-ratio
  require: lowest_total_ratio <= total_ratio <= limiting_total_ratio
  revise: [synchronous_speed, gear_stages, output_link, input_link]
  fails: the total ratio would be {total_ratio}, and this layout can give from {lowest_total_ratio} to
    {limiting_total_ratio}
  because: No stage can go beyond its limits. The drive needs a motor of another speed, or other stages.
  source: mudrov, table 2

- id: ratio-is-usual-for-the-layout
  advise: least_total_ratio <= total_ratio <= greatest_total_ratio
  revise: [synchronous_speed]
  fails: the total ratio is {total_ratio}, and this layout usually gives {least_total_ratio} to {greatest_total_ratio}
  because: Outside this range the stages cannot give the ratio at a sensible size.
  source: mudrov, formula 2.5
