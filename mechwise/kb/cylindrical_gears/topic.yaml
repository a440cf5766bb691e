title: Cylindrical gears
description: Sizes a spur or helical pair, closed or open, and checks its flanks for pitting and its roots for bending.
methods: [guide, gost21354, lectures]
rules: [rules_duty.yaml, rules_lectures_sizing.yaml, rules_sizing.yaml, rules_open.yaml, rules_geometry.yaml,
        rules_checks.yaml, rules_gost.yaml, rules_lectures_checks.yaml, rules_measures.yaml]
goal: [center_distance, contact_stress, pinion_bending_stress, wheel_bending_stress, tangential_force, radial_force]
summary:
  - title: Steels
    facts: [pinion_steel, pinion_treatment, pinion_hardness, wheel_steel, wheel_treatment, wheel_hardness]
  - title: Geometry
    facts: [enclosure, teeth, center_distance, module, pinion_teeth, wheel_teeth, actual_ratio, helix_angle,
            pinion_diameter, wheel_diameter, pinion_width, face_width, pitch_line_speed, accuracy_grade]
  - title: Stresses and forces
    facts: [contact_constant, contact_stress, allowable_contact_stress, contact_margin, pinion_bending_stress,
            pinion_allowable_bending_stress, wheel_bending_stress, wheel_allowable_bending_stress, weaker_gear,
            tangential_force, radial_force, axial_force]
