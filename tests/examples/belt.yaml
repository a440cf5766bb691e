- name: a flat belt grips, and bending is its largest stress
  topic: belt
  given: &flat {belt_type: flat, power: 4, driving_speed: 960, driving_diameter: 200, driven_diameter: 500,
                center_distance: 1500, belt_width: 63, belt_thickness: 4.5}
  expect: {belt_length: 4114.6, wrap_angle: 168.54, tangential_force: 397.9, useful_stress: 1.4035, slip_stress: 1.4928,
           centrifugal_stress: 0.1263, bending_stress: 2.25, slack_stress: 1.2246, peak_stress: 4.878,
           shaft_load: 1015.5, driven_power: 3.88, actual_ratio: 2.5253}

- name: a narrow flat belt slips
  topic: belt
  given: {<<: *flat, belt_width: 40}
  status: fails_checks
  fails: [belt-grips]

- name: a very narrow one would lose its slack strand too
  topic: belt
  given: {<<: *flat, belt_width: 20}
  status: fails_checks
  fails: [belt-grips, slack-strand-stays-taut]

- name: a thick flat belt is bent too sharply
  topic: belt
  given: {<<: *flat, belt_thickness: 9}
  status: fails_checks
  fails: [flat-belt-is-thin-enough]

- name: a flat belt on short centres passes too often and wraps too little
  topic: belt
  given: {<<: *flat, center_distance: 550, belt_width: 80}
  warns: [passes-are-few, wrap-suits-a-flat-belt]

- name: above the knee of the slip curve the belt partly slides
  topic: belt
  given: {<<: *flat, critical_stress: 1.2}
  warns: [slip-is-only-elastic]

- name: a belt cannot keep an exact ratio
  topic: belt
  given: {<<: *flat, demands: [exact_ratio]}
  status: fails_checks
  fails: [ratio-need-not-be-exact]

- name: merits and drawbacks are named
  topic: belt
  given:
    <<: *flat
    demands: [quiet_running, overload_protection, low_vibration, low_cost, little_room, low_shaft_loads, no_replacement,
              with_gears, often_lightly_loaded, self_tensioning]
  expect: {tensioning: automatic}
  concludes: [merit-quiet_running, merit-overload_protection, merit-low_vibration, merit-low_cost, belt-comes-first,
              light-load-wastes-power]
  warns: [drawback-little_room, drawback-low_shaft_loads, drawback-no_replacement]

- name: an instrument takes a round belt
  topic: belt
  given: {demands: [instrument], power: 0.02, driving_speed: 1400, driving_diameter: 40, driven_diameter: 120,
          center_distance: 400, belt_thickness: 4}
  expect: {belt_type: round, belt_area: 12.566, useful_stress: 0.5428}

- name: the wedge about triples the friction, and a V-belt must not be overtightened
  topic: belt
  given: {power: 2, driving_speed: 1440, driving_diameter: 125, driven_diameter: 355, belt_length: 1800, belt_area: 138,
          belt_thickness: 11, initial_stress: 2}
  status: fails_checks
  expect: {belt_type: v, effective_friction: 0.8771}
  fails: [v-belt-is-not-overtightened]

- name: the audit knows the book's formula for the ratio
  topic: belt
  given: {<<: *flat, slip: 0.02}
  work: {actual_ratio: 2.45}
  status: faulty
  causes: {actual_ratio: misprint}
