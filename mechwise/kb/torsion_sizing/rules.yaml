- id: material
  use: torsion_material
  because: The material sets the shear modulus, the allowable stress and the way that the shaft would break.
  source: torsion_lecture

- id: torque-of-a-power
  when: known(power)
  set: {torque: torque_of_power()}
  because: Power is torque times angular speed, so the slower shaft of a drive is the thicker one.
  source: lectures, section 2.1

- id: ratio-of-a-given-bore
  when: given(inner_diameter) and given(diameter)
  set: {bore_ratio: inner_diameter / diameter}
  because: The core that is bored out counts by the fourth power of this ratio.
  source: torsion_lecture, formula 8

- id: bore-goes-with-a-diameter
  when: given(inner_diameter) and not given(diameter) and not given(bore_ratio)
  refuse: inner_diameter > 0
  fails: a bore is given without the outside diameter
  because: A hollow shaft is sized for a ratio of bore to diameter, so give bore_ratio instead.
  source: torsion_lecture, formula 8

- id: bore-leaves-a-wall
  when: given(inner_diameter) and given(diameter)
  refuse: inner_diameter >= diameter
  fails: a bore of {inner_diameter} does not fit in a diameter of {diameter}
  because: A tube needs a wall.
  source: statics

- id: hollow-where-mass-matters
  when: "'low_mass' in demands"
  offer: {bore_ratio: {range: [0.5, 0.8], default: 0.7}}
  because: The core is hardly stressed, so boring it out saves much mass for little added diameter.
  source: torsion_lecture, formula 8; statics

- id: solid-is-usual
  assume: {bore_ratio: 0}
  because: A solid shaft is the cheapest to make and the smallest across.
  source: torsion_lecture

- id: wall-is-not-thin
  advise: bore_ratio <= 0.9
  because: A thin wall may buckle before it yields, and that is not checked here.
  source: statics
  status: added

- id: diameter-for-strength
  set: {diameter_for_strength: diameter_for_strength()}
  because: At this diameter the stress at the surface just reaches the allowable one.
  source: torsion_lecture, formulas 7, 8 and 11

- id: diameter-for-stiffness
  set: {diameter_for_stiffness: diameter_for_stiffness()}
  because: At this diameter the twist just reaches the allowable one, which must be put in as radians per millimetre.
  source: torsion_lecture, formulas 12 and 13

- id: larger-diameter-serves-both
  set: {required_diameter: "max(diameter_for_strength, diameter_for_stiffness)"}
  because: A working shaft must be both strong and stiff enough.
  source: torsion_lecture

- id: strength-governs
  when: diameter_for_strength >= diameter_for_stiffness
  set: {governing_criterion: strength}
  because: The stress reaches its limit first, so a stronger material would allow a thinner shaft.
  source: torsion_lecture

- id: stiffness-governs
  when: diameter_for_strength < diameter_for_stiffness
  set: {governing_criterion: stiffness}
  because: The twist reaches its limit first. A stronger steel would not help, since all steels have nearly one modulus.
  source: torsion_lecture

- id: normal-diameter
  when: 9.5 < required_diameter <= 1000
  offer: {diameter: {table: normal_sizes, column: size, least: required_diameter, take: 1}}
  because: The next normal size up can be made and measured with stock tools.
  source: gost6636

- id: diameter-beyond-the-normal-sizes
  otherwise: true
  offer: {diameter: {default: "ceil(required_diameter, 0.5)"}}
  because: Outside the table of normal sizes the diameter is rounded up to half a millimetre.
  source: statics
  status: added

- id: bore
  set: {inner_diameter: bore_ratio * diameter}
  because: The bore keeps its share of the rounded diameter. Round it down, never up.
  source: torsion_lecture, formula 8

- id: section
  set: {polar_moment: polar_moment(), polar_modulus: polar_modulus()}
  because: Each ring of the section resists by the square of its radius, so the outer ones do nearly all the work.
  source: torsion_lecture, formulas 7 and 8

- id: surface-stress
  set: {shear_stress: shear_stress()}
  because: The stress grows in proportion to the radius, from nothing at the axis to its most at the surface.
  source: torsion_lecture, formula 6

- id: shaft-is-strong-enough
  main: true
  require: shear_stress <= allowable_shear_stress
  revise: [larger diameter]
  because: The surface must stay elastic, with a margin.
  source: torsion_lecture, formula 11

- id: twist-rate
  set: {twist_rate: twist_rate()}
  because: The torsional rigidity G·I_p resists the torque. The formula gives radians, which are turned into degrees.
  source: torsion_lecture, formulas 10 and 13

- id: shaft-is-stiff-enough
  main: true
  require: twist_rate <= allowable_twist
  revise: [larger diameter]
  because: A strong shaft may still wind up too far. Only a thicker section helps, since all steels have nearly one
    modulus.
  source: torsion_lecture, formula 13

- id: twist
  set: {twist: twist()}
  because: Under one torque a plain shaft twists evenly along its length.
  source: torsion_lecture, formula 9

- id: strain-energy
  set: {strain_energy: strain_energy()}
  because: The torque rises in step with the twist, so it stores half their product.
  source: torsion_lecture, formula 15

- id: torques-at-the-limits
  set: {torque_for_strength: torque_for_strength(), torque_for_stiffness: torque_for_stiffness()}
  because: Each condition, solved for the torque, tells how much the chosen section could carry.
  source: torsion_lecture, formulas 11 and 12

- id: lesser-torque-governs
  set: {allowable_torque: "min(torque_for_strength, torque_for_stiffness)"}
  because: Whichever limit is reached first ends the shaft's service.
  source: torsion_lecture
