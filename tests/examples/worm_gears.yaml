- name: the guide's method on a 3 kW reducer
  topic: worm_gears
  given: &reducer {worm_power: 3 kW, worm_speed: 950, ratio: 20, service_life: 5000}
  expect:
    starts: 2
    wheel_teeth: 40
    worm_torque: 30.158
    first_wheel_torque: 470.46
    first_sliding_speed: 3.325
    rim_material: БрАЖ9-4
    worm_steel: '45'
    first_allowable_contact_stress: 166.9
    required_center_distance: 166.3
    module: 8
    diameter_factor: 10
    center_distance: 200
    lead_angle: 11.310
    pitch_line_speed: 3.979
    sliding_speed: 4.058
    accuracy_grade: 8
    contact_load_factor: 1.4
    friction_angle: 1.663
    true_efficiency: 0.868
    wheel_torque: 523.62
    contact_stress: 142.1
    allowable_contact_stress: 148.5
    wheel_equivalent_teeth: 42.4
    wheel_form_factor: 1.516
    wheel_bending_stress: 8.19
    wheel_allowable_bending_stress: 61.3
    worm_tip_diameter: 96
    worm_root_diameter: 60.8
    least_worm_length: 107.2
    worm_length: 108
    wheel_tip_diameter: 336
    wheel_root_diameter: 300.8
    wheel_outside_diameter: 348
    face_width: 72
    worm_tangential_force: 754
    wheel_tangential_force: 3273
    radial_force: 1191
    housing_area: 1.37
    heat_made: 395.7
    heat_shed: 948
    oil_temperature: 49.2
    cooling: natural
    worm_position: below
    self_locking: false
    holds_at_rest: false
  ranges: {diameter_factor: [8.8, 13.2]}
  rejected: {module: [6.3]}
  concludes: [pair-can-run-back]

- name: a given diameter factor sizes the pair by the full formula
  topic: worm_gears
  given: {<<: *reducer, diameter_factor: 10}
  expect: {required_center_distance: 166.0, module: 8}
  tolerance: 0.001

- name: the trial module of 6.3 mm overloads the rim by 18 %
  topic: worm_gears
  given: {<<: *reducer, module: 6.3, diameter_factor: 10, rim_material: БрАЖ9-4, worm_treatment: improved}
  status: fails_checks
  expect: {center_distance: 157.5, sliding_speed: 3.196, true_efficiency: 0.850, contact_stress: 201.2,
           allowable_contact_stress: 170.1}
  fails: [flanks-of-the-given-pair-do-not-scuff]
  concludes: [remedy-for-overloaded-flanks]

- name: a ground worm saves a module that is given too small
  topic: worm_gears
  given: {<<: *reducer, module: 6.3}
  expect: {worm_treatment: hardened, accuracy_grade: 7, allowable_contact_stress: 220.1}
  rejected: {worm_treatment: [improved]}

- name: a plain housing runs hotter
  topic: worm_gears
  given: {<<: *reducer, housing_surface: plain}
  expect: {housing_area: 0.7655, oil_temperature: 72.3}

- name: the stress of a pair whose sizes are all given
  topic: worm_gears
  given: {starts: 2, wheel_teeth: 40, module: 8 mm, diameter_factor: 10, worm_speed: 950 rpm, wheel_torque: 523.5 N*m,
          ratio: 20.0, contact_load_factor: 1.4, allowable_contact_stress: 148.5 MPa}
  want: [center_distance, lead_angle, sliding_speed, contact_stress]
  expect: {center_distance: 200 mm, lead_angle: 11.3099 deg, sliding_speed: 4.05816 m/s, contact_stress: 142.076 MPa}

- name: a ratio of 8 takes four starts
  topic: worm_gears
  given: {ratio: 8}
  want: &teeth [starts, wheel_teeth]
  expect: {starts: 4, wheel_teeth: 32}

- name: a ratio of 14 still takes four starts
  topic: worm_gears
  given: {ratio: 14}
  want: *teeth
  expect: {starts: 4, wheel_teeth: 56}

- name: a ratio of 20 takes two starts
  topic: worm_gears
  given: {ratio: 20}
  want: *teeth
  expect: {starts: 2, wheel_teeth: 40}

- name: a ratio of 30 still takes two starts
  topic: worm_gears
  given: {ratio: 30}
  want: *teeth
  expect: {starts: 2, wheel_teeth: 60}

- name: a ratio of 50 takes one start
  topic: worm_gears
  given: {ratio: 50}
  want: *teeth
  expect: {starts: 1, wheel_teeth: 50}

