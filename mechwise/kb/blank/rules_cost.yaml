# The cost of each variant. Money is in the user's currency.

- id: price-of-PROCESS
  for: variant
  each:
    PROCESS: [rolled_bar, free_forging, open_die_forging, closed_die_forging, sand_casting, permanent_mould_casting,
              pressure_casting, investment_casting]
    PRICE: [bar, free_forging, die_forging, die_forging, sand_casting, permanent_mould_casting, pressure_casting,
            investment_casting]
  when: variant.process == 'PROCESS'
  set: {variant.base_price: PRICE_price}
  because: Each process has its own price for a tonne of plain blanks.
  source: process_project

- id: normal-accuracy
  for: variant
  assume: {variant.accuracy: normal}
  because: A surface that will be machined gains nothing from a more accurate blank.
  source: process_project

- id: complexity-of-a-forging
  for: variant
  when: variant.family == 'die_forging'
  look_up: {variant.complexity_group: complexity_group}
  table: forging_complexity_groups
  at_least: {fullness_up_to: variant.mass / solid_mass}
  hold: above
  because: The less of its enclosing solid a forging fills, the further the metal must flow in the die.
  source: gost7505

- id: casting-of-middle-complexity
  for: variant
  when: variant.family == 'casting'
  assume: {variant.complexity_group: 3}
  because: The base price is that of a casting of middle complexity.
  source: process_handbook
  status: recalled

- id: forgings-by-the-steel
  for: variant
  when: variant.family == 'die_forging'
  set: {variant.group: material}
  because: Each group of steels flows differently in a die.
  source: process_handbook

- id: castings-by-the-metal
  for: variant
  when: variant.family == 'casting'
  set: {variant.group: metal}
  because: Each metal fills a mould differently.
  source: process_handbook

- id: accuracy-factor
  for: variant
  when: variant.family != 'stock'
  look_up: {variant.accuracy_factor: factor}
  table: blank_accuracy_factors
  where: {family: variant.family, accuracy: variant.accuracy}
  because: A more accurate blank needs better tooling, which is renewed sooner.
  source: process_project

- id: complexity-factor
  for: variant
  look_up: {variant.complexity_factor: factor}
  table: blank_complexity_factors
  where: {family: variant.family, group: variant.group, complexity_group: variant.complexity_group}
  because: A complex blank needs more impressions or cores, and more of them are scrapped.
  source: process_project

- id: mass-factor
  for: variant
  look_up: {variant.mass_factor: factor}
  table: blank_mass_factors
  where: {family: variant.family, group: variant.group}
  at_least: {mass_up_to: variant.mass}
  hold: above
  because: A small blank takes nearly the labour of a large one, so a tonne of small ones costs more.
  source: process_project
  erratum: The project takes 1.14 for a blank of over 5 kg. That is the factor for 1.6 to 2.5 kg, and it makes the price
    28 % too high.

- id: material-factor
  for: variant
  when: variant.family != 'stock'
  look_up: {variant.material_factor: factor}
  table: blank_material_factors
  where: {family: variant.family, material: material}
  because: The base price is that of the cheapest metal for the process.
  source: process_project

- id: usual-volume
  for: variant
  when: variant.family != 'stock'
  look_up: {variant.usual_volume: usual_volume}
  table: blank_volume_limits
  where: {family: variant.family}
  at_least: {mass_up_to: variant.mass}
  hold: above
  because: The heavier the blank, the fewer pieces make a long run.
  source: process_handbook

- id: large-volume-of-castings
  for: variant
  when: variant.family == 'casting'
  look_up: {variant.large_volume: large_volume}
  table: blank_volume_limits
  where: {family: variant.family}
  at_least: {mass_up_to: variant.mass}
  hold: above
  because: The heavier the casting, the fewer pieces fill a moulding line.
  source: process_handbook

- id: volume-group-of-castings
  for: variant
  set: {variant.volume_group: 3 - (yearly_volume >= variant.usual_volume) - (yearly_volume > variant.large_volume)}
  because: Castings fall into three groups by their volume, from 3 for short runs to 1 for the longest.
  source: process_handbook
  status: recalled

- id: volume-factor-of-castings
  for: variant
  when: variant.family == 'casting'
  look_up: {variant.volume_factor: factor}
  table: casting_volume_factors
  where: {group: variant.group, volume_group: variant.volume_group}
  because: Long runs are moulded by machine.
  source: process_handbook

- id: usual-run-of-forgings
  for: variant
  when: variant.family == 'die_forging' and yearly_volume <= variant.usual_volume
  set: {variant.volume_factor: 1}
  because: The base price is set for runs of this length.
  source: process_project

- id: long-run-of-forgings
  for: variant
  when: variant.family == 'die_forging' and yearly_volume > variant.usual_volume
  set: {variant.volume_factor: 0.8}
  because: A very long run spreads the dies and their setting over more pieces.
  source: pinion_shaft_project

- id: stock-is-sold-by-weight
  for: variant
  when: variant.family == 'stock'
  set: {variant.cost_factor: 1}
  because: The price of bar or of a free forging is quoted for the very steel and size.
  source: process_handbook

- id: product-of-the-factors
  for: variant
  otherwise: true
  set: {variant.cost_factor: cost_factor()}
  because: Each factor tells how this blank differs from the one that the base price is for.
  source: process_project

- id: cutting-off-is-small
  for: variant
  assume: {variant.cutting_off_cost: 0}
  because: The price of a forging includes its billet, and sawing a bar costs little beside its metal.
  source: process_handbook

- id: cost-of-the-blank
  for: variant
  set:
    variant.gross_cost: gross_cost()
    variant.scrap_credit: scrap_credit()
    variant.cost: variant.gross_cost - variant.scrap_credit + variant.cutting_off_cost
  because: The blank is paid for by its mass, and the metal that is cut away comes back at the price of chips.
  source: process_project

- id: chips-are-cheap
  for: variant
  advise: scrap_price <= 0.2 * variant.base_price
  because: Chips fetch 5 to 15 % of the price of blanks. More points to a slip in one of the prices.
  source: process_project
  status: added

- id: machining-is-the-same
  assume: {removal_cost: 0}
  because: Where the variants are machined alike, that cost cancels. If they are not, give the cost of removing a
    kilogram.
  source: process_project

- id: cost-of-the-stock
  for: variant
  when: not given(variant.machining_cost)
  set: {variant.machining_cost: cost_of_removal()}
  because: A simple blank is cheap but takes long to machine, and one near the final shape is the reverse.
  source: process_project
  status: added

- id: cost-with-the-machining
  for: variant
  set: {variant.total_cost: variant.cost + variant.machining_cost}
  because: What counts is the cost of the finished part.
  source: process_project
