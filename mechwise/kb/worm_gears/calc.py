"""Geometry, stresses and stiffness of a worm pair."""

from numpy import arctan, cbrt, cos, degrees, maximum, pi, radians, sqrt, tan

from mechwise.calculator import (
    Degrees,
    Kilowatts,
    Megapascals,
    MetresPerSecond,
    Millimetres,
    MillimetresToFourth,
    NewtonMetres,
    NewtonMillimetres,
    Newtons,
    Plain,
    Rpm,
    calculator,
    moved_to,
)


@calculator
def teeth_ratio(starts: Plain, wheel_teeth: Plain) -> Plain:
    return wheel_teeth / starts


@calculator
def speed_ratio(worm_speed: Rpm, wheel_speed: Rpm) -> Plain:
    return worm_speed / wheel_speed


@calculator
def wheel_speed(worm_speed: Rpm, ratio: Plain) -> Rpm:
    return worm_speed / ratio


@calculator
def required_center_distance(
    first_load_factor: Plain, first_wheel_torque: NewtonMillimetres, first_allowable_contact_stress: Megapascals
) -> Millimetres:
    return 61 * cbrt(first_load_factor * first_wheel_torque / first_allowable_contact_stress**2)


@calculator
def distance_for_the_given_worm(
    wheel_teeth: Plain,
    diameter_factor: Plain,
    first_load_factor: Plain,
    first_wheel_torque: NewtonMillimetres,
    first_allowable_contact_stress: Megapascals,
) -> Millimetres:
    return (wheel_teeth / diameter_factor + 1) * cbrt(
        first_load_factor
        * first_wheel_torque
        * (170 / (first_allowable_contact_stress * wheel_teeth / diameter_factor)) ** 2
    )


@calculator
def usual_module(target_distance: Millimetres, wheel_teeth: Plain) -> Millimetres:
    return 1.6 * target_distance / wheel_teeth


@calculator
def filling_module(target_distance: Millimetres, diameter_factor: Plain, wheel_teeth: Plain) -> Millimetres:
    return 2 * target_distance / (diameter_factor + wheel_teeth)


@calculator
def meshing_distance(module: Millimetres, wheel_teeth: Plain, diameter_factor: Plain) -> Millimetres:
    return 0.5 * module * (wheel_teeth + diameter_factor)


@calculator
def pitch_diameter(count: Plain, module: Millimetres) -> Millimetres:
    return module * count


@calculator
def root_diameter(diameter: Millimetres, module: Millimetres) -> Millimetres:
    return diameter - 2.4 * module


@calculator
def lead_angle(starts: Plain, diameter_factor: Plain) -> Degrees:
    return degrees(arctan(starts / diameter_factor))


@calculator
def lead(pitch: Millimetres, starts: Plain) -> Millimetres:
    return pitch * starts


@calculator
def threaded_length(base: Plain, slope: Plain, wheel_teeth: Plain, module: Millimetres) -> Millimetres:
    return (base + slope * wheel_teeth) * module


@calculator
def outside_diameter(wheel_tip_diameter: Millimetres, rim_allowance: Plain, module: Millimetres) -> Millimetres:
    return wheel_tip_diameter + rim_allowance * module


@calculator
def greatest_face_width(width_share: Plain, worm_tip_diameter: Millimetres) -> Millimetres:
    return width_share * worm_tip_diameter


@calculator
def sliding_speed(pitch_line_speed: MetresPerSecond, lead_angle: Degrees) -> MetresPerSecond:
    return pitch_line_speed / cos(radians(lead_angle))


@calculator
def true_efficiency(lead_angle: Degrees, friction_angle: Degrees) -> Plain:
    return tan(radians(lead_angle)) / tan(radians(lead_angle + friction_angle))


@calculator
def reverse_efficiency(lead_angle: Degrees, friction_angle: Degrees) -> Plain:
    return maximum(tan(radians(lead_angle - friction_angle)) / tan(radians(lead_angle)), 0)


@calculator
def drawn_power(wheel_torque: NewtonMetres, worm_speed: Rpm, actual_ratio: Plain, true_efficiency: Plain) -> Kilowatts:
    return pi * wheel_torque * worm_speed / (30000 * actual_ratio * true_efficiency)


@calculator
def face_factor(wheel_teeth: Plain, deformation_factor: Plain, mean_torque_share: Plain) -> Plain:
    return 1 + (wheel_teeth / deformation_factor) ** 3 * (1 - mean_torque_share)


@calculator
def load_factor(contact_face_factor: Plain, contact_dynamic_factor: Plain) -> Plain:
    return contact_face_factor * contact_dynamic_factor


@calculator
def contact_stress(
    wheel_diameter: Millimetres, contact_load_factor: Plain, wheel_torque: NewtonMillimetres, worm_diameter: Millimetres
) -> Megapascals:
    return 475 / wheel_diameter * sqrt(contact_load_factor * wheel_torque / worm_diameter)


@calculator
def bending_stress(
    contact_load_factor: Plain,
    wheel_torque: NewtonMillimetres,
    wheel_form_factor: Plain,
    lead_angle: Degrees,
    module: Millimetres,
    diameter_factor: Plain,
    wheel_teeth: Plain,
) -> Megapascals:
    return (2 * contact_load_factor * wheel_torque * wheel_form_factor * cos(radians(lead_angle))) / (
        1.3 * module**3 * diameter_factor * wheel_teeth
    )


@calculator
def printed_radial_force(wheel_tangential_force: Newtons, lead_angle: Degrees) -> Newtons:
    return wheel_tangential_force * tan(radians(20)) / cos(radians(lead_angle))


@calculator
def normal_force(wheel_tangential_force: Newtons, lead_angle: Degrees) -> Newtons:
    return wheel_tangential_force / (cos(radians(lead_angle)) * cos(radians(20)))


@calculator
def second_moment(worm_root_diameter: Millimetres, worm_tip_diameter: Millimetres) -> MillimetresToFourth:
    return pi * worm_root_diameter**4 / 64 * (0.375 + 0.625 * worm_tip_diameter / worm_root_diameter)


@calculator
def deflection(
    worm_span: Millimetres,
    worm_tangential_force: Newtons,
    radial_force: Newtons,
    worm_second_moment: MillimetresToFourth,
) -> Millimetres:
    return worm_span**3 * sqrt(worm_tangential_force**2 + radial_force**2) / (48 * 2.1e5 * worm_second_moment)


__getattr__ = moved_to("calc", "worm_gears.calc_heat", "worm_gears.calc_lectures", "worm_gears.calc_materials")
