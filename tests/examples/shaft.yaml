- name: the intermediate shaft of a helical and a spur stage, worked by the guide's method
  topic: shaft
  given: &intermediate
    {torque: 250, speed: 300, service_life: 10000, journal_diameter: 45, seat_diameter: 50, whirling_weight: 120,
     load1: {element: wheel, pitch_diameter: 200, helix_angle: 12, face_width: 45, module: 2, hub_length: 50},
     load2: {element: pinion, pitch_diameter: 80, helix_angle: 0, face_width: 70, module: 2.5, is_integral: false}}
  expect:
    torsion_diameter: 39.7
    first_diameter: 40
    bearing_width: 23
    load1.position: 51.5
    load2.position: 117.5
    span: 179
    load1.tangential_force: 2500
    load1.radial_force: 930.3
    load1.axial_force: 531.4
    load1.vertical_couple: 53.139
    load2.radial_force: 2274.8
    support1.horizontal_reaction: 3928.1
    support2.horizontal_reaction: 4821.9
    support1.vertical_reaction: -177.9
    support2.vertical_reaction: 1522.5
    support1.reaction: 3932
    support2.reaction: 5057
    support1.greatest_reaction: 3950
    section1.bending_moment: 207.021
    max_bending_moment: 310.979
    allowable_bending_stress: 52.08
    section3.equivalent_moment: 344.186
    section3.required_diameter: 44.5
    section3.section_modulus: 10747
    section3.polar_modulus: 23019
    section3.bending_amplitude: 28.94
    section3.mean_stress: 0.2706
    section3.shear_amplitude: 5.43
    bending_endurance: 258
    torsion_endurance: 154.8
    section3.bending_safety: 2.47
    section3.torsion_safety: 10.34
    fatigue_safety: 2.4
    load1.deflection: 0.0107
    load2.deflection: 0.0128
    max_deflection: 0.0141
    support1.slope: 0.00023
    support2.slope: 0.00026
    twist: 0.292
    critical_speed: 63400
    section3.peak_stress: 72.4
    overload_safety: 4.15
  within: {support1.slope: 0.000006, support2.slope: 0.000006}

- name: a keyway alone leaves more margin than a press fit
  topic: shaft
  given: {<<: *intermediate, section3.raiser: keyway}
  expect: {section3.bending_safety: 3.49, section3.torsion_safety: 13.23, section3.fatigue_safety: 3.37}

- name: the other sense of the thrust gives the other reactions
  topic: shaft
  given: {<<: *intermediate, thrust_sense: -1}
  expect: {support1.reaction: 3950, support2.reaction: 4911}

- name: a reversing drive counts its torque in full and has no mean stress
  topic: shaft
  given: {<<: *intermediate, reversing: true}
  expect:
    torque_weight: 1
    section3.equivalent_moment: 399.01
    section3.shear_amplitude: 10.86
    section3.mean_stress: 0

- name: a seat that is pinned too thin fails in fatigue
  topic: shaft
  given: {<<: *intermediate, journal_diameter: 35, seat_diameter: 36}
  status: fails_checks
  want: [section3.fatigue_safety]

- name: between 700 and 1000 MPa the concentration factor is interpolated
  topic: shaft
  given: {<<: *intermediate, steel: 40Х, treatment: improved}
  expect:
    ultimate_strength: 930
    section3.bending_concentration: 3.32
    section3.torsion_concentration: 2.337
    bending_sensitivity: 0.2

- name: from 1000 MPa the strong column is read
  topic: shaft
  given: {<<: *intermediate, steel: 30ХГСА, treatment: improved}
  expect: {section3.bending_concentration: 3.6, section3.torsion_concentration: 2.5}

