# From the torque to the module, the diameter factor and the sliding speed.

- id: first-load-factor
  method: guide
  offer: {first_load_factor: {range: [1.1, 1.3], default: 1.2}}
  because: The true factor needs the sizes. A worm mesh is smooth and runs in well, so the guess is lower than for
    gears.
  source: mudrov, formula 5.18

- id: distance-for-the-given-worm
  when: given(diameter_factor)
  set: {required_center_distance: distance_for_the_given_worm()}
  because: At this distance a worm of the given proportions loads the rim to just its allowable contact stress.
  source: mudrov, formula 5.12

- id: required-center-distance
  when: not given(diameter_factor)
  set: {required_center_distance: required_center_distance()}
  revise: [rim_group]
  because: At this distance a worm of usual proportions loads the rim to just its allowable contact stress.
  source: mudrov, formula 5.18

- id: aim-at-the-given-distance
  when: given(center_distance)
  set: {target_distance: center_distance}
  because: The centre distance is given, so the module and the worm must fit it.
  source: mudrov, section 5.3

- id: aim-at-the-required-distance
  when: not given(center_distance)
  set: {target_distance: required_center_distance}
  because: The book imposes no standard centre distance, so the module aims at the one that is needed.
  source: mudrov, section 5.3

- id: module-for-the-given-worm
  when: given(diameter_factor)
  set: {required_module: filling_module()}
  because: This module would make the worm and the wheel fill the centre distance exactly.
  source: mudrov, section 5.3

- id: required-module
  when: not given(diameter_factor)
  set: {required_module: usual_module()}
  because: With a worm of usual proportions the wheel's diameter is 1.5 to 1.7 centre distances.
  source: mudrov, section 5.3

- id: standard-module
  offer: {module: {table: worm_modules, column: module, where: {series: 1}, default: required_module, take: 7}}
  because: Every size of worm needs its own hob to cut the wheel, so the modules are few. The nearest one is tried
    first.
  source: mudrov, table 19

- id: module-is-standard
  when: given(module)
  require: module in column(worm_modules, module)
  fails: the module {module} is not in the standard series for worms
  because: The wheel is cut by a hob that copies the worm, and there is none for a module outside the standard.
  source: mudrov, table 19; gost19672

- id: flat-thread-to-lock
  method: [guide, lectures]
  when: "'self_locking' in worm_demands"
  offer:
    diameter_factor:
      table: worm_diameter_factors
      column: diameter_factor
      where: {series: 1}
      least: 0.25 * wheel_teeth
      most: 20
  because: A thicker worm has a flatter thread, which friction holds more easily.
  source: lectures, formulas 5.4 and 5.9

- id: diameter-factor
  when: module in column(worm_sizes, module)
  offer:
    diameter_factor:
      table: worm_sizes
      column: diameter_factor
      where: {module: module}
      range: [0.22 * wheel_teeth, 0.33 * wheel_teeth]
      default: 0.275 * wheel_teeth
  because: A thin worm bends, and a thick one has a flat thread that loses more. The standard ones within the range are
    tried.
  source: mudrov, table 19

- id: nearest-diameter-factor
  when: module in column(worm_sizes, module)
  offer:
    diameter_factor:
      table: worm_sizes
      column: diameter_factor
      where: {module: module}
      default: 0.275 * wheel_teeth
      take: 1
  because: No worm of this module lies within the recommended range, so the nearest one is taken.
  source: mudrov, table 19
  status: added

- id: diameter-factor-beyond-the-book
  when: module not in column(worm_sizes, module)
  offer:
    diameter_factor:
      table: worm_diameter_factors
      column: diameter_factor
      where: {series: 1}
      range: [0.22 * wheel_teeth, 0.33 * wheel_teeth]
      least: max(0.22 * wheel_teeth, 8)
      default: 0.275 * wheel_teeth
  because: A thin worm bends, and a thick one loses more. The book's table lacks this module, so the standard's series
    is used.
  source: gost19672

- id: thicker-worm-for-its-shaft
  method: [guide, lectures]
  when: known(least_worm_root_diameter)
  offer:
    diameter_factor:
      table: worm_diameter_factors
      column: diameter_factor
      where: {series: 1}
      least: 0.33 * wheel_teeth
      most: 20
      take: 1
  because: Strength alone would make the worm thinner than the shaft that it is cut in.
  source: mudrov, table 19
  status: added

- id: diameter-factor-is-standard
  when: given(diameter_factor)
  require: diameter_factor in column(worm_diameter_factors, diameter_factor)
  fails: the diameter factor {diameter_factor} is not in the standard series
  because: The hob must have the worm's diameter as well as its module, so both are standardised.
  source: mudrov, table 19; gost19672

- id: meshing-distance
  set: {meshing_distance: meshing_distance()}
  because: With no profile shift the pitch circles touch, so the centre distance is the sum of their radii.
  source: mudrov, section 5.3

- id: center-distance
  when: not given(center_distance)
  set: {center_distance: meshing_distance}
  because: Only a profile shift could take up a rounding of the distance, and the method uses none.
  source: mudrov, section 5.3

