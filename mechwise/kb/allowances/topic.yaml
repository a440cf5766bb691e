title: Allowances
description: Finds the least stock and the limit sizes of every pass on one surface, back to the blank, by the
  analytical method.
methods: [project]
rules:
  - rules_surface.yaml
  - rules_blank.yaml
  - rules_passes.yaml
  - rules_setup.yaml
  - rules_minimum.yaml
  - rules_sizes.yaml
  - rules_stock.yaml
goal: [total_min_allowance]
parts:
  blank: {label: blank}
  pass: {label: pass, count: pass_count}
summary:
  - title: Passes
    for: pass
    facts: [pass.process, pass.roughness, pass.defect_depth, pass.deviation, pass.setup_error, pass.min_allowance,
            pass.max_allowance, pass.tolerance, pass.min_size, pass.max_size]
  - title: Blank
    facts: [blank.kind, blank.roughness, blank.defect_depth, blank.deviation, blank.tolerance, blank.min_size,
            blank.max_size, blank.nominal_size, total_min_allowance, total_max_allowance, nominal_allowance]
shapes:
  - {surface: outer, passes: [rough_turning, finish_turning, preliminary_grinding, finish_grinding]}
  - {surface: hole, passes: [rough_boring, finish_boring]}
  - {passes: [rough_boring, finish_boring]}
