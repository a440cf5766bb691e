# Each transmission is designed by its own topic. Stage k is driven by shaft k - 1 and drives shaft k.

- id: closed-stage
  for: stage
  when: layout[k] in ['spur', 'helical']
  set: {stage.enclosure: closed, stage.machine: reducer, stage.teeth: stage.transmission}
  because: The stage runs in the oil of the reducer's housing.
  source: mudrov, section 3.1

- id: open-stage
  for: stage
  when: layout[k] == 'open_spur'
  set: {stage.enclosure: open, stage.machine: reducer, stage.teeth: spur}
  because: The pair runs outside the housing, and is only greased.
  source: mudrov, section 3.5.1

- id: fast-stage
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.role: fast}
  because: The first of two stages carries the smaller torque on a small pinion, so its gears are made narrower.
  source: mudrov, section 2.1

- id: slow-stage
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.role: slow}
  because: The last stage of the reducer carries its greatest torque.
  source: mudrov, section 2.1

- id: only-stage-sits-midway
  for: stage
  when: layout[k] in ['spur', 'helical'] and reducer_stages == 1
  set: {stage.mounting: symmetric}
  because: In a single-stage reducer the gears sit midway between their bearings.
  source: mudrov, section 3.2.1

- id: two-stages-sit-aside
  for: stage
  when: layout[k] in ['spur', 'helical'] and reducer_stages != 1
  set: {stage.mounting: asymmetric}
  because: Two stages stand side by side, so each is nearer one wall.
  source: mudrov, section 3.2.1

- id: room-for-the-fast-wheel
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k-1] in ['spur', 'helical', 'bevel'] and
    not given(stage.center_distance)
  set: {stage.least_center_distance: "distance_past_a_wheel(stage[k-1].wheel_tip_diameter, shaft.first_diameter)"}
  because: The slow shaft passes beside the fast wheel. Its collar is over half as thick again as its end, and 5 mm must
    stay clear.
  source: mudrov, section 6.4.2
  status: added

- id: room-for-the-worm-bearings
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k+1] == 'worm' and not given(stage.center_distance) and
    layout[k-1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.least_center_distance: "1.3 * shaft[k-1].first_diameter + 1.8 * shaft.first_diameter + 12"}
  because: The gears before a worm are small and the worm's bearings are large, so the bearings set the distance.
  source: mudrov, section 6.4.2
  status: added

- id: room-for-the-worm-wheel
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k-1] == 'worm' and not given(stage.center_distance)
  set: {stage.least_center_distance: "distance_past_a_wheel(stage[k-1].wheel_outside_diameter, shaft.first_diameter)"}
  because: The slow shaft passes beside the worm wheel. Its collar is over half as thick again as its end, and 5 mm must
    stay clear.
  source: mudrov, section 6.4.2
  status: added

# A pair that stands alone tries the counts nearest to 20 on either side. Only its neighbours in a drive make it spread.
- id: teeth-of-a-pair-that-must-spread
  for: stage
  when: layout[k] in ['spur', 'helical'] and known(stage.least_center_distance) and
    not (given(stage.module) or given(stage.wheel_teeth))
  offer: {stage.pinion_teeth: {range: [18, 24], options: [20, 21, 22, 23, 24, 19, 18]}}
  because: Fewer teeth are undercut, and more make the roots weak. Where the shafts must stand further apart, one more
    tooth spreads them by a twentieth and the next module by a quarter, so teeth are added first.
  source: mudrov, section 3.2.1

- id: worm-wheel-does-not-spread-the-gears
  for: stage
  when: layout[k] in ['spur', 'helical'] and layout[k-1] == 'worm' and not given(stage.ratio)
  advise: stage.least_center_distance <= 1.15 * stage.required_center_distance
  revise: [larger stage.ratio]
  fails: the worm wheel keeps the slow shaft {stage.least_center_distance} away, where the gears need only
    {stage.required_center_distance}
  because: Gears that are spread far apart only to clear the worm wheel make the reducer large and are left idle.
  source: mudrov, section 6.4.2
  status: added

