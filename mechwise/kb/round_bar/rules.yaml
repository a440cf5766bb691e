- id: force-alone
  when: given(force) and not given(bending_moment) and not given(load_case)
  set: {load_case: tension}
  because: A force along the axis stresses the whole section evenly.
  source: lectures, section 1.3

- id: moment-alone
  when: given(bending_moment) and not given(force) and not given(load_case)
  set: {load_case: bending}
  because: A moment stretches one side of the bar and squeezes the other.
  source: lectures, section 1.3

- id: force-and-moment
  when: given(force) and given(bending_moment)
  set: {load_case: tension_and_bending}
  because: Both give normal stresses, which add on the stretched side.
  source: statics

- id: ordinary-service
  assume: {demands: []}
  because: The bar is modelled as smooth. Features that do not affect its strength are left out.
  source: lectures, section 1.3

- id: steady-load
  when: not given(endurance_limit)
  assume: {load_character: steady}
  because: The load is taken to be applied once and to stay.
  source: lectures, section 1.2

- id: endurance-limit-means-cycles
  when: given(endurance_limit)
  assume: {load_character: cyclic}
  because: An endurance limit matters only under a load that changes.
  source: lectures, section 1.2

- id: structural-steel
  when: known(temperature) or known(length)
  assume: {material: structural_steel}
  because: It is the usual material of machine parts.
  source: lectures, section 1.2
  status: added

- id: size-is-sought
  when: not given(diameter)
  set: {calculation: design}
  because: The load and the material yield the size, which is then rounded and checked.
  source: lectures, section 1.3

- id: size-is-known
  when: given(diameter)
  set: {calculation: check}
  because: With the size, the material and the load all known, it remains to compare the stress with the allowable one.
  source: lectures, section 1.3

# Allowable stress

- id: static-strength-governs
  when: load_character == 'steady'
  set: {criterion: static_strength}
  because: Under a load that stays, the bar can fail only by a single overload.
  source: lectures, section 1.2

- id: fatigue-governs
  when: load_character == 'cyclic'
  set: {criterion: fatigue}
  because: A stress that changes starts a crack after enough cycles, far below the ultimate strength.
  source: lectures, section 1.2

- id: safety-on-the-ultimate-strength
  when: criterion == 'static_strength' and known(ultimate_strength) and not given(allowable_stress)
  offer: {safety_factor: {range: [2.4, 4], default: 3}}
  because: The factor covers what the model leaves out, and keeps a ductile bar well short of yielding.
  source: handbook; lectures, section 1.3
  status: recalled

- id: safety-on-the-endurance-limit
  when: criterion == 'fatigue' and known(endurance_limit) and not given(allowable_stress)
  offer: {safety_factor: {range: [1.5, 2.5], default: 2}}
  because: The factor covers the scatter of fatigue tests, and the size and finish in which the bar differs from a
    specimen.
  source: handbook; lectures, section 1.3
  status: recalled

- id: notch-concentrates-stress
  when: criterion == 'fatigue' and known(safety_factor) and 'notched' in demands
  offer: {notch_factor: {range: [1.5, 2.5], default: 2}}
  because: A groove, fillet or keyway about doubles the stress at its root.
  source: handbook; lectures, section 1.2
  status: recalled

- id: smooth-bar
  when: criterion == 'fatigue' and known(safety_factor) and 'notched' not in demands
  assume: {notch_factor: 1}
  because: A smooth bar has nothing to concentrate the stress.
  source: lectures, section 1.2

- id: static-allowable-stress
  when: criterion == 'static_strength' and not given(allowable_stress)
  set: {allowable_stress: static_allowable()}
  because: The bar breaks at its ultimate strength, so it works at a fraction of that.
  source: lectures, sections 1.2 and 1.3
  erratum: The book's condition σ ≤ σ_B has no safety factor. It is the point of failure, and no test for acceptance.

