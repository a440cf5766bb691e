title: Drive
description: Designs a whole drive from its duty, with its layout, motor, transmissions, shafts, bearings, housing and
  base.
methods: [guide]
rules: [rules_duty.yaml, rules_choice.yaml, rules_layout.yaml, rules_motor.yaml, rules_kinematics.yaml,
        rules_stages.yaml, rules_couplings.yaml, rules_shafts.yaml, rules_clearances.yaml, rules_construction.yaml,
        rules_oil.yaml, rules_base.yaml, rules_production.yaml, rules_shaft_plan.yaml, rules_wheel_plan.yaml,
        rules_drawing.yaml, rules_bevel_blanks.yaml, rules_measures.yaml]
goal: [output_power, output_speed, service_life, motor]
parts:
  stage: {label: stage, count: len(layout)}
  shaft: {label: shaft, count: len(layout), first: 0}
  housing: {label: housing}
  oil: {label: oil}
  frame: {label: base}
  plan: {label: process plan}
summary:
  - title: Duty and motor
    facts: [output_power, output_speed, efficiency, true_efficiency, motor, motor_power, total_ratio,
            actual_speed_error]
  - title: Stages
    for: stage
    facts: [stage.transmission, stage.actual_ratio, stage.kind, stage.rated_torque, stage.center_distance,
            stage.cone_distance, stage.iso_section, stage.belt_length, stage.belt_count, stage.designation, stage.links,
            stage.driving_diameter, stage.driven_diameter, stage.driving_teeth, stage.driven_teeth, stage.module,
            stage.outer_module, stage.diameter_factor, stage.starts, stage.pinion_teeth, stage.wheel_teeth,
            stage.helix_angle, stage.face_width, stage.pinion_steel, stage.wheel_steel, stage.rim_material]
  - title: Shafts and bearings
    for: shaft
    facts: [shaft.speed, shaft.torque, shaft.steel, shaft.end_diameter, shaft.journal_diameter, shaft.seat_diameter,
            shaft.span, shaft.bearings.designation]
  - {title: Oil, facts: [oil.oil_grade]}
  - title: Process plan
    facts: [manufacture, plan.first_production_type, plan.steel, plan.part_mass, plan.blank.process, plan.operations,
            plan.total_piece_time, plan.blank.cost, plan.proposed_cost, plan.part_cost]
shapes:
  - {layout: [coupling, helical, spur, coupling], step2.time_share: 0.5}
  - {layout: [v_belt, bevel, helical, chain]}
  - {layout: [coupling, worm, helical, open_spur], step2.time_share: 0.5}
  - {layout: [coupling, helical, worm, open_bevel]}
  - {layout: [coupling, helical, helical, coupling], output_power: 3, output_speed: 40, service_life: 10000,
     manufacture: stage3_wheel, yearly_volume: 2000}
