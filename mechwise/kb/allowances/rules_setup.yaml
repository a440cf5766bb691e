# The error with which the part is set up for each pass.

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
