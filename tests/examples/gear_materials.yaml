# Worked by hand from Mudrov and Sakhapov, section 2.2, and Mashina detallari, chapter 2.
- name: an improved pair under a constant load
  topic: gear_materials
  given: &pair {pinion_steel: 30ХГСА, pinion_treatment: improved, wheel_steel: 40Х, wheel_treatment: improved,
                pinion_speed: 347.56 rpm, ratio: 3, service_life: 10000 h, bending_safety: 1.75}
  expect: {pinion_hardness: 291 HB, wheel_hardness: 266 HB, pinion_contact_limit: 652 MPa, wheel_contact_limit: 602 MPa,
           pinion_base_cycles: 24.57e+6, wheel_base_cycles: 19.81e+6, pinion_contact_cycles: 208.5e+6,
           wheel_contact_cycles: 69.51e+6, wheel_contact_life_factor: 1, contact_safety: 1.1,
           pinion_allowable_contact_stress: 592.7 MPa, allowable_contact_stress: 547.3 MPa,
           pinion_bending_limit: 523.8 MPa, pinion_allowable_bending_stress: 299.3 MPa,
           wheel_allowable_bending_stress: 273.6 MPa}
  concludes: [cut-after-treatment]

- name: a stepped load raises the wheel's life factor
  topic: gear_materials
  given: {<<: *pair, step1: {torque_share: 1, time_share: 0.2}, step2: {torque_share: 0.5, time_share: 0.4},
          step3: {torque_share: 0.3, time_share: 0.4}}
  expect: {pinion_contact_cycles: 54.39e+6, wheel_contact_cycles: 18.13e+6, wheel_contact_life_factor: 1.015,
           allowable_contact_stress: 555.4 MPa, wheel_bending_cycles: 14.36e+6, wheel_bending_life_factor: 1}
  tolerance: 0.001

- name: the bending safety factor comes with its range
  topic: gear_materials
  given: {pinion_steel: 40Х, pinion_treatment: improved, wheel_steel: '45', wheel_treatment: improved,
          pinion_speed: 950, ratio: 4, service_life: 15000}
  expect: {bending_safety: 1.75, hardness_gap: 43}
  ranges: {bending_safety: [1.7, 2.2]}

- name: with nothing given, the duty is asked for
  topic: gear_materials
  status: needs_input
  asks: [pinion_speed, ratio, service_life]

- name: the strongest soft pair is the default
  topic: gear_materials
  given: &long {pinion_speed: 1000, ratio: 2, service_life: 30000}
  expect: {hardness_group: soft, pinion_steel: 30ХГСА, wheel_steel: 40Х, allowable_contact_stress: 547.3}

- name: a short life raises both allowables
  topic: gear_materials
  given: {pinion_speed: 60, ratio: 3, service_life: 100}
  expect: {wheel_contact_life_factor: 2.342, wheel_bending_life_factor: 1.794}

- name: the life factors of soft teeth have a ceiling
  topic: gear_materials
  given: {pinion_speed: 3, ratio: 3, service_life: 10}
  expect: {wheel_contact_life_factor: 2.6, wheel_bending_life_factor: 2}

- name: hard teeth have a lower ceiling and a flatter bending curve
  topic: gear_materials
  given: {pinion_speed: 60, ratio: 3, service_life: 100, hardness_group: hard}
  expect: {wheel_contact_life_factor: 1.8, wheel_bending_life_factor: 1.476}

- name: a wish for small gears hardens the surface
  topic: gear_materials
  given: {<<: *long, material_demands: [small_size]}
  expect: {pinion_steel: 40ХН, wheel_steel: 40Х, wheel_treatment: surface_hardened, wheel_rockwell_hardness: 50,
           contact_safety: 1.2, allowable_contact_stress: 875, wheel_allowable_bending_stress: 371.4}
  concludes: [finish-after-treatment]

- name: a large wheel stays soft whatever else is wished
  topic: gear_materials
  given: {<<: *long, material_demands: [wear_resistance, large_wheel]}
  expect: {hardness_group: soft}
  rejected: {hardness_group: [hard]}

- name: through-hardened teeth keep the safety of a uniform structure
  topic: gear_materials
  given: {<<: *long, pinion_treatment: through_hardened, wheel_treatment: through_hardened}
  expect: {contact_safety: 1.1, allowable_contact_stress: 921.8, wheel_allowable_bending_stress: 342.9}

- name: carburising calls for a low-carbon steel
  topic: gear_materials
  given: {<<: *long, pinion_treatment: carburised, wheel_treatment: carburised}
  expect: {pinion_steel: 20Х, wheel_steel: 20Х, allowable_contact_stress: 1111.7, wheel_allowable_bending_stress: 457.1}

- name: a low-carbon steel calls for carburising
  topic: gear_materials
  given: {<<: *long, pinion_steel: 12ХН3А}
  expect: {wheel_steel: 12ХН3А, pinion_treatment: carburised, wheel_treatment: carburised}

