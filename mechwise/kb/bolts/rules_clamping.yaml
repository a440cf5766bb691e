# The checks of the preload against opening, leaking and slip.

- id: opening-margin
  method: r50_54
  when: opening_preload > 0
  set: {opening_margin: preload / opening_preload}
  because: It tells how many times the load could grow before the joint opens at the worst bolt.
  source: r50_54, formulas 2.23 and 5.20

- id: joint-stays-tight
  method: r50_54
  require: opening_margin >= preload_factor
  because: Too little preload is as dangerous as too much, since an open joint leaks and hammers its bolts.
  source: r50_54, formulas 2.23 and 5.20

- id: residual-clamp
  method: lectures
  when: load_case in ['preloaded_axial', 'combined']
  set: {residual_clamp: residual_clamp()}
  because: The part of the load that the bolt does not take comes off the face.
  source: lectures, formula 14.19; statics

- id: some-clamp-is-left
  method: lectures
  require: residual_clamp > 0
  because: Once the joint opens it leaks, and the bolt takes the whole load.
  source: lectures, section 14.10

- id: preload-is-as-the-course-asks
  method: lectures
  when: given(preload)
  advise: preload >= preload_for_tightness
  because: Some preload is always lost in service, and the preload factor allows for it.
  source: lectures, formula 14.18

- id: edge-stays-closed
  require: kept_preload >= preload_for_closure
  because: An edge that lifts lets the plate rock and pry on its bolts.
  source: r50_54, formula 2.72; lectures, formula 15.11

- id: seal-is-seated
  require: kept_preload >= preload_for_sealing
  because: A seal that is pressed too lightly leaks.
  source: lectures, formula 14.12

- id: slip-margin
  when: load_case in ['shear_clearance', 'combined'] and peak_shear > 0
  set: {slip_margin: slip_margin()}
  because: Only the clamp that is left beside the separating force makes friction.
  source: r50_54, formula 3.13; lectures, formula 15.12
  erratum:
    note: Example 5.4.3 of the standard leaves out the separating force, and so accepts a joint whose margin is 1.5 and
      not 2.5.
    printed: printed_slip_margin()

- id: joint-does-not-slip
  require: slip_margin >= slip_safety
  because: A joint that slips bends its bolts and works their nuts loose. Raise the preload, or add keys, sleeves or
    pins.
  source: r50_54, formula 3.13; lectures, formula 15.12

- id: friction-is-costly
  when: load_case == 'shear_clearance' and preload > 5 * bolt_load
  conclude: Friction needs a preload of {preload} for a load of {bolt_load}. Fitted bolts, sleeves, keys or pins would
    allow smaller bolts.
  because: Only a small part of a clamping force comes back as friction.
  source: r50_54, clause 3.1.1; lectures, chapter 15

- id: shear-drives-the-preload
  when: load_case == 'combined' and preload_for_slip >= face_clamp and preload <= face_preload
  conclude: Slip decides the preload. Keys, sleeves or pins that take the shear would allow smaller bolts.
  because: Only a small part of a clamping force comes back as friction.
  source: r50_54, clause 4.4.3; lectures, chapter 15

- id: clearance-bolts-feel-no-cycles
  method: r50_54
  when: load_case == 'shear_clearance' and load_character != 'static'
  conclude: The bolts need no fatigue check. Check thin sheets themselves at the peak load and for fatigue.
  because: While friction holds, the changing load does not reach the bolts. The larger factor against slip keeps it so.
  source: r50_54, clause 3.3

- id: share-of-the-holes
  method: r50_54
  when: friction_model == 'whole_face'
  set: {hole_share: hole_share()}
  because: The holes give no friction.
  source: r50_54, clause 3.3

- id: holes-are-a-small-part-of-the-face
  method: r50_54
  advise: hole_share <= 0.12
  fails: the holes take {hole_share} of the face; subtract them and give face_area and face_polar_moment
  because: The factor against slip covers holes that take up to about an eighth of the face.
  source: r50_54, clause 3.3
