manufacture:
  label: part to be made
  options: [shaft1, shaft2, shaft3, shaft4, shaft5, shaft6, shaft7, stage1_wheel, stage2_wheel, stage3_wheel,
            stage4_wheel, stage5_wheel, stage6_wheel, stage7_wheel]
  structural: true
  optional: true
yearly_volume:
  label: drives made in a year
  symbol: N_y
  type: integer
  valid: 1 <= value <= 1e8
  structural: true
  optional: true
planned_kind: {label: kind of the part to be made, options: [shaft, wheel], structural: true}
planned: {label: number of the shaft or stage to be made, type: integer, structural: true}
is_laid_out: {label: the reducer is laid out, type: boolean, structural: true}
steel_density: {label: density of steel, symbol: ρ, unit: kg/mm^3, valid: 0 < value < 1e-4}
heaviest_gear_mass: {label: mass of the heaviest gear, symbol: q, unit: kg}
gravity: {label: weight of a kilogram, symbol: g, unit: N/kg}
END_end:
  each: {END: [left, right]}
  label: distance from support 1 to the END end of the shaft
  symbol: x_END
  unit: mm