- id: room-for-the-shaft-end
  for: stage
  when: layout[k] == 'open_spur' and layout[k-1] in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.least_pinion_root_diameter: "1.6 * shaft[k-1].first_diameter"}
  because: The open pinion is keyed on the reducer's end, so its roots must leave room for the bore, the keyway and a
    rim.
  source: lectures, section 6.1
  status: added

- id: gear-stage
  for: stage
  when: layout[k] in ['spur', 'helical', 'open_spur']
  use: cylindrical_gears
  as: stage
  with: &duty
    pinion_torque: shaft[k-1].torque
    wheel_torque: shaft.torque
    pinion_speed: shaft[k-1].speed
    service_life: service_life
    reversing: reversing
    hardness_group: hardness_group
    cubic_share: cubic_share
    sixth_power_share: sixth_power_share
    ninth_power_share: ninth_power_share
  because: The pinion sits on the shaft before the stage and the wheel on the shaft after it, and both share the drive's
    duty.
  source: mudrov, chapter 3

# A pair that stands alone keeps the book's first sound design, and only warns of its width (face-suits-the-pinion).
- id: pinion-is-stout-enough
  for: stage
  when: layout[k] in ['spur', 'helical'] and
    not (given(stage.face_width) or given(stage.pinion_width) or given(stage.pinion_teeth) or
    given(stage.center_distance))
  advise: stage.width_to_diameter <= stage.greatest_width_to_diameter
  revise: [larger stage.pinion_teeth, larger stage.module]
  fails: the pinion would be {stage.width_to_diameter} diameters wide, and {stage.greatest_width_to_diameter} is the
    most
  because: A face that must be this wide is loaded at one end. With a larger pinion the same flanks fit in a narrower
    face.
  source: mudrov, table 17
  status: added

- id: ENCLOSURE-bevel-stage
  for: stage
  each: {ENCLOSURE: [closed, open], KIND: [bevel, open_bevel]}
  when: layout[k] == 'KIND'
  set: {stage.enclosure: ENCLOSURE, stage.mounting: overhung_on_rollers}
  because: The pinion is overhung, and its shaft runs on tapered rollers, which hold it stiffly against the thrust of
    the cone.
  source: mudrov, chapter 4

- id: room-for-the-end-in-a-cone
  for: stage
  when: layout[k] == 'open_bevel' and layout[k-1] in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.least_pinion_diameter: "2.1 * shaft[k-1].first_diameter"}
  because: The open pinion is keyed on the reducer's end, so the small end of its cone must leave room for the bore and
    the keyway.
  source: lectures, section 6.1
  status: added

- id: bevel-stage
  for: stage
  when: layout[k] in ['bevel', 'open_bevel']
  use: bevel_gears
  as: stage
  with: *duty
  because: The pinion sits on the shaft before the stage and the wheel on the shaft after it, and both share the drive's
    duty.
  source: mudrov, chapter 4

- id: worm-must-lock
  for: stage
  when: layout[k] == 'worm' and 'self_locking' in wishes
  set: {stage.worm_demands: [self_locking]}
  because: It is the worm pair that must hold the load.
  source: mudrov, chapter 5

- id: worm-must-be-quiet
  for: stage
  when: layout[k] == 'worm' and 'self_locking' not in wishes and 'low_noise' in wishes
  set: {stage.worm_demands: [quiet_running]}
  because: A worm pair runs quietly only if its thread is accurate and smooth, so the wish decides how the worm is
    finished.
  source: mudrov, chapter 5

- id: worm-must-be-small
  for: stage
  when: layout[k] == 'worm' and 'self_locking' not in wishes and 'low_noise' not in wishes and 'small_size' in wishes
  set: {stage.worm_demands: [small_size]}
  because: The worm pair sets the size of the reducer.
  source: mudrov, chapter 5

- id: steps-of-load-on-a-worm
  for: stage
  when: layout[k] == 'worm' and len(step[:].time_share) > 0
  set:
    stage.fourth_power_share: weighted_share(step[:].torque_share, step[:].time_share, 4)
    stage.mean_torque_share: weighted_share(step[:].torque_share, step[:].time_share, 1)
  because: A bronze rim tires with the fourth power of the torque, and runs in under the mean torque.
  source: mudrov, section 5.3

