# Speed and accuracy, the load factors, the two strength checks and the forces.

- id: pitch-line-speed
  set: {pitch_line_speed: "peripheral_speed(pinion_diameter, pinion_speed)"}
  because: The faster the teeth meet, the harder their errors strike.
  source: mudrov, section 3.2.1
  erratum:
    note: The book divides by 60 with the diameter in millimetres. For metres per second the divisor is 60 000.
    printed: printed_peripheral_speed(pinion_diameter, pinion_speed)

- id: CLASS-pair
  each:
    CLASS: [slow, medium, fast]
    TEST: [pitch_line_speed <= 3, 3 < pitch_line_speed <= 15, pitch_line_speed > 15]
  when: TEST
  set: {speed_class: CLASS}
  because: The faster the teeth meet, the more their errors tell in noise and dynamic load, so gears are classed by
    speed.
  source: mudrov, section 3.1

- id: grade-for-critical-duty
  when: "'critical_duty' in gear_demands"
  offer: {accuracy_grade: [6]}
  because: Where a failure would cost the most, the finest grade of general engineering is worth its grinding.
  source: mudrov, table 14

- id: grade-for-an-open-pair
  when: enclosure == 'open' and hardness_group == 'soft'
  offer: {accuracy_grade: [9]}
  because: An open pair is slow and soon wears its accuracy away, so the cheapest grade serves.
  source: mudrov, table 14

- id: grade-for-soft-teeth
  when: hardness_group == 'soft'
  offer: {accuracy_grade: [8, 7, 6]}
  because: Grade 8 comes straight from the hob and suits general engineering. A finer one costs more and is taken only
    for speed.
  source: mudrov, table 14

- id: grade-for-hard-teeth
  when: hardness_group == 'hard'
  offer: {accuracy_grade: [7, 6]}
  because: Hard teeth hardly run in, so they must be accurate from the start.
  source: mudrov, section 2.2 and table 14

- id: speed-limit-of-the-grade
  look_up: {grade_speed_limit: speed_limit}
  table: accuracy_grades
  where: {teeth: teeth, grade: accuracy_grade}
  because: Helical teeth meet gradually, so they may run faster at the same accuracy.
  source: mudrov, table 14

- id: grade-suits-the-speed
  require: pitch_line_speed <= grade_speed_limit
  revise: [smaller accuracy_grade, smaller module, smaller pinion_teeth]
  because: Beyond this speed the errors of the grade cause noise and heavy dynamic loads.
  source: mudrov, table 14

- id: grade-of-the-tables
  set: {factor_grade: "max(accuracy_grade, 7)"}
  because: The tables for bending and for load sharing begin at grade 7, whose factors are on the safe side for grade 6.
  source: mudrov, tables 13 and 15
  status: added

- id: contact-dynamic-factor
  when: sizing_criterion == 'contact'
  look_up: {contact_dynamic_factor: factor}
  table: contact_dynamic_factors
  where: {teeth: teeth, hardness_group: hardness_group, grade: accuracy_grade}
  interpolate: {speed: pitch_line_speed}
  hold: below
  revise: [smaller module, smaller pinion_teeth]
  because: Errors of pitch make the teeth strike. The blow grows with speed, and beyond 10 m/s only the standard covers
    it.
  source: mudrov, table 12

- id: bending-dynamic-factor
  look_up: {bending_dynamic_factor: factor}
  table: bending_dynamic_factors
  where: {teeth: teeth, hardness_group: hardness_group, grade: factor_grade}
  interpolate: {speed: pitch_line_speed}
  hold: below
  revise: [smaller module, smaller pinion_teeth]
  because: Errors of pitch make the teeth strike. The blow grows with speed, and beyond 10 m/s only the standard covers
    it.
  source: mudrov, table 15

- id: contact-face-factor
  when: sizing_criterion == 'contact'
  look_up: {contact_face_factor: factor}
  table: contact_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: width_to_diameter}
  hold: below
  revise: [smaller face_width, larger module, pinion_teeth]
  because: The shafts bend and twist, so one end of the teeth takes more than its share.
  source: mudrov, figures 5 and 8; lectures, table 2.2

- id: bending-face-factor
  look_up: {bending_face_factor: factor}
  table: bending_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: width_to_diameter}
  hold: below
  revise: [smaller face_width, larger module, pinion_teeth]
  because: The shafts bend and twist, so one end of the roots takes more than its share.
  source: mudrov, table 16

