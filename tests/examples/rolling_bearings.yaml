# Worked by hand from Mudrov and Sakhapov, chapter 7, and Mashina detallari, chapter 10.
- name: the light series is tried and turned down, and the medium one lasts
  topic: rolling_bearings
  given: &shaft {support1.radial_load: 5057 N, support2.radial_load: 3932 N, axial_load: 531 N, speed: 300, bore: 45,
                 required_life: 12000 h}
  expect: {load_ratio: 0.105, designation: '309', support1.axial_limit_ratio: 0.198, equivalent_load: 6574 N,
           basic_life: 28626 h, adjusted_life: 23187 h, reliability_factor: 0.518, reliability: 0.950}
  rejected: {series: [light]}
  ranges: {service_factor: [1.3, 1.5]}

- name: a pinned light bearing fails its check
  topic: rolling_bearings
  given: {<<: *shaft, designation: '209'}
  status: fails_checks
  fails: [life-is-enough]
  expect: {support1.axial_limit_ratio: 0.221, basic_life: 7157 h, adjusted_life: 5797 h, reliability: 0.791}

- name: under a load graph the light bearing is enough
  topic: rolling_bearings
  given: {<<: *shaft, step1: {torque_share: 1, time_share: 0.2}, step2: {torque_share: 0.7, time_share: 0.5},
          step3: {torque_share: 0.4, time_share: 0.3}}
  expect: {designation: '209', mean_load: 4806 N, basic_life: 18319 h, reliability: 0.920}

- name: a pair of 12 degree bearings induces thrust and barely passes
  topic: rolling_bearings
  given: &pair {support1.radial_load: 3000, support2.radial_load: 2000, axial_load: 1200, speed: 500, bore: 40,
                required_life: 12000}
  expect: {designation: '36208', support1.induced_force: 1115 N, support2.induced_force: 683 N,
           support1.axial_load: 1883 N, support2.axial_load: 683 N, support1.axial_factor: 1.360,
           support2.axial_factor: 0, equivalent_load: 5084 N, basic_life: 14936 h, reliability: 0.901}
  rejected: {bearing_type: [deep_groove_ball, cylindrical_roller]}

- name: a tapered pair takes 0.83 of e, and its designation may be typed as a number
  topic: rolling_bearings
  given: {<<: *pair, designation: 7208}
  expect: {support1.induced_force: 946 N, support1.axial_load: 1831 N, support2.axial_load: 631 N,
           equivalent_load: 5273 N, basic_life: 47232 h, adjusted_life: 34007 h, reliability: 0.978}

- name: thrust towards the other support swaps the axial loads
  topic: rolling_bearings
  given: {<<: *pair, designation: 7208, axial_load: -1200}
  expect: {support1.axial_load: 946 N, support2.axial_load: 2146 N}

- name: the lectures take the rating as it stands
  topic: rolling_bearings
  given: {method: lectures, support1.radial_load: 5000, support2.radial_load: 5000, speed: 1000, required_life: 10000,
          bearing_type: deep_groove_ball, dynamic_rating: 64100}
  expect: {required_revolutions: 600, equivalent_load: 6500 N, required_rating: 54823 N, adjusted_life: 15984 h}

- name: series, then type, then bore
  topic: rolling_bearings
  # 8000·1.3·(900/0.72)^0.3 = 88.3 kN: no bearing of 25 or 30 mm has it, and 407 has 55.3 kN of the 107.7 that
  # balls need.
  given: {support1.radial_load: 8000, support2.radial_load: 8000, speed: 1000, required_life: 15000, least_bore: 25}
  expect: {bore: 40, bearing_type: tapered_roller, designation: 7608А}
  rejected: {bore: [25, 30, 35], bearing_type: [deep_groove_ball, cylindrical_roller], series: [light, medium]}

- name: no bearing of a pinned bore is a dead end that names the life and the bore
  topic: rolling_bearings
  given: {<<: *shaft, support1.radial_load: 60 kN}
  status: infeasible
  error: [life-is-enough, bore]

- name: heat raises the load
  topic: rolling_bearings
  given: {temperature: 250}
  want: [temperature_factor]
  expect: {temperature_factor: 1.387}

- name: a slow bearing is checked for dents, and its static load is never below the radial one
  topic: rolling_bearings
  given: {support1.radial_load: 20 kN, support2.radial_load: 5 kN, speed: 2, bore: 45, required_life: 1000}
  expect: {support1.static_load: 20000 N, designation: '309'}
  rejected: {series: [light]}

- name: a long shaft cannot stand face to face
  topic: rolling_bearings
  given: {<<: *pair, span: 420}
  expect: {arrangement: back_to_back}
  rejected: {arrangement: [face_to_face]}

- name: a powerful slow shaft gets tighter fits
  topic: rolling_bearings
  given: {<<: *shaft, power: 75 kW}
  expect: {shaft_field: n6, housing_field: K7}

- name: a tilting shaft takes a self-aligning bearing, whose rating is asked for
  topic: rolling_bearings
  given: {support1.radial_load: 3000, support2.radial_load: 2000, speed: 500, bore: 40, required_life: 9000,
          demands: [misalignment]}
  status: needs_input
  asks: [dynamic_rating]
  expect: {bearing_type: self_aligning_ball}

- name: with nothing given the loads are asked first
  topic: rolling_bearings
  status: needs_input
  asks: [support1.radial_load, support2.radial_load, speed, bore, required_life]
  first_question: support1.radial_load

