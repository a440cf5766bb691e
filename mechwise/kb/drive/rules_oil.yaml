# The oil of the reducer, and the seals that hold it in.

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
