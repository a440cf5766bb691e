# The heat treatment, and the hardness and strength that it gives.

- id: soft-GEAR-treatment
  each: &both {GEAR: [pinion, wheel]}
  when: GEAR_group == 'soft'
  offer: {GEAR_treatment: {table: gear_steels, column: treatment, where: {grade: GEAR_steel}}}
  revise: [GEAR_steel]
  because: Improving, which is quenching and high tempering, gets more strength from a grade than normalising does.
  source: mudrov, table 4

- id: unlisted-soft-GEAR-is-normalised
  each: *both
  when: GEAR_group == 'soft' and GEAR_steel not in column(gear_steels, grade)
  offer: {GEAR_treatment: [normalised, improved]}
  because: Normalising refines the coarse grain of a casting or a forging.
  source: mudrov, section 2.2

- id: low-carbon-GEAR-is-carburised
  each: *both
  when: GEAR_group == 'hard' and GEAR_steel_kind in ['low_carbon', 'low_carbon_alloy']
  offer: {GEAR_treatment: [carburised]}
  because: A low-carbon steel hardens only where its skin is given carbon, and its core stays tough.
  source: mudrov, section 2.2

- id: nitriding-GEAR-is-nitrided
  each: *both
  when: GEAR_group == 'hard' and GEAR_steel_kind == 'nitriding'
  offer: {GEAR_treatment: [nitrided]}
  because: The aluminium of this steel forms a very hard skin with nitrogen, at a heat too low to warp the teeth.
  source: handbook
  status: recalled

- id: moderately-hard-GEAR-is-hardened-through
  each: *both
  when: given(GEAR_rockwell_hardness) and 38 <= GEAR_rockwell_hardness < 48 and GEAR_steel_kind in ['carbon', 'alloy']
  offer: {GEAR_treatment: [through_hardened]}
  because: A surface-hardened layer comes out harder than this.
  source: mudrov, tables 8 and 10

- id: medium-carbon-GEAR-is-hardened
  each: *both
  when: GEAR_group == 'hard' and GEAR_steel_kind in ['carbon', 'alloy', 'cast']
  offer: {GEAR_treatment: [surface_hardened, through_hardened, nitrided]}
  because: Hardening only the surface leaves a tough core and warps the teeth less than hardening right through.
  source: mudrov, section 2.2

- id: GEAR-hardness-class
  each: *both
  set: {GEAR_is_hard: "GEAR_treatment not in ['normalised', 'improved']"}
  because: Normalised and improved steel stays at or below 350 HB. Every other treatment goes above it.
  source: mudrov, section 2.2

- id: soft-GEAR-hardness
  each: *both
  when: not GEAR_is_hard and GEAR_steel in column(gear_steels, grade)
  offer:
    GEAR_hardness:
      table: gear_steels
      where: {grade: GEAR_steel, treatment: GEAR_treatment}
      between: [least_hardness, most_hardness]
  revise: [GEAR_treatment, GEAR_steel]
  because: The hardness of a batch scatters with the size of the blank, so the middle of the table's range is taken.
  source: mudrov, table 4

- id: softer-batch-for-the-wheel
  when: not wheel_is_hard and wheel_steel in column(gear_steels, grade)
  offer:
    wheel_hardness:
      table: gear_steels
      where: {grade: wheel_steel, treatment: wheel_treatment}
      between: [least_hardness, most_hardness]
      step: 5
  revise: [wheel_treatment, wheel_steel]
  because: The wheel is ordered from the lower part of its range, so that the pinion stays the harder gear.
  source: mudrov, table 4
  status: added

- id: GEAR-hardness-in-rockwell
  each: *both
  when: given(GEAR_hardness) and GEAR_is_hard and GEAR_treatment != 'nitrided'
  look_up: {GEAR_rockwell_hardness: rockwell}
  table: hardness_conversion
  interpolate: {brinell: GEAR_hardness}
  hold: above
  because: The endurance limits of hard teeth are stated against Rockwell hardness.
  source: astm_e140

- id: hard-GEAR-hardness
  method: guide
  each: *both
  when: GEAR_is_hard
  offer:
    GEAR_rockwell_hardness:
      table: hard_treatments
      where: {treatment: GEAR_treatment}
      between: [least_hardness, most_hardness]
      column: usual_hardness
  because: The formulas for contact and for bending both hold only within this range.
  source: mudrov, tables 8 and 10

- id: GEAR-hardness-in-brinell
  each: *both
  when: GEAR_treatment != 'nitrided'
  look_up: {GEAR_hardness: brinell}
  table: hardness_conversion
  interpolate: {rockwell: GEAR_rockwell_hardness}
  hold: above
  because: The base number of cycles is stated against Brinell hardness. Beyond the table that number no longer grows.
  source: astm_e140

- id: nitrided-GEAR-surface
  each: *both
  when: GEAR_treatment == 'nitrided'
  set: {GEAR_hardness: 600}
  because: A nitrided layer has 550 to 750 HV, far above the core.
  source: gost21354
  status: recalled

