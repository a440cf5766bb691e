- name: the rubbing pairs of a disc clutch need no shaft and no speed
  topic: coupling
  given: &discs {kind: disc_clutch, torque: 100 N*m, service_factor: 1.4, outer_diameter: 120 mm, inner_diameter: 40 mm,
                 friction: 0.06, allowable_pressure: 0.7 MPa}
  want: [required_friction_faces]
  expect: {required_friction_faces: 8.28932}

- name: the book's clutch has ten discs
  topic: coupling
  given: *discs
  expect: {friction_pair: steel_in_oil, friction_faces: 9, disc_count: 10, clamping_force: 6481.5, pressure: 0.645}
  warns: [narrow-friction-ring]
  concludes: [clutch-also-protects, align-the-shafts]

- name: nine discs are too few
  topic: coupling
  given: {<<: *discs, disc_count: 9}
  status: fails_checks
  expect: {pressure: 0.725}
  fails: [discs-do-not-wear]

- name: a motor's coupling grows to take the thicker shaft
  topic: coupling
  given: &motor {torque: 50, speed: 1440, shaft_diameter: 28, other_shaft_diameter: 32}
  expect: {kind: pin_and_bush, design_torque: 60, rated_torque: 250, outer_diameter: 140, crushing_stress: 0.4859}
  rejected: {rated_torque: [63, 125]}
  concludes: [bore-to-order]

- name: overloaded bushes call for the next size
  topic: coupling
  given: {torque: 490, speed: 100, shaft_diameter: 45, load: steady}
  expect: {service_factor: 1, rated_torque: 710, crushing_stress: 1.35}
  rejected: {rated_torque: [500]}

- name: the largest pin-and-bush sizes say that their rubber is not checked
  topic: coupling
  given: {torque: 6000, speed: 20, shaft_diameter: 110}
  expect: {rated_torque: 8000}
  concludes: [bushes-are-not-checked]

- name: beyond the pin-and-bush sizes a gear coupling is taken
  topic: coupling
  given: {torque: 14000, speed: 9, shaft_diameter: 140}
  expect: {kind: gear, rated_torque: 25000, pitch_diameter: 224, crushing_stress: 12.40}
  rejected: {kind: [pin_and_bush]}

- name: too high a speed for the rubber calls for teeth
  topic: coupling
  given: {power: 250, speed: 2950, shaft_diameter: 60}
  expect: {torque: 809.3, kind: gear, rated_torque: 2500}

- name: reversing raises the service factor
  topic: coupling
  given: {<<: *motor, reversing: true}
  expect: {service_factor: 1.4}
  ranges: {service_factor: [1.3, 1.5]}

- name: an offset beyond the rubber calls for teeth
  topic: coupling
  given: {<<: *motor, radial_misalignment: 1}
  expect: {kind: gear}
  concludes: [offset-of-a-gear-coupling]

- name: shafts at an angle need a universal joint
  topic: coupling
  given: {<<: *motor, angular_misalignment: 35}
  expect: {kind: universal_joint}
  warns: [joint-angle-is-usual]
  concludes: [joint-from-a-catalogue]

- name: a rigid coupling on misaligned shafts fails
  topic: coupling
  given: {<<: *motor, kind: flange, radial_misalignment: 0.2}
  status: fails_checks
  fails: [rigid-kinds-absorb-nothing]

- name: thin coaxial shafts take a sleeve
  topic: coupling
  given: {torque: 250, speed: 100, shaft_diameter: 40, demands: [coaxial_shafts, shaft_can_slide]}
  expect: {kind: sleeve, outer_diameter: 60, sleeve_length: 120, shear_stress: 8.654, sleeve_key.key_width: 12}

- name: the book's flange with fitted bolts
  topic: coupling
  given: {kind: flange, torque: 3000, service_factor: 1, bolt_circle_diameter: 100, bolt_count: 6, bearing_length: 10}
  want: [bolt_diameter, shear_stress, crushing_stress]
  expect: {bolt_force: 10000, bolt_diameter: 12, shear_stress: 88.4, crushing_stress: 83.3}

- name: bolts in clearance holes hold by friction
  topic: coupling
  given: {torque: 250, speed: 100, shaft_diameter: 40, demands: [coaxial_shafts], bolt_fit: clearance}
  expect: {kind: flange, bolt_preload: 12500, bolt_diameter: 12, bolt_stress: 202.6}
  concludes: [spigot-centres-the-flanges, guard-the-bolts]

- name: a slow shaft with nothing to damp takes an Oldham coupling
  topic: coupling
  given: {torque: 250, speed: 100, shaft_diameter: 40, demands: [no_damping], radial_misalignment: 1.6}
  expect: {kind: oldham, outer_diameter: 110, inner_diameter: 44, tongue_height: 14, crushing_stress: 12.05}

- name: a fast one takes teeth
  topic: coupling
  given: {<<: *motor, demands: [no_damping]}
  expect: {kind: gear}
  rejected: {kind: [oldham]}

- name: springs damp where the rubber cannot take the offset
  topic: coupling
  given: {torque: 250, speed: 100, shaft_diameter: 40, demands: [avoid_resonance], radial_misalignment: 1,
          spring_preload: 500}
  expect: {kind: spring, spring_force: 1250, wire_diameter: 8, shear_stress: 320.8, threshold_torque: 120}
  concludes: [springs-yield]

- name: below their preload the springs are stiff
  topic: coupling
  given: {kind: spring, torque: 100, spring_radius: 60, spring_preload: 500, wire_diameter: 5, coil_diameter: 30}
  expect: {curvature_factor: 1.24, shear_stress: 378.9}
  concludes: [springs-stay-stiff]

