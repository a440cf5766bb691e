# GOST 21354-87 as Mudrov and Sakhapov outline it in sections 3.4 and 3.6, worked by hand.
- name: the standard finds a lower stress in the guide's helical pair
  topic: cylindrical_gears
  given:
    <<: &helical {method: gost21354, teeth: helical, role: fast, pinion_torque: 25.52, wheel_torque: 100.47,
                  pinion_speed: 1425, ratio: 4.1, service_life: 10000, module: 2, pinion_teeth: 20, wheel_teeth: 82,
                  center_distance: 105, face_width: 26}
    allowable_contact_stress: 547.3
    first_face_factor: 1.102
  expect: {contact_constant: 190, zone_factor: 2.436, axial_overlap: 0.982, contact_overlap_factor: 0.785,
           contact_stress: 487.6, required_center_distance: 97.5, required_pinion_diameter: 37.82,
           pinion_form_factor: 4.075, helix_factor: 0.888, overlap_factor: 0.690, pinion_bending_stress: 96.3,
           distance_module: 0.637}

- name: against the standard's own allowable the same pair is overloaded
  topic: cylindrical_gears
  given: *helical
  status: fails_checks
  fails: [flanks-bear-the-given-distance]
  expect: {roughness_factor: 0.95, pinion_contact_life_factor: 0.837, wheel_contact_life_factor: 0.889,
           pinion_allowable_contact_stress: 471.5, allowable_contact_stress: 462.2, contact_margin: -5.5,
           pinion_allowable_bending_stress: 322.2, wheel_allowable_bending_stress: 290.0}
  within: {contact_margin: 0.1}
  concludes: [remedy-for-overloaded-flanks]

- name: a face of more than one axial pitch overlaps fully
  topic: cylindrical_gears
  given: {<<: *helical, face_width: 32}
  expect: {axial_overlap: 1.209, contact_overlap_factor: 0.7826, overlap_factor: 0.6124, module_constant: 11.2}

- name: a hard helical pinion lifts the allowable by a quarter at most
  topic: cylindrical_gears
  given: {<<: *helical, pinion_treatment: carburised, wheel_treatment: improved}
  expect: {wheel_allowable_contact_stress: 462.2, allowable_contact_stress: 577.8}

- name: the standard's spur pair has the zone factor of no helix
  topic: cylindrical_gears
  given: &spur {method: gost21354, teeth: spur, pinion_torque: 100.47, wheel_torque: 289.45, pinion_speed: 347.56,
                ratio: 3, service_life: 10000, module: 4, pinion_teeth: 20, face_width: 42}
  expect: {zone_factor: 2.495, contact_overlap_factor: 0.882, contact_stress: 446.6, allowable_contact_stress: 488.3,
           helix_factor: 1, overlap_factor: 1, distance_constant: 495}

- name: shocks of the machine raise both load factors
  topic: cylindrical_gears
  given: {<<: *spur, application_factor: 1.25}
  expect: {contact_load_factor: 1.431, bending_load_factor: 1.663}

- name: speed helps a flank and size harms it
  topic: cylindrical_gears
  given: {method: gost21354, teeth: helical, pinion_torque: 2000, pinion_speed: 600, ratio: 5, service_life: 10000,
          module: 8, pinion_teeth: 25, wheel_teeth: 125, center_distance: 612}
  expect: {pitch_line_speed: 6.409, speed_factor: 1.0235, pinion_contact_size_factor: 1,
           wheel_contact_size_factor: 0.9839}
  tolerance: 0.001

- name: the standard sizes an open pair by bending
  topic: cylindrical_gears
  given: {method: gost21354, enclosure: open, pinion_torque: 289.45, pinion_speed: 115.85, ratio: 3,
          service_life: 10000, pinion_steel: 50Г, wheel_steel: '45', wheel_treatment: normalised, wheel_hardness: 168,
          mounting: overhung_on_rollers}
  expect: {wheel_module: 4.954, module: 5, face_width: 36, wheel_bending_stress: 163.6}
  absent: [contact_stress]

- name: a centre distance ten times too large comes from a torque in N·mm
  topic: cylindrical_gears
  given: {<<: *helical, allowable_contact_stress: 547.3, first_face_factor: 1.102, width_factor: 0.25}
  work: {required_center_distance: 975, helix_factor: 0.7}
  status: faulty
  causes: {required_center_distance: misprint, helix_factor: misprint}