- name: the given wheel fixes the starts
  topic: worm_gears
  given: {ratio: 20, wheel_teeth: 80}
  want: [starts]
  expect: {starts: 4}

- name: a ratio of 5 would undercut the wheel
  topic: worm_gears
  given: {<<: *reducer, ratio: 5}
  status: infeasible
  error: [at least 28]

- name: nothing given
  topic: worm_gears
  status: needs_input
  asks: [ratio, worm_speed, worm_torque, service_life]

- name: a given centre distance picks the module and the worm
  topic: worm_gears
  given: {<<: *reducer, center_distance: 210}
  expect: {module: 8, diameter_factor: 12.5}

- name: a module outside the standard has no hob
  topic: worm_gears
  given: {<<: *reducer, module: 7.7}
  status: fails_checks
  fails: [module-is-standard]

# v = π·80·1450/60000/cos 11.31° = 6.194, so Cv = 0.870; N = 60·72.5·10000, so KHL = 0.832; 0.9·250·0.870·0.832 = 162.9.
- name: fast sliding takes tin bronze and a ground worm
  topic: worm_gears
  given: {wheel_torque: 700, worm_speed: 1450, ratio: 20, service_life: 10000}
  expect: {rim_group: medium_tin_bronze, worm_treatment: hardened, accuracy_grade: 7, module: 8, diameter_factor: 10,
           wear_factor: 0.870, contact_life_factor: 0.832, allowable_contact_stress: 162.9, contact_stress: 145.6}

- name: tin-free bronze is given up when the true speed passes 5 m/s
  topic: worm_gears
  given: {wheel_torque: 420, worm_speed: 1450, ratio: 20, service_life: 10000}
  expect: {first_sliding_speed: 4.887, rim_group: medium_tin_bronze}
  rejected: {rim_group: [tin_free_bronze]}

# v = π·63·300/60000/cos 5.71° = 0.9945; 175 − 35·0.9945 = 140.2; 0.43·320/2·(1e6/2.25e6)^(1/9) = 62.9.
- name: a cheap slow pair has an iron rim, the coarsest grade and no ribs
  topic: worm_gears
  given: {wheel_torque: 250, worm_speed: 300, ratio: 40, service_life: 5000, worm_demands: [low_cost]}
  expect: {rim_material: СЧ15, module: 6.3, diameter_factor: 10, accuracy_grade: 9, housing_surface: plain,
           allowable_contact_stress: 140.2, wheel_allowable_bending_stress: 62.9}
  warns: [guess-of-the-efficiency-holds]

- name: an iron rim cannot take a motor's speed
  topic: worm_gears
  given: {<<: *reducer, rim_material: СЧ15}
  status: fails_checks
  fails: [grey_iron-stands-the-speed, flanks-of-the-given-pair-do-not-scuff]

- name: resistance to scuffing takes the best bronze and a ground worm
  topic: worm_gears
  given: {<<: *reducer, worm_demands: [scuffing_resistance, continuous_duty]}
  expect: {rim_material: БрОФ10-1, worm_treatment: hardened, base_contact_stress: 261}
  concludes: [worm-needs-pauses]

# ψ = 0.3 + 0.5·0.7 = 0.65; KHβ = 1 + (40/86)³·0.35.
- name: a stepped load keeps the rim from running in
  topic: worm_gears
  given: {<<: *reducer, step1.torque_share: 1, step1.time_share: 0.3, step2.torque_share: 0.5, step2.time_share: 0.7}
  expect: {mean_torque_share: 0.65, fourth_power_share: 0.34375, deformation_factor: 86, contact_face_factor: 1.0352}
  tolerance: 0.001

- name: a reversing load lowers the allowable bending stress
  topic: worm_gears
  given: {<<: *reducer, reversing: true}
  expect: {wheel_allowable_bending_stress: 42.9}

- name: four starts take a longer thread and a narrower rim
  topic: worm_gears
  given: {starts: 4, wheel_teeth: 40, module: 5, diameter_factor: 10}
  want: [least_worm_length, face_width, wheel_outside_diameter, lead]
  expect: {least_worm_length: 80.5, face_width: 40, wheel_outside_diameter: 215, lead: 62.83}

