# The heat that the film makes, and how it is carried off.

- id: friction-of-the-film
  when: lubrication == 'hydrodynamic'
  set: {friction: film_friction()}
  because: Shearing the oil is all that resists. It takes no less than it would round a centred journal, by Petrov's
    law.
  source: handbook, after Raimondi and Boyd
  status: recalled

- id: housing-heat
  when: lubrication == 'hydrodynamic'
  set: {housing_heat: housing_heat()}
  because: A housing has some 30 times the journal's projected area, and sheds 15 W/(m²·°C) from oil at 60 °C to air at
    20 °C.
  source: handbook
  status: recalled

- id: ring-first
  when: lubrication == 'hydrodynamic'
  offer: {oil_feed: [ring, pump]}
  because: A ring that dips in the housing's own oil needs no pipes. A pump also carries heat away.
  source: lectures, section 9.3; handbook

- id: supply-must-not-break
  when: lubrication == 'hydrodynamic' and 'high_reliability' in demands
  exclude: {oil_feed: [ring]}
  because: In engines, turbines and centrifuges a moment without oil wrecks the bearing, so it is fed under pressure.
  source: lectures, section 9.3

- id: housing-sheds-the-heat
  main: true
  when: oil_feed == 'ring'
  require: friction_power <= housing_heat
  revise: [oil_feed]
  because: If more heat is made than is shed, the oil thins until the film breaks and the journal seizes.
  source: lectures, section 9.2

- id: oil-carries-the-heat
  when: oil_feed == 'pump'
  set: {oil_flow: oil_flow(), temperature_rise: temperature_rise()}
  because: The oil that the journal drags through takes what the housing does not shed, at 1700 J for each litre and
    degree.
  source: handbook, after Raimondi and Boyd
  status: recalled

- id: oil-stays-cool
  main: true
  require: temperature_rise <= 30
  revise: [larger relative_clearance]
  because: Oil that warms more on its way through is much thinner than was reckoned. A wider clearance passes more of
    it.
  source: lectures, section 9.2; handbook
  status: recalled

- id: film-is-laminar
  when: lubrication == 'hydrodynamic'
  advise: sliding_speed <= 70
  because: A faster journal stirs its film into eddies and may whirl on it, and the formulas allow for neither.
  source: handbook
  status: recalled

- id: feed-cool-oil
  when: oil_feed == 'pump' and not given(viscosity)
  conclude: Cool the oil so that it averages 60 °C in the bearing, where it warms by {temperature_rise}.
  because: The film was worked out for the viscosity at that temperature.
  source: handbook
  status: added
