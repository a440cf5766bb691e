radial_load:
  label: radial load
  symbol: F
  unit: N
  valid: 0 <= value <= 1e8
  ask: What radial load does the bearing carry?
axial_load: {label: axial load, symbol: F_a, unit: N, valid: 0 <= value <= 1e8}
speed: {label: speed, symbol: n, unit: rpm, valid: 0 < value <= 5e5, ask: "How fast does the shaft turn?"}
diameter:
  label: journal diameter
  symbol: d
  unit: mm
  valid: 2 <= value <= 3000
  ask: What is the diameter of the journal?
seat_place: {label: place of the seat, options: {end: at the end of the shaft, middle: in mid-shaft}}
demands:
  label: special demands on the bearing
  type: list
  options:
    split: it must be split
    precision: an exact, adjustable position of the shaft
    water: water or an aggressive medium
    low_cost: low cost
    misalignment: a shaft that tilts
    easy_service: easy assembly and repair
    no_housing: no separate housing
    best_sliding: the best sliding properties
    no_reoiling: long running without re-oiling
    short_runs: short, occasional runs
    frequent_starts: frequent starts or an unsteady load
    no_wear: fluid friction, with no wear
    high_reliability: high reliability
    too_hot_for_oil: too much heat for oil
  ask: Does the bearing have to meet any special demand?

sliding_speed: {label: sliding speed, symbol: v, unit: m/s, valid: value > 0}
bearing_kind: {label: kind of bearing that suits the duty, options: [rolling, plain]}
load_direction:
  label: bearing by its load
  options: {radial: radial, thrust: thrust, radial_thrust: radial and thrust}
seat_name: {label: name of the seat, options: [end_journal, neck_journal, pivot]}
form:
  label: form of the bearing
  options:
    solid_housing: bush in a one-piece housing
    wall_bush: bush in the wall of the machine
    split_housing: split housing with two half liners
    conical: conical journal in an adjustable sleeve
    spherical: spherical seat
lubrication:
  label: way of lubrication
  options:
    mixed: ordinary oiling, with no full film
    hydrodynamic: oil film drawn in by the journal
    hydrostatic: oil film pumped under the journal
    aerodynamic: air film drawn in by the journal
    aerostatic: film of compressed air
friction_regime: {label: friction regime, options: [mixed, fluid]}
liner:
  label: liner
  options:
    bronze: bronze
    brass: brass
    cast_iron: antifriction cast iron
    babbitt: babbitt
    sintered: porous sintered metal
    kapron: kapron (polyamide)
liner_grade: {label: grade of the liner, listed_in: [liners, grade]}
length: {label: bearing length, symbol: l, unit: mm, valid: 1 <= value <= 5000, tolerance: 0}
specific_load: {label: pressure on a square bearing, symbol: p_0, unit: MPa}
length_ratio: {label: ratio of length to diameter, symbol: l/d, valid: value > 0}

allowable_speed: {label: allowable sliding speed, symbol: "[v]", unit: m/s, valid: value > 0}
allowable_pressure: {label: allowable pressure, symbol: "[p]", unit: MPa, valid: value > 0}
allowable_pv: {label: allowable product of pressure and speed, symbol: "[pv]", unit: MPa*m/s, valid: value > 0}
pressure: {label: mean pressure, symbol: p, unit: MPa, valid: value > 0}
pv: {label: product of pressure and speed, symbol: pv, unit: MPa*m/s}
friction: {label: coefficient of friction, symbol: f, valid: 0 < value <= 1, tolerance: 0.1}
friction_power: {label: heat made by friction, symbol: P_f, unit: W}

journal_roughness: {label: roughness of the journal, symbol: R_z1, unit: um, valid: 0.05 <= value <= 80}
liner_roughness: {label: roughness of the liner, symbol: R_z2, unit: um, valid: 0.05 <= value <= 80}
usual_clearance: {label: usual relative clearance at this speed, symbol: ψ_0}
relative_clearance: {label: relative clearance, symbol: ψ, valid: 1e-5 <= value <= 0.02}
clearance: {label: diametral clearance, symbol: Δ, unit: mm, valid: 0 < value <= 20}
viscosity: {label: viscosity of the oil when warm, symbol: μ, unit: Pa*s, valid: 1e-4 <= value <= 10}
oil_grade: {label: oil, listed_in: [journal_oils, grade]}
sommerfeld_number: {label: Sommerfeld number, symbol: S, valid: value > 0}
log_sommerfeld: {label: logarithm of the Sommerfeld number, symbol: lg S}
least_sommerfeld: {label: least Sommerfeld number of the table, symbol: S_min}
ITEM_BEARING:
  each:
    ITEM_BEARING: [short_eccentricity, square_eccentricity, short_friction, square_friction, short_flow, square_flow]
    WHAT: [eccentricity ratio, eccentricity ratio, friction number, friction number, flow number, flow number]
    RATIO: ["0.5", "1", "0.5", "1", "0.5", "1"]
    SIGN: [ε, ε, φ, φ, q, q]
  label: WHAT at l/d = RATIO
  symbol: SIGN_RATIO
  tolerance: 0.05
eccentricity: {label: eccentricity ratio, symbol: ε, valid: 0 <= value < 1, tolerance: 0.05}
friction_number: {label: friction number f/ψ, symbol: φ, valid: value > 0, tolerance: 0.1}
flow_number: {label: flow number, symbol: q, valid: value > 0, tolerance: 0.05}
film_thickness: {label: least thickness of the film, symbol: h_min, unit: um}
film_safety: {label: ratio of the film to the roughness, symbol: s_h}
housing_heat: {label: heat that the housing sheds, symbol: P_h, unit: W, valid: value >= 0, estimate: true}
oil_feed: {label: oil feed, options: {ring: a ring or bath in the housing, pump: "a pump, with a cooler"}}
oil_flow: {label: flow of oil through the bearing, symbol: Q, unit: l/min, valid: value > 0}
temperature_rise: {label: warming of the oil in the bearing, symbol: Δt, unit: degC}
