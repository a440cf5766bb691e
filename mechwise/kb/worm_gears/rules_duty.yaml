# The ratio, the starts, the torques and the load cycle.

- id: no-special-demands
  assume: {worm_demands: []}
  because: A general-purpose reducer puts no special demand on its worm pair.
  source: mudrov, section 5.1

- id: ratio-of-the-given-teeth
  when: given(starts) and given(wheel_teeth) and not given(ratio)
  set: {ratio: teeth_ratio()}
  because: Each turn of the worm moves the wheel on by as many teeth as there are starts.
  source: mudrov, formula 5.2

- id: ratio-of-the-given-speeds
  when: given(wheel_speed) and not given(ratio) and not (given(starts) and given(wheel_teeth))
  set: {ratio: speed_ratio()}
  because: Both speeds are given, so they fix the ratio.
  source: lectures, formula 5.6

- id: wheel-speed
  when: not given(wheel_speed) or given(ratio)
  set: {wheel_speed: wheel_speed()}
  because: The wheel turns u times more slowly than the worm.
  source: lectures, formula 5.6

- id: ratio-suits-a-worm
  advise: 8 <= ratio <= 80
  because: Below 8, gears do the job with less loss. Above 80, the worm grows too slender for its wheel and loses too
    much.
  source: mudrov, tables 2 and 18

- id: ratio-can-carry-power
  require: ratio <= 100
  because: Larger ratios, up to 1000, serve only to pass on motion, as in a dividing head. This method is for power.
  source: mudrov, section 5.1

- id: starts-for-the-given-wheel
  when: given(wheel_teeth)
  offer: {starts: {options: [1, 2, 4], default: wheel_teeth / ratio, take: 1}}
  because: The wheel's teeth are given, so the ratio fixes the starts.
  source: mudrov, formula 5.2

- id: one-start-to-lock
  when: "'self_locking' in worm_demands"
  offer: {starts: [1]}
  because: Only a single thread is flat enough for friction to hold it.
  source: lectures, formula 5.9

- id: WORD-for-the-ratio
  each:
    WORD: [four-starts, two-starts, one-start]
    COUNT: [4, 2, 1]
    TEST: [ratio <= 14, 14 < ratio <= 30, ratio > 30]
  otherwise: true
  when: TEST
  offer: {starts: [COUNT]}
  because: More starts lose less power, but need a wheel with more teeth. The count is chosen to leave it 28 or somewhat
    more.
  source: mudrov, table 18

- id: wheel-teeth
  offer: {wheel_teeth: {default: starts * ratio, step: 1, take: 2}}
  because: The nearest whole number of teeth comes closest to the ratio.
  source: mudrov, section 5.3

- id: actual-ratio
  set:
    actual_ratio: teeth_ratio()
    ratio_error: ratio_error()
  because: The pitch circles slide on each other, so the ratio is that of teeth to starts, and never that of the
    diameters.
  source: mudrov, formula 5.2

- id: no-undercut
  require: wheel_teeth >= 28
  revise: [larger wheel_teeth, larger starts]
  because: With fewer teeth the hob digs into their roots. More starts give the same ratio with more teeth.
  source: mudrov, section 5.3

- id: ratio-is-kept
  require: ratio_error <= 3
  revise: [wheel_teeth]
  because: The driven machine must run at the speed that was asked for.
  source: mudrov, section 5.3

- id: first-efficiency
  when: not known(estimated_by_the_drive)
  offer:
    efficiency:
      table: worm_starts
      where: {starts: starts}
      between: [least_efficiency, most_efficiency]
      column: usual_efficiency
  because: The true efficiency needs the sizes, so it is first guessed from the starts. A steeper thread loses less.
  source: mudrov, table 22

- id: torque-of-the-given-power
  when: given(worm_power)
  set: {worm_torque: "torque_of_power(worm_power, worm_speed)"}
  because: Power is torque times angular speed.
  source: mudrov, formula 2.12

- id: worm-torque-from-the-wheel
  when: given(wheel_torque) and not given(worm_torque) and not given(worm_power)
  set: {worm_torque: driving_torque()}
  because: The worm must supply the wheel's torque and the expected losses of the mesh.
  source: mudrov, formula 2.11

- id: size-for-the-given-torque
  when: given(wheel_torque)
  set: {first_wheel_torque: wheel_torque}
  because: The wheel's torque is given, so nothing has to be guessed.
  source: mudrov, section 5.3

- id: first-wheel-torque
  when: not given(wheel_torque)
  set: {first_wheel_torque: driven_torque(worm_torque)}
  because: The pair multiplies the torque by its ratio, less the losses that are expected.
  source: mudrov, section 5.3

- id: torques-agree
  when: given(worm_torque) and given(wheel_torque)
  advise: 0.3 * worm_torque * ratio <= wheel_torque <= worm_torque * ratio
  because: The wheel's torque is the worm's times the ratio, less the losses. Anything else points to a wrong unit.
  source: mudrov, section 5.3

- id: cyclogram
  use: load_cycle
  because: Light steps of the load do little damage, but they keep the rim from running in fully.
  source: mudrov, formula 5.19

- id: shares-of-the-steps
  when: load_pattern == 'stepped' and len(step[:].time_share) > 0
  set:
    fourth_power_share: damage_share(step[:].torque_share, step[:].time_share, 4)
    mean_torque_share: damage_share(step[:].torque_share, step[:].time_share, 1)
  because: Damage to a bronze flank grows with the fourth power of the torque, while running-in follows the plain mean.
  source: mudrov, table 22.1 and formula 5.19
  status: recalled

- id: shares-without-steps
  otherwise: true
  set: {fourth_power_share: cubic_share, mean_torque_share: cubic_share}
  because: Under a constant load all the shares are 1. Under any other, the cubic share lies between these two, on the
    safe side of each.
  source: mudrov, formula 5.19
  erratum: The book puts ψ = 0 for a constant load. By its own definition ψ is then 1.

- id: one-way-load
  assume: {reversing: false}
  because: A conveyor and most other machines run one way under load.
  source: mudrov, section 2.2
