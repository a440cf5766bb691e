# What kind of housing it is, and what it must provide.

- id: no-special-demands
  assume: {demands: []}
  because: The reducer of a conveyor, a crane or a farm machine is a separate unit that stands on a frame.
  source: lectures, section 6.1

- id: one-stage
  assume: {stage_count: 1}
  because: One stage is the simplest reducer. More would make the housing longer, with a thicker base and more bolts.
  source: mudrov, chapter 8

- id: cylindrical-gears
  assume: {gear_kind: cylindrical}
  because: Most reducers have parallel shafts.
  source: mudrov, chapter 8

- id: housing-without-a-joint
  when: "'no_joint' in demands or ('aviation' in demands and gear_kind == 'bevel')"
  offer: {housing_type: [one_piece]}
  because: With no flanges and no joint bolts the housing is lighter and stiffer, and has no joint to leak.
  source: lectures, sections 6.2 and 6.3

- id: split-housing
  offer: {housing_type: [split, one_piece]}
  because: When base and cover part in the plane of the axes, each shaft is laid in with its gears and bearings already
    on it.
  source: mudrov, chapter 8; lectures, section 6.1

- id: worm-passes-through-the-bore
  when: housing_type == 'one_piece' and gear_kind == 'worm'
  require: bearing_outer_diameter > worm_tip_diameter
  revise: [housing_type]
  because: With no joint to open, the worm can only go in through the seat of one of its bearings.
  source: lectures, section 6.3

- id: light-alloy
  when: "'low_mass' in demands or 'aviation' in demands"
  offer: {material: [aluminium]}
  because: An aluminium casting weighs little more than a third of the same one in iron.
  source: lectures, section 6.1

- id: grey-iron
  offer: {material: [cast_iron, aluminium]}
  because: Grey iron is cheap, fills a thin mould well, machines easily and damps the noise of the mesh.
  source: mudrov, chapter 8; lectures, section 6.1
  erratum: The guide names the irons СЧ-12 and СЧ-32, which are old grades. СЧ15 and СЧ20 are usual now.

- id: caps-that-take-shims
  when: gear_kind != 'cylindrical' or 'frequent_adjustment' in demands
  offer: {cap_type: [bolted]}
  because: Shims under the flange of a bolted cap move the shaft along its axis without opening the housing.
  source: lectures, sections 6.2 and 6.3

- id: embedded-caps
  offer: {cap_type: [embedded, bolted]}
  because: A cap that sits in a groove of its seat needs no screws and leaves the outside smooth.
  source: mudrov, chapter 8

- id: embedded-caps-need-a-joint
  when: housing_type == 'one_piece'
  exclude: {cap_type: [embedded]}
  because: An embedded cap is laid into its groove while the cover is off.
  source: handbook
  status: added

- id: shape
  when: housing_type == 'split'
  conclude: >-
    Draw a plain box round the gears, shafts and bearings: upright walls, a flat top, bosses and ribs inside, feet
    within the outline, and the joint bolts in recesses along the long sides.
  because: A housing is designed for stiffness, since any distortion tilts the shafts and loads the teeth at one end. A
    smooth box is also easy to cast and to keep clean.
  source: mudrov, chapter 8

- id: fittings
  conclude: Provide lifting holes, an inspection cover, a filler, a dipstick, and a drain plug at the lowest point.
  because: The reducer has to be carried, and its teeth and oil must be checked without taking it apart.
  source: mudrov, chapter 8; lectures, section 6.1

- id: wheel-goes-in-from-the-side
  when: housing_type == 'one_piece'
  conclude: Assemble the wheel with its shaft, bearings and cap first, and put it in through a side opening larger than
    the wheel.
  because: There is no cover to lift off.
  source: lectures, section 6.2

- id: adjusting-screw
  when: cap_type == 'embedded'
  conclude: Put an adjusting screw in the blind cap of each shaft whose bearings need setting.
  because: An embedded cap takes no shims under a flange, and the screw sets the end play from outside.
  source: lectures, section 6.1

- id: pinion-cartridge
  when: gear_kind == 'bevel'
  conclude: Mount the bevel pinion's bearings in a cartridge with shims under its flange.
  because: Moving the pinion along its axis brings the cone apexes together and sets the backlash.
  source: lectures, section 6.2

- id: worm-housing
  when: gear_kind == 'worm'
  conclude: Rib the housing outside, and put shims under both caps of the wheel's shaft.
  because: Ribs shed the heat of the sliding mesh. Moving shims from one cap to the other centres the wheel on the worm.
  source: lectures, section 6.3

- id: steel-cartridges
  when: material == 'aluminium'
  conclude: Press steel cartridges into the housing and its caps to carry the bearings.
  because: A bearing ring would soon loosen in a seat of soft alloy.
  source: lectures, section 6.2

- id: no-overhung-bevels
  when: gear_kind == 'bevel' and 'aviation' in demands
  conclude: Put each bevel gear between its bearings.
  because: An overhung gear tilts, and its teeth then bear at one end.
  source: lectures, section 6.2

- id: gearbox
  when: "'changing_ratio' in demands"
  conclude: Build a gearbox with a shifting device into the machine instead of a reducer.
  because: A reducer has one ratio only.
  source: lectures, section 6.1

- id: planetary-train
  when: "'coaxial_shafts' in demands and 'aviation' in demands"
  conclude: >-
    Use a planetary train: the sun on the input shaft, the ring fixed in the housing and the carrier as the output, with
    the input shaft running in the carrier.
  because: The supports nest inside one another, so the reducer is short and light.
  source: lectures, section 6.1

- id: angle-drive
  when: gear_kind == 'bevel' and 'angle_drive' in demands
  conclude: With a ratio of 1 this box is an angle drive, not a reducer.
  because: It turns the rotation through a corner and leaves the speed as it was.
  source: lectures, section 6.2
