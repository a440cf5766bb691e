# The section of the joint face, and the pressure that the load takes off its edge.

- id: ring-face
  when: given(face_outer_diameter) or given(face_inner_diameter)
  set: {face_shape: ring}
  because: A round flange bears on a ring.
  source: r50_54, formula 3.11

- id: rectangular-face
  when: not (given(face_outer_diameter) or given(face_inner_diameter)) and (given(face_width) or given(face_length)
    or base != 'metal' or (load_case in ['preloaded_axial', 'combined'] and load_character != 'dynamic'
    and numbered(bolt) > 0 and tilting_moment > 0))
  set: {face_shape: rectangle}
  because: A tilted plate opens at its edge before it does at a bolt, so the size of its face matters.
  source: r50_54, clause 2.4.2

- id: face-is-solid
  assume: {face_gap: 0}
  because: The plate is taken to bear over its whole outline. Two strips at its ends would resist a moment with less
    preload.
  source: r50_54, clause 2.4.1

- id: relief-is-inside-the-face
  when: face_shape == 'rectangle'
  refuse: face_gap >= face_length
  because: The relief must leave two strips to bear on.
  source: statics

- id: ring-has-a-width
  when: face_shape == 'ring'
  refuse: face_inner_diameter >= face_outer_diameter
  because: The inner diameter of a ring is smaller than its outer one.
  source: statics

- id: rectangle-section
  when: face_shape == 'rectangle'
  set:
    face_area: strips_area()
    face_inertia_x: strips_inertia_x()
    face_inertia_y: strips_inertia_y()
    edge_x: face_width / 2
    edge_y: face_length / 2
  because: The pressure on a closed face is spread like the stress in a beam of that section.
  source: statics

- id: ring-section
  when: face_shape == 'ring'
  set:
    face_area: ring_area(face_outer_diameter, face_inner_diameter)
    face_inertia_x: ring_inertia()
    face_inertia_y: ring_inertia()
    edge_x: face_outer_diameter / 2
    edge_y: face_outer_diameter / 2
  because: The pressure on a closed face is spread like the stress in a beam of that section.
  source: statics

- id: bolts-stand-on-the-face
  when: numbered(bolt) > 0 and known(face_shape)
  advise: max(bolt[:].x) - min(bolt[:].x) <= 2 * edge_x and max(bolt[:].y) - min(bolt[:].y) <= 2 * edge_y
  fails: the bolts stand outside the joint face; its width lies along x and its length along y
  because: Bolts beyond the face bend the flange, which this method takes as rigid.
  source: statics
  status: added

- id: face-is-centred-on-the-bolts
  when: load_case in ['preloaded_axial', 'combined'] and numbered(bolt) > 0 and known(face_shape)
  conclude: Centre the face on the bolts and tighten them evenly. Otherwise check closure at several points of the edge.
  because: Only then does the preload press the face uniformly.
  source: r50_54, formula 2.81

- id: friction-over-the-face
  method: r50_54
  when: load_case in ['shear_clearance', 'combined'] and known(face_shape) and shear_force == 0 and in_plane_torque != 0
  offer: {friction_model: [whole_face, at_bolts]}
  because: Under a torque alone the whole face turns about its centre, and every part of it resists.
  source: r50_54, formula 3.9

- id: friction-at-the-bolts
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined']
  offer: {friction_model: [at_bolts]}
  because: Each bolt must hold its own share, so that slip starts nowhere.
  source: r50_54, formula 3.5

- id: whole-face-takes-a-torque-alone
  when: given(friction_model) and friction_model == 'whole_face'
  refuse: method == 'lectures' or load_case == 'shear_fitted' or shear_force != 0 or not known(face_shape)
  because: Friction over the whole face is worked out by r50_54 for clearance bolts under a torque alone, from the size
    of the face.
  source: r50_54, formula 3.9
  status: added

- id: polar-moment-of-a-ring
  method: r50_54
  when: friction_model == 'whole_face' and face_shape == 'ring'
  set: {face_polar_moment: ring_polar_moment()}
  because: Each element of the face resists the torque in proportion to its radius.
  source: r50_54, formula 3.11

- id: polar-moment-of-the-outline
  method: r50_54
  when: friction_model == 'whole_face' and face_shape == 'rectangle'
  set: {outline_polar_moment: "rectangle_polar_moment(face_width, face_length)"}
  because: This is the integral of the radius over a rectangle. It replaces formula 3.12, which cannot be read.
  source: r50_54, formula 3.10; statics
  status: recalled

- id: polar-moment-of-the-relief
  method: r50_54
  when: known(outline_polar_moment) and face_gap > 0
  set: {gap_polar_moment: "rectangle_polar_moment(face_width, face_gap)"}
  because: The same integral is taken over the relief. It replaces formula 3.12, which cannot be read.
  source: r50_54, formula 3.10; statics
  status: recalled

- id: polar-moment-of-strips
  method: r50_54
  when: face_shape == 'rectangle' and face_gap > 0
  set: {face_polar_moment: outline_polar_moment - gap_polar_moment}
  because: The relief between the strips gives no friction.
  source: r50_54, formula 3.10

- id: polar-moment-of-a-rectangle
  method: r50_54
  when: face_shape == 'rectangle' and face_gap == 0
  set: {face_polar_moment: outline_polar_moment}
  because: With no relief, friction resists the torque over the whole outline of the face.
  source: r50_54, formula 3.10

- id: tilt-pressure-on-a-rectangle
  when: load_case in ['preloaded_axial', 'combined'] and face_shape == 'rectangle'
  set: {tilt_pressure: corner_pressure()}
  because: Both moments lift the corner that lies farthest from the neutral line.
  source: r50_54, formula 2.72; lectures, formula 15.10

- id: tilt-pressure-on-a-ring
  when: load_case in ['preloaded_axial', 'combined'] and face_shape == 'ring'
  set: {tilt_pressure: rim_pressure()}
  because: A ring is equally stiff about every diameter, so the resultant moment decides.
  source: r50_54, formula 2.72; lectures, formula 15.10

- id: opening-pressure
  method: [r50_54, lectures]
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  set: {opening_pressure: opening_pressure()}
  because: The whole load is taken to relieve the face, as though the bolts took none of it, which is safe.
  source: r50_54, formula 2.72; lectures, formulas 15.9 and 15.10

- id: opening-pressure-on-masonry
  method: lectures
  when: base != 'metal'
  set: {opening_pressure: opening_pressure()}
  because: The course treats a soft base as it does a rigid one, with the whole load relieving the face.
  source: lectures, formulas 15.9 and 15.10
