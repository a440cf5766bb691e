# The centre distance, the helix, the diameters and the widths.

- id: meshing-distance
  set: {meshing_distance: "meshing_distance(helix_angle=first_helix_angle)"}
  because: With no profile shift the pitch circles touch, so the centre distance is the sum of their radii.
  source: mudrov, sections 3.2.1 and 3.3.2

- id: teeth-fix-the-distance
  method: [guide, gost21354, lectures]
  when: teeth == 'spur' or given(helix_angle)
  set: {center_distance: meshing_distance}
  because: With the helix angle fixed, nothing is left that could take up a rounding of the distance.
  source: mudrov, section 3.2.1

- id: teeth-fit-the-given-distance
  when: given(center_distance) and (teeth == 'spur' or given(helix_angle))
  require: 0.999 * center_distance <= meshing_distance <= 1.001 * center_distance
  revise: [wheel_teeth, module, pinion_teeth]
  fails: these teeth mesh at {meshing_distance}, not at {center_distance}
  because: Teeth with no profile shift mesh only at the distance where their pitch circles touch.
  source: mudrov, section 3.2

- id: helix-in-a-reducer
  when: teeth == 'helical' and machine == 'reducer'
  set: {greatest_helix_angle: 15}
  because: Thrust grows with the helix angle, and a reducer's bearings must take it for years.
  source: mudrov, section 3.3

- id: helix-in-a-gearbox
  when: teeth == 'helical' and machine == 'gearbox'
  set: {greatest_helix_angle: 26}
  because: In a gearbox, quiet running is worth the larger thrust.
  source: mudrov, section 3.3

- id: distances-that-the-helix-allows
  when: teeth == 'helical'
  set:
    shortest_distance: meshing_distance(helix_angle=8)
    longest_distance: meshing_distance(helix_angle=greatest_helix_angle)
  because: A steeper helix makes the same teeth fill a longer distance.
  source: mudrov, section 3.3.2

- id: round-center-distance
  when: teeth == 'helical'
  offer:
    center_distance: {least: shortest_distance, most: longest_distance, default: meshing_distance, step: 5, take: 1}
  because: A round distance is easy to bore and to gauge, and the helix angle takes up the difference.
  source: mudrov, section 3.3.2
  erratum: The book refines the angle from a distance found with the same angle, which changes nothing unless the
    distance is rounded first.

- id: whole-center-distance
  when: teeth == 'helical'
  offer:
    center_distance: {least: shortest_distance, most: longest_distance, default: meshing_distance, step: 1, take: 1}
  revise: [wheel_teeth, pinion_teeth]
  because: No multiple of 5 mm suits these teeth, so a whole millimetre is taken, and the helix angle takes up the
    difference.
  source: mudrov, section 3.3.2

- id: shafts-are-far-enough-apart
  require: center_distance >= least_center_distance
  revise: [pinion_teeth, larger module]
  because: Closer together, the shafts would leave no room for the parts beside this pair.
  source: mudrov, section 6.4.2
  status: added

- id: helix-angle
  when: teeth == 'helical' and not given(helix_angle)
  set: {helix_angle: helix_angle()}
  revise: [wheel_teeth, module, pinion_teeth]
  because: The helix is made just steep enough for the teeth to fill the rounded centre distance.
  source: mudrov, section 3.3.2

- id: helix-is-possible
  when: teeth == 'helical' and not given(helix_angle)
  require: helix_angle <= 26
  revise: [wheel_teeth, module, pinion_teeth]
  because: Even a gearbox stops here. Beyond it the thrust is half the driving force, and only herringbone teeth cancel
    that.
  source: mudrov, section 3.3

- id: helix-is-in-range
  when: teeth == 'helical'
  advise: 8 <= helix_angle <= greatest_helix_angle
  revise: [wheel_teeth, module, pinion_teeth]
  because: A flatter helix runs like a spur gear, and a steeper one loads the bearings with thrust.
  source: mudrov, section 3.3

- id: GEAR-diameters
  each: {GEAR: [pinion, wheel]}
  set:
    GEAR_diameter: pitch_diameter(GEAR_teeth)
    GEAR_tip_diameter: tip_diameter(GEAR_diameter)
    GEAR_root_diameter: root_diameter(GEAR_diameter)
  because: A standard tooth stands one module above its pitch circle and reaches 1.25 modules below it.
  source: mudrov, section 3.2

- id: tooth-proportions
  set:
    transverse_module: transverse_module()
    pitch: pitch()
    tooth_depth: tooth_depth()
  because: Every size of a tooth is a multiple of the normal module, which is the cutter's.
  source: mudrov, sections 3.2 and 3.3

- id: pinion-fits-its-shaft
  require: pinion_root_diameter >= least_pinion_root_diameter
  revise: [larger module, larger pinion_teeth]
  because: A pinion that is keyed on needs a rim between its keyway and the roots of its teeth, or it splits.
  source: statics
  status: added

- id: face-under-the-given-pinion
  when: given(pinion_width)
  offer: {face_width: {range: [pinion_width - 5, pinion_width - 3], default: pinion_width - 4}}
  because: A narrower wheel stays wholly in mesh despite errors of assembly.
  source: mudrov, section 3.2.1

- id: face-width
  when: sizing_criterion == 'contact' and not given(pinion_width)
  offer:
    face_width:
      range: ["floor(min(0.2, 0.8 * width_factor) * center_distance)",
              "max(10, ceil(greatest_width_factor * center_distance))"]
      table: normal_sizes
      column: size
      default: width_factor * center_distance
  because: The width starts as the normal size nearest to ψba·a. It is then narrowed or widened until the flanks are
    well used.
  source: mudrov, section 3.2.1; gost6636

- id: face-width-of-an-open-pair
  when: sizing_criterion == 'bending' and not given(pinion_width)
  offer:
    face_width:
      range: [floor(least_width_to_diameter * pinion_diameter) - 4,
              floor(greatest_width_to_diameter * pinion_diameter) - 4]
      table: normal_sizes
      column: size
      default: first_width_to_diameter * pinion_diameter - 4
  revise: [larger module]
  because: The pinion starts ψbd·d1 wide and the wheel 4 mm less. The width is then changed until the roots are well
    used.
  source: mudrov, section 3.5.1; gost6636

- id: pinion-is-wider
  offer: {pinion_width: {range: [face_width + 3, face_width + 5], default: face_width + 4}}
  because: A wider pinion keeps the whole face of the wheel in mesh despite errors of assembly.
  source: mudrov, section 3.2.1

- id: width-to-diameter
  set: {width_to_diameter: width_to_diameter()}
  because: A pinion that is wide for its diameter twists and bends, and loads its teeth at one end.
  source: mudrov, section 3.2.1

- id: usual-proportions
  look_up: {least_width_to_diameter: least, greatest_width_to_diameter: most}
  table: face_proportions
  where: {mounting: mounting, hardness_group: hardness_group}
  because: Hard teeth do not run in and overhung gears tilt, so both must be narrower.
  source: mudrov, table 17

- id: face-suits-the-pinion
  advise: least_width_to_diameter <= width_to_diameter <= greatest_width_to_diameter
  because: A narrow face wastes centre distance, and a wide one is loaded at one end only.
  source: mudrov, table 17
