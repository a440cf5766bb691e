- name: steel carries a little over half its tension in shear
  topic: torsion_material
  given: {allowable_tensile_stress: 160}
  expect: {allowable_shear_stress: 88, shear_modulus: 80000}
  ranges: {shear_factor: [0.5, 0.6], allowable_twist: [0.25, 1]}

- name: cast iron breaks along a helix
  topic: torsion_material
  given: {material: cast_iron, allowable_tensile_stress: 30}
  expect: {allowable_shear_stress: 30, fracture: helical}

- name: wood splits along its grain, and bending is warned of
  topic: torsion_material
  given: {material: wood, demands: [bending_or_tension]}
  expect: {fracture: lengthwise}
  warns: [torsion-is-not-all]
