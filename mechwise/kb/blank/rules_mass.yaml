# The mass of each variant.

- id: bar-with-stock
  when: "'rolled_bar' in variant[:].process"
  offer: {bar_diameter: {least: 1.02 * largest_diameter + 3, most: 1000, step: 5, take: 5}}
  because: The bar must clean up on the largest step, in spite of its scale and its curvature.
  source: process_handbook
  status: added

- id: length-for-the-ends
  assume: {end_stock: 8}
  because: The saw takes about 4 mm, and each end is faced by about 2 mm.
  source: process_handbook
  status: recalled

- id: solid-round-the-forging
  set: {solid_mass: solid_mass()}
  because: A forging is about 5 % larger than its part each way.
  source: gost7505
  status: recalled

- id: family-of-FAMILY
  for: variant
  each:
    FAMILY: [stock, die_forging, casting]
    MEMBERS:
      - "'rolled_bar', 'free_forging'"
      - "'open_die_forging', 'closed_die_forging'"
      - "'sand_casting', 'permanent_mould_casting', 'pressure_casting', 'investment_casting'"
  when: variant.process in [MEMBERS]
  set: {variant.family: FAMILY}
  because: Die forgings and castings are priced from a base blank by tables of their own. Bar and free forgings are sold
    by weight.
  source: process_project

- id: ratio-of-an-open-die
  for: variant
  when: variant.process == 'open_die_forging' and shape != 'housing'
  offer: {variant.mass_ratio: {table: forging_mass_ratios, where: {shape: shape}, between: [least, most]}}
  because: Stock, draft and flash add a share that depends on the shape. The middle of the range allows for the flash.
  source: gost7505
  erratum: The project takes 1.1 to 1.3 for a gear, which suits only a part that is mostly left unmachined.

- id: ratio-of-a-closed-die
  for: variant
  when: variant.process == 'closed_die_forging' and shape != 'housing'
  offer:
    variant.mass_ratio: {table: forging_mass_ratios, where: {shape: shape}, between: [least, most], column: least}
  because: With no flash, the forging lies at the light end of the range for its shape.
  source: gost7505

- id: ratio-of-a-free-forging
  for: variant
  when: variant.process == 'free_forging'
  offer: {variant.mass_ratio: {range: [1.5, 2.5], default: 1.9}}
  because: A smith leaves thick stock, and fills in the small steps and holes.
  source: process_handbook
  status: recalled

- id: ratio-of-a-PROCESS
  for: variant
  each:
    PROCESS: [sand_casting, permanent_mould_casting, pressure_casting, investment_casting]
    RATIO: [1.35, 1.25, 1.1, 1.1]
  when: variant.process == 'PROCESS'
  offer: {variant.mass_ratio: {range: [1.05, 1.6], default: RATIO}}
  because: The more accurate the mould, the less stock a casting needs.
  source: process_handbook
  status: recalled

- id: mass-by-the-ratio
  for: variant
  set: {variant.estimated_mass: mass_by_ratio()}
  because: Until the blank is drawn, its mass is judged from that of the part.
  source: process_project

- id: mass-of-a-bar
  for: variant
  otherwise: true
  when: variant.process == 'rolled_bar'
  set: {variant.estimated_mass: mass_of_a_bar()}
  because: The whole length is as thick as the largest step needs.
  source: process_handbook

- id: estimate-serves
  for: variant
  when: not given(variant.mass)
  set: {variant.mass: variant.estimated_mass}
  because: There is no drawing of the blank to take its mass from.
  source: process_project

- id: blank-holds-the-part
  for: variant
  require: variant.mass > part_mass
  because: Machining only takes metal away.
  source: process_project

- id: metal-utilisation
  for: variant
  set: {variant.utilisation: "utilisation(part_mass, variant.mass)"}
  because: What does not end up in the part is bought, cut away and sold as chips.
  source: process_project
