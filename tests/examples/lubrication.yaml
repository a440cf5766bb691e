- name: an ordinary helical stage runs in a bath and splashes its bearings
  topic: lubrication
  given: &helical {gear_kind: cylindrical, pitch_line_speed: 3.2, contact_stress: 480, power: 5.5, module: 2,
                   wheel_diameter: 256}
  expect: {lubrication_method: bath, least_dip: 10, greatest_dip: 64, oil_grade: И-Г-А-46, oil_viscosity: 46,
           oil_volume: 2.75, bearing_lubrication: splash}
  absent: [worm_position]
  concludes: [oil-is-changed]

- name: a slow stage needs a thicker oil, and grease in its bearings
  topic: lubrication
  given: {<<: *helical, pitch_line_speed: 1, module: 6}
  expect: {oil_grade: И-Г-А-68, least_dip: 12, bearing_lubrication: grease}
  concludes: [retaining-rings]

- name: the borders of the table belong to the lower band
  topic: lubrication
  given: {<<: *helical, pitch_line_speed: 5, contact_stress: 1000}
  expect: {oil_grade: И-Г-С-68}

- name: a bath still serves at 12.5 m/s
  topic: lubrication
  given: {<<: *helical, pitch_line_speed: 12.5}
  expect: {lubrication_method: bath, oil_grade: И-Г-А-32}

- name: a faster stage gets a jet and does not dip
  topic: lubrication
  given: {<<: *helical, pitch_line_speed: 15}
  expect: {lubrication_method: jet, bearing_lubrication: fed_oil}
  absent: [dip_depth]

- name: a stress beyond the table takes its last row and says so
  topic: lubrication
  given: {<<: *helical, gear_kind: bevel, pitch_line_speed: 1.5, contact_stress: 1350}
  expect: {oil_grade: И-Г-С-150}
  concludes: [stress-beyond-the-table, bevel-face-is-dipped]

- name: a worm of 3 kW lies in 2.1 litres of oil
  topic: lubrication
  given: &worm {gear_kind: worm, pitch_line_speed: 4, contact_stress: 210, power: 3, module: 6.3, wheel_diameter: 252}
  expect: {worm_position: below, lubrication_method: bath, least_dip: 6.3, dip_depth: 14, oil_grade: И-Т-Д-220,
           oil_volume: 2.1}
  concludes: [worm-bearings-are-not-flooded]

- name: a fast worm goes on top and is fed by a pump
  topic: lubrication
  given: {<<: *worm, pitch_line_speed: 11}
  expect: {worm_position: above, lubrication_method: jet, dip_depth: 84, oil_grade: И-Т-Д-100}

- name: the lectures lift the worm at a lower speed
  topic: lubrication
  given: {<<: *worm, pitch_line_speed: 6, method: lectures}
  expect: {worm_position: above, lubrication_method: bath, dip_depth: 84}

- name: an aircraft's planetary reducer runs in mist
  topic: lubrication
  given: {<<: *helical, demands: [aircraft_planetary]}
  expect: {lubrication_method: mist}

- name: a helicopter's planetary reducer is fed under pressure
  topic: lubrication
  given: {<<: *helical, demands: [aircraft_planetary, turboprop_or_helicopter]}
  expect: {lubrication_method: pressure_feed}

- name: a thin oil and a deep dip are warned of
  topic: lubrication
  given: {<<: *helical, oil_grade: И-Г-А-32, dip_depth: 100}
  warns: [oil-is-thick-enough, oil-is-not-churned]

- name: an audit finds bearings left to a splash that does not reach them
  topic: lubrication
  given: {<<: *helical, pitch_line_speed: 0.6}
  work: {bearing_lubrication: splash, specific_volume: 0.6, oil_volume: 3.3}
  status: faulty
  verdicts: {bearing_lubrication: violation, oil_volume: ok}

- name: the lectures put a worm of 4 m/s below its wheel
  topic: lubrication
  given: {<<: *worm, method: lectures}
  expect: {worm_position: below}
