- name: the book's chain, with its service factor stated
  topic: chain
  given: {power: 7.5 kW, driving_speed: 460 rpm, driven_speed: 200 rpm, service_factor: 1.875,
          center_distance_pitches: 40}
  want: [driving_teeth, driven_teeth, pitch, links, chain_speed, hinge_pressure, center_distance]
  expect: {driving_teeth: 25, driven_teeth: 57, pitch: 25.4 mm, links: 122, chain_speed: 4.86833 m/s,
           hinge_pressure: 15.9903 MPa, center_distance: 1020.5 mm}

- name: the book's chain, from its conditions to its sprockets
  topic: chain
  given: &book {power: 7.5, driving_speed: 460, driven_speed: 200, adjustment: fixed_centers, lubrication: occasional}
  expect: {driving_torque: 155.69, service_factor: 1.875, actual_ratio: 2.28, designation: "ПР-25,4-60",
           tangential_force: 1540.6, allowable_pressure: 25.25, trial_links: 121.65, mounting_distance: 1015.4,
           chain_length: 3098.8, driving_diameter: 202.66, driving_tip_diameter: 213.92, driving_root_diameter: 186.60,
           driven_diameter: 461.08, driven_tip_diameter: 473.24, shaft_load: 1771.7, sag_force: 156.2,
           centrifugal_force: 61.62, breaking_safety: 34.12, required_safety: 9.94, sprocket_width: 14.62}
  tolerance: 0.001
  warns: [slack-is-taken-up]

- name: the next finer pitch wears out on one strand
  topic: chain
  given: {<<: *book, pitch: 19.05, strands: 1}
  status: fails_checks
  expect: {hinge_pressure: 37.9}
  fails: [hinges-do-not-wear]

- name: a limit on the pitch calls for two strands
  topic: chain
  given: {<<: *book, coarsest_pitch: 20}
  expect: {pitch: 19.05, strands: 2, hinge_pressure: 22.3, sprocket_width: 34.06}
  rejected: {strands: [1]}

- name: a designation fixes the pitch and the strands
  topic: chain
  given: {<<: *book, designation: "2ПР-19,05-64"}
  expect: {pitch: 19.05, strands: 2, breaking_load: 64 kN}

- name: a slow heavy chain needs three strands of the coarsest pitch
  topic: chain
  given: {power: 14, driving_speed: 18, ratio: 2}
  expect: {pitch: 50.8, strands: 3, allowable_pressure: 35, hinge_pressure: 30.51}

- name: better oiling is the last resort
  topic: chain
  given: {power: 15, driving_speed: 15, ratio: 6, service_life: 10000}
  expect: {strands: 4, lubrication: drip, driving_teeth: 17}
  absent: [designation]
  warns: [ratio-is-usual]
  concludes: [chain-is-a-wearing-part]

- name: a coarse pitch has no rating at speed
  topic: chain
  given: {power: 90, driving_speed: 1400, ratio: 2, lubrication: bath}
  expect: {pitch: 25.4, strands: 2}
  warns: [speed-is-usual, speed-suits-the-pitch]

- name: every hard condition raises the service factor
  topic: chain
  given: {power: 2, driving_speed: 100, ratio: 3, load: varying, adjustment: pressure_sprocket, slope: 75,
          lubrication: bath, shifts: 2}
  expect: {service_factor: 1.7875, shaft_load_factor: 1.05}

- name: a slope of exactly 60 degrees costs nothing
  topic: chain
  given: {slope: 60}
  want: [slope_factor]
  expect: {slope_factor: 1}

- name: a close ratio takes an even number of teeth
  topic: chain
  given: {power: 2, driving_speed: 100, ratio: 2, allowed_ratio_error: 1.5}
  expect: {driving_teeth: 25, driven_teeth: 50}
  rejected: {driven_teeth: [51]}

- name: the finest chain has its own hinge area
  topic: chain
  given: {power: 0.2, driving_speed: 500, ratio: 2}
  expect: {pitch: 8, hinge_area: 11}

- name: too many teeth let a worn chain jump off
  topic: chain
  given: {power: 2, driving_speed: 100, driving_teeth: 26, driven_teeth: 130, links: 171}
  status: fails_checks
  fails: [worn-chain-stays-on]
  warns: [driving-teeth-are-odd, driven-teeth-are-odd, links-are-even]

- name: a stated centre distance sets the links
  topic: chain
  given: {<<: *book, center_distance: 1020}
  expect: {links: 122}

- name: long life takes the longest centres
  topic: chain
  given: {<<: *book, demands: [long_life, long_center_distance]}
  expect: {center_distance_pitches: 50, links: 142}
  concludes: [chain-suits]

- name: quiet running points to a toothed chain, which is not sized here
  topic: chain
  given: {<<: *book, demands: [quiet_running]}
  expect: {chain_type: toothed}
  warns: [noise-is-acceptable, sizes-are-for-this-type]

- name: least cost points to a bush chain
  topic: chain
  given: {demands: [least_cost]}
  want: [chain_type]
  expect: {chain_type: bush}

- name: above 20 m/s only a toothed chain will do
  topic: chain
  given: {chain_speed: 25}
  want: [chain_type]
  expect: {chain_type: toothed}
  rejected: {chain_type: [roller]}

- name: with nothing given, the duty is asked for
  topic: chain
  status: needs_input
  asks: [power, driving_speed, ratio]

- name: the audit finds the book's rounded sine and its root diameter
  topic: chain
  given: *book
  work: {driving_teeth: 25, driven_teeth: 57, driving_torque: 155.77, service_factor: 1.875, trial_pressure: 24,
         pitch: 25.4, trial_links: 121.65, links: 122, center_distance: 1020.51, mounting_distance: 1015,
         driving_diameter: 203.2, driving_root_diameter: 189.82}
  status: faulty
  first_error: driving_diameter
  verdicts: {pitch: ok, links: ok, center_distance: ok, mounting_distance: ok, driving_diameter: slip}
  causes: {driving_root_diameter: misprint}

- name: the book's chain from its torque and its larger sprocket
  topic: chain
  given: {driving_torque: 155.69, driving_speed: 460, ratio: 2.3, driven_teeth: 57, service_factor: 1.875}
  expect: {power: 7.5, driving_teeth: 25, pitch: 25.4}
