# Failures of gears and worm pairs.

- id: pitted-gears-must-stop
  when: symptom == 'pitting' and element == 'gears'
  conclude: Do not run pitted gears on, and change the oil, which now carries their flakes.
  because: Pits break the oil film, so the damage speeds up.
  source: lectures, chapters 2 and 6

- id: gears-have-served
  when: symptom == 'pitting' and element == 'gears' and served_its_life
  set:
    cause: spent_life
    criterion: contact_fatigue
    remedy: [replace_part]
  because: Oil is pressed into fatigue cracks near the pitch line and lifts flakes out. Pits break the film, so wear and
    scuffing soon follow.
  source: lectures, chapter 2

- id: gears-pit-early
  when: symptom == 'pitting' and element == 'gears' and not served_its_life
  set:
    cause: contact_overload
    criterion: contact_fatigue
    remedy: [enlarge_pair, harden_surfaces, raise_accuracy, cool_oil]
  because: Life falls with the sixth power of contact stress. That stress depends on the diameters and the width, so a
    new module alone does not help.
  source: lectures, chapter 2

- id: gears-scuff
  when: symptom == 'scuffing' and element == 'gears'
  set:
    cause: broken_oil_film
    criterion: scuffing_resistance
    remedy: [harden_surfaces, cool_oil, anti_scuff_oil]
  because: At high speed and load the film gives way, the bare flanks weld together, and the welds tear furrows.
  source: lectures, chapter 2

- id: gears-wear
  when: symptom == 'wear' and element == 'gears'
  set:
    cause: abrasion
    criterion: wear_resistance
    remedy: [keep_dirt_out, harden_surfaces, change_oil]
  because: Dust grinds open or poorly oiled teeth thinner, until the backlash knocks and the roots break.
  source: lectures, chapter 2

- id: tooth-breaks-at-once
  when: symptom == 'broken_tooth' and element == 'gears' and after_overload
  set:
    cause: overload
    criterion: static_strength
    remedy: [load_limiter, larger_module]
  because: A jam can put many times the working load on one tooth, and no fatigue margin covers that.
  source: lectures, chapter 2

- id: tooth-tires
  when: symptom == 'broken_tooth' and element == 'gears' and not after_overload
  set:
    cause: root_fatigue
    criterion: bending_fatigue
    remedy: [larger_module, positive_shift, harden_surfaces, relieve_tooth_ends]
  because: Every mesh bends the tooth once, and a crack grows from the fillet on the tension side. A broken corner shows
    an uneven load.
  source: lectures, chapter 2

- id: teeth-bear-at-one-end
  when: symptom == 'one_sided_contact' and element == 'gears'
  set:
    cause: tilted_gears
    criterion: stiffness
    remedy: [stiffen_supports, narrow_face, relieve_tooth_ends, raise_accuracy]
  because: Flanks that are not parallel touch at one end, and that end takes up to twice its share. Hard teeth never run
    this in.
  source: lectures, chapter 2; mudrov, table 32

- id: gears-are-noisy
  when: symptom == 'vibration' and element == 'gears'
  set:
    cause: pitch_errors
    criterion: accuracy
    remedy: [raise_accuracy, helical_teeth]
  because: Teeth that do not meet on time strike each other, and the blows grow with speed.
  source: lectures, chapter 2

- id: teeth-jam
  when: symptom == 'jammed_teeth' and element == 'gears'
  set:
    cause: no_backlash
    criterion: accuracy
    remedy: [more_backlash]
  because: Errors of cutting and the growth of warm gears need room between the idle flanks.
  source: lectures, chapter 2

- id: gears-run-hot
  when: symptom == 'overheating' and element == 'gears'
  set:
    cause: excess_heat
    criterion: heat_balance
    remedy: [cool_oil, add_ribs]
  because: Hot oil is thin, so metal touches metal, and wear and pitting speed up. A reducer that overheats has failed,
    though nothing broke.
  source: lectures, section 1.2

- id: tin-bronze-smears
  when: symptom == 'scuffing' and element == 'worm_gears' and rim == 'tin_bronze'
  set:
    cause: smearing
    criterion: contact_fatigue
    remedy: [anti_scuff_oil, smooth_worm, reduce_load]
  because: Near the pitch zone the flanks slide along their line of contact and draw no oil in. Tin bronze only smears,
    so the pair runs on for a while.
  source: mudrov, chapter 5; lectures, chapter 5

- id: hard-rim-scores
  when: symptom == 'scuffing' and element == 'worm_gears' and rim != 'tin_bronze'
  set:
    cause: scoring
    criterion: scuffing_resistance
    remedy: [tin_bronze, anti_scuff_oil, smooth_worm, reduce_load]
  because: Particles of tin-free bronze or iron weld to the worm and plough the teeth, which ruins the wheel quickly.
  source: mudrov, chapter 5

- id: worm-wheel-wears
  when: symptom == 'wear' and element == 'worm_gears'
  set:
    cause: sliding_under_pressure
    criterion: contact_fatigue
    remedy: [enlarge_pair, smooth_worm, tin_bronze, change_oil]
  because: The worm slides over the wheel all the time, and the wear of the softer rim follows the contact stress.
  source: lectures, chapter 5

- id: worm-wheel-pits
  when: symptom == 'pitting' and element == 'worm_gears'
  set:
    cause: contact_overload
    criterion: contact_fatigue
    remedy: [enlarge_pair, cool_oil]
  because: A tin-bronze rim resists scuffing well enough to live until its flanks tire.
  source: mudrov, chapter 5

- id: worm-wheel-tooth-breaks
  when: symptom == 'broken_tooth' and element == 'worm_gears'
  set:
    cause: weak_rim_teeth
    criterion: bending_fatigue
    remedy: [larger_module, load_limiter]
  because: The steel thread is far stronger than the rim, so it is the wheel that breaks. Its stress falls with the cube
    of the module.
  source: mudrov, chapter 5

- id: worm-reducer-runs-hot
  when: symptom == 'overheating' and element == 'worm_gears'
  set:
    cause: excess_heat
    criterion: heat_balance
    remedy: [add_ribs, add_fan, water_coil]
  because: A worm pair turns a tenth to a third of its power into heat. Above about 95 °C the oil no longer keeps the
    flanks apart.
  source: mudrov, chapter 5; lectures, chapter 5

- id: worm-runs-back
  when: symptom == 'creeping_back' and element == 'worm_gears'
  set:
    cause: falling_friction
    criterion: self_locking
    remedy: [smaller_lead, add_brake]
  because: The friction angle shrinks with sliding speed, so a worm that barely locks at rest lets go once it is shaken
    into motion.
  source: lectures, chapter 5
