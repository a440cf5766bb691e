"""Formulas that several topics share. A topic's own calculator of the same name comes first."""

from numpy import cbrt, cos, pi, radians, sin, tan

from mechwise.calculator import (
    CubicMillimetres,
    Degrees,
    Kilowatts,
    Megapascals,
    MetresPerSecond,
    Millimetres,
    MillimetresToFourth,
    Minutes,
    NewtonMetres,
    NewtonMillimetres,
    Newtons,
    Percent,
    Plain,
    Rpm,
    SquareMillimetres,
    calculator,
)


@calculator
def torque_of_power(power: Kilowatts, speed: Rpm) -> NewtonMetres:
    return 30000 * power / (pi * speed)


@calculator
def power_of_torque(torque: NewtonMetres, speed: Rpm) -> Kilowatts:
    return pi * speed * torque / 30000


@calculator
def driving_torque(wheel_torque: NewtonMetres, ratio: Plain, efficiency: Plain) -> NewtonMetres:
    return wheel_torque / (ratio * efficiency)


@calculator
def driven_torque(pinion_torque: NewtonMetres, ratio: Plain, efficiency: Plain) -> NewtonMetres:
    return pinion_torque * ratio * efficiency


@calculator
def peripheral_speed(diameter: Millimetres, speed: Rpm) -> MetresPerSecond:
    return pi * diameter * speed / 60000


@calculator
def printed_peripheral_speed(diameter: Millimetres, speed: Rpm) -> MetresPerSecond:
    return pi * diameter * speed / 60


@calculator
def teeth_ratio(pinion_teeth: Plain, wheel_teeth: Plain) -> Plain:
    return wheel_teeth / pinion_teeth


@calculator
def ratio_error(ratio: Plain, actual_ratio: Plain) -> Percent:
    return abs(ratio - actual_ratio) / ratio * 100


@calculator
def signed_ratio_error(actual_ratio: Plain, ratio: Plain) -> Percent:
    return 100 * (actual_ratio - ratio) / ratio


@calculator
def stress_margin(stress: Megapascals, allowable: Megapascals) -> Percent:
    return (allowable - stress) / allowable * 100


@calculator
def belt_length(distance: Millimetres, driving_diameter: Millimetres, driven_diameter: Millimetres) -> Millimetres:
    return (
        2 * distance
        + pi / 2 * (driving_diameter + driven_diameter)
        + (driven_diameter - driving_diameter) ** 2 / (4 * distance)
    )


@calculator
def pitch(module: Millimetres) -> Millimetres:
    return pi * module


@calculator
def tip_diameter(diameter: Millimetres, module: Millimetres) -> Millimetres:
    return diameter + 2 * module


@calculator
def equivalent_teeth(teeth: Plain, helix_angle: Degrees) -> Plain:
    return teeth / cos(radians(helix_angle)) ** 3


@calculator
def tangential_force(torque: NewtonMillimetres, diameter: Millimetres) -> Newtons:
    return 2 * torque / diameter


@calculator
def helical_radial_force(tangential_force: Newtons, helix_angle: Degrees) -> Newtons:
    return tangential_force * tan(radians(20)) / cos(radians(helix_angle))


@calculator
def helical_axial_force(tangential_force: Newtons, helix_angle: Degrees) -> Newtons:
    return tangential_force * tan(radians(helix_angle))


@calculator
def cone_radial_force(tangential_force: Newtons, cone_angle: Degrees) -> Newtons:
    return tangential_force * tan(radians(20)) * cos(radians(cone_angle))


@calculator
def cone_axial_force(tangential_force: Newtons, cone_angle: Degrees) -> Newtons:
    return tangential_force * tan(radians(20)) * sin(radians(cone_angle))


@calculator
def worm_radial_force(wheel_force: Newtons) -> Newtons:
    return wheel_force * tan(radians(20))


@calculator
def damage_share(loads: list[Plain], times: list[Plain], exponent: Plain) -> Plain:
    return sum(load**exponent * time for load, time in zip(loads, times, strict=True))


@calculator
def circle_area(diameter: Millimetres) -> SquareMillimetres:
    return pi * diameter**2 / 4


@calculator
def polar_moment(diameter: Millimetres, bore_ratio: Plain) -> MillimetresToFourth:
    return pi * diameter**4 * (1 - bore_ratio**4) / 32


@calculator
def polar_modulus(diameter: Millimetres, bore_ratio: Plain) -> CubicMillimetres:
    return pi * diameter**3 * (1 - bore_ratio**4) / 16


@calculator
def torsional_stress(torque: NewtonMillimetres, diameter: Millimetres) -> Megapascals:
    return torque / (0.2 * diameter**3)


@calculator
def torsion_diameter(torque: NewtonMillimetres, allowable_shear_stress: Megapascals) -> Millimetres:
    return cbrt(torque / (0.2 * allowable_shear_stress))


@calculator
def foundation_bolt_diameter(center_distance: Millimetres) -> Millimetres:
    return 0.03 * center_distance + 12


@calculator
def time_by_length(coefficient: Plain, length: Millimetres, cuts: Plain) -> Minutes:
    return cuts * coefficient * length / 1000
