# Sleeve and flange
sleeve_length: {label: length of the sleeve, symbol: L, unit: mm, valid: 10 <= value <= 4000}
bolt_fit: {label: fit of the bolts, options: {fitted: fitted in reamed holes, clearance: in clearance holes}}
bolt_circle_diameter: {label: diameter of the bolt circle, symbol: D_b, unit: mm, valid: value > 0}
bolt_count: {label: number of bolts, symbol: z_b, type: integer, valid: 2 <= value <= 48, tolerance: 0}
bolt_diameter: {label: bolt diameter, symbol: d_b, unit: mm, valid: 3 <= value <= 100, tolerance: 0}
bolt_minor_diameter: {label: minor diameter of the bolt's thread, symbol: d_1, unit: mm, valid: value > 0}
bolt_yield_stress: {label: yield stress of the bolts, symbol: σ_y, unit: MPa, valid: 150 <= value <= 1200}
bearing_length: {label: length of shank that bears in one flange, symbol: δ, unit: mm, valid: value > 0}
bolt_force: {label: transverse force at one bolt, symbol: F_b, unit: N}
slip_safety: {label: safety against slipping, symbol: K, valid: 1 <= value <= 5}
bolt_preload: {label: preload of one bolt, symbol: F_0, unit: N}
bolt_stress: {label: equivalent stress in a bolt, symbol: σ_b, unit: MPa}
allowable_bolt_stress: {label: allowable stress in a bolt, symbol: "[σ]_b", unit: MPa, valid: value > 0}

# Oldham and gear
tongue_height: {label: height of the tongues, symbol: h, unit: mm, valid: value > 0}
module: {label: module, symbol: m, unit: mm, valid: value > 0, tolerance: 0}
teeth: {label: number of teeth, symbol: z_t, type: integer, valid: value >= 10, tolerance: 0}
pitch_diameter: {label: pitch diameter of the teeth, symbol: D_t, unit: mm, valid: value > 0}
tooth_length: {label: length of the teeth, symbol: b, unit: mm, valid: value > 0}
required_pitch_diameter: {label: pitch diameter needed, symbol: D'_t, unit: mm}

# Springs and pins
spring_radius: {label: radius at which the springs act, symbol: R, unit: mm, valid: value > 0}
spring_count: {label: number of springs, symbol: z_s, type: integer, valid: 1 <= value <= 48, tolerance: 0}
spring_preload: {label: preload of one spring, symbol: F_1, unit: N, valid: value >= 0, optional: true}
threshold_torque: {label: torque at which the springs begin to yield, symbol: T_1, unit: N*m}
spring_force: {label: spring force, symbol: F, unit: N}
wire_diameter: {label: wire diameter, symbol: d_w, unit: mm, valid: value > 0, tolerance: 0}
coil_diameter: {label: mean diameter of the coils, symbol: D_c, unit: mm, valid: value > 0}
spring_index: {label: spring index, symbol: c}
curvature_factor: {label: factor for the curvature of the wire, symbol: k_B, valid: 1 <= value <= 2, tolerance: 0.02}
pin_circle_diameter: {label: diameter of the pin circle, symbol: D_0, unit: mm, valid: value > 0}
pin_count: {label: number of pins, symbol: z, type: integer, valid: 1 <= value <= 48, tolerance: 0}
pin_diameter: {label: pin diameter, symbol: d_p, unit: mm, valid: value > 0, tolerance: 0}
bush_length: {label: length of the rubber bushes, symbol: l, unit: mm, valid: value > 0}
sharing_factor: {label: factor for uneven sharing between the pins, symbol: k_z, valid: 1 <= value <= 2}
shear_strength: {label: ultimate shear strength of the pin, symbol: τ_u, unit: MPa, valid: 20 <= value <= 1500}
required_pin_diameter: {label: pin diameter needed, symbol: d'_p, unit: mm}
release_torque: {label: torque that shears the pins, symbol: T_r, unit: N*m}

# Jaws
jaw_profile: {label: profile of the jaws, options: [asymmetric_trapezoid, symmetric_trapezoid, rectangular, triangular]}
engagement:
  label: state on engaging
  options: {at_rest: at rest, creeping: barely turning, slow: turning at up to 1 m/s}
jaw_diameter: {label: mean diameter of the jaws, symbol: D_j, unit: mm, valid: value > 0}
jaw_count: {label: number of jaws, symbol: z_j, type: integer, valid: 2 <= value <= 100, tolerance: 0}
jaw_length: {label: radial length of a jaw, symbol: b_j, unit: mm, valid: value > 0}
jaw_height: {label: height of a jaw, symbol: h_j, unit: mm, valid: value > 0}
flank_angle: {label: flank angle of the jaws, symbol: α_j, unit: deg, valid: 0 <= value <= 75}

# Discs
friction_pair:
  label: rubbing pair
  options:
    steel_in_oil: hardened steel on hardened steel, in oil
    sintered_in_oil: sintered metal on hardened steel, in oil
    textolite_in_oil: textolite on steel, in oil
    cast_iron_dry: cast iron on hardened steel or cast iron, dry
    lining_dry: friction lining on hardened steel, dry
    sintered_dry: sintered metal on hardened steel, dry
allowable_pressure: {label: allowable pressure on the discs, symbol: "[p]", unit: MPa, valid: 0.01 <= value <= 10}
mean_radius: {label: mean radius of friction, symbol: r_m, unit: mm}
required_friction_faces: {label: number of rubbing pairs needed, symbol: z'_f}
friction_faces: {label: number of rubbing pairs, symbol: z_f, type: integer, valid: 1 <= value <= 500, tolerance: 0}
disc_count: {label: number of discs, symbol: n_d, type: integer, valid: 2 <= value <= 501, tolerance: 0}
clamping_force: {label: clamping force, symbol: F_a, unit: N, valid: value > 0}
pressure: {label: pressure on the discs, symbol: p, unit: MPa}

# Freewheel
race_diameter: {label: bore of the outer race, symbol: D_r, unit: mm, valid: value > 0}
roller_diameter: {label: roller diameter, symbol: d_r, unit: mm, valid: value > 0}
roller_length: {label: roller length, symbol: l_r, unit: mm, valid: value > 0}
roller_count: {label: number of rollers, symbol: z_r, type: integer, valid: 2 <= value <= 60, tolerance: 0}
wedge_angle: {label: wedge angle, symbol: α, unit: deg, valid: 1 <= value <= 30}
greatest_wedge_angle: {label: greatest angle that still wedges, symbol: 2ρ, unit: deg}
roller_force: {label: normal force on one roller, symbol: F_n, unit: N}
contact_stress: {label: contact stress, symbol: σ_H, unit: MPa}
allowable_contact_stress: {label: allowable contact stress, symbol: "[σ]_H", unit: MPa, valid: 100 <= value <= 5000}
