# Prices by which designs are compared. A kilogram of a turned carbon-steel part costs 1.

- id: price-of-a-soft-carbon-GEAR
  each: &both {GEAR: [pinion, wheel]}
  when: not GEAR_is_hard and GEAR_steel_kind in ['carbon', 'cast', 'low_carbon']
  set: {GEAR_price: 1.5}
  because: Cut teeth make a kilogram about half as dear again as one of a turned carbon-steel part, which is the unit of
    cost.
  source: handbook
  status: added

- id: price-of-a-soft-alloy-GEAR
  each: *both
  when: not GEAR_is_hard and GEAR_steel_kind not in ['carbon', 'cast', 'low_carbon']
  set: {GEAR_price: 1.8}
  because: Alloy steel costs more and cuts more slowly than carbon steel. The unit of cost is a kilogram of a turned
    carbon-steel part.
  source: handbook
  status: added

- id: price-of-a-quenched-GEAR
  each: *both
  when: GEAR_is_hard and GEAR_treatment not in ['carburised', 'nitrided']
  set: {GEAR_price: 4}
  because: Hardened teeth must be finished after the quench. The unit of cost is a kilogram of a turned carbon-steel
    part.
  source: handbook
  status: added

- id: price-of-a-GEAR-with-a-case
  each: *both
  when: GEAR_is_hard and GEAR_treatment in ['carburised', 'nitrided']
  set: {GEAR_price: 6}
  because: A case takes many hours in the furnace, and the teeth are ground. The unit of cost is a kilogram of a turned
    carbon-steel part.
  source: handbook
  status: added
