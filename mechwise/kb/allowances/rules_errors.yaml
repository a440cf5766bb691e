# What the blank and each pass leave behind, and so the least that the next pass must remove.

- id: passes-are-numbered
  when: numbered(pass) > 0
  assume: {passes: []}
  because: The task describes its passes one by one.
  source: process_project

- id: number-of-passes
  when: known(surface)
  set: {pass_count: "max(len(passes), numbered(pass))"}
  because: A pass removes only most of the errors that it meets, so a finer surface takes more passes, each with its own
    allowance.
  source: process_project

- id: some-pass-is-made
  refuse: pass_count == 0
  because: A surface that is not machined needs no allowance.
  source: process_project

- id: size-from-the-least
  when: given(finished_min_size) and not given(size)
  set: {size: round(finished_min_size)}
  because: A limit size lies close to the nominal one, which is usually a whole number of millimetres.
  source: iso286
  status: added

- id: size-from-the-greatest
  when: given(finished_max_size) and not given(finished_min_size) and not given(size)
  set: {size: round(finished_max_size)}
  because: A limit size lies close to the nominal one, which is usually a whole number of millimetres.
  source: iso286
  status: added

- id: chuck-is-usual
  assume: {holding: chuck}
  because: A short part is turned in a three-jaw chuck.
  source: process_project

- id: sizes-are-alike
  assume: {gripped_diameter: size, blank.size: size, blank.warp_length: size}
  because: A short part is gripped on a diameter much like the one that is cut, and warps over about that length. For a
    shaft, give the overhang or the distance to the nearer centre.
  source: process_project

- id: plain-steel-part
  assume: {sits_askew: false, is_iron_or_non_ferrous: false, is_hardened: false}
  because: The part is taken as unhardened steel that sits square in its chuck.
  source: process_project

- id: surface-of-a-die-forging
  when: blank.kind == 'die_forging'
  look_up: {blank.roughness: roughness, blank.defect_depth: defect_depth}
  table: blank_surfaces
  where: {kind: blank.kind}
  at_least: {mass_up_to: blank.mass}
  because: A heavier forging stays hot longer, so its scale and its decarburised skin are thicker.
  source: process_handbook
  erratum: The project takes 300 and 300 um for a forging of 2.4 kg. Those figures are for 100 to 200 kg.

- id: surface-at-the-end-of-a-bar
  when: blank.kind == 'rolled_bar' and surface in ['face', 'two_faces']
  look_up: {blank.roughness: roughness, blank.defect_depth: defect_depth}
  table: blank_surfaces
  where: {kind: blank.kind}
  at_least: {size_up_to: gripped_diameter}
  because: The skin of a bar goes with its diameter, however long the piece is cut.
  source: process_handbook

- id: surface-of-another-blank
  otherwise: true
  when: blank.kind != 'die_forging'
  look_up: {blank.roughness: roughness, blank.defect_depth: defect_depth}
  table: blank_surfaces
  where: {kind: blank.kind}
  at_least: {size_up_to: blank.size}
  because: Every process leaves its own roughness and a skin of spoilt metal, and both must come off.
  source: process_handbook

- id: accuracy-of-the-blank
  look_up: {blank.grade: grade, blank.gripped_surface: gripped_surface}
  table: blank_grades
  where: {kind: blank.kind}
  because: Until the blank is drawn to its own standard, the grade that its process usually holds will serve.
  source: process_handbook
  status: added

- id: tolerance-of-the-blank
  look_up: {blank.tolerance: tolerance}
  table: machining_tolerances
  where: {grade: blank.grade}
  at_least: {size_up_to: blank.size}
  because: Within one grade the tolerance grows with the size.
  source: iso286

- id: specific-warp
  offer: {blank.specific_warp: {range: [0.1, 3], default: 1.5}}
  because: A blank bends as it cools. Straightening brings it to the low end of the range.
  source: process_project

- id: warp-of-the-blank
  set: {blank.warp: "warp(blank.specific_warp, blank.warp_length)"}
  because: The surface runs further out the further it is from where the part is held.
  source: process_project

- id: tolerances-are-alike
  assume: {blank.diameter_tolerance: blank.tolerance, blank.height_tolerance: blank.tolerance}
  because: The blank is about as accurate across as along.
  source: process_project
  erratum: The project finds the shift from tolerances of 1000 um, and then gives the blank 1600 um.

