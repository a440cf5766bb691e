# The rim, the worm, and the stresses that the rim allows.

- id: first-sliding-speed
  set: {first_sliding_speed: first_sliding_speed()}
  because: The rim's material depends on the sliding speed, which depends on the size. The torque hints at that size.
  source: mudrov, formula 5.17

- id: group-of-the-given-rim
  when: given(rim_material)
  look_up: {rim_group: group}
  table: worm_rim_materials
  where: {grade: rim_material}
  because: Rim materials are grouped by how well they resist scuffing.
  source: mudrov, section 5.1

- id: best-bronze-on-demand
  when: "'scuffing_resistance' in worm_demands"
  offer: {rim_group: [high_tin_bronze]}
  because: The more tin a bronze has, the less it tends to weld to the worm.
  source: mudrov, section 5.1

- id: iron-for-a-cheap-slow-pair
  method: guide
  when: first_sliding_speed < 3 and 'low_cost' in worm_demands
  offer: {rim_group: [grey_iron]}
  because: Iron is the cheapest rim, and at so slow a sliding it does not yet score.
  source: mudrov, section 5.1

- id: tin-free-bronze-for-moderate-sliding
  method: guide
  when: first_sliding_speed <= 5
  offer: {rim_group: [tin_free_bronze, medium_tin_bronze, high_tin_bronze]}
  because: Aluminium-iron bronze is strong and needs no costly tin. It scuffs readily, so it serves only while the
    sliding is slow.
  source: mudrov, section 5.1
  erratum: The book allows it up to 12 m/s, where its own formula leaves no allowable stress. The usual border is 5 m/s.

- id: iron-is-possible
  method: guide
  when: first_sliding_speed < 3
  offer: {rim_group: [grey_iron]}
  because: Iron can serve at so slow a sliding, though it makes the pair larger.
  source: mudrov, section 5.1

- id: tin-bronze-for-fast-sliding
  method: guide
  when: 5 < first_sliding_speed <= 25
  offer: {rim_group: [medium_tin_bronze, high_tin_bronze]}
  because: Where tin bronze scuffs it only smears a little on the worm, and the pair runs on. The grade with less tin is
    cheaper.
  source: mudrov, section 5.1

- id: high-tin-bronze-for-the-fastest-sliding
  method: guide
  when: first_sliding_speed > 25
  offer: {rim_group: [high_tin_bronze]}
  because: No other rim resists scuffing at such a speed.
  source: mudrov, section 5.1

- id: rim-has-tin
  set: {rim_has_tin: "rim_group in ['high_tin_bronze', 'medium_tin_bronze']"}
  because: Tin bronze fails slowly, by wear and pitting. The other rims fail at once, by scoring, so they are rated
    differently.
  source: mudrov, table 22.1

- id: rim-material
  offer: {rim_material: {table: worm_rim_materials, column: grade, where: {group: rim_group}}}
  because: The grades of one group resist scuffing about equally, so the one that is at hand will do.
  source: mudrov, section 5.1

- id: strength-of-the-bronze
  when: rim_group != 'grey_iron'
  look_up: {rim_ultimate_strength: ultimate_strength, rim_yield_strength: yield_strength}
  table: worm_rim_materials
  where: {grade: rim_material}
  because: The rim is far softer than the steel worm, so it alone is checked for strength.
  source: mudrov, section 5.1
  erratum: The guide gives medium-tin bronze a yield strength of 2000 MPa, and the lectures an ultimate one of 370. Both
    are too high.

- id: strength-of-the-iron
  when: rim_group == 'grey_iron'
  look_up: {rim_bending_strength: bending_strength}
  table: worm_rim_materials
  where: {grade: rim_material}
  because: Iron does not yield, so it is rated by the stress that breaks a bar in bending.
  source: mudrov, table 23