- name: the lecture course's shaft with a gear and a coupling, where the smaller moment governs
  topic: shaft
  given: &lecture
    method: lectures
    torque: 400
    span: 150
    thrust_sense: 1
    seat_diameter: 55
    journal_diameter: 50
    load1:
      element: wheel
      position: 60
      pitch_diameter: 200
      radial_force: 1500
      axial_force: 800
      face_width: 50
      module: 2
    load2: {element: coupling, position: 220, side_force: 2500}
  want: [max_bending_moment, section1.equivalent_moment, section7.equivalent_moment, section7.required_diameter,
         support2.vertical_reaction, support2.horizontal_reaction]
  expect:
    load1.tangential_force: 4000
    load1.thrust_couple: 80
    support1.vertical_reaction: -1433.3
    support2.vertical_reaction: -66.67
    support1.horizontal_reaction: 3566.7
    support2.horizontal_reaction: -2066.7
    section1.bending_moment: 230.6
    section1.equivalent_moment: 461.7
    section7.bending_moment: 175
    section7.equivalent_moment: 436.6
    allowable_bending_stress: 240
    section7.required_diameter: 26.3

- name: left to itself the thrust takes the side of the gear that the lectures overlook
  topic: shaft
  given:
    {method: lectures, torque: 400, span: 150,
     load1: {element: wheel, position: 60, pitch_diameter: 200, radial_force: 1500, axial_force: 800},
     load2: {element: coupling, position: 220, side_force: 2500}}
  want: [max_bending_moment]
  expect: {thrust_sense: -1, max_bending_moment: 237.07}

- name: reactions in two planes
  topic: shaft
  given:
    span: 179
    load1: {position: 51.5, vertical_force: 930, horizontal_force: 2500, vertical_couple: 53.1}
    load2: {position: 117.5, vertical_force: -2275, horizontal_force: 6250, vertical_couple: 0}
  want: [support1.reaction, support2.reaction, max_bending_moment]
  expect: {support1.reaction: 3950.02, support2.reaction: 4910.63, max_bending_moment: 302.004}

- name: reactions with an overhung load
  topic: shaft
  given:
    span: 120
    load1: {position: 60, vertical_force: 1500, horizontal_force: 3200, vertical_couple: 40}
    load2: {position: 190, vertical_force: 0, horizontal_force: -2100, vertical_couple: 0}
  want: [support1.reaction, support2.reaction, max_bending_moment]
  expect: {support1.reaction: 2855.56, support2.reaction: 2036.97, max_bending_moment: 181.536}

- name: a central force on an axle sags by a forty-eighth, not by the book's 0.08
  topic: shaft
  given:
    {torque: 0, speed: 100, service_life: 5000, span: 200, journal_diameter: 40, seat_diameter: 50,
     load1: {position: 100, vertical_force: 6000, horizontal_force: 0}}
  expect:
    kind: axle
    max_bending_moment: 300
    max_deflection: 0.015521
    support1.slope: 0.00023282
    section1.raiser: press_fit
  absent: [twist, load1.key.key_length]

- name: the end of steel 45 may carry 31.26 MPa, not the book's 32.26
  topic: shaft
  given: {torque: 500, role: slow, load1.element: wheel, load2.element: coupling}
  want: [end_torsion_diameter]
  expect: {allowable_end_stress: 31.25, end_torsion_diameter: 43.09}

- name: an end that is coupled to the motor is at least four fifths of its shaft
  topic: shaft
  given: {torque: 25, role: fast, motor_shaft_diameter: 38, load1.element: coupling, load2.element: pinion}
  want: [least_end_diameter]
  expect: {torsion_diameter: 20.27, least_end_diameter: 30.4}

- name: an end behind a belt is a tenth thicker than the motor's shaft
  topic: shaft
  given: {torque: 60, role: fast, motor_shaft_diameter: 28, load1.element: pulley, load2.element: pinion}
  want: [least_end_diameter]
  expect: {least_end_diameter: 30.8}

- name: a light shaft is a tube
  topic: shaft
  given: {method: lectures, torque: 400, role: transmission, demands: [low_weight], load_count: 1}
  want: [torsion_diameter]
  expect: {bore_ratio: 0.7, allowable_shear_stress: 25, torsion_diameter: 47.22}

- name: a shaft that is not heat-treated is of steel as rolled
  topic: shaft
  given: {demands: [no_heat_treatment], load_count: 1}
  want: [ultimate_strength]
  expect: {steel: Ст5, ultimate_strength: 520}

- name: a fast shaft is of alloy steel
  topic: shaft
  given: {demands: [high_speed], load_count: 1}
  want: [steel_kind]
  expect: {steel: 40ХН, steel_kind: alloy}

