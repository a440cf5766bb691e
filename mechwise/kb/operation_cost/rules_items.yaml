# The direct cost of each operation, item by item. Money is in the user's currency.

- id: operations-of-the-task
  set: {operation_count: "max(1, numbered(operation))"}
  because: The operations are those that the task numbers.
  source: process_project

- id: two-shifts
  assume: {time_fund: 4020}
  because: After holidays and planned repairs, two shifts leave a machine this much time.
  source: process_project

- id: extra-pay
  offer: {extra_pay_factor: {range: [1, 2], default: 1.4}}
  because: Holidays, bonuses and social charges come on top of the rate. Take 1 if the rate includes them.
  source: process_handbook
  status: recalled
  erratum: The project lists these charges and never adds them.

- id: losses-of-the-supply
  assume: {mains_efficiency: 0.96}
  because: The meter also counts what the shop's wiring loses.
  source: process_project

- id: losses-of-the-motor
  offer: {motor_efficiency: {range: [0.9, 0.95], default: 0.92}}
  because: The motor draws more than it gives.
  source: process_project

- id: usual-yearly-rates
  assume: {depreciation_rate: 14.8, upkeep_rate: 10}
  because: A machine is written off in about seven years. Its upkeep covers oil, coolant, belts and the wages of those
    who tend it, and grows with its complexity.
  source: process_project

- id: rate-of-repair
  offer: {repair_rate: {range: [10, 40], default: 10}}
  because: Planned maintenance takes a tenth of an ordinary machine's value each year, and up to four tenths of a
    complex one's.
  source: process_project

- id: fixture-is-repaired
  assume: {fixture_markup: 1.4}
  because: Repairs add two fifths to the price of a fixture over its life.
  source: process_project

- id: fixture-lasts-two-years
  set: {write_off_time: write_off_time()}
  because: A fixture is written off in two years of the machine's time.
  source: process_project
  erratum: The project takes 429 000 min, although two years of its own time fund are 482 400 min.

- id: operation-is-proposed
  for: operation
  assume: {operation.process: proposed}
  because: An operation belongs to the process that is being planned, unless it is marked as existing.
  source: process_project

- id: NAME-of-the-shop
  for: operation
  each: {NAME: [wage_rate, machine_price, tool_price, fixture_price]}
  when: not given(operation.NAME)
  set: {operation.NAME: NAME}
  because: The operation has no price of its own. A standard item is taken at its list price, and a special one at its
    maker's.
  source: process_project

- id: cutting-is-part-of-the-piece-time
  for: operation
  require: operation.main_time <= operation.piece_time
  because: The piece time is the main time together with the handling.
  source: process_project
  status: added

- id: wages
  for: operation
  set: {operation.wages: wages()}
  because: The machinist is paid for all the time that the piece takes.
  source: process_project, formula 2
  erratum: The project gives its rate no unit of time, and uses it as a rate per minute.

- id: load-of-the-motor
  for: operation
  offer: {operation.motor_load: {range: [0.5, 0.9], default: 0.7}}
  because: A motor is chosen for the heaviest cut, and most cuts are lighter.
  source: process_project

- id: electricity
  for: operation
  set: {operation.electricity: electricity()}
  because: The motor draws its power only while the tool cuts.
  source: process_project, formula 3
  erratum: The project puts in the operative time for the main time, and a load factor beyond its own range.

- id: usual-cutter
  for: operation
  assume: {operation.is_reground: true, operation.total_tool_life: 150}
  because: A brazed cutter is reground several times, and cuts for about half an hour between regrinds.
  source: process_project

- id: regrinding
  for: operation
  when: operation.is_reground
  set: {operation.regrinding: 0.3 * operation.tool_price}
  because: All the regrinds of a cutter cost about three tenths of its price.
  source: process_project

- id: no-regrinding
  for: operation
  when: not operation.is_reground
  set: {operation.regrinding: 0}
  because: A throw-away tip is not reground.
  source: process_project

- id: tool-wears-while-it-cuts
  for: operation
  offer: {operation.tool_life_basis: [cutting_time, piece_time]}
  because: An edge wears only in the cut, and handbooks give its life in minutes of cutting.
  source: process_handbook
  erratum: The project sets the whole piece time against the life of the cutter.

- id: cutters-by-the-BASIS
  for: operation
  each: {BASIS: [cutting_time, piece_time], TIME: [main_time, piece_time]}
  when: operation.tool_life_basis == 'BASIS'
  set: {operation.tooling: tooling(operation.TIME)}
  because: Each piece uses up its share of a cutter and of its regrinds. Ordinary gauges cost too little to count.
  source: process_project, formula 4

- id: fixture-serves-other-jobs
  for: operation
  offer: {operation.fixture_use: [shared, dedicated]}
  because: A chuck or a universal fixture serves other jobs too, and they bear their part of it.
  source: process_project
  status: added

- id: shared-fixture
  for: operation
  when: operation.fixture_use == 'shared'
  set: {operation.fixture_cost: shared_fixture()}
  because: A piece bears the share of the fixture's life that it occupies it for.
  source: process_project, formula 6
  erratum:
    note: The project prints 100 where the piece time belongs, which gives money per minute and not per piece.
    printed: printed_fixture()

- id: dedicated-fixture
  for: operation
  when: operation.fixture_use == 'dedicated' and known(operation.piece_time)
  set: {operation.fixture_cost: dedicated_fixture()}
  because: A fixture that serves one part is paid for by two years' pieces, however long it lies idle.
  source: process_project
  status: added

- id: share-of-the-year
  for: operation
  set: {operation.time_share: time_share()}
  because: The year's work on this operation is set against the time that a machine can give.
  source: process_project
  status: added

- id: busy-machine-is-dedicated
  for: operation
  when: operation.time_share >= 0.65
  offer: {operation.machine_use: [dedicated]}
  because: A machine that one job loads this far is not set up for others.
  source: process_project
  status: added

- id: idle-machine-is-shared
  for: operation
  when: known(operation.time_share)
  offer: {operation.machine_use: [shared]}
  because: A lightly loaded machine makes other parts too, and they bear the rest of its cost.
  source: process_project
  status: added
  erratum: The project charges a whole year of its machine to a job that takes 2 % of it, and that is nine tenths of its
    total.

- id: machine-by-the-time
  for: operation
  when: operation.machine_use == 'shared'
  set: {operation.machine_share: operation.time_share}
  because: The job pays for the machine only while it occupies it.
  source: process_project
  status: added

- id: whole-machines
  for: operation
  when: operation.machine_use == 'dedicated'
  set: {operation.machine_share: "max(1, ceil(operation.time_share))"}
  because: The job pays for its machines all year, whether they work or stand.
  source: process_project

- id: machine-is-kept-up
  for: operation
  assume: {operation.upkeep_price: operation.machine_price}
  because: It is the machine that needs oil, coolant and tending.
  source: process_project
  erratum: The project defines the upkeep for the machine, and works it out from the price of the fixture.

- id: charges-of-the-machine
  for: operation
  set:
    operation.depreciation: yearly_charge(operation.machine_price, depreciation_rate)
    operation.upkeep: yearly_charge(operation.upkeep_price, upkeep_rate)
    operation.repair: yearly_charge(operation.machine_price, repair_rate)
  because: The job's share of a yearly charge is spread over the pieces of the year.
  source: process_project, formula 7

- id: cost-of-the-operation
  for: operation
  set:
    operation.cost: operation.wages + operation.electricity + operation.tooling + operation.fixture_cost +
      operation.depreciation + operation.upkeep + operation.repair
  because: These are the items that change with the process. Overheads that do not are left out.
  source: process_project, formula 1
