# The allowable contact and bending stresses.

- id: cyclogram
  use: load_cycle
  because: Light steps of the load do little fatigue damage.
  source: mudrov, formulas 2.19 and 2.22

- id: wheel-speed
  set: {wheel_speed: wheel_speed()}
  because: The wheel turns u times more slowly, so its teeth see u times fewer cycles.
  source: mudrov, formula 2.7

- id: soft-GEAR-contact-limit
  method: [guide, lectures]
  each: &both {GEAR: [pinion, wheel]}
  when: GEAR_treatment in ['normalised', 'improved']
  set: {GEAR_contact_limit: soft_contact_limit(GEAR_hardness)}
  because: A flank pits later the harder it is.
  source: mudrov, table 8

- id: through-hardened-GEAR-contact-limit
  method: guide
  each: *both
  when: GEAR_treatment == 'through_hardened'
  set: {GEAR_contact_limit: through_hardened_contact_limit(GEAR_rockwell_hardness)}
  because: A flank pits later the harder it is.
  source: mudrov, table 8

- id: surface-hardened-GEAR-contact-limit
  method: [guide, lectures]
  each: *both
  when: GEAR_treatment == 'surface_hardened'
  set: {GEAR_contact_limit: surface_hardened_contact_limit(GEAR_rockwell_hardness)}
  because: Pitting starts just under the surface, inside the hardened layer.
  source: mudrov, table 8

- id: carburised-GEAR-contact-limit
  method: guide
  each: *both
  when: GEAR_treatment == 'carburised'
  set: {GEAR_contact_limit: carburised_contact_limit(GEAR_rockwell_hardness)}
  because: A carburised case is very hard and is left in compression, so it resists pitting best of all.
  source: mudrov, table 8

- id: nitrided-GEAR-contact-limit
  method: [guide, lectures]
  each: *both
  when: GEAR_treatment == 'nitrided'
  set: {GEAR_contact_limit: 1050}
  because: A nitrided layer is too thin for its hardness to set the limit.
  source: gost21354
  status: recalled
  erratum: The book gives 20·HRC for "HRC 55 to 75". The Rockwell C scale ends near 70; the range is 550 to 750 HV.

- id: GEAR-base-cycles
  method: guide
  each: *both
  set: {GEAR_base_cycles: base_cycles(GEAR_hardness)}
  because: The fatigue curve of a flank levels out at this number of cycles, later for harder steel.
  source: mudrov, table 9; gost21354
  erratum: The book goes on to 140 million cycles at 600 HB, and the standard stops at 120 million.

- id: GEAR-contact-cycles
  each: *both
  set: {GEAR_contact_cycles: "equivalent_cycles(GEAR_speed, service_life, cubic_share)"}
  because: Each tooth meshes once a turn, and contact damage grows with the cube of the torque.
  source: mudrov, formula 2.19

- id: uniform-GEAR
  each: *both
  when: GEAR_contact_cycles < GEAR_base_cycles and GEAR_treatment in ['normalised', 'improved', 'through_hardened']
  set: {GEAR_contact_life_limit: 2.6}
  because: However short the life, a stress beyond this would dent the flank.
  source: gost21354
  status: recalled

- id: layered-GEAR
  each: *both
  when: GEAR_contact_cycles < GEAR_base_cycles and GEAR_treatment in ['surface_hardened', 'carburised', 'nitrided']
  set: {GEAR_contact_life_limit: 1.8}
  because: However short the life, a stress beyond this would crush the hard layer into the core.
  source: gost21354
  status: recalled

- id: GEAR-contact-life-factor
  each: *both
  when: GEAR_contact_cycles < GEAR_base_cycles
  set: {GEAR_contact_life_factor: "contact_life_factor(GEAR_base_cycles, GEAR_contact_cycles, GEAR_contact_life_limit)"}
  because: The fewer cycles a flank has to last, the higher the stress that it can bear.
  source: mudrov, formulas 2.18 and 2.20

- id: GEAR-reaches-its-endurance-limit
  each: *both
  when: GEAR_contact_cycles >= GEAR_base_cycles
  set: {GEAR_contact_life_factor: 1}
  because: The fatigue curve has levelled out, so a longer life costs no more strength.
  source: mudrov, formulas 2.18 and 2.20; lectures, formula 2.21
  erratum:
    note: The book sets no lower bound, so a long life lowers the stress and the harder gear comes out weaker.
    printed: unbounded_life_factor(GEAR_base_cycles, GEAR_contact_cycles)

- id: GEAR-safety-as-given
  each: *both
  when: given(contact_safety)
  set: {GEAR_contact_safety: contact_safety}
  because: One safety factor is given for the pair.
  source: mudrov, formula 2.17

- id: safety-of-a-uniform-GEAR
  each: *both
  otherwise: true
  when: GEAR_treatment in ['normalised', 'improved', 'through_hardened']
  set: {GEAR_contact_safety: 1.1}
  because: Steel of uniform structure scatters little, and pitting comes on gradually, so a small margin is enough.
  source: mudrov, formula 2.17

