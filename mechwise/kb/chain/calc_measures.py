"""Estimates of mass and size. Steel weighs 7.85e-6 kg/mm³."""

from numpy import pi

from mechwise.calculator import Kilograms, KilogramsPerMetre, Metres, Millimetres, calculator


@calculator
def chain_drive_mass(
    chain_mass: KilogramsPerMetre,
    chain_length: Metres,
    driving_diameter: Millimetres,
    driven_diameter: Millimetres,
    sprocket_width: Millimetres,
) -> Kilograms:
    return chain_mass * chain_length + 7.85e-6 * pi / 4 * (driving_diameter**2 + driven_diameter**2) * sprocket_width
