# The fit of each keyed hub. The bearings choose their own.

- id: seat-of-a-PURPOSE
  for: load
  each:
    PURPOSE: [spur_gear, helical_gear]
    TEST: [load.axial_force == 0, load.axial_force != 0]
  when: load.joint == 'key' and load.is_inside and load.element in ['wheel', 'pinion'] and TEST
  set: {load.seat.purpose: PURPOSE}
  because: The thrust of a helix rocks a gear on its seat, so the kind of teeth decides how tight the fit must be.
  source: mudrov, chapter 10

- id: seat-of-a-bevel-gear
  for: load
  when: load.joint == 'key' and load.is_inside and load.element in ['bevel_wheel', 'bevel_pinion']
  set: {load.seat.purpose: bevel_gear}
  because: The thrust of a cone rocks the gear on its seat.
  source: mudrov, chapter 10

- id: seat-of-an-open-gear
  for: load
  when: load.joint == 'key' and not load.is_inside
    and load.element not in ['worm_wheel', 'coupling', 'pulley', 'sprocket', 'force']
  set: {load.seat.purpose: open_gear}
  because: An open gear wears, so it must come off the end without a press.
  source: mudrov, chapter 10

- id: seat-of-another-part
  for: load
  when: load.joint == 'key' and load.element in ['worm_wheel', 'coupling', 'pulley', 'sprocket']
  set: {load.seat.purpose: load.element}
  because: The kind of part decides how tight its fit must be.
  source: mudrov, chapter 10

- id: fit
  for: load
  when: load.joint == 'key' and load.element != 'force'
  use: fit
  as: load.seat
  with: {nominal_size: load.seat_diameter, reversing: reversing, torque: torque, speed: speed}
  because: The key carries the torque, and the fit centres the hub and keeps it from fretting.
  source: mudrov, chapter 10
