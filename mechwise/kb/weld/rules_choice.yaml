# The process, the seam and the preparation of its edges.

- id: pressure-welding-for-bars
  when: section == 'round_bar' and 'unlike_steels' not in demands
  offer: {process: [resistance_butt, friction]}
  because: The hot ends are forged together over the whole section at once, with no filler.
  source: lectures, section 17.2

- id: friction-for-unlike-steels
  when: section == 'round_bar' and 'unlike_steels' in demands
  offer: {process: [friction, resistance_butt]}
  because: Nothing melts, so a costly steel can be joined to a cheap one, as a drill is to its shank.
  source: lectures, section 17.2

- id: resistance-welding-for-sheets
  when: section == 'plate' and joint == 'lap' and thickness <= 3 and 'mass_production' in demands and not given(seam)
    and not given(leg)
  offer: {process: [spot, roller_seam]}
  because: Thin lapped sheets are welded fastest by a current passed through them, between tips or rollers.
  source: lectures, section 17.2

- id: spots-leak
  when: "'leak_tight' in demands"
  exclude: {process: [spot]}
  because: The sheets stay apart between the spots. Only a continuous seam is tight.
  source: lectures, section 17.2

- id: gas-for-thin-or-non-ferrous-parts
  when: section != 'round_bar' and (thickness < 2 or material == 'non_ferrous')
  offer: {process: [gas]}
  because: A flame heats gently enough not to burn through. The filler must be like the parent metal.
  source: lectures, section 17.2

- id: automatic-arc-for-long-runs
  when: section != 'round_bar' and 'mass_production' in demands and 'awkward_seams' not in demands
  offer: {process: [automatic_arc]}
  because: A machine holds a steady arc under flux or gas at a high current, which pays on many long, plain seams.
  source: lectures, section 17.2
  erratum: The book gives 100 to 300 A, less than for hand welding. About 1000 to 3000 A is meant.

- id: manual-arc-is-usual
  when: section != 'round_bar'
  offer: {process: [manual_arc, automatic_arc]}
  because: A coated electrode at 200 to 500 A reaches any seam and needs no setting up, which suits small numbers.
  source: lectures, section 17.2

- id: reach-of-the-manual-arc
  when: section != 'round_bar' and (thickness < 1 or thickness > 60)
  exclude: {process: [manual_arc]}
  because: By hand an arc burns through less than 1 mm, and cannot soundly fill more than 60 mm.
  source: lectures, section 17.2

- id: reach-of-the-automatic-arc
  when: section != 'round_bar' and (thickness < 2 or thickness > 130)
  exclude: {process: [automatic_arc]}
  because: Its high current suits parts from 2 to 130 mm thick.
  source: lectures, section 17.2

- id: butt-weld
  when: joint == 'end_to_end'
  set: {seam: butt}
  because: The force passes straight through the weld, which makes it the nearest thing to one piece.
  source: lectures, section 17.3

- id: fillet-weld
  when: joint != 'end_to_end' and not given(seam) and process not in ['spot', 'roller_seam']
  set: {seam: fillet}
  because: Parts that overlap or stand at an angle form a corner, which the weld fills.
  source: lectures, section 17.3

- id: contact-weld
  when: joint != 'end_to_end' and not given(seam) and process in ['spot', 'roller_seam']
  set: {seam: contact}
  because: The weld forms between the sheets, where the current meets most resistance.
  source: lectures, section 17.2

- id: lap-takes-no-butt-weld
  when: joint == 'lap'
  refuse: seam == 'butt'
  because: Lapped parts have no edges that face each other.
  source: lectures, section 17.3

- id: strength-of-the-seam-is-covered
  advise: seam != 'contact'
  fails: the strength of a spot or roller weld is not checked
  because: The book gives no method for these welds, so prove the joint by test or by the welding standard.
  source: lectures, section 17.4

- id: square-edges
  when: seam == 'butt' and section == 'plate' and thickness <= 8
  set: {edge_preparation: square}
  because: The heat melts right through so thin an edge.
  source: lectures, section 17.3

- id: bevel-from-one-side
  when: seam == 'butt' and section == 'plate' and 8 < thickness <= 25
  set: {edge_preparation: single_bevel}
  because: A groove of 60° lets the electrode reach the root.
  source: lectures, section 17.3

- id: bevel-from-both-sides
  when: seam == 'butt' and section == 'plate' and thickness > 25
  set: {edge_preparation: double_bevel}
  because: Two shallow grooves take half the filler of one deep one, and their shrinkage balances.
  source: lectures, section 17.3

- id: groove-is-in-the-book
  when: edge_preparation == 'double_bevel'
  advise: thickness <= 60
  because: The book's grooves end at 60 mm. Take the form of a deeper one from the welding standard.
  source: lectures, section 17.3

- id: forms-of-a-corner
  when: joint == 'corner'
  conclude: A corner may have an outer fillet, fillets on both sides, or a bevelled edge and a butt weld.
  because: Each form in turn costs more, and leaves less of the joint unfused.
  source: lectures, section 17.3

- id: forms-of-a-tee
  when: joint == 'tee'
  conclude: A tee may be welded with no bevel, with one or with two. Welded right through, it works as a butt weld.
  because: Plain fillets leave an unfused slit under the standing plate.
  source: lectures, section 17.3

- id: flaws-start-cracks
  advise: not ('variable_load' in demands or 'vibration_or_shock' in demands)
  fails: only static strength is checked, so check fatigue too, and inspect the weld
  because: Poor fusion, slag and pores start cracks, and they weaken a weld far more under a changing load.
  source: lectures, section 17.4

- id: heat-distorts
  conclude: Allow for distortion and residual stress, and machine accurate faces after welding.
  because: The weld shrinks as it cools, against the cold metal round it.
  source: lectures, section 17.1
