# What the drawing must ask of the workshop.

- id: joint-faces
  when: housing_type == 'split'
  offer: {joint_roughness: [3.2], joint_flatness: [20]}
  because: The halves seal metal to metal. The flatness is stated with no length, so it holds over the whole face, and
    is checked on a surface plate.
  source: mudrov, chapter 8

- id: seat-roughness
  offer: {seat_roughness: [3.2]}
  because: The peaks of a rougher bore would be crushed, and the bearing ring would work loose.
  source: mudrov, chapter 8

- id: seat-tolerance
  look_up: {seat_tolerance: tolerance}
  table: standard_tolerances
  where: {grade: 7}
  at_least: {size_up_to: bearing_outer_diameter}
  because: The seat of a standing outer ring is bored to H7.
  source: iso286

- id: cylindricity-by-the-bore
  set: {seat_cylindricity: seat_cylindricity()}
  because: A thin ring takes the shape of its seat, so the error of form may use only a quarter of the size tolerance.
  source: gost3325
  status: recalled

- id: squareness-by-the-bore
  look_up: {face_squareness: tolerance}
  table: standard_tolerances
  where: {grade: 8}
  at_least: {size_up_to: bearing_outer_diameter}
  because: A face that is out of square tilts the cap, and the bearing ring with it.
  source: gost3325
  status: recalled

- id: seats-of-the-sample-drawing
  assume: {seat_cylindricity: 9, face_squareness: 45}
  because: These figures suit a bore of about 80 mm. Give the bearings' outer diameter to have them scaled.
  source: mudrov, chapter 8

- id: coaxiality
  offer:
    seat_coaxiality:
      range: ["min(5, seat_cylindricity)", 2 * seat_cylindricity]
      default: floor(2 * seat_cylindricity)
  because: Seats that are off their common axis skew the shaft in its bearings and the teeth in their mesh.
  source: mudrov, chapter 8
  status: added
  erratum: The guide asks for 5 µm beside a cylindricity of 9 µm. The place of a bore can hardly be checked more finely
    than its form, so twice the cylindricity is proposed.

- id: order-of-machining
  when: housing_type == 'split'
  conclude: Machine the joint faces, bolt the halves together, fit two taper pins far apart, and only then bore the
    bearing seats; say so on the drawing. Machine the rest with the halves apart, then deburr and paint inside and out.
  because: The seats are round and coaxial only in the position in which they were bored, and the pins always bring it
    back.
  source: mudrov, chapter 8

- id: no-gasket
  when: housing_type == 'split'
  conclude: Put no gasket in the joint, and provide two jacking bolts in the cover's flange.
  because: A gasket would open the bearing seats and spoil their fit. The bare faces stick, and the bolts part them.
  source: mudrov, chapter 8

- id: assembly-requirements
  conclude: On the assembly drawing state each shaft's end play and the tooth contact pattern, such as 60 % of the
    length and 70 % of the height, and name the shims or screws that set them.
  because: Both are made at assembly, and the fitter can meet only what is stated as a figure.
  source: mudrov, chapter 10
