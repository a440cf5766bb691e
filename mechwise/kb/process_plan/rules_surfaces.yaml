# For each surface: its allowances, its passes on the lathe, and the time of its other passes.

- id: coefficient-of-WORK
  each:
    WORK: [drilling, core_drilling, reaming, preliminary_grinding, finish_grinding, face_grinding, internal_grinding,
           rough_face_milling, slab_milling, broaching, thread_cutting, spline_hobbing, gear_hobbing]
    NEED:
      - "'hole' in surface[:].kind or 'cross_hole' in features"
      - "'drilling' in operations"
      - "'reaming' in surface[:].last_pass"
      - "'grinding' in operations"
      - "'finish_grinding' in surface[:].last_pass"
      - "'face_grinding' in surface[:].last_pass"
      - "'internal_grinding' in operations"
      - "'centring' in operations"
      - "'milling' in operations"
      - "'broaching' in operations"
      - "'threading' in operations"
      - "'spline_hobbing' in operations"
      - "'hobbing' in operations"
  when: NEED
  look_up: {WORK_coefficient: coefficient}
  table: main_time_coefficients
  where: {work: "'WORK'"}
  because: At usual speeds and feeds, the time of this work depends only on the size of the surface.
  source: process_project

- id: surface-lies-within-the-part
  for: surface
  when: surface.kind != 'face' and given(surface.size)
  refuse: surface.size > largest_diameter
  because: No diameter of a part exceeds its largest one.
  source: statics

- id: allowances
  for: surface
  when: "'drilling' not in surface.passes"
  use: allowances
  as: surface
  with:
    surface: surface.kind
    gripped_diameter: largest_diameter
    is_hardened: is_hardened
    is_iron_or_non_ferrous: work_material != 'steel'
    blank.mass: blank.mass
  because: The stock of every pass is worked out from the errors that it must remove.
  source: process_project

- id: shaft-surface-is-between-centres
  for: surface
  when: surface.kind != 'hole'
  set: {surface.holding: holding}
  because: The surface is cut with the part held as the route says.
  source: process_project

- id: hole-is-bored-in-a-chuck
  for: surface
  when: surface.kind == 'hole'
  set: {surface.holding: chuck}
  because: A centre would stand in the way of the boring bar.
  source: process_handbook

- id: hole-starts-from-the-solid
  for: surface
  when: surface.kind == 'hole' and 'drilling' not in surface.passes
  set: {surface.starts_solid: "blank_kind in ['rolled_bar', 'free_forging'] or shape == 'shaft' or surface.size < 40"}
  because: A bar has no hole, and a punch or a core for a narrow or a long one would not last.
  source: process_handbook
  status: recalled

- id: boring-starts-from-a-drilled-hole
  for: surface
  when: surface.starts_solid
  set: {surface.blank.kind: drilled_hole}
  because: A boring tool needs a hole to enter.
  source: process_handbook

- id: surface-starts-from-the-blank
  for: surface
  otherwise: true
  set: {surface.blank.kind: blank_kind}
  because: The first pass meets the surface as the blank's process left it.
  source: process_project

- id: steps-of-a-bar-start-from-its-diameter
  for: surface
  when: surface.kind == 'outer' and blank_kind == 'rolled_bar'
  set: {surface.blank.size: blank.bar_diameter}
  because: Every step is cut from the same bar.
  source: process_handbook

- id: cylinder-warps-with-the-part
  for: surface
  when: surface.kind != 'face'
  set: {surface.blank.warp_length: warp_length}
  because: A cylinder runs out as far as the whole part is bent.
  source: process_handbook

- id: face-reaches-the-rim
  for: surface
  when: surface.kind == 'face'
  assume: {surface.face_diameter: largest_diameter}
  because: The largest diameter errs towards more stock and a lower spindle speed.
  source: process_handbook
  status: added

- id: face-warps-across
  for: surface
  when: surface.kind == 'face'
  set: {surface.blank.warp_length: surface.face_diameter}
  because: A face tilts over its own diameter.
  source: process_project

- id: bar-cleans-up
  for: surface
  when: surface.kind == 'outer' and blank_kind == 'rolled_bar'
  require: blank.bar_diameter >= surface.blank.nominal_size
  revise: [larger blank.bar_diameter]
  because: A thinner bar would leave scale on this step.
  source: process_handbook
  status: added

- id: STAGE-pass-on-the-lathe
  for: surface
  each: {STAGE: [rough, finish], COUNT: [1, 2]}
  when: "'drilling' not in surface.passes and len(surface.passes) >= COUNT"
  use: turning
  as: surface.STAGE
  with:
    stage: STAGE
    work_material: work_material
    length: surface.length
    motor_power: lathe_power
    same_clamping: true
    finds_thrust: false
  because: The pass gets its cutting conditions from its stock and the material. Loading is counted once for each
    set-up.
  source: process_project

