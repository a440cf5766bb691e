title: Shaft
description: Lays out a two-support shaft, finds its reactions and moments, and checks fatigue, stiffness, whirl and
  overload.
methods: [guide, lectures]
rules: [rules_steel.yaml, rules_sizing.yaml, rules_layout.yaml, rules_seats.yaml, rules_forces.yaml, rules_loads.yaml,
        rules_bearings.yaml, rules_steps.yaml, rules_sections.yaml, rules_fatigue.yaml, rules_stiffness.yaml,
        rules_fits.yaml, rules_drawing.yaml, rules_measures.yaml]
goal: [max_bending_moment, fatigue_safety, max_deflection]
parts:
  load: {label: load, count: load_count}
  support: {label: support, count: 2}
  section: {label: section, count: 2 * load_count + 4 + notch_count}
  bearings: {label: bearings}
  journal: {label: fit of the journals}
summary:
  - title: Shaft
    facts: [steel, end_diameter, journal_diameter, seat_diameter, collar_diameter, fillet_radius, span,
            max_bending_moment, fatigue_safety, overload_safety, max_deflection, twist, critical_speed]
  - title: Loads
    for: load
    facts: [load.element, load.position, load.vertical_force, load.horizontal_force, load.vertical_couple,
            load.seat_diameter, load.hub_length, load.key.key_width, load.key.key_height, load.key.key_length,
            load.spline.size, load.seat.fit]
  - title: Supports
    for: support
    facts: [support.vertical_reaction, support.horizontal_reaction, support.reaction, support.slope]
  - title: Bearings
    facts: [bearings.designation, bearings.bearing_type, bearings.equivalent_load, bearings.adjusted_life]
shapes:
  - {load_count: 2, notch_count: 1}
