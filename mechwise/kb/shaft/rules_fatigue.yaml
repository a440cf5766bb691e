# Fatigue and overload at every section.

- id: endurance-limits
  set:
    bending_endurance: bending_endurance()
    torsion_endurance: torsion_endurance()
  because: The endurance limit of a smooth steel specimen is nearly proportional to its strength.
  source: mudrov, formula 6.8

- id: sensitivity-of-carbon-steel
  when: steel_kind == 'carbon'
  offer:
    bending_sensitivity: {range: [0.1, 0.15], default: 0.1}
    torsion_sensitivity: {range: [0.05, 0.05], default: 0.05}
  because: A steady stress does far less harm than an alternating one, above all in a mild steel.
  source: mudrov, formula 6.8

- id: sensitivity-of-alloy-steel
  when: steel_kind == 'alloy'
  offer:
    bending_sensitivity: {range: [0.2, 0.25], default: 0.2}
    torsion_sensitivity: {range: [0.1, 0.1], default: 0.1}
  because: A strong steel is more sensitive to a steady stress under the alternating one.
  source: mudrov, formula 6.8

- id: ground-seats
  assume: {finish: ground}
  because: Seats for bearings and gears are ground to reach their tolerance.
  source: mudrov, section 6.6.1

- id: roughness
  look_up: {roughness: roughness}
  table: shaft_finishes
  where: {finish: finish}
  because: Each way of machining leaves marks of its own depth.
  source: mudrov, figure 26

- id: finish-factor
  set: {finish_factor: finish_factor()}
  because: Tool marks are small notches, and a strong steel feels them more.
  source: gost25504
  status: recalled

- id: required-fatigue-safety
  offer: {required_fatigue_safety: {range: [1.7, 3], default: 1.7}}
  because: The low end is enough where the loads are known well and stiffness is checked separately.
  source: mudrov, formula 6.7

- id: starting-peak
  assume: {peak_factor: 2}
  because: An induction motor starts with about twice its rated torque.
  source: mudrov, section 6.6

- id: moduli-with-a-keyway
  for: section
  when: known(section.keyway_width) and not known(bore_ratio)
  set:
    section.section_modulus: keyed_section_modulus()
    section.polar_modulus: keyed_polar_modulus()
  because: The keyway takes away metal at the rim of the section, where it counts most.
  source: mudrov, formula 6.9

- id: moduli-of-a-keyed-tube
  for: section
  when: known(section.keyway_width) and known(bore_ratio)
  set:
    section.section_modulus: keyed_hollow_modulus(32)
    section.polar_modulus: keyed_hollow_modulus(16)
  because: Both the bore and the keyway take away metal.
  source: mudrov, formula 6.9; lectures, formula 11.4
  status: added

- id: moduli-of-a-tube
  for: section
  when: known(bore_ratio) and not known(section.keyway_width)
  set:
    section.section_modulus: hollow_modulus(0.1)
    section.polar_modulus: hollow_modulus(0.2)
  because: The bore takes away only the core, which carries little.
  source: lectures, formula 11.4

- id: moduli
  for: section
  otherwise: true
  set:
    section.section_modulus: round_modulus(0.1)
    section.polar_modulus: round_modulus(0.2)
  because: A solid round section resists bending by π·d³/32 and torsion by twice that, which round to 0.1·d³ and 0.2·d³.
  source: mudrov, formulas 6.1 and 6.4

- id: stresses
  for: section
  set:
    section.bending_amplitude: stress(section.bending_moment, section.section_modulus)
    section.shear_stress: stress(section.torque, section.polar_modulus)
  because: The bending stress reverses in full at every turn, so all of it is amplitude.
  source: mudrov, formula 6.8

- id: cycle-of-a-one-way-drive
  for: section
  when: not reversing and not known(bore_ratio)
  set:
    section.mean_stress: axial_stress()
    section.shear_amplitude: section.shear_stress / 2
    section.mean_shear_stress: section.shear_stress / 2
  because: Torsion pulsates from zero with each start and stop, and the thrust adds a steady normal stress.
  source: mudrov, formula 6.8

- id: cycle-of-a-one-way-tube
  for: section
  when: not reversing and known(bore_ratio)
  set:
    section.mean_stress: hollow_axial_stress()
    section.shear_amplitude: section.shear_stress / 2
    section.mean_shear_stress: section.shear_stress / 2
  because: Torsion pulsates from zero with each start and stop, and the thrust adds a steady normal stress in the wall.
  source: mudrov, formula 6.8
  status: added

- id: cycle-of-a-reversing-drive
  for: section
  when: reversing
  set: {section.mean_stress: 0, section.shear_amplitude: section.shear_stress, section.mean_shear_stress: 0}
  because: Torque and thrust change sign with the rotation, so nothing is steady.
  source: mudrov, formula 6.8

- id: radius-ratio
  for: section
  when: section.raiser in ['fillet', 'groove']
  set: {section.radius_ratio: fillet_radius / section.diameter}
  because: A notch is as sharp as its radius is small beside the shaft.
  source: mudrov, table 31

- id: rounded-notch-in-STEEL-steel
  for: section
  each: &steels
    STEEL: [mild, strong]
    TEST: [ultimate_strength <= 700, ultimate_strength >= 1000]
  when: section.raiser in ['fillet', 'groove'] and TEST
  look_up: {section.bending_concentration: bending_STEEL, section.torsion_concentration: torsion_STEEL}
  table: stress_raisers
  where: {raiser: section.raiser}
  interpolate: {radius_ratio: section.radius_ratio}
  hold: above
  because: Cracks start where the stress crowds round a notch. A sharper notch and a stronger steel both make it worse.
  source: mudrov, table 31

