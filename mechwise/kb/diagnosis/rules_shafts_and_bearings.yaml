# Failures of shafts and their bearings.

- id: shaft-tires
  when: symptom == 'crack' and element == 'shaft' and not after_overload
  set:
    cause: notch_fatigue
    criterion: fatigue
    remedy: [ease_notches, thicker_shaft]
  because: A turning shaft is bent to and fro once a turn. The crack starts at a keyway, a sharp step, a groove or a
    tight seat.
  source: mudrov, chapter 6; lectures, section 1.2

- id: shaft-breaks-at-once
  when: symptom == 'crack' and element == 'shaft' and after_overload
  set:
    cause: overload
    criterion: static_strength
    remedy: [load_limiter, thicker_shaft, stronger_material]
  because: A rare peak is too brief to tire the steel, so it is the strength under that one load that was short.
  source: lectures, chapter 11

- id: shaft-has-yielded
  when: symptom == 'bent_shaft' and element == 'shaft'
  set:
    cause: yielding
    criterion: static_strength
    remedy: [load_limiter, thicker_shaft, stronger_material]
  because: Elastic bending goes away with the load. A bend that stays shows that the steel has yielded.
  source: lectures, chapter 11

- id: brittle-shaft-twists-off
  when: symptom == 'twisted_off' and element == 'shaft' and fracture == 'helical'
  set:
    cause: tension_under_torque
    criterion: static_strength
    remedy: [thicker_shaft, stronger_material, load_limiter]
  because: Torsion pulls hardest along a 45° helix, and a brittle material is weakest in tension.
  source: torsion_lecture

- id: ductile-shaft-twists-off
  when: symptom == 'twisted_off' and element == 'shaft' and fracture == 'flat'
  set:
    cause: shear_under_torque
    criterion: static_strength
    remedy: [thicker_shaft, stronger_material, load_limiter]
  because: Torsion shears hardest in the cross-section, and a ductile material is weakest in shear.
  source: torsion_lecture

- id: shaft-whirls
  when: symptom == 'vibration' and element == 'shaft'
  set:
    cause: resonance
    criterion: vibration_resistance
    remedy: [shift_resonance, elastic_coupling]
  because: Near the critical speed every turn adds to the swing, which can break the shaft. A better steel does not
    help, since it is no stiffer.
  source: mudrov, chapter 6; lectures, chapter 13

- id: bearing-has-served
  when: symptom == 'pitting' and element == 'rolling_bearing' and served_its_life
  set:
    cause: spent_life
    criterion: dynamic_rating
    remedy: [replace_part]
  because: Each ball or roller that passes loads the raceway once, so even a well kept bearing pits in the end.
  source: mudrov, chapter 7

- id: bearing-pits-early
  when: symptom == 'pitting' and element == 'rolling_bearing' and not served_its_life
  set:
    cause: low_rating
    criterion: dynamic_rating
    remedy: [heavier_bearing, reduce_load]
  because: Life falls with the cube of the load, so a quarter more load halves it.
  source: mudrov, chapter 7

- id: bearing-wears
  when: symptom == 'wear' and element == 'rolling_bearing'
  set:
    cause: abrasion
    criterion: wear_resistance
    remedy: [keep_dirt_out, change_oil]
  because: Clean rolling hardly wears anything, so a worn bearing has let dirt in.
  source: mudrov, chapter 7

- id: cage-breaks
  when: symptom == 'broken_cage' and element == 'rolling_bearing'
  set:
    cause: overspeed
    criterion: limiting_speed
    remedy: [solid_cage, reduce_speed]
  because: The rolling elements fling outward and hammer their pockets. Above 15 m/s a pressed strip is too weak for
    that.
  source: mudrov, chapter 7; lectures, chapter 10

- id: ring-cracks
  when: symptom == 'crack' and element == 'rolling_bearing'
  set:
    cause: jamming
    criterion: static_strength
    remedy: [align, damp_shocks, self_aligning, stiffen_supports]
  because: Hardened rings are brittle, and a blow or a tilt puts the whole load on one or two elements.
  source: mudrov, chapter 7; mudrov, table 32

- id: raceway-is-dented
  when: symptom == 'dented_raceway' and element == 'rolling_bearing'
  set:
    cause: static_overload
    criterion: static_rating
    remedy: [heavier_bearing, damp_shocks]
  because: The contact is so small that the steel yields under it, and the dent knocks at every pass afterwards.
  source: mudrov, chapter 7

- id: bearing-runs-hot
  when: symptom == 'overheating' and element == 'rolling_bearing'
  set:
    cause: lost_clearance
    criterion: accuracy
    remedy: [set_clearance, align]
  because: A warm shaft grows. With no clearance left the elements are pinched, and their friction warms it further.
  source: lectures, section 1.2

- id: liner-wears
  when: symptom == 'wear' and element == 'plain_bearing'
  set:
    cause: mixed_friction
    criterion: pressure_and_speed
    remedy: [new_liner, longer_bearing, better_liner, thicker_oil]
  because: At every start and stop, and whenever the film is thinner than the roughness, the journal rubs. A larger
    diameter does not lower p·v.
  source: lectures, chapter 9

- id: journal-seizes
  when: symptom == 'scuffing' and element == 'plain_bearing'
  set:
    cause: broken_oil_film
    criterion: oil_film
    remedy: [pumped_oil, cool_oil, longer_bearing, better_liner]
  because: Heat thins the oil and a thinner film makes more heat, until the journal welds to its liner.
  source: lectures, chapter 9

- id: journal-runs-hot
  when: symptom == 'overheating' and element == 'plain_bearing'
  set:
    cause: excess_heat
    criterion: heat_balance
    remedy: [pumped_oil, cool_oil, longer_bearing]
  because: The heat of friction goes with p·v, and flowing oil carries it off far better than the housing does.
  source: lectures, chapter 9

- id: journal-knocks
  when: symptom == 'vibration' and element == 'plain_bearing'
  set:
    cause: opened_clearance
    criterion: wear_resistance
    remedy: [new_liner]
  because: The liner is made to wear before the journal does, and it is spent once the shaft can knock in it.
  source: lectures, chapter 9
