# An estimate by which designs are compared. Nothing is sized from it.

- id: mass-of-the-shaft
  set: {mass: "shaft_mass(overhangs=load[:].overhang)"}
  because: Between the bearings the shaft is about as thick as its seats. An end is thinner, and runs on past the middle
    of its hub.
  source: statics
  status: added
