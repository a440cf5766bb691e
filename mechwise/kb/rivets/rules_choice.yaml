- id: no-special-demands
  assume: {demands: []}
  because: Both sides of the seam can be reached, and the heads may stand proud.
  source: lectures, section 16.2

- id: steel-plates
  assume: {material: steel}
  because: Riveted structures are mostly of the mild steels Ст2 and Ст3.
  source: lectures, section 16.3

- id: part-of-a-structure
  assume: {service: structure}
  because: Most seams have only to carry a load, and hold no fluid.
  source: lectures, section 16.2

- id: strong-seam
  when: service == 'structure'
  set: {seam_class: strong}
  because: In a truss, a bridge or an airframe only strength matters.
  source: lectures, section 16.2

- id: strong-and-tight-seam
  when: service == 'pressure_vessel'
  set: {seam_class: strong_and_tight}
  because: The pressure both loads the seam and seeks a way through it.
  source: lectures, section 16.2

- id: tight-seam
  when: service == 'tank'
  set: {seam_class: tight}
  because: The load is small, and the seam has mainly not to leak.
  source: lectures, section 16.2

- id: blind-rivets
  when: "'one_side_access' in demands"
  offer: {rivet_kind: [blind]}
  because: A pulled mandrel or a small charge forms the far head where no tool can reach.
  source: lectures, section 16.2

- id: no-room-to-close
  when: "'one_side_access' in demands"
  exclude: {rivet_kind: [solid, tubular, eyelet]}
  because: These rivets are closed between two tools, one on each side.
  source: lectures, section 16.2

- id: eyelets
  when: "'soft_material' in demands"
  offer: {rivet_kind: [eyelet]}
  because: A thin eyelet closes under a force too small to crush leather, cloth or card.
  source: lectures, section 16.2

- id: tubular-rivets
  when: "'light_load' in demands or 'plastic_part' in demands"
  offer: {rivet_kind: [tubular]}
  because: A hollow end is flared without swelling the shank, so it does not split a plastic part.
  source: lectures, section 16.2

- id: solid-rivets
  offer: {rivet_kind: [solid]}
  because: A solid rivet is stamped cheaply from wire, and is the strongest.
  source: lectures, section 16.2

- id: formulas-suit-the-rivet
  advise: rivet_kind == 'solid'
  fails: the stresses are those of a solid rivet, so check the load on a {rivet_kind} one against its maker's rating
  because: A hollow shank has much less metal in shear.
  source: lectures, section 16.3
  status: added

- id: head-must-not-show
  when: "'flush_surface' in demands"
  exclude: {head: [round, flat, truncated_cone, half_countersunk]}
  because: Only a countersunk head lies wholly below the surface.
  source: lectures, section 16.2

- id: round-head-is-usual
  offer: {head: [round, flat, truncated_cone, half_countersunk, countersunk]}
  because: A head that stands on the plate is the easiest to form, and needs no countersink that would weaken the plate.
  source: lectures, section 16.2

- id: rivets-like-the-plates
  offer: {rivet_material: {default: material}}
  because: The rivet must be ductile enough to close, and of the plates' own metal, so that the two expand and corrode
    alike.
  source: lectures, section 16.2

- id: no-galvanic-pair
  when: given(rivet_material)
  require: rivet_material == material
  fails: "{rivet_material} rivets in {material} plates form a galvanic pair"
  because: In the damp, unlike metals in contact make a cell that eats one of them away.
  source: lectures, section 16.2

# Form of the seam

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
