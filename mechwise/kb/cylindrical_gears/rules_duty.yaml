# The kind of pair, its torques and its place in the machine.

- id: closed-pair
  assume: {enclosure: closed}
  because: A housing keeps the oil in and the grit out, so only slow and rough drives go without one.
  source: mudrov, section 3.1

- id: closed-pair-pits
  when: enclosure == 'closed'
  set: {sizing_criterion: contact}
  because: Teeth that run in clean oil hardly wear, so fatigue has the time to pit their flanks.
  source: mudrov, section 3.2.1

- id: open-pair-breaks
  when: enclosure == 'open'
  set: {sizing_criterion: bending}
  because: Grit wears the flanks away before they can pit, and the thinned teeth break at last.
  source: mudrov, section 3.5.1

- id: no-special-demands
  assume: {gear_demands: []}
  because: A general-purpose drive puts no special demand on its mesh.
  source: mudrov, section 3.1

- id: open-teeth-are-straight
  when: enclosure == 'open'
  exclude: {teeth: [helical]}
  because: An open pair is slow and overhung, so a helix would gain nothing, and its thrust would tilt the gears.
  source: mudrov, section 3.5.1
  status: added

- id: no-thrust-no-helix
  when: "'no_thrust' in gear_demands"
  exclude: {teeth: [helical]}
  because: A helix pushes both shafts along their axes.
  source: mudrov, section 3.3

- id: no-helix-is-spur
  when: given(helix_angle) and helix_angle == 0
  offer: {teeth: [spur]}
  because: Teeth with no helix run parallel to the axis.
  source: mudrov, section 3.2

- id: helical-teeth-first
  offer: {teeth: [helical, spur]}
  because: Helical teeth enter the mesh gradually, so they carry more and run more quietly, and the same cutter makes
    them.
  source: mudrov, section 3.3

- id: quiet-teeth-are-helical
  when: "'quiet_running' in gear_demands"
  advise: teeth == 'helical'
  fails: spur teeth are the noisier kind
  because: A spur tooth takes up its load along the whole face at once, and each such blow is heard.
  source: mudrov, section 3.3

- id: spur-teeth-have-no-helix
  when: given(helix_angle) and given(teeth)
  refuse: teeth == 'spur' and helix_angle > 0 or teeth == 'helical' and helix_angle == 0
  because: Spur teeth have a helix angle of zero, and helical teeth have one above it.
  source: mudrov, section 3.3

- id: ratio-of-the-given-teeth
  when: given(pinion_teeth) and given(wheel_teeth) and not given(ratio)
  set: {ratio: teeth_ratio()}
  because: The teeth are given, so they fix the ratio.
  source: mudrov, section 3.2

- id: torque-of-the-given-power
  when: given(pinion_power)
  set: {pinion_torque: "torque_of_power(pinion_power, pinion_speed)"}
  because: Power is torque times angular speed.
  source: mudrov, formula 2.12

- id: mesh-efficiency
  when: enclosure == 'closed' and not (given(pinion_torque) and given(wheel_torque))
  offer: {efficiency: {table: efficiencies, where: {element: teeth}, between: [least, most], column: usual}}
  because: A closed pair in oil loses a little to sliding and churning. The middle of the range is usual.
  source: mudrov, table 1

- id: open-mesh-efficiency
  method: [guide, gost21354, lectures]
  when: enclosure == 'open' and not (given(pinion_torque) and given(wheel_torque))
  offer: {efficiency: {table: efficiencies, where: {element: open_spur}, between: [least, most], column: usual}}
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
  because: The steels and their allowable stresses come first, since the size follows from them.
  source: mudrov, section 3.2.1

- id: gears-off-centre
  when: enclosure == 'closed'
  assume: {mounting: asymmetric}
  because: In a two-stage reducer no gear sits midway, and this is the safer case for a single stage too.
  source: mudrov, section 3.2.1

- id: open-gears-overhang
  when: enclosure == 'open'
  assume: {mounting: overhung_on_balls}
  because: An open pinion sits on the end of the reducer's shaft, and ball bearings are the less stiff of the two cases.
  source: mudrov, table 16
  status: added

- id: only-stage
  assume: {role: slow}
  because: A pair that stands alone carries the output torque, as a slow stage does.
  source: mudrov, section 3.2.1

- id: pair-of-a-reducer
  assume: {machine: reducer}
  because: Most pairs work in a reducer, whose bearings take the thrust for years, and that holds the helix angle lower
    than in a gearbox.
  source: mudrov, section 3.3
