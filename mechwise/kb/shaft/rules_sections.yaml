# The loads at every stress raiser, and the diameter that they need.
# Load k has sections 2k-1 (its seat) and 2k (its shoulder). The two supports follow in the same way, and then any
# further raisers that the task describes.

- id: section-at-a-seat
  for: load
  set: {"section[2*k-1].position": load.position}
  because: The moment is greatest under a load, and the hub's fit and key notch the shaft just there.
  source: mudrov, section 6.6.1

- id: splines-notch-the-seat
  for: load
  when: not load.is_integral and torque > 0 and load.joint == 'spline'
  set:
    section[2*k-1].diameter: load.spline.minor_diameter
    section[2*k-1].raiser: splines
    section[2*k].diameter: load.spline.major_diameter
  because: Splines are cut into the seat, so only the core inside their roots is counted on.
  source: mudrov, table 31; handbook

- id: whole-seat-bears
  for: load
  when: load.is_integral or torque <= 0 or load.joint == 'key'
  set: {"section[2*k-1].diameter": load.seat_diameter}
  because: The section is that of the seat. A keyway is allowed for in its moduli.
  source: mudrov, section 6.6.1

- id: hub-notches-its-seat
  for: load
  when: not load.is_integral and torque > 0 and load.joint == 'key'
  set: {"section[2*k-1].raiser": keyed_press_fit}
  because: A hub is pressed on and keyed. Raisers in one section do not add, so the larger factor counts.
  source: mudrov, section 6.6.1

- id: hub-on-an-axle
  for: load
  when: not load.is_integral and torque == 0
  set: {"section[2*k-1].raiser": press_fit}
  because: An axle passes no torque to its hubs, so they are only pressed on.
  source: mudrov, section 6.6.1

- id: teeth-notch-the-shaft
  for: load
  when: load.is_integral
  set: {"section[2*k-1].raiser": teeth}
  because: Teeth that are cut in the shaft run along it, like splines.
  source: mudrov, table 31

- id: section-at-a-shoulder
  for: load
  set:
    section[2*k].position: shoulder_position(load.position, load.hub_length, load.shoulder_side)
    section[2*k].raiser: fillet
  because: A hub butts against a step on the side towards mid-span, and a crack can start in the fillet there.
  source: mudrov, section 6.6.1

- id: step-beside-a-pinion
  for: load
  when: load.is_integral
  set: {"section[2*k].diameter": "min(floor(load.seat_diameter, 0.5), seat_diameter)"}
  because: Beside teeth that are cut in the shaft, the thinner of their root circle and the next step is the weaker.
  source: mudrov, section 6.6.1

- id: step-under-a-hub
  for: load
  when: not load.is_integral and (torque <= 0 or load.joint == 'key')
  set: {"section[2*k].diameter": load.seat_diameter}
  because: The fillet lies on the thinner side of the shoulder.
  source: mudrov, section 6.6.1

- id: section-at-a-journal
  for: support
  set:
    section[2*load_count+2*k-1].position: (k - 1) * span
    section[2*load_count+2*k-1].diameter: journal_diameter
    section[2*load_count+2*k-1].raiser: press_fit
  because: The inner ring is pressed on, and an overhung load bends the shaft most right under it.
  source: mudrov, section 6.6.1

- id: section-at-a-bearing-shoulder
  for: support
  set:
    section[2*load_count+2*k].position: (k - 1) * span + (3 - 2 * k) * journal_width / 2
    section[2*load_count+2*k].diameter: journal_diameter
    section[2*load_count+2*k].raiser: fillet
  because: The bearing butts against a step, and a crack can start in the fillet there.
  source: mudrov, section 6.6.1

- id: torque-runs-between-the-hubs
  when: load_count > 1
  set: {torque_start: "min(load[:].position)", torque_end: "max(load[:].position)"}
  because: The torque enters at one hub and leaves at another, and the shaft beyond them is not twisted.
  source: mudrov, section 6.4.3

- id: torque-runs-all-along
  when: load_count == 1
  assume: {torque_start: "min(load1.position, 0)", torque_end: "max(load1.position, span)"}
  because: With one hub, the task does not tell at which end the torque leaves, so the whole shaft is taken as twisted.
  source: mudrov, section 6.4.3
  status: added

