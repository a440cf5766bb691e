# Worked by hand from Mudrov and Sakhapov, chapter 3. The three pairs are those of one conveyor drive.
- name: a closed spur pair is narrowed until its flanks are well used
  topic: cylindrical_gears
  given: &spur {teeth: spur, pinion_torque: 100.47, wheel_torque: 289.45, pinion_speed: 347.56, ratio: 3,
                service_life: 10000, first_load_factor: 1.4}
  expect: {required_center_distance: 152.3 mm, wheel_teeth: 60, required_module: 3.81, module: 4, center_distance: 160,
           pinion_tip_diameter: 88, wheel_root_diameter: 230, pitch_line_speed: 1.456, speed_class: slow,
           accuracy_grade: 8, contact_dynamic_factor: 1.073, face_width: 42, contact_face_factor: 1.068,
           contact_load_factor: 1.145, contact_stress: 503.4 MPa, contact_margin: 8.0, bending_dynamic_factor: 1.146,
           bending_face_factor: 1.161, pinion_bending_stress: 73.9, wheel_bending_stress: 72.0, tangential_force: 2512,
           radial_force: 914, axial_force: 0}
  rejected: {face_width: [50]}
  warns: [face-suits-the-pinion]

- name: a wide pinned face is underloaded, and the remedy is named
  topic: cylindrical_gears
  given: {<<: *spur, module: 4, pinion_teeth: 20, face_width: 50}
  expect: {contact_load_factor: 1.168, contact_stress: 466.0}
  warns: [flanks-are-well-used]
  concludes: [remedy-for-idle-flanks]

- name: a closed helical pair takes a round centre distance
  topic: cylindrical_gears
  given: &helical {teeth: helical, role: fast, pinion_torque: 25.52, wheel_torque: 100.47, pinion_speed: 1425,
                   ratio: 4.1, service_life: 10000}
  expect: {required_center_distance: 107.6, required_module: 2.077, module: 2, wheel_teeth: 82,
           meshing_distance: 103.57, center_distance: 105, helix_angle: 13.729, pinion_diameter: 41.176,
           wheel_tip_diameter: 172.824, face_width: 26, pinion_width: 30, pitch_line_speed: 3.072, speed_class: medium,
           contact_load_factor: 1.252, contact_stress: 521.0, tangential_force: 1240, radial_force: 464,
           axial_force: 303, contact_ratio: 1.633, overlap_factor: 0.645, helix_factor: 0.902,
           pinion_form_factor: 3.988, bending_load_factor: 1.620, pinion_bending_stress: 77.6,
           wheel_bending_stress: 80.8, weaker_gear: wheel}

- name: a finished helical pair is checked with no steel and no life
  topic: cylindrical_gears
  given: &pinned {teeth: helical, enclosure: closed, pinion_torque: 25.52, wheel_torque: 100.47, pinion_speed: 1425,
                  ratio: 4.1, allowable_contact_stress: 547.3, module: 2, pinion_teeth: 20, wheel_teeth: 82,
                  center_distance: 105, face_width: 26, contact_load_factor: 1.252}
  want: [contact_stress, radial_force, axial_force, pitch_line_speed]
  expect: {helix_angle: 13.7291, contact_stress: 521.043, radial_force: 464.426, axial_force: 302.836,
           pitch_line_speed: 3.07229}
  tolerance: 0.0001

- name: a finished spur pair is checked with no steel and no life
  topic: cylindrical_gears
  given: {teeth: spur, pinion_torque: 100.47, wheel_torque: 289.45, pinion_speed: 347.56, ratio: 3,
          allowable_contact_stress: 547.3, module: 4, pinion_teeth: 20, wheel_teeth: 60, center_distance: 160,
          face_width: 42, contact_load_factor: 1.145}
  want: [contact_stress, radial_force]
  expect: {contact_stress: 503.376, radial_force: 914.202}
  tolerance: 0.0001

- name: a pinned face that is too narrow fails
  topic: cylindrical_gears
  given: {<<: *pinned, face_width: 13}
  want: [contact_stress]
  status: fails_checks
  fails: [flanks-bear-the-given-distance]

- name: a centre distance that is far too small is a dead end of the flanks
  topic: cylindrical_gears
  given: {<<: *spur, center_distance: 100}
  status: infeasible
  error: [flanks]

