title: Worm gears
description: Sizes a closed worm pair, and checks its wheel for scuffing and bending, its worm for stiffness and its oil
  for heat.
methods: [guide, lectures]
rules: [rules_duty.yaml, rules_materials.yaml, rules_sizing.yaml, rules_friction.yaml, rules_checks.yaml,
        rules_geometry.yaml, rules_heat.yaml, rules_lectures.yaml, rules_measures.yaml]
goal: [center_distance, contact_stress, wheel_bending_stress, true_efficiency, self_locking, holds_at_rest, worm_length,
       face_width, wheel_outside_diameter, worm_tangential_force, wheel_tangential_force, radial_force, worm_deflection,
       oil_temperature, worm_position]
summary:
  - title: Materials
    facts: [worm_steel, worm_treatment, rim_group, rim_material]
  - title: Geometry
    facts: [center_distance, module, diameter_factor, starts, wheel_teeth, actual_ratio, lead_angle, worm_diameter,
            worm_length, wheel_diameter, wheel_outside_diameter, face_width, accuracy_grade]
  - title: Friction and heat
    facts: [sliding_speed, friction_angle, true_efficiency, drawn_power, self_locking, holds_at_rest, housing_surface,
            cooling, cooler_power, oil_temperature, worm_position]
  - title: Stresses and forces
    facts: [wheel_torque, contact_stress, allowable_contact_stress, contact_margin, wheel_bending_stress,
            wheel_allowable_bending_stress, worm_deflection, worm_tangential_force, wheel_tangential_force,
            radial_force]
shapes:
  - {step2.time_share: 0.5}