- name: the guide's stress is not accepted under the standard
  topic: cylindrical_gears
  given: {<<: *helical, allowable_contact_stress: 547.3}
  work: {hardness_group: soft, accuracy_grade: 8, contact_stress: 521}
  status: faulty
  causes: {contact_stress: other_method}

# Mashina detallari, sections 2.11 and 3.3, with the printed slips corrected.
- name: the lectures' spur pair, on the book's own centre distance
  topic: cylindrical_gears
  given:
    <<: &hundred {method: lectures, teeth: spur, pinion_power: 100 kW, pinion_speed: 710, ratio: 2, service_life: 30000,
                  mounting: symmetric, pinion_steel: 40Х, wheel_steel: 40Х, hardness_group: hard}
    center_distance: 192.5
    face_width: 78
  expect: {wheel_torque: 2636.14, first_face_factor: 1.04, required_center_distance: 192.28, module: 5, total_teeth: 77,
           pinion_teeth: 26, wheel_teeth: 51, pinion_root_diameter: 117.5, wheel_tip_diameter: 265,
           tangential_force: 20675.6, contact_dynamic_factor: 1.129, contact_constant: 436, contact_stress: 828.8,
           hertz_stress: 901, bending_face_factor: 1.196, bending_load_factor: 1.350, pinion_bending_stress: 277.6,
           weaker_gear: pinion}
  warns: [plain-hertz-stress-holds]

- name: left to itself, the lectures' spur pair takes the next standard distance
  topic: cylindrical_gears
  given: *hundred
  expect: {center_distance: 200, module: 5, pinion_teeth: 27, wheel_teeth: 53, face_width: 80, contact_stress: 790,
           hertz_stress: 859}
  concludes: [closed-pair-is-oiled]

- name: the lectures allow no overload
  topic: cylindrical_gears
  given: {<<: *hundred, center_distance: 200, module: 5, face_width: 62}
  status: fails_checks
  fails: [flanks-hold]

- name: the lectures' helical pair, with the overlap counted once
  topic: cylindrical_gears
  given: &fourteen {method: lectures, teeth: helical, pinion_power: 14 kW, pinion_speed: 500, center_distance: 135,
                    pinion_teeth: 32, wheel_teeth: 96, module: 2, face_width: 50, mounting: symmetric,
                    pinion_steel: '45', wheel_steel: '45', hardness_group: hard, service_life: 30000}
  expect: {helix_angle: 18.532, contact_ratio: 1.656, tangential_force: 7922.4, pitch_line_speed: 1.77,
           contact_face_factor: 1.06, contact_constant: 474, contact_stress: 677, pinion_equivalent_teeth: 37.5,
           pinion_form_factor: 3.72, bending_load_factor: 1.292, helix_factor: 0.868, pinion_bending_stress: 243.7,
           pinion_allowable_bending_stress: 271}

- name: the book's constant can still be asked for
  topic: cylindrical_gears
  given: {<<: *fourteen, contact_constant: 436}
  expect: {contact_stress: 623.1}

- name: the audit finds the contact ratio that the book's helical bending stress leaves out
  topic: cylindrical_gears
  given: *fourteen
  work: {tangential_force: 7926.51, contact_ratio: 1.66, pinion_form_factor: 3.7, bending_face_factor: 1.2,
         bending_load_factor: 1.27, bending_sharing_factor: 1.22, helix_factor: 0.868, pinion_bending_stress: 394.43}
  status: faulty
  verdicts: {tangential_force: ok, contact_ratio: ok, pinion_bending_stress: slip}
  causes: {pinion_bending_stress: misprint}

- name: the audit finds the book's helical contact stress, which follows from nothing
  topic: cylindrical_gears
  given: *fourteen
  work: {contact_stress: 602.92}
  status: faulty
  first_error: contact_stress

- name: the audit knows the overlap that the book's formula credits twice
  topic: cylindrical_gears
  given: *fourteen
  work: {contact_stress: 623}
  status: faulty
  causes: {contact_stress: misprint}

- name: soft teeth run in under a steady load
  topic: cylindrical_gears
  given: &soft {method: lectures, wheel_torque: 500, pinion_speed: 400, ratio: 4, service_life: 30000}
  expect: {contact_face_factor: 1, bending_face_factor: 1.15, construction: ordinary}