- name: a centre distance that is far too large keeps a proper helix
  topic: cylindrical_gears
  given: {<<: *helical, center_distance: 210}
  expect: {module: 4, helix_angle: 13.729}
  warns: [flanks-use-the-given-distance]

- name: teeth that cannot fill the given distance fail
  topic: cylindrical_gears
  given: {<<: *spur, module: 3, center_distance: 160}
  status: fails_checks
  fails: [teeth-fit-the-given-distance]

- name: a given pinion width fixes the wheel's
  topic: cylindrical_gears
  given: {<<: *helical, pinion_width: 31}
  expect: {face_width: 27}

- name: a pinion of 15 teeth is undercut
  topic: cylindrical_gears
  given: {<<: *spur, pinion_teeth: 15}
  status: fails_checks

- name: a module outside the series has no cutter
  topic: cylindrical_gears
  given: {<<: *helical, module: 2.2}
  status: fails_checks
  fails: [module-is-standard]

- name: spur teeth with a helix are refused
  topic: cylindrical_gears
  given: {<<: *spur, helix_angle: 12}
  status: invalid
  error: [helix]

- name: with nothing given, the duty is asked for
  topic: cylindrical_gears
  status: needs_input
  asks: [pinion_torque, pinion_speed, ratio, service_life]

- name: a power and a speed give both torques
  topic: cylindrical_gears
  given: &duty {pinion_power: 10 kW, pinion_speed: 955, ratio: 4, service_life: 20000}
  expect: {teeth: helical, pinion_torque: 100, wheel_torque: 388}

- name: bearings that take no thrust rule the helix out
  topic: cylindrical_gears
  given: {<<: *duty, gear_demands: [no_thrust, quiet_running]}
  rejected: {teeth: [helical]}
  warns: [quiet-teeth-are-helical]

- name: critical duty takes grade 6, with the tables of grade 7
  topic: cylindrical_gears
  given: {<<: *duty, gear_demands: [critical_duty]}
  expect: {accuracy_grade: 6, bending_sharing_factor: 1.07}

- name: spur teeth at 7.5 m/s need grade 7
  topic: cylindrical_gears
  given: {teeth: spur, pinion_torque: 40, pinion_speed: 2400, ratio: 3, service_life: 10000, module: 3,
          pinion_teeth: 20}
  expect: {pitch_line_speed: 7.54, accuracy_grade: 7, contact_dynamic_factor: 1.302}
  rejected: {accuracy_grade: [8]}

- name: fast hard teeth under overloads get their advice
  topic: cylindrical_gears
  given: {pinion_torque: 100, pinion_speed: 2900, ratio: 3, service_life: 10000, hardness_group: hard, module: 2.5,
          pinion_teeth: 20, gear_demands: [overloads]}
  concludes: [fast-hard-teeth, overloads-need-a-limiter]

- name: hard overhung teeth are kept narrow
  topic: cylindrical_gears
  given: {teeth: spur, wheel_torque: 1000, pinion_speed: 200, ratio: 5, service_life: 20000, hardness_group: hard,
          mounting: overhung_on_rollers}
  expect: {width_factor: 0.1, accuracy_grade: 7}

- name: an open spur pair is sized by its weaker wheel
  topic: cylindrical_gears
  given: &open {enclosure: open, pinion_torque: 289.45, pinion_speed: 115.85, ratio: 3, service_life: 10000,
                pinion_steel: 50Г, wheel_steel: '45', wheel_treatment: normalised, wheel_hardness: 168,
                mounting: overhung_on_rollers}
  expect: {teeth: spur, pinion_allowable_bending_stress: 217.0, wheel_allowable_bending_stress: 172.8,
           pinion_module: 4.67, wheel_module: 4.84, module: 5, center_distance: 200, wheel_root_diameter: 287.5,
           pinion_width: 40, face_width: 36, accuracy_grade: 9, pitch_line_speed: 0.607, bending_load_factor: 1.379,
           pinion_bending_stress: 162.4, wheel_bending_stress: 160.5, weaker_gear: wheel, bending_margin: 7.1,
           tangential_force: 5789, radial_force: 2107, efficiency: 0.94}
  within: {bending_margin: 0.1}
  absent: [contact_stress, required_center_distance]
  concludes: [open-teeth-wear]

