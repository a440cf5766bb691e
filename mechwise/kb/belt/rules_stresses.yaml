# Grip, stresses and the load on the shafts.

- id: one-belt
  assume: {belt_count: 1}
  because: Unless a set is stated, one belt carries the whole load.
  source: lectures, section 8.2

- id: area-of-a-flat-belt
  when: belt_type == 'flat'
  set: {belt_area: rectangle_area()}
  because: The section of a flat belt is a thin rectangle.
  source: statics

- id: area-of-a-round-belt
  when: belt_type == 'round'
  set: {belt_area: circle_area(belt_thickness)}
  because: The thickness of a round belt is its diameter.
  source: statics

- id: tangential-force
  set: {tangential_force: tangential_force()}
  because: The difference between the tensions of the two strands turns the pulley.
  source: lectures, formula 8.4

- id: initial-stress-of-a-v-belt
  when: belt_type == 'v'
  offer: {initial_stress: {range: [1.2, 1.5], default: 1.5}}
  because: Grip grows with the pretension, so the highest stress that does not shorten the belt's life is taken.
  source: lectures, formula 8.2

- id: initial-stress-of-other-belts
  when: belt_type != 'v'
  offer: {initial_stress: {range: [1.4, 2], default: 1.8}}
  because: A belt with no wedge needs more tension for its grip, and being thin it can bear it.
  source: handbook
  status: recalled

- id: v-belt-is-not-overtightened
  when: belt_type == 'v'
  require: initial_stress <= 1.5
  because: More tension grips better, but the life of a V-belt then falls sharply.
  source: lectures, formula 8.2

- id: friction-of-rubber
  assume: {friction: 0.3}
  because: This is usual for a rubberised belt on a dry pulley of iron or steel.
  source: handbook
  status: recalled

- id: groove-like-the-belt
  when: belt_type == 'v'
  assume: {groove_angle: 40}
  because: A straight V-belt has flanks at 40°, and the widest groove grips least.
  source: lectures, section 8.4

- id: wedge-multiplies-the-friction
  when: belt_type == 'v'
  set: {effective_friction: wedge_friction()}
  because: The groove's walls press on the belt with about three times the force that pulls it in.
  source: lectures, section 8.4

- id: plain-friction
  when: belt_type != 'v'
  set: {effective_friction: friction}
  because: A belt that is not wedged has only its tension to press it on the pulley.
  source: lectures, formula 8.7

- id: slip-stress
  set: {slip_stress: slip_stress()}
  because: By Euler's formula, friction along the arc of contact can hold only so great a difference between the
    strands.
  source: lectures, formula 8.7

- id: useful-stress
  set: {useful_stress: useful_stress()}
  because: The useful force is shared by the sections of all the belts.
  source: lectures, formula 8.4

- id: belt-grips
  main: true
  require: useful_stress < slip_stress
  because: Beyond this the belt slides over the whole arc and burns. More force needs more pretension, a larger pulley
    or more belt.
  source: lectures, formula 8.7

- id: slack-strand-stays-taut
  require: useful_stress < 2 * initial_stress
  because: The load takes half the useful stress out of the slack strand, and a strand with no tension grips nothing.
  source: lectures, formula 8.4

- id: slip-is-only-elastic
  advise: useful_stress <= critical_stress
  because: Efficiency is best just below the knee of the slip curve. Above it the belt partly slides and wears fast,
    which only a short overload excuses.
  source: lectures, section 8.3

- id: density-of-rubber
  assume: {density: 1250}
  because: This is usual for rubber with a textile cord.
  source: handbook
  status: recalled

- id: centrifugal-stress
  set: {centrifugal_stress: centrifugal_stress()}
  because: The belt's own mass, swung round the pulleys, stretches all of it alike.
  source: lectures, formula 8.3

- id: elastic-modulus
  offer: {elastic_modulus: {range: [100, 350], default: 100}}
  because: Belts are softer in bending than in tension, so the low end of the range is taken.
  source: lectures, formula 8.5
  status: added

- id: thickness-ratio
  set: {thickness_ratio: belt_thickness / driving_diameter}
  because: This is the strain of the outer fibres on the small pulley.
  source: lectures, formula 8.5

- id: flat-belt-is-thin-enough
  when: belt_type == 'flat'
  require: thickness_ratio <= 0.04
  because: Bending adds nothing to the grip and is what tires the belt, so a small pulley needs a thin belt.
  source: lectures, formula 8.5

- id: bending-stress
  set: {bending_stress: bending_stress()}
  because: Bending is usually the largest stress in a belt, and it comes and goes on every pass.
  source: lectures, formula 8.5

- id: strand-stresses
  set: {tight_stress: tight_stress(), slack_stress: slack_stress()}
  because: The belt keeps its length, so one strand gains what the other loses.
  source: lectures, section 8.2

- id: peak-stress
  set: {peak_stress: tight_stress + bending_stress}
  because: >-
    The stress peaks where the tight strand meets the small pulley. It is given for information: a belt fails by
    slipping or by fatigue, and one that passes those checks does not snap.
  source: lectures, formulas 8.1 and 8.8

- id: pretension
  when: belt_speed < 20
  set: {pretension: pretension()}
  because: The belt is stretched on mounting, since only tension presses it on the pulleys.
  source: lectures, formula 8.2

- id: pretension-of-a-fast-belt
  when: belt_speed >= 20
  set: {pretension: fast_belt_pretension()}
  because: Centrifugal force lifts a fast belt off its pulleys, so it is mounted tighter by what it will lose.
  source: lectures, section 8.2
  status: added

- id: shaft-load
  set: {shaft_load: shaft_load()}
  because: Both strands of every belt pull the shafts together, nearly along the line of centres.
  source: statics
