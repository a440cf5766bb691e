# One piece with the shaft, solid, with a disc or with spokes; and from what blank.

- id: no-special-demands
  assume: {demands: []}
  because: The wheel of an ordinary reducer is made as cheaply as its size allows.
  source: lectures, section 6.1

- id: small-batch
  assume: {production_type: small_batch}
  because: Drives are mostly built a few at a time, which does not pay for dies.
  source: handbook

- id: teeth-fit-the-diameter
  refuse: tip_diameter <= 5 * module
  because: The teeth are more than two modules deep on each side, so nothing would be left of the gear.
  source: statics

- id: pitch-diameter
  set: {pitch_diameter: pitch_diameter()}
  because: The tips stand about one module above the pitch circle.
  source: statics

- id: roots-of-a-cylindrical-gear
  when: gear_kind == 'cylindrical'
  set: {root_diameter: gear_root_diameter()}
  because: A tooth is 2.25 modules deep.
  source: mudrov, section 3.2

- id: roots-of-a-worm-pair
  when: gear_kind in ['worm', 'worm_shaft']
  set: {root_diameter: worm_root_diameter()}
  because: The teeth of a worm pair are 2.2 modules deep.
  source: mudrov, chapter 5

- id: roots-of-a-bevel-gear
  when: gear_kind == 'bevel'
  set: {root_diameter: small_end_root_diameter()}
  because: A bevel gear has least metal at its small end, which with the usual face is 0.7 of the large one.
  source: statics
  status: added

- id: keyway
  when: gear_kind != 'worm_shaft'
  look_up: {keyway_depth: hub_depth}
  table: parallel_keys
  at_least: {diameter_up_to: seat_diameter}
  hold: above
  because: A separate gear is fixed to its shaft by a key or by splines, which cut into its bore.
  source: gost23360

- id: metal-over-the-keyway
  set: {metal_over_keyway: metal_over_keyway()}
  because: A small gear splits where a tooth space comes nearest to the keyway.
  source: statics

- id: least-metal-of-a-KIND-gear
  each: {KIND: [cylindrical, bevel], MODULES: ["2.5", "1.6"]}
  when: gear_kind == 'KIND'
  set: {least_metal: MODULES * module}
  because: A thinner ring bends with the tooth and cracks from the corner of the keyway.
  source: handbook
  status: recalled

- id: least-metal-of-a-worm-wheel
  when: gear_kind == 'worm'
  set: {least_metal: 2 * module}
  because: A thinner rim would break before its teeth do.
  source: lectures, section 6.3

- id: usual-hub
  when: gear_kind != 'worm_shaft'
  set: {usual_hub_diameter: usual_hub_diameter()}
  because: A wall of 0.3 shaft diameters stands the press fit and the keyway.
  source: mudrov, chapter 5

- id: room-for-a-disc
  set: {disc_room: room_for_a_disc()}
  because: The rim takes up to four modules under the teeth, and what is left above the hub can be thinned to a disc.
  source: handbook
  status: added

- id: worm-is-cut-in-its-shaft
  when: gear_kind == 'worm_shaft'
  offer: {form: [pinion_shaft]}
  because: A worm is little thicker than its shaft, and needs all the stiffness that it can get.
  source: lectures, section 6.3

- id: cutter-runs-out
  when: gear_kind == 'worm_shaft'
  require: root_diameter > seat_diameter
  because: The cutter must run out of the thread without touching the shaft beside it.
  source: lectures, section 6.3

- id: aviation-bevel
  when: gear_kind == 'bevel' and 'aviation' in demands
  offer: {form: [pinion_shaft]}
  because: One piece with a hollow splined shaft is stiffer, lighter and more reliable, however large the gear is.
  source: lectures, section 6.2

- id: small-gear-is-cut-in-its-shaft
  when: gear_kind != 'worm' and metal_over_keyway < least_metal
  offer: {form: [pinion_shaft]}
  because: A gear little larger than its shaft has no room for a bore and a keyway.
  source: lectures, section 6.1

- id: spokes
  when: gear_kind != 'worm_shaft' and tip_diameter > 1000
  offer: {form: [spoked]}
  because: In a very large wheel spokes weigh less than a disc and are easier to make. The border of one metre is usual
    practice.
  source: lectures, section 6.1

