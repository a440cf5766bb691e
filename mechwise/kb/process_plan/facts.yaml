# The description of the part is declared here as well as in the topics below, so that a drive can name it without
# reading those.
yearly_volume:
  label: yearly volume
  symbol: N
  type: integer
  valid: 1 <= value <= 1e8
  ask: How many pieces are made in a year?
part_mass:
  label: mass of the part
  symbol: q
  unit: kg
  valid: 0.001 <= value <= 1e4
  ask: What does the finished part weigh?
first_production_type:
  label: type of production by mass and volume
  options: [single_piece, small_batch, medium_batch, large_batch, mass]
shape:
  label: shape of the part
  options: {shaft: shaft, disc: disc or bush}
  ask: Is the part a shaft, or a short disc or bush?
features:
  label: features of the part
  type: list
  options: [through_hole, internal_keyway, keyway, flat, cross_hole, thread, splines, teeth, face_recess,
            missing_dimension, protective_finish]
  ask: What does the part have besides its turned surfaces?
is_hardened: {label: the part is hardened, type: boolean, ask: "Is the part hardened?"}
blank.is_cast: {label: the blank is cast, type: boolean}
steel:
  label: steel
  listed_in: [machining_steels, grade]
  ask: Which steel is the part made of? For another metal, give the material instead.
material: {label: material, listed_in: [part_materials, material]}
work_material: {label: material that is cut, listed_in: [part_materials, work_material]}
ultimate_strength: {label: strength of the steel as it is cut, symbol: σ_B, unit: MPa, valid: 250 <= value <= 2000}
largest_diameter:
  label: largest diameter of the part
  symbol: D
  unit: mm
  valid: 1 <= value <= 2000
  ask: What is the part's largest diameter?
overall_length:
  label: length of the part
  symbol: L
  unit: mm
  valid: 1 <= value <= 5000
  ask: How long is the part?
blank_kind: {label: kind of blank, listed_in: [blank_surfaces, kind]}
skin: {label: skin of the blank, listed_in: [cutting_skin_factors, skin]}
warp_length: {label: length over which the warp builds up, symbol: l_w, unit: mm}
is_slender: {label: the part is slender, type: boolean}
lathe_power: {label: power of the lathe's motor, symbol: N_m, unit: kW, valid: 0.1 <= value <= 500}

surface_count:
  label: number of surfaces
  type: integer
  valid: 1 <= value <= 40
  structural: true
  ask: How many turned surfaces has the part?
surface.kind:
  label: kind of surface
  options: {outer: outer cylinder, hole: hole, face: face}
  structural: true
  ask: What kind of surface is it?
surface.size:
  label: nominal size
  symbol: d{k}
  unit: mm
  valid: 0.5 <= value <= 2000
  ask: What is its diameter? For a face, give its distance from the opposite face.
surface.grade:
  label: tolerance grade
  symbol: IT{k}
  type: integer
  valid: 5 <= value <= 18
  ask: Which tolerance grade must it hold?
surface.roughness:
  label: roughness
  symbol: Ra{k}
  unit: um
  valid: 0.01 <= value <= 100
  ask: What roughness Ra must it have?
surface.lower_deviation:
  label: lower deviation of the finished size
  symbol: ei
  unit: um
  valid: -5e4 <= value <= 5e4
surface.length:
  label: length of the surface
  symbol: l{k}
  unit: mm
  valid: 0.1 <= value <= 5000
  ask: How long is it? For a face, give its radial width.
surface.face_diameter: {label: outer diameter of the face, symbol: "D{k}", unit: mm, valid: 1 <= value <= 2000}
surface.starts_solid: {label: the blank has no hole here, type: boolean}
surface.WORK_time:
  each:
    WORK: [pilot_drilling, drilling, core_drilling, reaming, preliminary_grinding, finish_grinding, face_grinding,
           internal_grinding]
    WORDS: [drilling before boring, drilling, core drilling, reaming, preliminary grinding, finish grinding,
            face grinding, internal grinding]
  label: main time of WORDS
  symbol: t_o{k}
  unit: min
  valid: value > 0
  estimate: true
WORK_coefficient:
  each:
    WORK: [drilling, core_drilling, reaming, preliminary_grinding, finish_grinding, face_grinding, internal_grinding,
           rough_face_milling, slab_milling, broaching, thread_cutting, spline_hobbing, gear_hobbing]
    WORDS: [drilling, core drilling, reaming, preliminary grinding, finish grinding, face grinding, internal grinding,
            face milling, milling, broaching, thread cutting, spline hobbing, gear hobbing]
  label: coefficient of the main time of WORDS
  symbol: c
  valid: value > 0

NAME:
  each:
    NAME: [milled_length, cross_hole_diameter, cross_hole_length, thread_diameter, thread_length, spline_length,
           teeth_diameter, teeth_width]
    WORDS: [length of all the keyways and flats, diameter of the cross hole, depth of all the cross holes,
            diameter of the thread, length of the thread, length of the splines, tip diameter of the teeth,
            face width of the teeth]
    LETTER: [l_m, d_h, l_h, d_t, l_t, l_s, d_a, b]
  label: WORDS
  symbol: LETTER
  unit: mm
  valid: 0.1 <= value <= 5000
  ask: What is the WORDS?
spline_count:
  label: number of splines
  symbol: z
  type: integer
  valid: 2 <= value <= 200
  ask: How many splines are there?
milling_cuts: {label: cuts in milling, symbol: i, type: integer, valid: 1 <= value <= 100}
broach_length: {label: length of a broach, symbol: l_b, unit: mm, valid: 50 <= value <= 3000}
broach_strokes: {label: strokes of a broach, symbol: i_b, type: integer, valid: value >= 1}
cross_hole_time: {label: main time of the cross holes, symbol: t_h, unit: min, valid: value >= 0}
milling_time: {label: main time of the keyways and flats, symbol: t_m, unit: min, valid: value > 0, estimate: true}
hobbing_time: {label: main time of the teeth, symbol: t_z, unit: min, valid: value > 0, estimate: true}
loading_time: {label: time to load and clamp the part, symbol: T_load, unit: min, valid: 0 <= value <= 600}
milling_force: {label: greatest force of milling, symbol: P, unit: N, valid: 0 < value <= 1e6, optional: true}

operation_count: {label: number of operations, type: integer, valid: 1 <= value <= 100, structural: true, tolerance: 0}
operation.machine: {label: machine, listed_in: [piece_time_factors, machine]}
operation.main_time: {label: main time, symbol: "T_o{k}", unit: min, valid: 0 < value <= 1e5, estimate: true}
operation.piece_time: {label: piece time, symbol: "T_pc{k}", unit: min, valid: 0 < value <= 1e5, estimate: true}
operation.motor_power: {label: motor power, symbol: "N_m{k}", unit: kW, valid: 0.01 <= value <= 1000}
total_piece_time: {label: piece time of all the machining, symbol: ΣT_pc, unit: min}
part_cost: {label: cost of the blank and its machining, symbol: C}
