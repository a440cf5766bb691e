# Hub, rim and disc.

- id: hub-diameter
  when: form in ['disc', 'spoked'] or (form == 'solid' and ceil(usual_hub_diameter) < root_diameter)
  offer: {hub_diameter: {range: [1.5 * seat_diameter, ceil(1.8 * seat_diameter)], default: "ceil(usual_hub_diameter)"}}
  because: The usual hub is rounded up to a whole size. Iron needs a little more than steel.
  source: mudrov, chapter 5; handbook

- id: hub-under-the-teeth
  when: form == 'solid' and ceil(usual_hub_diameter) >= root_diameter
  offer: {hub_diameter: {default: "floor(root_diameter - 1)"}}
  because: The hub of a small gear stays below the roots, so that the cutter can pass over it.
  source: handbook
  status: added

- id: hub-length
  when: form != 'pinion_shaft' and gear_kind != 'worm'
  offer:
    hub_length:
      range: ["max(face_width, 1.5 * seat_diameter)", "ceil(max(face_width, 2 * seat_diameter))"]
      default: ceil(max(face_width, 1.5 * seat_diameter))
  because: A hub of 1.5 to 2 shaft diameters, and no shorter than the rim is wide, does not tilt on its seat.
  source: lectures, sections 6.1 and 6.2
  erratum: The book runs this reason into its sentence on the disc. It explains the length of the hub.

- id: hub-length-of-a-worm-wheel
  when: gear_kind == 'worm'
  offer:
    hub_length:
      range: ["max(face_width, seat_diameter)", "ceil(max(face_width, 1.5 * seat_diameter))"]
      default: ceil(max(face_width, 1.5 * seat_diameter))
  because: The axial force of the mesh tries to tilt a worm wheel, so the longer end of the range is taken.
  source: mudrov, chapter 5

- id: hub-is-as-wide-as-the-rim
  when: form != 'pinion_shaft'
  advise: hub_length >= face_width
  because: A rim that overhangs its hub gives way at the edges, and the teeth bear unevenly.
  source: lectures, section 6.1

- id: rim
  when: form in ['disc', 'spoked'] and gear_kind != 'worm'
  offer: {rim_thickness: {range: ["max(2.5 * module, 8)", "max(4 * module, 10)"], default: "max(ceil(3 * module), 8)"}}
  because: The rim must back each tooth stiffly, and must not distort when it is hardened.
  source: handbook
  status: recalled

- id: rim-of-a-worm-wheel
  when: form in ['disc', 'spoked'] and gear_kind == 'worm'
  offer: {rim_thickness: {range: [2 * module, "max(2.5 * module, 10)"], default: "max(ceil(2 * module), 8)"}}
  because: The thinnest rim that is strong enough uses the least bronze. Under 8 mm it has no room for its screws.
  source: mudrov, chapter 5

- id: rim-is-strong-enough
  when: given(rim_thickness)
  require: rim_thickness >= 2 * module
  because: A thinner rim would break before its teeth do.
  source: lectures, section 6.3

- id: ring-under-the-rim
  when: rim_joint != 'none'
  offer: {center_ring_thickness: {range: [2 * module, "max(2.5 * module, 10)"], default: "max(ceil(2 * module), 8)"}}
  because: The centre needs a ring of its own to carry the separate rim across its whole width.
  source: mudrov, chapter 5

- id: bore-of-the-rim
  when: rim_joint == 'none'
  set: {rim_bore: bore_of_a_rim()}
  because: The recess of the disc begins where the rim ends, at a whole size that leaves the rim no thinner.
  source: statics

- id: bore-of-the-ring
  when: rim_joint != 'none'
  set: {rim_bore: bore_of_a_center_ring()}
  because: The recess of the disc begins under both the rim and the ring that carries it.
  source: statics

- id: rim-clears-the-hub
  require: rim_bore > hub_diameter
  because: Where rim and hub meet there is no disc, and the wheel is solid.
  source: statics

- id: disc-thickness
  when: form == 'disc' and gear_kind != 'worm'
  offer:
    disc_thickness: {range: [0.2 * face_width, "max(0.3 * face_width, 6)"], default: "max(round(0.25 * face_width), 6)"}
  because: A disc of this share of the face keeps the rim square to the axis. Under 6 mm it would ring and be hard to
    turn.
  source: lectures, section 6.1

- id: web-of-a-worm-wheel
  when: form == 'disc' and gear_kind == 'worm'
  offer:
    disc_thickness: {range: [1.2 * rim_thickness, 1.3 * rim_thickness], default: "round(1.25 * rim_thickness, 0.5)"}
  because: A web a little thicker than the rim carries the axial force and still cools evenly in the mould.
  source: mudrov, chapter 5

- id: hole-circle
  when: form == 'disc' and rim_bore - hub_diameter >= 60
  set: {hole_circle_diameter: hole_circle_diameter()}
  because: Four to six holes midway between hub and rim lighten the disc, and serve to lift and to clamp the wheel.
  source: lectures, section 6.1; handbook

- id: holes
  when: known(hole_circle_diameter)
  offer:
    hole_diameter:
      range: [0.15 * (rim_bore - hub_diameter), 0.35 * (rim_bore - hub_diameter)]
      default: round((rim_bore - hub_diameter) / 4)
  because: A hole of half the disc's radial width leaves enough metal on each side.
  source: handbook
  status: recalled

- id: chamfer
  when: gear_kind == 'cylindrical'
  offer: {chamfer: {range: [0.25 * module, "max(0.75 * module, 0.5)"], default: "max(round(0.5 * module, 0.5), 0.5)"}}
  because: A sharp corner of a tooth chips, and its burr scores the mate.
  source: handbook
  status: recalled
