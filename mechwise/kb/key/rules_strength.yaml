# The length of the key and its stresses.

- id: height-above-the-slot
  when: key_type == 'parallel'
  set: {bearing_height: height_above_slot()}
  because: Only the part of the key that stands above the shaft bears on the hub, and that is less than half of it.
  source: handbook
  status: recalled

- id: half-the-height-bears
  method: lectures
  when: key_type == 'parallel'
  set: {bearing_height: half_height(key_height)}
  because: The key is taken to sit half in the shaft and half in the hub.
  source: lectures, formula 12.1

- id: top-of-the-segment-bears
  method: [guide, lectures]
  when: key_type == 'woodruff'
  set: {bearing_height: height_above_slot()}
  because: Most of the segment lies in the shaft, so the low strip above it is what crushes.
  source: lectures, formula 12.3

- id: wedge-friction
  when: key_type == 'taper'
  offer: {friction: {range: [0.13, 0.18], default: 0.15}}
  because: The wedge drives by dry friction of steel on steel or iron, at its top and where the hub is pulled on to the
    shaft.
  source: handbook
  status: recalled

- id: allowable-stress-of-a-steel-hub
  when: hub_material == 'steel' and 'sliding_hub' not in demands
  offer: {allowable_crushing_stress: {range: [100, 120], default: 110}}
  because: The key is the softest part of a steel joint. The middle of the range suits a steady one-way load.
  source: handbook
  status: recalled

- id: allowable-stress-of-an-iron-hub
  method: [guide, lectures]
  when: hub_material == 'cast_iron' and 'sliding_hub' not in demands
  offer: {allowable_crushing_stress: {range: [50, 60], default: 55}}
  because: Cast iron crushes at about half the stress that steel does.
  source: handbook
  status: recalled

- id: allowable-stress-of-a-fixed-hub
  method: lectures
  when: hub_material == 'steel' and 'sliding_hub' not in demands
  offer: {allowable_crushing_stress: {range: [100, 180], default: 140}}
  because: The range runs from soft hubs under shock to hard ones under a calm load, and the middle suits ordinary
    service.
  source: lectures, section 12.2

- id: allowable-stress-of-a-sliding-hub
  method: [guide, lectures]
  when: "'sliding_hub' in demands"
  offer: {allowable_crushing_stress: {range: [20, 30], default: 25}}
  because: A hub that slides under load wears and seizes long before it crushes.
  source: lectures, section 12.2

- id: allowable-shear-stress
  when: key_type == 'parallel' and key_width < key_height
  offer: {allowable_shear_stress: {range: [60, 90], default: 75}}
  because: Key steel shears at about 0.6 of its tensile stress. The low end is for shocks and the high end for a calm
    load.
  source: handbook
  status: recalled

- id: required-working-length
  when: key_type in ['parallel', 'woodruff']
  set: {required_working_length: required_working_length()}
  because: The side of the key must be large enough to take the force 2T/d without crushing.
  source: lectures, formulas 12.1 and 12.3

- id: required-length-of-a-pin
  when: key_type == 'round'
  set: {required_working_length: required_pin_length()}
  because: Half of each pin lies in the hub, and that half must take its share of the force 2T/d.
  source: lectures, formula 12.4

- id: required-length-of-a-wedge
  when: key_type == 'taper'
  set: {required_working_length: required_wedge_length()}
  because: The top of the wedge must press hard enough for friction to carry the torque, without crushing at its edge.
  source: handbook
  status: recalled

- id: round-ends-do-not-bear
  when: ends == 'round'
  set: {idle_length: key_width}
  because: The two half-round ends do not touch the sides of the hub's slot.
  source: lectures, section 12.2
  erratum: The book's example rounds the working length straight to a key length, which is right for flat ends only.

- id: whole-length-bears
  otherwise: true
  set: {idle_length: 0}
  because: A key with no round ends bears along its whole length.
  source: lectures, section 12.2

- id: length-by-the-hub
  when: key_type in ['parallel', 'taper'] and known(hub_length)
  offer:
    key_length:
      {table: key_lengths, column: length, default: hub_length, most: "min(hub_length - 5, longest_length)", take: 1}
  because: The longest standard key that stays 5 to 10 mm inside the hub has the lowest stress and costs no more.
  source: lectures, section 12.2; gost23360

- id: longer-than-the-section-is-made
  when: key_type in ['parallel', 'taper'] and hub_length - 5 > longest_length
  offer: {key_length: {table: key_lengths, column: length, least: longest_length, most: hub_length - 5}}
  because: A long hub has room for a key beyond the usual lengths of its section, if the torque needs one.
  source: gost23360
  status: added

- id: length-by-the-torque
  when: key_type in ['parallel', 'taper'] and not known(hub_length)
  offer:
    key_length:
      table: key_lengths
      column: length
      least: max(required_working_length + idle_length, shortest_length)
      take: 1
  because: With no hub to fit, the shortest standard key that carries the torque is enough.
  source: lectures, section 12.5; gost23360

