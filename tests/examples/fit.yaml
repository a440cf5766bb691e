- name: a spur pinion is pressed on with 1 to 42 µm
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear}
  expect: {fit: H7/p6, hole_upper_deviation: 25, hole_lower_deviation: 0, shaft_upper_deviation: 42,
           shaft_lower_deviation: 26, fit_kind: interference, least_interference: 1, greatest_interference: 42,
           basis: hole, fit_tolerance: 41, shaft_roughness: 0.8, hole_roughness: 1.25, shaft_cylindricity: 4.8,
           largest_shaft: 50.042, smallest_shaft: 50.026}
  within: {largest_shaft: 0.0001, smallest_shaft: 0.0001}
  absent: [greatest_clearance, least_clearance]

- name: a helical wheel is pressed on with 9 to 50 µm
  topic: fit
  given: {nominal_size: 50, purpose: helical_gear}
  expect: {fit: H7/r6, least_interference: 9, greatest_interference: 50}

- name: the bore of bearing 309 grips a k6 shaft
  topic: fit
  given: {nominal_size: 45, purpose: bearing_inner_ring}
  expect: {fit: L0/k6, hole_lower_deviation: -12, least_interference: 2, greatest_interference: 30, basis: hole,
           shaft_cylindricity: 4}
  absent: [hole_roughness, hole_cylindricity]

- name: the outside of bearing 309 slides in an H7 bore
  topic: fit
  given: {nominal_size: 100, purpose: bearing_outer_ring}
  expect: {fit: H7/l0, fit_kind: clearance, least_clearance: 0, greatest_clearance: 50, basis: shaft}

- name: a coupling at 19.5 MPa gets the tighter transition fit
  topic: fit
  given: {nominal_size: 40, purpose: coupling, torque: 250}
  expect: {torsional_stress: 19.53, fit: H7/n6, fit_kind: transition, greatest_clearance: 8, greatest_interference: 33}

- name: a key 14 mm wide sits in an N9 slot
  topic: fit
  given: {nominal_size: 14, purpose: key_in_shaft}
  expect: {fit: N9/h9, hole_upper_deviation: 0, hole_lower_deviation: -43, slot_depth_tolerance: 0.2, basis: shaft}
  absent: [hole_cylindricity, shaft_roughness]
  concludes: [other-sizes-of-a-key]

- name: the hub's slot is symmetric
  topic: fit
  given: {nominal_size: 14, purpose: key_in_hub}
  expect: {fit: JS9/h9, hole_upper_deviation: 21.5}

- name: a reversing key is tight
  topic: fit
  given: {nominal_size: 14, purpose: key_in_hub, reversing: true}
  expect: {fit: P9/h9, hole_upper_deviation: -18, hole_lower_deviation: -61}

- name: a hub slides on its guide key
  topic: fit
  given: {nominal_size: 14, purpose: key_in_hub, demands: [guiding_key]}
  expect: {fit: D10/h9, least_clearance: 50, greatest_clearance: 163}

- name: a sliding key is held in the hub
  topic: fit
  given: {nominal_size: 6, purpose: key_in_hub, demands: [sliding_key]}
  expect: {fit: N9/h9, slot_depth_tolerance: 0.1}

- name: a lightly loaded coupling goes on easily
  topic: fit
  given: {nominal_size: 40, purpose: coupling, torque: 150}
  expect: {fit: H7/k6}

- name: exactly 15 MPa takes the tighter fit
  topic: fit
  given: {nominal_size: 40, purpose: coupling, torque: 192}
  expect: {fit: H7/n6}

- name: a reversing coupling does not rock
  topic: fit
  given: {nominal_size: 40, purpose: coupling, torque: 150, reversing: true}
  expect: {fit: H7/n6}

- name: a coupling with no torque stated is on the safe side
  topic: fit
  given: {nominal_size: 40, purpose: coupling}
  expect: {fit: H7/n6}

- name: a small motor has a j6 shaft
  topic: fit
  given: {nominal_size: 28, purpose: motor_coupling}
  expect: {fit: H7/j6, shaft_upper_deviation: 9, shaft_lower_deviation: -4}

