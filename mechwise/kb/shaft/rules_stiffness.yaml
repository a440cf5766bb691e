# Deflection, slope, twist and whirl.

- id: steel-moduli
  set: {elastic_modulus: 210000, shear_modulus: 80000}
  because: All steels are equally stiff, whatever their strength.
  source: mudrov, section 6.6.2

- id: beam-of-a-worm
  when: "'worm' in load[:].element"
  set: {stiffness_diameter: "min(load[:].root_diameter)"}
  because: The thread adds little stiffness, so a worm shaft is taken as uniform at its root diameter.
  source: mudrov, section 6.6.2

- id: beam-with-an-overhung-gear
  when: "'worm' not in load[:].element and count(load[:].is_gear, true) > count(load[:].place, 'between')"
  set: {stiffness_diameter: journal_diameter}
  because: An overhung gear bends the shaft most at the bearing, so the shaft is taken as uniform at its journal.
  source: mudrov, section 6.6.2
  status: added

- id: uniform-beam
  otherwise: true
  set: {stiffness_diameter: "min(seat_diameter, max(load[:].seat_diameter))"}
  because: The shaft is taken as uniform, at the diameter that it has under its gears, where it bends most.
  source: mudrov, section 6.6.2

- id: inertia-of-a-tube
  when: known(bore_ratio)
  set: {inertia: hollow_inertia()}
  because: Stiffness grows with the fourth power of the diameter, so the bore costs little.
  source: statics

- id: inertia
  otherwise: true
  set: {inertia: inertia()}
  because: Stiffness grows with the fourth power of the diameter.
  source: mudrov, section 6.6.2

- id: allowed-deflections
  offer:
    span_deflection_share: {range: [0.0002, 0.0003], default: 0.0003}
    gear_deflection_share: {range: [0.01, 0.03], default: 0.03}
  because: The top of the range suits general reducers, whose face load factors already allow for some bending.
  source: mudrov, table 32
  erratum: The book prints the range as 0.0002 to 0.003 of the span. A zero is lost from the second figure.

- id: allowed-deflection-of-a-worm
  when: "'worm' in load[:].element"
  offer: {worm_deflection_share: {range: [0.005, 0.01], default: 0.01}}
  because: A worm that bends away from its wheel loses its oil wedge, so it is allowed a third of a gear's deflection.
  source: mudrov, table 32

- id: deflection-under-a-gear
  for: load
  when: load.is_gear
  set:
    load.deflection: deflection_at(load.position, span, load[:].position, load[:].vertical_force,
      load[:].vertical_couple, load[:].horizontal_force, load[:].horizontal_couple)
  because: Where the shaft sags, the mesh opens and tilts.
  source: mudrov, section 6.6.2
  erratum: For a central force the book prints 0.08·F·L³/(E·J). The factor is 1/48.

- id: mesh-stays-true
  for: load
  when: load.element != 'worm'
  require: load.deflection <= gear_deflection_share * load.module
  revise: &stiffer [larger seat_diameter, larger journal_diameter]
  because: A shaft that bends too much gathers the load at one end of the teeth.
  source: mudrov, table 32

- id: worm-stays-true
  for: load
  when: load.element == 'worm'
  require: load.deflection <= worm_deflection_share * load.module
  because: A worm is thin for its span. If it bends too much, it needs a larger diameter factor.
  source: mudrov, table 32

- id: thin-steps-beside-a-worm
  for: load
  when: load.element == 'worm' and load.place == 'between' and seat_diameter < stiffness_diameter
  set: {load.stepped_deflection: stepped_deflection(step_diameter=seat_diameter)}
  because: The steps on both sides of the thread are thinner than its roots, and they add to the sag by the cube of
    their share of the span.
  source: statics
  status: added

- id: stepped-worm-stays-true
  for: load
  require: load.stepped_deflection <= worm_deflection_share * load.module
  revise: *stiffer
  because: A worm that bends away from its wheel loses its oil wedge.
  source: mudrov, table 32
  status: added

