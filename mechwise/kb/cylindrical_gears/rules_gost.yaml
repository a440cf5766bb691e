# GOST 21354-87 as the guide outlines it.

# The standard's stresses are lower than the guide's and so are its allowables, so both are replaced together. The load
# factors are the guide's tables, which stand in for the standard's formulas.

- id: steady-machine
  method: gost21354
  assume: {application_factor: 1}
  because: An electric motor and a uniform load add no shocks to those that the cyclogram already holds.
  source: gost21354
  status: recalled

- id: roughness-of-GROUP-flanks
  method: gost21354
  each: {GROUP: [soft, hard], FINISH: [1.6, 0.8], PROCESS: [hobbed, ground]}
  when: sizing_criterion == 'contact' and hardness_group == 'GROUP'
  assume: {flank_roughness: FINISH}
  because: This is the usual finish of PROCESS teeth.
  source: handbook
  status: recalled

- id: FINISH-flanks
  method: gost21354
  each: {FINISH: [smooth, rough], SIGN: ["<=", ">"], FACTOR: [1, 0.95]}
  when: flank_roughness SIGN 1.25
  set: {roughness_factor: FACTOR}
  because: The peaks of a rough flank pierce the oil film, and pits start from them.
  source: mudrov, formula 3.17
  erratum: The book writes the ranges of roughness as values of the factor itself. They are values of Ra.

- id: GEAR-life-beyond-the-base
  method: gost21354
  each: &both {GEAR: [pinion, wheel]}
  when: GEAR_contact_cycles > GEAR_base_cycles
  set: {GEAR_contact_life_factor: "long_life_factor(GEAR_base_cycles, GEAR_contact_cycles)"}
  because: The standard knows no true endurance limit for flanks. Past the base cycles the curve goes on falling, only
    more slowly.
  source: gost21354
  status: recalled

- id: GEAR-first-contact-stress
  method: gost21354
  each: *both
  set:
    GEAR_first_contact_stress: first_contact_stress(GEAR_contact_limit, GEAR_contact_life_factor, GEAR_contact_safety)
  because: The factors of speed and of size need the diameters, so sizing starts without them.
  source: mudrov, formula 3.17

- id: size-for-the-given-allowable
  method: gost21354
  when: given(allowable_contact_stress)
  set: {first_allowable_contact_stress: allowable_contact_stress}
  because: The allowable stress is given, so it serves for sizing too.
  source: mudrov, formula 3.15

- id: size-for-the-weaker-flank
  method: gost21354
  when: not given(allowable_contact_stress) and teeth == 'spur'
  set: {first_allowable_contact_stress: "min(pinion_first_contact_stress, wheel_first_contact_stress)"}
  because: Both flanks bear the same contact stress, so the weaker one sets the limit.
  source: mudrov, formula 3.17

- id: size-for-both-flanks
  method: gost21354
  when: not given(allowable_contact_stress) and teeth == 'helical'
  set:
    first_allowable_contact_stress: shared_contact_stress(pinion_first_contact_stress, wheel_first_contact_stress)
  because: A slanting line of contact shifts its load off a weak spot, so a much harder pinion helps its wheel.
  source: gost21354
  status: recalled

- id: KIND-sizing-constants
  method: gost21354
  each: {KIND: [spur, helical], DISTANCE: [495, 430], DIAMETER: [770, 675]}
  when: sizing_criterion == 'contact' and teeth == 'KIND'
  set: {distance_constant: DISTANCE, diameter_constant: DIAMETER}
  because: These gather the elasticity of steel and the usual zone and overlap factors of KIND teeth, for a torque in
    N·m.
  source: mudrov, formulas 3.15 and 3.16

- id: standard-proportion
  method: gost21354
  replaces: [first-load-factor-spur-symmetric, first-load-factor-spur, first-load-factor-helical-symmetric,
             first-load-factor-helical, first-bending-factor-of-a-fast-pair, first-bending-factor-of-a-slow-pair,
             contact-line-factor]
  when: sizing_criterion == 'contact'
  set: {first_width_to_diameter: width_to_diameter_of()}
  because: The face load factor is tabulated against the pinion's proportions, which follow from the width and the
    ratio.
  source: mudrov, formula 3.16

- id: first-CRITERION-face-factor
  method: gost21354
  each: {CRITERION: [contact, bending]}
  when: sizing_criterion == 'CRITERION'
  look_up: {first_face_factor: factor}
  table: CRITERION_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: first_width_to_diameter}
  hold: both
  because: Of the load factors only this one is known before the sizes are. The constant of the formula allows for the
    others.
  source: mudrov, sections 3.4 and 3.6

