# The module of an open pair, from the bending of its teeth.

- id: first-bending-factor-of-a-PLACE-pair
  each: {PLACE: [fast, slow], FACTOR: [1.2, 1.5]}
  when: sizing_criterion == 'bending' and role == 'PLACE'
  offer: {first_bending_load_factor: {range: [1.2, 1.5], default: FACTOR}}
  because: The true factor needs the sizes. A slow pair is cut coarsely and bends its shafts more, so it starts higher
    than a fast one.
  source: mudrov, section 3.5.1

- id: proportion-of-an-open-pair
  method: [guide, gost21354]
  when: sizing_criterion == 'bending'
  offer:
    first_width_to_diameter:
      table: face_proportions
      where: {mounting: mounting, hardness_group: hardness_group}
      between: [least, most]
      column: most
  because: The widest face that the mounting allows gives the smallest module.
  source: mudrov, table 17
  erratum: The book also advises a width of 0.4 to 0.6 of the centre distance, which is far more than an overhung gear
    can use.

- id: GEAR-form-factor-as-given
  each: &both {GEAR: [pinion, wheel]}
  when: given(GEAR_form_factor) and sizing_criterion == 'bending'
  set: {GEAR_first_form_factor: GEAR_form_factor}
  because: The form factor is given, so the table is not needed.
  source: mudrov, section 3.5.1

- id: GEAR-first-form-factor
  each: *both
  when: not given(GEAR_form_factor) and sizing_criterion == 'bending'
  look_up: {GEAR_first_form_factor: factor}
  table: form_factors
  interpolate: {teeth: GEAR_teeth}
  hold: both
  because: The form of a spur tooth depends on the number of teeth alone, so it is known before the module is.
  source: mudrov, figure 10; lectures, table 2.5

- id: module-for-the-GEAR
  each: *both
  set: {GEAR_module: "root_module(GEAR_first_form_factor, GEAR_allowable_bending_stress)"}
  because: At this module the roots work at just their allowable stress.
  source: mudrov, formula 3.21

- id: spacing-module
  when: sizing_criterion == 'bending'
  set: {spacing_module: required_module(target_distance=least_center_distance)}
  because: The parts beside this pair need its shafts at least this far apart.
  source: mudrov, section 3.2
  status: added

- id: module-for-the-room
  when: sizing_criterion == 'bending' and not given(center_distance) and known(spacing_module)
  set: {required_module: "max(pinion_module, wheel_module, spacing_module)"}
  because: One module must serve the roots of both gears and the room between the shafts.
  source: mudrov, formula 3.21
  status: added

- id: module-of-the-weaker-gear
  otherwise: true
  when: sizing_criterion == 'bending'
  set: {required_module: "max(pinion_module, wheel_module)"}
  because: Both gears have the same module, so the weaker of the two sets it.
  source: mudrov, formula 3.21
  erratum: The book sizes by the pinion alone, which can leave the softer wheel overloaded by a fifth.

- id: open-teeth-wear
  when: enclosure == 'open'
  conclude: Guard the open pair from dirt, grease it regularly, and watch the thickness of its teeth. Wear sets their
    life.
  because: No formula of the method covers abrasive wear. Harder flanks and cleaner grease slow it.
  source: lectures, chapter 2
