# The proposed process against the existing one.

- id: operation-of-the-PROCESS-process
  for: operation
  each: &processes {PROCESS: [proposed, existing]}
  when: operation.process == 'PROCESS'
  set: {operation.PROCESS_part: operation.cost}
  because: Both processes are costed on the same basis, each from its own operations.
  source: process_project

- id: cost-of-the-PROCESS-process
  each: *processes
  when: "'PROCESS' in operation[:].process"
  set: {PROCESS_cost: "sum(operation[:].PROCESS_part)"}
  because: A piece goes through every operation of its process.
  source: process_project

- id: blanks-are-alike
  assume: {proposed_blank_cost: 0, existing_blank_cost: 0, same_quality: true}
  because: The two processes are taken to make the same part from the same blank, whose cost then cancels.
  source: process_project

- id: processes-are-comparable
  when: known(existing_cost)
  require: same_quality
  fails: the two processes do not give the same quality
  because: A cheaper process that makes a worse part saves nothing.
  source: process_project

- id: yearly-saving
  set: {yearly_saving: yearly_saving()}
  because: The difference on one piece is gained on every piece of the year.
  source: process_project

- id: payback
  when: yearly_saving > 0
  set: {payback: extra_investment / yearly_saving}
  because: The savings must first repay what the new equipment costs.
  source: process_handbook
  status: recalled

- id: usual-payback
  assume: {longest_payback: 6.7}
  because: An investment is expected to return at least 15 % a year.
  source: process_handbook
  status: recalled

- id: proposal-is-adopted
  when: yearly_saving > 0 and (not known(payback) or payback <= longest_payback)
  set: {chosen_process: proposed}
  because: The proposed process makes the same part for less, and repays any investment in good time.
  source: process_project

- id: existing-process-stays
  when: yearly_saving <= 0 or (known(payback) and payback > longest_payback)
  set: {chosen_process: existing}
  because: A change that saves nothing, or repays its investment too slowly, is not worth making.
  source: process_project

- id: try-better-equipment
  when: chosen_process == 'existing'
  conclude: For another proposal, try a more productive machine, fixture, cutter or gauge.
  because: A rival process wins by cutting the piece time, on which most of the items depend.
  source: process_project
