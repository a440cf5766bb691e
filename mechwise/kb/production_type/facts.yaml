yearly_volume:
  label: yearly volume
  symbol: N
  type: integer
  valid: 1 <= value <= 1e8
  ask: How many pieces are made in a year?
part_mass:
  label: mass of the part
  symbol: q
  unit: kg
  valid: 0.001 <= value <= 1e4
  ask: What does the finished part weigh?
shifts: {label: shifts a day, type: integer, valid: 1 <= value <= 3}
time_fund: {label: yearly working time of a machine, symbol: F_d, unit: h, valid: 100 <= value <= 8784, estimate: true}
TYPE_volume:
  each:
    TYPE: [single_piece, small_batch, medium_batch, large_batch]
    WORDS: [single-piece, small-batch, medium-batch, large-batch]
  label: greatest yearly volume of WORDS production
NAME:
  each:
    NAME: [first_production_type, production_type, revised_production_type, lower_border_type, upper_border_type]
    WORDS: [type of production by mass and volume, type of production, type of production in the second round,
            type of production at a coefficient 5 % lower, type of production at a coefficient 5 % higher]
  label: WORDS
  options: [single_piece, small_batch, medium_batch, large_batch, mass]
standard_load: {label: standard load of a machine, symbol: η_n, valid: 0.3 <= value <= 1}

step.operation:
  label: number of the step's operation
  type: integer
  valid: 1 <= value <= 100
  ask: Which operation does this step belong to?
step.work: {label: kind of work, listed_in: [main_time_coefficients, work], ask: "What is done in this step?"}
step.coefficient: {label: coefficient of the main time, symbol: c, valid: value > 0}
step.form: {label: sizes that the time grows with, listed_in: [main_time_coefficients, form]}
step.diameter: {label: diameter, symbol: D, unit: mm, valid: 0 < value <= 5000, ask: "What diameter is machined?"}
step.inner_diameter: {label: inner diameter of the face, symbol: d, unit: mm, valid: 0 <= value <= 5000}
step.length:
  label: length
  symbol: l
  unit: mm
  valid: 0 < value <= 2e4
  ask: What length is machined? For teeth give the face width, and for broaching the length of the broach.
step.width: {label: width, symbol: B, unit: mm, valid: 0 < value <= 5000, ask: "How wide is the planed surface?"}
step.splines:
  label: number of splines
  symbol: z
  type: integer
  valid: 2 <= value <= 200
  ask: How many splines are there?
step.cuts: {label: number of cuts, symbol: i, type: integer, valid: 1 <= value <= 100}
step.main_time:
  label: main time of the step
  symbol: t_o{k}
  unit: min
  valid: value > 0
  estimate: true
  tolerance: 0.02

operation_count: {label: number of operations, type: integer, valid: 0 <= value <= 100, structural: true, tolerance: 0}
operation.machine:
  label: machine
  listed_in: [piece_time_factors, machine]
  ask: On what machine is this operation done?
operation.main_time:
  label: main time
  symbol: T_o{k}
  unit: min
  valid: 0 < value <= 1e5
  ask: How long does the tool cut in this operation?
operation.piece_factor: {label: piece time over main time, symbol: "φ{k}", valid: 1 <= value <= 10}
operation.piece_time: {label: piece time, symbol: "T_pc{k}", unit: min, valid: 0 < value <= 1e5}
operation.machines: {label: machines needed, symbol: "m_p{k}", within: 0.01}
operation.workplaces:
  label: workplaces
  symbol: P{k}
  type: integer
  valid: value >= 1
  estimate: true
  tolerance: 0
operation.load: {label: actual load of a machine, symbol: "η_f{k}", valid: value > 0}
operation.operations: {label: operations that a workplace can take, symbol: "O{k}"}
total_operations: {label: operations of all the workplaces, symbol: ΣO}
total_workplaces: {label: workplaces in all, symbol: ΣP, type: integer, valid: value >= 1, tolerance: 0}
assignment_coefficient: {label: operation-assignment coefficient, symbol: K_zo, valid: 0 < value <= 1e9, optional: true}

least_load: {label: least standard load of this type of production, symbol: η_min}
most_load: {label: greatest standard load of this type of production, symbol: η_max}
revised_load: {label: standard load in the second round, symbol: η'_n}
operation.revised_piece_factor: {label: piece time over main time in the second round, symbol: "φ'{k}"}
operation.revised_piece_time: {label: piece time in the second round, symbol: "T'_pc{k}", unit: min}
operation.revised_machines: {label: machines needed in the second round, symbol: "m'_p{k}"}
operation.revised_workplaces: {label: workplaces in the second round, symbol: "P'{k}", type: integer}
revised_coefficient: {label: assignment coefficient in the second round, symbol: K'_zo}

takt: {label: takt, symbol: τ, unit: min}
seriality: {label: takt over the mean piece time, symbol: K_s}
launch_period: {label: days between launches, symbol: a, valid: 1 <= value <= 366}
working_days: {label: working days in a year, symbol: F, valid: 1 <= value <= 366}
batch_size: {label: launch batch, symbol: n, type: integer, valid: value >= 1, estimate: true}

features:
  label: features of the part
  type: list
  options: [through_hole, internal_keyway, keyway, flat, cross_hole, thread, splines, teeth, face_recess,
            missing_dimension, protective_finish]
  ask: What does the part have besides its turned surfaces?
service:
  label: demands on the material
  type: list
  options: [high_strength, hard_case, dynamic_load, deep_hardening, cold_service, thick_section, welded, forged,
            rust_proof, no_40x_in_stock]
changing_range: {label: the range of products changes often, type: boolean, optional: true}
steel: {label: steel, listed_in: [machining_steels, grade], optional: true}
carbon_content: {label: carbon content, symbol: C, unit: "%", valid: 0 < value <= 6.67, optional: true}
