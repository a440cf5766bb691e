gear_kind:
  label: kind of gear
  options: {cylindrical: cylindrical gear, bevel: bevel gear, worm: worm wheel, worm_shaft: the worm itself}
  ask: What kind of gear is it?
tip_diameter:
  label: tip diameter
  symbol: d_a
  unit: mm
  valid: 5 <= value <= 5000
  ask: What is the diameter over the teeth?
face_width: {label: face width, symbol: b, unit: mm, valid: 2 <= value <= 1000, ask: "How wide is the toothed rim?"}
module:
  label: module
  symbol: m
  unit: mm
  valid: 0.1 <= value <= 50
  ask: What is the module? For a bevel gear give the outer one.
seat_diameter:
  label: shaft diameter
  symbol: d_s
  unit: mm
  valid: 3 <= value <= 1000
  ask: What is the diameter of the shaft at the gear?
production_type:
  label: type of production
  options: [single_piece, small_batch, medium_batch, large_batch, mass]
  ask: In what numbers will it be made?
demands:
  label: special demands on the wheel
  type: list
  options: [renewable_teeth, save_steel, high_stiffness, aviation, iron_worm_wheel]

pitch_diameter: {label: pitch diameter, symbol: d, unit: mm, valid: value > 0, estimate: true}
root_diameter: {label: least root diameter, symbol: d_f, unit: mm, valid: value > 0, estimate: true}
keyway_depth: {label: depth of the keyway in the hub, symbol: t_2, unit: mm, valid: value >= 0}
metal_over_keyway: {label: metal between the keyway and the roots, symbol: x, unit: mm}
least_metal: {label: least metal under the teeth, symbol: x_min, unit: mm}
disc_room: {label: radial room between hub and rim, symbol: s, unit: mm}
form:
  label: form of the gear
  options:
    pinion_shaft: one piece with its shaft
    solid: solid
    disc: rim, disc and hub
    spoked: rim, spokes and hub
rim_joint:
  label: joint of the rim
  options:
    none: one piece with the centre
    pressed: pressed on and screwed
    bolted: bolted on
    cast_on: cast on to the centre
blank:
  label: blank
  options: {bar: rolled bar, forged: open forging, die_forged: die forging, cast: casting, welded: weldment}

hub_diameter: {label: hub diameter, symbol: d_hub, unit: mm, valid: value > 0}
hub_length: {label: hub length, symbol: l_hub, unit: mm, valid: 2 <= value <= 2000}
usual_hub_diameter: {label: usual hub diameter, symbol: d_hub0, unit: mm}
rim_thickness: {label: rim thickness under the teeth, symbol: δ_0, unit: mm, valid: value > 0}
center_ring_thickness: {label: thickness of the ring under the rim, symbol: δ_1, unit: mm, valid: value > 0}
rim_bore: {label: inner diameter of the rim, symbol: D_0, unit: mm, valid: value > 0, within: 1}
disc_thickness: {label: disc thickness, symbol: c, unit: mm, valid: value > 0}
hole_circle_diameter: {label: diameter of the circle of holes, symbol: D_h, unit: mm, within: 2}
hole_diameter: {label: diameter of the holes in the disc, symbol: d_h, unit: mm, valid: value > 0}
chamfer: {label: chamfer on the teeth, symbol: f, unit: mm, valid: value > 0}
