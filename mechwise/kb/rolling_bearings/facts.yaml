support.radial_load:
  label: radial load
  symbol: F_r{k}
  unit: N
  valid: 0 <= value <= 1e7
  ask: What radial load does this bearing carry?
axial_load:
  label: net axial force, positive towards support 1
  symbol: F_aΣ
  unit: N
  valid: -1e7 <= value <= 1e7
  ask: What axial force acts on the shaft? Count it as positive when it presses on support 1.
speed: {label: speed, symbol: n, unit: rpm, valid: 0 < value <= 1e5, ask: "How fast does the shaft turn?"}
bore: {label: bore, symbol: d, unit: mm, valid: 1 <= value <= 2000, ask: "What is the diameter of the journals?"}
least_bore:
  label: smallest bore that the shaft allows
  symbol: d_min
  unit: mm
  valid: 1 <= value <= 2000
  optional: true
required_life:
  label: required bearing life
  symbol: L_hs
  unit: h
  valid: 0 < value <= 1e6
  ask: How many hours must the bearings last?
service:
  label: kind of service
  options:
    occasional: short or occasional
    occasional_reliable: occasional, with raised reliability
    one_shift: one shift, not always at full load
    one_shift_full_load: one shift at full load
    round_the_clock: round the clock
    round_the_clock_critical: round the clock, and critical
  optional: true
demands:
  label: special demands on the bearings
  type: list
  options: [misalignment, separable_rings, little_radial_room, no_relubrication, very_high_speed, heavy_shock,
            corrosive_medium, crankshaft_seat, firm_location]
load_character:
  label: character of the load on the bearings
  options:
    steady: steady
    light_shocks: light shocks
    moderate_shocks: moderate shocks
    moderate_shocks_reliable: moderate shocks, with raised reliability
    marked_shocks: marked shocks
    heavy_impact: heavy impact
  ask: How smooth is the load?
turning_ring: {label: ring that turns, options: [inner, outer]}
temperature: {label: bearing temperature, symbol: t, unit: degC, valid: -60 <= value <= 500}
span: {label: distance between the bearings, symbol: l, unit: mm, valid: 0 < value <= 1e5, optional: true}
power: {label: power that the shaft carries, symbol: N, unit: kW, valid: 0 <= value <= 1e5, optional: true}
limiting_speed: {label: limiting speed, symbol: n_lim, unit: rpm, valid: 0 < value <= 1e6, optional: true}

load_ratio: {label: ratio of axial to radial load, symbol: r, valid: value >= 0}
bearing_type:
  label: bearing type
  options:
    deep_groove_ball: deep-groove ball
    angular_contact_12: angular-contact ball, 12°
    angular_contact_26: angular-contact ball, 26°
    angular_contact_36: angular-contact ball, 36°
    tapered_roller: tapered roller
    steep_tapered_roller: steep tapered roller
    cylindrical_roller: cylindrical roller
    self_aligning_ball: self-aligning ball
    spherical_roller: spherical roller
    needle_roller: needle roller
    thrust_ball: thrust ball
    thrust_roller: thrust roller
  ask: Which type of bearing?
action:
  label: how the bearings take thrust
  options: {radial: at one support, paired: as an opposed pair, thrust: thrust only}
elements: {label: rolling elements, options: [balls, rollers]}
series: {label: series, options: [extra_light, light, light_wide, medium, medium_wide, heavy]}
designation: {label: bearing, listed_in: [bearings, designation]}
catalogue_bore: {label: bore of the bearing, symbol: d_b, unit: mm, tolerance: 0}
outer_diameter: {label: outside diameter, symbol: D, unit: mm, valid: value > 0}
width: {label: bearing width, symbol: B, unit: mm, valid: value > 0}
dynamic_rating:
  label: dynamic load rating
  symbol: C
  unit: N
  valid: 100 <= value <= 1e8
  ask: What dynamic load rating does the maker's catalogue give?
static_rating:
  label: static load rating
  symbol: C_0
  unit: N
  valid: 50 <= value <= 1e8
  ask: What static load rating does the maker's catalogue give?
