# The diameters of the end, the journals and the seats.

- id: hollow-shaft
  when: "'low_weight' in demands or 'part_runs_through' in demands"
  offer: {bore_ratio: {range: [0.6, 0.8], default: 0.7}}
  because: The core carries little stress. At equal strength a tube is 5 to 19 % thicker and 30 to 49 % lighter.
  source: lectures, formula 11.4

- id: diameter-of-a-tube-by-torsion
  when: known(bore_ratio)
  set: {torsion_diameter: hollow_torsion_diameter()}
  because: Bending is unknown until the shaft is laid out, so torsion alone gives the first size.
  source: lectures, formula 11.4

- id: diameter-by-torsion
  otherwise: true
  set: {torsion_diameter: torsion_diameter()}
  because: Bending is unknown until the shaft is laid out, so torsion alone gives the first size.
  source: mudrov, formula 6.2

- id: first-diameter
  offer: {first_diameter: {least: "max(least_end_diameter, 20)", step: 5, take: 1}}
  because: Bearing bores go in steps of 5 mm from 20 mm, and the first layout needs a bearing.
  source: mudrov, section 6.4.1

- id: what-sits-there
  for: load
  when: given(load.vertical_force) or given(load.horizontal_force)
  set: {load.element: force}
  because: The forces are given, so they need not be worked out from a mesh.
  source: mudrov, section 6.4.3

- id: is-a-gear
  for: load
  set: {load.is_gear: "load.element in ['wheel', 'pinion', 'bevel_wheel', 'bevel_pinion', 'worm_wheel', 'worm']"}
  because: The forces of a gear follow from its torque and its teeth.
  source: mudrov, table 30

- id: place-left-of-the-span
  for: load
  when: given(load.position) and load.position < 0
  set: {load.place: left}
  because: Distances are counted from support 1 towards support 2.
  source: statics

- id: place-right-of-the-span
  for: load
  when: given(load.position) and given(span) and load.position >= 0 and load.position > span
  set: {load.place: right}
  because: Distances are counted from support 1 towards support 2.
  source: statics

- id: part-on-the-SIDE-end
  for: load
  each: &ends {SIDE: [left, right], TEST: [k <= 1, k > 1]}
  when: TEST and load.element in ['coupling', 'pulley', 'sprocket'] and not given(load.position)
  set: {load.place: SIDE}
  because: Couplings, pulleys and sprockets sit on the end of the shaft, where they come off without disturbing the
    bearings.
  source: lectures, section 11.3

- id: bevel-pinion-on-the-SIDE-end
  for: load
  each: *ends
  when: TEST and load.element == 'bevel_pinion' and not given(load.position)
  set: {load.place: SIDE}
  because: The wheel's shaft crosses the pinion's axis just in front of it and leaves no room for a bearing, so the
    pinion is overhung.
  source: mudrov, chapter 4

- id: place-between-the-supports
  for: load
  otherwise: true
  set: {load.place: between}
  because: Between the bearings a load bends the shaft least.
  source: mudrov, section 6.4.2

- id: end-matches-the-motor
  when: known(motor_shaft_diameter) and 'coupling' in load[:].element
  set: {least_end_diameter: "max(torsion_diameter, 0.8 * motor_shaft_diameter)"}
  because: One size of coupling must suit both this end and the motor's shaft, so they may differ by a fifth at most.
  source: mudrov, section 6.4.1
  status: added

- id: end-behind-a-belt
  when: known(motor_shaft_diameter) and 'coupling' not in load[:].element
  set: {least_end_diameter: "max(torsion_diameter, 1.1 * motor_shaft_diameter)"}
  because: Behind a belt the end carries more torque than the motor's shaft, and the belt's pull as well, so it is a
    tenth thicker.
  source: mudrov, section 6.4.1

- id: end-by-torsion
  otherwise: true
  set: {least_end_diameter: "max(torsion_diameter, 14)"}
  because: The end is the thinnest step that carries the torque.
  source: mudrov, section 6.4.1

