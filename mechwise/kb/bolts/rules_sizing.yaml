# The allowable stress, and the core that a bolt in tension needs.

- id: table-of-ratios
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character != 'dynamic'
    and material_kind != 'titanium'
  set: {sizing_kind: material_kind}
  because: Alloy steel is more sensitive to the notch of a thread, so less of its yield strength is used.
  source: r50_54, table 2.1

- id: titanium-sized-as-alloy-steel
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character != 'dynamic'
    and material_kind == 'titanium'
  set: {sizing_kind: alloy}
  because: The table has no row for titanium, which is at least as sensitive to notches as alloy steel.
  source: r50_54, table 2.1
  status: added

- id: usual-stress-ratio
  method: r50_54
  look_up: {stress_ratio: ratio}
  table: bolt_stress_ratios
  where: {kind: sizing_kind, load: load_character}
  interpolate: {diameter: diameter}
  hold: both
  because: The ratio is low because it is applied to the external load alone. It is lowest for small bolts, which are
    easily overtightened.
  source: r50_54, table 2.1
  erratum: Example 5.4.1 takes for an M12 the top of the cell, which belongs to an M16.

- id: range-of-the-stress-ratio
  method: r50_54
  look_up: {least_stress_ratio: least, most_stress_ratio: most}
  table: bolt_stress_ratios
  where: {kind: sizing_kind, load: load_character}
  at_least: {diameter: diameter}
  hold: above
  because: The table gives one range for each band of diameters.
  source: r50_54, table 2.1

- id: allowable-stress-for-sizing
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character != 'dynamic'
  offer:
    allowable_stress:
      range: [least_stress_ratio * service_yield, most_stress_ratio * service_yield]
      default: stress_ratio * service_yield
  because: The place in the range follows the diameter, so that neighbouring bands of the table meet.
  source: r50_54, table 2.1

- id: core-for-the-external-load
  method: r50_54
  when: load_case in ['untightened', 'preloaded_axial', 'combined'] and load_character != 'dynamic'
  set: {required_minor_diameter: core_diameter(bolt_load)}
  because: The share of the load that the bolt takes is not known yet, so the first size is found for all of it.
  source: r50_54, formula 2.6

- id: allowable-stress-under-preload
  method: r50_54
  when: load_case in ['tightened', 'shear_clearance']
  offer: {allowable_stress: {default: 0.6 * service_yield}}
  because: The bolt carries its preload alone. This stress suits measured tightening, and the checks that follow enlarge
    a bolt tightened by feel.
  source: r50_54, clause 3.3.4

- id: core-for-the-preload
  method: r50_54
  when: load_case in ['tightened', 'shear_clearance']
  set: {required_minor_diameter: twisted_core_diameter(preload)}
  because: Friction carries the load, so the bolt is sized for its preload and for the twist of tightening.
  source: r50_54, formula 3.6

- id: wrench-twists-the-bolt
  when: load_case not in ['untightened', 'shear_fitted'] and 'tensioner' not in demands
  set: {twist_factor: 1.3}
  because: Friction in the thread twists the bolt as it is tightened, which adds about 30 % to its equivalent stress.
  source: lectures, formula 14.12; r50_54, formula 3.6

- id: bolt-is-not-twisted
  when: load_case == 'untightened' or (load_case not in ['untightened', 'shear_fitted'] and 'tensioner' in demands)
  set: {twist_factor: 1}
  because: A nut that is not turned under load does not twist its bolt.
  source: lectures, formula 14.11; r50_54, formula 3.6

- id: tabulated-allowable-stress
  method: lectures
  when: load_case != 'shear_fitted' and (tightening == 'controlled' or load_case == 'untightened') and tabulated_steel
  look_up: {allowable_stress: tension}
  table: bolt_allowable_stresses
  where: {material: material}
  because: A bolt must stay well short of yielding, so the table allows 0.6 of the yield strength.
  source: lectures, table 14.1
  erratum: The book's cylinder cover takes 450 MPa for steel 30ХГСА, where its own table gives 540.

- id: steel-is-in-the-table
  method: lectures
  when: not known(property_class)
  set: {tabulated_steel: "material in column(bolt_allowable_stresses, material) and not given(yield_strength)"}
  because: The tables of the course serve for its own steels at their usual strength.
  source: lectures, table 14.1

- id: class-is-not-in-the-table
  method: lectures
  when: known(property_class)
  set: {tabulated_steel: false}
  because: The tables of the course go by the grade of steel, and know no property classes.
  source: lectures, table 14.1

- id: allowable-stress-by-yield
  method: lectures
  when: load_case != 'shear_fitted' and (tightening == 'controlled' or load_case == 'untightened')
    and not tabulated_steel
  set: {allowable_stress: "share_of_strength(0.6, yield_strength)"}
  because: The table has no figure for this bolt, so it is allowed the same share of its yield strength as the steels
    there.
  source: lectures, table 14.1

- id: safety-of-hand-tightening
  method: lectures
  when: load_case not in ['untightened', 'shear_fitted'] and tightening == 'uncontrolled' and material_kind == 'carbon'
  look_up: {hand_safety: safety}
  table: bolt_hand_tightening
  interpolate: {diameter: diameter}
  hold: both
  because: The smaller the bolt, the more easily a fitter overtightens it.
  source: handbook
  status: recalled

- id: safety-of-hand-tightened-alloy
  method: lectures
  otherwise: true
  when: load_case not in ['untightened', 'shear_fitted'] and tightening == 'uncontrolled'
  look_up: {hand_safety: safety}
  table: bolt_alloy_hand_tightening
  interpolate: {diameter: diameter}
  hold: both
  because: An alloy steel feels the notch of a thread more and yields less before it breaks, so it needs more margin
    against overtightening than a carbon steel.
  source: handbook
  status: recalled

- id: allowable-stress-of-hand-tightening
  method: lectures
  when: load_case not in ['untightened', 'shear_fitted'] and tightening == 'uncontrolled'
  set: {allowable_stress: yield_strength / hand_safety}
  because: The table of the course leaves no room for overtightening, so this handbook rule takes its place.
  source: handbook
  status: recalled

- id: core-for-the-design-load
  method: lectures
  when: load_case != 'shear_fitted'
  set: {required_minor_diameter: twisted_core_diameter(design_load)}
  because: The core of the thread must carry the whole force in the bolt, with any twist of tightening.
  source: lectures, formulas 14.11, 14.12 and 14.20

- id: core-is-large-enough
  main: true
  when: load_case != 'shear_fitted'
  require: minor_diameter >= required_minor_diameter
  revise: [thread, load_case]
  because: A bolt in tension breaks through the core of its thread. If no size will do, take more bolts or a stronger
    steel.
  source: r50_54, formula 2.7; lectures, formula 14.20

- id: stress-of-the-course
  method: lectures
  when: load_case != 'shear_fitted'
  set: {equivalent_stress: twisted_stress()}
  because: This is the tension in the core, raised for any twist of tightening.
  source: lectures, formulas 14.11, 14.12 and 14.20

- id: course-has-no-fatigue-check
  method: lectures
  when: load_case in ['untightened', 'preloaded_axial', 'combined']
  advise: load_character == 'static'
  fails: the course has no fatigue check for bolts; the method r50_54 has one
  because: Most bolts that break under a changing load do so by fatigue, at a stress far below the static limit.
  source: lectures, chapter 14
  status: added