- name: narrowed for the pinion alone, as the book would, the wheel is overloaded
  topic: cylindrical_gears
  given: {<<: *open, module: 5, pinion_teeth: 20, pinion_width: 31, face_width: 27}
  status: fails_checks
  fails: [wheel-roots-hold]
  expect: {wheel_bending_stress: 204.5}

- name: an open pinion grows until it fits its shaft
  topic: cylindrical_gears
  given: {<<: *open, pinion_teeth: 20, least_pinion_root_diameter: 170}
  expect: {module: 10, pinion_root_diameter: 175}
  rejected: {module: [5]}

- name: a pinned pinion that does not fit its shaft fails
  topic: cylindrical_gears
  given: {<<: *open, pinion_teeth: 20, module: 5, least_pinion_root_diameter: 100}
  status: fails_checks
  fails: [pinion-fits-its-shaft]

- name: an open pair opens up to the room that the layout needs
  topic: cylindrical_gears
  given: {<<: *open, pinion_teeth: 20, least_center_distance: 320}
  expect: {module: 8, center_distance: 320}

- name: an open pair fits a given centre distance
  topic: cylindrical_gears
  given: {<<: *open, center_distance: 200}
  expect: {module: 5, pinion_teeth: 20, face_width: 36}

- name: an open pair cannot be helical
  topic: cylindrical_gears
  given: {<<: *open, teeth: helical}
  status: fails_checks
  fails: [open-teeth-are-straight]

- name: a speed divided by 60 is known as the book's own mistake
  topic: cylindrical_gears
  given: *pinned
  work: {pinion_diameter: 41.18, pitch_line_speed: 3072}
  status: faulty
  causes: {pitch_line_speed: misprint}

- name: the open pair worked by hand is sound
  topic: cylindrical_gears
  given: *open
  work: {pinion_teeth: 20, wheel_teeth: 60, module: 5, pinion_width: 40, face_width: 36, pinion_diameter: 100,
         bending_load_factor: 1.38, pinion_bending_stress: 162, wheel_bending_stress: 161, tangential_force: 5789}
  status: sound

- name: a helix of zero makes a spur pair
  topic: cylindrical_gears
  given: {<<: *duty, helix_angle: 0}
  expect: {teeth: spur, axial_force: 0}

# 2 · 102 / (2 · cos 20°)
- name: a gearbox keeps a given helix of 20 degrees
  topic: cylindrical_gears
  given: {<<: *helical, machine: gearbox, helix_angle: 20, module: 2, pinion_teeth: 20}
  expect: {greatest_helix_angle: 26, wheel_teeth: 82, center_distance: 108.546}
  tolerance: 0.0001

- name: a given wheel fixes the teeth of its pinion
  topic: cylindrical_gears
  given: {<<: *spur, wheel_teeth: 66}
  expect: {pinion_teeth: 22}

# cbrt(2 · 1.2 · 289450 · Y_F / (0.4 · 20² · [σ]F)), with 4.2 / 217 and 3.7 / 172.8
- name: a fast open pair is sized with the lesser load factor and its author's form factors
  topic: cylindrical_gears
  given: {<<: *open, role: fast, pinion_teeth: 20, pinion_form_factor: 4.2, wheel_form_factor: 3.7}
  expect: {first_bending_load_factor: 1.2, pinion_module: 4.380, wheel_module: 4.530}

- name: a narrow helical face is warned that it holds little of a pitch
  topic: cylindrical_gears
  # cos β = 102/105, and 16·sin β/(2π) = 0.6045.
  given: {teeth: helical, pinion_torque: 8, pinion_speed: 1425, ratio: 4.1, service_life: 10000,
          module: 2, pinion_teeth: 20, center_distance: 105, face_width: 16}
  expect: {axial_overlap: 0.6045}
  warns: [helix-fills-the-face]

- name: hard teeth finer than module 1.5 are warned of
  topic: cylindrical_gears
  given: {teeth: spur, hardness_group: hard, pinion_torque: 3, pinion_speed: 1425, ratio: 3, service_life: 10000,
          module: 1.25, pinion_teeth: 20}
  expect: {pinion_diameter: 25}
  warns: [hard-skin-has-a-core]

- name: a pair above 15 m/s counts as fast
  topic: cylindrical_gears
  # π·(3·40)·3000/60 000 = 18.85 m/s.
  given: {teeth: spur, module: 3, pinion_teeth: 40, pinion_speed: 3000}
  want: [speed_class]
  expect: {pitch_line_speed: 18.85, speed_class: fast}
