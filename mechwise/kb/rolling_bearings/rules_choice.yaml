# The type, the size and the catalogue data.

- id: no-special-demands
  assume: {demands: []}
  because: In an ordinary machine the seats are in line, there is room for the bearings, and they can be oiled.
  source: lectures, section 10.1

- id: no-thrust
  assume: {axial_load: 0}
  because: Spur gears, belts and chains do not push the shaft along its axis.
  source: mudrov, table 30

- id: some-load-acts
  refuse: max(support[:].radial_load) == 0 and axial_load == 0
  because: Bearings are chosen by their load, so at least one load must be above zero.
  source: mudrov, formula 7.1

- id: rolling-bearings-suit
  when: len(demands) > 0
  advise: not ('very_high_speed' in demands or 'heavy_shock' in demands or 'corrosive_medium' in demands
    or 'crankshaft_seat' in demands)
  fails: standard rolling bearings are a poor choice for {demands}; consider plain bearings
  because: Point and line contact takes shock badly, speed is limited, the steel rusts and the rings do not split.
  source: mudrov, section 7.1; lectures, section 10.1

- id: bore-from-the-smallest
  offer:
    bore: {table: bearings, column: bore, where: {type: deep_groove_ball, series: light}, least: least_bore, take: 6}
  because: The smallest standard bore keeps the shaft light. It grows only when no bearing of that bore lasts.
  source: lectures, section 10.4

- id: known-designation
  when: given(designation)
  look_up: {bearing_type: type, series: series, bore: bore}
  table: bearings
  where: {designation: designation}
  because: A designation fixes the type, the series and the bore.
  source: gost3189

- id: load-ratio
  when: max(support[:].radial_load) > 0
  set: {load_ratio: "load_ratio(axial_load, support[:].radial_load)"}
  because: The share of thrust in the load decides which contact angle the bearing needs.
  source: mudrov, table 33

- id: type-for-misalignment
  when: "'misalignment' in demands"
  offer: {bearing_type: [self_aligning_ball, spherical_roller]}
  because: A spherical outer raceway lets the shaft tilt by up to 3°. Barrel rollers carry more than balls.
  source: lectures, section 10.1; mudrov, table 32

- id: type-for-little-room
  when: "'little_radial_room' in demands and axial_load == 0"
  offer: {bearing_type: [needle_roller]}
  because: Needles need the least radial room, though they limit the speed and are hard to mount.
  source: lectures, section 10.1

- id: type-for-no-thrust
  when: load_ratio == 0
  offer: {bearing_type: [deep_groove_ball, cylindrical_roller, tapered_roller, self_aligning_ball, spherical_roller]}
  because: The deep groove is the simplest and cheapest bearing. Rollers carry more on the same bore, by line contact.
  source: mudrov, table 33

- id: type-for-small-thrust
  when: 0 < load_ratio <= 0.35
  offer:
    bearing_type: [deep_groove_ball, angular_contact_12, tapered_roller, steep_tapered_roller, self_aligning_ball,
                   spherical_roller]
  because: A deep groove carries a thrust this small, and it is the simplest and cheapest bearing.
  source: mudrov, table 33

- id: radial-ball-for-medium-thrust
  when: method == 'lectures' and 0.35 < load_ratio <= 0.8
  offer: {bearing_type: [deep_groove_ball]}
  because: A radial bearing takes a thrust of at most about 0.8 of its radial load.
  source: lectures, section 10.1

- id: type-for-medium-thrust
  when: 0.35 < load_ratio <= 1
  offer: {bearing_type: [angular_contact_12, angular_contact_26, tapered_roller, steep_tapered_roller]}
  because: A thrust of this size needs an inclined contact. Balls run more lightly than rollers, so they come first.
  source: mudrov, table 33

- id: type-for-large-thrust
  when: 1 < load_ratio <= 2.5
  offer:
    bearing_type: [angular_contact_26, tapered_roller, angular_contact_36, angular_contact_12, steep_tapered_roller]
  because: The larger the contact angle, the better a bearing takes thrust.
  source: mudrov, table 33

- id: type-for-ruling-thrust
  when: load_ratio > 2.5
  offer: {bearing_type: [angular_contact_26, tapered_roller, angular_contact_36, steep_tapered_roller]}
  because: Thrust rules here, so only a large contact angle will do, or a thrust bearing with a radial one beside it.
  source: mudrov, table 33

- id: type-for-pure-thrust
  when: max(support[:].radial_load) == 0
  offer: {bearing_type: [angular_contact_26, tapered_roller, angular_contact_36, thrust_ball, thrust_roller]}
  because: With no radial load a thrust bearing will do, but an angular pair also centres the shaft.
  source: lectures, section 10.1