- id: pair-fits-the-given-distance
  when: given(center_distance)
  require: 0.998 * center_distance <= meshing_distance <= 1.002 * center_distance
  revise: [diameter_factor, module]
  fails: this pair meshes at {meshing_distance}, not at {center_distance}
  because: A wheel with no profile shift meshes only at the distance where the pitch circles touch.
  source: mudrov, section 5.3

- id: MEMBER-diameters
  each: {MEMBER: [worm, wheel], COUNT: [diameter_factor, wheel_teeth]}
  set:
    MEMBER_diameter: pitch_diameter(COUNT)
    MEMBER_tip_diameter: tip_diameter(MEMBER_diameter)
    MEMBER_root_diameter: root_diameter(MEMBER_diameter)
  because: In the wheel's mid-plane the worm is a rack, whose teeth stand one module above the pitch line and reach 1.2
    below it.
  source: mudrov, section 5.1

- id: worm-fits-its-shaft
  require: worm_root_diameter >= least_worm_root_diameter
  revise: [larger diameter_factor, larger module]
  because: The thread is cut in the shaft itself, and the tool needs a free run-out above the steps beside it.
  source: lectures, chapter 6

- id: lead-angle
  set: {lead_angle: lead_angle()}
  because: Unrolled, one turn of the thread rises by its lead over the worm's circumference.
  source: mudrov, formula 5.1

- id: speeds
  set:
    pitch_line_speed: peripheral_speed(worm_diameter, worm_speed)
    wheel_pitch_line_speed: peripheral_speed(wheel_diameter, wheel_speed)
    sliding_speed: sliding_speed()
  because: The two pitch speeds are square to each other, so the thread slides along the teeth even faster than the
    worm's surface moves.
  source: mudrov, formulas 5.20 and 5.21

- id: some-rim-stands-the-speed
  require: sliding_speed <= 35
  revise: [smaller diameter_factor, smaller module]
  because: At faster sliding the heat of friction breaks the oil film, and even the best tin bronze scuffs.
  source: mudrov, section 5.1

- id: GROUP-stands-the-speed
  each: {GROUP: [grey_iron, tin_free_bronze, medium_tin_bronze], LIMIT: ["< 3", "< 12", "<= 25"]}
  when: rim_group == 'GROUP'
  require: sliding_speed LIMIT
  revise: [rim_group]
  because: The rim was chosen from a guess of the speed. Beyond this true speed it would scuff, whatever the load.
  source: mudrov, section 5.1

- id: tin-free-bronze-runs-slowly
  when: rim_group == 'tin_free_bronze'
  advise: sliding_speed <= 5
  revise: [rim_group]
  fails: the sliding speed is {sliding_speed}, and above 5 m/s a tin bronze is advised
  because: Aluminium-iron bronze gives no warning before it scores, and handbooks stop trusting it at this speed.
  source: handbook
  status: recalled

- id: iron-runs-slowly
  when: rim_group == 'grey_iron'
  advise: sliding_speed <= 2
  because: The book allows iron up to 3 m/s, but handbooks stop at 2, where it still has most of its capacity.
  source: handbook
  status: recalled

- id: coarse-grade-for-a-cheap-slow-pair
  when: worm_treatment == 'improved' and sliding_speed <= 1.5 and 'low_cost' in worm_demands
  offer: {accuracy_grade: [9]}
  because: The coarsest grade serves a slow pair. It is allowed up to 2 m/s, but has a dynamic factor only up to 1.5.
  source: mudrov, tables 27 and 28

- id: grade-of-an-unground-worm
  when: worm_treatment == 'improved'
  offer: {accuracy_grade: [8]}
  because: Grade 8 comes straight from the lathe and the hob, and suits ordinary duty.
  source: mudrov, table 27

- id: grade-of-a-ground-worm
  when: worm_treatment == 'hardened'
  offer: {accuracy_grade: [7, 6]}
  because: Grinding gives grade 7 at no further cost. A finer one is taken only for speed.
  source: mudrov, tables 27 and 28

- id: fine-grade-needs-grinding
  when: given(accuracy_grade) and accuracy_grade <= 7
  require: worm_treatment == 'hardened'
  revise: [worm_treatment]
  fails: an unground worm cannot be made to grade {accuracy_grade}
  because: Only a hardened thread can be ground and polished to this accuracy, and keep it.
  source: mudrov, table 27

- id: speed-limit-of-the-grade
  when: accuracy_grade >= 7
  look_up: {grade_speed_limit: speed_limit}
  table: worm_accuracy_grades
  where: {grade: accuracy_grade}
  because: The faster the sliding, the smoother and truer the thread must be to keep its oil film.
  source: mudrov, table 27

- id: grade-suits-the-speed
  require: sliding_speed <= grade_speed_limit
  revise: [smaller accuracy_grade, worm_treatment]
  because: Beyond this speed the errors of the grade cause noise, heat and heavy dynamic loads.
  source: mudrov, table 27
