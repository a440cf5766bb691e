# The peak loads under vibration and impact.

- id: something-strikes
  method: r50_54
  when: load_character == 'dynamic' and (given(striker_mass) or given(impact_speed))
  set: {dynamic_load: impact}
  because: A mass that arrives with a speed sets the part ringing on its bolts.
  source: r50_54, clause 5.3.2

- id: something-shakes
  method: r50_54
  when: load_character == 'dynamic' and given(load_frequency) and not (given(striker_mass) or given(impact_speed))
  set: {dynamic_load: vibration}
  because: A force that repeats at a steady frequency drives the part as a mass on springs.
  source: r50_54, clause 5.3.2

- id: blows-are-dynamic
  refuse: load_character != 'dynamic' and (given(striker_mass) or given(impact_speed) or given(dynamic_load))
  because: A blow or a fast vibration is calculated by r50_54 with load_character = dynamic.
  source: r50_54, clause 1.1
  status: added

- id: elastic-blow
  method: r50_54
  when: load_character == 'dynamic' and dynamic_load == 'impact'
  assume: {restitution: 1}
  because: A perfectly elastic blow is the worst. Steel and cast iron reach about 0.8.
  source: r50_54, formulas 5.8 to 5.10

- id: no-damping-of-a-blow
  method: r50_54
  when: load_character == 'dynamic' and dynamic_load == 'impact'
  assume: {damping: 0}
  because: Friction takes little from the first swing, and to ignore it is safe.
  source: r50_54, formulas 5.8 to 5.10

- id: damping-across-the-face
  method: r50_54
  when: load_character == 'dynamic' and dynamic_load == 'vibration' and load_case == 'preloaded_axial'
  assume: {damping: 0.15}
  because: This is the loss in a dry metal face, and it matters only near resonance. It stands in for formulas 5.11 to
    5.13, which cannot be read.
  source: r50_54, clause 5.3.2.1.1
  status: recalled

- id: damping-along-the-face
  method: r50_54
  when: load_character == 'dynamic' and dynamic_load == 'vibration'
    and load_case in ['shear_clearance', 'shear_fitted', 'combined']
  assume: {damping: 0.08}
  because: This is the loss in a dry face that is sheared, and it matters only near resonance. It stands in for formulas
    that cannot be read.
  source: r50_54, clause 5.3.3.1.1
  status: recalled

- id: joint-compliance
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined']
  set: {joint_compliance: side_by_side()}
  because: The bolt and the metal that it clamps move together, as springs side by side.
  source: r50_54, formula 2.4

- id: normal-stiffness
  method: r50_54
  set: {normal_stiffness: "stiffness_of_springs(bolt_count, joint_compliance)"}
  because: The part is a rigid mass on one spring for each bolt.
  source: r50_54, clause 5.3.2

- id: turning-stiffness-AXIS
  method: r50_54
  each: {AXIS: [x, y], ARM: [y, x]}
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined'] and moment_AXIS != 0
    and spread_ARM > 0
  set: {turning_stiffness_AXIS: "turning_stiffness(spread_ARM, joint_compliance)"}
  because: Each spring resists a tilt by the square of its arm. The joint is taken to have two planes of symmetry.
  source: r50_54, clause 5.3.2

- id: holes-soften-the-part
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'combined']
  assume: {hole_factor: 1.07}
  because: This is the one value that survives of the standard's chart, and it suits sparse holes.
  source: r50_54, example 5.4.3

- id: compliance-along-the-shear
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'combined']
  set: {slide_compliance: slide_compliance()}
  because: While friction holds, the face does not move, and the more compliant part is the spring. If both give, add
    their compliances.
  source: r50_54, formulas 5.31 and 5.32

- id: stiffness-of-a-stuck-face
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'combined']
  set: {slide_stiffness: "stiffness_of_springs(1, slide_compliance)"}
  because: Movement in the joint plane is worked out apart from movement across it, since its spring is another.
  source: r50_54, formulas 5.28 to 5.30

- id: stiffness-of-fitted-bolts
  method: r50_54
  when: load_character == 'dynamic' and load_case == 'shear_fitted'
  set:
    slide_stiffness: stiffness_of_springs(bolt_count, transverse_compliance)
    turning_stiffness_z: turning_stiffness(polar_spread, transverse_compliance)
  because: The shanks themselves are the springs. The formulas are damaged in print and are restored by derivation.
  source: r50_54, formulas 5.40 to 5.45
  status: recalled

- id: frequency-of-lifting
  method: r50_54
  set: {normal_frequency: natural_frequency(normal_stiffness)}
  because: A stiff joint under a light part rings fast.
  source: r50_54, clause 5.3.2

- id: frequency-of-sliding
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'shear_fitted', 'combined']
    and (shear_force > 0 or (load_case in ['shear_clearance', 'shear_fitted'] and dynamic_load == 'impact'))
  set: {slide_frequency: natural_frequency(slide_stiffness)}
  because: A stiff joint under a light part rings fast.
  source: r50_54, clause 5.3.3

- id: frequency-of-tilting-about-AXIS
  method: r50_54
  each: {AXIS: [x, y]}
  when: load_character == 'dynamic' and dynamic_load == 'vibration'
  set: {tilt_AXIS_frequency: "turning_frequency(turning_stiffness_AXIS, inertia_AXIS)"}
  because: The part also rocks on its bolts, at a frequency of its own.
  source: r50_54, clause 5.3.2

