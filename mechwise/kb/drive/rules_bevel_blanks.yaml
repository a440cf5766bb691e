# The turned bodies of bevel gears that have a bore, for their working drawings.

- id: back-cone-of-a-bevel-gear
  for: stage
  when: layout[k] in ['bevel', 'open_bevel']
  set: {stage.back_cone_length: 2.2 * stage.outer_module}
  because: The large end of a tooth bends most, so it is backed by a rim as thick as the tooth is deep.
  source: handbook
  status: added

- id: small-end-of-a-keyed-bevel-pinion
  for: stage[2:]
  when: layout[k] in ['bevel', 'open_bevel'] and not shaft[k-1].load2.is_integral
  set: {stage.pinion_toe_diameter: "toe_diameter(stage.pinion_root_diameter, stage.face_width, stage.cone_distance)"}
  because: The root cone narrows in proportion to the distance from its apex.
  source: statics

- id: hub-of-a-keyed-bevel-pinion
  for: stage[2:]
  when: layout[k] in ['bevel', 'open_bevel']
  set:
    stage.pinion_hub_diameter: min(ceil(1.6 * shaft[k-1].load2.seat_diameter), floor(stage.pinion_toe_diameter))
  because: The hub has a wall of 0.3 shaft diameters, and stays below the roots so that the cutter can pass over it.
  source: handbook
  status: added
