# Where the lecture course differs. Its own figures are for hard teeth, so soft ones keep the guide's.

- id: hardness-of-a-hardened-GEAR
  method: lectures
  each: &both {GEAR: [pinion, wheel]}
  when: GEAR_treatment in ['through_hardened', 'surface_hardened']
  offer: {GEAR_rockwell_hardness: {range: [45, 55], default: 50}}
  because: A medium-carbon steel quenches to this range, and its middle is taken.
  source: lectures, chapter 2

- id: hardness-of-a-carburised-GEAR
  method: lectures
  each: *both
  when: GEAR_treatment == 'carburised'
  offer: {GEAR_rockwell_hardness: {range: [58, 63], default: 60}}
  because: A case with 0.8 to 0.9 % of carbon quenches to this range.
  source: lectures, chapter 2

- id: core-of-a-nitrided-GEAR
  method: lectures
  each: *both
  when: GEAR_treatment == 'nitrided'
  offer:
    GEAR_rockwell_hardness:
      table: hard_treatments
      where: {treatment: GEAR_treatment}
      between: [least_hardness, most_hardness]
      column: usual_hardness
  because: A nitrided layer is thin, so it is the hardness of the core that counts.
  source: gost21354

- id: contact-limit-of-any-hardened-GEAR
  method: lectures
  each: *both
  when: GEAR_treatment in ['through_hardened', 'carburised']
  set: {GEAR_contact_limit: surface_hardened_contact_limit(GEAR_rockwell_hardness)}
  because: The lectures use one line for all hardened steel, whatever the treatment.
  source: lectures, formula 2.21

- id: GEAR-base-cycles-of-the-lectures
  method: lectures
  each: *both
  when: 350 <= GEAR_hardness <= 560
  look_up: {GEAR_base_cycles: cycles}
  table: lecture_base_cycles
  interpolate: {hardness: GEAR_hardness}
  because: The fatigue curve of a flank levels out at this number of cycles, later for harder steel.
  source: lectures, formula 2.21

- id: GEAR-base-cycles-beyond-the-lectures
  method: lectures
  each: *both
  otherwise: true
  set: {GEAR_base_cycles: base_cycles(GEAR_hardness)}
  because: The lectures give no figure for this hardness, so the guide's curve stands in.
  source: mudrov, table 9; gost21354

- id: strength-of-a-hard-alloy-GEAR
  method: lectures
  each: *both
  when: GEAR_is_hard and GEAR_steel_kind in ['alloy', 'low_carbon_alloy', 'nitriding']
  offer: {GEAR_ultimate_strength: {range: [1000, 1200], default: 1100}}
  because: Heat-treated alloy steel reaches this strength, and the middle of the range is taken.
  source: lectures, formula 2.29

- id: strength-of-a-hard-carbon-GEAR
  method: lectures
  each: *both
  when: GEAR_is_hard and GEAR_steel_kind in ['carbon', 'low_carbon', 'cast']
  assume: {GEAR_ultimate_strength: 700}
  because: A carbon steel hardens to no great depth, so its core has only the strength of steel 45.
  source: lectures, table 5.2
  erratum: The helical example takes the 1100 MPa of alloy steel for steel 45, which allows the roots over half as much
    again.

- id: GEAR-bending-limit-from-strength
  method: lectures
  each: *both
  when: GEAR_treatment in ['through_hardened', 'surface_hardened', 'carburised']
  set: {GEAR_bending_limit: strength_bending_limit(GEAR_ultimate_strength)}
  because: A root under a pulsating load endures about 0.6 of the stress that would tear the steel at once.
  source: lectures, formula 2.29

- id: bending-safety-of-the-lectures
  method: lectures
  otherwise: true
  when: wheel_treatment in ['through_hardened', 'surface_hardened', 'carburised']
  offer: {bending_safety: {range: [1.55, 2.2], default: 1.55}}
  because: A tooth breaks without warning, so the margin is larger than for pitting.
  source: lectures, formula 2.28

- id: bending-safety-with-a-borrowed-limit
  method: lectures
  otherwise: true
  when: wheel_treatment in ['normalised', 'improved', 'nitrided']
  offer: {bending_safety: {range: [1.55, 2.2], default: 1.75}}
  because: The endurance limit of these roots is the guide's, so the guide's margin goes with it.
  source: mudrov, formula 2.21
