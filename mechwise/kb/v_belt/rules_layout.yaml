# The section, the pulleys and the length. Geometry and stresses are those of any belt.

- id: v-belt
  set: {belt_type: v}
  because: Classical V-belts are the usual choice in general machinery.
  source: lectures, section 8.4

- id: ratio-from-the-speeds
  when: given(driven_speed) and given(driving_speed)
  set: {ratio: driving_speed / driven_speed}
  because: The ratio is how many times the drive slows the motion.
  source: lectures, formula 8.10

- id: ratio-from-the-pulleys
  when: given(driving_diameter) and given(driven_diameter) and not given(driven_speed) and not given(ratio)
  set: {ratio: driven_diameter / driving_diameter}
  because: With both pulleys stated, the nominal ratio is that of their diameters.
  source: lectures, section 8.3

- id: drive-slows-down
  when: given(driven_speed) and given(driving_speed)
  refuse: driven_speed > driving_speed
  because: The method takes pulley 1 as the smaller one. For a speed-up drive, state the faster shaft as driving.
  source: lectures, section 8.6
  status: added

- id: ratio-suits-a-v-belt
  require: ratio <= 7
  because: A larger ratio leaves too little wrap on the small pulley, or needs a very long belt.
  source: lectures, section 8.5

# Each offer ends with the same sections in Cyrillic, so that a finished work may use either alphabet.
- id: section-for-very-small-torque
  when: not given(section) and driving_torque < 15
  offer: {section: [Z, A, B, "0", О, А, Б]}
  because: The thinnest belt bends most easily and allows the smallest pulleys, and it carries a torque this small.
  source: handbook
  status: recalled

- id: section-for-small-torque
  when: not given(section) and 15 <= driving_torque < 50
  offer: {section: [A, B, Z, А, Б, "0", О]}
  because: Section A carries this torque with a few belts on small pulleys. B needs fewer belts, and Z can run faster.
  source: handbook
  status: recalled

- id: section-for-medium-torque
  when: not given(section) and 50 <= driving_torque < 150
  offer: {section: [B, C, A, Б, В, А]}
  because: Section B carries this torque with a few belts on small pulleys. C needs fewer belts, and A can run faster.
  source: handbook
  status: recalled

- id: section-for-large-torque
  when: not given(section) and 150 <= driving_torque < 450
  offer: {section: [C, D, B, В, Г, Б]}
  because: Section C carries this torque with a few belts on small pulleys. D needs fewer belts, and B can run faster.
  source: handbook
  status: recalled

- id: section-for-very-large-torque
  when: not given(section) and driving_torque >= 450
  offer: {section: [D, C, Г, В]}
  because: A torque this large needs the heaviest section that has a rating table.
  source: handbook
  status: recalled

- id: section-as-stated
  when: given(section)
  offer: {section: {table: v_belt_letters, column: letter}}
  because: A section may be stated in either alphabet. It is judged by its Latin letter.
  source: gost1284

- id: section-is-made
  when: given(section)
  refuse: section in ['Е', 'е']
  because: Cyrillic Е is the 50 mm section EO, for which there are no data. Latin E is Cyrillic Д.
  source: gost1284

- id: latin-letter
  look_up: {iso_section: section}
  table: v_belt_letters
  where: {letter: section}
  because: The two alphabets do not run in step. Cyrillic Б is Latin B, and Cyrillic В is Latin C.
  source: gost1284

- id: data-of-the-section
  look_up:
    gost_section: cyrillic
    datum_width: datum_width
    belt_thickness: height
    belt_area: area
    shortest_length: shortest
    longest_length: longest
    least_diameter: least_diameter
  table: v_belt_sections
  where: {section: iso_section}
  because: V-belts are bought ready made, in standard sections.
  source: gost1284

- id: torques-of-the-section
  when: given(section)
  look_up: {least_torque: least, most_torque: most}
  table: v_belt_torques
  where: {section: iso_section}
  because: Each section has a range of torque in which it needs neither too many belts nor needlessly large pulleys.
  source: handbook
  status: recalled

- id: section-suits-the-torque
  advise: least_torque <= driving_torque <= most_torque
  because: Too light a section needs many belts, and too heavy a one needs large pulleys.
  source: handbook
  status: recalled

- id: trial-driving-diameter
  set: {trial_driving_diameter: trial_driving_diameter()}
  because: A pulley of about this size passes the torque with a moderate number of belts.
  source: handbook
  status: recalled

- id: driving-pulley-for-a-given-driven-one
  when: given(driven_diameter) and not given(driving_diameter)
  offer: {driving_diameter: {table: pulley_diameters, column: diameter, default: driven_diameter / ratio, take: 1}}
  because: With the large pulley fixed, the ratio decides the small one.
  source: gost20889

- id: small-pulley-first
  when: not given(driven_diameter) or given(driving_diameter)
  offer:
    driving_diameter:
      table: v_belt_powers
      column: diameter
      where: {section: iso_section}
      default: trial_driving_diameter
  because: A small pulley keeps the drive compact. A larger one bends the belt less, and each belt then carries more.
  source: lectures, section 8.6

- id: pulley-is-large-enough
  require: driving_diameter >= least_diameter
  revise: [section]
  because: On a smaller pulley the bending stress would soon break the cord.
  source: lectures, table 8.1

- id: belt-is-not-too-fast
  require: belt_speed <= 30
  revise: [smaller driving_diameter, section]
  because: Centrifugal force takes away the grip of a faster classical belt, and endangers a cast pulley.
  source: handbook
  status: recalled

