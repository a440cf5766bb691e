- id: no-special-demands
  assume: {demands: []}
  because: An ordinary reducer stands level on a frame.
  source: lectures, section 6.1

- id: worm-below
  when: gear_kind == 'worm' and pitch_line_speed <= 10
  offer: {worm_position: [below, above]}
  because: A worm under its wheel dips in the bath and carries oil straight into the mesh.
  source: mudrov, chapter 5

- id: worm-above
  when: gear_kind == 'worm' and pitch_line_speed > 10
  offer: {worm_position: [above]}
  because: A fast worm would churn and heat the oil if it dipped.
  source: mudrov, chapter 5

- id: slow-worm-below
  method: lectures
  when: gear_kind == 'worm' and pitch_line_speed <= 5
  offer: {worm_position: [below, above]}
  because: Up to 4 or 5 m/s a dipped worm spreads the oil without churning it.
  source: lectures, section 6.3

- id: fast-worm-above
  method: lectures
  when: gear_kind == 'worm' and pitch_line_speed > 5
  offer: {worm_position: [above]}
  because: A dipped worm would waste power in churning the oil.
  source: lectures, section 6.3

- id: pressure-feed
  when: "'turboprop_or_helicopter' in demands"
  offer: {lubrication_method: [pressure_feed]}
  because: Splash cannot reach the inner meshes of a closed planetary train, so oil is led to each through channels.
  source: lectures, section 6.1

- id: mist
  when: "'aircraft_planetary' in demands"
  offer: {lubrication_method: [mist]}
  because: A nozzle fills the housing with mist at any attitude of the aircraft, and a pipe drains the oil off.
  source: lectures, section 6.1

- id: bath
  offer: {lubrication_method: [bath, jet]}
  because: A bath needs no pump. The slow wheel dips, and its splash reaches the other gears.
  source: lectures, section 6.1

- id: too-fast-for-a-bath
  when: gear_kind != 'worm' and pitch_line_speed > 12.5
  exclude: {lubrication_method: [bath]}
  because: The oil is flung off the teeth before they mesh, and churning heats it.
  source: handbook
  status: recalled

- id: fast-worm-needs-a-pump
  when: gear_kind == 'worm' and pitch_line_speed > 10
  exclude: {lubrication_method: [bath]}
  because: The wheel alone brings too little oil to cool a fast worm, so oil is pumped on to it as well.
  source: mudrov, chapter 5

- id: dip-of-a-gear
  when: gear_kind != 'worm' and lubrication_method == 'bath'
  set:
    least_dip: max(2 * module, 10)
    greatest_dip: max(wheel_diameter / 4, least_dip)
  because: The teeth must stay covered when the running wheel lowers the level, but a wheel sunk deep only churns the
    oil.
  source: handbook
  status: recalled

- id: level-for-a-gear
  when: gear_kind != 'worm'
  offer: {dip_depth: {default: "floor((least_dip + greatest_dip) / 2 + 0.5)"}}
  because: A level midway between the marks leaves room for both loss and overfilling.
  source: handbook
  status: added

- id: dip-of-a-worm
  when: gear_kind == 'worm' and worm_position == 'below' and lubrication_method == 'bath'
  set: {least_dip: module}
  because: The oil must reach the worm's pitch circle, which lies one module above the tips of its thread.
  source: mudrov, chapter 5

- id: level-for-a-worm
  when: gear_kind == 'worm' and worm_position == 'below' and lubrication_method == 'bath'
  offer: {dip_depth: {default: "ceil(2.2 * module)"}}
  because: With the whole depth of its thread in the oil, the worm stays wet when the level falls.
  source: handbook
  status: added

- id: dip-of-a-worm-wheel
  when: gear_kind == 'worm' and worm_position == 'above' and lubrication_method in ['bath', 'jet']
  offer: {dip_depth: {default: "round(wheel_diameter / 3)"}}
  because: The slow wheel must lift oil all the way to the worm, so a third of it is dipped.
  source: mudrov, chapter 5

- id: teeth-are-covered
  require: dip_depth >= least_dip
  because: Teeth that barely touch the oil run dry as soon as the level drops.
  source: handbook

- id: oil-is-not-churned
  advise: dip_depth <= ceil(greatest_dip)
  because: Churning wastes power, and heats and ages the oil.
  source: handbook

- id: bevel-face-is-dipped
  when: gear_kind == 'bevel' and lubrication_method == 'bath'
  conclude: Check on the layout that the oil covers the whole length of a tooth of the bevel wheel.
  because: The small end of a bevel tooth lies higher than the large end, and would run dry.
  source: handbook
  status: recalled