# Example A of the guide's method: bearing 309 lasts 28626 h.
- name: a named bearing needs no bore
  topic: rolling_bearings
  given:
    <<: &loads
      support1.radial_load: 5057
      support2.radial_load: 3932
      axial_load: 531
      speed: 300
      required_life: 12000
    designation: "309"
  expect: {bore: 45, series: medium, basic_life: 28626}

- name: little radial room calls for needles
  topic: rolling_bearings
  given: &radial {<<: *loads, axial_load: 0, bore: 45, demands: [little_radial_room]}
  want: [bearing_type]
  expect: {bearing_type: needle_roller}

- name: rings that are mounted apart call for rollers
  topic: rolling_bearings
  given: {<<: *radial, demands: [separable_rings]}
  want: [bearing_type]
  expect: {bearing_type: cylindrical_roller}
  rejected: {bearing_type: [deep_groove_ball]}

- name: a thrust three times the radial load takes a contact angle of 26 degrees
  topic: rolling_bearings
  given: &thrust
    support1.radial_load: 1000
    support2.radial_load: 500
    axial_load: 3000
    speed: 300
    bore: 40
    required_life: 12000
  expect: {bearing_type: angular_contact_26}

- name: an angle of 12 degrees is not allowed under that thrust
  topic: rolling_bearings
  given: {<<: *thrust, bearing_type: angular_contact_12}
  status: fails_checks
  fails: [small-angle-takes-no-ruling-thrust]

- name: straight rollers take no thrust
  topic: rolling_bearings
  given: {<<: *thrust, bearing_type: cylindrical_roller, dynamic_rating: 50 kN}
  status: fails_checks
  fails: [straight-rollers-take-no-thrust]

- name: a thrust bearing takes no radial load
  topic: rolling_bearings
  given: {<<: *thrust, bearing_type: thrust_ball, dynamic_rating: 50 kN}
  status: fails_checks
  fails: [thrust-types-take-no-radial-load]

# 0.87 · 3000 · 1.3
- name: with no radial load nothing is induced
  topic: rolling_bearings
  given: {<<: *thrust, support1.radial_load: 0, support2.radial_load: 0}
  expect: {bearing_type: angular_contact_26, support1.axial_load: 3000, support2.axial_load: 0, equivalent_load: 3393}

- name: the lectures let a deep groove take a thrust of up to 0.8 of its radial load
  topic: rolling_bearings
  given: {<<: *thrust, method: lectures, axial_load: 800}
  expect: {bearing_type: deep_groove_ball}

- name: the lectures do not let it take more
  topic: rolling_bearings
  given: {<<: *thrust, method: lectures, axial_load: 900, bearing_type: deep_groove_ball}
  status: fails_checks
  fails: [radial-ball-takes-more-thrust]

# 1.2 · 5057 · 1.3
- name: a turning outer ring adds a fifth to the load, and it is the ring that is gripped
  topic: rolling_bearings
  given: {<<: *loads, bore: 45, turning_ring: outer}
  expect: {equivalent_load: 7889, shaft_field: g6, housing_field: M7}

# Table 34: (5057 + 3.65 · 531) · 1.3
- name: a bearing of two rows feels even a small thrust
  topic: rolling_bearings
  given: {<<: *loads, bore: 45, demands: [misalignment], dynamic_rating: 80 kN}
  expect: {bearing_type: self_aligning_ball, support1.axial_factor: 3.65, equivalent_load: 9094}

- name: table 35 gives the life of a reducer
  topic: rolling_bearings
  given: {service: one_shift}
  want: [required_life]
  ranges: {required_life: [10000, 25000]}

# Y = 0.4 · cot α = 1.56, so Y0 = 0.22 · 3.9.
- name: a tapered bearing that hardly turns is rated by its cone
  topic: rolling_bearings
  given: {<<: *thrust, speed: 5, designation: '7208'}
  expect: {static_radial_factor: 0.5, static_axial_factor: 0.858}

- name: a fast and powerful shaft takes a tighter fit and a solid cage, and passes its limiting speed
  topic: rolling_bearings
  given: {support1.radial_load: 500, support2.radial_load: 500, speed: 8000, bore: 45, required_life: 12000, power: 60,
          limiting_speed: 7500}
  status: fails_checks
  fails: [below-the-limiting-speed]
  expect: {shaft_field: m6, housing_field: H7, cage: solid}

- name: firm location takes two bearings in one support, and no re-lubrication takes seals
  topic: rolling_bearings
  given: {<<: *loads, bore: 45, span: 200, demands: [firm_location, no_relubrication]}
  expect: {arrangement: locating_pair_and_floating}
  concludes: [sealed-for-life]

- name: a span above 350 mm would jam face to face
  topic: rolling_bearings
  given: {<<: *loads, bore: 45, span: 400, arrangement: face_to_face}
  status: fails_checks
  fails: [long-shaft-would-jam]

# By the lectures, section 10.1, only the types 2, 4, 7, 8 and 9 come apart.
- name: a self-aligning bearing does not come apart
  topic: rolling_bearings
  given: {<<: *radial, demands: [separable_rings], bearing_type: self_aligning_ball, dynamic_rating: 200 kN,
          static_rating: 100 kN}
  status: fails_checks
  fails: [closed-types-do-not-come-apart]
