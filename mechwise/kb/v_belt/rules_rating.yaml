# What one belt can pass, the number of belts, and the pulleys' rims.

- id: medium-duty
  assume: {duty: medium}
  because: Conveyors, pumps and most machine tools load a belt with moderate swings.
  source: lectures, table 8.7

- id: one-shift
  assume: {shifts: 1}
  because: Most small machines work one shift a day.
  source: lectures, table 8.7

- id: factors-of-the-book
  assume: {edition: book}
  because: The lectures follow the standard of 1980. That of 1996 has the same ratings and asks for more belts in a set.
  source: lectures, section 8.6

- id: ordinary-motor
  when: edition == 'gost_1996'
  assume: {driver: ac_motor}
  because: Most drives have a squirrel-cage motor.
  source: gost1284

- id: service-factor
  when: edition == 'book'
  look_up: {service_factor: factor}
  table: v_belt_service_factors
  where: {duty: duty, shifts: shifts}
  because: The ratings hold for a calm load. Shocks and long daily running tire the belt sooner.
  source: lectures, table 8.7

- id: service-factor-of-1996
  when: edition == 'gost_1996'
  look_up: {service_factor: factor}
  table: v_belt_service_factors_1996
  where: {duty: duty, driver: driver, shifts: shifts}
  because: Shocks from the machine or from its driver, and long daily running, tire the belt sooner.
  source: gost1284

- id: rated-diameter-below
  look_up: {smaller_rated_diameter: diameter}
  table: v_belt_powers
  where: {section: iso_section}
  at_most: {diameter: driving_diameter}
  revise: [section]
  because: Belts are rated on a few diameters. The largest serves for any larger pulley.
  source: gost1284

- id: rated-diameter-above
  when: driving_diameter > smaller_rated_diameter
  look_up: {larger_rated_diameter: diameter}
  table: v_belt_powers
  where: {section: iso_section}
  at_least: {diameter: driving_diameter}
  hold: above
  because: A pulley between two rated diameters needs the ratings of both.
  source: gost1284

- id: rating-on-the-SIDE-pulley
  each: {SIDE: [smaller, larger]}
  when: larger_rated_diameter > smaller_rated_diameter
  look_up: {SIDE_pulley_power: power}
  table: v_belt_powers
  where: {section: iso_section, diameter: SIDE_rated_diameter}
  interpolate: {speed: driving_speed}
  revise: [section]
  because: The rating comes from tests of grip and life, at half a turn of wrap and a calm load.
  source: gost1284

- id: rating-between-diameters
  when: larger_rated_diameter > smaller_rated_diameter
  set: {tabulated_power: power_between_diameters()}
  because: Between neighbouring diameters the rating grows almost in a straight line.
  source: gost1284

- id: rating-from-the-table
  otherwise: true
  look_up: {tabulated_power: power}
  table: v_belt_powers
  where: {section: iso_section, diameter: smaller_rated_diameter}
  interpolate: {speed: driving_speed}
  revise: [smaller driving_diameter, section]
  because: The rating comes from tests of grip and life, at half a turn of wrap and a calm load.
  source: lectures, table 8.4; gost1284

- id: ratio-factor
  look_up: {ratio_factor: factor}
  table: v_belt_ratio_factors
  interpolate: {ratio: ratio}
  hold: above
  because: At a small ratio the belt is bent sharply on both pulleys, so it tires sooner.
  source: gost1284

- id: basic-power
  set: {basic_power: basic_power()}
  because: The rating must be read for the diameter, the speed and the ratio that the drive really has.
  source: lectures, table 8.4
  erratum: The book's example takes 4.25 kW, the cell for 180 mm, 1200 rpm and a ratio of 1.5, for a pulley of 125 mm.
    That overstates the belt by about 70 %.

- id: wrap-factor
  look_up: {wrap_factor: factor}
  table: v_belt_wrap_factors
  interpolate: {angle: wrap_angle}
  revise: [larger belt_length]
  because: A shorter arc of contact grips less than the half turn of the tests.
  source: lectures, table 8.5
  erratum: The book's text calls this the length factor.

- id: length-factor
  look_up: {length_factor: factor}
  table: v_belt_length_factors
  where: {edition: edition, section: iso_section}
  interpolate: {length: belt_length}
  hold: above
  revise: [larger belt_length, section]
  because: A longer belt is flexed less often, so it may carry more for the same life.
  source: lectures, table 8.6

- id: belt-power
  set: {belt_power: belt_power()}
  because: The factors carry the rating over from the test rig to this drive.
  source: lectures, section 8.6

- id: fewest-belts
  offer: {belt_count: {least: power / belt_power, step: 1, take: 12}}
  because: The sharing factor depends on the number of belts, so the count starts from perfect sharing and rises until
    it is enough.
  source: lectures, section 8.6

- id: count-factor
  look_up: {count_factor: factor}
  table: v_belt_count_factors
  where: {edition: edition}
  at_most: {belts_from: belt_count}
  because: The belts of a set differ a little in length, so they do not share the load evenly.
  source: lectures, table 8.8

- id: required-belts
  set: {required_belts: required_belts()}
  because: The belts together must pass the whole power.
  source: lectures, section 8.6

- id: belts-are-few
  require: belt_count <= 6
  revise: [larger driving_diameter, section]
  because: In a larger set some belts are overloaded while others slip, which wastes power and wears them all.
  source: lectures, section 8.6

- id: belts-are-enough
  main: true
  require: belt_count >= required_belts
  revise: [larger belt_count, larger driving_diameter, section]
  because: Overloaded belts slip and tire early.
  source: lectures, section 8.6

- id: grooves-of-the-section
  look_up: {groove_top: groove_top, groove_bottom: groove_bottom, groove_pitch: groove_pitch, groove_edge: groove_edge}
  table: v_belt_sections
  where: {section: iso_section}
  because: The groove is standard, so that any belt of the section sits at the same depth.
  source: gost20889

- id: groove-angle-of-the-PULLEY-pulley
  each: {PULLEY: [driving, driven], ANGLE: [groove_angle, driven_groove_angle]}
  look_up: {ANGLE: angle}
  table: v_belt_groove_angles
  where: {section: iso_section}
  at_least: {diameter_up_to: PULLEY_diameter}
  hold: above
  because: Bending narrows the top of the belt and widens its base, so a smaller pulley needs a sharper groove.
  source: lectures, section 8.5; gost20889

- id: groove-depth
  set: {groove_depth: groove_top + groove_bottom}
  because: The belt must never touch the bottom, or it would lose its wedge.
  source: gost20889

- id: groove-width
  set: {groove_width: groove_width()}
  because: The groove has the belt's width at the neutral layer, and widens towards the rim.
  source: lectures, section 8.5
  erratum: The book prints e for the height c above the neutral layer.

- id: rim-thickness
  look_up: {rim_thickness: thickness}
  table: v_belt_rims
  where: {section: iso_section}
  because: The rim under the grooves must stand the wedging of the belts.
  source: lectures, table 8.2

- id: outer-diameter-of-the-PULLEY-pulley
  each: {PULLEY: [driving, driven]}
  set: {PULLEY_outer_diameter: outer_diameter(PULLEY_diameter)}
  because: A pulley's nominal diameter is taken at the belt's neutral layer, below the rim.
  source: lectures, section 8.5

- id: pulley-width
  set: {pulley_width: pulley_width()}
  because: The rim holds one groove for each belt, with an edge at either side.
  source: lectures, section 8.5
