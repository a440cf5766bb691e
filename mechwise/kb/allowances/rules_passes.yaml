# The errors that each pass leaves behind.

- id: process-from-the-list
  for: pass
  when: k <= len(passes)
  set: {pass.process: "passes[k]"}
  because: The passes are made in the order of the list.
  source: process_project

- id: what-the-process-gives
  for: pass
  look_up: {pass.machine: machine, pass.roughness: roughness, pass.best_grade: best_grade}
  table: machining_passes
  where: {process: pass.process}
  because: Each process leaves its own roughness and holds its own accuracy.
  source: process_project

- id: hardening-comes-before-grinding
  for: pass[2:]
  set:
    pass.follows_hardening: is_hardened and pass.machine in ['grinder', 'centreless_grinder', 'internal_grinder'] and
      pass[k-1].machine not in ['grinder', 'centreless_grinder', 'internal_grinder']
  because: Only a grinding wheel cuts hardened steel, so the part is hardened just before the first grinding.
  source: process_handbook

- id: no-defect-layer
  for: pass
  when: is_iron_or_non_ferrous or (is_hardened and (pass[k+1].follows_hardening
    or pass.machine in ['grinder', 'centreless_grinder', 'internal_grinder']))
  set: {pass.defect_depth: 0}
  because: Once its skin is off, iron or a non-ferrous alloy has no spoilt layer, and in steel a heat treatment heals
    it.
  source: process_handbook
  status: recalled

- id: defect-layer-of-the-pass
  for: pass
  otherwise: true
  look_up: {pass.defect_depth: defect_depth}
  table: machining_passes
  where: {process: pass.process}
  because: A tool tears and work-hardens the metal under its edge, the deeper the heavier the cut.
  source: process_project

- id: share-that-remains
  for: pass
  when: pass.process != 'drilling'
  look_up: {pass.residual_factor: residual_factor}
  table: machining_passes
  where: {process: pass.process}
  because: Uneven stock bends the tool and the part unevenly, so a small copy of the blank's error survives the cut.
  source: process_project

- id: drilling-makes-the-blank
  for: pass
  when: k <= len(passes) or given(pass.process)
  refuse: pass.process == 'drilling'
  because: A drill cuts from the solid and has no allowance. Give a drilled hole as the kind of blank, and list the
    passes after it.
  source: process_handbook

- id: residual-deviation
  for: pass
  set: {pass.deviation: "residual_deviation(pass.residual_factor, blank.deviation)"}
  because: What a pass leaves is a faint copy of the blank's error, so the share is taken of that and not of the
    previous pass's.
  source: process_project
