# The limit amplitudes of the thread and the head, from tests or by formula.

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
