title: Turning
description: Chooses the tool, feed and spindle speed of one turning pass, and finds its force, power, main time and
  piece time.
methods: [project]
rules: [rules_tool.yaml, rules_cut.yaml, rules_speed.yaml, rules_force.yaml, rules_time.yaml]
goal: [spindle_speed, cutting_power, piece_time]
summary:
  - title: Cutting conditions
    facts: [work, stage, tool_material, approach_angle, cuts, depth, feed, tool_life, speed_correction,
            allowed_cutting_speed, allowed_spindle_speed, spindle_speed, cutting_speed]
  - title: Force and power
    facts: [force_correction, cutting_force, radial_force, axial_force, cutting_power, spindle_power]
  - title: Time
    facts: [travel, feed_rate, main_time, auxiliary_time, operative_time, piece_time, calculation_time]
