# The tool, the depth, the feed and the speed, in that order: the depth costs the least tool life and the speed the most.

- id: plain-cut
  assume: {work: outer_turning, conditions: []}
  because: The pass is taken as a steady cut along an outer surface of a stiff part.
  source: process_project

- id: law-of-turning
  when: work in ['outer_turning', 'facing', 'boring']
  set: {law: turning}
  because: A pointed tool cuts alike along, across and inside, and one factor allows for the difference.
  source: process_handbook

- id: law-of-WORK
  each: {WORK: [parting, form_turning]}
  when: work == 'WORK'
  set: {law: WORK}
  because: A tool that plunges with its whole edge has laws of its own.
  source: process_handbook

- id: deep-cut-is-roughing
  when: given(depth) and depth > 1 and not given(stage)
  set: {stage: rough}
  because: In roughing the removal of stock governs, so the cut is deep and the feed coarse.
  source: process_project

- id: shallow-cut-is-finishing
  when: given(depth) and depth <= 1 and not given(stage)
  set: {stage: finish}
  because: In finishing the surface governs, so the cut is light and fast.
  source: process_project

- id: finish-of-a-turned-surface
  when: stage == 'finish'
  assume: {roughness: 2.5}
  because: This is the usual finish of a turned seat, and a good start for grinding.
  source: process_handbook
  status: recalled

- id: steel-tool-for-soft-alloys-and-forms
  when: work_material in ['copper_alloy', 'aluminium_alloy'] or law == 'form_turning'
  offer: {tool_material: [R18]}
  because: High-speed steel takes a keen or a shaped edge, and the handbook's laws for this work are for it.
  source: process_handbook
  status: recalled

- id: tough-carbide-for-heavy-cuts
  when: work_material == 'steel' and ('interrupted' in conditions or 'heavy' in conditions or law == 'parting')
  offer: {tool_material: [T5K10, T5K12V]}
  because: More cobalt makes a carbide tough enough for blows, at the price of speed.
  source: process_handbook
  status: recalled

- id: hard-carbide-for-fine-cuts
  when: work_material == 'steel' and stage == 'finish' and roughness <= 1.25
  offer: {tool_material: [T30K4]}
  because: A light, steady cut lets the hardest and most brittle grade keep its edge.
  source: process_handbook
  status: recalled

- id: carbide-for-steel
  when: work_material == 'steel'
  offer: {tool_material: [T15K6, T14K8, T5K10, T30K4]}
  because: Titanium carbide resists the crater that a long, hot steel chip wears in the tool.
  source: process_project

- id: tough-carbide-for-iron
  when: work_material in ['grey_iron', 'malleable_iron'] and (stage == 'rough' or 'interrupted' in conditions)
  offer: {tool_material: [VK8]}
  because: The crumbling chip and the hard skin of a casting strike the very edge, which must be tough.
  source: process_handbook
  status: recalled

- id: carbide-for-iron
  when: work_material in ['grey_iron', 'malleable_iron']
  offer: {tool_material: [VK6, VK8, VK4, VK3]}
  because: Iron wears a tool by abrasion, which plain tungsten carbide stands best.
  source: process_handbook
  status: recalled

- id: tool-of-steel
  when: tool_material == 'R18'
  set: {tool_class: high_speed_steel}
  because: R18 is a tungsten high-speed steel.
  source: process_handbook

- id: tool-of-carbide
  when: tool_material != 'R18'
  set: {tool_class: carbide}
  because: The grades T and VK are cemented carbides.
  source: process_handbook

- id: square-edge
  when: law == 'turning' and ('slender_part' in conditions or 'square_shoulder' in conditions)
  offer: {approach_angle: [90]}
  because: An edge square to the axis cuts up to a shoulder and halves the force that bends the part.
  source: process_handbook
  status: recalled

- id: slanting-edge
  when: law == 'turning'
  offer: {approach_angle: [45, 60, 75, 90, 30]}
  because: A slanting edge spreads the chip thinly over a longer length, and so lasts longer.
  source: process_handbook
  status: recalled

- id: usual-tool
  assume: {rake_angle: 10, inclination_angle: 0, nose_radius: 1.2}
  because: A standard cutter is ground so, and the laws of force are for these angles.
  source: process_handbook
  status: recalled

- id: life-of-a-roughing-tool
  when: stage == 'rough'
  offer: {tool_life: {range: [30, 60], default: 45}}
  because: A shorter life allows a higher speed, but the time that is won goes into changing tools.
  source: process_project

- id: life-of-a-finishing-tool
  when: stage == 'finish'
  offer: {tool_life: {range: [30, 60], default: 60}}
  because: A finishing tool is set to size at every change, so it is made to last.
  source: process_project

