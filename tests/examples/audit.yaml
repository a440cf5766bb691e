# Each wrong number was made by hand from the right one, by the mistake that the case names.
- name: right work, rounded as people do and in any order, is sound
  topic: cylindrical_gears
  given: &pair {teeth: helical, pinion_torque: 25.52, wheel_torque: 100.47, pinion_speed: 1425, ratio: 4.1,
                allowable_contact_stress: 547.3, module: 2, pinion_teeth: 20, wheel_teeth: 82, center_distance: 105,
                face_width: 26}
  work: {axial_force: 303, contact_stress: 521, pinion_diameter: 41.2, wheel_diameter: 169, helix_angle: 13°44',
         pitch_line_speed: 3.07, contact_load_factor: 1.25, tangential_force: 1.24 kN}
  status: sound
  first_error: null

- name: a torque in N·m is named, and carries into the other forces
  topic: cylindrical_gears
  given: *pair
  work: {axial_force: 0.3028, radial_force: 0.4644, tangential_force: 1.2395, pinion_diameter: 41.18}
  status: faulty
  first_error: tangential_force
  verdicts: {pinion_diameter: ok, tangential_force: slip, radial_force: carried, axial_force: carried}
  causes: {tangential_force: unit}

- name: no likely mistake is named for a zero
  topic: cylindrical_gears
  given: *pair
  work: {pinion_diameter: 41.18, tangential_force: 0}
  status: faulty
  causes: {tangential_force: null}

- name: every independent slip is found, each with its own cause or with none
  topic: cylindrical_gears
  given: *pair
  # d2 for d1 in the speed; tan 20 in radian mode, 1239.5·2.2372/cos 13.729; and a stress that is simply wrong.
  work: {helix_angle: 13.729, pitch_line_speed: 12.596, tangential_force: 1239.5, radial_force: 6990, wheel_tip_diameter: 181.3}
  status: faulty
  verdicts: {pitch_line_speed: slip, radial_force: slip, wheel_tip_diameter: slip, tangential_force: ok}
  causes: {pitch_line_speed: swapped, radial_force: angle, wheel_tip_diameter: null}

- name: a radius for a diameter, an angle left in radians, and the book's divisor
  topic: cylindrical_gears
  given: *pair
  work: {pinion_diameter: 41.18, tangential_force: 2479, pitch_line_speed: 3072, helix_angle: 0.2396}
  status: faulty
  first_error: helix_angle
  causes: {tangential_force: radius, pitch_line_speed: misprint, helix_angle: angle}

- name: a graph may be read a little differently, and what follows from the reading is right
  topic: cylindrical_gears
  given: *pair
  work: {contact_face_factor: 1.18, contact_load_factor: 1.34, contact_stress: 539}
  status: sound

- name: a graph read far off is a slip
  topic: cylindrical_gears
  given: *pair
  work: {contact_face_factor: 1.4, contact_load_factor: 1.59}
  status: faulty
  verdicts: {contact_face_factor: slip, contact_load_factor: carried}

- name: a free choice is the author's, and one outside its range only gets advice
  topic: gear_materials
  given: {pinion_speed: 347.56, ratio: 3, service_life: 10000}
  work: {pinion_steel: 40ХН, wheel_steel: 35X, bending_safety: 2.4, wheel_hardness: 211, allowable_contact_stress: 447,
         wheel_allowable_bending_stress: 158}
  status: sound
  verdicts: {pinion_steel: ok, bending_safety: advice, wheel_allowable_bending_stress: ok}

- name: a choice that the work does not state may be anywhere in its range
  topic: gear_materials
  given: &steels {pinion_steel: 30ХГСА, wheel_steel: 40Х, wheel_treatment: improved, pinion_speed: 347.56, ratio: 3,
                  service_life: 10000}
  work: {wheel_allowable_bending_stress: 239.4}
  status: sound

- name: but not outside it
  topic: gear_materials
  given: *steels
  work: {wheel_allowable_bending_stress: 330}
  status: faulty

- name: the life factor with no lower bound is the book's misprint
  topic: gear_materials
  given: *steels
  work: {wheel_contact_life_factor: 0.811, wheel_allowable_contact_stress: 444}
  status: faulty
  causes: {wheel_contact_life_factor: misprint}
  verdicts: {wheel_allowable_contact_stress: carried}

- name: a module outside the standard is a violation
  topic: cylindrical_gears
  given: {teeth: helical, pinion_torque: 25.52, wheel_torque: 100.47, pinion_speed: 1425, ratio: 4.1, service_life: 10000}
  work: {module: 2.2}
  status: faulty
  first_error: module
  verdicts: {module: violation}

