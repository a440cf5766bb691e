# The cutting speed that the tool stands, and the step of the lathe that keeps to it.

- id: earlier-constants
  offer: {edition: [earlier, later]}
  because: Two editions of the handbook give constants for steel that differ by a fifth. The slower set is safer, and
    the two must not be mixed.
  source: process_project

- id: law-of-the-speed
  look_up:
    base_tool: base_tool
    speed_constant: constant
    speed_depth_exponent: depth_exponent
    speed_feed_exponent: feed_exponent
    speed_life_exponent: life_exponent
  table: cutting_speed_laws
  where: {edition: edition, work_material: work_material, law: law, tool_class: tool_class}
  at_least: {feed_up_to: feed}
  because: The law is fitted to tests band by band of the feed, so the row goes by the feed.
  source: process_project
  erratum: The project keeps the row for feeds of 0.3 to 0.7 mm in its finishing pass at 0.15 mm.

- id: carbon-steel
  assume: {steel_group: carbon_steel}
  because: The laws are fitted to carbon steel, which is also the commonest.
  source: process_handbook

- id: machinability
  when: work_material == 'steel'
  look_up: {machinability: factor}
  table: machinability_factors
  where: {steel_group: steel_group}
  because: At the same strength, an alloy steel wears the tool faster than a carbon steel.
  source: process_handbook

- id: base-hardness-of-IRON
  each: {IRON: [grey_iron, malleable_iron], BRINELL: [190, 150]}
  when: work_material == 'IRON'
  set: {base_hardness: BRINELL}
  because: The laws for this iron were fitted at its usual hardness.
  source: cutting_listing

- id: iron-of-usual-hardness
  assume: {hardness: base_hardness}
  because: Most castings are near the hardness that the laws are for.
  source: process_handbook

- id: strength-exponent-of-steel-by-CLASS
  each: {CLASS: [carbide, high_speed_steel], POWER: [1, 1.75]}
  when: work_material == 'steel' and tool_class == 'CLASS'
  set: {strength_exponent: POWER}
  because: A stronger steel cuts hotter, which a high-speed steel feels more than a carbide.
  source: process_project; cutting_listing

- id: hardness-exponent-of-iron
  when: work_material in ['grey_iron', 'malleable_iron']
  set: {strength_exponent: 1.25}
  because: The wear of a carbide tool grows a little faster than the hardness of the iron.
  source: cutting_listing

- id: speed-by-the-strength
  when: work_material == 'steel'
  set: {material_speed_factor: steel_speed_factor()}
  because: The law is for steel of 750 MPa, and a stronger one must be cut more slowly.
  source: process_project

- id: speed-by-the-hardness
  when: work_material in ['grey_iron', 'malleable_iron']
  set: {material_speed_factor: iron_speed_factor()}
  because: A harder iron must be cut more slowly.
  source: process_handbook
  status: recalled

- id: soft-alloy-as-tabulated
  when: work_material in ['copper_alloy', 'aluminium_alloy']
  set: {material_speed_factor: 1}
  because: The alloy is taken to be like the one that the law was fitted to.
  source: process_handbook
  status: recalled

- id: skin-is-gone
  when: stage == 'finish'
  assume: {skin: none}
  because: Roughing has taken the skin off.
  source: process_project

- id: speed-by-the-skin
  look_up: {skin_speed_factor: factor}
  table: cutting_skin_factors
  where: {skin: skin}
  because: Scale and sand grind the edge away.
  source: process_project

- id: tool-is-that-of-the-law
  when: tool_material == base_tool
  set: {tool_speed_factor: 1}
  because: The constants were found with this very tool material.
  source: process_project

- id: grade-against-the-law
  when: tool_class == 'carbide' and tool_material != base_tool
  look_up: {tool_grade_factor: factor}
  table: cutting_tool_factors
  where: {work_material: work_material, tool_material: tool_material}
  because: A harder grade stands a higher speed, and a tougher one a lower.
  source: cutting_listing

- id: grade-of-the-law
  when: tool_class == 'carbide' and tool_material != base_tool
  look_up: {base_grade_factor: factor}
  table: cutting_tool_factors
  where: {work_material: work_material, tool_material: base_tool}
  because: The constants already hold the factor of the grade that they were found with.
  source: cutting_listing

- id: speed-by-the-tool
  when: tool_material != base_tool
  set: {tool_speed_factor: tool_grade_factor / base_grade_factor}
  because: The speed changes as this grade stands to the one that the constants are for.
  source: process_handbook

- id: speed-by-the-approach-angle
  when: law == 'turning'
  look_up: {angle_speed_factor: factor}
  table: cutting_approach_factors
  interpolate: {approach_angle: approach_angle}
  because: A steeper edge takes a thicker chip on a shorter length, and runs hotter.
  source: cutting_listing

- id: plunging-tool-as-tabulated
  when: law != 'turning'
  set: {angle_speed_factor: 1}
  because: The law of a plunging tool already holds its geometry.
  source: process_handbook

- id: face-is-whole
  when: work == 'facing'
  assume: {inner_diameter: 0}
  because: A face with no hole in it is cut to the centre.
  source: process_handbook

- id: face-has-a-width
  when: work == 'facing' and given(inner_diameter)
  refuse: inner_diameter >= diameter
  because: A face lies between its hole and its rim.
  source: statics

- id: speed-of-facing
  when: work == 'facing'
  look_up: {work_speed_factor: factor}
  table: facing_speed_factors
  at_least: {diameter_ratio_up_to: inner_diameter / diameter}
  because: The speed falls as the tool nears the axis, so it may start higher at the rim.
  source: cutting_listing

- id: speed-of-boring
  when: work == 'boring'
  set: {work_speed_factor: 0.9}
  because: A boring tool is slender and poorly cooled.
  source: process_handbook
  status: recalled

- id: speed-as-tabulated
  when: work not in ['facing', 'boring']
  set: {work_speed_factor: 1}
  because: The law was fitted to this very kind of work.
  source: cutting_listing

- id: correction-of-the-speed
  set: {speed_correction: speed_correction()}
  because: Each factor tells how this cut differs from the tests behind the law.
  source: process_project
  erratum:
    note: The project leaves out the factor of the approach angle, which is 0.7 for its tool, although it uses that
      angle in the force.
    printed: printed_speed_correction()

- id: speed-for-the-tool-life
  set: {allowed_cutting_speed: allowed_cutting_speed()}
  because: Heat wears the tool, and it grows most with the speed, less with the feed and least with the depth.
  source: process_project

- id: spindle-speed-for-the-tool-life
  set: {allowed_spindle_speed: allowed_spindle_speed()}
  because: The surface passes the tool once round in each revolution.
  source: process_project
  erratum: The project takes the diameter after the cut. The speed is highest at the diameter before it.

- id: next-lower-step
  offer:
    spindle_speed:
      table: lathe_speeds
      column: speed
      most: max(allowed_spindle_speed, 12.5)
      default: allowed_spindle_speed
      take: 4
  because: A geared lathe has only certain speeds, and the next lower one keeps the life of the tool.
  source: process_project

- id: speed-keeps-the-tool-life
  advise: spindle_speed <= 1.05 * allowed_spindle_speed
  because: A step up to 5 % too fast is tolerated. Beyond that the tool dulls early, since its life falls with the fifth
    power of the speed.
  source: process_handbook
  status: recalled

- id: actual-cutting-speed
  set: {cutting_speed: cutting_speed()}
  because: The force and the power follow from the speed that the lathe really gives.
  source: process_project
