# The force of each part, and its plane and sense.
# Directions are angles about the shaft, from the vertical towards the horizontal. As in the books, the meshes of a
# plain reducer are drawn in the vertical plane, and their tangential forces in the horizontal. A couple is positive
# when it raises the bending moment on passing it from support 1.

- id: tangential-force
  for: load
  when: load.is_gear
  set: {load.tangential_force: "tangential_force(torque, load.pitch_diameter)"}
  because: The whole torque passes through the mesh, at the radius of the pitch circle.
  source: mudrov, table 30

- id: forces-of-a-cylindrical-gear
  for: load
  when: load.element in ['wheel', 'pinion']
  set: {load.radial_force: helical_radial_force(), load.axial_force: helical_axial_force()}
  because: The pressure angle pushes the gears apart, and a helix pushes them along their shafts.
  source: mudrov, table 30

- id: forces-of-a-bevel-gear
  for: load
  when: load.element in ['bevel_wheel', 'bevel_pinion']
  set: {load.radial_force: cone_radial_force(), load.axial_force: cone_axial_force()}
  because: The force that pushes the teeth apart is square to the pitch cone, so part of it lies along the shaft.
  source: mudrov, table 30

- id: forces-of-a-worm
  for: load
  when: load.element == 'worm'
  set: {load.axial_force: worm_thrust()}
  because: The worm is a screw, and its thrust is the tangential force of the wheel.
  source: mudrov, table 30
  erratum: The book divides by the tangent of the lead angle alone. That leaves out friction, and is about a fifth too
    high.

- id: radial-force-of-a-MEMBER
  for: load
  each: {MEMBER: [worm, worm_wheel], FORCE: [load.axial_force, load.tangential_force]}
  when: load.element == 'MEMBER' and load.lead_angle > 0
  set: {load.radial_force: worm_radial_force(FORCE)}
  because: The flanks push worm and wheel apart in proportion to the wheel's tangential force, which is the worm's
    thrust.
  source: mudrov, table 30
  erratum:
    note: The table reads as if the worm's own tangential force were meant, which is several times smaller. It also
      divides by cos γ, which is right only when the 20° is measured square to the thread.
    printed: printed_worm_radial_force(FORCE)

- id: forces-of-a-worm-wheel
  for: load
  when: load.element == 'worm_wheel'
  set: {load.axial_force: worm_wheel_thrust()}
  because: The shafts cross at a right angle, so the worm's tangential force is the wheel's thrust.
  source: mudrov, table 30

- id: no-axial-force
  for: load
  when: load.element == 'force'
  assume: {load.axial_force: 0}
  because: Only helical, bevel and worm gears push along the shaft.
  source: mudrov, table 30

- id: couple-of-a-mesh
  for: load
  when: load.element not in ['coupling', 'pulley', 'sprocket', 'force']
  set: {load.thrust_couple: thrust_couple()}
  because: The axial force acts at the pitch point. Moved to the axis, it leaves a couple in the plane of the radial
    force.
  source: mudrov, section 6.4.3

- id: no-mesh
  for: load
  when: load.element in ['coupling', 'pulley', 'sprocket']
  set: {load.axial_force: 0, load.thrust_couple: 0, load.cross_force: 0}
  because: A belt, a chain or a coupling loads the shaft with one force through its axis.
  source: lectures, section 11.3

- id: side-force-of-a-slow-coupling
  for: load
  when: load.element == 'coupling' and role == 'slow'
  set: {load.side_force: side_force(250)}
  because: Coupled shafts are never quite in line, and the stiff coupling of a multi-stage reducer's output pushes hard.
  source: handbook; lectures, section 11.3
  status: recalled

- id: side-force-of-a-coupling
  for: load
  when: load.element == 'coupling' and role != 'slow'
  set: {load.side_force: side_force(125)}
  because: Coupled shafts are never quite in line, so the coupling pushes the end sideways.
  source: handbook; lectures, section 11.3
  status: recalled

- id: no-side-force
  for: load
  when: load.element not in ['coupling', 'force']
  set: {load.side_force: 0}
  because: Only a coupling pushes in a direction that cannot be foreseen.
  source: lectures, section 11.3

- id: mate-of-a-driven-part
  for: load
  when: load.element in ['wheel', 'bevel_wheel', 'worm_wheel'] or (k <= 1 and load.element in ['pulley', 'sprocket'])
  offer: {load.direction: [0]}
  because: The power comes from the shaft before this one, and directions are counted from that side.
  source: mudrov, section 6.4.3

- id: mate-of-a-driving-part
  for: load
  when: load.element in ['pinion', 'bevel_pinion', 'worm'] or (k > 1 and load.element in ['pulley', 'sprocket'])
  offer: {load.direction: [180]}
  because: With the shafts in one line, the power leaves on the side opposite to where it came in.
  source: mudrov, section 6.4.3

- id: coupling-has-no-mate
  for: load
  when: load.element == 'coupling'
  set: {load.direction: 0, load.line_force: 0}
  because: A coupling has no line of centres. Its side force is placed separately, where it does most harm.
  source: lectures, section 11.3

- id: mesh-pushes-apart
  for: load
  when: load.element not in ['coupling', 'pulley', 'sprocket', 'force']
  set: {load.line_force: -load.radial_force}
  because: The radial force pushes a gear away from its mate.
  source: mudrov, section 6.4.3

