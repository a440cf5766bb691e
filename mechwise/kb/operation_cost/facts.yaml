yearly_volume:
  label: yearly volume
  symbol: N
  type: integer
  valid: 1 <= value <= 1e8
  ask: How many pieces are made in a year?
time_fund: {label: yearly working time of a machine, symbol: F_d, unit: h, valid: 100 <= value <= 8784, estimate: true}
electricity_price:
  label: price of a kilowatt-hour
  symbol: c_e
  valid: 0 <= value <= 1e12
  ask: What does a kilowatt-hour cost?
NAME:
  each: &prices
    NAME: [wage_rate, machine_price, tool_price, fixture_price]
    WORDS: [an hour of a machinist's work, a machine, a cutter, a fixture]
    LETTER: [r, C_m, C_t, C_f]
  label: price of WORDS
  symbol: LETTER
  valid: 0 <= value <= 1e15
  ask: What does WORDS cost?
operation.NAME: {each: *prices, label: price of WORDS, symbol: "LETTER{k}", valid: 0 <= value <= 1e15}
extra_pay_factor: {label: factor for extra pay and social charges, symbol: k_w, valid: 1 <= value <= 5}
mains_efficiency: {label: efficiency of the mains, symbol: η_net, valid: 0.5 <= value <= 1}
motor_efficiency: {label: efficiency of a motor, symbol: η_mot, valid: 0.3 <= value <= 1}
depreciation_rate: {label: yearly depreciation, symbol: H, unit: "%", valid: 0 <= value <= 100}
upkeep_rate: {label: yearly upkeep, symbol: a_up, unit: "%", valid: 0 <= value <= 100}
repair_rate: {label: yearly repair, symbol: a_rep, unit: "%", valid: 0 <= value <= 100}
fixture_markup: {label: mark-up for the repair of a fixture, symbol: K_f, valid: 1 <= value <= 5}
write_off_time:
  label: machine time over which a fixture is written off
  symbol: Φ
  unit: min
  valid: value > 0
  estimate: true

operation_count: {label: number of operations, type: integer, valid: 1 <= value <= 100, structural: true, tolerance: 0}
operation.process: {label: process that the operation belongs to, options: [proposed, existing]}
operation.piece_time:
  label: piece time
  symbol: T_pc{k}
  unit: min
  valid: 0 < value <= 1e5
  ask: What is the piece time of this operation?
operation.main_time:
  label: main time
  symbol: T_o{k}
  unit: min
  valid: 0 < value <= 1e5
  ask: How long does the tool cut in this operation?
operation.motor_power:
  label: motor power
  symbol: N_m{k}
  unit: kW
  valid: 0.01 <= value <= 1000
  ask: What power has the machine's motor?
operation.motor_load: {label: load factor of the motor, symbol: "η_load{k}", valid: 0.01 <= value <= 1.25}
operation.is_reground: {label: the cutter is reground, type: boolean}
operation.regrinding: {label: cost of all the regrinds of a cutter, symbol: "C_r{k}", valid: value >= 0}
operation.total_tool_life:
  label: life of a cutter over all its regrinds
  symbol: T_t{k}
  unit: min
  valid: 0 < value <= 1e7
operation.tool_life_basis: {label: what the life of the cutter counts, options: [cutting_time, piece_time]}
operation.time_share: {label: share of a machine's year that the job takes, symbol: "u'{k}"}
operation.machine_use: {label: use of the machine, options: [shared, dedicated]}
operation.machine_share: {label: machines charged to the job, symbol: "u{k}", valid: value > 0}
operation.fixture_use: {label: use of the fixture, options: [shared, dedicated]}
operation.upkeep_price: {label: price of the equipment that is kept up, symbol: "C_up{k}", valid: value >= 0}
operation.ITEM:
  each:
    ITEM: [wages, electricity, tooling, fixture_cost, depreciation, upkeep, repair]
    WORDS: [wages, electricity, cutters, the fixture, depreciation, upkeep, repair]
    INDEX: [w, e, t, f, a, up, rep]
  label: cost of WORDS
  symbol: S_INDEX
  valid: value >= 0
operation.cost: {label: cost of the operation, symbol: "C_op{k}", valid: value >= 0, tolerance: 0.002}
operation.PROCESS_part:
  each: &processes {PROCESS: [proposed, existing], INDEX: [2, 1]}
  label: cost in the PROCESS process
  symbol: C{k}

PROCESS_blank_cost:
  each: *processes
  label: cost of the blank in the PROCESS process
  symbol: S_INDEX
  valid: value >= 0
proposed_cost: {label: cost of machining one piece, symbol: C_2, valid: value >= 0, tolerance: 0.002}
existing_cost:
  label: cost of machining one piece by the existing process
  symbol: C_1
  valid: value >= 0
  optional: true
  tolerance: 0.002
same_quality: {label: both processes give the same surfaces and quality, type: boolean}
yearly_saving: {label: yearly saving, symbol: E}
extra_investment: {label: extra investment, symbol: K, valid: value > 0, optional: true}
payback: {label: payback in years, symbol: T_pb}
longest_payback: {label: longest payback in years, symbol: "[T_pb]", valid: 0 < value <= 50}
chosen_process: {label: process to adopt, options: [proposed, existing]}
