"""A cylindrical pair by GOST 21354-87."""

from numpy import arcsin, arctan, cbrt, clip, cos, degrees, log10, maximum, minimum, pi, radians, sin, sqrt, tan

from mechwise.calculator import (
    Degrees,
    Megapascals,
    MetresPerSecond,
    Millimetres,
    NewtonMetres,
    NewtonMillimetres,
    Newtons,
    Plain,
    calculator,
)


@calculator
def width_to_diameter_of(width_factor: Plain, ratio: Plain) -> Plain:
    return 0.5 * width_factor * (ratio + 1)


@calculator
def standard_distance(
    allowable: Megapascals,
    distance_constant: Plain,
    ratio: Plain,
    wheel_torque: NewtonMetres,
    first_face_factor: Plain,
    width_factor: Plain,
) -> Millimetres:
    return (
        distance_constant
        * (ratio + 1)
        * cbrt(wheel_torque * first_face_factor / (ratio**2 * width_factor * allowable**2))
    )


@calculator
def printed_standard_distance(
    allowable: Megapascals,
    distance_constant: Plain,
    ratio: Plain,
    wheel_torque: NewtonMillimetres,
    first_face_factor: Plain,
    width_factor: Plain,
) -> Millimetres:
    return (
        distance_constant
        * (ratio + 1)
        * cbrt(wheel_torque * first_face_factor / (ratio**2 * width_factor * allowable**2))
    )


@calculator
def standard_diameter(
    diameter_constant: Plain,
    wheel_torque: NewtonMetres,
    first_face_factor: Plain,
    ratio: Plain,
    first_width_to_diameter: Plain,
    first_allowable_contact_stress: Megapascals,
) -> Millimetres:
    return diameter_constant * cbrt(
        wheel_torque
        * first_face_factor
        * (ratio + 1)
        / (first_width_to_diameter * first_allowable_contact_stress**2 * ratio**2)
    )


@calculator
def standard_module(
    constant: Plain,
    face_factor: Plain,
    form_factor: Plain,
    proportion: Plain,
    allowable: Megapascals,
    wheel_torque: NewtonMetres,
    ratio: Plain,
    pinion_teeth: Plain,
) -> Millimetres:
    return constant * cbrt(
        wheel_torque * face_factor * form_factor / (ratio * pinion_teeth**2 * proportion * allowable)
    )


@calculator
def distance_module(
    distance_module_constant: Plain,
    wheel_torque: NewtonMetres,
    actual_ratio: Plain,
    pinion_form_factor: Plain,
    center_distance: Millimetres,
    face_width: Millimetres,
    pinion_allowable_bending_stress: Megapascals,
) -> Millimetres:
    return (distance_module_constant * wheel_torque * (actual_ratio + 1) * pinion_form_factor) / (
        actual_ratio * center_distance * face_width * pinion_allowable_bending_stress
    )


@calculator
def long_life_factor(base: Plain, cycles: Plain) -> Plain:
    return maximum((base / cycles) ** (1 / 20), 0.75)


@calculator
def first_contact_stress(limit: Megapascals, life_factor: Plain, safety: Plain, roughness_factor: Plain) -> Megapascals:
    return limit * life_factor * roughness_factor / safety


@calculator
def soft_speed_factor(pitch_line_speed: MetresPerSecond) -> Plain:
    return 0.85 * pitch_line_speed**0.1


@calculator
def hard_speed_factor(pitch_line_speed: MetresPerSecond) -> Plain:
    return 0.925 * pitch_line_speed**0.05


@calculator
def contact_size_factor(diameter: Millimetres) -> Plain:
    return sqrt(1.07 - maximum(diameter, 700) / 10000)


@calculator
def corrected_stress(first: Megapascals, factor: Plain, size_factor: Plain) -> Megapascals:
    return first * factor * size_factor


@calculator
def shared_contact_stress(pinion: Megapascals, wheel: Megapascals) -> Megapascals:
    return clip(0.45 * (pinion + wheel), minimum(pinion, wheel), 1.25 * minimum(pinion, wheel))


@calculator
def first_bending_stress(
    limit: Megapascals, reversal_factor: Plain, life_factor: Plain, bending_safety: Plain
) -> Megapascals:
    return limit * reversal_factor * life_factor / bending_safety


@calculator
def bending_size_factor(diameter: Millimetres) -> Plain:
    return 1.05 - 0.000125 * diameter


@calculator
def gradient_factor(module: Millimetres) -> Plain:
    return 1.082 - 0.172 * log10(module)


@calculator
def transverse_pressure_angle(helix_angle: Degrees) -> Degrees:
    return degrees(arctan(tan(radians(20)) / cos(radians(helix_angle))))


@calculator
def base_helix_angle(helix_angle: Degrees) -> Degrees:
    return degrees(arcsin(sin(radians(helix_angle)) * cos(radians(20))))


@calculator
def zone_factor(base_helix_angle: Degrees, transverse_pressure_angle: Degrees) -> Plain:
    return sqrt(2 * cos(radians(base_helix_angle)) / tan(radians(transverse_pressure_angle))) / cos(
        radians(transverse_pressure_angle)
    )


@calculator
def axial_overlap(face_width: Millimetres, helix_angle: Degrees, module: Millimetres) -> Plain:
    return face_width * sin(radians(helix_angle)) / (pi * module)


@calculator
def partial_overlap_contact_factor(contact_ratio: Plain, axial_overlap: Plain) -> Plain:
    return sqrt((4 - contact_ratio) * (1 - axial_overlap) / 3 + axial_overlap / contact_ratio)


@calculator
def full_overlap_contact_factor(contact_ratio: Plain) -> Plain:
    return sqrt(1 / contact_ratio)


@calculator
def standard_load_factor(sharing: Plain, face: Plain, dynamic: Plain, application_factor: Plain) -> Plain:
    return application_factor * dynamic * face * sharing


@calculator
def standard_contact_stress(
    contact_constant: Plain,
    zone_factor: Plain,
    contact_overlap_factor: Plain,
    tangential_force: Newtons,
    contact_load_factor: Plain,
    actual_ratio: Plain,
    face_width: Millimetres,
    pinion_diameter: Millimetres,
) -> Megapascals:
    return (
        contact_constant
        * zone_factor
        * contact_overlap_factor
        * sqrt(
            tangential_force * contact_load_factor * (actual_ratio + 1) / (face_width * pinion_diameter * actual_ratio)
        )
    )


@calculator
def standard_form_factor(teeth: Plain) -> Plain:
    return 3.47 + 13.2 / teeth


@calculator
def standard_helix_factor(axial_overlap: Plain, helix_angle: Degrees) -> Plain:
    return maximum(1 - axial_overlap * helix_angle / 120, 0.7)


@calculator
def printed_helix_factor(axial_overlap: Plain, helix_angle: Degrees) -> Plain:
    return maximum((1 - axial_overlap) * helix_angle / 120, 0.7)


@calculator
def partial_overlap_factor(contact_ratio: Plain) -> Plain:
    return 0.2 + 0.8 / contact_ratio


@calculator
def full_overlap_factor(contact_ratio: Plain) -> Plain:
    return 1 / contact_ratio


@calculator
def standard_bending_stress(
    form_factor: Plain,
    tangential_force: Newtons,
    bending_load_factor: Plain,
    helix_factor: Plain,
    overlap_factor: Plain,
    face_width: Millimetres,
    module: Millimetres,
) -> Megapascals:
    return tangential_force * bending_load_factor * form_factor * helix_factor * overlap_factor / (face_width * module)
