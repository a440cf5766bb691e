# The parts, their metal and how they meet.

- id: no-special-demands
  assume: {demands: []}
  because: The joint is made in small numbers and carries a steady load.
  source: lectures, section 17.1

- id: low-carbon-steel
  assume: {material: low_carbon_steel}
  because: It welds best, so weldments are usually made of it.
  source: lectures, section 17.1

- id: diameter-means-a-bar
  when: given(diameter)
  assume: {section: round_bar}
  because: Only a bar is described by its diameter.
  source: lectures, section 17.2

- id: centroid-means-an-angle
  when: not given(diameter) and (given(centroid_distance) or given(heel_length))
  assume: {section: angle}
  because: Only an angle has a heel, and a centroid that lies off its middle.
  source: lectures, section 17.4

- id: plates-are-usual
  when: not given(diameter) and not given(centroid_distance) and not given(heel_length)
  assume: {section: plate}
  because: Most weldments are built up from plate and strip.
  source: lectures, section 17.3

- id: butt-means-end-to-end
  when: given(seam) and seam == 'butt'
  assume: {joint: end_to_end}
  because: A butt weld joins parts that lie in line.
  source: lectures, section 17.3

- id: bars-are-butted
  when: not given(seam) and section == 'round_bar'
  assume: {joint: end_to_end}
  because: Bars are joined over their whole section, in line.
  source: lectures, section 17.2

- id: fillet-means-a-lap
  when: given(seam) and seam != 'butt'
  assume: {joint: lap}
  because: The lap is the commonest joint with fillets, and the one that the book calculates.
  source: lectures, section 17.3

- id: leg-or-angle-means-a-lap
  when: not given(seam) and (section == 'angle' or (section == 'plate' and given(leg)))
  assume: {joint: lap}
  because: An angle lies on its gusset, and a plate with fillets most often lies on another.
  source: lectures, section 17.3

- id: bars-meet-end-to-end
  when: section == 'round_bar'
  refuse: joint != 'end_to_end'
  because: Round bars are covered only where they are butted together.
  source: lectures, section 17.2

- id: angle-is-lapped
  when: section == 'angle'
  refuse: joint != 'lap'
  because: An angle is covered only where one flange is lapped on a plate.
  source: lectures, section 17.4

- id: thickness-of-a-given-leg
  when: given(leg)
  assume: {thickness: leg}
  because: The leg of a fillet is usually made equal to the thickness of the part.
  source: lectures, section 17.3

- id: metal-welds-well
  advise: material in ['low_carbon_steel', 'medium_carbon_steel']
  fails: "{material} welds poorly, and needs a special procedure"
  because: High-carbon steel and cast iron harden and crack beside the weld, and non-ferrous alloys oxidise.
  source: lectures, section 17.1

- id: welds-dislike-shock
  advise: "'vibration_or_shock' not in demands"
  fails: under vibration or shock rivets are more reliable than a weld
  because: A crack runs along the whole of a weld, but stays near one rivet.
  source: lectures, sections 1.2 and 16.1