- id: worm-bearings-are-not-flooded
  when: gear_kind == 'worm' and worm_position == 'below' and lubrication_method == 'bath'
  conclude: Keep the level no higher than the centre of the lowest rolling element in the worm's bearings.
  because: A flooded bearing churns the oil and runs hot.
  source: mudrov, chapter 5

- id: rolling-contact
  when: gear_kind != 'worm'
  set: {mesh: gear}
  because: Gear teeth mostly roll on each other, which draws oil in between them.
  source: handbook

- id: sliding-contact
  when: gear_kind == 'worm'
  set: {mesh: worm}
  because: A worm slides along the wheel's teeth and builds a poor film, so it needs a thicker oil.
  source: handbook

- id: slow-mesh
  when: pitch_line_speed <= 2
  set: {speed_band: slow}
  because: A slow mesh draws in little oil, and only a thick one keeps the flanks apart.
  source: handbook

- id: medium-mesh
  when: 2 < pitch_line_speed <= 5
  set: {speed_band: medium}
  because: Speed helps to build the film, so the oil may be a grade thinner.
  source: handbook

- id: fast-mesh
  when: pitch_line_speed > 5
  set: {speed_band: fast}
  because: A fast mesh builds its film from a thin oil, and a thick one would only add to the losses.
  source: handbook

- id: oil-by-stress-and-speed
  look_up: {required_viscosity: viscosity, oil_kind: oil_kind}
  table: oil_selection
  where: {mesh: mesh, speed_band: speed_band}
  at_least: {stress_up_to: contact_stress}
  hold: above
  because: The higher the contact stress and the lower the speed, the thicker the oil must be not to be squeezed out.
  source: handbook

- id: grade
  offer: {oil_grade: {table: oil_grades, column: grade, where: {oil_kind: oil_kind, viscosity: required_viscosity}}}
  because: The last letter of a grade names its additives, and the number is its viscosity at 40 °C.
  source: gost20799; handbook

- id: viscosity-of-the-grade
  look_up: {oil_viscosity: viscosity}
  table: oil_grades
  where: {grade: oil_grade}
  because: An oil lies within a tenth of the viscosity in its name.
  source: gost20799

- id: oil-is-thick-enough
  when: given(oil_grade) or given(oil_viscosity)
  advise: oil_viscosity >= 0.9 * required_viscosity
  because: A thinner oil lets the flanks touch, and they pit or scuff sooner.
  source: handbook

- id: stress-beyond-the-table
  when: contact_stress > 1200 or (gear_kind == 'worm' and contact_stress > 300)
  conclude: The contact stress lies beyond the table of oils. Take {oil_grade} as the thinnest that may do, and confirm
    it with the oil's maker.
  because: Under such a stress the flanks depend on anti-scuff additives as much as on viscosity.
  source: handbook
  status: added

- id: oil-for-each-kilowatt
  when: gear_kind != 'worm'
  offer: {specific_volume: {range: [0.35, 0.7], default: 0.5}}
  because: The oil carries the heat of the mesh to the walls, and more of it ages more slowly.
  source: handbook
  status: recalled

- id: oil-for-each-kilowatt-of-a-worm
  when: gear_kind == 'worm'
  offer: {specific_volume: {range: [0.35, 0.7], default: 0.7}}
  because: A worm turns much of its power into heat, so the top of the range is taken.
  source: mudrov, chapter 5

- id: volume
  set: {oil_volume: oil_volume()}
  because: This is the least that the sump should hold. A slow reducer needs more to bring the level up to its wheel.
  source: mudrov, chapter 5; handbook

- id: bearings-on-pumped-oil
  when: lubrication_method != 'bath'
  offer: {bearing_lubrication: [fed_oil]}
  because: The pump that serves the mesh can serve the bearings too.
  source: handbook
  status: added

- id: bearings-by-splash
  offer: {bearing_lubrication: [splash, grease]}
  because: Oil thrown on to the walls runs into the bearings, which then need no upkeep of their own.
  source: lectures, section 6.1

- id: too-slow-to-splash
  when: pitch_line_speed <= 1
  exclude: {bearing_lubrication: [splash]}
  because: A wheel this slow does not throw oil as far as the walls.
  source: handbook
  status: recalled

- id: retaining-rings
  when: bearing_lubrication == 'grease'
  conclude: Put a retaining ring between each bearing and the inside of the housing.
  because: Oil from the bath would wash the grease out.
  source: handbook
  status: recalled

- id: oil-is-changed
  when: lubrication_method == 'bath'
  conclude: Change the oil after running-in and then at regular intervals, through the drain and filler plugs.
  because: Wear debris collects in a bath and laps the teeth and bearings.
  source: lectures, section 6.1
