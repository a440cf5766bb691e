# The bodies of the wheels and the housing round them, once the gears and the shafts are settled.

- id: small-batch
  assume: {production_type: small_batch}
  because: A drive for one conveyor or one shop is made in small numbers, with no special tooling.
  source: mudrov, chapter 9

- id: size-of-a-stage
  for: stage
  when: layout[k] in ['spur', 'helical', 'worm']
  set: {stage.size: stage.center_distance}
  because: The centre distance is the measure of a stage's size.
  source: mudrov, chapter 8

- id: size-of-a-bevel-stage
  for: stage
  when: layout[k] == 'bevel'
  set: {stage.size: stage.cone_distance}
  because: A bevel pair has no centre distance, and its cone distance stands in for one.
  source: mudrov, chapter 8
  status: added

- id: size-of-the-reducer
  when: reducer_stages > 0
  set: {reducer_size: "max(stage[:].size)", greatest_bearing: "max(shaft[:].bearings.outer_diameter)"}
  because: The largest stage and the largest bearing set the proportions of the housing.
  source: mudrov, chapter 8

- id: reducer-of-KIND-gears
  each:
    KIND: [cylindrical, bevel, worm]
    TEST: ["'bevel' not in layout and 'worm' not in layout", "'bevel' in layout and 'worm' not in layout",
           "'worm' in layout"]
  when: TEST
  set: {reducer_kind: KIND}
  because: A bevel or worm pair decides the form of the housing, whatever stands beside it.
  source: lectures, chapter 6

- id: wheel-is-KIND
  for: stage
  each:
    KIND: [cylindrical, bevel, worm]
    TEST: ["layout[k] in ['spur', 'helical']", "layout[k] == 'bevel'", "layout[k] == 'worm'"]
    SIZE: [module, outer_module, module]
  when: TEST
  set: {stage.wheel.gear_kind: KIND, stage.wheel.tip_diameter: stage.wheel_tip_diameter, stage.wheel.module: stage.SIZE}
  because: The form of the wheel is built round its toothed rim.
  source: lectures, section 6.1

- id: form-of-the-wheel
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm']
  use: wheel_form
  as: stage.wheel
  with:
    face_width: stage.face_width
    seat_diameter: shaft.load1.seat_diameter
    hub_length: shaft.load1.hub_length
    production_type: production_type
  because: The wheel's hub is the one that its shaft was laid out for.
  source: lectures, section 6.1

- id: housing
  when: "'spur' in layout or 'helical' in layout or 'bevel' in layout or 'worm' in layout"
  use: housing
  as: housing
  with:
    center_distance: reducer_size
    stage_count: reducer_stages
    gear_kind: reducer_kind
    bearing_outer_diameter: greatest_bearing
  because: One casting carries all the bearings of the closed stages and holds their oil.
  source: mudrov, chapter 8

- id: worm-needs-a-sleeve
  for: stage
  when: layout[k] == 'worm' and shaft[k-1].bearings.outer_diameter < stage.worm_tip_diameter + 2
  conclude: Seat one of the worm's bearings in a sleeve, in a bore that is wider than the thread's
    {stage.worm_tip_diameter}.
  because: The worm lies off the housing's joint, so it goes in through a bore, and the bearing's own is too narrow for
    it.
  source: lectures, section 6.3
  status: added
