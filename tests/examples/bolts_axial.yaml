# R 50-54-90-88: bolts under a separating force and tilting moments.
- name: example 5.4.1 with the cones and the friction corrected
  topic: bolts
  given: &flange
    {load_case: preloaded_axial, load_character: variable, axial_load: 73000, moment_y: 1000, bolt_count: 8,
     bolt_circle: 400, material: 38ХА, yield_strength: 800, ultimate_strength: 900, tightening: controlled,
     thread_process: cut_then_heat_treated, allowable_stress: 120, thread: M12x1.25, shank_diameter: 11,
     head_height: 7, nut_height: 10, grip: 30, threaded_length: 10, face_finish: rough_turned, trial_preload: 28490,
     preload_factor: 3, thread_strength_ratio: 1.25, bolt_fullness: 0.87, head_limit_amplitude: 70}
  expect:
    {bolt_load: 10378.7, required_minor_diameter: 10.49, shank_compliance: 1.614, thread_compliance: 0.340,
     head_compliance: 0.107, cone_entry_diameter: 22, cone_base_diameter: 34, seat_cone_compliance: 0.155,
     seat_contact_compliance: 1.377, bolt_compliance: 3.592, face_cone_compliance: 0.271,
     face_contact_compliance: 0.475, part_compliance: 0.745, load_share: 0.172, preload_stress: 289.6,
     tensile_stress: 309.7, shank_stress: 290.1, lead_angle: 2.04, friction_angle: 11.86, thread_torque: 35.689,
     nut_torque: 25.045, wrench_torque: 60.7, torsional_stress: 147.9, shank_torsional_stress: 134.1,
     equivalent_stress: 401.8, shank_equivalent_stress: 371.6, yield_safety: 2.49, shank_yield_safety: 2.15,
     ultimate_safety: 2.80, shank_ultimate_safety: 2.42, limit_amplitude: 55, amplitude_safety: 7.25,
     head_amplitude_safety: 9.24}
  concludes: [stripping-comes-first]

- name: example 5.4.1 with the standard's own cones and friction
  topic: bolts
  given: {<<: *flange, cone_entry_diameter: 20.5, cone_base_diameter: 26.5, thread_friction: 0.13}
  expect:
    {bolt_compliance: 3.524, part_compliance: 0.753, load_share: 0.176, preload_stress: 288.15, wrench_torque: 48.8,
     equivalent_stress: 353.01, shank_equivalent_stress: 328.25, rupture_load: 100160, design_load: 27482,
     bolt_stripping_load_in_nut: 86428, nut_stripping_load: 97411, nut_stripping_safety: 3.14, yield_safety: 2.83,
     shank_yield_safety: 2.44, ultimate_safety: 3.19, shank_ultimate_safety: 2.74, stress_amplitude: 10.26,
     shank_amplitude: 9.61, mean_stress: 298.41, shank_mean_stress: 279.57, amplitude_safety: 7.09,
     head_amplitude_safety: 9.04}

- name: the true width of a turn lowers the stripping load of example 5.4.1
  topic: bolts
  given: {<<: *flange, bolt_fullness: 0.75}
  expect: {bolt_stripping_load_in_nut: 74500, nut_stripping_safety: 2.70}

- name: the audit of example 5.4.1 finds the narrow cones, the wrong friction and the wrong strength
  topic: bolts
  given: *flange
  work: {bolt_load: 10378.79, required_minor_diameter: 10.49, cone_entry_diameter: 20.5, cone_base_diameter: 26.5,
         load_share: 0.175, thread_friction: 0.13, wrench_torque: 48.8, stress_amplitude: 10.21, mean_stress: 298.88,
         amplitude_safety: 6.07}
  status: faulty
  first_error: cone_entry_diameter
  verdicts: {bolt_load: ok, cone_base_diameter: slip, thread_friction: slip, wrench_torque: carried,
             amplitude_safety: slip}
  causes: {cone_entry_diameter: misprint, cone_base_diameter: misprint, amplitude_safety: misprint}

