# Speed and accuracy, the load factors, the forces and the two strength checks.

- id: pitch-line-speed
  set: {pitch_line_speed: "peripheral_speed(pinion_mean_diameter, pinion_speed)"}
  because: The faster the teeth meet, the harder their errors strike.
  source: mudrov, section 4.1
  erratum:
    note: The book divides by 60 with the module in millimetres. For metres per second the divisor is 60 000.
    printed: printed_peripheral_speed(pinion_mean_diameter, pinion_speed)

- id: grade-for-critical-duty
  when: "'critical_duty' in gear_demands"
  offer: {accuracy_grade: [6]}
  because: Where a failure would cost the most, the finest grade of general engineering is worth its grinding.
  source: mudrov, table 14; lectures, chapter 4

- id: grade-for-soft-teeth
  when: hardness_group == 'soft'
  offer: {accuracy_grade: [8, 7, 6]}
  because: Grade 8 comes straight from the cutter. A finer one costs more and is taken only for speed.
  source: mudrov, table 14

- id: grade-for-hard-teeth
  when: hardness_group == 'hard'
  offer: {accuracy_grade: [7, 6]}
  because: Hard teeth hardly run in, so they must be accurate from the start.
  source: mudrov, section 2.2 and table 14

- id: one-grade-coarser
  method: guide
  set: {factor_grade: "min(accuracy_grade + 1, 9)"}
  because: Cones are harder to cut and to align than cylinders, so they run like spur gears one grade coarser. The
    tables end at 9.
  source: mudrov, section 4.1

- id: speed-limit-of-the-grade
  look_up: {grade_speed_limit: speed_limit}
  table: accuracy_grades
  where: {teeth: spur, grade: factor_grade}
  because: A straight bevel tooth takes its load all at once, as a spur tooth does, so it has the same limit.
  source: mudrov, table 14

- id: grade-suits-the-speed
  require: pitch_line_speed <= grade_speed_limit
  revise: [smaller accuracy_grade, hardness_group]
  because: Beyond this speed the errors of the grade cause noise and heavy dynamic loads.
  source: mudrov, table 14

- id: CRITERION-dynamic-factor
  each: {CRITERION: [contact, bending], TEST: [sizing_criterion == 'contact', pitch_line_speed > 0], NUMBER: [12, 15]}
  when: TEST
  look_up: {CRITERION_dynamic_factor: factor}
  table: CRITERION_dynamic_factors
  where: {teeth: spur, hardness_group: hardness_group, grade: factor_grade}
  interpolate: {speed: pitch_line_speed}
  hold: below
  revise: [hardness_group]
  because: Errors of pitch make the teeth strike. The blow grows with speed, and beyond 10 m/s spiral teeth are used
    instead.
  source: mudrov, table NUMBER

- id: contact-face-factor
  when: sizing_criterion == 'contact'
  look_up: {contact_face_factor: factor}
  table: contact_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: width_to_diameter}
  hold: below
  revise: [smaller width_factor, mounting]
  because: The pinion tilts as its shaft bends, so one end of the teeth takes more than its share.
  source: mudrov, figure 8; lectures, table 2.2

- id: bending-face-factor
  look_up: {bending_face_factor: factor}
  table: bending_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: width_to_diameter}
  hold: below
  revise: [smaller width_factor, mounting]
  because: The pinion tilts as its shaft bends, so one end of the roots takes more than its share.
  source: mudrov, table 16

- id: CRITERION-load-factor
  each: {CRITERION: [contact, bending]}
  set: {CRITERION_load_factor: "load_factor(CRITERION_face_factor, CRITERION_dynamic_factor)"}
  because: The worst loaded spot of a tooth sees the nominal load raised by both effects at once.
  source: mudrov, sections 4.1 and 4.2

- id: tangential-force
  set: {tangential_force: "tangential_force(pinion_torque, pinion_mean_diameter)"}
  because: This force carries the torque, at the middle of the face. It opposes the pinion's rotation and follows the
    wheel's.
  source: mudrov, chapter 4

- id: forces-on-the-pinion
  set:
    pinion_radial_force: cone_radial_force(tangential_force, pinion_cone_angle)
    pinion_axial_force: cone_axial_force(tangential_force, pinion_cone_angle)
  because: The flanks push the cones apart. On the pinion that push splits into one part towards its axis and one
    towards its base.
  source: mudrov, chapter 4

- id: forces-on-the-wheel
  set:
    wheel_radial_force: pinion_axial_force
    wheel_axial_force: pinion_radial_force
  because: The shafts are square to each other, so what is radial for one gear is axial for the other.
  source: mudrov, chapter 4

