- name: the turning of the graduation project, with every item charged by time
  topic: operation_cost
  given: &turning
    yearly_volume: 2000
    wage_rate: 18600
    extra_pay_factor: 1
    electricity_price: 120
    machine_price: 125000000
    tool_price: 15000
    fixture_price: 1350000
    write_off_time: 429000
    motor_efficiency: 0.95
    operation1.piece_time: 2.42
    operation1.main_time: 1.31
    operation1.motor_power: 8
    operation1.motor_load: 0.9
    operation1.upkeep_price: 1350000
  expect:
    operation1.wages: 750.2
    operation1.electricity: 20.7
    operation1.tooling: 170.3
    operation1.fixture_cost: 10.66
    operation1.machine_share: 0.02007
    operation1.depreciation: 185.6
    operation1.upkeep: 1.354
    operation1.repair: 125.4
    proposed_cost: 1264
  absent: [yearly_saving]

- name: a machine and a fixture of its own
  topic: operation_cost
  given:
    <<: *turning
    operation1.machine_use: dedicated
    operation1.fixture_use: dedicated
    operation1.tool_life_basis: piece_time
  expect:
    operation1.depreciation: 9250
    operation1.upkeep: 67.5
    operation1.repair: 6250
    operation1.fixture_cost: 472.5
    operation1.tooling: 314.6
  warns: [idle-machine-is-shared]

- name: a large volume fills two machines
  topic: operation_cost
  given: {<<: *turning, yearly_volume: 150000, operation1.is_reground: false}
  expect:
    operation1.machine_use: dedicated
    operation1.machine_share: 2
    operation1.depreciation: 246.7
    operation1.tooling: 131

- name: the saving of the project, added up rightly
  topic: operation_cost
  given: &costs {yearly_volume: 2000, proposed_cost: 17109.9, existing_cost: 17802}
  want: [yearly_saving, chosen_process]
  expect: {yearly_saving: 1384200, chosen_process: proposed}

- name: a dearer blank undoes the saving
  topic: operation_cost
  given: {<<: *costs, proposed_blank_cost: 1000}
  want: [chosen_process]
  expect: {yearly_saving: -615800, chosen_process: existing}

- name: an investment that takes ten years to repay
  topic: operation_cost
  given: {<<: *costs, extra_investment: 13842000}
  want: [chosen_process]
  expect: {payback: 10, chosen_process: existing}

# With no charges but wages and depreciation: 2 · 0.2 + 45000 · 0.148 · 2 / 241200, and 5 · 0.2 + 15000 · 0.148 · 5 /
# 241200.
- name: two processes on the same basis
  topic: operation_cost
  given:
    yearly_volume: 20000
    wage_rate: 12
    extra_pay_factor: 1
    electricity_price: 0
    tool_price: 0
    fixture_price: 0
    upkeep_rate: 0
    repair_rate: 0
    machine_price: 15000
    operation1: {piece_time: 2, main_time: 1, motor_power: 8, machine_price: 45000}
    operation2: {process: existing, piece_time: 3, main_time: 1, motor_power: 8}
    operation3: {process: existing, piece_time: 2, main_time: 1, motor_power: 8}
  expect: {proposed_cost: 0.45522, existing_cost: 1.04602, yearly_saving: 11816, chosen_process: proposed}

- name: processes of unlike quality are not compared
  topic: operation_cost
  given: {<<: *turning, existing_cost: 17802, same_quality: false}
  status: fails_checks
  fails: [processes-are-comparable]

# (1000 − 1264) · 2000
- name: a dearer proposal leaves the existing process in place
  topic: operation_cost
  given: {<<: *turning, existing_cost: 1000}
  expect: {yearly_saving: -528000, chosen_process: existing}
  concludes: [try-better-equipment]