- id: disc
  when: pitch_diameter > 2 * seat_diameter and disc_room >= 20
  offer: {form: [disc]}
  because: The metal between hub and rim carries little, so thinning it to a disc saves mass.
  source: lectures, sections 6.1 to 6.3

- id: solid
  when: gear_kind != 'worm_shaft'
  offer: {form: [solid]}
  because: A recess in a small wheel would cost more to turn than it saves, in steel or in bronze.
  source: lectures, sections 6.1 to 6.3

- id: rim-has-metal
  main: true
  when: form != 'pinion_shaft'
  require: metal_over_keyway >= least_metal
  because: With less metal the wheel splits between the keyway and a tooth space.
  source: lectures, sections 6.1 and 6.3; handbook

- id: renewable-rim
  when: form in ['disc', 'spoked'] and 'renewable_teeth' in demands
  offer: {rim_joint: [bolted]}
  because: When the teeth wear out, only the rim is replaced.
  source: lectures, section 6.1

- id: bronze-cast-on
  when: form in ['disc', 'spoked'] and gear_kind == 'worm' and 'iron_worm_wheel' not in demands and
    production_type in ['large_batch', 'mass']
  offer: {rim_joint: [cast_on]}
  because: Bronze poured round the iron centre needs no machined joint, which pays for the mould in a long run.
  source: handbook
  status: recalled

- id: bronze-rim
  when: form in ['disc', 'spoked'] and gear_kind == 'worm' and 'iron_worm_wheel' not in demands
  offer: {rim_joint: [pressed, bolted]}
  because: Bronze is costly and only the teeth need it, so the centre is of cast iron.
  source: lectures, section 6.3

- id: steel-rim-on-iron
  when: form in ['disc', 'spoked'] and gear_kind != 'worm' and 'save_steel' in demands
  offer: {rim_joint: [pressed, bolted]}
  because: Only the teeth need steel, so the centre can be of cast iron.
  source: lectures, section 6.1

- id: rim-in-one-piece
  when: form in ['disc', 'spoked']
  offer: {rim_joint: [none]}
  because: A wheel in one piece has no joint to machine or to work loose.
  source: lectures, section 6.1

- id: cast-worm-wheel
  when: gear_kind == 'worm'
  offer: {blank: [cast]}
  because: The bronzes and irons that run well on a steel worm are casting alloys.
  source: lectures, section 6.3

- id: cast-iron-center
  when: gear_kind != 'worm' and 'save_steel' in demands and form in ['disc', 'spoked']
  offer: {blank: [cast]}
  because: The iron centre is cast, and only the rim is forged.
  source: lectures, section 6.1

- id: welded-wheel
  when: gear_kind != 'worm' and tip_diameter > 600 and production_type in ['single_piece', 'small_batch']
  offer: {blank: [welded, cast]}
  because: A wheel this large is hard to forge, and welding it from a ring, plate and a hub needs no pattern.
  source: handbook
  status: recalled

- id: cast-wheel
  when: gear_kind != 'worm' and tip_diameter > 600 and production_type not in ['single_piece', 'small_batch']
  offer: {blank: [cast, welded]}
  because: A wheel this large is hard to forge, and a series pays for the pattern.
  source: handbook
  status: recalled

- id: die-forging
  when: gear_kind != 'worm' and tip_diameter <= 600 and production_type not in ['single_piece', 'small_batch']
  offer: {blank: [die_forged, forged]}
  because: A die gives nearly the finished shape, and a series pays for it in metal and machining.
  source: handbook
  status: recalled

- id: bar
  when: gear_kind != 'worm' and tip_diameter <= 150
  offer: {blank: [bar]}
  because: A small gear is turned from stock bar with no tooling.
  source: handbook
  status: recalled

- id: open-forging
  when: gear_kind != 'worm' and tip_diameter <= 600
  offer: {blank: [forged]}
  because: An open forging needs no die, and its metal is sounder than that of a thick bar.
  source: handbook
  status: recalled

- id: two-discs
  when: blank == 'welded' and 'high_stiffness' in demands
  conclude: Weld the wheel with two discs.
  because: Two discs and the rim form a box, which resists the axial force of the mesh far better than one plate.
  source: lectures, section 6.1
