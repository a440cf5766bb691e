title: Fit
description: Chooses the fit of a joint by its purpose, and gives its limits, its clearances, and the finish of both
  parts.
methods: [guide]
rules: [rules_choice.yaml, rules_limits.yaml, rules_joint.yaml]
goal: [hole_field, shaft_field, fit_kind]
summary:
  - title: Fit
    facts: [nominal_size, fit, fit_kind, basis, least_clearance, greatest_clearance, least_interference,
            greatest_interference, slot_depth_tolerance]
  - title: Hole
    facts: [hole_field, hole_upper_deviation, hole_lower_deviation, hole_tolerance, hole_roughness, hole_cylindricity]
  - title: Shaft
    facts: [shaft_field, shaft_upper_deviation, shaft_lower_deviation, shaft_tolerance, shaft_roughness,
            shaft_cylindricity]