- id: required-driven-diameter
  set: {required_driven_diameter: required_driven_diameter()}
  because: Creep slows the driven pulley, so it is made that much smaller than the ratio alone would have it.
  source: lectures, formula 8.10

- id: standard-driven-pulley
  offer:
    driven_diameter:
      table: pulley_diameters
      column: diameter
      default: required_driven_diameter
      least: driving_diameter
      take: 1
  because: A pulley of a standard diameter can be bought ready made.
  source: gost20889

- id: driven-pulley-turned-to-size
  offer:
    driven_diameter: ["max(round(required_driven_diameter, 5), driving_diameter)",
                      "max(round(required_driven_diameter), driving_diameter)"]
  because: Standard diameters go in steps of 6 %. Where none gives the ratio closely enough, the pulley is turned to
    size.
  source: lectures, section 8.7
  status: added

- id: ratio-error
  set: {ratio_error: signed_ratio_error()}
  because: Rounding the pulley changes the speed of the driven shaft.
  source: statics

- id: error-allowed-of-one-stage
  when: not (given(ratio) or given(driven_speed) or given(driven_diameter))
  assume: {allowed_ratio_error: 1.5}
  because: The errors of a drive's stages add up, so each may take only half of the 3 % that the whole may miss by.
  source: handbook
  status: added

- id: error-allowed-alone
  when: given(ratio) or given(driven_speed) or given(driven_diameter)
  assume: {allowed_ratio_error: 3}
  because: Most driven machines do not notice so small a change of speed.
  source: handbook
  status: added

- id: ratio-is-close
  advise: abs(ratio_error) <= allowed_ratio_error
  revise: [driven_diameter]
  because: The driven machine must run at about the speed that was asked for.
  source: handbook

- id: pulley-is-not-standard
  when: driven_diameter not in column(pulley_diameters, diameter)
  conclude: The driven pulley of {driven_diameter} is not a standard size, and must be turned to order.
  because: Only the diameters of the standard series are stocked.
  source: gost20889

- id: distance-share
  look_up: {distance_share: share}
  table: v_belt_center_distances
  interpolate: {ratio: ratio}
  hold: above
  because: These proportions give a compact drive that still has enough wrap.
  source: lectures, table 8.3

- id: distance-as-asked
  when: given(center_distance)
  set: {trial_center_distance: center_distance}
  because: The belt is chosen for the distance that the machine has.
  source: lectures, section 8.6

- id: trial-center-distance
  offer:
    trial_center_distance:
      range: [0.55 * (driving_diameter + driven_diameter), 2 * (driving_diameter + driven_diameter)]
      default: distance_share * driven_diameter
  because: Short centres save room. Longer ones give more wrap and fewer passes of the belt.
  source: lectures, table 8.3; handbook

- id: trial-length
  set: {trial_length: belt_length(trial_center_distance)}
  because: The belt has two straight strands and lies on about half of each pulley.
  source: lectures, formula 8.12

- id: length-rounded-up
  when: not given(center_distance)
  offer:
    belt_length:
      table: v_belt_lengths
      column: length
      least: max(trial_length, shortest_length)
      most: longest_length
      take: 16
  revise: [smaller driving_diameter, section]
  because: V-belts are endless and come in standard lengths. Rounding up keeps the wrap.
  source: lectures, section 8.6; gost1284
  erratum: The book calls the marked length the inner one. The standard marks the length at the neutral layer, which the
    formulas use.

- id: length-nearest-to-the-distance
  when: given(center_distance)
  offer:
    belt_length:
      table: v_belt_lengths
      column: length
      default: trial_length
      least: shortest_length
      most: longest_length
      take: 1
  because: The nearest standard length leaves the least for the tensioner to make up.
  source: gost1284

- id: length-is-standard
  advise: belt_length in column(v_belt_lengths, length)
  because: V-belts are endless, and cannot be cut to length.
  source: gost1284

- id: length-is-made-in-the-section
  require: shortest_length <= belt_length <= longest_length
  revise: [section]
  because: Each section is made in a limited range of lengths.
  source: gost1284

- id: any-belt
  use: belt
  revise: [larger belt_count, driving_diameter, section]
  because: Geometry, grip and shaft load follow the same theory for every type of belt.
  source: lectures, section 8.2
  erratum: The book says that the theory differs between the types of belt. Its argument needs the opposite.

- id: cable-cord-for-heavy-duty
  when: duty in ['heavy', 'very_heavy']
  offer: {cord: [cable]}
  because: One layer of cables at the neutral layer bends more easily and lasts longer under a heavy load.
  source: lectures, section 8.4

- id: fabric-cord-is-usual
  offer: {cord: [fabric, cable]}
  because: Plies of cord fabric are enough for ordinary service.
  source: lectures, section 8.4

- id: stretch-of-CORD-cord
  each: {CORD: [fabric, cable], STRETCH: ["0.006", "0.0025"]}
  when: cord == 'CORD' and tensioning != 'roller'
  set: {mounting_stretch: STRETCH}
  because: This stretch gives a belt of CORD cord an initial stress of 1.5 MPa.
  source: lectures, section 8.5

- id: mounting-distance
  set: {mounting_distance: mounting_distance()}
  because: With no roller, the pretension comes from setting the shafts a little too far apart.
  source: lectures, section 8.5
  erratum:
    note: The book's example subtracts the stretch, which leaves the belt slack.
    printed: printed_mounting_distance()
