# Fitted bolts, in shear and in crushing.

- id: reamed-shank
  method: r50_54
  when: load_case == 'shear_fitted'
  look_up: {shank_diameter: fitted_shank}
  table: bolt_fittings
  where: {diameter: diameter}
  revise: [thread]
  because: The shank of a bolt for a reamed hole is a little thicker than its thread, so that the thread passes without
    scoring the hole.
  source: handbook
  status: recalled

- id: shank-of-the-nominal-size
  method: lectures
  when: load_case == 'shear_fitted'
  offer: {shank_diameter: {default: diameter}}
  because: The course takes the shank to be as thick as the thread.
  source: lectures, section 15.4

- id: static-shear-ratio
  method: r50_54
  when: load_case == 'shear_fitted' and load_character == 'static'
  set: {fitted_shear_ratio: 0.4}
  because: Steel yields in shear at about 0.6 of its yield strength in tension, and this leaves a margin of 1.5.
  source: r50_54, clause 3.4.3

- id: variable-shear-ratio-at-PLACE
  method: r50_54
  each: {PLACE: [ordinary, critical], RATIO: [0.25, 0.2], END: [middle, bottom]}
  when: load_case == 'shear_fitted' and load_character != 'static' and duty == 'PLACE'
  offer: {fitted_shear_ratio: {range: [0.2, 0.3], default: RATIO}}
  because: A changing load frets and fatigues the shank. The END of the range is taken because the duty is PLACE.
  source: r50_54, clause 3.4.3

- id: allowable-shear
  method: r50_54
  set: {allowable_shear_stress: "share_of_strength(fitted_shear_ratio, service_yield)"}
  because: A shank that yields lets the parts shift, so its allowable shear is a share of the yield strength.
  source: r50_54, clause 3.4.3

- id: tabulated-KIND-shear
  method: lectures
  each: {KIND: [static, variable]}
  when: load_case == 'shear_fitted' and load_character == 'KIND' and tabulated_steel and material not in ['Ст3', '10']
  look_up: {allowable_shear_stress: KIND_shear}
  table: bolt_allowable_stresses
  where: {material: material}
  because: The table allows 0.4 of the yield strength under a steady load, and 0.25 under a changing one.
  source: lectures, table 14.2

- id: KIND-shear-by-yield
  method: lectures
  each: {KIND: [static, variable], RATIO: [0.4, 0.25]}
  otherwise: true
  when: load_case == 'shear_fitted' and load_character == 'KIND'
  set: {allowable_shear_stress: "share_of_strength(RATIO, yield_strength)"}
  because: The table has no figure for this bolt, so it is allowed the same share of its yield strength as the steels
    there.
  source: lectures, table 14.2

- id: shank-for-shear
  when: load_case == 'shear_fitted'
  set: {required_shank_diameter: shank_for_shear()}
  because: The shank is cut once at each joint face. Friction is ignored, which is safe.
  source: r50_54, formula 3.15; lectures, formula 14.15
  erratum: Sections 15.2 and 15.5 of the lecture course have it backwards. Fitted bolts work in shear, and clearance
    bolts by friction.

- id: shear-stress
  when: load_case == 'shear_fitted'
  set: {shear_stress: shank_shear_stress()}
  because: The plain shank, and not the thread, crosses the joint face.
  source: r50_54, formula 3.15; lectures, formula 14.15

- id: shank-does-not-shear
  main: true
  require: shear_stress <= allowable_shear_stress
  revise: [thread]
  because: In ordinary steel parts a fitted bolt is cut through before it bends or crushes its hole.
  source: r50_54, formula 3.16; lectures, formula 14.15

- id: sheets-of-equal-strength
  when: load_case == 'shear_fitted'
  assume: {second_thickness: "min(joint_faces, 2) * first_thickness"}
  because: The parts on the two sides carry the same load, and so are taken to be equally thick in all.
  source: lectures, formulas 14.16 and 14.17
  status: added