- id: helical-teeth-share-unevenly
  when: teeth == 'helical'
  look_up: {contact_sharing_factor: contact, bending_sharing_factor: bending}
  table: load_sharing_factors
  where: {grade: factor_grade}
  at_least: {speed: pitch_line_speed}
  because: Several helical teeth are in mesh at once, and errors of pitch keep them from sharing the load equally.
  source: mudrov, table 13

- id: one-spur-tooth-bears-all
  when: teeth == 'spur'
  set: {contact_sharing_factor: 1, bending_sharing_factor: 1, overlap_factor: 1, helix_factor: 1}
  because: One straight tooth is taken to bear the whole load, so there is nothing to share and no helix to help.
  source: mudrov, formulas 3.6 and 3.20

- id: CRITERION-load-factor
  each: {CRITERION: [contact, bending]}
  set: {CRITERION_load_factor: "load_factor(CRITERION_sharing_factor, CRITERION_face_factor, CRITERION_dynamic_factor)"}
  because: The worst loaded spot of a tooth sees the nominal load raised by all three effects at once.
  source: mudrov, sections 3.3.2 and 3.5.2

- id: contact-stress
  set:
    contact_stress: contact_stress()
    contact_margin: stress_margin(contact_stress, allowable_contact_stress)
  because: The flanks press on each other like two cylinders, and pit near the pitch line if the Hertz stress is too
    high.
  source: mudrov, formulas 3.6 and 3.12

- id: flanks-do-not-pit
  main: true
  when: not given(center_distance)
  require: contact_stress <= 1.05 * allowable_contact_stress
  revise: [larger face_width, larger module, pinion_teeth]
  fails: the flanks would bear {contact_stress} against the allowable {allowable_contact_stress}, over 5 % too much
  because: An overload of up to 5 % lies within the accuracy of the method. More would pit the flanks before their time.
  source: mudrov, section 3.2.1

- id: flanks-bear-the-given-distance
  main: true
  when: given(center_distance)
  require: contact_stress <= 1.05 * allowable_contact_stress
  revise: [larger face_width]
  fails: the flanks would bear {contact_stress} against the allowable {allowable_contact_stress}, over 5 % too much
  because: An overload of more than 5 % would pit the flanks early. With the distance fixed, only a wider face lowers
    the stress.
  source: mudrov, section 3.2.1

- id: flanks-are-well-used
  when: not given(center_distance)
  advise: contact_stress >= 0.9 * allowable_contact_stress
  revise: [smaller face_width, smaller module, pinion_teeth]
  fails: the flanks bear only {contact_stress} of the allowable {allowable_contact_stress}, over 10 % too little
  because: A pair that is underloaded by more than 10 % wastes steel and room.
  source: mudrov, section 3.2.1

- id: flanks-use-the-given-distance
  when: given(center_distance)
  advise: contact_stress >= 0.9 * allowable_contact_stress
  revise: [smaller face_width]
  fails: the flanks bear only {contact_stress} of the allowable {allowable_contact_stress}, over 10 % too little
  because: An underload of more than 10 % wastes steel. With the distance fixed, only the width changes the contact
    stress.
  source: mudrov, section 3.2.1

- id: remedy-for-overloaded-flanks
  when: contact_margin < -5
  conclude: Widen the face or harden the teeth. If the face is already as wide as its range allows, take more teeth or a
    larger module.
  because: Contact stress falls with the root of the width and with the diameter, and its allowable rises with hardness.
  source: mudrov, section 3.2.1

- id: remedy-for-idle-flanks
  when: contact_margin > 10
  conclude: The flanks have {contact_margin} to spare, so a narrower face or a cheaper steel or treatment would serve
    them.
  because: Strength that is never used is paid for in steel and in heat treatment.
  source: mudrov, section 3.2.1

- id: contact-ratio
  set: {contact_ratio: contact_ratio()}
  because: This many pairs of teeth are in mesh, on average, in one cross-section.
  source: mudrov, section 3.5.2

- id: contact-line-factor
  when: teeth == 'helical'
  offer: {contact_line_factor: {range: [0.9, 1], default: 0.95}}
  because: The length of the contact lines swings a little as the teeth roll, and the shortest counts.
  source: mudrov, section 3.5.2

- id: help-of-the-helix
  when: teeth == 'helical'
  set:
    overlap_factor: overlap_factor()
    helix_factor: helix_factor()
  because: Several teeth share the load, and each takes it along a slanting line instead of at its tip.
  source: mudrov, formula 3.23

- id: helix-fills-the-face
  method: guide
  when: teeth == 'helical'
  advise: axial_overlap >= 0.7
  because: The helical formulas count on about one whole pitch of the helix within the face. With much less, the teeth
    work almost as straight ones.
  source: mudrov, section 3.4
  status: added

