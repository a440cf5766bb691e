# The preload that keeps the joint from opening, slipping or leaking, and the force in the bolt.

- id: one-joint-face
  assume: {joint_faces: 1}
  because: Two parts meet on one face. A part held between two others has two.
  source: lectures, formula 14.13

- id: machined-face
  assume: {face_state: machined}
  because: The faces of machine parts are machined, and are assembled dry and unpainted.
  source: r50_54, table 3.1

- id: friction-of-dry-metal
  when: load_case in ['shear_clearance', 'combined'] and face_state == 'machined'
  offer: {friction: {range: [0.15, 0.2], default: 0.15}}
  because: The lower value is taken, since a trace of oil is hard to keep off a machined face.
  source: r50_54, clause 3.3.3; lectures, formula 14.13

- id: friction-of-a-treated-face
  when: load_case in ['shear_clearance', 'combined'] and face_state != 'machined'
  look_up: {friction: friction}
  table: bolt_face_friction
  where: {face: face_state}
  because: Roughening raises friction and paint lowers it. The figures of the table are lost, and these are recalled.
  source: r50_54, table 3.1
  status: recalled

- id: slow-pull
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character != 'dynamic'
  set: {peak_pull: bolt_load}
  because: A load that rises slowly stirs no inertia, so the joint feels just what is applied.
  source: r50_54, clause 5.4.1

- id: slow-shear
  when: load_case in ['shear_clearance', 'shear_fitted'] and load_character != 'dynamic'
  set: {peak_shear: bolt_load}
  because: A load that rises slowly stirs no inertia, so the joint feels just what is applied.
  source: r50_54, clause 5.4.1

- id: slow-shear-beside-a-pull
  when: load_case == 'combined' and load_character != 'dynamic'
  set: {peak_shear: greatest_shear}
  because: The load in the joint plane is shared as though it acted alone.
  source: r50_54, clause 4.4.3

- id: separating-load
  when: load_case == 'shear_clearance' or (load_case == 'combined' and load_character != 'dynamic')
  set: {separating_load: equal_share(axial_load)}
  because: All of a separating force is taken off the face, and no credit is given for a pressing one. Both are on the
    safe side.
  source: r50_54, formula 3.13
  erratum: The standard credits the face with all of a pressing force, although part of it only slackens the bolts.

- id: preload-for-slip
  when: load_case in ['shear_clearance', 'combined']
  set: {preload_for_slip: preload_for_slip()}
  because: The shank must never touch its hole, so the clamp that is left beside any separating force must hold the load
    by friction.
  source: r50_54, formulas 3.5 and 3.13; lectures, formulas 14.14 and 15.13
  erratum:
    note: Example 5.4.3 of the standard leaves out the separating force, which peaks at the same instant as the shear.
    printed: printed_preload_for_slip()

- id: preload-for-closure
  when: load_case in ['preloaded_axial', 'combined'] and load_character != 'dynamic'
  set: {preload_for_closure: preload_for_closure()}
  because: The preload must press the face harder than the load relieves it, even at the edge that lifts first.
  source: r50_54, formulas 2.70, 2.72 and 2.79; lectures, formula 15.11

- id: preload-for-sealing
  when: load_case == 'tightened'
  set: {preload_for_sealing: preload_for_sealing()}
  because: Each bolt presses its own part of the face hard enough to seal it.
  source: lectures, formula 14.12

- id: seal-is-sized-by-the-preload-factor
  refuse: given(sealing_pressure) and load_case != 'tightened'
  because: A sealing pressure sets the preload only where no load acts. For a loaded joint name the seal or give
    preload_factor.
  source: r50_54, clause 2.3.8.3
  status: added

- id: face-must-seal
  when: load_case == 'tightened'
  set: {face_clamp: preload_for_sealing}
  because: With no external load, the seal alone decides the preload.
  source: lectures, formula 14.12

- id: face-must-not-slip
  when: load_case in ['shear_clearance', 'combined'] and not known(preload_for_closure)
  set: {face_clamp: preload_for_slip}
  because: Friction is all that this face needs its clamp for.
  source: r50_54, formula 3.5

- id: face-must-stay-closed
  when: load_case == 'preloaded_axial'
  set: {face_clamp: preload_for_closure}
  because: With no shear, the face needs its clamp only to stay closed.
  source: r50_54, clause 2.4.2.5

- id: face-must-neither-open-nor-slip
  when: load_case == 'combined' and known(preload_for_closure)
  set: {face_clamp: "max(preload_for_closure, preload_for_slip)"}
  because: Either condition can be the stricter, and the larger force meets both.
  source: r50_54, clause 4.4.3; lectures, formulas 15.11 and 15.13

