title: Chain drive
description: Chooses the teeth, pitch, strands and links of a roller chain, checks it for wear and breaking, and sizes
  the sprockets.
methods: [lectures]
rules: [rules_duty.yaml, rules_sizing.yaml, rules_layout.yaml, rules_measures.yaml]
goal: [chain_type, pitch, links, actual_ratio, center_distance, hinge_pressure, shaft_load, sprocket_width]
summary:
  - title: Chain
    facts: [designation, pitch, strands, links, chain_length, lubrication, adjustment]
  - title: Layout
    facts: [driving_teeth, driven_teeth, actual_ratio, center_distance, mounting_distance, chain_speed]
  - title: Loads
    facts: [tangential_force, service_factor, hinge_pressure, allowable_pressure, breaking_safety, required_safety,
            shaft_load]
  - title: Sprockets
    facts: [driving_diameter, driving_tip_diameter, driving_root_diameter, driven_diameter, driven_tip_diameter,
            driven_root_diameter, tooth_width, sprocket_width]
