# Plain or rolling, and the form of the plain bearing.

- id: no-special-demands
  assume: {demands: []}
  because: The bearing runs steadily, is oiled, and can be slid on from the end of the shaft.
  source: lectures, section 9.1

- id: no-axial-load
  assume: {axial_load: 0}
  because: Most journals are pushed only sideways.
  source: lectures, section 9.1

- id: some-load
  refuse: radial_load + axial_load == 0
  fails: the bearing has no load
  because: A bearing is sized by its load, if only the weight of its shaft.
  source: lectures, formula 9.2

- id: seat-at-the-end
  assume: {seat_place: end}
  because: A shaft usually rests on its two ends.
  source: lectures, section 9.1

- id: sliding-speed
  set: {sliding_speed: peripheral_speed()}
  because: The surface of the journal rubs past the liner at this speed.
  source: lectures, section 9.5

- id: rolling-rings-cannot-be-split
  when: "'split' in demands"
  exclude: {bearing_kind: [rolling]}
  because: A rolling bearing must be slid on from the end. Two half liners close round any seat, even on a crankshaft.
  source: lectures, section 9.1

- id: too-fast-to-roll
  when: sliding_speed >= 30
  exclude: {bearing_kind: [rolling]}
  because: At such a speed a rolling bearing is noisy, vibrates and soon wears out.
  source: lectures, section 9.1

- id: rolling-parts-corrode
  when: "'water' in demands"
  exclude: {bearing_kind: [rolling]}
  because: Hardened steel balls and rings rust and pit in water or chemicals.
  source: lectures, section 9.1

- id: plain-for-precision
  when: "'precision' in demands"
  offer: {bearing_kind: [plain]}
  because: The clearance of a plain bearing can be set, so the shaft keeps an exact position.
  source: lectures, section 9.1

- id: plain-for-a-cheap-slow-mechanism
  when: "'low_cost' in demands and sliding_speed <= 2"
  offer: {bearing_kind: [plain]}
  because: A slow shaft does well in a simple bush, which costs less than any rolling bearing.
  source: lectures, section 9.1

- id: rolling-is-usual
  offer: {bearing_kind: [rolling, plain]}
  because: A rolling bearing is bought ready-made, starts with little friction and needs little oil or care.
  source: lectures, section 9.1

- id: rolling-would-serve
  when: bearing_kind == 'rolling'
  conclude: Nothing here calls for a plain bearing, so consider the topic rolling_bearings. The plain one is worked out
    all the same.
  because: Rolling bearings have displaced plain ones in general use.
  source: lectures, section 9.1

# Form

- id: radial-bearing
  when: axial_load == 0
  set: {load_direction: radial}
  because: The load presses the side of the journal on to the liner.
  source: lectures, section 9.1

- id: thrust-bearing
  when: axial_load > 0 and radial_load == 0
  set: {load_direction: thrust}
  because: The load presses a face of the shaft on to a step bearing.
  source: lectures, section 9.1

- id: radial-thrust-bearing
  when: axial_load > 0 and radial_load > 0
  set: {load_direction: radial_thrust}
  because: Both the side of the journal and a face of the shaft must bear.
  source: lectures, section 9.1

- id: pivot
  when: load_direction == 'thrust'
  set: {seat_name: pivot}
  because: A seat that bears on its face is called a pivot.
  source: lectures, section 9.1

- id: end-journal
  when: load_direction != 'thrust' and seat_place == 'end'
  set: {seat_name: end_journal}
  because: A journal at the end of the shaft carries no torque.
  source: lectures, section 9.1

- id: neck-journal
  when: load_direction != 'thrust' and seat_place == 'middle'
  set: {seat_name: neck_journal}
  because: The shaft runs on through such a journal, which may be twisted as well as bent.
  source: lectures, section 9.1

- id: shoulder-takes-the-thrust
  when: load_direction == 'radial_thrust'
  conclude: A small axial load can bear on a shoulder of the shaft. Round the edges of the liner to clear its fillet.
  because: The shoulder then runs on the end face of the liner.
  source: lectures, section 9.1

- id: thrust-needs-a-radial-bearing
  when: load_direction == 'thrust'
  conclude: Pair the step bearing with a radial one.
  because: A flat face does not centre the shaft.
  source: lectures, section 9.1

- id: all-the-load-is-checked
  advise: axial_load == 0
  fails: the face that takes the axial load of {axial_load} is not checked
  because: The book has no method for thrust faces.
  source: lectures, section 9.5

- id: one-piece-bearings-slide-on
  when: "'split' in demands"
  exclude: {form: [solid_housing, wall_bush, conical]}
  because: A bearing in one piece reaches only a seat that it can be slid along to.
  source: lectures, section 9.4

- id: spherical-seat
  when: "'misalignment' in demands"
  offer: {form: [spherical]}
  because: The liner tilts with the shaft, so its edges are not overloaded.
  source: lectures, section 9.1

- id: conical-journal
  when: "'precision' in demands"
  offer: {form: [conical]}
  because: A nut shifts the cone along its axis, which takes up wear and keeps the shaft centred.
  source: lectures, section 9.1

- id: split-housing
  when: "'split' in demands or 'easy_service' in demands or seat_place == 'middle'"
  offer: {form: [split_housing]}
  because: The cap lifts off its studs, so the liners are changed with the shaft in place. A hole and grooves spread the
    oil.
  source: lectures, section 9.4

- id: bush-in-the-wall
  when: "'no_housing' in demands or 'low_cost' in demands"
  offer: {form: [wall_bush]}
  because: A bush pressed into the machine's own wall, with a hole for oil, is the simplest bearing of all.
  source: lectures, section 9.4

- id: solid-housing
  offer: {form: [solid_housing, split_housing, wall_bush]}
  because: A housing in one piece is stiff and cheap, and serves where the shaft can be slid into it.
  source: lectures, section 9.4
  status: added