- name: a crankshaft is outside the method
  topic: shaft
  given: {demands: [piston_machine], torque: 100, load_count: 1}
  want: [kind]
  status: fails_checks
  fails: [straight-shaft]

- name: a journal that no bearing fits is a fault
  topic: shaft
  given: {<<: *intermediate, journal_diameter: 47}
  want: [journal_diameter]
  status: fails_checks

# F_t = 2·50505/61.6, F_r = F_t·tan 20°·cos δ, F_a = F_t·tan 20°·sin δ. The pinion is 40 mm beyond support 2 and its
# thrust points back at the bearings, so the couple 222·30.8 N·mm takes from the radial force's moment 554·40.
- name: an overhung bevel pinion is pushed away from its apex
  topic: shaft
  given:
    {torque: 50.505, span: 100, load1: {element: coupling, position: -70, side_force: 0},
     load2: {element: bevel_pinion, position: 140, pitch_diameter: 61.6, cone_angle: 21.801}}
  want: [support1.reaction, support2.reaction, max_bending_moment, net_axial_force]
  expect:
    load2.tangential_force: 1640
    load2.radial_force: 554.1
    load2.axial_force: 221.7
    load2.thrust: 221.7
    support1.vertical_reaction: -153.4
    support2.vertical_reaction: 707.5
    support1.horizontal_reaction: -655.9
    max_bending_moment: 67.36

- name: a small bevel pinion is cut in its shaft and runs on tapered rollers, back to back
  topic: shaft
  given:
    {torque: 50.5, speed: 960, service_life: 10000, role: fast, load1.element: coupling,
     load2: {element: bevel_pinion, pitch_diameter: 61.6, cone_angle: 21.8, face_width: 28, module: 3.42}}
  # The bearing 306 is 19 mm wide: 9.5 + 15 + 28·cos 21.8°/2 mm of overhang, and three first diameters of span.
  expect:
    load2.is_integral: true
    load2.overhang: 37.5
    span: 90
    bearings.bearing_type: tapered_roller
    bearings.arrangement: back_to_back
  rejected: {bearings.bearing_type: [deep_groove_ball]}
  absent: [collar_diameter, load2.key.key_length]

- name: the thrust of a worm allows for friction
  topic: shaft
  given:
    {torque: 30.158, speed: 950, service_life: 5000, role: fast, load1.element: coupling,
     load2: {element: worm, pitch_diameter: 80, lead_angle: 11.31, friction_angle: 1.663, face_width: 110, module: 8,
             mate_diameter: 320}}
  expect: {load2.tangential_force: 754, load2.axial_force: 3273, load2.radial_force: 1191, stiffness_diameter: 60.8,
           load2.inner_length: 240, load2.is_integral: true, worm_deflection_share: 0.01}

# By Mohr's integral for the central 1410 N: y = F/(6·E)·(a³/J1 + (l³ − a³)/J2), with l = 150 and a = 95 mm,
# on 45 and 60.8 mm.
- name: the thinner steps beside a worm add to its sag
  topic: shaft
  given:
    torque: 30.158
    speed: 950
    service_life: 5000
    role: fast
    span: 300
    journal_diameter: 35
    seat_diameter: 45
    load1: {element: coupling, side_force: 0}
    load2:
      element: worm
      position: 150
      pitch_diameter: 80
      lead_angle: 11.31
      friction_angle: 1.663
      face_width: 110
      module: 8
  expect: {load2.deflection: 0.00563, load2.stepped_deflection: 0.00897}

- name: a worm that is too slender for its span fails
  topic: shaft
  given:
    torque: 30
    speed: 950
    service_life: 2000
    role: fast
    span: 420
    load1.element: coupling
    end_diameter: 25
    journal_diameter: 40
    seat_diameter: 45
    load2:
      element: worm
      position: 210
      pitch_diameter: 40
      lead_angle: 14
      friction_angle: 2
      face_width: 70
      module: 5
  want: [load2.deflection, worm_deflection_share]
  expect: {stiffness_diameter: 28}
  status: fails_checks

