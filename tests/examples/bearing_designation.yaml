- name: "206"
  topic: bearing_designation
  given: {designation: '206'}
  expect: {bore: 30, series: light, bearing_type: deep_groove_ball, accuracy_class: '0'}

- name: 6-32210Д1 is of the light series
  topic: bearing_designation
  given: {designation: 6-32210Д1}
  expect: {bore: 50, series: light, bearing_type: cylindrical_roller, accuracy_class: '6', cage_material: duralumin}

- name: "17"
  topic: bearing_designation
  given: {designation: '17'}
  expect: {bore: 7, series: extra_light}

- name: 203 is of the light series
  topic: bearing_designation
  given: {designation: '203'}
  expect: {bore: 17, series: light}

- name: "314"
  topic: bearing_designation
  given: {designation: '314'}
  expect: {bore: 70, series: medium}

- name: "7512"
  topic: bearing_designation
  given: {designation: '7512'}
  expect: {bore: 60, series: light_wide, bearing_type: tapered_roller}

- name: "1320"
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