- id: bar-has-no-shift
  when: blank.kind in ['rolled_bar', 'drawn_bar', 'ground_bar'] and not given(blank.diameter_tolerance)
  set: {blank.shift: 0}
  because: A bar has one surface all along, and no halves of a die to be out of register.
  source: process_handbook
  status: recalled

- id: face-has-no-shift
  when: surface in ['face', 'two_faces'] and blank.kind not in ['rolled_bar', 'drawn_bar', 'ground_bar']
    and not given(blank.diameter_tolerance)
  set: {blank.shift: 0}
  because: A sideways shift of the die or the core moves a face only within its own plane.
  source: statics
  status: added

- id: shift-of-the-surface
  otherwise: true
  set: {blank.shift: "shift(blank.diameter_tolerance, blank.height_tolerance)"}
  because: The surface can lie off its place by half the tolerance in each of two directions.
  source: process_project
  erratum: This is the formula for castings. For a die forging, give the mismatch that GOST 7505 permits where it is
    known.

- id: error-of-the-centre-holes
  when: holding == 'centres' and surface == 'outer'
  set: {blank.centring_error: centring_error(blank.tolerance)}
  because: The centre holes are drilled while the blank is held by its raw surface, so they miss its true axis.
  source: process_handbook
  status: recalled

- id: no-centre-holes
  otherwise: true
  set: {blank.centring_error: 0}
  because: Centre holes play no part in locating this surface.
  source: process_handbook

- id: deviation-of-the-blank
  set: {blank.deviation: "blank_deviation(blank.warp, blank.shift, blank.centring_error)"}
  because: The errors point in chance directions, so they add as squares.
  source: process_project

- id: specific-warp-from-hardening
  when: is_hardened
  offer: {specific_hardening_warp: {range: [0.1, 1.5], default: 0.8}}
  because: Quenching bends a part. Straightening, or hardening only the surface, brings it to the low end of the range.
  source: process_handbook
  status: recalled

- id: warp-from-hardening
  set: {hardening_warp: "warp(specific_hardening_warp, blank.warp_length)"}
  because: The surface runs further out the further it is from where the part is held.
  source: process_handbook

- id: process-from-the-list
  for: pass
  when: k <= len(passes)
  set: {pass.process: "passes[k]"}
  because: The passes are made in the order of the list.
  source: process_project

- id: what-the-process-gives
  for: pass
  look_up: {pass.machine: machine, pass.roughness: roughness, pass.best_grade: best_grade}
  table: machining_passes
  where: {process: pass.process}
  because: Each process leaves its own roughness and holds its own accuracy.
  source: process_project

- id: hardening-comes-before-grinding
  for: pass[2:]
  set:
    pass.follows_hardening: is_hardened and pass.machine in ['grinder', 'centreless_grinder', 'internal_grinder'] and
      pass[k-1].machine not in ['grinder', 'centreless_grinder', 'internal_grinder']
  because: Only a grinding wheel cuts hardened steel, so the part is hardened just before the first grinding.
  source: process_handbook

- id: no-defect-layer
  for: pass
  when: is_iron_or_non_ferrous or (is_hardened and (pass[k+1].follows_hardening
    or pass.machine in ['grinder', 'centreless_grinder', 'internal_grinder']))
  set: {pass.defect_depth: 0}
  because: Once its skin is off, iron or a non-ferrous alloy has no spoilt layer, and in steel a heat treatment heals
    it.
  source: process_handbook
  status: recalled

- id: defect-layer-of-the-pass
  for: pass
  otherwise: true
  look_up: {pass.defect_depth: defect_depth}
  table: machining_passes
  where: {process: pass.process}
  because: A tool tears and work-hardens the metal under its edge, the deeper the heavier the cut.
  source: process_project

- id: share-that-remains
  for: pass
  when: pass.process != 'drilling'
  look_up: {pass.residual_factor: residual_factor}
  table: machining_passes
  where: {process: pass.process}
  because: Uneven stock bends the tool and the part unevenly, so a small copy of the blank's error survives the cut.
  source: process_project

- id: drilling-makes-the-blank
  for: pass
  when: k <= len(passes) or given(pass.process)
  refuse: pass.process == 'drilling'
  because: A drill cuts from the solid and has no allowance. Give a drilled hole as the kind of blank, and list the
    passes after it.
  source: process_handbook