- id: strands-pull-together
  for: load
  when: load.element in ['pulley', 'sprocket']
  set: {load.line_force: load.pull}
  because: The two strands pull the shaft along the line of centres, towards the other pulley or sprocket.
  source: statics

- id: driven-gear-is-pushed-on
  for: load
  when: load.element in ['wheel', 'bevel_wheel', 'worm_wheel']
  set: {load.cross_force: load.tangential_force}
  because: The tangential force turns a driven gear, so it points along the rotation.
  source: mudrov, section 6.4.3

- id: driving-gear-is-held-back
  for: load
  when: load.element in ['pinion', 'bevel_pinion', 'worm']
  set: {load.cross_force: -load.tangential_force}
  because: The tangential force resists a driving gear, so it points against the rotation.
  source: mudrov, section 6.4.3

- id: thrust-of-a-cone-pointing-SIDE
  for: load
  each: {SIDE: [right, left], SENSE: [1, -1]}
  when: load.element in ['bevel_wheel', 'bevel_pinion'] and load.apex == 'SIDE'
  set: {load.cone_sense: SENSE, load.helix_sense: 0}
  because: The mesh pushes a bevel gear away from the apex of its cone, whichever way it turns.
  source: mudrov, chapter 4

- id: thrust-of-a-driven-helix
  for: load
  when: load.element in ['wheel', 'worm_wheel']
  set: {load.cone_sense: 0, load.helix_sense: 1}
  because: The thrust of a helix changes its sense with the hand of the teeth and with the rotation.
  source: mudrov, section 6.4.3

- id: thrust-of-a-driving-helix
  for: load
  when: load.element in ['pinion', 'worm']
  set: {load.cone_sense: 0, load.helix_sense: -1}
  because: A pinion or a worm is cut with the same hand as the wheel beside it, so that their thrusts oppose each other.
  source: mudrov, section 6.4.3

- id: no-thrust
  for: load
  when: load.element in ['coupling', 'pulley', 'sprocket']
  set: {load.cone_sense: 0, load.helix_sense: 0, load.thrust: 0, load.vertical_couple: 0, load.horizontal_couple: 0}
  because: Only helical, bevel and worm gears push along the shaft.
  source: mudrov, table 30

- id: forces-are-given
  set: {forces_are_given: "'force' in load[:].element"}
  because: Forces with signs belong to one drawing, so no other sense of rotation or thrust is tried beside them.
  source: statics

- id: worse-sense-of-rotation
  when: not forces_are_given
  set:
    rotation_sense: worse_rotation(span, load[:].position, load[:].direction, load[:].line_force, load[:].cross_force,
      load[:].thrust_couple, load[:].cone_sense, load[:].helix_sense)
  because: Where the forces do not all lie in one plane, one sense of rotation bends the shaft more. The worse one
    covers both.
  source: mudrov, section 6.4.3
  status: added

- id: worse-sense-of-thrust
  when: not forces_are_given
  set:
    thrust_sense: worse_sense(rotation_sense, span, load[:].position, load[:].direction, load[:].line_force,
      load[:].cross_force, load[:].thrust_couple, load[:].cone_sense, load[:].helix_sense)
  because: The hand of the teeth and the direction of rotation set the sense of the thrust. The worse one covers them
    all.
  source: mudrov, section 6.4.3
  status: added

- id: senses-as-drawn
  assume: {rotation_sense: 1, thrust_sense: 1}
  because: The gears are taken to turn and thrust in the positive sense of the drawing that the given forces belong to.
  source: statics

- id: forces-in-the-two-planes
  for: load
  when: load.element not in ['coupling', 'force']
  set:
    load.vertical_share: cosine(load.direction)
    load.horizontal_share: sine(load.direction)
    load.vertical_force: vertical_force()
    load.horizontal_force: horizontal_force()
  because: Each force is moved to the axis and resolved, so that the shaft can be solved one plane at a time.
  source: mudrov, section 6.4.3

- id: thrust-and-its-couple
  for: load
  when: load.element not in ['coupling', 'pulley', 'sprocket', 'force']
  set:
    load.thrust: signed_thrust()
    load.vertical_couple: couple_in_a_plane(load.vertical_share)
    load.horizontal_couple: couple_in_a_plane(load.horizontal_share)
    load.cross_direction: cross_direction()
  because: The axial force acts at the pitch point, off the axis, and so bends the shaft in the plane of the mesh.
  source: mudrov, section 6.4.3

- id: coupling-adds-to-a-mesh
  for: load
  when: load.element == 'coupling' and len(load[:].cross_direction) > 0
  set:
    load.vertical_force: vertical_side_force(load[:].cross_direction)
    load.horizontal_force: horizontal_side_force(load[:].cross_direction)
  because: The side force may point anywhere, so it is set where its moment adds to that of the tangential force.
  source: lectures, section 11.3

- id: coupling-pushes-sideways
  for: load
  otherwise: true
  when: load.element == 'coupling'
  set: {load.vertical_force: 0, load.horizontal_force: -load.side_force}
  because: The side force is set where its moment adds to that of a positive horizontal force between the bearings.
  source: lectures, section 11.3

- id: given-axial-force
  for: load
  when: load.element == 'force'
  set: {load.thrust: load.axial_force}
  because: A given axial force carries its own sign.
  source: statics

- id: no-couple
  for: load
  assume: {load.vertical_couple: 0, load.horizontal_couple: 0}
  because: A couple arises only where an axial force acts off the axis.
  source: mudrov, section 6.4.3