- name: a medium motor has a k6 shaft
  topic: fit
  given: {nominal_size: 38, purpose: motor_coupling}
  expect: {fit: H7/k6}

- name: a large motor has an m6 shaft
  topic: fit
  given: {nominal_size: 55, purpose: motor_coupling}
  expect: {fit: H7/m6}

- name: a pulley can be taken off
  topic: fit
  given: {nominal_size: 32, purpose: pulley}
  expect: {fit: H7/k6}

- name: a reversing spur gear is a step tighter
  topic: fit
  given: {nominal_size: 70, purpose: spur_gear, reversing: true}
  expect: {fit: H7/r6, shaft_lower_deviation: 43}

- name: a reversing worm wheel is a step tighter
  topic: fit
  given: {nominal_size: 70, purpose: worm_wheel, reversing: true}
  expect: {fit: H7/s6, shaft_upper_deviation: 78, shaft_lower_deviation: 59}

- name: heavy shock needs a heavy press fit
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, demands: [heavy_shock]}
  expect: {fit: H7/s6}

- name: a fast gear needs a heavy press fit
  topic: fit
  given: {nominal_size: 30, purpose: spur_gear, speed: 2900}
  expect: {fit: H7/s6}

- name: a gear fitted inside its housing needs axial fixing
  topic: fit
  given: {nominal_size: 50, purpose: bevel_gear, demands: [unsplit_housing]}
  expect: {fit: H7/k6}
  concludes: [axial-fixing]

- name: a reversing gear in an unsplit housing is tighter
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, reversing: true, demands: [unsplit_housing]}
  expect: {fit: H7/m6}

- name: a gear that is often removed needs no press
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, demands: [often_removed]}
  expect: {fit: H7/k6}

- name: a crusher's gear comes off with a puller
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, demands: [shock, seldom_removed]}
  expect: {fit: H7/m6}

- name: a change gear goes on by hand
  topic: fit
  given: {nominal_size: 25, purpose: change_gear}
  expect: {fit: H7/h6}

- name: a change gear of modest accuracy is coarser
  topic: fit
  given: {nominal_size: 25, purpose: change_gear, demands: [modest_coaxiality]}
  expect: {fit: H8/h9}

- name: an idler runs free
  topic: fit
  given: {nominal_size: 25, purpose: sliding_gear}
  expect: {fit: H7/f7, least_clearance: 20, greatest_clearance: 62}

- name: a fast idler runs freer
  topic: fit
  given: {nominal_size: 25, purpose: sliding_gear, demands: [high_speed]}
  expect: {fit: H8/e9}

- name: a spacer sleeve is centred
  topic: fit
  given: {nominal_size: 45, purpose: spacer_sleeve}
  expect: {fit: H7/h6}

- name: a spacer ring only slides on
  topic: fit
  given: {nominal_size: 45, purpose: spacer_ring}
  expect: {fit: H8/h8}

# Limits from the tables of ISO 286-2.
- name: a stated fit needs no purpose
  topic: fit
  given: {nominal_size: 25, fit: H7/g6}
  expect: {least_clearance: 7, greatest_clearance: 41}

- name: a fine hole is corrected by the step between grades
  topic: fit
  given: {nominal_size: 100, fit: K7/h6}
  expect: {hole_upper_deviation: 10, hole_lower_deviation: -25, basis: shaft}

- name: the standard's exception for M6 is kept
  topic: fit
  given: {nominal_size: 300, hole_field: M6}
  expect: {hole_upper_deviation: -9, hole_lower_deviation: -41, shaft_field: h6}

- name: a shaft's field may be given alone
  topic: fit
  given: {nominal_size: 150, shaft_field: f6}
  expect: {shaft_upper_deviation: -43, shaft_lower_deviation: -68, hole_field: H7}

- name: a size just over a border takes the next band
  topic: fit
  given: {nominal_size: 50.5, fit: F8/s6}
  expect: {hole_lower_deviation: 30, shaft_lower_deviation: 53, basis: mixed}

