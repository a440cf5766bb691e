- name: the guide's method on a 120 N·m pair
  topic: bevel_gears
  given: &pair {wheel_torque: 120, pinion_torque: 50.505, pinion_speed: 960, ratio: 2.5, service_life: 10000}
  expect:
    allowable_contact_stress: 547.3
    required_cone_distance: 98.87
    pinion_teeth: 18
    wheel_teeth: 45
    pinion_cone_angle: 21.801
    wheel_cone_angle: 68.199
    required_module: 4.08
    outer_module: 4
    cone_distance: 96.93
    face_width: 28
    actual_width_factor: 0.2889
    mean_module: 3.422
    pinion_mean_diameter: 61.60
    wheel_mean_diameter: 154.00
    pitch_line_speed: 3.096
    width_to_diameter: 0.455
    accuracy_grade: 7
    factor_grade: 8
    contact_load_factor: 1.315
    contact_stress: 543.9
    pinion_tip_diameter: 79.43
    wheel_tip_diameter: 182.97
    pinion_root_diameter: 63.09
    wheel_root_diameter: 176.43
    pinion_equivalent_teeth: 19.39
    wheel_equivalent_teeth: 121.2
    equivalent_ratio: 6.25
    pinion_form_factor: 4.111
    bending_load_factor: 1.641
    pinion_bending_stress: 135.8
    wheel_bending_stress: 118.9
    weaker_gear: pinion
    tangential_force: 1640
    pinion_radial_force: 554
    pinion_axial_force: 221.7
    wheel_radial_force: 221.7
    wheel_axial_force: 554
  tolerance: 0.002
  rejected: {accuracy_grade: [8]}
  concludes: [both-shafts-take-thrust]

- name: the geometry and the forces need neither speed nor life
  topic: bevel_gears
  given: {pinion_teeth: 20, wheel_teeth: 50, ratio: 2.5, outer_module: 4 mm, width_factor: 0.25, pinion_torque: 60 N*m}
  want: [pinion_cone_angle, cone_distance, pinion_mean_diameter, tangential_force, pinion_radial_force,
         pinion_axial_force]
  expect: {pinion_cone_angle: 21.8014, cone_distance: 107.703, pinion_mean_diameter: 70, tangential_force: 1714.29,
           pinion_radial_force: 579.322, pinion_axial_force: 231.729}
  tolerance: 0.0001

- name: nothing given
  topic: bevel_gears
  status: needs_input
  asks: [ratio, pinion_speed, service_life, pinion_torque]

- name: a given module takes the teeth that fill the cone
  topic: bevel_gears
  given: {<<: *pair, outer_module: 3}
  expect: {fitting_teeth: 24.48, pinion_teeth: 24, wheel_teeth: 60, contact_stress: 543.9}

- name: a given cone distance picks the teeth
  topic: bevel_gears
  given: {<<: *pair, cone_distance: 107.7}
  expect: {outer_module: 4, pinion_teeth: 20, wheel_teeth: 50}

- name: a wide face that is given lengthens the cone
  topic: bevel_gears
  given: {<<: *pair, face_width: 32}
  expect: {outer_module: 4.5, cone_distance: 109.05}
  rejected: {outer_module: [4]}

- name: a face over 0.3 of the cone distance fails
  topic: bevel_gears
  given: {<<: *pair, width_factor: 0.4}
  status: fails_checks
  fails: [face-is-not-too-long]

- name: sixteen teeth are not undercut on this cone
  topic: bevel_gears
  given: {<<: *pair, pinion_teeth: 16}
  expect: {pinion_equivalent_teeth: 17.23}

- name: fourteen teeth are undercut
  topic: bevel_gears
  given: {<<: *pair, pinion_teeth: 14}
  status: fails_checks
  fails: [no-undercut]

- name: a pair that is given too small pits
  topic: bevel_gears
  given: {<<: *pair, outer_module: 3.5, pinion_teeth: 18, wheel_teeth: 45, face_width: 25}
  status: fails_checks
  fails: [flanks-do-not-pit]
  concludes: [remedy-for-overloaded-flanks]

- name: a pinion that must fit a thick shaft is underloaded
  topic: bevel_gears
  given: {<<: *pair, least_pinion_diameter: 80}
  warns: [flanks-are-well-used]
  concludes: [remedy-for-idle-flanks]

- name: a ratio of 3.2 warns
  topic: bevel_gears
  given: {<<: &duty {wheel_torque: 120, pinion_speed: 960, service_life: 10000}, ratio: 3.2}
  warns: [ratio-is-usual]

- {name: a ratio of 5 warns strongly, topic: bevel_gears, given: {<<: *duty, ratio: 5}, warns: [ratio-is-tolerable]}

- name: a ratio of 7 fails
  topic: bevel_gears
  given: {<<: *duty, ratio: 7}
  status: fails_checks
  fails: [ratio-is-possible]

- name: spiral teeth are outside the method
  topic: bevel_gears
  given: {<<: *pair, teeth: spiral}
  status: invalid
  error: [Spiral]

- name: shafts at 60 degrees are outside the method
  topic: bevel_gears
  given: {<<: *pair, shaft_angle: 60}
  status: invalid
  error: [90°]

- name: a pair too fast for soft teeth is hardened, which makes it smaller
  topic: bevel_gears
  given: {wheel_torque: 600, pinion_speed: 2000, ratio: 2.5, service_life: 10000}
  expect: {hardness_group: hard}
  rejected: {hardness_group: [soft]}

