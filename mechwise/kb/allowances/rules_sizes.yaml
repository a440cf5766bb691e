# The tolerances and the limit sizes, from the finished surface back to the blank.

- id: grade-of-the-drawing
  for: pass[last]
  set: {pass.grade: grade}
  because: The last pass must hold what the drawing asks for.
  source: process_project

- id: usual-grade-of-the-process
  for: pass
  otherwise: true
  look_up: {pass.grade: usual_grade}
  table: machining_passes
  where: {process: pass.process}
  because: A size that the drawing does not govern gets the grade that its process holds with no special care.
  source: process_project

- id: last-pass-holds-the-grade
  for: pass[last]
  when: given(grade) and (k <= len(passes) or given(pass.process))
  require: grade >= pass.best_grade
  fails: "{pass.process} holds IT{pass.best_grade} at best, and IT{grade} is asked for"
  because: A tighter tolerance takes a further, finer pass.
  source: process_project

- id: tolerance-between-the-limits
  when: given(finished_min_size) and given(finished_max_size)
  set: {tolerance: "stock_between(finished_max_size, finished_min_size)"}
  because: The tolerance is the distance between the two limits.
  source: iso286

- id: limits-are-in-order
  when: given(finished_min_size) and given(finished_max_size)
  refuse: finished_max_size <= finished_min_size
  because: The greatest size must lie above the least.
  source: iso286

- id: tolerance-by-the-grade
  when: not (given(finished_min_size) and given(finished_max_size))
  look_up: {tolerance: tolerance}
  table: machining_tolerances
  where: {grade: "pass[last].grade"}
  at_least: {size_up_to: size}
  because: Within one grade the tolerance grows with the size.
  source: iso286

- id: deviation-from-the-least-size
  when: given(finished_min_size)
  set: {lower_deviation: "stock_between(finished_min_size, size)"}
  because: A deviation is counted from the nominal size.
  source: iso286

- id: basic-hole
  when: surface == 'hole'
  assume: {lower_deviation: 0}
  because: With no fit stated, a hole has the field H, whose tolerance lies in the metal.
  source: iso286

- id: basic-shaft
  when: surface != 'hole'
  assume: {lower_deviation: -tolerance}
  because: With no fit stated, an outer size has the field h, whose tolerance lies in the metal.
  source: iso286

- id: least-size-from-the-greatest
  when: given(finished_max_size) and not given(finished_min_size)
  set: {finished_min_size: "smaller_by(finished_max_size, tolerance)"}
  because: The limits lie one tolerance apart.
  source: iso286

- id: least-finished-size
  when: not given(finished_max_size) and not given(finished_min_size)
  set: {finished_min_size: "larger_by(size, lower_deviation)"}
  because: The lower deviation places the tolerance against the nominal size.
  source: iso286

- id: greatest-finished-size
  when: not given(finished_max_size)
  set: {finished_max_size: "larger_by(finished_min_size, tolerance)"}
  because: The limits lie one tolerance apart.
  source: iso286

- id: tolerance-between-the-passes
  for: pass[:last-1]
  look_up: {pass.tolerance: tolerance}
  table: machining_tolerances
  where: {grade: pass.grade}
  at_least: {size_up_to: size}
  because: Within one grade the tolerance grows with the size.
  source: iso286
  erratum: The project takes 400 um for IT12 at 96 mm. That is the value for 120 to 180 mm.

- id: last-pass-keeps-the-accuracy
  for: pass[last]
  set: {pass.tolerance: "min(tolerance, pass[k-1].tolerance)"}
  because: The last pass holds the drawing's tolerance. Where it is made only for the finish, it still keeps that of the
    pass before.
  source: process_project

- id: only-pass-holds-the-drawing
  for: pass[last]
  otherwise: true
  set: {pass.tolerance: tolerance}
  because: The one pass makes the size on the drawing.
  source: process_project

- id: chain-starts-at-the-LIMIT-size
  for: pass[last]
  each: {LIMIT: [min, max], IS: ["!=", "=="]}
  when: surface IS 'hole'
  set: {pass.LIMIT_size: finished_LIMIT_size}
  because: The chain is built back from the limit of the drawing at which least metal is left.
  source: process_project

- id: least-size-before-a-pass
  for: pass[:last-1]
  when: surface != 'hole'
  set: {pass.min_size: "larger_by(pass[k+1].min_size, pass[k+1].min_allowance)"}
  because: Even the smallest piece must leave the next pass its minimum allowance.
  source: process_project

- id: greatest-size-of-a-pass
  for: pass
  when: surface != 'hole'
  set: {pass.max_size: "larger_by(pass.min_size, pass.tolerance)"}
  because: The limits lie one tolerance apart.
  source: process_project

- id: widest-hole-before-a-pass
  for: pass[:last-1]
  when: surface == 'hole'
  set: {pass.max_size: "smaller_by(pass[k+1].max_size, pass[k+1].min_allowance)"}
  because: Even the widest hole must leave the next pass its minimum allowance.
  source: process_handbook
  status: recalled

- id: narrowest-hole-of-a-pass
  for: pass
  when: surface == 'hole'
  set: {pass.min_size: "smaller_by(pass.max_size, pass.tolerance)"}
  because: The limits lie one tolerance apart.
  source: process_handbook

# These two stand with the first pass, so that they wait as it does until the kind of surface is known.
- id: limits-of-the-blank
  for: pass[1]
  when: surface != 'hole'
  set:
    blank.min_size: larger_by(pass1.min_size, pass1.min_allowance)
    blank.max_size: larger_by(blank.min_size, blank.tolerance)
  because: Even the smallest blank must leave the first pass its minimum allowance, and the largest lies one tolerance
    above it.
  source: process_project

- id: limits-of-the-hole-in-the-blank
  for: pass[1]
  when: surface == 'hole'
  set:
    blank.max_size: smaller_by(pass1.max_size, pass1.min_allowance)
    blank.min_size: smaller_by(blank.max_size, blank.tolerance)
  because: Even the widest hole must leave the first pass its minimum allowance, and the narrowest lies one tolerance
    below it.
  source: process_handbook
  status: recalled

- id: hole-fits-in-the-blank
  when: surface == 'hole'
  require: blank.min_size > 0
  because: A hole smaller than its own stock cannot be formed in the blank, and is drilled from the solid.
  source: statics
  status: added
