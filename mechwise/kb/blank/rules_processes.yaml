# Which processes can make the blank. Each becomes a variant, unless the task lists variants of its own.

- id: kind-of-metal
  look_up: {metal: metal, density: density}
  table: part_materials
  where: {material: material}
  because: The metal decides whether the blank can be formed or must be cast, and what it weighs.
  source: process_handbook

- id: cast-or-formed
  set: {is_cast: "metal != 'steel' or shape == 'housing'"}
  because: Steel deforms well and casts poorly, and forming leaves it sound. Iron, bronze and complex housings cannot be
    formed, or only at a higher cost.
  source: process_project

- id: tooling-pays
  set: {repays_tooling: "production_type not in ['single_piece', 'small_batch']"}
  because: A die or a metal mould is dear, and only a long run spreads its price thinly enough.
  source: process_handbook
  status: recalled

- id: any-process-can-be-had
  assume: {unavailable: []}
  because: A blank that the plant cannot make itself can be bought.
  source: process_project

- id: bar-for-round-parts
  when: not is_cast and shape in ['shaft', 'disc'] and largest_diameter <= 240 and 'rolled_bar' not in unavailable
  set: {candidate1.process: rolled_bar}
  because: Bar needs no tooling, and wastes little on a part with small steps. It is rolled up to about 250 mm.
  source: process_handbook
  status: recalled

- id: free-forging-for-few-or-large-parts
  when: not is_cast and 'free_forging' not in unavailable
    and (part_mass > 80 or (not repays_tooling and (part_mass > 10 or not known(candidate1.process))))
  set: {candidate2.process: free_forging}
  because: A smith needs no die, so free forging suits a few large parts, and any that are too heavy for a die.
  source: process_handbook
  status: recalled

- id: open-die-for-batches
  when: not is_cast and repays_tooling and part_mass <= 80 and 'open_die_forging' not in unavailable
  set: {candidate3.process: open_die_forging}
  because: A die brings sound metal close to the final shape. An open one lets the surplus out as flash, which is lost.
  source: process_project

- id: closed-die-for-simple-shapes
  when: not is_cast and repays_tooling and part_mass <= 80 and shape in ['disc', 'block']
    and 'closed_die_forging' not in unavailable
  set: {candidate4.process: closed_die_forging}
  because: A closed die on a press makes no flash, but it needs a simple shape and a billet of exactly the right volume.
  source: process_project

- id: sand-for-any-casting
  when: is_cast and 'sand_casting' not in unavailable
  set: {candidate5.process: sand_casting}
  because: A sand mould takes any metal and shape, and its pattern is cheap.
  source: process_handbook
  status: recalled

- id: metal-mould-for-batches
  when: is_cast and repays_tooling and 'permanent_mould_casting' not in unavailable
  set: {candidate6.process: permanent_mould_casting}
  because: A metal mould is used again and again, and leaves less stock than sand.
  source: process_handbook
  status: recalled

- id: pressure-casting-for-light-alloys
  when: metal in ['aluminium_alloy', 'copper_alloy'] and production_type in ['large_batch', 'mass']
    and 'pressure_casting' not in unavailable
  set: {candidate7.process: pressure_casting}
  because: Casting under pressure leaves almost no stock, but its dear mould stands only metals that melt low.
  source: process_handbook
  status: recalled

- id: shortlist
  set: {shortlist: "candidate[:].process"}
  because: The material, the shape, the size and the volume leave these processes to be costed.
  source: process_project

- id: variants-of-the-task
  when: numbered(variant) > 0
  set: {variant_count: numbered(variant)}
  because: The variants are those that the task numbers.
  source: process_project

- id: variants-of-the-shortlist
  when: numbered(variant) == 0
  set: {variant_count: len(shortlist)}
  because: Every feasible process is costed.
  source: process_project

- id: some-process-is-left
  when: numbered(variant) == 0
  require: len(shortlist) > 0
  fails: the plant lacks every process that suits this part
  because: The blank must then be bought, or made by a process that the task lists as a variant of its own.
  source: process_project

- id: process-from-the-shortlist
  for: variant
  when: numbered(variant) == 0 and k <= variant_count
  set: {variant.process: "shortlist[k]"}
  because: Each feasible process is one variant.
  source: process_project

- id: process-is-feasible
  for: variant
  when: given(variant.process) and variant.process != 'investment_casting'
  advise: variant.process in shortlist
  fails: "{variant.process} is not among the processes that suit this part: {shortlist}"
  because: The cost formula leaves out the tooling, and knows nothing of what the metal allows.
  source: process_project

- id: form-the-hollows
  when: has_hollows
  conclude: Favour a blank in which the holes and recesses are already formed.
  because: Cutting them from the solid weighs most in the cost of machining.
  source: process_project

- id: solid-part
  assume: {has_hollows: false}
  because: The part is taken to have no large holes or recesses.
  source: process_project
