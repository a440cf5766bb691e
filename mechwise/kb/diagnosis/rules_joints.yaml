# Keys, couplings, fastenings and any other part.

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

- id: bolt-tires
  when: symptom == 'crack' and element == 'bolt' and not after_overload
  set:
    cause: thread_fatigue
    criterion: fatigue
    remedy: [rolled_thread, tension_nut, raise_preload, larger_bolts]
  because: The first turn in the nut takes the most load at a sharp notch. A stronger steel alone helps little against
    that.
  source: r50_54; lectures, chapters 14 and 15

- id: bolt-breaks-at-once
  when: symptom == 'crack' and element == 'bolt' and after_overload
  set:
    cause: overload
    criterion: static_strength
    remedy: [larger_bolts]
  because: The shank tears at the root of the thread, where its section is least.
  source: r50_54

- id: bolt-is-overtightened
  when: symptom == 'broken_on_tightening' and element == 'bolt'
  set:
    cause: overtightening
    criterion: preload
    remedy: [control_preload, larger_bolts]
  because: A wrench multiplies the force of the hand many times, so bolts below M8 are easily twisted off.
  source: lectures, chapters 14 and 15

- id: bolt-breaks-at-rest
  when: symptom == 'broken_at_rest' and element == 'bolt'
  set:
    cause: delayed_fracture
    criterion: preload
    remedy: [control_preload]
  because: In a brittle bolt a crack can grow under a steady stress, so it snaps some time after it was tightened.
  source: r50_54

- id: thread-strips
  when: symptom == 'stripped_thread' and element == 'bolt'
  set:
    cause: short_engagement
    criterion: thread_strength
    remedy: [taller_nut, stronger_material]
  because: A joint should be weakest in its shank. A low or soft nut shears its turns first.
  source: r50_54

- id: nut-works-loose
  when: symptom == 'loose_nut' and element == 'bolt'
  set:
    cause: lost_preload
    criterion: preload
    remedy: [lock_nut, fine_pitch, control_preload]
  because: Vibration lowers the friction that locks a thread, and the faces bed in and relax as well.
  source: r50_54, clause 1.6; lectures, chapters 14 and 15

- id: nut-seizes
  when: symptom == 'scuffing' and element == 'bolt'
  set:
    cause: galling
    criterion: scuffing_resistance
    remedy: [coat_thread]
  because: Like metals weld under the pressure of tightening, most of all when hot. A film between them prevents it.
  source: r50_54, clause 1.7

- id: joint-slides
  when: symptom == 'slipping' and element == 'bolt'
  set:
    cause: weak_clamping
    criterion: preload
    remedy: [raise_preload, shear_members]
  because: Bolts in clearance holes hold a side load by friction alone, and once the parts slide they are bent.
  source: r50_54, clause 4.4.3

- id: joint-opens
  when: symptom == 'leak' and element == 'bolt'
  set:
    cause: opening
    criterion: tightness
    remedy: [raise_preload, larger_bolts, control_preload]
  because: The working load takes away from the clamping of the faces, and some clamping must be left to seal them.
  source: r50_54

- id: riveted-seam-leaks
  when: symptom == 'leak' and element == 'rivet'
  set:
    cause: wide_pitch
    criterion: tightness
    remedy: [closer_rivets]
  because: Each rivet clamps only a small patch round itself, and the patches must overlap.
  source: lectures, chapter 16

- id: riveted-seam-breaks
  when: symptom == 'crack' and element == 'rivet'
  set:
    cause: overloaded_seam
    criterion: static_strength
    remedy: [more_rivets, larger_section]
  because: A seam fails by shearing its rivets, crushing their holes or tearing along a row, so all three are checked.
  source: lectures, chapter 16

- id: weld-cracks
  when: symptom == 'crack' and element == 'weld'
  set:
    cause: weld_flaws
    criterion: fatigue
    remedy: [inspect_weld, longer_weld, use_rivets]
  because: Slag, pores and poor fusion start cracks, and under vibration a crack runs the whole length of a weld.
  source: lectures, chapter 17

- id: part-tires
  when: symptom == 'crack' and element == 'other_part' and not after_overload
  set:
    cause: notch_fatigue
    criterion: fatigue
    remedy: [ease_notches, larger_section]
  because: A changing load starts a crack at a groove, a fillet or a tool mark, far below the static strength.
  source: lectures, section 1.2

- id: part-breaks-at-once
  when: symptom == 'crack' and element == 'other_part' and after_overload
  set:
    cause: overload
    criterion: static_strength
    remedy: [larger_section, stronger_material, load_limiter]
  because: One load beyond the ultimate strength is enough, however new the part is.
  source: lectures, section 1.2

- id: part-wears
  when: symptom == 'wear' and element == 'other_part'
  set:
    cause: rubbing
    criterion: wear_resistance
    remedy: [replace_part, keep_dirt_out, oil_regularly]
  because: Oil slows wear and never stops it. After a long steady spell it runs away, so the part is renewed before
    then.
  source: lectures, section 1.2

- id: part-runs-hot
  when: symptom == 'overheating' and element == 'other_part'
  set:
    cause: excess_heat
    criterion: heat_resistance
    remedy: [cool_oil, set_clearance, heat_resistant]
  because: Heat thins the oil, changes the clearances, sets up stresses of its own and at last weakens the metal.
  source: lectures, section 1.2

- id: part-shakes
  when: symptom == 'vibration' and element == 'other_part'
  set:
    cause: resonance
    criterion: vibration_resistance
    remedy: [shift_resonance]
  because: Every machine shakes its parts, and one that is tuned to a working speed swings until it tires.
  source: lectures, section 1.2

- id: part-creeps
  when: symptom == 'creep' and element in ['bolt', 'other_part']
  set:
    cause: too_hot_for_the_metal
    criterion: heat_resistance
    remedy: [heat_resistant, reduce_load]
  because: Aluminium alloys begin to flow under load at 150 to 200 °C, and structural steels at 300 to 400 °C.
  source: lectures, section 1.2
