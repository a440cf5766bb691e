# Where the bolts stand, and the sums by which they resist a moment.

- id: listed-bolts
  when: numbered(bolt) > 0
  set: {pattern: listed}
  because: With the position of each bolt known, the load on each can be found.
  source: r50_54, formula 2.5

- id: bolts-on-a-circle
  when: numbered(bolt) == 0 and (given(bolt_circle)
    or (load_case in ['untightened', 'preloaded_axial', 'combined'] and tilting_moment > 0)
    or (load_case in ['shear_clearance', 'shear_fitted', 'combined'] and in_plane_torque != 0))
  set: {pattern: circle}
  because: A moment is shared according to where the bolts stand. On a round flange they are spaced evenly on one
    circle.
  source: r50_54, clause 2.3.1

- id: central-load
  otherwise: true
  set: {pattern: central}
  because: A load through the centre of the bolts is shared equally, wherever they stand.
  source: lectures, chapter 15

- id: count-the-bolts
  when: numbered(bolt) > 0
  set: {bolt_count: "len(bolt[:].x)"}
  because: Each listed position holds one bolt.
  source: r50_54, formula 2.5

- id: one-hook
  when: load_case == 'untightened'
  assume: {bolt_count: 1}
  because: A hook or an eye hangs on a single thread.
  source: lectures, formula 14.11

- id: one-row
  when: load_case == 'shear_fitted' and known(row_count)
  assume: {bolt_count: row_count}
  because: The joint is taken to have one row of bolts.
  source: r50_54, clause 3.5

- id: count-agrees-with-the-list
  when: given(bolt_count) and numbered(bolt) > 0
  refuse: bolt_count != numbered(bolt)
  because: Every bolt needs its position. List them all, or leave bolt_count out.
  source: statics

- id: circle-takes-three-to-tilt
  when: pattern == 'circle' and load_case in ['untightened', 'preloaded_axial', 'combined']
  refuse: bolt_count < 3 and tilting_moment > 0
  because: One or two bolts cannot resist a moment in every direction. Give their positions as bolt1.x, bolt1.y and so
    on.
  source: statics

- id: circle-takes-two-to-turn
  when: pattern == 'circle' and load_case in ['shear_clearance', 'shear_fitted', 'combined']
    and friction_model == 'at_bolts'
  refuse: bolt_count < 2 and in_plane_torque != 0
  because: A part turns freely about a single bolt.
  source: statics

- id: centre-AXIS
  each: {AXIS: [x, y]}
  when: numbered(bolt) > 0
  set: {centre_AXIS: "mean(bolt[:].AXIS)"}
  because: A rigid part on equal bolts turns and tilts about their centroid.
  source: r50_54, clause 4.1

- id: offsets
  for: bolt
  set: {bolt.offset_x: bolt.x - centre_x, bolt.offset_y: bolt.y - centre_y}
  because: A moment loads each bolt according to its distance from the centre.
  source: r50_54, clause 4.1

- id: spread-of-listed-bolts
  when: numbered(bolt) > 0
  set:
    spread_x: sum_of_squares(bolt[:].offset_x)
    spread_y: sum_of_squares(bolt[:].offset_y)
    spread_product: sum_of_products(bolt[:].offset_x, bolt[:].offset_y)
  because: A distant bolt takes more force and also has a longer arm, so it counts by the square of its distance.
  source: r50_54, formula 2.5

- id: spread-of-a-circle
  when: pattern == 'circle' and numbered(bolt) == 0
  set: {spread_x: spread_of_circle(), spread_y: spread_of_circle()}
  because: Evenly spaced bolts resist a moment equally about every diameter.
  source: r50_54, clause 2.3.1

- id: polar-spread
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined']
  set: {polar_spread: spread_x + spread_y}
  because: A torque turns the part about the centre of the bolts, so each resists it by the square of its radius.
  source: r50_54, formula 3.2

- id: bolts-at-one-point-do-not-turn
  when: numbered(bolt) > 0 and load_case in ['shear_clearance', 'shear_fitted', 'combined']
    and friction_model == 'at_bolts'
  refuse: polar_spread == 0 and in_plane_torque != 0
  because: A part turns freely about a single bolt.
  source: statics

- id: bolts-in-line
  when: numbered(bolt) > 0 and load_case in ['untightened', 'preloaded_axial', 'combined'] and tilting_moment > 0
  set: {in_line: spread_x * spread_y - spread_product ** 2 <= 1e-6 * (spread_x + spread_y) ** 2}
  because: Bolts in one line have no arm about that line.
  source: statics

- id: bolts-at-one-point-do-not-tilt
  when: in_line
  refuse: spread_x + spread_y == 0
  because: A single bolt has no arm with which to resist a tilting moment.
  source: statics
