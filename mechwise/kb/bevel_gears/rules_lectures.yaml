# Where the lecture course differs: it sizes a closed pair by the wheel's diameter, and leaves open ones to the guide.

- id: efficiency-of-the-lectures
  method: lectures
  when: enclosure == 'closed' and not (given(pinion_torque) and given(wheel_torque))
  offer: {efficiency: {range: [0.95, 0.97], default: 0.97}}
  because: An accurate and well oiled bevel pair loses about 3 %.
  source: lectures, section 4.3

- id: width-for-the-given-proportion
  method: lectures
  when: given(width_factor)
  set: {first_width_factor: width_factor}
  because: The proportion of the face is given, so nothing has to be guessed.
  source: lectures, formula 4.3

- id: first-width-of-GROUP-teeth
  method: lectures
  each: {GROUP: [soft, hard], SHARE: [0.285, 0.25]}
  when: hardness_group == 'GROUP'
  offer: {first_width_factor: {range: [0.2, 0.3], default: SHARE}}
  because: Soft teeth wear to fit each other and can use a long face. Hard ones would bear at one end of it.
  source: lectures, formula 4.3

- id: first-relative-width
  method: lectures
  when: sizing_criterion == 'contact'
  set: {first_relative_width: relative_width(first_width_factor)}
  because: This is about the face width over the pinion's mean diameter, which tells how much a tilt matters.
  source: lectures, figure 4.3

- id: face-factor-for-sizing
  method: lectures
  look_up: {first_face_factor: factor}
  table: bevel_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {relative_width: first_relative_width}
  hold: both
  because: The less stiffly the pinion is carried, the more it tilts and loads one end of its teeth.
  source: lectures, figure 4.3

- id: required-wheel-diameter
  method: lectures
  set: {required_wheel_diameter: required_wheel_diameter(1010)}
  because: At this diameter the flanks work at their allowable stress, with 0.85 of the capacity of a cylindrical pair.
  source: lectures, formula 4.2
  erratum:
    note: The formula is printed with 1000. The example uses 1010, which is what Hertz's constant gives.
    printed: required_wheel_diameter(1000)

- id: distance-of-the-wheel
  method: lectures
  set: {required_cone_distance: distance_of_the_wheel()}
  because: The wheel's outer radius and the ratio fix both cones.
  source: lectures, formula 4.1

- id: first-face-width
  method: lectures
  set: {first_face_width: ceil(first_width_factor * required_cone_distance)}
  because: The width is rounded up to a whole millimetre.
  source: lectures, formula 4.3

- id: module-for-the-face
  method: lectures
  look_up: {face_module: module}
  table: modules
  at_least: {module: 0.1 * first_face_width}
  because: A tooth more than ten modules long is too slender, so a tenth of the face is rounded up to a standard module.
  source: lectures, formula 4.4

- id: teeth-for-the-MODULE
  method: lectures
  each: {MODULE: [outer_module, face_module], TEST: [given(outer_module), not given(outer_module)]}
  when: TEST
  set: {fitting_teeth: fitting_teeth(outer_module=MODULE)}
  because: The module and the size that is needed tell how many teeth there are.
  source: lectures, section 4.3

- id: teeth-that-fill-the-cone
  method: lectures
  when: sizing_criterion == 'contact' and not given(wheel_teeth)
  offer: {pinion_teeth: {default: fitting_teeth, least: 13, step: 1, take: 12}}
  because: The nearest whole number keeps the pair closest to the size that is needed.
  source: lectures, section 4.3

- id: teeth-of-an-open-pinion
  method: lectures
  when: sizing_criterion == 'bending' and not given(wheel_teeth)
  offer: {pinion_teeth: {range: [13, 32], least: 16, default: 18, step: 1}}
  because: The fewer the teeth, the larger the module and the stronger the roots, so the count stays just clear of
    undercut.
  source: mudrov, section 4.1

- id: face-is-rounded-up
  method: lectures
  offer:
    face_width:
      range: [floor(0.2 * cone_distance), floor(0.3 * cone_distance)]
      most: max(floor(0.3 * cone_distance), floor(width_factor * cone_distance))
      default: ceil(width_factor * cone_distance)
      step: 1
      take: 1
  because: The width is rounded up to a whole millimetre, and is the same on both gears.
  source: lectures, formula 4.3

- id: tooth-is-not-slender
  method: lectures
  require: face_width <= 10 * outer_module
  revise: [smaller width_factor, larger outer_module]
  because: A corner of a longer tooth would break off when the pinion tilts.
  source: lectures, formula 4.4

- id: face-is-short-without-running-in
  method: lectures
  when: hardness_group == 'hard' or pitch_line_speed > 15
  advise: width_factor <= 0.255
  revise: [smaller width_factor]
  fails: the face takes {width_factor} of the cone distance, and such teeth should keep to the lower half of 0.2 to 0.3
  because: Hard teeth, and fast ones that ride on an oil film, hardly wear to fit each other.
  source: lectures, formula 4.3