- id: worm-stage
  for: stage
  when: layout[k] == 'worm'
  use: worm_gears
  as: stage
  with:
    estimated_by_the_drive: true
    worm_torque: shaft[k-1].torque
    wheel_torque: shaft.torque
    worm_speed: shaft[k-1].speed
    worm_span: shaft[k-1].span
    service_life: service_life
    reversing: reversing
    cubic_share: cubic_share
    sixth_power_share: sixth_power_share
    ninth_power_share: ninth_power_share
  because: The worm is the shaft before the stage, and the load sets the torque of the wheel on the shaft after it.
  source: mudrov, chapter 5

- id: estimate-of-the-worm-holds
  for: stage
  when: layout[k] == 'worm' and not given(stage.efficiency)
  advise: stage.true_efficiency >= 0.97 * stage.efficiency
  revise: [smaller stage.efficiency]
  because: With too high an estimate, the worm and all that comes before it would carry more torque than they were sized
    for.
  source: mudrov, sections 2.1 and 5.3

- id: true-losses
  for: stage
  when: layout[k] == 'worm'
  set: {true_efficiency: "corrected_efficiency(efficiency, stage.efficiency, stage.true_efficiency)"}
  because: The worm pair's efficiency was only estimated, and its lead angle and sliding speed now give the true one.
  source: mudrov, sections 2.1 and 5.3

- id: true-required-power
  set: {true_required_power: "required_power(output_power, true_efficiency)"}
  because: The motor must supply the driven machine and the losses that the worm pair really has.
  source: mudrov, formula 2.2

- id: motor-covers-the-true-losses
  main: true
  require: motor_power >= true_required_power
  revise: [larger motor_power]
  because: The motor was chosen by an estimate, and it must not be overloaded by the pair that came out.
  source: mudrov, section 2.1

- id: belt-stage
  for: stage
  when: layout[k] == 'v_belt'
  use: v_belt
  as: stage
  with: {power: "shaft[k-1].power", driving_speed: "shaft[k-1].speed", service_life: service_life}
  revise: [input_link]
  because: The driving pulley sits on the shaft before the stage, and the belts pass all of that shaft's power.
  source: lectures, chapter 8

- id: standard-pulleys-are-worth-an-error
  for: stage
  when: layout[k] == 'v_belt'
  assume: {stage.allowed_ratio_error: 3}
  because: Standard pulleys come in coarse steps. The belt may use the whole allowance, since the output speed is
    checked at the end.
  source: mudrov, section 2.1

- id: pulley-fits-the-motor
  for: stage[1]
  when: layout[k] == 'v_belt'
  require: stage.driving_diameter >= 1.6 * motor_shaft_diameter + 2 * stage.groove_bottom
  revise: [larger stage.driving_diameter]
  because: Under its grooves the pulley needs room for a hub on the motor's shaft.
  source: lectures, section 6.1
  status: added

- id: chain-stage
  for: stage
  when: layout[k] == 'chain'
  use: chain
  as: stage
  with: {power: "shaft[k-1].power", driving_speed: "shaft[k-1].speed", service_life: service_life}
  revise: [smaller synchronous_speed, output_link]
  because: The driving sprocket sits on the shaft before the stage, and the chain passes all of that shaft's power.
  source: lectures, chapter 7

- id: actual-output-speed
  set:
    actual_output_speed: actual_speed(stage[:].actual_ratio)
    actual_speed_error: speed_error(actual_output_speed)
  because: Teeth come in whole numbers and pulleys in standard sizes, so the true ratios differ a little from the
    nominal ones.
  source: mudrov, section 2.1

- id: actual-output-speed-is-not-too-WAY
  each: {WAY: [high, low], LIMIT: ["<= 3", ">= -3"], SIZE: [larger, smaller]}
  require: actual_speed_error LIMIT
  revise: ["SIZE stage[:].driven_teeth", SIZE stage5.wheel_teeth, SIZE stage4.wheel_teeth, SIZE stage3.wheel_teeth,
           SIZE stage2.wheel_teeth, "SIZE stage[:].driven_diameter"]
  fails: the actual ratios miss the output speed by {actual_speed_error}, and 3 % is allowed
  because: The errors of the stages can add up, and the driven machine must still run at the speed that was asked for.
  source: mudrov, section 2.1
