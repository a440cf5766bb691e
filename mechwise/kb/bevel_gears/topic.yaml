title: Bevel gears
description: Sizes a straight bevel pair with shafts at 90°, closed or open, and checks its flanks for pitting and its
  roots for bending.
methods: [guide, lectures]
rules: [rules_duty.yaml, rules_sizing.yaml, rules_geometry.yaml, rules_checks.yaml, rules_lectures.yaml,
        rules_measures.yaml]
goal: [cone_distance, contact_stress, pinion_bending_stress, wheel_bending_stress, pinion_tip_diameter,
       wheel_tip_diameter, tangential_force, pinion_radial_force, pinion_axial_force, wheel_radial_force,
       wheel_axial_force]
summary:
  - title: Steels
    facts: [pinion_steel, pinion_treatment, pinion_hardness, wheel_steel, wheel_treatment, wheel_hardness]
  - title: Geometry
    facts: [enclosure, cone_distance, outer_module, mean_module, pinion_teeth, wheel_teeth, actual_ratio,
            pinion_cone_angle, wheel_cone_angle, pinion_outer_diameter, wheel_outer_diameter, pinion_mean_diameter,
            wheel_mean_diameter, face_width, pitch_line_speed, accuracy_grade, mounting]
  - title: Stresses and forces
    facts: [contact_stress, allowable_contact_stress, contact_margin, pinion_bending_stress,
            pinion_allowable_bending_stress, wheel_bending_stress, wheel_allowable_bending_stress, weaker_gear,
            tangential_force, pinion_radial_force, pinion_axial_force, wheel_radial_force, wheel_axial_force]
