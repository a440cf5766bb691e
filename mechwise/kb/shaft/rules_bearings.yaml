# The bearings, and what they need of the shaft.

- id: adjustable-bearings
  when: >-
    'bevel_pinion' in load[:].element or 'bevel_wheel' in load[:].element or 'worm' in load[:].element
    or 'worm_wheel' in load[:].element
  offer: {bearings.bearing_type: [tapered_roller]}
  because: A bevel or worm mesh is set by shifting its shafts and must then stay put. Tapered rollers are stiff and can
    be shimmed.
  source: mudrov, chapter 4; handbook

- id: balls-yield-along-the-shaft
  when: not given(bearings.bearing_type) and not given(bearings.designation) and len(bearings.demands) == 0
    and ('bevel_pinion' in load[:].element or 'bevel_wheel' in load[:].element or 'worm' in load[:].element
    or 'worm_wheel' in load[:].element)
  exclude:
    bearings.bearing_type: [deep_groove_ball, angular_contact_12, angular_contact_26, angular_contact_36,
                            self_aligning_ball, spherical_roller]
  because: These bearings yield along the shaft, which shifts the contact of a bevel or worm mesh to the edge of the
    teeth.
  source: handbook
  status: added

- id: pair-behind-an-overhung-pinion
  when: "'between' not in load[:].place and 'bevel_pinion' in load[:].element and bearings.action == 'paired'"
  offer: {bearings.arrangement: [back_to_back]}
  because: Back to back, the lines of contact spread outward, which lengthens the base and shortens the overhang.
  source: mudrov, figure 29, scheme 2b

- id: bearings
  use: rolling_bearings
  as: bearings
  with: {speed: speed, bore: journal_diameter, required_life: service_life, span: span}
  because: The bearings sit on the journals and must last as long as the machine.
  source: mudrov, section 7.2.2

- id: bearing-fits-the-layout
  when: known(inner_width)
  advise: bearings.width <= bearing_width + 2 * (bearing_gap - 5)
  because: The layout was drawn for a provisional bearing. A much wider one leaves the gear no gap, and the span must
    grow.
  source: mudrov, section 6.4.2
  status: added

- id: shoulder-holds-the-ring
  when: not given(seat_diameter)
  require: seat_diameter >= bearings.shoulder_diameter
  revise: [larger seat_diameter, larger journal_diameter]
  because: A lower shoulder would bear on the ring's chamfer and not on its face, and the ring would tilt.
  source: handbook
  status: added

- id: spacer-holds-the-ring
  when: seat_diameter < bearings.shoulder_diameter
  conclude: Put a spacer ring of {bearings.shoulder_diameter} outside diameter between each bearing and its shoulder.
  because: The step itself is too low to reach past the ring's chamfer.
  source: handbook
  status: added

- id: bearings-are-chosen
  set:
    bearings_are_chosen: given(bearings.designation) or (given(speed) and (given(service_life) or
      given(bearings.required_life)))
  because: The strength of a shaft can be checked before its bearings are chosen, for the provisional ones.
  source: mudrov, section 6.4.2
  status: added

- id: steps-for-the-chosen-bearing
  when: bearings_are_chosen
  set:
    journal_width: bearing_width + ceil(max(bearings.width - bearing_width, 0), 2)
    journal_length: ceil((journal_width + bearings.width) / 2)
    greatest_fillet_radius: bearings.greatest_fillet_radius
  because: The journal is shaped for the bearing that was chosen. A wider one moves its shoulder inward, and a narrower
    one gets a spacer ring.
  source: mudrov, section 6.4.2
  status: added

- id: journal-for-the-provisional-bearing
  otherwise: true
  set: {journal_width: bearing_width, journal_length: bearing_width}
  because: With no bearing from the catalogue, the journal stays as it was first drawn.
  source: mudrov, section 6.4.2

- id: fillet-for-a-light-bearing
  otherwise: true
  look_up: {greatest_fillet_radius: greatest_fillet}
  table: bearing_shoulders
  at_least: {chamfer: first_chamfer}
  because: A fillet that a light bearing clears lies under the larger chamfer of any heavier one.
  source: handbook