axial_limit_ratio:
  label: share of thrust that does not count
  symbol: e
  valid: 0 <= value <= 3
  ask: What factor e does the maker's catalogue give?
axial_factor:
  label: axial load factor of the bearing
  symbol: Y
  valid: 0 <= value <= 10
  ask: What factor Y does the maker's catalogue give for Fa/Fr above e?

rotation_factor: {label: rotation factor, symbol: V, valid: 1 <= value <= 1.2}
service_factor: {label: service factor, symbol: K_б, valid: 1 <= value <= 3}
temperature_factor: {label: temperature factor, symbol: K_T, valid: 1 <= value <= 2}
support.induced_ratio: {label: induced share of the radial load, symbol: "e'{k}"}
support.induced_force: {label: induced axial force, symbol: "S{k}", unit: N}
support.axial_load: {label: axial load, symbol: "F_a{k}", unit: N, valid: value >= 0}
support.relative_thrust: {label: axial load over static rating, symbol: "F_a{k}/C_0"}
support.axial_limit_ratio: {label: share of thrust that does not count, symbol: "e{k}", tolerance: 0.05}
support.thrust_counts: {label: the axial load counts, type: boolean}
support.radial_factor: {label: radial load factor, symbol: "X{k}"}
support.axial_factor: {label: axial load factor, symbol: "Y{k}", tolerance: 0.05}
support.equivalent_load: {label: equivalent load, symbol: "P{k}", unit: N}
equivalent_load: {label: equivalent load of the worse bearing, symbol: P, unit: N, valid: value > 0}
mean_load: {label: equivalent load over the cyclogram, symbol: P_eq, unit: N, valid: value > 0}
life_exponent: {label: life exponent, symbol: p, valid: 3 <= value <= 3.34}
basic_life: {label: basic life, symbol: L_h90, unit: h, valid: value > 0}
material_factor: {label: life factor for the material, symbol: a_2, valid: 0 < value <= 5}
lubrication_factor: {label: life factor for the lubrication, symbol: a_3, valid: 0 < value <= 5}
adjusted_life: {label: bearing life, symbol: L_h, unit: h, valid: value > 0}
reliability_factor: {label: reliability factor needed, symbol: a_1}
scatter_exponent: {label: exponent of the scatter of lives, symbol: k}
reliability: {label: chance of lasting the required life, symbol: S}
required_revolutions: {label: required life in millions of turns, symbol: L}
required_rating: {label: dynamic rating needed, symbol: C_req, unit: N}
static_radial_factor: {label: static radial load factor, symbol: X_0}
static_axial_factor:
  label: static axial load factor
  symbol: Y_0
  ask: What factor Y0 does the maker's catalogue give?
support.static_load: {label: equivalent static load, symbol: "P_0{k}", unit: N}

arrangement:
  label: arrangement
  options:
    locating_and_floating: one locating and one floating bearing
    locating_pair_and_floating: a locating pair and one floating bearing
    face_to_face: face to face
    back_to_back: back to back
allowable_slope: {label: slope that the bearing allows, symbol: "[θ]", unit: rad}
chamfer: {label: chamfer of the rings, symbol: r_b, unit: mm, valid: 0 < value <= 20}
greatest_fillet_radius: {label: greatest fillet that the ring clears, symbol: r_max, unit: mm, valid: value > 0}
shoulder_height: {label: least height of the shoulder, symbol: h_sh, unit: mm, valid: value > 0}
shoulder_diameter: {label: least diameter of the shoulder, symbol: d_sh, unit: mm}
accuracy_class: {label: accuracy class of the bearing, listed_in: [bearing_classes, class]}
shaft_field: {label: tolerance field of the journal, options: [k6, m6, n6, js6, g6, h6]}
housing_field: {label: tolerance field of the housing bore, options: [H7, K7, M7, N7]}
rim_speed: {label: peripheral speed of the journal, symbol: v, unit: m/s}
cage: {label: cage, options: {pressed: pressed steel strip, solid: "solid bronze, brass, duralumin or plastic"}}
