# Teeth, strands and pitch, by the pressure in the hinges.

- id: trial-driving-teeth
  set: {trial_driving_teeth: trial_driving_teeth()}
  because: More teeth turn each hinge through a smaller angle, but at a large ratio they make the driven sprocket too
    big.
  source: lectures, formula 7.8

- id: driving-teeth-for-a-given-driven-sprocket
  when: given(driven_teeth) and not given(driving_teeth)
  offer: {driving_teeth: [round(driven_teeth / ratio)]}
  because: With the large sprocket fixed, the ratio decides the small one.
  source: lectures, formula 7.5

- id: odd-driving-teeth
  otherwise: true
  offer:
    driving_teeth:
      options: ["floor(trial_driving_teeth, 2) + 1", "floor(trial_driving_teeth, 2) - 1"]
      range: [trial_driving_teeth - 4, trial_driving_teeth + 4]
  because: With odd teeth and even links each tooth meets different links in turn, so the wear is even.
  source: lectures, section 7.3
  erratum: Section 7.4 of the book rounds to any whole number. Section 7.3 and the example round to an odd one.

- id: trial-driven-teeth
  set: {trial_driven_teeth: driving_teeth * ratio}
  because: A chain cannot slip, so the teeth alone set the ratio.
  source: lectures, formula 7.5

- id: odd-driven-teeth
  offer: {driven_teeth: ["floor(trial_driven_teeth, 2) + 1", round(trial_driven_teeth)]}
  because: An odd number wears evenly. An even one is taken only where the ratio needs it.
  source: lectures, section 7.3

- id: worn-chain-stays-on
  require: driven_teeth <= 120
  revise: [smaller driving_teeth]
  because: The more teeth a sprocket has, the higher a worn chain rides on them, and the sooner it jumps off.
  source: lectures, section 7.3
  erratum: The book says that many teeth keep the chain from jumping off. The reverse holds, hence its own limit.

- id: actual-ratio
  set: {actual_ratio: driven_teeth / driving_teeth}
  because: Both sprockets pass the same number of links in a minute.
  source: lectures, formula 7.5

- id: ratio-error
  set: {ratio_error: signed_ratio_error()}
  because: Rounding the teeth changes the speed of the driven shaft.
  source: statics

- id: error-allowed-of-one-stage
  when: not (given(ratio) or given(driven_speed) or given(driven_teeth))
  assume: {allowed_ratio_error: 1.5}
  because: The errors of a drive's stages add up, so each may take only half of the 3 % that the whole may miss by.
  source: handbook
  status: added

- id: error-allowed-alone
  when: given(ratio) or given(driven_speed) or given(driven_teeth)
  assume: {allowed_ratio_error: 3}
  because: Most driven machines do not notice so small a change of speed.
  source: handbook
  status: added

- id: ratio-is-close
  advise: abs(ratio_error) <= allowed_ratio_error
  revise: [driven_teeth]
  because: The driven machine must run at about the speed that was asked for.
  source: handbook

- id: SPROCKET-teeth-are-odd
  each: {SPROCKET: [driving, driven]}
  when: given(SPROCKET_teeth) or allowed_ratio_error >= 3
  advise: SPROCKET_teeth % 2 == 1
  fails: the SPROCKET sprocket has an even number of teeth
  because: With even teeth and even links each tooth always meets the same kind of link, and the teeth wear unevenly.
  source: lectures, section 7.3

- id: chain-by-its-designation
  when: given(designation)
  look_up: {pitch: pitch, strands: strands}
  table: roller_chains
  where: {designation: designation}
  because: A designation states the strands, the pitch and the breaking load.
  source: gost13568

- id: fewest-strands
  offer: {strands: [1, 2, 3, 4]}
  because: One strand is cheapest and needs the least accurate mounting. Several carry the same load at a finer pitch.
  source: lectures, section 7.4

- id: strand-factor
  look_up: {strand_factor: factor}
  table: chain_strand_factors
  where: {strands: strands}
  because: Strands do not share the load evenly, so each one added carries less than the first.
  source: handbook

- id: trial-pressure
  look_up: {trial_pressure: pressure}
  table: chain_trial_pressures
  interpolate: {speed: driving_speed}
  hold: below
  because: The allowable pressure depends on the pitch, which is not known yet, so the middle of its range is taken.
  source: lectures, table 7.2
  erratum: The book's example reads the table at 400 rpm for a sprocket that turns at 460.

