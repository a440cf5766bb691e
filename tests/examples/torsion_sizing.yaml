- name: a hollow shaft is sized for strength and for stiffness
  topic: torsion_sizing
  given: &sized {torque: 1000 N*m, allowable_shear_stress: 40 MPa, allowable_twist: 0.5 deg/m, shear_modulus: 80000 MPa,
                 bore_ratio: 0.7}
  expect: {diameter_for_strength: 55.13, diameter_for_stiffness: 66.195, diameter: 67, inner_diameter: 46.9}

- name: stiffness governs the solid shaft too
  topic: torsion_sizing
  given: {<<: *sized, bore_ratio: 0, length: 1 m}
  expect: {diameter_for_strength: 50.3, diameter_for_stiffness: 61.8, governing_criterion: stiffness, diameter: 63,
           shear_stress: 20.37, twist: 0.4631, strain_energy: 4.041, allowable_torque: 1080}

- name: strength governs a large shaft, whose torque comes from its power
  topic: torsion_sizing
  given: {power: 2000 kW, speed: 100, allowable_shear_stress: 40}
  expect: {torque: 190986, diameter_for_strength: 289.7, governing_criterion: strength, diameter: 300}

- name: low mass calls for a tube
  topic: torsion_sizing
  given: {torque: 1000, allowable_shear_stress: 40, demands: [low_mass]}
  ranges: {bore_ratio: [0.5, 0.8]}

- name: a tiny shaft is rounded to half a millimetre
  topic: torsion_sizing
  given: {torque: 0.05, allowable_shear_stress: 40}
  expect: {diameter_for_stiffness: 5.197, diameter: 5.5}

- name: a given tube is checked
  topic: torsion_sizing
  given: {torque: 1000, allowable_shear_stress: 40, diameter: 60, inner_diameter: 42}
  status: fails_checks
  fails: [shaft-is-stiff-enough]
  expect: {shear_stress: 31.03}

- name: an audit finds a diameter taken from strength alone
  topic: torsion_sizing
  given: *sized
  work: {diameter_for_strength: 55.1, diameter: 56}
  status: faulty
  fails: [shaft-is-stiff-enough]

- name: a section that is not round is refused
  topic: torsion_sizing
  given: {<<: *sized, demands: [non_circular]}
  status: invalid
  error: [warps]

# Ductile like steel: the middle of 0.5 to 0.6, times 100 MPa.
- name: aluminium fails by shear, and is allowed about half its tension
  topic: torsion_sizing
  given: {material: aluminium, torque: 100, allowable_tensile_stress: 100}
  expect: {allowable_shear_stress: 55, diameter_for_strength: 21.0}

- name: a bore without its outside diameter is refused
  topic: torsion_sizing
  given: {torque: 1000, allowable_shear_stress: 40, inner_diameter: 30}
  status: invalid
  error: [outside diameter]
