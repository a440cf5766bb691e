torque: {label: torque, symbol: T, unit: N*m, valid: 0 < value <= 1e6, ask: "What torque does the coupling carry?"}
power: {label: power, symbol: P, unit: kW, valid: 0 < value <= 1e5, optional: true}
speed: {label: speed, symbol: n, unit: rpm, valid: 0 < value <= 1e5, ask: "How fast do the shafts turn?"}
shaft_diameter:
  label: shaft diameter
  symbol: d_s
  unit: mm
  valid: 3 <= value <= 1000
  ask: What is the diameter of the shaft's end?
other_shaft_diameter:
  label: diameter of the other shaft
  symbol: d_s2
  unit: mm
  valid: 3 <= value <= 1000
  optional: true
larger_shaft: {label: diameter of the thicker shaft, symbol: d_max, unit: mm}
smaller_shaft: {label: diameter of the thinner shaft, symbol: d_min, unit: mm}
purpose:
  label: purpose
  options:
    join: to join the shafts for good
    protect: to part them on overload
    switch: to join and part them on command
    one_way: to drive one way and run free the other
  ask: What must the coupling do?
demands:
  label: special demands on the coupling
  type: list
  options: [coaxial_shafts, shaft_can_slide, no_damping, avoid_resonance, instant_reset, quiet_slip, engage_under_load,
            frequent_engagement, light_torque]
axial_misalignment: {label: axial misalignment, symbol: Δa, unit: mm, valid: 0 <= value <= 100, optional: true}
radial_misalignment: {label: radial misalignment, symbol: Δr, unit: mm, valid: 0 <= value <= 100, optional: true}
angular_misalignment: {label: angle between the shafts, symbol: Δα, unit: deg, valid: 0 <= value <= 90, optional: true}
engagement_speed:
  label: rim speed of one half past the other on engaging
  symbol: v
  unit: m/s
  valid: 0 <= value <= 200
  optional: true
reversing: {label: the load reverses, type: boolean}
load:
  label: character of the load
  options: {steady: steady, uneven: uneven, heavy: heavy or with shocks}
  ask: How smooth is the load?
service_factor: {label: service factor, symbol: k, valid: 1 <= value <= 6}
design_torque: {label: design torque, symbol: T_d, unit: N*m, valid: value > 0}
kind:
  label: kind of coupling
  options:
    sleeve: sleeve coupling
    flange: flange coupling
    oldham: Oldham coupling
    gear: gear coupling
    universal_joint: universal joint
    spring: coil-spring coupling
    pin_and_bush: pin-and-bush coupling
    shear_pin: shear-pin coupling
    jaw_safety: spring-loaded jaw safety clutch
    friction_safety: friction safety clutch
    jaw_clutch: jaw clutch
    disc_clutch: friction disc clutch
    freewheel: roller freewheel
  ask: Which kind of coupling?

rated_torque: {label: rated torque, symbol: T_nom, unit: N*m, valid: value > 0, tolerance: 0}
least_bore: {label: smallest standard bore, symbol: d_lo, unit: mm}
greatest_bore: {label: largest bore, symbol: d_hi, unit: mm, valid: value > 0}
speed_limit: {label: greatest speed, symbol: n_max, unit: rpm, valid: value > 0}
outer_diameter: {label: outer diameter, symbol: D, unit: mm, valid: 5 <= value <= 5000}
inner_diameter: {label: inner diameter, symbol: d, unit: mm, valid: 3 <= value <= 5000}
crushing_stress: {label: crushing stress, symbol: σ_cr, unit: MPa}
allowable_crushing_stress: {label: allowable crushing stress, symbol: "[σ]_cr", unit: MPa, valid: 0.1 <= value <= 2000}
shear_stress: {label: shear stress, symbol: τ, unit: MPa}
allowable_shear_stress: {label: allowable shear stress, symbol: "[τ]", unit: MPa, valid: 1 <= value <= 2000}
friction: {label: coefficient of friction, symbol: f, valid: 0.01 <= value <= 1}
