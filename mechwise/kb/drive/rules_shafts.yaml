# The shafts of the reducer. On shaft k, load 1 is driven by stage k, and load 2 drives stage k + 1.

- id: gap-between-the-stages
  when: reducer_stages > 0
  offer: {gear_gap: {range: [5, 7], default: 6}}
  because: The gears of two stages must clear each other, and every further millimetre lengthens all the shafts.
  source: mudrov, section 6.4.2

- id: lane-of-a-stage
  for: stage
  when: layout[k] in ['spur', 'helical']
  set: {stage.lane_width: "max(shaft[k-1].load2.inner_length, shaft.load1.inner_length)"}
  because: A pinion and its wheel lie in one plane, so the stage takes up the longer of the two on both shafts.
  source: mudrov, section 6.4.2

- id: lane-of-a-crossing-wheel
  for: stage
  when: layout[k] in ['bevel', 'worm'] and layout[k+1] in ['spur', 'helical']
  set: {stage.lane_width: shaft.load1.inner_length}
  because: The wheel and the member that drives it from the side take up the first part of the width.
  source: mudrov, section 6.4.2

- id: lane-of-a-worm
  for: stage
  when: layout[k] == 'worm' and layout[k-1] in ['spur', 'helical'] and layout[k+1] not in ['spur', 'helical']
  set: {stage.lane_width: ceil(stage.wheel_outside_diameter)}
  because: The gears on the worm's shaft must clear the whole worm wheel, which stands across that shaft.
  source: statics
  status: added

- id: room-for-the-worm
  for: stage
  when: layout[k] == 'worm'
  set: {shaft.load1.least_length: "max(stage.worm_tip_diameter, 3.2 * shaft[k-1].first_diameter)"}
  because: The worm and its bearings, which are about three first diameters across, lie between the two walls that carry
    the wheel's shaft.
  source: statics
  status: added

- id: middle-of-a-lane
  for: stage
  when: layout[k] in ['spur', 'helical'] or (layout[k] == 'worm' and layout[k-1] in ['spur', 'helical'])
  set: {stage.lane_offset: "lane_offset(stage[:k-1].lane_width)"}
  because: The stages follow each other from one wall, with a gap between them.
  source: mudrov, section 6.4.2

- id: width-of-the-stages
  when: "'spur' in layout or 'helical' in layout"
  set: {inner_width: "inner_width(stage[:].lane_width)"}
  because: Parallel shafts run between the same two walls.
  source: mudrov, section 6.4.2

- id: shaft-runs-between-the-walls
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical'] or layout[k+1] in ['spur', 'helical']
  set: {shaft.inner_width: inner_width}
  because: The shafts of a cylindrical pair are parallel, so they span the same width.
  source: mudrov, section 6.4.2

- id: first-shaft-of-the-reducer
  for: shaft[1:last-1]
  when: layout[k] not in ['spur', 'helical', 'bevel', 'worm'] and layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  set: {shaft.role: fast, shaft.load1.place: right}
  because: The input end is put on the side away from the fast pinion, so that the twist of the shaft evens out the load
    on its teeth.
  source: mudrov, section 6.4.2

- id: bevel-pinion-is-on-the-inner-end
  for: shaft[1:last-1]
  when: layout[k+1] == 'bevel'
  set: {shaft.load2.place: left}
  because: The pinion is overhung inside the housing, on the end opposite to the input.
  source: mudrov, chapter 4

- id: open-bevel-pinion-is-outside
  for: shaft[1:last-1]
  when: layout[k+1] == 'open_bevel'
  set: {shaft.load2.is_inside: false}
  because: The open pinion is keyed on the end, beyond the bearing cap and its seal.
  source: mudrov, section 6.4.2

- id: first-shaft-follows-the-motor
  for: shaft[1]
  when: layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  set: {shaft.motor_shaft_diameter: motor_shaft_diameter}
  because: The end that takes the motor's torque is sized beside the motor's own shaft.
  source: mudrov, section 6.4.1

- id: middle-shaft-of-the-reducer
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  set: {shaft.role: intermediate}
  because: A shaft with no end outside takes no side force from a coupling or a belt, and is bent by its two meshes
    alone.
  source: mudrov, section 6.4.2

- id: last-shaft-of-two-stages
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and
    layout[k+1] not in ['spur', 'helical', 'bevel', 'worm'] and reducer_stages != 1
  set: {shaft.role: slow}
  because: Behind two stages the torque is large and its coupling is stiff, so this end is pushed sideways the hardest.
  source: mudrov, section 6.4.1

