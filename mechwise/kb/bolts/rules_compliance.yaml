# The bolt and the clamped parts as springs, and the share of the load that reaches the bolt.

- id: two-cones
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and fastener == 'bolt'
  set: {cone_count: 2}
  because: Pressure spreads from the head and from the nut, and the two cones meet halfway.
  source: r50_54, clause 2.1.3

- id: one-cone
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and fastener != 'bolt'
  set: {cone_count: 1}
  because: A screw or a stud clamps one plate, under its head or its nut.
  source: r50_54, clause 2.1.3

- id: usual-grip
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  assume: {grip: 1.25 * cone_count * diameter}
  because: A flange is usually a little thicker than its bolts. Give the real thickness, since a shorter bolt takes more
    of the load.
  source: handbook
  status: recalled

- id: free-thread
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  offer: {threaded_length: {default: "min(grip / 3, diameter)"}}
  because: A few free turns below the nut let it be tightened fully, and keep the run-out away from the most loaded
    turn.
  source: r50_54, example 5.4.1
  status: added

- id: thread-lies-in-the-grip
  method: r50_54
  when: given(threaded_length)
  require: threaded_length <= grip
  because: Only the length between the head and the nut stretches.
  source: statics

- id: standard-head
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and fastener != 'stud'
  offer: {head_height: {default: 0.6 * diameter}}
  because: A standard hexagon head is about this high.
  source: r50_54, formula 2.11

- id: slope-of-the-cone
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  offer: {cone_slope: {range: [0.4, 0.5], default: 0.5}}
  because: Pressure spreads at about this slope. Both worked examples of the standard take the upper value.
  source: r50_54, formula 2.12

- id: cone-height
  method: r50_54
  set: {cone_height: grip / cone_count}
  because: Equal bearing faces make equal cones.
  source: r50_54, formula 2.12

- id: cone-entry-diameter
  method: r50_54
  set: {cone_entry_diameter: cone_diameter(0.2)}
  because: The external load is taken to enter a fifth of the way down the cone.
  source: r50_54, formulas 2.12 and 2.15
  erratum:
    note: Examples 5.4.1 and 5.4.3 widen the cone on one side only, and so lose the factor 2.
    printed: printed_cone_diameter(0.2)

- id: cone-base-diameter
  method: r50_54
  set: {cone_base_diameter: cone_diameter(1)}
  because: The cone is taken to fit inside the parts without meeting its neighbours.
  source: r50_54, formulas 2.14 and 2.15
  erratum:
    note: Examples 5.4.1 and 5.4.3 widen the cone on one side only, and so lose the factor 2.
    printed: printed_cone_diameter(1)

- id: contact-areas
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  set:
    seat_area: ring_area(bearing_diameter, hole_diameter)
    cone_base_area: ring_area(cone_base_diameter, hole_diameter)
  because: The preload passes through the ring under the nut and through the base of the cone.
  source: r50_54, formula 2.16

- id: shank-compliance
  method: r50_54
  set: {shank_compliance: shank_compliance()}
  because: The plain and the threaded lengths stretch as two bars in series.
  source: r50_54, formula 2.9

- id: thread-compliance
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  set: {thread_compliance: thread_compliance()}
  because: The engaged turns bend and shear. Only fragments of the formula can be read, so this form is recalled; it
    gives the standard's own figure.
  source: r50_54, formula 2.10; handbook
  status: recalled

- id: head-compliance
  method: r50_54
  set: {head_compliance: head_compliance()}
  because: The head dishes under the load.
  source: r50_54, formula 2.11

- id: head-and-thread
  method: r50_54
  when: fastener != 'stud'
  set: {end_compliance: thread_compliance + head_compliance}
  because: A bolt or a screw is held by its head at one end and by its thread at the other.
  source: r50_54, formulas 2.8 and 2.68

- id: two-threads
  method: r50_54
  when: fastener == 'stud'
  set: {end_compliance: 2 * thread_compliance}
  because: A stud is held by a thread at each end.
  source: r50_54, formula 2.69

- id: cone-tips
  method: r50_54
  set: {seat_cone_compliance: "cone_compliance(bearing_diameter, cone_entry_diameter)"}
  because: The metal above the point where the load enters is squeezed harder by it, and so belongs with the bolt.
  source: r50_54, formula 2.12

- id: clamped-cones
  method: r50_54
  set: {face_cone_compliance: "cone_compliance(cone_entry_diameter, cone_base_diameter)"}
  because: The metal below that point is relieved by the load, and so belongs to the clamped system.
  source: r50_54, formula 2.14

