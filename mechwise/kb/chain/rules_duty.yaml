# The load, the type of chain and the conditions of service.

- id: no-special-demands
  assume: {demands: []}
  because: Chains are customary in conveyors, hoists, machine tools and farm, mining and chemical machinery, with
    nothing special asked of them.
  source: lectures, section 7.1

- id: power-from-the-torque
  when: given(driving_torque)
  set: {power: "power_of_torque(driving_torque, driving_speed)"}
  because: Power is torque times angular speed.
  source: lectures, formula 7.11

- id: driving-torque
  set: {driving_torque: "torque_of_power(power, driving_speed)"}
  because: Torque is power over angular speed.
  source: lectures, formula 7.11

- id: ratio-from-the-speeds
  when: given(driven_speed) and given(driving_speed)
  set: {ratio: driving_speed / driven_speed}
  because: The ratio is how many times the drive slows the motion.
  source: lectures, formula 7.5

- id: ratio-from-the-teeth
  when: given(driving_teeth) and given(driven_teeth) and not given(driven_speed) and not given(ratio)
  set: {ratio: driven_teeth / driving_teeth}
  because: With both sprockets stated, the ratio is that of their teeth.
  source: lectures, formula 7.5

- id: drive-slows-down
  when: given(driven_speed) or given(driven_teeth)
  refuse: ratio < 1
  because: The method takes sprocket 1 as the smaller one. For a speed-up drive, state the faster shaft as driving.
  source: lectures, section 7.4
  status: added

- id: ratio-is-usual
  advise: ratio <= 5
  because: At a larger ratio the driven sprocket grows very large, and two stages serve better.
  source: lectures, section 7.2

- id: ratio-is-possible
  require: ratio <= 8
  because: Beyond this the small sprocket has too few teeth, or the large one too many to hold a worn chain.
  source: mudrov, table 2

- id: chain-suits
  when: "'long_center_distance' in demands or 'several_driven_shafts' in demands"
  conclude: A chain drive suits, since it spans a long distance or turns several shafts with no slip.
  because: Gears would need a train of idlers, and a belt is less dependable.
  source: lectures, section 7.1
  erratum: The book says that gears do this without difficulty. Its argument needs the opposite.

- id: noise-is-acceptable
  when: len(demands) > 0
  advise: "'quiet_running' not in demands"
  fails: any chain is noisy; consider a belt
  because: Rigid links wrap a sprocket as a polygon, so each one strikes its tooth.
  source: lectures, section 7.1

- id: toothed-chain-for-quiet-or-pull
  when: "'quiet_running' in demands or 'high_pull' in demands"
  offer: {chain_type: [toothed]}
  because: A toothed chain meshes more smoothly and pulls more, but it must be made and mounted accurately.
  source: lectures, section 7.1

- id: bush-chain-for-least-cost
  when: "'least_cost' in demands"
  offer: {chain_type: [bush]}
  because: With no rollers a chain is lighter and cheaper, though it wears the teeth faster.
  source: lectures, section 7.1

- id: roller-chain-is-usual
  offer: {chain_type: [roller, toothed, bush]}
  because: Rollers roll on the teeth where a bush would slide, so both chain and sprocket last longer.
  source: lectures, section 7.1

- id: rollers-cannot-run-so-fast
  when: given(chain_speed) and chain_speed > 20
  exclude: {chain_type: [roller, bush]}
  because: Above 20 m/s the impacts on the teeth break rollers and bushes. A toothed chain runs up to 35 m/s.
  source: lectures, section 7.1

- id: sizes-are-for-this-type
  advise: chain_type == 'roller'
  fails: the sizes found are those of a roller chain; size a {chain_type} chain from its maker's catalogue
  because: The allowable pressures and the catalogue cover roller chains only.
  source: lectures, section 7.4

- id: steady-load
  assume: {load: steady}
  because: A conveyor or a fan driven by an electric motor runs evenly.
  source: lectures, section 7.4

- id: movable-support
  assume: {adjustment: movable_support}
  because: Every chain lengthens as it wears, and moving one shaft is the simplest way to take that up.
  source: lectures, section 7.4

- id: level-drive
  assume: {slope: 0}
  because: Most chain drives lie about level, which also puts the most sag on the shafts.
  source: lectures, section 7.4

- id: one-shift
  assume: {shifts: 1}
  because: Most small machines work one shift a day.
  source: lectures, section 7.4

- id: simplest-lubrication
  offer: {lubrication: [occasional, drip, bath]}
  because: Oiling by hand needs no equipment. A drip or a bath lets the same chain carry more.
  source: lectures, section 7.4

- id: factor-for-the-CONDITION
  each:
    CONDITION: [load, lubrication]
    FACTOR: [dynamic_factor, lubrication_factor]
    REASON: [Peaks of load squeeze the oil out of the hinges., Pins and bushes wear fastest when they run dry.]
  look_up: {FACTOR: factor}
  table: chain_conditions
  where: {condition: CONDITION}
  because: REASON
  source: lectures, section 7.4

- id: factor-for-the-adjustment
  look_up: {adjustment_factor: factor}
  table: chain_conditions
  where: {condition: adjustment}
  because: A chain that is left slack whips and meshes badly.
  source: lectures, section 7.4
  erratum: The book gives 0.8 for a tensioning sprocket. An extra sprocket flexes the hinges more, and other tables give
    1.1.

- id: gentle-slope
  when: slope <= 60
  set: {slope_factor: 1}
  because: The weight of the slack strand keeps the chain seated on the teeth.
  source: lectures, section 7.4

- id: steep-slope
  when: slope > 60
  set: {slope_factor: 1.25}
  because: In a steep drive the slack gathers under the lower sprocket, and the chain meshes badly there.
  source: lectures, section 7.4

- id: factor-for-the-shifts
  look_up: {shift_factor: factor}
  table: chain_shift_factors
  where: {shifts: shifts}
  because: More hours a day wear the chain out in fewer years.
  source: lectures, section 7.4

- id: service-factor
  set: {service_factor: service_factor()}
  because: The allowable pressures hold for a calm, well-kept drive, and each departure from that speeds the wear.
  source: lectures, section 7.4

- id: slack-is-taken-up
  advise: adjustment != 'fixed_centers'
  fails: nothing takes up the slack; provide a movable support or a tensioning sprocket
  because: Worn hinges lengthen the chain, which then rides up the teeth and at last jumps off.
  source: lectures, section 7.3

- id: chain-is-a-wearing-part
  when: service_life > 5000
  conclude: Plan to replace the chain within the {service_life} of service, when it has lengthened by 3 %.
  because: The tabulated pressures give a chain some 3000 to 5000 hours before its hinges are worn.
  source: handbook
  status: recalled
