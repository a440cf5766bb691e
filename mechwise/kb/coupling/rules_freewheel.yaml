# The roller freewheel.

- id: race-round-the-shaft
  when: kind == 'freewheel'
  offer: {race_diameter: {least: 2.5 * larger_shaft, step: 10, take: 60}}
  because: The race must hold the hub, its flats and the rollers.
  source: handbook
  status: added

- id: roller-proportions
  when: kind == 'freewheel'
  offer:
    roller_count: [5]
    roller_diameter: {default: ceil(race_diameter / 8)}
    roller_length: {default: 2 * roller_diameter}
  because: Rollers of these proportions leave room for their springs and do not skew.
  source: handbook
  status: recalled

- id: friction-of-the-rollers
  when: kind == 'freewheel'
  assume: {friction: 0.07}
  because: This is the friction of oiled hardened steel that the usual wedge angles presume.
  source: lectures, section 13.7
  status: added

- id: wedge-angle
  when: kind == 'freewheel'
  offer: {wedge_angle: {range: [7, 8], default: 7}}
  because: At a smaller angle the rollers jam and will not release, and at a larger one they may slip.
  source: lectures, section 13.7

- id: greatest-wedge-angle
  when: kind == 'freewheel'
  set: {greatest_wedge_angle: greatest_wedge_angle()}
  because: Friction at its two lines of contact is all that keeps a roller in the wedge.
  source: lectures, formula 13.15

- id: rollers-wedge
  require: wedge_angle <= greatest_wedge_angle
  because: A steeper wedge squeezes the rollers out, and the freewheel does not drive.
  source: lectures, formula 13.15

- id: roller-force
  when: kind == 'freewheel'
  set: {roller_force: roller_force()}
  because: Only a small part of the wedging force acts round the race, so that force is very large.
  source: lectures, formula 13.16

- id: allowable-stress-of-the-rollers
  when: kind == 'freewheel'
  offer: {allowable_contact_stress: {range: [1200, 1500], default: 1350}}
  because: Hardened rollers and races bear this much without denting.
  source: lectures, section 13.7

- id: stress-under-the-rollers
  when: kind == 'freewheel'
  set: {contact_stress: roller_stress()}
  because: A roller touches the flat of the inner member more narrowly than the hollow race, so the flat is checked.
  source: lectures, formula 13.17
  erratum:
    note: The book gives no unit for the angle, which must be in radians. Degrees understate the stress 7.6 times.
    printed: printed_roller_stress()

- id: rollers-do-not-dent
  main: true
  require: contact_stress <= allowable_contact_stress
  revise: [larger race_diameter]
  because: A dent in the flat changes the wedge angle, and the freewheel then slips or jams.
  source: lectures, formula 13.17

- id: make-of-the-freewheel
  when: kind == 'freewheel'
  conclude: Make the rollers of ШХ15 at about 60 HRC and harden the races to at least 45 to 50 HRC. Press each roller
    into its wedge with a light spring.
  because: The springs keep the rollers in contact, so that they all wedge at once.
  source: lectures, section 13.7
  erratum: The book seems to swap the hardness of the rollers with that of the races.
