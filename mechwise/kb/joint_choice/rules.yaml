# What cannot serve is excluded. What could serve and is second best gets a conclusion that says why.

- id: no-special-demands
  assume: {demands: []}
  because: The joint carries an ordinary, fairly steady load.
  source: lectures, section 17.1

- id: low-carbon-steel
  when: not holds_a_hub
  assume: {material: low_carbon_steel}
  because: Frames, tanks and brackets are usually made of it.
  source: lectures, section 17.1

- id: hub-or-not
  set: {holds_a_hub: "parts in ['hub_on_shaft', 'hub_on_axle']"}
  because: A hub is held against turning on a round seat, which calls for joints of its own.
  source: lectures, section 12.1

# Hubs

- id: splines-under-dynamic-load
  when: parts == 'hub_on_shaft' and 'fast_dynamic_load' in demands
  exclude: {joint: [key]}
  because: A keyway concentrates stress, and on a fast, dynamically loaded shaft a fatigue crack starts from it.
  source: lectures, section 12.3

- id: splines-guide-a-heavy-hub
  when: parts == 'hub_on_shaft' and 'heavy_torque' in demands
    and ('sliding_hub' in demands or 'accurate_running' in demands)
  exclude: {joint: [key]}
  because: One key pushes a heavily loaded hub sideways. Splines bear all round, so they guide it better and crush less.
  source: lectures, section 12.3

- id: key-is-usual
  when: holds_a_hub
  offer: {joint: [key, spline, weld, rivets, bolts]}
  because: A key is the cheapest and simplest way to turn a hub, and splines take over where it is not enough.
  source: lectures, sections 12.1 and 12.3

- id: hub-is-not-welded
  when: holds_a_hub
  exclude: {joint: [weld]}
  because: The heat would bend the shaft and leave a notch in it, and the hub could never come off.
  source: lectures, section 17.1
  status: added

- id: hub-has-no-faces-to-clamp
  when: holds_a_hub
  exclude: {joint: [rivets, bolts]}
  because: Rivets and bolts join flat faces, and a hub on its seat has none.
  source: lectures, section 16.1
  status: added

- id: usual-hub-length
  when: parts == 'hub_on_shaft' and known(torque)
  assume: {hub_length: 1.5 * shaft_diameter}
  because: A hub is seldom longer than one and a half diameters, since the shaft twists inside a longer one.
  source: handbook
  status: recalled

- id: try-the-key
  when: parts == 'hub_on_shaft' and joint == 'key' and known(torque)
  use: key
  as: key
  with: {torque: torque, shaft_diameter: shaft_diameter, hub_length: hub_length}
  revise: [joint]
  because: If one key cannot carry the torque, splines are better than several keys, which share it unevenly.
  source: lectures, section 12.3

- id: try-the-splines
  when: parts == 'hub_on_shaft' and joint == 'spline' and known(torque)
  use: spline
  as: spline
  with: {torque: torque, shaft_diameter: shaft_diameter, hub_length: hub_length}
  because: The splines must carry the torque within the same hub.
  source: lectures, section 12.4

- id: hub-slides-on-its-JOINT
  each: {JOINT: [key, spline]}
  when: joint == 'JOINT' and known(torque) and 'sliding_hub' in demands
  set: {JOINT.demands: [sliding_hub]}
  because: A sliding hub is allowed a far lower stress than a fixed one.
  source: lectures, sections 12.2 and 12.4

- id: splines-cost-more
  when: joint == 'key'
  conclude: Splines would serve too, but they need a broach and a hob, and nothing here calls for them.
  because: Of two joints that both serve, the cheaper is taken.
  source: lectures, sections 1.1 and 12.3

- id: check-the-hub-joint
  when: parts == 'hub_on_shaft' and not known(torque)
  conclude: Give the torque and the shaft diameter to have the joint checked for crushing.
  because: On a shaft the joint carries the whole torque.
  source: lectures, section 12.1

- id: axle-carries-no-torque
  when: parts == 'hub_on_axle'
  conclude: The joint needs no check of strength.
  because: It has only to turn the axle against the friction of its bearings.
  source: lectures, section 12.1

