# From the torque to the teeth and the outer module.

- id: first-load-factor
  method: guide
  when: sizing_criterion == 'contact'
  offer: {first_load_factor: {range: [1.3, 1.5], default: 1.4}}
  because: The true factor needs the sizes. An overhung pinion loads one end of its teeth, so the guess is fairly high.
  source: mudrov, formula 4.2

- id: size-for-the-given-width
  when: given(width_factor)
  set: {first_width_factor: width_factor}
  because: The proportion of the face is given, so nothing has to be guessed.
  source: mudrov, formula 4.2

- id: first-width-factor
  offer: {first_width_factor: {range: [0.2, 0.3], default: 0.285}}
  because: The longest face that is allowed gives the smallest pair. The customary figure leaves room to round the width
    up.
  source: mudrov, formula 4.2
  status: recalled

- id: required-cone-distance
  when: sizing_criterion == 'contact'
  set: {required_cone_distance: required_cone_distance()}
  because: At this length of the cones the flanks work at just their allowable contact stress.
  source: mudrov, formula 4.2
  erratum:
    note: The formula is printed with (1 − 0.5·Kbe) not squared, which makes the distance 5 % too small.
    printed: printed_required_cone_distance()

- id: teeth-that-fit-the-module
  when: given(outer_module)
  set: {fitting_teeth: fitting_teeth()}
  because: With the module fixed, the cone distance tells how many teeth there are.
  source: mudrov, formula 4.4
  status: added

- id: pinion-teeth-for-the-given-wheel
  method: [guide, lectures]
  when: given(wheel_teeth) and not given(pinion_teeth)
  offer: {pinion_teeth: {default: wheel_teeth / ratio, step: 1, take: 2}}
  because: The wheel's teeth are given, so the ratio fixes the pinion's.
  source: mudrov, section 4.1

- id: pinion-teeth-for-the-given-module
  when: given(outer_module) and not given(wheel_teeth) and not given(pinion_teeth)
  offer: {pinion_teeth: {default: fitting_teeth, least: 13, step: 1, take: 12}}
  because: The module is given, so the teeth are counted to fill the cone distance.
  source: mudrov, section 4.1
  status: added

- id: pinion-teeth
  otherwise: true
  offer: {pinion_teeth: {range: [13, 32], least: 16, most: 24, default: 18, step: 1}}
  because: The fewer the teeth, the larger the module and the stronger the roots, so the count stays just clear of
    undercut.
  source: mudrov, section 4.1

- id: more-pinion-teeth
  otherwise: true
  when: given(outer_module) or given(cone_distance)
  offer: {pinion_teeth: {least: 25, most: 50, step: 1}}
  because: None of the usual counts suits the size that is given, so the pinion takes more teeth.
  source: mudrov, section 4.1
  status: added

- id: wheel-teeth
  offer: {wheel_teeth: {default: pinion_teeth * ratio, step: 1, take: 3}}
  because: The nearest whole number of teeth comes closest to the ratio.
  source: mudrov, section 4.1

- id: actual-ratio
  set:
    actual_ratio: teeth_ratio()
    ratio_error: ratio_error()
  because: Teeth come in whole numbers, so the true ratio differs a little from the one that was asked for.
  source: mudrov, section 4.1

- id: ratio-is-kept
  require: ratio_error <= 3
  revise: [wheel_teeth, pinion_teeth]
  because: The driven machine must run at the speed that was asked for.
  source: mudrov, section 4.1

- id: cone-angles
  set:
    pinion_cone_angle: cone_angle(pinion_teeth, wheel_teeth)
    wheel_cone_angle: cone_angle(wheel_teeth, pinion_teeth)
  because: The pitch cones roll on each other only if they share an apex, so the angles come from the true numbers of
    teeth.
  source: mudrov, section 4.1; lectures, chapter 4

- id: GEAR-equivalent-teeth
  each: &both {GEAR: [pinion, wheel]}
  set: {GEAR_equivalent_teeth: "equivalent_teeth(GEAR_teeth, GEAR_cone_angle)"}
  because: Unrolled from its back cone, a bevel tooth has the form of a spur tooth on a larger gear.
  source: mudrov, section 4.2

- id: no-undercut
  require: pinion_equivalent_teeth >= 17
  revise: [larger pinion_teeth]
  because: Below 17 teeth on the equivalent spur gear the cutter digs into the root and weakens it.
  source: mudrov, section 4.1

- id: GEAR-form-factor
  each: *both
  look_up: {GEAR_form_factor: factor}
  table: form_factors
  interpolate: {teeth: GEAR_equivalent_teeth}
  hold: both
  because: The tooth has the form of the equivalent spur gear's, whose roots thicken as its teeth grow in number.
  source: mudrov, figure 10; lectures, table 2.5

- id: module-for-the-given-distance
  method: [guide, lectures]
  when: given(cone_distance)
  set: {required_module: filling_module(cone_distance)}
  because: The cone distance is given, so the teeth must fill it.
  source: mudrov, formula 4.4

- id: required-module
  when: sizing_criterion == 'contact' and not given(cone_distance)
  set: {required_module: filling_module(required_cone_distance)}
  because: This module would give the chosen teeth just the cone distance that is needed.
  source: mudrov, formula 4.4

- id: first-bending-load-factor
  when: sizing_criterion == 'bending'
  offer: {first_bending_load_factor: {range: [1.2, 1.5], default: 1.5}}
  because: The true factor needs the sizes. An open pair is cut coarsely and overhangs, so the top of the range is
    taken.
  source: mudrov, sections 3.5.1 and 4.2
  status: added

- id: module-for-the-GEAR
  each: *both
  when: sizing_criterion == 'bending'
  set: {GEAR_module: "root_module(GEAR_form_factor, GEAR_allowable_bending_stress)"}
  because: This is the bending check solved for the outer module, so that the roots work at just their allowable stress.
  source: mudrov, formula 4.6
  status: added

- id: module-of-the-weaker-gear
  method: [guide, lectures]
  when: sizing_criterion == 'bending' and not given(cone_distance)
  set: {required_module: "max(pinion_module, wheel_module)"}
  because: Both gears have the same module, so the weaker of the two sets it.
  source: mudrov, section 4.2

- id: finest-closed-teeth
  when: enclosure == 'closed'
  set: {least_module: 1}
  because: Finer teeth belong to instruments, and the book's series begins here.
  source: mudrov, table 11

- id: finest-open-teeth
  when: enclosure == 'open'
  set: {least_module: 2}
  because: Open teeth wear, and a finer tooth would have no thickness to lose.
  source: handbook
  status: recalled

- id: outer-module
  offer: {outer_module: {table: modules, column: module, least: least_module, default: required_module, take: 7}}
  because: The tooth tapers, and it is the outer end that can be measured, so that module is the standard one. The
    nearest is tried first.
  source: mudrov, section 4.1 and table 11

- id: shaft-module
  set: {shaft_module: shaft_module()}
  because: The pinion grows with the module, and it must leave a rim round its bore.
  source: statics
  status: added

- id: module-that-fits-the-shaft
  offer: {outer_module: {table: modules, column: module, least: shaft_module, take: 3}}
  because: Strength alone would make the pinion too small to sit on its shaft.
  source: mudrov, table 11
  status: added

- id: module-is-standard
  when: given(outer_module)
  require: outer_module in column(modules, module)
  fails: the outer module {outer_module} is not in the standard series
  because: Tools and gauges are made for standard outer modules.
  source: mudrov, table 11
