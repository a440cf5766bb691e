# Which fit suits the joint.

- id: fit-is-stated
  when: given(fit) or given(stated_fit) or given(hole_field) or given(shaft_field)
  assume: {purpose: other}
  because: A fit that is stated is only worked out. Name its purpose to have it judged as well.
  source: iso286

- id: no-special-demands
  assume: {demands: []}
  because: The parts of a reducer run without shock, and are taken off only for repair.
  source: mudrov, chapter 10

- id: one-way
  assume: {reversing: false}
  because: Most conveyors and pumps turn one way.
  source: mudrov, chapter 10

- id: class-of-joint
  set:
    is_gear: purpose in ['spur_gear', 'helical_gear', 'bevel_gear', 'worm_wheel']
    is_key: purpose in ['key_in_shaft', 'key_in_hub']
  because: A gear must be centred exactly. A key is a flat bar, whose fit is made by the width of its slots.
  source: mudrov, chapter 10

- id: fit-of-another-joint
  when: purpose == 'other' and not (given(hole_field) or given(shaft_field))
  set: {fit: stated_fit}
  because: No rule here chooses the fit of such a joint, so it is taken as stated.
  source: iso286

- id: gear-in-an-unsplit-housing
  when: is_gear and 'unsplit_housing' in demands and not reversing
  offer: {fit: ["'H7/k6'", "'H7/js6'"]}
  because: The gear is put on its shaft inside the housing, where no press can reach.
  source: mudrov, chapter 10

- id: reversing-gear-in-an-unsplit-housing
  when: is_gear and 'unsplit_housing' in demands and reversing
  offer: {fit: ["'H7/m6'"]}
  because: It must still go on inside the housing, but a load that changes side would rock a looser hub.
  source: mudrov, chapter 10

- id: gear-that-is-often-removed
  when: is_gear and 'often_removed' in demands
  offer: {fit: ["'H7/k6'", "'H7/js6'"]}
  because: A mallet takes it off, and repeated pressing would ruin the seat.
  source: mudrov, table 39

- id: gear-under-heavy-shock
  when: is_gear and 'heavy_shock' in demands
  offer: {fit: ["'H7/s6'", "'H8/s7'"]}
  because: Only a heavy press or shrink fit keeps blows away from the key.
  source: mudrov, table 39

- id: fast-gear
  when: is_gear and speed > 1800
  offer: {fit: ["'H7/s6'", "'H8/s7'"]}
  because: At this speed the least looseness throws the gear out of balance and frets its seat.
  source: mudrov, table 39

- id: gear-that-must-come-off-after-shock
  when: is_gear and 'shock' in demands and 'seldom_removed' in demands
  offer: {fit: ["'H7/m6'", "'H8/n7'"]}
  because: A tight transition fit centres the gear exactly, and a puller can still take it off.
  source: mudrov, table 39

- id: spur-gear
  when: purpose == 'spur_gear' and not reversing
  offer: {fit: ["'H7/p6'", "'H7/r6'"]}
  because: A light but sure interference centres the gear and takes part of the torque off the key.
  source: mudrov, chapter 10
  status: recalled

- id: reversing-spur-gear
  when: purpose == 'spur_gear' and reversing
  offer: {fit: ["'H7/r6'", "'H7/s6'"]}
  because: A load that changes side works a hub loose, so the fit is one step tighter.
  source: mudrov, chapter 10
  status: recalled

- id: gear-with-axial-force
  when: is_gear and purpose != 'spur_gear' and not reversing
  offer: {fit: ["'H7/r6'", "'H7/s6'"]}
  because: The axial force at the rim tries to tilt the hub, so it needs more grip than that of a spur gear.
  source: mudrov, chapter 10
  status: recalled

- id: reversing-gear-with-axial-force
  when: is_gear and purpose != 'spur_gear' and reversing
  offer: {fit: ["'H7/s6'"]}
  because: The axial force tilts the hub one way and then the other, which only a heavy press fit stands.
  source: mudrov, chapter 10
  status: recalled

- id: change-gear-of-modest-accuracy
  when: purpose == 'change_gear' and 'modest_coaxiality' in demands
  offer: {fit: ["'H8/h9'", "'H9/h8'"]}
  because: Where some run-out does no harm, coarser grades are cheaper and slide on more easily.
  source: mudrov, table 39

- id: change-gear
  when: purpose == 'change_gear'
  offer: {fit: ["'H7/h6'", "'H8/h8'"]}
  because: The gear goes on by hand, with hardly any clearance to spoil its centring.
  source: mudrov, table 39

- id: fast-sliding-gear
  when: purpose == 'sliding_gear' and 'high_speed' in demands
  offer: {fit: ["'H8/e9'", "'H8/f9'"]}
  because: A hub that turns fast on its axle needs room for an oil film and for its own heat.
  source: mudrov, table 39

- id: sliding-gear
  when: purpose == 'sliding_gear'
  offer: {fit: ["'H7/f7'"]}
  because: A gear that slides or runs free needs a small but sure clearance.
  source: mudrov, table 39