- id: soft-GEAR-is-soft
  each: *both
  when: (given(GEAR_hardness) or given(GEAR_rockwell_hardness)) and not GEAR_is_hard
  require: GEAR_hardness <= 350
  because: The formulas for normalised and improved steel end at 350 HB, and none covers the gap up to 38 HRC.
  source: mudrov, tables 8 and 10

- id: GEAR-hardness-suits-its-treatment
  each: *both
  when: given(GEAR_hardness) and GEAR_is_hard and GEAR_treatment != 'nitrided'
  advise: GEAR_rockwell_hardness >= 45
  because: The book's bending limits for hard teeth begin at 45 HRC, so below that they promise too much.
  source: mudrov, table 10

- id: wheel-is-not-the-hard-one
  when: wheel_is_hard and not pinion_is_hard
  require: pinion_hardness >= wheel_hardness
  because: The pinion's teeth mesh u times as often as the wheel's, and a hard wheel would cut them away.
  source: mudrov, section 2.2

- id: GEAR-strength
  method: [guide, lectures]
  each: *both
  when: not GEAR_is_hard and GEAR_steel in column(gear_steels, grade)
  look_up: {GEAR_ultimate_strength: ultimate_strength, GEAR_yield_strength: yield_strength}
  table: gear_steels
  where: {grade: GEAR_steel, treatment: GEAR_treatment}
  revise: [GEAR_treatment, GEAR_steel]
  because: A measured strength is better than one estimated from hardness, which can be 6 % off.
  source: mudrov, table 4

- id: strength-factor-of-a-hard-tempered-GEAR
  each: *both
  when: GEAR_steel not in column(gear_steels, grade) and GEAR_treatment == 'improved' and GEAR_hardness >= 250
  set: {GEAR_strength_factor: 3.3}
  because: Heat-treated alloy steel has about 3.3 MPa of strength for each unit of hardness.
  source: mudrov, table 7

- id: strength-factor-of-a-mild-tempered-GEAR
  each: *both
  when: GEAR_steel not in column(gear_steels, grade) and GEAR_treatment == 'improved' and GEAR_hardness < 250
  set: {GEAR_strength_factor: 3.4}
  because: Heat-treated carbon steel has about 3.4 MPa of strength for each unit of hardness.
  source: mudrov, table 7

- id: strength-factor-of-a-normalised-GEAR
  each: *both
  when: GEAR_steel not in column(gear_steels, grade) and GEAR_treatment == 'normalised' and
    GEAR_steel_kind != 'low_carbon'
  set: {GEAR_strength_factor: 3.5}
  because: Normalised medium-carbon steel has about 3.5 MPa of strength for each unit of hardness.
  source: mudrov, table 7

- id: strength-factor-of-a-low-carbon-GEAR
  each: *both
  when: GEAR_treatment == 'normalised' and GEAR_steel_kind == 'low_carbon'
  set: {GEAR_strength_factor: 3.6}
  because: Normalised low-carbon steel has about 3.6 MPa of strength for each unit of hardness.
  source: mudrov, table 7

- id: GEAR-strength-from-hardness
  method: [guide, lectures]
  each: *both
  otherwise: true
  set: {GEAR_ultimate_strength: "strength_from_hardness(GEAR_strength_factor, GEAR_hardness)"}
  because: The book's table has no strength for this steel, so it is estimated from the hardness.
  source: mudrov, table 7

- id: hardness-gap
  when: not pinion_is_hard and not wheel_is_hard
  set: {hardness_gap: pinion_hardness - wheel_hardness}
  because: Soft teeth run in by wearing, and the harder gear smooths the softer one.
  source: mudrov, section 2.2

- id: pinion-is-harder
  require: hardness_gap >= 25
  revise: [smaller wheel_hardness, wheel_treatment, wheel_steel, pinion_steel]
  fails: the pinion would be harder than the wheel by {hardness_gap}, and 25 HB is needed
  because: The pinion's teeth mesh u times as often as the wheel's, and a harder pinion runs the wheel in.
  source: mudrov, section 2.2

- id: pinion-is-not-much-harder
  advise: hardness_gap <= 50
  because: The wheel rates the pair, so hardness beyond this is wasted on the pinion. It does no harm.
  source: mudrov, section 2.2

- id: cut-after-treatment
  when: not pinion_is_hard and not wheel_is_hard
  conclude: Cut the teeth after the final heat treatment. They need no finishing.
  because: Steel of up to 350 HB still machines well.
  source: mudrov, section 2.2

- id: finish-after-treatment
  when: pinion_is_hard or wheel_is_hard
  conclude: Cut the hard teeth before heat treatment, then grind, lap or roll them to a high accuracy.
  because: Hard steel cuts badly, the treatment warps the teeth, and hard teeth hardly run in.
  source: mudrov, section 2.2