- id: standard-distance
  method: gost21354
  when: sizing_criterion == 'contact'
  set: {required_center_distance: standard_distance(first_allowable_contact_stress)}
  because: At this distance the flanks work at about their allowable contact stress.
  source: mudrov, formula 3.15
  erratum:
    note: The book names no unit for the torque, among formulas in N·mm. It is N·m, and N·mm makes the distance ten
      times too large.
    printed: printed_standard_distance(first_allowable_contact_stress)

- id: standard-diameter
  method: gost21354
  set: {required_pinion_diameter: standard_diameter()}
  because: This is the same condition solved for the pinion, for layouts in which its diameter is what matters.
  source: mudrov, formula 3.16

- id: GEAR-sizing-stress-as-given
  method: gost21354
  each: *both
  when: given(GEAR_allowable_bending_stress)
  set: {GEAR_first_bending_stress: GEAR_allowable_bending_stress}
  because: The allowable stress is given, so it serves for sizing too.
  source: mudrov, formula 3.26

- id: GEAR-first-bending-stress
  method: gost21354
  each: *both
  when: not given(GEAR_allowable_bending_stress)
  set:
    GEAR_first_bending_stress: first_bending_stress(GEAR_bending_limit, GEAR_reversal_factor, GEAR_bending_life_factor)
  because: The factors of size and of gradient need the module, so they are applied later. An unpolished root has no
    further factor.
  source: mudrov, formula 3.28

- id: GEAR-standard-first-form-factor
  method: gost21354
  each: *both
  when: sizing_criterion == 'bending'
  set: {GEAR_first_form_factor: standard_form_factor(GEAR_teeth)}
  because: The form of a spur tooth depends on the number of teeth alone, so it is known before the module is.
  source: gost21354
  status: recalled

- id: standard-module-for-the-GEAR
  method: gost21354
  each: *both
  when: sizing_criterion == 'bending'
  set:
    GEAR_module:
      standard_module(14, first_face_factor, GEAR_first_form_factor, first_width_to_diameter, GEAR_first_bending_stress)
  because: At this module the roots work at about their allowable stress. The constant 14 is for spur teeth and a torque
    in N·m.
  source: mudrov, formula 3.26

- id: slow-flanks
  method: gost21354
  when: sizing_criterion == 'contact' and pitch_line_speed <= 5
  set: {speed_factor: 1}
  because: The endurance limits were measured at about this speed.
  source: gost21354
  status: recalled

- id: fast-GROUP-flanks
  method: gost21354
  each: {GROUP: [soft, hard]}
  when: sizing_criterion == 'contact' and pitch_line_speed > 5 and hardness_group == 'GROUP'
  set: {speed_factor: GROUP_speed_factor()}
  because: Speed builds a thicker film of oil, which spares the flanks.
  source: mudrov, formula 3.17

- id: GEAR-contact-size-factor
  method: gost21354
  each: *both
  when: sizing_criterion == 'contact'
  set: {GEAR_contact_size_factor: contact_size_factor(GEAR_diameter)}
  because: A blank of over 700 mm is less sound than the specimens were. A smaller one loses nothing.
  source: gost21354
  status: recalled

- id: GEAR-standard-contact-allowable
  method: gost21354
  each: *both
  set:
    GEAR_allowable_contact_stress: corrected_stress(GEAR_first_contact_stress, speed_factor, GEAR_contact_size_factor)
  because: This allowable belongs with the standard's stress. The guide's is higher, and would pass an overloaded pair.
  source: mudrov, formula 3.17

- id: helical-flanks-help-each-other
  method: gost21354
  when: teeth == 'helical'
  set:
    allowable_contact_stress: shared_contact_stress(pinion_allowable_contact_stress, wheel_allowable_contact_stress)
  because: A slanting line of contact shifts its load off a weak spot, so a much harder pinion helps its wheel.
  source: gost21354
  status: recalled

- id: elasticity-of-steel
  method: gost21354
  when: sizing_criterion == 'contact'
  set: {contact_constant: 190}
  because: The standard's 190 holds only the elasticity of two steel gears. The form of the flanks and the overlap,
    which the guide's 340 and 280 take as fixed, are worked out for each pair.
  source: mudrov, formula 3.14

- id: zone-factor
  method: gost21354
  when: sizing_criterion == 'contact'
  set:
    transverse_pressure_angle: transverse_pressure_angle()
    base_helix_angle: base_helix_angle()
    zone_factor: zone_factor()
  because: A helix flattens the flanks at the pitch point, and flatter flanks bear a lower Hertz stress.
  source: mudrov, formula 3.14; gost21354
  status: recalled

- id: axial-overlap
  method: [guide, gost21354]
  set: {axial_overlap: axial_overlap()}
  because: This many pitches of the helix fit into the face. From one upward, some tooth is always entering the mesh.
  source: mudrov, section 3.4

