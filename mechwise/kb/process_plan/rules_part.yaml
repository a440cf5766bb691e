# The material, the route and the blank. They rest on the first guess of the type, as the final one needs the times.

- id: surfaces-of-the-task
  when: numbered(surface) > 0
  set: {surface_count: numbered(surface)}
  because: The surfaces are those that the task numbers.
  source: process_project

- id: group-of-the-steel
  when: not given(material)
  look_up: {material: material}
  table: machining_steels
  where: {grade: steel}
  because: The handbooks' factors for forging and cutting go by groups of steels.
  source: process_handbook

- id: material-that-is-cut
  look_up: {work_material: work_material}
  table: part_materials
  where: {material: material}
  because: The laws of cutting are fitted to a few classes of metal.
  source: process_handbook

- id: strength-as-it-is-cut
  when: work_material == 'steel'
  look_up: {ultimate_strength: ultimate_strength}
  table: machining_steels
  where: {grade: steel}
  because: A blank is usually normalised or tempered before it is machined, and the tool meets that strength.
  source: process_project

- id: type-of-production
  use: production_type
  because: The type of production decides how much tooling the part can repay.
  source: process_project

- id: batches-repay-tools
  set: {in_batches: "first_production_type in ['medium_batch', 'large_batch', 'mass']"}
  because: From medium batches on, a tool or a gauge for one size saves more than it costs.
  source: process_handbook
  status: recalled

- id: route
  use: route
  because: The grades and the roughness of the surfaces decide the passes, and the passes the operations.
  source: process_project

- id: operations-of-the-route
  set: {operation_count: len(operations)}
  because: The operations that are timed and costed are those of the route.
  source: process_project

- id: blank
  use: blank
  as: blank
  with:
    part_mass: part_mass
    yearly_volume: yearly_volume
    production_type: first_production_type
    material: material
    shape: shape
    largest_diameter: largest_diameter
    overall_length: overall_length
    has_hollows: "'hole' in surface[:].kind or 'face_recess' in features"
  because: The blank sets how much stock there is to cut, so it is chosen before the passes are worked out.
  source: process_project

- id: part-fits-its-outline
  when: given(part_mass)
  advise: part_mass <= 0.88 * blank.solid_mass
  fails: a part of {largest_diameter} by {overall_length} cannot weigh {part_mass}
  because: A part is no heavier than the solid cylinder that holds it, which is about an eighth lighter than the one
    round its forging. One of the three figures is therefore wrong.
  source: statics
  status: added

- id: any-die-gives-a-die-forging
  when: blank.process in ['open_die_forging', 'closed_die_forging']
  set: {blank_kind: die_forging}
  because: An open and a closed die leave much the same surface.
  source: process_handbook

- id: blank-as-it-is-made
  when: blank.process not in ['open_die_forging', 'closed_die_forging']
  set: {blank_kind: blank.process}
  because: The surface of a blank goes by the process that made it.
  source: process_handbook

- id: SKIN-skin
  each:
    SKIN: [rolled, forged, cast, non_ferrous]
    CASE:
      - "work_material == 'steel' and blank_kind == 'rolled_bar'"
      - "work_material == 'steel' and blank_kind in ['die_forging', 'free_forging']"
      - work_material in ['grey_iron', 'malleable_iron'] or (work_material == 'steel' and blank_kind not in
        ['rolled_bar', 'die_forging', 'free_forging'])
      - "work_material in ['copper_alloy', 'aluminium_alloy']"
  when: CASE
  set: {skin: SKIN}
  because: The first cut goes through the scale or the sand that the blank's process has left.
  source: process_project

- id: shaft-warps-between-its-centres
  when: holding == 'centres'
  set: {warp_length: overall_length / 2}
  because: A shaft between centres runs out most in the middle, which is taken for all its steps.
  source: process_handbook
  status: recalled

- id: disc-warps-across
  when: holding == 'chuck'
  set: {warp_length: "max(largest_diameter, overall_length)"}
  because: A short part warps over its greatest size.
  source: process_project

- id: slender-part
  set: {is_slender: overall_length > 12 * largest_diameter}
  because: A shaft over twelve diameters long bends away from the tool.
  source: process_handbook
  status: recalled

- id: steady-for-a-slender-part
  when: is_slender
  conclude: Support the shaft in a steady rest.
  because: Otherwise it comes out barrel-shaped, and chatters.
  source: process_handbook
  status: recalled

- id: medium-lathe
  assume: {lathe_power: 10}
  because: A common screw-cutting lathe of 400 mm swing has such a motor.
  source: process_handbook
  status: recalled