- id: fatigue-allowable-stress
  when: criterion == 'fatigue' and not given(allowable_stress)
  set: {allowable_stress: fatigue_allowable()}
  because: The peak of the load is taken to reverse fully, which is the worst cycle, and must stay below the endurance
    limit.
  source: lectures, sections 1.2 and 1.3
  erratum: The book's condition σ ≤ σ_-1 has no safety factor. It is the point of failure, and no test for acceptance.

- id: heat-uses-up-stress
  when: known(thermal_stress)
  set: {available_stress: allowable_stress - thermal_stress}
  because: A bar that cannot expand freely is stressed by heat alone, and only the rest is left for the load.
  source: lectures, section 1.2

- id: all-stress-is-for-the-load
  otherwise: true
  set: {available_stress: allowable_stress}
  because: Nothing but the load stresses the bar.
  source: lectures, section 1.3

- id: heat-leaves-some-stress
  when: known(thermal_stress)
  require: thermal_stress < allowable_stress
  because: A thicker bar does not lower a thermal stress. It must be allowed to expand.
  source: lectures, section 1.2

# Size and stress

- id: diameter-for-tension
  when: load_case != 'bending' and available_stress > 0
  set: {diameter_for_tension: diameter_for_tension()}
  because: The force spreads evenly, so the area must be the force over the allowable stress.
  source: lectures, section 1.3

- id: diameter-for-bending
  when: load_case != 'tension' and available_stress > 0
  set: {diameter_for_bending: diameter_for_bending()}
  because: The outer fibres are stressed most. The 10³ turns the moment from N·m into N·mm.
  source: lectures, section 1.3

- id: LOAD-sets-the-diameter
  each: {LOAD: [tension, bending]}
  when: load_case == 'LOAD'
  set: {required_diameter: diameter_for_LOAD}
  because: With a single load there is a single condition of strength.
  source: lectures, section 1.3

- id: both-loads-set-the-diameter
  when: load_case == 'tension_and_bending'
  set: {required_diameter: diameter_for_both()}
  because: The stresses add, so the bar must be thicker than either load alone would make it.
  source: statics

- id: thin-diameter
  when: required_diameter <= 9.5
  offer: {diameter: {least: required_diameter, most: 9.5, step: 0.5}}
  because: Thin bar is drawn in steps of half a millimetre.
  source: handbook
  status: added

- id: normal-diameter
  offer: {diameter: {table: normal_sizes, column: size, least: required_diameter}}
  because: The diameter is rounded up, to a normal size that stock tools make and measure.
  source: lectures, section 1.3; gost6636

- id: area
  when: load_case != 'bending'
  set: {area: circle_area(), tensile_stress: tensile_stress()}
  because: A force along the axis is shared evenly by the whole section.
  source: lectures, section 1.3

- id: section-modulus
  when: load_case != 'tension'
  set: {section_modulus: section_modulus(), bending_stress: bending_stress()}
  because: The bending stress grows from nothing at the axis to its most at the surface.
  source: lectures, section 1.3

- id: stress-of-tension
  when: load_case == 'tension'
  set: {stress: tensile_stress}
  because: Every fibre carries the same stress.
  source: lectures, section 1.3

- id: stress-of-bending
  when: load_case == 'bending'
  set: {stress: bending_stress}
  because: The outer fibres carry the most.
  source: lectures, section 1.3

- id: stresses-add
  when: load_case == 'tension_and_bending'
  set: {stress: tensile_stress + bending_stress}
  because: On the stretched side both stresses pull the same way.
  source: statics

- id: bar-is-strong-enough
  main: true
  require: stress <= available_stress
  revise: [larger diameter]
  because: A design is always checked at its final size. A larger section or a stronger material lowers the risk.
  source: lectures, section 1.3

# Other criteria

- id: modulus-of-steel
  when: material in ['structural_steel', 'heat_resistant_steel'] and known(length)
  assume: {elastic_modulus: 2.1e5}
  because: All steels are about equally stiff at room temperature, whatever their strength.
  source: handbook
  status: recalled

