# The surface and its number of passes, and what is assumed of the part.

- id: passes-are-numbered
  when: numbered(pass) > 0
  assume: {passes: []}
  because: The task describes its passes one by one.
  source: process_project

- id: number-of-passes
  when: known(surface)
  set: {pass_count: "max(len(passes), numbered(pass))"}
  because: A pass removes only most of the errors that it meets, so a finer surface takes more passes, each with its own
    allowance.
  source: process_project

- id: some-pass-is-made
  refuse: pass_count == 0
  because: A surface that is not machined needs no allowance.
  source: process_project

- id: size-from-the-least
  when: given(finished_min_size) and not given(size)
  set: {size: round(finished_min_size)}
  because: A limit size lies close to the nominal one, which is usually a whole number of millimetres.
  source: iso286
  status: added

- id: size-from-the-greatest
  when: given(finished_max_size) and not given(finished_min_size) and not given(size)
  set: {size: round(finished_max_size)}
  because: A limit size lies close to the nominal one, which is usually a whole number of millimetres.
  source: iso286
  status: added

- id: chuck-is-usual
  assume: {holding: chuck}
  because: A short part is turned in a three-jaw chuck.
  source: process_project

- id: sizes-are-alike
  assume: {gripped_diameter: size, blank.size: size, blank.warp_length: size}
  because: A short part is gripped on a diameter much like the one that is cut, and warps over about that length. For a
    shaft, give the overhang or the distance to the nearer centre.
  source: process_project

- id: plain-steel-part
  assume: {sits_askew: false, is_iron_or_non_ferrous: false, is_hardened: false}
  because: The part is taken as unhardened steel that sits square in its chuck.
  source: process_project
