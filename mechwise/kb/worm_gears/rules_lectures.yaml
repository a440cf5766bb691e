# Where the lecture course differs. For bending, heat and rims without tin it has no figures, so the guide's stand in.

- id: tin-bronze-slides-best
  method: lectures
  offer: {rim_group: [medium_tin_bronze, high_tin_bronze]}
  because: Tin bronze resists scuffing best, and it is the only rim for which the lectures give an allowable stress.
  source: lectures, section 5.4

- id: worm-is-hardened
  method: lectures
  offer: {worm_treatment: [hardened]}
  because: A hardened and ground thread resists wear and scuffing.
  source: lectures, section 5.4

- id: share-of-strength-in-the-lectures
  method: lectures
  when: rim_has_tin
  offer: {strength_share: {range: [0.85, 0.9], default: 0.87}}
  because: Against a hardened and ground worm, bronze bears a contact stress not far below its ultimate strength.
  source: lectures, chapter 5

- id: allowable-stress-of-the-lectures
  method: lectures
  when: rim_has_tin and not given(allowable_contact_stress)
  set: {first_allowable_contact_stress: base_contact_stress, allowable_contact_stress: base_contact_stress}
  because: The lectures rate a bronze by its strength alone, whatever the speed and the life.
  source: lectures, chapter 5
  erratum: The book gives its bronze 370 MPa where the guide has 250, and takes nothing off for fast sliding.

- id: flanks-allow-for-wear
  method: lectures
  advise: contact_stress <= wear_factor * allowable_contact_stress
  fails: at {sliding_speed} the guide would allow only {wear_factor} of the stress that the lectures do, and the flanks
    bear more
  because: Tin bronze wears faster as the sliding speeds up, which the lectures leave out.
  source: mudrov, table 24
  status: added

- id: reduced-modulus
  method: lectures
  set: {reduced_modulus: "reduced_modulus(210000, 90000)"}
  because: Bronze and iron are more yielding than steel, so the contact spreads wider than between steel gears.
  source: lectures, formula 5.10

- id: proportion-of-the-given-worm
  method: lectures
  when: given(diameter_factor)
  set: {relative_diameter: diameter_factor / wheel_teeth}
  because: The diameter factor is given, so the proportion need not be guessed.
  source: lectures, formula 5.11

- id: proportion-of-the-worm
  method: lectures
  offer: {relative_diameter: {range: [0.22, 0.4], default: 0.31}}
  because: A larger wheel puts the worm's bearings further apart, so the worm must thicken with it. The mean of the
    range is usual.
  source: lectures, formula 5.11

- id: distance-by-the-lectures
  method: lectures
  set: {required_center_distance: distance_by_the_lectures()}
  because: At this distance a pair of average geometry and load factor works at just its allowable contact stress.
  source: lectures, formula 5.11

- id: diameter-factor-of-the-lectures
  method: lectures
  offer:
    diameter_factor:
      table: worm_diameter_factors
      column: diameter_factor
      where: {series: 1}
      least: 8
      most: 20
      default: relative_diameter * wheel_teeth
      take: 2
  because: The hob must copy the worm, so the diameter factor is rounded to the standard series.
  source: lectures, formula 5.1

- id: worm-is-not-slender
  method: lectures
  advise: diameter_factor >= 0.25 * wheel_teeth
  revise: [larger diameter_factor]
  because: A slender worm bends out of the mesh.
  source: lectures, chapter 5
  erratum: The book also recommends proportions from 0.22, which break this rule of its own.

- id: module-by-the-lectures
  method: lectures
  set: {required_module: filling_module()}
  because: This module would make the worm and the wheel fill the centre distance exactly.
  source: lectures, formula 5.5

- id: module-is-rounded-up
  method: lectures
  offer: {module: {table: worm_modules, column: module, where: {series: 1}, least: required_module, take: 4}}
  because: The centre distance that was found is the least, so the next standard module is taken.
  source: lectures, section 5.7

- id: friction-by-the-lectures
  method: lectures
  look_up: {least_friction_angle: least, greatest_friction_angle: most}
  table: lecture_worm_friction_angles
  interpolate: {speed: sliding_speed}
  hold: both
  because: Faster sliding drags more oil between the flanks, so the friction falls.
  source: lectures, table 5.1

- id: slow-wheel-runs-smoothly
  method: lectures
  when: wheel_pitch_line_speed <= 3
  set: {contact_dynamic_factor: 1}
  because: A thread slides into the mesh without a blow.
  source: lectures, formula 5.12

- id: fast-wheel-shakes
  method: lectures
  when: wheel_pitch_line_speed > 3
  offer: {contact_dynamic_factor: {range: [1, 1.2], default: 1.1}}
  because: At speed even a smooth mesh feels its errors a little. The middle of the range is taken.
  source: lectures, formula 5.12

- id: varying-load-runs-in-partly
  method: lectures
  when: mean_torque_share < 1
  offer: {contact_face_factor: {range: [1, 1.2], default: 1.1}}
  because: The worm bends differently at each load, so the rim cannot wear to fit them all. The middle of the range is
    taken.
  source: lectures, formula 5.12

- id: contact-ratio
  method: lectures
  set: {contact_ratio: contact_ratio()}
  because: This many teeth share the load, on average.
  source: lectures, formula 5.12

- id: stress-by-the-lectures
  method: lectures
  set: {contact_stress: stress_by_the_lectures()}
  because: This is Hertz's stress on lines of contact that wrap 100° of the worm, of which three quarters really touch.
  source: lectures, formula 5.12
  erratum:
    note: The book prints cos 2α for sin 2α. Its constant 1.18 is for N·mm, and with the torque in N·m it must be 37.3.
    printed: printed_stress_by_the_lectures()

- id: slow-worm-dips
  method: lectures
  when: pitch_line_speed <= 5
  offer: {worm_position: [below]}
  because: A worm that dips in the bath carries oil straight into the mesh.
  source: lectures, chapter 6

- id: fast-worm-stays-out
  method: lectures
  when: pitch_line_speed > 5
  offer: {worm_position: [above]}
  because: Beyond 4 to 5 m/s a dipped worm would churn the bath, so the wheel dips instead.
  source: lectures, chapter 6