- id: frequency-of-twisting
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'shear_fitted', 'combined']
    and dynamic_load == 'vibration' and in_plane_torque != 0
  set: {twist_frequency: "turning_frequency(turning_stiffness_z, inertia_z)"}
  because: The part also turns to and fro in the joint plane, at a frequency of its own.
  source: r50_54, clause 5.3.3

- id: gain-of-MODE
  method: r50_54
  each: {MODE: [normal, slide, tilt_x, tilt_y, twist]}
  when: load_character == 'dynamic' and dynamic_load == 'vibration' and known(MODE_frequency)
  set: {MODE_gain: dynamic_gain(MODE_frequency)}
  because: Far below its natural frequency a joint feels the force as a static one. Near it, inertia multiplies the
    force many times.
  source: r50_54, formulas 5.21 to 5.23

- id: no-gain-of-MODE
  method: r50_54
  each: {MODE: [slide, tilt_x, tilt_y, twist]}
  otherwise: true
  when: load_character == 'dynamic' and dynamic_load == 'vibration'
  set: {MODE_gain: 1}
  because: No load drives this movement.
  source: r50_54, formulas 5.21 to 5.23

- id: MODE-is-clear-of-resonance
  method: r50_54
  each: {MODE: [normal, slide, tilt_x, tilt_y, twist]}
  when: load_character == 'dynamic' and dynamic_load == 'vibration'
  advise: load_frequency <= 0.7 * MODE_frequency
  fails: the load at {load_frequency} is near or above the natural frequency of {MODE_frequency}; stiffen the joint or
    lighten the part
  because: At resonance, which a faster machine passes on starting, the force depends on damping that is known only
    roughly.
  source: r50_54, formulas 5.21 to 5.23
  status: added

- id: speed-after-the-blow
  method: r50_54
  when: load_character == 'dynamic' and dynamic_load == 'impact'
  set: {rebound_speed: rebound_speed()}
  because: Momentum is kept in a central blow. The formulas are damaged in print and are restored by derivation.
  source: r50_54, formulas 5.8 to 5.10
  status: recalled

- id: travel-MODE
  method: r50_54
  each: {MODE: [normal, slide], CASES: ["'preloaded_axial', 'combined'", "'shear_clearance', 'shear_fitted'"]}
  when: load_character == 'dynamic' and load_case in [CASES]
  set: {impact_travel: impact_travel(MODE_frequency)}
  because: The part swings until its springs have taken up its kinetic energy. The formula is restored by derivation.
  source: r50_54, formulas 5.8 to 5.10
  status: recalled

- id: force-of-a-MODE-blow
  method: r50_54
  each: {MODE: [normal, slide], CASES: ["'preloaded_axial', 'combined'", "'shear_clearance', 'shear_fitted'"]}
  when: load_character == 'dynamic' and load_case in [CASES]
  set: {impact_force: impact_force(MODE_stiffness)}
  because: The stiffer the joint, the shorter the swing and the harder the blow. Long slender bolts soften it.
  source: r50_54, formula 5.7

- id: central-pull
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined']
  set: {central_pull: axial_load / bolt_count}
  because: The central force and the moments drive different movements, so their shares are kept apart.
  source: r50_54, formula 2.5

- id: pull-under-vibration
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined'] and dynamic_load == 'vibration'
  set: {peak_pull: shaken_pull()}
  because: Each share of the load is multiplied by its own gain, and the peaks are taken to coincide.
  source: r50_54, formulas 5.7 and 5.21 to 5.23

- id: pull-under-a-blow
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['preloaded_axial', 'combined'] and dynamic_load == 'impact'
  set: {peak_pull: bolt_load + impact_force}
  because: The blow is taken to strike through the centre of the bolts and away from the face, on top of any other load.
  source: r50_54, formula 5.7

- id: shear-under-vibration
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'shear_fitted'] and dynamic_load == 'vibration'
  set: {peak_shear: "bolt_load * max(slide_gain, twist_gain)"}
  because: The greater gain is applied to the whole shear, which is on the safe side.
  source: r50_54, formulas 5.25 and 5.37

- id: shear-under-a-blow
  method: r50_54
  when: load_character == 'dynamic' and load_case in ['shear_clearance', 'shear_fitted'] and dynamic_load == 'impact'
    and not known(row_count)
  set: {peak_shear: bolt_load + impact_force}
  because: The blow is taken to strike in the joint plane through the centre of the bolts, on top of any other load.
  source: r50_54, formulas 5.26 and 5.37

- id: shear-of-a-row-under-a-blow
  method: r50_54
  otherwise: true
  when: load_character == 'dynamic' and load_case == 'shear_fitted' and dynamic_load == 'impact'
  set: {peak_shear: bolt_load + row_factor * impact_force}
  because: The sheets stretch under a blow as under any other load, so the end bolts of a row take more than their equal
    share of it.
  source: r50_54, formula 5.37; r50_54, clause 3.5
  status: added

- id: shear-and-lift-under-vibration
  method: r50_54
  when: load_character == 'dynamic' and load_case == 'combined' and dynamic_load == 'vibration'
  set: {peak_shear: "greatest_shear * max(slide_gain, twist_gain)", separating_load: abs(central_pull) * normal_gain}
  because: One force drives both movements, so the face is relieved most just when it is sheared most.
  source: r50_54, clause 5.3.4

- id: shear-and-lift-under-a-blow
  method: r50_54
  when: load_character == 'dynamic' and load_case == 'combined' and dynamic_load == 'impact'
  set: {peak_shear: greatest_shear, separating_load: "max(central_pull, 0) + impact_force"}
  because: The blow lifts the face while the shear goes on acting.
  source: r50_54, clause 5.3.4
