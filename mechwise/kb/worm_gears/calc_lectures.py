"""A worm pair by the lecture course."""

from numpy import cbrt, cos, radians, sin, sqrt

from mechwise.calculator import Degrees, Megapascals, Millimetres, NewtonMetres, Plain, calculator


@calculator
def reduced_modulus(worm: Megapascals, rim: Megapascals) -> Megapascals:
    return 2 * worm * rim / (worm + rim)


@calculator
def distance_by_the_lectures(
    relative_diameter: Plain,
    reduced_modulus: Megapascals,
    first_wheel_torque: NewtonMetres,
    first_allowable_contact_stress: Megapascals,
) -> Millimetres:
    return (
        6.25
        * (relative_diameter + 1)
        * cbrt(reduced_modulus * first_wheel_torque / (first_allowable_contact_stress**2 * relative_diameter))
    )


@calculator
def contact_ratio(wheel_teeth: Plain) -> Plain:
    return (sqrt(0.03 * wheel_teeth**2 + wheel_teeth + 1) - 0.17 * wheel_teeth + 2.9) / 2.95


@calculator
def stress_by_the_lectures(
    reduced_modulus: Megapascals,
    wheel_torque: NewtonMetres,
    contact_load_factor: Plain,
    lead_angle: Degrees,
    wheel_diameter: Millimetres,
    worm_diameter: Millimetres,
    contact_ratio: Plain,
) -> Megapascals:
    return 37.3 * sqrt(
        (reduced_modulus * wheel_torque * contact_load_factor * cos(radians(lead_angle)) ** 2)
        / (wheel_diameter**2 * worm_diameter * 0.8727 * contact_ratio * 0.75 * sin(radians(40)))
    )


@calculator
def printed_stress_by_the_lectures(
    reduced_modulus: Megapascals,
    wheel_torque: NewtonMetres,
    contact_load_factor: Plain,
    lead_angle: Degrees,
    wheel_diameter: Millimetres,
    worm_diameter: Millimetres,
    contact_ratio: Plain,
) -> Megapascals:
    return 37.3 * sqrt(
        (reduced_modulus * wheel_torque * contact_load_factor * cos(radians(lead_angle)) ** 2)
        / (wheel_diameter**2 * worm_diameter * 0.8727 * contact_ratio * 0.75 * cos(radians(40)))
    )
