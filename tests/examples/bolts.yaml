# The lecture course, and the choices that both methods share.
- name: the cylinder cover of section 14.11, with its load put right
  topic: bolts
  given: &cover
    {method: lectures, load_case: preloaded_axial, axial_load: 78540 N, bolt_count: 4, preload_factor: 1.6,
     load_share: 0.25, allowable_stress: 450 MPa}
  expect: {bolt_load: 19635, preload: 31416, design_load: 36324.8, required_minor_diameter: 11.559, thread: M14,
           equivalent_stress: 429, wrench_torque: 86.2}
  rejected: {thread: [M12]}

- name: first-choice sizes give the cover an M16
  topic: bolts
  given: {<<: *cover, demands: [preferred_sizes]}
  expect: {thread: M16, equivalent_stress: 314, wrench_torque: 97.5}

- name: the book's M20 needs less than half of the printed torque
  topic: bolts
  given: {<<: *cover, thread: M20}
  expect: {equivalent_stress: 201, lead_angle: 2.4797, friction_angle: 9.8264, wrench_torque: 120.7}

- name: the cover is sized from its pressure and the table of stresses
  topic: bolts
  given: {method: lectures, pressure: 10 MPa, cover_diameter: 100, bolt_count: 4, material: 30ХГСА}
  expect: {load_case: preloaded_axial, axial_load: 78540, allowable_stress: 540, required_minor_diameter: 10.55}
  ranges: {preload_factor: [1.25, 2], load_share: [0.2, 0.3]}

- name: an M12 is too small for the cover
  topic: bolts
  given: {<<: *cover, thread: M12}
  status: fails_checks
  expect: {equivalent_stress: 589}
  fails: [core-is-large-enough]

- name: the audit of the printed cover finds the doubled bolt load
  topic: bolts
  given: *cover
  work: {bolt_load: 39270 N, preload: 62832 N, design_load: 72649.6 N, required_minor_diameter: 16.3469 mm}
  status: faulty
  first_error: bolt_load
  verdicts: {bolt_load: slip, preload: carried, design_load: carried, required_minor_diameter: carried}

- name: the audit of the printed cover finds the torque taken from the design load
  topic: bolts
  given: *cover
  work: {bolt_load: 39250, preload: 62800, design_load: 72612.5, thread: M20, flank_friction: 0.15,
         bearing_diameter: 28, hole_diameter: 21, wrench_torque: 278.3}
  status: faulty
  verdicts: {bolt_load: slip, thread: ok, wrench_torque: slip}

- name: the corrected cover is sound
  topic: bolts
  given: *cover
  work: {bolt_load: 19635, preload: 31416, design_load: 36325, required_minor_diameter: 11.56, thread: M14}
  status: sound

- name: the flange coupling of section 15.4 takes fitted M12 bolts
  topic: bolts
  given: {method: lectures, load_case: shear_fitted, load_character: variable, in_plane_torque: 3000, bolt_circle: 100,
          bolt_count: 6, bearing_length: 10, material: 45, part_yield: 360}
  expect: {bolt_load: 10000, allowable_shear_stress: 90, required_shank_diameter: 11.89, thread: M12,
           shear_stress: 88.4, crushing_stress: 83.3, bolt_crushing_limit: 290}

- name: the same coupling with clearance bolts needs a huge preload
  topic: bolts
  given: {method: lectures, load_case: shear_clearance, load_character: variable, in_plane_torque: 3000,
          bolt_circle: 100, bolt_count: 6, slip_safety: 1.8, friction: 0.2}
  expect: {preload: 90000, required_minor_diameter: 26.6}
  concludes: [friction-is-costly]

- name: the far bolt of an offset force is the worst
  topic: bolts
  given: &six
    {method: lectures, load_case: shear_clearance, shear_force_y: 10 kN, shear_arm: 300,
     bolt1: {x: 50, y: 0}, bolt2: {x: 50, y: 80}, bolt3: {x: 50, y: -80},
     bolt4: {x: -50, y: 0}, bolt5: {x: -50, y: 80}, bolt6: {x: -50, y: -80}}
  expect: {bolt1.shear: 5361, bolt2.shear: 7980, bolt_load: 7980}

- name: the audit knows the book's inverse sharing of a torque
  topic: bolts
  given: *six
  work: {bolt1.torque_force: 10000}
  status: faulty
  causes: {bolt1.torque_force: misprint}

# d1 = sqrt(4 · 20000 / (π · 140)) = 13.49
- name: a hook is sized with no allowance for twist
  topic: bolts
  given: {method: lectures, load_case: untightened, axial_load: 20 kN, material: 20}
  expect: {required_minor_diameter: 13.49, thread: M16, locking: cotter_pin}
  absent: [wrench_torque]