- id: residual-deviation
  for: pass
  set: {pass.deviation: "residual_deviation(pass.residual_factor, blank.deviation)"}
  because: The share is always taken of the blank's deviation, not of the previous pass's.
  source: process_project

- id: tool-follows-the-surface
  for: pass
  when: pass.process in ['reaming', 'broaching', 'centreless_grinding']
  offer: {pass.setup: [self_locating]}
  because: A floating reamer, a broach or a centreless grinder is guided by the very surface that it cuts.
  source: process_handbook
  status: recalled

- id: part-stays-in-the-machine
  for: pass[2:]
  when: pass.machine == pass[k-1].machine
  offer: {pass.setup: [same_clamping]}
  because: Passes on one machine are made in one clamping, which adds no new error.
  source: process_project

- id: part-is-clamped-anew
  for: pass
  offer: {pass.setup: [new_clamping]}
  because: A part that comes to another machine is clamped anew, and new errors arise.
  source: process_project
  erratum: The project takes the set-up error of grinding as a residue of that of turning, although the grinder clamps
    the part anew.

- id: first-pass-starts-the-clamping
  exclude: {pass1.setup: [same_clamping]}
  because: There is no clamping before the first pass.
  source: process_project

- id: raw-surface-is-gripped
  set: {pass1.gripped_surface: blank.gripped_surface}
  because: In the first clamping there is no machined surface to grip.
  source: process_project

- id: machined-surface-is-gripped
  for: pass[2:]
  when: pass.machine == 'lathe'
  set: {pass.gripped_surface: rough_machined}
  because: A later clamping on the lathe grips a surface that has been roughed.
  source: process_handbook

- id: finished-surface-is-gripped
  for: pass[2:]
  when: pass.machine != 'lathe'
  set: {pass.gripped_surface: finish_machined}
  because: The part leaves the lathe with finished surfaces to grip.
  source: process_handbook

- id: axis-is-located-directly
  for: pass
  when: pass.setup == 'new_clamping' and not (sits_askew and k == 1)
  assume: {pass.locating_error: 0}
  because: A self-centring chuck or a pair of centres finds the axis whatever the size of the part.
  source: process_handbook
  status: recalled

- id: centres-do-not-shift-the-part
  for: pass
  when: pass.setup == 'new_clamping' and holding == 'centres'
  set: {pass.clamping_error: 0}
  because: The part returns to the same centre holes every time. Their own error is counted in the blank's deviation.
  source: process_handbook
  status: recalled

- id: DIRECTION-error-of-the-chuck
  for: pass
  each: {DIRECTION: [radial, axial], KINDS: ["'outer', 'hole'", "'face', 'two_faces'"]}
  when: pass.setup == 'new_clamping' and holding == 'chuck' and surface in [KINDS]
  look_up: {pass.clamping_error: DIRECTION}
  table: chuck_clamping_errors
  where: {gripped_surface: pass.gripped_surface}
  at_least: {diameter_up_to: gripped_diameter}
  hold: above
  because: The jaws bite unevenly and shift the part, the more the rougher and larger the surface that they grip.
  source: chuck_errors

- id: error-of-a-new-clamping
  for: pass
  when: pass.setup == 'new_clamping'
  set: {pass.setup_error: "in_quadrature(pass.locating_error, pass.clamping_error)"}
  because: The errors of locating and of clamping point in chance directions, so they add as squares.
  source: process_project

- id: no-indexing
  for: pass
  when: pass.setup == 'same_clamping'
  assume: {pass.indexing_error: 0}
  because: The part is not indexed to another station between the passes.
  source: process_project

- id: error-in-the-same-clamping
  for: pass[2:]
  when: pass.setup == 'same_clamping'
  set: {pass.setup_error: "residual_setup_error(pass[k-1].setup_error, pass.indexing_error)"}
  because: The pass before has cut the surface true to the spindle, and only a twentieth of its set-up error is left.
  source: process_project

- id: no-error-of-set-up
  for: pass
  when: pass.setup == 'self_locating'
  set: {pass.setup_error: 0}
  because: The surface locates itself against the tool.
  source: process_handbook
  status: recalled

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
