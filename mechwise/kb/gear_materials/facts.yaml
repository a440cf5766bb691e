pinion_speed:
  label: pinion speed
  symbol: n_1
  unit: rpm
  valid: 0 < value <= 30000
  ask: How fast does the pinion turn?
ratio: {label: ratio, symbol: u, aliases: [i], valid: 1 <= value <= 100, ask: "What ratio must the pair give?"}
wheel_speed: {label: wheel speed, symbol: n_2, unit: rpm, valid: 0 < value <= 30000}
service_life:
  label: service life
  symbol: t
  unit: h
  valid: 1 <= value <= 1e6
  ask: How many hours must the gears last?
reversing: {label: the load reverses, type: boolean, ask: "Does the drive run both ways under load?"}
material_demands:
  label: special demands on the teeth
  type: list
  options: [small_size, wear_resistance, scuffing_resistance, large_wheel, aviation]
hardness_group:
  label: hardness of the teeth
  options: {soft: soft (up to 350 HB), hard: hard (above 350 HB)}
  ask: Should the teeth be soft or hard?

GEAR_steel:
  each: {GEAR: [pinion, wheel]}
  label: GEAR steel
  options: [35Л, 40Л, 15Х, 20Х, 40Г, 55Г, '15', '20', 12ХН3А, 12Х2Н4А, 38ХМЮА]
  listed_in: [gear_steels, grade]
  ask: Which steel for the GEAR?
GEAR_treatment:
  each: {GEAR: [pinion, wheel]}
  label: GEAR heat treatment
  options: [normalised, improved, through_hardened, surface_hardened, carburised, nitrided]
GEAR_stated_group:
  each: {GEAR: [pinion, wheel]}
  label: hardness group that the task states for the GEAR
  options: [soft, hard]
GEAR_group: {each: {GEAR: [pinion, wheel]}, label: hardness group of the GEAR, options: [soft, hard]}
GEAR_steel_kind:
  each: {GEAR: [pinion, wheel]}
  label: kind of the GEAR's steel
  options: [carbon, alloy, cast, low_carbon, low_carbon_alloy, nitriding]
GEAR_is_hard: {each: {GEAR: [pinion, wheel]}, label: the GEAR's teeth are hard, type: boolean}
GEAR_hardness:
  each: &gears {GEAR: [pinion, wheel], INDEX: [1, 2]}
  label: GEAR hardness
  symbol: HB_INDEX
  unit: HB
  valid: 100 <= value <= 750
  tolerance: 0.03
  ask: How hard is the GEAR? The book's table has no figure for this steel.
GEAR_rockwell_hardness:
  each: *gears
  label: GEAR Rockwell hardness
  symbol: HRC_INDEX
  unit: HRC
  valid: 20 <= value <= 68
GEAR_ultimate_strength:
  each: *gears
  label: GEAR ultimate strength
  symbol: σ_BINDEX
  unit: MPa
  valid: 200 <= value <= 2500
  tolerance: 0.2
GEAR_yield_strength:
  each: *gears
  label: GEAR yield strength
  symbol: σ_TINDEX
  unit: MPa
  valid: 100 <= value <= 2500
  tolerance: 0.3
GEAR_strength_factor: {each: *gears, label: GEAR strength per unit of hardness, symbol: K_INDEX}
hardness_gap: {label: excess hardness of the pinion, symbol: ΔHB, unit: HB}

GEAR_contact_limit:
  each: *gears
  label: GEAR contact endurance limit
  symbol: σ_HlimbINDEX
  unit: MPa
  valid: value > 0
GEAR_base_cycles:
  each: *gears
  label: GEAR base number of cycles
  symbol: N_HOINDEX
  valid: value > 0
  tolerance: 0.05
GEAR_contact_cycles: {each: *gears, label: GEAR equivalent cycles of contact, symbol: N_HEINDEX, valid: value > 0}
GEAR_contact_life_limit: {each: *gears, label: greatest life factor of the GEAR, symbol: K_HLmaxINDEX}
GEAR_contact_life_factor: {each: *gears, label: GEAR life factor for contact, symbol: K_HLINDEX, valid: 0 < value <= 3}
GEAR_contact_safety: {each: *gears, label: GEAR safety factor for contact, symbol: S_HINDEX, valid: 1 <= value <= 3}
contact_safety: {label: safety factor for contact, symbol: S_H, valid: 1 <= value <= 3}
GEAR_allowable_contact_stress:
  each: *gears
  label: GEAR allowable contact stress
  symbol: "[σ]_HINDEX"
  unit: MPa
  valid: 50 <= value <= 3000
allowable_contact_stress: {label: allowable contact stress, symbol: "[σ]_H", unit: MPa, valid: 50 <= value <= 3000}

GEAR_bending_limit:
  each: *gears
  label: GEAR bending endurance limit
  symbol: σ_FlimbINDEX
  unit: MPa
  valid: value > 0
GEAR_bending_cycles: {each: *gears, label: GEAR equivalent cycles of bending, symbol: N_FEINDEX, valid: value > 0}
GEAR_bending_life_factor: {each: *gears, label: GEAR life factor for bending, symbol: K_FLINDEX, valid: 0 < value <= 3}
GEAR_reversal_factor: {each: *gears, label: GEAR factor for reversing load, symbol: K_FCINDEX, valid: 0.5 <= value <= 1}
bending_safety: {label: safety factor for bending, symbol: S_F, valid: 1 <= value <= 5}
GEAR_allowable_bending_stress:
  each: *gears
  label: GEAR allowable bending stress
  symbol: "[σ]_FINDEX"
  unit: MPa
  valid: 10 <= value <= 1500