# F0 = 5 · 12000 / 6; d1 = sqrt(5.2 · 10000 / (π · 210)) = 8.88
- name: an unloaded cover is tightened to seat its seal
  topic: bolts
  given: {method: lectures, load_case: tightened, sealing_pressure: 5, face_area: 12000, bolt_count: 6}
  expect: {preload: 10000, required_minor_diameter: 8.88, thread: M12}

# M16: 360 / 4 = 90 MPa and d1 = 13.56. M14: 360 / 4.2 and d1 = 13.90.
- name: tightening by feel needs a larger bolt
  topic: bolts
  given: {method: lectures, load_case: tightened, preload: 10 kN, tightening: uncontrolled}
  expect: {thread: M16, allowable_stress: 90, required_minor_diameter: 13.56}

# M16: 900 / 5 = 180 MPa and d1 = sqrt(5.2 · 20000 / (π · 180)) = 13.56. M14: 900 / 5.3 and d1 = 13.96.
- name: an alloy steel that is tightened by feel needs a larger margin than a carbon steel
  topic: bolts
  given: {method: lectures, load_case: tightened, preload: 20 kN, tightening: uncontrolled, material: 30ХГСА}
  expect: {thread: M16, hand_safety: 5, allowable_stress: 180, required_minor_diameter: 13.56}
  rejected: {thread: [M14]}

# Opening: 1.5 · (12000 + 1.5e6 · 60000 / 3e6) / 4. Slip: (1.4 · 8000 + 12000 · 0.15) / (4 · 0.15).
- name: a bracket takes the larger of the preloads against opening and slip
  topic: bolts
  given: &bracket
    {method: lectures, axial_load: 12000, moment_x: 1500, shear_force_y: 8000, face_width: 200, face_length: 300,
     closure_safety: 1.5, bolt1: {x: 70, y: 120}, bolt2: {x: -70, y: 120}, bolt3: {x: 70, y: -120},
     bolt4: {x: -70, y: -120}}
  expect: {load_case: combined, preload_for_closure: 15750, preload_for_slip: 21667, preload: 21667,
           design_load: 23198}
  concludes: [shear-drives-the-preload]

# (4 · 21667 − 12000) / 60000 + 0.5 = 1.74 MPa
- name: the same bracket crushes a concrete wall
  topic: bolts
  given: {<<: *bracket, base: concrete}
  status: fails_checks
  expect: {base_pressure: 1.744}
  fails: [base-does-not-crush]

# τ = 36325 / (π · 11.835 · 5 · 0.87 · 0.6) = 374 against 270
- name: a low nut strips
  topic: bolts
  given: {<<: *cover, thread: M14, nut_height: 5}
  status: fails_checks
  expect: {thread_shear_stress: 374.3}
  fails: [low-nut-holds]

- name: the course asks for the share of a soft gasket
  topic: bolts
  given: {method: lectures, axial_load: 10 kN, bolt_count: 4, seal: soft}
  status: needs_input
  asks: [load_share]

- name: the course warns that it has no fatigue check
  topic: bolts
  given: {method: lectures, axial_load: 10 kN, bolt_count: 4, load_character: variable}
  ranges: {preload_factor: [2.5, 4]}
  warns: [course-has-no-fatigue-check]

- name: the course refuses hot service
  topic: bolts
  given: {method: lectures, axial_load: 10 kN, bolt_count: 4, service_temperature: 400}
  status: invalid
  error: [r50_54]

- name: with nothing given the load case is asked first
  topic: bolts
  status: needs_input
  first_question: load_case

- name: a plain joint takes a plain bolt
  topic: bolts
  given: &plain {axial_load: 20 kN, bolt_count: 4}
  expect: {fastener: bolt, thread_form: metric, pitch_series: coarse, property_class: "8.8", coating: none,
           lubricant: oil, locking: none, thread_making: rolling, tightening: uncontrolled}
  rejected: {thread: [M6], thread_form: [square, inch]}

- name: a thick part takes a screw, which cannot have a cotter pin
  topic: bolts
  given: {<<: *plain, demands: [thick_part, vibration, high_reliability]}
  expect: {fastener: screw, locking: tab_washer, pitch_series: fine}
  absent: [nut_height]

- name: a thick part that is often opened takes a stud
  topic: bolts
  given: {<<: *plain, part_material: aluminium, demands: [thick_part, frequent_dismantling, outdoors, repair]}
  expect: {fastener: stud, coating: zinc, least_engagement: 2, thread_process: heat_treated_then_cut}
  rejected: {fastener: [screw]}
  concludes: [washer-protects-the-face]

