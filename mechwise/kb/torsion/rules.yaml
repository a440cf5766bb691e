# Segments are numbered from the left support. Each sum along the shaft is chained from a neighbour, so that the work
# grows only in step with the number of segments.

- id: segments-of-the-task
  when: numbered(segment) > 0
  assume: {segment_count: numbered(segment)}
  because: The shaft has the segments that the task describes, and no others.
  source: torsion_lecture

- id: material
  use: torsion_material
  because: The material sets the shear modulus, the allowable stress and the way that the shaft would break.
  source: torsion_lecture

# Sections

- id: bore-by-its-ratio
  for: segment
  when: given(segment.bore_ratio) and not given(segment.inner_diameter)
  set: {segment.inner_diameter: segment.bore_ratio * segment.diameter}
  because: The bore is stated as a share of the outside diameter.
  source: torsion_lecture, formula 8

- id: solid-segment
  for: segment
  assume: {segment.inner_diameter: 0}
  because: A shaft is solid unless it has to be light or to let something pass through it.
  source: torsion_lecture

- id: bore-leaves-a-wall
  for: segment
  when: given(segment.inner_diameter)
  refuse: segment.inner_diameter >= segment.diameter
  fails: a bore of {segment.inner_diameter} does not fit in a diameter of {segment.diameter}
  because: A tube needs a wall.
  source: statics

- id: bore-ratio
  for: segment
  set: {segment.bore_ratio: segment.inner_diameter / segment.diameter}
  because: The core that is bored out counts by the fourth power of this ratio, so a modest bore costs little.
  source: torsion_lecture, formula 8

- id: one-modulus-throughout
  for: segment
  when: not given(segment.shear_modulus)
  set: {segment.shear_modulus: shear_modulus}
  because: The segment is of the shaft's own material.
  source: torsion_lecture

- id: one-allowable-stress-throughout
  for: segment
  when: not given(segment.allowable_shear_stress)
  set: {segment.allowable_shear_stress: allowable_shear_stress}
  because: The segment is of the shaft's own material.
  source: torsion_lecture

- id: polar-moment
  for: segment
  set: {segment.polar_moment: polar_moment()}
  because: Sections stay plane and radii straight, so each ring of the section resists by the square of its radius.
  source: torsion_lecture, formulas 7 and 8
  erratum:
    note: The lecture's example gives d⁴ without π/32, which is 10.19 times too much. That cancels in the reactions, but
      a twist would come out 10.19 times too small.
    printed: printed_polar_moment()

- id: polar-modulus
  for: segment
  set: {segment.polar_modulus: polar_modulus()}
  because: It is the polar moment over the outer radius. The customary 0.2·d³ understates the stress by 1.8 %.
  source: torsion_lecture, formulas 7 and 8

- id: first-position
  set: {segment1.end_position: segment1.length}
  because: Distances are measured from the left support.
  source: statics

- id: position
  for: segment[2:]
  set: {segment.end_position: "segment[k-1].end_position + segment.length"}
  because: Each segment starts where the one before it ends.
  source: statics

# Torques

- id: torques-are-listed
  set: {torques_are_listed: "given(segment[:].end_torque) and not given(segment_count)"}
  because: A task that lists its segments lists their torques with them. One that only counts them is asked for each.
  source: statics

- id: step-without-a-torque
  for: segment
  when: torques_are_listed and (k < last or fixed == 'one_end')
  assume: {segment.end_torque: 0}
  because: Where the task names no torque, only the section or the material changes.
  source: torsion_lecture

- id: no-torque-at-the-right-support
  when: fixed == 'both_ends'
  assume: {"segment[last].end_torque": 0}
  because: A torque applied at a support goes straight into it, and does not twist the shaft.
  source: statics

- id: two-supports-need-two-segments
  when: fixed == 'both_ends'
  refuse: segment_count < 2
  fails: a shaft held at both ends has a single segment
  because: Torques act where segments meet, so divide the shaft at each torque.
  source: torsion_lecture

