# Ratio, centre distance, wrap and speed.

- id: small-pulley-drives
  when: given(driving_diameter) and given(driven_diameter)
  refuse: driven_diameter < driving_diameter
  because: The method takes pulley 1 as the smaller one. For a speed-up drive, state the small pulley and its speed as
    driving.
  source: lectures, section 8.5
  status: added

- id: elastic-slip
  offer: {slip: {range: [0, 0.02], default: 0.01}}
  because: The belt shortens as its tension falls round the driving pulley, and creeps by 1 to 2 %. A rough calculation
    may ignore that.
  source: lectures, section 8.3

- id: actual-ratio
  set: {actual_ratio: actual_ratio()}
  because: Creep makes the driven rim run slower than the driving one, so the ratio is a little above that of the
    diameters.
  source: lectures, formula 8.10
  erratum:
    note: The book multiplies by 1 − ε. Its own formula 8.9 shows that the factor divides.
    printed: printed_ratio()

- id: actual-driven-speed
  set: {actual_driven_speed: driving_speed / actual_ratio}
  because: This is the speed that the driven shaft really gets under load.
  source: lectures, formula 8.9

- id: length-for-a-given-distance
  when: given(center_distance) and belt_type != 'v'
  set: {belt_length: belt_length(center_distance)}
  because: A flat or round belt is cut and joined to suit the distance between the shafts.
  source: lectures, formula 8.12

- id: shortest-loop
  set: {shortest_loop: shortest_loop()}
  because: The shafts can come no closer than where the pulleys touch.
  source: lectures, formula 8.12
  status: added

- id: belt-goes-round
  require: belt_length > shortest_loop
  revise: [larger belt_length]
  because: A shorter belt would pull the pulleys into each other.
  source: statics

- id: free-length
  set: {free_length: free_length()}
  because: What is not wrapped round the pulleys spans the distance between them.
  source: lectures, formula 8.13

- id: center-distance
  when: belt_length > shortest_loop
  set: {center_distance: center_distance()}
  because: The belt's length is fixed first, and the shafts are set to suit it.
  source: lectures, formula 8.13

- id: wrap-angle
  set: {wrap_angle: wrap_angle()}
  because: The small pulley has the shorter arc of contact, so the belt slips there first.
  source: lectures, formula 8.11
  erratum: The book rounds 57.3° per radian to 60°, which gives up to 3° less, and names the unit as radians.

- id: wrap-is-enough
  when: belt_type == 'v' and 'small_wrap' not in demands
  require: wrap_angle >= 120
  revise: [larger belt_length]
  because: Grip falls quickly on a shorter arc. A longer belt moves the shafts apart and widens it.
  source: lectures, formula 8.11

- id: wrap-is-enough-as-an-exception
  when: belt_type == 'v' and 'small_wrap' in demands
  require: wrap_angle >= 70
  revise: [larger belt_length]
  because: Where short centres, a large ratio or several pulleys leave no choice, the wedge still grips on this arc.
  source: lectures, section 8.5

- id: wrap-suits-a-flat-belt
  when: belt_type == 'flat'
  advise: wrap_angle >= 150
  because: With no wedge to help, a flat belt needs a long arc of contact.
  source: handbook
  status: recalled

- id: belt-speed
  set: {belt_speed: "peripheral_speed(driving_diameter, driving_speed)"}
  because: The belt moves with the rim of the driving pulley.
  source: lectures, section 8.2

- id: pass-frequency
  set: {pass_frequency: pass_frequency()}
  because: Each pass bends the belt twice, so this counts its cycles of fatigue.
  source: lectures, formula 8.6

- id: passes-are-few
  advise: pass_frequency <= usual_passes
  revise: [larger belt_length]
  because: Frequent flexing tires and heats a belt. A longer one passes less often.
  source: lectures, formula 8.6

- id: passes-are-bearable
  require: pass_frequency <= most_passes
  revise: [larger belt_length]
  because: Flexed more often than this, a belt overheats and soon comes apart.
  source: lectures, formula 8.6
