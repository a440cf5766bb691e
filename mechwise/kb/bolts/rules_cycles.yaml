# The stresses that a changing load sets up in the bolt.

- id: endless-load
  method: r50_54
  when: load_character == 'variable' or (load_character == 'dynamic' and dynamic_load == 'vibration')
  assume: {load_cycles: 1e7}
  because: A running machine soon passes the number of cycles beyond which only the endurance limit counts.
  source: r50_54, clause 1.1

- id: pulsating-load
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined']
    and (load_character == 'variable' or (load_character == 'dynamic' and dynamic_load == 'impact'))
  assume: {load_ratio: 0}
  because: The load is taken to rise from nothing to its peak and fall back.
  source: r50_54, formula 2.36

- id: reversed-load
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character == 'dynamic'
    and dynamic_load == 'vibration'
  assume: {load_ratio: -1}
  because: A harmonic force pushes as hard as it pulls.
  source: r50_54, formula 5.21

- id: cycles-need-a-changing-load
  refuse: load_character == 'static' and (given(load_ratio) or given(load_frequency) or given(cycles_to_failure))
  because: A load that cycles is not static. Give load_character as variable or dynamic.
  source: r50_54, clause 1.1
  status: added

- id: force-in-the-bolt-cycles
  method: r50_54
  set:
    is_cyclic: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character != 'static' and
      load_cycles > 1
  because: Fatigue needs a changing force in the bolt itself. For a single blow the check against yield is enough.
  source: r50_54, clause 1.2

- id: share-of-the-load-cycles
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and load_character != 'static'
  set: {cycling_force: load_share * peak_pull}
  because: While the joint stays closed, the bolt feels only its share of each change. That is why preload saves it from
    fatigue.
  source: r50_54, formulas 2.3 and 5.7

- id: whole-load-cycles
  method: r50_54
  when: load_case == 'untightened' and load_character != 'static'
  set: {cycling_force: peak_pull}
  because: With no clamped parts to share it, every change of the load reaches the bolt.
  source: r50_54, formula 2.3
  status: added

- id: peak-stress
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined']
  set: {peak_stress: design_load / minor_area, impact_safety: "safety(service_yield, peak_stress)"}
  because: This check leaves out the twist of tightening. The static strength is used, since a metal is only stronger
    when loaded fast.
  source: r50_54, formula 5.15

- id: blow-does-not-stretch-the-bolt
  method: r50_54
  require: impact_safety >= required_impact_safety
  revise: [thread]
  because: A bolt that yields under one blow is slack for the next.
  source: r50_54, clause 2.3.11.2

- id: stress-amplitude
  method: r50_54
  when: is_cyclic and cycling_force > 0
  set: {stress_amplitude: stress_amplitude(minor_area)}
  because: Fatigue is driven by the swing of the stress, and the amplitude is half of that swing.
  source: r50_54, formulas 2.36 and 5.17
  erratum:
    note: Example 5.4.3 uses the formula of a pulsating load for a reversed one, and so halves the amplitude.
    printed: printed_stress_amplitude(minor_area)

- id: amplitude-in-the-shank
  method: r50_54
  when: is_cyclic and cycling_force > 0
  set: {shank_amplitude: stress_amplitude(shank_area)}
  because: The same range of force acts on the shank.
  source: r50_54, formula 2.40

- id: mean-stresses
  method: r50_54
  when: is_cyclic
  set:
    mean_stress: mean_stress(minor_area, stress_amplitude)
    shank_mean_stress: mean_stress(shank_area, shank_amplitude)
  because: The mean lies one amplitude below the peak.
  source: r50_54, formulas 2.38, 2.42 and 5.16

- id: stress-rate
  method: r50_54
  when: given(load_frequency) and load_character == 'variable'
  set: {stress_rate: stress_rate()}
  because: A harmonic stress changes fastest as it passes its mean.
  source: r50_54, clause 1.1

- id: load-is-slow
  method: r50_54
  advise: stress_rate <= 500
  fails: the stress changes at {stress_rate}; above 500 MPa/s give load_character as dynamic
  because: Under so fast a load the inertia of the parts changes the forces in the bolts.
  source: r50_54, clause 1.1
