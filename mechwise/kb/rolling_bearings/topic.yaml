title: Rolling bearings
description: Chooses the type, size and arrangement of a shaft's two bearings, and checks their life.
methods: [guide, lectures]
rules: [rules_choice.yaml, rules_loads.yaml, rules_life.yaml, rules_mounting.yaml, rules_measures.yaml]
goal: [bearing_type, designation, adjusted_life]
parts:
  support: {label: support, count: 2}
summary:
  - title: Bearing
    facts: [designation, bearing_type, series, bore, outer_diameter, width, dynamic_rating, static_rating, arrangement,
            shoulder_diameter, greatest_fillet_radius]
  - title: Loads
    for: support
    facts: [support.radial_load, support.induced_force, support.axial_load, support.radial_factor,
            support.axial_factor, support.equivalent_load]
  - title: Life
    facts: [equivalent_load, mean_load, basic_life, adjusted_life, required_life, reliability, required_rating]
shapes:
  - {step2.time_share: 0.5}