- id: free-torque-at-the-end
  set: {"segment[last].free_torque": "segment[last].end_torque"}
  because: A cut through the last segment leaves only the torque at its end to be balanced.
  source: torsion_lecture

- id: free-torque
  for: segment
  set: {segment.free_torque: "segment[k+1].free_torque + segment.end_torque"}
  because: A cut through a segment must balance all the torques to its right.
  source: torsion_lecture

- id: compliance
  for: segment
  when: fixed == 'both_ends'
  set: {segment.compliance: compliance()}
  because: Two supports share a torque by stiffness. A short, thick segment twists least and draws the most.
  source: torsion_lecture, formula 9

- id: reaction-ratio
  when: segment_count == 2 and segment2.end_torque == 0
  set: {reaction_ratio: segment1.compliance / segment2.compliance}
  because: Both segments turn through the same angle at the step, so their torques are inverse to their compliances.
  source: torsion_lecture

- id: twist-closes-at-the-right-support
  when: fixed == 'both_ends'
  set: {right_reaction: "redundant_reaction(segment[:].free_torque, segment[:].compliance)"}
  because: Statics gives one equation for two reactions. The second is that the right support turns the end back through
    just the angle that it would twist if it were free.
  source: torsion_lecture; statics

- id: free-end-resists-nothing
  when: fixed == 'one_end'
  set: {right_reaction: 0}
  because: Nothing holds the right end, so statics alone gives the torques.
  source: torsion_lecture

- id: balance-of-torques
  set: {left_reaction: segment1.free_torque - right_reaction}
  because: The supports together resist the sum of the applied torques.
  source: torsion_lecture

- id: torque-in-a-segment
  for: segment[2:]
  set: {segment.torque: "segment[k-1].torque - segment[k-1].end_torque"}
  because: The torque diagram steps by each applied torque.
  source: torsion_lecture

- id: torque-at-the-left-support
  set: {segment1.torque: left_reaction}
  because: The first segment carries what the left support resists.
  source: torsion_lecture

- id: resizing-moves-the-torque
  when: fixed == 'both_ends'
  conclude: If a segment is resized, solve the shaft again. A thicker segment draws more of the torque to itself.
  because: With both ends held, the torque follows the stiffness.
  source: statics

# Strength

- id: surface-stress
  for: segment
  set: {segment.shear_stress: surface_stress()}
  because: The stress grows in proportion to the radius, from nothing at the axis to its most at the surface.
  source: torsion_lecture, formula 6

- id: point-lies-in-the-metal
  for: segment
  when: known(segment.radius)
  refuse: not (segment.inner_diameter <= 2 * segment.radius <= segment.diameter)
  fails: a radius of {segment.radius} lies outside the section
  because: There is stress only where there is material.
  source: statics

- id: stress-at-a-radius
  for: segment
  set: {segment.stress_at_radius: stress_at_radius()}
  because: Radii stay straight, so the strain and with it the stress are in proportion to the distance from the axis.
  source: torsion_lecture, formula 4

- id: shear-strain
  for: segment
  set: {segment.shear_strain: shear_strain()}
  because: By Hooke's law, a line drawn along the surface leans by this angle in radians.
  source: torsion_lecture, formulas 1 and 2

- id: utilisation-of-a-segment
  for: segment
  set: {segment.utilisation: segment.shear_stress / segment.allowable_shear_stress}
  because: Segments of unlike materials can be compared only by how near each is to its own limit.
  source: torsion_lecture, formula 11

- id: greatest-stress
  set: {max_shear_stress: "max(segment[:].shear_stress)", utilisation: "max(segment[:].utilisation)"}
  because: The largest torque need not govern. A thinner segment may be stressed more by a smaller one.
  source: torsion_lecture, formula 11

- id: segment-is-critical
  for: segment
  when: segment.utilisation == utilisation
  set: {segment.critical_number: k}
  because: No segment is nearer to its allowable stress.
  source: torsion_lecture, formula 11

- id: critical-segment
  set: {critical_segment: "min(segment[:].critical_number)"}
  because: The shaft would fail first at the surface of this segment.
  source: torsion_lecture, formula 11

