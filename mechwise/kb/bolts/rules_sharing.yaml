# How a rigid part shares its load among the bolts, and the load on the worst one.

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
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and numbered(bolt) > 0
    and not (known(load_ratio) and load_ratio < 0)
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
