# Failures that any part can suffer.

- id: part-tires
  when: symptom == 'crack' and element == 'other_part' and not after_overload
  set:
    cause: notch_fatigue
    criterion: fatigue
    remedy: [ease_notches, larger_section]
  because: A changing load starts a crack at a groove, a fillet or a tool mark, far below the static strength.
  source: lectures, section 1.2

- id: part-breaks-at-once
  when: symptom == 'crack' and element == 'other_part' and after_overload
  set:
    cause: overload
    criterion: static_strength
    remedy: [larger_section, stronger_material, load_limiter]
  because: One load beyond the ultimate strength is enough, however new the part is.
  source: lectures, section 1.2

- id: part-wears
  when: symptom == 'wear' and element == 'other_part'
  set:
    cause: rubbing
    criterion: wear_resistance
    remedy: [replace_part, keep_dirt_out, oil_regularly]
  because: Oil slows wear and never stops it. After a long steady spell it runs away, so the part is renewed before
    then.
  source: lectures, section 1.2

- id: part-runs-hot
  when: symptom == 'overheating' and element == 'other_part'
  set:
    cause: excess_heat
    criterion: heat_resistance
    remedy: [cool_oil, set_clearance, heat_resistant]
  because: Heat thins the oil, changes the clearances, sets up stresses of its own and at last weakens the metal.
  source: lectures, section 1.2

- id: part-shakes
  when: symptom == 'vibration' and element == 'other_part'
  set:
    cause: resonance
    criterion: vibration_resistance
    remedy: [shift_resonance]
  because: Every machine shakes its parts, and one that is tuned to a working speed swings until it tires.
  source: lectures, section 1.2

- id: part-creeps
  when: symptom == 'creep' and element in ['bolt', 'other_part']
  set:
    cause: too_hot_for_the_metal
    criterion: heat_resistance
    remedy: [heat_resistant, reduce_load]
  because: Aluminium alloys begin to flow under load at 150 to 200 °C, and structural steels at 300 to 400 °C.
  source: lectures, section 1.2