- id: safety-of-a-layered-GEAR
  each: *both
  otherwise: true
  when: GEAR_treatment in ['surface_hardened', 'carburised', 'nitrided']
  set: {GEAR_contact_safety: 1.2}
  because: The depth and hardness of a hard layer vary from tooth to tooth, so it needs more margin.
  source: mudrov, formula 2.17

- id: safety-of-the-pair
  set: {contact_safety: wheel_contact_safety}
  because: The wheel is the softer gear, so it rates the pair.
  source: mudrov, formula 2.17

- id: GEAR-allowable-contact-stress
  each: *both
  set:
    GEAR_allowable_contact_stress:
      allowable_contact_stress(GEAR_contact_limit, GEAR_contact_life_factor, GEAR_contact_safety)
  because: At this stress the flanks last the service life without pitting.
  source: mudrov, formula 2.17

- id: weaker-flank-rates-the-pair
  set: {allowable_contact_stress: "min(pinion_allowable_contact_stress, wheel_allowable_contact_stress)"}
  because: Both flanks bear the same contact stress, so the weaker one, usually the wheel's, sets the limit.
  source: mudrov, section 2.2

- id: soft-GEAR-bending-limit
  method: [guide, lectures]
  each: *both
  when: GEAR_treatment in ['normalised', 'improved']
  set: {GEAR_bending_limit: soft_bending_limit(GEAR_hardness)}
  because: The root of a soft tooth is as strong as its steel, which goes with the hardness.
  source: mudrov, table 10

- id: hard-GEAR-bending-limit
  method: guide
  each: *both
  when: GEAR_treatment in ['through_hardened', 'surface_hardened', 'carburised']
  offer:
    GEAR_bending_limit:
      table: hard_treatments
      where: {treatment: GEAR_treatment}
      between: [least_bending_limit, most_bending_limit]
  because: The root of a hard tooth depends on how well the treatment is done, so the middle of the range is taken.
  source: mudrov, table 10

- id: nitrided-GEAR-bending-limit
  method: [guide, lectures]
  each: *both
  when: GEAR_treatment == 'nitrided'
  set: {GEAR_bending_limit: nitrided_bending_limit(GEAR_rockwell_hardness)}
  because: The layer is thin, so the root is as strong as the core beneath it.
  source: mudrov, table 10
  status: recalled
  erratum: The book puts "HRC 55 to 75" into this formula, which is unsafe. It takes the core's hardness, 24 to 40 HRC.

- id: soft-GEAR-bending-life
  each: *both
  when: not GEAR_is_hard
  set:
    GEAR_bending_cycles: equivalent_cycles(GEAR_speed, service_life, sixth_power_share)
    GEAR_bending_life_factor: bending_life_factor(GEAR_bending_cycles, 6, 2)
  because: The fatigue curve of a soft root falls with the sixth power of stress, and levels out at 4 million cycles.
  source: mudrov, formula 2.22

- id: hard-GEAR-bending-life
  each: *both
  when: GEAR_is_hard
  set:
    GEAR_bending_cycles: equivalent_cycles(GEAR_speed, service_life, ninth_power_share)
    GEAR_bending_life_factor: bending_life_factor(GEAR_bending_cycles, 9, 1.6)
  because: The fatigue curve of a hard root falls with the ninth power of stress, and levels out at 4 million cycles.
  source: mudrov, formula 2.22

- id: one-way-load
  assume: {reversing: false}
  because: A conveyor and most other machines run one way under load.
  source: mudrov, section 2.2

- id: GEAR-loaded-one-way
  each: *both
  when: not reversing
  set: {GEAR_reversal_factor: 1}
  because: The endurance limit is stated for a root stress that pulsates from zero.
  source: mudrov, formula 2.21

- id: soft-GEAR-loaded-both-ways
  each: *both
  when: reversing and not GEAR_is_hard
  offer: {GEAR_reversal_factor: {range: [0.7, 0.8], default: 0.7}}
  because: The root stress alternates, and soft steel loses the most by it.
  source: mudrov, formula 2.21

- id: hard-GEAR-loaded-both-ways
  each: *both
  when: reversing and GEAR_is_hard
  offer: {GEAR_reversal_factor: {range: [0.7, 0.8], default: 0.8}}
  because: The root stress alternates, and a hard root, left in compression, loses less by it.
  source: mudrov, formula 2.21

- id: bending-safety-of-a-casting
  method: [guide, lectures]
  when: pinion_steel_kind == 'cast' or wheel_steel_kind == 'cast'
  offer: {bending_safety: {range: [1.7, 2.2], default: 2.2}}
  because: A casting may hide a flaw at the root, so it takes the top of the range.
  source: mudrov, formula 2.21

- id: bending-safety-of-a-forging
  method: guide
  otherwise: true
  offer: {bending_safety: {range: [1.7, 2.2], default: 1.75}}
  because: A tooth breaks without warning, so the margin is larger than for pitting. A sound forging takes the low end.
  source: mudrov, formula 2.21

- id: GEAR-allowable-bending-stress
  each: *both
  set:
    GEAR_allowable_bending_stress:
      allowable_bending_stress(GEAR_bending_limit, GEAR_reversal_factor, GEAR_bending_life_factor)
  because: At this stress the roots last the service life without cracking.
  source: mudrov, formula 2.21
