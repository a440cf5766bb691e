# The seat of each part, and the key or splines that hold it there.

- id: seat-of-an-end
  for: load
  when: load.place != 'between' and not load.is_integral
  set: {load.seat_diameter: end_diameter}
  because: An overhung part sits on the end of the shaft.
  source: mudrov, section 6.5

- id: seat-between-the-bearings
  for: load
  when: load.place == 'between' and not load.is_integral
  set: {load.seat_diameter: seat_diameter}
  because: The gears sit on the steps next to the collar.
  source: mudrov, section 6.5

- id: shaft-under-its-own-teeth
  for: load
  when: load.is_integral
  set: {load.seat_diameter: load.root_diameter}
  because: Under teeth that are cut in it, the shaft is as thick as their root circle.
  source: handbook

- id: rim-has-metal
  for: load
  when: load.element in ['wheel', 'pinion', 'worm_wheel'] and not load.is_integral
  require: load.root_diameter >= 1.12 * load.seat_diameter + 5 * load.module
  because: At least 2.5 modules of metal must stay between the keyway and the roots, or the rim splits.
  source: handbook

- id: cone-has-metal
  for: load
  when: load.element in ['bevel_wheel', 'bevel_pinion'] and not load.is_integral
  require: load.root_diameter >= 1.12 * load.seat_diameter + 3.2 * load.module
  because: At the small end of the teeth at least 1.6 modules of metal must stay over the keyway, or the cone splits.
  source: handbook

- id: pulley-is-of-iron
  for: load
  when: load.element == 'pulley' and load.joint == 'key'
  set: {load.key.hub_material: cast_iron}
  because: Pulleys are cast in grey iron, which crushes under a key sooner than steel does.
  source: handbook

- id: key
  for: load
  when: load.joint == 'key'
  use: key
  as: load.key
  with: {torque: torque, shaft_diameter: load.seat_diameter, hub_length: load.hub_length}
  revise: [larger load.hub_length, larger load.seat_diameter, load.joint, larger journal_diameter]
  because: The hub passes the shaft's torque through a key.
  source: lectures, section 12.2

- id: splines
  for: load
  when: load.joint == 'spline'
  use: spline
  as: load.spline
  with: {torque: torque, shaft_diameter: load.seat_diameter, hub_length: load.hub_length}
  revise: [larger load.hub_length, larger load.seat_diameter, larger journal_diameter]
  because: The hub passes the shaft's torque through splines that are cut in its seat.
  source: lectures, section 12.3

- id: splines-fill-the-seat
  for: load
  when: load.joint == 'spline'
  require: load.spline.major_diameter >= load.seat_diameter
  revise: [load.spline.series, load.spline.profile, larger load.seat_diameter, larger journal_diameter]
  fails: the splines are {load.spline.major_diameter} across, and their seat is {load.seat_diameter}
  because: The seat is turned to the outside of its splines. Any metal above them would keep the hub from sliding on.
  source: gost1139
  status: added

- id: splined-hub-passes-the-journal
  for: load
  when: load.joint == 'spline' and load.place == 'between'
  require: load.spline.minor_diameter >= journal_diameter
  revise: [load.spline.series, load.spline.profile, larger load.seat_diameter, larger journal_diameter]
  because: The bore of a splined hub is the inside of its splines, and it goes on over the journal.
  source: mudrov, section 6.5
  status: added
