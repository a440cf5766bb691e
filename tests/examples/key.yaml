# Mashina detallari, chapter 12. Other values are worked by hand from its formulas.
- name: the book's example needs 80 mm with round ends
  topic: key
  given: &book {method: lectures, torque: 500 N*m, shaft_diameter: 30 mm, allowable_crushing_stress: 140 MPa}
  expect: {key_width: 8, key_height: 7, required_working_length: 68.03, key_length: 80, crushing_stress: 132.3,
           shear_stress: 57.9, shaft_shear_stress: 92.6, prestressed: false}
  warns: [shaft-suits-the-torque]
  concludes: [gap-above-the-key, key-steel]

- name: with flat ends the book's 70 mm is right
  topic: key
  given: {<<: *book, ends: flat}
  expect: {key_length: 70, crushing_stress: 136.1}

- name: the stricter bearing height needs a longer key
  topic: key
  given: {<<: *book, method: guide}
  expect: {bearing_height: 3, required_working_length: 79.4, key_length: 90}

- name: an audit finds that the book's 70 mm key crushes
  topic: key
  given: {<<: *book, ends: round}
  work: {key_width: 8, key_height: 7, required_working_length: 68.03, key_length: 70}
  status: faulty
  verdicts: {key_width: ok, required_working_length: ok}
  fails: [key-does-not-crush]

- name: an audit knows the 4T of the printed shear formula
  topic: key
  given: *book
  work: {ends: round, key_length: 80, crushing_stress: 132.3, shear_stress: 115.7}
  status: faulty
  verdicts: {crushing_stress: ok, shear_stress: slip}
  causes: {shear_stress: misprint}

- name: the key fills its hub
  topic: key
  given: &wheel {torque: 400, shaft_diameter: 50, hub_length: 70}
  expect: {key_type: parallel, key_width: 14, hub_depth: 3.8, key_length: 63, crushing_stress: 93.29}
  ranges: {allowable_crushing_stress: [100, 120]}

- name: an iron hub of that length crushes, by either method
  topic: key
  given: {<<: *wheel, hub_material: cast_iron, method: lectures}
  status: infeasible
  fails: [key-does-not-crush]
  ranges: {allowable_crushing_stress: [50, 60]}

- name: a small torque still takes the shortest key of the section
  topic: key
  given: {torque: 10, shaft_diameter: 100}
  expect: {key_length: 80}

- name: a long hub takes no key beyond the section's lengths
  topic: key
  given: {torque: 50, shaft_diameter: 25, hub_length: 200}
  expect: {key_length: 90}

- name: unless the torque needs it
  topic: key
  given: {torque: 400, shaft_diameter: 25, hub_length: 200}
  expect: {key_length: 110}
  warns: [length-suits-the-section]

- name: a sliding hub gets a long fastened key
  topic: key
  given: {torque: 100, shaft_diameter: 40, demands: [sliding_hub]}
  expect: {required_working_length: 66.67, key_length: 80}
  rejected: {key_type: [woodruff, round, taper]}
  concludes: [fasten-a-guide-key]

- name: a light torque takes a Woodruff key
  topic: key
  given: {torque: 30, shaft_diameter: 25, demands: [light_torque]}
  expect:
    key_type: woodruff
    key_width: 6
    key_height: 9
    bearing_height: 2.5
    key_length: 21.63
    crushing_stress: 44.38

- name: a Woodruff key that crushes gives way to a parallel one
  topic: key
  given: {torque: 90, shaft_diameter: 25, demands: [light_torque]}
  expect: {key_type: parallel, key_length: 32}
  rejected: {key_type: [woodruff]}

- name: the thinnest shafts have only Woodruff keys
  topic: key
  given: {torque: 0.3, shaft_diameter: 6}
  expect: {key_type: woodruff, key_width: 2}

- name: round keys are added until they carry the torque
  topic: key
  given: {torque: 250, shaft_diameter: 40, demands: [permanent_shaft_end]}
  expect: {key_type: round, pin_diameter: 6, key_count: 2, key_length: 20, crushing_stress: 104.2, prestressed: true}
  concludes: [two-round-keys]

- name: a heavy torque takes three round keys
  topic: key
  given: {torque: 400, shaft_diameter: 40, demands: [permanent_shaft_end, heavy_torque]}
  expect: {key_count: 3, key_length: 22, crushing_stress: 101.0}
  concludes: [three-round-keys]

- name: a taper key drives by friction
  topic: key
  given: {torque: 1000, shaft_diameter: 60, demands: [slow_heavy_shaft_end]}
  expect: {key_type: taper, key_width: 18, hub_depth: 3.4, required_working_length: 84.18, key_length: 90,
           crushing_stress: 102.9}
  absent: [shear_stress]
  concludes: [slope-of-the-wedge]

- name: a wedge is barred from accurate running
  topic: key
  given: {<<: *wheel, key_type: taper, demands: [accurate_running]}
  status: fails_checks
  fails: [wedge-throws-the-hub-off-centre]

- name: mass production and dynamic load bar the wedge and point to splines
  topic: key
  given: {<<: *wheel, demands: [slow_heavy_shaft_end, mass_production, fast_dynamic_load]}
  expect: {key_type: parallel}
  warns: [splines-would-serve-better]

- name: a narrow key is sized by shear
  topic: key
  given: {torque: 150, shaft_diameter: 30, key_width: 3, ends: flat}
  expect: {key_length: 45, shear_stress: 74.07}

- name: a second parallel key is not counted
  topic: key
  given: {<<: *wheel, key_count: 2}
  expect: {crushing_stress: 93.29}
  warns: [only-round-keys-are-doubled]

- name: a key needs a torque and a shaft
  topic: key
  status: needs_input
  asks: [torque, shaft_diameter]

- name: a key longer than its hub fails
  topic: key
  given: {torque: 400, shaft_diameter: 50, hub_length: 70, key_length: 80}
  status: fails_checks
  fails: [key-fits-the-hub]

# The segment for a shaft of 25 mm is over 20 mm long.
- name: a Woodruff key longer than its hub fails
  topic: key
  given: {torque: 20, shaft_diameter: 25, hub_length: 15, key_type: woodruff}
  status: fails_checks
  fails: [small-key-fits-the-hub]
