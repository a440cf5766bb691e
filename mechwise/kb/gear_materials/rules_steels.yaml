# Soft or hard teeth, and the grades of steel.

- id: no-special-demands
  assume: {material_demands: []}
  because: A general-purpose reducer puts no special demand on its teeth.
  source: mudrov, section 2.2

- id: GEAR-is-stated-soft
  each: &both {GEAR: [pinion, wheel]}
  when: given(GEAR_treatment) and GEAR_treatment in ['normalised', 'improved']
  set: {GEAR_stated_group: soft}
  because: Normalised and improved steel stays at or below 350 HB.
  source: mudrov, section 2.2

- id: GEAR-is-stated-hard
  each: *both
  when: given(GEAR_treatment) and GEAR_treatment not in ['normalised', 'improved']
  set: {GEAR_stated_group: hard}
  because: This treatment leaves the teeth above 350 HB.
  source: mudrov, section 2.2

- id: given-GEAR-hardness-is-GROUP
  each: {GEAR: [pinion, wheel, pinion, wheel], GROUP: [soft, soft, hard, hard], SIGN: ["<=", "<=", ">", ">"]}
  when: not given(GEAR_treatment) and given(GEAR_hardness) and GEAR_hardness SIGN 350
  set: {GEAR_stated_group: GROUP}
  because: At 350 HB steel stops being easy to cut and to run in, so the two groups part there.
  source: mudrov, section 2.2

- id: given-GEAR-rockwell-hardness-is-GROUP
  each: {GEAR: [pinion, wheel, pinion, wheel], GROUP: [soft, soft, hard, hard], SIGN: ["<", "<", ">=", ">="]}
  when: not given(GEAR_treatment) and not given(GEAR_hardness) and given(GEAR_rockwell_hardness) and
    GEAR_rockwell_hardness SIGN 38
  set: {GEAR_stated_group: GROUP}
  because: The border of 350 HB between soft and hard teeth lies just under 38 HRC.
  source: mudrov, section 2.2

- id: GEAR-steel-is-made-for-a-hard-skin
  each: *both
  otherwise: true
  when: given(GEAR_steel) and GEAR_steel in ['15', '20', '15Х', '20Х', '12ХН3А', '12Х2Н4А', '38ХМЮА']
  set: {GEAR_stated_group: hard}
  because: This steel is made for carburising or nitriding, and is wasted without it.
  source: mudrov, table 6; lectures, chapter 2

- id: group-of-the-given-wheel
  set: {hardness_group: wheel_stated_group}
  because: A pair is classed by its wheel, since a soft wheel runs in whatever its pinion is.
  source: mudrov, section 2.2

- id: hard-pinion-asks-for-a-hard-wheel
  when: pinion_stated_group == 'hard'
  offer: {hardness_group: [hard, soft]}
  because: A hardened pinion pays off only if the wheel can take the same contact stress.
  source: mudrov, table 6

- id: soft-pinion-asks-for-a-soft-wheel
  when: pinion_stated_group == 'soft'
  offer: {hardness_group: [soft]}
  because: A hard wheel would cut a soft pinion away.
  source: mudrov, section 2.2

- id: hard-teeth-for-capacity
  when: >-
    'small_size' in material_demands or 'wear_resistance' in material_demands or
    'scuffing_resistance' in material_demands or 'aviation' in material_demands
  offer: {hardness_group: [hard, soft]}
  because: Load capacity and resistance to wear and scuffing all rise with hardness.
  source: mudrov, section 2.2

- id: soft-teeth-are-usual
  offer: {hardness_group: [soft, hard]}
  because: Under light and medium loads soft teeth run in well, do not break in a brittle way, and need no grinding.
  source: mudrov, section 2.2

- id: large-wheel-stays-soft
  when: "'large_wheel' in material_demands"
  exclude: {hardness_group: [hard]}
  because: A large blank cannot be hardened evenly.
  source: mudrov, section 2.2

- id: GEAR-group-as-stated
  each: *both
  set: {GEAR_group: GEAR_stated_group}
  because: What the task says of this gear tells its group.
  source: mudrov, section 2.2

- id: GEAR-group-of-the-pair
  each: *both
  otherwise: true
  set: {GEAR_group: hardness_group}
  because: Both gears of a pair are usually treated alike.
  source: mudrov, section 2.2

