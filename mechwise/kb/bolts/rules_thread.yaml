# The size of the thread, and the dimensions that go with it.

- id: preferred-threads
  when: "'preferred_sizes' in demands"
  offer: {thread: {table: metric_threads, column: thread, where: {series: pitch_series, preference: 1}}}
  because: The smallest first-choice size that passes every check is the lightest, and any shop stocks it.
  source: gost24705

- id: standard-threads
  when: "'preferred_sizes' not in demands"
  offer: {thread: {table: metric_threads, column: thread, where: {series: pitch_series}}}
  because: The sizes are tried from the smallest up, since a larger bolt needs a wider flange and more torque.
  source: gost24705

- id: any-standard-thread
  when: given(thread)
  offer: {thread: {table: metric_threads, column: thread}}
  because: Any thread of the standard can be checked.
  source: gost24705

- id: thread-dimensions
  look_up:
    diameter: diameter
    pitch: pitch
    pitch_diameter: pitch_diameter
    minor_diameter: minor_diameter
    fineness: fineness
  table: metric_threads
  where: {thread: thread}
  because: The basic 60° profile ties the diameters to the pitch.
  source: gost24705

- id: size-is-named-by-its-thread
  refuse: (given(diameter) or given(pitch) or given(minor_diameter)) and not given(thread)
  because: The dimensions of a thread go together. Name it instead, as in thread = M12 or M12x1.25.
  source: gost24705
  status: added

- id: small-bolts-get-overtightened
  when: load_case not in ['untightened', 'shear_fitted'] and tightening == 'uncontrolled'
  advise: diameter >= 8
  revise: [thread]
  because: A light pull on an ordinary wrench is enough to stretch a mild-steel M6.
  source: lectures, section 14.8
  erratum: The book says that 45 N on the wrench breaks an M6. That force only brings the weakest steels to yield.

- id: class-is-made-in-this-size
  when: property_class == '9.8'
  require: diameter <= 16
  because: Class 9.8 is not made in larger sizes.
  source: iso898

- id: minor-area
  set: {minor_area: circle_area(minor_diameter)}
  because: A bolt in tension breaks through the core of its thread.
  source: r50_54, formula 2.6; lectures, formula 14.9

- id: full-shank
  method: r50_54
  when: load_case != 'shear_fitted'
  offer: {shank_diameter: {default: diameter}}
  because: A standard bolt has a plain shank as thick as the crests of its thread.
  source: r50_54, formula 2.9

- id: shank-area
  method: r50_54
  when: load_case != 'shear_fitted'
  set: {shank_area: circle_area(shank_diameter)}
  because: The plain shank carries the same force as the thread.
  source: r50_54, formula 2.9

- id: face-of-the-wrench-size
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted']
  offer: {bearing_diameter: {table: bolt_fittings, column: wrench_size, where: {diameter: diameter}}}
  because: A hexagon bears on a ring about as wide as its flats.
  source: handbook
  status: recalled

- id: face-inside-the-chamfer
  method: lectures
  when: load_case not in ['untightened', 'shear_fitted']
  offer: {bearing_diameter: {table: bolt_fittings, column: bearing_face, where: {diameter: diameter}}}
  because: The chamfer leaves a bearing ring a little smaller than the wrench size.
  source: handbook
  status: recalled

- id: clearance-hole
  when: load_case not in ['untightened', 'shear_fitted']
  offer: {hole_diameter: {table: bolt_fittings, column: hole, where: {diameter: diameter}}}
  because: A close clearance hole leaves the widest ring for the nut to bear on.
  source: handbook
  status: recalled

- id: nut-covers-the-hole
  when: given(hole_diameter) or given(bearing_diameter)
  require: diameter <= hole_diameter < bearing_diameter
  revise: [thread]
  because: The bolt must pass through the hole, and the nut must not.
  source: statics
