title: Cost of machining
description: Costs each operation item by item, and compares a proposed process with the existing one.
methods: [project]
rules: [rules_items.yaml, rules_comparison.yaml]
goal: [proposed_cost]
parts:
  operation: {label: operation, count: operation_count}
summary:
  - title: Cost of one piece
    for: operation
    facts: [operation.process, operation.piece_time, operation.machine_share, operation.wages, operation.electricity,
            operation.tooling, operation.fixture_cost, operation.depreciation, operation.upkeep, operation.repair,
            operation.cost]
  - title: Comparison
    facts: [proposed_cost, existing_cost, yearly_saving, payback, chosen_process]
shapes:
  - {operation2.process: existing}