- name: a critical joint under a changing load gets every precaution
  topic: bolts
  given: {<<: *plain, load_character: variable, duty: critical}
  expect: {tightening: controlled, locking: cotter_pin, nut_kind: tension, thread_process: heat_treated_then_rolled}
  warns: [measure-the-friction]

- name: a shaken nut must be locked
  topic: bolts
  given: {<<: *plain, demands: [vibration], locking: none}
  status: fails_checks
  fails: [shaking-undoes-a-nut]

- name: a close group is wired together
  topic: bolts
  given: {<<: *plain, demands: [vibration, close_group, compact, may_seize]}
  expect: {locking: wire, property_class: "10.9", coating: oxide, lubricant: molybdenum_disulphide}

- name: a jack takes a buttress thread, which is not sized here
  topic: bolts
  given: {load_case: untightened, axial_load: 20 kN, demands: [one_way_drive, long_accurate_screw]}
  expect: {thread_form: buttress, thread_making: milling}
  warns: [only-metric-threads-are-sized]

- name: a shear that the load case would ignore is refused
  topic: bolts
  given: {<<: *plain, load_case: preloaded_axial, shear_force_x: 500}
  status: invalid
  error: [shear_force_x]

- name: a pull on fitted bolts is refused
  topic: bolts
  given: {<<: *plain, load_case: shear_fitted, shear_force_x: 500}
  status: invalid
  error: [axial_load]

- name: a count that disagrees with the positions is refused
  topic: bolts
  given: {<<: *six, bolt_count: 8}
  status: invalid
  error: [bolt_count]

- name: a line of bolts cannot take a moment about itself
  topic: bolts
  given: {moment_x: 100, bolt1: {x: -50, y: 0}, bolt2: {x: 50, y: 0}}
  status: invalid
  error: [one line]

# 100 N·m over 100 mm
- name: a line of bolts takes a moment across itself
  topic: bolts
  given: {moment_y: 100, bolt1: {x: -50, y: 0}, bolt2: {x: 50, y: 0}}
  want: [bolt_load, bolt1.pull]
  expect: {bolt_load: 1000, bolt1.pull: -1000}

# Three supports are statically determinate: only bolt 3 has an arm about x, and bolt 1 balances it.
- name: a pattern with no axis of symmetry is in equilibrium
  topic: bolts
  given: {moment_x: 100, bolt1: {x: 0, y: 0}, bolt2: {x: 200, y: 0}, bolt3: {x: 0, y: 100}}
  want: [bolt1.pull, bolt2.pull, bolt3.pull]
  expect: {bolt1.pull: -1000, bolt2.pull: 0, bolt3.pull: 1000}
  within: {bolt2.pull: 0.001}

- name: a high allowable stress calls for a steel that allows it
  topic: bolts
  given: *cover
  expect: {material: 30ХГСА}
  rejected: {material: ["45"]}

- name: the course applies its proportions to a property class
  topic: bolts
  given: {method: lectures, axial_load: 10 kN, bolt_count: 4, property_class: "5.6", service_temperature: 40}
  expect: {allowable_stress: 180}

- name: a given yield strength names the class to buy
  topic: bolts
  given: {method: lectures, load_case: shear_fitted, shear_force_y: 10 kN, bolt_count: 2, first_thickness: 10,
          yield_strength: 300}
  expect: {property_class: "5.6", allowable_shear_stress: 120, bolt_crushing_limit: 240, allowable_crushing_stress: 192}

- name: high reliability takes fitted bolts
  topic: bolts
  given: {method: lectures, shear_force_y: 10 kN, bolt_count: 2, first_thickness: 10, demands: [high_reliability]}
  expect: {load_case: shear_fitted, allowable_shear_stress: 140}

# Iron allows 0.6 · 540 · 200 / 1000 = 64.8 MPa, and 36325 / (π · 14 · H · 0.522) is 70.6 at 1.6 d and 56.5 at 2 d.
- name: a strong screw goes deep into cast iron
  topic: bolts
  given: {method: lectures, axial_load: 78540, bolt_count: 4, material: 30ХГСА, thread: M14, fastener: screw,
          part_material: cast_iron}
  expect: {engaged_length: 28, part_shear_stress: 56.5}

- name: a load beyond every bolt is a dead end, and never a slack bolt
  topic: bolts
  given: {axial_load: 5 MN, bolt_count: 1}
  status: infeasible
  error: [minor diameter]

- name: a corrosive place takes stainless steel
  topic: bolts
  given: {<<: *plain, demands: [corrosive, small_batch]}
  expect: {material: 12Х18Н9Т, thread_making: lathe}
  rejected: {material: ["45"]}

- name: joints outside the rigid model are pointed out
  topic: bolts
  given: {<<: *plain, demands: [thin_flange, stepped_seats, flexible_body, gearbox_base, gearbox_flange, broke_at_rest]}
  warns: [thin-flange-pries]
  concludes: [stepped-seats, flexible-body, gearbox-base, gearbox-flange, delayed-fracture]

