from typing import Annotated, TypeAlias

from mechwise.calculator import (
    CubicMillimetres,
    Megapascals,
    Millimetres,
    MillimetresToFourth,
    NewtonMetres,
    NewtonMillimetres,
    Number,
    Plain,
    Radians,
    RadiansPerMillimetre,
    calculator,
)

RadiansPerNewtonMillimetre: TypeAlias = Annotated[Number, "rad/N/mm"]
KilonewtonMetres: TypeAlias = Annotated[Number, "kN*m"]
RadiansPerKilonewtonMetre: TypeAlias = Annotated[Number, "rad/kN/m"]
DegreesPerMetre: TypeAlias = Annotated[Number, "deg/m"]


@calculator
def printed_polar_moment(diameter: Millimetres, bore_ratio: Plain) -> MillimetresToFourth:
    return diameter**4 * (1 - bore_ratio**4)


@calculator
def compliance(
    length: Millimetres, shear_modulus: Megapascals, polar_moment: MillimetresToFourth
) -> RadiansPerNewtonMillimetre:
    return length / (shear_modulus * polar_moment)


@calculator
def redundant_reaction(
    torques: list[KilonewtonMetres], compliances: list[RadiansPerKilonewtonMetre]
) -> KilonewtonMetres:
    return sum(torque * share for torque, share in zip(torques, compliances, strict=True)) / sum(compliances)


@calculator
def surface_stress(torque: NewtonMillimetres, polar_modulus: CubicMillimetres) -> Megapascals:
    return abs(torque) / polar_modulus


@calculator
def stress_at_radius(torque: NewtonMillimetres, radius: Millimetres, polar_moment: MillimetresToFourth) -> Megapascals:
    return abs(torque) * radius / polar_moment


@calculator
def shear_strain(shear_stress: Megapascals, shear_modulus: Megapascals) -> Plain:
    return shear_stress / shear_modulus


@calculator
def twist_rate(
    torque: NewtonMillimetres, shear_modulus: Megapascals, polar_moment: MillimetresToFourth
) -> RadiansPerMillimetre:
    return abs(torque) / (shear_modulus * polar_moment)


@calculator
def twist(
    torque: NewtonMillimetres, length: Millimetres, shear_modulus: Megapascals, polar_moment: MillimetresToFourth
) -> Radians:
    return torque * length / (shear_modulus * polar_moment)


@calculator
def strain_energy(
    torque: NewtonMillimetres, length: Millimetres, shear_modulus: Megapascals, polar_moment: MillimetresToFourth
) -> NewtonMillimetres:
    return torque**2 * length / (2 * shear_modulus * polar_moment)


@calculator
def torque_for_stiffness(
    largest_torque: NewtonMetres, allowable_twist: DegreesPerMetre, max_twist_rate: DegreesPerMetre
) -> NewtonMetres:
    return largest_torque * allowable_twist / max_twist_rate
