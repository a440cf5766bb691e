- name: the geometry needs only the pulleys, the speed and the length
  topic: v_belt
  given: {driving_diameter: 125 mm, driven_diameter: 355 mm, driving_speed: 1440 rpm, belt_length: 1800 mm}
  want: [center_distance, wrap_angle, belt_speed]
  expect: {center_distance: 510.044 mm, wrap_angle: 154.161 deg, belt_speed: 9.42478 m/s}

- name: the book's drive needs eight belts, which is too many
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, section: Б, driving_diameter: 125, driven_diameter: 375}
  status: fails_checks
  fails: [belts-are-few]
  expect: {iso_section: B, driving_torque: 74.0, trial_center_distance: 375, trial_length: 1577.06, belt_length: 1600,
           free_length: 814.6, center_distance: 387.12, mounting_distance: 389.4, belt_speed: 9.29,
           pass_frequency: 5.81, basic_power: 2.464, length_factor: 0.93, service_factor: 1.2, belt_power: 1.71,
           count_factor: 0.85, belt_count: 8}

- name: the book's drive on a pulley of 180 mm needs four belts
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, driving_diameter: 180, driven_diameter: 540}
  expect: {section: B, trial_length: 2271, belt_length: 2360, center_distance: 586.9, mounting_distance: 590.4,
           basic_power: 4.93, wrap_factor: 0.904, length_factor: 1.014, belt_power: 3.77, required_belts: 3.24,
           belt_count: 4, pretension: 207, shaft_load: 1579, pulley_width: 82, driving_outer_diameter: 188.4,
           groove_angle: 36, driven_groove_angle: 40, groove_width: 16.73, actual_ratio: 3.0303}
  concludes: [pulley-is-not-standard]

- name: left free, the pulley grows until six belts are enough
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, service_life: 11000}
  expect: {section: B, driving_diameter: 140, driven_diameter: 425, belt_count: 6, cord: fabric, belt_sets: 5}
  rejected: {driving_diameter: [125]}

- name: a close ratio has the large pulley turned to size
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, allowed_ratio_error: 1.5}
  expect: {driven_diameter: 415}
  rejected: {driven_diameter: [425]}

- name: Cyrillic В is Latin C
  topic: v_belt
  given: {power: 18, driving_speed: 950, driven_speed: 380, section: В}
  expect: {iso_section: C, belt_area: 230, least_diameter: 200, ratio: 2.5}

- name: Latin B is Cyrillic Б
  topic: v_belt
  given: {power: 7, driving_speed: 950, ratio: 2.5, section: B}
  expect: {gost_section: Б, belt_area: 138}

- name: the book's section 0 is Z
  topic: v_belt
  given: {power: 0.5, driving_speed: 1400, ratio: 2, section: 0}
  expect: {iso_section: Z}

- name: Cyrillic Е is not taken for Latin E
  topic: v_belt
  given: {power: 100, driving_speed: 300, ratio: 2, section: Е}
  status: invalid
  error: [EO]

- name: a section that is too heavy for the torque is warned of
  topic: v_belt
  given: {power: 1, driving_speed: 1400, ratio: 2, section: C}
  warns: [section-suits-the-torque]

- name: a pulley below the least for its section fails
  topic: v_belt
  given: {power: 5, driving_speed: 950, ratio: 2, section: B, driving_diameter: 100}
  status: fails_checks
  fails: [pulley-is-large-enough, rated-diameter-below]

- name: a diameter between two rated ones is interpolated
  topic: v_belt
  given: {section: B, driving_diameter: 212, driving_speed: 1450, ratio: 3}
  want: [basic_power]
  expect: {basic_power: 6.33}
  tolerance: 0.01

- name: the rating at a ratio of 1.5 is the cell that the book prints
  topic: v_belt
  given: {section: B, driving_diameter: 180, driving_speed: 1200, ratio: 1.5}
  want: [basic_power]
  expect: {basic_power: 4.25}

- name: a fast drive falls back on a lighter section and is mounted tighter
  topic: v_belt
  given: {power: 20, driving_speed: 2950, ratio: 2}
  expect: {section: A, driving_diameter: 160, belt_speed: 24.71, centrifugal_stress: 0.7635, pretension: 183.3}
  rejected: {section: [B, C]}

- name: a short fast belt is lengthened until it passes seldom enough
  topic: v_belt
  given: {power: 0.3, driving_speed: 2950, ratio: 2}
  expect: {section: Z, belt_length: 1000, belt_count: 1, count_factor: 1}
  rejected: {belt_length: [950]}

