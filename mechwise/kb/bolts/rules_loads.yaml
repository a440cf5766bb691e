- id: force-of-the-pressure
  when: given(pressure)
  set: {axial_load: force_on_cover()}
  because: The pressure acts on the whole area inside the seal.
  source: lectures, section 14.11

- id: no-central-pull
  when: load_case in ['shear_clearance', 'shear_fitted'] or given(moment_x) or given(moment_y) or given(striker_mass)
  assume: {axial_load: 0}
  because: No steady force is said to pull the joint apart.
  source: r50_54, clause 4.1

- id: no-tilting-moments
  assume: {moment_x: 0, moment_y: 0}
  because: The pull is taken to pass through the centre of the bolts.
  source: r50_54, clause 4.1

- id: tilting-moment
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] or load_case == 'shear_clearance'
  set: {tilting_moment: resultant_moment()}
  because: Moments about two axes add as vectors.
  source: statics

- id: torque-of-an-offset-force
  when: given(shear_arm)
  set: {in_plane_torque: torque_of_force()}
  because: A force off the centre acts as the same force at the centre together with a torque.
  source: lectures, chapter 15

- id: no-side-force-or-torque
  assume: {shear_force_x: 0, in_plane_torque: 0}
  because: The force in the joint plane is taken to act along y, through the centre of the bolts.
  source: r50_54, clause 4.1

- id: no-force-along-y
  when: (given(shear_force_x) or given(in_plane_torque) or (given(striker_mass)
    and load_case in ['shear_clearance', 'shear_fitted'])) and not given(shear_arm)
  assume: {shear_force_y: 0}
  because: The loads that are given are taken to be all that act in the joint plane.
  source: r50_54, clause 4.1

- id: shear-force
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined']
  set: {shear_force: "resultant(shear_force_x, shear_force_y)"}
  because: Forces along two axes add as vectors.
  source: statics

- id: pull-calls-for-the-combined-case
  when: load_case == 'shear_clearance'
  advise: axial_load <= 0 and tilting_moment == 0
  fails: the joint is also pulled or tilted; only the load case combined checks it for opening and fatigue
  because: A tilting moment only shifts the pressure and leaves the total friction as it was, but it does load the
    bolts.
  source: r50_54, clause 3.3.6.3
  status: added

- id: listed-bolts
  when: numbered(bolt) > 0
  set: {pattern: listed}
  because: With the position of each bolt known, the load on each can be found.
  source: r50_54, formula 2.5

- id: bolts-on-a-circle
  when: numbered(bolt) == 0 and (given(bolt_circle) or (load_case in ['untightened', 'preloaded_axial', 'combined']
    and tilting_moment > 0) or (load_case in ['shear_clearance', 'shear_fitted', 'combined'] and in_plane_torque != 0))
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
  because: The square of a radius is the sum of the squares of its two components.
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

- id: gradient-of-the-pull
  when: tilting_moment > 0 and not in_line
  set:
    gradient_x: pull_gradient(moment_y, moment_x, spread_x, spread_y)
    gradient_y: pull_gradient(moment_x, moment_y, spread_y, spread_x)
  because: A rigid part stays flat, so the pull rises linearly across it. The term in Σxy extends the formula to a
    pattern with no axis of symmetry.
  source: r50_54, formula 2.5; statics

- id: gradient-along-a-line
  when: tilting_moment > 0 and in_line
  set:
    gradient_x: line_gradient(moment_y, moment_x, spread_x, spread_y)
    gradient_y: line_gradient(moment_x, moment_y, spread_y, spread_x)
  because: Bolts in one line resist only the moment that tilts that line.
  source: statics

- id: no-gradient
  when: numbered(bolt) > 0 and load_case in ['untightened', 'preloaded_axial', 'combined'] and tilting_moment == 0
  set: {gradient_x: 0, gradient_y: 0}
  because: Without a moment the part lifts evenly.
  source: statics

- id: moment-about-the-line
  when: in_line
  set: {uncarried_moment: uncarried_moment()}
  because: This is what remains of the moment after the bolts have taken all that they can.
  source: statics

- id: line-of-bolts-is-a-hinge
  refuse: uncarried_moment > 0.001 * tilting_moment
  because: The part would rock about its one line of bolts and pry them out. Add a bolt off that line.
  source: statics

- id: pull-on-each-bolt
  for: bolt
  when: load_case in ['untightened', 'preloaded_axial', 'combined']
  set: {bolt.pull: pull_at()}
  because: Each bolt takes an equal part of the force, and a part of the moments that grows with its distance.
  source: r50_54, formula 2.5

- id: force-from-the-torque
  method: lectures
  for: bolt
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined'] and polar_spread > 0 and bolt_count > 1
  set: {bolt.torque_force: "torque_force(bolt.offset_x, bolt.offset_y)"}
  because: A rigid plate moves each bolt in proportion to its radius, so the farthest takes the most.
  source: lectures, formulas 15.2 and 15.3
  erratum:
    note: The book makes the forces inversely proportional to the radii, which picks the wrong bolt.
    printed: printed_torque_force(bolt.offset_x, bolt.offset_y)

