# The equivalent load on each bearing.

- id: inner-ring-turns
  assume: {turning_ring: inner}
  because: In a reducer the shaft turns and the housing stands still.
  source: mudrov, formula 7.1

- id: rotation-factor-inner
  when: turning_ring == 'inner'
  set: {rotation_factor: 1}
  because: Catalogue ratings are stated for a turning inner ring.
  source: mudrov, formula 7.1

- id: rotation-factor-outer
  when: turning_ring == 'outer'
  set: {rotation_factor: 1.2}
  because: With the inner ring at rest, one spot of it takes every load cycle.
  source: mudrov, formula 7.1

- id: reducer-load-character
  assume: {load_character: moderate_shocks}
  because: Gear teeth strike as they enter the mesh, so the bearings of a reducer see moderate shocks.
  source: handbook

- id: service-factor
  offer:
    service_factor:
      table: bearing_service_factors
      where: {load_character: load_character}
      between: [least, most]
      column: least
  because: Shocks add to the calculated load. The low end of the range suits an electric motor and a smooth start.
  source: mudrov, formula 7.1

- id: usual-temperature
  assume: {temperature: 70}
  because: The oil of a gear reducer stays well below 100 °C.
  source: handbook

- id: temperature-does-no-harm
  when: temperature <= 105
  set: {temperature_factor: 1}
  because: Bearing steel keeps its hardness up to about 105 °C.
  source: mudrov, formula 7.1

- id: heat-softens-the-steel
  when: temperature > 105
  set: {temperature_factor: temperature_factor()}
  because: Hot rings and balls soften, and so carry less.
  source: mudrov, formula 7.1
  erratum:
    note: The book prints (108 − 0.4·t)/150, by which heat would lengthen the life. The sign is a plus.
    printed: printed_temperature_factor()

- id: temperature-factor-by-table
  method: lectures
  look_up: {temperature_factor: factor}
  table: bearing_temperature_factors
  interpolate: {temperature: temperature}
  hold: below
  because: Above 100 °C the rings and balls soften, and so carry less.
  source: lectures, section 10.4

- id: not-too-hot
  when: temperature > 105
  require: temperature <= 250
  because: Standard bearing steel is tempered by more heat than this, and the method gives no factor for it.
  source: mudrov, formula 7.1

- id: induced-share-at-12-degrees
  for: support
  when: bearing_type == 'angular_contact_12' and support.radial_load > 0
  set: {support.induced_ratio: induced_ratio()}
  because: At so small an angle the balls climb the raceway under load, so the induced share grows with the load.
  source: mudrov, formula 7.3
  erratum:
    note: The book prints the constant as 1.44. Only 1.144 returns the values of its own table 34.
    printed: printed_induced_ratio()

- id: induced-force-at-12-degrees
  for: support
  when: bearing_type == 'angular_contact_12' and support.radial_load > 0
  set: {support.induced_force: ball_induced_force(support.induced_ratio)}
  because: The contact is inclined, so a radial load pushes the rings apart along the axis.
  source: mudrov, section 7.2.2

- id: induced-force-of-balls
  for: support
  when: bearing_type in ['angular_contact_26', 'angular_contact_36'] and support.radial_load > 0
  set: {support.induced_force: ball_induced_force(axial_limit_ratio)}
  because: The contact is inclined, so a radial load pushes the rings apart along the axis.
  source: mudrov, section 7.2.2

- id: induced-force-of-rollers
  for: support
  when: bearing_type in ['tapered_roller', 'steep_tapered_roller'] and support.radial_load > 0
  set: {support.induced_force: roller_induced_force(axial_limit_ratio)}
  because: Tapered rollers turn a part of the radial load into a force that pushes the rings apart.
  source: mudrov, section 7.2.2
  erratum:
    note: The book takes S = e·Fr for tapered bearings too. For rollers the standard factor 0.83 applies.
    printed: ball_induced_force(axial_limit_ratio)

- id: nothing-is-induced
  for: support
  otherwise: true
  when: action == 'paired'
  set: {support.induced_force: 0}
  because: A bearing with no radial load induces no axial force.
  source: statics

- id: thrust-in-a-pair
  when: action == 'paired'
  set:
    support1.axial_load: pressed_axial_load(support1.induced_force, support2.induced_force, axial_load)
    support2.axial_load: relieved_axial_load(support2.induced_force, support1.induced_force, axial_load)
  because: Each bearing carries at least its own induced force, and the two axial loads balance the force on the shaft.
  source: mudrov, section 7.2.2

- id: thrust-at-one-support
  when: action != 'paired'
  set:
    support1.axial_load: max(axial_load, 0)
    support2.axial_load: max(-axial_load, 0)
  because: The bearing that the force presses on takes all of it, and the other takes none.
  source: mudrov, section 7.2.2