- name: a slow drive needs more belts for its grip than for its rating
  topic: v_belt
  given: {power: 6, driving_speed: 200, ratio: 3, section: C, driving_diameter: 450, duty: light}
  expect: {belt_count: 3}
  rejected: {belt_count: [2]}

- name: heavy duty takes cable cord
  topic: v_belt
  given: {driving_torque: 500, driving_speed: 700, ratio: 2, duty: heavy, shifts: 3}
  expect: {power: 36.65, section: D, cord: cable, mounting_stretch: 0.0025, service_factor: 1.8}

- name: the standard of 1996 has its own factors
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, driving_diameter: 180, driven_diameter: 540, edition: gost_1996}
  expect: {service_factor: 1.1, length_factor: 1.01, count_factor: 0.76, belt_count: 4}

- name: fixed shafts need a roller and no mounting stretch
  topic: v_belt
  given: {power: 3, driving_speed: 1420, ratio: 2, demands: [fixed_centers]}
  expect: {tensioning: roller}
  absent: [mounting_distance]
  concludes: [roller-goes-inside]

- name: a stated centre distance takes the nearest belt
  topic: v_belt
  given: {power: 3, driving_speed: 1420, driving_diameter: 125, driven_diameter: 355, center_distance: 510}
  expect: {belt_length: 1800}

- name: too little wrap fails
  topic: v_belt
  given: {power: 1, driving_speed: 950, section: A, driving_diameter: 90, driven_diameter: 560, belt_length: 2000}
  status: fails_checks
  fails: [wrap-is-enough]

- name: a small wrap may be accepted as an exception
  topic: v_belt
  given: {power: 1, driving_speed: 950, section: A, driving_diameter: 90, driven_diameter: 560, belt_length: 2000,
          demands: [small_wrap]}
  expect: {wrap_angle: 116.2}

- name: a ratio above 7 is too much for one belt
  topic: v_belt
  given: {power: 1, driving_speed: 1420, ratio: 8}
  status: fails_checks
  fails: [ratio-suits-a-v-belt]

- name: with nothing given, the duty is asked for
  topic: v_belt
  status: needs_input
  asks: [power, driving_speed, ratio]

- name: the audit finds the book's rating from the wrong cell
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, duty: medium, shifts: 1, cord: fabric}
  work: {section: Б, driving_diameter: 125, driven_diameter: 375, trial_center_distance: 375, trial_length: 1576.67,
         belt_length: 1600, center_distance: 387.33, wrap_angle: 141, wrap_factor: 0.89, length_factor: 0.94,
         service_factor: 1.2, basic_power: 4.25, belt_power: 2.96, count_factor: 0.9, required_belts: 4.13,
         belt_count: 5}
  status: faulty
  first_error: basic_power
  verdicts: {section: ok, center_distance: ok, wrap_angle: ok, wrap_factor: ok, length_factor: ok, basic_power: slip,
             belt_power: carried, required_belts: carried}
  fails: [belts-are-enough]

- name: the audit knows the book's slack mounting distance
  topic: v_belt
  given: {power: 7, driving_speed: 1420, ratio: 3, cord: fabric}
  work: {section: Б, driving_diameter: 125, driven_diameter: 375, belt_length: 1600, center_distance: 387.33,
         mounting_distance: 385}
  status: faulty
  first_error: mounting_distance
  causes: {mounting_distance: misprint}

- name: the audit passes the repaired drive
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3}
  work: {section: Б, driving_diameter: 180, driven_diameter: 540, belt_length: 2360, center_distance: 586.9,
         mounting_distance: 590.4, wrap_angle: 143.2, basic_power: 4.93, wrap_factor: 0.90, length_factor: 1.014,
         belt_power: 3.75, required_belts: 3.26, belt_count: 4}
  status: sound

- name: a small Cyrillic в is Latin C too
  topic: v_belt
  given: {section: в}
  want: [iso_section]
  expect: {iso_section: C}

# 9549 · 22 / 970 = 217 N·m, which only section C takes.
- name: a large torque takes section C
  topic: v_belt
  given: {power: 22, driving_speed: 970, ratio: 2.5}
  expect: {driving_torque: 216.6, iso_section: C}

- name: a given large pulley fixes the small one
  topic: v_belt
  given: {power: 11, driving_speed: 1420, ratio: 3, driven_diameter: 540}
  expect: {driving_diameter: 180, belt_length: 2360, center_distance: 586.9, belt_count: 4}
