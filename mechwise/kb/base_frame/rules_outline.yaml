# The outline of the base. The guide reads it off a layout to scale; until one is drawn, the sizes here stand in for it.

- id: coupled-motor
  assume: {link: coupling}
  because: A coupling is the simplest link between a motor and a reducer.
  source: mudrov, chapter 9

- id: one-cylindrical-stage
  assume: {stage_count: 1, gear_kind: cylindrical}
  because: The commonest reducer has one stage with parallel shafts, and the motor stands at its side.
  source: mudrov, chapter 9

- id: motor-dimensions
  look_up:
    motor_length: length
    motor_width: width
    motor_axis_height: axis_height
    motor_shaft_length: shaft_length
    motor_holes_along: holes_along
    motor_holes_across: holes_across
    motor_shoulder_to_hole: shoulder_to_hole
    motor_hole_diameter: hole_diameter
  table: motor_dimensions
  where: {motor: motor}
  because: The frame of a motor fixes its feet and the height of its axis.
  source: mudrov, table A4

- id: outline-of-a-gear-reducer
  when: gear_kind != 'worm' or stage_count > 1
  offer:
    reducer_length: {default: "ceil((1.8 + 0.8 * stage_count) * center_distance + 70, 10)"}
    reducer_width: {default: "ceil((0.6 + 0.2 * stage_count) * center_distance + 70, 10)"}
  because: Stock reducers have about these proportions. Give the true sizes once the reducer is drawn.
  source: handbook
  status: added

- id: outline-of-a-worm-reducer
  when: gear_kind == 'worm' and stage_count == 1
  offer:
    reducer_length: {default: "ceil(2 * center_distance + 60, 10)"}
    reducer_width: {default: "ceil(1.2 * center_distance + 50, 10)"}
  because: Stock worm reducers have about these proportions. Give the true sizes once the reducer is drawn.
  source: handbook
  status: added

- id: axis-of-a-gear-reducer
  when: gear_kind != 'worm' or stage_count > 1
  offer: {reducer_axis_height: {default: "ceil(1.06 * center_distance + 10, 5)"}}
  because: The axes stand high enough for the slow wheel to clear the floor of the sump.
  source: handbook
  status: added

- id: axis-of-a-worm
  when: gear_kind == 'worm' and stage_count == 1
  offer: {reducer_axis_height: {default: "ceil(0.5 * center_distance + 40, 5)"}}
  because: The worm is taken to lie under its wheel, just above the sump. A worm on top stands about twice the centre
    distance high.
  source: handbook
  status: added

- id: input-from-the-side
  when: gear_kind == 'cylindrical'
  set: {reducer_depth: reducer_width + 40, near_side: 0.2 * reducer_length, far_side: reducer_length - near_side}
  because: The input shaft of a cylindrical reducer leaves a long side, near one end, through a cap that takes some 40
    mm.
  source: handbook
  status: added

- id: input-from-the-end
  when: gear_kind != 'cylindrical'
  set: {reducer_depth: reducer_length + 40, near_side: reducer_width / 2, far_side: reducer_width - near_side}
  because: A worm or a bevel pinion leaves the middle of an end wall, through a cap that takes some 40 mm.
  source: handbook
  status: added

- id: gap-of-a-pin-and-bush-coupling
  when: link == 'coupling'
  assume: {greatest_coupling_gap: 5}
  because: This suits a pin-and-bush coupling. For another type take the gap from its catalogue.
  source: mudrov, chapter 9

- id: coupling-gap
  offer:
    coupling_gap: {range: [0.6 * greatest_coupling_gap, greatest_coupling_gap], default: 0.8 * greatest_coupling_gap}
  because: The layout starts from the coupling, whose halves need room to move against each other.
  source: mudrov, chapter 9

- id: halves-do-not-touch
  when: given(coupling_gap)
  require: coupling_gap > 0
  because: Halves that touch make the coupling rigid, and it then shakes and overloads the shafts and their bearings.
  source: mudrov, chapter 9

