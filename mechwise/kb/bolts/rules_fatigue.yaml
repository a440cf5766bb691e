- id: tests-exist
  method: r50_54
  when: is_cyclic
  set: {tested_grade: "material in column(bolt_limit_amplitudes, material) and 'new_material' not in demands"}
  because: Tests of real bolts with their nuts are worth more than a formula.
  source: r50_54, table 2.10

- id: tested-amplitude
  method: r50_54
  when: tested_grade
  look_up: {tested_amplitude: amplitude, endurance_limit: endurance_limit}
  table: bolt_limit_amplitudes
  where: {material: material, process: thread_process}
  because: The order of rolling and heat treatment matters more than the strength of the steel. Titanium gains little
    from rolling.
  source: r50_54, table 2.10

- id: endurance-by-strength
  method: r50_54
  when: not tested_grade
  set: {endurance_limit: "share_of_strength(0.28, ultimate_strength)"}
  because: With no test to go by, the endurance limit is estimated at about the share that the tested steels show.
  source: handbook
  status: recalled

- id: sensitivity-of-KIND
  method: r50_54
  each: {KIND: [carbon, alloy, titanium], LOW: [0.5, 0.7, 1], HIGH: [0.6, 0.8, 1]}
  when: is_cyclic and material_kind == 'KIND'
  offer: {notch_sensitivity: {range: [LOW, HIGH], default: HIGH}}
  because: The stronger and finer a metal is, the more fully it feels a notch. The upper value is the safe one.
  source: r50_54, formula 2.62

- id: standard-root
  method: r50_54
  when: not tested_grade
  assume: {root_radius_ratio: 0.144}
  because: This is the rounded root of the standard profile. A larger radius lessens the notch.
  source: gost24705

- id: standard-fillet
  method: r50_54
  when: is_cyclic and fastener != 'stud'
  assume: {fillet_ratio: 0.05}
  because: A standard bolt has only a small fillet under its head.
  source: handbook
  status: recalled

- id: nut-of-the-same-metal
  method: r50_54
  assume: {nut_material: same_as_bolt}
  because: A nut is usually of the same kind of metal as its bolt.
  source: r50_54, formula 2.62

- id: softer-nut
  method: r50_54
  when: not tested_grade and material_kind != 'titanium' and nut_material in ['titanium', 'aluminium']
  set: {nut_factor: 0.8}
  because: A less stiff nut spreads the load over more turns. The figure for aluminium is lost, and that for titanium is
    safe for it.
  source: r50_54, formula 2.62

- id: stiffer-nut
  method: r50_54
  when: is_cyclic and material_kind == 'titanium' and nut_material == 'steel'
  set: {nut_factor: 1.2}
  because: A stiffer nut throws more of the load on the first turn.
  source: r50_54, formula 2.62

- id: like-nut
  method: r50_54
  otherwise: true
  when: is_cyclic
  set: {nut_factor: 1}
  because: The data are for a nut as stiff as its bolt, and tests are not credited with a softer one.
  source: r50_54, formula 2.62

- id: notch-of-the-thread
  method: r50_54
  set: {thread_notch: thread_notch()}
  because: The first engaged turn is both notched and bent. The chart for this is lost, and a recalled formula stands
    in.
  source: r50_54, formula 2.62; handbook
  status: recalled

- id: notch-under-the-head
  method: r50_54
  set: {head_notch: head_notch()}
  because: The force turns a sharp corner under the head. The chart for this is lost, and a recalled formula stands in.
  source: r50_54, formula 2.62; handbook
  status: recalled

- id: effective-concentration
  method: r50_54
  set: {thread_concentration: concentration(thread_notch), head_concentration: concentration(head_notch)}
  because: A real metal feels only part of the theoretical peak.
  source: r50_54, formula 2.62

- id: size-factor
  method: r50_54
  when: is_cyclic
  set: {size_factor: size_factor()}
  because: A larger bolt has more metal at the peak stress, and so more flaws there. The chart for this is lost, and a
    recalled law stands in.
  source: r50_54, formula 2.61; handbook
  status: recalled

- id: gain-from-rolling
  method: r50_54
  when: not tested_grade and material_kind != 'titanium'
    and thread_process in ['rolled_then_heat_treated', 'heat_treated_then_rolled']
  offer: {rolling_gain: {range: [1.2, 1.3], default: 1.2}}
  because: Rolling hardens the root of a steel thread. The lower value is the safe one, and it is damaged in print.
  source: r50_54, formula 2.61
  status: recalled

- id: no-gain-from-rolling
  method: r50_54
  otherwise: true
  when: not tested_grade
  offer: {rolling_gain: [1]}
  because: A cut thread, or any thread in titanium, has no hardened root.
  source: r50_54, formula 2.61

- id: gain-from-rolling-last
  method: r50_54
  when: not tested_grade and material_kind != 'titanium' and thread_process == 'heat_treated_then_rolled'
  offer: {order_gain: {range: [1.2, 1.3], default: 1.2}}
  because: The compression that rolling leaves in the root is kept. The lower value is the safe one.
  source: r50_54, formula 2.61

- id: no-gain-from-the-order
  method: r50_54
  otherwise: true
  when: not tested_grade
  offer: {order_gain: [1]}
  because: No compression is left in the root.
  source: r50_54, formula 2.61

- id: gain-from-a-stretched-mate
  method: r50_54
  when: is_cyclic and ('thread_insert' in demands or 'tension_nut' in demands)
  offer: {design_gain: {range: [1.5, 1.6], default: 1.5}}
  because: A mate that stretches with the bolt, or a springy insert, loads the turns evenly. The lower value is the safe
    one.
  source: r50_54, formula 2.61

- id: no-gain-from-the-nut
  method: r50_54
  otherwise: true
  when: is_cyclic
  offer: {design_gain: [1]}
  because: No credit is taken for the nut unless the task demands a tension nut or an insert.
  source: r50_54, formula 2.61

- id: limit-amplitude-by-test
  method: r50_54
  when: tested_grade
  set: {limit_amplitude: tested_amplitude * design_gain / nut_factor}
  because: The tested figure is changed only for a mate unlike the plain nut of the tests.
  source: r50_54, table 2.10

- id: limit-amplitude-by-formula
  method: r50_54
  when: not tested_grade
  set: {limit_amplitude: limit_amplitude()}
  because: The endurance limit is lowered for the notch and the size. The formula is restored by derivation, and with
    its stand-ins it runs above the tests.
  source: r50_54, formula 2.61
  status: recalled

- id: limit-amplitude-of-the-head
  method: r50_54
  set: {head_limit_amplitude: head_limit_amplitude()}
  because: The gains from rolling and from the nut belong to the thread alone. The formula is restored by derivation.
  source: r50_54, formula 2.61
  status: recalled
  erratum: Example 5.4.1 takes 70 MPa for the head from table 2.10, where it is a figure for a thread.

- id: fatigue-data-are-thin
  method: r50_54
  when: is_cyclic
  advise: given(limit_amplitude) or (tested_grade and service_temperature <= 300)
  fails: the limit amplitude is not from tests of this grade at this temperature; confirm it and give limit_amplitude
  because: The formula runs up to 40 % above tests, and heat lowers the fatigue strength further.
  source: r50_54, table 2.10
  status: added

- id: large-bolts-are-weaker
  method: r50_54
  when: tested_grade and diameter > 24 and not given(limit_amplitude)
  conclude: The tested limit amplitude takes no account of size. For a thread as large as {thread}, keep some further
    margin.
  because: Fatigue strength falls as the diameter grows, and the table does not say what size was tested.
  source: r50_54, formula 2.61
  status: added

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