- id: stock-on-a-diameter
  when: work in ['outer_turning', 'boring']
  set: {side_stock: stock / 2}
  because: The tool takes its depth off both sides of a diameter.
  source: process_project

- id: stock-on-a-face
  when: work == 'facing'
  set: {side_stock: stock}
  because: A face loses just what the tool takes.
  source: process_project

- id: deepest-rough-cut
  when: stage == 'rough'
  set: {greatest_depth: 3 + 2 * (diameter > 20)}
  because: A roughing cut may be 5 mm deep, but only 3 mm on a part of up to 20 mm, which would bend away.
  source: process_handbook
  status: recalled

- id: deepest-finish-cut
  when: stage == 'finish'
  set: {greatest_depth: 1}
  because: A deeper cut bends the tool and the part too much to hold a size.
  source: process_project

- id: fewest-cuts
  when: not given(depth)
  offer: {cuts: {least: "max(1, side_stock / greatest_depth)", step: 1, take: 12}}
  because: Depth costs the least tool life, so the stock comes off in as few cuts as the tool and the motor allow.
  source: process_project

- id: one-cut
  assume: {cuts: 1}
  because: The pass is one cut of the stated depth.
  source: process_project

- id: depth-from-the-stock
  when: not given(depth)
  set: {depth: side_stock / cuts}
  because: The tool must take the greatest stock that a piece can bring, shared evenly among the cuts.
  source: process_project

- id: cuts-take-the-stock
  when: given(depth)
  advise: depth * cuts >= 0.9 * side_stock
  fails: cuts of {depth}, {cuts} in all, leave part of the {side_stock} that there is on a side
  because: The time covers only the stated cuts. Give their number, or leave the depth to the rules.
  source: process_project
  status: added

- id: cuts-stay-within-the-stock
  when: given(depth)
  require: depth * cuts <= 1.01 * side_stock
  fails: cuts of {depth} take more than the {side_stock} that there is on a side
  because: Deeper cuts would leave the part undersize, so the cutting data and the table of allowances must agree.
  source: process_project
  erratum: The project's depths of 3 and 0.8 mm take 7.6 mm off a blank that has 4.1 mm to give.

- id: band-of-depth
  when: stage == 'rough' and law == 'turning'
  look_up: {depth_band: depth_up_to}
  table: rough_feeds
  at_least: {depth_up_to: depth}
  hold: above
  because: The table of feeds has one column for cuts up to 3 mm and one for deeper ones.
  source: process_handbook

- id: rough-feeds
  when: stage == 'rough' and law == 'turning'
  look_up: {least_feed: least, most_feed: most}
  table: rough_feeds
  where: {depth_up_to: depth_band}
  at_least: {diameter_up_to: diameter}
  hold: above
  because: In roughing the feed is as coarse as the stiffness of the part allows, and a thicker part allows more.
  source: process_handbook

- id: row-of-the-nose-radius
  when: stage == 'finish' and law == 'turning'
  look_up: {radius_row: nose_radius}
  table: finish_feeds
  at_most: {nose_radius: nose_radius}
  because: The next smaller radius in the table errs towards a finer finish.
  source: process_handbook

- id: finish-feed
  when: stage == 'finish' and law == 'turning'
  look_up: {most_feed: feed}
  table: finish_feeds
  where: {nose_radius: radius_row}
  at_most: {roughness: roughness}
  because: The nose leaves a thread of ridges, whose height grows with the square of the feed and falls with the radius.
  source: process_handbook

- id: finer-feeds-are-allowed
  when: stage == 'finish' and law == 'turning'
  set: {least_feed: 0.05}
  because: A finer feed only takes longer, down to where the edge rubs instead of cutting.
  source: process_handbook
  status: added

- id: feed-for-roughing
  when: stage == 'rough' and law == 'turning'
  offer: {feed: {table: lathe_feeds, column: feed, range: [least_feed, most_feed], default: least_feed, take: 1}}
  because: The low end of the range is safe when the stiffness of the set-up is not known.
  source: process_project

- id: feed-for-finishing
  when: stage == 'finish' and law == 'turning'
  offer: {feed: {table: lathe_feeds, column: feed, range: [least_feed, most_feed], default: most_feed, take: 1}}
  because: The coarsest step of the lathe that still gives the finish takes least time.
  source: process_project

- id: feed-for-plunging
  when: law != 'turning'
  offer: {feed: {range: [0.03, 0.25], default: 0.1}}
  because: A plunging tool cuts with its whole edge and its chip has little room, so the feed is fine.
  source: process_handbook
  status: recalled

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