- name: a deep groove under a heavy thrust is a violation
  topic: rolling_bearings
  given: {support1.radial_load: 3000, support2.radial_load: 2000, axial_load: 4500, speed: 500}
  work: {bearing_type: deep_groove_ball}
  status: faulty
  verdicts: {bearing_type: violation}

- name: a choice that is forbidden only on the right values carries the slip before it
  topic: rolling_bearings
  given: {support1.radial_load: 3000, support2.radial_load: 2000, axial_load: 1800, speed: 500}
  work: {load_ratio: 0.06, bearing_type: deep_groove_ball}
  status: faulty
  verdicts: {load_ratio: slip, bearing_type: carried}
  causes: {load_ratio: power_of_ten}

- name: the rating of the next bearing in the catalogue
  topic: rolling_bearings
  given: &bearings {support1.radial_load: 5057, support2.radial_load: 3932, speed: 300, bore: 45, required_life: 12000}
  work: {designation: '309', dynamic_rating: 61.8 kN, basic_life: 46150}
  status: faulty
  causes: {dynamic_rating: table_row}
  verdicts: {basic_life: carried}

- name: right arithmetic on a bearing that does not last is faulty
  topic: rolling_bearings
  given: *bearings
  work: {designation: '209', equivalent_load: 6574, basic_life: 7157}
  status: faulty
  first_error: null
  fails: [life-is-enough]

- name: the life by the lectures, in a work that is judged by the guide
  topic: rolling_bearings
  given: *bearings
  work: {designation: '309', basic_life: 28620, adjusted_life: 28620}
  status: faulty
  causes: {adjusted_life: other_method}

- name: a given that is copied wrongly is a slip
  topic: rolling_bearings
  given: *bearings
  work: {speed: 30, designation: '309', basic_life: 286200}
  status: faulty
  verdicts: {speed: slip, basic_life: carried}

- name: a number whose inputs are missing is not passed
  topic: rolling_bearings
  given: {speed: 300}
  work: {basic_life: 20000}
  status: incomplete
  verdicts: {basic_life: unchecked}

- name: a step from numbers that cannot be checked is still checked itself
  topic: rolling_bearings
  given: {speed: 300, bearing_type: deep_groove_ball, dynamic_rating: 52700}
  work: {equivalent_load: 6574, basic_life: 38000}
  status: faulty
  verdicts: {equivalent_load: unchecked, basic_life: slip}

- name: forgotten bearing losses carry into the power
  topic: drive
  given: {pull_force: 2400, belt_speed: 0.8, drum_diameter: 400, layout: [coupling, helical, spur, coupling],
          bearing_efficiency: 0.99, stage1.efficiency: 0.98, stage2.efficiency: 0.97, stage3.efficiency: 0.97,
          stage4.efficiency: 0.98}
  work: {output_power: 1.92, efficiency: 0.904, required_power: 2.124, output_speed: 38.22}
  status: faulty
  verdicts: {output_power: ok, efficiency: slip, required_power: carried, output_speed: ok}
  causes: {efficiency: left_out}

- name: of two slips the one that the book reaches first is the first
  topic: drive
  given: {pull_force: 2400, belt_speed: 0.8, drum_diameter: 400}
  work: {efficiency: 0.6, output_power: 19.2}
  status: faulty
  first_error: output_power

# 38.0 against 38.2 rpm is −0.5 %, and speeds of three digits leave that uncertain by nearly as much again.
- name: an error of speed is right within what the rounding of the speeds can move it
  topic: drive
  given: {pull_force: 4 kN, belt_speed: 0.8, drum_diameter: 400, service_life: 10000, layout: [coupling, helical, helical, coupling],
          motor: А112МВ6, stage2.pinion_teeth: 20, stage2.wheel_teeth: 117, stage3.pinion_teeth: 22, stage3.wheel_teeth: 95}
  work: {actual_output_speed: 38.0, actual_speed_error: -0.9}
  status: sound
  verdicts: {actual_speed_error: ok}

# 2·550 + π·700/2 + 300²/(4·550) = 2240.47
- name: a length that is cut to suit may be rounded, though a standard one may not
  topic: belt
  given: &flat {belt_type: flat, power: 4, driving_speed: 960, driving_diameter: 200, driven_diameter: 500,
                center_distance: 550, belt_width: 71, belt_thickness: 4.5}
  work: {belt_length: 2240}
  status: sound

- name: a length that is off by more than its rounding is a slip
  topic: belt
  given: *flat
  work: {belt_length: 2250}
  status: faulty
  first_error: belt_length