- id: notch-in-STEEL-steel
  for: section
  each: *steels
  when: section.raiser not in ['fillet', 'groove'] and TEST
  look_up: {section.bending_concentration: bending_STEEL, section.torsion_concentration: torsion_STEEL}
  table: stress_raisers
  where: {raiser: section.raiser}
  because: Cracks start where the stress crowds round a notch or where a hub frets, and a stronger steel feels it more.
  source: mudrov, table 31

- id: rounded-notch-in-both-columns
  for: section
  when: section.raiser in ['fillet', 'groove'] and 700 < ultimate_strength < 1000
  look_up: &columns
    section.bending_mild: bending_mild
    section.bending_strong: bending_strong
    section.torsion_mild: torsion_mild
    section.torsion_strong: torsion_strong
  table: stress_raisers
  where: {raiser: section.raiser}
  interpolate: {radius_ratio: section.radius_ratio}
  hold: above
  because: The steel lies between the table's two columns, so both are read.
  source: mudrov, table 31

- id: notch-in-both-columns
  for: section
  when: section.raiser not in ['fillet', 'groove'] and 700 < ultimate_strength < 1000
  look_up: *columns
  table: stress_raisers
  where: {raiser: section.raiser}
  because: The steel lies between the table's two columns, so both are read.
  source: mudrov, table 31

- id: notch-in-middling-steel
  for: section
  when: 700 < ultimate_strength < 1000
  set:
    section.bending_concentration: between_columns(section.bending_mild, section.bending_strong)
    section.torsion_concentration: between_columns(section.torsion_mild, section.torsion_strong)
  because: The table has no column between 700 and 1000 MPa, so the factor is interpolated.
  source: mudrov, table 31
  status: added

- id: size-factor
  for: section
  look_up: {section.size_factor: factor}
  table: size_factors
  interpolate: {diameter: section.diameter}
  hold: below
  because: A thick shaft has more highly stressed metal in which a flaw can lie, so it tires sooner than a specimen.
  source: mudrov, figure 25, curve 2

- id: safety-in-bending
  for: section
  when: section.bending_amplitude > 0
  set:
    section.bending_safety: partial_safety(bending_endurance, section.bending_concentration, section.bending_amplitude,
      bending_sensitivity, section.mean_stress)
  because: The notch, the size and the finish raise the amplitude, and a small share of the steady stress adds to it.
  source: mudrov, formula 6.8

- id: safety-in-torsion
  for: section
  when: section.shear_stress > 0
  set:
    section.torsion_safety: partial_safety(torsion_endurance, section.torsion_concentration, section.shear_amplitude,
      torsion_sensitivity, section.mean_shear_stress)
  because: The notch, the size and the finish raise the amplitude, and a small share of the steady stress adds to it.
  source: mudrov, formula 6.8

- id: safety-under-both
  for: section
  when: section.bending_amplitude > 0 and section.shear_stress > 0
  set: {section.fatigue_safety: combined_safety()}
  because: Bending and torsion tire the same metal, so together they leave less margin than either does alone.
  source: mudrov, formula 6.7

- id: safety-under-bending-alone
  for: section
  when: section.bending_amplitude > 0 and section.shear_stress <= 0
  set: {section.fatigue_safety: section.bending_safety}
  because: With no torque in the section, only the bending stress, which reverses at every turn, can start a crack.
  source: mudrov, formula 6.7

- id: safety-under-torsion-alone
  for: section
  when: section.bending_amplitude <= 0 and section.shear_stress > 0
  set: {section.fatigue_safety: section.torsion_safety}
  because: With no bending in the section, only the rise and fall of the torque can start a crack.
  source: mudrov, formula 6.7

- id: section-does-not-tire
  for: section
  main: true
  require: section.fatigue_safety >= required_fatigue_safety
  revise: &thicker [larger seat_diameter, larger journal_diameter, larger end_diameter]
  because: Most shafts that break do so by fatigue at a stress raiser. The stress falls with the cube of the diameter.
  source: mudrov, formula 6.7

- id: stress-at-the-peak
  for: section
  set: {section.peak_stress: peak_stress()}
  because: A peak is too brief and rare to start a crack, but it can bend the shaft for good.
  source: mudrov, formula 6.17
  erratum:
    note: The book prints √(σ² + τ²), which halves the danger of torsion. Its own formula 6.3 calls for 4τ².
    printed: printed_peak_stress()

- id: lowest-fatigue-safety
  when: len(section[:].fatigue_safety) > 0
  set: {fatigue_safety: "min(section[:].fatigue_safety)"}
  because: A shaft is as safe as its weakest section.
  source: mudrov, formula 6.7

- id: overload-safety
  when: max(section[:].peak_stress) > 0
  set: {overload_safety: "overload_safety(section[:].peak_stress)"}
  because: The section with the highest stress yields first.
  source: mudrov, section 6.6

- id: required-overload-safety
  offer: {required_overload_safety: {range: [1.5, 1.8], default: 1.5}}
  because: The low end is enough where the peak is the motor's starting torque, which is known well.
  source: mudrov, section 6.6

- id: shaft-does-not-yield
  require: overload_safety >= required_overload_safety
  revise: *thicker
  because: A shaft that yields at a start stays bent.
  source: mudrov, section 6.6