- id: steel-in-the-STAGE-pass
  for: surface
  each: &stages {STAGE: [rough, finish], NUMBER: [1, 2]}
  when: work_material == 'steel'
  set: {surface.STAGE.steel_group: material, surface.STAGE.ultimate_strength: ultimate_strength}
  because: The speed and the force depend on the group of the steel and on its strength.
  source: process_project

- id: STAGE-pass-on-an-outer-surface
  for: surface
  each: *stages
  when: surface.kind == 'outer'
  set: {surface.STAGE.work: outer_turning, surface.STAGE.conditions: [square_shoulder]}
  because: The tool runs along the axis, up to the shoulder of the next step.
  source: process_project

- id: STAGE-pass-in-a-hole
  for: surface
  each: *stages
  when: surface.kind == 'hole'
  set: {surface.STAGE.work: boring, surface.STAGE.diameter: surface.passNUMBER.max_size}
  because: In a hole the tool runs fastest at the diameter that it leaves.
  source: process_project

- id: STAGE-pass-on-a-face
  for: surface
  each: *stages
  when: surface.kind == 'face'
  set:
    surface.STAGE.work: facing
    surface.STAGE.diameter: surface.face_diameter
    surface.STAGE.inner_diameter: max(0, surface.face_diameter - 2 * surface.length)
  because: The tool crosses the face from its rim inwards.
  source: process_project

- id: step-is-roughed-from-the-bar
  for: surface
  when: surface.kind == 'outer' and blank_kind == 'rolled_bar'
  set:
    surface.rough.diameter: blank.bar_diameter
    surface.rough.stock: stock_of_a_bar(blank.bar_diameter, surface.blank.tolerance, surface.pass1.max_size)
  because: On a bar, roughing takes off the whole difference between the steps as well as the allowance. The bar may
    also be half its tolerance oversize.
  source: process_handbook

- id: step-is-roughed-from-its-own-blank
  for: surface
  when: surface.kind == 'outer' and blank_kind != 'rolled_bar'
  set: {surface.rough.diameter: surface.blank.max_size}
  because: The tool runs fastest at the diameter that it meets.
  source: process_project

- id: stock-for-roughing
  for: surface
  otherwise: true
  set: {surface.rough.stock: surface.pass1.max_allowance}
  because: The tool must be able to take the greatest stock that a blank can bring.
  source: process_project

- id: drilled-hole-has-no-skin
  for: surface
  when: surface.starts_solid
  set: {surface.rough.skin: none}
  because: The drill has laid clean metal bare.
  source: process_project

- id: roughing-cuts-the-skin
  for: surface
  otherwise: true
  set: {surface.rough.skin: skin}
  because: The first cut meets the blank's own surface.
  source: process_project

- id: stock-for-finishing
  for: surface
  set: {surface.finish.stock: surface.pass2.max_allowance}
  because: The tool must be able to take the greatest stock that roughing can leave.
  source: process_project

- id: finishing-meets-the-roughed-step
  for: surface
  when: surface.kind == 'outer'
  set: {surface.finish.diameter: surface.pass1.max_size}
  because: The tool runs fastest at the diameter that it meets.
  source: process_project

- id: finish-of-the-drawing
  for: surface
  when: len(surface.passes) == 2
  set: {surface.finish.roughness: "max(surface.roughness, 0.63)"}
  because: No pass follows, so this one must leave the roughness on the drawing.
  source: process_project

- id: finish-before-a-finer-pass
  for: surface
  when: len(surface.passes) != 2
  set: {surface.finish.roughness: 5}
  because: The next pass has stock for marks of Rz 30, so a finer feed would be wasted.
  source: process_project

- id: time-to-open-the-hole
  for: surface
  when: surface.starts_solid
  set: {surface.pilot_drilling_time: "time_by_area(drilling_coefficient, surface.blank.min_size, surface.length)"}
  because: The hole is drilled on the lathe, to the size that boring starts from.
  source: process_handbook

- id: time-of-WORK
  for: surface
  each: {WORK: [drilling, core_drilling, reaming, preliminary_grinding, finish_grinding, internal_grinding]}
  when: "'WORK' in surface.passes"
  set: {surface.WORK_time: "time_by_area(WORK_coefficient, surface.size, surface.length)"}
  because: The tool sweeps the surface at a steady rate, and its area grows with the diameter and the length.
  source: process_project

- id: time-of-face-grinding
  for: surface
  when: "'face_grinding' in surface.passes"
  set: {surface.face_grinding_time: "time_by_length(face_grinding_coefficient, surface.face_diameter, 1)"}
  because: The face of the wheel covers the whole width, and passes once across the part.
  source: screw_project
