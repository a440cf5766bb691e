# Estimates by which whole drives are compared. Nothing is sized from them.

- id: mass-of-the-motor
  look_up: {motor_mass: mass}
  table: motors
  where: {motor: motor}
  because: For one power, a slower motor needs a larger frame.
  source: mudrov, tables A3 and A4

- id: cost-of-the-motor
  set: {motor_cost: "cost_by_mass(motor_mass, 1.5)"}
  because: Motors of one series are priced much as they weigh. The unit of cost is a kilogram of a turned carbon-steel
    part.
  source: handbook
  status: added

- id: mass-of-a-coupling
  for: stage
  when: layout[k] == 'coupling'
  set: {stage.coupling_mass: coupling_mass(stage.outer_diameter)}
  because: A coupling is about as long as it is wide, and steel fills a third of that cylinder.
  source: handbook
  status: added

- id: size-of-a-KIND-wheel
  for: stage
  each:
    KIND: [gear, worm]
    TEST: ["layout[k] in ['spur', 'helical', 'bevel']", "layout[k] == 'worm'"]
    SIZE: [wheel_tip_diameter, wheel_outside_diameter]
  when: TEST
  set: {stage.wheel_size: stage.SIZE}
  because: The housing is drawn round the wheels.
  source: mudrov, chapter 8

- id: width-of-the-housing
  for: stage
  when: layout[k] in ['spur', 'helical', 'bevel', 'worm'] and layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {box_width: shaft.span}
  because: The bearings of the slow shaft sit in the side walls.
  source: mudrov, chapter 8
  status: added

- id: outline-of-the-housing
  when: reducer_stages > 0 and len(stage[:].wheel_size) > 0
  set:
    box_length: box_length(stage[:].size, stage[:].wheel_size, gap=housing.running_gap, wall=housing.wall_thickness)
    box_height: box_height(stage[:].wheel_size, housing.running_gap, housing.floor_gap, housing.wall_thickness)
    housing_bulk: box_volume()
  because: The housing is taken as a plain box that clears the largest wheel, with the stages in a row along it.
  source: mudrov, chapter 8
  status: added

- id: mass-of-a-housing-of-MATERIAL
  each: {MATERIAL: [cast_iron, aluminium], DENSITY: ["0.0000072", "0.0000027"]}
  when: reducer_stages > 0 and housing.material == 'MATERIAL'
  set: {housing_mass: "box_mass(wall=housing.wall_thickness, density=DENSITY)"}
  because: Flanges, feet, bosses and caps add about two fifths to the six walls.
  source: statics
  status: added

- id: no-housing
  when: reducer_stages <= 0
  set: {housing_mass: 0, housing_bulk: 0}
  because: A drive of open transmissions has no housing.
  source: statics

- id: room-for-KIND
  for: stage
  each:
    KIND: [open_spur, open_bevel]
    SIZE: [center_distance, cone_distance]
  when: layout[k] == 'KIND'
  set: {stage.open_bulk: "open_bulk(stage.SIZE, stage.pinion_tip_diameter, stage.wheel_tip_diameter, stage.face_width)"}
  because: The box holds both gears, with 50 mm more width for the hubs and the guard.
  source: statics
  status: added

- id: mass-of-the-drive
  set:
    mass: motor_mass + sum(stage[:].mass) + sum(stage[:].coupling_mass) + sum(shaft[:].mass)
      + sum(shaft[:].bearings.mass) + housing_mass
  because: The motor, the transmissions, the couplings and the reducer count. The base, the oil and the driven machine's
    shaft do not.
  source: statics
  status: added

- id: room-for-the-drive
  set: {bulk: "housing_bulk + sum(stage[:].bulk) + sum(stage[:].open_bulk)"}
  because: An open transmission makes the reducer smaller but takes room of its own, so both are counted.
  source: statics
  status: added

- id: cost-of-the-drive
  set:
    relative_cost: drive_cost(motor_cost, stage[:].relative_cost, shaft[:].bearings.relative_cost,
      stage[:].coupling_mass, shaft[:].mass)
  because: A kilogram of a shaft or a coupling is the unit of cost, and one of a casting is a fifth cheaper. The sum
    ranks designs, and is no price.
  source: handbook
  status: added
