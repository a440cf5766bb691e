# What the working drawings of the shaft and of its hubs need beyond the sizes.

- id: fit-of-the-journals
  when: known(bearings.shaft_field)
  use: fit
  as: journal
  with:
    nominal_size: journal_diameter
    purpose: bearing_inner_ring
    hole_field: "'L0'"
    shaft_field: bearings.shaft_field
  because: The journals are ground to the field that the bearings need.
  source: mudrov, chapter 10; gost3325

- id: run-out-at-the-bearings
  set: {journal_runout: journal.shaft_tolerance, shoulder_runout: 1.5 * journal.shaft_tolerance}
  because: A journal off its axis or a shoulder out of square tilts the ring, so both are held to about the journal's
    own tolerance.
  source: handbook
  status: added

- id: run-out-of-a-seat
  for: load
  set: {load.seat_runout: load.seat.shaft_tolerance}
  because: A seat that runs out by more than its own tolerance throws the part on it out of true.
  source: handbook
  status: added

- id: chamfer
  offer:
    chamfer:
      range: [0.5, 5]
      default: min(max(round(journal_diameter / 30, 0.5), ceil(fillet_radius, 0.5) + 0.5), 5)
  because: A chamfer leads a hub or a bearing on to its seat without scoring it, and in a bore it must clear the shaft's
    fillet.
  source: handbook
  status: recalled

- id: free-surfaces
  when: known(journal_diameter)
  offer: {free_size_grade: [14, 12], free_roughness: [6.3, 12.5, 3.2], shoulder_roughness: [1.6, 0.8]}
  because: Surfaces that touch nothing are left as turned, and those that a ring or a hub butts against are finished.
  source: handbook
  status: recalled

- id: hardness-of-the-shaft
  set: {hardness: hardness()}
  because: The shop checks the heat treatment by hardness, and steel has about 3.45 MPa of strength for each Brinell
    unit.
  source: handbook
  status: recalled

- id: centre-holes-of-SIZE-mm
  each:
    SIZE: [2.5, 3.15, 4, 6.3, 10]
    TEST: [journal_diameter < 25, 25 <= journal_diameter < 40, 40 <= journal_diameter < 65,
           65 <= journal_diameter < 110, journal_diameter >= 110]
  when: TEST
  offer: {center_hole: [SIZE]}
  because: The shaft is turned and ground between centres, so that all its seats share one axis. A heavier one needs
    larger holes.
  source: handbook
  status: recalled

- id: density-of-steel
  when: known(journal_diameter)
  set: {density: 7850}
  because: The title block states the part's mass, and all structural steels weigh nearly the same.
  source: handbook

- id: standard-of-KIND-steel
  each:
    KIND: [common, carbon, alloy]
    TEST: ["steel in ['Ст5', 'Ст6']", "steel not in ['Ст5', 'Ст6'] and steel_kind == 'carbon'",
           "steel not in ['Ст5', 'Ст6'] and steel_kind == 'alloy'"]
    NUMBER: [380, 1050, 4543]
  when: TEST
  set: {steel_standard: "'NUMBER'"}
  because: The title block names the steel together with the standard that it is bought to.
  source: handbook
  status: recalled

- id: keyways-of-a-KIND-joint
  for: load
  each: {KIND: [normal, tight], TEST: [not reversing, reversing], IN_SHAFT: [N9, P9], IN_HUB: [JS9, P9]}
  when: load.joint == 'key' and TEST
  set: {load.shaft_slot_field: IN_SHAFT, load.hub_slot_field: IN_HUB}
  because: Keys are cut from bar drawn to h9, so the slots make the fit. A load that reverses would hammer any play
    wider.
  source: mudrov, table 37

- id: depth-of-the-keyways
  for: load
  when: load.joint == 'key'
  look_up: {load.slot_depth_tolerance: tolerance}
  table: slot_depth_tolerances
  at_least: {key_width_up_to: load.key.key_width}
  hold: above
  because: A slot may only come out deeper, so that the top of the key never bears.
  source: mudrov, table 38

- id: sides-of-the-keyways
  for: load
  when: load.joint == 'key'
  offer: {load.slot_roughness: [3.2, 1.6]}
  because: The sides of a slot are milled or broached, and bear without sliding.
  source: handbook
  status: recalled
