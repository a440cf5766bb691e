# The forces and moments on the whole joint.

- id: force-of-the-pressure
  when: given(pressure)
  set: {axial_load: force_on_cover()}
  because: The pressure acts on the whole area inside the seal.
  source: lectures, section 14.11

- id: no-central-pull
  when: load_case in ['shear_clearance', 'shear_fitted'] or given(moment_x) or given(moment_y) or given(striker_mass)
  assume: {axial_load: 0}
  because: No steady force is said to pull the joint apart.
  source: r50_54, clause 4.1

- id: no-tilting-moments
  assume: {moment_x: 0, moment_y: 0}
  because: The pull is taken to pass through the centre of the bolts.
  source: r50_54, clause 4.1

- id: tilting-moment
  when: load_case in ['untightened', 'preloaded_axial', 'combined', 'shear_clearance']
  set: {tilting_moment: resultant_moment()}
  because: Moments about two axes add as vectors.
  source: statics

- id: torque-of-an-offset-force
  when: given(shear_arm)
  set: {in_plane_torque: torque_of_force()}
  because: A force off the centre acts as the same force at the centre together with a torque.
  source: lectures, chapter 15

- id: no-side-force-or-torque
  assume: {shear_force_x: 0, in_plane_torque: 0}
  because: The force in the joint plane is taken to act along y, through the centre of the bolts.
  source: r50_54, clause 4.1

- id: no-force-along-y
  when: (given(shear_force_x) or given(in_plane_torque)
    or (given(striker_mass) and load_case in ['shear_clearance', 'shear_fitted'])) and not given(shear_arm)
  assume: {shear_force_y: 0}
  because: The loads that are given are taken to be all that act in the joint plane.
  source: r50_54, clause 4.1

- id: shear-force
  when: load_case in ['shear_clearance', 'shear_fitted', 'combined']
  set: {shear_force: "resultant(shear_force_x, shear_force_y)"}
  because: Forces along two axes add as vectors.
  source: statics

- id: pull-calls-for-the-combined-case
  when: load_case == 'shear_clearance'
  advise: axial_load <= 0 and tilting_moment == 0
  fails: the joint is also pulled or tilted; only the load case combined checks it for opening and fatigue
  because: A tilting moment only shifts the pressure and leaves the total friction as it was, but it does load the
    bolts.
  source: r50_54, clause 3.3.6.3
  status: added
