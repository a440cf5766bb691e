# From design to manufacture. The part that `manufacture` names goes to a process plan, and a yearly volume gives the
# type of production. That type must rest only on sizes that it does not itself decide.

- id: shaft-to-be-made
  when: matches(manufacture, 'shaft*')
  set: {planned_kind: shaft, planned: "leading_number(after(manufacture, 'shaft'))"}
  because: The task names this shaft for a process plan.
  source: process_project

- id: wheel-to-be-made
  when: not matches(manufacture, 'shaft*')
  set: {planned_kind: wheel, planned: "leading_number(after(manufacture, 'stage'))"}
  because: The task names the wheel of this stage for a process plan.
  source: process_project

- id: planned-shaft-is-designed
  when: given(manufacture) and planned_kind == 'shaft'
  refuse: planned >= len(layout) or (layout[planned] not in ['spur', 'helical', 'bevel', 'worm'] and
    layout[planned + 1] not in ['spur', 'helical', 'bevel', 'worm'])
  because: Only the shafts of the reducer are designed, so only they can be planned.
  source: process_project
  status: added

- id: planned-wheel-is-cylindrical
  when: given(manufacture) and planned_kind == 'wheel'
  refuse: layout[planned] not in ['spur', 'helical']
  because: The process plan knows the wheels of closed spur and helical stages, whose teeth are hobbed in steel.
  source: process_project
  status: added

# The route is structural and rests on the whole design, so it must wait until the drive's own structure is settled.
- id: design-comes-before-the-plan
  when: known(manufacture)
  set: {is_laid_out: "len(shaft[:].load_count) > 0"}
  because: A part can be planned only once the reducer that it belongs to is laid out.
  source: process_project

- id: process-plan
  when: is_laid_out
  use: process_plan
  as: plan
  with: {yearly_volume: yearly_volume}
  because: Each drive takes one such part, so the part is made in the drive's own numbers.
  source: process_project

- id: type-of-production-by-the-part
  when: known(manufacture) and not given(production_type)
  set: {production_type: plan.first_production_type}
  because: The shop that makes this part in such numbers makes the wheels and the base in them too.
  source: process_project

- id: plan-keeps-the-stated-type
  when: given(production_type) and known(manufacture)
  set: {plan.first_production_type: production_type}
  because: The task states the type of production, so it need not be guessed.
  source: process_project

- id: weight-of-a-kilogram
  when: known(yearly_volume) and not known(manufacture)
  set: {gravity: 9.81}
  because: The shafts know their gears by weight, and the table of volumes goes by mass.
  source: statics

- id: heaviest-gear
  when: known(yearly_volume) and not known(manufacture) and len(shaft[:].whirling_weight) > 0
  set: {heaviest_gear_mass: "max(shaft[:].whirling_weight) / gravity"}
  because: With no part named, the heaviest gear stands for the drive, since it takes longest to make.
  source: process_handbook
  status: added

- id: production-of-the-drive
  when: known(yearly_volume) and not known(manufacture)
  use: production_type
  as: production
  with: {yearly_volume: yearly_volume, part_mass: heaviest_gear_mass}
  because: The mass of the main parts and their yearly volume tell the type of production.
  source: process_project

- id: type-of-production-by-the-volume
  when: known(yearly_volume) and not known(manufacture) and not given(production_type)
  set: {production_type: production.production_type}
  because: The volume decides whether dies and patterns repay themselves, for the wheels and the base alike.
  source: process_project

- id: density-of-steel
  when: known(manufacture)
  set: {steel_density: 0.00000785}
  because: All structural steels weigh about the same.
  source: handbook

# A shaft has four surfaces: the seats of its two loads, the journals, and the body between them.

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
  because: The shaft is the sum of its steps.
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

- id: outline-of-the-wheel
  when: planned_kind == 'wheel'
  set:
    plan.shape: disc
    plan.features: [through_hole, internal_keyway, teeth]
    plan.surface_count: 4
    plan.surface1.kind: hole
    plan.surface2.kind: outer
    plan.surface3.kind: face
    plan.surface4.kind: face
  because: A wheel is turned on its bore, its tips and its two faces. Its teeth and the slots in its bore are cut
    afterwards.
  source: process_project