- id: shaft-is-strong-enough
  main: true
  when: not given(segment[:].allowable_shear_stress)
  require: max_shear_stress <= allowable_shear_stress
  because: The surface of every segment must stay elastic, with a margin. A thicker section or a stronger material
    helps.
  source: torsion_lecture, formula 11

- id: every-material-is-strong-enough
  main: true
  when: given(segment[:].allowable_shear_stress)
  require: utilisation <= 1
  because: The surface of every segment must stay within what its own material allows.
  source: torsion_lecture, formula 11

# Stiffness and energy

- id: twist
  for: segment
  set: {segment.twist_rate: twist_rate(), segment.twist: twist()}
  because: The torsional rigidity G·I_p resists the torque. The formula gives radians, which are turned into degrees.
  source: torsion_lecture, formulas 9, 10 and 13

- id: first-rotation
  set: {segment1.end_rotation: segment1.twist}
  because: Rotations are measured from the left support.
  source: torsion_lecture, formula 9

- id: rotation
  for: segment[2:]
  when: k < last or fixed == 'one_end'
  set: {segment.end_rotation: "segment[k-1].end_rotation + segment.twist"}
  because: The twists of the segments add up, each with the sign of its torque.
  source: torsion_lecture, formula 9

- id: held-end-does-not-turn
  when: fixed == 'both_ends'
  set: {"segment[last].end_rotation": 0}
  because: The right support holds the end, so the twists of the segments cancel.
  source: torsion_lecture

- id: twist-of-the-shaft
  set:
    total_twist: "segment[last].end_rotation"
    max_rotation: "max(max(segment[:].end_rotation), -min(segment[:].end_rotation))"
    max_twist_rate: "max(segment[:].twist_rate)"
  because: The rotation changes evenly along a segment, so its extremes lie where segments meet.
  source: torsion_lecture, formulas 9 and 10

- id: shaft-is-stiff-enough
  main: true
  when: given(allowable_twist)
  require: max_twist_rate <= allowable_twist
  because: A strong shaft may still wind up too far. Only a thicker section helps, since all steels have nearly one
    modulus.
  source: torsion_lecture, formula 13

- id: twist-is-usual
  when: not given(allowable_twist)
  advise: max_twist_rate <= allowable_twist
  because: A working shaft needs stiffness as well as strength. The task sets no limit, so a usual one is tried; give
    allowable_twist to make it binding.
  source: torsion_lecture, formula 13
  erratum: The lecture's example leaves out the check of stiffness that the lecture itself calls for.

- id: energy-of-a-segment
  for: segment
  set: {segment.strain_energy: strain_energy()}
  because: The torque rises in step with the twist, so it stores half their product.
  source: torsion_lecture, formula 15

- id: strain-energy
  set: {strain_energy: "sum(segment[:].strain_energy)"}
  because: The shaft stores all the work that the applied torques do on it.
  source: torsion_lecture, formula 14

# Allowable torque

- id: largest-torque
  set: {largest_torque: "max(max(segment[:].end_torque), -min(segment[:].end_torque))"}
  because: The torques are taken to rise together, so the largest one stands for them all.
  source: statics

- id: torque-for-strength
  when: utilisation > 0
  set: {torque_for_strength: largest_torque / utilisation}
  because: Stress is in proportion to load, so the torques may rise until the critical segment reaches its limit.
  source: torsion_lecture, formula 11

- id: torque-for-stiffness
  when: max_twist_rate > 0
  set: {torque_for_stiffness: torque_for_stiffness()}
  because: Twist is in proportion to load, so the torques may rise until one segment reaches the allowable twist.
  source: torsion_lecture, formula 13

- id: lesser-torque-governs
  when: given(allowable_twist)
  set: {allowable_torque: "min(torque_for_strength, torque_for_stiffness)"}
  because: The shaft must be both strong and stiff enough.
  source: torsion_lecture, formulas 11 and 13

- id: strength-alone-governs
  when: not given(allowable_twist)
  set: {allowable_torque: torque_for_strength}
  because: The task sets no limit on the twist, so only strength binds.
  source: torsion_lecture, formula 11
