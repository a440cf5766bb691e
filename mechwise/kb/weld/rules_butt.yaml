# The size and the strength of a butt weld.

- id: allowable-stress-of-a-butt-weld
  when: seam == 'butt' and not given(allowable_stress)
  set: {allowable_stress: butt_allowable()}
  because: A butt joint breaks beside the weld, where the heat has weakened the parent metal by about a tenth.
  source: lectures, formula 17.1

- id: width-for-tension
  when: seam == 'butt' and section == 'plate' and bending_moment == 0
  set: {required_width: width_for_tension()}
  because: The section that counts is the plate's own. The bead that stands above it is ignored.
  source: lectures, formula 17.1

- id: width-for-bending-across-the-thickness
  when: seam == 'butt' and section == 'plate' and bending_moment > 0 and bending_plane == 'out_of_plane'
  set: {required_width: width_out_of_plane()}
  because: Both stresses fall in proportion to the width, and together they may reach the allowable one.
  source: lectures, formulas 17.1 and 17.2

- id: width-for-bending-in-the-plane
  when: seam == 'butt' and section == 'plate' and bending_moment > 0 and bending_plane == 'in_plane'
  set: {required_width: width_in_plane()}
  because: The bending stress falls with the square of the width, so the width is the root of a quadratic.
  source: lectures, formulas 17.1 and 17.2; statics

- id: width
  when: seam == 'butt' and section == 'plate'
  offer: {width: {default: "ceil(max(required_width, thickness), 5)"}}
  because: A butt weld is as long as the plate is wide, and the width is rounded up to 5 mm.
  source: lectures, formula 17.1
  status: added

- id: tension-of-a-plate
  when: seam == 'butt' and section == 'plate'
  set: {tensile_stress: plate_tension()}
  because: The force spreads evenly over the plate's section beside the weld.
  source: lectures, formula 17.1

- id: bending-across-the-thickness
  when: seam == 'butt' and section == 'plate' and bending_moment > 0 and bending_plane == 'out_of_plane'
  set: {bending_stress: bending_out_of_plane()}
  because: Bent this way, the plate resists by the square of its thickness.
  source: lectures, formula 17.2
  erratum: The book does not say in which plane the plate is bent. Its formula is for bending across the thickness.

- id: bending-in-the-plane
  when: seam == 'butt' and section == 'plate' and bending_moment > 0 and bending_plane == 'in_plane'
  set: {bending_stress: bending_in_plane()}
  because: Bent edgewise, the plate resists by the square of its width.
  source: lectures, formula 17.2; statics

- id: tension-of-a-bar
  when: section == 'round_bar'
  set: {tensile_stress: bar_tension()}
  because: The bars are joined over their whole section.
  source: lectures, formula 17.1; statics

- id: bending-of-a-bar
  when: section == 'round_bar' and bending_moment > 0
  set: {bending_stress: bar_bending()}
  because: The joint bends as the bar itself does.
  source: lectures, formula 17.2; statics

- id: tension-alone
  when: seam == 'butt' and bending_moment == 0
  set: {normal_stress: tensile_stress}
  because: With no moment the stress is the same all over the section.
  source: lectures, formula 17.1

- id: stresses-add
  when: bending_moment > 0
  set: {normal_stress: tensile_stress + bending_stress}
  because: On the stretched side both stresses pull the same way.
  source: lectures, formulas 17.1 and 17.2

- id: butt-weld-holds
  main: true
  when: seam == 'butt'
  require: normal_stress <= allowable_stress
  revise: [larger width]
  because: The zone beside the weld must not tear. Only a wider or thicker part helps.
  source: lectures, formulas 17.1 and 17.2
