"""A cylindrical pair by the lecture course."""

from numpy import cos, radians, sqrt

from mechwise.calculator import Degrees, Megapascals, Millimetres, NewtonMetres, Newtons, Plain, calculator


@calculator
def first_face_width(width_factor: Plain, target_distance: Millimetres) -> Millimetres:
    return width_factor * target_distance


@calculator
def module_of_the_width(width: Millimetres, module_width_factor: Plain) -> Millimetres:
    return width / module_width_factor


@calculator
def module_of_the_pinion(
    target_distance: Millimetres, first_helix_angle: Degrees, pinion_teeth: Plain, ratio: Plain
) -> Millimetres:
    return 2 * target_distance * cos(radians(first_helix_angle)) / (pinion_teeth * (ratio + 1))


@calculator
def module_of_the_wheel(
    target_distance: Millimetres, first_helix_angle: Degrees, wheel_teeth: Plain, ratio: Plain
) -> Millimetres:
    return 2 * target_distance * cos(radians(first_helix_angle)) * ratio / (wheel_teeth * (ratio + 1))


@calculator
def total_teeth(target_distance: Millimetres, first_helix_angle: Degrees, module: Millimetres) -> Plain:
    return 2 * target_distance * cos(radians(first_helix_angle)) / module


@calculator
def force_at_the_wheel(wheel_torque: NewtonMetres, wheel_diameter: Millimetres) -> Newtons:
    return 2000 * wheel_torque / wheel_diameter


@calculator
def helical_contact_factor(contact_sharing_factor: Plain, helix_angle: Degrees, contact_ratio: Plain) -> Plain:
    return sqrt(contact_sharing_factor * cos(radians(helix_angle)) ** 2 / contact_ratio)


@calculator
def spur_contact_stress(
    constant: Plain,
    tangential_force: Newtons,
    actual_ratio: Plain,
    contact_load_factor: Plain,
    wheel_diameter: Millimetres,
    face_width: Millimetres,
) -> Megapascals:
    return constant * sqrt(tangential_force * (actual_ratio + 1) * contact_load_factor / (wheel_diameter * face_width))


@calculator
def helical_contact_stress(
    constant: Plain,
    helical_contact_factor: Plain,
    tangential_force: Newtons,
    actual_ratio: Plain,
    contact_load_factor: Plain,
    wheel_diameter: Millimetres,
    face_width: Millimetres,
) -> Megapascals:
    return (
        constant
        * helical_contact_factor
        * sqrt(tangential_force * (actual_ratio + 1) * contact_load_factor / (wheel_diameter * face_width))
    )


@calculator
def root_face_factor(contact_face_factor: Plain) -> Plain:
    return 1.15 * contact_face_factor


@calculator
def face_and_dynamic_factor(face: Plain, dynamic: Plain) -> Plain:
    return face * dynamic


@calculator
def spur_bending_stress(
    form_factor: Plain,
    tangential_force: Newtons,
    bending_load_factor: Plain,
    face_width: Millimetres,
    module: Millimetres,
) -> Megapascals:
    return form_factor * tangential_force * bending_load_factor / (face_width * module)


@calculator
def helical_bending_stress(
    form_factor: Plain,
    helix_factor: Plain,
    tangential_force: Newtons,
    bending_load_factor: Plain,
    bending_sharing_factor: Plain,
    face_width: Millimetres,
    module: Millimetres,
    contact_ratio: Plain,
) -> Megapascals:
    return (form_factor * helix_factor * tangential_force * bending_load_factor * bending_sharing_factor) / (
        face_width * module * contact_ratio
    )


@calculator
def printed_helical_bending_stress(
    form_factor: Plain,
    helix_factor: Plain,
    tangential_force: Newtons,
    bending_load_factor: Plain,
    bending_sharing_factor: Plain,
    face_width: Millimetres,
    module: Millimetres,
) -> Megapascals:
    return (form_factor * helix_factor * tangential_force * bending_load_factor * bending_sharing_factor) / (
        face_width * module
    )
