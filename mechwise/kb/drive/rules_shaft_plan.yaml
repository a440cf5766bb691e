# A shaft for the process plan, as four surfaces: the seats of its two loads, the journals, and the body.

- id: outline-of-the-shaft
  when: planned_kind == 'shaft'
  set:
    plan.shape: shaft
    plan.surface_count: 4
    plan.surface1.kind: outer
    plan.surface2.kind: outer
    plan.surface3.kind: outer
    plan.surface4.kind: outer
  because: A reducer's shaft is a row of steps, with a seat for each of its two loads, the journals, and the body
    between them.
  source: mudrov, section 6.5

- id: steel-of-the-pinion-shaft
  when: planned_kind == 'shaft' and layout[planned + 1] != 'worm' and shaft[planned].load2.is_integral
  set: {plan.steel: "stage[planned + 1].pinion_steel", plan.is_hardened: "stage[planned + 1].pinion_is_hard"}
  because: The pinion is cut in the shaft, so the shaft gets the pinion's steel and its hardening.
  source: lectures, section 6.1

- id: steel-of-the-worm
  when: planned_kind == 'shaft' and layout[planned + 1] == 'worm'
  set:
    plan.steel: stage[planned + 1].worm_steel
    plan.is_hardened: stage[planned + 1].worm_treatment == 'hardened'
  because: The worm is cut in the shaft, so the shaft gets the worm's steel and its hardening.
  source: lectures, section 6.1

- id: steel-of-the-shaft
  otherwise: true
  when: planned_kind == 'shaft'
  set: {plan.steel: "shaft[planned].steel"}
  because: The shaft is made of the steel that it was checked for.
  source: mudrov, section 6.2

- id: strength-of-the-shaft
  when: planned_kind == 'shaft' and plan.steel == shaft[planned].steel
  set: {plan.ultimate_strength: "shaft[planned].ultimate_strength"}
  because: The blank is normalised or tempered before it is machined, so the tool meets the strength of the design.
  source: mudrov, section 6.2

- id: ends-of-the-shaft
  when: planned_kind == 'shaft'
  set:
    left_end: min(shaft[planned].journal_width / 2 - shaft[planned].journal_length,
      shaft[planned].load1.position - shaft[planned].load1.hub_length / 2,
      shaft[planned].load2.position - shaft[planned].load2.hub_length / 2)
    right_end: max(shaft[planned].span - shaft[planned].journal_width / 2 + shaft[planned].journal_length,
      shaft[planned].load1.position + shaft[planned].load1.hub_length / 2,
      shaft[planned].load2.position + shaft[planned].load2.hub_length / 2)
    plan.overall_length: right_end - left_end
  because: The shaft ends flush with its outermost bearing or hub on each side.
  source: mudrov, section 6.4.2

- id: SURFACE-is-the-seat-of-LOAD
  each: &seats {SURFACE: [surface1, surface2], LOAD: [load1, load2]}
  when: planned_kind == 'shaft' and not shaft[planned].LOAD.is_integral
  set: {plan.SURFACE.size: "shaft[planned].LOAD.seat_diameter"}
  because: The hub sits on this step.
  source: mudrov, section 6.5

- id: surface2-is-the-tips-of-load2
  when: planned_kind == 'shaft' and shaft[planned].load2.is_integral
  set: {plan.surface2.size: "round(shaft[planned].load2.pitch_diameter + 2 * shaft[planned].load2.module, 0.01)"}
  because: Teeth that are cut in the shaft start from a step turned to their tips.
  source: mudrov, section 3.2

- id: length-of-SURFACE
  each: *seats
  when: planned_kind == 'shaft'
  set: {plan.SURFACE.length: "shaft[planned].LOAD.hub_length"}
  because: The step is as long as what sits on it.
  source: mudrov, section 6.5

- id: fit-of-SURFACE
  each: *seats
  when: planned_kind == 'shaft' and shaft[planned].LOAD.joint == 'key'
  set:
    plan.SURFACE.grade: shaft[planned].LOAD.seat.shaft_grade
    plan.SURFACE.lower_deviation: shaft[planned].LOAD.seat.shaft_lower_deviation
    plan.SURFACE.roughness: shaft[planned].LOAD.seat.shaft_roughness
  because: The fit of the hub gives the seat its limits and its finish.
  source: mudrov, chapter 10

- id: SURFACE-under-teeth-or-splines
  each: *seats
  otherwise: true
  when: planned_kind == 'shaft'
  set: {plan.SURFACE.grade: 9, plan.SURFACE.roughness: 3.2}
  because: The tips of teeth or splines carry no load, but the cutter is set from them, so they are finish-turned.
  source: process_handbook
  status: recalled

