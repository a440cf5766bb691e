# The checks of fatigue, life and damage.

- id: thread-at-a-high-mean-stress
  method: r50_54
  when: "'new_material' not in demands and mean_stress >= 0.5 * thread_strength_ratio * service_yield"
  set: {amplitude_safety: "safety(limit_amplitude, stress_amplitude)"}
  because: The root of the thread has yielded locally, so the limit amplitude no longer depends on the mean stress.
  source: r50_54, formula 2.57

- id: thread-at-a-low-mean-stress
  method: r50_54
  when: "'new_material' not in demands and mean_stress < 0.5 * thread_strength_ratio * service_yield"
  set: {amplitude_safety: "amplitude_safety(limit_amplitude, stress_amplitude, mean_stress, thread_strength_ratio)"}
  because: Below half the yield strength the limit amplitude rises. The formula is damaged in print, and is restored so
    that it meets formula 2.57.
  source: r50_54, formula 2.59
  status: recalled
  erratum:
    note: Example 5.4.1 divides the mean stress by the yield strength, where the ultimate strength belongs.
    printed: printed_amplitude_safety(limit_amplitude, stress_amplitude, mean_stress)

- id: thread-of-a-new-material
  method: r50_54
  when: "'new_material' in demands"
  set: {amplitude_safety: untested_amplitude_safety()}
  because: With no tests, the limit is taken to fall in a straight line to the ultimate strength. The formula is barely
    legible, and this form is uncertain.
  source: r50_54, formulas 2.63 and 2.64
  status: recalled

- id: head-at-a-high-mean-stress
  method: r50_54
  when: shank_mean_stress >= 0.5 * service_yield
  set: {head_amplitude_safety: "safety(head_limit_amplitude, shank_amplitude)"}
  because: The fillet has yielded locally, so the limit amplitude no longer depends on the mean stress.
  source: r50_54, formula 2.58

- id: head-at-a-low-mean-stress
  method: r50_54
  when: shank_mean_stress < 0.5 * service_yield
  set: {head_amplitude_safety: "amplitude_safety(head_limit_amplitude, shank_amplitude, shank_mean_stress, 1)"}
  because: Below half the yield strength the limit amplitude rises. The formula is damaged in print, and is restored so
    that it meets formula 2.58.
  source: r50_54, formula 2.60
  status: recalled
  erratum:
    note: Example 5.4.1 divides the mean stress by the yield strength, where the ultimate strength belongs.
    printed: printed_amplitude_safety(head_limit_amplitude, shank_amplitude, shank_mean_stress)

- id: thread-does-not-fatigue
  method: r50_54
  main: true
  require: amplitude_safety >= required_amplitude_safety
  revise: [thread]
  because: Cracks start at the first engaged turn. Rolling last, a rounder root or a more slender shank helps more than
    a stronger steel.
  source: r50_54, clause 2.3.10.5

- id: head-does-not-fatigue
  method: r50_54
  require: head_amplitude_safety >= required_amplitude_safety
  revise: [thread]
  because: The fillet under the head is the second notch of a bolt. A larger radius relieves it.
  source: r50_54, clause 2.3.10.5

- id: no-low-cycle-data
  method: r50_54
  when: known(required_low_cycle_safety)
  assume: {low_cycle_amplitude: limit_amplitude}
  because: A limited life allows more than the endurance limit, so that limit is a safe stand-in.
  source: r50_54, clause 5.3

- id: low-cycle-safety
  method: r50_54
  set: {low_cycle_safety: "safety(low_cycle_amplitude, stress_amplitude)"}
  because: Repeated blows crack a thread as any other cycles do. Between 50 000 and 100 000 of them both checks are
    made.
  source: r50_54, formula 5.18

- id: thread-bears-the-blows
  method: r50_54
  main: true
  require: low_cycle_safety >= required_low_cycle_safety
  revise: [thread]
  because: The bolt must outlast the number of blows that it will meet.
  source: r50_54, formula 5.18

- id: inspect-the-notches
  method: r50_54
  when: is_cyclic
  conclude: In service, inspect the first engaged turns, the run-out of the thread and any fillet under the head.
  because: Fatigue cracks start at these notches.
  source: r50_54, clause 1.2

- id: life-safety
  method: r50_54
  set: {life_safety: cycles_to_failure / load_cycles}
  because: The standard has no fatigue curve, so the life must come from tests of this joint.
  source: r50_54, formula 2.65

- id: life-is-long-enough
  method: r50_54
  require: life_safety >= 3
  because: The lives of like bolts differ several times over.
  source: r50_54, clause 2.3.11.3

- id: damage-sum
  method: r50_54
  when: numbered(regime) > 0
  set: {damage: "damage_sum(regime[:].cycles, regime[:].allowed_cycles)"}
  because: Each regime uses up its own fraction of the life, in whatever order they come.
  source: r50_54, formula 2.66

- id: damage-is-bearable
  method: r50_54
  main: true
  require: damage <= 1
  because: The allowed cycles already hold the safety factor, so the fractions may add up to one whole life.
  source: r50_54, clause 2.3.11.4

- id: course-has-no-damage-sum
  method: lectures
  refuse: numbered(regime) > 0 or given(cycles_to_failure) or given(bolt_bending_moment)
  because: The course has no check of life, of damage or of bending in a bolt. Use the method r50_54.
  source: lectures, chapter 14
  status: added