- name: the interpolated table gives the flange of example 5.4.1 an M14
  topic: bolts
  given: {load_case: preloaded_axial, load_character: variable, bolt_load: 10379, material: 38ХА, yield_strength: 800,
          tightening: controlled, duty: critical, preload_factor: 2.5}
  expect: {thread: M14, stress_ratio: 0.14, required_minor_diameter: 10.86, required_yield_safety: 1.9,
           required_ultimate_safety: 2.75, required_amplitude_safety: 3.75}
  ranges: {preload_factor: [2.5, 4], required_yield_safety: [1.3, 2.5], required_amplitude_safety: [2.5, 5]}
  rejected: {thread: [M12]}

- name: a measured preload in an ordinary joint takes the bottom of each range
  topic: bolts
  given: &plain {axial_load: 20 kN, bolt_count: 4, tightening: controlled}
  expect: {required_yield_safety: 1.3, required_ultimate_safety: 1.5, preload_factor: 1.25}

- name: a critical joint tightened by feel takes the top of each range
  topic: bolts
  given: {<<: *plain, tightening: uncontrolled, duty: critical}
  expect: {required_yield_safety: 2.5, required_ultimate_safety: 4, preload_factor: 2}

- name: a flat metal gasket needs the highest preload
  topic: bolts
  given: {<<: *plain, seal: flat_metal, load_character: variable}
  ranges: {preload_factor: [3, 4]}

- name: under a variable load a profiled gasket no longer sets the preload
  topic: bolts
  given: {<<: *plain, seal: profiled_metal, load_character: variable}
  ranges: {preload_factor: [2.5, 4]}

# λg = 2 / (500 · π (34² − 13²) / 4) = 5.16e-6, so χ = 5.905 / (5.905 + 3.592)
- name: a soft gasket throws the load on the bolt
  topic: bolts
  given: {<<: *flange, load_character: static, seal: soft, gasket_thickness: 2, gasket_modulus: 500}
  expect: {gasket_compliance: 5.16, load_share: 0.622}
  ranges: {preload_factor: [1.2, 2.5]}

- name: the edge of a plate on a rigid base sets its preload
  topic: bolts
  given: &plate
    {axial_load: 12000, moment_x: 1500, face_width: 200, face_length: 300, fastener: screw, material: 30Х,
     load_share: 0.2, preload_factor: 1.5, closure_safety: 1.5, thread_strength_ratio: 1.2, tightening: controlled,
     allowable_stress: 128, bolt1: {x: 70, y: 120}, bolt2: {x: -70, y: 120}, bolt3: {x: 70, y: -120},
     bolt4: {x: -70, y: -120}}
  expect: {bolt_load: 6125, required_minor_diameter: 7.81, thread: M10, opening_pressure: 0.70, preload: 15750,
           preload_for_tightness: 7350, preload_stress: 285.8, tensile_stress: 308.1, torsional_stress: 160.8,
           equivalent_stress: 415.3, yield_safety: 1.85}

- name: an M12 gives the plate more margin
  topic: bolts
  given: {<<: *plate, thread: M12}
  expect: {yield_safety: 2.70}

# A = 20000, J = 200 (300³ − 200³) / 12; F0 = 1.5 · (12000 + 1.5e6 · 150 · A / J) / 4
- name: two strips need less preload than a full face
  topic: bolts
  given: {<<: *plate, face_gap: 200}
  expect: {preload: 9829}

- name: too little preload lets the edge open
  topic: bolts
  given: {<<: *plate, preload: 10 kN}
  status: fails_checks
  fails: [edge-stays-closed]

- name: a tilted plate is asked for its face
  topic: bolts
  given: {moment_x: 500, bolt1: {x: 0, y: 100}, bolt2: {x: 0, y: -100}}
  status: needs_input
  asks: [face_width, face_length]