- id: hard-worm-on-demand
  method: guide
  when: "'quiet_running' in worm_demands or 'small_size' in worm_demands or 'scuffing_resistance' in worm_demands"
  offer: {worm_treatment: [hardened]}
  because: A ground and polished thread is accurate and smooth, so it runs quietly and lets the rim carry more.
  source: mudrov, table 27

- id: hard-worm-for-the-given-grade
  method: guide
  when: given(accuracy_grade) and accuracy_grade <= 7
  offer: {worm_treatment: [hardened]}
  because: Only a hardened thread can be ground to so fine a grade.
  source: mudrov, table 27

- id: improved-worm-for-moderate-sliding
  method: guide
  when: first_sliding_speed <= 5
  offer: {worm_treatment: [improved, hardened]}
  because: An improved worm is finished on the lathe, with no grinding, which is accurate enough while the sliding is
    slow.
  source: mudrov, table 27

- id: hard-worm-for-fast-sliding
  method: guide
  when: first_sliding_speed > 5
  offer: {worm_treatment: [hardened]}
  because: Fast sliding needs grade 7 or finer, which only a hardened and ground thread reaches.
  source: mudrov, table 27

- id: steel-of-an-improved-worm
  when: worm_treatment == 'improved'
  offer: {worm_steel: ['45', '50', '55', 40Х, 40ХН]}
  because: Steel slides on bronze with little friction, and a plain carbon grade is strong enough for the worm.
  source: mudrov, section 5.1

- id: steel-of-a-hardened-worm
  when: worm_treatment == 'hardened'
  offer: {worm_steel: [40Х, 40ХН, '45', '50', '55', 18ХГТ, 20Х, 15Х, 40ХНМА]}
  because: Chromium lets the thread harden in a gentle quench, which warps the worm less.
  source: mudrov, section 5.1

- id: share-of-strength-with-a-TREATMENT-worm
  each: {TREATMENT: [improved, hardened], SHARE: [0.75, 0.9]}
  when: rim_has_tin and worm_treatment == 'TREATMENT'
  offer: {strength_share: {range: [0.75, 0.9], default: SHARE}}
  because: A rough thread files the bronze away, so the top of the range is kept for a hardened and ground worm.
  source: mudrov, table 22.1
  status: recalled

- id: base-stress-of-tin-bronze
  when: rim_group in ['high_tin_bronze', 'medium_tin_bronze']
  set: {base_contact_stress: share_of_strength()}
  because: Tin bronze bears this contact stress for ten million cycles.
  source: mudrov, table 22.1

- id: base-stress-of-tin-free-bronze-with-a-TREATMENT-worm
  each: {TREATMENT: [improved, hardened], STRESS: [250, 300]}
  when: rim_group == 'tin_free_bronze' and worm_treatment == 'TREATMENT'
  offer: {base_contact_stress: {range: [250, 300], default: STRESS}}
  because: A rough thread breaks the oil film sooner, so the top of the range is kept for a hardened and ground worm.
  source: mudrov, table 22.1
  status: recalled

- id: tin-free-bronze-scores
  when: rim_group == 'tin_free_bronze'
  set: {speed_penalty: 25}
  because: Friction heats the flanks in step with both stress and speed, so faster sliding leaves less for the stress.
  source: mudrov, table 22.1

- id: iron-scores
  when: rim_group == 'grey_iron'
  set: {base_contact_stress: 175, speed_penalty: 35}
  because: Iron welds to steel more readily than any bronze, so it starts lower and loses more with speed.
  source: mudrov, table 22.1

- id: contact-cycles
  when: rim_has_tin
  set: {contact_cycles: equivalent_cycles(fourth_power_share)}
  because: Each tooth of the wheel meshes once a turn, and light steps of the load count for less.
  source: mudrov, table 22.1

