# The safety factors, each placed in its range by the duty and by the control of tightening.

- id: bottom-of-the-ranges
  method: r50_54
  when: tightening == 'controlled' and duty == 'ordinary'
  set: {caution: least}
  because: The standard places a safety factor by the control of tightening and by the duty, and here both are
    favourable.
  source: r50_54, clause 2.3.10.5
  status: added

- id: top-of-the-ranges
  method: r50_54
  when: tightening == 'uncontrolled' and duty == 'critical'
  set: {caution: most}
  because: The standard places a safety factor by the control of tightening and by the duty, and here both are
    unfavourable.
  source: r50_54, clause 2.3.10.5
  status: added

- id: middle-of-the-ranges
  method: r50_54
  otherwise: true
  set: {caution: middle}
  because: The standard places a safety factor by the control of tightening and by the duty, and here only one is
    favourable.
  source: r50_54, clause 2.3.10.5
  status: added

- id: gasket-sets-the-preload
  method: r50_54
  when: seal == 'flat_metal' or (seal != 'none' and load_character == 'static')
  set: {preload_service: seal}
  because: The harder a gasket is, the more pressure it needs to seal.
  source: r50_54, clause 2.3.8.3

- id: load-sets-the-preload
  method: r50_54
  otherwise: true
  set: {preload_service: load_character}
  because: A changing load beds the faces in and works the nut loose. It asks for more preload than any gasket but a
    flat metal one.
  source: r50_54, clause 2.3.8.3

- id: tightness-factor-at-PLACE
  method: r50_54
  each: &places
    PLACE: [least, middle, most]
    REASON:
      - The bottom of the range is taken, as the preload is measured and a failure endangers nobody.
      - The middle is taken, as either the preload is left to feel or a failure is dangerous, but not both.
      - The top of the range is taken, as the preload is left to feel and a failure is dangerous.
  when: caution == 'PLACE' and load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  offer:
    preload_factor:
      table: bolt_safety_factors
      where: {against: tightness, service: preload_service}
      between: [least, most]
      column: PLACE
  because: The preload must exceed that at which the joint opens, because some of it is lost in service. REASON
  source: r50_54, clause 2.3.8.3

- id: closure-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and load_case in ['preloaded_axial', 'combined'] and load_character != 'dynamic'
    and known(face_shape)
  offer:
    closure_safety:
      table: bolt_safety_factors
      where: {against: closure, service: any}
      between: [least, most]
      column: PLACE
  because: An edge that lifts lets the plate rock and pry on its bolts. REASON
  source: r50_54, clause 2.4.2.5

- id: slip-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and load_case in ['shear_clearance', 'combined']
  offer:
    slip_safety:
      table: bolt_safety_factors
      where: {against: slip, service: load_character}
      between: [least, most]
      column: PLACE
  because: Friction scatters, and it falls under a changing load. REASON
  source: r50_54, clauses 3.3.3 and 5.3.3.1.1

- id: yield-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and load_case != 'shear_fitted'
  offer:
    required_yield_safety:
      table: bolt_safety_factors
      where: {against: yield, service: any}
      between: [least, most]
      column: PLACE
  because: A bolt that yields loses its preload. REASON
  source: r50_54, clause 2.3.10.5

- id: ultimate-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and load_case != 'shear_fitted'
  offer:
    required_ultimate_safety:
      table: bolt_safety_factors
      where: {against: ultimate, service: any}
      between: [least, most]
      column: PLACE
  because: A strong bolt breaks soon after it yields, so rupture has a margin of its own. REASON
  source: r50_54, clause 2.3.10.5

- id: stripping-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and load_case != 'shear_fitted'
  offer:
    required_stripping_safety:
      table: bolt_safety_factors
      where: {against: stripping, service: any}
      between: [least, most]
      column: PLACE
  because: A thread strips without warning, so it needs the same margin as rupture. REASON
  source: r50_54, clause 2.3.10.5

