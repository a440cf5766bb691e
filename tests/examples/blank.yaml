- name: the cheaper blank is chosen
  topic: blank
  given: &two
    part_mass: 4.25 kg
    yearly_volume: 10000
    scrap_price: 140400
    variant1.mass: 5.42 kg
    variant1.base_price: 1800000
    variant1.cost_factor: 1.1207
    variant2.mass: 5.2 kg
    variant2.base_price: 1800000
    variant2.cost_factor: 1.1207
  expect:
    variant1.cost: 10769.3
    variant2.cost: 10356.4
    chosen_variant: 2
    yearly_saving: 4129090
    variant2.utilisation: 0.817

- name: the gear blank by the handbook's own mass factor
  topic: blank
  given:
    {part_mass: 4.25, yearly_volume: 10000, scrap_price: 240400, die_forging_price: 1800000, material: chromium_steel,
     variant1: {process: open_die_forging, mass: 5.42, complexity_group: 2},
     variant2: {process: closed_die_forging, mass: 5.2, complexity_group: 2}}
  tolerance: 0.0001
  expect:
    variant1.mass_factor: 0.89
    variant1.cost: 8254.8
    variant2.cost: 7961.2
    yearly_saving: 2935958
    process: closed_die_forging
  concludes: [dies-are-not-costed]

- name: dearer machining outweighs a cheaper blank
  topic: blank
  given: {<<: *two, variant2.machining_cost: 1000}
  expect: {chosen_variant: 1, yearly_saving: 5870910}

- name: of two equally cheap blanks the lighter is taken
  topic: blank
  given: {part_mass: 1, yearly_volume: 100, scrap_price: 0, variant1: {mass: 2, base_price: 1000, cost_factor: 1},
          variant2: {mass: 1.6, base_price: 1250, cost_factor: 1}}
  expect: {chosen_variant: 2}

- name: the dearer blank is pinned
  topic: blank
  given: {<<: *two, chosen_variant: 1}
  warns: [chosen-variant-is-the-cheapest]

- name: a variant that is not there
  topic: blank
  given: {<<: *two, chosen_variant: 3}
  status: invalid

- name: a blank lighter than its part
  topic: blank
  given: {<<: *two, variant1.mass: 4}
  status: fails_checks
  fails: [blank-holds-the-part]

# Bar: 175 by 40 mm is 7.553 kg. The forgings are 1.65 and 1.5 times the part, and fill over 0.63 of their cylinder.
- name: every process that suits a gear in large batches is costed
  topic: blank
  given: &gear
    material: chromium_steel
    shape: disc
    part_mass: 4.25
    largest_diameter: 168
    overall_length: 32
    yearly_volume: 10000
    production_type: large_batch
    bar_price: 1200
    die_forging_price: 1500
    scrap_price: 120
    removal_cost: 1.5
    has_hollows: true
  expect:
    shortlist: [rolled_bar, open_die_forging, closed_die_forging]
    bar_diameter: 175
    variant1.mass: 7.553
    variant1.total_cost: 13.62
    variant2.mass: 7.0125
    variant3.mass: 6.375
    variant3.cost: 7.150
    chosen_variant: 3
  concludes: [form-the-hollows]

- name: the plant has no press
  topic: blank
  given: {<<: *gear, unavailable: [closed_die_forging]}
  expect: {shortlist: [rolled_bar, open_die_forging]}

- name: a very long run of forgings
  topic: blank
  given: {<<: *gear, yearly_volume: 80000, production_type: mass}
  expect: {variant2.volume_factor: 0.8}

- name: a few shafts repay no die
  topic: blank
  given: {<<: *gear, shape: shaft, largest_diameter: 55, overall_length: 280, production_type: small_batch}
  expect: {shortlist: [rolled_bar], chosen_variant: 1}
  absent: [yearly_saving]

- name: one large wheel is forged freely
  topic: blank
  given:
    <<: *gear
    part_mass: 40
    largest_diameter: 400
    overall_length: 80
    production_type: single_piece
    free_forging_price: 2000
  expect: {process: free_forging, mass: 76, cost: 147.68}

# 1.35 · 8 = 10.8 kg; 1.04 · 0.84 · 0.76 = 0.6639.
- name: an iron housing is cast
  topic: blank
  given: {material: medium_grey_iron, shape: housing, part_mass: 8, yearly_volume: 20000, production_type: medium_batch,
          sand_casting_price: 1000, permanent_mould_casting_price: 1200, scrap_price: 50}
  expect:
    shortlist: [sand_casting, permanent_mould_casting]
    variant1.volume_group: 2
    variant1.cost_factor: 0.6639
    variant1.cost: 7.03

- name: a light alloy in mass production may be cast under pressure
  topic: blank
  given: {material: aluminium_alloy, shape: housing, production_type: mass}
  want: [shortlist]
  expect: {shortlist: [sand_casting, permanent_mould_casting, pressure_casting]}

- name: iron cannot be forged
  topic: blank
  given: {<<: *two, material: grey_iron, shape: disc, production_type: mass, variant1.process: rolled_bar}
  warns: [process-is-feasible]

- name: the mass factor of another blank is found
  topic: blank
  given:
    part_mass: 4.25
    yearly_volume: 10000
    material: chromium_steel
    variant1: {process: open_die_forging, mass: 5.42}
  work: {variant1.mass_factor: 1.14}
  status: faulty
  verdicts: {variant1.mass_factor: slip}

# Both are 1.1 times the part: 2.2 kg at 3 and at 5 a kilogram, less 0.2 kg of chips at 0.3.
- name: precise castings are near the mass of the part, and each has its own price
  topic: blank
  given:
    {part_mass: 2, yearly_volume: 20000, scrap_price: 300, pressure_casting_price: 3000, investment_casting_price: 5000,
     variant1: {process: pressure_casting, cost_factor: 1}, variant2: {process: investment_casting, cost_factor: 1}}
  expect: {variant1.mass: 2.2, variant2.mass: 2.2, variant1.cost: 6.54, variant2.cost: 10.94, process: pressure_casting}
