# Estimates by which designs are compared. Nothing is sized from them.

- id: mass-of-the-pair
  set:
    rim_mass: rim_mass()
    core_mass: core_mass()
    mass: rim_mass + core_mass
  because: The rim is about three modules deep. Under it are a ring, a web and a hub that grows with the torque, and the
    thread counts as solid.
  source: statics
  status: added

- id: price-of-a-rim-of-GROUP
  each:
    GROUP: [high_tin_bronze, medium_tin_bronze, tin_free_bronze, grey_iron]
    PRICE: [12, 8, 6, 1.2]
  when: rim_group == 'GROUP'
  set: {rim_price: PRICE}
  because: Bronze is dear, and more so the more tin it holds. The unit of cost is a kilogram of a turned carbon-steel
    part.
  source: handbook
  status: added

- id: cost-of-the-pair
  set: {relative_cost: cost_of_the_pair()}
  because: The rim is priced by its alloy, and the rest at twice a turned part for the cutting of the teeth.
  source: handbook
  status: added