- id: contact-life-factor
  set: {contact_life_factor: contact_life_factor()}
  because: The fatigue curve of a bronze flank falls with the eighth power of stress, and levels out at 250 million
    cycles.
  source: mudrov, table 22.1
  status: recalled
  erratum:
    note: The book sets no bounds on the life factor. Handbooks keep it between 0.67 and 1.15.
    printed: unbounded_life_factor(10000000, contact_cycles, 8)

- id: STAGE-wear-factor
  each: &speeds {STAGE: [first, final], PREFIX_: [first_, ""]}
  when: rim_has_tin
  look_up: {PREFIX_wear_factor: factor}
  table: worm_wear_factors
  interpolate: {speed: PREFIX_sliding_speed}
  hold: both
  because: The faster the sliding, the faster tin bronze wears, and the less stress it is allowed.
  source: mudrov, table 24

- id: size-for-the-given-allowable
  method: [guide, lectures]
  when: given(allowable_contact_stress)
  set: {first_allowable_contact_stress: allowable_contact_stress}
  because: The allowable stress is given, so nothing has to be guessed.
  source: mudrov, section 5.3

- id: STAGE-stress-against-wear
  each: *speeds
  when: rim_has_tin and not given(allowable_contact_stress)
  set: {PREFIX_allowable_contact_stress: stress_against_wear(PREFIX_wear_factor)}
  because: Tin bronze wears and pits gradually, so its allowable stress depends on the life as well as on the sliding
    speed.
  source: mudrov, table 22.1

- id: STAGE-stress-against-scuffing
  method: [guide, lectures]
  each: *speeds
  when: not rim_has_tin and not given(allowable_contact_stress)
  set: {PREFIX_allowable_contact_stress: stress_against_scuffing(PREFIX_sliding_speed)}
  because: Without tin, scuffing turns into scoring that ruins the teeth in hours. So the speed counts, and the life
    does not.
  source: mudrov, table 22.1

- id: rim-can-bear-a-load
  when: not rim_has_tin
  require: first_allowable_contact_stress > 0
  revise: [rim_group]
  fails: at about {first_sliding_speed} this rim would score under any load
  because: At such a speed the heat of friction alone breaks the oil film on a rim without tin.
  source: mudrov, table 22.1

- id: bending-limit-of-bronze
  when: rim_group != 'grey_iron'
  set: {bending_limit: bronze_bending_limit(), bending_safety: 1.75}
  because: A bronze root endures this stress for a million cycles, and being ductile it needs only the usual margin.
  source: mudrov, table 23

- id: bending-limit-of-iron
  when: rim_group == 'grey_iron'
  set: {bending_limit: iron_bending_limit(), bending_safety: 2}
  because: An iron root endures this stress for a million cycles, and being brittle it needs a wider margin.
  source: mudrov, table 23

- id: bending-cycles
  set: {bending_cycles: equivalent_cycles(ninth_power_share)}
  because: Each tooth is bent once a turn, and the damage grows with the ninth power of the torque.
  source: mudrov, table 22.1

- id: bending-life-factor
  set: {bending_life_factor: bending_life_factor()}
  because: The fatigue curve of the root falls from one million cycles to 250 million, and is level on either side.
  source: mudrov, table 22.1
  status: recalled
  erratum:
    note: The book sets no bounds on the life factor. Handbooks keep it between 0.54 and 1.
    printed: unbounded_life_factor(1000000, bending_cycles, 9)

- id: loaded-one-way
  when: not reversing
  set: {reversal_factor: 1}
  because: The endurance limit is stated for a root stress that pulsates from zero.
  source: mudrov, table 23

- id: loaded-both-ways
  when: reversing
  offer: {reversal_factor: {range: [0.7, 0.8], default: 0.7}}
  because: The root stress alternates. The book has no figure for a worm wheel, so that of soft gear teeth is taken.
  source: mudrov, formula 2.21
  status: added

- id: allowable-bending-stress
  set: {wheel_allowable_bending_stress: allowable_bending_stress()}
  because: At this stress the wheel's roots last the service life without cracking.
  source: mudrov, table 22.1