- name: a hoist's worm is thickened until it holds, and still needs a brake
  topic: worm_gears
  given: {wheel_torque: 500, worm_speed: 720, ratio: 40, service_life: 5000, worm_demands: [self_locking]}
  expect: {starts: 1, diameter_factor: 16, lead_angle: 3.576, holds_at_rest: true, self_locking: false}
  rejected: {diameter_factor: [10, 12.5]}
  warns: [locking-is-dependable]

# At a crawl ρ' = 5.167°, and η = tan 3.576°/tan 8.743°.
- name: a crawling flat thread locks, and loses over half of the power
  topic: worm_gears
  given: {starts: 1, wheel_teeth: 50, module: 4, diameter_factor: 16, worm_speed: 20, wheel_torque: 300,
          service_life: 1000}
  expect: {self_locking: true, true_efficiency: 0.4064, reverse_efficiency: 0}

# The mesh of the 3 kW reducer: 523.5 N·m at 47.5 rpm is 2.604 kW, and over 0.868 that is 3 kW.
- name: a motor that is too weak for the true efficiency
  topic: worm_gears
  given: {wheel_torque: 523.5, worm_speed: 950, ratio: 20, service_life: 5000, module: 8, diameter_factor: 10,
          available_power: 2.9}
  status: fails_checks
  expect: {drawn_power: 3}
  fails: [motor-covers-the-losses]

# J = π·60.8⁴/64·(0.375 + 0.625·96/60.8) = 913 500; f = 800³·1410/(48·210000·J).
- name: a worm on too long a span bends out of the mesh
  topic: worm_gears
  given: {<<: *reducer, module: 8, diameter_factor: 10, worm_span: 800}
  status: fails_checks
  expect: {worm_second_moment: 913500, worm_deflection: 0.0784}
  fails: [worm-is-stiff]

- name: the worm stays thicker than its shaft
  topic: worm_gears
  given: {<<: *reducer, least_worm_root_diameter: 62}
  expect: {module: 6.3, diameter_factor: 12.5, worm_root_diameter: 63.63}

# 396 W on 0.3 m² of housing: 153 °C in still air, 101 °C with a fan, 87 °C with a coil.
- name: a small housing needs a water coil
  topic: worm_gears
  given: {<<: *reducer, housing_area: 0.3}
  expect: {cooling: water_coil, oil_temperature: 86.6}
  rejected: {cooling: [natural, fan]}

- name: a hot room calls for ribs before a fan
  topic: worm_gears
  given: {<<: *reducer, air_temperature: 50, worm_demands: [low_cost]}
  expect: {housing_surface: ribbed, cooling: natural, oil_temperature: 79.2}
  rejected: {housing_surface: [plain]}

- name: oil between 90 and 95 degrees only warns
  topic: worm_gears
  given: {<<: *reducer, air_temperature: 63}
  expect: {cooling: natural, oil_temperature: 92.2}
  warns: [oil-has-a-reserve]

- name: a fast worm goes above the wheel, in the finest grade
  topic: worm_gears
  given: {wheel_torque: 800, worm_speed: 2900, ratio: 20, service_life: 10000, module: 8, diameter_factor: 10}
  expect: {sliding_speed: 12.39, worm_position: above, accuracy_grade: 6, contact_dynamic_factor: 1.3}
  status: fails_checks

- name: the example of the lectures, with the efficiency that it guesses
  topic: worm_gears
  given: {method: lectures, wheel_torque: 5729.58, worm_speed: 1200, wheel_speed: 30, service_life: 10000,
          rim_ultimate_strength: 370}
  expect:
    reduced_modulus: 126000
    allowable_contact_stress: 321.9
    required_center_distance: 231.06
    starts: 1
    wheel_teeth: 40
    diameter_factor: 12.5
    required_module: 8.8
    module: 10
    worm_diameter: 125
    worm_tip_diameter: 145
    worm_root_diameter: 101
    worm_length: 134
    wheel_tip_diameter: 420
    wheel_root_diameter: 376
    wheel_outside_diameter: 440
    face_width: 108
    center_distance: 262.5
    wheel_pitch_line_speed: 0.628
    contact_load_factor: 1
    lead_angle: 4.574
    contact_ratio: 1.876
    contact_stress: 251.6
    sliding_speed: 7.88
    true_efficiency: 0.80
    worm_position: above
  tolerance: 0.002

- name: the example of the lectures passes more torque than it says, and needs a cooler
  topic: worm_gears
  given: &lectures {method: lectures, worm_power: 25 kW, worm_speed: 1200, wheel_speed: 30, service_life: 10000,
                    rim_ultimate_strength: 370}
  expect: {first_wheel_torque: 5729.58, wheel_torque: 6367, contact_stress: 265, heat_made: 5 kW, cooling: oil_cooler}
  rejected: {cooling: [natural, fan, water_coil]}
  warns: [flanks-allow-for-wear, forced-cooling-is-provided]
  concludes: [oil-is-pumped]