# m = ∛(4·1.5·215054·4.111/(0.85·0.285·0.8575²·18·48.47·299.3)) = 4.849.
- name: an open pair is sized by bending
  topic: bevel_gears
  given: {enclosure: open, wheel_torque: 500, pinion_speed: 100, ratio: 2.5, service_life: 10000, pinion_teeth: 18}
  expect: {pinion_torque: 215.05, pinion_module: 4.849, outer_module: 5, mounting: overhung_on_balls, factor_grade: 9}
  absent: [contact_stress]
  concludes: [open-teeth-wear]

- name: the helicopter gearbox of the lectures, with the dynamic factors that it takes
  topic: bevel_gears
  given:
    <<: &helicopter
      method: lectures
      pinion_power: 720 kW
      pinion_speed: 2000
      ratio: 2.9
      service_life: 3000
      gear_demands: [critical_duty]
      pinion_steel: 40ХНМА
      wheel_steel: 40ХНМА
      pinion_treatment: surface_hardened
      wheel_treatment: surface_hardened
      pinion_rockwell_hardness: 55
      wheel_rockwell_hardness: 55
    contact_dynamic_factor: 1.18
    bending_dynamic_factor: 1.17
  expect:
    mounting: symmetric
    accuracy_grade: 6
    wheel_torque: 9670.4
    first_relative_width: 0.414
    allowable_contact_stress: 945.8
    required_wheel_diameter: 598.9
    face_module: 8
    outer_module: 8
    pinion_teeth: 26
    wheel_teeth: 75
    wheel_cone_angle: 70.880
    cone_distance: 317.52
    face_width: 80
    mean_cone_distance: 277.52
    wheel_mean_diameter: 524.41
    mean_module: 6.992
    pitch_line_speed: 19.04
    tangential_force: 36881
    contact_stress: 866.5
    hertz_stress: 942
    wheel_equivalent_teeth: 229.0
    bending_face_factor: 1.09
    pinion_bending_stress: 376.9
    pinion_allowable_bending_stress: 425.81
    weaker_gear: pinion
  tolerance: 0.002
  within: {pinion_bending_stress: 4, bending_face_factor: 0.005}

# 1 + 0.18·1.904 and 1 + 0.17·1.904; σH = 866.5·√(1.343/1.18).
- name: the helicopter gearbox at its true speed
  topic: bevel_gears
  given: {<<: *helicopter, outer_module: 8, pinion_teeth: 26, wheel_teeth: 75, face_width: 80, pinion_form_factor: 3.81,
          bending_face_factor: 1.08}
  expect: {contact_dynamic_factor: 1.343, bending_dynamic_factor: 1.324, contact_stress: 924.3}
  warns: [plain-hertz-stress-holds]

- name: the lectures keep a tooth within ten modules
  topic: bevel_gears
  given: {<<: *pair, method: lectures, outer_module: 2.5, pinion_teeth: 32, wheel_teeth: 80, face_width: 30}
  status: fails_checks
  fails: [tooth-is-not-slender]

- name: an audit finds the slips of the helicopter gearbox
  topic: bevel_gears
  given: *helicopter
  work:
    efficiency: 0.97
    wheel_torque: 9675.3
    required_wheel_diameter: 599.2
    outer_module: 8
    pinion_teeth: 26
    wheel_teeth: 75
    face_width: 80
    cone_distance: 317.52
    wheel_mean_diameter: 524.41
    contact_dynamic_factor: 1.18
    tangential_force: 37840.37
  status: faulty
  verdicts: {wheel_torque: ok, required_wheel_diameter: ok, wheel_mean_diameter: ok, contact_dynamic_factor: slip,
             tangential_force: slip}
  causes: {contact_dynamic_factor: misprint}

- name: an audit passes a sound bevel pair
  topic: bevel_gears
  given: *pair
  work: &sound
    first_load_factor: 1.4
    width_factor: 0.285
    required_cone_distance: 98.87
    pinion_teeth: 18
    wheel_teeth: 45
    outer_module: 4
    cone_distance: 96.93
    face_width: 28
    pinion_mean_diameter: 61.6
    pitch_line_speed: 3.1
    contact_stress: 544
    pinion_bending_stress: 135.8
  status: sound

- name: an audit sizes with the author's own width factor
  topic: bevel_gears
  given: *pair
  work: {width_factor: 0.25, required_cone_distance: 101.9}
  status: sound

- name: an audit knows the guide's two misprints of the cone distance
  topic: bevel_gears
  given: *pair
  work: {allowable_contact_stress: 547.3, first_load_factor: 1.4, first_width_factor: 0.285,
         required_cone_distance: 93.9, pinion_teeth: 18, wheel_teeth: 45, outer_module: 4, cone_distance: 137.1}
  status: faulty
  causes: {required_cone_distance: misprint, cone_distance: misprint}

- name: given teeth need no ratio
  topic: bevel_gears
  given: {pinion_teeth: 20, wheel_teeth: 50}
  want: [ratio]
  expect: {ratio: 2.5}

- name: a given wheel fixes the teeth of its pinion
  topic: bevel_gears
  given: {<<: *pair, wheel_teeth: 50}
  expect: {pinion_teeth: 20}

# x = 0.2 · 2.9 / 1.8
- name: the lectures size the pair for a given width factor
  topic: bevel_gears
  given: {<<: *helicopter, width_factor: 0.2}
  want: [first_relative_width]
  expect: {first_relative_width: 0.3222}

# The least pinion that is not undercut has 17 · cos 21.8° = 15.8 teeth.
- name: an open pinion of the lectures takes few teeth, but no undercut
  topic: bevel_gears
  given: {<<: *pair, method: lectures, enclosure: open, pinion_speed: 100}
  expect: {sizing_criterion: bending, pinion_teeth: 18, wheel_teeth: 45}
