from numpy import cbrt, pi

from mechwise.calculator import (
    CubicMillimetres,
    Megapascals,
    Millimetres,
    MillimetresToFourth,
    NewtonMillimetres,
    Plain,
    Radians,
    RadiansPerMillimetre,
    calculator,
)


@calculator
def diameter_for_strength(
    torque: NewtonMillimetres, allowable_shear_stress: Megapascals, bore_ratio: Plain
) -> Millimetres:
    return cbrt(16 * torque / (pi * allowable_shear_stress * (1 - bore_ratio**4)))


@calculator
def diameter_for_stiffness(
    torque: NewtonMillimetres, shear_modulus: Megapascals, allowable_twist: RadiansPerMillimetre, bore_ratio: Plain
) -> Millimetres:
    return (32 * torque / (pi * shear_modulus * allowable_twist * (1 - bore_ratio**4))) ** 0.25


@calculator
def shear_stress(torque: NewtonMillimetres, polar_modulus: CubicMillimetres) -> Megapascals:
    return torque / polar_modulus


@calculator
def twist_rate(
    torque: NewtonMillimetres, shear_modulus: Megapascals, polar_moment: MillimetresToFourth
) -> RadiansPerMillimetre:
    return torque / (shear_modulus * polar_moment)


@calculator
def twist(twist_rate: RadiansPerMillimetre, length: Millimetres) -> Radians:
    return twist_rate * length


@calculator
def strain_energy(torque: NewtonMillimetres, twist: Radians) -> NewtonMillimetres:
    return torque * twist / 2


@calculator
def torque_for_strength(polar_modulus: CubicMillimetres, allowable_shear_stress: Megapascals) -> NewtonMillimetres:
    return polar_modulus * allowable_shear_stress


@calculator
def torque_for_stiffness(
    shear_modulus: Megapascals, polar_moment: MillimetresToFourth, allowable_twist: RadiansPerMillimetre
) -> NewtonMillimetres:
    return shear_modulus * polar_moment * allowable_twist
