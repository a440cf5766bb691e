# The kind of pass, and the tool for it.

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
  because: R18 is a tungsten high-speed steel. It softens at about 600 °C, and so has laws of its own.
  source: process_handbook

- id: tool-of-carbide
  when: tool_material != 'R18'
  set: {tool_class: carbide}
  because: The grades T and VK are cemented carbides, which stay hard at a red heat and so cut several times faster than
    steel.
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
