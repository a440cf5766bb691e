symptom:
  label: symptom
  options:
    pitting: small pits in a working surface
    scuffing: torn or smeared surfaces, or seizure
    wear: surfaces worn away
    overheating: running too hot
    vibration: noise or vibration
    crack: a crack or a break
    slipping: slipping under load
    leak: a leaking joint
    broken_tooth: a broken tooth
    one_sided_contact: teeth that bear at one end only
    jammed_teeth: teeth that jam
    creeping_back: a self-locking worm that runs back
    jumping_chain: a chain that rides up the teeth or jumps off
    running_off: a belt or chain that runs off sideways
    slack_belt: a belt that has gone slack
    dented_raceway: a dented raceway
    broken_cage: a broken cage
    bent_shaft: a shaft with a lasting bend
    twisted_off: a shaft twisted off
    crushed_faces: crushed working faces
    stripped_thread: a stripped thread
    loose_nut: a nut that works loose
    broken_on_tightening: a bolt broken by the wrench
    broken_at_rest: a tightened bolt broken with no working load
    creep: slow lasting deformation in the heat
  ask: What do you see or hear?
element:
  label: damaged element
  options:
    gears: cylindrical or bevel gears
    worm_gears: worm pair
    belt: belt drive
    chain: chain drive
    shaft: shaft
    rolling_bearing: rolling bearing
    plain_bearing: plain bearing
    key: key or splines
    coupling: coupling or clutch
    bolt: bolted joint
    rivet: riveted seam
    weld: welded seam
    other_part: another part
  ask: Which element shows it?
after_overload:
  label: it broke at a jam or a blow
  type: boolean
  ask: Did it break at a jam or a blow? A fatigue break comes in ordinary running, and part of its face is rubbed
    smooth.
served_its_life:
  label: it has served its design life
  type: boolean
  ask: Has it already run for the hours that it was designed for?
rim:
  label: material of the wheel's rim
  options: {tin_bronze: tin bronze, tin_free_bronze: tin-free bronze or brass, cast_iron: cast iron}
  ask: What is the rim of the wheel made of?
fracture:
  label: form of the fracture
  options: {flat: flat and square to the axis, helical: along a helix at about 45°}
  ask: What does the fracture look like?
