# How fitted bolts in a row along the load share it.

- id: rows-are-of-fitted-bolts
  when: known(row_count)
  refuse: method == 'lectures' or load_case != 'shear_fitted' or joint_faces > 2
  because: The sharing along a row is worked out by r50_54, for fitted bolts through two or three sheets.
  source: r50_54, clause 3.5
  status: added

- id: row-is-part-of-the-group
  method: r50_54
  when: known(row_count)
  refuse: bolt_count < row_count
  because: A row cannot hold more bolts than the joint has.
  source: statics

- id: nearest-thickness-ratio
  method: r50_54
  when: load_case == 'shear_fitted' and (known(row_count) or load_character == 'dynamic')
  look_up: {first_ratio: first}
  table: bolt_transverse_compliance
  nearest: {first: first_thickness / shank_diameter}
  hold: both
  because: A thin sheet holds the shank less firmly than a thick one. The table has curves for only a few thicknesses,
    so the nearest is read.
  source: r50_54, clause 5.2.2

- id: transverse-factor
  method: r50_54
  look_up: {transverse_factor: compliance}
  table: bolt_transverse_compliance
  where: {planes: "min(joint_faces, 2)", first: first_ratio}
  interpolate: {second: second_thickness / shank_diameter}
  hold: both
  because: The bolt bends and shears like a beam on an elastic bed, with the restraint of head and nut ignored. The
    charts are lost, and are recomputed from that model.
  source: r50_54, formulas 5.2 and 5.3
  status: recalled

- id: transverse-compliance
  method: r50_54
  set: {transverse_compliance: transverse_compliance()}
  because: It tells how far the sheets slide on each other for each unit of force through the bolt.
  source: r50_54, formulas 5.2 and 5.3

- id: softening-by-holes
  method: r50_54
  when: load_case == 'shear_fitted' and known(row_count)
  set: {hole_factor: hole_factor()}
  because: Holes make a sheet stretch more. The chart for this is lost, and a formula for sparse holes stands in.
  source: r50_54, formula 5.1; handbook
  status: recalled

- id: SHEET-sheet-compliance
  method: r50_54
  each: {SHEET: [first, second]}
  when: load_case == 'shear_fitted' and known(row_count)
  set: {SHEET_sheet_compliance: sheet_compliance(SHEET_thickness)}
  because: Between two bolts a sheet stretches like a bar.
  source: r50_54, formula 5.1

- id: seat-in-the-middle-sheet
  method: r50_54
  when: load_case == 'shear_fitted' and known(row_count)
  set: {second_seat_compliance: seat_compliance(second_thickness)}
  because: The shank sinks into the wall of its hole.
  source: r50_54, formulas 5.4 and 5.5

- id: seat-in-an-outer-sheet
  method: r50_54
  when: load_case == 'shear_fitted' and known(row_count) and joint_faces == 2
  set: {first_seat_compliance: 2 * (transverse_compliance - second_seat_compliance)}
  because: The rest of the bolt's compliance lies in its two outer parts, each of which carries half the force.
  source: r50_54, formulas 3.17 to 3.19

- id: equal-straps
  method: r50_54
  when: load_case == 'shear_fitted' and known(row_count) and joint_faces == 2
  assume: {third_sheet_compliance: first_sheet_compliance, third_seat_compliance: first_seat_compliance}
  because: The two outer sheets are usually alike.
  source: r50_54, formulas 3.24 to 3.26

- id: shares-in-a-lap-joint
  method: r50_54
  when: joint_faces == 1
  set: {first_shares: lap_shares()}
  because: The sheets stretch unequally between the bolts, which throws the load on the ends of the row, and most where
    the softer sheet is fully loaded.
  source: r50_54, formulas 3.30 to 3.32

- id: shares-between-straps
  method: r50_54
  when: joint_faces > 1
  set:
    first_shares: strap_shares(first_sheet_compliance, first_seat_compliance, third_sheet_compliance,
      third_seat_compliance)
    third_shares: strap_shares(third_sheet_compliance, third_seat_compliance, first_sheet_compliance,
      first_seat_compliance)
  because: The sheets stretch unequally between the bolts, which throws the load on the ends of the row, and most in the
    softer strap.
  source: r50_54, formulas 3.17 to 3.19

- id: share-at-each-place
  method: r50_54
  for: place
  set: {place.first_share: "first_shares[k]", place.third_share: "third_shares[k]"}
  because: The places are counted from the end at which the second sheet brings the load in.
  source: r50_54, clause 3.5

- id: worst-bolt-of-a-lap-joint
  method: r50_54
  when: known(row_count) and joint_faces == 1
  set: {row_factor: "row_count * max(place[:].first_share)"}
  because: The bolts are made alike, so the one with the greatest share sizes them.
  source: r50_54, clause 3.5

- id: worst-bolt-between-straps
  method: r50_54
  when: known(row_count) and joint_faces > 1
  set: {row_factor: "2 * row_count * max(max(place[:].first_share), max(place[:].third_share))"}
  because: A bolt is cut at its more loaded face, so that face is counted for both.
  source: r50_54, clause 3.5

- id: load-at-the-end-of-a-row
  method: r50_54
  when: load_case == 'shear_fitted' and known(row_count)
  set: {bolt_load: row_factor * greatest_shear}
  because: The share that rigid parts would give is raised for the stretch of the sheets.
  source: r50_54, clause 3.5
