# From the torque to the teeth and the module.

- id: first-load-factor-spur-symmetric
  when: sizing_criterion == 'contact' and teeth == 'spur' and mounting == 'symmetric'
  offer: {first_load_factor: {range: [1.2, 1.5], default: 1.2}}
  because: Midway between the bearings the shaft bends without tilting the gear, so the low end of the range serves.
  source: mudrov, formula 3.7

- id: first-load-factor-spur
  when: sizing_criterion == 'contact' and teeth == 'spur' and mounting != 'symmetric'
  offer: {first_load_factor: {range: [1.2, 1.5], default: 1.5}}
  because: Off centre, the bending shaft tilts the gear and loads one end of its teeth, so the top of the range is
    taken.
  source: mudrov, formula 3.7

- id: first-load-factor-helical-symmetric
  when: sizing_criterion == 'contact' and teeth == 'helical' and mounting == 'symmetric'
  offer: {first_load_factor: {range: [1.3, 1.5], default: 1.3}}
  because: Midway between the bearings the shaft bends without tilting the gear, so the low end of the range serves.
  source: mudrov, formula 3.13

- id: first-load-factor-helical
  when: sizing_criterion == 'contact' and teeth == 'helical' and mounting != 'symmetric'
  offer: {first_load_factor: {range: [1.3, 1.5], default: 1.5}}
  because: Off centre, the bending shaft tilts the gear and loads one end of its teeth, so the top of the range is
    taken.
  source: mudrov, formula 3.13

- id: width-that-the-pinion-can-use
  when: sizing_criterion == 'contact'
  set: {fitting_width_factor: fitting_width_factor()}
  because: The larger the ratio, the smaller the pinion and the less width it can use. A tenth is left for its wider
    face.
  source: mudrov, table 17
  status: added

- id: width-of-a-slender-pinion
  when: fitting_width_factor < 0.2 or role == 'slow' and fitting_width_factor < 0.3
  offer: {width_factor: {range: [0.1, 0.3], default: "max(0.1, floor(fitting_width_factor, 0.01))"}}
  because: The usual width would load these teeth at one end only, so the pair is made narrower and its shafts stand
    further apart.
  source: mudrov, table 17
  status: added

- id: width-of-a-fast-stage
  when: sizing_criterion == 'contact' and role == 'fast'
  offer: {width_factor: {range: [0.2, 0.25], default: "max(0.2, min(0.25, floor(fitting_width_factor, 0.01)))"}}
  because: The fast stage carries little torque and has a small pinion, which a wide face would load unevenly.
  source: mudrov, section 3.2.1

- id: width-of-a-slow-spur-stage
  when: sizing_criterion == 'contact' and role == 'slow' and teeth == 'spur'
  offer: {width_factor: {range: [0.3, 0.4], default: "max(0.3, min(0.315, floor(fitting_width_factor, 0.005)))"}}
  because: More torque needs more width, and the larger pinion of a slow stage can take it.
  source: mudrov, section 3.2.1

- id: width-of-a-slow-helical-stage
  when: sizing_criterion == 'contact' and role == 'slow' and teeth == 'helical'
  offer: {width_factor: {range: [0.3, 0.6], default: "max(0.3, min(0.4, floor(fitting_width_factor, 0.01)))"}}
  because: More torque needs more width, and a wide helical face also keeps more teeth in mesh.
  source: mudrov, section 3.3.2

- id: straight-teeth
  when: teeth == 'spur'
  set: {first_helix_angle: 0, helix_angle: 0}
  because: Spur teeth run parallel to the axis.
  source: mudrov, section 3.2

- id: spur-constants
  when: sizing_criterion == 'contact' and teeth == 'spur'
  set: {contact_constant: 340, greatest_width_factor: 0.4}
  because: Hertz's formula for two steel cylinders gives 340 at a 20° pressure angle, with one straight tooth bearing
    the load.
  source: mudrov, formula 3.6

- id: helical-constants
  when: sizing_criterion == 'contact' and teeth == 'helical'
  set: {contact_constant: 280, greatest_width_factor: 0.6}
  because: Helical teeth share the load along a contact line about 1.5 face widths long. That gives 270 to 274 in place
    of the spur pair's 340, and the book keeps 280 to be safe.
  source: mudrov, formula 3.12

- id: required-center-distance
  set: {required_center_distance: required_center_distance()}
  because: At this distance the flanks work at just their allowable contact stress.
  source: mudrov, formulas 3.7 and 3.13

- id: aim-at-the-given-distance
  when: given(center_distance)
  set: {target_distance: center_distance}
  because: The centre distance is given, so the teeth and the module must fit it.
  source: mudrov, section 3.3.2