- id: required-pitch
  set: {required_pitch: required_pitch()}
  because: A chain fails by wear of its pins and bushes, so it is sized by the pressure between them.
  source: lectures, formula 7.12

- id: next-standard-pitch
  offer: {pitch: {table: roller_chains, column: pitch, where: {strands: strands}, least: "min(required_pitch, 50.8)"}}
  because: The finest pitch that carries the load runs most quietly and gives the smallest sprockets.
  source: lectures, section 7.4; gost13568

- id: pitch-is-not-too-coarse
  require: pitch <= coarsest_pitch
  revise: [larger strands, lubrication]
  because: Where room or noise limits the pitch, more strands must carry the load.
  source: lectures, section 7.4

- id: chain-speed
  set: {chain_speed: chain_speed()}
  because: Each turn of the sprocket draws in as many links as it has teeth.
  source: lectures, formula 7.6

- id: allowable-pressure
  look_up: {allowable_pressure: pressure}
  table: chain_pressures
  where: {pitch: pitch}
  interpolate: {speed: driving_speed}
  hold: below
  revise: [larger strands, lubrication]
  because: Coarse links and high speeds strike the teeth harder, so less pressure is allowed, and the coarsest have no
    rating at speed.
  source: lectures, table 7.2

- id: tangential-force
  set: {tangential_force: tangential_force()}
  because: The tight strand carries the whole useful force. The slack one has only 3 to 4 % of it, which is neglected.
  source: lectures, formula 7.10
  erratum: The book ascribes the small tension and the sag to the driving strand. Both belong to the slack one.

- id: hinge-area
  when: pitch > 8
  set: {hinge_area: hinge_area()}
  because: In standard chains the pin's diameter times the bush's length keeps about this proportion to the pitch.
  source: lectures, formula 7.9

- id: hinge-area-of-the-finest-chain
  when: pitch <= 8
  look_up: {hinge_area: hinge_area}
  table: roller_chains
  where: {pitch: pitch, strands: 1}
  because: This chain is narrow, and the usual proportion would overstate its hinge by 60 %.
  source: gost13568

- id: hinge-pressure
  set: {hinge_pressure: hinge_pressure()}
  because: The pull passes from pin to bush in every hinge of the tight strand.
  source: lectures, formula 7.7

- id: hinges-do-not-wear
  main: true
  require: hinge_pressure <= allowable_pressure
  revise: [larger pitch, larger strands, lubrication]
  because: Too high a pressure breaks the oil film. The hinges then wear, and the lengthened chain climbs the teeth.
  source: lectures, formula 7.7
  erratum: The book's example declares this check met without working it out.

- id: roller-chain-is-not-too-fast
  when: not given(chain_speed) or chain_type != 'toothed'
  require: chain_speed <= 20
  revise: [larger strands]
  because: Faster than this, the impacts on the teeth break the rollers. A finer pitch runs slower, or a toothed chain
    is needed.
  source: lectures, section 7.1

- id: toothed-chain-is-not-too-fast
  when: given(chain_speed) and chain_type == 'toothed'
  require: chain_speed <= 35
  because: No chain runs faster. Take a belt or gears.
  source: lectures, section 7.1

- id: speed-is-usual
  advise: chain_speed <= 15 and driving_speed <= 500
  fails: "{chain_speed} at {driving_speed} is beyond the usual 15 m/s and 500 rpm"
  because: Wear, noise and dynamic load all rise with the speed, so a chain is best put on a slow shaft.
  source: lectures, section 7.2

- id: speed-limit
  look_up: {speed_limit: speed}
  table: chain_speed_limits
  at_least: {pitch: pitch}
  because: A coarser link is heavier and strikes its tooth harder.
  source: textbook_table

- id: speed-suits-the-pitch
  advise: driving_speed <= speed_limit
  because: Above this speed the impacts shorten the life of the rollers. More strands of a finer pitch would do better.
  source: textbook_table

- id: catalogue-data
  look_up: {roller_diameter: roller_diameter, inner_width: inner_width, breaking_load: breaking_load, chain_mass: mass}
  table: roller_chains
  where: {pitch: pitch, strands: strands}
  revise: [larger strands]
  because: Chains are bought ready made.
  source: gost13568

- id: designation
  when: strands <= 3
  look_up: {designation: designation}
  table: roller_chains
  where: {pitch: pitch, strands: strands}
  because: The designation gives the strands, the pitch in millimetres and the breaking load in kilonewtons.
  source: gost13568