- id: bearing-length
  when: load_case == 'shear_fitted'
  set: {bearing_length: "min(min(joint_faces, 2) * first_thickness, second_thickness)"}
  because: The two outer parts of three share the load, and the side with the least thickness is pressed hardest.
  source: lectures, formulas 14.16 and 14.17

- id: tabulated-crushing
  method: lectures
  when: load_case == 'shear_fitted' and tabulated_steel and material not in ['Ст3', '10']
  look_up: {bolt_crushing_limit: crushing}
  table: bolt_allowable_stresses
  where: {material: material}
  because: The metal round a filled hole is confined, so the table allows as much as 0.8 of the yield strength.
  source: lectures, table 14.3

- id: crushing-by-yield
  method: lectures
  otherwise: true
  when: load_case == 'shear_fitted'
  set: {bolt_crushing_limit: "share_of_strength(0.8, yield_strength)"}
  because: The table has no figure for this bolt, so it is allowed the same share of its yield strength as the steels
    there.
  source: lectures, table 14.3

- id: crushing-of-the-bolt
  method: r50_54
  when: load_case == 'shear_fitted'
  set: {bolt_crushing_limit: "share_of_strength(0.8, service_yield)"}
  because: The standard asks for this check but gives no figure, so the usual one is recalled.
  source: handbook
  status: recalled

- id: weaker-side-crushes
  set: {allowable_crushing_stress: "min(bolt_crushing_limit, 0.8 * part_yield)"}
  because: The softer of the shank and the hole gives way first. The figure for the part is the usual one of handbooks.
  source: lectures, table 14.3; handbook
  status: recalled
  erratum: The lecture course allows the parts 0.8 of their ultimate strength, which for mild steels is above yield.

- id: crushing-stress
  set: {crushing_stress: crushing_stress()}
  because: The force is spread over the projection of the shank on the wall of the hole.
  source: lectures, formulas 14.16 and 14.17

- id: hole-does-not-crush
  main: true
  require: crushing_stress <= allowable_crushing_stress
  revise: [thread]
  because: A crushed hole turns oval and the joint works loose. In thin or soft parts this comes before shear.
  source: lectures, formulas 14.16 and 14.17

- id: shank-crosses-the-joint
  when: load_case == 'shear_fitted'
  conclude: Ream the holes together, and choose a length at which the plain shank of {shank_diameter} crosses every
    joint face.
  because: A thread in the plane of shear is much weaker, and cuts into the hole.
  source: lectures, section 15.4

- id: tighten-fitted-bolts-too
  when: load_case == 'shear_fitted' and load_character != 'static'
  conclude: Tighten the bolts firmly, to a preload found by test if the joint is important. Check thin sheets for
    fatigue.
  because: Friction is not counted here, but it takes part of a changing load and lessens fretting.
  source: r50_54, clause 3.4.1.2

- id: soft-parts-share-unevenly
  when: load_case == 'shear_fitted' and part_material == 'aluminium' and not known(row_count)
  conclude: Take the sharing of the load as a first approximation.
  because: It presumes rigid parts, and light alloys and plastics give at the holes.
  source: r50_54, clause 3.4

- id: pins-count-as-bolts
  when: "'safety_pins' in demands"
  conclude: Count each pin as a fitted bolt of its diameter.
  because: A pin in a reamed hole is sheared just as a shank is. Keys need their own calculation.
  source: r50_54, clause 3.1.1

- id: long-rows-share-unevenly
  method: r50_54
  when: load_case == 'shear_fitted' and pattern != 'circle' and bolt_count > 4 and not known(row_count)
  conclude: If several bolts stand in a row along the load, give row_count.
  because: The sheets stretch between the bolts, so those at the ends take most of the load and the middle ones little.
  source: r50_54, clause 3.5

- id: fitted-bolts-have-no-creep-method
  method: r50_54
  when: load_case == 'shear_fitted'
  advise: service_temperature <= 350
  fails: creep of the shank and of the holes at {service_temperature} is not checked; lower allowable_shear_stress to
    allow for it
  because: Above 350 °C strength depends on time, and the standard checks that only for bolts in tension.
  source: r50_54, clause 1.3
  status: added
