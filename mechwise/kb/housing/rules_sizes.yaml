# The proportions of the casting, and its bolts.

- id: required-wall
  set: {required_wall_thickness: required_wall_thickness()}
  because: A larger reducer has wider panels and greater forces, so its walls must be thicker to be as stiff.
  source: mudrov, chapter 8

- id: wall
  offer: {wall_thickness: {table: housing_walls, column: thickness, least: required_wall_thickness}}
  because: Iron does not fill a wall under 8 mm reliably. Casting, not strength, sets it, so base and cover have the
    same wall.
  source: mudrov, chapter 8

- id: wall-is-thick-enough
  main: true
  require: wall_thickness >= max(required_wall_thickness, 8)
  revise: [larger wall_thickness]
  because: A thinner wall is hard to cast, and lets the bearing seats move under load.
  source: mudrov, chapter 8

- id: handbook-wall-of-one-stage
  when: stage_count == 1
  set: {handbook_wall_thickness: wall_of_one_stage()}
  because: The base carries the bearings' forces to the feet, so handbooks make it thicker than the cover.
  source: handbook
  status: recalled

- id: handbook-wall-of-several-stages
  when: stage_count > 1
  set: {handbook_wall_thickness: wall_of_several_stages()}
  because: The base of a reducer with several stages is longer, and needs more metal to be as stiff.
  source: handbook
  status: recalled

- id: thicker-base
  when: handbook_wall_thickness > wall_thickness
  conclude: Under heavy loads thicken the wall of the base to at least {handbook_wall_thickness}.
  because: One wall for base and cover is meant for lightly loaded reducers.
  source: mudrov, chapter 8; handbook
  erratum: The guide gives 0.02a + 1 for both halves of a two-stage housing. Handbooks give that for the cover of a
    single stage.

- id: flanges
  when: housing_type == 'split'
  set: {flange_thickness: flange_thickness()}
  because: The flanges must stay flat between the bolts, or the joint leaks.
  source: mudrov, chapter 8

- id: feet
  offer:
    foot_thickness:
      range: [2.25 * wall_thickness, 2.75 * wall_thickness]
      default: 2.35 * wall_thickness
      step: 1
      take: 1
  because: The feet are bent by the foundation bolts, which hold the whole reaction torque.
  source: handbook
  status: recalled

- id: ribs
  offer:
    rib_thickness:
      range: [0.85 * wall_thickness, wall_thickness]
      default: min(ceil(0.85 * wall_thickness), wall_thickness)
  because: A rib a little thinner than the wall cools with it, and leaves no shrinkage cavity where they meet.
  source: mudrov, chapter 8

- id: running-gap
  offer:
    running_gap:
      range: ["max(wall_thickness, 8)", "max(ceil(1.2 * wall_thickness), 8)"]
      default: max(wall_thickness, 8)
  because: The inside of a casting is rough and may be some millimetres out of place, and no gear may touch it.
  source: handbook
  status: recalled

- id: floor-gap
  offer: {floor_gap: {range: [3 * running_gap, 6 * running_gap], default: 4 * running_gap}}
  because: Wear debris settles on the floor, and the wheel must not stir it up.
  source: handbook
  status: recalled

- id: required-foundation-bolt
  set: {required_bolt_diameter: foundation_bolt_diameter()}
  because: The torque that tries to overturn the reducer grows with its size.
  source: mudrov, chapter 8

- id: foundation-bolt
  offer: {foundation_bolt_diameter: {table: housing_bolts, column: diameter, least: required_bolt_diameter, take: 2}}
  because: The next standard thread is taken, and the smaller bolts are scaled from it.
  source: mudrov, chapter 8

- id: foundation-bolt-is-thick-enough
  main: true
  require: foundation_bolt_diameter >= required_bolt_diameter
  revise: [larger foundation_bolt_diameter]
  because: The bolts must clamp the feet so that the reducer neither lifts nor slides.
  source: mudrov, chapter 8

- id: four-foundation-bolts
  when: center_distance <= 315 and (stage_count == 1 or center_distance <= 200)
  offer: {foundation_bolt_count: [4, 6]}
  because: A bolt at each corner holds a short housing.
  source: handbook
  status: added

- id: six-foundation-bolts
  otherwise: true
  offer: {foundation_bolt_count: [6, 8]}
  because: A long housing needs a further bolt in the middle of each side.
  source: handbook
  status: added

- id: bearing-bolts
  when: housing_type == 'split'
  offer:
    bearing_bolt_diameter: {table: housing_bolts, column: diameter, least: 0.7 * foundation_bolt_diameter, take: 1}
  because: These bolts take the bearing forces that try to lift the cover, so they are 0.7 to 0.75 of a foundation bolt,
    rounded up.
  source: handbook
  status: recalled
  erratum: The guide gives no size for the bolts beside the bearings.

- id: joint-bolts
  when: housing_type == 'split'
  offer:
    joint_bolt_diameter:
      table: housing_bolts
      column: diameter
      range: [0.5 * foundation_bolt_diameter, "max(0.6 * foundation_bolt_diameter, 6)"]
      default: 0.55 * foundation_bolt_diameter
  because: Away from the bearings the bolts only keep the joint tight against oil.
  source: mudrov, chapter 8

- id: inspection-screws
  offer:
    inspection_screw_diameter:
      table: housing_bolts
      column: diameter
      range: [0.3 * foundation_bolt_diameter, "max(0.4 * foundation_bolt_diameter, 6)"]
  because: The inspection cover carries no load.
  source: mudrov, chapter 8