- id: key-before-splines
  for: load
  when: not load.is_integral and torque > 0
  offer: {load.joint: [key, spline]}
  because: A key is the cheapest joint. Splines share the torque among many teeth, and are taken when a key cannot carry
    it.
  source: lectures, sections 12.2 and 12.3

- id: end-for-a-stock-coupling
  when: least_end_diameter < coupling_bore <= 1.3 * least_end_diameter
  offer: {end_diameter: {table: normal_sizes, column: size, least: coupling_bore, take: 4}}
  because: An end that is a little thicker than its strength needs takes a coupling half as it is sold, with no boring
    to order.
  source: mudrov, section 6.4.1; gost6636
  status: added

- id: end-diameter
  when: count(load[:].place, 'between') < load_count
  offer: {end_diameter: {table: normal_sizes, column: size, least: least_end_diameter, take: 8}}
  because: The smallest normal size that is strong enough keeps every step behind it small.
  source: mudrov, section 6.4.1; gost6636

- id: torsion-of-the-end
  when: known(end_diameter)
  set:
    allowable_end_stress: allowable_end_stress()
    end_torsion_diameter: torsion_diameter(torque, allowable_end_stress)
  because: Under the hub at the very end there is torsion and almost no bending.
  source: mudrov, formula 6.6
  erratum: For steel 45 the book has 0.6·52.1 = 32.26 MPa. The product is 31.26.

- id: end-carries-the-torque
  require: end_diameter >= end_torsion_diameter
  revise: [larger end_diameter]
  because: An end that is too thin must grow, and every step behind it with it.
  source: mudrov, formula 6.6

- id: journal-behind-the-end
  when: known(end_diameter)
  offer: {journal_diameter: {least: "max(end_diameter + 3, 1.07 * end_diameter, 20)", step: 5, take: 8}}
  because: The bearing must pass over the end, and the step gives the hub a shoulder. Bores go in steps of 5 mm.
  source: mudrov, section 6.5

- id: journal-from-the-first-diameter
  otherwise: true
  offer: {journal_diameter: {least: first_diameter, step: 5, take: 12}}
  because: With no end outside, the journals are the thinnest steps. Bores go in steps of 5 mm.
  source: mudrov, section 6.5

- id: journal-takes-a-bearing
  when: given(journal_diameter)
  require: journal_diameter in [10, 12, 15, 17] or (journal_diameter >= 20 and journal_diameter % 5 == 0)
  fails: no standard bearing has a bore of {journal_diameter}
  because: Bearing bores are 10, 12, 15 and 17 mm, and then every multiple of 5.
  source: mudrov, section 6.5

- id: bearing-passes-the-end
  when: given(journal_diameter)
  require: journal_diameter >= end_diameter
  revise: [smaller end_diameter]
  because: The bearing goes on over the end of the shaft.
  source: mudrov, section 6.5

- id: chamfer-of-a-light-bearing
  look_up: {first_chamfer: chamfer}
  table: bearing_chamfers
  where: {series: light}
  at_least: {bore_up_to: journal_diameter}
  hold: above
  because: The light series is the first that will be tried, and it needs the lowest shoulder.
  source: gost8338

- id: shoulder-of-a-light-bearing
  look_up: {first_shoulder_height: shoulder_height}
  table: bearing_shoulders
  at_least: {chamfer: first_chamfer}
  because: The shoulder must reach past the ring's chamfer to its flat face.
  source: handbook

- id: seat-diameter
  offer:
    seat_diameter: {table: normal_sizes, column: size, least: journal_diameter + 2 * first_shoulder_height, take: 3}
  because: A gear must pass over the journal, and the step gives the bearing its shoulder. A much higher step would rub
    on the cage.
  source: mudrov, section 6.5; gost6636

- id: gear-passes-the-journal
  when: given(seat_diameter)
  require: seat_diameter >= journal_diameter
  revise: [smaller journal_diameter]
  because: A gear goes on over the journal.
  source: mudrov, section 6.5
