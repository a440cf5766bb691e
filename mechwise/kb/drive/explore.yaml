structure:
  input_link: [coupling, v_belt]
  output_link: [coupling, chain]
search:
  synchronous_speed: {}
  # The stage that is decided last takes what the others leave, so the output speed stays as it was asked for.
  stage.ratio: {times: [1, 0.85, 1.15, 0.7, 1.35], step: 0.05, but_last: true}
groups:
  layout: [input_link, output_link]
objectives:
  mass: {facts: [mass], shares: [motor_mass, stage.mass, shaft.mass, shaft.bearings.mass]}
  size: {facts: [bulk], shares: [stage.wheel_diameter, stage.wheel_mean_diameter, stage.bulk]}
  efficiency: {facts: [true_efficiency, efficiency], best: most}
  cost: {facts: [relative_cost], shares: [motor_cost, stage.relative_cost, shaft.mass, shaft.bearings.relative_cost]}
# The smallest gears leave no room for their bearings, and that shows only once the shafts are designed.
ladders: [stage.center_distance]
show: [layout, motor, stage.actual_ratio, stage.center_distance, stage.cone_distance, stage.iso_section,
       stage.belt_count, stage.designation, stage.module, stage.outer_module, stage.pinion_teeth, stage.face_width,
       stage.pinion_steel, stage.pinion_treatment, stage.rim_material, shaft.bearings.designation]
