# The limits of the liner in mixed friction.
# The book does not say where slow ends and medium speed begins, so all three limits are checked.

- id: limits-of-the-liner
  look_up: {liner_grade: grade, allowable_pressure: pressure}
  table: liners
  where: {liner: liner}
  because: Above this pressure the oil is squeezed out and the liner is crushed.
  source: lectures, table 9.1

- id: speed-limit-of-the-liner
  when: lubrication == 'mixed'
  look_up: {allowable_speed: speed}
  table: liners
  where: {liner: liner}
  because: Each material has a speed above which its touching peaks overheat, however light the load.
  source: lectures, table 9.1

- id: pv-limit-of-the-liner
  when: lubrication == 'mixed' and liner != 'sintered'
  look_up: {allowable_pv: pv}
  table: liners
  where: {liner: liner}
  because: The limit is set by how much heat the liner sheds and stands. The table has none for sintered metal.
  source: lectures, table 9.1

- id: liner-stands-the-speed
  main: true
  when: lubrication == 'mixed'
  require: sliding_speed <= allowable_speed
  revise: [liner, lubrication]
  because: Too fast a journal scores its liner. A thinner journal, another liner or a full film would help.
  source: lectures, table 9.1

- id: length
  when: known(liner)
  offer:
    length:
      options: [ceil(diameter), ceil(1.25 * diameter), floor(1.5 * diameter)]
      range: [0.5 * diameter, 1.5 * diameter]
  because: A short bearing loses its oil at the ends, and a long one is pinched at its edges when the shaft bends.
  source: handbook
  status: recalled

- id: pressure
  when: radial_load > 0
  set: {pressure: pressure()}
  because: The load is taken to spread evenly over the journal's projected area.
  source: lectures, formula 9.2

- id: liner-stands-the-pressure
  main: true
  require: pressure <= allowable_pressure
  revise: [larger length, liner]
  because: The oil must not be squeezed out, and even a bearing with a full film rests on its liner at every start and
    stop. A longer or thicker journal lowers the pressure.
  source: lectures, formula 9.2

- id: pv
  when: lubrication == 'mixed'
  set: {pv: pv()}
  because: The heat made on each unit of area, and the wear with it, are in proportion to this product.
  source: lectures, formula 9.3

- id: liner-does-not-overheat
  main: true
  when: lubrication == 'mixed'
  require: pv <= allowable_pv
  revise: [larger length, liner, lubrication]
  because: A hot liner thins its oil and seizes. A thicker journal does not help, since it gains in speed what it loses
    in pressure, so the bearing must be longer or the liner better.
  source: lectures, formula 9.3

- id: surfaces-touch
  when: lubrication == 'mixed'
  set: {friction_regime: mixed}
  because: With no full film, oil carries a part of the load and the touching peaks carry the rest.
  source: lectures, section 9.3

- id: friction-of-touching-surfaces
  when: lubrication == 'mixed'
  offer: {friction: {range: [0.01, 0.1], default: 0.05}}
  because: The friction depends on the oil and on both materials, so only a rough middle value can be taken.
  source: lectures, section 9.3

- id: friction-power
  set: {friction_power: friction_power()}
  because: All the work of friction turns into heat.
  source: lectures, section 9.2

- id: wear-ends-the-life
  when: friction_regime == 'mixed'
  conclude: Replace the liner when wear has opened the clearance so far that the shaft knocks or vibrates.
  because: The surfaces touch, so the rate of wear sets the bearing's life.
  source: lectures, section 9.2