- name: a shear pin is the simplest guard
  topic: coupling
  given: {purpose: protect, torque: 250, shaft_diameter: 40}
  expect:
    kind: shear_pin
    pin_circle_diameter: 120
    required_pin_diameter: 4.265
    pin_diameter: 4.3
    release_torque: 305.0

- name: two thick pins release too late
  topic: coupling
  given: {kind: shear_pin, torque: 250, pin_circle_diameter: 120, pin_count: 2, pin_diameter: 4}
  expect: {sharing_factor: 1.2, required_pin_diameter: 3.304, release_torque: 439.8}
  warns: [pin-shears-in-time]

- name: a guard that resets itself has jaws
  topic: coupling
  given: {purpose: protect, torque: 250, shaft_diameter: 40, demands: [instant_reset], flank_angle: 30}
  expect: {kind: jaw_safety, spring_force: 4330}
  concludes: [cut-out-for-the-jaws]

- name: a guard that slips quietly has discs
  topic: coupling
  given: {purpose: protect, torque: 250, shaft_diameter: 40, demands: [quiet_slip]}
  expect: {kind: friction_safety, friction_pair: lining_dry, inner_diameter: 70, friction_faces: 10}
  rejected: {inner_diameter: [60]}
  concludes: [stop-a-slipping-clutch]

- name: a clutch shifted at rest has jaws
  topic: coupling
  given: &jaws {purpose: switch, torque: 250, shaft_diameter: 40}
  expect: {kind: jaw_clutch, jaw_profile: asymmetric_trapezoid, flank_angle: 4, crushing_stress: 15.625}
  ranges: {allowable_crushing_stress: [90, 120]}

- name: reversing jaws are symmetric, and bear less when they meet on the move
  topic: coupling
  given: {<<: *jaws, reversing: true, engagement_speed: 1}
  expect: {kind: jaw_clutch, jaw_profile: symmetric_trapezoid}
  ranges: {allowable_crushing_stress: [35, 45]}

- name: triangular jaws need a spring
  topic: coupling
  given: {<<: *jaws, torque: 10, demands: [light_torque]}
  expect: {jaw_profile: triangular, spring_force: 300}

- name: rectangular jaws knock
  topic: coupling
  given: {<<: *jaws, jaw_profile: rectangular}
  concludes: [rectangular-jaws-knock]

- name: frequent engagement on the run takes discs in oil
  topic: coupling
  given: {<<: *jaws, engagement_speed: 3, demands: [frequent_engagement]}
  expect: {kind: disc_clutch, friction_pair: sintered_in_oil, friction: 0.1, allowable_pressure: 0.8}
  rejected: {kind: [jaw_clutch]}

- name: a clutch absorbs no misalignment
  topic: coupling
  given: {<<: *jaws, radial_misalignment: 0.3}
  status: fails_checks
  fails: [clutch-needs-coaxial-shafts]

- name: a freewheel grows until its rollers do not dent
  topic: coupling
  given: {purpose: one_way, torque: 250, shaft_diameter: 40}
  expect: {kind: freewheel, race_diameter: 140, contact_stress: 1256, roller_force: 14014}

- name: too steep a wedge squeezes the rollers out
  topic: coupling
  given: {purpose: one_way, torque: 250, shaft_diameter: 40, wedge_angle: 10}
  status: fails_checks
  fails: [rollers-wedge]

- name: with nothing given, the torque, the shaft and the speed are asked for
  topic: coupling
  status: needs_input
  asks: [torque, shaft_diameter, speed]

- name: the audit knows a wedge angle taken in degrees
  topic: coupling
  given: {kind: freewheel, torque: 100, service_factor: 1.2, race_diameter: 100, roller_diameter: 12, roller_length: 24,
          roller_count: 5, wedge_angle: 7}
  work: {contact_stress: 186.3}
  status: faulty
  causes: {contact_stress: misprint}

- name: the audit passes the book's clutch
  topic: coupling
  given: *discs
  work: {disc_count: 10, clamping_force: 6481.5, pressure: 0.65}
  status: sound

# An Oldham coupling takes 0.04 · 40 = 1.6 mm.
- name: an offset too large for an Oldham coupling takes a gear coupling
  topic: coupling
  given: {torque: 200, speed: 100, shaft_diameter: 40, radial_misalignment: 2, demands: [no_damping]}
  expect: {kind: gear}
  rejected: {kind: [oldham]}

- name: rubber bushes are not for more than 15 kN·m
  topic: coupling
  given: {torque: 15500, load: steady, speed: 30, shaft_diameter: 120}
  expect: {kind: gear}
  rejected: {kind: [pin_and_bush]}

- name: a small pin-and-bush coupling may not take half a millimetre of offset
  topic: coupling
  given: {<<: *motor, radial_misalignment: 0.5}
  expect: {kind: pin_and_bush}
  concludes: [small-bushes-take-less-misalignment]

- name: a sleeve no thicker than its shaft is refused
  topic: coupling
  given: {kind: sleeve, torque: 100, shaft_diameter: 40, outer_diameter: 40}
  status: invalid
  error: [outer_diameter]

- name: asymmetric jaws cannot reverse
  topic: coupling
  given: {<<: *jaws, reversing: true, jaw_profile: asymmetric_trapezoid}
  status: fails_checks
  fails: [asymmetric-jaws-drive-one-way]

# 140000 / (40 · 0.06 · 11)
- name: eleven rubbing pairs take twelve discs
  topic: coupling
  given: {<<: *discs, friction_faces: 11}
  expect: {disc_count: 12, clamping_force: 5303}

- name: a coupling that only joins cannot be engaged under load
  topic: coupling
  given: {<<: *motor, demands: [engage_under_load]}
  warns: [only-a-clutch-engages]