- id: last-shaft-of-one-stage
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and
    layout[k+1] not in ['spur', 'helical', 'bevel', 'worm'] and reducer_stages == 1
  set: {shaft.role: single_slow}
  because: Behind one stage the torque is moderate, so a coupling pushes this end less than it would behind two.
  source: mudrov, section 6.4.1

- id: output-end-is-on-the-SIDE
  for: shaft[1:last-1]
  each: {SIDE: [left, right], TEST: ["layout[k] in ['spur', 'helical', 'worm']", "layout[k] == 'bevel'"]}
  when: TEST and layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {shaft.load2.place: SIDE}
  because: The output end is put on the side away from the slow wheel, which shares the load between the two bearings.
  source: mudrov, section 6.4.2

- id: coupling-half-on-LOAD
  for: shaft[1:last-1]
  each: {LOAD: [load1, load2], STAGE: [k, k+1]}
  when: layout[STAGE] == 'coupling'
  set: {shaft.LOAD.element: coupling}
  because: The torque passes this end of the shaft through a coupling.
  source: mudrov, section 6.4.2

- id: shaft-carries-a-GEAR
  for: shaft[1:last-1]
  each: {GEAR: [wheel, pinion], LOAD: [load1, load2], STAGE: [k, k+1], WIDTH: [face_width, pinion_width]}
  when: layout[STAGE] in ['spur', 'helical', 'open_spur']
  set:
    shaft.LOAD.element: GEAR
    shaft.LOAD.pitch_diameter: stage[STAGE].GEAR_diameter
    shaft.LOAD.face_width: stage[STAGE].WIDTH
    shaft.LOAD.module: stage[STAGE].module
    shaft.LOAD.offset: stage[STAGE].lane_offset
    shaft.LOAD.tangential_force: stage[STAGE].tangential_force
    shaft.LOAD.radial_force: stage[STAGE].radial_force
    shaft.LOAD.axial_force: stage[STAGE].axial_force
  because: The two gears of a mesh push on each other, and so on their shafts, with equal and opposite forces.
  source: mudrov, table 30

- id: shaft-carries-a-bevel-GEAR
  for: shaft[1:last-1]
  each: {GEAR: [wheel, pinion], LOAD: [load1, load2], STAGE: [k, k+1]}
  when: layout[STAGE] in ['bevel', 'open_bevel']
  set:
    shaft.LOAD.element: bevel_GEAR
    shaft.LOAD.pitch_diameter: stage[STAGE].GEAR_mean_diameter
    shaft.LOAD.cone_angle: stage[STAGE].GEAR_cone_angle
    shaft.LOAD.face_width: stage[STAGE].face_width
    shaft.LOAD.module: stage[STAGE].mean_module
    shaft.LOAD.tangential_force: stage[STAGE].tangential_force
    shaft.LOAD.radial_force: stage[STAGE].GEAR_radial_force
    shaft.LOAD.axial_force: stage[STAGE].GEAR_axial_force
  because: The forces act at the mean circles. The shafts are square, so each gear's radial force is the other's thrust.
  source: mudrov, table 30

- id: shaft-carries-the-MEMBER-of-a-worm-pair
  for: shaft[1:last-1]
  each:
    MEMBER: [wheel, worm]
    MATE: [worm, wheel]
    ELEMENT: [worm_wheel, worm]
    LOAD: [load1, load2]
    STAGE: [k, k+1]
    WIDTH: [face_width, worm_length]
  when: layout[STAGE] == 'worm'
  set:
    shaft.LOAD.element: ELEMENT
    shaft.LOAD.pitch_diameter: stage[STAGE].MEMBER_diameter
    shaft.LOAD.mate_diameter: stage[STAGE].MATE_diameter
    shaft.LOAD.face_width: stage[STAGE].WIDTH
    shaft.LOAD.module: stage[STAGE].module
    shaft.LOAD.tangential_force: stage[STAGE].MEMBER_tangential_force
    shaft.LOAD.radial_force: stage[STAGE].radial_force
    shaft.LOAD.axial_force: stage[STAGE].MATE_tangential_force
  because: The shafts cross at a right angle, so each member's tangential force is the other's thrust.
  source: mudrov, table 30

- id: worm-lies-in-its-lane
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical'] and layout[k+1] == 'worm'
  set: {shaft.load2.offset: "stage[k+1].lane_offset"}
  because: The worm meshes under the middle of its wheel.
  source: mudrov, section 6.4.2