- id: greatest-deflection
  set:
    max_deflection: greatest_deflection(span, load[:].position, load[:].vertical_force, load[:].vertical_couple,
      load[:].horizontal_force, load[:].horizontal_couple)
  because: The greatest sag need not lie under a load.
  source: mudrov, section 6.6.2

- id: shaft-is-stiff-enough
  require: max_deflection <= span_deflection_share * span
  revise: *stiffer
  because: A shaft that sags runs roughly and wears its seals.
  source: mudrov, table 32

- id: slope
  for: support
  set:
    support.slope: slope_at(k, span, load[:].position, load[:].vertical_force, load[:].vertical_couple,
      load[:].horizontal_force, load[:].horizontal_couple)
  because: The inner ring tilts with the shaft, while the outer one stays square in the housing.
  source: mudrov, formula 6.11

- id: rings-do-not-jam
  for: support
  require: support.slope <= bearings.allowable_slope
  revise: *stiffer
  because: Tilted rings jam the rolling elements. The cure is a stiffer shaft or self-aligning bearings.
  source: mudrov, table 32

- id: twist
  when: torque > 0
  set: {twist: twist()}
  because: The angle is given for a metre of length, so that shafts of any length compare.
  source: mudrov, formulas 6.12 and 6.13

- id: allowable-twist
  when: torque > 0
  offer: {allowable_twist: {range: [0.25, 0.35], default: 0.35}}
  because: A reducer's shaft is short and winds up little in all, so it can take the top of the range.
  source: mudrov, formula 6.12

- id: twisted-length
  when: torque > 0
  set: {twisted_length: torque_end - torque_start, twist_angle: "twist_angle(length=twisted_length)"}
  because: Only the shaft between the hub that brings the torque and the one that takes it is wound up.
  source: mudrov, formulas 6.12 and 6.13

- id: twist-is-small
  when: role == 'transmission' or twisted_length >= 1000
  advise: twist <= allowable_twist
  because: A long shaft that twists much can vibrate.
  source: mudrov, formula 6.12

- id: angle-for-a-short-shaft
  when: role != 'transmission' and twisted_length < 1000
  set: {allowable_twist_angle: "twist_angle(allowable_twist, 1000)"}
  because: It is the whole angle that lets the parts swing against each other, so a short shaft may wind up as far as a
    metre of a long one.
  source: mudrov, formula 6.12
  status: added
  erratum: The limit is at odds with the book's own allowable shear stress, by which any shaft below 86 mm would fail
    it.

- id: short-shaft-winds-up-little
  advise: twist_angle <= allowable_twist_angle
  because: A shaft that winds up much can vibrate.
  source: mudrov, formula 6.12
  status: added

- id: weight-of-a-gear
  for: load
  when: load.is_gear
  set: {load.weight: disc_weight()}
  because: The gear is taken as a solid steel disc, which is heavier than a real one and so on the safe side.
  source: statics
  status: added

- id: heaviest-gear
  when: len(load[:].weight) > 0
  set: {whirling_weight: "max(load[:].weight)"}
  because: The heaviest gear is taken to sit at mid-span, where it whirls most easily.
  source: mudrov, section 6.6.3

- id: critical-speed
  when: known(whirling_weight)
  set:
    stiffness: central_stiffness()
    critical_speed: critical_speed()
  because: At the speed that equals its own frequency of bending, the least unbalance makes the shaft whirl.
  source: mudrov, formula 6.15
  erratum: The book's constant 30 holds for metres. With the stiffness in N/mm it is 946.

- id: clear-of-resonance
  require: abs(speed / critical_speed - 1) >= 0.3
  revise: *stiffer
  fails: the shaft turns at {speed}, within 30 % of its critical speed of {critical_speed}
  because: Resonance can break a shaft, so it must run at least 30 % below or above its critical speed.
  source: mudrov, section 6.6.3; handbook
