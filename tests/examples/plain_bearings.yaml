# Worked by hand from Mashina detallari, chapter 9, which has no example of its own.
- name: a bronze bush passes p, v and pv
  topic: plain_bearings
  given: &bush {radial_load: 12000, diameter: 50, length: 60, speed: 600}
  expect: {liner: bronze, pressure: 4, sliding_speed: 1.571, pv: 6.283, friction_regime: mixed, bearing_kind: rolling,
           seat_name: end_journal, form: solid_housing}
  concludes: [rolling-would-serve, wear-ends-the-life]

- name: cast iron fails there on speed alone
  topic: plain_bearings
  given: {<<: *bush, liner: cast_iron, lubrication: mixed}
  status: fails_checks
  fails: [liner-stands-the-speed]

- name: a cheap bearing takes brass where iron is too slow
  topic: plain_bearings
  given: {<<: *bush, demands: [low_cost]}
  expect: {bearing_kind: plain, liner: brass, form: wall_bush}
  rejected: {liner: [cast_iron]}

- name: pv lengthens the bearing
  topic: plain_bearings
  given: {radial_load: 22000, diameter: 50, speed: 600, demands: [split], seat_place: middle}
  expect: {length: 63, pv: 10.97, bearing_kind: plain, form: split_housing, seat_name: neck_journal}

- name: a faster journal takes babbitt
  topic: plain_bearings
  given: {radial_load: 3000, diameter: 50, speed: 2500, demands: [precision, frequent_starts]}
  expect: {liner: babbitt, pv: 7.854, form: conical}
  concludes: [babbitt-needs-a-shell]

- name: water takes plastic
  topic: plain_bearings
  given: {<<: *bush, demands: [water, misalignment]}
  expect: {liner: kapron, bearing_kind: plain, form: spherical}

- name: a sintered bush has no limit of pv
  topic: plain_bearings
  given: {<<: *bush, demands: [no_reoiling]}
  expect: {liner: sintered}
  absent: [allowable_pv]

- name: a given film is checked
  topic: plain_bearings
  given: &film
    radial_load: 20000
    diameter: 100
    length: 100
    speed: 1000
    relative_clearance: 0.0012
    viscosity: 0.02
  expect:
    sommerfeld_number: 0.1157
    eccentricity: 0.609
    film_thickness: 23.5
    friction_regime: fluid
    friction: 0.003783
    friction_power: 396.1
    oil_feed: pump
    oil_flow: 1.303
    temperature_rise: 5.86
  rejected: {oil_feed: [ring]}

- name: a short bearing is read from its own table
  topic: plain_bearings
  given:
    radial_load: 10000
    diameter: 100
    length: 50
    speed: 1000
    clearance: 0.12
    viscosity: 0.02
    journal_roughness: 1.6
    liner_roughness: 1.6
  expect: {eccentricity: 0.7635, film_thickness: 14.19}

- name: a length between the tables is read in proportion
  topic: plain_bearings
  given: {<<: *film, radial_load: 15000, length: 75}
  expect: {eccentricity: 0.6862}

- name: rough surfaces pierce the film
  topic: plain_bearings
  given: {<<: *film, lubrication: hydrodynamic, journal_roughness: 12.5, liner_roughness: 12.5}
  status: fails_checks
  fails: [film-parts-the-surfaces]
  expect: {friction_regime: mixed}

- name: a film that cannot form leaves mixed friction
  topic: plain_bearings
  given: {<<: *film, speed: 20}
  expect: {lubrication: mixed, friction_regime: mixed}
  rejected: {lubrication: [hydrodynamic]}

- name: a load that no liner stands in rubbing gets a film
  topic: plain_bearings
  given: {radial_load: 40000, diameter: 100, speed: 1500}
  expect: {lubrication: hydrodynamic, liner: babbitt, friction_regime: fluid}
  rejected: {lubrication: [mixed]}

- name: a turbine journal is plain, on thin pumped oil
  topic: plain_bearings
  given: {radial_load: 10000, diameter: 100, speed: 6000, demands: [high_reliability]}
  expect:
    bearing_kind: plain
    lubrication: hydrodynamic
    oil_grade: ISO VG 15
    oil_feed: pump
    relative_clearance: 0.001894

- name: a slow heavy journal that must not wear is floated by a pump
  topic: plain_bearings
  given: {radial_load: 100 kN, diameter: 100, speed: 5, demands: [no_wear]}
  expect: {lubrication: hydrostatic}
  warns: [film-is-calculated]

- name: a light fast spindle runs on air
  topic: plain_bearings
  given: {radial_load: 10, diameter: 20, speed: 40000}
  expect: {lubrication: aerodynamic}

- name: so does a hot one, on compressed air
  topic: plain_bearings
  given: {radial_load: 100, diameter: 40, speed: 1000, demands: [too_hot_for_oil]}
  expect: {lubrication: aerostatic}

- name: an axial load is named as unchecked
  topic: plain_bearings
  given: {<<: *bush, axial_load: 500}
  expect: {load_direction: radial_thrust}
  warns: [all-the-load-is-checked]
  concludes: [shoulder-takes-the-thrust]

- name: a pivot needs a radial bearing too
  topic: plain_bearings
  given: {radial_load: 0, axial_load: 500, diameter: 40, speed: 100}
  expect: {seat_name: pivot}
  concludes: [thrust-needs-a-radial-bearing]

- name: too great a pressure has no remedy
  topic: plain_bearings
  given: {radial_load: 100 kN, diameter: 50, speed: 10}
  status: infeasible

- name: an audit finds a speed taken from the radius
  topic: plain_bearings
  given: *bush
  work: {liner: bronze, sliding_speed: 0.785, pressure: 4, pv: 3.14}
  status: faulty
  verdicts: {sliding_speed: slip, pressure: ok, pv: carried}

- name: a wider clearance keeps the oil cool
  topic: plain_bearings
  given: {radial_load: 23815, diameter: 61, speed: 2009}
  expect: {relative_clearance: 0.001592}
  concludes: [feed-cool-oil]

# S = 0.018 · (1000 / 60) / (2e6 · 0.0012²)
- name: a named oil brings its viscosity
  topic: plain_bearings
  given: {radial_load: 20000, diameter: 100, length: 100, speed: 1000, relative_clearance: 0.0012, oil_grade: ISO VG 46,
          lubrication: hydrodynamic}
  expect: {viscosity: 0.018, sommerfeld_number: 0.1042}