- id: fit-of-the-journals
  when: planned_kind == 'shaft'
  use: fit
  as: journal
  with:
    purpose: bearing_inner_ring
    nominal_size: shaft[planned].journal_diameter
    shaft_field: shaft[planned].bearings.shaft_field
  because: The bearings have chosen the field of their journals, and the plan needs its limits.
  source: gost3325

- id: journals-are-surface3
  when: planned_kind == 'shaft'
  set:
    plan.surface3.size: shaft[planned].journal_diameter
    plan.surface3.length:
      2 * shaft[planned].bearing_width + shaft[planned].bearing_gap + sum(shaft[planned].load[:].outer_gap)
    plan.surface3.grade: journal.shaft_grade
    plan.surface3.lower_deviation: journal.shaft_lower_deviation
    plan.surface3.roughness: journal.shaft_roughness
  because: The two journals are machined alike. They run on under a spacer sleeve, and through the cap to an end
    outside.
  source: mudrov, section 6.5

- id: body-is-the-collar
  when: planned_kind == 'shaft'
  set: {plan.surface4.size: "shaft[planned].collar_diameter"}
  because: The collar that locates the gears runs on to the next shoulder.
  source: mudrov, section 6.5

- id: body-is-a-shoulder
  otherwise: true
  when: planned_kind == 'shaft'
  set: {plan.surface4.size: "shaft[planned].journal_diameter + 5"}
  because: With no gear between them, the bearings need only a shoulder.
  source: mudrov, section 6.5

- id: body-is-surface4
  when: planned_kind == 'shaft'
  set:
    plan.surface4.length:
      max(5, plan.overall_length - plan.surface1.length - plan.surface2.length - plan.surface3.length)
    plan.surface4.grade: 14
    plan.surface4.roughness: 12.5
  because: The rest of the length mates with nothing, so it has a free size.
  source: process_handbook
  status: recalled

- id: mass-of-the-shaft
  when: planned_kind == 'shaft'
  set:
    plan.largest_diameter: max(plan.surface1.size, plan.surface2.size, plan.surface3.size, plan.surface4.size)
    plan.part_mass: 0.785 * steel_density * (plan.surface1.size ** 2 * plan.surface1.length
      + plan.surface2.size ** 2 * plan.surface2.length + plan.surface3.size ** 2 * plan.surface3.length
      + plan.surface4.size ** 2 * plan.surface4.length)
  because: Each step is weighed as a solid cylinder, since keyways and chamfers take away little.
  source: statics

- id: features-of-the-shaft
  when: planned_kind == 'shaft'
  set:
    plan.features: >-
      ['keyway'] * ('key' in shaft[planned].load[:].joint) + ['splines'] * ('spline' in shaft[planned].load[:].joint)
      + ['thread'] * (shaft[planned].load2.element == 'worm')
      + ['teeth'] * (shaft[planned].load2.is_integral and shaft[planned].load2.element != 'worm')
  because: Each keyed hub needs a keyway and each splined one its splines. A worm or a small pinion is cut in the shaft.
  source: lectures, section 6.1

- id: keyways-of-the-shaft
  when: planned_kind == 'shaft' and 'keyway' in plan.features
  set: {plan.milled_length: "sum(shaft[planned].load[:].key.key_length)"}
  because: Each keyway is as long as its key.
  source: gost23360

- id: splines-of-the-shaft
  when: planned_kind == 'shaft' and 'splines' in plan.features
  set:
    plan.spline_length: sum(shaft[planned].load[:].spline.hub_length)
    plan.spline_count: max(shaft[planned].load[:].spline.spline_count)
  because: The splines run the length of their hubs.
  source: gost1139

- id: FEATURE-of-the-shaft
  each: {FEATURE: [teeth, thread], LENGTH: [teeth_width, thread_length]}
  when: planned_kind == 'shaft' and 'FEATURE' in plan.features
  set: {plan.FEATURE_diameter: plan.surface2.size, plan.LENGTH: "shaft[planned].load2.face_width"}
  because: The pinion or the worm is cut in the step that was turned for it.
  source: lectures, section 6.1

- id: worm-is-timed-as-a-thread
  when: planned_kind == 'shaft' and layout[planned + 1] == 'worm'
  conclude: The worm is timed as a thread cut on a lathe. Milling it is far quicker, and a hardened worm needs its
    flanks ground as well.
  because: The approximate formulas have none for milling or grinding a worm.
  source: process_handbook
  status: added

- id: bevel-teeth-are-not-hobbed
  when: planned_kind == 'shaft' and shaft[planned].load2.element == 'bevel_pinion' and shaft[planned].load2.is_integral
  conclude: The bevel teeth are timed as if they were hobbed. Replace that time with one for a bevel-gear generator.
  because: The approximate formulas have none for bevel teeth.
  source: process_handbook
  status: added

# A wheel has four surfaces too: the bore, the tips and the two faces.
