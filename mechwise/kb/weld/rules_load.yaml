# The load, and what the parent metal may carry.

- id: moment-alone
  when: given(bending_moment)
  assume: {force: 0}
  because: The task names only a moment.
  source: lectures, formula 17.2

- id: force-on-the-axis
  assume: {bending_moment: 0}
  because: The force acts along the joint's axis of symmetry, so it does not bend it.
  source: lectures, section 17.4

- id: only-butt-welds-are-bent
  when: bending_moment > 0
  refuse: seam != 'butt'
  fails: a {seam} under a moment of {bending_moment} cannot be checked
  because: The book has a method for a moment on a butt weld only.
  source: lectures, section 17.4

- id: parent-stress-of-mild-steel
  when: material == 'low_carbon_steel' and not given(allowable_stress) and not given(allowable_shear_stress)
  offer: {allowable_parent_stress: {range: [140, 160], default: 160}}
  because: The usual structural steel Ст3 takes 160 MPa, and the softer Ст2 takes 140.
  source: handbook
  status: recalled
