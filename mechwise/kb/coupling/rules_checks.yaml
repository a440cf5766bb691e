# The checks of shear and crushing that several kinds share.

- id: parts-do-not-shear
  main: true
  require: shear_stress <= allowable_shear_stress
  revise: [larger bolt_diameter, larger bolt_count, larger wire_diameter, larger spring_radius, larger outer_diameter,
           larger rated_torque]
  because: A sleeve, a fitted bolt or a spring's wire carries the whole torque in shear.
  source: lectures, sections 13.2 and 13.4

- id: faces-do-not-crush
  main: true
  require: crushing_stress <= allowable_crushing_stress
  revise: [larger bolt_diameter, larger jaw_diameter, larger outer_diameter, larger rated_torque, kind]
  because: The faces that pass the torque wear or crush long before the body of a coupling breaks.
  source: lectures, chapter 13