- id: contact-with-partial-overlap
  method: gost21354
  when: sizing_criterion == 'contact' and axial_overlap < 1
  set: {contact_overlap_factor: partial_overlap_contact_factor()}
  because: The lines of contact are longer than the face, though their length still swings as the teeth roll.
  source: gost21354
  status: recalled

- id: contact-with-full-overlap
  method: gost21354
  when: sizing_criterion == 'contact' and axial_overlap >= 1
  set: {contact_overlap_factor: full_overlap_contact_factor()}
  because: The lines of contact keep a steady length of the contact ratio times the face.
  source: gost21354
  status: recalled

- id: standard-CRITERION-load-factor
  method: gost21354
  each: {CRITERION: [contact, bending]}
  set:
    CRITERION_load_factor:
      standard_load_factor(CRITERION_sharing_factor, CRITERION_face_factor, CRITERION_dynamic_factor)
  because: The worst loaded spot of a tooth sees the shocks of the machine and all three effects of the mesh at once.
  source: mudrov, formulas 3.14 and 3.25

- id: standard-contact-stress
  method: gost21354
  set: {contact_stress: standard_contact_stress()}
  because: The flanks press on each other like two cylinders, and pit near the pitch line if the Hertz stress is too
    high.
  source: mudrov, formula 3.14

- id: GEAR-standard-form-factor
  method: gost21354
  each: *both
  set: {GEAR_form_factor: standard_form_factor(GEAR_equivalent_teeth)}
  because: The more teeth a gear has, the thicker their roots. The factor includes the stress raiser of the fillet.
  source: gost21354
  status: recalled

- id: standard-helix-factor
  method: gost21354
  set: {helix_factor: standard_helix_factor()}
  because: A slanting line of contact loads only one end of the tooth at its tip.
  source: mudrov, formula 3.25
  erratum:
    note: The book brackets 1 − εβ. That gives nearly zero, so the floor of 0.7 would always apply.
    printed: printed_helix_factor()

- id: one-root-bears-all
  method: gost21354
  when: teeth == 'spur'
  set: {overlap_factor: 1, module_constant: 14, distance_module_constant: 1400}
  because: One straight tooth is taken to bear the whole load at its tip.
  source: mudrov, formulas 3.25 to 3.27

- id: roots-with-partial-overlap
  method: gost21354
  when: teeth == 'helical' and axial_overlap < 1
  set: {overlap_factor: partial_overlap_factor(), module_constant: 12.5, distance_module_constant: 1100}
  because: The face holds less than one pitch of the helix, so the neighbouring teeth help only in part.
  source: mudrov, formulas 3.25 to 3.27; gost21354
  status: recalled
  erratum: The book has one pair of module constants for all helical gears. The standard's depend on the overlap.

- id: roots-with-full-overlap
  method: gost21354
  when: teeth == 'helical' and axial_overlap >= 1
  set: {overlap_factor: full_overlap_factor(), module_constant: 11.2, distance_module_constant: 850}
  because: The face holds a whole pitch of the helix, so the load is always spread over several teeth.
  source: mudrov, formulas 3.25 to 3.27; gost21354
  status: recalled
  erratum: The book has one pair of module constants for all helical gears. The standard's depend on the overlap.

- id: GEAR-standard-bending-stress
  method: gost21354
  each: *both
  set: {GEAR_bending_stress: standard_bending_stress(GEAR_form_factor)}
  because: A tooth is a cantilever loaded at its tip, and the standard counts only the width that is in mesh.
  source: mudrov, formula 3.25

- id: gradient-factor
  method: gost21354
  set: {gradient_factor: gradient_factor()}
  because: In a small tooth the stress falls off steeply under the surface, so the steel beneath supports the fillet.
  source: gost21354
  status: recalled

- id: GEAR-standard-bending-allowable
  method: gost21354
  each: *both
  set:
    GEAR_bending_size_factor: bending_size_factor(GEAR_diameter)
    GEAR_allowable_bending_stress:
      corrected_stress(GEAR_first_bending_stress, gradient_factor, GEAR_bending_size_factor)
  because: A large gear and a large tooth both endure less than the specimens did.
  source: mudrov, formula 3.28

- id: standard-modules-for-bending
  method: gost21354
  when: sizing_criterion == 'contact'
  set:
    bending_module: standard_module(module_constant, bending_face_factor, pinion_form_factor, width_to_diameter,
      pinion_allowable_bending_stress)
    distance_module: distance_module()
  because: Beside the module that pitting calls for, this shows how much strength the roots have to spare.
  source: mudrov, formulas 3.26 and 3.27
