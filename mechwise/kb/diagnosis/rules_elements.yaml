# Which element a symptom belongs to. It is asked for only when there are several.

- id: symptom-of-gears
  when: symptom in ['one_sided_contact', 'jammed_teeth']
  set: {element: gears}
  because: No other element shows this kind of damage.
  source: lectures, chapter 2

- id: symptom-of-worm-gears
  when: symptom in ['creeping_back']
  set: {element: worm_gears}
  because: No other element shows this kind of damage.
  source: lectures, chapter 5

- id: symptom-of-belt
  when: symptom in ['slack_belt']
  set: {element: belt}
  because: No other element shows this kind of damage.
  source: lectures, chapter 8

- id: symptom-of-chain
  when: symptom in ['jumping_chain']
  set: {element: chain}
  because: No other element shows this kind of damage.
  source: lectures, chapter 7

- id: symptom-of-shaft
  when: symptom in ['bent_shaft', 'twisted_off']
  set: {element: shaft}
  because: No other element shows this kind of damage.
  source: lectures, chapter 11

- id: symptom-of-rolling-bearing
  when: symptom in ['dented_raceway', 'broken_cage']
  set: {element: rolling_bearing}
  because: No other element shows this kind of damage.
  source: mudrov, chapter 7

- id: symptom-of-key
  when: symptom in ['crushed_faces']
  set: {element: key}
  because: No other element shows this kind of damage.
  source: lectures, chapter 12

- id: symptom-of-bolt
  when: symptom in ['stripped_thread', 'loose_nut', 'broken_on_tightening', 'broken_at_rest']
  set: {element: bolt}
  because: No other element shows this kind of damage.
  source: r50_54

- id: symptom-is-described
  refuse: given(symptom) and given(element) and not known(cause)
  fails: they do not go together
  because: >-
    The books describe no such failure of this element. Leave the element out, or name the nearest symptom: wear,
    overheating, vibration or a crack.
  source: lectures, section 1.2
  status: added
