# The life under that load, and the limits for very slow and very fast bearings.

- id: point-contact
  when: elements == 'balls'
  set: {life_exponent: 3, scatter_exponent: 1.1}
  because: These are the slopes of the fatigue curve and of the scatter of lives for point contact.
  source: mudrov, formulas 7.5 and 7.8

- id: line-contact
  when: elements == 'rollers'
  set: {life_exponent: 10 / 3, scatter_exponent: 1.5}
  because: These are the slopes of the fatigue curve and of the scatter of lives for line contact.
  source: mudrov, formulas 7.5 and 7.8

- id: basic-life
  set: {basic_life: basic_life()}
  because: Nine bearings in ten run this long before their raceways pit.
  source: mudrov, formula 7.5

- id: life-factors
  look_up: {material_factor: material_factor, lubrication_factor: lubrication_factor}
  table: bearing_types
  where: {type: bearing_type}
  because: Ordinary steel and ordinary lubrication give less life than the test rig on which the ratings are found.
  source: mudrov, formula 7.6

- id: no-life-factors
  method: lectures
  set: {material_factor: 1, lubrication_factor: 1}
  because: The lecture course takes the catalogue rating as it stands.
  source: lectures, formula 10.1

- id: adjusted-life
  set: {adjusted_life: adjusted_life()}
  because: This is the life to expect from nine bearings in ten in ordinary service.
  source: mudrov, formula 7.6

- id: life-by-service
  offer: {required_life: {table: bearing_lives, where: {service: service}, between: [least, most]}}
  because: The longer a machine runs each day and the dearer a stop is, the longer its bearings must last.
  source: mudrov, table 35

- id: life-is-enough
  main: true
  require: adjusted_life >= required_life
  revise: [series, bearing_type, larger bore]
  fails: it lasts {adjusted_life} of the {required_life} required
  because: The bearings must outlast the gears that they carry, with a chance of at least 90 %.
  source: mudrov, formula 7.8

- id: life-is-enough-when-turning
  method: lectures
  replaces: life-is-enough
  main: true
  when: speed >= 10
  require: adjusted_life >= required_life
  revise: [series, bearing_type, larger bore]
  fails: it lasts {adjusted_life} of the {required_life} required
  because: From 10 rpm up, the pulsating contact stress pits the raceways, so the dynamic rating decides.
  source: lectures, formula 10.1

- id: reliability
  set:
    reliability_factor: reliability_factor()
    reliability: reliability()
  because: The smaller the part of its rated life that a bearing must serve, the likelier it is to do so.
  source: mudrov, formulas 7.6 and 7.8

- id: required-rating
  set:
    required_revolutions: required_revolutions()
    required_rating: required_rating()
  because: Any bearing with at least this rating lasts the required life under the same load.
  source: lectures, formulas 10.1 and 10.2

- id: static-radial-factor
  when: speed < 10
  look_up: {static_radial_factor: radial_factor}
  table: static_load_factors
  where: {type: bearing_type}
  because: Below 10 rpm the danger is a lasting dent, which has its own load factors.
  source: lectures, formula 10.5

- id: static-axial-factor
  when: speed < 10 and bearing_type not in ['tapered_roller', 'steep_tapered_roller', 'self_aligning_ball',
    'spherical_roller']
  look_up: {static_axial_factor: axial_factor}
  table: static_load_factors
  where: {type: bearing_type}
  because: Below 10 rpm the danger is a lasting dent, which has its own load factors.
  source: lectures, formula 10.5

- id: static-axial-factor-of-a-cone
  when: speed < 10 and bearing_type in ['tapered_roller', 'steep_tapered_roller']
  set: {static_axial_factor: tapered_static_factor()}
  because: Y0 = 0.22·cot α and Y = 0.4·cot α, so one follows from the other.
  source: handbook
  status: recalled

- id: static-load
  for: support
  when: speed < 10
  set: {support.static_load: static_load()}
  because: This is the radial load that would leave the same dent as the real combined load.
  source: lectures, formula 10.5
  erratum: The book sets no lower bound. The static load is never less than the radial load itself.

- id: no-lasting-dents
  main: true
  when: speed < 10
  require: max(support[:].static_load) <= static_rating
  revise: [series, bearing_type, larger bore]
  because: A slow bearing fails by dents in its raceways long before it tires.
  source: lectures, formula 10.4

- id: below-the-limiting-speed
  require: speed <= limiting_speed
  because: Above its limiting speed a bearing overheats or breaks its cage, and its rated life no longer holds.
  source: lectures, section 10.4