- id: steel-of-the-wheel
  when: planned_kind == 'wheel'
  set: {plan.steel: "stage[planned].wheel_steel", plan.is_hardened: "stage[planned].wheel_is_hard"}
  because: The wheel gets the steel and the hardness that its teeth were checked for.
  source: mudrov, section 3.1

- id: strength-of-a-soft-wheel
  when: planned_kind == 'wheel' and not plan.is_hardened
  set: {plan.ultimate_strength: "stage[planned].wheel_ultimate_strength"}
  because: A soft wheel is cut after its final heat treatment, so the tool meets the strength of the design.
  source: mudrov, section 3.1

- id: sizes-of-the-wheel
  when: planned_kind == 'wheel'
  set:
    plan.largest_diameter: round(stage[planned].wheel_tip_diameter, 0.01)
    plan.overall_length: max(shaft[planned].load1.hub_length, stage[planned].face_width)
    plan.teeth_diameter: plan.largest_diameter
    plan.teeth_width: stage[planned].face_width
    plan.surface1.size: shaft[planned].load1.seat_diameter
    plan.surface1.length: shaft[planned].load1.hub_length
    plan.surface2.size: plan.largest_diameter
    plan.surface2.length: plan.teeth_width
  because: The rim comes from the teeth, and the hub from the shaft that was laid out for it.
  source: mudrov, sections 3.2 and 6.5

- id: fit-of-the-bore
  when: planned_kind == 'wheel' and shaft[planned].load1.joint == 'key'
  set:
    plan.surface1.grade: shaft[planned].load1.seat.hole_grade
    plan.surface1.lower_deviation: shaft[planned].load1.seat.hole_lower_deviation
    plan.surface1.roughness: shaft[planned].load1.seat.hole_roughness
  because: The fit on the shaft gives the bore its limits and its finish.
  source: mudrov, chapter 10

- id: bore-of-a-splined-hub
  when: planned_kind == 'wheel' and shaft[planned].load1.joint != 'key'
  set: {plan.surface1.grade: 7, plan.surface1.roughness: 1.6}
  because: A splined hub is centred by a bore of H7.
  source: gost1139

- id: FACE-is-a-face
  each: {FACE: [surface3, surface4]}
  when: planned_kind == 'wheel'
  set: {plan.FACE.size: plan.overall_length, plan.FACE.length: (plan.largest_diameter - plan.surface1.size) / 2}
  because: Each side is faced from the tips to the bore.
  source: process_project

- id: SURFACE-is-a-datum-for-the-teeth
  each: {SURFACE: [surface2, surface3, surface4]}
  when: planned_kind == 'wheel'
  set: {plan.SURFACE.grade: 11, plan.SURFACE.roughness: 3.2}
  because: The tips and the faces need no close size, but the wheel is set up by them for hobbing, so they are
    finish-turned.
  source: process_handbook
  status: recalled

- id: mass-of-the-wheel
  when: planned_kind == 'wheel'
  set:
    plan.part_mass: 0.785 * steel_density * (1.56 * plan.surface1.size ** 2 * plan.surface1.length
      + 0.6 * max(0, stage[planned].wheel_diameter ** 2 - 2.56 * plan.surface1.size ** 2) * plan.teeth_width)
  because: >-
    The web is proportioned only once the type of production is known, so the mass is estimated: a hub of 1.6 bores, and
    three fifths of the solid ring round it.
  source: lectures, section 6.2
  status: added

- id: cast-wheel-is-planned-as-a-casting
  when: planned_kind == 'wheel' and stage[planned].wheel.blank == 'cast'
  set: {plan.blank.is_cast: true}
  because: The wheel was proportioned as a casting.
  source: lectures, section 6.2

- id: blanks-agree
  when: planned_kind == 'wheel' and stage[planned].wheel.blank != 'cast'
  advise: (stage[planned].wheel.blank == 'bar' and plan.blank_kind == 'rolled_bar') or
    (stage[planned].wheel.blank == 'forged' and plan.blank_kind == 'free_forging') or
    (stage[planned].wheel.blank == 'die_forged' and plan.blank_kind == 'die_forging')
  fails: the wheel is proportioned for another blank than the {plan.blank_kind} that the plan finds cheapest
  because: The design chooses its blank by size and volume, and the plan by price. Pin one of them, so that the drawing
    suits the blank.
  source: process_project
  status: added
