title: Blank
description: Lists the ways in which a blank can be made, costs each, and chooses the cheapest.
methods: [project]
rules: [rules_processes.yaml, rules_mass.yaml, rules_cost.yaml, rules_choice.yaml]
goal: [chosen_variant]
parts:
  candidate: {label: candidate, count: 7}
  variant: {label: variant, count: variant_count}
summary:
  - title: Variants
    for: variant
    facts: [variant.process, variant.mass, variant.utilisation, variant.base_price, variant.cost_factor,
            variant.gross_cost, variant.scrap_credit, variant.cost, variant.total_cost]
  - title: Choice
    facts: [chosen_variant, process, mass, cost, yearly_saving]
shapes:
  - {variant3.process: rolled_bar}
