# Failures of belts and chains.

- id: belt-slips
  when: symptom == 'slipping' and element == 'belt'
  set:
    cause: too_little_grip
    criterion: traction
    remedy: [restore_tension, more_wrap, more_belts]
  because: A creep of 1 to 2 % is natural. More than that means that the whole arc of wrap slides, because the tension
    or the wrap is too small for the load.
  source: lectures, chapter 8

- id: belt-wears
  when: symptom == 'wear' and element == 'belt'
  set:
    cause: partial_slip
    criterion: traction
    remedy: [more_belts, larger_pulley, restore_tension]
  because: Just past its critical load a belt still drives, but it rubs all the time. In a set of more than six the
    belts share the load unevenly, so some of them always rub.
  source: lectures, chapter 8

- id: belt-cracks
  when: symptom == 'crack' and element == 'belt'
  set:
    cause: flexing_fatigue
    criterion: belt_life
    remedy: [larger_pulley, longer_drive, less_tension, roller_inside]
  because: Bending round the small pulley is the largest stress in a belt, and it comes with every run. Bending
    backwards is worse still.
  source: lectures, chapter 8

- id: belt-runs-hot
  when: symptom == 'overheating' and element == 'belt'
  set:
    cause: frequent_flexing
    criterion: belt_life
    remedy: [longer_drive, larger_pulley]
  because: Each bend turns some work into heat inside the rubber, and a short fast belt has no time to cool.
  source: lectures, chapter 8

- id: belt-stretches
  when: symptom == 'slack_belt' and element == 'belt'
  set:
    cause: stretch
    criterion: traction
    remedy: [restore_tension, tensioner]
  because: Every belt lengthens in service, and its grip goes with its tension.
  source: lectures, chapter 8

- id: link-runs-off
  when: symptom == 'running_off' and element in ['belt', 'chain']
  set:
    cause: misalignment
    criterion: accuracy
    remedy: [align, restore_tension]
  because: Unless the axes are parallel and the wheels in one plane, the strand is led in at a slant and climbs the
    side.
  source: mudrov, chapter 10

- id: chain-jumps
  when: symptom == 'jumping_chain' and element == 'chain'
  set:
    cause: worn_hinges
    criterion: hinge_pressure
    remedy: [replace_chain, tensioner, fewer_wheel_teeth, oil_regularly]
  because: A longer pitch sits on a larger circle, nearer the tips. The more teeth a sprocket has, the less wear it
    takes to reach them.
  source: lectures, chapter 7

- id: chain-wears
  when: symptom == 'wear' and element == 'chain'
  set:
    cause: hinge_overload
    criterion: hinge_pressure
    remedy: [oil_regularly, more_strands, more_sprocket_teeth, longer_drive]
  because: Each pin turns in its bush under full load as the link meets a sprocket. More teeth make it turn less, and a
    longer chain less often.
  source: lectures, chapter 7

- id: chain-is-noisy
  when: symptom == 'vibration' and element == 'chain'
  set:
    cause: polygon_action
    criterion: limiting_speed
    remedy: [more_strands, more_sprocket_teeth, reduce_speed]
  because: A chain wraps its sprocket as a polygon, so each link lands with a blow that grows with pitch and speed.
  source: lectures, chapter 7
