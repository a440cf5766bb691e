# The form and the proportions of the seam, and how it is made.

- id: two-covers-for-efficiency
  when: "'high_efficiency' in demands"
  offer: {joint: [two_covers]}
  because: A rivet in double shear carries twice as much, so fewer holes weaken the plate.
  source: lectures, section 16.3

- id: lap-is-simplest
  offer: {joint: [lap, one_cover, two_covers]}
  because: A lap needs no extra plate and half as many rivets as a butt joint.
  source: lectures, section 16.2

- id: lap-offsets-the-plates
  when: "'plates_in_line' in demands or 'flush_surface' in demands"
  exclude: {joint: [lap]}
  because: Lapped plates lie a thickness apart.
  source: lectures, section 16.2

- id: outer-cover-stands-proud
  when: "'flush_surface' in demands"
  exclude: {joint: [two_covers]}
  because: With two covers, one lies on the face that must be smooth.
  source: lectures, section 16.2
  status: added

- id: two-rows-for-efficiency
  when: "'high_efficiency' in demands"
  offer: {rows: [2]}
  because: Two rows, in line or staggered, allow a wider pitch. The holes of a single row cost a third of the plate.
  source: lectures, section 16.3

- id: one-row-first
  offer: {rows: [1, 2]}
  because: One row needs the least overlap. A second is added when the rivets do not fit in one.
  source: lectures, section 16.2

- id: single-shear
  when: joint != 'two_covers'
  set: {shear_planes: 1}
  because: Each rivet crosses one pair of faces that would slide.
  source: lectures, formula 16.1

- id: double-shear
  when: joint == 'two_covers'
  set: {shear_planes: 2}
  because: The plate pulls the middle of the rivet out from between two covers.
  source: lectures, formula 16.2

- id: diameter-in-single-shear
  when: shear_planes == 1
  offer: {rivet_diameter: {table: rivet_diameters, column: diameter, default: 2 * thickness, take: 1}}
  because: At about twice the thickness of the plate, a rivet is nearly as strong in shear as its hole is in crushing.
  source: handbook
  status: recalled

- id: diameter-in-double-shear
  when: shear_planes == 2
  offer: {rivet_diameter: {table: rivet_diameters, column: diameter, default: 1.5 * thickness, take: 1}}
  because: With two planes to shear, a rivet of one and a half thicknesses is enough.
  source: handbook
  status: recalled

- id: pitch-ratio
  when: not given(pitch)
  look_up: {pitch_ratio: pitch_ratio}
  table: rivet_pitches
  where: {shear_planes: shear_planes}
  at_most: {rows: rows}
  hold: above
  because: The pitch leaves between the holes about as much strength as the rivets of one pitch have.
  source: handbook

- id: pitch
  when: known(pitch_ratio)
  offer: {pitch: {default: pitch_ratio * rivet_diameter}}
  because: Seams are laid out in proportion to the rivet, and then checked.
  source: handbook; lectures, section 16.3
  status: recalled

- id: holes-do-not-meet
  when: given(pitch)
  require: pitch > rivet_diameter
  because: Some plate must be left between the holes.
  source: lectures, formula 16.5

- id: edge-distance
  offer: {edge_distance: {range: [1.5 * rivet_diameter, 2 * rivet_diameter], default: 2 * rivet_diameter}}
  because: Nearer to the edge, the rivet would tear out through it.
  source: handbook
  status: recalled

- id: one-cover
  when: joint == 'one_cover'
  assume: {cover_thickness: thickness}
  because: A single cover carries the whole force, as the plate does.
  source: statics

- id: two-covers
  when: joint == 'two_covers'
  assume: {cover_thickness: 0.75 * thickness}
  because: Each cover carries half the force, and is made thicker than half the plate in case they share it unevenly.
  source: handbook
  status: recalled

- id: closed-cold
  when: rivet_material != 'steel' or rivet_diameter <= 10
  set: {closing: cold}
  because: Soft metals and thin steel rivets are ductile enough to be upset as they are.
  source: lectures, section 16.1
  erratum: The book says that non-ferrous rivets are closed hot. A clause has dropped out, and they are closed cold.

- id: closed-hot
  when: rivet_material == 'steel' and rivet_diameter > 10
  set: {closing: hot}
  because: A thick steel shank can be upset only when red-hot, and it clamps the plates as it cools.
  source: lectures, section 16.1

- id: hole-is-larger
  conclude: Make the holes a little larger than the shanks, and close the rivets by hand or by machine.
  because: The rivet must go in freely. Upsetting swells it until it fills the hole.
  source: lectures, section 16.1

- id: clamped-zones-overlap
  when: seam_class != 'strong'
  conclude: Confirm by the vessel's code or by a test that a pitch of {pitch} is tight.
  because: Each rivet clamps a circle of plate, and the seam leaks unless these circles overlap. The book gives no size
    for them.
  source: lectures, section 16.2

- id: caulk-the-edge
  when: "'extra_tightness' in demands or seam_class == 'strong_and_tight'"
  conclude: Caulk the edge of the plate, or seal it with a light weld.
  because: That closes the last gap between the plates.
  source: lectures, section 16.2
