# How much room each part takes, and where it sits along the shaft.

- id: gears-between-the-bearings-are-inside
  for: load
  when: load.place == 'between' or load.element == 'bevel_pinion'
  set: {load.is_inside: true}
  because: The gears of a reducer run in the oil of its housing.
  source: mudrov, section 6.4.2

- id: ends-are-outside
  for: load
  otherwise: true
  set: {load.is_inside: false}
  because: The end of the shaft stands out through the bearing cap and its seal.
  source: mudrov, section 6.4.2

- id: root-diameter
  for: load
  when: load.element in ['wheel', 'pinion']
  set: {load.root_diameter: root_diameter(1.25)}
  because: The metal under the teeth decides whether a gear has room for a hub.
  source: mudrov, section 3.2

- id: root-diameter-of-a-worm-pair
  for: load
  when: load.element in ['worm_wheel', 'worm']
  set: {load.root_diameter: root_diameter(1.2)}
  because: The thread of a worm and the teeth of its wheel reach 1.2 modules below the pitch circle.
  source: mudrov, section 5.1

- id: root-diameter-of-a-cone
  for: load
  when: load.element in ['bevel_wheel', 'bevel_pinion']
  set: {load.root_diameter: toe_root_diameter(), load.mate_diameter: mating_cone_diameter()}
  because: A bevel gear has least metal under the small end of its teeth, and its cone fixes the size of its mate.
  source: statics

- id: apex-of-an-overhung-cone
  for: load
  when: load.element in ['bevel_wheel', 'bevel_pinion'] and load.place == 'left'
  set: {load.apex: left}
  because: An overhung bevel gear has its back to the bearing and its teeth towards the free end.
  source: mudrov, chapter 4

- id: apex-of-a-cone
  for: load
  when: load.element in ['bevel_wheel', 'bevel_pinion']
  offer: {load.apex: [right, left]}
  because: The gear stands with its back to the bearing before it, which then takes its thrust.
  source: mudrov, chapter 4
  status: added

- id: worm-is-cut-in-the-shaft
  for: load
  when: load.element == 'worm'
  set: {load.is_integral: true}
  because: A worm is hardly thicker than its shaft, so the two are made in one piece.
  source: lectures, section 6.1

- id: small-pinion-is-cut-in-the-shaft
  for: load
  when: load.element in ['pinion', 'bevel_pinion'] and load.is_inside
    and load.root_diameter < first_diameter + 10 + 8 * load.module + 0.3 * first_diameter
  set: {load.is_integral: true}
  because: A pinion little larger than its shaft has no room for a seat, a keyway and a rim, so the two are made in one
    piece.
  source: lectures, section 6.1
  status: added

- id: part-has-a-hub
  for: load
  otherwise: true
  set: {load.is_integral: false}
  because: A separate part can have its own steel and heat treatment, and can be replaced alone.
  source: lectures, section 6.1

- id: hub-of-a-wide-rim
  for: load
  when: load.place != 'between' and load.element not in ['coupling', 'force'] and not load.is_integral
    and load.face_width > 1.5 * end_diameter
  offer:
    load.hub_length:
      range: [load.face_width, "max(load.face_width, 2 * end_diameter) + 20"]
      table: normal_sizes
      column: size
      take: 3
  because: The hub is at least as long as the rim is wide, so that the rim clears the bearing cap and does not tilt.
  source: lectures, section 6.1

- id: hub-of-an-end
  for: load
  otherwise: true
  when: load.place != 'between' and not load.is_integral
  offer:
    load.hub_length: {range: [floor(1.5 * end_diameter), ceil(2 * end_diameter)], table: normal_sizes, column: size}
  because: A hub of 1.5 to 2 diameters does not tilt on its seat. The shortest that holds its key gives the least
    overhang.
  source: lectures, section 6.1

- id: length-of-a-cone-on-the-shaft
  for: load
  when: load.element == 'bevel_pinion' and load.is_integral
  offer: {load.hub_length: {default: load.cone_length}}
  because: The teeth lie along the cone, so they take up a little less of the shaft than their face is wide.
  source: statics

- id: teeth-along-the-axis
  for: load
  when: load.element == 'bevel_pinion' and load.is_integral
  set: {load.cone_length: length_of_the_teeth()}
  because: The face of a cone slopes to the axis, and the step that it is cut in is a whole number of millimetres long.
  source: statics

- id: rim-is-seat-enough
  for: load
  when: load.is_gear and (load.is_integral or (load.place == 'between' and load.face_width >= 1.5 * first_diameter))
  offer:
    load.hub_length: {range: [load.face_width, "max(load.face_width, 2 * first_diameter)"], default: load.face_width}
  because: A rim that is wider than the shaft is thick is a long enough seat, and needs no projecting hub.
  source: mudrov, section 6.4.2

- id: hub-between-the-bearings
  for: load
  otherwise: true
  when: load.place == 'between'
  offer:
    load.hub_length:
      range: [first_diameter, 2 * first_diameter]
      least: 1.5 * first_diameter
      table: normal_sizes
      column: size
      take: 1
  because: A hub of 1.5 diameters does not tilt on its seat, and has room for its key.
  source: lectures, section 6.1

- id: gaps
  offer:
    gear_gap: {range: [5, 7], default: 6}
    bearing_gap: {range: [15, 20], default: 15}
  because: Turning parts must clear each other and the wall, and every further millimetre lengthens the span.
  source: mudrov, section 6.4.2

- id: room-for-the-cap
  when: known(end_diameter)
  offer: {end_gap: {range: [20, 50], default: 30}}
  because: The bearing cap with its seal and its screw heads lies between the bearing and the hub outside.
  source: handbook
  status: added

