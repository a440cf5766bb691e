# The type of key and its section.

- id: no-special-demands
  assume: {demands: []}
  because: A gear or a coupling half sits still on its shaft and is seldom taken off.
  source: lectures, section 12.1

- id: steel-hub
  assume: {hub_material: steel}
  because: Gears are of steel, and so are most coupling halves. A cast-iron hub would allow half the stress.
  source: handbook

- id: taper-key-for-slow-heavy-ends
  when: "'slow_heavy_shaft_end' in demands"
  offer: {key_type: [taper]}
  because: A driven wedge leaves no play, which suits a slow, heavily loaded hub at the end of a shaft.
  source: lectures, section 12.1

- id: round-key-for-permanent-ends
  when: "'permanent_shaft_end' in demands"
  offer: {key_type: [round]}
  because: A pin in a hole drilled after assembly is the simplest key, where the hub will seldom come off.
  source: lectures, section 12.1

- id: woodruff-key-for-light-torque
  when: "'light_torque' in demands"
  offer: {key_type: [woodruff]}
  because: Its deep slot steadies the key, and it is easy to take out.
  source: lectures, section 12.2

- id: parallel-key-is-usual
  offer: {key_type: [parallel, woodruff, round, taper]}
  because: A parallel key is cheap and simple, and it leaves the hub centred on its seat.
  source: lectures, section 12.2

- id: wedge-throws-the-hub-off-centre
  when: "'accurate_running' in demands or 'fast_dynamic_load' in demands"
  exclude: {key_type: [taper]}
  because: A wedge pushes the hub off centre, which unbalances and skews it.
  source: lectures, section 12.1

- id: wedge-needs-fitting
  when: "'mass_production' in demands"
  exclude: {key_type: [taper]}
  because: The slopes of the key and the hub must be matched by hand.
  source: lectures, section 12.1

- id: driven-keys-stay-in
  when: "'frequent_dismantling' in demands or 'sliding_hub' in demands"
  exclude: {key_type: [taper, round]}
  because: A key that is driven or pressed in holds the hub fast and is hard to take out.
  source: lectures, section 12.1

- id: deep-slot-weakens-the-shaft
  when: "'heavy_torque' in demands"
  exclude: {key_type: [woodruff]}
  because: The deep slot of a Woodruff key weakens the shaft too much for a large torque.
  source: lectures, section 12.2

- id: short-key-cannot-guide
  when: "'sliding_hub' in demands"
  exclude: {key_type: [woodruff]}
  because: A Woodruff key is too short to guide a hub, and rocks in its slot as the hub moves.
  source: lectures, section 12.1
  status: added

- id: thin-shaft-takes-a-woodruff-key
  when: shaft_diameter <= 6
  exclude: {key_type: [parallel, round, taper]}
  because: Only Woodruff keys are made small enough for so thin a shaft.
  source: gost23360

- id: no-woodruff-key-so-large
  when: shaft_diameter > 38
  exclude: {key_type: [woodruff]}
  because: The largest standard Woodruff key that carries torque is for a shaft of 38 mm.
  source: handbook, after GOST 24071-80
  status: recalled

- id: splines-would-serve-better
  when: len(demands) > 0
  advise: not ('fast_dynamic_load' in demands or ('heavy_torque' in demands and 'sliding_hub' in demands))
  fails: splines suit {demands} better than a key
  because: A keyway concentrates stress. Splines guide the hub better and crush less.
  source: lectures, section 12.3

- id: prestress
  set: {prestressed: "key_type in ['taper', 'round']"}
  because: Taper and round keys are driven in. Parallel and Woodruff keys pass the torque by their sides alone.
  source: lectures, section 12.1

- id: round-ends
  when: key_type == 'parallel'
  offer: {ends: [round, flat]}
  because: An end mill leaves a slot with round ends, and a key of the same form cannot shift in it.
  source: handbook

- id: section-by-diameter
  when: key_type in ['parallel', 'taper']
  look_up:
    key_width: width
    key_height: height
    shaft_depth: shaft_depth
    shortest_length: shortest
    longest_length: longest
  table: parallel_keys
  at_least: {diameter_up_to: shaft_diameter}
  because: The standard ties the section to the shaft, in proportions that make the key safe in shear.
  source: gost23360

