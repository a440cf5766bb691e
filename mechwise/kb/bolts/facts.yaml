load_case:
  label: load case
  options:
    untightened: pulled without tightening
    tightened: tightened with no external load
    preloaded_axial: tightened and then pulled or tilted
    shear_clearance: shear held by friction
    shear_fitted: shear on fitted bolts
    combined: pulled or tilted with shear held by friction
  structural: true
  ask: How is the joint loaded?
load_character:
  label: character of the load
  options: {static: static, variable: slowly varying, dynamic: impact or fast vibration}
  structural: true
  ask: Is the load static, slowly varying, or dynamic?
base:
  label: base under the joint
  options:
    metal: metal
    concrete: concrete
    brick_in_lime: brickwork in lime mortar
    brick_in_cement: brickwork in cement mortar
  structural: true
service_temperature:
  label: service temperature
  symbol: t
  unit: degC
  valid: -270 <= value <= 1000
  ask: How hot or cold does the joint run?
temperature_differs: {label: service is hotter or colder than assembly, type: boolean, structural: true}
duty:
  label: duty of the joint
  options: {ordinary: ordinary, critical: critical}
  ask: Is the joint ordinary, or would its failure be dangerous?
tightening:
  label: control of tightening
  options: {uncontrolled: by feel, controlled: by measured torque or stretch}
  ask: Is the tightening measured?
seal:
  label: seal in the joint
  options: {none: none, soft: soft gasket, profiled_metal: profiled metal gasket, flat_metal: flat metal gasket}
part_material: {label: material of the clamped parts, listed_in: [bolted_part_materials, material]}
demands:
  label: special demands on the joint
  type: list
  options: [thick_part, frequent_dismantling, soft_surface, vibration, high_reliability, close_group, round_nut,
            preferred_sizes, outdoors, corrosive, light_weight, compact, may_seize, tensioner, tension_nut,
            thread_insert, new_material, pipe, high_pressure_fitting, dirt_and_shock, two_way_drive, one_way_drive,
            repair, small_batch, long_accurate_screw, thin_flange, stepped_seats, flexible_body, gearbox_base,
            gearbox_flange, safety_pins, broke_at_rest]

thread_form: {label: form of thread, options: [metric, pipe, taper, round, trapezoidal, buttress, square, inch]}
pitch_series: {label: series of pitch, options: [coarse, fine]}
thread_making: {label: way of making the thread, options: [rolling, tap_and_die, lathe, milling]}
thread_process: {label: order of threading and heat treatment, listed_in: [bolt_limit_amplitudes, process]}
fastener: {label: fastener, options: {bolt: bolt and nut, screw: screw, stud: stud and nut}}
locking:
  label: locking
  options: [none, spring_washer, jam_nut, slit_nut, set_screw, tight_thread, tab_washer, lock_plate, cotter_pin,
            multi_tab_washer, wire]
nut_kind: {label: kind of nut, options: {plain: plain nut, tension: suspended or ring-grooved nut}}
coating: {label: coating, options: [none, zinc, cadmium, phosphate, oxide, tin, copper, nickel]}
lubricant: {label: lubricant, listed_in: [bolt_friction, lubricant]}

runs_hot: {label: service is too hot for common steels, type: boolean}
runs_cold: {label: service is too cold for common steels, type: boolean}
special_service: {label: ordinary steels will not serve, type: boolean}
property_class: {label: property class, listed_in: [bolt_classes, property_class]}
material: {label: material of the bolt, listed_in: [bolt_materials, material]}
material_kind: {label: kind of material, options: {carbon: carbon steel, alloy: alloy steel, titanium: titanium alloy}}
yield_strength: {label: yield strength of the bolt, symbol: σ_T, unit: MPa, valid: 50 <= value <= 2500}
ultimate_strength: {label: ultimate strength of the bolt, symbol: σ_B, unit: MPa, valid: 100 <= value <= 3000}
bolt_modulus: {label: elastic modulus of the bolt, symbol: E_b, unit: MPa, valid: 1e4 <= value <= 5e5, tolerance: 0.06}
part_modulus: {label: elastic modulus of the parts, symbol: E_p, unit: MPa, valid: 500 <= value <= 5e5, tolerance: 0.06}
part_yield: {label: yield strength of the parts, symbol: σ_Tp, unit: MPa, valid: 5 <= value <= 2500}
part_ultimate: {label: ultimate strength of the parts, symbol: σ_Bp, unit: MPa, valid: 5 <= value <= 3000}

thread: {label: thread, listed_in: [metric_threads, thread]}
diameter: {label: nominal diameter, symbol: d, unit: mm, valid: value > 0, tolerance: 0}
pitch: {label: pitch, symbol: P, unit: mm, valid: value > 0, tolerance: 0}
pitch_diameter: {label: pitch diameter, symbol: d_2, unit: mm, valid: value > 0, within: 0.05}
minor_diameter: {label: minor diameter, symbol: d_1, unit: mm, valid: value > 0, within: 0.05}
fineness: {label: number of steps finer than the coarse pitch, type: integer}
minor_area: {label: area at the minor diameter, symbol: A_1, unit: mm^2, valid: value > 0}
shank_diameter: {label: shank diameter, symbol: d_c, unit: mm, valid: 1 <= value <= 200, tolerance: 0}
shank_area: {label: area of the shank, symbol: A_c, unit: mm^2, valid: value > 0}
bearing_diameter:
  label: diameter of the nut's bearing face
  symbol: a
  aliases: [D_1]
  unit: mm
  valid: 2 <= value <= 400
hole_diameter: {label: hole diameter, symbol: d_0, unit: mm, valid: 1 <= value <= 300}
