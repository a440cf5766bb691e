# How the two parts go together, whether that suits the purpose, and how they are finished.

- id: always-loose
  when: hole_lower_deviation >= shaft_upper_deviation
  set: {fit_kind: clearance, least_clearance: least_clearance()}
  because: Even the largest shaft enters the smallest hole.
  source: iso286

- id: always-tight
  when: hole_lower_deviation < shaft_upper_deviation and shaft_lower_deviation >= hole_upper_deviation
  set: {fit_kind: interference, least_interference: least_interference()}
  because: Even the smallest shaft fills the largest hole, so every pair grips.
  source: mudrov, chapter 10

- id: loose-or-tight
  when: hole_lower_deviation < shaft_upper_deviation and shaft_lower_deviation < hole_upper_deviation
  set: {fit_kind: transition}
  because: The fields overlap, so one pair comes out a little loose and another a little tight.
  source: iso286

- id: greatest-clearance
  when: fit_kind != 'interference'
  set: {greatest_clearance: greatest_clearance()}
  because: The loosest pair is the largest hole with the smallest shaft.
  source: mudrov, chapter 10

- id: greatest-interference
  when: fit_kind != 'clearance'
  set: {greatest_interference: greatest_interference()}
  because: The tightest pair is the largest shaft in the smallest hole. It sets the force of the press.
  source: mudrov, chapter 10

- id: tolerance-of-the-fit
  set: {fit_tolerance: hole_tolerance + shaft_tolerance}
  because: The errors of both parts add up in the joint.
  source: iso286

- id: hole-basis
  when: hole_letter == 'ring' or (hole_letter == 'h' and shaft_letter != 'ring')
  set: {basis: hole}
  because: The hole is kept standard and the shaft makes the fit, which needs the fewest reamers and gauges.
  source: mudrov, chapter 10

- id: shaft-basis
  when: hole_letter != 'ring' and (shaft_letter == 'ring' or (shaft_letter == 'h' and hole_letter != 'h'))
  set: {basis: shaft}
  because: The inner part is bought or drawn to size, so the hole makes the fit.
  source: mudrov, chapter 10

- id: no-basis
  when: hole_letter not in ['h', 'ring'] and shaft_letter not in ['h', 'ring']
  set: {basis: mixed}
  because: Such a fit is used where one of the parts already has its field from another joint.
  source: iso286

- id: gear-is-centred
  when: is_gear
  require: fit_kind != 'clearance'
  fails: a {fit_kind} fit leaves the gear loose
  because: A loose gear runs out, and frets its seat and its key.
  source: mudrov, chapter 10

- id: gear-is-gripped
  when: is_gear and not ('unsplit_housing' in demands or 'often_removed' in demands or 'seldom_removed' in demands)
  advise: fit_kind == 'interference'
  fails: a {fit_kind} fit may have no grip
  because: A gear that is pressed on before its shaft enters the housing can have a sure interference, which relieves
    the key.
  source: mudrov, chapter 10
  erratum: Table 39 allows transition fits for reducer gears, against the text. They are accepted with this warning.

- id: coupling-half-is-centred
  when: purpose in ['coupling', 'motor_coupling', 'pulley', 'sprocket', 'open_gear']
  advise: fit_kind == 'transition'
  fails: this is a {fit_kind} fit, where a transition fit is usual
  because: A part on a shaft end rocks if it is loose, and cannot be taken off on the spot if it is pressed on.
  source: mudrov, chapter 10
  erratum: Table 39 allows H7/p6 and H7/r6 for coupling hubs, against the text. They are accepted with this warning.

- id: hard-worked-coupling-does-not-rock
  when: purpose == 'coupling' and (reversing or 'jaw_clutch' in demands)
  advise: &tight shaft_letter in ['n', 'p', 'r', 's', 'u']
  fails: &loose "{shaft_field} is looser than n6"
  because: A load that changes side or comes in blows works a lighter fit loose.
  source: mudrov, chapter 10

- id: highly-stressed-coupling-does-not-rock
  when: torsional_stress >= 15
  advise: *tight
  fails: *loose
  because: A shaft end that twists this much frets inside a lighter fit.
  source: mudrov, chapter 10

- id: reversing-gear-is-tighter
  when: is_gear and reversing and fit_kind == 'interference' and basis == 'hole'
  advise: shaft_letter in ['s', 'u'] or (shaft_letter == 'r' and purpose == 'spur_gear')
  fails: "{shaft_field} is the field for a gear that turns one way"
  because: A load that changes side works a hub loose.
  source: mudrov, chapter 10

- id: gear-with-axial-force-is-tighter
  when: is_gear and purpose != 'spur_gear' and not reversing and fit_kind == 'interference' and basis == 'hole'
  advise: shaft_letter in ['r', 's', 'u']
  fails: "{shaft_field} is the field for a spur gear"
  because: The axial force at the rim tries to tilt the hub.
  source: mudrov, chapter 10

