title: Riveted joint
description: Chooses the rivets and the seam, finds how many are needed, and checks shear, crushing and the plate.
methods: [lectures]
rules: [rules_choice.yaml, rules_seam.yaml, rules_strength.yaml]
goal: [rivet_load, rivet_kind, head, closing, seam_class, shear_stress, crushing_stress, net_stress, efficiency]
summary:
  - title: Rivets
    facts: [rivet_kind, head, rivet_material, rivet_diameter, closing, rivet_count]
  - title: Seam
    facts: [seam_class, joint, cover_thickness, rows, pitch, edge_distance, seam_length, efficiency]
  - title: Strength
    facts: [rivet_load, shear_stress, crushing_stress, net_stress]
