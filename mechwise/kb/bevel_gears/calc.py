"""Geometry and stresses of a straight bevel pair."""

from numpy import arctan, cbrt, cos, degrees, radians, sqrt

from mechwise.calculator import (
    Degrees,
    Megapascals,
    Millimetres,
    NewtonMillimetres,
    Newtons,
    Plain,
    calculator,
    moved_to,
)


@calculator
def required_cone_distance(
    ratio: Plain,
    first_load_factor: Plain,
    wheel_torque: NewtonMillimetres,
    first_width_factor: Plain,
    allowable_contact_stress: Megapascals,
) -> Millimetres:
    return sqrt(ratio**2 + 1) * cbrt(
        first_load_factor
        * wheel_torque
        / (first_width_factor * (1 - 0.5 * first_width_factor) ** 2)
        * (340 / (ratio * allowable_contact_stress)) ** 2
    )


@calculator
def printed_required_cone_distance(
    ratio: Plain,
    first_load_factor: Plain,
    wheel_torque: NewtonMillimetres,
    first_width_factor: Plain,
    allowable_contact_stress: Megapascals,
) -> Millimetres:
    return sqrt(ratio**2 + 1) * cbrt(
        first_load_factor
        * wheel_torque
        / (first_width_factor * (1 - 0.5 * first_width_factor))
        * (340 / (ratio * allowable_contact_stress)) ** 2
    )


@calculator
def fitting_teeth(required_cone_distance: Millimetres, outer_module: Millimetres, ratio: Plain) -> Plain:
    return 2 * required_cone_distance / (outer_module * sqrt(ratio**2 + 1))


@calculator
def filling_module(distance: Millimetres, pinion_teeth: Plain, wheel_teeth: Plain) -> Millimetres:
    return 2 * distance / sqrt(pinion_teeth**2 + wheel_teeth**2)


@calculator
def root_module(
    form_factor: Plain,
    allowable: Megapascals,
    first_bending_load_factor: Plain,
    pinion_torque: NewtonMillimetres,
    first_width_factor: Plain,
    pinion_teeth: Plain,
    wheel_teeth: Plain,
) -> Millimetres:
    return cbrt(
        (4 * first_bending_load_factor * pinion_torque * form_factor)
        / (
            0.85
            * first_width_factor
            * (1 - 0.5 * first_width_factor) ** 2
            * pinion_teeth
            * sqrt(pinion_teeth**2 + wheel_teeth**2)
            * allowable
        )
    )


@calculator
def shaft_module(least_pinion_diameter: Millimetres, pinion_teeth: Plain, first_width_factor: Plain) -> Millimetres:
    return least_pinion_diameter / (pinion_teeth * (1 - 0.5 * first_width_factor))


@calculator
def cone_angle(own_teeth: Plain, mating_teeth: Plain) -> Degrees:
    return degrees(arctan(own_teeth / mating_teeth))


@calculator
def cone_distance(outer_module: Millimetres, pinion_teeth: Plain, wheel_teeth: Plain) -> Millimetres:
    return 0.5 * outer_module * sqrt(pinion_teeth**2 + wheel_teeth**2)


@calculator
def printed_cone_distance(outer_module: Millimetres, pinion_teeth: Plain, wheel_teeth: Plain) -> Millimetres:
    return outer_module * sqrt(0.5 * pinion_teeth**2 + 0.5 * wheel_teeth**2)


@calculator
def actual_width_factor(face_width: Millimetres, cone_distance: Millimetres) -> Plain:
    return face_width / cone_distance


@calculator
def mean_size(outer: Millimetres, actual_width_factor: Plain) -> Millimetres:
    return outer * (1 - 0.5 * actual_width_factor)


@calculator
def pitch_diameter(module: Millimetres, count: Plain) -> Millimetres:
    return module * count


@calculator
def tip_diameter(diameter: Millimetres, angle: Degrees, outer_module: Millimetres) -> Millimetres:
    return diameter + 2 * outer_module * cos(radians(angle))


@calculator
def root_diameter(diameter: Millimetres, angle: Degrees, outer_module: Millimetres) -> Millimetres:
    return diameter - 2.4 * outer_module * cos(radians(angle))


@calculator
def equivalent_teeth(count: Plain, angle: Degrees) -> Plain:
    return count / cos(radians(angle))


@calculator
def equivalent_diameter(diameter: Millimetres, angle: Degrees) -> Millimetres:
    return diameter / cos(radians(angle))


@calculator
def equivalent_ratio(actual_ratio: Plain) -> Plain:
    return actual_ratio**2


@calculator
def width_to_diameter(face_width: Millimetres, pinion_mean_diameter: Millimetres) -> Plain:
    return face_width / pinion_mean_diameter


@calculator
def load_factor(face: Plain, dynamic: Plain) -> Plain:
    return face * dynamic


@calculator
def contact_stress(
    actual_ratio: Plain,
    cone_distance: Millimetres,
    contact_load_factor: Plain,
    wheel_torque: NewtonMillimetres,
    face_width: Millimetres,
    actual_width_factor: Plain,
) -> Megapascals:
    return (
        340
        / (actual_ratio * cone_distance)
        * sqrt(
            contact_load_factor
            * wheel_torque
            * (actual_ratio**2 + 1) ** 1.5
            / (face_width * (1 - 0.5 * actual_width_factor) ** 2)
        )
    )


@calculator
def bending_stress(
    form_factor: Plain,
    bending_load_factor: Plain,
    tangential_force: Newtons,
    mean_module: Millimetres,
    face_width: Millimetres,
) -> Megapascals:
    return bending_load_factor * tangential_force * form_factor / (0.85 * mean_module * face_width)


__getattr__ = moved_to("bevel_gears.calc_lectures", "calc")