- id: radial-types-take-little-thrust
  when: load_ratio > 0.35
  exclude: {bearing_type: [deep_groove_ball, self_aligning_ball, spherical_roller]}
  because: A radial bearing takes a thrust of only 0.35 of its radial load. More pushes the balls up the groove's edge.
  source: mudrov, table 33

- id: radial-ball-takes-more-thrust
  method: lectures
  replaces: radial-types-take-little-thrust
  when: load_ratio > 0.8
  exclude: {bearing_type: [deep_groove_ball, self_aligning_ball, spherical_roller]}
  because: A radial bearing takes a thrust of at most about 0.8 of its radial load.
  source: lectures, section 10.1

- id: small-angle-takes-no-ruling-thrust
  when: load_ratio > 2.5
  exclude: {bearing_type: [angular_contact_12]}
  because: At 12° a thrust this large wedges the balls with a force many times its own size.
  source: mudrov, table 33

- id: straight-rollers-take-no-thrust
  when: axial_load != 0
  exclude: {bearing_type: [cylindrical_roller, needle_roller]}
  because: Straight rollers slide freely along their raceway, so they carry no thrust.
  source: lectures, section 10.1

- id: thrust-types-take-no-radial-load
  when: max(support[:].radial_load) > 0
  exclude: {bearing_type: [thrust_ball, thrust_roller]}
  because: The flat washers of a thrust bearing carry no radial load.
  source: lectures, section 10.1

- id: rigid-types-allow-no-tilt
  when: "'misalignment' in demands"
  exclude:
    bearing_type: [deep_groove_ball, angular_contact_12, angular_contact_26, angular_contact_36, cylindrical_roller,
                   needle_roller, tapered_roller, steep_tapered_roller, thrust_ball]
  because: Tilted rings jam the rolling elements, unless the outer raceway is spherical.
  source: lectures, section 10.1; mudrov, table 32

- id: closed-types-do-not-come-apart
  when: "'separable_rings' in demands"
  exclude:
    bearing_type: [deep_groove_ball, angular_contact_12, angular_contact_26, angular_contact_36, self_aligning_ball,
                   spherical_roller]
  because: The rolling elements lock the two rings of these bearings together, so the rings cannot be mounted one at a
    time.
  source: lectures, section 10.1

- id: nature-of-the-type
  look_up: {action: action, elements: elements}
  table: bearing_types
  where: {type: bearing_type}
  because: The type tells how thrust is shared between the supports and how life depends on load.
  source: mudrov, section 7.2.1

- id: lightest-series-first
  when: not given(dynamic_rating)
    and (bearing_type in column(bearings, type) or (len(demands) == 0 and not given(bearing_type)))
  offer: {series: {table: bearings, column: series, where: {type: bearing_type, bore: bore}}}
  revise: [bearing_type, larger bore]
  because: A heavier series carries more on the same bore, but it is larger, dearer and slower, so the light one is
    tried first.
  source: mudrov, section 7.2.1

- id: catalogue-entry
  when: not given(dynamic_rating)
  look_up: {designation: designation}
  table: bearings
  where: {type: bearing_type, series: series, bore: bore}
  revise: [bearing_type, larger bore]
  because: Rolling bearings are not designed but taken from a catalogue.
  source: lectures, section 10.4

- id: catalogue-data
  look_up: {outer_diameter: outer_diameter, width: width, dynamic_rating: dynamic_rating, static_rating: static_rating}
  table: bearings
  where: {designation: designation}
  because: C is the load that 90 % of such bearings survive for a million turns. C0 is the load that leaves a dent of
    0.0001 of the rolling element's diameter.
  source: mudrov, section 7.2

- id: bore-of-the-named-bearing
  look_up: {catalogue_bore: bore}
  table: bearings
  where: {designation: designation}
  because: The last two digits of a designation fix the bore.
  source: gost3189

- id: bearing-fits-the-journal
  when: given(designation)
  require: bore == catalogue_bore
  revise: [bore]
  fails: the bearing has a bore of {catalogue_bore}, and the journal is {bore}
  because: The inner ring is pressed on the journal, so the two must have the same nominal size.
  source: gost3325

- id: thrust-factors-of-a-tapered-bearing
  when: bearing_type == 'tapered_roller'
  look_up: {axial_limit_ratio: axial_limit_ratio, axial_factor: axial_factor}
  table: bearings
  where: {designation: designation}
  because: The cone angle sets e = 1.5·tan α and Y = 0.4·cot α, so each size has its own pair.
  source: mudrov, table 34

- id: thrust-factors-of-a-fixed-angle
  when: bearing_type in ['angular_contact_26', 'angular_contact_36', 'self_aligning_ball', 'thrust_ball',
    'thrust_roller']
  look_up: {axial_limit_ratio: axial_limit_ratio, axial_factor: axial_factor}
  table: bearing_types
  where: {type: bearing_type}
  because: The contact angle of this type hardly changes with load, so e and Y are constants.
  source: mudrov, table 34
