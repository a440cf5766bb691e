# Worked by hand from Mashina detallari, sections 12.3 and 12.4, with the sizes of GOST 1139-80.
- name: a given spline is checked
  topic: spline
  given: &check {torque: 500 N*m, size: 8x32x36, spline_length: 40, allowable_crushing_stress: 110}
  expect: {series: light, mean_diameter: 34, bearing_height: 1.2, crushing_stress: 102.1, allowable_torque: 538.6}

- name: it may be given by its diameters and count
  topic: spline
  given: {torque: 200, minor_diameter: 26, major_diameter: 32, spline_count: 10, spline_length: 40}
  expect: {series: heavy, size: 10x26x32, crushing_stress: 20.90}

- name: or by its two diameters
  topic: spline
  given: {torque: 200, minor_diameter: 26, major_diameter: 32, spline_length: 40}
  expect: {series: medium, spline_count: 6}

- name: or by its major diameter alone
  topic: spline
  given: {torque: 100, major_diameter: 38}
  expect: {size: 8x32x38, spline_length: 19}

- name: the light series serves an ordinary hub
  topic: spline
  given: &seat {torque: 600, shaft_diameter: 50, hub_length: 60}
  expect: {size: 8x46x50, centring: major_diameter, crushing_stress: 57.87}
  ranges: {allowable_crushing_stress: [50, 150], load_sharing_factor: [0.7, 0.8]}

- name: a greater torque moves to a heavier series
  topic: spline
  given: {<<: *seat, torque: 1500}
  expect: {size: 8x42x48, crushing_stress: 84.18}
  rejected: {series: [light]}

- name: no series carries a torque too great for the hub
  topic: spline
  given: {<<: *seat, torque: 5000}
  status: infeasible

- name: a series that would waste the seat is passed over
  topic: spline
  given: {torque: 100, shaft_diameter: 45, hub_length: 50}
  expect: {size: 8x36x42}

- name: the smallest seats have no light series
  topic: spline
  given: {torque: 30, shaft_diameter: 20, hub_length: 30}
  expect: {size: 6x16x20}

- name: with no hub given a heavier series keeps it short
  topic: spline
  given: {torque: 1500, shaft_diameter: 50}
  expect: {size: 8x42x48, required_length: 50.51, spline_length: 53}

- name: a hard hub is centred on its bore
  topic: spline
  given: {<<: *seat, hub_hardness: 450}
  expect: {centring: minor_diameter, allowable_crushing_stress: 130}

- name: a hub of just 350 HB can be broached
  topic: spline
  given: {<<: *seat, hub_hardness: 350}
  expect: {centring: major_diameter}

- name: shocks call for the flanks and a low stress
  topic: spline
  given: {<<: *seat, demands: [shock_load]}
  expect: {centring: flanks, allowable_crushing_stress: 65}

- name: accuracy comes before backlash
  topic: spline
  given: {<<: *seat, demands: [reversing_load, accurate_running]}
  expect: {centring: major_diameter}
  rejected: {centring: [flanks]}
  concludes: [accuracy-against-backlash]

- name: a sliding hub takes a low stress
  topic: spline
  given: {<<: *seat, torque: 250, demands: [sliding_hub]}
  expect: {series: medium, crushing_stress: 14.03}
  ranges: {allowable_crushing_stress: [10, 20]}

- name: aircraft take involute splines
  topic: spline
  given: {<<: *seat, demands: [aircraft], module: 2, spline_count: 24}
  expect: {profile: involute, centring: flanks, mean_diameter: 48, crushing_stress: 11.57}

- name: a shaft beyond the straight sizes takes involute splines
  topic: spline
  given: {torque: 20000, shaft_diameter: 160, hub_length: 160, demands: [accurate_running]}
  expect: {profile: involute, module: 8, spline_count: 18, centring: major_diameter, crushing_stress: 16.08}
  concludes: [confirm-the-tooth-count]

- name: an audit finds the forgotten chamfers
  topic: spline
  given: *check
  work: {load_sharing_factor: 0.75, mean_diameter: 34, bearing_height: 2, crushing_stress: 61.3}
  status: faulty
  verdicts: {mean_diameter: ok, bearing_height: slip, crushing_stress: carried}

# The smallest straight-sided spline of GOST 1139-80 is 14 mm across.
- name: a seat of 12 mm takes involute splines of its own diameter
  topic: spline
  given: {torque: 10, shaft_diameter: 12, hub_length: 20}
  expect: {profile: involute, major_diameter: 12}
  rejected: {profile: [straight]}

- name: a hard hub cannot be centred on its major diameter
  topic: spline
  given: &hard_hub {torque: 600, shaft_diameter: 50, hub_length: 60, hub_hardness: 450, centring: major_diameter}
  status: fails_checks
  fails: [hard-hub-cannot-be-broached]

- name: splines longer than their hub fail
  topic: spline
  given: {<<: *hard_hub, hub_hardness: 250, spline_length: 70}
  status: fails_checks
  fails: [splines-lie-in-the-hub]
