# Estimates by which designs are compared. Nothing is sized from them.

- id: mass-of-the-gears
  set:
    pinion_mass: solid_mass(pinion_diameter, pinion_width)
    wheel_mass: webbed_mass(wheel_diameter, face_width, module, wheel_torque)
    mass: pinion_mass + wheel_mass
  because: The pinion counts as solid. The wheel is a rim, a web a quarter as wide, and a hub that grows with the
    torque.
  source: statics
  status: added

- id: cost-of-the-gears
  set: {relative_cost: cost_of_gears()}
  because: The prices are those of a gear of 10 kg. Machining goes with the surface, so a smaller gear costs more for
    its mass.
  source: handbook
  status: added
