# The heat balance, the cooling and the place of the worm.

- id: workshop-air
  assume: {air_temperature: 20}
  because: The reducer is taken to stand in a workshop.
  source: mudrov, formula 5.16

- id: heat-made
  set: {heat_made: heat_made()}
  because: All the power that the sliding mesh loses goes into the oil as heat.
  source: mudrov, formula 5.14

- id: plain-housing-is-cheap
  when: "'low_cost' in worm_demands"
  offer: {housing_surface: [plain]}
  because: A housing without ribs is simpler to cast, and may do for a small power.
  source: mudrov, section 5.2

- id: worm-housing-is-ribbed
  offer: {housing_surface: [ribbed, plain]}
  because: Ribs are the cheapest way to shed more heat, so worm reducers usually have them.
  source: lectures, chapter 6

- id: area-of-a-ribbed-housing
  when: housing_surface == 'ribbed' and 80 <= center_distance <= 280
  look_up: {housing_area: area}
  table: worm_housing_areas
  interpolate: {center_distance: center_distance}
  because: Before the housing is drawn, its area is judged from the centre distance. The bottom sheds nothing and is not
    counted.
  source: mudrov, table 25
  erratum: The book does not say that these areas include ribs. A plain housing has some 40 % less.

- id: area-beyond-the-table
  otherwise: true
  when: housing_surface == 'ribbed'
  set: {housing_area: ribbed_area()}
  because: The book's table covers 80 to 280 mm. This formula, which counts half the area of the ribs, follows it within
    16 %.
  source: handbook
  status: added

- id: area-of-a-plain-housing
  when: housing_surface == 'plain'
  set: {housing_area: plain_area()}
  because: Before the housing is drawn, its area is judged from the centre distance. The bottom sheds nothing and is not
    counted.
  source: handbook
  status: recalled

- id: simplest-cooling-first
  offer: {cooling: [natural, fan, water_coil, oil_cooler]}
  because: Each of these sheds more heat than the one before it, and costs more to build and to run.
  source: mudrov, section 5.2; lectures, chapter 5

- id: transfer-to-still-air
  when: cooling in ['natural', 'oil_cooler']
  offer: {heat_transfer: {range: [8.1, 11.7], default: 9.9}}
  because: Still air takes 7 to 10 kcal/(h·m²·°C) from a housing, more in an airy room. The middle is taken.
  source: mudrov, formula 5.15

- id: transfer-with-a-COOLING
  each: {COOLING: [fan, water_coil], TRANSFER: [16.3, 19.8]}
  when: cooling == 'COOLING'
  offer: {heat_transfer: {range: [12.7, 19.8], default: TRANSFER}}
  because: Forced cooling gives 11 to 17 kcal/(h·m²·°C). A fan is credited with the middle of that, and a water coil
    with the top.
  source: mudrov, formula 5.15
  status: added

- id: heat-shed
  set: {heat_shed: heat_shed()}
  because: The housing sheds heat in step with its area and with how much warmer than the air it is.
  source: mudrov, formula 5.15

- id: duty-of-the-cooler
  when: cooling == 'oil_cooler'
  offer: {cooler_power: {default: "ceil(max(heat_made - heat_shed, 0), 100)"}}
  because: The pumped oil must carry to the cooler whatever heat the housing cannot shed.
  source: lectures, chapter 5
  status: added

- id: oil-temperature
  when: cooling != 'oil_cooler'
  set: {oil_temperature: oil_temperature()}
  because: In steady running the oil warms until the housing sheds heat as fast as the mesh makes it.
  source: mudrov, formula 5.16

- id: temperature-of-cooled-oil
  when: cooling == 'oil_cooler'
  set: {oil_temperature: cooled_oil_temperature()}
  because: The oil warms until the housing sheds all the heat that the cooler leaves.
  source: mudrov, formula 5.16
  status: added

- id: ribs-come-first
  when: housing_surface == 'plain' and not given(housing_surface)
  require: oil_temperature <= 95
  revise: [housing_surface]
  because: Ribs need no power and no upkeep, so they are added before any forced cooling.
  source: mudrov, section 5.2

- id: oil-stays-cool
  main: true
  require: oil_temperature <= 95
  revise: [cooling, larger module]
  because: Hotter oil is too thin to keep the flanks apart, so they scuff, which makes still more heat.
  source: mudrov, formula 5.16
  erratum: The worked example of the lectures has no heat check. Its plain oil bath would reach well over 200 °C.

- id: forced-cooling-is-provided
  when: cooling != 'natural'
  advise: given(cooling)
  fails: >-
    a plain oil bath cannot shed the {heat_made} that the mesh makes, so the design relies on forced cooling: {cooling}
  because: A worm reducer that is built without the cooling that its heat balance counts on overheats in steady running.
  source: mudrov, section 5.2
  status: added

- id: oil-has-a-reserve
  when: oil_temperature <= 95
  advise: oil_temperature <= 90
  because: The book's balance of heat is drawn at 90 °C and its limit is 95 °C, so between them the pair passes one test
    only.
  source: mudrov, formulas 5.15 and 5.16

- id: oil-is-pumped
  when: cooling == 'oil_cooler'
  conclude: Pump the oil to the mesh, and return it through a cooler that takes at least {cooler_power}.
  because: Circulating oil both lubricates the mesh and carries its heat away.
  source: lectures, chapter 5

- id: worm-below
  when: sliding_speed <= 10
  offer: {worm_position: [below]}
  because: A worm that dips in the bath carries oil straight into the mesh.
  source: mudrov, section 5.2

- id: worm-above
  when: sliding_speed > 10
  offer: {worm_position: [above]}
  because: So fast a worm would churn the bath and heat it. The wheel dips instead, and oil is pumped on to the worm.
  source: mudrov, section 5.2
