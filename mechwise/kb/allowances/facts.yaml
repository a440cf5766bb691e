surface:
  label: kind of surface
  options: {outer: outer cylinder, hole: hole, face: one flat face, two_faces: two opposite faces at once}
  structural: true
  ask: What kind of surface is machined?
size:
  label: nominal size
  symbol: d
  unit: mm
  valid: 0.5 <= value <= 2000
  within: 0.002
  ask: What is the nominal size of the finished surface?
grade: {label: tolerance grade, symbol: IT, type: integer, valid: 5 <= value <= 18, optional: true}
tolerance: {label: tolerance of the finished size, symbol: δ, unit: um, valid: 0 < value <= 5e4}
lower_deviation: {label: lower deviation of the finished size, symbol: ei, unit: um, valid: -5e4 <= value <= 5e4}
finished_min_size: {label: least finished size, symbol: d_min, unit: mm, valid: 0 < value <= 2100, within: 0.002}
finished_max_size: {label: greatest finished size, symbol: d_max, unit: mm, valid: 0 < value <= 2100, within: 0.002}
passes:
  label: passes
  type: list
  listed_in: [machining_passes, process]
  structural: true
  ask: Which passes does the surface get, from the first to the last?
pass_count: {label: number of passes, type: integer, valid: 1 <= value <= 20, structural: true, tolerance: 0}
holding:
  label: workholding
  options: {chuck: self-centring chuck, centres: between centres}
  ask: How is the part held?
gripped_diameter: {label: diameter in the chuck, symbol: D_g, unit: mm, valid: 1 <= value <= 5000}
sits_askew: {label: the blank can sit askew in the chuck, type: boolean}
is_iron_or_non_ferrous: {label: the part is of cast iron or a non-ferrous alloy, type: boolean}
is_hardened: {label: the part is hardened before grinding, type: boolean}
hardening_warp: {label: warp from hardening, symbol: ρ_h, unit: um, valid: 0 <= value <= 1e4}
specific_hardening_warp: {label: specific warp from hardening, symbol: Δ_h, unit: um/mm, valid: 0 <= value <= 10}

blank.kind: {label: kind of blank, listed_in: [blank_surfaces, kind], ask: "What is the blank?"}
blank.mass: {label: mass of the blank, symbol: Q, unit: kg, valid: 0 < value <= 1e5, ask: "What does the blank weigh?"}
blank.size: {label: size by which the blank's tables are read, symbol: D, unit: mm, valid: 0.5 <= value <= 5000}
blank.grade: {label: tolerance grade of the blank, symbol: IT_0, type: integer, valid: 5 <= value <= 18, tolerance: 0}
blank.gripped_surface: {label: state of the blank's surface, listed_in: [chuck_clamping_errors, gripped_surface]}
blank.specific_warp: {label: specific warp, symbol: Δ_k, unit: um/mm, valid: 0 <= value <= 20}
blank.warp_length: {label: length over which the warp builds up, symbol: l, unit: mm, valid: 0 <= value <= 1e4}
blank.warp: {label: warp of the blank, symbol: ρ_warp, unit: um, valid: 0 <= value <= 1e5}
blank.diameter_tolerance: {label: tolerance on the blank's diameter, symbol: δ_d, unit: um, valid: 0 <= value <= 5e4}
blank.height_tolerance: {label: tolerance on the blank's height, symbol: δ_h, unit: um, valid: 0 <= value <= 5e4}
blank.shift: {label: shift of the blank's surface, symbol: ρ_sh, unit: um, valid: 0 <= value <= 1e5}
blank.centring_error: {label: error of centring, symbol: ρ_c, unit: um, valid: 0 <= value <= 1e5}
blank.lower_deviation: {label: depth of the blank's lower deviation, symbol: H_0, unit: um, valid: 0 <= value <= 5e4}
blank.nominal_size: {label: nominal size of the blank, symbol: d_0, unit: mm, within: 0.05}

STATE.roughness:
  each: &states {STATE: [blank, pass], INDEX: ["0", "{k}"]}
  label: roughness height
  symbol: RzINDEX
  unit: um
  valid: 0 <= value <= 5000
STATE.defect_depth:
  each: *states
  label: depth of the defect layer
  symbol: TINDEX
  unit: um
  valid: 0 <= value <= 5000
STATE.tolerance: {each: *states, label: tolerance, symbol: δINDEX, unit: um, valid: 0 < value <= 5e4}
STATE.min_size: {each: *states, label: least size, symbol: d_minINDEX, unit: mm, valid: value > 0, within: 0.005}
STATE.max_size: {each: *states, label: greatest size, symbol: d_maxINDEX, unit: mm, valid: value > 0, within: 0.005}
blank.deviation: {label: spatial deviation, symbol: ρ0, unit: um, valid: 0 <= value <= 1e5}

pass.process: {label: process, listed_in: [machining_passes, process], ask: "What is done in this pass?"}
pass.machine: {label: machine, listed_in: [machining_passes, machine]}
pass.grade: {label: tolerance grade, symbol: "IT{k}", type: integer, valid: 5 <= value <= 18, tolerance: 0}
pass.best_grade: {label: finest grade that the process holds, symbol: "IT_best{k}", type: integer}
pass.follows_hardening: {label: it is the first pass after hardening, type: boolean}
pass.residual_factor: {label: share of the blank's deviation that remains, symbol: "k_y{k}", valid: 0 <= value <= 1}
pass.deviation: {label: spatial deviation, symbol: "ρ{k}", unit: um, valid: 0 <= value <= 1e5, within: 1}
pass.setup: {label: set-up, options: [new_clamping, same_clamping, self_locating]}
pass.gripped_surface: {label: state of the surface in the chuck, listed_in: [chuck_clamping_errors, gripped_surface]}
pass.locating_error:
  label: locating error
  symbol: ε_b{k}
  unit: um
  valid: 0 <= value <= 1e4
  ask: How far can the blank sit out of true?
pass.clamping_error: {label: clamping error, symbol: "ε_c{k}", unit: um, valid: 0 <= value <= 1e4}
pass.indexing_error: {label: indexing error, symbol: "ε_i{k}", unit: um, valid: 0 <= value <= 1e4}
pass.setup_error: {label: set-up error, symbol: "ε{k}", unit: um, valid: 0 <= value <= 1e4}
pass.prior_layer: {label: roughness and defect layer to be removed, symbol: "(Rz+T){k}", unit: um}
pass.prior_deviation: {label: deviation to be removed, symbol: "ρ'{k}", unit: um}
pass.min_allowance: {label: minimum allowance, symbol: "Z_min{k}", unit: um, valid: 0 < value <= 1e5}
pass.least_stock: {label: least stock between the limit sizes, symbol: "Z'_min{k}", unit: um, within: 2}
pass.max_allowance: {label: greatest stock between the limit sizes, symbol: "Z_max{k}", unit: um, within: 2}

total_min_allowance: {label: total least stock, symbol: ΣZ_min, unit: um}
total_max_allowance: {label: total greatest stock, symbol: ΣZ_max, unit: um}
nominal_allowance: {label: nominal allowance, symbol: Z_nom, unit: um}
