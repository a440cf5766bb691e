# How the bearings are held, and on what fits.

- id: firm-location
  when: "'firm_location' in demands"
  offer: {arrangement: [locating_pair_and_floating]}
  because: Two bearings in one support hold the shaft firmly both ways, and the far one is free to follow thermal
    growth.
  source: mudrov, figure 29, scheme 1b

- id: short-shaft
  when: span <= 350
  offer: {arrangement: [face_to_face, locating_and_floating, back_to_back]}
  because: A short shaft grows little when warm, so each cap can hold it one way, and it needs no nuts.
  source: mudrov, figure 29, scheme 2a

- id: medium-shaft-on-a-pair
  when: action == 'paired' and 350 < span <= 12 * bore
  offer: {arrangement: [back_to_back]}
  because: Back to back, heating opens the clearance instead of closing it, so the bearings cannot jam.
  source: mudrov, figure 29, scheme 2b

- id: any-shaft-on-a-pair
  when: action == 'paired' and known(span)
  offer: {arrangement: [locating_pair_and_floating]}
  because: With the pair in one support and a floating bearing in the other, a shaft of any length can grow freely.
  source: mudrov, figure 29, scheme 1b

- id: any-shaft-on-radial-bearings
  when: action == 'radial'
  offer: {arrangement: [locating_and_floating]}
  because: The floating ring slides in its bore and absorbs thermal growth, whatever the span.
  source: mudrov, figure 29, scheme 1a

- id: long-shaft-would-jam
  when: span > 350
  exclude: {arrangement: [face_to_face]}
  because: A long shaft grows enough when warm to close the clearance and jam bearings that face each other.
  source: mudrov, figure 29, scheme 2a

- id: gap-for-radial-bearings
  when: arrangement == 'face_to_face' and action == 'radial'
  conclude: Shim the caps to leave 0.2 to 0.5 mm at one bearing.
  because: The warm shaft needs room to grow.
  source: mudrov, section 7.2.1

- id: end-play-of-a-pair
  when: arrangement in ['face_to_face', 'back_to_back'] and action == 'paired'
  conclude: Adjust the pair to an end play of 0.08 to 0.12 mm.
  because: Angular bearings need almost no play, or few of their rolling elements carry the load.
  source: mudrov, chapter 10
  erratum: Section 7.4 gives a gap of 0.2 to 0.5 mm for any bearing. That holds for deep-groove bearings only.

- id: floating-support
  when: arrangement in ['locating_and_floating', 'locating_pair_and_floating']
  conclude: Leave the outer ring of the floating radial bearing free to slide, and locate the shaft next to its
    coupling.
  because: The floating support takes radial load only, and thermal growth then does not disturb the coupling.
  source: mudrov, section 7.2.1

- id: sealed-for-life
  when: "'no_relubrication' in demands"
  conclude: Order the bearings sealed on both sides.
  because: A sealed bearing is greased at the factory for its whole life, and its seals keep the grease in.
  source: lectures, section 10.1

- id: allowable-slope
  look_up: {allowable_slope: slope}
  table: bearing_slopes
  where: {type: bearing_type}
  because: Tilted rings jam the rolling elements, and rollers bear it far worse than balls.
  source: mudrov, table 32

- id: chamfer-of-the-rings
  when: known(designation)
  look_up: {chamfer: chamfer}
  table: bearing_chamfers
  where: {series: series}
  at_least: {bore_up_to: bore}
  hold: above
  because: Bearings of one diameter series and bore have the same chamfer, whatever their type.
  source: gost8338

- id: shoulder-for-the-chamfer
  look_up: {greatest_fillet_radius: greatest_fillet, shoulder_height: shoulder_height}
  table: bearing_shoulders
  at_least: {chamfer: chamfer}
  because: The shaft's fillet must lie under the ring's chamfer, and the shoulder must reach past the chamfer to the
    flat face.
  source: handbook

- id: diameter-of-the-shoulder
  set: {shoulder_diameter: bore + 2 * shoulder_height}
  because: The inner ring butts against this step, which holds it square and takes its thrust.
  source: handbook

- id: normal-class
  offer: {accuracy_class: {table: bearing_classes, column: class}}
  because: The normal class serves any reducer. Finer ones cost up to ten times as much.
  source: lectures, table 10.2

- id: fits-for-heavy-slow-shaft
  when: turning_ring == 'inner' and power > 50 and speed < 500
  set: {shaft_field: n6, housing_field: K7}
  because: A heavy load would make a lightly fitted ring creep on its seat.
  source: mudrov, section 7.2.3; gost3325

- id: fits-for-heavy-fast-shaft
  when: turning_ring == 'inner' and power > 50 and speed >= 500
  set: {shaft_field: m6, housing_field: H7}
  because: The turning ring needs a firm grip under a heavy load, and the standing one must still be free to slide.
  source: mudrov, section 7.2.3; gost3325

- id: fits-for-ordinary-shaft
  otherwise: true
  when: turning_ring == 'inner'
  set: {shaft_field: k6, housing_field: H7}
  because: The bore of a bearing lies below its nominal size, so k6 always grips the turning ring, while the standing
    one may shift in its bore. The fits are written L0/k6 and H7/l0.
  source: mudrov, section 7.2.3; gost3325
  erratum: Figure 33 shows L0/js6, which allows clearance under a turning ring, and H7/L0 for H7/l0.

- id: fits-for-turning-housing
  when: turning_ring == 'outer'
  set: {shaft_field: g6, housing_field: M7}
  because: The ring that turns gets the interference, so that it cannot creep.
  source: handbook
  status: recalled

- id: rim-speed
  set: {rim_speed: peripheral_speed(bore)}
  because: The cage is loaded by its speed, not by the load on the bearing.
  source: lectures, section 10.1

- id: pressed-cage
  when: rim_speed <= 15
  set: {cage: pressed}
  because: A strip cage is the cheapest, and strong enough at ordinary speeds. Rings and balls are of hardened ШХ15.
  source: lectures, section 10.1

- id: solid-cage
  when: rim_speed > 15
  set: {cage: solid}
  because: A strip cage would break up at this speed.
  source: lectures, section 10.1
