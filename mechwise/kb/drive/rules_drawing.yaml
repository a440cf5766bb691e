# What the working drawings of the gears need beyond the sizes.

- id: first-helical-pinion-is-left-hand
  for: stage
  when: layout[k] == 'helical' and layout[k-1] not in ['helical', 'worm']
  offer: {stage.pinion_hand: [left, right]}
  because: A right-hand wheel is cut best by the usual right-hand hob, and its pinion takes the other hand.
  source: handbook
  status: recalled

- id: pinion-follows-the-MATE-on-its-shaft
  for: stage
  each: {MATE: [wheel, worm], KIND: [helical, worm]}
  when: layout[k] == 'helical' and layout[k-1] == 'KIND'
  set: {stage.pinion_hand: "stage[k-1].MATE_hand"}
  because: A driven and a driving gear of one hand push their shaft opposite ways, which relieves its bearings.
  source: statics

- id: wheel-of-a-HAND-hand-pinion
  for: stage
  each: {HAND: [left, right], OTHER: [right, left]}
  when: stage.pinion_hand == 'HAND'
  set: {stage.wheel_hand: OTHER}
  because: Helical gears on parallel shafts mesh only with opposite hands.
  source: statics

- id: worm-follows-the-wheel-on-its-shaft
  for: stage
  when: layout[k] == 'worm' and layout[k-1] == 'helical'
  set: {stage.worm_hand: "stage[k-1].wheel_hand"}
  because: A driven and a driving gear of one hand push their shaft opposite ways, which relieves its bearings.
  source: statics

- id: worm-is-right-hand
  for: stage
  when: layout[k] == 'worm' and layout[k-1] != 'helical'
  offer: {stage.worm_hand: [right, left]}
  because: Stock hobs for worm wheels are right-hand.
  source: handbook
  status: recalled

- id: rack-of-KIND-teeth
  for: stage
  each:
    KIND: [cylindrical, bevel, worm]
    TEST: ["layout[k] in ['spur', 'helical', 'open_spur']", "layout[k] in ['bevel', 'open_bevel']",
           "layout[k] == 'worm'"]
    NUMBER: [13755-81, 13754-81, 19036-94]
  when: TEST
  set: {stage.rack_standard: "'NUMBER'", stage.profile_shift: 0}
  because: The teeth were sized for a standard 20° tool, set with no shift.
  source: handbook
  status: recalled

- id: backlash-and-tips
  for: stage
  when: known(stage.rack_standard)
  offer: {stage.backlash_class: [B, C, A], stage.tip_field: [h11, h9]}
  because: Class B does not jam when the gears run 25 °C warmer than the housing. The tips touch nothing, so they can be
    coarse.
  source: handbook
  status: recalled

- id: run-out-of-the-tips
  for: stage
  when: layout[k] in ['spur', 'helical', 'open_spur', 'worm']
  set: {stage.tip_runout: "tip_runout(stage.module)"}
  because: The blank is set true on the cutting machine by its tip circle, to about a hundredth of the module.
  source: handbook
  status: recalled

- id: flanks-of-KIND
  for: stage
  each:
    KIND: [a-worm, accurate-gears, ordinary-gears]
    TEST: ["layout[k] == 'worm'", "layout[k] != 'worm' and stage.accuracy_grade <= 7",
           "layout[k] != 'worm' and stage.accuracy_grade > 7"]
    FINISH: [0.8, 1.6, 3.2]
  when: known(stage.rack_standard) and TEST
  offer: {stage.flank_roughness: [FINISH]}
  because: The faster the flanks roll or slide on each other, the smoother they must be.
  source: handbook
  status: recalled

- id: hub-of-a-keyed-pinion
  for: stage[2:]
  when: layout[k] in ['spur', 'helical', 'open_spur'] and shaft[k-1].load2.hub_length > stage.pinion_width
  set:
    stage.pinion_hub_diameter: min(ceil(1.6 * shaft[k-1].load2.seat_diameter), floor(stage.pinion_root_diameter - 1))
  because: The hub has a wall of 0.3 shaft diameters, and stays below the roots so that the cutter can pass over it.
  source: handbook
  status: added

- id: standard-of-a-KIND-steel-GEAR
  for: stage
  each:
    GEAR: [pinion, wheel, pinion, wheel]
    KIND: [carbon, carbon, alloy, alloy]
    TEST: [in, in, not in, not in]
    NUMBER: [1050, 1050, 4543, 4543]
  when: stage.GEAR_steel_kind != 'cast' and stage.GEAR_steel_kind TEST ['carbon', 'low_carbon']
  set: {stage.GEAR_steel_standard: "'NUMBER'"}
  because: The title block names the steel together with the standard that it is bought to.
  source: handbook
  status: recalled

- id: standard-of-a-KIND-steel-worm
  for: stage
  each: {KIND: [carbon, alloy], TEST: ["len(stage.worm_steel) <= 2", "len(stage.worm_steel) > 2"], NUMBER: [1050, 4543]}
  when: TEST
  set: {stage.worm_steel_standard: "'NUMBER'"}
  because: The title block names the steel together with the standard that it is bought to.
  source: handbook
  status: recalled

- id: involute-at-the-pitch-circle
  for: stage
  when: layout[k] in ['spur', 'helical', 'open_spur']
  set: {stage.pitch_involute: "pitch_involute(stage.helix_angle)"}
  because: A tooth is thicker at its base circle than at its pitch circle by this angle on each side.
  source: statics

- id: teeth-under-the-gauge-of-the-GEAR
  for: stage
  each: {GEAR: [pinion, wheel]}
  set: {stage.GEAR_spanned_teeth: "spanned_teeth(stage.GEAR_teeth, stage.pitch_involute)"}
  because: Over a ninth of the teeth the jaws of the gauge touch the flanks near the pitch circle.
  source: statics

- id: base-tangent-of-the-GEAR
  for: stage
  each: {GEAR: [pinion, wheel]}
  set:
    stage.GEAR_base_tangent:
      base_tangent_length(stage.module, stage.GEAR_teeth, stage.GEAR_spanned_teeth, stage.pitch_involute)
  because: The thickness of the teeth is measured over several of them, which needs no datum. This is the size with no
    backlash.
  source: statics

- id: hardness-of-an-improved-worm
  for: stage
  when: stage.worm_treatment == 'improved'
  offer: {stage.worm_hardness: {range: [269, 302], default: 285}}
  because: Threads of this hardness can still be finished on a lathe.
  source: handbook
  status: recalled

- id: hardness-of-a-hardened-worm
  for: stage
  when: stage.worm_treatment == 'hardened'
  offer: {stage.worm_rockwell_hardness: {range: [45, 55], default: 48}}
  because: The wheel's allowable stress was taken for threads of at least 45 HRC, which stay smooth and do not cut the
    rim.
  source: handbook
  status: recalled
