# R 50-54-90-88: load in the joint plane, rows of bolts, vibration and impact.
- name: the worst bolt of a bracket sets the preload
  topic: bolts
  given: &bracket
    {load_case: shear_clearance, shear_force_x: 0, shear_force_y: 6000, in_plane_torque: 1200, friction: 0.15,
     joint_faces: 1, slip_safety: 1.4, tightening: controlled, bolt1: {x: 60, y: 40}, bolt2: {x: -60, y: 40},
     bolt3: {x: -60, y: -40}, bolt4: {x: 60, y: -40}}
  expect: {polar_spread: 20800, bolt1.shear_x: -2308, bolt1.shear_y: 4962, bolt_load: 5471.96, preload: 51071.6,
           required_minor_diameter: 14.84, thread: M18, preload_stress: 278}

- name: the margin against slip follows the load
  topic: bolts
  given: {load_case: shear_clearance, shear_force_y: 6000, bolt_count: 4, load_character: variable}
  ranges: {slip_safety: [1.8, 2.0]}
  absent: [amplitude_safety]
  concludes: [clearance-bolts-feel-no-cycles]

- name: a separating force adds its share to the preload
  topic: bolts
  given: {<<: *bracket, axial_load: 8000}
  expect: {preload: 53071.6}
  warns: [pull-calls-for-the-combined-case]

- name: red lead on the face needs two and a half times the preload
  topic: bolts
  given: {load_case: shear_clearance, shear_force_y: 6000, bolt_count: 4, face_state: red_lead, slip_safety: 1.4}
  expect: {preload: 35000}

- name: fitted bolts for the same bracket are far smaller
  topic: bolts
  given: {<<: *bracket, load_case: shear_fitted, first_thickness: 10}
  expect: {required_shank_diameter: 5.22, thread: M6, shank_diameter: 7, shear_stress: 142, crushing_stress: 78}

- name: a variable load lowers the allowable shear
  topic: bolts
  given: {<<: *bracket, load_case: shear_fitted, first_thickness: 10, load_character: variable}
  expect: {required_shank_diameter: 6.60}
  ranges: {fitted_shear_ratio: [0.2, 0.3]}

# 5472 / (2 · 192) = 14.3 mm of shank
- name: thin sheets are sized by crushing
  topic: bolts
  given: {<<: *bracket, load_case: shear_fitted, first_thickness: 2}
  expect: {thread: M14}

- name: a shear too large for friction moves to fitted bolts
  topic: bolts
  given: {shear_force_y: 400 kN, bolt_count: 2, first_thickness: 40}
  expect: {load_case: shear_fitted}
  rejected: {load_case: [shear_clearance]}

- name: a ring face resists a torque over its whole area
  topic: bolts
  given: {in_plane_torque: 2000, bolt_count: 6, face_outer_diameter: 200, face_inner_diameter: 120, slip_safety: 1.4}
  expect: {face_polar_moment: 1.642e+6, face_area: 20106, preload: 38095}

- name: the same ring taken bolt by bolt
  topic: bolts
  given: {in_plane_torque: 2000, bolt_count: 6, bolt_circle: 160, slip_safety: 1.4}
  expect: {preload: 38889}

# The mean distance from the centre of a square is 0.3826 of its side.
- name: a square face resists a torque at its mean radius
  topic: bolts
  given: {in_plane_torque: 100, bolt_count: 4, face_width: 100, face_length: 100}
  expect: {face_polar_moment: 382600}

- name: the compliance of the bolt of clause 5.2.2
  topic: bolts
  given: &row
    {load_case: shear_fitted, shear_force_y: 10 kN, thread: M10, shank_diameter: 10, bolt_modulus: 196000,
     part_modulus: 196000, first_thickness: 20, second_thickness: 15, row_count: 4, row_pitch: 40, strip_width: 40,
     hole_factor: 1.07}
  expect: {transverse_factor: 7.95, transverse_compliance: 4.056, second_seat_compliance: 0.378,
           first_sheet_compliance: 0.273, second_sheet_compliance: 0.364}

