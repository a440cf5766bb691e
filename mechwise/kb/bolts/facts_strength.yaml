sizing_kind:
  label: kind of steel for the first sizing
  options: {carbon: carbon steel, alloy: alloy steel, titanium: titanium alloy}
stress_ratio:
  label: allowable stress as a share of the yield strength
  symbol: "[σ]/σ_T"
  valid: 0 < value <= 1
  tolerance: 0.2
least_stress_ratio: {label: least ratio for this band of diameters, symbol: "([σ]/σ_T)_min"}
most_stress_ratio: {label: greatest ratio for this band of diameters, symbol: "([σ]/σ_T)_max"}
tabulated_steel: {label: the tables of the course give this steel, type: boolean}
hand_safety: {label: safety factor for tightening by feel, symbol: s, valid: value >= 1, tolerance: 0.15}
allowable_stress:
  label: allowable tensile stress
  symbol: "[σ]"
  unit: MPa
  valid: 1 <= value <= 2000
  estimate: true
  tolerance: 0.03
twist_factor: {label: allowance for the twist of tightening, symbol: k_τ, valid: 1 <= value <= 2}
working_force: {label: force in the loaded bolt, symbol: F_b, unit: N}
design_load: {label: design force in the bolt, symbol: F_d, unit: N, valid: value >= 0}
required_minor_diameter: {label: minor diameter needed, symbol: d_1req, unit: mm}

tightening_number:
  label: how many times the bolt has been tightened
  type: integer
  valid: 1 <= value <= 100
  optional: true
flank_friction: {label: friction of the metals, symbol: f_0, valid: 0.01 <= value <= 1}
thread_friction:
  label: effective friction in the thread
  symbol: f_t
  valid: 0.01 <= value <= 1.2
  estimate: true
  tolerance: 0.03
nut_friction: {label: friction under the nut, symbol: f_n, valid: 0.01 <= value <= 1, tolerance: 0.03}
lead_angle: {label: lead angle, symbol: ψ, unit: deg}
friction_angle: {label: friction angle, symbol: ρ, aliases: [φ], unit: deg}
thread_torque: {label: torque in the thread, symbol: M_t, unit: N*m}
nut_torque: {label: torque under the nut, symbol: M_n, unit: N*m}
wrench_torque: {label: wrench torque, symbol: M_w, unit: N*m}
loosening_torque: {label: torque that undoes the nut, symbol: M_l, unit: N*m}
hand_force: {label: force on a standard wrench, symbol: F_h, unit: N}
twisting_torque: {label: torque left in the bolt, symbol: M_b, unit: N*m}

bolt_bending_moment: {label: moment that bends the bolt itself, symbol: M_f, unit: N*m, valid: 0 <= value <= 1e6}
tensile_stress: {label: normal stress in the thread, symbol: σ, unit: MPa}
shank_stress: {label: normal stress in the shank, symbol: σ_c, unit: MPa}
torsional_stress: {label: torsional stress in the thread, symbol: τ, unit: MPa}
shank_torsional_stress: {label: torsional stress in the shank, symbol: τ_c, unit: MPa}
equivalent_stress: {label: equivalent stress in the thread, symbol: σ_eq, unit: MPa}
shank_equivalent_stress: {label: equivalent stress in the shank, symbol: σ_eqc, unit: MPa}
greatest_stress: {label: greater of the equivalent stresses, symbol: σ_eqmax, unit: MPa}
thread_finish:
  label: state of the thread's surface
  options: {plain: cut or heat treated last, work_hardened: rolled last}
thread_strength_ratio:
  label: strength of the threaded bar over that of its metal
  symbol: σ_B'/σ_B
  valid: 0.5 <= value <= 1.5
  tolerance: 0.05
yield_safety: {label: safety of the thread against yield, symbol: n_T}
ultimate_safety: {label: safety of the thread against breaking, symbol: n_B}
shank_yield_safety: {label: safety of the shank against yield, symbol: n_Tc}
shank_ultimate_safety: {label: safety of the shank against breaking, symbol: n_Bc}
creep_limit:
  label: creep limit at the service temperature
  symbol: σ_cr
  unit: MPa
  valid: 1 <= value <= 2000
  ask: What is the creep limit of the bolt's material, at this temperature and for the life wanted?
rupture_strength:
  label: rupture strength at the service temperature
  symbol: σ_lt
  unit: MPa
  valid: 1 <= value <= 2000
  ask: What stress breaks the bolt's material at this temperature within the life wanted?
creep_safety: {label: safety against creep, symbol: n_cr}
rupture_safety: {label: safety against rupture when hot, symbol: n_lt}