- id: part-can-be-moved
  when: purpose in ['change_gear', 'sliding_gear', 'spacer_sleeve', 'spacer_ring']
  require: fit_kind == 'clearance'
  fails: a {fit_kind} fit may bind
  because: This part must go on, or move, by hand.
  source: mudrov, table 39

- id: ring-keeps-its-own-field
  when: purpose in ['bearing_inner_ring', 'bearing_outer_ring']
  require: (purpose == 'bearing_inner_ring' and hole_letter == 'ring')
    or (purpose == 'bearing_outer_ring' and shaft_letter == 'ring')
  fails: the ring is not given its own field, L0 or L6 for the bore and l0 or l6 for the outside
  because: A bearing is bought finished, and its limits are not those of an H hole or an h shaft.
  source: mudrov, chapter 10

- id: turning-ring-is-gripped
  when: purpose == 'bearing_inner_ring'
  advise: fit_kind == 'interference'
  fails: a {fit_kind} fit may leave the ring loose
  because: A ring that turns against its load creeps round a loose seat and wears it. Only a standing ring may be loose.
  source: mudrov, chapter 10; gost3325

- id: key-is-of-drawn-bar
  when: is_key
  require: shaft_field == 'h9'
  fails: the key is given {shaft_field} instead of h9
  because: Keys are cut from bar that is drawn to h9, so only the slots can be chosen.
  source: mudrov, table 37

- id: key-has-no-backlash
  when: is_key and (reversing or 'shock' in demands or 'heavy_shock' in demands)
    and not ('guiding_key' in demands or 'sliding_key' in demands)
  advise: hole_letter == 'p' or (purpose == 'key_in_hub' and hole_letter == 'js')
  fails: a slot of {hole_field} leaves the key some play
  because: Each reversal or blow hammers a loose key against the sides of its slot.
  source: mudrov, table 37

- id: key-can-slide
  when: (purpose == 'key_in_hub' and 'guiding_key' in demands)
    or (purpose == 'key_in_shaft' and 'sliding_key' in demands)
  require: fit_kind == 'clearance'
  fails: a {fit_kind} fit may bind
  because: The hub could not be shifted along its shaft.
  source: mudrov, table 37

- id: axial-fixing
  when: is_gear and purpose != 'spur_gear' and fit_kind == 'transition'
  conclude: Fix the gear axially, against a collar and by a sleeve, a ring or a nut.
  because: A transition fit may have no grip at all, and cannot hold the axial force of the mesh.
  source: mudrov, chapter 10

- id: slot-depth
  when: is_key
  look_up: {slot_depth_tolerance: tolerance}
  table: slot_depth_tolerances
  at_least: {key_width_up_to: nominal_size}
  because: A slot may only come out deeper, so that the top of the key never bears.
  source: mudrov, table 38

- id: other-sizes-of-a-key
  when: is_key
  conclude: Make the key's height to h11, its length to h14, and the length of the slot to H15.
  because: Only the width of a parallel key fits, so its other sizes can be coarse.
  source: mudrov, chapter 10

- id: roughness-of-the-PART
  each: {PART: [hole, shaft]}
  when: not is_key and PART_letter != 'ring'
  offer:
    PART_roughness:
      table: roughness_steps
      column: roughness
      most: max(0.05 * PART_tolerance, 0.1)
      default: 0.05 * PART_tolerance
      take: 4
  because: Peaks are crushed at assembly or wear off, so Ra is held to a twentieth of the tolerance to keep the fit as
    designed.
  source: handbook
  status: added

- id: PART-is-smooth-enough
  each: {PART: [hole, shaft]}
  when: given(PART_roughness)
  advise: PART_roughness <= 0.1 * PART_tolerance
  because: The peaks stand about four times Ra high, and would take up much of the tolerance.
  source: handbook
  status: added

- id: roughness-of-a-slot
  when: is_key
  offer: {hole_roughness: [3.2, 1.6]}
  because: The sides of a slot are milled or broached, and bear without sliding.
  source: handbook
  status: recalled

- id: form-of-a-bearing-seat
  when: hole_letter == 'ring' or shaft_letter == 'ring'
  set: {form_share: 0.25}
  because: A thin ring takes the shape of its seat, so the seat must be rounder than another of its grade.
  source: gost3325
  status: recalled

- id: form-of-an-ordinary-seat
  when: not is_key and hole_letter != 'ring' and shaft_letter != 'ring'
  set: {form_share: 0.3}
  because: At normal accuracy the form may take 60 % of the tolerance of a diameter, which is 30 % on the radius.
  source: handbook
  status: recalled

- id: cylindricity-of-the-PART
  each: {PART: [hole, shaft]}
  when: PART_letter != 'ring'
  set: {PART_cylindricity: "cylindricity(PART_tolerance, form_share)"}
  because: An oval or tapered seat bears on a few spots only, even when every diameter is within its limits.
  source: handbook
  status: added
