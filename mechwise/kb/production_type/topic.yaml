title: Type of production
description: Finds the type of production from the mass and the yearly volume, or from the operation times, and reviews
  the part and its steel.
methods: [project]
rules:
  - rules_first_guess.yaml
  - rules_times.yaml
  - rules_type.yaml
  - rules_shop.yaml
  - rules_steel.yaml
  - rules_drawing.yaml
goal: [production_type]
parts:
  step: {label: step, count: numbered(step)}
  operation: {label: operation, count: operation_count}
summary:
  - title: Type of production
    facts: [first_production_type, standard_load, total_operations, total_workplaces, assignment_coefficient,
            production_type, revised_coefficient, revised_production_type, takt, seriality, batch_size, steel]
  - title: Operations
    for: operation
    facts: [operation.machine, operation.main_time, operation.piece_factor, operation.piece_time, operation.machines,
            operation.workplaces, operation.load, operation.operations]
shapes:
  - {step2.operation: 2, operation2.machine: lathe}