- id: shaft-carries-the-END-MEMBER
  for: shaft[1:last-1]
  each:
    END: [driven, driving, driven, driving]
    LOAD: [load1, load2, load1, load2]
    STAGE: [k, k+1, k, k+1]
    MEMBER: [pulley, pulley, sprocket, sprocket]
    KIND: [v_belt, v_belt, chain, chain]
  when: layout[STAGE] == 'KIND'
  set:
    shaft.LOAD.element: MEMBER
    shaft.LOAD.face_width: stage[STAGE].MEMBER_width
    shaft.LOAD.pull: stage[STAGE].shaft_load
  because: The strands pull the two shafts towards each other with equal forces.
  source: lectures, chapters 7 and 8

- id: chain-leaves-at-its-slope
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical', 'bevel'] and layout[k+1] == 'chain'
  set: {shaft.load2.direction: "180 + stage[k+1].slope"}
  because: The reducer's shafts lie in one level plane, and the chain leads away from its gears at its own slope.
  source: statics

- id: chain-comes-in-at-its-slope
  for: shaft[1:last-1]
  when: layout[k] == 'chain' and layout[k+1] in ['spur', 'helical', 'bevel']
  set: {shaft.load1.direction: stage.slope}
  because: The reducer's shafts lie in one level plane, and the chain comes to it at its own slope.
  source: statics

- id: power-comes-level-to-a-worm
  for: shaft[1:last-1]
  when: layout[k] != 'coupling' and layout[k+1] == 'worm'
  set: {shaft.load1.direction: 90}
  because: The worm meshes straight above or below its axis, and the stage before it lies level, so the two are square
    to each other.
  source: statics

- id: power-leaves-a-worm-wheel-level
  for: shaft[1:last-1]
  when: layout[k] == 'worm' and layout[k+1] not in ['coupling', 'chain']
  set: {shaft.load2.direction: 90}
  because: The wheel meshes straight below or above its axis, and the next stage lies level, so the two are square to
    each other.
  source: statics

- id: chain-leaves-a-wheel-with-its-worm-PLACE
  for: shaft[1:last-1]
  each: {PLACE: [below, above], SIGN: ["+", "-"]}
  when: layout[k] == 'worm' and layout[k+1] == 'chain' and stage.worm_position == 'PLACE'
  set: {shaft.load2.direction: "90 SIGN stage[k+1].slope"}
  because: Directions are counted from the worm, which is PLACE the wheel, and the chain rises from the level at its own
    slope.
  source: statics

- id: pinion-shaft-is-of-the-pinion-steel
  for: shaft[1:last-1]
  when: layout[k+1] in ['spur', 'helical', 'bevel'] and shaft.load2.is_integral and not stage[k+1].pinion_is_hard and
    stage[k+1].pinion_steel in column(gear_steels, grade)
  set: {shaft.steel: "stage[k+1].pinion_steel", shaft.treatment: "stage[k+1].pinion_treatment"}
  because: The pinion is cut in the shaft, so the two are one forging.
  source: lectures, section 6.1

- id: pinion-shaft-is-rated-as-steel-45
  for: shaft[1:last-1]
  when: layout[k+1] in ['spur', 'helical', 'bevel'] and shaft.load2.is_integral and
    (stage[k+1].pinion_is_hard or stage[k+1].pinion_steel not in column(gear_steels, grade))
  conclude: Make this shaft in one piece with its pinion, of the pinion's steel. It is checked as steel 45, which is
    weaker.
  because: The book gives no strength for the core under hardened teeth.
  source: mudrov, section 6.2
  status: added

- id: worm-shaft-is-of-the-worm-steel
  for: shaft[1:last-1]
  when: layout[k+1] == 'worm' and stage[k+1].worm_steel in ['45', '40Х', '40ХН', '40ХНМА']
  set: {shaft.steel: "stage[k+1].worm_steel", shaft.treatment: improved}
  because: The worm is cut in its shaft. A hardened thread keeps an improved core, so the shaft is rated as improved
    either way.
  source: lectures, section 6.1

- id: shaft-of-the-reducer
  for: shaft[1:last-1]
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] or layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  use: shaft
  as: shaft
  with:
    load_count: 2
    bearings_are_chosen: true
    service_life: service_life
    reversing: reversing
    gear_gap: gear_gap
    bearings.power: shaft.power
    bearings.cubic_share: cubic_share
    bearings.sixth_power_share: sixth_power_share
    bearings.ninth_power_share: ninth_power_share
  revise: ["larger stage[k+1].diameter_factor", "larger stage[k+1].module", "larger stage[k+1].outer_module",
           "larger stage[k+1].pinion_teeth"]
  because: Each shaft of the reducer takes the torque in at one member and gives it up at another, under the drive's
    duty.
  source: mudrov, chapter 6