- name: nitrided roots are rated by their core
  topic: gear_materials
  given: {<<: *long, pinion_treatment: nitrided, wheel_treatment: nitrided}
  expect: {pinion_steel: 38ХМЮА, allowable_contact_stress: 875, wheel_bending_limit: 660}

- name: an aircraft's reducer takes a rich alloy
  topic: gear_materials
  given: {<<: *long, material_demands: [aviation]}
  expect: {pinion_steel: 12Х2Н4А, wheel_treatment: carburised}

- name: a Rockwell hardness alone tells the treatment
  topic: gear_materials
  given: {<<: *long, pinion_rockwell_hardness: 60, wheel_rockwell_hardness: 46}
  expect: {pinion_treatment: carburised, wheel_treatment: through_hardened, pinion_contact_limit: 1380,
           wheel_contact_limit: 978}

- name: a Brinell hardness above 350 is converted and rated as hard
  topic: gear_materials
  given: {<<: *long, pinion_hardness: 512, wheel_hardness: 455}
  expect: {hardness_group: hard, wheel_rockwell_hardness: 48, wheel_contact_limit: 1016}

- name: a hard pinion may run with a soft wheel, which then rates the pair
  topic: gear_materials
  given: {<<: *long, pinion_treatment: surface_hardened, wheel_treatment: improved, wheel_steel: 40Х}
  expect: {hardness_group: soft, pinion_allowable_contact_stress: 875, allowable_contact_stress: 547.3}

- name: a hard wheel may not run with a soft pinion
  topic: gear_materials
  given: {<<: *long, pinion_treatment: improved, wheel_treatment: surface_hardened}
  status: fails_checks
  fails: [wheel-is-not-the-hard-one]

- name: improved steel cannot be harder than 350 HB
  topic: gear_materials
  given: {<<: *pair, pinion_hardness: 400}
  status: fails_checks
  fails: [soft-pinion-is-soft]

- name: a hardness outside the range of the formulas is warned of
  topic: gear_materials
  given: {<<: *long, wheel_treatment: surface_hardened, wheel_rockwell_hardness: 42}
  warns: [hard-wheel-hardness]

- name: a listed pair of equal hardness fails
  topic: gear_materials
  given: {<<: *pair, pinion_steel: 40ХН}
  status: fails_checks
  fails: [pinion-is-harder]

- name: a much harder pinion only warns
  topic: gear_materials
  given: {<<: *long, pinion_steel: 40Х, wheel_steel: '50'}
  expect: {hardness_gap: 89.5}
  warns: [pinion-is-not-much-harder]

- name: a normalised pinion gets a wheel from the soft end of its range
  topic: gear_materials
  given: {<<: *long, pinion_steel: '45', pinion_treatment: normalised}
  expect: {pinion_hardness: 167.5, wheel_steel: '35', wheel_hardness: 140}

- name: the hardness of a casting is asked for
  topic: gear_materials
  given: {<<: *long, pinion_steel: '45', wheel_steel: 40Л}
  status: needs_input
  asks: [wheel_hardness]

- name: a casting takes the top of the safety range, and its strength comes from its hardness
  topic: gear_materials
  given: {<<: *long, pinion_steel: '45', wheel_steel: 40Л, wheel_hardness: 180}
  expect: {bending_safety: 2.2, wheel_ultimate_strength: 630, wheel_allowable_bending_stress: 147.3}

- name: a reversing load takes more from soft roots than from hard ones
  topic: gear_materials
  given: {<<: *long, reversing: true, pinion_treatment: surface_hardened, wheel_treatment: improved, wheel_steel: 40Х}
  expect: {pinion_reversal_factor: 0.8, wheel_reversal_factor: 0.7, wheel_allowable_bending_stress: 191.5}

- name: the lectures rate hardened 40Х by its ultimate strength
  topic: gear_materials
  given: &lectures {method: lectures, pinion_steel: 40Х, wheel_steel: 40Х, hardness_group: hard, pinion_speed: 710,
                    ratio: 2, service_life: 30000}
  expect: {wheel_contact_limit: 1050, wheel_base_cycles: 85e+6, wheel_contact_cycles: 639e+6,
           allowable_contact_stress: 875, wheel_ultimate_strength: 1100, bending_safety: 1.55,
           wheel_allowable_bending_stress: 425.81}

- name: the lectures' steel 45 is weaker than their example takes it to be
  topic: gear_materials
  given: {<<: *lectures, pinion_steel: '45', wheel_steel: '45'}
  expect: {wheel_allowable_bending_stress: 271}

- name: the lectures use one line for carburised teeth too
  topic: gear_materials
  given: {<<: *lectures, pinion_steel: '20', wheel_steel: '20'}
  expect: {wheel_rockwell_hardness: 60, wheel_contact_limit: 1220}

- name: under the lectures soft teeth keep the guide's figures
  topic: gear_materials
  given: {<<: *long, method: lectures}
  expect: {allowable_contact_stress: 547.3, wheel_allowable_bending_stress: 273.6}