# Other parts

- id: weld-is-usual
  when: not holds_a_hub
  offer: {joint: [weld, rivets, bolts, key, spline]}
  because: A weld comes nearest to one piece, with no holes and no added parts. Rivets serve where a weld is unreliable,
    and bolts where the joint must open.
  source: lectures, sections 16.1 and 17.1

- id: no-hub-to-turn
  when: not holds_a_hub
  exclude: {joint: [key, spline]}
  because: Keys and splines only keep a hub from turning on its shaft.
  source: lectures, section 12.1

- id: permanent-joints-do-not-open
  when: not holds_a_hub and detachable
  exclude: {joint: [weld, rivets]}
  because: A weld must be cut and rivets must be drilled out, which damages the parts.
  source: lectures, sections 16.1 and 17.1

- id: welds-crack-under-vibration
  when: parts in ['sheets', 'large_body'] and ('vibration_or_shock' in demands or 'aircraft_skin' in demands)
  exclude: {joint: [weld]}
  because: Under vibration a crack runs along the whole of a weld, but it stays near one rivet.
  source: lectures, sections 1.2 and 16.1

- id: metal-welds-poorly
  when: parts in ['sheets', 'large_body'] and material not in ['low_carbon_steel', 'medium_carbon_steel']
    and not given(joint)
  exclude: {joint: [weld]}
  because: High-carbon steel and cast iron crack beside a weld, and non-ferrous alloys oxidise and soften.
  source: lectures, section 17.1

- id: weld-needs-a-weldable-metal
  when: joint == 'weld'
  advise: material in ['low_carbon_steel', 'medium_carbon_steel']
  fails: "{material} welds poorly, and needs a special procedure"
  because: High-carbon steel and cast iron crack beside a weld, and non-ferrous alloys oxidise and soften.
  source: lectures, section 17.1

- id: iron-cracks-under-the-hammer
  when: not holds_a_hub and material == 'cast_iron'
  exclude: {joint: [rivets]}
  because: Cast iron is brittle, and closing a rivet would crack it round the hole.
  source: handbook
  status: added

- id: bars-have-no-room-for-rivets
  when: parts == 'bars'
  exclude: {joint: [rivets]}
  because: Bars that meet end to end have no overlap to rivet through.
  source: lectures, section 17.2
  status: added

- id: rivets-weaken-the-plate
  when: joint == 'weld' and parts != 'bars' and material != 'cast_iron'
  conclude: Rivets would serve too, but their holes cost up to a third of the plate's strength, and the overlap adds
    mass.
  because: A weld uses nearly the whole section.
  source: lectures, sections 16.3 and 17.1

- id: bolts-cost-more
  when: joint in ['weld', 'rivets']
  conclude: Bolts would serve too, but they cost and weigh more and may work loose, and the joint need not open.
  because: Of two joints that both serve, the cheaper is taken.
  source: lectures, section 1.1

- id: weldment-for-a-large-body
  when: joint == 'weld' and parts == 'large_body'
  conclude: Compare the weldment with a casting or a forging. In small numbers it is lighter and cheaper.
  because: Plate can be put just where the stiffness is needed, and no pattern or die is made.
  source: lectures, section 17.1

- id: weld-saves-costly-steel
  when: joint == 'weld' and 'unlike_steels' in demands
  conclude: Make only the working part of the costly steel, and weld it to a plain one.
  because: A drill's shank or a crankshaft's web does not need the steel of its cutting edge or pin.
  source: lectures, section 17.1

- id: weld-is-tight
  when: joint == 'weld' and 'leak_tight' in demands
  conclude: Use a continuous weld, which is tight by itself.
  because: Thin hulls and fuel tanks are welded for this reason, where they once were riveted.
  source: lectures, sections 17.1 and 17.2
  erratum: The book says that rivets replace welds in hulls and tanks. The reverse is meant.

- id: seal-the-joint
  when: joint in ['rivets', 'bolts'] and 'leak_tight' in demands
  conclude: Set the {joint} at a close pitch, and caulk the edge or fit a gasket.
  because: The faces are pressed together only round each fastener.
  source: lectures, section 16.2