- id: aviation-GEAR-steel
  each: *both
  when: "'aviation' in material_demands and GEAR_group == 'hard'"
  offer: {GEAR_steel: [12Х2Н4А, 38ХМЮА, 40ХНМА]}
  because: An aircraft's reducer must be light, which is worth the price of a rich alloy.
  source: lectures, chapter 2

- id: GEAR-steel-for-carburising
  each: *both
  when: given(GEAR_treatment) and GEAR_treatment == 'carburised'
  offer: {GEAR_steel: [20Х, 15Х, 12ХН3А, '20', '15']}
  because: Carburising needs a low-carbon steel, whose core stays tough when the case is quenched.
  source: mudrov, table 6; lectures, chapter 2

- id: GEAR-steel-for-the-hardest-teeth
  each: *both
  when: given(GEAR_rockwell_hardness) and GEAR_rockwell_hardness > 56
  offer: {GEAR_steel: [20Х, 15Х, 12ХН3А]}
  because: Only a carburised case gets this hard, and it needs a low-carbon steel.
  source: mudrov, tables 6 and 8

- id: GEAR-steel-for-nitriding
  each: *both
  when: given(GEAR_treatment) and GEAR_treatment == 'nitrided'
  offer: {GEAR_steel: [38ХМЮА, 40ХНМА, 40Х]}
  because: Nitrogen hardens a steel by binding with its aluminium, chromium and molybdenum.
  source: handbook
  status: recalled

- id: pinion-steel-for-the-given-wheel
  when: given(wheel_steel)
  offer: {pinion_steel: {table: steel_pairs, column: pinion, where: {hardness_group: pinion_group, wheel: wheel_steel}}}
  because: The pinion's teeth mesh more often than the wheel's, so it takes a steel that is known to outlast this one
    and to run in with it.
  source: mudrov, tables 5 and 6

- id: pinion-steel
  offer: {pinion_steel: {table: steel_pairs, column: pinion, where: {hardness_group: pinion_group}}}
  because: Of the recommended pairs the strongest comes first, since it gives the smallest gears for the same machining.
  source: mudrov, tables 5 and 6

- id: wheel-steel
  offer: {wheel_steel: {table: steel_pairs, column: wheel, where: {hardness_group: wheel_group, pinion: pinion_steel}}}
  because: Teeth run in well, and do not scuff, when the wheel's steel is matched to the pinion's.
  source: mudrov, tables 5 and 6
  erratum: A listed pair does not by itself make the pinion 25 HB harder, so that is checked separately.

- id: wheel-of-the-same-steel
  when: wheel_group == 'hard'
  offer: {wheel_steel: {options: [pinion_steel]}}
  because: Hard teeth do not run in, so nothing is lost when both gears are of one steel.
  source: mudrov, table 6
  status: added

- id: any-wheel-steel
  when: not given(wheel_steel) and (given(pinion_steel) or known(wheel_stated_group))
  offer: {wheel_steel: [40Х, 35Х, '45', '40', '35']}
  because: These common steels follow, from the hardest down, for a pinion whose listed mates do not suit it.
  source: mudrov, table 4
  status: added

- id: casting-only-on-request
  when: not given(wheel_steel) and not given(wheel_hardness)
  exclude: {wheel_steel: [35Л, 40Л]}
  because: The book gives no hardness for its cast steels, so one is taken only when the task names it or its hardness.
  source: mudrov, table 4
  status: added

- id: low-carbon-wheel-does-not-quench
  when: not given(wheel_steel) and given(wheel_treatment) and
    wheel_treatment in ['through_hardened', 'surface_hardened']
  exclude: {wheel_steel: &low_carbon [15Х, 20Х, 12ХН3А, 12Х2Н4А, '15', '20']}
  because: With so little carbon a steel does not harden unless it is carburised first.
  source: lectures, chapter 2

- id: carburised-wheel-would-be-harder
  when: not given(wheel_steel) and given(wheel_rockwell_hardness) and wheel_rockwell_hardness < 54
  exclude: {wheel_steel: *low_carbon}
  because: These steels are carburised, which leaves them harder than the task asks.
  source: mudrov, table 8

- id: kind-of-the-GEAR-steel
  each: *both
  look_up: {GEAR_steel_kind: kind}
  table: gear_steel_kinds
  where: {grade: GEAR_steel}
  because: A grade begins with its carbon in hundredths of a per cent. Its letters name the alloying elements, and Л a
    casting.
  source: mudrov, section 2.2
