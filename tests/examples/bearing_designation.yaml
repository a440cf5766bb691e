- name: 206 is a light deep-groove bearing of the normal class
  topic: bearing_designation
  given: {designation: '206'}
  expect: {bore: 30, series: light, bearing_type: deep_groove_ball, accuracy_class: '0'}

- name: 6-32210Д1 is of the light series
  topic: bearing_designation
  given: {designation: 6-32210Д1}
  expect: {bore: 50, series: light, bearing_type: cylindrical_roller, accuracy_class: '6', cage_material: duralumin}

- name: 17 has a bore of 7 mm
  topic: bearing_designation
  given: {designation: '17'}
  expect: {bore: 7, series: extra_light}

- name: 203 is of the light series
  topic: bearing_designation
  given: {designation: '203'}
  expect: {bore: 17, series: light}

- name: 314 is of the medium series
  topic: bearing_designation
  given: {designation: '314'}
  expect: {bore: 70, series: medium}

- name: 7512 is a wide tapered bearing
  topic: bearing_designation
  given: {designation: '7512'}
  expect: {bore: 60, series: light_wide, bearing_type: tapered_roller}

- name: 1320 is self-aligning
  topic: bearing_designation
  given: {designation: '1320'}
  expect: {bore: 100, bearing_type: self_aligning_ball}

- name: a bore after a stroke
  topic: bearing_designation
  given: {designation: 602/32}
  expect: {bore: 32, series: light}

- name: words are no designation
  topic: bearing_designation
  given: {designation: ball}
  status: invalid
  error: [designation]

# The letters after the number, by Mudrov and Sakhapov, section 7.1.
- name: Б is a cage of tin-free bronze
  topic: bearing_designation
  given: {designation: 206Б}
  expect: {cage_material: tin_free_bronze}

- name: Г is a cage of cast iron
  topic: bearing_designation
  given: {designation: 206Г}
  expect: {cage_material: cast_iron}

- name: Е is a plastic cage and Ю a stainless steel
  topic: bearing_designation
  given: {designation: 206ЕЮ}
  expect: {cage_material: plastic, ring_steel: corrosion_resistant}

- name: Л is a brass cage and Р a steel for heat
  topic: bearing_designation
  given: {designation: 206ЛР1}
  expect: {cage_material: brass, ring_steel: heat_resistant}

# Radial clearance group 7, class 6, and seals on both sides, as in the series 180000.
- name: the clearance group is no part of the class
  topic: bearing_designation
  given: {designation: 76-180306}
  expect: {accuracy_class: '6', bore: 30, series: medium, design_features: 18}

# It belongs to the series 60200, with one shield.
- name: design features are read before a stroke
  topic: bearing_designation
  given: {designation: 602/32}
  expect: {design_features: 6}

# It belongs to the series 3003100, whose first digit is the width series.
- name: the width series before a stroke is no design feature
  topic: bearing_designation
  given: {designation: 30031/500}
  expect: {bore: 500, bearing_type: spherical_roller, series: extra_light}
  absent: [design_features]
