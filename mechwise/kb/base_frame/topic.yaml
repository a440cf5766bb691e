title: Base frame
description: Chooses a welded frame or a cast plate for a motor and its reducer, and gives its size, section and seats.
methods: [guide]
rules: [rules_outline.yaml, rules_section.yaml]
goal: [base_type, base_length, base_width, base_height]
summary:
  - title: Base
    facts: [base_type, base_length, base_width, base_height, channel, channel_height, flange_width, plate_wall,
            foot_flange_width, foot_flange_thickness, bolt_diameter, pad_margin, seat_step, coupling_gap]
  - title: Motor seat
    facts: [motor, motor_axis_height, motor_holes_along, motor_holes_across, motor_hole_diameter,
            motor_shoulder_to_hole]
