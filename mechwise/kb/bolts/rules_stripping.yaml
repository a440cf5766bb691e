# The height of the nut or the depth of screwing, against stripping.

- id: standard-nut-first
  method: r50_54
  when: load_case != 'shear_fitted' and fastener != 'screw'
  offer: {nut_height: [0.8 * diameter, diameter, 1.2 * diameter]}
  because: A standard nut is 0.8 of the diameter high. A taller one is taken only if the thread would strip.
  source: r50_54, formula 2.55

- id: standard-nut
  method: lectures
  when: load_case != 'shear_fitted' and fastener != 'screw'
  offer: {nut_height: [0.8 * diameter]}
  because: At this height the thread is as strong as the core, so it needs no check of its own.
  source: lectures, formulas 14.8 to 14.10

- id: extra-turns-are-idle
  when: given(nut_height)
  advise: nut_height <= max(10 * pitch, 1.2 * diameter)
  fails: a nut {nut_height} high is little stronger than a lower one
  because: The first turns take most of the load. The sixth carries only about a fifth as much as the first.
  source: lectures, section 14.5

- id: usual-engagement
  when: load_case != 'shear_fitted' and fastener != 'bolt' and base == 'metal'
  look_up: {least_engagement: engagement}
  table: bolted_part_materials
  where: {material: part_material}
  because: The weaker the tapped metal, the more turns it needs.
  source: handbook
  status: recalled

- id: depth-of-screwing
  offer:
    engaged_length:
      options: [diameter, 1.25 * diameter, 1.6 * diameter, 2 * diameter, 2.5 * diameter]
      least: least_engagement * diameter
  because: These are the standard lengths of a stud's end. The shortest that does not strip is taken.
  source: handbook
  status: recalled

- id: nut-matches-the-bolt
  when: load_case != 'shear_fitted' and fastener != 'screw'
  assume: {nut_ultimate: ultimate_strength}
  because: A nut is chosen of a class no lower than the first figure of its bolt's.
  source: iso898
  status: recalled

- id: fullness-of-the-bolt-thread
  method: r50_54
  when: load_case != 'shear_fitted'
  offer: {bolt_fullness: {range: [0.75, 0.87], default: 0.75}}
  because: At the minor diameter a turn of the basic profile is three quarters of the pitch wide.
  source: r50_54, formula 2.55; gost24705
  erratum: The standard takes 0.87 for the bolt as well as for the nut. The profile is that wide only at the nut's root.

- id: shear-strength
  method: r50_54
  when: load_case != 'shear_fitted'
  offer: {shear_strength_ratio: {range: [0.6, 0.7], default: 0.6}}
  because: Steel and titanium shear at about this share of their tensile strength. The lower value is the safe one.
  source: r50_54, formula 2.55

- id: even-load-in-a-soft-MATE
  method: r50_54
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  when: known(LENGTH) and ultimate_strength > 1.3 * MATE_ultimate and fineness <= 1
  offer: {MATE_evenness: {range: [0.7, 0.75], default: 0.7}}
  because: The first turns of a softer mate yield and pass the load on to the rest. The lower value is the safe one.
  source: r50_54, table 2.9

- id: fine-thread-in-a-soft-MATE
  method: r50_54
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  when: known(LENGTH) and ultimate_strength > 1.3 * MATE_ultimate and fineness > 1
  offer: {MATE_evenness: {range: [0.65, 0.7], default: 0.65}}
  because: A softer mate evens out the load, but less well over many fine turns. The lower value is the safe one.
  source: r50_54, table 2.9

- id: uneven-load-in-a-hard-MATE
  method: r50_54
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  when: known(LENGTH) and ultimate_strength <= 1.3 * MATE_ultimate
  offer: {MATE_evenness: {range: [0.55, 0.6], default: 0.55}}
  because: Turns of equal strength yield little, so the first ones stay overloaded. The lower value is the safe one.
  source: r50_54, table 2.9

- id: stripping-loads-in-the-MATE
  method: r50_54
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  set:
    bolt_stripping_load_in_MATE: bolt_stripping_load(LENGTH, MATE_evenness)
    MATE_stripping_load: mate_stripping_load(LENGTH, MATE_evenness, MATE_ultimate)
  because: The bolt's turns shear off at the minor diameter, and the mating ones at the major, where they are 0.87 of
    the pitch wide. When hot, both weaken as the bolt does.
  source: r50_54, formulas 2.55 and 2.56

- id: stripping-safety-in-the-MATE
  method: r50_54
  each: {MATE: [nut, part]}
  set: {MATE_stripping_safety: "stripping_safety(bolt_stripping_load_in_MATE, MATE_stripping_load)"}
  because: The weaker of the two threads gives way first.
  source: r50_54, formulas 2.52 to 2.54

- id: thread-holds-in-the-MATE
  method: r50_54
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  main: true
  require: MATE_stripping_safety >= required_stripping_safety
  revise: [larger LENGTH, thread, load_case]
  because: A stripped thread lets go without warning. More turns cure it more cheaply than a larger bolt does.
  source: r50_54, clause 2.3.10.5

- id: rupture-load
  method: r50_54
  when: load_case != 'shear_fitted'
  set: {rupture_load: thread_strength_ratio * service_ultimate * minor_area}
  because: The joint breaks at the least of this load and those that strip its threads.
  source: r50_54, formula 2.46

- id: stripping-comes-first
  method: r50_54
  when: min(bolt_stripping_load_in_nut, nut_stripping_load) < rupture_load
  conclude: Under an overload the thread would strip before the bolt broke at {rupture_load}. A taller nut would change
    that.
  because: A broken bolt is seen at once, while a stripped one may stay in place and hold nothing.
  source: r50_54, formulas 2.52 to 2.56

- id: shear-in-the-bolt-turns
  method: lectures
  when: nut_height < 0.8 * diameter
  set: {thread_shear_stress: "turn_shear_stress(minor_diameter, nut_height)"}
  because: With bolt and nut of one steel only the bolt's turns are checked, since they shear on the smaller cylinder.
    The factor 0.87 allows for the width of a turn, and 0.6 for their uneven load.
  source: lectures, formula 14.8

- id: low-nut-holds
  method: lectures
  require: thread_shear_stress <= 0.6 * allowable_stress
  revise: [thread]
  because: A nut lower than the standard one strips before the bolt breaks.
  source: lectures, formulas 14.8 and 14.10

- id: shear-in-a-weak-MATE
  method: lectures
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  when: MATE_ultimate < ultimate_strength
  set: {MATE_shear_stress: "turn_shear_stress(diameter, LENGTH)"}
  because: A weaker mate loses its own turns, which shear at the major diameter. The factor 0.87 allows for the width of
    a turn, and 0.6 for their uneven load.
  source: lectures, formula 14.8

- id: weak-MATE-holds
  method: lectures
  each: {MATE: [nut, part], LENGTH: [nut_height, engaged_length]}
  require: MATE_shear_stress <= 0.6 * allowable_stress * MATE_ultimate / ultimate_strength
  revise: [larger LENGTH, thread]
  because: The allowable shear is lowered in proportion to the strength of the weaker metal.
  source: lectures, formulas 14.8 and 14.10
  status: added
