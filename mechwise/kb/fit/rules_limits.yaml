# From the symbols of a fit to its limit deviations.

- id: fit-is-well-written
  refuse: not matches(fit, '*/*') or matches(fit, '*/*/*') or before(fit, '/') not in column(hole_fields, field)
    or after(fit, '/') not in column(shaft_fields, field)
  because: >-
    A fit is two usual fields in Latin letters with no spaces, such as H7/p6: the hole's in capitals, a stroke, and the
    shaft's in small letters.
  source: iso286

- id: fields-of-the-fit
  set: {hole_field: "before(fit, '/')", shaft_field: "after(fit, '/')"}
  because: The field of the hole is written before the stroke, and that of the shaft after it.
  source: mudrov, chapter 10

- id: fields-agree-with-the-fit
  when: given(fit) and (given(hole_field) or given(shaft_field))
  refuse: before(fit, '/') != hole_field or after(fit, '/') != shaft_field
  because: The fit already names both fields, so a field that is stated beside it must be the same.
  source: iso286

- id: chosen-fit-has-the-stated-fields
  when: purpose != 'other' and not given(fit) and (given(hole_field) or given(shaft_field))
  require: before(fit, '/') == hole_field and after(fit, '/') == shaft_field
  revise: [fit]
  fails: the fit {fit} suits this joint, but its fields are not {hole_field} and {shaft_field}
  because: The limits must be those of the fit that the drawing names. To have another fit judged, state it whole.
  source: iso286
  status: added

- id: basic-hole
  when: given(shaft_field) and purpose == 'other'
  assume: {hole_field: H7}
  because: A shaft whose mate is not named is taken to sit in the usual reamed hole.
  source: handbook

- id: basic-shaft
  when: given(hole_field) and purpose == 'other'
  assume: {shaft_field: h6}
  because: A hole whose mate is not named is taken to hold the usual ground shaft.
  source: handbook

- id: letter-of-the-PART
  each: &parts {PART: [hole, shaft]}
  look_up: {PART_letter: letter}
  table: PART_fields
  where: {field: PART_field}
  because: The letter says where the field lies against the nominal size.
  source: iso286

- id: grade-of-the-PART
  each: *parts
  when: PART_letter != 'ring'
  look_up: {PART_grade: grade}
  table: PART_fields
  where: {field: PART_field}
  because: The number says how wide the field is.
  source: iso286

- id: tolerance-of-the-PART
  each: *parts
  when: PART_letter != 'ring'
  look_up: {PART_tolerance: tolerance}
  table: standard_tolerances
  where: {grade: PART_grade}
  at_least: {size_up_to: nominal_size}
  because: One grade is equally hard to make at any size, so its tolerance grows with the size.
  source: iso286

- id: ring-as-the-PART
  each: *parts
  when: PART_letter == 'ring'
  look_up: {PART_tolerance: tolerance}
  table: ring_tolerances
  where: {field: PART_field}
  at_least: {size_up_to: nominal_size}
  because: A bearing ring has a tolerance of its own, by the bearing's accuracy class.
  source: gost3325

- id: fundamental-deviation-of-the-PART
  each: *parts
  when: PART_letter not in ['js', 'ring']
  look_up: {PART_fundamental_deviation: deviation}
  table: fundamental_deviations
  where: {letter: PART_letter}
  at_least: {size_up_to: nominal_size}
  because: A letter fixes the limit that lies nearer the nominal size. The standard lists it for shafts, and holes
    mirror them.
  source: iso286

- id: symmetric-PART
  each: *parts
  when: PART_letter == 'js'
  set: {PART_upper_deviation: PART_tolerance / 2, PART_lower_deviation: -PART_tolerance / 2}
  because: This field lies evenly on both sides of the nominal size.
  source: iso286

- id: limits-of-a-ring-as-the-PART
  each: *parts
  when: PART_letter == 'ring'
  set: {PART_upper_deviation: 0, PART_lower_deviation: -PART_tolerance}
  because: Both diameters of a bearing lie below their nominal sizes, so its bore grips more than an H hole would.
  source: gost3325

- id: shaft-below-the-size
  when: shaft_letter in ['c', 'd', 'e', 'f', 'g', 'h']
  set:
    shaft_upper_deviation: shaft_fundamental_deviation
    shaft_lower_deviation: shaft_fundamental_deviation - shaft_tolerance
  because: Up to h the letter fixes the upper limit, and the tolerance runs down from it.
  source: iso286

- id: shaft-above-the-size
  when: shaft_letter in ['j', 'k', 'm', 'n', 'p', 'r', 's', 'u']
  set:
    shaft_lower_deviation: shaft_fundamental_deviation
    shaft_upper_deviation: shaft_fundamental_deviation + shaft_tolerance
  because: From j on the letter fixes the lower limit, and the tolerance runs up from it.
  source: iso286

- id: hole-above-the-size
  when: hole_letter in ['c', 'd', 'e', 'f', 'g', 'h']
  set:
    hole_lower_deviation: -hole_fundamental_deviation
    hole_upper_deviation: hole_tolerance - hole_fundamental_deviation
  because: Up to H a hole is the mirror image of the shaft with the same letter.
  source: iso286

- id: next-finer-grade
  when: nominal_size > 3 and ((hole_letter in ['k', 'm', 'n'] and hole_grade <= 8)
    or (hole_letter in ['p', 'r', 's', 'u'] and hole_grade <= 7))
  look_up: {finer_tolerance: tolerance}
  table: standard_tolerances
  where: {grade: hole_grade - 1}
  at_least: {size_up_to: nominal_size}
  because: An accurate hole is paired with a shaft one grade finer, since a shaft is easier to finish.
  source: iso286

- id: correction-of-a-fine-hole
  when: known(finer_tolerance) and hole_field != 'N9' and not (hole_field == 'M6' and 250 < nominal_size <= 315)
  set: {hole_correction: hole_tolerance - finer_tolerance}
  because: The hole is shifted by the step between the grades, so that P7/h6 grips exactly as H7/p6 does.
  source: iso286

- id: exception-for-m6
  when: hole_field == 'M6' and 250 < nominal_size <= 315
  set: {hole_correction: 11}
  because: The standard makes an exception here, and puts the upper deviation at −9 µm.
  source: iso286

- id: coarse-n-hole
  when: hole_field == 'N9' and nominal_size > 3
  set: {hole_correction: hole_fundamental_deviation}
  because: Above grade 8 the standard puts the upper limit of an N hole on the nominal size.
  source: iso286

- id: no-correction
  otherwise: true
  when: hole_letter in ['k', 'm', 'n', 'p', 'r', 's', 'u']
  set: {hole_correction: 0}
  because: A coarse or very small hole is the plain mirror image of its shaft.
  source: iso286

- id: hole-below-the-size
  when: hole_letter in ['k', 'm', 'n', 'p', 'r', 's', 'u']
  set:
    hole_upper_deviation: hole_correction - hole_fundamental_deviation
    hole_lower_deviation: hole_correction - hole_fundamental_deviation - hole_tolerance
  because: From K on the letter fixes the upper limit of a hole, and the tolerance runs down from it.
  source: iso286

- id: limit-sizes-of-the-PART
  each: *parts
  set:
    largest_PART: limit_size(nominal_size, PART_upper_deviation)
    smallest_PART: limit_size(nominal_size, PART_lower_deviation)
  because: A part is good when it measures between these two sizes.
  source: iso286