nut_height: {label: height of the nut, symbol: H, unit: mm, valid: 0.5 <= value <= 500}
engaged_length: {label: length screwed into the part, symbol: H_p, unit: mm, valid: 0.5 <= value <= 1000}
least_engagement: {label: "usual depth of screwing, in diameters", symbol: H_p/d}
nut_ultimate: {label: ultimate strength of the nut, symbol: σ_Bn, unit: MPa, valid: 20 <= value <= 3000}
bolt_fullness: {label: fullness of the bolt's thread, symbol: k_b, valid: 0.3 <= value <= 1}
shear_strength_ratio: {label: shear strength over tensile strength, symbol: τ_B/σ_B, valid: 0.3 <= value <= 1}
MATE_evenness:
  each: {MATE: [nut, part], WHERE: [nut, tapped hole], MARK: [n, p]}
  label: evenness of the load on the turns in the WHERE
  symbol: k_mMARK
  valid: 0.1 <= value <= 1
bolt_stripping_load_in_MATE:
  each: {MATE: [nut, part], WHERE: [nut, tapped hole], MARK: [n, p]}
  label: load that strips the bolt in the WHERE
  symbol: Q_bMARK
  unit: N
MATE_stripping_load:
  each: {MATE: [nut, part], WHERE: [nut, tapped hole], MARK: [n, p]}
  label: load that strips the WHERE
  symbol: Q_MARK
  unit: N
MATE_stripping_safety:
  each: {MATE: [nut, part], WHERE: [nut, tapped hole], MARK: [n, p]}
  label: safety against stripping in the WHERE
  symbol: n_sMARK
rupture_load: {label: load that breaks the bolt, symbol: Q_B, unit: N}
thread_shear_stress: {label: shear stress in the bolt's turns, symbol: τ_t, unit: MPa}
MATE_shear_stress:
  each: {MATE: [nut, part], WHERE: [nut, tapped hole], MARK: [n, p]}
  label: shear stress in the turns of the WHERE
  symbol: τ_MARK
  unit: MPa

fitted_shear_ratio:
  label: allowable shear as a share of the yield strength
  symbol: "[τ]/σ_T"
  valid: 0 < value <= 0.7
allowable_shear_stress:
  label: allowable shear stress
  symbol: "[τ]"
  unit: MPa
  valid: 1 <= value <= 1500
  estimate: true
  tolerance: 0.05
required_shank_diameter: {label: shank diameter needed, symbol: d_creq, unit: mm}
shear_stress: {label: shear stress in the shank, symbol: τ_s, unit: MPa}
first_thickness:
  label: thickness of the first or outer sheet
  symbol: h_1
  unit: mm
  valid: 0.1 <= value <= 1000
  ask: How thick is the thinner part, or each outer part of three?
second_thickness: {label: thickness of the second or middle sheet, symbol: h_2, unit: mm, valid: 0.1 <= value <= 1000}
bearing_length: {label: least length of shank that bears, symbol: h_min, unit: mm, valid: 0.1 <= value <= 2000}
bolt_crushing_limit: {label: crushing stress that the bolt allows, symbol: "[σ]_crb", unit: MPa, tolerance: 0.03}
allowable_crushing_stress:
  label: allowable crushing stress
  symbol: "[σ]_cr"
  unit: MPa
  valid: 1 <= value <= 2000
  tolerance: 0.03
crushing_stress: {label: crushing stress, symbol: σ_crush, unit: MPa}

row_count:
  label: number of bolts in a row along the load
  symbol: n_r
  type: integer
  valid: 2 <= value <= 50
  structural: true
  optional: true
row_pitch:
  label: pitch of the bolts along the load
  symbol: s
  unit: mm
  valid: 1 <= value <= 1e4
  ask: How far apart are the bolts along the load?
strip_width:
  label: width of sheet for each row
  symbol: t_w
  unit: mm
  valid: 1 <= value <= 1e4
  ask: What width of sheet does each row of bolts carry?
hole_factor:
  label: softening of a sheet by its holes
  symbol: k_h
  valid: 1 <= value <= 5
  estimate: true
  tolerance: 0.05
SHEET_sheet_compliance:
  each: {SHEET: [first, second, third], MARK: [1, 2, 3]}
  label: compliance of one pitch of the SHEET sheet
  symbol: α_MARK
  unit: um/kN
  valid: value > 0
  estimate: true
SHEET_seat_compliance:
  each: {SHEET: [first, second, third], MARK: [1, 2, 3]}
  label: compliance of the bolt in the SHEET sheet
  symbol: c_MARK
  unit: um/kN
  valid: value > 0
  estimate: true
first_ratio: {label: tabulated thickness ratio of the first sheet, symbol: h_1/d}
transverse_factor: {label: dimensionless transverse compliance, symbol: δ*, valid: value > 0, tolerance: 0.1}
transverse_compliance: {label: transverse compliance of a bolt, symbol: α_b, unit: um/kN, valid: value > 0}
first_shares: {label: shares that the bolts pass to the first sheet, symbol: N_1/F, type: list}
third_shares: {label: shares that the bolts pass to the third sheet, symbol: N_3/F, type: list}
place.first_share: {label: share of the row's load passed to the first sheet, symbol: "N_1,{k}/F"}
place.third_share: {label: share of the row's load passed to the third sheet, symbol: "N_3,{k}/F"}
row_factor: {label: load of the worst bolt over the equal share, symbol: k_r, valid: value >= 1}
