# The lecture course sizes in another order: a standard centre distance, the width, the module, and the teeth last.

- id: every-pair-is-sized-by-contact
  method: lectures
  replaces: [first-load-factor-spur-symmetric, first-load-factor-spur, first-load-factor-helical-symmetric,
             first-load-factor-helical, width-that-the-pinion-can-use, teeth-that-fit-the-module, contact-line-factor,
             module-for-bending, shaft-module, usual-proportions, face-suits-the-pinion]
  set: {sizing_criterion: contact}
  because: Sizing by bending would give teeth too fine to use, so the lectures size by contact and then check the roots.
  source: lectures, section 2.8

- id: efficiency-of-the-lectures
  method: lectures
  when: enclosure == 'closed' and not (given(pinion_torque) and given(wheel_torque))
  offer: {efficiency: {range: [0.96, 0.98], default: 0.98}}
  because: Accurate gears in an oil bath lose about 2 %.
  source: lectures, section 2.11

- id: width-of-a-symmetric-pair
  method: lectures
  when: mounting == 'symmetric'
  offer: {width_factor: {range: [0.3, 0.5], default: 0.4, step: 0.05}}
  because: Midway between the bearings the shaft bends without tilting the gears, so their faces may be wide.
  source: lectures, formula 2.20

- id: width-of-an-asymmetric-pair
  method: lectures
  when: mounting == 'asymmetric'
  offer: {width_factor: {range: [0.2, 0.4], default: 0.3, step: 0.05}}
  because: Off centre the gears tilt, and a wide face would be loaded at one end.
  source: lectures, formula 2.20

- id: width-of-an-overhung-pair
  method: lectures
  when: mounting in ['overhung_on_rollers', 'overhung_on_balls']
  offer: {width_factor: {range: [0.2, 0.25], default: 0.2, step: 0.05}}
  because: An overhung gear tilts the most, so its face is the narrowest.
  source: lectures, formula 2.20

- id: width-below-the-range
  method: lectures
  offer: {width_factor: [0.16, 0.125, 0.1, 0.08]}
  because: At this ratio every usual width is too much for the pinion, so a narrower one is taken.
  source: lectures, table 2.2
  status: added

- id: proportion-of-the-lectures
  method: lectures
  set: {first_width_to_diameter: width_to_diameter_of()}
  because: The face load factor is tabulated against the pinion's proportions, which follow from the width and the
    ratio.
  source: lectures, formula 2.20

- id: face-factor-for-sizing
  method: lectures
  look_up: {first_face_factor: factor}
  table: contact_face_factors
  where: {mounting: mounting, hardness_group: hardness_group}
  interpolate: {width_to_diameter: first_width_to_diameter}
  hold: below
  revise: [smaller width_factor]
  because: The shafts bend and twist, so one end of the teeth takes more. Where the table ends, the face is too wide.
  source: lectures, table 2.2

- id: spur-distance-constant
  method: lectures
  when: teeth == 'spur'
  set: {distance_constant: 490}
  because: This gathers the elasticity of steel, the pressure angle and a usual dynamic factor, for a torque in N·m.
  source: lectures, formula 2.19
  erratum: The stated dynamic factor of 1.15 would give 505. The check of the stress makes up for it.

- id: helical-distance-constant
  method: lectures
  when: teeth == 'helical'
  set: {distance_constant: 430}
  because: A helix lowers the contact stress by about 15 %, so the pair may be smaller than a spur pair.
  source: lectures, formula 3.2

- id: distance-of-the-lectures
  method: lectures
  set: {required_center_distance: standard_distance(allowable_contact_stress)}
  because: At this distance the flanks work at about their allowable contact stress.
  source: lectures, formulas 2.19 and 3.2

- id: keep-the-given-distance
  method: lectures
  when: given(center_distance)
  set: {target_distance: center_distance}
  because: The centre distance is given, so the teeth and the module must fit it.
  source: lectures, section 2.8

- id: standard-distance-with-room
  method: lectures
  when: least_center_distance > required_center_distance
  offer: {target_distance: {table: lecture_center_distances, column: distance, least: least_center_distance, take: 10}}
  because: The parts beside this pair need its shafts further apart than its strength does.
  source: lectures, section 2.8
  status: added

