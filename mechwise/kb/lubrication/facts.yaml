gear_kind: {label: kind of gearing, options: [cylindrical, bevel, worm], ask: "What kind of gearing is lubricated?"}
pitch_line_speed:
  label: speed in the mesh
  symbol: v
  aliases: [v_s]
  unit: m/s
  valid: 0 < value <= 150
  ask: What is the pitch-line speed? For a worm give the sliding speed.
contact_stress:
  label: contact stress
  symbol: σ_H
  unit: MPa
  valid: 0 < value <= 3000
  ask: What is the contact stress on the teeth?
power:
  label: power
  symbol: N
  aliases: [P]
  unit: kW
  valid: 0 < value <= 10000
  ask: What power does the reducer carry?
module: {label: module, symbol: m, unit: mm, valid: 0.1 <= value <= 50, ask: "What is the module?"}
wheel_diameter:
  label: wheel diameter
  symbol: d_2
  unit: mm
  valid: 10 <= value <= 5000
  ask: What is the diameter of the largest wheel?
demands: {label: special demands on the lubrication, type: list, options: [aircraft_planetary, turboprop_or_helicopter]}

worm_position: {label: position of the worm, options: [below, above]}
lubrication_method:
  label: method of lubrication
  options: {bath: oil bath, jet: pumped jet, mist: oil mist, pressure_feed: pressure feed}
least_dip: {label: least dip, symbol: h_min, unit: mm, within: 1}
greatest_dip: {label: greatest dip, symbol: h_max, unit: mm, within: 1}
dip_depth: {label: depth of the dip, symbol: h, unit: mm, valid: value > 0}

mesh: {label: kind of contact, options: {gear: rolling teeth, worm: sliding thread}}
speed_band: {label: speed band, options: [slow, medium, fast]}
oil_kind: {label: kind of oil, options: {plain: without additives, anti_wear: anti-wear, anti_scuff: anti-scuff}}
required_viscosity: {label: viscosity needed at 40 °C, symbol: ν_req, unit: mm^2/s, valid: value > 0}
oil_grade: {label: oil, listed_in: [oil_grades, grade]}
oil_viscosity: {label: viscosity of the oil at 40 °C, symbol: ν_40, unit: mm^2/s, valid: value > 0, tolerance: 0.1}
specific_volume: {label: oil for each kilowatt, symbol: q, unit: l/kW, valid: 0 < value <= 20}
oil_volume: {label: oil volume, symbol: V, unit: l, valid: value > 0, estimate: true, tolerance: 0.05}
bearing_lubrication:
  label: lubrication of the bearings
  options: {splash: oil splash, grease: grease, fed_oil: pumped oil}
