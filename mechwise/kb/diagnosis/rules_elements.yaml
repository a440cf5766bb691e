# Which element a symptom belongs to. It is asked for only when there are several.

- id: symptom-of-gears
  when: symptom in ['one_sided_contact', 'jammed_teeth']
  set: {element: gears}
  because: Meshing teeth must bear over their whole width, and need room between their idle flanks.
  source: lectures, chapter 2

- id: symptom-of-worm-gears
  when: symptom == 'creeping_back'
  set: {element: worm_gears}
  because: Of the drives, only a worm pair is counted on to hold its load by the friction of its thread.
  source: lectures, chapter 5

- id: symptom-of-belt
  when: symptom == 'slack_belt'
  set: {element: belt}
  because: A belt grips by its tension, and loses it as the cord stretches.
  source: lectures, chapter 8

- id: symptom-of-chain
  when: symptom == 'jumping_chain'
  set: {element: chain}
  because: Only a chain has hinges, whose wear lets it climb the teeth of its wheel.
  source: lectures, chapter 7

- id: symptom-of-shaft
  when: symptom in ['bent_shaft', 'twisted_off']
  set: {element: shaft}
  because: It is the shaft that is bent by the parts on it and twisted by their torque.
  source: lectures, chapter 11

- id: symptom-of-rolling-bearing
  when: symptom in ['dented_raceway', 'broken_cage']
  set: {element: rolling_bearing}
  because: Only a rolling bearing has raceways, and a cage that keeps its balls or rollers apart.
  source: mudrov, chapter 7

- id: symptom-of-key
  when: symptom == 'crushed_faces'
  set: {element: key}
  because: A key or a spline passes the whole torque through narrow faces, which crush before it shears.
  source: lectures, chapter 12

- id: symptom-of-bolt
  when: symptom in ['stripped_thread', 'loose_nut', 'broken_on_tightening', 'broken_at_rest']
  set: {element: bolt}
  because: These failures come from the thread and the preload, which mark a bolted joint.
  source: r50_54

- id: symptom-is-described
  refuse: given(symptom) and given(element) and not known(cause)
  fails: they do not go together
  because: >-
    The books describe no such failure of this element. Leave the element out, or name the nearest symptom: wear,
    overheating, vibration or a crack.
  source: lectures, section 1.2
  status: added
