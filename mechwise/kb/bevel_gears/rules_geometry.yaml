# The cone distance, the face and the diameters.

- id: cone-distance
  when: not given(cone_distance)
  set: {cone_distance: cone_distance()}
  because: The two outer pitch radii stand square to each other, and the cone distance is their hypotenuse.
  source: mudrov, formulas 4.1 and 4.4
  erratum:
    note: Formula 4.1 is printed with the 0.5 under the root, which makes the distance √2 times too large.
    printed: printed_cone_distance()

- id: meshing-distance
  when: given(cone_distance)
  set: {meshing_distance: cone_distance()}
  because: The two outer pitch radii stand square to each other, and the cone distance is their hypotenuse.
  source: mudrov, formula 4.4

- id: teeth-fit-the-given-distance
  when: given(cone_distance)
  require: 0.995 * cone_distance <= meshing_distance <= 1.005 * cone_distance
  revise: [outer_module, wheel_teeth, pinion_teeth]
  fails: these teeth have a cone distance of {meshing_distance}, not {cone_distance}
  because: The module and the teeth fix the cones, so the distance cannot be chosen apart from them.
  source: mudrov, formula 4.4

- id: width-factor-of-the-given-face
  method: [guide, lectures]
  when: given(face_width) and not given(width_factor)
  set: {width_factor: actual_width_factor()}
  because: The face width is given, so it fixes the proportion.
  source: mudrov, section 4.1

- id: width-factor
  offer:
    width_factor: {range: [0.2, 0.3], options: [0.3, 0.285, 0.27, 0.25, 0.225, 0.2], default: first_width_factor}
  because: The face starts at the proportion that sized the pair. It is then narrowed or widened until the teeth are
    well used.
  source: mudrov, section 4.1

- id: face-width
  offer:
    face_width:
      range: [floor(0.2 * cone_distance), floor(0.3 * cone_distance)]
      least: 2
      most: max(floor(0.3 * cone_distance), floor(width_factor * cone_distance))
      default: width_factor * cone_distance
      step: 1
      take: 1
  because: The width is rounded to a whole millimetre. It is the same on both gears, whose ends are set flush at
    assembly.
  source: mudrov, section 4.1

- id: proportion-as-given
  when: given(width_factor) and not given(face_width)
  set: {actual_width_factor: width_factor}
  because: The proportion is given, so the mean section is placed by it, and the rounding of the width is left aside.
  source: mudrov, section 4.1

- id: actual-width-factor
  otherwise: true
  set: {actual_width_factor: actual_width_factor()}
  because: The width was rounded, so its proportion is worked out again.
  source: mudrov, section 4.1
  status: added

- id: cone-is-long-enough-for-the-face
  when: given(face_width)
  require: actual_width_factor <= 0.303
  revise: [larger outer_module, larger pinion_teeth]
  fails: the face takes {actual_width_factor} of the cone distance, and 0.3 is the most
  because: Towards the apex the tooth grows so small that it carries next to nothing, so a wide face needs a long cone.
  source: mudrov, formula 4.2

- id: face-is-not-too-long
  when: not given(face_width)
  require: actual_width_factor <= 0.303
  fails: the face takes {actual_width_factor} of the cone distance, and 0.3 is the most
  because: Towards the apex the tooth grows so small that more length carries next to nothing and is hard to cut.
  source: mudrov, formula 4.2

- id: mean-section
  set:
    mean_module: mean_size(outer_module)
    mean_cone_distance: mean_size(cone_distance)
  because: Load and curvature grow alike along the tooth, so its middle stands for the whole. The mean module is not a
    standard one.
  source: mudrov, section 4.1; lectures, chapter 4

- id: GEAR-pitch-diameters
  each: &both {GEAR: [pinion, wheel]}
  set:
    GEAR_outer_diameter: pitch_diameter(outer_module, GEAR_teeth)
    GEAR_mean_diameter: pitch_diameter(mean_module, GEAR_teeth)
  because: The outer diameter goes on the drawing, and the mean one is where the forces act.
  source: mudrov, formula 4.3

- id: GEAR-tips-and-roots
  each: *both
  set:
    GEAR_tip_diameter: tip_diameter(GEAR_outer_diameter, GEAR_cone_angle)
    GEAR_root_diameter: root_diameter(GEAR_outer_diameter, GEAR_cone_angle)
  because: The tooth stands one module above the pitch cone and reaches 1.2 below it, square to that cone and not to the
    axis.
  source: mudrov, section 4.1

- id: pinion-fits-its-shaft
  require: pinion_mean_diameter >= least_pinion_diameter
  revise: [larger outer_module, larger pinion_teeth]
  because: A pinion that is keyed on needs a rim between its keyway and the roots of its teeth, or it splits.
  source: statics
  status: added

- id: equivalent-pair
  set:
    pinion_equivalent_diameter: equivalent_diameter(pinion_mean_diameter, pinion_cone_angle)
    wheel_equivalent_diameter: equivalent_diameter(wheel_mean_diameter, wheel_cone_angle)
    equivalent_ratio: equivalent_ratio()
  because: The teeth mesh like those of spur gears whose radii are the lengths of the back cones, and are as strong.
  source: mudrov, section 4.2; lectures, chapter 4

- id: width-to-diameter
  set: {width_to_diameter: width_to_diameter()}
  because: A pinion that is wide for its diameter tilts enough to load its teeth at one end.
  source: mudrov, section 4.1