- id: hub-slot-of-a-parallel-key
  when: key_type == 'parallel'
  look_up: {hub_depth: hub_depth}
  table: parallel_keys
  at_least: {diameter_up_to: shaft_diameter}
  because: The two slots together are a little deeper than the key is high, so that the hub stays on its seat.
  source: gost23360

- id: hub-slot-of-a-taper-key
  when: key_type == 'taper'
  look_up: {hub_depth: hub_depth}
  table: taper_key_slots
  at_least: {diameter_up_to: shaft_diameter}
  because: The slot is shallower than for a parallel key, since the wedge must jam against its bottom.
  source: handbook, after GOST 24068-80
  status: recalled

- id: woodruff-section
  when: key_type == 'woodruff'
  look_up: {key_width: width, key_height: height, disc_diameter: disc, shaft_depth: shaft_depth, hub_depth: hub_depth}
  table: woodruff_keys
  at_least: {diameter_up_to: shaft_diameter}
  because: The key is a segment of a disc, and its slot is sunk with a cutter of the same diameter.
  source: handbook, after GOST 24071-80
  status: recalled

- id: pin-diameter
  when: key_type == 'round'
  offer: {pin_diameter: {table: round_keys, column: diameter, default: 0.15 * shaft_diameter, take: 1}}
  because: A standard pin of 0.13 to 0.16 of the shaft's diameter bears enough and takes little from the shaft.
  source: handbook
  status: recalled

- id: one-round-key
  when: key_type == 'round' and 'heavy_torque' not in demands
  offer: {key_count: [1, 2, 3]}
  because: One pin is the least work. More share the load well, as their holes are drilled after assembly.
  source: lectures, section 12.1

- id: round-keys-share-a-heavy-load
  when: key_type == 'round' and 'heavy_torque' in demands
  offer: {key_count: [2, 3]}
  because: Pins in holes drilled after assembly all fit alike, so they share a heavy load.
  source: lectures, section 12.1

- id: only-round-keys-are-doubled
  when: given(key_count) and key_type != 'round'
  advise: key_count == 1
  fails: only one of the {key_count} keys is counted as bearing
  because: Milled slots are never spaced exactly, so a second key shares the load unevenly and weakens the shaft. Use
    splines.
  source: lectures, section 12.3

- id: key-steel
  conclude: Make the key of carbon or alloy steel with an ultimate strength of at least 500 MPa.
  because: The allowable stresses hold for such a steel.
  source: lectures, section 12.2

- id: gap-above-the-key
  when: key_type == 'parallel'
  conclude: Leave a gap between the top of the key and the bottom of the hub's slot, and make the sides accurately.
  because: Only the sides of a parallel key work.
  source: lectures, section 12.2

- id: slope-of-the-wedge
  when: key_type == 'taper'
  conclude: Give the key and the bottom of the hub's slot the same slope of 1 in 100, and leave a gap at the sides.
  because: So slight a wedge locks itself, and it drives by its top and bottom faces.
  source: lectures, section 12.1; handbook

- id: fasten-a-guide-key
  when: "'sliding_hub' in demands"
  conclude: Fasten the key. One screwed to the shaft covers the hub's whole travel and needs a hole for a jack screw;
    one fixed in the hub needs a slot in the shaft as long as the travel.
  because: Friction would drag a loose key along with the hub.
  source: lectures, section 12.2

- id: two-round-keys
  when: key_type == 'round' and key_count == 2
  conclude: Set the two round keys at 180°.
  because: Opposite pins push the hub equally both ways, so it stays centred.
  source: lectures, section 12.1
  erratum: The book pairs two or three keys with 120° or 180°, in the wrong order.

- id: three-round-keys
  when: key_type == 'round' and key_count == 3
  conclude: Set the three round keys at 120°.
  because: Evenly spaced pins leave no side force on the hub.
  source: lectures, section 12.1
  erratum: The book pairs two or three keys with 120° or 180°, in the wrong order.
