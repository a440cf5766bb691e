# Friction, the true efficiency and self-locking.

- id: friction-at-the-speed
  look_up: {least_friction_angle: least, greatest_friction_angle: most}
  table: worm_friction_angles
  interpolate: {speed: sliding_speed}
  hold: both
  because: Faster sliding drags more oil between the flanks, so the friction falls.
  source: mudrov, table 21
  erratum: The first row is printed as 4°30' to 4°10'. A coefficient of 0.09 gives 5°10'.

- id: friction-of-tin-bronze
  when: rim_has_tin
  offer: {friction_angle: {range: [least_friction_angle, greatest_friction_angle], default: least_friction_angle}}
  because: Tin bronze slides on steel best of all, so it takes the low end of the range.
  source: mudrov, table 21
  status: recalled

- id: friction-without-tin
  when: not rim_has_tin
  offer: {friction_angle: {range: [least_friction_angle, greatest_friction_angle], default: greatest_friction_angle}}
  because: A rim without tin rubs harder, so it takes the top of the range.
  source: mudrov, table 21
  status: recalled

- id: true-efficiency
  set: {true_efficiency: true_efficiency()}
  because: The mesh works like a screw in a nut. A steeper thread, from more starts or a thinner worm, and less friction
    both raise it.
  source: mudrov, formula 5.4

- id: true-wheel-torque
  when: not given(wheel_torque)
  set: {wheel_torque: "driven_torque(worm_torque, actual_ratio, true_efficiency)"}
  because: A pair that loses less than was guessed passes more torque to its wheel, and the teeth must bear that.
  source: mudrov, section 5.3
  erratum: The worked example of the lectures keeps the guessed efficiency, which understates the torque by 4 to 11 %.

- id: drawn-power
  set: {drawn_power: drawn_power()}
  because: The worm must supply what the wheel gives out and what the mesh truly loses.
  source: mudrov, section 5.3

- id: guess-of-the-efficiency-holds
  advise: true_efficiency >= 0.97 * efficiency
  fails: the true efficiency is {true_efficiency}, below the {efficiency} that was guessed
  because: The motor and the worm's shaft were chosen with the guess. If the mesh loses more, check both with the true
    figure.
  source: mudrov, section 5.3
  status: added

- id: motor-covers-the-losses
  require: drawn_power <= available_power
  revise: [smaller diameter_factor]
  because: A motor that was chosen with too hopeful an efficiency would run overloaded.
  source: mudrov, section 5.3
  status: added

- id: power-suits-a-worm
  advise: drawn_power <= 50
  because: Beyond 50 to 60 kW the lost energy and the heat cost more than a gear reducer would.
  source: lectures, chapter 5

- id: worm-needs-pauses
  when: "'continuous_duty' in worm_demands"
  conclude: In unbroken service the mesh turns {heat_made} into heat all the time. A gear reducer would soon repay its
    price.
  because: A worm pair is at its best with low or medium power and with pauses in which to cool.
  source: lectures, chapter 5

- id: wheel-driving
  set:
    reverse_efficiency: reverse_efficiency()
    self_locking: lead_angle <= friction_angle
  because: A load on the wheel pushes the thread like a weight on a slope, and cannot move one that is flatter than the
    friction angle.
  source: lectures, formula 5.9
  erratum: The book says that self-locking pairs pass an efficiency of 0.5 at speed. Once they do, they no longer lock.

- id: friction-at-rest
  offer: {resting_friction_angle: {range: [4.5, 5.17], default: 4.5}}
  because: The table's slowest row serves for a standing pair. A load is to hang on this friction, so the low end is
    taken.
  source: mudrov, table 21
  status: added

- id: standing-pair
  set: {holds_at_rest: lead_angle <= resting_friction_angle}
  because: Friction is greatest when the oil film is gone, so a pair can hold a standing load though it would not stop a
    moving one.
  source: lectures, formula 5.9 and table 5.1

- id: load-is-held
  when: "'self_locking' in worm_demands"
  require: lead_angle <= resting_friction_angle
  revise: [larger diameter_factor]
  because: With a steeper thread the load would turn the worm backwards as soon as the motor stopped.
  source: lectures, formula 5.9

- id: locking-is-dependable
  when: "'self_locking' in worm_demands"
  advise: lead_angle <= 0.5 * friction_angle
  fails: a lead angle of {lead_angle} does not lock dependably against a friction angle of {friction_angle}, so fit a
    brake
  because: Friction falls with speed, vibration and running-in. Only half the friction angle is safe, and no standard
    worm is so flat.
  source: lectures, chapter 5

- id: pair-can-run-back
  when: not holds_at_rest
  conclude: The wheel can drive the worm. A load that must not run back needs a brake or a backstop.
  because: It is often thought that every worm locks itself, but only a very flat thread does.
  source: lectures, formula 5.9