- id: shear-components
  for: bolt
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined'] and polar_spread > 0
  set: {bolt.shear_x: shear_along_x(), bolt.shear_y: shear_along_y()}
  because: The force is shared equally. The torque adds a force across each radius, in proportion to that radius.
  source: r50_54, formulas 3.3 and 3.4; lectures, formulas 15.1 to 15.3

- id: shear-on-each-bolt
  for: bolt
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined']
  set: {bolt.shear: "resultant(bolt.shear_x, bolt.shear_y)"}
  because: The two shares add as vectors, so the worst bolt is a distant one where they point the same way.
  source: r50_54, formulas 3.3 and 3.4; lectures, formulas 15.4 and 15.5

- id: greatest-listed-pull
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and numbered(bolt) > 0 and not (known(load_ratio)
    and load_ratio < 0)
  set: {greatest_pull: "max(max(bolt[:].pull), 0)"}
  because: All the bolts are made alike, so the one that is pulled hardest sizes them.
  source: r50_54, formula 2.5

- id: greatest-reversing-pull
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and numbered(bolt) > 0 and known(load_ratio)
    and load_ratio < 0
  set: {greatest_pull: "max(max(bolt[:].pull), load_ratio * min(bolt[:].pull))"}
  because: When the load reverses, the bolts on the other side take their turn.
  source: r50_54, formula 2.5
  status: added

- id: greatest-pull-on-a-circle
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and numbered(bolt) == 0 and pattern == 'circle'
  set: {greatest_pull: pull_on_circle()}
  because: At worst one bolt stands exactly where the moment lifts the flange most.
  source: r50_54, formula 2.5

- id: equal-pull
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and numbered(bolt) == 0 and pattern == 'central'
  set: {greatest_pull: equal_share(axial_load)}
  because: Equal bolts, equally tightened, share a central force equally.
  source: lectures, formula 14.18
  erratum: The book's cylinder cover takes 39 250 N for each bolt, twice what its own expression gives.

- id: greatest-listed-shear
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined'] and friction_model == 'at_bolts'
    and numbered(bolt) > 0 and in_plane_torque != 0
  set: {greatest_shear: "max(bolt[:].shear)"}
  because: All the bolts are made alike, so the one that is sheared hardest sizes them.
  source: r50_54, formulas 3.3 and 3.4

- id: greatest-shear-on-a-circle
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined'] and friction_model == 'at_bolts'
    and numbered(bolt) == 0 and in_plane_torque != 0
  set: {greatest_shear: shear_on_circle()}
  because: At worst one bolt stands where its shares of the force and of the torque point the same way.
  source: r50_54, formulas 3.1 and 3.2; lectures, formula 15.7

- id: equal-shear
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined'] and in_plane_torque == 0
  set: {greatest_shear: equal_share(shear_force)}
  because: A rigid part that does not turn moves every bolt by the same amount.
  source: r50_54, formula 3.1; lectures, formula 15.1

- id: shear-over-the-face
  method: r50_54
  when: load_case in ['shear_clearance', 'combined'] and friction_model == 'whole_face' and in_plane_torque != 0
  set: {greatest_shear: shear_over_face()}
  because: Friction resists the torque at the mean radius of the face, and each bolt supplies an equal part of it.
  source: r50_54, formula 3.9

- id: bolt-load-is-a-pull
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and base == 'metal'
  set: {bolt_load: greatest_pull}
  because: This load acts on the bolt together with the metal that it clamps.
  source: r50_54, formula 2.5

- id: bolt-load-of-the-course
  method: lectures
  when: load_case in ['untightened', 'preloaded_axial', 'combined']
  set: {bolt_load: greatest_pull}
  because: The course gives no share for a tilting moment, so that share is found as for a rigid plate.
  source: lectures, formula 14.18

- id: bolt-load-is-a-shear
  method: [r50_54, lectures]
  when: load_case in ['shear_clearance', 'shear_fitted'] and not known(row_count)
  set: {bolt_load: greatest_shear}
  because: Friction or the shank must pass this force from one part to the other.
  source: r50_54, formula 3.5; lectures, formula 14.13

- id: reversing-load-is-given-by-its-pull
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and known(load_ratio)
  refuse: load_ratio < 0 and axial_load < 0
  because: A load that reverses is stated by the peak at which it pulls, as a positive force.
  source: r50_54, formula 2.36
  status: added

- id: something-loads-the-bracket
  when: load_case == 'combined' and not given(bolt_load) and not given(striker_mass)
  refuse: axial_load <= 0 and tilting_moment == 0 and shear_force == 0 and in_plane_torque == 0
  because: No load reaches the bolts. Give one, or use the load case tightened.
  source: statics

- id: something-loads-the-bolts
  when: load_case not in ['tightened', 'combined'] and base == 'metal' and load_character != 'dynamic'
    and not known(row_count)
  refuse: bolt_load <= 0
  because: No load reaches the bolts. Give one, or use the load case tightened.
  source: statics
