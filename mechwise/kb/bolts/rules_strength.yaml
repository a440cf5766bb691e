# The static strength of the thread and the shank.

- id: straight-bolt
  method: r50_54
  assume: {bolt_bending_moment: 0}
  because: The head and the nut are taken to sit square. A sloping seat or an offset head would bend the bolt.
  source: r50_54, clause 4.4.2

- id: wrench-leaves-a-twist
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted'] and 'tensioner' not in demands
  set: {twisting_torque: thread_torque}
  because: The torque in the thread passes along the bolt, and friction keeps it there.
  source: r50_54, formula 2.27

- id: no-twist
  method: r50_54
  when: load_case == 'untightened' or (load_case not in ['untightened', 'shear_fitted'] and 'tensioner' in demands)
  set: {twisting_torque: 0}
  because: A nut that is not turned under load does not twist its bolt.
  source: r50_54, formula 3.6

- id: preload-stress
  when: load_case not in ['untightened', 'shear_fitted']
  set: {preload_stress: preload / minor_area}
  because: It shows how much of the bolt's strength the tightening uses.
  source: r50_54, formulas 2.23 and 3.8

- id: preload-could-be-higher
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and not given(preload)
    and preload_stress < 0.2 * yield_strength
  conclude: The preload of {preload} is the least that the joint needs, and it is low for this bolt. Give a higher one
    to have it checked.
  because: A lightly stretched bolt loses a large part of its preload when the faces bed in.
  source: r50_54, clause 1.6
  status: added

- id: stresses-in-the-thread
  method: r50_54
  when: load_case != 'shear_fitted'
  set: {tensile_stress: normal_stress(minor_diameter), torsional_stress: torsional_stress(minor_diameter)}
  because: The core of the thread is taken as a round bar.
  source: r50_54, formulas 2.25 and 2.27

- id: stresses-in-the-shank
  method: r50_54
  when: load_case != 'shear_fitted'
  set: {shank_stress: normal_stress(shank_diameter), shank_torsional_stress: torsional_stress(shank_diameter)}
  because: The shank carries the same force and torque as the thread.
  source: r50_54, formulas 2.26 and 2.28

- id: equivalent-stresses
  method: r50_54
  set:
    equivalent_stress: equivalent_stress(tensile_stress, torsional_stress)
    shank_equivalent_stress: equivalent_stress(shank_stress, shank_torsional_stress)
  because: Tension and twist together bring a ductile metal to yield sooner than either does alone.
  source: r50_54, formulas 2.34 and 2.35

- id: greatest-stress
  method: r50_54
  when: service_temperature > 350
  set: {greatest_stress: "max(equivalent_stress, shank_equivalent_stress)"}
  because: A hot thread is no stronger than the shank, so the higher stress decides.
  source: r50_54, formulas 2.48 to 2.51

- id: rolled-last
  method: r50_54
  when: thread_process == 'heat_treated_then_rolled'
  set: {thread_finish: work_hardened}
  because: The hardening that rolling gives is kept.
  source: r50_54, table 2.7

- id: not-rolled-last
  method: r50_54
  otherwise: true
  set: {thread_finish: plain}
  because: Cutting does not harden the root, and heat treatment undoes what rolling did.
  source: r50_54, table 2.7

- id: thread-is-stronger-than-its-core
  method: r50_54
  when: load_case != 'shear_fitted' and ultimate_strength >= 700
  look_up: {thread_strength_ratio: ratio}
  table: bolt_thread_strength
  where: {finish: thread_finish}
  interpolate: {ultimate: ultimate_strength}
  hold: above
  because: The turns keep the core from necking, which helps a ductile steel and harms a very hard one. The gain belongs
    to the minor area only.
  source: r50_54, table 2.7

- id: no-gain-for-soft-steel
  method: r50_54
  when: load_case != 'shear_fitted' and ultimate_strength < 700
  set: {thread_strength_ratio: 1}
  because: The table starts at 700 MPa, so no gain is claimed below that.
  source: r50_54, table 2.7
  status: added

- id: safety-of-the-thread
  method: r50_54
  set: {yield_safety: thread_safety(service_yield), ultimate_safety: thread_safety(service_ultimate)}
  because: The strength of the threaded bar is set against the stress in its core.
  source: r50_54, formulas 2.44 and 2.46

- id: safety-of-the-shank
  method: r50_54
  set:
    shank_yield_safety: safety(service_yield, shank_equivalent_stress)
    shank_ultimate_safety: safety(service_ultimate, shank_equivalent_stress)
  because: The shank has no turns to strengthen it, so it can govern although it is thicker.
  source: r50_54, formulas 2.45 and 2.47

- id: thread-does-not-yield
  method: r50_54
  main: true
  require: yield_safety >= required_yield_safety
  revise: [thread, load_case]
  because: A bolt that yields stays longer and loses its preload. More bolts, a stronger class or less friction in the
    thread would also help.
  source: r50_54, formula 2.44

- id: thread-does-not-break
  method: r50_54
  main: true
  require: ultimate_safety >= required_ultimate_safety
  revise: [thread, load_case]
  because: One overload must not break the bolt. More bolts, a stronger class or less friction in the thread would also
    help.
  source: r50_54, formula 2.46

- id: shank-does-not-yield
  method: r50_54
  require: shank_yield_safety >= required_yield_safety
  revise: [thread, load_case]
  because: A shank that yields stays longer, and the preload is lost.
  source: r50_54, formula 2.45

- id: shank-does-not-break
  method: r50_54
  require: shank_ultimate_safety >= required_ultimate_safety
  revise: [thread, load_case]
  because: One overload must not break the shank.
  source: r50_54, formula 2.47
