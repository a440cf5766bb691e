# The errors that the blank brings, and the warp that hardening adds.

- id: surface-of-a-die-forging
  when: blank.kind == 'die_forging'
  look_up: {blank.roughness: roughness, blank.defect_depth: defect_depth}
  table: blank_surfaces
  where: {kind: blank.kind}
  at_least: {mass_up_to: blank.mass}
  because: A heavier forging stays hot longer, so its scale and its decarburised skin are thicker.
  source: process_handbook
  erratum: The project takes 300 and 300 um for a forging of 2.4 kg. Those figures are for 100 to 200 kg.

- id: surface-at-the-end-of-a-bar
  when: blank.kind == 'rolled_bar' and surface in ['face', 'two_faces']
  look_up: {blank.roughness: roughness, blank.defect_depth: defect_depth}
  table: blank_surfaces
  where: {kind: blank.kind}
  at_least: {size_up_to: gripped_diameter}
  because: The skin of a bar goes with its diameter, however long the piece is cut.
  source: process_handbook

- id: surface-of-another-blank
  otherwise: true
  when: blank.kind != 'die_forging'
  look_up: {blank.roughness: roughness, blank.defect_depth: defect_depth}
  table: blank_surfaces
  where: {kind: blank.kind}
  at_least: {size_up_to: blank.size}
  because: Every process leaves its own roughness and a skin of spoilt metal, and both must come off.
  source: process_handbook

- id: accuracy-of-the-blank
  look_up: {blank.grade: grade, blank.gripped_surface: gripped_surface}
  table: blank_grades
  where: {kind: blank.kind}
  because: Until the blank is drawn to its own standard, the grade that its process usually holds will serve.
  source: process_handbook
  status: added

- id: tolerance-of-the-blank
  look_up: {blank.tolerance: tolerance}
  table: machining_tolerances
  where: {grade: blank.grade}
  at_least: {size_up_to: blank.size}
  because: Within one grade the tolerance grows with the size.
  source: iso286

- id: specific-warp
  offer: {blank.specific_warp: {range: [0.1, 3], default: 1.5}}
  because: A blank bends as it cools. Straightening brings it to the low end of the range.
  source: process_project

- id: warp-of-the-blank
  set: {blank.warp: "warp(blank.specific_warp, blank.warp_length)"}
  because: The surface runs further out the further it is from where the part is held.
  source: process_project

- id: tolerances-are-alike
  assume: {blank.diameter_tolerance: blank.tolerance, blank.height_tolerance: blank.tolerance}
  because: The blank is about as accurate across as along.
  source: process_project
  erratum: The project finds the shift from tolerances of 1000 um, and then gives the blank 1600 um.

- id: bar-has-no-shift
  when: blank.kind in ['rolled_bar', 'drawn_bar', 'ground_bar'] and not given(blank.diameter_tolerance)
  set: {blank.shift: 0}
  because: A bar has one surface all along, and no halves of a die to be out of register.
  source: process_handbook
  status: recalled

- id: face-has-no-shift
  when: surface in ['face', 'two_faces'] and blank.kind not in ['rolled_bar', 'drawn_bar', 'ground_bar']
    and not given(blank.diameter_tolerance)
  set: {blank.shift: 0}
  because: A sideways shift of the die or the core moves a face only within its own plane.
  source: statics
  status: added

- id: shift-of-the-surface
  otherwise: true
  set: {blank.shift: "shift(blank.diameter_tolerance, blank.height_tolerance)"}
  because: The surface can lie off its place by half the tolerance in each of two directions.
  source: process_project
  erratum: This is the formula for castings. For a die forging, give the mismatch that GOST 7505 permits where it is
    known.

- id: error-of-the-centre-holes
  when: holding == 'centres' and surface == 'outer'
  set: {blank.centring_error: centring_error(blank.tolerance)}
  because: The centre holes are drilled while the blank is held by its raw surface, so they miss its true axis. A
    quarter of its tolerance adds as a square to the machine's own error of 0.25 mm.
  source: process_handbook
  status: recalled

- id: no-centre-holes
  otherwise: true
  set: {blank.centring_error: 0}
  because: Centre holes play no part in locating this surface.
  source: process_handbook

- id: deviation-of-the-blank
  set: {blank.deviation: "blank_deviation(blank.warp, blank.shift, blank.centring_error)"}
  because: The errors point in chance directions, so they add as squares.
  source: process_project

- id: specific-warp-from-hardening
  when: is_hardened
  offer: {specific_hardening_warp: {range: [0.1, 1.5], default: 0.8}}
  because: Quenching bends a part. Straightening, or hardening only the surface, brings it to the low end of the range.
  source: process_handbook
  status: recalled

- id: warp-from-hardening
  set: {hardening_warp: "warp(specific_hardening_warp, blank.warp_length)"}
  because: The surface runs further out the further it is from where the part is held.
  source: process_handbook