- name: the standard's allowables need a mesh, so the steels alone do not offer that method
  topic: gear_materials
  given: {<<: *long, method: gost21354}
  status: invalid
  error: [method]

- name: a life factor below 1 is known as the book's own mistake
  topic: gear_materials
  given: *pair
  work: {wheel_contact_life_factor: 0.811, wheel_allowable_contact_stress: 444}
  status: faulty
  verdicts: {wheel_contact_life_factor: slip, wheel_allowable_contact_stress: carried}
  causes: {wheel_contact_life_factor: misprint}

- name: a pinion of 280 HB makes a soft pair
  topic: gear_materials
  given: {<<: *long, pinion_hardness: 280}
  expect: {hardness_group: soft, pinion_contact_limit: 630}

- name: hardness below 38 HRC is soft
  topic: gear_materials
  given: {pinion_rockwell_hardness: 32, wheel_rockwell_hardness: 28}
  want: [pinion_group, hardness_group]
  expect: {pinion_group: soft, hardness_group: soft}

# 23 · 60
- name: a wheel of 60 HRC is carburised
  topic: gear_materials
  given: {<<: *long, pinion_rockwell_hardness: 60, wheel_rockwell_hardness: 60}
  expect: {wheel_steel: 20Х, wheel_treatment: carburised, wheel_contact_limit: 1380}

- name: a wheel that is to be quenched is not of the low-carbon steel of its pinion
  topic: gear_materials
  given: {<<: *long, pinion_steel: 20Х, wheel_treatment: surface_hardened}
  expect: {wheel_steel: 40Х}
  rejected: {wheel_steel: [15Х, 20Х]}

# 18 · 46 + 150
- name: a pinion of 46 HRC is hardened through
  topic: gear_materials
  given: {<<: *long, pinion_steel: 40Х, pinion_rockwell_hardness: 46, wheel_rockwell_hardness: 45}
  expect: {pinion_treatment: through_hardened, pinion_contact_limit: 978}

# Table 7 gives the strength of the steels that table 4 lacks.
- name: an unlisted soft steel is normalised, and has 3.5 MPa for each HB
  topic: gear_materials
  given: {<<: *long, pinion_steel: 55Г, pinion_hardness: 220, wheel_steel: 40Г, wheel_hardness: 190}
  want: &strengths [pinion_ultimate_strength, wheel_ultimate_strength]
  expect: {pinion_treatment: normalised, pinion_ultimate_strength: 770, wheel_ultimate_strength: 665}

- name: an improved steel has 3.3 MPa for each HB from 250 HB up
  topic: gear_materials
  given: &improved {pinion_steel: 38ХМЮА, pinion_treatment: improved, pinion_hardness: 280, wheel_steel: 38ХМЮА,
                    wheel_treatment: improved, wheel_hardness: 250}
  want: *strengths
  expect: {pinion_ultimate_strength: 924, wheel_ultimate_strength: 825}

- name: an improved steel has 3.4 MPa for each HB below 250 HB
  topic: gear_materials
  given: {<<: *improved, pinion_steel: 55Г, pinion_hardness: 240, wheel_steel: 40Г, wheel_hardness: 210}
  want: *strengths
  expect: {pinion_ultimate_strength: 816, wheel_ultimate_strength: 714}

- name: a normalised low-carbon steel has 3.6 MPa for each HB
  topic: gear_materials
  given: {pinion_steel: '20', pinion_treatment: normalised, pinion_hardness: 150, wheel_steel: '15',
          wheel_treatment: normalised, wheel_hardness: 120}
  want: *strengths
  expect: {pinion_ultimate_strength: 540, wheel_ultimate_strength: 432}

# 652 / 1.25 and 602 / 1.25
- name: a given contact safety serves both gears
  topic: gear_materials
  given: {<<: *pair, contact_safety: 1.25}
  expect: {pinion_allowable_contact_stress: 521.6, allowable_contact_stress: 481.6}

# 0.7 · 299.3 and 0.7 · 273.6
- name: a reversing load leaves soft roots 0.7 of their strength
  topic: gear_materials
  given: {<<: *pair, reversing: true}
  expect: {pinion_allowable_bending_stress: 209.5, wheel_allowable_bending_stress: 191.5}

# 0.8 · 425.81
- name: a reversing load leaves hard roots 0.8 of their strength
  topic: gear_materials
  given: {<<: *lectures, reversing: true}
  expect: {pinion_allowable_bending_stress: 340.6, wheel_allowable_bending_stress: 340.6}

# 300 + 12 · 30
- name: the lectures rate a nitrided root by its core
  topic: gear_materials
  given: {<<: *lectures, pinion_steel: 38ХМЮА, wheel_steel: 38ХМЮА}
  expect: {wheel_treatment: nitrided, pinion_bending_limit: 660, wheel_bending_limit: 660}
  ranges: {pinion_rockwell_hardness: [24, 40], wheel_rockwell_hardness: [24, 40]}
