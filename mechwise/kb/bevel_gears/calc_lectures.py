"""A bevel pair by the lecture course."""

from numpy import cbrt, maximum, sqrt

from mechwise.calculator import Megapascals, MetresPerSecond, Millimetres, NewtonMetres, Newtons, Plain, calculator


@calculator
def relative_width(width_factor: Plain, ratio: Plain) -> Plain:
    return width_factor * ratio / (2 - width_factor)


@calculator
def required_wheel_diameter(
    constant: Plain,
    wheel_torque: NewtonMetres,
    ratio: Plain,
    first_face_factor: Plain,
    allowable_contact_stress: Megapascals,
    first_width_factor: Plain,
) -> Millimetres:
    return constant * cbrt(
        (wheel_torque * ratio * first_face_factor)
        / (0.85 * allowable_contact_stress**2 * (1 - first_width_factor) * first_width_factor)
    )


@calculator
def distance_of_the_wheel(required_wheel_diameter: Millimetres, ratio: Plain) -> Millimetres:
    return 0.5 * required_wheel_diameter * sqrt(ratio**2 + 1) / ratio


@calculator
def extended_dynamic_factor(factor: Plain, pitch_line_speed: MetresPerSecond) -> Plain:
    return 1 + (factor - 1) * maximum(pitch_line_speed / 10, 1)


@calculator
def root_face_factor(contact_face_factor: Plain) -> Plain:
    return 1 + 1.5 * (contact_face_factor - 1)


@calculator
def stress_by_the_lectures(
    constant: Plain,
    tangential_force: Newtons,
    actual_ratio: Plain,
    contact_load_factor: Plain,
    wheel_mean_diameter: Millimetres,
    face_width: Millimetres,
) -> Megapascals:
    return constant * sqrt(
        tangential_force * sqrt(actual_ratio**2 + 1) * contact_load_factor / (0.85 * wheel_mean_diameter * face_width)
    )
