# A first guess from the mass and the volume, and then the type that the operation times give.

- id: volumes-by-mass
  look_up:
    single_piece_volume: single_piece
    small_batch_volume: small_batch
    medium_batch_volume: medium_batch
    large_batch_volume: large_batch
  table: production_volumes
  at_least: {mass_up_to: part_mass}
  because: A heavier part takes longer to make, so fewer pieces fill the machines.
  source: process_handbook

- id: first-guess-is-single-piece
  when: yearly_volume <= single_piece_volume
  set: {first_production_type: single_piece}
  because: So few pieces repay no tooling of their own, and are made on universal machines.
  source: process_handbook
  status: recalled

- id: first-guess-is-small-batch
  when: single_piece_volume < yearly_volume <= small_batch_volume
  set: {first_production_type: small_batch}
  because: This many pieces of such a mass are made in short runs, between which the machines do other work.
  source: process_handbook
  status: recalled

- id: first-guess-is-medium-batch
  when: yearly_volume > single_piece_volume and small_batch_volume < yearly_volume <= medium_batch_volume
  set: {first_production_type: medium_batch}
  because: This many pieces of such a mass are made in runs that come back regularly and repay some tooling.
  source: process_handbook
  status: recalled

- id: first-guess-is-large-batch
  when: yearly_volume > single_piece_volume and yearly_volume > small_batch_volume
    and medium_batch_volume < yearly_volume <= large_batch_volume
  set: {first_production_type: large_batch}
  because: This many pieces of such a mass keep a machine on one job for a good part of the year.
  source: process_handbook
  status: recalled

- id: first-guess-is-mass
  otherwise: true
  set: {first_production_type: mass}
  because: Beyond the largest batches, every machine can stay on one operation all year.
  source: process_handbook
  status: recalled

- id: two-shifts
  assume: {shifts: 2}
  because: Machine shops usually work two shifts, so that dear machines do not stand idle.
  source: process_project

- id: time-fund
  set: {time_fund: time_fund()}
  because: After holidays and planned repairs, one shift leaves a machine 2010 hours a year.
  source: process_project

- id: load-while-the-type-is-open
  when: len(operation[:].piece_time) > 0
  offer: {standard_load: {range: [0.75, 0.8], default: 0.75}}
  because: The standard load depends on the type of production, which is still to be found, so a middle value is taken.
  source: process_project

- id: operations-of-the-task
  set: {operation_count: numbered(operation)}
  because: The operations are those that the task numbers.
  source: process_project

- id: formula-of-a-step
  for: step
  look_up: {step.coefficient: coefficient, step.form: form}
  table: main_time_coefficients
  where: {work: step.work}
  because: At usual speeds and feeds, the time of each kind of work depends only on the size of the surface.
  source: process_project
  erratum: The project leaves the factor 0.001 out of these formulas, and times a bore by the formula for outer
    grinding.

- id: one-cut
  for: step
  assume: {step.cuts: 1}
  because: Each coefficient stands for one cut. A surface that is roughed and then finished needs two steps.
  source: process_project
  erratum: The project times its rough-and-finish steps as one cut.

- id: face-is-whole
  for: step
  assume: {step.inner_diameter: 0}
  because: A face with no hole in it is cut to the centre.
  source: process_project

- id: face-has-a-width
  for: step
  when: given(step.inner_diameter)
  refuse: step.inner_diameter >= step.diameter
  because: A face lies between its hole and its rim.
  source: statics

- id: time-of-a-cylinder
  for: step
  when: step.form == 'cylinder'
  set: {step.main_time: time_by_area()}
  because: The tool sweeps the surface at a steady rate, and its area grows with the diameter and the length.
  source: process_project

- id: time-of-a-face
  for: step
  when: step.form in ['ring', 'disc']
  set: {step.main_time: time_by_ring()}
  because: The tool sweeps the face at a steady rate, and its area grows with the difference of the squared diameters.
  source: process_project

- id: time-of-a-plane
  for: step
  when: step.form == 'plane'
  set: {step.main_time: time_by_area(diameter=step.width)}
  because: The tool covers the width stroke by stroke, each as long as the surface.
  source: process_handbook

- id: time-of-a-stroke
  for: step
  when: step.form == 'length'
  set: {step.main_time: time_by_length()}
  because: The tool covers the whole width at once, so only the length of its travel counts.
  source: process_project

- id: time-of-a-worm-wheel
  for: step
  when: step.form == 'diameter'
  set: {step.main_time: "time_by_length(step.coefficient, step.diameter)"}
  because: The hob is fed radially and covers the whole face, so only the size of the wheel counts.
  source: process_handbook

- id: time-of-splines
  for: step
  when: step.form == 'splines'
  set: {step.main_time: time_by_splines()}
  because: Every spline is cut along its whole length.
  source: process_handbook

- id: step-has-its-operation
  for: step
  refuse: step.operation > operation_count
  because: Each operation that has steps must be in the task too, with its machine.
  source: process_project
  status: added

- id: main-time-of-the-steps
  for: operation
  when: k in step[:].operation
  set: {operation.main_time: "time_of_steps(step[:].main_time, step[:].operation, k)"}
  because: The steps of an operation follow one another on one machine.
  source: process_project

- id: handling-by-the-machine
  for: operation
  when: not given(operation.piece_time)
  look_up: {operation.piece_factor: factor}
  table: piece_time_factors
  where: {machine: operation.machine, type: first_production_type}
  because: Loading, measuring and setting add a share to the cutting time, and better tooling makes it smaller in large
    batches.
  source: process_project

- id: piece-time
  for: operation
  set: {operation.piece_time: piece_time()}
  because: A piece occupies the machine while it is cut and while it is handled.
  source: process_project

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

- id: takt
  set: {takt: takt()}
  because: To meet the volume, a piece must leave the line this often.
  source: axle_project

- id: seriality
  when: len(operation[:].piece_time) > 0
  set: {seriality: "seriality(takt, operation[:].piece_time)"}
  because: It tells how many jobs like this one a machine has time for.
  source: axle_project

- id: launch-period
  when: production_type in ['small_batch', 'medium_batch', 'large_batch']
  offer: {launch_period: {options: [3, 6, 12, 24], default: 12}}
  because: Rare launches save settings but tie up stock.
  source: axle_project

- id: working-days
  assume: {working_days: 250}
  because: A five-day week, less the holidays.
  source: process_handbook
  status: recalled

- id: launch-batch
  set: {batch_size: batch_size()}
  because: One launch must cover the demand until the next.
  source: axle_project

- id: fill-the-idle-machines
  when: total_operations > 1.05 * total_workplaces
  conclude: Fill the spare time of the machines with similar operations on other parts.
  because: An idle machine costs as much as a working one.
  source: process_project

- id: shop-by-product
  when: production_type in ['large_batch', 'mass']
  conclude: Lay the shop out by product, with the machining and the assembly of a unit together.
  because: The machines serve one product, so they can stand in the order of its operations.
  source: process_project

- id: shop-by-process
  when: production_type in ['single_piece', 'small_batch', 'medium_batch']
  conclude: Lay the shops out by process, with machining and assembly apart.
  because: Each machine is shared by many parts.
  source: process_project

- id: changing-range-needs-batches
  when: changing_range
  advise: production_type != 'mass'
  fails: the volume calls for mass production, but the range of products changes often
  because: A dedicated line takes long to start up, so a changing range is better made in medium or large batches.
  source: process_project