- id: torsion-pulsates
  when: not reversing
  set: {torque_weight: 0.59}
  because: Torsion only comes and goes with each start, a milder cycle than bending, which reverses every turn.
  source: mudrov, formula 6.3

- id: torsion-reverses
  when: reversing
  set: {torque_weight: 1}
  because: In a reversing drive torsion has the same harsh cycle as bending.
  source: mudrov, formula 6.3

- id: allowance-for-a-keyway
  set: {keyway_allowance: 1.1}
  because: A keyway takes away metal and notches what is left, so the diameter grows by a tenth.
  source: mudrov, formula 6.5

- id: static-moments-add-in-full
  method: lectures
  set: {torque_weight: 1, keyway_allowance: 1}
  because: Against yielding the kind of cycle does not matter, and a notch is smoothed out by local flow.
  source: lectures, formula 11.7

- id: moment-at-the-section
  for: section
  set:
    section.bending_moment: moment_at(section.position, span, load[:].position, load[:].vertical_force,
      load[:].vertical_couple, load[:].horizontal_force, load[:].horizontal_couple)
  because: The shaft turns, so every fibre passes through the plane of the resultant moment.
  source: mudrov, section 6.4.3

- id: section-is-twisted
  for: section
  when: torque_start <= section.position <= torque_end
  set: {section.torque: torque}
  because: The section lies between the hub that brings the torque and the one that takes it.
  source: mudrov, section 6.4.3

- id: section-is-not-twisted
  for: section
  otherwise: true
  set: {section.torque: 0}
  because: The section lies beyond the hubs that bring and take the torque.
  source: mudrov, section 6.4.3

- id: equivalent-moment
  for: section
  set: {section.equivalent_moment: equivalent_moment()}
  because: By the theory of greatest shear stress, this bending moment alone is as dangerous as the real bending and
    torsion together.
  source: mudrov, formula 6.3

- id: keyway-of-the-section
  for: section
  when: section.raiser in ['keyway', 'keyed_press_fit']
  look_up: {section.keyway_width: width, section.keyway_depth: shaft_depth}
  table: parallel_keys
  at_least: {diameter_up_to: section.diameter}
  because: The standard ties the keyway to the diameter.
  source: gost23360

- id: diameter-needed-with-a-keyway
  for: section
  when: known(section.keyway_width) and not known(bore_ratio)
  set: {section.required_diameter: keyed_required_diameter()}
  because: At this diameter the equivalent moment gives just the allowable stress, with an allowance for the keyway.
  source: mudrov, formula 6.5

- id: keyway-leaves-a-wall
  for: section
  when: known(bore_ratio)
  require: section.keyway_depth < (1 - bore_ratio) * section.diameter / 2
  revise: ["load[:].joint"]
  fails: a keyway {section.keyway_depth} deep would cut through the wall of the tube
  because: A slot right through the wall opens the tube, and an open tube has hardly any strength in torsion.
  source: statics
  status: added

- id: diameter-needed-for-a-keyed-tube
  for: section
  when: known(section.keyway_width) and known(bore_ratio)
  set: {section.required_diameter: keyed_hollow_required_diameter()}
  because: At this diameter the equivalent moment gives just the allowable stress, with an allowance for the keyway.
  source: mudrov, formula 6.5; lectures, formula 11.7

- id: diameter-needed-for-a-tube
  for: section
  when: known(bore_ratio) and not known(section.keyway_width)
  set: {section.required_diameter: hollow_required_diameter()}
  because: At this diameter the equivalent moment gives just the allowable stress in the wall of the tube.
  source: lectures, formula 11.7

- id: diameter-needed
  for: section
  otherwise: true
  set: {section.required_diameter: required_diameter()}
  because: At this diameter the equivalent moment gives just the allowable stress.
  source: mudrov, formula 6.5

- id: roots-are-thick-enough
  for: section
  when: section.raiser == 'teeth'
  require: section.diameter >= section.required_diameter
  because: Under teeth that are cut in it the shaft cannot grow by itself. The pinion or the worm must be larger.
  source: mudrov, formula 6.4

- id: section-is-thick-enough
  for: section
  when: section.raiser != 'teeth'
  require: section.diameter >= section.required_diameter
  revise: [larger seat_diameter, larger journal_diameter, larger end_diameter]
  because: Steps differ in diameter, so the section with the smaller moment can be the weaker one, and each is checked.
  source: mudrov, formula 6.4