- id: pins-bear-fully
  when: given(coupling_gap)
  require: coupling_gap <= greatest_coupling_gap
  because: Across a wide gap the pins bear on part of their length only, and break by bending fatigue.
  source: mudrov, chapter 9

- id: step-between-the-seats
  when: link == 'coupling'
  set: {seat_step: seat_step()}
  because: Coupled shafts must be coaxial, so the seats make up the difference in axis height, shims included.
  source: mudrov, chapter 9

- id: reducer-is-raised
  when: seat_step < 0
  conclude: The motor's axis is the higher one, so it is the reducer that stands on the raised seat.
  because: The unit with the lower axis is packed up to the other.
  source: mudrov, chapter 9

- id: units-in-line
  when: link == 'coupling'
  set: {extent_along: length_in_line(), extent_across: width_in_line()}
  because: Motor, coupling and reducer follow one another on one axis. The reducer's shaft end is taken as long as the
    motor's.
  source: mudrov, chapter 9
  status: added

- id: room-for-the-belt
  when: link == 'belt'
  offer: {belt_center_distance: {default: "ceil(motor_width + near_side + center_distance, 10)"}}
  because: The pulleys stand at least far enough apart for the motor to clear the reducer. Give the belt's own centre
    distance if it is known.
  source: handbook
  status: added

- id: units-side-by-side
  when: link == 'belt'
  set: {extent_along: depth_side_by_side(), extent_across: length_side_by_side()}
  because: With a belt the axes may differ in height, and only the pulleys must lie in one plane. A tenth of the centre
    distance is added for tensioning.
  source: mudrov, chapter 9
  status: added

- id: pads
  offer: {pad_margin: {range: [5, 10], default: 10}}
  because: Each foot stands on a pad a little larger than itself, so only the pads need machining.
  source: mudrov, chapter 9

- id: outline
  offer:
    base_length: {default: "ceil(max(extent_along, extent_across) + 2 * pad_margin, 10)"}
    base_width: {default: "ceil(min(extent_along, extent_across) + 2 * pad_margin, 10)"}
  because: The base is the rectangle round both units and their pads. It is an estimate, to be replaced by the sizes of
    a layout.
  source: mudrov, chapter 9
  status: added

- id: align-the-coupling
  when: link == 'coupling'
  conclude: >-
    Leave room for shims under the motor, and state on the drawing the offset and angle that the coupling allows: 0.2 to
    0.6 mm by size and 1°30′ for pin-and-bush, up to 5 mm and 2° for a rubber shell, and none for a rigid sleeve.
  because: No base is made exactly, so its errors are taken out at assembly, down to what the coupling can absorb.
  source: mudrov, chapters 9 and 10

- id: tension-the-belt
  when: link == 'belt'
  conclude: Put the motor on slides, and state on the drawing the belt's tension, that the pulleys lie in one plane and
    that their axes are parallel.
  because: A belt stretches in service, and one that runs askew wears fast and leaves its pulleys.
  source: mudrov, chapters 9 and 10

- id: guards-and-adjustment
  conclude: Leave room on the base for guards over every moving part and for lifting points, and slot the holes that set
    the tension of a chain or the mesh of an open pair.
  because: A drive must be safe to work beside and to lift, and the errors of its outer stages are taken out at
    assembly.
  source: mudrov, chapters 9 and 10

- id: reference-dimensions
  conclude: On the drive's drawing, star the overall, mounting and connecting sizes as being for reference. Leave the
    star off those that are made at assembly, such as a coupling's gap.
  because: The fitter need not act on a size that arrives finished, and the few without a star draw the eye.
  source: mudrov, chapter 10

- id: bought-and-made-items
  conclude: List the motor, standard couplings and fasteners as bought items, with no drawings, and the reducer and a
    welded frame as sub-assemblies.
  because: What is bought needs no drawing, and a unit that is built and tested alone is cheaper to assemble and to
    repair.
  source: mudrov, chapter 10
