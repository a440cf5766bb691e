# The checks of the lecture course. Unlike the guide it allows no overload, and does not mind an underload.

- id: working-width-to-diameter
  method: lectures
  set: {width_to_diameter: width_to_diameter(pinion_width=face_width)}
  because: A pinion that is wide for its diameter twists and bends. The lectures count the width that is in mesh.
  source: lectures, formula 2.20

- id: grade-for-aircraft
  method: lectures
  when: "'critical_duty' in gear_demands or 'aviation' in material_demands"
  offer: {accuracy_grade: [6]}
  because: Errors smaller than the bending of a tooth let two pairs share the load, which saves weight.
  source: lectures, table 2.1

- id: grade-for-a-slow-open-pair
  method: lectures
  when: enclosure == 'open'
  offer: {accuracy_grade: [9]}
  because: An open pair is slow and soon wears its accuracy away, so the cheapest grade serves.
  source: lectures, table 2.1

- id: grade-of-general-engineering
  method: lectures
  offer: {accuracy_grade: [8, 7, 6]}
  because: A grade limits the error of a turn, the smoothness and the contact patch. Of the twelve, 8 is usual, and
    speed asks for finer.
  source: lectures, table 2.1

- id: speed-band-of-the-grade
  method: lectures
  look_up: {grade_speed_limit: speed_limit}
  table: lecture_accuracy_grades
  where: {teeth: teeth, grade: accuracy_grade}
  because: Helical teeth meet gradually, so they may run faster at the same accuracy.
  source: lectures, table 2.1

- id: speed-lies-in-the-band
  method: lectures
  replaces: [grade-suits-the-speed]
  require: pitch_line_speed < grade_speed_limit
  revise: [smaller accuracy_grade]
  because: From this speed on, the errors of the grade cause noise and heavy dynamic loads.
  source: lectures, table 2.1

- id: dynamic-factors-of-hard-teeth
  method: lectures
  when: hardness_group == 'hard' and accuracy_grade in [6, 8]
  look_up: {contact_dynamic_factor: contact, bending_dynamic_factor: bending}
  table: lecture_dynamic_factors
  where: {grade: accuracy_grade}
  interpolate: {speed: pitch_line_speed}
  hold: below
  because: Errors of pitch make the teeth strike, harder as the speed grows.
  source: lectures, tables 2.4 and 2.6
  erratum: The spur example reads the factor at 4 m/s, though its gears run at 4.74.

- id: borrowed-CRITERION-dynamic-factor
  method: lectures
  each: {CRITERION: [contact, bending], GRADE: [accuracy_grade, factor_grade], TABLE: [12, 15]}
  otherwise: true
  look_up: {CRITERION_dynamic_factor: factor}
  table: CRITERION_dynamic_factors
  where: {teeth: teeth, hardness_group: hardness_group, grade: GRADE}
  interpolate: {speed: pitch_line_speed}
  hold: below
  because: Errors of pitch make the teeth strike. The lectures cover only hard teeth of grades 6 and 8, so the guide's
    table stands in.
  source: mudrov, table TABLE

- id: soft-teeth-run-in
  method: lectures
  when: hardness_group == 'soft' and cubic_share == 1 and pitch_line_speed < 15
  set: {contact_face_factor: 1}
  because: Under a steady load soft teeth wear where they are overloaded, until the whole face bears alike.
  source: lectures, chapter 2

- id: face-factor-of-the-lectures
  method: lectures
  otherwise: true
  look_up: {contact_face_factor: factor}
  table: contact_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: width_to_diameter}
  hold: below
  revise: [larger target_distance, smaller width_factor]
  because: The shafts bend and twist, so one end of the teeth takes more. Stiff shafts and crowned teeth lessen it.
  source: lectures, table 2.2

- id: root-face-factor
  method: lectures
  set: {bending_face_factor: root_face_factor()}
  because: Running-in eases the flanks more than the roots, so the roots keep more of the uneven load.
  source: lectures, section 2.10

- id: CRITERION-factor-of-the-lectures
  method: lectures
  each: {CRITERION: [contact, bending]}
  set: {CRITERION_load_factor: "face_and_dynamic_factor(CRITERION_face_factor, CRITERION_dynamic_factor)"}
  because: The worst spot sees the uneven load and the blow together. The sharing between helical teeth is counted
    apart.
  source: lectures, formulas 2.25 and 2.27

- id: force-at-the-wheel
  method: lectures
  when: teeth == 'spur'
  set: {tangential_force: force_at_the_wheel()}
  because: This force carries the torque. The lectures take it at the wheel, whose torque sized the pair.
  source: lectures, section 2.11