- id: contact-stress
  set: {contact_stress: contact_stress()}
  because: This is Hertz's stress in the equivalent spur pair. The guide takes nothing off here for the lower capacity
    of cones.
  source: mudrov, formula 4.5
  erratum: The guide applies the capacity factor 0.85 to bending only. The lectures apply it to contact too, which adds
    8.5 %.

- id: contact-margin
  set: {contact_margin: "stress_margin(contact_stress, allowable_contact_stress)"}
  because: The margin shows whether the pair could be smaller.
  source: mudrov, section 4.1

- id: flanks-do-not-pit
  main: true
  require: contact_stress <= 1.05 * allowable_contact_stress
  revise: [larger width_factor, larger outer_module, pinion_teeth]
  fails: the flanks would bear {contact_stress} against the allowable {allowable_contact_stress}, over 5 % too much
  because: An overload of up to 5 % lies within the accuracy of the method. More would pit the flanks before their time.
  source: mudrov, section 4.1

- id: flanks-are-well-used
  method: guide
  advise: contact_stress >= 0.9 * allowable_contact_stress
  revise: [smaller width_factor, smaller outer_module]
  fails: the flanks bear only {contact_stress} of the allowable {allowable_contact_stress}, over 10 % too little
  because: A pair that is underloaded by more than 10 % wastes steel and room.
  source: mudrov, section 4.1

- id: remedy-for-overloaded-flanks
  when: contact_margin < -5
  conclude: Take more teeth or a larger module, harden the teeth, or widen the face up to 0.3 of the cone distance.
  because: Contact stress falls with the cone distance to the power of 1.5, and its allowable rises with hardness.
  source: mudrov, formula 4.5
  status: added

- id: remedy-for-idle-flanks
  method: guide
  when: contact_margin > 10
  conclude: The flanks have {contact_margin} to spare, so a cheaper steel or treatment would serve them.
  because: Strength that is never used is paid for in steel and in heat treatment.
  source: mudrov, section 4.1
  status: added

- id: GEAR-bending-stress
  each: &both {GEAR: [pinion, wheel]}
  set: {GEAR_bending_stress: bending_stress(GEAR_form_factor)}
  because: The tooth is a cantilever of its mean section. Cones align less well than cylinders, which leaves 0.85 of
    their capacity.
  source: mudrov, formula 4.6; lectures, formula 4.6

- id: GEAR-roots-hold
  each: *both
  main: true
  require: GEAR_bending_stress <= GEAR_allowable_bending_stress
  revise: [larger width_factor, larger outer_module, smaller pinion_teeth]
  because: A broken tooth stops the machine at once. Bending governs open pairs, and can govern hard teeth in closed
    ones.
  source: mudrov, formula 4.6

- id: GEAR-is-weaker
  each: {GEAR: [pinion, wheel], SIGN: [">=", "<"]}
  when: pinion_bending_stress / pinion_allowable_bending_stress SIGN wheel_bending_stress
    / wheel_allowable_bending_stress
  set:
    weaker_gear: GEAR
    bending_margin: stress_margin(GEAR_bending_stress, GEAR_allowable_bending_stress)
  because: In one steel the pinion is weaker, since its roots are thinner. A softer wheel can turn that round.
  source: mudrov, section 4.2

- id: roots-are-well-used
  when: sizing_criterion == 'bending'
  advise: bending_margin <= 20
  revise: [smaller width_factor, smaller outer_module, pinion_teeth]
  fails: even the weaker roots have {bending_margin} to spare, and more than 20 % is wasteful
  because: Some margin is used up as the teeth wear thin, and the rest wastes steel and room.
  source: mudrov, section 3.5.1
  status: added

- id: both-shafts-take-thrust
  when: pinion_axial_force > 0
  conclude: The bearings must take a thrust of {pinion_axial_force} on the pinion's shaft and {wheel_axial_force} on the
    wheel's. Shim both shafts until the apexes of the cones meet.
  because: The mesh always pushes each cone towards its base, whichever way it turns, and displaced cones bear on one
    end of their teeth.
  source: mudrov, chapter 4; lectures, chapter 4

- id: open-teeth-wear
  when: enclosure == 'open'
  conclude: Guard the open pair from dirt, grease it regularly, and watch the thickness of its teeth. Wear sets their
    life.
  because: No formula of the method covers abrasive wear. Harder flanks and cleaner grease slow it.
  source: lectures, chapter 2