- id: relative-thrust
  for: support
  when: bearing_type in ['deep_groove_ball', 'angular_contact_12'] and support.axial_load > 0
  set: {support.relative_thrust: relative_thrust()}
  because: Thrust opens the contact angle of these bearings, the more so the larger it is beside the static rating.
  source: mudrov, table 34

- id: limit-grows-with-thrust
  for: support
  when: bearing_type in ['deep_groove_ball', 'angular_contact_12'] and not given(axial_limit_ratio)
  look_up: {support.axial_limit_ratio: axial_limit_ratio}
  table: ball_thrust_factors
  where: {type: bearing_type}
  interpolate: {relative_thrust: support.relative_thrust}
  hold: both
  because: A wider contact angle lets a larger share of thrust pass without raising the load on the worst ball.
  source: mudrov, table 34

- id: limit-of-the-bearing
  for: support
  when: support.axial_load > 0 and (bearing_type not in ['deep_groove_ball', 'angular_contact_12', 'cylindrical_roller',
    'needle_roller'] or given(axial_limit_ratio))
  set: {support.axial_limit_ratio: axial_limit_ratio}
  because: Both bearings of the shaft are alike, so they share the catalogue's value.
  source: mudrov, table 34

- id: thrust-counts
  for: support
  when: support.axial_load > support.axial_limit_ratio * rotation_factor * support.radial_load
    and (action != 'paired' or support.axial_load > support.induced_force)
  set: {support.thrust_counts: true}
  because: Beyond the share e, thrust adds to the load on the worst rolling element.
  source: mudrov, formula 7.2

- id: thrust-does-not-count
  for: support
  otherwise: true
  set: {support.thrust_counts: false}
  because: A small thrust, or the bearing's own induced force, only spreads the load over more rolling elements.
  source: mudrov, formula 7.2

- id: radial-load-alone
  for: support
  when: not support.thrust_counts
  set: {support.radial_factor: 1}
  because: The radial load alone sets the load on the worst rolling element.
  source: mudrov, table 34

- id: thrust-is-left-out
  for: support
  when: not support.thrust_counts
    and (bearing_type not in ['self_aligning_ball', 'spherical_roller'] or support.axial_load == 0)
  set: {support.axial_factor: 0}
  because: In a single row, a thrust below the limit does not raise the load on the worst rolling element.
  source: mudrov, table 34

- id: small-thrust-in-two-rows
  for: support
  when: not support.thrust_counts and bearing_type in ['self_aligning_ball', 'spherical_roller']
    and support.axial_load > 0
  set: {support.axial_factor: two_row_axial_factor(axial_factor)}
  because: With two rows, any thrust moves load from one row to the other.
  source: mudrov, table 34

- id: radial-factor-with-thrust
  for: support
  when: support.thrust_counts
  look_up: {support.radial_factor: radial_factor}
  table: bearing_types
  where: {type: bearing_type}
  because: Thrust brings more rolling elements into contact, so each takes less of the radial load.
  source: mudrov, table 34

- id: axial-factor-falls-with-thrust
  for: support
  when: support.thrust_counts and bearing_type in ['deep_groove_ball', 'angular_contact_12'] and not given(axial_factor)
  look_up: {support.axial_factor: axial_factor}
  table: ball_thrust_factors
  where: {type: bearing_type}
  interpolate: {relative_thrust: support.relative_thrust}
  hold: both
  because: A wider contact angle wedges the balls less, so each newton of thrust counts for less.
  source: mudrov, table 34

- id: axial-factor-of-the-bearing
  for: support
  when: support.thrust_counts
    and (bearing_type not in ['deep_groove_ball', 'angular_contact_12'] or given(axial_factor))
  set: {support.axial_factor: axial_factor}
  because: Both bearings of the shaft are alike, so they share the catalogue's value.
  source: mudrov, table 34

- id: equivalent-load
  for: support
  set: {support.equivalent_load: equivalent_load()}
  because: This is the steady radial load that would give the same life as the real combined load.
  source: mudrov, formula 7.1

- id: worse-bearing-decides
  set: {equivalent_load: "max(support[:].equivalent_load)"}
  because: Both supports get the same bearing, so that the housing is bored in one pass, and the worse loaded one sizes
    it.
  source: mudrov, section 7.2.2

- id: cyclogram
  use: load_cycle
  because: A bearing tires by the cube of its load.
  source: mudrov, formula 7.4

- id: load-over-the-cyclogram
  set: {mean_load: mean_load()}
  because: A bearing tires by the cube of its load, so the steps are averaged by their cubes.
  source: mudrov, formula 7.4
