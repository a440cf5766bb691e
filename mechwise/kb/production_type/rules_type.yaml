# The type of production that the load of the machines gives, and a second round to test it.

- id: machines-needed
  for: operation
  set: {operation.machines: machines_needed()}
  because: The year's work on this operation is set against the time that one machine can give at the standard load.
  source: process_project

- id: whole-workplaces
  for: operation
  set: {operation.workplaces: "max(1, ceil(operation.machines / standard_load))"}
  because: Machines come whole, and one more is added as long as their load would exceed the standard one.
  source: process_project
  erratum: The project keeps one hobbing machine at a load of 0.83, against its own limit of 0.75.

- id: actual-load
  for: operation
  set: {operation.load: operation.machines / operation.workplaces}
  because: The work is shared evenly among the machines of the operation.
  source: process_project

- id: machine-is-not-overloaded
  for: operation
  when: given(operation.workplaces)
  require: operation.load <= standard_load
  because: A machine with no time to spare cannot make up for a breakdown, so the operation needs another.
  source: process_project

- id: operations-of-a-workplace
  for: operation
  set: {operation.operations: operations_of_a_workplace()}
  because: A machine that this job leaves partly idle is filled with similar operations, up to the standard load.
  source: process_project

- id: totals-of-the-shop
  when: len(operation[:].piece_time) > 0
  set: {total_operations: "sum(operation[:].operations)", total_workplaces: "sum(operation[:].workplaces)"}
  because: The type of production belongs to the whole line, not to one machine.
  source: gost3_1108

- id: assignment-coefficient
  set: {assignment_coefficient: assignment_coefficient()}
  because: The more different operations a workplace takes in a month, the more often it is set anew.
  source: gost3_1108

- id: type-by-the-coefficient
  look_up: {production_type: type}
  table: production_types
  at_least: {coefficient_up_to: assignment_coefficient}
  because: A workplace has one operation in mass production, up to 10 in large batches, 20 in medium ones and 40 in
    small ones. With more, the operations hardly repeat.
  source: gost14_004
  erratum: The project leaves the borders themselves unassigned. In the standard each belongs to the band below it.

- id: type-by-the-first-guess
  otherwise: true
  set: {production_type: first_production_type}
  because: With no operation times, the mass and the volume are all that there is to go by.
  source: process_handbook
  status: recalled

- id: type-at-the-SIDE-border
  each: {SIDE: [lower, upper], SHARE: [0.95, 1.05]}
  look_up: {SIDE_border_type: type}
  table: production_types
  at_least: {coefficient_up_to: SHARE * assignment_coefficient}
  because: Approximate operation times fix the coefficient to about 5 % at best.
  source: gost14_004
  status: added

- id: coefficient-is-borderline
  when: lower_border_type != upper_border_type
  conclude: "The result is borderline: the type of production is {lower_border_type} or {upper_border_type}."
  because: The coefficient lies closer to a border than approximate times can resolve.
  source: process_project
  status: added

- id: guess-and-times-disagree
  when: production_type != first_production_type
  conclude: >-
    The result is borderline: the type of production is {production_type}, but mass and volume point to
    {first_production_type}.
  because: Both methods are rough, and the shortest operations weigh most in the coefficient.
  source: process_project
  status: added

- id: loads-of-the-type
  when: known(total_operations)
  look_up: {least_load: least_load, most_load: most_load}
  table: production_types
  where: {type: production_type}
  because: Universal machines can be filled with other work, while dedicated ones can never be fully balanced.
  source: process_project

- id: load-of-the-second-round
  set: {revised_load: nearest_load()}
  because: The load that was assumed is brought into the range of the type that came out.
  source: process_project

- id: handling-in-the-second-round
  for: operation
  when: known(operation.piece_factor) and not given(operation.piece_factor)
  look_up: {operation.revised_piece_factor: factor}
  table: piece_time_factors
  where: {machine: operation.machine, type: production_type}
  because: The share of handling was taken for the first guess, and is taken anew for the type that came out.
  source: process_project

- id: piece-time-in-the-second-round
  for: operation
  set: {operation.revised_piece_time: piece_time(operation.revised_piece_factor)}
  because: A piece occupies the machine while it is cut and while it is handled.
  source: process_project

- id: piece-time-stands
  for: operation
  otherwise: true
  set: {operation.revised_piece_time: operation.piece_time}
  because: This time does not rest on the first guess of the type.
  source: process_project

- id: machines-in-the-second-round
  for: operation
  set:
    operation.revised_machines: machines_needed(piece_time=operation.revised_piece_time, standard_load=revised_load)
    operation.revised_workplaces: max(1, ceil(operation.revised_machines / revised_load))
  because: The machines are counted once more, with the load and the times of the type that came out.
  source: process_project

- id: coefficient-of-the-second-round
  set:
    revised_coefficient: revised_coefficient(revised_load, operation[:].revised_machines,
      operation[:].revised_workplaces)
  because: A second round shows whether the answer depends on what was assumed for the first.
  source: gost3_1108

- id: type-of-the-second-round
  look_up: {revised_production_type: type}
  table: production_types
  at_least: {coefficient_up_to: revised_coefficient}
  because: The same bands apply as in the first round.
  source: gost14_004

- id: second-round-flips
  when: revised_production_type != production_type
  conclude: >-
    The result is borderline: the type of production is {production_type}, but a second round gives
    {revised_production_type}.
  because: The answer depends on the load and the handling time that are assumed.
  source: process_project
  status: added
