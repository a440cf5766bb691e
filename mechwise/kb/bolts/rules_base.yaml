# A plate that is anchored on concrete or brickwork.

- id: depth-of-the-anchor
  method: r50_54
  when: base != 'metal'
  assume: {embedded_length: 20 * diameter}
  because: An anchor cast in this deep usually breaks before it pulls out. Its pull-out is not checked here.
  source: handbook
  status: recalled

- id: stretched-length-of-the-anchor
  method: r50_54
  set: {anchor_length: embedded_length / 3}
  because: The bond takes the force out of the anchor along its length, so only part of it stretches.
  source: r50_54, formula 2.74

- id: anchor-compliance
  method: r50_54
  when: base != 'metal'
  set: {bolt_compliance: bar_compliance()}
  because: Beside so soft a base only the shank counts. The formulas for a soft base are damaged in print and are
    restored by derivation.
  source: r50_54, formula 2.74
  status: recalled

- id: stiffness-of-the-base
  method: r50_54
  when: base != 'metal'
  offer: {base_stiffness: {table: bolt_bases, where: {base: base}, between: [least_stiffness, most_stiffness]}}
  because: The base sinks in proportion to the pressure on it. The middle of the range suits masonry of ordinary
    quality.
  source: r50_54, formula 2.67

- id: strength-of-the-base
  when: base != 'metal'
  offer:
    allowable_base_pressure:
      table: bolt_bases
      where: {base: base}
      between: [least_pressure, most_pressure]
      column: least_pressure
  because: The lower value is taken until the quality of the masonry is known.
  source: r50_54, formula 2.81

- id: reach-of-listed-bolts
  method: r50_54
  when: base != 'metal' and numbered(bolt) > 0
  set:
    reach_x: max(max(bolt[:].offset_x), -min(bolt[:].offset_x))
    reach_y: max(max(bolt[:].offset_y), -min(bolt[:].offset_y))
  because: The farthest bolt is stretched most when the plate tilts.
  source: r50_54, formula 2.78

- id: reach-of-a-circle
  method: r50_54
  when: base != 'metal' and numbered(bolt) == 0 and pattern == 'circle'
  set: {reach_x: bolt_circle / 2, reach_y: bolt_circle / 2}
  because: The farthest bolt is stretched most when the plate tilts.
  source: r50_54, formula 2.78

- id: no-arm-is-counted
  method: r50_54
  when: base != 'metal' and numbered(bolt) == 0 and pattern == 'central'
  set: {reach_x: 0, reach_y: 0, spread_x: 0, spread_y: 0}
  because: Under a central load the plate does not tilt, so the places of the bolts do not matter.
  source: r50_54, formula 2.78

- id: stiffness-of-base-and-bolts
  method: r50_54
  when: base != 'metal'
  set:
    lift_stiffness: lift_stiffness()
    tilt_stiffness_x: tilt_stiffness(face_inertia_x, spread_y)
    tilt_stiffness_y: tilt_stiffness(face_inertia_y, spread_x)
  because: The pressed base and the bolts hold the plate as springs side by side. The formulas are restored by
    derivation.
  source: r50_54, formulas 2.75 to 2.77
  status: recalled
  erratum: The standard lets the bolts' terms be dropped in rough work. With short anchors they are a third to a half of
    the sum.

- id: movement-of-the-plate
  method: r50_54
  when: base != 'metal'
  set:
    plate_lift: axial_load / lift_stiffness
    plate_tilt_x: tilt(moment_x, tilt_stiffness_x)
    plate_tilt_y: tilt(moment_y, tilt_stiffness_y)
  because: A rigid plate rises and tilts until its springs balance the load. The formula is restored by derivation.
  source: r50_54, formula 2.73
  status: recalled

- id: force-in-the-anchor
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base != 'metal'
  set: {bolt_load: anchor_force()}
  because: The anchor stretches as far as the plate rises above it. The formula is restored by derivation.
  source: r50_54, formula 2.78
  status: recalled

- id: anchor-takes-all-of-it
  method: r50_54
  when: base != 'metal'
  set: {load_share: 1}
  because: The base has had its share already, so this load is the force in the anchor itself.
  source: r50_54, formula 2.78

- id: relief-of-the-base
  method: r50_54
  when: base != 'metal'
  set: {opening_pressure: base_relief()}
  because: The base springs back as far as the edge of the plate rises. The formula is restored by derivation.
  source: r50_54, formula 2.79
  status: recalled

- id: pressure-on-the-base
  method: r50_54
  when: base != 'metal'
  set: {base_pressure: base_pressure()}
  because: The preload presses the whole face, and the moments press one edge harder. The formula is restored by
    derivation.
  source: r50_54, formulas 2.80 and 2.81
  status: recalled

- id: pressure-on-the-base-by-the-course
  method: lectures
  when: base != 'metal'
  set: {base_pressure: rigid_base_pressure()}
  because: The preload presses the whole face, and the moments press one edge harder.
  source: lectures, formulas 15.8 to 15.10

- id: base-does-not-crush
  main: true
  when: base != 'metal'
  require: base_pressure <= allowable_base_pressure
  because: Masonry is far weaker than the plate on it. If it would crush, enlarge the plate.
  source: r50_54, formula 2.80
