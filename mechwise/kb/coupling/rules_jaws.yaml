# Jaw clutches, shifted by hand or held by a spring.

- id: jaws-round-the-shaft
  when: kind in ['jaw_safety', 'jaw_clutch']
  offer: {jaw_diameter: {least: 2 * larger_shaft, step: 5, take: 40}}
  because: The jaws stand on the end of the hub, just outside the shaft.
  source: handbook
  status: recalled

- id: flanks-that-push-apart
  when: kind == 'jaw_safety' or (kind == 'jaw_clutch' and jaw_profile == 'triangular')
  offer: {flank_angle: {range: [30, 45], default: 45}}
  because: Steep flanks push the halves apart with a force that friction hardly changes.
  source: handbook
  status: recalled

- id: spring-holds-the-jaws
  when: kind == 'jaw_safety' or (kind == 'jaw_clutch' and jaw_profile == 'triangular')
  set: {spring_force: jaw_spring_force()}
  because: The spring balances the thrust of the flanks up to the design torque. Friction is left out, since vibration
    relieves it.
  source: lectures, formula 13.11

- id: cut-out-for-the-jaws
  when: kind == 'jaw_safety'
  conclude: Set the spring to {spring_force} by its nut, and fit a switch that stops the motor when the jaws part.
  because: Jaws that go on slipping hammer each other and soon wear.
  source: lectures, section 13.5

- id: triangular-jaws-for-light-torque
  when: kind == 'jaw_clutch' and 'light_torque' in demands
  offer: {jaw_profile: [triangular]}
  because: Many small teeth engage in almost any position, but they push apart and need a spring to hold them in.
  source: lectures, section 13.6

- id: asymmetric-jaws-for-one-direction
  when: kind == 'jaw_clutch' and not reversing
  offer: {jaw_profile: [asymmetric_trapezoid]}
  because: A sloping back lets the jaws slide into mesh easily, and only the steep flank works.
  source: lectures, section 13.6

- id: symmetric-jaws
  when: kind == 'jaw_clutch'
  offer: {jaw_profile: [symmetric_trapezoid, rectangular]}
  because: Tapered jaws engage easily and close with no backlash, so they drive both ways without knocking.
  source: lectures, section 13.6

- id: asymmetric-jaws-drive-one-way
  when: kind == 'jaw_clutch' and reversing
  exclude: {jaw_profile: [asymmetric_trapezoid]}
  because: Driven backwards, the sloping backs throw the clutch out.
  source: lectures, section 13.6

- id: rectangular-jaws-knock
  when: jaw_profile == 'rectangular'
  conclude: Expect backlash and a knock at each reversal, and turn the halves exactly into line to engage them.
  because: Square jaws cannot enter without side clearance.
  source: lectures, section 13.6

- id: self-locking-flanks
  when: jaw_profile in ['asymmetric_trapezoid', 'symmetric_trapezoid']
  offer: {flank_angle: {range: [3, 5], default: 4}}
  because: At so small an angle friction holds the jaws in against the thrust of their flanks.
  source: lectures, section 13.6

- id: jaw-proportions
  when: kind == 'jaw_clutch'
  offer:
    jaw_count: [3]
    jaw_length: {default: "ceil(0.2 * jaw_diameter)"}
    jaw_height: {default: "ceil(0.12 * jaw_diameter)"}
  because: Three jaws all bear even when they are not exactly spaced, and low jaws do not break off.
  source: handbook
  status: added

- id: engaged-on-the-move
  when: kind == 'jaw_clutch' and engagement_speed > 0
  offer: {engagement: [slow, creeping]}
  because: The lectures draw no line between the two speeds, so the lower allowable stress is taken.
  source: lectures, section 13.6
  status: added

- id: engaged-at-rest
  when: kind == 'jaw_clutch'
  assume: {engagement: at_rest}
  because: A jaw clutch is usually shifted with the machine stopped.
  source: lectures, section 13.6

- id: allowable-stress-of-the-jaws
  when: kind == 'jaw_clutch'
  offer:
    allowable_crushing_stress: {table: jaw_clutch_stresses, where: {engagement: engagement}, between: [least, most]}
  because: The faster the jaws meet, the more each engagement wears them.
  source: lectures, section 13.6

- id: stress-on-the-jaws
  when: kind == 'jaw_clutch'
  set: {crushing_stress: jaw_stress()}
  because: The force at the mean diameter is spread over the working flanks of all the jaws.
  source: lectures, formula 13.12

- id: harden-the-jaws
  when: kind == 'jaw_clutch'
  conclude: Make the halves of steel 45 or 40Х, hardened through, or of 15Х or 20Х, carburised and hardened.
  because: Soft jaws are rounded off by repeated engagement.
  source: lectures, section 13.6
