# Fillets, shoulders, the collar, and the necks in which a cutter runs out.

- id: fillet-beside-a-low-step
  when: journal_diameter - end_diameter < 2 * greatest_fillet_radius + 1
  offer:
    fillet_radius:
      range: [0.3, 5]
      default: min(greatest_fillet_radius, max((journal_diameter - end_diameter - 1) / 2, ceil(journal_diameter / 80,
        0.5)))
  because: The step behind the end is low, and a fillet that took all of it would leave the hub no face to butt against.
  source: mudrov, section 6.5
  status: added

- id: fillet-radius
  otherwise: true
  offer: {fillet_radius: {range: [greatest_fillet_radius, 5], default: greatest_fillet_radius}}
  because: A sharp step would start a crack, so every step is rounded as much as the bearings allow, with one tool.
  source: mudrov, section 6.5
  erratum: The book gives fillets of 2.5 to 5 mm. The ring of a bearing below 85 mm of bore would ride on even the least
    of them.

- id: ring-clears-the-fillet
  when: given(fillet_radius)
  advise: fillet_radius <= greatest_fillet_radius
  fails: the bearings clear a fillet of {greatest_fillet_radius}, so one of {fillet_radius} needs a spacer ring that is
    chamfered to cover it
  because: A ring that rides on the fillet does not reach its shoulder, and stands askew.
  source: handbook
  status: added

- id: place-between-the-bearings
  for: load
  when: load.place == 'between'
  set: {load.inner_position: load.position}
  because: The parts between the bearings go on from the two ends, and meet in the middle of their row.
  source: mudrov, figure 24

- id: middle-of-the-row
  when: len(load[:].inner_position) > 1
  set: {row_middle: "(min(load[:].inner_position) + max(load[:].inner_position)) / 2"}
  because: The parts between the bearings go on from the two ends, and meet in the middle of their row.
  source: mudrov, figure 24

- id: middle-of-the-span
  otherwise: true
  set: {row_middle: span / 2}
  because: A single part goes on from the nearer end.
  source: mudrov, figure 24

- id: shoulder-on-the-SIDE
  for: load
  each: {SIDE: [right, left], TEST: [load.position <= row_middle, load.position > row_middle], SENSE: [1, -1]}
  when: TEST
  set: {load.shoulder_side: SENSE}
  because: A hub is pushed on from its end of the shaft until it meets the next step.
  source: mudrov, figure 24

- id: diameter-that-clears-the-cutter
  for: load
  when: load.is_integral and load.place == 'between'
  set: {load.cut_diameter: "floor(load.root_diameter, 0.5)"}
  because: The cutter runs on past the teeth at the depth of their roots, and would groove anything thicker.
  source: lectures, section 6.1
  status: added

- id: run-out-of-the-cutter
  for: load
  when: load.is_integral and load.place == 'between'
  offer:
    load.run_out:
      default: max(0, floor(min(3 * load.module, min(load.position, span - load.position) - (load.hub_length +
        journal_width) / 2 - 4)))
  because: Three modules let the cutter finish the teeth to their ends, as long as 4 mm of the shoulder stay for the
    bearing.
  source: handbook
  status: added

- id: cutter-runs-out
  for: load
  when: load.cut_diameter < seat_diameter
  conclude: Neck the shaft down to {load.cut_diameter} for {load.run_out} on both sides of the teeth that are cut in it.
  because: The roots lie below the next step, and the cutter needs a free run-out.
  source: lectures, section 6.1

- id: room-beside-the-part-before
  for: load[2:]
  when: load.place == 'between' and load[k-1].place == 'between'
  set: {load.side_room: "abs(load.position - load[k-1].position) - (load.hub_length + load[k-1].hub_length) / 2"}
  because: Two parts cannot sit on the same stretch of a shaft.
  source: statics

- id: parts-do-not-overlap
  for: load[2:]
  when: load.element != 'force' and load[k-1].element != 'force'
  advise: load.side_room >= 0
  fails: it overlaps the part before it. Check their positions and the lengths of their hubs
  because: Two parts cannot sit on the same stretch of a shaft.
  source: statics
  status: added

- id: gap-between-a-hub-and-teeth
  for: load[2:]
  when: load.is_integral != load[k-1].is_integral
  set: {load.gap_to_teeth: "max(0, load.side_room)"}
  because: The collar of the hub and the run-out of the cutter must share this gap.
  source: statics

- id: collar-length
  when: count(load[:].is_integral, false) > load_count - count(load[:].place, 'between')
  offer: {collar_length: {range: [5, 20], default: 10}}
  because: A collar of this length is stiff under the thrust of a gear, and adds little to the turning.
  source: handbook
  status: added

- id: room-for-the-collar
  when: len(load[:].gap_to_teeth) > 0
  set: {collar_room: "min(load[:].gap_to_teeth) - max(load[:].run_out)"}
  because: The collar of the hub and the run-out of the cutter must share this gap.
  source: statics

- id: cutter-reaches-the-collar
  when: collar_room < collar_length
  set: {cutter_reaches_collar: true}
  because: The hub stands so near the teeth that the cutter runs out over its collar.
  source: statics

- id: cutter-stays-off-the-collar
  otherwise: true
  when: known(collar_length)
  set: {cutter_reaches_collar: false}
  because: No teeth are cut in the shaft near the collar.
  source: statics

- id: collar-diameter
  when: not cutter_reaches_collar
  offer:
    collar_diameter: {range: [seat_diameter + 5, seat_diameter + 15], options: [seat_diameter + 10, seat_diameter + 5]}
  because: The gears are pressed up against a collar, which locates them and takes their thrust.
  source: mudrov, figure 24

- id: collar-under-the-roots
  when: cutter_reaches_collar and min(load[:].cut_diameter) >= seat_diameter + 5
  offer:
    collar_diameter:
      range: [seat_diameter + 5, "min(seat_diameter + 15, min(load[:].cut_diameter))"]
      default: min(seat_diameter + 10, floor(min(load[:].cut_diameter)))
  because: The collar that locates the gear stays below the roots of the teeth beside it, so that the cutter passes over
    it.
  source: mudrov, figure 24
  status: added

- id: spacer-in-place-of-a-collar
  when: cutter_reaches_collar and not known(collar_diameter)
  conclude: Locate the gear by a spacer ring between its hub and the end of the teeth that are cut in the shaft.
  because: The roots of those teeth lie so low that their cutter would groove a collar.
  source: lectures, section 6.1
  status: added

- id: teeth-hold-the-spacer
  for: load
  when: load.is_integral and load.place == 'between' and cutter_reaches_collar and not known(collar_diameter)
  require: load.pitch_diameter + 2 * load.module >= seat_diameter + 4
  fails: the teeth, with a pitch diameter of {load.pitch_diameter}, hardly stand above the seat of {seat_diameter}
  because: The spacer ring goes on over the seat, and must then meet the end of the teeth.
  source: statics
  status: added
