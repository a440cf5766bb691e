- name: the cylinder is the next larger one
  topic: fixture
  given: {rod_force: 3412 N, air_pressure: 0.4 MPa, cylinder_efficiency: 0.95}
  expect: {required_bore: 106.922 mm, bore: 125 mm, thrust: 4663}

- name: a part against turning in a V-block
  topic: fixture
  given: &v
    cutting_moment: 65 N*m
    clamped_diameter: 96
    clamp_arm: 145
    rod_arm: 120
    lever_efficiency: 1
    cylinder_efficiency: 0.95
  expect:
    safety_factor: 3.888
    friction_arm: 37.08
    clamp_force: 13630
    rod_force: 16470
    required_bore: 234.9
    bore: 250
  warns: [cylinder-fits-the-fixture]

- name: the project's cutting force would slide the part first
  topic: fixture
  given: {<<: *v, cutting_force: 1840}
  expect: {clamp_force: 18520}

- name: two clamps, the cylinder and the pin
  topic: fixture
  given: &two
    total_clamp_force: 11700
    clamps: 2
    clamp_arm: 35
    rod_arm: 60
    lever_efficiency: 1
    cylinder_efficiency: 0.95
  expect:
    rod_force: 3412.5
    bore: 125
    pivot_force: 9262.5
    required_pin_diameter: 21.75
    pin_diameter: 22
    pin_pressure: 17.43

- name: one cylinder for both clamps
  topic: fixture
  given: {<<: *two, levers: 2}
  expect: {rod_force: 6825, required_bore: 151.2, bore: 160, pivot_force: 9262.5}

- name: the project's cylinder
  topic: fixture
  given: {<<: *two, bore: 40}
  status: fails_checks
  fails: [cylinder-holds-the-part]
  expect: {thrust: 478}

- name: air on the rod side
  topic: fixture
  given: {<<: *two, working_side: rod_side, idle_diameter: 32}
  expect: {required_bore: 111.6}

- name: oil needs a small cylinder
  topic: fixture
  given: {<<: *two, drive: hydraulic_cylinder}
  expect: {required_bore: 26.94, bore: 32}

- name: no air cylinder is large enough
  topic: fixture
  given: {rod_force: 40 kN}
  status: infeasible
  error: [oil]

- name: a pin that is strong enough in shear crushes in a narrow lever
  topic: fixture
  given: {<<: *two, allowable_pin_stress: 80, shear_planes: 2, lever_width: 12}
  expect: {pin_diameter: 14}
  rejected: {pin_diameter: [10, 12]}

# 2.5 · (1000 + 0.16 · 500) / 0.32.
- name: a mild cut still gets a margin of 2.5, and lifting unloads the supports
  topic: fixture
  given: &flat
    datum: flat
    machining: drilling
    stage: finish
    cutting_force: 1000
    lifting_force: 500
    clamp_arm: 50
    rod_arm: 100
  expect: {factor_product: 1.725, safety_factor: 2.5, clamp_force: 8437.5}

- name: a lifting force alone must be held
  topic: fixture
  given: {<<: *flat, cutting_force: 0}
  expect: {clamp_force: 1250}

- name: single pieces are clamped by hand
  topic: fixture
  given: {<<: *flat, production_type: single_piece, circumstances: [awkward_handle, interrupted_cut, marking_out]}
  expect: {kind: universal, drive: hand, safety_factor: 3.229}
  absent: [bore]
  concludes: [fixture-cures-the-trouble, what-any-fixture-must-be]

- name: mass production repays a special fixture
  topic: fixture
  given: {<<: *two, production_type: mass}
  expect: {kind: special}
  concludes: [automate-for-mass-production]

- name: a changing product does not
  topic: fixture
  given: {<<: *two, production_type: mass, circumstances: [changing_product]}
  expect: {kind: adjustable}

- name: a tool holder is bought
  topic: fixture
  given: {purpose: holds_a_cutter}
  expect: {group: tool_holder, kind: standard}

- name: smooth jaws give no friction of 0.7
  topic: fixture
  given: {<<: *v, clamp_friction: 0.7}
  warns: [high-friction-needs-teeth]

- name: nothing given
  topic: fixture
  given: {}
  status: needs_input
  asks: [cutting_force, clamp_arm, rod_arm]

- name: a press jig is an assembly fixture
  topic: fixture
  given: {purpose: assembles}
  want: [group]
  expect: {group: assembly_fixture}

- name: a gauge stand is an inspection fixture
  topic: fixture
  given: {purpose: inspects}
  want: [group]
  expect: {group: inspection_fixture}

- name: a gripper is a handling fixture
  topic: fixture
  given: {purpose: moves_work}
  want: [group]
  expect: {group: handling_fixture}

# 1.2 · 3.888 and 1.2 · 13630
- name: a diaphragm needs a fifth more margin than a cylinder
  topic: fixture
  given: {<<: *v, drive: diaphragm}
  expect: {safety_factor: 4.666, clamp_force: 16356}
  absent: [bore]

- name: a cut with no force is refused
  topic: fixture
  given: {cutting_force: 0, clamp_arm: 50, rod_arm: 100}
  status: invalid
  error: [cutting_force]
