# The time that a machine can give, and the time that each operation takes.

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
