title: Welded joint
description: Chooses the seam, the process and the edge preparation, and sizes or checks the weld under a static load.
methods: [lectures]
rules: [rules_parts.yaml, rules_choice.yaml, rules_load.yaml, rules_butt.yaml, rules_fillet.yaml]
goal: [force, seam, process, edge_preparation, normal_stress, shear_stress]
summary:
  - title: Weld
    facts: [joint, seam, process, edge_preparation, thickness, width, leg, end_length, side_length, heel_length,
            toe_length, total_length]
  - title: Strength
    facts: [required_width, required_length, normal_stress, allowable_stress, shear_stress, allowable_shear_stress]
