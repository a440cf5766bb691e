- name: the adapter of the graduation project
  topic: route
  given:
    shape: disc
    in_batches: true
    features: [thread, flat, cross_hole]
    surface1: {kind: outer, size: 96, grade: 6, roughness: 0.8}
    surface2: {kind: hole, size: 50, grade: 9, roughness: 3.2}
    surface3: {kind: face, size: 80, grade: 11, roughness: 6.3}
  expect:
    surface1.passes: [rough_turning, finish_turning, preliminary_grinding, finish_grinding]
    surface2.passes: [rough_boring, finish_boring]
    surface3.passes: [rough_facing, finish_facing]
    operations: [turning, milling, threading, grinding, inspection]
    surface1.gauge: micrometer
    surface2.gauge: plug_gauge
    surface3.gauge: template
    operation2.workholding: v_block
    operation4.number: 20
  rejected: {surface1.last_pass: [rough_turning, finish_turning, preliminary_grinding]}
  concludes: [flat-and-hole-in-one-set-up, thread-gauge]

- name: the gear of the graduation project is broached and hobbed
  topic: route
  given: &gear
    shape: disc
    in_batches: true
    features: [internal_keyway, teeth, protective_finish]
    surface1: {kind: hole, size: 62, grade: 7, roughness: 1.25}
    surface2: {kind: outer, size: 168, grade: 12, roughness: 12.5}
  expect:
    surface1.last_pass: broaching
    surface2.passes: [rough_turning]
    surface2.gauge: snap_gauge
    operation3.workholding: mandrel
    operations: [turning, broaching, hobbing, deburring, blackening, inspection]

- name: a hardened gear is ground after hardening
  topic: route
  given: {<<: *gear, is_hardened: true}
  expect:
    operations: [turning, broaching, hobbing, deburring, hardening, internal_grinding, tooth_grinding, blackening,
                 inspection]
  rejected: {surface1.last_pass: [broaching]}

- name: a few gears repay no broach
  topic: route
  given: {<<: *gear, in_batches: false}
  expect:
    operations: [turning, slotting, hobbing, deburring, internal_grinding, blackening, inspection]
    surface1.gauge: bore_gauge

- name: a shaft is centred first, and a hole of IT9 is reamed
  topic: route
  given:
    shape: shaft
    features: [splines]
    surface1: {kind: outer, size: 40, grade: 7, roughness: 1.25}
    surface2: {kind: hole, size: 6, grade: 9, roughness: 3.2}
    surface3: {kind: hole, size: 12, grade: 14, roughness: 12.5}
    surface4: {kind: face, size: 200, grade: 8, roughness: 1.25}
  expect:
    surface1.last_pass: preliminary_grinding
    surface2.passes: [drilling, core_drilling, reaming]
    surface3.passes: [drilling]
    surface4.last_pass: face_grinding
    operations: [centring, turning, drilling, spline_hobbing, grinding, inspection]
    operation5.workholding: centres

- name: a fine finish alone calls for grinding, and a finer one for more than the route has
  topic: route
  given: {shape: shaft, surface1: {kind: outer, size: 40, grade: 11, roughness: 0.16}}
  expect: {surface1.last_pass: finish_grinding}
  warns: [grinding-is-fine-enough]

- name: a hole of 6H9 that is only drilled
  topic: route
  given: {shape: disc, surface1: {kind: hole, size: 6, grade: 9, roughness: 3.2, last_pass: drilling}}
  status: fails_checks
  fails: [drilling-is-coarse]

- name: nothing given
  topic: route
  given: {}
  status: needs_input
  first_question: surface_count

- name: coarse surfaces get one pass, and a small hole of grade 10 two
  topic: route
  given:
    shape: disc
    surface1: {kind: face, size: 80, grade: 12, roughness: 12.5}
    surface2: {kind: hole, size: 50, grade: 12, roughness: 12.5}
    surface3: {kind: hole, size: 16, grade: 10, roughness: 3.2}
  expect: {surface1.passes: [rough_facing], surface2.passes: [rough_boring], surface3.passes: [drilling, core_drilling]}

- name: an exact face of a hardened part is ground
  topic: route
  given: {shape: disc, is_hardened: true, surface1: {kind: face, size: 80, grade: 9, roughness: 3.2}}
  expect:
    surface1.passes: [rough_facing, finish_facing, face_grinding]
    operations: [turning, hardening, grinding, inspection]
  rejected: {surface1.last_pass: [finish_facing]}
