# With m = 5.5 and z = 18 and 51: R = 2.75·√(18² + 51²) = 148.73, cos δ = 51/54.083 = 0.9430,
# and the roots are 99 − 2.4·5.5·0.9430 = 86.55 across at the large end, and 86.55·(1 − 42/148.73) = 62.11 at the small.
- name: the hub of an open bevel pinion stays below the roots of its small end
  topic: drive
  given: {pull_force: 4000, belt_speed: 0.4, drum_diameter: 400, service_life: 10000,
          layout: [v_belt, helical, open_bevel], stage3.outer_module: 5.5, stage3.pinion_teeth: 18,
          stage3.wheel_teeth: 51, stage3.face_width: 42, shaft2.load2.seat_diameter: 40}
  expect: {stage3.back_cone_length: 12.1 mm, stage3.pinion_toe_diameter: 62.11 mm, stage3.pinion_hub_diameter: 62 mm,
           stage3.rack_standard: 13754-81}
