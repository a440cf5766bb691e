# Joining couplings that are made to measure: sleeve, Oldham and coil-spring.

- id: sleeve-proportions
  when: kind == 'sleeve'
  offer:
    outer_diameter: {range: [1.5 * larger_shaft, 2.5 * larger_shaft], least: 1.5 * larger_shaft, step: 1, take: 60}
    sleeve_length: {range: [2.5 * larger_shaft, 5 * larger_shaft], default: 3 * larger_shaft, step: 10}
  because: A sleeve of these proportions is stronger than its shafts and long enough for two keys.
  source: handbook
  status: recalled

- id: sleeve-has-a-wall
  when: kind == 'sleeve' and given(outer_diameter)
  refuse: outer_diameter <= larger_shaft
  because: The sleeve goes over the shaft.
  source: statics

- id: allowable-stress-of-a-sleeve
  when: kind == 'sleeve'
  offer: {allowable_shear_stress: {range: [22, 25], default: 25}}
  because: The stress is kept low, since the keyway weakens the sleeve.
  source: handbook
  status: recalled

- id: stress-in-the-sleeve
  when: kind == 'sleeve' and outer_diameter > larger_shaft
  set: {shear_stress: sleeve_stress()}
  because: Between the two shafts the sleeve is a hollow shaft in torsion.
  source: statics

- id: keys-of-the-sleeve
  when: kind == 'sleeve'
  use: key
  as: sleeve_key
  revise: [larger sleeve_length, kind]
  because: Each shaft passes the torque through a key in its half of the sleeve.
  source: lectures, section 13.2

- id: duty-of-the-sleeve-key
  when: kind == 'sleeve'
  set:
    sleeve_key.torque: design_torque
    sleeve_key.shaft_diameter: smaller_shaft
    sleeve_key.hub_length: sleeve_length / 2
  because: The key on the thinner shaft takes the greater force, and has half the sleeve for its hub.
  source: statics

- id: bore-of-the-slider
  when: kind == 'oldham'
  offer: {inner_diameter: {default: "ceil(1.1 * larger_shaft)"}}
  because: The slider's hole must clear the shafts as it moves off centre.
  source: handbook
  status: added

- id: oldham-diameter
  when: kind == 'oldham'
  offer: {outer_diameter: {least: 2.5 * inner_diameter, step: 10, take: 30}}
  because: Long tongues at a large radius keep the pressure low.
  source: handbook
  status: recalled

- id: tongue-height
  when: kind == 'oldham'
  offer: {tongue_height: {default: "ceil(0.12 * outer_diameter)"}}
  because: Higher tongues would tip the slider in its grooves.
  source: handbook
  status: added

- id: ring-has-a-width
  when: given(outer_diameter) and given(inner_diameter)
  refuse: outer_diameter <= inner_diameter
  because: The working face is the ring between the two diameters.
  source: statics

- id: ring-clears-the-shaft
  when: kind in ['oldham', 'disc_clutch', 'friction_safety'] and not (given(outer_diameter) and given(inner_diameter))
  require: outer_diameter > inner_diameter
  because: The working face lies outside the shaft and its hub.
  source: statics

- id: allowable-stress-of-the-tongues
  when: kind == 'oldham'
  offer: {allowable_crushing_stress: {range: [15, 20], default: 17.5}}
  because: Tongues of structural or alloy steel slide under load at every turn, so wear keeps the stress low.
  source: lectures, section 13.3

- id: stress-on-the-tongues
  when: kind == 'oldham' and outer_diameter > inner_diameter
  set: {crushing_stress: tongue_stress()}
  because: The pressure on a tongue grows with the radius, and is greatest at the rim.
  source: lectures, formula 13.1

- id: oldham-runs-slowly
  when: kind == 'oldham'
  advise: speed <= 250
  revise: [kind]
  because: The slider whirls off centre twice in each turn, which shakes a fast shaft.
  source: handbook
  status: recalled

- id: oil-the-tongues
  when: kind == 'oldham'
  conclude: Grease the tongues regularly, and allow about 1 % of the power for their friction.
  because: The tongues slide to and fro in their grooves at every turn.
  source: lectures, section 13.3

- id: springs-round-the-hub
  when: kind == 'spring'
  offer:
    spring_radius: {least: 1.5 * larger_shaft, step: 10, take: 20}
    spring_count: [4]
  because: The springs lie just outside the hub, and move outward where their wire would grow too thick.
  source: lectures, section 13.4
  status: added

- id: force-on-a-spring
  when: kind == 'spring'
  set: {spring_force: coil_force()}
  because: The springs act at one radius and share the greatest torque evenly.
  source: lectures, formula 13.5

- id: thinnest-wire
  when: kind == 'spring'
  offer: {wire_diameter: [1, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 30]}
  because: The thinnest wire that is strong enough makes the softest coupling.
  source: handbook
  status: added

- id: usual-coil
  when: kind == 'spring'
  offer: {coil_diameter: {range: [4 * wire_diameter, 12 * wire_diameter], default: 5 * wire_diameter}}
  because: A tighter coil is hard to wind, and a looser one is bulky and buckles.
  source: lectures, table 13.1

- id: spring-index
  set: {spring_index: coil_diameter / wire_diameter}
  because: The index tells how sharply the wire is curved.
  source: lectures, table 13.1

- id: curvature-factor
  look_up: {curvature_factor: factor}
  table: spring_curvature_factors
  interpolate: {index: spring_index}
  hold: above
  because: The stress gathers on the inner side of a curved wire.
  source: lectures, table 13.1

- id: allowable-stress-of-spring-steel
  when: kind == 'spring'
  offer: {allowable_shear_stress: {range: [500, 900], default: 500}}
  because: The range is that of spring steel such as 65Г. Its low end suits thick wire under a load that keeps changing.
  source: lectures, section 13.4

- id: stress-in-the-wire
  when: kind == 'spring'
  set: {shear_stress: wire_stress()}
  because: The force on a coil spring twists its wire.
  source: lectures, formula 13.7

- id: springs-have-room
  when: kind == 'spring' and not given(spring_radius)
  require: coil_diameter + wire_diameter <= spring_radius
  revise: [larger spring_radius]
  because: The springs must lie between the hub and the rim.
  source: statics
  status: added

- id: threshold-torque
  set: {threshold_torque: threshold_torque()}
  because: Preloaded springs do not move until the torque overcomes their preload.
  source: lectures, formula 13.3

- id: springs-stay-stiff
  when: torque <= threshold_torque
  conclude: Treat the coupling as stiff. Its springs yield only above {threshold_torque}.
  because: The preload holds the halves against their stops.
  source: lectures, section 13.4

- id: springs-yield
  when: torque > threshold_torque
  conclude: Treat the coupling as elastic, with a constant stiffness above {threshold_torque}.
  because: Beyond their preload the springs shorten in proportion to the torque.
  source: lectures, section 13.4