- name: the spelling Js is understood
  topic: fit
  given: {nominal_size: 8, fit: Js9/h9}
  expect: {hole_upper_deviation: 18}

- name: a fit with its fields swapped is refused
  topic: fit
  given: {nominal_size: 50, fit: p6/H7}
  status: invalid
  error: capitals

- name: a field alone is no fit
  topic: fit
  given: {nominal_size: 50, fit: H7}
  status: invalid
  error: stroke

- name: a field that contradicts the fit is refused
  topic: fit
  given: {nominal_size: 50, fit: H7/p6, shaft_field: k6}
  status: invalid

- name: the purpose is asked for first
  topic: fit
  given: {}
  status: needs_input
  first_question: purpose

- name: a joint of another kind asks for its fit
  topic: fit
  given: {nominal_size: 50, purpose: other}
  status: needs_input
  asks: [stated_fit]

- name: a loose gear fails
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, fit: H7/g6}
  status: fails_checks
  fails: [gear-is-centred]

- name: a transition fit under a reducer's gear is accepted with a warning
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, fit: H7/k6}
  warns: [gear-is-gripped]

- name: a spur gear's fit is too light for a helical one
  topic: fit
  given: {nominal_size: 50, purpose: helical_gear, fit: H7/p6}
  warns: [gear-with-axial-force-is-tighter]

- name: a one-way fit is too light for a reversing gear
  topic: fit
  given: {nominal_size: 50, purpose: helical_gear, reversing: true, fit: H7/r6}
  warns: [reversing-gear-is-tighter]

- name: a light fit under a hard-worked coupling is warned of
  topic: fit
  given: {nominal_size: 40, purpose: coupling, torque: 250, reversing: true, fit: H7/k6}
  warns: [hard-worked-coupling-does-not-rock, highly-stressed-coupling-does-not-rock]

- name: js6 under a turning ring is warned of
  topic: fit
  given: {nominal_size: 45, purpose: bearing_inner_ring, fit: L0/js6}
  warns: [turning-ring-is-gripped]

- name: a bearing's bore is not an H7 hole
  topic: fit
  given: {nominal_size: 45, purpose: bearing_inner_ring, fit: H7/k6}
  status: fails_checks
  fails: [ring-keeps-its-own-field]

- name: a pressed sleeve fails
  topic: fit
  given: {nominal_size: 45, purpose: spacer_sleeve, fit: H7/p6}
  status: fails_checks
  fails: [part-can-be-moved]

- name: a normal slot under a reversing key is warned of
  topic: fit
  given: {nominal_size: 14, purpose: key_in_shaft, reversing: true, fit: N9/h9}
  warns: [key-has-no-backlash]

- name: an audit finds a deviation from the wrong band, and what it spoils
  topic: fit
  given: {nominal_size: 50, fit: H7/r6}
  work: {hole_upper_deviation: 25, shaft_lower_deviation: 41, least_interference: 16}
  status: faulty
  first_error: shaft_lower_deviation
  verdicts: {hole_upper_deviation: ok, shaft_lower_deviation: slip, least_interference: carried}

# ISO 286 at 50 mm: H7 is 0 to 25, and f7 is −25 to −50.
- name: a joint of no listed purpose takes the fit that is stated
  topic: fit
  given: {nominal_size: 50, purpose: other, stated_fit: H7/f7}
  expect: {fit: H7/f7, least_clearance: 25, greatest_clearance: 75}

- name: roughness above a tenth of the tolerance gets a warning
  topic: fit
  given: {nominal_size: 50, fit: H7/p6, hole_roughness: 3.2, shaft_roughness: 2.5}
  warns: [hole-is-smooth-enough, shaft-is-smooth-enough]
- name: a stated field picks among the fits that suit the joint
  topic: fit
  given: {nominal_size: 50, purpose: spur_gear, demands: [often_removed], shaft_field: js6}
  expect: {fit: H7/js6}
  rejected: {fit: [H7/k6]}
