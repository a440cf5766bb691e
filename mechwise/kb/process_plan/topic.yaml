title: Process plan
description: Plans a turned part from its material, mass, surfaces and yearly volume, to its blank, route, allowances,
  times and cost.
methods: [project]
rules: [rules_part.yaml, rules_surfaces.yaml, rules_operations.yaml]
goal: [operations, total_piece_time, part_cost]
parts:
  blank: {label: blank}
  surface: {label: surface, count: surface_count}
  operation: {label: operation, count: operation_count}
  fixture: {label: fixture}
summary:
  - title: Part and blank
    facts: [steel, part_mass, yearly_volume, first_production_type, blank.process, blank.mass, blank.yearly_saving]
  - title: Surfaces
    for: surface
    facts: [surface.kind, surface.size, surface.grade, surface.roughness, surface.last_pass, surface.blank.nominal_size,
            surface.pass1.min_size, surface.pass2.min_size, surface.finished_min_size, surface.finished_max_size,
            surface.total_min_allowance, surface.rough.cuts, surface.rough.depth, surface.rough.feed,
            surface.rough.spindle_speed, surface.finish.feed, surface.finish.spindle_speed]
  - title: Operations
    for: operation
    facts: [operation.kind, operation.workholding, operation.main_time, operation.piece_time, operation.workplaces,
            operation.cost]
  - title: Milling fixture
    facts: [fixture.kind, fixture.drive, fixture.clamp_force, fixture.bore, fixture.pin_diameter]
  - title: Time and cost of one piece
    facts: [total_piece_time, assignment_coefficient, production_type, blank.cost, proposed_cost, part_cost,
            yearly_saving]
shapes:
  - shape: shaft
    steel: "45"
    part_mass: 5
    yearly_volume: 2000
    largest_diameter: 60
    features: [keyway]
    milling_force: 2000
    surface1.kind: outer
    surface1.grade: 6
    surface1.roughness: 0.8
    surface2.kind: face
    surface2.grade: 9
    surface2.roughness: 3.2
    surface3.kind: hole
    surface3.size: 30
    surface3.grade: 7
    surface3.roughness: 1.6
