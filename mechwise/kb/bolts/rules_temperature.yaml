# Whether the grade bears the heat or the cold, and the strength that it keeps there.

- id: grade-is-in-the-hot-table
  method: r50_54
  when: temperature_differs and material in column(bolt_hot_strength, material)
  set: {hot_grade: material}
  because: Each alloy softens at its own rate, so a grade's own hot data are used where there are any.
  source: r50_54, table 2.8

- id: steel-45-stands-in
  method: r50_54
  when: temperature_differs and material not in column(bolt_hot_strength, material)
  set: {hot_grade: 45}
  because: With no hot data of its own, a grade is taken to soften as plain steel 45 does, and is held to the same
    limit.
  source: r50_54, table 2.8
  status: added

- id: hottest-service
  method: r50_54
  look_up: {hottest_service: hottest}
  table: bolt_hot_strength
  where: {material: hot_grade}
  because: Above this temperature the grade relaxes and scales too fast for a bolt.
  source: r50_54, table 2.8

- id: grade-bears-the-heat
  method: r50_54
  require: service_temperature <= hottest_service
  revise: [material]
  because: A bolt that is too hot loses its preload by creep, however low its stress.
  source: r50_54, table 2.8

- id: brittle-temperature
  method: r50_54
  when: service_temperature <= -55
  look_up: {brittle_temperature: brittle_below}
  table: bolt_material_properties
  where: {material: material}
  because: This is a rough figure for the family of the alloy. Confirm it by impact tests of the batch.
  source: handbook
  status: recalled

- id: grade-stays-tough
  method: r50_54
  require: service_temperature > brittle_temperature
  revise: [material]
  because: Below its transition temperature a metal snaps at a notch without yielding, and a thread is a row of notches.
  source: r50_54, clause 1.4

- id: cold-strength
  method: r50_54
  when: service_temperature <= -55
  conclude: The strengths at 20 °C are used. Confirm the toughness of the bolts at {service_temperature}.
  because: The formulas hold in the cold, and strength rises there. It is ductility that is lost.
  source: r50_54, clause 2.3.11.1

- id: tabulated-cold-strength
  method: r50_54
  when: service_temperature > 20
  look_up: {cold_table_yield: yield, cold_table_ultimate: ultimate}
  table: bolt_hot_strength
  where: {material: hot_grade, temperature: 20}
  because: The loss of strength is measured from room temperature.
  source: r50_54, table 2.8

- id: tabulated-hot-strength
  method: r50_54
  when: service_temperature > 20
  look_up: {hot_table_yield: yield, hot_table_ultimate: ultimate}
  table: bolt_hot_strength
  where: {material: hot_grade}
  interpolate: {temperature: service_temperature}
  hold: above
  because: A metal softens as it is heated.
  source: r50_54, table 2.8

- id: strength-when-hot
  method: r50_54
  when: service_temperature > 20
  set:
    service_yield: in_proportion(yield_strength, hot_table_yield, cold_table_yield)
    service_ultimate: in_proportion(ultimate_strength, hot_table_ultimate, cold_table_ultimate)
  because: The bolt keeps the same share of its strength as the specimens of the table did.
  source: r50_54, table 2.8

- id: strength-at-room-temperature
  method: r50_54
  when: service_temperature <= 20
  set: {service_yield: yield_strength, service_ultimate: ultimate_strength}
  because: At room temperature and below, the bolt has at least its rated strength.
  source: r50_54, clause 2.3.11.1
