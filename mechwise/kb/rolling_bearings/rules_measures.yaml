# Estimates by which designs are compared. Nothing is sized from them.

- id: mass-of-the-bearings
  set: {mass: mass_of_a_pair()}
  because: Steel fills about seven tenths of the ring that a bearing takes up.
  source: statics
  status: added

- id: cost-of-plain-ball-bearings
  when: bearing_type == 'deep_groove_ball'
  set: {relative_cost: "cost_by_mass(mass, 3)"}
  because: No bearing is made in greater numbers or more cheaply. The unit of cost is a kilogram of a turned
    carbon-steel part.
  source: handbook
  status: added

- id: cost-of-other-bearings
  when: bearing_type != 'deep_groove_ball'
  set: {relative_cost: "cost_by_mass(mass, 5)"}
  because: Other types cost more than a deep-groove bearing, and most must be set on assembly. The unit of cost is a
    kilogram of a turned carbon-steel part.
  source: handbook
  status: added
