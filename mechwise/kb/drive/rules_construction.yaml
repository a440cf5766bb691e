# The rest of the reducer and its base, once the gears and the shafts are settled.

- id: small-batch
  assume: {production_type: small_batch}
  because: A drive for one conveyor or one shop is made in small numbers, with no special tooling.
  source: mudrov, chapter 9

- id: size-of-a-stage
  for: stage
  when: layout[k] in ['spur', 'helical', 'worm']
  set: {stage.size: stage.center_distance}
  because: The centre distance is the measure of a stage's size.
  source: mudrov, chapter 8

- id: size-of-a-bevel-stage
  for: stage
  when: layout[k] == 'bevel'
  set: {stage.size: stage.cone_distance}
  because: A bevel pair has no centre distance, and its cone distance stands in for one.
  source: mudrov, chapter 8
  status: added

- id: size-of-the-reducer
  when: reducer_stages > 0
  set: {reducer_size: "max(stage[:].size)", greatest_bearing: "max(shaft[:].bearings.outer_diameter)"}
  because: The largest stage and the largest bearing set the proportions of the housing.
  source: mudrov, chapter 8

- id: reducer-of-KIND-gears
  each:
    KIND: [cylindrical, bevel, worm]
    TEST: ["'bevel' not in layout and 'worm' not in layout", "'bevel' in layout and 'worm' not in layout",
           "'worm' in layout"]
  when: TEST
  set: {reducer_kind: KIND}
  because: A bevel or worm pair decides the form of the housing, whatever stands beside it.
  source: lectures, chapter 6

- id: wheel-is-KIND
  for: stage
  each:
    KIND: [cylindrical, bevel, worm]
    TEST: ["layout[k] in ['spur', 'helical']", "layout[k] == 'bevel'", "layout[k] == 'worm'"]
    SIZE: [module, outer_module, module]
  when: TEST
  set: {stage.wheel.gear_kind: KIND, stage.wheel.tip_diameter: stage.wheel_tip_diameter, stage.wheel.module: stage.SIZE}
  because: The form of the wheel is built round its toothed rim.
  source: lectures, section 6.1

- id: form-of-the-wheel
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm']
  use: wheel_form
  as: stage.wheel
  with:
    face_width: stage.face_width
    seat_diameter: shaft.load1.seat_diameter
    hub_length: shaft.load1.hub_length
    production_type: production_type
  because: The wheel's hub is the one that its shaft was laid out for.
  source: lectures, section 6.1

- id: housing
  when: "'spur' in layout or 'helical' in layout or 'bevel' in layout or 'worm' in layout"
  use: housing
  as: housing
  with:
    center_distance: reducer_size
    stage_count: reducer_stages
    gear_kind: reducer_kind
    bearing_outer_diameter: greatest_bearing
  because: One casting carries all the bearings of the closed stages and holds their oil.
  source: mudrov, chapter 8

- id: worm-needs-a-sleeve
  for: stage
  when: layout[k] == 'worm' and shaft[k-1].bearings.outer_diameter < stage.worm_tip_diameter + 2
  conclude: Seat one of the worm's bearings in a sleeve, in a bore that is wider than the thread's
    {stage.worm_tip_diameter}.
  because: The worm lies off the housing's joint, so it goes in through a bore, and the bearing's own is too narrow for
    it.
  source: lectures, section 6.3
  status: added

- id: oil-for-the-slow-gears
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k+1] not in ['spur', 'helical', 'bevel', 'worm'] and
    'worm' not in layout
  set:
    oil.gear_kind: cylindrical
    oil.pitch_line_speed: stage.pitch_line_speed
    oil.contact_stress: stage.contact_stress
    oil.module: stage.module
    oil.wheel_diameter: stage.wheel_diameter
  because: One bath serves the whole reducer. The slow stage needs the thickest oil, and its wheel dips deepest.
  source: lectures, chapter 6; handbook

- id: oil-for-the-bevel-gears
  for: stage
  when: layout[k] == 'bevel' and layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set:
    oil.gear_kind: bevel
    oil.pitch_line_speed: stage.pitch_line_speed
    oil.contact_stress: stage.contact_stress
    oil.module: stage.outer_module
    oil.wheel_diameter: stage.wheel_outer_diameter
  because: The bevel wheel dips in the bath and carries the oil to the mesh.
  source: lectures, chapter 6; handbook

- id: oil-for-the-worm
  for: stage
  when: layout[k] == 'worm'
  set:
    oil.gear_kind: worm
    oil.pitch_line_speed: stage.sliding_speed
    oil.contact_stress: stage.contact_stress
    oil.module: stage.module
    oil.wheel_diameter: stage.wheel_diameter
    oil.worm_position: stage.worm_position
  because: A sliding thread needs a far thicker oil than rolling teeth do, so the worm pair decides for the whole
    reducer.
  source: mudrov, chapter 5; handbook

- id: oil-for-the-power
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and layout[k-1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {oil.power: "shaft[k-1].power"}
  because: The oil must take up the losses of all the power that enters the reducer.
  source: mudrov, section 5.3

- id: fast-stage-churns-the-bath
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel'] and layout[k+1] in ['spur', 'helical', 'bevel', 'worm'] and
    stage.pitch_line_speed > 12.5
  exclude: {oil.lubrication_method: [bath]}
  because: The fast stage would fling the oil off its teeth and heat the bath by churning it.
  source: handbook
  status: recalled

- id: lubrication
  when: "'spur' in layout or 'helical' in layout or 'bevel' in layout or 'worm' in layout"
  use: lubrication
  as: oil
  because: The closed stages and their bearings share one oil.
  source: mudrov, chapter 8

- id: fast-stage-splashes-the-bearings
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel'] and layout[k+1] in ['spur', 'helical'] and
    stage.pitch_line_speed > 1 and oil.lubrication_method == 'bath'
  set: {oil.bearing_lubrication: splash}
  because: The fast wheel throws enough oil on the walls to feed all the bearings, however slow the other stage is.
  source: lectures, chapter 6; handbook
  status: recalled

- id: fast-wheel-stays-dry
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k+1] in ['spur', 'helical'] and
    stage.wheel_tip_diameter / 2 - 10 < stage[k+1].wheel_tip_diameter / 2 - oil.dip_depth
  conclude: The fast wheel hardly reaches the oil. Raise the level until its teeth dip, or give it an oiling pinion.
  because: Every mesh needs oil, and the level was set for the slow wheel, which is the larger.
  source: lectures, chapter 6
  status: added

- id: seal
  for: shaft[1:last-1]
  when: (layout[k] in ['spur', 'helical', 'bevel', 'worm']) != (layout[k+1] in ['spur', 'helical', 'bevel', 'worm'])
  use: seal
  as: shaft.seal
  with: {shaft_diameter: shaft.journal_diameter, speed: shaft.speed, lubricant: oil}
  because: Where the end leaves the housing, the journal runs on through a seal in the bearing cap.
  source: lectures, chapter 6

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