- name: a plate on concrete shares its load with the base
  topic: bolts
  given: {base: concrete, axial_load: 10000, moment_x: 8000, face_width: 400, face_length: 600, thread: M16,
          embedded_length: 300, tightening: controlled, bolt1: {x: 150, y: 250}, bolt2: {x: -150, y: 250},
          bolt3: {x: 150, y: -250}, bolt4: {x: -150, y: -250}}
  expect: {yield_strength: 240, bolt_compliance: 3.326, lift_stiffness: 3.603e+6, tilt_stiffness_x: 1.472e+11,
           bolt_load: 4921, preload_stress: 114.3, base_pressure: 0.42, tensile_stress: 147.0, torsional_stress: 60.9,
           equivalent_stress: 181.0, yield_safety: 1.33}
  within: {base_pressure: 0.005}

# σt = 2e5 · 0.98 · (23 − 12)e-6 · 80 = 172.5, on 80.21 mm²
- name: hot aluminium parts stretch their bolts
  topic: bolts
  given: &warm {<<: *plain, thread: M12, load_share: 0.2, part_material: aluminium, service_temperature: 100}
  expect: {thermal_stress: 172.5, preload: 5000, design_load: 19835}

# σt = 2e5 · 11e-6 · (−50) = −110; F0 = 1.25 · (4000 + 110 · 80.21)
- name: cold aluminium parts slacken their bolts
  topic: bolts
  given: {<<: *warm, service_temperature: -30}
  expect: {thermal_stress: -110, preload: 16029}

- name: at 550 °C the grade is chosen for heat, and creep is checked
  topic: bolts
  given: {<<: *plain, service_temperature: 550}
  expect: {material: 12Х18Н9Т, creep_limit: 90, rupture_strength: 250, required_creep_safety: 1.4, coating: oxide}
  rejected: {material: [20Х3МВФ], coating: [zinc, cadmium, none]}
  absent: [property_class]
  warns: [hot-data-are-for-a-short-life]

# F0 = 1.25 · 4000 / 0.81 and Fd = F0 + 1000, on 80.21 mm² with no twist: 89.4 MPa
- name: a low creep limit fails a hot bolt
  topic: bolts
  given: {<<: *plain, service_temperature: 500, thread: M12, load_share: 0.2, creep_limit: 100, demands: [tensioner]}
  status: fails_checks
  expect: {material: 20Х3МВФ, service_yield: 560, creep_safety: 1.118, rupture_safety: 4.81}
  fails: [bolt-does-not-creep]

- name: a creep limit that the table has lost is asked for
  topic: bolts
  given: {<<: *plain, service_temperature: 450}
  status: needs_input
  asks: [creep_limit]

- name: no grade bears 900 °C
  topic: bolts
  given: {<<: *plain, service_temperature: 900}
  status: infeasible

- name: deep cold calls for an austenitic steel
  topic: bolts
  given: {<<: *plain, service_temperature: -120}
  expect: {material: 12Х18Н9Т}
  rejected: {material: [40ХН2МА]}
  concludes: [cold-strength]

- name: carbon steel is brittle at -55 °C
  topic: bolts
  given: {<<: *plain, service_temperature: -55, material: 45}
  status: fails_checks
  fails: [grade-stays-tough]

- name: a light joint takes titanium
  topic: bolts
  given: {<<: *plain, demands: [light_weight], load_character: variable, nut_material: steel}
  expect: {material: ВТ16, limit_amplitude: 41.67}

- name: retightening raises the friction of zinc
  topic: bolts
  given: {<<: *plain, coating: zinc, tightening_number: 3}
  expect: {thread_friction: 0.245, nut_friction: 0.07}