- id: turned-faces
  method: r50_54
  assume: {face_finish: fine_turned}
  because: Flanges and the seats of nuts are usually left as turned or milled.
  source: r50_54, table 2.3
  status: added

- id: law-of-approach
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and face_finish != 'ground'
  look_up: {contact_approach: approach, contact_exponent: exponent}
  table: bolt_face_contact
  where: {material: part_material, finish: face_finish}
  because: Rough faces touch only at their peaks, which flatten less and less readily as the pressure grows.
  source: r50_54, tables 2.3 and 2.4

- id: contacts-at-the-given-preload
  method: r50_54
  when: given(preload) and preload > 0 and known(contact_approach)
  offer: {trial_preload: {default: preload}}
  because: The contacts are as stiff as the preload makes them.
  source: r50_54, formula 2.16

- id: contacts-at-the-expected-preload
  method: r50_54
  when: load_character != 'dynamic' and known(contact_approach) and not known(face_preload) and bolt_load > 0
  offer: {trial_preload: {default: 0.85 * preload_factor * bolt_load}}
  because: The preload is not known until the contacts are, so it is first estimated with a load share of 0.15.
  source: r50_54, formula 2.16
  status: added

- id: contacts-at-the-greater-preload
  method: r50_54
  when: load_character != 'dynamic' and known(contact_approach) and known(face_preload)
  offer: {trial_preload: {default: "max(0.85 * preload_factor * bolt_load, face_preload)"}}
  because: The preload is not known until the contacts are, so it is first estimated from the need of the face and a
    load share of 0.15.
  source: r50_54, formula 2.16
  status: added

- id: contacts-at-the-usual-preload
  method: r50_54
  when: known(contact_approach)
  offer: {trial_preload: {default: 0.4 * yield_strength * minor_area}}
  because: The preload is not known until the contacts are, so it is first taken at 0.4 of the yield strength.
  source: r50_54, formula 2.16

- id: rough-contacts
  method: r50_54
  when: face_finish != 'ground'
  set:
    seat_contact_compliance: contact_compliance(cone_count, seat_area)
    face_contact_compliance: contact_compliance(1, cone_base_area)
  because: Turned faces give as much as the metal behind them, and can double the share of the load that reaches the
    bolt.
  source: r50_54, formulas 2.16 to 2.18

- id: ground-contacts
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and face_finish == 'ground'
  set: {seat_contact_compliance: 0, face_contact_compliance: 0}
  because: Ground faces touch almost everywhere, and give too little to count.
  source: r50_54, example 5.4.3

- id: soft-gasket
  method: r50_54
  when: seal == 'soft'
  set: {gasket_compliance: layer_compliance()}
  because: A gasket is relieved by the load, so it belongs to the clamped system. A soft one throws most of the load on
    the bolt.
  source: r50_54, formula 2.13
  status: added

- id: no-soft-gasket
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and seal != 'soft'
  assume: {gasket_compliance: 0}
  because: A metal gasket, if there is one, is too thin to add to the compliance of the flanges.
  source: r50_54, formula 2.13

- id: no-washer
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  assume: {extra_compliance: 0}
  because: The nut is taken to bear on a thick flange. A washer or a bending foot would add its compliance to the
    bolt's.
  source: r50_54, formula 2.8

- id: bolt-system
  method: r50_54
  when: base == 'metal'
  set:
    bolt_compliance: shank_compliance + end_compliance + seat_cone_compliance + seat_contact_compliance +
      extra_compliance
  because: All that the external load deforms further acts as one spring.
  source: r50_54, formula 2.8

- id: clamped-system
  method: r50_54
  set: {part_compliance: face_cone_compliance + face_contact_compliance + gasket_compliance}
  because: All that the external load relieves acts as the other spring.
  source: r50_54, formula 2.13

- id: load-share
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  set: {load_share: load_share()}
  because: The two springs move together, so the stiffer takes more. A slender bolt in stiff parts feels little of the
    load.
  source: r50_54, formula 2.1

- id: usual-load-share
  method: lectures
  when: load_case in ['preloaded_axial', 'combined'] and seal != 'soft'
  offer: {load_share: {range: [0.2, 0.3], default: 0.25}}
  because: Metal parts are much stiffer than their bolt, so most of the load only relieves them.
  source: lectures, formula 14.19

- id: gasket-loads-the-bolt
  when: load_case in ['preloaded_axial', 'combined'] and seal == 'soft'
  conclude: The bolt takes {load_share} of the load. To lessen that, seat the gasket in a groove so that the metal faces
    meet.
  because: The softer the clamped parts are against the bolt, the more of the load reaches the bolt.
  source: r50_54, formula 2.1; lectures, formula 14.19
