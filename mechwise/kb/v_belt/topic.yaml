title: V-belt drive
description: Chooses the section, pulleys, length and number of classical V-belts, and finds their tension and the shaft
  load.
methods: [lectures]
rules: [rules_layout.yaml, rules_rating.yaml, rules_measures.yaml]
goal: [section, belt_count, actual_ratio, center_distance, shaft_load, pulley_width, tensioning]
summary:
  - title: Belts
    facts: [iso_section, gost_section, belt_length, belt_count, cord, belt_sets]
  - title: Layout
    facts: [driving_diameter, driven_diameter, actual_ratio, center_distance, mounting_distance, wrap_angle, belt_speed,
            tensioning]
  - title: Rating
    facts: [basic_power, wrap_factor, length_factor, service_factor, belt_power, count_factor, required_belts]
  - title: Forces
    facts: [tangential_force, pretension, shaft_load]
  - title: Pulleys
    facts: [pulley_width, driving_outer_diameter, driven_outer_diameter, groove_angle, driven_groove_angle,
            groove_pitch, groove_depth, rim_thickness]
