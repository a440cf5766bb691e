# Whether a belt suits, which type, and how it is kept tight.

- id: no-special-demands
  assume: {demands: []}
  because: An ordinary machine asks nothing special of its belt drive.
  source: lectures, section 8.1

- id: power-from-the-torque
  when: given(driving_torque)
  set: {power: "power_of_torque(driving_torque, driving_speed)"}
  because: Power is torque times angular speed.
  source: statics

- id: driving-torque
  set: {driving_torque: "torque_of_power(power, driving_speed)"}
  because: Torque is power over angular speed.
  source: statics

- id: merit-WISH
  each:
    WISH: [quiet_running, overload_protection, low_vibration, low_cost]
    MERIT: [runs quietly even at high speed, protects the machine from a sudden overload, damps vibration and shock,
            is cheap to make and to keep]
    REASON: [No teeth strike one another., The belt slips before anything breaks.,
             The belt is a soft link between the shafts., It has few parts and needs no oil.]
  when: "'WISH' in demands"
  conclude: A belt drive suits, since it MERIT.
  because: REASON
  source: lectures, section 8.1

- id: ratio-need-not-be-exact
  when: len(demands) > 0
  require: "'exact_ratio' not in demands"
  fails: a friction belt cannot keep an exact ratio; take a chain or gears
  because: A belt always creeps on its pulleys, and the creep changes with the load.
  source: lectures, section 8.1

- id: drawback-WISH
  each:
    WISH: [little_room, low_shaft_loads, no_replacement]
    FINDING: [a belt drive is bulky, a belt loads its shafts heavily, belts have to be replaced]
    REASON: [Pulleys are about five times the size of gears that pass the same power.,
             The pretension makes the load on the shafts two or three times that of gears.,
             Flexing wears a belt out in 1000 to 5000 hours.]
  when: len(demands) > 0
  advise: "'WISH' not in demands"
  fails: FINDING; consider gears
  because: REASON
  source: lectures, section 8.1

- id: power-is-usual
  advise: power <= 50
  because: Beyond this the pulleys and the shaft loads grow so large that gears are cheaper.
  source: lectures, section 8.1

- id: belt-comes-first
  when: "'with_gears' in demands"
  conclude: Put the belt on the motor's shaft, ahead of the gears.
  because: The fastest shaft has the least torque, so the belt needs the least force there.
  source: lectures, section 8.1

- id: light-load-wastes-power
  when: "'often_lightly_loaded' in demands"
  conclude: Expect a lower efficiency while the load is light.
  because: Flexing the belt costs the same power however little it carries.
  source: lectures, section 8.3

- id: round-belt-for-instruments
  when: "'instrument' in demands"
  offer: {belt_type: [round]}
  because: A plain cord carries the small power of an instrument or an appliance.
  source: lectures, section 8.1

- id: v-belt-is-usual
  offer: {belt_type: [v, flat, round]}
  because: Wedged in its groove, a V-belt grips about three times as well as a flat belt at the same tension.
  source: lectures, section 8.1

- id: data-of-the-type
  look_up: {usual_passes: usual_passes, most_passes: most_passes}
  table: belt_types
  where: {type: belt_type}
  because: The cord of an endless V-belt stands more frequent flexing than a flat belt does.
  source: lectures, formula 8.6

- id: efficiency-of-a-flat-belt
  when: belt_type == 'flat'
  assume: {efficiency: 0.97}
  because: Near its rated load a flat belt loses about 3 % in creep and flexing.
  source: lectures, section 8.3

- id: efficiency-in-a-groove
  when: belt_type != 'flat'
  assume: {efficiency: 0.96}
  because: A belt that runs in a groove rubs on its walls, and so loses a little more than a flat one.
  source: lectures, section 8.3

- id: driven-power
  set: {driven_power: efficiency * power}
  because: What creep and flexing take is lost as heat.
  source: lectures, section 8.3

- id: automatic-tensioning
  when: "'self_tensioning' in demands"
  offer: {tensioning: [automatic]}
  because: A weight or a spring takes up the stretch as it comes, so the tension stays constant with no attention.
  source: lectures, section 8.2

- id: movable-base-is-usual
  offer: {tensioning: [movable_base, automatic, roller]}
  because: A belt stretches in service. Sliding the motor on its base is the simplest way to restore the tension.
  source: lectures, section 8.2

- id: fixed-shafts-need-a-roller
  when: "'fixed_centers' in demands"
  exclude: {tensioning: [movable_base, automatic]}
  because: Where neither shaft can move, only a roller can take up the stretch.
  source: lectures, section 8.2

- id: roller-goes-inside
  when: tensioning == 'roller'
  conclude: Put the tensioning roller inside the loop, on the slack strand.
  because: A roller outside bends the belt backwards, which shortens its life.
  source: lectures, section 8.5

- id: usual-belt-life
  when: known(service_life)
  offer: {belt_life: {range: [1000, 5000], default: 2500}}
  because: Belts of a well-designed drive last 2000 to 3000 hours on average.
  source: lectures, section 8.1

- id: belt-sets
  set: {belt_sets: belt_sets()}
  because: Belts are wearing parts. All those of a set are changed together, so that they share the load.
  source: lectures, section 8.1
  status: added
