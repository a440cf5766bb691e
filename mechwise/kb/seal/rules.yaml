- id: no-special-demands
  assume: {demands: []}
  because: A reducer usually works indoors, at an oil temperature that ordinary rubber stands.
  source: handbook

- id: oil-behind-the-seal
  assume: {lubricant: oil}
  because: The bearings of a reducer are usually oiled by splash, and a seal that holds oil holds grease too.
  source: lectures, section 6.1

- id: rubbing-speed
  set: {rubbing_speed: peripheral_speed(shaft_diameter)}
  because: A seal that touches the shaft heats and wears with the speed of the surface under it.
  source: statics

- id: felt-is-cheapest
  when: "'lowest_cost' in demands"
  offer: {seal_type: [felt]}
  because: A felt ring in a groove of the cap costs next to nothing.
  source: handbook
  status: recalled

- id: lip-seal-is-usual
  offer: {seal_type: [lip, gap, labyrinth]}
  because: A reinforced rubber lip keeps the oil in and the dirt out, running or at rest, and is bought ready made.
  source: lectures, section 6.1

- id: too-fast-for-a-lip
  when: rubbing_speed > 20
  exclude: {seal_type: [lip]}
  because: Friction would overheat and harden the lip.
  source: gost8752
  status: recalled

- id: no-lip-seal-of-this-size
  when: shaft_diameter < 10 or shaft_diameter > 210
  exclude: {seal_type: [lip]}
  because: The catalogue here holds lip seals for shafts of 10 to 200 mm.
  source: gost8752

- id: felt-is-for-slow-greased-shafts
  when: lubricant == 'oil' or rubbing_speed > 5 or 'hot' in demands
  exclude: {seal_type: [felt]}
  because: Oil soaks through felt, and speed or heat chars it.
  source: handbook
  status: recalled

- id: gap-is-for-clean-greased-shafts
  when: lubricant == 'oil' or 'dusty' in demands
  exclude: {seal_type: [gap]}
  because: A narrow gap seals only by the grease that fills its grooves, and fine dust works through it.
  source: handbook
  status: recalled

- id: nothing-may-rub
  when: "'no_friction' in demands"
  exclude: {seal_type: [lip, felt]}
  because: A seal that touches the shaft drags on it and wears it.
  source: handbook
  status: recalled

- id: standard-bore
  when: seal_type == 'lip'
  look_up: {seal_bore: bore}
  table: lip_seals
  at_most: {bore: shaft_diameter}
  because: Seals are made for standard shafts only. The seat may be thinner than the journal, since the bearing must
    pass over it.
  source: gost8752

- id: step-under-the-lip
  when: seal_bore < shaft_diameter
  conclude: No standard seal fits {shaft_diameter}. Turn the shaft down to {seal_bore} under the lip.
  because: A lip that is stretched over a thicker shaft runs hot and soon leaks.
  source: gost8752
  status: added

- id: outer-diameter
  offer: {outer_diameter: {table: lip_seals, column: outer_diameter, where: {bore: seal_bore}}}
  because: Where the standard has two seals for a shaft, the smaller leaves more metal in the cap.
  source: gost8752, table 1

- id: size
  look_up: {width: width, seal_size: size}
  table: lip_seals
  where: {bore: seal_bore, outer_diameter: outer_diameter}
  because: A seal is ordered by its shaft, its outer diameter and its width.
  source: gost8752, table 1

- id: dust-lip
  when: seal_type == 'lip'
  set: {dust_lip: "'dusty' in demands"}
  because: In dusty air a second, outer lip keeps grit away from the one that holds the oil.
  source: gost8752
  status: recalled

- id: rubber
  when: seal_type == 'lip'
  offer: {rubber: [nitrile, fluorocarbon]}
  because: Nitrile rubber stands mineral oil and is the cheapest.
  source: handbook
  status: recalled

- id: too-hot-for-nitrile
  when: seal_type == 'lip' and (rubbing_speed > 10 or 'hot' in demands)
  exclude: {rubber: [nitrile]}
  because: Nitrile hardens and cracks above about 100 °C, which a fast lip reaches by its own friction.
  source: handbook
  status: recalled

- id: fields
  when: seal_type == 'lip'
  offer: {shaft_field: [h11], housing_field: [H8, H9]}
  because: The rubber is made oversize and grips both parts, so neither needs a close tolerance.
  source: mudrov, chapter 10; gost8752
  status: recalled
  erratum: The guide asks for a small clearance. A seal needs interference, or it leaks and turns in its bore.

- id: finish-under-the-lip
  when: seal_type == 'lip'
  offer: {shaft_roughness: {range: [0.16, 0.63], default: 0.32}}
  because: A rougher shaft files the lip away, and a mirror finish holds no oil to lubricate it.
  source: gost8752
  status: recalled

- id: fitting-the-lip
  when: seal_type == 'lip'
  conclude: Turn the lip towards the lubricant, and give the shaft a lead-in chamfer.
  because: Pressure inside then closes the lip, and no sharp edge cuts it at assembly.
  source: handbook
  status: recalled

- id: open-seal-above-the-oil
  when: seal_type == 'labyrinth' and lubricant == 'oil'
  conclude: Keep the labyrinth above the oil level, with a flinger and a drain hole inside it.
  because: A seal that does not touch the shaft stops splash, but not standing oil.
  source: handbook
  status: recalled