- id: aim-at-the-least-distance
  when: not given(center_distance) and least_center_distance > required_center_distance
  set: {target_distance: least_center_distance}
  because: The parts beside this pair need its shafts further apart than its strength does.
  source: mudrov, section 6.4.2
  status: added

- id: aim-at-the-required-distance
  otherwise: true
  set: {target_distance: required_center_distance}
  because: The book imposes no standard centre distance, so the teeth and the module aim at the one that is needed.
  source: mudrov, section 3.2.1

- id: helix-as-given
  when: given(helix_angle) and teeth == 'helical'
  set: {first_helix_angle: helix_angle}
  because: The helix angle is given, so nothing has to be guessed.
  source: mudrov, section 3.3.2

- id: first-helix-angle
  when: teeth == 'helical'
  offer: {first_helix_angle: {range: [8, 15], default: 10}}
  because: Below 8° a helix gains little, and thrust grows with the angle. Starting at 10° leaves room for rounding.
  source: mudrov, section 3.3.2

- id: teeth-that-fit-the-module
  when: given(module)
  set: {fitting_teeth: fitting_teeth()}
  because: With the module fixed, the centre distance tells how many teeth there are.
  source: mudrov, section 3.3.2
  status: added

- id: pinion-teeth-for-the-given-wheel
  when: given(wheel_teeth) and not given(pinion_teeth)
  offer: {pinion_teeth: {default: wheel_teeth / ratio, step: 1, take: 2}}
  because: The wheel's teeth are given, so the ratio fixes the pinion's.
  source: mudrov, section 3.2.1

- id: pinion-teeth-for-the-given-module
  when: given(module) and not given(wheel_teeth)
  offer: {pinion_teeth: {default: fitting_teeth, least: 17, step: 1, take: 9}}
  because: The module is given, so the teeth are counted to fill the centre distance.
  source: mudrov, section 3.3.2
  status: added

- id: pinion-teeth
  otherwise: true
  offer: {pinion_teeth: {range: [18, 24], default: 20, step: 1}}
  because: Fewer teeth are undercut, and more make the module small and the roots weak.
  source: mudrov, section 3.2.1

- id: more-pinion-teeth
  otherwise: true
  when: given(center_distance) or given(module)
  offer: {pinion_teeth: {least: 25, most: 40, step: 1}}
  because: None of the usual counts suits the size that is given, so the pinion takes more teeth.
  source: mudrov, section 3.2.1
  status: added

- id: no-undercut
  require: pinion_teeth >= 17
  revise: [larger pinion_teeth]
  because: Below 17 teeth the cutter digs into the root and weakens it, unless the profile is shifted.
  source: mudrov, section 3.5.1

- id: wheel-teeth
  offer: {wheel_teeth: {default: pinion_teeth * ratio, step: 1, take: 5}}
  because: The nearest whole number of teeth comes closest to the ratio.
  source: mudrov, section 3.2.1

- id: actual-ratio
  set:
    actual_ratio: teeth_ratio()
    ratio_error: ratio_error()
  because: Teeth come in whole numbers, so the true ratio differs a little from the one that was asked for.
  source: mudrov, section 3.2.1

- id: ratio-is-kept
  require: ratio_error <= 3
  revise: [wheel_teeth, pinion_teeth]
  because: The driven machine must run at the speed that was asked for.
  source: mudrov, section 3.2.1

- id: required-module
  when: sizing_criterion == 'contact' or given(center_distance)
  set: {required_module: required_module()}
  because: This module would make the chosen teeth fill the centre distance exactly.
  source: mudrov, sections 3.2.1 and 3.3.2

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

- id: module-of-the-first-series
  offer:
    module: {table: modules, column: module, where: {series: 1}, least: least_module, default: required_module, take: 4}
  because: Cutters are made for standard modules, and every shop has the first series. The nearest one is tried first.
  source: mudrov, table 11

- id: module-of-the-second-series
  offer:
    module: {table: modules, column: module, where: {series: 2}, least: least_module, default: required_module, take: 3}
  because: The second series is taken when no module of the first one fits.
  source: mudrov, table 11

- id: shaft-module
  set: {shaft_module: shaft_module()}
  because: The root circle grows with the module, and it must leave a rim round the bore.
  source: statics
  status: added

- id: module-that-fits-the-shaft
  offer: {module: {table: modules, column: module, where: {series: 1}, least: shaft_module, take: 2}}
  because: Strength alone would make the pinion too small to sit on its shaft.
  source: mudrov, table 11
  status: added

- id: module-is-standard
  when: given(module)
  require: module in column(modules, module)
  fails: the module {module} is not in the standard series
  because: There is no cutter for a module outside the standard.
  source: mudrov, table 11
