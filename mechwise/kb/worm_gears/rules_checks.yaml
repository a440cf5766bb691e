# The load factor, the two strength checks of the wheel, the forces and the stiffness of the worm.

- id: steady-load-runs-in
  method: [guide, lectures]
  when: mean_torque_share == 1
  set: {contact_face_factor: 1}
  because: Under a constant load the worm always bends alike, and the rim wears to fit it.
  source: mudrov, formula 5.19
  erratum: The book puts ψ = 0 for a constant load, which raises the factor and fails sound designs. It is 1.

- id: deformation-factor
  method: guide
  when: mean_torque_share < 1
  look_up: {deformation_factor: factor}
  table: worm_deformation_factors
  where: {starts: starts}
  interpolate: {diameter_factor: diameter_factor}
  hold: above
  because: A thicker worm with a flatter thread bends less out of the mesh.
  source: mudrov, table 26
  erratum: For two starts and q = 14 the book prints 132. The rest of its row gives 152.

- id: face-factor
  when: mean_torque_share < 1
  set: {contact_face_factor: face_factor()}
  because: The rim wears to fit the worm as the mean load bends it, so the peak load bears on one end of the teeth.
  source: mudrov, formula 5.19

- id: dynamic-factor
  look_up: {contact_dynamic_factor: factor}
  table: worm_dynamic_factors
  where: {grade: accuracy_grade}
  at_least: {speed: sliding_speed}
  revise: [smaller accuracy_grade, worm_treatment]
  because: Errors of the thread shake the mesh, the more so the faster it slides.
  source: mudrov, table 28
  erratum: The book first points to the table and the graph for helical gears. Its table for worms is the one to use.

- id: load-factor
  set: {contact_load_factor: load_factor()}
  because: The worst loaded spot of a tooth sees the nominal load raised by both effects at once. One factor serves
    flank and root.
  source: mudrov, section 5.3

- id: contact-stress
  set: {contact_stress: contact_stress()}
  because: This is Hertz's stress for a steel thread on a bronze or iron tooth that wraps 100° of the worm. Wear and
    scuffing follow it.
  source: mudrov, formula 5.8

- id: contact-margin
  when: allowable_contact_stress > 0
  set: {contact_margin: "stress_margin(contact_stress, allowable_contact_stress)"}
  because: The margin shows whether the pair could be smaller.
  source: mudrov, section 5.3

- id: flanks-do-not-scuff
  main: true
  when: not (given(module) or given(center_distance) or given(rim_group) or given(rim_material))
  require: contact_stress <= allowable_contact_stress
  revise: [larger diameter_factor, larger module]
  fails: the flanks would bear {contact_stress} against the allowable {allowable_contact_stress}
  because: Scuffing and wear are how worm wheels usually fail, and unlike gears they are allowed no overload.
  source: mudrov, formula 5.8

- id: flanks-of-the-given-pair-do-not-scuff
  main: true
  when: given(module) or given(center_distance) or given(rim_group) or given(rim_material)
  require: contact_stress <= allowable_contact_stress
  revise: [larger diameter_factor, larger module, worm_treatment, rim_group, rim_material]
  fails: the flanks would bear {contact_stress} against the allowable {allowable_contact_stress}
  because: A worm wheel is allowed no overload. With its size or its rim fixed, a smoother worm may be what is left to
    try.
  source: mudrov, formula 5.8

- id: flanks-are-well-used
  method: guide
  advise: contact_stress >= 0.8 * allowable_contact_stress
  revise: [smaller diameter_factor, smaller module]
  fails: the flanks bear only {contact_stress} of the allowable {allowable_contact_stress}, over 20 % too little
  because: A pair that is underloaded by more than 20 % wastes bronze and room, though the few standard sizes may leave
    no choice.
  source: mudrov, section 5.3