- name: a worm wheel takes the worm's tangential force as its thrust
  topic: shaft
  given: {torque: 523.62, load1: {element: worm_wheel, pitch_diameter: 320, lead_angle: 11.31, friction_angle: 1.663}}
  want: [load1.axial_force, load1.radial_force, load1.thrust_couple]
  expect: {load1.tangential_force: 3273, load1.axial_force: 754, load1.radial_force: 1191, load1.thrust_couple: 120.6}

# The chain pulls 4000 N at 60 mm beyond support 2, away from the pinion, so with the wheel's radial force of 910 N.
- name: a chain pulls the end towards the driven sprocket
  topic: shaft
  given:
    {torque: 250, span: 120, load1: {element: wheel, position: 60, pitch_diameter: 200, helix_angle: 0},
     load2: {element: sprocket, position: 180, pull: 4000}}
  want: [support1.reaction, support2.reaction, max_bending_moment]
  expect: {load2.vertical_force: -4000, support1.vertical_reaction: 1545, support2.vertical_reaction: -6455,
           support1.horizontal_reaction: 1250, max_bending_moment: 240}

- name: with the chain square to the mesh the worse rotation is taken
  topic: shaft
  given:
    {torque: 250, span: 120, load1: {element: wheel, position: 60, pitch_diameter: 200, helix_angle: 0},
     load2: {element: sprocket, position: 180, pull: 4000, direction: 90}}
  want: [support1.reaction, support2.greatest_reaction]
  expect:
    rotation_sense: -1
    load2.horizontal_force: 4000
    support1.horizontal_reaction: -3250
    support2.greatest_reaction: 7264.3

- name: a pulley is of cast iron, and its hub is as long as its rim
  topic: shaft
  given:
    {torque: 80, speed: 480, service_life: 10000, role: fast, load1: {element: pulley, pull: 1200, face_width: 63},
     load2: {element: pinion, pitch_diameter: 40, helix_angle: 10, face_width: 55, module: 2}}
  expect: {load1.key.hub_material: cast_iron, load1.hub_length: 63, load1.place: left, load2.is_integral: true}
  concludes: [cutter-runs-out]

- name: with nothing given the number of loads is asked first
  topic: shaft
  given: {}
  status: needs_input
  first_question: load_count

# The longest key in a 40 mm hub is 14×9×32: 2·250 000/(50·3.5·18) = 159 MPa against 110.
- name: a hub too short for a key goes on splines
  topic: shaft
  given:
    {torque: 250, speed: 300, service_life: 10000, journal_diameter: 45, seat_diameter: 50,
     load1: {element: wheel, pitch_diameter: 200, helix_angle: 12, face_width: 40, module: 2, hub_length: 40},
     load2: {element: pinion, pitch_diameter: 80, helix_angle: 0, face_width: 70, module: 2.5}}
  expect: {load1.joint: spline, load1.spline.size: 8x46x50, section1.diameter: 46, section1.raiser: splines}
  rejected: {load1.joint: [key]}
  absent: [load1.key.key_length]

- name: a seat that no straight spline fills gets an involute one
  topic: shaft
  given:
    {torque: 250, speed: 300, service_life: 10000, journal_diameter: 45, seat_diameter: 55,
     load1: {element: wheel, pitch_diameter: 200, helix_angle: 12, face_width: 40, module: 2, hub_length: 30},
     load2: {element: pinion, pitch_diameter: 100, helix_angle: 0, face_width: 70, module: 2.5}}
  expect: {load1.joint: spline, load1.spline.profile: involute, load1.spline.major_diameter: 55}

- name: a gear at mid-span has its shoulder at the end of its hub
  topic: shaft
  given: &central
    torque: 450
    speed: 95
    service_life: 10000
    role: single_slow
    span: 140
    journal_diameter: 55
    load2.element: coupling
    load1:
      element: wheel
      position: 70
      hub_length: 80
      pitch_diameter: 260
      helix_angle: 11
      face_width: 63
      module: 2.5
  # The bearing 211 has a chamfer of 2.5 mm, which asks for a fillet of 1.5 mm and a shoulder of 55 + 2·4.5 mm.
  expect: {section2.position: 110, bearings.designation: "211", fillet_radius: 1.5, seat_diameter: 67}

