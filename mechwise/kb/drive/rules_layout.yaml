# What any layout must meet, whether it was given or chosen.

- id: transmission
  for: stage
  set: {stage.transmission: "layout[k]"}
  because: The layout lists the transmissions from the motor onward.
  source: mudrov, section 2.1

- id: stages-in-the-reducer
  set:
    reducer_stages: count(layout, 'spur') + count(layout, 'helical') + count(layout, 'bevel') + count(layout, 'worm')
  because: The closed stages share one housing.
  source: mudrov, section 2.1

- id: something-gives-a-ratio
  refuse: count(layout, 'coupling') == len(layout)
  fails: the layout {layout} has nothing that changes the speed
  because: A drive needs at least one transmission, as in coupling, helical, coupling.
  source: mudrov, section 2.1

- id: reducer-has-at-most-two-stages
  refuse: count(layout, 'spur') + count(layout, 'helical') + count(layout, 'bevel') + count(layout, 'worm') > 2
  fails: the layout {layout} has more than two closed stages
  because: The method covers reducers of one or two stages. Give the rest of the ratio to a belt, a chain or an open
    pair.
  source: mudrov, table 3

- id: reducer-lies-between-links
  refuse: layout[1] in ['spur', 'helical', 'bevel', 'worm'] or
    layout[len(layout)] in ['spur', 'helical', 'bevel', 'worm']
  fails: the layout {layout} begins or ends with a closed stage
  because: The reducer is a unit of its own. A coupling or an open transmission joins it to the motor, and another to
    the driven shaft.
  source: mudrov, section 2.1

- id: one-stage-is-cylindrical
  refuse: count(layout, 'bevel') + count(layout, 'worm') > 1
  fails: the layout {layout} turns the drive twice inside the reducer
  because: The method covers a bevel or worm pair alone, or together with one cylindrical pair.
  source: mudrov, table 3

- id: closed-stages-are-neighbours
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and layout[k-1] not in ['spur', 'helical', 'bevel', 'worm']
  refuse: reducer_stages == 2 and layout[k+1] not in ['spur', 'helical', 'worm']
  fails: the layout {layout} parts the two closed stages, or has the bevel pair second
  because: The closed stages follow each other in one housing. A bevel pair comes first, where the torque is small and
    its wheel is too.
  source: mudrov, table 3

- id: belt-goes-first
  when: "'v_belt' in layout"
  advise: layout[1] == 'v_belt' and count(layout, 'v_belt') == 1
  fails: the layout {layout} has a belt away from the motor
  because: A belt drives by friction, so it belongs on the motor's shaft, where the force is least.
  source: mudrov, section 2.1; lectures, chapter 8

- id: slow-stages-go-last
  for: stage
  when: layout[k] in ['chain', 'open_spur', 'open_bevel'] and k < len(layout)
  advise: layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  fails: the {stage.transmission} stage runs before the reducer
  because: Chains and open gears are noisy and wear fast at speed, so they belong behind the reducer.
  source: mudrov, section 2.1

- id: layout-holds-the-load
  when: "'self_locking' in wishes"
  require: "'worm' in layout"
  fails: the layout {layout} has no worm pair, so the load can drive it backward
  because: Only a worm pair can lock itself. Any other drive needs a brake or a backstop.
  source: lectures, chapter 5

- id: layout-keeps-the-ratio
  when: "'exact_ratio' in wishes"
  require: "'v_belt' not in layout"
  fails: the layout {layout} has a belt, whose ratio changes with the load
  because: A belt creeps on its pulleys.
  source: lectures, chapter 8

- id: layout-suits-the-axes
  when: "'parallel_axes' in wishes or 'intersecting_axes' in wishes or 'crossed_axes' in wishes"
  require: ('parallel_axes' in wishes and
    (count(layout, 'bevel') + count(layout, 'open_bevel') + count(layout, 'worm')) % 2 == 0) or
    ('intersecting_axes' in wishes and ('bevel' in layout or 'open_bevel' in layout)) or
    ('crossed_axes' in wishes and 'worm' in layout)
  fails: the layout {layout} does not set the axes as wished
  because: Cylindrical gears, belts and chains keep the axes parallel, a bevel pair makes them intersect, and a worm
    pair makes them cross.
  source: mudrov, section 3.1

- id: layout-gives-way
  when: "'overload_protection' in wishes or 'shock_damping' in wishes"
  advise: "'v_belt' in layout"
  fails: the layout {layout} is rigid, so it needs a safety clutch or an elastic coupling
  because: A mesh of teeth neither slips under overload nor damps a shock.
  source: mudrov, section 3.1

- id: layout-spans-the-distance
  when: "'long_distance' in wishes or 'motor_apart' in wishes"
  advise: "'chain' in layout or 'v_belt' in layout"
  fails: the layout {layout} has no belt or chain to span a distance
  because: Gears between distant shafts would have huge wheels.
  source: mudrov, section 3.1