- name: under a varying load they do not
  topic: cylindrical_gears
  given: {<<: *soft, teeth: spur, module: 4, pinion_teeth: 20, face_width: 64,
          step1: {torque_share: 1, time_share: 0.5}, step2: {torque_share: 0.5, time_share: 0.5}}
  expect: {contact_face_factor: 1.12}

- name: a width beyond the lectures' table is narrowed
  topic: cylindrical_gears
  given: {<<: *soft, ratio: 5, hardness_group: hard, mounting: overhung_on_balls}
  expect: {width_factor: 0.125}
  rejected: {width_factor: [0.2]}

- name: the lectures size an open pair by contact, with coarse teeth
  topic: cylindrical_gears
  given: {<<: *soft, enclosure: open, pinion_speed: 100}
  expect: {sizing_criterion: contact, construction: rough, accuracy_grade: 9}
  ranges: {module_width_factor: [10, 15]}

# 14 · cbrt(868.35 · 1.2 · Y_FS / (3 · 20² · 0.4 · σFP)), with Y_FS = 3.47 + 13.2 / z: 4.13 / 200 and 3.69 / 150
- name: the standard sizes an open pair for given allowable stresses
  topic: cylindrical_gears
  given: {method: gost21354, enclosure: open, pinion_torque: 289.45, wheel_torque: 868.35, pinion_speed: 115.85,
          ratio: 3, service_life: 10000, pinion_teeth: 20, first_width_to_diameter: 0.4, first_face_factor: 1.2,
          pinion_allowable_bending_stress: 200, wheel_allowable_bending_stress: 150}
  expect: {pinion_module: 4.974, wheel_module: 5.272}

# v = π · 80 · 2000 / 60000 = 8.378 m/s, and Z_v = 0.925 · v^0.05
- name: speed helps hard flanks a little
  topic: cylindrical_gears
  given: {<<: *spur, hardness_group: hard, pinion_speed: 2000}
  want: [speed_factor]
  expect: {speed_factor: 1.0287}
  tolerance: 0.0001

# The pair needs 192.28 mm. With m = 5 on 240 mm, z = 96 / 3 and the root is 160 − 12.5 mm.
- name: the lectures take the next standard distance that leaves the shafts room
  topic: cylindrical_gears
  given: {<<: *hundred, least_center_distance: 233, least_pinion_root_diameter: 140, module: 5}
  expect: {target_distance: 240, center_distance: 240, pinion_root_diameter: 147.5}

- name: given teeth that leave the shafts no room fail in the lectures
  topic: cylindrical_gears
  given: {<<: *fourteen, least_center_distance: 150, least_pinion_root_diameter: 70}
  status: fails_checks
  fails: [shafts-leave-room, pinion-clears-its-shaft]

# Table 2.3, and m = 80 / 25
- name: a stiff drive takes finer teeth
  topic: cylindrical_gears
  given: {<<: *hundred, construction: stiff, target_distance: 200}
  want: [required_module]
  expect: {required_module: 3.2}
  ranges: {module_width_factor: [20, 30]}

# d2 = 2 · 200 · 2 / 3 = 266.7 mm on 54 teeth
- name: a given wheel fixes the module of the lectures
  topic: cylindrical_gears
  given: {<<: *hundred, wheel_teeth: 54}
  expect: {required_module: 4.938, module: 5, pinion_teeth: 27}

# 80 teeth in all would leave the pinion 80 / 4 = 20, and 100 leave it 25.
- name: quiet running takes a finer module for more than twenty teeth
  topic: cylindrical_gears
  given: {<<: *soft, teeth: spur, ratio: 3, target_distance: 200, required_module: 5, gear_demands: [quiet_running]}
  expect: {module: 4, pinion_teeth: 25}
  rejected: {module: [5]}

- name: the wheel of the lectures is 3 to 5 mm narrower than a given pinion
  topic: cylindrical_gears
  given: {<<: *hundred, pinion_width: 84}
  expect: {face_width: 80}
  ranges: {face_width: [79, 81]}

- name: critical duty takes grade 6 of table 2.1
  topic: cylindrical_gears
  given: {<<: *hundred, gear_demands: [critical_duty]}
  expect: {accuracy_grade: 6}
