# The least that each pass must remove.

- id: layer-of-the-blank
  set: {pass1.prior_layer: blank.roughness + blank.defect_depth}
  because: The first pass must get under the roughness and the skin of the blank.
  source: process_project

- id: layer-of-the-pass-before
  for: pass[2:]
  set: {pass.prior_layer: "pass[k-1].roughness + pass[k-1].defect_depth"}
  because: A pass must get under the marks and the damaged metal that the one before it left.
  source: process_project

- id: tool-follows-the-hole
  for: pass
  when: surface == 'hole' and (k <= len(passes) or given(pass.process)) and pass.process in ['reaming', 'broaching']
  set: {pass.prior_deviation: 0}
  because: A tool that follows the hole does not move its axis, and needs no stock for that.
  source: process_handbook
  status: recalled

- id: deviation-after-hardening
  for: pass[2:]
  otherwise: true
  when: is_hardened and pass.follows_hardening
  set: {pass.prior_deviation: "in_quadrature(pass[k-1].deviation, hardening_warp)"}
  because: Grinding must also remove what the part has warped in hardening.
  source: process_handbook
  status: recalled

- id: deviation-of-the-pass-before
  for: pass[2:]
  otherwise: true
  when: not (is_hardened and pass.follows_hardening)
  set: {pass.prior_deviation: "pass[k-1].deviation"}
  because: A pass must remove the run-out that the one before it left.
  source: process_project

- id: deviation-before-the-first-pass
  otherwise: true
  set: {pass1.prior_deviation: blank.deviation}
  because: The first pass must remove the run-out of the blank.
  source: process_project

- id: allowance-on-a-diameter
  for: pass
  when: surface in ['outer', 'hole']
  set: {pass.min_allowance: "allowance_on_a_diameter(pass.prior_layer, pass.prior_deviation, pass.setup_error)"}
  because: The cut must clean up all round. The old surface's run-out and this pass's set-up error point in chance
    directions, and the stock counts twice on a diameter.
  source: process_project

- id: allowance-on-SURFACE
  for: pass
  each: {SURFACE: [face, two_faces], COUNT: [1, 2]}
  when: surface == 'SURFACE'
  set: {pass.min_allowance: "allowance_on_faces(COUNT, pass.prior_layer, pass.prior_deviation, pass.setup_error)"}
  because: On a face all the errors lie along one line, so they add in full.
  source: process_handbook
  status: recalled
