# Worked by hand from Mashina detallari, chapter 16, which has no example of its own.
- name: a single row in a lap passes at 130 MPa
  topic: rivets
  given: &row
    joint: lap
    rows: 1
    thickness: 6
    rivet_diameter: 12
    pitch: 36
    rivet_load: 12000
    allowable_shear_stress: 130
  expect:
    shear_stress: 106.1
    crushing_stress: 166.7
    gross_stress: 55.56
    net_stress: 83.33
    efficiency: 0.667
    closing: hot

- name: and fails at 100 MPa
  topic: rivets
  given: {<<: *row, allowable_shear_stress: 100}
  status: fails_checks
  fails: [rivets-do-not-shear]

- name: the rivets are counted
  topic: rivets
  given: &splice {force: 120 kN, thickness: 6}
  expect: {joint: lap, rows: 1, rivet_diameter: 12, pitch: 36, required_count: 9.226, rivet_count: 10, seam_length: 360,
           rivet_kind: solid, head: round, seam_class: strong}

- name: a narrow plate takes a second row
  topic: rivets
  given: {<<: *splice, width: 250}
  expect: {joint: lap, rows: 2, pitch: 48, rivet_count: 10, net_stress: 111.1, efficiency: 0.75}

- name: a narrower one takes two covers
  topic: rivets
  given: {force: 95 kN, thickness: 6, width: 185}
  expect: {joint: two_covers, rows: 2, rivet_diameter: 10, rivet_count: 6, seam_length: 180, closing: cold}

- name: a plate too narrow for the force has no seam
  topic: rivets
  given: {<<: *splice, width: 100}
  status: infeasible

- name: thin covers crush before the plate
  topic: rivets
  given: {<<: *splice, demands: [high_efficiency], cover_thickness: 2}
  expect: {joint: two_covers, rows: 2, bearing_thickness: 4, rivet_count: 12, crushing_stress: 250, efficiency: 0.833}

- name: a vessel is riveted along its whole seam
  topic: rivets
  given: {<<: *splice, service: pressure_vessel, width: 1000}
  expect: {seam_class: strong_and_tight, rivet_count: 27}
  concludes: [clamped-zones-overlap, caulk-the-edge]

- name: a wing skin takes blind countersunk rivets
  topic: rivets
  given: {force: 5000, thickness: 2, material: aluminium, service: tank, demands: [one_side_access, flush_surface],
          allowable_shear_stress: 70, allowable_crushing_stress: 150, allowable_plate_stress: 90}
  expect:
    rivet_kind: blind
    head: countersunk
    joint: one_cover
    rivet_material: aluminium
    closing: cold
    rivet_count: 6
    seam_class: tight
  warns: [formulas-suit-the-rivet]

- name: the stresses of other metals are asked for
  topic: rivets
  given: {<<: *splice, material: copper}
  status: needs_input
  asks: [allowable_shear_stress, allowable_crushing_stress, allowable_plate_stress]

- name: plastic takes tubular rivets
  topic: rivets
  given: {force: 500, thickness: 1, demands: [plastic_part]}
  expect: {rivet_kind: tubular}

- name: soft material takes eyelets
  topic: rivets
  given: {force: 50, thickness: 1, demands: [soft_material]}
  expect: {rivet_kind: eyelet, rivet_count: 2}

- name: unlike metals are barred
  topic: rivets
  given: {<<: *row, rivet_material: copper, allowable_crushing_stress: 200}
  status: fails_checks
  fails: [no-galvanic-pair]

- name: an audit finds the hole left out of the plate's section
  topic: rivets
  given: *row
  work: {shear_stress: 106, crushing_stress: 167, net_stress: 55.6}
  status: faulty
  verdicts: {shear_stress: ok, crushing_stress: ok, net_stress: slip}

- name: the load on one rivet and their number give the force
  topic: rivets
  given: {<<: *row, rivet_count: 5}
  expect: {force: 60000, seam_length: 180}