- id: remedy-for-overloaded-flanks
  when: contact_stress > allowable_contact_stress
  conclude: Take a larger module or diameter factor, a better rim, or a ground worm. An anti-scuff oil helps too.
  because: Scuffing starts near the pitch zone, where the sliding runs along the line of contact and draws no oil in.
  source: mudrov, section 5.1; lectures, chapter 5

- id: remedy-for-idle-flanks
  method: guide
  when: contact_margin > 20
  conclude: The flanks have {contact_margin} to spare, so a cheaper rim may serve them.
  because: Strength that is never used is paid for in bronze.
  source: mudrov, section 5.3
  status: added

- id: equivalent-teeth
  set: {wheel_equivalent_teeth: "equivalent_teeth(wheel_teeth, lead_angle)"}
  because: The wheel's teeth slant at the lead angle, so cut square they have the form of those on a larger wheel.
  source: mudrov, section 5.3

- id: form-factor
  look_up: {wheel_form_factor: factor}
  table: worm_form_factors
  interpolate: {teeth: wheel_equivalent_teeth}
  hold: both
  because: A tooth that curves round the worm is far stronger at the root than a straight one.
  source: mudrov, table 29
  erratum: Under formula 5.13 the book points to the graph for cylindrical gears, which overstates the stress 2.4 times.

- id: bending-stress
  set: {wheel_bending_stress: bending_stress()}
  because: The steel thread is far stronger than the wheel's tooth, so only the tooth is checked.
  source: mudrov, formula 5.13

- id: wheel-roots-hold
  main: true
  require: wheel_bending_stress <= wheel_allowable_bending_stress
  revise: [larger module]
  because: A broken tooth stops the machine at once. A wide margin is usual here, and it is needed as wear thins the
    teeth.
  source: mudrov, formula 5.13

- id: force-on-the-worm
  set: {worm_tangential_force: "tangential_force(worm_torque, worm_diameter)"}
  because: This force opposes the worm's rotation. The axes cross, so the wheel feels it as thrust.
  source: mudrov, section 5.1

- id: force-on-the-wheel
  set: {wheel_tangential_force: "tangential_force(wheel_torque, wheel_diameter)"}
  because: This force turns the wheel. The worm feels it as thrust, which is the main load on its bearings.
  source: mudrov, section 5.1
  erratum: The book also gives the worm's thrust as its tangential force over tan γ, which leaves friction out and is
    too large.

- id: radial-force
  when: lead_angle > 0
  set: {radial_force: worm_radial_force(wheel_tangential_force)}
  because: The flanks of an Archimedean thread slope at 20° in the axial section, so they push the worm and the wheel
    apart.
  source: mudrov, section 5.1
  erratum:
    note: The book divides by cos γ, which is right only when the 20° is measured square to the thread.
    printed: printed_radial_force()

- id: normal-force
  set: {normal_force: normal_force()}
  because: This is the whole force square to the flank, with friction left out.
  source: mudrov, section 5.1

- id: worm-span
  offer:
    worm_span:
      range: [floor(0.8 * wheel_diameter), ceil(wheel_outside_diameter)]
      default: 0.9 * wheel_diameter
      step: 1
      take: 1
  because: The worm's bearings stand as close as the wheel lets them, which is about its diameter apart.
  source: handbook
  status: recalled

- id: worm-deflection
  set:
    worm_second_moment: second_moment()
    worm_deflection: deflection()
  because: The worm is a steel beam loaded midway between its bearings, and its thread stiffens the core a little.
  source: handbook
  status: recalled

- id: allowable-deflection
  offer: {allowable_deflection: {range: [0.005 * module, 0.01 * module], default: 0.0075 * module}}
  because: The error that a mesh can bear grows with its teeth. The middle of the usual range is taken.
  source: handbook
  status: recalled

- id: worm-is-stiff
  main: true
  require: worm_deflection <= allowable_deflection
  revise: [larger diameter_factor, larger module]
  because: A worm that bends away from the wheel bears on the edges of the teeth, and they scuff there.
  source: handbook
  status: recalled