- id: elongation-needs-a-length
  when: known(allowable_elongation)
  refuse: not known(length) or load_case == 'bending'
  fails: an allowable elongation needs a tensile force and the length of the bar
  because: The bar stretches in proportion to both.
  source: statics

- id: elongation
  when: load_case != 'bending' and known(length)
  set: {elongation: elongation()}
  because: By Hooke's law the strain is the stress over the modulus.
  source: statics

- id: bar-is-stiff-enough
  main: true
  require: elongation <= allowable_elongation
  revise: [larger diameter]
  because: Strength does not limit deformation. A bar may be far from breaking and still stretch too much for its work.
  source: lectures, section 1.2

- id: check-the-stiffness
  when: "'stiffness' in demands and not known(allowable_elongation)"
  conclude: Check the stiffness too, by the deflection under a steady load or by the vibration under a cyclic one.
  because: Strength does not limit deformation.
  source: lectures, section 1.2

- id: heat-limits
  when: known(temperature)
  look_up: {creep_temperature: onset, limit_temperature: limit}
  table: heat_limits
  where: {material: material}
  because: Each family of alloys has a band of temperature in which it loses strength and begins to creep.
  source: lectures, section 1.2
  erratum: For 450 to 500 °C the book names only "metal alloys". The usual list has titanium alloys there.

- id: heat-does-not-weaken
  advise: temperature < creep_temperature
  because: The strength falls and creep begins, so the allowable stress must be one for this temperature.
  source: lectures, section 1.2

- id: material-stands-the-heat
  require: temperature <= limit_temperature
  because: Beyond its band the material creeps under any useful load, and a more heat-resistant one is needed.
  source: lectures, section 1.2

- id: notch-is-the-critical-place
  when: criterion == 'fatigue' and 'notched' in demands
  conclude: The diameter is the one at the root of the groove, fillet or keyway. Round that place generously.
  because: Stress gathers at a change of section, and fatigue cracks start there.
  source: lectures, section 1.2

- id: surface-fatigue
  when: "'rolling_contact' in demands"
  conclude: Check the surface for contact fatigue, and finish it free of pores and tool marks.
  because: On a smooth surface such flaws are where pitting starts.
  source: lectures, section 1.2

- id: wear
  when: "'rubbing' in demands"
  conclude: Allow for wear, and restore or replace the bar before its period of steady wear ends.
  because: Oil slows wear but does not stop it, and after the steady period it runs away quickly.
  source: lectures, section 1.2

- id: seal-out-dirt
  when: "'rubbing' in demands and 'dirt' in demands"
  conclude: Seal the rubbing surface.
  because: Grit and corrosion speed up wear.
  source: lectures, section 1.2

- id: cool-a-hot-contact
  when: "'rubbing' in demands and temperature > 80"
  conclude: Cool the rubbing surface, or expect faster wear at {temperature}.
  because: Hot oil is thin and lets metal touch metal. About 80 °C is the usual limit for a mineral oil.
  source: lectures, section 1.2; handbook
  status: recalled

- id: heat-changes-a-clearance
  when: "'running_clearance' in demands and known(temperature)"
  conclude: Check the clearance of the fit at {temperature} as well as cold.
  because: Parts expand unequally. Too much clearance knocks, and too little rubs.
  source: lectures, section 1.2

- id: vibration
  when: "'speed_range' in demands"
  conclude: Check that no running speed meets a natural frequency of the bar.
  because: Every machine excites vibration, and at resonance the stress is many times the one found here.
  source: lectures, section 1.2

- id: aircraft-factor
  when: "'aircraft' in demands"
  conclude: Take the safety factor from the rules for the aircraft, not from general practice.
  because: The factor stands for all that the model ignores, and in flight both a failure and spare mass cost dearly.
  source: lectures, section 1.3