- name: the end bolts of a lap joint take the most
  topic: bolts
  given: {<<: *row, first_thickness: 15, second_thickness: 20}
  expect: {place1.first_share: 0.255, place2.first_share: 0.228, place3.first_share: 0.236, place4.first_share: 0.281,
           bolt_load: 2810}

# The ratios of the compliances cannot be read in the standard, and are fitted to its twelve printed loads.
- name: example 5.4.2, three sheets on six bolts
  topic: bolts
  given: {<<: *row, row_count: 6, joint_faces: 2, first_sheet_compliance: 3.995, second_sheet_compliance: 1,
          third_sheet_compliance: 1.998, first_seat_compliance: 0.614, second_seat_compliance: 0.045,
          third_seat_compliance: 0.961}
  expect: {place1.first_share: 0.1364, place2.first_share: 0.0076, place5.first_share: 0.0298,
           place6.first_share: 0.3250, place1.third_share: 0.2261, place2.third_share: 0.0472,
           place5.third_share: 0.0331, place6.third_share: 0.1733}
  within: {place2.first_share: 0.0002, place5.first_share: 0.0002}

- name: example 5.4.3 as accepted slips, once its separating force is counted
  topic: bolts
  given: &shaken
    {load_case: combined, load_character: dynamic, load_frequency: 50 Hz, axial_load: 50000, shear_force_y: 13396,
     moment_x: 864.4, attached_mass: 15, inertia_x: 0.15, deforming_length: 340, deforming_area: 3800, fastener: screw,
     thread: M12, material: 45, yield_strength: 392, bolt_modulus: 196000, part_modulus: 196000, head_height: 7,
     grip: 20, threaded_length: 10, face_finish: ground, friction: 0.26, tightening: controlled, preload: 15722,
     limit_amplitude: 68.6, bolt1: {x: 60, y: 70}, bolt2: {x: -60, y: 70}, bolt3: {x: 60, y: -70},
     bolt4: {x: -60, y: -70}, bolt5: {x: 60, y: 150}, bolt6: {x: -60, y: 150}, bolt7: {x: 60, y: -150},
     bolt8: {x: -60, y: -150}}
  status: fails_checks
  fails: [joint-does-not-slip]
  expect: {shank_compliance: 1.087, head_compliance: 0.109, thread_compliance: 0.383, cone_entry_diameter: 23,
           cone_base_diameter: 39, bolt_compliance: 1.677, part_compliance: 0.147, joint_compliance: 0.135,
           load_share: 0.0805, cycling_force: 598, opening_margin: 2.30, amplitude_safety: 9.2,
           slide_compliance: 0.488, slip_margin: 1.47, preload_for_slip: 22350}
  ranges: {slip_safety: [2.5, 4], preload_factor: [2, 4]}

- name: example 5.4.3 with the standard's own cones and shear
  topic: bolts
  given: &printed {<<: *shaken, shear_force_y: 12940, cone_entry_diameter: 21, cone_base_diameter: 29}
  status: fails_checks
  expect: {bolt_compliance: 1.636, part_compliance: 0.120, load_share: 0.0685, cycling_force: 509.5,
           opening_margin: 2.27, stress_amplitude: 6.35, amplitude_safety: 10.8, impact_safety: 1.94,
           slip_margin: 1.52}

- name: the audit of example 5.4.3 finds the slip check that ignores the separating force
  topic: bolts
  given: *printed
  work: {load_share: 0.0685, cycling_force: 509.5, preload_for_slip: 15529, slip_margin: 2.53}
  status: faulty
  first_error: preload_for_slip
  verdicts: {load_share: ok, cycling_force: ok, preload_for_slip: slip, slip_margin: slip}
  causes: {slip_margin: misprint}
  fails: [joint-does-not-slip]

- name: the audit of example 5.4.3 finds the halved amplitude
  topic: bolts
  given: *printed
  work: {cycling_force: 509.5, stress_amplitude: 3.17, amplitude_safety: 21.6}
  status: faulty
  verdicts: {stress_amplitude: slip, amplitude_safety: carried}
  causes: {stress_amplitude: misprint}

