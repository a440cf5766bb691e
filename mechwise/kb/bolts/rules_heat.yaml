# What the temperature of service does to a bolt in tension: thermal force, creep and rupture.

- id: modulus-in-service
  method: r50_54
  when: temperature_differs and load_case not in ['untightened', 'shear_fitted']
  look_up: {modulus_share: share}
  table: bolt_hot_modulus
  interpolate: {temperature: service_temperature}
  hold: both
  because: A hot bolt is less stiff, so the same stretch gives less force.
  source: handbook
  status: recalled

- id: expansion-of-the-bolt
  method: r50_54
  when: temperature_differs and load_case not in ['untightened', 'shear_fitted']
  look_up: {bolt_expansion: expansion}
  table: bolt_material_properties
  where: {material: material}
  because: Austenitic steels expand half as much again as plain ones, and titanium a quarter less.
  source: handbook

- id: expansion-of-the-parts
  method: r50_54
  when: temperature_differs and load_case not in ['untightened', 'shear_fitted']
    and (given(part_material) or -55 < service_temperature <= 300)
  look_up: {part_expansion: expansion}
  table: bolted_part_materials
  where: {material: part_material}
  because: Aluminium expands twice as much as steel and cast iron do.
  source: handbook

- id: parts-match-the-bolts
  method: r50_54
  when: temperature_differs and load_case not in ['untightened', 'shear_fitted']
  assume: {part_expansion: bolt_expansion}
  because: Very hot or very cold flanges are made of an alloy like that of their bolts. Give their own expansion if they
    are not.
  source: r50_54, formula 2.22
  status: added

- id: even-temperature
  method: r50_54
  when: temperature_differs
  assume: {part_temperature: service_temperature}
  because: In steady running the bolt is as hot as the parts round it. While warming up it lags, and is stretched more.
  source: r50_54, formula 2.22

- id: thermal-stress
  method: r50_54
  when: temperature_differs and load_case not in ['untightened', 'shear_fitted']
  set: {thermal_stress: thermal_stress()}
  because: The bolt must take up the difference in expansion. The formula is restored by derivation, and it overstates
    the stress by taking the parts as rigid.
  source: r50_54, formula 2.22
  status: recalled

- id: thermal-force
  method: r50_54
  when: temperature_differs
  set: {thermal_force: thermal_stress * minor_area}
  because: Parts that expand more than the bolt tighten it, and parts that expand less slacken it.
  source: r50_54, formula 2.22

- id: cold-opening-preload
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and temperature_differs
  set: {cold_opening_preload: relief_of_the_face()}
  because: The joint may meet its load before it has warmed or cooled.
  source: r50_54, formula 2.19

- id: opening-preload-in-service
  method: r50_54
  when: temperature_differs
  set: {opening_preload: preload_before_heating(cold_opening_preload)}
  because: The joint must stay closed both at assembly and in service. The sign and the bracket of the formula cannot be
    read, so this form is derived.
  source: r50_54, formula 2.21
  status: recalled

- id: face-preload-in-service
  method: r50_54
  when: temperature_differs
  set: {face_preload: preload_before_heating(face_clamp)}
  because: What the change of temperature takes away must be put in at assembly. The printed formula cannot be read in
    full, so this form is derived.
  source: r50_54, formula 2.21
  status: recalled

- id: preload-kept-in-service
  method: r50_54
  when: temperature_differs
  set: {kept_preload: preload_after_heating()}
  because: The lesser of the preloads at assembly and in service counts. The printed formula cannot be read in full, so
    this form is derived.
  source: r50_54, formula 2.21
  status: recalled

- id: heat-adds-to-the-force
  method: r50_54
  when: temperature_differs and known(thermal_force)
  set: {design_load: "working_force + max(thermal_force, 0)"}
  because: A thermal gain adds to the force in the bolt. A loss gives no relief, since the bolt is also loaded at 20 °C.
  source: r50_54, formulas 2.22 and 2.25

- id: tabulated-creep-limit
  method: r50_54
  when: service_temperature > 350 and load_case != 'shear_fitted' and material in ['12Х18Н9Т', 'ВТ9']
  look_up: {creep_limit: creep}
  table: bolt_hot_strength
  where: {material: material}
  interpolate: {temperature: service_temperature}
  hold: below
  because: A figure for a higher temperature is safe at a lower one. Most creep figures of the table are lost, and must
    be given.
  source: r50_54, table 2.8

- id: tabulated-rupture-strength
  method: r50_54
  when: service_temperature > 350 and load_case != 'shear_fitted' and hottest_service > 350
  look_up: {rupture_strength: rupture}
  table: bolt_hot_strength
  where: {material: material}
  interpolate: {temperature: service_temperature}
  hold: below
  because: This stress breaks the metal in 100 hours. A figure for a higher temperature is safe at a lower one.
  source: r50_54, table 2.8

- id: hot-safety
  method: r50_54
  when: service_temperature > 350 and load_case != 'shear_fitted'
  set:
    creep_safety: safety(creep_limit, greatest_stress)
    rupture_safety: safety(rupture_strength, greatest_stress)
  because: Above 350 °C strength depends on time. The stress in the printed formulas cannot be read, so the equivalent
    one is taken as the safer.
  source: r50_54, formulas 2.48 to 2.51
  status: recalled

- id: bolt-does-not-creep
  method: r50_54
  main: true
  require: creep_safety >= required_creep_safety
  revise: [thread]
  because: Creep turns the stretch of the bolt into permanent set, and the preload goes with it.
  source: r50_54, clause 2.3.10.5

- id: bolt-does-not-rupture
  method: r50_54
  main: true
  require: rupture_safety >= required_rupture_safety
  revise: [thread]
  because: A hot bolt under a steady stress cracks along its grain boundaries in time.
  source: r50_54, clause 2.3.10.5

- id: hot-data-are-for-a-short-life
  method: r50_54
  when: service_temperature > 350 and load_case != 'shear_fitted'
  advise: given(creep_limit) and given(rupture_strength)
  fails: the tabulated hot strengths hold for 100 to 1000 hours; for a longer life give creep_limit and rupture_strength
  because: The longer a hot bolt must last, the less stress it bears.
  source: r50_54, table 2.8
  status: added