# The bearing 411 is 33 mm wide, where the layout was drawn for 309 at 25 mm. Its chamfer of 3.5 mm asks for
# 55 + 2·6 mm.
- name: a wide bearing moves its shoulder inward
  topic: shaft
  given: {<<: *central, bearings.designation: "411"}
  expect: {section6.position: 16.5, section8.position: 123.5, bearings.shoulder_diameter: 67}

- name: the book's least fillet is too large for the bearing, and a low seat needs a spacer
  topic: shaft
  given: {<<: *central, fillet_radius: 2.5, seat_diameter: 60}
  warns: [ring-clears-the-fillet]
  concludes: [spacer-holds-the-ring]

# The roots are at 64 − 2.5·3 = 56.5 mm, and the cutter needs 9 mm where the gears stand 6 mm apart.
- name: a collar beside a pinion that is cut in the shaft stays under its roots
  topic: shaft
  given: &beside
    {torque: 200, speed: 160, service_life: 10000, journal_diameter: 40, seat_diameter: 48,
     load1: {element: wheel, pitch_diameter: 240, helix_angle: 12, face_width: 36, module: 2},
     load2: {element: pinion, pitch_diameter: 64, helix_angle: 12, face_width: 70, module: 3}}
  expect: {load2.run_out: 9, load2.gap_to_teeth: 6, collar_diameter: 56}

- name: where the roots leave no height for a collar, a spacer locates the gear
  topic: shaft
  given: {<<: *beside, seat_diameter: 53}
  absent: [collar_diameter]
  concludes: [spacer-in-place-of-a-collar]

# 250 000/(80 000·π·50⁴/32) rad/mm is 0.292°/m, which over the 66 mm between the gears is 0.0193°.
- name: a short shaft is judged by its whole angle of twist
  topic: shaft
  given: {<<: *intermediate, allowable_twist: 0.25}
  expect: {twisted_length: 66, twist_angle: 0.01927, allowable_twist_angle: 0.25}

- name: a transmission shaft is held to the twist per metre
  topic: shaft
  given: {<<: *intermediate, allowable_twist: 0.25, role: transmission}
  warns: [twist-is-small]

- name: a keyed helical wheel and a coupling get their fits
  topic: shaft
  given:
    {torque: 450, speed: 95, service_life: 10000, role: single_slow, load2.element: coupling,
     load1: {element: wheel, pitch_diameter: 260, helix_angle: 11, face_width: 63, module: 2.5}}
  expect: {load1.seat.fit: H7/r6, load2.seat.fit: H7/n6}

- name: the book's formula for the peak stress is known as its misprint
  topic: shaft
  given: *intermediate
  work: {max_bending_moment: 311, section3.peak_stress: 61.8, overload_safety: 4.85}
  status: faulty
  first_error: section3.peak_stress
  verdicts: {max_bending_moment: ok, section3.peak_stress: slip, overload_safety: carried}
  causes: {section3.peak_stress: misprint}

# cbrt(250000 / (0.2 · 15))
- name: the lectures size the shaft of a reducer at 12 to 15 MPa
  topic: shaft
  given: {method: lectures, torque: 250, load_count: 2}
  want: [torsion_diameter]
  expect: {torsion_diameter: 43.68}
  ranges: {allowable_shear_stress: [12, 15]}

- name: a shaft that is not heat-treated is of common steel
  topic: shaft
  given: {load_count: 2, demands: [no_heat_treatment]}
  want: [steel_standard]
  expect: {steel: Ст5, steel_standard: '380'}

- name: a bevel pinion that comes first overhangs the left bearing
  topic: shaft
  given: {load1.element: bevel_pinion, load2.element: coupling}
  want: [load1.place, load2.place]
  expect: {load1.place: left, load2.place: right}

# The pinion, 61.6 mm across, lies on the side of the apex: 50 / 2 + 61.6 + 28 / 4 + 3.4 = 97 mm.
- name: a bevel wheel leaves room for its pinion on the side of its apex
  topic: shaft
  given: &bevel
    torque: 120
    speed: 384
    service_life: 10000
    role: single_slow
    load2.element: coupling
    load1:
      element: bevel_wheel
      pitch_diameter: 154
      cone_angle: 68.199
      face_width: 28
      module: 3.422
      hub_length: 50
  expect:
    load1.inner_length: 97
    load1.reach: 25
    load1.radial_force: 210.7
    load1.axial_force: 526.7
    load1.seat.fit: H7/r6
  within: {load1.inner_length: 1}

