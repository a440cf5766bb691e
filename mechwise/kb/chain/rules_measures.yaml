# Estimates by which designs are compared. Nothing is sized from them.

- id: mass-of-the-drive
  set: {mass: chain_drive_mass()}
  because: A sprocket counts as a plain disc, since its hub adds about what its holes take away.
  source: statics
  status: added

- id: room-for-the-drive
  set: {bulk: "open_bulk(center_distance, driving_diameter, driven_diameter, sprocket_width)"}
  because: The box holds both sprockets, with 50 mm more width for the hubs and the guard.
  source: statics
  status: added

- id: cost-of-the-drive
  set: {relative_cost: "cost_by_mass(mass, 1.3)"}
  because: Chains are made in quantity, and sprockets are simple to cut. The unit of cost is a kilogram of a turned
    carbon-steel part.
  source: handbook
  status: added
