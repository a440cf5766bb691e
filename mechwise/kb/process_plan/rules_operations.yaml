# The time and the cost of each operation. Hardening, bench work and inspection are neither timed nor costed.

- id: usual-tools
  assume: {milling_cuts: 3, broach_length: 1300}
  because: A keyway or a flat is taken down in about three cuts, and a broach for a hub is a little over a metre long.
  source: process_handbook
  status: recalled

- id: time-of-the-cross-holes
  when: "'cross_hole' in features"
  set: {cross_hole_time: "time_by_area(drilling_coefficient, cross_hole_diameter, cross_hole_length)"}
  because: A thicker drill turns more slowly, so the time grows with the diameter as well as the depth.
  source: screw_project

- id: no-cross-holes
  when: "'cross_hole' not in features"
  set: {cross_hole_time: 0}
  because: There is nothing to drill across the axis.
  source: process_project

- id: time-of-the-keyways
  when: "'milling' in operations"
  set: {milling_time: "time_by_length(slab_milling_coefficient, milled_length, milling_cuts)"}
  because: The cutter covers the whole width, and runs the length once for each cut.
  source: process_handbook

- id: time-of-the-teeth
  when: "'hobbing' in operations"
  set: {hobbing_time: "time_by_area(gear_hobbing_coefficient, teeth_diameter, teeth_width)"}
  because: The hob is fed across the face while the gear turns, and a larger gear turns more slowly.
  source: process_project

- id: strokes-of-the-broach
  when: "'broaching' in operations"
  set: {broach_strokes: "count(surface[:].last_pass, 'broaching') + count(features, 'internal_keyway')"}
  because: A bore and its keyway each take one stroke of their own broach.
  source: process_project

- id: loading-by-the-mass
  when: not given(loading_time)
  set: {loading_time: loading_time(blank.mass)}
  because: The norm for a blank of 2.4 kg is 0.48 min, and handling slows with about the cube root of the mass.
  source: process_project; process_handbook
  status: recalled

- id: time-of-centring
  for: operation
  when: operation.kind == 'centring'
  set: {operation.main_time: "time_by_length(rough_face_milling_coefficient, largest_diameter, 2)"}
  because: A cutter crosses each of the two ends. Drilling the centre holes adds only seconds.
  source: process_handbook

- id: time-of-turning
  for: operation
  when: operation.kind == 'turning'
  set:
    operation.main_time: sum(surface[:].rough.main_time) + sum(surface[:].finish.main_time) +
      sum(surface[:].pilot_drilling_time)
    operation.piece_time: piece_time_of_turning(surface[:].rough.piece_time, surface[:].finish.piece_time,
      surface[:].pilot_drilling_time, setups, loading_time)
    operation.revised_piece_time: operation.piece_time
    operation.motor_power: lathe_power
  because: One tool cuts at a time, so the passes add up. The part is loaded once for each set-up, and service and rest
    add a tenth.
  source: process_project

- id: lathe-has-work
  require: len(surface[:].rough.stage) > 0
  fails: the part has only drilled holes
  because: This plan is for turned parts, so at least one outer surface, face or bore must be listed.
  source: process_project
  status: added

- id: time-of-broaching
  for: operation
  when: operation.kind == 'broaching'
  set: {operation.main_time: "time_by_length(broaching_coefficient, broach_length, broach_strokes)"}
  because: The whole broach must pass through the part, however short the part is.
  source: process_project

- id: time-of-slotting
  for: operation
  when: operation.kind == 'slotting'
  assume: {operation.main_time: 2}
  because: A slotting tool takes about 0.05 mm at each of some 40 strokes a minute, and a keyway is about 4 mm deep.
  source: process_handbook
  status: recalled

- id: time-of-the-drilling-operation
  for: operation
  when: operation.kind == 'drilling'
  set:
    operation.main_time: sum(surface[:].drilling_time) + sum(surface[:].core_drilling_time) +
      sum(surface[:].reaming_time) + cross_hole_time * ('flat' not in features)
  because: The tools follow one another. A cross hole is drilled here unless it goes with a flat.
  source: process_project

- id: time-of-milling
  for: operation
  when: operation.kind == 'milling'
  set: {operation.main_time: "milling_time + cross_hole_time * ('flat' in features)"}
  because: The keyways and flats are cut one after another, and a cross hole that goes with a flat is drilled in the
    same set-up.
  source: process_project

- id: time-of-threading
  for: operation
  when: operation.kind == 'threading'
  set: {operation.main_time: "time_by_area(thread_cutting_coefficient, thread_diameter, thread_length)"}
  because: The tool runs the thread many times at a low speed.
  source: process_handbook

- id: time-of-spline-hobbing
  for: operation
  when: operation.kind == 'spline_hobbing'
  set: {operation.main_time: "time_by_length(spline_hobbing_coefficient, spline_length, spline_count)"}
  because: Every spline is cut along its whole length.
  source: process_handbook

- id: time-of-hobbing
  for: operation
  when: operation.kind == 'hobbing'
  set: {operation.main_time: hobbing_time}
  because: All the teeth are cut in one pass of the hob.
  source: process_project

- id: time-of-tooth-grinding
  for: operation
  when: operation.kind == 'tooth_grinding'
  assume: {operation.main_time: hobbing_time}
  because: The handbook has no formula for this. Grinding with a worm wheel takes about as long as hobbing.
  source: process_handbook
  status: recalled

- id: time-of-grinding
  for: operation
  when: operation.kind == 'grinding'
  set:
    operation.main_time: sum(surface[:].preliminary_grinding_time) + sum(surface[:].finish_grinding_time) +
      sum(surface[:].face_grinding_time)
  because: The wheel grinds one surface after another.
  source: process_project

- id: time-of-grinding-the-bores
  for: operation
  when: operation.kind == 'internal_grinding'
  set: {operation.main_time: "sum(surface[:].internal_grinding_time)"}
  because: The wheel grinds one bore after another.
  source: process_project

- id: motor-of-the-machine
  for: operation
  otherwise: true
  when: operation.is_machining
  look_up: {operation.motor_power: motor_power}
  table: machining_operations
  where: {kind: operation.kind}
  because: A medium machine of this kind has such a motor.
  source: process_handbook

- id: special-fixtures-are-dedicated
  for: operation
  when: first_production_type in ['large_batch', 'mass']
    and operation.workholding in ['v_block', 'mandrel', 'face_plate']
  set: {operation.fixture_use: dedicated}
  because: At this volume the fixture is built for the part, and no other job helps to pay for it.
  source: process_project

- id: time-of-all-the-machining
  set: {total_piece_time: "sum(operation[:].piece_time)"}
  because: A piece goes through every operation.
  source: process_project

- id: milling-fixture
  when: given(milling_force) and 'milling' in operations
  use: fixture
  as: fixture
  with:
    production_type: first_production_type
    cutting_force: milling_force
    clamped_diameter: largest_diameter
  because: No chuck holds a round part on its side, so milling needs a V-block with a clamp that stands the cutter's
    force.
  source: process_project

- id: cost-of-the-operations
  use: operation_cost
  because: Each operation is costed from its times and the shop's prices.
  source: process_project

- id: cost-of-the-part
  set: {part_cost: blank.cost + proposed_cost}
  because: The part costs its blank and its machining. Heat treatment, bench work, inspection and overheads come on top.
  source: process_project