- id: force-at-the-pinion
  method: lectures
  when: teeth == 'helical'
  set: {tangential_force: "tangential_force(pinion_torque, pinion_diameter)"}
  because: This force carries the torque. It opposes the pinion's rotation and follows the wheel's.
  source: lectures, section 3.3

- id: spur-constant-of-the-lectures
  method: lectures
  when: teeth == 'spur'
  set: {contact_constant: 436}
  because: Hertz's formula gives 474 for steel at a 20° pressure angle. The customary 436 gives a little credit for the
    second pair of teeth in mesh, and the sizing formula of the lectures goes with it.
  source: lectures, formula 2.25
  erratum: The book's own derivation leads to 474. It never mentions the overlap that 436 includes.

- id: helical-constant-of-the-lectures
  method: lectures
  when: teeth == 'helical'
  set: {contact_constant: 474}
  because: The helical formula divides by the contact ratio itself, so it takes Hertz's plain 474 and not the spur
    pair's 436.
  source: lectures, formula 3.3
  erratum: The book keeps 436, which credits the overlap twice and makes the stress 8 % too low.

- id: spur-contact-stress
  method: lectures
  when: teeth == 'spur'
  set:
    contact_stress: spur_contact_stress(contact_constant)
    hertz_stress: spur_contact_stress(474)
  because: At the pitch point one pair of teeth bears the load, and that is where pitting starts.
  source: lectures, formula 2.25

- id: plain-hertz-stress-holds
  method: lectures
  advise: hertz_stress <= allowable_contact_stress
  fails: with no credit for overlap the flanks would bear {hertz_stress}, against the allowable
    {allowable_contact_stress}
  because: Plain Hertz stress is 8.7 % above the book's. A pair that passes only by that much relies on accurate teeth.
  source: lectures, formula 2.18
  status: added

- id: helical-contact-factor
  method: lectures
  when: teeth == 'helical'
  set: {helical_contact_factor: helical_contact_factor()}
  because: Helical flanks are flatter and several pairs are in mesh, though they share the load unevenly.
  source: lectures, formula 3.1

- id: helical-contact-stress
  method: lectures
  when: teeth == 'helical'
  set: {contact_stress: helical_contact_stress(contact_constant)}
  because: The pair is taken as its equivalent spur pair, with the load spread along all the lines of contact.
  source: lectures, formula 3.3
  erratum:
    note: The book keeps the constant 436, which credits the overlap twice and makes the stress 8 % too low.
    printed: helical_contact_stress(436)

- id: flanks-hold
  method: lectures
  replaces: [flanks-do-not-pit, flanks-are-well-used, flanks-use-the-given-distance,
             flanks-bear-the-given-distance, remedy-for-overloaded-flanks, remedy-for-idle-flanks]
  main: true
  require: contact_stress <= allowable_contact_stress
  revise: [larger face_width, larger target_distance]
  because: Oil is forced into fatigue cracks and lifts pits out. Only a larger pair, a wider face or harder teeth help,
    not the module.
  source: lectures, formulas 2.25 and 3.3

- id: spur-GEAR-bending-stress
  method: lectures
  each: &both {GEAR: [pinion, wheel]}
  when: teeth == 'spur'
  set: {GEAR_bending_stress: spur_bending_stress(GEAR_form_factor)}
  because: A tooth is a cantilever loaded at its tip, and it cracks on the tension side of its root.
  source: lectures, formula 2.27

- id: helical-GEAR-bending-stress
  method: lectures
  each: *both
  when: teeth == 'helical'
  set: {GEAR_bending_stress: helical_bending_stress(GEAR_form_factor)}
  because: Several teeth share the load, and each takes it along a slanting line instead of at its tip.
  source: lectures, formula 3.5
  erratum:
    note: The worked example leaves the contact ratio out of its own formula, and gets 394 MPa in place of 238.
    printed: printed_helical_bending_stress(GEAR_form_factor)

- id: GEAR-teeth-do-not-break
  method: lectures
  replaces: [GEAR-roots-hold]
  each: *both
  main: true
  require: GEAR_bending_stress <= GEAR_allowable_bending_stress
  revise: [larger module, larger target_distance]
  because: A broken tooth stops the machine at once. A wide margin here is usual, since it is the flanks that size the
    pair.
  source: lectures, formulas 2.27 and 3.5

- id: normal-backlash
  method: lectures
  offer: {backlash: [B, A, C, D, E, H]}
  because: Without play between the idle flanks, the errors of the teeth would jam them. Less than normal is for precise
    drives.
  source: lectures, chapter 2

- id: closed-pair-is-oiled
  method: lectures
  when: enclosure == 'closed'
  conclude: Oil the mesh all the time, from a bath, a nozzle or a pump.
  because: The method holds only for flanks that a film of oil keeps apart.
  source: lectures, chapter 2
