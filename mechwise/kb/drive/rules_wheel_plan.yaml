# A wheel for the process plan, as four surfaces: the bore, the tips and the two faces.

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
  because: The rim and the disc were sized for pouring, and a casting has other allowances and another price than a
    forging.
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
