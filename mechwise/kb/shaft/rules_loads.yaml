# The reactions and the moments, and what the bearings are to carry.

- id: PLANE-reactions
  each: {PLANE: [vertical, horizontal]}
  set:
    support1.PLANE_reaction: first_reaction(span, load[:].position, load[:].PLANE_force, load[:].PLANE_couple)
    support2.PLANE_reaction: second_reaction(load[:].PLANE_force, support1.PLANE_reaction)
  because: The shaft is a beam on two hinges, since bearings allow a slight tilt. Its moments and its forces must
    balance.
  source: mudrov, section 6.4.3

- id: reaction
  for: support
  set: {support.reaction: "resultant(support.vertical_reaction, support.horizontal_reaction)"}
  because: The two planes are square to each other, and the bearing feels their sum.
  source: mudrov, formula 6.2a

- id: greatest-bending-moment
  set:
    max_bending_moment: greatest_moment(span, load[:].position, load[:].vertical_force, load[:].vertical_couple,
      load[:].horizontal_force, load[:].horizontal_couple)
  because: Between point loads the diagrams are straight, so the greatest moment lies at a load or at a support.
  source: mudrov, section 6.4.3
  erratum: The lectures take only the left side of a gear. Beside a couple either side can be the worse one.

- id: net-axial-force
  set: {net_axial_force: "net_force(load[:].thrust)"}
  because: Axial forces that oppose each other cancel inside the shaft, and the bearings take what is left.
  source: mudrov, section 7.2.2

- id: bearings-take-the-worst-sense
  when: not forces_are_given
  offer: {bearing_load_case: [worst_sense, as_drawn]}
  because: The sense of the forces that is worst for the shaft is not the worst for each bearing, so each gets its own.
  source: statics
  status: added

- id: greatest-reaction
  for: support
  when: bearing_load_case == 'worst_sense'
  set:
    support.greatest_reaction: greatest_reaction(k, span, load[:].position, load[:].side_force, load[:].direction,
      load[:].line_force, load[:].cross_force, load[:].thrust_couple, load[:].cone_sense, load[:].helix_sense)
  because: A coupling may push any way and the drive may be run either way, and the bearing must last in any case.
  source: statics
  status: added

- id: bearing-takes-the-greatest-reaction
  for: support
  when: known(support.greatest_reaction)
  set: {bearings.support.radial_load: support.greatest_reaction}
  because: The reaction of a support is the radial load of its bearing.
  source: mudrov, section 7.2.2

- id: bearing-takes-the-reaction
  for: support
  otherwise: true
  set: {bearings.support.radial_load: support.reaction}
  because: The reaction of a support is the radial load of its bearing.
  source: mudrov, section 7.2.2

- id: greatest-axial-force
  when: bearing_load_case == 'worst_sense'
  set: {greatest_axial_force: "greatest_thrust(load[:].axial_force, load[:].cone_sense, load[:].helix_sense)"}
  because: The thrust of a helix reverses with the rotation and that of a cone does not, so at worst the two add.
  source: statics
  status: added

- id: axial-force-as-drawn
  otherwise: true
  set: {greatest_axial_force: net_axial_force}
  because: When the senses of the forces are fixed, the bearings take just the thrust that does not cancel in the shaft.
  source: mudrov, section 7.2.2

- id: thrust-on-the-first-bearing
  when: bearings.support1.radial_load >= bearings.support2.radial_load
  set: {bearings.axial_load: greatest_axial_force}
  because: The thrust is taken to press on the bearing with the larger radial load, which is the worse case.
  source: mudrov, section 7.2.2
  status: added

- id: thrust-on-the-second-bearing
  otherwise: true
  set: {bearings.axial_load: -greatest_axial_force}
  because: The thrust is taken to press on the bearing with the larger radial load, which is the worse case.
  source: mudrov, section 7.2.2
  status: added