- id: face-preload
  method: [r50_54, lectures]
  when: not temperature_differs
  set: {face_preload: face_clamp}
  because: At the temperature of assembly the bolt keeps the force that it was given.
  source: r50_54, clause 2.4.2.5

- id: face-preload-of-the-course
  method: lectures
  when: temperature_differs
  set: {face_preload: face_clamp}
  because: The course takes no account of a moderate change of temperature.
  source: lectures, formula 15.11

- id: opening-preload-at-room-temperature
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal' and not temperature_differs
  set: {opening_preload: relief_of_the_face()}
  because: The part of the load that the bolt does not take comes off the face, and the joint opens when no clamp is
    left.
  source: r50_54, formula 2.19

- id: preload-for-tightness
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined'] and base == 'metal'
  set: {preload_for_tightness: preload_factor * opening_preload}
  because: A joint that opens leaks, and its bolts then take every change of the load in full.
  source: r50_54, formula 2.23

- id: preload-for-tightness-by-the-course
  method: lectures
  when: load_case == 'preloaded_axial' or (load_case == 'combined' and not known(face_shape))
  set: {preload_for_tightness: preload_factor * bolt_load}
  because: The load relieves the clamp, so the preload must be well above it for the joint never to open.
  source: lectures, formula 14.18

- id: tightness-sets-the-preload
  when: load_case in ['preloaded_axial', 'combined'] and not known(face_preload)
  set: {preload: preload_for_tightness}
  because: Tightness is the only demand on this joint. More preload would only use up the strength of the bolt.
  source: r50_54, formula 2.23; lectures, formula 14.18

- id: face-sets-the-preload
  when: load_case not in ['untightened', 'shear_fitted'] and known(face_preload) and not known(preload_for_tightness)
  set: {preload: face_preload}
  because: The face decides the preload. More would only use up the strength of the bolt.
  source: r50_54, formula 3.5; lectures, formula 14.14

- id: larger-preload-serves-both
  when: load_case in ['preloaded_axial', 'combined'] and known(face_preload) and known(preload_for_tightness)
  set: {preload: "max(preload_for_tightness, face_preload)"}
  because: The larger of the preloads meets every demand on the joint.
  source: r50_54, clause 2.4.2.5

- id: no-preload
  when: load_case in ['untightened', 'shear_fitted']
  set: {preload: 0}
  because: The bolt carries its load without help from any clamp.
  source: lectures, formulas 14.11 and 14.15

- id: preload-belongs-to-a-tightened-bolt
  when: given(preload) and load_case in ['untightened', 'shear_fitted']
  refuse: preload > 0
  because: This load case counts no preload. A bolt that is tightened and then pulled is the case preloaded_axial.
  source: lectures, formula 14.11
  status: added

- id: tightened-bolt-has-a-preload
  when: given(preload) and load_case not in ['untightened', 'shear_fitted']
  refuse: preload == 0
  because: This load case relies on a preload. A slack bolt is the case untightened.
  source: lectures, formula 14.12
  status: added

- id: kept-preload
  method: [r50_54, lectures]
  when: load_case not in ['untightened', 'shear_fitted'] and not temperature_differs
  set: {kept_preload: preload}
  because: Losses by bedding in are left to the safety factors.
  source: r50_54, formula 2.21

- id: kept-preload-of-the-course
  method: lectures
  when: load_case not in ['untightened', 'shear_fitted'] and temperature_differs
  set: {kept_preload: preload}
  because: The course takes no account of a moderate change of temperature.
  source: lectures, formula 14.19

- id: force-in-a-tightened-bolt
  when: load_case in ['tightened', 'shear_clearance']
  set: {working_force: preload}
  because: No external load stretches this bolt, so it carries its preload alone.
  source: r50_54, formula 3.8; lectures, formula 14.12

- id: force-in-a-slack-bolt
  when: load_case == 'untightened'
  set: {working_force: peak_pull}
  because: With no clamped parts to share it, the whole load passes through the bolt.
  source: lectures, formula 14.11

- id: force-in-a-preloaded-bolt
  when: load_case in ['preloaded_axial', 'combined']
  set: {working_force: force_in_bolt()}
  because: While the joint stays closed, only a share of the load is added to the preload.
  source: r50_54, formula 2.25; lectures, formula 14.19

- id: design-load
  method: [r50_54, lectures]
  when: load_case != 'shear_fitted' and not known(thermal_force)
  set: {design_load: working_force}
  because: With no thermal force to add, the working force is the greatest that the bolt meets.
  source: r50_54, formula 2.25; lectures, formula 14.19
