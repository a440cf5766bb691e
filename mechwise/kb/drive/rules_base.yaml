# The base under the motor and the reducer.

- id: frame-carries-a-LINK
  each: {LINK: [coupling, belt], FIRST: [coupling, v_belt]}
  when: layout[1] == 'FIRST'
  set: {frame.link: LINK}
  because: A coupling sets the motor in line with the reducer, and a belt sets it alongside.
  source: mudrov, chapter 9

- id: frame-spans-the-belt
  when: layout[1] == 'v_belt'
  set: {frame.belt_center_distance: stage1.center_distance}
  because: The belt is taken to run level, so its whole centre distance lies on the base.
  source: mudrov, chapter 9

- id: input-enters-KIND-gears
  each:
    KIND: [cylindrical, bevel, worm]
    TEST: ["layout[2] in ['spur', 'helical']", "layout[2] == 'bevel'", "layout[2] == 'worm'"]
  when: TEST
  set: {frame.gear_kind: KIND}
  because: The first stage decides whether the motor stands beside the reducer or at its end.
  source: mudrov, chapter 9

- id: reducer-is-as-wide-as-its-slow-shaft
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and
    layout[k+1] not in ['spur', 'helical', 'bevel', 'worm'] and (layout[k] != 'worm' or reducer_stages == 1)
  offer: {frame.reducer_width: {default: "ceil(shaft.span + shaft.journal_width + 20, 10)"}}
  because: The slow shaft runs across the housing, whose bosses stand about 10 mm beyond each of its bearings.
  source: mudrov, chapter 8
  status: added

- id: axes-stand-above-the-sump
  when: "reducer_stages > 0 and 'worm' not in layout"
  offer:
    frame.reducer_axis_height:
      default: ceil(max(stage[:].wheel.tip_diameter) / 2 + housing.floor_gap + housing.wall_thickness, 5)
  because: The axes stand high enough for the largest wheel to clear the floor of the sump.
  source: mudrov, chapter 8
  status: added

- id: input-stands-above-the-worm-wheel
  for: stage
  when: layout[k] == 'worm' and stage.worm_position == 'above'
  offer:
    frame.reducer_axis_height:
      default: ceil(stage.center_distance + max(stage[:].wheel.tip_diameter) / 2 + housing.floor_gap
        + housing.wall_thickness, 5)
  because: The wheels must clear the floor of the sump, and a worm on top stands one centre distance above their axes.
  source: mudrov, chapter 8
  status: added

- id: input-lies-low-with-gears-SIDE-the-worm
  for: stage
  each: {SIDE: [before, after], GEARS: [k-1, k+1], DROP: [0, stage.center_distance]}
  when: layout[k] == 'worm' and layout[GEARS] in ['spur', 'helical'] and stage.worm_position == 'below'
  offer:
    frame.reducer_axis_height:
      default: ceil(max(shaft[k-1].bearings.outer_diameter / 2, stage[GEARS].wheel_tip_diameter / 2 - DROP)
        + housing.floor_gap + housing.wall_thickness, 5)
  because: The input is level with a worm that lies under its wheel. It stands just high enough for the worm's bearings
    and the cylindrical wheel to clear the floor.
  source: mudrov, chapter 8
  status: added

- id: base
  when: layout[1] in ['coupling', 'v_belt'] and layout[2] in ['spur', 'helical', 'bevel', 'worm'] and
    motor in column(motor_dimensions, motor)
  use: base_frame
  as: frame
  with: {motor: motor, center_distance: reducer_size, stage_count: reducer_stages, production_type: production_type}
  because: The motor and the reducer stand on one base, which keeps them in line.
  source: mudrov, chapter 9

- id: motor-clears-the-reducer
  when: layout[1] == 'v_belt'
  require: stage1.center_distance >= frame.motor_width / 2 + frame.near_side + 20
  revise: [larger stage1.belt_length]
  because: The motor stands alongside the reducer, and must slide towards it when the belts are put on.
  source: mudrov, chapter 9
  status: added

- id: pulley-hangs-below-the-feet
  when: layout[1] == 'v_belt' and stage1.driven_outer_diameter / 2 > frame.reducer_axis_height
  conclude: The driven pulley reaches below the reducer's feet, so let it overhang the edge of the base.
  because: Its radius is more than the height of the reducer's input axis.
  source: mudrov, chapter 9
  status: added
