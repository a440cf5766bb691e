# The choice among the variants, and what it saves.

- id: least-cost
  when: variant_count > 0
  set: {least_cost: "min(variant[:].total_cost)"}
  because: Of the variants that give the accuracy, the cheapest is the best.
  source: process_project

- id: among-the-cheapest
  for: variant
  when: variant.total_cost <= least_cost + 0.001 * abs(least_cost)
  set: {variant.contending_mass: variant.mass}
  because: Costs within a thousandth of each other are equal, as far as the prices can tell.
  source: process_handbook
  status: added

- id: best-variant
  for: variant
  when: variant.total_cost <= least_cost + 0.001 * abs(least_cost)
    and variant.contending_mass == min(variant[:].contending_mass)
  set: {variant.best_number: k}
  because: Of equally cheap variants the lightest is the best, since it saves metal.
  source: process_handbook

- id: cheapest-variant-is-chosen
  when: known(least_cost)
  set: {chosen_variant: "min(variant[:].best_number)"}
  because: The cheapest variant is taken, and of equally cheap ones that which saves most metal.
  source: process_project
  erratum: The project names the open die as the cheaper, although its own figures favour the closed one in both cost
    and metal.

- id: chosen-variant-exists
  when: given(chosen_variant)
  refuse: chosen_variant > variant_count
  because: The choice is among the variants that are costed.
  source: process_project

- id: chosen-variant-is-the-cheapest
  for: variant
  when: given(chosen_variant) and chosen_variant == k
  advise: variant.total_cost <= least_cost + 0.001 * abs(least_cost)
  fails: this variant costs {variant.total_cost}, and another only {least_cost}
  because: A dearer blank needs a reason that the costs do not show.
  source: process_project

- id: the-chosen-blank
  set:
    process: variant[:].process[chosen_variant]
    mass: variant[:].mass[chosen_variant]
    cost: variant[:].cost[chosen_variant]
  because: The rest of the plan starts from this blank.
  source: process_project

- id: yearly-saving
  when: variant_count > 1
  set: {next_cost: "second_least(variant[:].total_cost)", yearly_saving: yearly_saving()}
  because: The cheapest variant saves its lead over the next one on every piece of the year.
  source: process_project
  erratum: The project writes the difference the wrong way round, and evaluates it the right way.

- id: dies-are-not-costed
  when: "'open_die_forging' in variant[:].process and 'closed_die_forging' in variant[:].process"
  conclude: Before settling on a die, compare the prices of the dies themselves.
  because: At one base price the lighter forging always wins, although a closed die is the dearer tool.
  source: process_project
  status: added
