# The couplings, which are sized together with the ends that they sit on.

- id: bore-for-the-torque
  for: stage
  when: layout[k] == 'coupling' and not (given(stage.kind) or given(stage.rated_torque))
  look_up: {stage.bore_for_the_torque: least_bore}
  table: pin_and_bush_couplings
  at_least: {torque: stage.design_torque}
  hold: above
  because: Each size of coupling is sold in a range of bores, so its torque already tells how thin the end may be.
  source: gost21424

- id: bore-for-the-motor
  for: stage[1]
  when: layout[k] == 'coupling' and not (given(stage.kind) or given(stage.rated_torque))
  look_up: {stage.bore_for_the_motor: least_bore}
  table: pin_and_bush_couplings
  at_least: {greatest_bore: motor_shaft_diameter}
  hold: above
  because: Both halves are of one size, and the motor's shaft often calls for a larger size than the torque does.
  source: gost21424

- id: input-end-suits-the-coupling
  for: stage[1]
  when: layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  set: {shaft.coupling_bore: "max(stage.bore_for_the_torque, stage.bore_for_the_motor)"}
  because: The size of the coupling is set by its torque or by the motor's shaft, whichever asks for more.
  source: gost21424

- id: output-end-suits-the-coupling
  for: stage
  when: layout[k-1] in ['spur', 'helical', 'bevel', 'worm'] and layout[k] == 'coupling'
  set: {"shaft[k-1].coupling_bore": stage.bore_for_the_torque}
  because: The driven shaft's end is made to match, so the torque alone sets the size of this coupling.
  source: gost21424

- id: coupling-on-the-input-end
  for: stage
  when: layout[k] == 'coupling' and layout[k+1] in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.shaft_diameter: shaft.end_diameter}
  because: One half sits on the reducer's input end.
  source: lectures, chapter 13

- id: coupling-on-the-output-end
  for: stage
  when: layout[k] == 'coupling' and layout[k-1] in ['spur', 'helical', 'bevel', 'worm'] and
    layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.shaft_diameter: "shaft[k-1].end_diameter"}
  because: One half sits on the reducer's output end, and the driven shaft's end is made to match.
  source: lectures, chapter 13

- id: coupling-away-from-the-reducer
  for: stage
  when: layout[k] == 'coupling' and layout[k-1] not in ['spur', 'helical', 'bevel', 'worm'] and
    layout[k+1] not in ['spur', 'helical', 'bevel', 'worm']
  set: {stage.torsion_diameter: "torsion_diameter(shaft.torque, 20)"}
  because: Shafts outside the reducer are not laid out here, so torsion at a low stress gives the size of the end.
  source: mudrov, formula 6.2

- id: end-away-from-the-reducer
  for: stage
  when: layout[k] == 'coupling'
  offer: {stage.shaft_diameter: {table: normal_sizes, column: size, least: stage.torsion_diameter, take: 1}}
  because: The smallest normal size that carries the torque keeps the coupling small.
  source: mudrov, section 6.4.1; gost6636

- id: coupling-on-the-motor
  for: stage[1]
  when: layout[k] == 'coupling'
  set: {stage.other_shaft_diameter: motor_shaft_diameter}
  because: The other half sits on the motor's shaft.
  source: mudrov, table A4

- id: coupling-stage
  for: stage
  when: layout[k] == 'coupling'
  use: coupling
  as: stage
  with: {torque: "shaft[k-1].torque", speed: shaft.speed, reversing: reversing}
  because: The coupling carries the whole torque of the shaft before it.
  source: lectures, chapter 13

- id: SIDE-end-fills-a-stock-bore
  for: stage
  each: {SIDE: [input, output], GEARS: [k+1, k-1], SHAFT: [k, k-1]}
  when: layout[k] == 'coupling' and layout[GEARS] in ['spur', 'helical', 'bevel', 'worm'] and
    stage.least_bore <= 1.3 * shaft[SHAFT].least_end_diameter
  advise: shaft[SHAFT].end_diameter >= stage.least_bore
  revise: ["larger shaft[SHAFT].end_diameter"]
  because: An end that is a little thicker than its strength needs takes a coupling half as it is sold, with no boring
    to order.
  source: gost21424
  status: added
