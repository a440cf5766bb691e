- name: a reducer's wheel has a rim, a disc with holes and a hub
  topic: wheel_form
  given: &wheel {gear_kind: cylindrical, tip_diameter: 260, face_width: 64, module: 2, seat_diameter: 50}
  expect: {form: disc, blank: forged, rim_joint: none, hub_diameter: 80, hub_length: 75, rim_thickness: 8,
           rim_bore: 235, disc_thickness: 16, hole_circle_diameter: 157, hole_diameter: 39, chamfer: 1}

- name: a rim wider than two shaft diameters sets the length of the hub
  topic: wheel_form
  given: {<<: *wheel, face_width: 110, production_type: large_batch}
  expect: {hub_length: 110, blank: die_forged}

- name: a hub shorter than the rim is warned of
  topic: wheel_form
  given: {<<: *wheel, hub_length: 55}
  warns: [hub-is-as-wide-as-the-rim]

- name: a pinion with under 2.5 modules above its keyway is cut in the shaft
  topic: wheel_form
  given: &pinion {gear_kind: cylindrical, tip_diameter: 55, face_width: 50, module: 2, seat_diameter: 30}
  expect: {metal_over_keyway: 4.7, form: pinion_shaft, blank: bar}
  absent: [hub_diameter, hub_length, disc_thickness]

- name: a slightly larger pinion is a plain cylinder whose hub stays below the roots
  topic: wheel_form
  given: {<<: *pinion, tip_diameter: 56}
  expect: {metal_over_keyway: 5.2, form: solid, hub_diameter: 46}
  absent: [disc_thickness, rim_joint]

- name: a separate pinion with too little metal fails
  topic: wheel_form
  given: {<<: *pinion, form: solid}
  status: fails_checks
  fails: [rim-has-metal]

- name: a wheel above two shaft diameters stays solid while a disc has no room
  topic: wheel_form
  given: {<<: *wheel, tip_diameter: 120}
  expect: {form: solid, hub_diameter: 80}

- name: a very large wheel is welded with spokes
  topic: wheel_form
  given: {gear_kind: cylindrical, tip_diameter: 1100, face_width: 200, module: 10, seat_diameter: 160}
  expect: {form: spoked, blank: welded, rim_thickness: 30, hub_diameter: 256, hub_length: 240}

- name: a stiff welded wheel has two discs
  topic: wheel_form
  given: {<<: *wheel, tip_diameter: 700, demands: [high_stiffness]}
  concludes: [two-discs]

- name: a large wheel is cast in series
  topic: wheel_form
  given: {<<: *wheel, tip_diameter: 700, production_type: medium_batch}
  expect: {blank: cast}

- name: renewable teeth go on a bolted rim
  topic: wheel_form
  given: {<<: *wheel, demands: [renewable_teeth]}
  expect: {rim_joint: bolted, rim_bore: 219}

- name: steel is saved by an iron centre
  topic: wheel_form
  given: {<<: *wheel, demands: [save_steel]}
  expect: {rim_joint: pressed, blank: cast}

- name: a bevel pinion is judged at its small end
  topic: wheel_form
  given: {gear_kind: bevel, tip_diameter: 70, face_width: 28, module: 3, seat_diameter: 30}
  expect: {root_diameter: 39.76, least_metal: 4.8, form: pinion_shaft}

- name: a large bevel wheel has a disc
  topic: wheel_form
  given: &bevel {gear_kind: bevel, tip_diameter: 280, face_width: 42, module: 4, seat_diameter: 50}
  expect: {form: disc, hub_length: 75, rim_thickness: 12}

- name: a helicopter's bevel wheel is one piece with its shaft
  topic: wheel_form
  given: {<<: *bevel, demands: [aviation]}
  expect: {form: pinion_shaft}

- name: a worm wheel has a bronze rim pressed on an iron centre
  topic: wheel_form
  given: &worm {gear_kind: worm, tip_diameter: 264.6, face_width: 56, module: 6.3, seat_diameter: 60}
  expect: {form: disc, rim_joint: pressed, blank: cast, hub_diameter: 96, hub_length: 90, rim_thickness: 13,
           center_ring_thickness: 13, rim_bore: 184, disc_thickness: 16.5}

- name: in mass production the bronze is cast on
  topic: wheel_form
  given: {<<: *worm, production_type: mass}
  expect: {rim_joint: cast_on}

- name: an iron worm wheel is one casting
  topic: wheel_form
  given: {<<: *worm, demands: [iron_worm_wheel]}
  expect: {rim_joint: none}

- name: a small worm wheel is solid
  topic: wheel_form
  given: {gear_kind: worm, tip_diameter: 84, face_width: 22, module: 2, seat_diameter: 32}
  expect: {form: solid, hub_length: 48}

- name: a bronze rim under two modules fails
  topic: wheel_form
  given: {<<: *worm, rim_thickness: 10}
  status: fails_checks
  fails: [rim-is-strong-enough]

- name: a worm is cut in a shaft thinner than its roots
  topic: wheel_form
  given: {gear_kind: worm_shaft, tip_diameter: 75.6, face_width: 110, module: 6.3, seat_diameter: 45}
  expect: {form: pinion_shaft, root_diameter: 47.88}

- name: a shaft thicker than the worm's roots stops the cutter
  topic: wheel_form
  given: {gear_kind: worm_shaft, tip_diameter: 75.6, face_width: 110, module: 6.3, seat_diameter: 50}
  status: fails_checks
  fails: [cutter-runs-out]

- name: an audit accepts proportions inside their ranges and notes one outside
  topic: wheel_form
  given: *wheel
  work: {form: disc, hub_diameter: 80, hub_length: 90, disc_thickness: 10}
  status: sound
  verdicts: {hub_length: ok, disc_thickness: advice}