- id: next-standard-distance
  method: lectures
  otherwise: true
  offer:
    target_distance: {table: lecture_center_distances, column: distance, least: required_center_distance, take: 14}
  because: Housings are bored to a series of distances, and a smaller one than needed would overload the flanks.
  source: lectures, section 2.8
  erratum: The text rounds to the nearest distance and then forbids going below the computed one. Its example does
    neither.

- id: first-face-width
  method: lectures
  set: {first_face_width: first_face_width()}
  because: The width keeps the proportion for which the centre distance was found.
  source: lectures, formula 2.22

- id: rough-build
  method: lectures
  when: enclosure == 'open' or mounting in ['overhung_on_rollers', 'overhung_on_balls']
  assume: {construction: rough}
  because: Open and overhung gears are not held square to each other.
  source: lectures, table 2.3

- id: ordinary-build
  method: lectures
  when: enclosure == 'closed' and mounting in ['symmetric', 'asymmetric']
  assume: {construction: ordinary}
  because: Most reducers have a housing of their own, of ordinary stiffness.
  source: lectures, table 2.3

- id: modules-in-the-face-of-a-BUILD-drive
  method: lectures
  each: {BUILD: [stiff, ordinary, rough], LEAST: [20, 15, 10], MOST: [30, 20, 15], USUAL: [25, 17, 12]}
  when: construction == 'BUILD'
  offer: {module_width_factor: {range: [LEAST, MOST], default: USUAL}}
  because: Fine teeth run smoothly, but their corners break when the gears tilt. The stiffer the build, the finer they
    may be.
  source: lectures, table 2.3

- id: module-of-the-given-pinion
  method: lectures
  when: given(pinion_teeth)
  set: {required_module: module_of_the_pinion()}
  because: This module makes the given teeth fill the centre distance.
  source: lectures, section 2.8
  status: added

- id: module-of-the-given-wheel
  method: lectures
  when: given(wheel_teeth) and not given(pinion_teeth)
  set: {required_module: module_of_the_wheel()}
  because: This module makes the given teeth fill the centre distance.
  source: lectures, section 2.8
  status: added

- id: module-of-the-width
  method: lectures
  otherwise: true
  set: {required_module: module_of_the_width(first_face_width)}
  because: Contact stress depends on the diameters and not on the module, so the module is simply made to suit the
    width.
  source: lectures, formula 2.24

- id: next-module-up
  method: lectures
  offer: {module: {table: modules, column: module, where: {series: 1}, least: "max(required_module, 1.5)", take: 1}}
  because: Cutters are made for standard modules, and rounding up favours the roots.
  source: lectures, section 2.8

- id: neighbouring-module
  method: lectures
  offer: {module: {table: modules, column: module, where: {series: 1}, least: 1.5, default: required_module, take: 7}}
  because: The next module up does not suit the teeth or the roots, so a neighbour in the series is taken.
  source: lectures, section 2.8

- id: module-for-the-given-distance
  method: lectures
  when: given(center_distance)
  offer: {module: {table: modules, column: module, where: {series: 2}, least: 1.5, default: required_module, take: 5}}
  because: No module of the first series fills the given distance.
  source: mudrov, table 11
  status: added

- id: teeth-are-coarse-enough
  method: lectures
  advise: module >= 1.5
  because: In a power drive coarse teeth bear wear and pitting for longer. Finer ones suit instruments, where smoothness
    counts.
  source: lectures, section 2.8

- id: total-teeth
  method: lectures
  set: {total_teeth: total_teeth()}
  because: The two pitch circles must fill the centre distance, which fixes the sum of the teeth.
  source: lectures, section 2.11

- id: pinion-of-the-given-wheel
  method: lectures
  when: given(wheel_teeth)
  offer: {pinion_teeth: {default: wheel_teeth / ratio, step: 1, take: 2}}
  because: The wheel's teeth are given, so the ratio fixes the pinion's.
  source: lectures, section 2.8

- id: pinion-share-of-the-teeth
  method: lectures
  when: not given(wheel_teeth)
  offer: {pinion_teeth: {default: total_teeth / (ratio + 1), step: 1, take: 1}}
  because: The teeth are shared between the gears as 1 to u.
  source: lectures, section 2.11

- id: teeth-are-not-undercut
  method: lectures
  replaces: [no-undercut]
  require: pinion_teeth >= 17
  revise: [smaller module, larger target_distance]
  because: Below 17 teeth the cutter digs into the root and weakens it, unless the profile is shifted.
  source: lectures, section 2.8