- id: provisional-bearing-of-a-worm
  when: "'worm' in load[:].element"
  look_up: {catalogue_width: width}
  table: bearings
  where: {type: tapered_roller, series: medium_wide}
  at_least: {bore: first_diameter + 5}
  because: A worm's thrust is several times its other forces, so a wide tapered bearing one bore up is drawn first.
  source: mudrov, section 6.4.2
  status: added

- id: provisional-bearing
  otherwise: true
  look_up: {catalogue_width: width}
  table: bearings
  where: {type: deep_groove_ball, series: medium}
  at_least: {bore: first_diameter}
  because: A medium-series ball bearing is drawn first. Its width leaves room if the shaft grows later.
  source: mudrov, section 6.4.2

- id: whole-width-for-the-bearing
  set: {bearing_width: ceil(catalogue_width)}
  because: Tapered bearings come in odd widths, and the shaft is laid out in whole millimetres.
  source: mudrov, section 6.4.2
  status: added

- id: length-of-a-worm
  for: load
  when: load.place == 'between' and load.element == 'worm'
  set: {load.inner_length: "ceil(max(load.face_width, 0.75 * load.mate_diameter))"}
  because: The worm's bearings must stand clear of the wheel, which gives a span of about the wheel's diameter.
  source: handbook
  status: added

- id: length-of-a-bevel-wheel
  for: load
  when: load.place == 'between' and load.element == 'bevel_wheel'
  set: {load.inner_length: cone_length()}
  because: The pinion lies against the face of the wheel, so the housing must be wide enough for both.
  source: statics
  status: added

- id: length-that-the-mate-needs
  for: load
  when: load.place == 'between' and load.element not in ['force', 'worm', 'bevel_wheel'] and known(load.least_length)
  set: {load.inner_length: "max(load.hub_length, load.face_width, ceil(load.least_length))"}
  because: The mating member or its bearings may need more room between the walls than the gear itself.
  source: mudrov, section 6.4.2
  status: added

- id: length-between-the-bearings
  for: load
  otherwise: true
  when: load.place == 'between' and load.element not in ['force', 'coupling']
  set: {load.inner_length: "max(load.hub_length, load.face_width)"}
  because: A gear takes up its hub or its rim, whichever is longer.
  source: mudrov, section 6.4.2

- id: reach-of-a-cone-to-the-SIDE
  for: load
  each: {SIDE: [right, left], REACH: [load.hub_length / 2, load.inner_length - load.hub_length / 2]}
  when: load.place == 'between' and load.element == 'bevel_wheel' and load.apex == 'SIDE'
  set: {load.reach: REACH}
  because: The wheel takes its force over the middle of its hub, and the rest of its room is for the pinion.
  source: statics
  status: added

- id: reach-to-the-middle
  for: load
  otherwise: true
  set: {load.reach: load.inner_length / 2}
  because: The force of a mesh is taken to act at the middle of the face.
  source: mudrov, section 6.4.2

- id: gears-side-by-side
  for: load
  when: load.place == 'between'
  set: {load.offset: "offset_in_a_row(load[:k-1].inner_length)"}
  because: The gears follow each other from support 1, with a gap between neighbours.
  source: mudrov, section 6.4.2

- id: width-of-the-gears
  when: len(load[:].inner_length) > 0 and count(load[:].element, 'force') == 0
  set: {inner_width: "row_width(load[:].inner_length)"}
  because: The gears stand side by side, with a gap between neighbours.
  source: mudrov, section 6.4.2

- id: gap-inside-the-housing
  for: load
  when: load.place != 'between' and load.is_inside
  set: {load.outer_gap: bearing_gap}
  because: Inside the housing no cap is in the way, so an overhung gear sits close to its bearing.
  source: mudrov, section 6.4.2

- id: gap-outside-the-housing
  for: load
  when: not load.is_inside
  set: {load.outer_gap: end_gap}
  because: The bearing cap lies between the bearing and a hub outside.
  source: mudrov, section 6.4.2

- id: overhang
  for: load
  when: load.place != 'between' and load.element != 'force' and not given(load.position)
  set: {load.overhang: overhang()}
  because: The force of an overhung part is taken to act at the middle of its hub.
  source: lectures, section 11.3

- id: span
  when: not given(span) and 'between' in load[:].place
  set: {span: span()}
  because: The reactions act at the middles of the bearings. The one that takes the thrust is a pin, the other a roller.
  source: mudrov, section 6.4.2

- id: span-behind-an-overhung-gear
  when: not given(span) and 'between' not in load[:].place and 'bevel_pinion' in load[:].element
    and len(load[:].overhang) > 0
  set: {span: "ceil(max(2.2 * min(load[:].overhang), 3 * first_diameter), 5)"}
  because: Bearings set over twice the overhang apart carry little more than the force on the pinion, and hold it true.
  source: handbook
  status: added

- id: position-between-the-bearings
  for: load
  when: load.place == 'between' and not given(load.position)
  set: {load.position: inner_position()}
  because: The force of a mesh is taken to act at the middle of the face.
  source: mudrov, section 6.4.2

- id: position-on-the-left-end
  for: load
  when: load.place == 'left' and load.element != 'force' and not given(load.position)
  set: {load.position: -load.overhang}
  because: Distances are counted from support 1 towards support 2.
  source: statics

- id: position-on-the-right-end
  for: load
  when: load.place == 'right' and load.element != 'force' and not given(load.position)
  set: {load.position: span + load.overhang}
  because: Distances are counted from support 1 towards support 2.
  source: statics
