# The places of a route are in a fixed order, and an operation takes its place only if the part needs it.

- id: centre-holes-come-first
  when: shape == 'shaft'
  set: {place1.operation: centring}
  because: A shaft is first faced to length and centred, since all later operations locate it by the centre holes.
  source: process_handbook
  status: recalled

- id: turning-makes-the-datums
  when: surface_count > 0
  set: {place2.operation: turning}
  because: Turning takes off most of the stock and makes the surfaces that the later operations locate by.
  source: process_project

- id: broaching-follows-boring
  when: "'broaching' in surface[:].last_pass or (in_batches and 'internal_keyway' in features)"
  set: {place3.operation: broaching}
  because: A broach finishes a bore or its keyway in one stroke, and the bore then locates the part for the rest.
  source: process_project

- id: keyway-of-a-few-is-slotted
  when: not in_batches and 'internal_keyway' in features
  set: {place4.operation: slotting}
  because: For a few pieces a keyway in a bore is slotted, with a tool that costs next to nothing.
  source: process_handbook
  status: recalled

- id: drilling-follows-turning
  when: >-
    'drilling' in surface[:].last_pass or 'core_drilling' in surface[:].last_pass or 'reaming' in surface[:].last_pass
    or ('cross_hole' in features and 'flat' not in features)
  set: {place5.operation: drilling}
  because: Small holes are placed from turned surfaces, and their burrs must not spoil a ground one.
  source: process_project

- id: milling-follows-turning
  when: "'keyway' in features or 'flat' in features"
  set: {place6.operation: milling}
  because: Keyways and flats need a turned datum. They raise burrs and can bend the part, so they come before grinding.
  source: process_project

- id: threading-follows-turning
  when: "'thread' in features"
  set: {place7.operation: threading}
  because: A thread is cut on a finished diameter, while the part is still soft.
  source: process_project

- id: splines-follow-turning
  when: "'splines' in features"
  set: {place8.operation: spline_hobbing}
  because: Splines are hobbed on a finished diameter, while the part is still soft.
  source: process_handbook
  status: recalled

- id: teeth-follow-the-datums
  when: "'teeth' in features"
  set: {place9.operation: hobbing}
  because: Teeth are cut from the datum that the gear will run on, so that they run true.
  source: process_project

- id: teeth-are-deburred
  when: "'teeth' in features"
  set: {place10.operation: deburring}
  because: The hob leaves sharp ends and burrs on the teeth, which are rounded off while the metal is soft.
  source: process_project

- id: hardening-comes-before-grinding
  when: is_hardened
  set: {place11.operation: hardening}
  because: Hardening comes after all the cutting and before the grinding, which removes the distortion that it causes.
  source: process_handbook
  status: recalled
  erratum: The project cuts its steel as quenched and tempered, but its route has no heat treatment.

- id: grinding-comes-last
  when: >-
    'preliminary_grinding' in surface[:].last_pass or 'finish_grinding' in surface[:].last_pass
    or 'face_grinding' in surface[:].last_pass
  set: {place12.operation: grinding}
  because: The most exact surfaces are finished last, so that no later cutting or clamping can harm them.
  source: process_project

- id: bore-is-ground-last
  when: "'internal_grinding' in surface[:].last_pass"
  set: {place13.operation: internal_grinding}
  because: An exact bore is finished after everything that could distort it.
  source: process_project

- id: hard-teeth-are-ground
  when: is_hardened and 'teeth' in features
  set: {place14.operation: tooth_grinding}
  because: Hardening distorts the teeth, and they are ground true from the finished datum.
  source: process_project

- id: coating-follows-machining
  when: "'protective_finish' in features"
  set: {place15.operation: blackening}
  because: Any cut after the coating would bare the metal again.
  source: process_project

- id: inspection-ends-the-route
  when: surface_count > 0
  set: {place16.operation: inspection}
  because: All the machined surfaces are inspected when nothing more can change them.
  source: process_project

- id: order-of-the-operations
  set: {operations: "place[:].operation"}
  because: The datums come first, then the cuts that need them, then hardening, and the most exact surfaces last.
  source: process_project

- id: shaft-runs-between-centres
  when: shape == 'shaft'
  set: {holding: centres}
  because: The same two centre holes serve in every operation, so all the steps come out on one axis.
  source: process_handbook
  status: recalled

- id: disc-is-chucked
  when: shape == 'disc'
  set: {holding: chuck}
  because: A three-jaw chuck centres a short part and leaves its bore and one face free.
  source: process_project

- id: two-ends-two-set-ups
  assume: {setups: 2}
  because: The part is turned round to reach its other end. Roughing and finishing in each set-up keeps the surfaces
    coaxial.
  source: process_project

- id: flat-and-hole-in-one-set-up
  when: "'flat' in features and 'cross_hole' in features"
  conclude: Mill the flat and drill the cross hole in one set-up, on a drilling and milling machine with a V-block.
  because: No standard chuck holds a round part on its side, and one fixture keeps the hole square to the flat.
  source: process_project

- id: thread-gauge
  when: "'thread' in features"
  conclude: Check the thread with a thread gauge.
  because: A gauge tests the pitch, the profile and the diameter at once.
  source: process_project

- id: line-of-the-route-sheet
  for: operation
  set:
    operation.kind: operations[k]
    operation.number: 5 * k
    operation.is_machining: operation.kind not in ['deburring', 'hardening', 'blackening', 'inspection']
  because: The operations are numbered in fives, which leaves room to put one in later.
  source: process_project

- id: machine-of-the-operation
  for: operation
  when: operation.is_machining
  look_up: {operation.machine: machine}
  table: machining_operations
  where: {kind: operation.kind}
  because: Each kind of operation has its usual machine.
  source: process_handbook

- id: held-as-on-the-lathe
  for: operation
  when: operation.kind in ['turning', 'threading', 'internal_grinding']
    or (shape == 'shaft' and operation.kind in ['grinding', 'hobbing', 'spline_hobbing', 'tooth_grinding'])
  set: {operation.workholding: holding}
  because: Keeping to one datum adds no error from changing it.
  source: process_project

- id: held-by-the-bore
  for: operation
  when: shape == 'disc' and operation.kind in ['grinding', 'hobbing', 'spline_hobbing', 'tooth_grinding']
  set: {operation.workholding: mandrel}
  because: A disc runs on its bore, so its rim and teeth are finished from the bore.
  source: process_handbook
  status: recalled

- id: held-on-its-side
  for: operation
  when: operation.kind in ['centring', 'drilling', 'milling']
  set: {operation.workholding: v_block}
  because: A V-block centres a round part that lies on its side.
  source: process_project

- id: held-by-a-face
  for: operation
  when: operation.kind in ['broaching', 'slotting']
  set: {operation.workholding: face_plate}
  because: The tool moves along the axis and presses the part against its face.
  source: process_handbook
  status: recalled
