# Welded or cast, and how heavy.

- id: small-batch
  assume: {production_type: small_batch}
  because: Drives are mostly built a few at a time.
  source: handbook

- id: foundry-at-hand
  when: production_type not in ['single_piece', 'small_batch']
  assume: {has_foundry: true}
  because: A works that builds in series has a foundry, or buys castings.
  source: mudrov, chapter 9

- id: height
  offer: {base_height: {range: [0.09 * base_length, 0.11 * base_length], default: 0.1 * base_length}}
  because: A base about a tenth as high as it is long is stiff enough to keep the shafts in line.
  source: mudrov, chapter 9

- id: reduced-size
  set: {reduced_size: reduced_size()}
  because: The farther iron must run in the mould, the thicker the wall must be, and the length counts most.
  source: mudrov, chapter 9

- id: cast-in-series
  when: production_type not in ['single_piece', 'small_batch']
  offer: {base_type: [cast]}
  because: Once a series has paid for the pattern, a grey-iron plate is cheaper than a weldment.
  source: mudrov, chapter 9

- id: welded-for-a-few
  offer: {base_type: [welded, cast]}
  because: A frame of channels and plate needs no pattern, and any workshop can make it.
  source: mudrov, chapter 9

- id: no-foundry
  when: not has_foundry
  exclude: {base_type: [cast]}
  because: A plate this large needs a pattern, a mould and a furnace, while a frame needs only a welder.
  source: mudrov, chapter 9

- id: too-large-to-cast
  when: reduced_size > 1.8
  exclude: {base_type: [cast]}
  because: The guide's table of walls ends here, and a larger plate is heavy and warps as it cools.
  source: mudrov, table 36
  status: added

- id: required-bolt
  when: not given(bolt_diameter)
  set: {required_bolt_diameter: foundation_bolt_diameter()}
  because: The bolts of the base hold the same reaction torque as those of the reducer, so they are made alike.
  source: mudrov, chapter 8

- id: bolt
  offer: {bolt_diameter: {table: housing_bolts, column: diameter, least: required_bolt_diameter, take: 1}}
  because: Bolts are made in standard threads, and rounding up keeps their strength.
  source: mudrov, chapter 8

- id: flange-for-the-bolt
  when: base_type == 'welded'
  set: {required_flange_width: required_flange_width()}
  because: The nut and its washer must sit on the flange, clear of the web.
  source: mudrov, chapter 9

- id: channel-by-height
  when: base_type == 'welded'
  offer: {channel_height: {table: channels, column: height, least: "min(base_height, 400)"}}
  because: The lightest channel that gives the frame its height is tried first.
  source: mudrov, chapter 9

- id: height-of-a-given-channel
  when: given(channel) and base_type == 'welded'
  look_up: {channel_height: height}
  table: channels
  where: {channel: channel}
  because: The number of a channel is its height in centimetres.
  source: gost8240

- id: channel
  look_up: {channel: channel, flange_width: flange_width}
  table: channels
  where: {height: channel_height}
  because: The number of a channel is its height in centimetres.
  source: gost8240

- id: flange-takes-the-nut
  main: true
  require: flange_width >= required_flange_width
  revise: [larger channel_height]
  because: On a narrower flange there is no room to seat the washer and turn the nut.
  source: mudrov, chapter 9

- id: frame-is-stiff
  advise: channel_height >= 0.09 * base_length
  because: A lower frame twists when it is bolted down, and throws the shafts out of line. A very long one is better
    made as two.
  source: mudrov, chapter 9

- id: channels-face-outward
  when: base_type == 'welded'
  conclude: Stand the units on pads on the top flanges, and pass the foundation bolts through the bottom ones.
  because: The webs then carry the load straight down, and every nut can be reached.
  source: mudrov, chapter 9

- id: wall-by-size
  when: base_type == 'cast'
  look_up: {required_plate_wall: thickness}
  table: plate_walls
  at_least: {size: reduced_size}
  hold: above
  because: The wall is the thinnest that iron fills in a mould of this size.
  source: mudrov, table 36

- id: plate-wall
  offer: {plate_wall: {default: required_plate_wall}}
  because: The plate is stiff by its height, so a thicker wall would only add mass.
  source: mudrov, table 36

- id: wall-can-be-cast
  when: given(plate_wall)
  require: plate_wall >= required_plate_wall
  because: Iron freezes in a thinner wall before the mould is full.
  source: mudrov, table 36

- id: foot-flange-width
  offer: {foot_flange_width: {range: [2.5 * plate_wall, 3.5 * plate_wall], default: 3 * plate_wall}}
  because: A flange all round stiffens the open underside and spreads the load on the floor.
  source: mudrov, chapter 9

- id: foot-flange-thickness
  set: {foot_flange_thickness: foot_flange_thickness()}
  because: The flange is bent by the foundation bolts, so it is thicker than the wall.
  source: mudrov, chapter 9

- id: studs-in-bosses
  when: base_type == 'cast'
  conclude: Fix the units with studs, and thicken the wall with a boss at each.
  because: A thread in cast iron needs depth, and would wear out if a screw were often taken from it.
  source: mudrov, chapter 9