- id: length-against-shear
  when: key_type == 'parallel' and known(allowable_shear_stress) and not known(hub_length)
  offer: {key_length: {table: key_lengths, column: length, least: required_working_length + idle_length}}
  because: Shear may call for a longer key than crushing does.
  source: lectures, formula 12.2

- id: length-of-a-segment
  when: key_type == 'woodruff'
  set: {key_length: segment_chord()}
  because: The flat of the segment is a chord of its disc, so the length cannot be chosen.
  source: lectures, formula 12.3; statics

- id: length-of-a-pin
  when: key_type == 'round'
  offer: {key_length: {table: key_lengths, column: length, range: [3 * pin_diameter, 4 * pin_diameter]}}
  because: A drill on the joint line wanders into the softer part, so the hole is kept to three or four diameters.
  source: handbook
  status: recalled

- id: length-suits-the-section
  when: key_type in ['parallel', 'taper']
  advise: shortest_length <= key_length <= longest_length
  because: The standard makes each section in a range of lengths. A longer key would not bear evenly.
  source: gost23360

- id: length-is-standard
  when: given(key_length) and key_type != 'woodruff'
  advise: key_length in column(key_lengths, length)
  because: Keys are bought in standard lengths.
  source: gost23360

- id: key-fits-the-hub
  when: given(key_length) and key_type in ['parallel', 'taper']
  require: key_length <= hub_length
  because: What stands out of the hub carries nothing.
  source: lectures, section 12.2

- id: small-key-fits-the-hub
  when: key_type in ['woodruff', 'round']
  require: key_length <= hub_length
  revise: [key_type]
  because: The shaft sets the length of such a key, and what stands out of the hub carries nothing.
  source: lectures, section 12.2

- id: working-length
  set: {working_length: key_length - idle_length}
  because: Only the straight part of the side bears.
  source: lectures, section 12.2

- id: some-length-bears
  when: given(key_length) or working_length <= 0
  require: working_length > 0
  revise: [larger key_length]
  because: A key no longer than its round ends has no side to bear on.
  source: lectures, section 12.2

- id: crushing-stress
  when: key_type in ['parallel', 'woodruff'] and working_length > 0
  set: {crushing_stress: crushing_stress()}
  because: The force 2T/d is spread over the face of the key that bears on the hub.
  source: lectures, formulas 12.1 and 12.3

- id: crushing-stress-of-a-pin
  when: key_type == 'round'
  set: {crushing_stress: pin_crushing_stress()}
  because: The hole is drilled on the joint line, so half the diameter of each pin bears on the hub.
  source: lectures, formula 12.4

- id: crushing-stress-of-a-wedge
  when: key_type == 'taper'
  set: {crushing_stress: wedge_crushing_stress()}
  because: The sides of a wedge are clear of the slot. The torque tips the pressure on its top into a triangle, whose
    offset and whose friction together hold the hub.
  source: handbook; lectures, section 12.1
  status: recalled

- id: key-does-not-crush
  main: true
  when: key_type in ['parallel', 'taper']
  require: crushing_stress <= allowable_crushing_stress
  revise: [larger key_length]
  because: A standard key fails by crushing, not by shear. If the longest key is too short, splines are better than a
    second key, which would share the load unevenly.
  source: lectures, section 12.2

- id: small-key-does-not-crush
  main: true
  when: key_type in ['woodruff', 'round']
  require: crushing_stress <= allowable_crushing_stress
  revise: [larger key_length, larger key_count, key_type]
  because: Such a key is short, so it carries a modest torque. A parallel key can be as long as the hub.
  source: lectures, formulas 12.3 and 12.4

- id: shear-stress
  when: key_type in ['parallel', 'woodruff'] and working_length > 0
  set: {shear_stress: shear_stress()}
  because: The force 2T/d cuts the key along the surface of the shaft. A standard key is wide enough to be safe from it.
  source: lectures, formula 12.2
  erratum:
    note: The book prints 4T in the numerator. The balance of forces just before it gives 2T.
    printed: printed_shear_stress()

- id: narrow-key-does-not-shear
  main: true
  when: known(allowable_shear_stress)
  require: shear_stress <= allowable_shear_stress
  revise: [larger key_length]
  because: A key that is narrower than the standard makes it may shear before it crushes.
  source: lectures, formula 12.2

- id: twisting-stress-of-the-shaft
  when: given(shaft_diameter)
  set: {shaft_shear_stress: "torsional_stress(torque, shaft_diameter)"}
  because: The shaft must carry the same torque as its key.
  source: lectures, formula 11.3

- id: shaft-suits-the-torque
  advise: shaft_shear_stress <= 30
  because: A shaft that is also bent and slotted is first sized for 12 to 30 MPa. No key mends a shaft that is too thin.
  source: lectures, formula 11.3
  erratum: The book's example puts 500 N·m on a 30 mm shaft, for which its own chapter on shafts asks 44 to 59 mm.