- name: a bevel wheel turned round has that room on its left
  topic: shaft
  given: {<<: *bevel, load1.apex: left}
  want: [load1.reach]
  expect: {load1.reach: 72}
  within: {load1.reach: 1}

# At its toe the root is 80 − 28 · sin 68.2° − 2.4 · 3.422 · cos 68.2° = 51 mm across.
- name: a small bevel wheel on a thick seat has no metal under its teeth
  topic: shaft
  given:
    <<: *bevel
    seat_diameter: 50
    load1: {element: bevel_wheel, pitch_diameter: 80, cone_angle: 68.199, face_width: 28, module: 3.422, hub_length: 50}
  status: fails_checks
  fails: [cone-has-metal]
  expect: {load1.root_diameter: 50.95}

# 125 · sqrt(100) = 1250 N, on an arm of 60 mm beyond a span of 200.
- name: with no mesh to add to, a coupling pushes across the belt
  topic: shaft
  given:
    torque: 100
    span: 200
    load1: {element: coupling, position: -60}
    load2: {element: pulley, position: 260, pull: 1000}
  want: [support2.horizontal_reaction, load1.vertical_force]
  expect: {load1.vertical_force: 0, load1.horizontal_force: -1250, support2.horizontal_reaction: 375}

# The guide's intermediate shaft, bored to 0.6, so that 1 − β⁴ = 0.8704. The keyway takes 1525 mm³ from each modulus,
# and adds a tenth to cbrt(344186 / (0.1 · 0.8704 · 52.08)).
- name: a bore weakens every section, and a keyway weakens a tube further
  topic: shaft
  given:
    torque: 250
    speed: 300
    service_life: 10000
    first_diameter: 40
    journal_diameter: 45
    seat_diameter: 50
    bore_ratio: 0.6
    load1: {element: wheel, pitch_diameter: 200, helix_angle: 12, face_width: 45, module: 2, hub_length: 50}
    load2: {element: pinion, pitch_diameter: 80, helix_angle: 0, face_width: 70, module: 2.5, is_integral: false}
  expect: {section3.section_modulus: 9157, section3.polar_modulus: 19838, section3.required_diameter: 46.58,
           section5.section_modulus: 7932, section5.polar_modulus: 15863, inertia: 267035}

# A tube of 50 mm bored to 0.8 has a wall of 5 mm, and its keyway is 5.5 mm deep.
- name: a thin tube takes splines, since a keyway would cut through its wall
  topic: shaft
  given:
    torque: 60
    speed: 300
    service_life: 10000
    journal_diameter: 40
    seat_diameter: 50
    bore_ratio: 0.8
    load1: {element: wheel, pitch_diameter: 200, helix_angle: 0, face_width: 45, module: 2}
    load2: {element: pinion, pitch_diameter: 100, helix_angle: 0, face_width: 50, module: 2.5, is_integral: false}
  expect: {load1.joint: spline, load2.joint: spline}
  rejected: {load1.joint: [key]}

- name: with no bearing to choose, a large journal keeps its first length and gets large centre holes
  topic: shaft
  given: {torque: 3000, journal_diameter: 120, bearing_width: 40,
          load1: {element: wheel, pitch_diameter: 700, helix_angle: 0, face_width: 140, module: 8},
          load2: {element: coupling}}
  want: [journal_length, center_hole]
  expect: {journal_length: 40, center_hole: 10}

# 10000 / (π/4 · (45² − 27²))
- name: the thrust on a tube is spread over its wall alone
  topic: shaft
  given:
    torque: 250
    span: 200
    journal_diameter: 45
    bore_ratio: 0.6
    load1: {position: 100, vertical_force: 2000, horizontal_force: 0, axial_force: 10000}
  want: [section3.mean_stress]
  expect: {section3.diameter: 45, section3.mean_stress: 9.824}
