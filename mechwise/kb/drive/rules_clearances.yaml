# Whether the sprockets, wheels and bearings clear their neighbours, now that the shafts are known.

- id: sprocket-fits-the-end
  for: stage[2:]
  when: layout[k] == 'chain'
  require: stage.driving_diameter >= 1.5 * shaft[k-1].end_diameter + 1.2 * stage.pitch
  revise: [larger stage.pitch]
  because: The plates of the chain must clear the hub of a sprocket that sits on the reducer's end.
  source: handbook
  status: added

- id: gap-to-the-next-shaft
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel'] and layout[k+1] in ['spur', 'helical']
  set:
    stage.shaft_clearance: clearance(stage[k+1].center_distance, stage.wheel_tip_diameter, shaft[k+1].collar_diameter)
  because: The fast wheel reaches out towards the slow shaft, which passes right beside it.
  source: statics

- id: gap-behind-a-worm-wheel
  for: stage
  when: layout[k] == 'worm' and layout[k+1] in ['spur', 'helical']
  set:
    stage.shaft_clearance:
      clearance(stage[k+1].center_distance, stage.wheel_outside_diameter, shaft[k+1].collar_diameter)
  because: The rim of the worm wheel reaches out towards the slow shaft, which passes right beside it.
  source: statics

- id: wheel-clears-the-next-shaft
  for: stage
  require: stage.shaft_clearance >= 5
  revise: ["smaller shaft[k+1].collar_diameter", "larger stage[k+1].module", "larger stage[k+1].pinion_teeth"]
  because: A wheel that reaches the next shaft cannot be assembled. The slow stage must then be spread further apart.
  source: mudrov, section 6.4.2
  status: added

- id: wall-between-the-bearings
  for: stage
  when: layout[k] in ['spur', 'helical']
  set:
    stage.bore_clearance:
      clearance(stage.center_distance, shaft[k-1].bearings.outer_diameter, shaft.bearings.outer_diameter)
  because: The bearings of two parallel shafts sit side by side in the same wall.
  source: statics

- id: bearings-clear-each-other
  for: stage
  require: stage.bore_clearance >= 8
  revise: [larger stage.module, larger stage.pinion_teeth]
  because: Metal must stay between the two bores to carry the bearings, or the gears must be spread further apart.
  source: mudrov, chapter 8
  status: added