- id: creep-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and service_temperature > 350 and load_case != 'shear_fitted'
  offer:
    required_creep_safety:
      table: bolt_safety_factors
      where: {against: creep, service: any}
      between: [least, most]
      column: PLACE
  because: A bolt that creeps slackens. REASON
  source: r50_54, clause 2.3.10.5

- id: rupture-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and service_temperature > 350 and load_case != 'shear_fitted'
  offer:
    required_rupture_safety:
      table: bolt_safety_factors
      where: {against: rupture, service: any}
      between: [least, most]
      column: PLACE
  because: A hot bolt breaks in time under a stress that it would bear briefly. REASON
  source: r50_54, clause 2.3.10.5

- id: amplitude-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and is_cyclic and (load_character == 'variable' or load_cycles > 5e4)
  offer:
    required_amplitude_safety:
      table: bolt_safety_factors
      where: {against: amplitude, service: any}
      between: [least, most]
      column: PLACE
  because: The fatigue strength of threads scatters widely, and the amplitude is known only roughly. REASON
  source: r50_54, clause 2.3.10.5

- id: low-cycle-factor-at-PLACE
  method: r50_54
  each: *places
  when: caution == 'PLACE' and is_cyclic and load_character == 'dynamic' and load_cycles <= 1e5
  offer:
    required_low_cycle_safety:
      table: bolt_safety_factors
      where: {against: low_cycle, service: any}
      between: [least, most]
      column: PLACE
  because: A limited number of blows needs less margin than an endless load. REASON
  source: r50_54, clause 5.3.2.1.2

- id: impact-factor-for-DUTY-duty
  method: r50_54
  each: {DUTY: [ordinary, critical], PLACE: [least, most], END: [bottom, top]}
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined'] and load_cycles == 1
    and tightening == 'controlled' and duty == 'DUTY'
  offer:
    required_impact_safety:
      table: bolt_safety_factors
      where: {against: impact, service: any}
      between: [least, most]
      column: PLACE
  because: One blow on a measured preload needs little margin. The END of the range is taken because the duty is DUTY.
  source: r50_54, clause 2.3.11.2

- id: preload-factor-of-a-steady-load
  method: lectures
  when: load_case in ['preloaded_axial', 'combined'] and load_character == 'static'
  offer: {preload_factor: {range: [1.25, 2], default: 1.6}}
  because: The preload must outlast the load with something to spare. The middle of the range suits an ordinary joint.
  source: lectures, section 14.10

- id: preload-factor-of-a-variable-load
  method: lectures
  when: load_case in ['preloaded_axial', 'combined'] and load_character == 'variable'
  offer: {preload_factor: {range: [2.5, 4], default: 3}}
  because: A changing load beds the faces in and loses preload. A value near the middle of the range suits an ordinary
    joint.
  source: lectures, section 14.10; r50_54, clause 2.3.8.3
  status: recalled
  erratum: The book starts this range at 1.25, as for a steady load. Other sources start it at 2.5.

- id: closure-safety-of-the-course
  method: lectures
  when: load_case in ['preloaded_axial', 'combined'] and known(face_shape)
  offer: {closure_safety: {range: [1.3, 2], default: 1.65}}
  because: An edge that lifts lets the bracket rock on its bolts. The middle of the range suits an ordinary joint.
  source: lectures, formula 15.11

- id: slip-safety-under-a-KIND-load
  method: lectures
  each: {KIND: [static, variable], LOW: [1.3, 1.8], HIGH: [1.5, 2], USUAL: [1.4, 1.9]}
  when: load_case in ['shear_clearance', 'combined'] and load_character == 'KIND'
  offer: {slip_safety: {range: [LOW, HIGH], default: USUAL}}
  because: Friction scatters, and it falls under a changing load. The middle of the range suits an ordinary joint.
  source: lectures, formula 14.14
