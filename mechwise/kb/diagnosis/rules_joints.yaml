# Failures of bolted, riveted and welded joints.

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