- id: teeth-run-quietly
  method: lectures
  when: "'quiet_running' in gear_demands"
  advise: pinion_teeth > 20
  revise: [smaller module]
  because: More teeth overlap more, so each takes up its load more gently.
  source: lectures, section 2.8

- id: wheel-takes-the-rest
  method: lectures
  when: not given(pinion_teeth) or given(center_distance)
  offer: {wheel_teeth: {default: total_teeth - pinion_teeth, step: 1, take: 5}}
  because: With the rest of the teeth on the wheel, the pair keeps its centre distance.
  source: lectures, section 2.11

- id: wheel-of-the-given-pinion
  method: lectures
  otherwise: true
  offer: {wheel_teeth: {default: pinion_teeth * ratio, step: 1, take: 5}}
  because: The nearest whole number of teeth comes closest to the ratio.
  source: lectures, section 2.8

- id: ratio-is-within-5-percent
  method: lectures
  replaces: [ratio-is-kept]
  require: ratio_error <= 5
  revise: [wheel_teeth, pinion_teeth, smaller module, larger target_distance]
  because: The driven machine must run at the speed that was asked for.
  source: lectures, section 2.8

- id: helix-of-the-lectures
  method: lectures
  when: teeth == 'helical'
  set: {greatest_helix_angle: 20}
  because: Load capacity grows with the helix angle, but so does the thrust on the bearings.
  source: lectures, section 3.1

- id: helix-keeps-the-standard-distance
  method: lectures
  when: teeth == 'helical'
  offer: {center_distance: {options: [target_distance], least: shortest_distance, most: longest_distance}}
  because: The helix angle takes up the rounding of the teeth, so the standard distance is kept.
  source: lectures, section 3.1

- id: helix-takes-a-whole-distance
  method: lectures
  when: teeth == 'helical'
  offer:
    center_distance: {least: shortest_distance, most: longest_distance, default: meshing_distance, step: 1, take: 1}
  revise: [wheel_teeth, module]
  because: These teeth cannot fill the standard distance, so a whole millimetre is taken.
  source: lectures, section 3.1
  status: added

- id: teeth-fill-the-given-distance
  method: lectures
  replaces: [teeth-fit-the-given-distance]
  when: given(center_distance) and (teeth == 'spur' or given(helix_angle))
  require: 0.999 * center_distance <= meshing_distance <= 1.001 * center_distance
  revise: [wheel_teeth, pinion_teeth, module]
  fails: these teeth mesh at {meshing_distance}, not at {center_distance}
  because: Teeth with no profile shift mesh only at the distance where their pitch circles touch.
  source: lectures, section 2.8

- id: shafts-leave-room
  method: lectures
  replaces: [shafts-are-far-enough-apart]
  require: center_distance >= least_center_distance
  revise: [larger wheel_teeth, larger target_distance]
  because: Closer together, the shafts would leave no room for the parts beside this pair.
  source: mudrov, section 6.4.2
  status: added

- id: distance-is-not-below-the-need
  method: lectures
  advise: center_distance >= required_center_distance
  revise: [larger wheel_teeth]
  because: Rounding the teeth must not take back what the sizing formula asked for.
  source: lectures, section 2.8

- id: pinion-clears-its-shaft
  method: lectures
  replaces: [pinion-fits-its-shaft]
  require: pinion_root_diameter >= least_pinion_root_diameter
  revise: [larger target_distance]
  because: A pinion that is keyed on needs a rim between its keyway and the roots of its teeth, or it splits.
  source: statics
  status: added

- id: face-of-the-given-pinion
  method: lectures
  when: given(pinion_width)
  offer: {face_width: {range: [pinion_width - 5, pinion_width - 3], default: pinion_width - 4}}
  because: A narrower wheel stays wholly in mesh despite errors of assembly.
  source: mudrov, section 3.2.1

- id: face-of-the-lectures
  method: lectures
  when: not given(pinion_width)
  offer:
    face_width:
      range: ["floor(min(0.2, width_factor) * center_distance)", "ceil(max(0.5 * center_distance, first_face_width))"]
      least: first_face_width
      most: ceil(1.1 * first_face_width)
      step: 1
      take: 8
  because: The width is rounded up to a whole millimetre, since a narrower face would raise the stress.
  source: lectures, formula 2.22