- id: grade-as-made
  method: lectures
  set: {factor_grade: "max(accuracy_grade, 7)"}
  because: The lectures take the grade as it is made. The guide's table for bending, which fills their gaps, begins at
    7.
  source: mudrov, table 15
  status: added

- id: speed-band-of-the-grade
  method: lectures
  look_up: {grade_speed_limit: speed_limit}
  table: lecture_accuracy_grades
  where: {teeth: spur, grade: accuracy_grade}
  because: A straight bevel tooth takes its load all at once, as a spur tooth does, so it has the same limit.
  source: lectures, table 2.1

- id: dynamic-factors-of-hard-teeth
  method: lectures
  when: hardness_group == 'hard' and accuracy_grade in [6, 8]
  look_up: {contact_table_factor: contact, bending_table_factor: bending}
  table: lecture_dynamic_factors
  where: {grade: accuracy_grade}
  interpolate: {speed: pitch_line_speed}
  hold: both
  because: Errors of pitch make the teeth strike, harder as the speed grows.
  source: lectures, tables 2.4 and 2.6

- id: borrowed-CRITERION-dynamic-factor
  method: lectures
  each: {CRITERION: [contact, bending], GRADE: [accuracy_grade, factor_grade], NUMBER: [12, 15]}
  otherwise: true
  look_up: {CRITERION_table_factor: factor}
  table: CRITERION_dynamic_factors
  where: {teeth: spur, hardness_group: hardness_group, grade: GRADE}
  interpolate: {speed: pitch_line_speed}
  hold: both
  because: Errors of pitch make the teeth strike. The lectures cover only hard teeth of grades 6 and 8, so the guide's
    table stands in.
  source: mudrov, table NUMBER

- id: CRITERION-blow-grows-with-speed
  method: lectures
  each: {CRITERION: [contact, bending]}
  set: {CRITERION_dynamic_factor: extended_dynamic_factor(CRITERION_table_factor)}
  because: The table ends at 10 m/s. The blow grows in step with the speed, so beyond that it is scaled up.
  source: lectures, tables 2.4 and 2.6
  status: added
  erratum:
    note: The worked example uses the factors for 10 m/s at 19 m/s.
    printed: extended_dynamic_factor(CRITERION_table_factor, 10)

- id: relative-width
  method: lectures
  set: {relative_width: "relative_width(actual_width_factor, actual_ratio)"}
  because: The width and the teeth were rounded, so the proportion is worked out again.
  source: lectures, figure 4.3

- id: face-factor-of-the-lectures
  method: lectures
  look_up: {contact_face_factor: factor}
  table: bevel_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {relative_width: relative_width}
  hold: below
  revise: [smaller width_factor, mounting]
  because: The less stiffly the pinion is carried, the more it tilts and loads one end of its teeth.
  source: lectures, figure 4.3

- id: root-face-factor
  method: lectures
  set: {bending_face_factor: root_face_factor()}
  because: Running-in eases the flanks more than the roots, so the roots keep more of the uneven load.
  source: lectures, formula 4.6

- id: force-at-the-wheel
  method: lectures
  set: {tangential_force: "tangential_force(wheel_torque, wheel_mean_diameter)"}
  because: This force carries the torque. The lectures take it at the wheel, whose torque sized the pair.
  source: lectures, section 4.3
  erratum: The example prints 37 840 N where its own numbers give 36 900.

- id: stress-by-the-lectures
  method: lectures
  when: sizing_criterion == 'contact'
  set:
    contact_stress: stress_by_the_lectures(436)
    hertz_stress: stress_by_the_lectures(474)
  because: This is Hertz's stress in the equivalent spur pair, with 0.85 of its capacity. The constant 436 credits a
    little overlap.
  source: lectures, formula 4.5
  erratum: The check takes 436, while the sizing formula corresponds to Hertz's plain 474.

- id: flanks-hold
  method: lectures
  replaces: [flanks-do-not-pit]
  main: true
  require: contact_stress <= allowable_contact_stress
  revise: [larger width_factor, larger outer_module, larger pinion_teeth]
  because: Unlike the guide, the lectures allow no overload. A larger wheel or harder teeth lower the risk of pitting.
  source: lectures, formula 4.5

- id: plain-hertz-stress-holds
  method: lectures
  advise: hertz_stress <= allowable_contact_stress
  fails: with no credit for overlap the flanks would bear {hertz_stress}, against the allowable
    {allowable_contact_stress}
  because: Plain Hertz stress is 8.7 % above the book's. A pair that passes only by that much relies on accurate teeth.
  source: lectures, formula 4.2
  status: added