# Table 2.6 has 0.42 for oxide, where table 2.5 has 0.45 with oil and 0.18 with molybdenum disulphide.
- name: the friction of retightening is not that of a slippery lubricant
  topic: bolts
  given: {<<: *plain, coating: oxide, tightening_number: 1}
  expect: {lubricant: molybdenum_disulphide, thread_friction: 0.42}
  warns: [friction-is-not-for-this-lubricant]

- name: the limit amplitude by formula runs above the tests
  topic: bolts
  given: {load_case: preloaded_axial, load_character: variable, bolt_load: 5000, material: 38ХА, thread: M12x1.25,
          thread_process: cut_then_heat_treated, endurance_limit: 300, notch_sensitivity: 0.75,
          demands: [new_material]}
  expect: {thread_notch: 3.90, thread_concentration: 3.17, size_factor: 0.82, limit_amplitude: 77.6,
           head_concentration: 2.84, head_limit_amplitude: 86.6}
  warns: [fatigue-data-are-thin]

# 2π · 2 · 10.03
- name: a load at 2 Hz is slow
  topic: bolts
  given: {<<: *flange, load_frequency: 2 Hz}
  expect: {stress_rate: 126}

- name: a load at 50 Hz is not slow
  topic: bolts
  given: {<<: *flange, load_frequency: 50}
  warns: [load-is-slow]

- name: three regimes use 0.65 of the life
  topic: bolts
  given:
    <<: *flange
    regime1: {cycles: 2.0e+4, allowed_cycles: 1.0e+5}
    regime2: {cycles: 1.0e+5, allowed_cycles: 5.0e+5}
    regime3: {cycles: 1.0e+6, allowed_cycles: 4.0e+6}
  expect: {damage: 0.65}

- name: too much damage and too short a life both fail
  topic: bolts
  given:
    <<: *flange
    regime1: {cycles: 2.0e+5, allowed_cycles: 1.0e+5}
    load_cycles: 1.0e+6
    cycles_to_failure: 2.0e+6
  status: fails_checks
  fails: [damage-is-bearable, life-is-long-enough]

# σ = 1e6 · 100 / (π (200⁴ − 120⁴) / 64) = 1.463 MPa; F0 = 2 · 1.463 · 20106 / 6
- name: a ring face is kept closed at its rim
  topic: bolts
  given: {moment_x: 600, moment_y: 800, bolt_count: 6, bolt_circle: 160, face_outer_diameter: 200,
          face_inner_diameter: 120, duty: critical, tightening: uncontrolled}
  expect: {closure_safety: 2, preload_for_closure: 9804, bolt_load: 4167}

# 5000 / (2 · 150.3)
- name: a hook feels the whole range of its load
  topic: bolts
  given: {load_case: untightened, load_character: variable, axial_load: 5000, thread: M16}
  expect: {stress_amplitude: 16.63, torsional_stress: 0}

# Qb = π · 10.917 · 0.75 · 9.6 · 0.65 · 0.6 · 800
- name: a soft nut evens out a fine thread less well
  topic: bolts
  given: {<<: *plain, thread: M12x1, nut_ultimate: 500}
  expect: {nut_evenness: 0.65, bolt_stripping_load_in_nut: 77044}

# The nut strips at π · 12 · 0.87 · H · 0.7 · 0.6 · 200 = 2755 · H, and 1.5 · 21000 N needs H = 11.4 mm.
- name: a weak nut is made taller before the bolt is made larger
  topic: bolts
  given: {<<: *plain, thread: M12, nut_ultimate: 200, load_share: 0.2, preload: 20 kN}
  expect: {nut_height: 12}
  rejected: {nut_height: [9.6]}

# 7250 / 80.21 + 10000 / (0.1 · 10.106³)
- name: a sloping seat adds bending
  topic: bolts
  given: {<<: *plain, thread: M12, load_share: 0.2, preload: 6250, bolt_bending_moment: 10}
  expect: {tensile_stress: 187.3}