- name: the lectures raise both factors for a fast wheel under a varying load
  topic: worm_gears
  given: {method: lectures, starts: 4, wheel_teeth: 40, module: 8, diameter_factor: 10, worm_speed: 2000,
          cubic_share: 0.5}
  want: [contact_load_factor]
  expect: {wheel_pitch_line_speed: 3.351, contact_load_factor: 1.21}

- name: an audit finds that the worm of the lectures has no heat check
  topic: worm_gears
  given: {<<: *lectures, cooling: natural}
  work: &printed
    efficiency: 0.72
    first_wheel_torque: 5732.48
    strength_share: 0.87
    allowable_contact_stress: 321.9
    relative_diameter: 0.31
    required_center_distance: 231.09
    starts: 1
    wheel_teeth: 40
    diameter_factor: 12.5
    module: 10
    center_distance: 262.5
    worm_length: 134
    face_width: 108
    contact_ratio: 1.87
  status: faulty
  first_error: null
  fails: [oil-stays-cool]

- name: an audit finds that the lectures never revise their guess of the efficiency
  topic: worm_gears
  given: *lectures
  work: {<<: *printed, wheel_torque: 5732.48, contact_stress: 251.92}
  status: faulty
  first_error: wheel_torque
  verdicts: {first_wheel_torque: ok, wheel_torque: slip, contact_stress: carried}

- name: an audit knows the cosine that the lectures print for a sine
  topic: worm_gears
  given: {method: lectures, wheel_torque: 5729.58, worm_speed: 1200, ratio: 40, service_life: 10000,
          rim_ultimate_strength: 370}
  work: {module: 10, diameter_factor: 12.5, contact_stress: 230.5}
  status: faulty
  causes: {contact_stress: misprint}

- name: an audit passes a sound worm pair
  topic: worm_gears
  given: *reducer
  work: &sound
    starts: 2
    wheel_teeth: 40
    efficiency: 0.78
    first_sliding_speed: 3.3
    rim_material: БрАЖ9-4
    required_center_distance: 166.3
    module: 8
    diameter_factor: 10
    center_distance: 200
    sliding_speed: 4.06
    true_efficiency: 0.868
    wheel_torque: 523.6
    contact_stress: 142.1
    wheel_bending_stress: 8.19
    oil_temperature: 49.2
  status: sound

- name: an audit knows the guide's misprints of the thread's length and the radial force
  topic: worm_gears
  given: *reducer
  work: {<<: *sound, least_worm_length: 302.4, radial_force: 1215}
  status: faulty
  causes: {least_worm_length: misprint, radial_force: misprint}

- name: an audit rejects the face factor that the guide's ψ = 0 gives
  topic: worm_gears
  given: *reducer
  work: {<<: *sound, contact_face_factor: 1.10, contact_stress: 149.1}
  status: faulty
  verdicts: {contact_face_factor: slip, contact_stress: carried}

# 30 N·m through a ratio of 20 gives at most 600 N·m.
- name: a wheel torque that the worm cannot give gets a warning
  topic: worm_gears
  given: {worm_torque: 30, wheel_torque: 700, worm_speed: 950, ratio: 20, service_life: 5000}
  warns: [torques-agree]

# 4.5e-5 · 3000 · cbrt(8e6)
- name: sliding above 25 m/s takes a high-tin bronze
  topic: worm_gears
  given: {wheel_torque: 8000, worm_speed: 3000, ratio: 20}
  want: [first_sliding_speed, rim_group]
  expect: {first_sliding_speed: 27, rim_group: high_tin_bronze}

- name: grade 7 calls for a hardened worm
  topic: worm_gears
  given: {<<: *reducer, accuracy_grade: 7}
  expect: {worm_treatment: hardened, base_contact_stress: 300}

- name: an unground worm cannot be made to grade 7
  topic: worm_gears
  given: {<<: *reducer, accuracy_grade: 7, worm_treatment: improved}
  status: fails_checks
  fails: [fine-grade-needs-grinding]

- name: by the lectures a slow worm lies below its wheel
  topic: worm_gears
  given: {method: lectures, wheel_torque: 400, worm_speed: 700, ratio: 20, service_life: 10000}
  expect: {worm_position: below}
