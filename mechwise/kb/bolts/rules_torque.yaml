# The friction in the thread and under the nut, and the wrench torque.

- id: friction-by-coating
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted'] and coating in column(bolt_friction, coating)
    and not (known(tightening_number) and coating in column(bolt_friction_retightened, coating))
  look_up: {thread_friction: thread, nut_friction: face}
  table: bolt_friction
  where: {coating: coating, lubricant: lubricant}
  because: These are means for M10 steel bolts, and only a guide for others. The figure for the thread already allows
    for the slope of its flanks.
  source: r50_54, table 2.5
  erratum: Example 5.4.1 oils its thread but takes 0.13, the figure for molybdenum disulphide. Its torque gives only 81
    % of the preload.

- id: friction-on-retightening
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted'] and known(tightening_number)
    and coating in column(bolt_friction_retightened, coating)
  look_up: {thread_friction: thread, nut_friction: face}
  table: bolt_friction_retightened
  where: {coating: coating}
  at_most: {tightening: tightening_number}
  because: Each tightening smooths cadmium but roughens zinc, copper and oxide. The figures are for M6 stainless bolts,
    and only a guide for others.
  source: r50_54, table 2.6

- id: friction-of-other-platings
  method: r50_54
  otherwise: true
  when: load_case not in ['untightened', 'shear_fitted']
  look_up: {thread_friction: thread, nut_friction: face}
  table: bolt_friction_retightened
  where: {coating: coating, tightening: 1}
  because: These figures are for the first tightening of M6 stainless bolts, and only a guide for others.
  source: r50_54, table 2.6

- id: friction-is-not-for-this-lubricant
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted'] and lubricant not in ['oil', 'grease']
    and coating in column(bolt_friction_retightened, coating)
    and (known(tightening_number) or coating not in column(bolt_friction, coating))
  advise: given(thread_friction) and given(nut_friction)
  fails: the tabulated friction takes no account of the lubricant ({lubricant}); measure it, and give thread_friction
    and nut_friction
  because: These figures are close to those of an oiled thread, wherever the two tables can be compared. A slippery or a
    dry thread turns the same torque into quite another preload.
  source: r50_54, tables 2.5 and 2.6
  status: added

- id: measure-the-friction
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted'] and duty == 'critical'
  advise: given(thread_friction) and given(nut_friction)
  fails: the wrench torque rests on mean values of friction; for a critical joint measure them
  because: Friction scatters widely with pressure, finish and retightening, and the preload that a torque gives scatters
    with it.
  source: r50_54, clause 2.3.9.4

- id: usual-friction
  method: lectures
  when: load_case not in ['untightened', 'shear_fitted']
  offer: {flank_friction: {range: [0.1, 0.3], default: 0.15}}
  because: This is the friction of lightly oiled steel.
  source: lectures, section 14.4

- id: wedging-of-the-flanks
  method: lectures
  set: {thread_friction: wedged_friction()}
  because: The sloping flanks wedge into the nut, which raises their friction.
  source: lectures, section 14.4

- id: same-friction-under-the-nut
  method: lectures
  set: {nut_friction: flank_friction}
  because: The face of the nut is flat, so nothing wedges there.
  source: lectures, formula 14.3

- id: angles-of-the-thread
  when: load_case not in ['untightened', 'shear_fitted']
  set: {lead_angle: lead_angle(), friction_angle: friction_angle()}
  because: A thread is an inclined plane wound round a cylinder, and the nut is a load pushed up it.
  source: r50_54, formulas 2.30 and 2.31; lectures, formula 14.1

- id: thread-is-self-locking
  advise: lead_angle < friction_angle
  because: A nut on a slope steeper than its friction angle runs back by itself.
  source: lectures, formula 14.7

- id: thread-torque
  set: {thread_torque: thread_torque()}
  because: The preload is pushed up the slope of the thread against friction.
  source: r50_54, formula 2.29; lectures, formula 14.4
  erratum: The lecture course's cylinder cover puts the design load here. The nut is turned before the pressure acts, so
    the preload belongs.

- id: torque-under-the-nut
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted']
  set: {nut_torque: ring_friction_torque()}
  because: Friction under the nut takes about half the effort and never reaches the bolt.
  source: r50_54, formula 2.33

- id: torque-at-the-mean-diameter
  method: lectures
  when: load_case not in ['untightened', 'shear_fitted']
  set: {nut_torque: mean_friction_torque()}
  because: Friction under the nut is taken to act at the middle of its bearing ring.
  source: lectures, formula 14.3

- id: wrench-torque
  set: {wrench_torque: thread_torque + nut_torque}
  because: The wrench overcomes the thread and the face of the nut together.
  source: r50_54, formula 2.32; lectures, formula 14.2

- id: loosening-torque
  set: {loosening_torque: loosening_torque()}
  because: On the way back the slope of the thread helps, so a nut undoes more easily than it tightens.
  source: lectures, formula 14.6

- id: hand-force
  set: {hand_force: hand_force()}
  because: A standard wrench is 15 diameters long, and multiplies the force of the hand some 75 times.
  source: lectures, formula 14.5

- id: tighten-to-the-torque
  when: load_case not in ['untightened', 'shear_fitted'] and tightening == 'controlled' and 'tensioner' not in demands
  conclude: State the torque of {wrench_torque} on the drawing, and have it set with a torque wrench.
  because: The bolt is sized for a measured preload, and has no reserve for tightening by feel.
  source: lectures, chapter 14; r50_54, clause 2.3.10.5
