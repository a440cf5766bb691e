"""Geometry and stresses of a spur or helical pair."""

from numpy import arccos, cbrt, cos, degrees, radians, sqrt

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
def fitting_width_factor(greatest_width_to_diameter: Plain, ratio: Plain) -> Plain:
    return 0.9 * 2 * greatest_width_to_diameter / (ratio + 1)


@calculator
def required_center_distance(
    ratio: Plain,
    first_load_factor: Plain,
    wheel_torque: NewtonMillimetres,
    width_factor: Plain,
    contact_constant: Plain,
    allowable_contact_stress: Megapascals,
) -> Millimetres:
    return (ratio + 1) * cbrt(
        first_load_factor * wheel_torque / width_factor * (contact_constant / (ratio * allowable_contact_stress)) ** 2
    )


@calculator
def fitting_teeth(target_distance: Millimetres, first_helix_angle: Degrees, module: Millimetres, ratio: Plain) -> Plain:
    return 2 * target_distance * cos(radians(first_helix_angle)) / (module * (ratio + 1))


@calculator
def required_module(
    target_distance: Millimetres, first_helix_angle: Degrees, pinion_teeth: Plain, wheel_teeth: Plain
) -> Millimetres:
    return 2 * target_distance * cos(radians(first_helix_angle)) / (pinion_teeth + wheel_teeth)


@calculator
def root_module(
    form_factor: Plain,
    allowable: Megapascals,
    first_bending_load_factor: Plain,
    pinion_torque: NewtonMillimetres,
    first_width_to_diameter: Plain,
    pinion_teeth: Plain,
) -> Millimetres:
    return cbrt(
        (2 * first_bending_load_factor * pinion_torque * form_factor)
        / (first_width_to_diameter * pinion_teeth**2 * allowable)
    )


@calculator
def shaft_module(least_pinion_root_diameter: Millimetres, pinion_teeth: Plain) -> Millimetres:
    return least_pinion_root_diameter / (pinion_teeth - 2.5)


@calculator
def meshing_distance(module: Millimetres, pinion_teeth: Plain, wheel_teeth: Plain, helix_angle: Degrees) -> Millimetres:
    return module * (pinion_teeth + wheel_teeth) / (2 * cos(radians(helix_angle)))


@calculator
def helix_angle(module: Millimetres, pinion_teeth: Plain, wheel_teeth: Plain, center_distance: Millimetres) -> Degrees:
    return degrees(arccos(module * (pinion_teeth + wheel_teeth) / (2 * center_distance)))


@calculator
def pitch_diameter(teeth: Plain, module: Millimetres, helix_angle: Degrees) -> Millimetres:
    return module * teeth / cos(radians(helix_angle))


@calculator
def root_diameter(diameter: Millimetres, module: Millimetres) -> Millimetres:
    return diameter - 2.5 * module


@calculator
def transverse_module(module: Millimetres, helix_angle: Degrees) -> Millimetres:
    return module / cos(radians(helix_angle))


@calculator
def tooth_depth(module: Millimetres) -> Millimetres:
    return 2.25 * module


@calculator
def width_to_diameter(pinion_width: Millimetres, pinion_diameter: Millimetres) -> Plain:
    return pinion_width / pinion_diameter


@calculator
def load_factor(sharing: Plain, face: Plain, dynamic: Plain) -> Plain:
    return sharing * face * dynamic


@calculator
def contact_stress(
    contact_constant: Plain,
    actual_ratio: Plain,
    center_distance: Millimetres,
    contact_load_factor: Plain,
    wheel_torque: NewtonMillimetres,
    face_width: Millimetres,
) -> Megapascals:
    return (
        contact_constant
        * (actual_ratio + 1)
        / (center_distance * actual_ratio)
        * sqrt(contact_load_factor * wheel_torque * (actual_ratio + 1) / face_width)
    )


@calculator
def contact_ratio(pinion_teeth: Plain, wheel_teeth: Plain, helix_angle: Degrees) -> Plain:
    return (1.88 - 3.2 * (1 / pinion_teeth + 1 / wheel_teeth)) * cos(radians(helix_angle))


@calculator
def overlap_factor(contact_ratio: Plain, contact_line_factor: Plain) -> Plain:
    return 1 / (contact_ratio * contact_line_factor)


@calculator
def helix_factor(helix_angle: Degrees) -> Plain:
    return 1 - helix_angle / 140


@calculator
def pinion_bending_stress(
    bending_load_factor: Plain,
    pinion_torque: NewtonMillimetres,
    pinion_form_factor: Plain,
    helix_factor: Plain,
    overlap_factor: Plain,
    pinion_diameter: Millimetres,
    module: Millimetres,
    pinion_width: Millimetres,
) -> Megapascals:
    return (2 * bending_load_factor * pinion_torque * pinion_form_factor * helix_factor * overlap_factor) / (
        pinion_diameter * module * pinion_width
    )


@calculator
def wheel_bending_stress(
    pinion_bending_stress: Megapascals,
    wheel_form_factor: Plain,
    pinion_form_factor: Plain,
    pinion_width: Millimetres,
    face_width: Millimetres,
) -> Megapascals:
    return pinion_bending_stress * wheel_form_factor * pinion_width / (pinion_form_factor * face_width)


@calculator
def bending_module(
    bending_face_factor: Plain,
    pinion_torque: NewtonMillimetres,
    pinion_form_factor: Plain,
    width_to_diameter: Plain,
    pinion_teeth: Plain,
    pinion_allowable_bending_stress: Megapascals,
) -> Millimetres:
    return 1.12 * cbrt(
        (bending_face_factor * pinion_torque * pinion_form_factor)
        / (width_to_diameter * pinion_teeth**2 * pinion_allowable_bending_stress)
    )


@calculator
def normal_force(tangential_force: Newtons, helix_angle: Degrees) -> Newtons:
    return tangential_force / (cos(radians(20)) * cos(radians(helix_angle)))


__getattr__ = moved_to("calc")
