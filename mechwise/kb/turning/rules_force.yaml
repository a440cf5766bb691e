# The three components of the force, and the power against the lathe's.

- id: angles-are-tabled
  set: {has_tabled_angles: "law == 'turning' and tool_class == 'carbide'"}
  because: The handbook's factors for the angles are for pointed carbide tools.
  source: process_handbook

- id: all-three-components
  assume: {finds_thrust: true}
  because: The radial force bends the part, and the axial one loads the feed drive.
  source: process_handbook

- id: law-of-the-PART-force
  each: &components
    PART: [tangential, radial, axial]
    APPLIES: ["true", finds_thrust and has_tabled_angles, finds_thrust and has_tabled_angles]
  when: APPLIES
  look_up:
    PART_constant: constant
    PART_depth_exponent: depth_exponent
    PART_feed_exponent: feed_exponent
    PART_speed_exponent: speed_exponent
  table: cutting_force_laws
  where: {work_material: work_material, tool_class: tool_class, law: law, component: PART}
  because: The force follows the section of the chip, and eases a little as the speed softens the metal.
  source: process_project

- id: strength-exponent-of-the-PART-force
  each: *components
  when: APPLIES and work_material in ['steel', 'grey_iron', 'malleable_iron']
  look_up: {PART_strength_exponent: exponent}
  table: cutting_material_exponents
  where: {work_material: work_material, component: PART}
  because: Each component grows with the strength of the metal at its own rate.
  source: process_handbook

- id: PART-force-by-the-strength
  each: *components
  when: work_material == 'steel'
  set: {PART_material_factor: steel_force_factor(exponent=PART_strength_exponent)}
  because: The law is for steel of 750 MPa, and a stronger one resists more.
  source: process_project

- id: PART-force-by-the-hardness
  each: *components
  when: work_material in ['grey_iron', 'malleable_iron']
  set: {PART_material_factor: iron_force_factor(exponent=PART_strength_exponent)}
  because: A harder iron resists more.
  source: process_handbook
  status: recalled

- id: force-in-a-soft-alloy
  when: work_material in ['copper_alloy', 'aluminium_alloy']
  set: {tangential_material_factor: 1}
  because: The alloy is taken to be like the one that the law was fitted to.
  source: process_handbook
  status: recalled

- id: PART-force-by-the-approach-angle
  each: *components
  when: has_tabled_angles and APPLIES
  look_up: {PART_approach_factor: factor}
  table: cutting_angle_factors
  where: {angle_name: "'approach'", component: PART}
  interpolate: {angle: approach_angle}
  because: A steeper edge cuts a thicker chip with less work, and turns the thrust from across the part to along it.
  source: process_project

- id: PART-force-by-the-rake
  each: *components
  when: has_tabled_angles and APPLIES
  look_up: {PART_rake_factor: factor}
  table: cutting_angle_factors
  where: {angle_name: rake, component: PART}
  interpolate: {angle: rake_angle}
  because: A blunter wedge deforms the chip more.
  source: process_project

- id: PART-force-by-the-inclination
  each: *components
  when: has_tabled_angles and APPLIES
  look_up: {PART_inclination_factor: factor}
  table: cutting_angle_factors
  where: {angle_name: inclination, component: PART}
  interpolate: {angle: inclination_angle}
  because: An inclined edge steers the chip, and the thrust with it.
  source: process_project

- id: correction-of-the-PART-force
  each: {PART: [tangential, radial, axial], NAME: [force, radial, axial]}
  when: has_tabled_angles
  set:
    NAME_correction: force_correction(PART_material_factor, PART_approach_factor, PART_rake_factor,
      PART_inclination_factor)
  because: Each factor tells how this cut differs from the tests behind the law. The nose radius of a carbide tool makes
    no difference.
  source: process_project

- id: force-by-the-nose-radius
  when: law == 'turning' and tool_class == 'high_speed_steel'
  look_up: {radius_factor: factor}
  table: nose_radius_factors
  interpolate: {nose_radius: nose_radius}
  hold: below
  because: A rounder nose cuts a longer, thinner chip, which takes more force.
  source: process_handbook

- id: nose-does-not-matter
  otherwise: true
  when: not has_tabled_angles
  set: {radius_factor: 1}
  because: A plunging tool cuts with its whole edge and not with a nose.
  source: process_handbook

- id: correction-without-the-angles
  when: not has_tabled_angles
  set: {force_correction: tangential_material_factor * radius_factor}
  because: The law of this tool already holds its usual angles.
  source: process_handbook

- id: NAME-force
  each: {PART: [tangential, radial, axial], NAME: [cutting, radial, axial], FACTOR: [force, radial, axial]}
  set:
    NAME_force: force(PART_constant, PART_depth_exponent, PART_feed_exponent, PART_speed_exponent, FACTOR_correction)
  because: The force grows with the depth and, more slowly, with the feed. The 10 turns the handbook's kilograms into
    newtons.
  source: process_project

- id: cutting-power
  set: {cutting_power: cutting_power()}
  because: Only the tangential force moves at the cutting speed, so it takes nearly all the power. The divisor is 1020
    and not 1000, because the law of the force counts 10 N to the kilogram.
  source: process_project

- id: medium-lathe
  assume: {motor_power: 10}
  because: A common screw-cutting lathe of 400 mm swing has such a motor.
  source: process_handbook
  status: recalled

- id: efficiency-of-the-lathe
  offer: {machine_efficiency: {range: [0.7, 0.85], default: 0.75}}
  because: The belts and gears of the headstock lose about a quarter of the power.
  source: process_handbook
  status: recalled

- id: power-at-the-spindle
  set: {spindle_power: motor_power * machine_efficiency}
  because: Only what passes the headstock can cut.
  source: process_handbook

- id: lathe-has-the-power
  main: true
  require: cutting_power <= spindle_power
  revise: [smaller spindle_speed, larger cuts]
  because: An overloaded lathe stalls. The speed is lowered first, then the depth is split, and after that a stronger
    lathe is needed.
  source: process_handbook
  status: recalled
  erratum: The project finds the power but never compares it with the machine's.
