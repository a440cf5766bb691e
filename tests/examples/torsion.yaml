# The example of the lecture on torsion, and cases worked by hand from its formulas.
- name: the stepped shaft held at both ends
  topic: torsion
  given: &stepped
    fixed: both_ends
    segment1: {length: 2000 mm, diameter: 150 mm, end_torque: 40000 N*m}
    segment2: {length: 1000 mm, diameter: 120 mm}
    shear_modulus: 80000 MPa
    allowable_shear_stress: 60 MPa
  expect: {segment1.polar_moment: 4970.1 cm^4, segment2.polar_modulus: 339.29 cm^3, reaction_ratio: 0.8192,
           left_reaction: 21987.7, right_reaction: 18012.3, segment2.torque: -18012.3, segment1.shear_stress: 33.18,
           max_shear_stress: 53.088, critical_segment: 2, allowable_torque: 45.2 kN*m, max_rotation: 0.01106 rad,
           segment1.twist_rate: 0.317, max_twist_rate: 0.634, strain_energy: 221.2, total_twist: 0, fracture: flat}
  warns: [twist-is-usual]
  concludes: [resizing-moves-the-torque]

- name: it passes one degree a metre
  topic: torsion
  given: {<<: *stepped, allowable_twist: 1}
  expect: {allowable_torque: 45.2 kN*m}

- name: it fails half a degree a metre
  topic: torsion
  given: {<<: *stepped, allowable_twist: 0.5}
  status: fails_checks
  fails: [shaft-is-stiff-enough]
  expect: {allowable_torque: 31.56 kN*m}

- name: an audit finds the polar moments without π/32, and that the reactions survive
  topic: torsion
  given: *stepped
  work: {segment1.polar_moment: 50625 cm^4, segment2.polar_moment: 20736 cm^4, reaction_ratio: 0.82,
         left_reaction: 21.98 kN*m, right_reaction: 18.02 kN*m, segment1.polar_modulus: 662.34 cm^3,
         segment2.polar_modulus: 339.12 cm^3, segment1.shear_stress: 33.19, segment2.shear_stress: 53.14}
  status: faulty
  first_error: segment1.polar_moment
  verdicts: {segment1.polar_moment: slip, segment2.polar_moment: slip, reaction_ratio: ok, left_reaction: ok,
             right_reaction: ok, segment1.polar_modulus: ok, segment2.shear_stress: ok}
  causes: {segment1.polar_moment: misprint, segment2.polar_moment: misprint}

- name: a twist from the printed polar moment carries its slip
  topic: torsion
  given: *stepped
  work: {segment1.polar_moment: 50625 cm^4, segment2.polar_moment: 20736 cm^4, segment1.twist: 0.0622}
  status: faulty
  verdicts: {segment1.twist: carried}

- name: an audit finds the misprinted section modulus
  topic: torsion
  given: *stepped
  work: {segment2.polar_modulus: 3391.2 cm^3}
  status: faulty
  verdicts: {segment2.polar_modulus: slip}

- name: a shaft held at one end, with a hollow segment and opposed torques
  topic: torsion
  given: {fixed: one_end, allowable_shear_stress: 80, allowable_twist: 3,
          segment1: {length: 500, diameter: 60, inner_diameter: 30, end_torque: 3000, radius: 15},
          segment2: {length: 400, diameter: 50},
          segment3: {length: 300, diameter: 50, bore_ratio: 0.6, end_torque: -1000}}
  expect: {left_reaction: 2000, right_reaction: 0, segment2.torque: -1000, segment3.inner_diameter: 30,
           segment1.shear_stress: 50.30, segment1.stress_at_radius: 25.15, segment1.shear_strain: 0.0006288,
           segment2.shear_stress: 40.74, segment3.shear_stress: 46.81, segment3.end_position: 1200,
           segment1.end_rotation: 0.6004, total_twist: -0.2688, max_rotation: 0.6004, critical_segment: 1}

- name: a plain shaft shares two torques by the lever rule
  topic: torsion
  given:
    fixed: both_ends
    allowable_shear_stress: 20
    segment1: {length: 1000, diameter: 50, end_torque: 900}
    segment2: {length: 1000, diameter: 50, end_torque: -300}
    segment3: {length: 1000, diameter: 50}
  status: fails_checks
  fails: [shaft-is-strong-enough]
  expect: {left_reaction: 500, right_reaction: 100, segment2.torque: -400}
  absent: [reaction_ratio]

- name: a segment of another material is held to its own limit
  topic: torsion
  given: {fixed: both_ends, allowable_shear_stress: 60, segment1: {length: 500, diameter: 40, end_torque: 900},
          segment2: {length: 500, diameter: 40, shear_modulus: 40000, allowable_shear_stress: 20}}
  status: fails_checks
  fails: [every-material-is-strong-enough]
  expect: {left_reaction: 600, critical_segment: 2, utilisation: 1.194}

- name: a bore as large as the shaft is refused
  topic: torsion
  given: {fixed: one_end, segment1: {length: 100, diameter: 40, inner_diameter: 40, end_torque: 10}}
  status: invalid
  error: [inner_diameter]

- name: one segment between two supports is refused
  topic: torsion
  given: {fixed: both_ends, segment1: {length: 100, diameter: 40, end_torque: 10}}
  status: invalid

- name: a shaft with no torque is asked for one
  topic: torsion
  given: {fixed: one_end, allowable_shear_stress: 60, segment1: {length: 100, diameter: 40}}
  status: needs_input
  asks: [segment1.end_torque]