- name: a single bolt cannot take a torque
  topic: bolts
  given: {in_plane_torque: 50, bolt1: {x: 0, y: 0}}
  status: invalid
  error: [single bolt]

- name: a joint with no load is refused
  topic: bolts
  given: {load_case: combined, axial_load: 0, shear_force_y: 0, bolt_count: 4}
  status: invalid
  error: [No load]

- name: a diameter without its thread is refused
  topic: bolts
  given: {<<: *plain, diameter: 12}
  status: invalid
  error: [M12]

- name: a frequency with a static load is refused
  topic: bolts
  given: {<<: *plain, load_frequency: 10}
  status: invalid
  error: [load_character]

- name: pipes are joined by a pipe thread
  topic: bolts
  given: {demands: [pipe]}
  want: [thread_form]
  expect: {thread_form: pipe}

- name: a hydraulic fitting seals by its taper
  topic: bolts
  given: {demands: [high_pressure_fitting]}
  want: [thread_form]
  expect: {thread_form: taper}

- name: a wagon coupling takes a round thread
  topic: bolts
  given: {demands: [dirt_and_shock]}
  want: [thread_form]
  expect: {thread_form: round}

- name: a screw that drives both ways is trapezoidal
  topic: bolts
  given: {demands: [two_way_drive]}
  want: [thread_form]
  expect: {thread_form: trapezoidal}

- name: a square thread is not allowed
  topic: bolts
  given: {<<: *plain, thread_form: square}
  status: fails_checks
  fails: [obsolete-threads]

- name: a round nut is locked by a multi-tab washer
  topic: bolts
  given: {<<: *plain, demands: [round_nut]}
  want: [locking]
  expect: {locking: multi_tab_washer}

- name: steel 45 is not allowed in a corrosive place
  topic: bolts
  given: {<<: *plain, demands: [corrosive], material: 45}
  status: fails_checks
  fails: [these-steels-rust]

- name: a compact joint takes the strongest steel of table 14.1
  topic: bolts
  given: {<<: *plain, method: lectures, demands: [compact]}
  expect: {material: 30ХГСА, allowable_stress: 540}

# Table 14.2 allows steel 45 only 140 MPa, and 30Х 250.
- name: a high allowable shear calls for a steel that allows it
  topic: bolts
  given: {method: lectures, load_case: shear_fitted, shear_force_y: 10 kN, bolt_count: 2, first_thickness: 10,
          allowable_shear_stress: 200}
  expect: {material: 30Х}
  rejected: {material: ["45"]}

# 0.25 · 300
- name: a class that table 14.2 lacks gets a quarter of its yield under a variable shear
  topic: bolts
  given: {method: lectures, load_case: shear_fitted, load_character: variable, shear_force_y: 10 kN, bolt_count: 2,
          first_thickness: 10, property_class: "5.6"}
  expect: {allowable_shear_stress: 75}

- name: listed bolts share a central pull equally
  topic: bolts
  given: {axial_load: 9000, bolt1: {x: 0, y: 0}, bolt2: {x: 200, y: 0}, bolt3: {x: 0, y: 100}}
  want: [bolt1.pull, bolt2.pull]
  expect: {bolt1.pull: 3000, bolt2.pull: 3000}

# 1.4 · 1500 / 0.15
- name: the course takes no account of a little warmth
  topic: bolts
  given: {method: lectures, shear_force_y: 6000, bolt_count: 4, service_temperature: 60}
  expect: {preload: 14000}

- name: a hook cannot be preloaded
  topic: bolts
  given: {load_case: untightened, axial_load: 20 kN, preload: 5 kN}
  status: invalid
  error: [preload]

# Formula 14.18 asks for 1.6 · 5000 N, and 6000 − 0.75 · 5000 N of clamp is left.
- name: a preload below that of the course gets a warning
  topic: bolts
  given: {<<: *plain, method: lectures, preload: 6000}
  expect: {preload_for_tightness: 8000, residual_clamp: 2250}
  warns: [preload-is-as-the-course-asks]

# 36325 / (π · 14 · 11.2 · 0.87 · 0.6) against 0.6 · 450 · 400 / 1000 = 108 MPa
- name: a weak nut strips its own thread
  topic: bolts
  given: {<<: *cover, thread: M14, nut_ultimate: 400}
  status: fails_checks
  expect: {nut_shear_stress: 141.3}
  fails: [weak-nut-holds]

- name: class 9.8 is not made above M16
  topic: bolts
  given: {<<: *plain, property_class: "9.8", thread: M20}
  status: fails_checks
  fails: [class-is-made-in-this-size]