- name: a single blow does not stretch the screws, but opens the joint
  topic: bolts
  given: &struck
    {load_case: preloaded_axial, load_character: dynamic, striker_mass: 2, impact_speed: 0.5, attached_mass: 15,
     load_cycles: 1, bolt_count: 8, fastener: screw, thread: M12, material: 45, yield_strength: 392,
     bolt_compliance: 1.636, part_compliance: 0.120, tightening: controlled, preload: 15722}
  status: fails_checks
  fails: [joint-stays-tight]
  expect: {rebound_speed: 0.1176, normal_frequency: 10979, impact_travel: 0.001706, cycling_force: 1043,
           impact_safety: 1.88, opening_margin: 1.11}
  ranges: {required_impact_safety: [1.2, 1.5]}
  absent: [amplitude_safety]

- name: a few thousand blows get the low-cycle check alone
  topic: bolts
  given: {<<: *struck, impact_speed: 0.2, load_cycles: 5000}
  ranges: {required_low_cycle_safety: [1.5, 2]}
  absent: [required_amplitude_safety]

- name: between 50 000 and 100 000 blows both checks are made
  topic: bolts
  given: {<<: *struck, impact_speed: 0.2, load_cycles: 80000}
  ranges: {required_low_cycle_safety: [1.5, 2], required_amplitude_safety: [2.5, 5]}

# k = 4 / 4e-6 N/mm, so f0 = sqrt(1e9 / 1000) / 2π = 159.2 Hz, and the gain is 1 / (1 − (120 / 159.2)²)
- name: fitted bolts near resonance feel more than the force
  topic: bolts
  given: {load_case: shear_fitted, load_character: dynamic, load_frequency: 120, shear_force_y: 8000, bolt_count: 4,
          attached_mass: 1000, transverse_compliance: 4, first_thickness: 10}
  expect: {slide_frequency: 159.2, slide_gain: 2.317, peak_shear: 4634}
  warns: [slide-is-clear-of-resonance]

# The same springs about a circle: kφ = 40000 / 4e-6 N·mm, so f0 = sqrt(1e7 / 10) / 2π.
- name: a shaking torque has its own resonance
  topic: bolts
  given: {load_case: shear_fitted, load_character: dynamic, load_frequency: 120, in_plane_torque: 400, bolt_count: 4,
          bolt_circle: 200, inertia_z: 10, transverse_compliance: 4, first_thickness: 10, duty: critical}
  expect: {twist_frequency: 159.2, peak_shear: 2317, fitted_shear_ratio: 0.2}

# v = 2 · 10 / 1010 m/s and ω = 1000 rad/s, so u = 0.0198 mm on springs of 250 kN/mm.
- name: a blow in the joint plane shears fitted bolts
  topic: bolts
  given: {load_case: shear_fitted, load_character: dynamic, striker_mass: 10, impact_speed: 1, bolt_count: 4,
          attached_mass: 1000, transverse_compliance: 4, first_thickness: 10}
  expect: {peak_shear: 4950}

# The same ω and v, so 4950 N for each bolt. For an end bolt 4 · (1 − 3N) = 2 · (2N − 1) gives N = 0.375 of the whole.
- name: the end bolts of a row take more than their share of a blow
  topic: bolts
  given: {load_case: shear_fitted, load_character: dynamic, striker_mass: 7.5, impact_speed: 1, attached_mass: 750,
          row_count: 3, transverse_compliance: 4, first_sheet_compliance: 2, second_sheet_compliance: 2,
          first_thickness: 10}
  expect: {impact_force: 4950, row_factor: 1.125, peak_shear: 5569}

# kφ = 20000 / 0.5e-6 N·mm, so ω = sqrt(4e7 / 40) = 1000 rad/s. The static pull is 500 N.
- name: a shaking moment rocks the part
  topic: bolts
  given: {load_character: dynamic, load_frequency: 120, moment_y: 100, bolt_count: 4, bolt_circle: 200, inertia_y: 40,
          attached_mass: 80, bolt_compliance: 1, part_compliance: 1}
  expect: {tilt_y_frequency: 159.2, peak_pull: 1157}

