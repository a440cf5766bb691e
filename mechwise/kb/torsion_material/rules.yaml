- id: pure-torsion
  assume: {demands: []}
  because: The shaft is round, and the torque is the only force inside it.
  source: torsion_lecture

- id: only-round-sections
  refuse: "'non_circular' in demands"
  fails: the section is not a closed circle
  because: Any other section warps as it twists, so the formulas for round shafts do not hold for it.
  source: statics

- id: steel-is-usual
  assume: {material: steel}
  because: Shafts are nearly always of steel.
  source: torsion_lecture
  status: added

- id: shear-modulus
  look_up: {shear_modulus: shear_modulus}
  table: torsion_materials
  where: {material: material}
  because: The modulus belongs to the kind of material, and hardly changes with its grade or heat treatment.
  source: handbook

- id: shear-share-of-steel
  when: material == 'steel' and known(allowable_tensile_stress) and not given(allowable_shear_stress)
  offer: {shear_factor: {range: [0.5, 0.6], default: 0.55}}
  because: Steel yields by shear, at a little over half the stress at which it yields in tension.
  source: torsion_lecture

- id: shear-share-of-aluminium
  when: material == 'aluminium' and known(allowable_tensile_stress) and not given(allowable_shear_stress)
  offer: {shear_factor: {range: [0.5, 0.6], default: 0.55}}
  because: A wrought aluminium alloy is ductile and yields by shear, as steel does.
  source: statics
  status: added

- id: shear-share-of-cast-iron
  when: material == 'cast_iron' and known(allowable_tensile_stress) and not given(allowable_shear_stress)
  offer: {shear_factor: {range: [1, 1.2], default: 1}}
  because: Cast iron breaks by the tension at 45°, and that tension equals the shear stress.
  source: torsion_lecture

- id: allowable-shear-stress
  set: {allowable_shear_stress: allowable_shear_stress()}
  because: Materials are tested in tension, and the shear that they carry is in proportion. This is a static figure, far
    above the one that first sizes a gearbox shaft.
  source: torsion_lecture

- id: allowable-twist
  offer: {allowable_twist: {range: [0.25, 1], default: 0.5}}
  because: A shaft that winds up spoils the timing of its machine and vibrates. Precise machines take the low end.
  source: torsion_lecture

- id: ductile-fracture
  when: material in ['steel', 'aluminium']
  set: {fracture: flat}
  because: A ductile material is weakest in shear, which is greatest in the cross-section.
  source: torsion_lecture

- id: brittle-fracture
  when: material == 'cast_iron'
  set: {fracture: helical}
  because: Pure shear is equal tension and compression at 45° to the axis, and a brittle material is weakest in tension.
  source: torsion_lecture

- id: fracture-along-the-grain
  when: material == 'wood'
  set: {fracture: lengthwise}
  because: The shear across the shaft comes with an equal shear along it, where the fibres hold together least.
  source: torsion_lecture

- id: torsion-is-not-all
  advise: "'bending_or_tension' not in demands"
  fails: only the torsion is checked here, so check the equivalent stress too, as the topic shaft does
  because: Normal and shear stresses act on the same surface, and together they do more harm than either alone.
  source: statics
