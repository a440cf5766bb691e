- name: the ground journal, from the errors of each pass
  topic: allowances
  given: &journal
    surface: outer
    finished_min_size: 95.978 mm
    blank: {roughness: 300 um, defect_depth: 300 um, deviation: 722.8 um}
    pass1: {roughness: 100, defect_depth: 100, deviation: 43.4, setup_error: 516.6}
    pass2: {roughness: 30, defect_depth: 30, deviation: 28.9, setup_error: 25.8}
    pass3: {roughness: 10, defect_depth: 20, deviation: 14.5, setup_error: 7.3}
    pass4: {roughness: 5, defect_depth: 15, deviation: 0, setup_error: 0.4}
  tolerance: 0.00001
  expect:
    pass4.min_allowance: 89.011 um
    pass3.min_size: 96.067
    pass3.min_allowance: 179.615
    pass2.min_size: 96.2466
    pass2.min_allowance: 500.979
    pass1.min_size: 96.7476
    pass1.min_allowance: 2976.87
    blank.min_size: 99.7245

- name: a wrong term in the size chain is found
  topic: allowances
  given: *journal
  work: {pass4.min_allowance: 89.011, pass3.min_size: 96.067, pass3.min_allowance: 179.615, pass2.min_size: 96.2466,
         pass2.min_allowance: 500.979, pass1.min_size: 96.636, pass1.min_allowance: 2976.87, blank.min_size: 99.613}
  status: faulty
  first_error: pass1.min_size
  verdicts: {pass2.min_size: ok, pass1.min_size: slip, blank.min_size: carried}

- name: the lower limit of the route's 96.3h9 leaves the grinder too little
  topic: allowances
  given: {<<: *journal, pass2.min_size: 96.213}
  status: fails_checks
  fails: [pass-gets-its-minimum]

- name: the ground journal, from the blank's own errors to the nominal blank
  topic: allowances
  given: &project
    surface: outer
    size: 96
    grade: 6
    passes: [heavy_roughing, finish_turning, preliminary_grinding, finish_grinding]
    blank:
      roughness: 300
      defect_depth: 300
      tolerance: 1600
      warp_length: 100
      diameter_tolerance: 1000
      height_tolerance: 1000
    pass1: {tolerance: 400, locating_error: 350, clamping_error: 380}
    pass3: {setup: same_clamping, indexing_error: 6}
  within: {pass2.max_size: 0.001, blank.max_size: 0.001, blank.nominal_size: 0.001, finished_min_size: 0.0001}
  expect:
    blank.deviation: 722.8
    pass1.setup_error: 516.6
    pass2.setup_error: 25.8
    pass3.setup_error: 7.3
    pass2.tolerance: 87
    pass3.tolerance: 35
    finished_min_size: 95.978
    pass2.max_size: 96.334
    blank.max_size: 101.325
    pass2.max_allowance: 814
    total_min_allowance: 3747
    total_max_allowance: 5325
    nominal_allowance: 4525
    blank.nominal_size: 100.525
  warns: [part-is-clamped-anew]

- name: the grinder clamps the part anew
  topic: allowances
  given: {<<: *project, pass3: {residual_factor: 0.02}, gripped_diameter: 112}
  expect: {pass3.setup: new_clamping, pass3.setup_error: 60, pass3.min_allowance: 253.2, pass4.setup: same_clamping}

# ρ0 = √(93² + 2 · 950²) = 1346.7; 2(400 + √(1346.7² + 420²)) = 3621.4; 2(100 + √(67.3² + 21²)) = 341.1; broach 2 · 45.
- name: a broached bore is built back from its greatest size
  topic: allowances
  given:
    surface: hole
    size: 62
    grade: 7
    passes: [rough_boring, finish_boring, broaching]
    blank: {kind: die_forging, mass: 5}
  tolerance: 0.0002
  within: {pass2.max_size: 0.001, pass1.max_size: 0.001, blank.max_size: 0.001, blank.nominal_size: 0.001}
  expect:
    pass3.setup: self_locating
    pass3.min_allowance: 90
    pass2.min_allowance: 341.07
    pass1.min_allowance: 3621.4
    finished_max_size: 62.03
    pass2.max_size: 61.94
    pass1.max_size: 61.599
    blank.max_size: 57.978
    blank.nominal_size: 57.028