- id: hard-skin-has-a-core
  when: pinion_group == 'hard'
  advise: module >= 1.5
  because: A finer tooth hardens right through, and is left with no tough core.
  source: lectures, section 2.8
  status: added

- id: GEAR-equivalent-teeth
  each: &both {GEAR: [pinion, wheel]}
  set: {GEAR_equivalent_teeth: equivalent_teeth(GEAR_teeth)}
  because: Cut square to its length, a helical tooth has the form of a spur tooth on a larger gear.
  source: mudrov, section 3.3.1

- id: GEAR-form-factor
  each: *both
  look_up: {GEAR_form_factor: factor}
  table: form_factors
  interpolate: {teeth: GEAR_equivalent_teeth}
  hold: both
  because: The more teeth a gear has, the thicker their roots, until the tooth is that of a rack.
  source: mudrov, figure 10; lectures, table 2.5

- id: pinion-bending-stress
  set: {pinion_bending_stress: pinion_bending_stress()}
  because: A tooth is a cantilever loaded at its tip. It cracks on the tension side of the root, since steel bears
    compression better.
  source: mudrov, formulas 3.20 and 3.23

- id: wheel-bending-stress
  set: {wheel_bending_stress: wheel_bending_stress()}
  because: The wheel's tooth takes the same force on a thicker but narrower root.
  source: mudrov, section 3.5.1
  status: added

- id: GEAR-roots-hold
  each: *both
  main: true
  require: GEAR_bending_stress <= 1.05 * GEAR_allowable_bending_stress
  revise: [larger face_width, larger module, pinion_teeth]
  fails: the roots of the GEAR would bear {GEAR_bending_stress} against the allowable {GEAR_allowable_bending_stress},
    over 5 % too much
  because: A broken tooth stops the machine at once. Bending governs open pairs, and can govern hard teeth in closed
    ones.
  source: mudrov, formula 3.23
  erratum: The book checks only the pinion, and for closed pairs neither gear. The softer wheel can be the weaker one.

- id: GEAR-is-weaker
  each: {GEAR: [pinion, wheel], SIGN: [">=", "<"]}
  when: pinion_bending_stress / pinion_allowable_bending_stress SIGN wheel_bending_stress
    / wheel_allowable_bending_stress
  set:
    weaker_gear: GEAR
    bending_margin: stress_margin(GEAR_bending_stress, GEAR_allowable_bending_stress)
  because: In one steel the pinion is weaker, since its roots are thinner. A softer or narrower wheel can turn that
    round.
  source: mudrov, sections 3.5.1 and 4.2

- id: roots-are-well-used
  when: sizing_criterion == 'bending'
  advise: bending_margin <= 10
  revise: [smaller face_width, smaller module, pinion_teeth]
  fails: even the weaker roots have {bending_margin} to spare, and more than 10 % is wasteful
  because: A pair that is underloaded by more than 10 % wastes steel and room.
  source: mudrov, section 3.5.1

- id: module-for-bending
  when: teeth == 'helical'
  set: {bending_module: bending_module()}
  because: Beside the module that pitting calls for, this shows how much strength the roots have to spare.
  source: mudrov, formula 3.24

- id: tangential-force
  set: {tangential_force: "tangential_force(pinion_torque, pinion_diameter)"}
  because: This force carries the torque. It opposes the pinion's rotation and follows the wheel's.
  source: mudrov, formula 3.9

- id: radial-force
  set: {radial_force: helical_radial_force()}
  because: The flanks are inclined at 20°, so they push each gear towards its own axis.
  source: mudrov, formula 3.9

- id: axial-force
  set: {axial_force: helical_axial_force()}
  because: A helix turns a part of the force along the shaft, which must be located, and the bearings must take it.
  source: mudrov, formula 3.9

- id: normal-force
  set: {normal_force: normal_force()}
  because: This is the whole force, square to the flank, of which the other three are the parts.
  source: mudrov, formula 3.9

- id: overloads-need-a-limiter
  when: "'overloads' in gear_demands"
  conclude: Fit a safety coupling or another load limiter. These checks cover fatigue, and not a jam.
  because: One overload is enough to break a tooth.
  source: lectures, chapter 2

- id: fast-hard-teeth
  when: hardness_group == 'hard' and pitch_line_speed > 7
  conclude: Crown the teeth, cool the oil and give it an anti-scuff additive.
  because: Hard teeth do not run in, and at speed the heat of an overloaded end breaks the oil film. The books name no
    speed for this.
  source: lectures, chapter 2
  status: added
