# The class or grade of the bolt, and its strength at 20 °C.

- id: extreme-temperatures
  method: r50_54
  set: {runs_hot: service_temperature > 300, runs_cold: service_temperature <= -55}
  because: Common bolt steels relax above 300 °C, and turn brittle at about -55 °C.
  source: r50_54, table 2.8; r50_54, clause 1.4

- id: special-service
  method: r50_54
  set: {special_service: runs_hot or runs_cold or 'corrosive' in demands or 'light_weight' in demands}
  because: Heat, deep cold, corrosion and tight limits on mass are beyond the common bolt steels.
  source: r50_54, clause 2.3.3

- id: class-of-the-given-strength
  when: given(yield_strength) and not given(material) and -55 < service_temperature <= 300
    and not ('corrosive' in demands or 'light_weight' in demands)
  look_up: {property_class: property_class}
  table: bolt_classes
  where: {sizes: all}
  at_least: {yield: yield_strength}
  hold: above
  because: This is the lowest class that has the yield strength which the task counts on.
  source: iso898
  status: added

- id: soft-anchor-bolts
  method: r50_54
  when: base != 'metal' and not special_service and not given(material)
  offer: {property_class: [4.6, 5.6]}
  because: The base gives way long before a strong bolt would, and mild steel is easily bent into an anchor.
  source: r50_54, clause 2.3.3; iso898
  status: added

- id: strong-class-saves-room
  method: r50_54
  when: "'compact' in demands and not special_service and not given(material)"
  offer: {property_class: [10.9, 12.9]}
  because: A stronger bolt is thinner, and so needs a narrower flange.
  source: r50_54, clause 2.3.3; iso898
  status: added

- id: usual-class
  method: r50_54
  when: not special_service and not given(material)
  offer: {property_class: {table: bolt_classes, column: property_class, default: 8.8}}
  because: Class 8.8 is the common quenched and tempered bolt. It takes a high preload and is still tough.
  source: r50_54, clause 2.3.3; iso898
  status: added

- id: steel-of-the-class
  method: [r50_54, lectures]
  when: known(property_class)
  look_up: {material: material}
  table: bolt_class_steels
  where: {property_class: property_class}
  because: A class fixes the strength and not the grade. This steel is typical of it, and stands for it in the tables.
  source: handbook
  status: recalled

- id: heat-resistant-grades
  method: r50_54
  when: runs_hot
  offer: {material: [20Х3МВФ, 12Х18Н9Т, 37Х12Н8Г8МФБ, ХН77ТЮР, ВТ9]}
  because: The grades stand in order of the heat that they bear, and the first that is enough costs least.
  source: r50_54, table 2.8

- id: grades-tough-in-the-cold
  method: r50_54
  when: runs_cold
  offer: {material: [40ХН2МА, 12Х18Н9Т, 10Х11Н20Т3Р, ВТ16]}
  because: Nickel keeps steel tough in the cold, and an austenitic steel does not turn brittle at all.
  source: r50_54, clause 1.4; handbook
  status: recalled

- id: light-grades
  method: r50_54
  when: "'light_weight' in demands"
  offer: {material: [ВТ16, ВТ9, ВТ3-1]}
  because: Titanium is as strong as alloy steel at little over half the mass. ВТ16 alone gains from a rolled thread.
  source: r50_54, clause 2.3.3

- id: stainless-grades
  method: r50_54
  when: "'corrosive' in demands"
  offer: {material: [12Х18Н9Т, 13Х11Н2В2МФ, 10Х11Н20Т3Р]}
  because: A coating wears through on the flanks, so the metal itself must resist.
  source: r50_54, clause 2.3.3

- id: these-steels-rust
  method: r50_54
  when: "'corrosive' in demands"
  exclude: {material: [Ст3, 10, 20, 35, 45, 30Х, 30ХГСА, 38ХА, 40ХН2МА, 20Х3МВФ]}
  because: They have too little chromium to resist corrosion, and a pit at the root of a thread starts a crack.
  source: r50_54, clause 2.3.3

- id: strong-steel-saves-room
  method: lectures
  when: "'compact' in demands"
  offer: {material: [30ХГСА, 30Х]}
  because: An alloy steel allows a thinner bolt, and so a narrower flange.
  source: lectures, table 14.1
  status: added

- id: usual-steel
  method: lectures
  offer: {material: [45, 35, 20, 10, Ст3, 30Х, 30ХГСА]}
  because: Steel 45 is the strongest of the cheap carbon steels.
  source: lectures, table 14.1
  status: added

- id: strength-of-the-class
  when: known(property_class)
  look_up: {ultimate_strength: ultimate, yield_strength: yield}
  table: bolt_classes
  where: {property_class: property_class}
  because: The first figure of a class is a hundredth of the ultimate strength, and the second gives the yield strength
    in tenths of that.
  source: iso898

- id: strength-of-the-grade
  otherwise: true
  look_up: {ultimate_strength: ultimate, yield_strength: yield}
  table: bolt_materials
  where: {material: material}
  because: These are the strengths at 20 °C in the state in which the grade is used for bolts.
  source: r50_54, table 2.8; lectures, table 14.1

- id: yield-comes-before-rupture
  method: r50_54
  when: given(yield_strength) or given(ultimate_strength)
  refuse: yield_strength > ultimate_strength
  because: No metal yields above its ultimate strength. Give both strengths, or a property class.
  source: statics

- id: steel-bears-the-given-tension
  method: lectures
  when: given(allowable_stress)
  advise: allowable_stress <= 0.6 * yield_strength
  revise: [material]
  fails: steel {material} is too weak for an allowable stress of {allowable_stress}
  because: A bolt that is sized for a high stress must be made of a steel that allows it.
  source: lectures, table 14.1
  status: added

- id: steel-bears-the-given-shear
  method: lectures
  when: given(allowable_shear_stress)
  advise: allowable_shear_stress <= 0.4 * yield_strength
  revise: [material]
  fails: steel {material} is too weak for an allowable shear of {allowable_shear_stress}
  because: A bolt that is sized for a high stress must be made of a steel that allows it.
  source: lectures, table 14.2
  status: added

- id: properties-of-the-grade
  look_up: {material_kind: kind, bolt_modulus: modulus}
  table: bolt_material_properties
  where: {material: material}
  because: These depend on the family of the alloy, and hardly at all on its heat treatment.
  source: handbook

- id: properties-of-the-parts
  look_up: {part_modulus: modulus, part_yield: yield, part_ultimate: ultimate}
  table: bolted_part_materials
  where: {material: part_material}
  because: The weakest common grade stands for the parts until their own strength is given.
  source: handbook