# 150 + 250 + 1.5 · 168 + 130 = 782; 50 + 50 + 0.06 · 252 + 0.05 · 130 = 121.6.
- name: on a face the errors add in full
  topic: allowances
  given: &face
    {surface: face, size: 32, grade: 10, passes: [rough_facing, finish_facing], gripped_diameter: 168,
     blank: {kind: die_forging, mass: 5, warp_length: 168}}
  expect: {pass1.min_allowance: 782, pass2.min_allowance: 121.62}

- name: two faces take twice as much
  topic: allowances
  given: {<<: *face, surface: two_faces}
  expect: {pass1.min_allowance: 1564}

# ρ0 = √(300² + 0.25² (1600² + 1000²)) = 559; after hardening 2(30 + √(22.36² + 160²)) = 383.1.
- name: a hardened shaft from bar, between centres
  topic: allowances
  given:
    surface: outer
    size: 40
    passes: [rough_turning, finish_turning, preliminary_grinding]
    holding: centres
    is_hardened: true
    blank: {kind: rolled_bar, warp_length: 200}
  expect: {blank.deviation: 559, pass1.setup_error: 0, pass2.defect_depth: 0, pass3.min_allowance: 383.1, tolerance: 25}

- name: iron has no defect layer after the first pass
  topic: allowances
  given:
    surface: outer
    finished_max_size: 80
    grade: 9
    passes: [rough_turning, finish_turning]
    is_iron_or_non_ferrous: true
    blank.kind: sand_casting
  within: {finished_min_size: 0.0001}
  expect: {pass1.prior_layer: 700, pass2.prior_layer: 50, finished_min_size: 79.926}

- name: a blank that sits askew needs its locating error
  topic: allowances
  given: {<<: *face, sits_askew: true}
  status: needs_input
  asks: [pass1.locating_error]

- name: turning does not hold IT6
  topic: allowances
  given: {surface: outer, size: 40, grade: 6, passes: [rough_turning, finish_turning], blank.kind: rolled_bar}
  status: fails_checks
  fails: [last-pass-holds-the-grade]

- name: drilling is no pass with an allowance
  topic: allowances
  given: {surface: hole, size: 10, passes: [drilling, reaming], blank.kind: rolled_bar}
  status: invalid

- name: nothing given
  topic: allowances
  given: {}
  status: needs_input
  asks: [surface]

- name: a pass that is made only for the finish keeps the tolerance of the one before
  topic: allowances
  given: {surface: outer, size: 60, grade: 14, passes: [rough_turning, finish_turning], blank.kind: rolled_bar}
  expect: {tolerance: 740, pass2.tolerance: 300}

- name: a slip in the chain of a hole is carried to its other limit and to the blank
  topic: allowances
  given:
    surface: hole
    size: 62
    grade: 7
    passes: [rough_boring, finish_boring, broaching]
    blank: {kind: die_forging, mass: 5}
  work:
    pass2.max_size: 61.94
    pass2.min_size: 61.866
    pass1.max_size: 61.699
    pass1.min_size: 61.399
    blank.max_size: 58.078
  status: faulty
  verdicts: {pass2.min_size: ok, pass1.max_size: slip, pass1.min_size: carried, blank.max_size: carried}

- name: the two limits of the drawing give its tolerance
  topic: allowances
  given: {<<: *journal, finished_max_size: 96}
  want: [tolerance]
  expect: {tolerance: 22}

- name: limits in the wrong order are refused
  topic: allowances
  given: {<<: *journal, finished_max_size: 95.9}
  status: invalid
  error: [finished_max_size]

- name: the first pass has no earlier clamping to stay in
  topic: allowances
  given: {<<: *face, pass1.setup: same_clamping}
  status: fails_checks
  fails: [first-pass-starts-the-clamping]

- name: the end of a long bar has the skin of its diameter
  topic: allowances
  given: {<<: *face, size: 400, gripped_diameter: 60, blank: {kind: rolled_bar, warp_length: 60}}
  expect: {blank.roughness: 150, blank.defect_depth: 250}

- name: boring an outer surface gets a warning
  topic: allowances
  given: {surface: outer, size: 60, passes: [rough_boring], blank: {kind: die_forging, mass: 5}}
  warns: [hole-tools-need-a-hole]
