# The number of rivets, and their checks. They share the load equally, and friction between the plates is ignored.

- id: allowable-shear-of-steel
  when: rivet_material == 'steel'
  offer: {allowable_shear_stress: {range: [100, 130], default: 115}}
  because: The range is for Ст2 and Ст3. Punched holes take its low end and drilled ones its high end.
  source: lectures, section 16.3

- id: allowable-crushing-of-steel
  when: rivet_material == 'steel' and material == 'steel'
  offer: {allowable_crushing_stress: {range: [250, 300], default: 275}}
  because: The metal round a filled hole is confined, so it stands much more than it does in tension.
  source: lectures, section 16.3

- id: allowable-tension-of-steel
  when: material == 'steel'
  offer: {allowable_plate_stress: {range: [140, 160], default: 160}}
  because: The usual structural steel Ст3 takes 160 MPa, and the softer Ст2 takes 140.
  source: handbook
  status: recalled

- id: thinner-plate-bears
  when: joint == 'lap'
  set: {bearing_thickness: thickness}
  because: Both plates carry the whole force, so the thinner one is stressed more.
  source: lectures, formula 16.3

- id: plate-or-covers-bear
  when: joint != 'lap'
  set: {bearing_thickness: "min(thickness, shear_planes * cover_thickness)"}
  because: The plate pulls one way and all its covers the other, so the thinner of the two is stressed more.
  source: lectures, formula 16.3; statics

- id: what-one-rivet-carries
  set: {shear_capacity: shear_capacity(), crushing_capacity: crushing_capacity(), plate_capacity: plate_capacity()}
  because: A riveted seam works like fitted bolts. The shank may shear, the hole may crush, or the plate may tear
    between holes.
  source: lectures, formulas 16.2, 16.3 and 16.5

- id: force-of-the-rivets
  when: given(rivet_load) and given(rivet_count) and not given(force)
  set: {force: rivet_load * rivet_count}
  because: The rivets share the force equally.
  source: lectures, section 16.3

- id: required-count
  when: not given(rivet_load) and plate_capacity > 0
  set: {required_count: "force / min(shear_capacity, crushing_capacity, plate_capacity)"}
  because: The weakest of the three ways to fail sets what each rivet may be given.
  source: lectures, section 16.3

- id: rivets-along-a-tight-seam
  when: seam_class != 'strong' and known(width) and known(required_count)
  offer: {rivet_count: {default: "rows * max(floor(width / pitch), 1)"}}
  because: A seam that must not leak is riveted along its whole length, whatever the load.
  source: lectures, section 16.2

- id: rivets-for-the-load
  otherwise: true
  offer: {rivet_count: {default: "ceil(max(required_count, 2), rows)"}}
  because: The number is rounded up to fill the rows. There are at least two, since the plates would pivot on one.
  source: lectures, section 16.3

- id: seam-length
  when: known(rivet_count)
  set: {seam_length: ceil(rivet_count / rows) * pitch}
  because: Each rivet of a row needs one pitch of plate.
  source: lectures, section 16.3

- id: rivets-fit-the-plate
  main: true
  require: seam_length <= width
  revise: [larger rows, joint]
  because: If the rivets do not fit across the plate, they need more rows or more shear planes.
  source: lectures, section 16.3

- id: load-on-one-rivet
  when: not given(rivet_load) or given(force)
  set: {rivet_load: force / rivet_count}
  because: Ductile rivets yield a little until they all carry the same.
  source: lectures, section 16.3

- id: shear-stress
  set: {shear_stress: shear_stress()}
  because: The plates cut the shank wherever two of them would slide.
  source: lectures, formulas 16.1 and 16.2

- id: rivets-do-not-shear
  main: true
  require: shear_stress <= allowable_shear_stress
  revise: [larger rows, joint]
  because: The shanks must not be cut through. More rows or a second shear plane relieve them.
  source: lectures, formulas 16.1 and 16.2

- id: crushing-stress
  set: {crushing_stress: crushing_stress()}
  because: The load is taken to spread evenly over the diameter of the hole.
  source: lectures, formula 16.3
  erratum: The book says that rivets are checked in bending and shear. Its formulas check crushing and shear.

- id: holes-do-not-crush
  main: true
  require: crushing_stress <= allowable_crushing_stress
  revise: [larger rows, joint]
  because: A crushed hole turns oval, and the seam works loose.
  source: lectures, formula 16.3

- id: stresses-in-the-plate
  when: pitch > rivet_diameter
  set: {gross_stress: gross_stress(), net_stress: net_stress()}
  because: A strip one pitch wide carries the load of one rivet from each row, and at the first row it has lost a hole.
  source: lectures, formulas 16.4 and 16.5

- id: plate-does-not-tear
  main: true
  require: net_stress <= allowable_plate_stress
  revise: [larger rows, joint]
  because: The plate is weakest along the first row of holes.
  source: lectures, formula 16.5

- id: efficiency
  when: pitch > rivet_diameter
  set: {efficiency: efficiency()}
  because: It is the share of the plate's strength that the holes leave, about 0.65 for a single row in single shear.
  source: lectures, formula 16.6
