shaft_diameter:
  label: shaft diameter
  symbol: d
  unit: mm
  valid: 3 <= value <= 500
  ask: What is the diameter of the shaft where it passes through the cap?
speed: {label: shaft speed, symbol: n, unit: rpm, valid: 0 < value <= 1e5, ask: "How fast does the shaft turn?"}
lubricant: {label: lubricant behind the seal, options: [oil, grease], ask: "Must the seal hold oil or grease?"}
demands: {label: special demands on the seal, type: list, options: [dusty, hot, no_friction, lowest_cost]}
rubbing_speed: {label: speed of the shaft's surface, symbol: v, unit: m/s}
seal_type:
  label: type of seal
  options: {lip: rubber lip seal, felt: felt ring, gap: grooved gap, labyrinth: labyrinth}
seal_bore: {label: shaft diameter under the lip, symbol: d_s, unit: mm, valid: value > 0, tolerance: 0}
outer_diameter: {label: outer diameter of the seal, symbol: D, unit: mm, valid: value > 0, tolerance: 0}
width: {label: width of the seal, symbol: h, unit: mm, valid: value > 0, tolerance: 0}
seal_size: {label: size of the seal, type: text}
dust_lip: {label: a second lip against dust, type: boolean}
rubber: {label: rubber, options: [nitrile, fluorocarbon]}
shaft_field: {label: tolerance field of the shaft, options: [h11]}
housing_field: {label: tolerance field of the bore, options: [H8, H9]}
shaft_roughness: {label: roughness of the shaft under the lip, symbol: Ra, unit: um, valid: value > 0}
