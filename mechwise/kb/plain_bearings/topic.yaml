title: Plain bearing
description: Weighs a plain bearing against a rolling one, chooses its form and liner, and checks p and pv or its oil
  film.
methods: [lectures]
rules: [rules_form.yaml, rules_lubrication.yaml, rules_mixed.yaml, rules_film.yaml, rules_heat.yaml]
goal: [speed, diameter, bearing_kind, load_direction, form, liner, length, pressure, friction_regime]
summary:
  - title: Bearing
    facts: [bearing_kind, load_direction, seat_name, form, liner, liner_grade, diameter, length]
  - title: Friction
    facts: [lubrication, friction_regime, sliding_speed, pressure, pv, friction, friction_power]
  - title: Oil film
    facts: [oil_grade, viscosity, clearance, journal_roughness, liner_roughness, sommerfeld_number, eccentricity,
            film_thickness, film_safety, oil_feed, oil_flow, temperature_rise]
