title: Coupling or clutch
description: Chooses the kind of coupling, safety device, clutch or freewheel, sizes it and checks its working parts.
methods: [lectures]
rules: [rules_kind.yaml, rules_catalogue.yaml, rules_joining.yaml, rules_checks.yaml, rules_shear_pins.yaml,
        rules_jaws.yaml, rules_discs.yaml, rules_freewheel.yaml]
goal: [kind, design_torque, outer_diameter, release_torque, spring_force, disc_count, clamping_force]
parts:
  sleeve_key: {label: key of the sleeve}
summary:
  - title: Coupling
    facts: [kind, service_factor, design_torque, rated_torque, outer_diameter, inner_diameter, greatest_bore,
            speed_limit]
  - title: Working parts
    facts: [sleeve_length, sleeve_key.key_width, sleeve_key.key_length, bolt_fit, bolt_circle_diameter, bolt_count,
            bolt_diameter, tongue_height, module, teeth, tooth_length, spring_radius, spring_count, wire_diameter,
            coil_diameter, pin_circle_diameter, pin_count, pin_diameter, bush_length, jaw_profile, jaw_diameter,
            jaw_count, jaw_length, jaw_height, flank_angle, friction_pair, disc_count, friction_faces, race_diameter,
            roller_count, roller_diameter, roller_length, wedge_angle]
  - title: Forces and stresses
    facts: [release_torque, spring_force, clamping_force, bolt_preload, crushing_stress, allowable_crushing_stress,
            shear_stress, allowable_shear_stress, bolt_stress, allowable_bolt_stress, pressure, allowable_pressure,
            contact_stress, allowable_contact_stress]
