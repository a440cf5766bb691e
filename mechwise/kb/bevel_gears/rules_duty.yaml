# The kind of pair, its torques and its mounting.

- id: shafts-are-square
  when: given(shaft_angle)
  refuse: shaft_angle != 90
  because: Bevel gears can join shafts at any angle, but the formulas of the method hold only for 90°.
  source: mudrov, chapter 4

- id: teeth-are-straight
  when: given(teeth)
  refuse: teeth != 'straight'
  because: Spiral teeth carry more and push their shafts differently, and the method does not cover them.
  source: mudrov, chapter 4

- id: closed-pair
  assume: {enclosure: closed}
  because: A housing keeps the oil in and the grit out, so only slow and rough drives go without one.
  source: mudrov, section 3.1

- id: closed-pair-pits
  when: enclosure == 'closed'
  set: {sizing_criterion: contact}
  because: Teeth that run in clean oil hardly wear, so fatigue has the time to pit their flanks.
  source: mudrov, section 4.1

- id: open-pair-breaks
  when: enclosure == 'open'
  set: {sizing_criterion: bending}
  because: Grit wears the flanks away before they can pit, and the thinned teeth break at last.
  source: mudrov, section 3.5.1
  status: added

- id: no-special-demands
  assume: {gear_demands: []}
  because: A general-purpose drive puts no special demand on its mesh.
  source: mudrov, chapter 4

- id: ratio-of-the-given-teeth
  when: given(pinion_teeth) and given(wheel_teeth) and not given(ratio)
  set: {ratio: teeth_ratio()}
  because: The teeth are given, so they fix the ratio.
  source: mudrov, section 4.1

- id: ratio-is-usual
  method: guide
  when: ratio <= 3.5
  advise: ratio <= 3
  because: The wheel grows flat and large with the ratio, so it is better to move some of it to another stage.
  source: mudrov, chapter 4 and table 2
  erratum: The book names 3, 3.5 and 6 as the limit in three places. They are taken as usual, tolerable and greatest.

- id: ratio-is-tolerable
  when: 3.5 < ratio <= 6
  advise: ratio <= 3.5
  fails: a ratio of {ratio} is far above the usual 2 to 3, so share it with a cylindrical stage
  because: Such a wheel is large and costly to cut, and its long thin pinion bends away from it.
  source: mudrov, table 3

- id: ratio-is-possible
  require: ratio <= 6
  because: Beyond this the overhung pinion is too slender to keep its teeth in even contact.
  source: mudrov, table 2

- id: torque-of-the-given-power
  when: given(pinion_power)
  set: {pinion_torque: "torque_of_power(pinion_power, pinion_speed)"}
  because: Power is torque times angular speed.
  source: mudrov, formula 2.12

- id: mesh-efficiency
  when: enclosure == 'closed' and not (given(pinion_torque) and given(wheel_torque))
  offer: {efficiency: {table: efficiencies, where: {element: bevel}, between: [least, most], column: usual}}
  because: A bevel pair in oil loses a little more than a cylindrical one. The middle of the range is usual.
  source: mudrov, table 1

- id: open-mesh-efficiency
  method: [guide, lectures]
  when: enclosure == 'open' and not (given(pinion_torque) and given(wheel_torque))
  offer: {efficiency: {table: efficiencies, where: {element: open_bevel}, between: [least, most], column: usual}}
  because: Grease and grit make more friction than an oil bath does. The middle of the range is usual.
  source: mudrov, table 1

- id: pinion-torque-from-the-wheel
  when: given(wheel_torque) and not given(pinion_torque) and not given(pinion_power)
  set: {pinion_torque: driving_torque()}
  because: The pinion must supply the wheel's torque and the losses of the mesh.
  source: mudrov, formula 2.11

- id: wheel-torque-from-the-pinion
  when: not given(wheel_torque)
  set: {wheel_torque: driven_torque()}
  because: The pair multiplies the torque by its ratio, less its losses.
  source: mudrov, formula 2.14

- id: torques-agree
  when: given(pinion_torque) and given(wheel_torque)
  advise: 0.85 * pinion_torque * ratio <= wheel_torque <= 1.03 * pinion_torque * ratio
  because: The wheel's torque is the pinion's times the ratio, less a few per cent. A larger gap points to a wrong unit.
  source: mudrov, formula 2.14

- id: steels
  use: gear_materials
  because: The steels and their allowable stresses are those of cylindrical gears, and the size follows from them.
  source: mudrov, section 4.1

- id: critical-pinion-is-straddled
  when: "'critical_duty' in gear_demands"
  offer: {mounting: [symmetric]}
  because: A bearing on each side keeps the pinion from tilting. In an aircraft's gearbox that is worth the intricate
    housing.
  source: lectures, chapter 4

- id: open-pinion-overhangs
  when: enclosure == 'open'
  offer: {mounting: [overhung_on_balls, overhung_on_rollers]}
  because: An open pinion sits on the end of the reducer's shaft, and ball bearings are the less stiff of the two cases.
  source: mudrov, table 16
  status: added

- id: pinion-overhangs
  offer: {mounting: [overhung_on_rollers, overhung_on_balls, symmetric]}
  because: Shafts that meet leave no room for a bearing beyond the pinion. Rollers are stiffer than balls, and so tilt
    it less.
  source: mudrov, chapter 4 and table 16
  erratum: The book says that the pinion always overhangs. That is usual, but it can be carried on both sides.
