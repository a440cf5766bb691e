# The leg, the lengths and the strength of fillet welds.

- id: allowable-stress-of-a-fillet
  when: seam == 'fillet' and not given(allowable_shear_stress)
  set: {allowable_shear_stress: fillet_allowable()}
  because: A fillet fails by shear, which steel stands at about 0.6 of its tension.
  source: lectures, section 17.4; handbook
  status: recalled
  erratum:
    note: The book takes 0.6 of the parent's allowable shear, which reduces it twice. That is safe, but wasteful.
    printed: printed_fillet_allowable()

- id: leg
  when: seam == 'fillet'
  offer: {leg: {default: thickness}}
  because: The largest fillet that the edge of the part holds gives the shortest weld.
  source: lectures, section 17.3

- id: leg-fits-the-edge
  when: seam == 'fillet' and joint == 'lap' and given(thickness)
  require: leg <= thickness
  because: A fillet cannot stand higher than the edge that it is laid against.
  source: lectures, section 17.3
  status: added

- id: required-length
  when: seam == 'fillet'
  set: {required_length: required_length()}
  because: A fillet shears through its throat, which is 0.7 of its leg.
  source: lectures, formula 17.3

- id: shortest-run
  when: seam == 'fillet'
  set: {shortest_run: "max(30, 4 * leg)"}
  because: The start and the crater of a run are unsound, and a very short run is little else.
  source: handbook
  status: recalled

- id: side-welds-alone
  when: seam == 'fillet' and joint == 'lap' and section == 'plate' and not given(total_length)
  offer: {end_length: [0]}
  because: Two side welds, placed evenly about the force, are the simplest lap joint.
  source: lectures, section 17.3

- id: end-weld-across-the-plate
  when: seam == 'fillet' and joint == 'lap' and section == 'plate' and not given(total_length) and known(width)
  offer: {end_length: [width]}
  because: A weld across the end takes a share of the force, and shortens the side welds.
  source: lectures, formula 17.3

- id: side-welds-of-a-given-total
  when: given(total_length) and given(end_length) and not given(side_length)
  set: {side_length: (total_length - end_length) / 2}
  because: What the end weld leaves of the total is shared by the two sides.
  source: lectures, formula 17.3

- id: end-weld-is-part-of-the-total
  when: given(total_length) and given(end_length)
  refuse: end_length > total_length
  because: The total length includes the end weld.
  source: lectures, formula 17.3

- id: side-welds
  when: seam == 'fillet' and joint == 'lap' and section == 'plate' and not given(total_length)
  offer: {side_length: {least: "max((required_length - end_length) / 2, shortest_run)", step: 5, take: 20}}
  because: The two sides share what the end weld leaves, rounded up to 5 mm.
  source: lectures, formula 17.3

- id: length-of-a-lap
  when: seam == 'fillet' and joint == 'lap' and section == 'plate' and not given(total_length)
  set: {total_length: 2 * side_length + end_length}
  because: The side and end welds are taken to be stressed alike.
  source: lectures, formula 17.3

- id: side-weld-is-not-too-long
  when: seam == 'fillet'
  require: side_length <= 60 * leg
  revise: [end_length]
  because: The ends of a long side weld take most of the force while its middle idles. Add an end weld, for which the
    width must be given, or take a thicker plate with a larger leg.
  source: handbook

- id: tension-of-a-lapped-plate
  when: seam == 'fillet' and joint == 'lap' and section == 'plate' and known(width)
  set: {tensile_stress: plate_tension()}
  because: The plate carries the whole force before the welds take it off.
  source: statics

- id: plate-does-not-tear
  when: seam == 'fillet' and (not given(allowable_shear_stress) or given(allowable_parent_stress))
  require: tensile_stress <= allowable_parent_stress
  because: A weld is of no use on a plate that is too weak for the force.
  source: statics

- id: centroid-lies-on-the-flange
  when: given(centroid_distance)
  refuse: not known(width) or 2 * centroid_distance > width
  fails: the distance of the centroid needs the width of the flange, and is at most half of it
  because: The force is shared by the distances from the centroid to the heel and to the toe.
  source: lectures, section 17.4

- id: heel-share-by-the-centroid
  when: section == 'angle' and known(centroid_distance)
  set: {heel_share: heel_share()}
  because: The force runs along the centroid, so by the lever rule the nearer weld takes more of it.
  source: lectures, section 17.4

- id: heel-share-of-an-equal-angle
  when: section == 'angle'
  assume: {heel_share: 0.7}
  because: The centroid of an equal angle lies about 0.3 of the flange from its heel.
  source: handbook
  status: recalled

- id: shares-of-a-given-total
  when: section == 'angle' and given(total_length) and not given(heel_length) and not given(toe_length)
  set: {heel_length: heel_share * total_length, toe_length: (1 - heel_share) * total_length}
  because: Welds in proportion to their forces are stressed alike, and leave no moment on the joint.
  source: lectures, section 17.4

- id: welds-of-an-angle
  when: section == 'angle' and seam == 'fillet' and not given(total_length)
  offer:
    heel_length: {least: "max(heel_share * required_length, shortest_run)", step: 5, take: 20}
    toe_length: {least: "max((1 - heel_share) * required_length, shortest_run)", step: 5, take: 20}
  because: Each weld is as long as its share of the force needs, rounded up to 5 mm, so that no moment is left over.
  source: lectures, section 17.4

- id: length-round-an-angle
  when: section == 'angle' and not given(total_length)
  set: {total_length: heel_length + toe_length}
  because: The two side welds carry the force together.
  source: lectures, section 17.4

- id: heel-takes-its-share
  when: section == 'angle'
  require: heel_length >= heel_share * required_length
  revise: [larger heel_length]
  because: The heel is nearer the line of the force, and no length at the toe can relieve it.
  source: lectures, section 17.4

- id: toe-takes-its-share
  when: section == 'angle'
  require: toe_length >= (1 - heel_share) * required_length
  revise: [larger toe_length]
  because: The toe weld balances the heel about the line of the force.
  source: lectures, section 17.4

- id: heel-weld-is-not-too-long
  when: section == 'angle'
  require: heel_length <= 60 * leg
  because: The ends of a long side weld take most of the force while its middle idles. Take a thicker angle, or two.
  source: handbook

- id: length-of-a-corner-or-tee
  when: seam == 'fillet' and joint in ['corner', 'tee']
  offer: {total_length: {least: "max(required_length, shortest_run)", step: 5, take: 20}}
  because: All the fillets together must have this length, laid evenly about the force.
  source: lectures, formula 17.3
  status: added

- id: fillets-fit-the-part
  when: seam == 'fillet' and joint in ['corner', 'tee'] and known(width)
  require: total_length <= 2 * (width + thickness)
  because: There is no more room for fillets than once round the edge of the part.
  source: statics

- id: shear-stress
  when: seam == 'fillet'
  set: {shear_stress: shear_stress()}
  because: The force is taken to spread evenly over the throat, the narrowest section of the fillet.
  source: lectures, formula 17.3

- id: fillet-holds
  main: true
  when: seam == 'fillet'
  require: shear_stress <= allowable_shear_stress
  revise: [larger side_length, larger total_length, end_length]
  because: The throat must not shear. Longer welds, an end weld or a thicker plate with a larger leg would help.
  source: lectures, formula 17.3