# v = 0.04 m/s and ω = 1e4 rad/s, so each joint takes 8000 N. F0 = 2.5 · 500 / 0.15 + 8000.
- name: a blow lifts the face that friction needs
  topic: bolts
  given: {load_case: combined, load_character: dynamic, striker_mass: 20, impact_speed: 0.1, attached_mass: 80,
          load_cycles: 1, shear_force_y: 2000, bolt_count: 4, bolt_compliance: 1, part_compliance: 1,
          tightening: controlled}
  expect: {impact_force: 8000, preload_for_slip: 16333}

# 1.3 · 600 / 0.15 + 110 · 80.21
- name: the clamp that cold takes away is put in at assembly
  topic: bolts
  given: {shear_force_y: 2400, bolt_count: 4, thread: M12, tightening: controlled, part_material: aluminium,
          service_temperature: -30}
  expect: {preload: 14023, slip_margin: 1.3}

# 382600 for the square, less 148300 for the relief of 100 by 50
- name: the relief between two strips gives no friction
  topic: bolts
  given: {in_plane_torque: 100, bolt_count: 4, face_width: 100, face_length: 100, face_gap: 50}
  expect: {face_polar_moment: 234300}

- name: a long row of fitted bolts is pointed out
  topic: bolts
  given: {load_case: shear_fitted, shear_force_y: 20 kN, bolt_count: 8, first_thickness: 6, part_material: aluminium,
          demands: [safety_pins]}
  concludes: [long-rows-share-unevenly, soft-parts-share-unevenly, pins-count-as-bolts]

- name: a row of clearance bolts is refused
  topic: bolts
  given: {load_case: shear_clearance, shear_force_y: 20 kN, bolt_count: 4, row_count: 4}
  status: invalid
  error: [fitted bolts]

- name: friction over the whole face does not take a force
  topic: bolts
  given: {shear_force_y: 6000, in_plane_torque: 100, bolt_count: 4, face_width: 100, face_length: 100,
          friction_model: whole_face}
  status: invalid
  error: [torque alone]

# 1.5 · 1500 / 0.15
- name: a critical joint tightened by feel takes the greatest margin against slip
  topic: bolts
  given: {shear_force_y: 6000, bolt_count: 4, duty: critical, tightening: uncontrolled}
  expect: {slip_safety: 1.5, preload: 15000}

- name: a single blow on a critical joint takes the top of its range
  topic: bolts
  given: {<<: *struck, duty: critical}
  want: [required_impact_safety]
  expect: {required_impact_safety: 1.5}

- name: repeated blows on a critical joint take the middle of the low-cycle range
  topic: bolts
  given: {<<: *struck, load_cycles: 5000, duty: critical}
  want: [required_low_cycle_safety]
  expect: {required_low_cycle_safety: 1.75}

- name: the same joint tightened by feel takes the top of that range
  topic: bolts
  given: {<<: *struck, load_cycles: 5000, duty: critical, tightening: uncontrolled}
  want: [required_low_cycle_safety]
  expect: {required_low_cycle_safety: 2}

# kh = 1 + 3 · 78.54 / 1600. Two equal straps act as one sheet, so α = 0.2868 on both sides, and for an end bolt
# 2 · (1 − 3N) = α · (2N − 1) gives N = 0.3479, half of it to each strap.
- name: two equal straps share a row as one sheet of twice the thickness does
  topic: bolts
  given: {load_case: shear_fitted, shear_force_y: 10 kN, thread: M10, shank_diameter: 10, bolt_modulus: 200000,
          part_modulus: 200000, joint_faces: 2, first_thickness: 10, second_thickness: 20, row_count: 3, row_pitch: 40,
          strip_width: 40, transverse_compliance: 2}
  expect: {hole_factor: 1.147, second_sheet_compliance: 0.2868, place1.first_share: 0.17394,
           place1.third_share: 0.17394, place2.first_share: 0.15212, bolt_load: 3479}
