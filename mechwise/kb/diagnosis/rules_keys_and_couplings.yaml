# Failures of keys, splines, couplings and clutches.

- id: key-is-crushed
  when: symptom == 'crushed_faces' and element == 'key'
  set:
    cause: small_bearing_area
    criterion: crushing
    remedy: [longer_hub, splines]
  because: A standard key is so proportioned that its sides crush before it shears. Several keys share the load badly,
    so splines come next.
  source: lectures, chapter 12

- id: splines-fret
  when: symptom == 'wear' and element == 'key'
  set:
    cause: fretting
    criterion: crushing
    remedy: [longer_hub, harden_surfaces]
  because: The faces rub a little at every turn. No sound method rates that wear, so the crushing stress is kept low
    instead.
  source: lectures, chapter 12

- id: coupling-shakes
  when: symptom == 'vibration' and element == 'coupling'
  set:
    cause: no_gap
    criterion: accuracy
    remedy: [set_gap, align]
  because: With no gap an elastic coupling turns rigid, and passes every error of alignment to the shafts and bearings.
  source: mudrov, chapter 9

- id: coupling-pins-break
  when: symptom == 'crack' and element == 'coupling'
  set:
    cause: wide_gap
    criterion: fatigue
    remedy: [set_gap, align, larger_coupling]
  because: The pins then bear on part of their length only, and the longer lever tires them in bending.
  source: mudrov, chapter 9

- id: coupling-wears
  when: symptom == 'wear' and element == 'coupling'
  set:
    cause: sliding_halves
    criterion: crushing
    remedy: [align, oil_regularly, harden_surfaces]
  because: A compensating coupling takes up misalignment by sliding once a turn, so the worse the alignment the faster
    it wears.
  source: lectures, chapter 13

- id: clutch-slips
  when: symptom == 'slipping' and element == 'coupling'
  set:
    cause: torque_beyond_friction
    criterion: friction_torque
    remedy: [stop_on_slip, reduce_load, larger_coupling]
  because: A friction clutch slips at an overload by design, but it cannot go on doing so without burning its linings.
  source: lectures, chapter 13

- id: clutch-runs-hot
  when: symptom == 'overheating' and element == 'coupling'
  set:
    cause: frequent_engagement
    criterion: heat_balance
    remedy: [run_in_oil, larger_coupling]
  because: Each engagement slips until the speeds match, and all of that work becomes heat in the linings.
  source: lectures, chapter 13