# (10000 / 3.603e6) / 3.326e-6
- name: a central pull on concrete needs no positions
  topic: bolts
  given: {base: concrete, axial_load: 10000, bolt_count: 4, face_width: 400, face_length: 600, thread: M16,
          embedded_length: 300}
  expect: {bolt_load: 834.5, fastener: stud}

# Halfway from 20 to 400 °C, steel 45 keeps 300 of its 370 MPa.
- name: a grade with no hot data softens as steel 45 does
  topic: bolts
  given: {<<: *plain, material: 30Х, yield_strength: 640, service_temperature: 210}
  expect: {service_yield: 518.9, hottest_service: 300}

- name: a hot joint tightened by feel takes the middle of the ranges
  topic: bolts
  given: {<<: *plain, service_temperature: 550, tightening: uncontrolled}
  want: [required_creep_safety, required_rupture_safety]
  expect: {required_creep_safety: 1.95, required_rupture_safety: 2.8}

- name: a critical hot joint under a changing load, tightened by feel, takes the top of the ranges
  topic: bolts
  given: {<<: *plain, service_temperature: 550, load_character: variable, tightening: uncontrolled, duty: critical}
  want: [required_creep_safety, required_rupture_safety, required_amplitude_safety]
  expect: {required_creep_safety: 2.5, required_rupture_safety: 4, required_amplitude_safety: 5}

# λb = (320 / 3) / (2e5 · 150.3); J* = 10 · 400⁴ / 12 + 45000 / λb = 3.402e10; Fk = 1.2e6 · 150 / (J* · λb)
- name: anchors on a circle are cast in over twenty diameters
  topic: bolts
  given: {base: concrete, moment_x: 1200, bolt_count: 4, bolt_circle: 300, face_width: 400,
          face_length: 400, thread: M16}
  want: [bolt_load]
  expect: {embedded_length: 320, bolt_compliance: 3.548, bolt_load: 1491}

- name: copper has the friction of its first tightening in table 2.6
  topic: bolts
  given: {<<: *plain, coating: copper}
  expect: {thread_friction: 0.32, nut_friction: 0.22}

- name: a fine screw in cast iron takes the middle row of table 2.9
  topic: bolts
  given: {<<: *plain, fastener: screw, thread: M12x1, part_material: cast_iron}
  ranges: {part_evenness: [0.65, 0.7]}

- name: a part as strong as its screw loads the turns least evenly
  topic: bolts
  given: {<<: *plain, fastener: screw, part_ultimate: 800}
  ranges: {part_evenness: [0.55, 0.6]}

# σ−1 = 0.28 · 1100; α = 0.8 · 3.90; Kσ = 1 + 0.8 · 2.12; σaL = 308 · 0.821 · 1.2 · 1.2 · 1.5 / 2.695
- name: rolling last, a soft nut and an insert all raise the limit amplitude
  topic: bolts
  given: {load_case: preloaded_axial, load_character: variable, bolt_load: 5000, material: 38ХА, thread: M12x1.25,
          ultimate_strength: 1100, yield_strength: 900, thread_process: heat_treated_then_rolled,
          nut_material: titanium, demands: [new_material, thread_insert]}
  expect: {endurance_limit: 308, thread_concentration: 2.695, limit_amplitude: 202.8}
  ranges: {rolling_gain: [1.2, 1.3], order_gain: [1.2, 1.3], design_gain: [1.5, 1.6]}
  warns: [fatigue-data-are-thin]

# σm = 240500 / 706.9 is above 0.5 · 640, so na = 70 / (0.2 · 5000 / (2 · 706.9)) with no correction.
- name: a large bolt tightened hard gets no gain for a low mean stress
  topic: bolts
  given: {<<: *plain, load_character: variable, thread: M30, preload: 240 kN, load_share: 0.2, head_limit_amplitude: 70,
          demands: [tensioner]}
  expect: {head_amplitude_safety: 98.96}
  concludes: [large-bolts-are-weaker]
