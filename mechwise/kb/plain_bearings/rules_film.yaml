# The thickness of the oil film.
# The book gives only the condition for a film. The rest is the solution of Reynolds' equation for a full journal
# bearing, as Raimondi and Boyd tabulated it.

- id: outside-pressure-parts-the-surfaces
  when: lubrication in ['hydrostatic', 'aerodynamic', 'aerostatic']
  set: {friction_regime: fluid}
  because: Such a bearing is designed to float its journal clear of the liner.
  source: lectures, section 9.3

- id: length-ratio
  when: lubrication == 'hydrodynamic'
  set: {length_ratio: length / diameter}
  because: The shorter the bearing, the more of the film's pressure leaks away at its ends.
  source: handbook

- id: bearing-is-in-the-table
  require: length_ratio >= 0.5
  because: The table of films holds no shorter bearing.
  source: handbook, after Raimondi and Boyd

- id: finish-of-the-PART
  each: {PART: [liner, journal]}
  when: lubrication == 'hydrodynamic'
  offer: {PART_roughness: {options: [3.2, 1.6], range: [1.6, 6.3]}}
  because: A fine ordinary finish is tried first. A finer one costs more, and lets a thinner film do.
  source: handbook
  status: recalled

- id: usual-clearance
  when: lubrication == 'hydrodynamic' and not given(clearance) and not given(relative_clearance)
  set: {usual_clearance: usual_clearance()}
  because: A faster journal needs a wider gap, to pass the oil that cools it.
  source: handbook
  status: recalled

- id: given-clearance
  when: given(clearance)
  set: {relative_clearance: clearance / diameter}
  because: The film depends on the clearance as a share of the diameter.
  source: handbook

- id: relative-clearance
  offer:
    relative_clearance:
      options: [usual_clearance, 1.25 * usual_clearance]
      range: [0.75 * usual_clearance, 1.25 * usual_clearance]
  because: The bore must exceed the journal, since only a journal that runs off-centre forms a wedge.
  source: lectures, section 9.3; handbook
  status: recalled

- id: clearance
  when: lubrication == 'hydrodynamic'
  set: {clearance: relative_clearance * diameter}
  because: The fit must give this difference between the bore and the journal when they are warm.
  source: handbook

- id: viscosity-of-a-given-oil
  when: given(oil_grade) and not given(viscosity)
  look_up: {viscosity: viscosity}
  table: journal_oils
  where: {grade: oil_grade}
  because: The oil is taken to work at about 60 °C, where it is much thinner than when cold.
  source: handbook

- id: thinnest-oil-first
  when: lubrication == 'hydrodynamic'
  offer: {viscosity: {table: journal_oils, column: viscosity}}
  because: Speed and viscosity both thicken the film, so a faster shaft takes a thinner oil, which also makes less heat.
  source: lectures, section 9.3

- id: oil-grade
  when: not given(viscosity)
  look_up: {oil_grade: grade}
  table: journal_oils
  nearest: {viscosity: viscosity}
  hold: both
  because: This grade has that viscosity at a working temperature of about 60 °C.
  source: handbook

- id: sommerfeld-number
  when: lubrication == 'hydrodynamic'
  set: {sommerfeld_number: sommerfeld_number(), log_sommerfeld: logarithm(sommerfeld_number)}
  because: This one number fixes where the journal floats. Viscosity and speed lift it, and load presses it down.
  source: handbook; lectures, section 9.3
  status: recalled

- id: table-of-a-square-bearing
  when: length_ratio >= 1
  set: {least_sommerfeld: 0.0188}
  because: Here the journal has sunk through nine tenths of its clearance, and the table ends.
  source: handbook, after Raimondi and Boyd
  status: recalled

- id: table-of-a-short-bearing
  when: length_ratio < 1
  set: {least_sommerfeld: 0.0313}
  because: A short bearing leaks more, so its journal has sunk through nine tenths of the clearance sooner.
  source: handbook, after Raimondi and Boyd
  status: recalled

- id: journal-lifts
  require: sommerfeld_number >= least_sommerfeld
  revise: [larger viscosity, larger length, lubrication]
  because: Below a critical speed for its load and oil, the journal cannot be counted on to lift off the liner.
  source: lectures, section 9.3; handbook

- id: film-of-a-short-bearing
  when: 0.5 <= length_ratio < 1 and sommerfeld_number >= least_sommerfeld
  look_up: {short_eccentricity: eccentricity, short_friction: friction, short_flow: flow}
  table: journal_films
  where: {length_ratio: 0.5}
  interpolate: {log_sommerfeld: log_sommerfeld}
  hold: both
  because: The pressure in the film balances the load at just one position of the journal.
  source: handbook, after Raimondi and Boyd

- id: film-of-a-square-bearing
  when: length_ratio >= 0.5 and sommerfeld_number >= least_sommerfeld
  look_up: {square_eccentricity: eccentricity, square_friction: friction, square_flow: flow}
  table: journal_films
  where: {length_ratio: 1}
  interpolate: {log_sommerfeld: log_sommerfeld}
  hold: both
  because: The pressure in the film balances the load at just one position of the journal.
  source: handbook, after Raimondi and Boyd

- id: between-the-two-lengths
  when: length_ratio < 1
  set:
    eccentricity: between_lengths(short_eccentricity, square_eccentricity)
    friction_number: between_lengths(short_friction, square_friction)
    flow_number: between_lengths(short_flow, square_flow)
  because: The table has two lengths, and a bearing between them is read in proportion.
  source: handbook
  status: added

- id: long-bearing-counts-as-square
  when: length_ratio >= 1
  set: {eccentricity: square_eccentricity, friction_number: square_friction, flow_number: square_flow}
  because: A longer bearing leaks less than a square one, so its film is at least as thick as this.
  source: handbook
  status: added

- id: film-thickness
  set: {film_thickness: film_thickness(), film_safety: film_safety()}
  because: The film is thinnest where the journal comes nearest to the liner, and there it must clear the peaks of both.
  source: lectures, formula 9.1

- id: film-parts-the-surfaces
  main: true
  require: film_safety >= 2
  revise: [larger viscosity, smaller journal_roughness, smaller liner_roughness, larger length, lubrication]
  because: The book asks only that the film exceed the roughness. Twice that allows for errors of form, a bent shaft and
    dirt.
  source: lectures, formula 9.1; handbook
  status: recalled

- id: fluid-friction
  when: lubrication == 'hydrodynamic' and film_safety > 1
  set: {friction_regime: fluid}
  because: The surfaces do not touch, so nothing wears and only the oil resists.
  source: lectures, formula 9.1

- id: film-is-pierced
  when: lubrication == 'hydrodynamic' and film_safety <= 1
  set: {friction_regime: mixed}
  because: The peaks of the surfaces reach through the film, and they rub and wear.
  source: lectures, formula 9.1

- id: journal-does-not-whirl
  advise: eccentricity >= 0.2
  because: A lightly loaded journal floats near the centre, where the film may drive it round in a whirl. A shorter
    bearing helps.
  source: handbook
  status: recalled