- id: torsional-stress
  when: purpose == 'coupling'
  set: {torsional_stress: "torsional_stress(torque, nominal_size)"}
  because: The stress in the shaft end shows how hard the coupling works for its size.
  source: mudrov, chapter 10

- id: lightly-loaded-coupling
  when: purpose == 'coupling' and torsional_stress < 15 and not reversing and 'jaw_clutch' not in demands
  offer: {fit: ["'H7/k6'", "'H7/m6'"]}
  because: Under a light one-way load a transition fit centres the half well and lets it go on easily.
  source: mudrov, chapter 10

- id: coupling
  when: purpose == 'coupling'
  offer: {fit: ["'H7/n6'"]}
  because: A half that is highly stressed, reverses or is struck by jaws must not rock. With no torque stated this is
    the safe choice.
  source: mudrov, chapter 10

- id: coupling-on-a-small-motor
  when: purpose == 'motor_coupling' and nominal_size <= 30
  offer: {fit: ["'H7/j6'", "'H7/k6'"]}
  because: The motor is bought with its shaft finished, so only the bore of the half can be chosen.
  source: mudrov, chapter 10; handbook
  status: recalled
  erratum: &motor The guide takes every motor shaft as k6. They are j6 up to 30 mm, k6 up to 50 mm and m6 above.

- id: coupling-on-a-medium-motor
  when: purpose == 'motor_coupling' and 30 < nominal_size <= 50
  offer: {fit: ["'H7/k6'"]}
  because: The motor comes with a k6 shaft, on which an H7 bore centres well and still goes on with a mallet.
  source: mudrov, chapter 10

- id: coupling-on-a-large-motor
  when: purpose == 'motor_coupling' and nominal_size > 50
  offer: {fit: ["'H7/m6'", "'H7/k6'"]}
  because: A large motor comes with an m6 shaft, and the bore of the half is made to suit it.
  source: mudrov, chapter 10; handbook
  status: recalled
  erratum: *motor

- id: part-on-a-shaft-end
  when: purpose in ['pulley', 'sprocket', 'open_gear']
  offer: {fit: ["'H7/k6'", "'H7/js6'"]}
  because: A part outside the housing wears and is replaced on the spot, so it must come off without a press.
  source: mudrov, chapter 10

- id: spacer-sleeve
  when: purpose == 'spacer_sleeve'
  offer: {fit: ["'H7/h6'", "'H8/h7'"]}
  because: A sleeve slides on by hand, yet must be centred so as not to unbalance the shaft.
  source: mudrov, chapter 10
  status: recalled

- id: spacer-ring
  when: purpose == 'spacer_ring'
  offer: {fit: ["'H8/h8'"]}
  because: A narrow ring only keeps a distance, and has merely to slide on.
  source: mudrov, chapter 10

- id: inner-ring
  when: purpose == 'bearing_inner_ring'
  offer: {fit: ["'L0/k6'", "'L0/m6'", "'L0/n6'"]}
  because: A bought ring is not machined, so the shaft makes the fit. The bore lies below its nominal size, and k6
    always grips it.
  source: mudrov, chapter 10; gost3325
  erratum: Figure 33 shows js6, which allows clearance under a turning ring.

- id: outer-ring
  when: purpose == 'bearing_outer_ring'
  offer: {fit: ["'H7/l0'"]}
  because: A bought ring is not machined, so the housing makes the fit. A standing ring must be free to shift as the
    shaft warms.
  source: mudrov, chapter 10; gost3325

- id: slot-in-which-the-key-slides
  when: (purpose == 'key_in_hub' and 'guiding_key' in demands)
    or (purpose == 'key_in_shaft' and 'sliding_key' in demands)
  offer: {fit: ["'D10/h9'"]}
  because: The slot that moves along the key needs a sure clearance.
  source: mudrov, table 37

- id: slot-that-holds-a-guide
  when: (purpose == 'key_in_shaft' and 'guiding_key' in demands)
    or (purpose == 'key_in_hub' and 'sliding_key' in demands)
  offer: {fit: ["'N9/h9'", "'H9/h9'"]}
  because: The key is fastened in this slot, and the other part slides on it.
  source: mudrov, table 37

- id: tight-key
  when: is_key and (reversing or 'shock' in demands or 'heavy_shock' in demands)
  offer: {fit: ["'P9/h9'"]}
  because: Any backlash would be hammered wider at each reversal or blow.
  source: mudrov, table 37

- id: normal-slot-in-the-shaft
  when: purpose == 'key_in_shaft'
  offer: {fit: ["'N9/h9'"]}
  because: Keys are cut from bar drawn to h9, so the slot makes the fit. This one holds the key with no hand fitting.
  source: mudrov, table 37

- id: normal-slot-in-the-hub
  when: purpose == 'key_in_hub'
  offer: {fit: ["'JS9/h9'", "'D10/h9'"]}
  because: The hub's slot is a little wider than the shaft's, so that the hub passes over the key.
  source: mudrov, table 37
