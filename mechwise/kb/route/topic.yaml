title: Machining route
description: Finds the passes that each surface of a turned part needs for its grade and roughness, and the order of the
  operations.
methods: [project]
rules: [rules_passes.yaml, rules_order.yaml]
goal: [operations]
parts:
  surface: {label: surface, count: surface_count}
  place: {label: place in the route, count: 16}
  operation: {label: operation, count: len(operations)}
summary:
  - title: Surfaces
    for: surface
    facts: [surface.kind, surface.size, surface.grade, surface.roughness, surface.last_pass, surface.gauge]
  - title: Operations
    for: operation
    facts: [operation.number, operation.kind, operation.machine, operation.workholding]
shapes:
  - {shape: shaft, surface1.kind: outer, surface1.grade: 6, surface1.roughness: 0.8}
