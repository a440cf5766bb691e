from typing import Annotated, TypeAlias

import numpy as np

from mechwise.calculator import (
    Kilograms,
    Megapascals,
    Metres,
    MetresPerSecond,
    Millimetres,
    MillimetresPerNewton,
    NewtonMillimetresPerRadian,
    Newtons,
    NewtonsPerMillimetre,
    Number,
    PerSecond,
    Plain,
    SquareMillimetres,
    calculator,
)

NewtonsPerMetre: TypeAlias = Annotated[Number, "N/m"]
KilogramSquareMetres: TypeAlias = Annotated[Number, "kg*m^2"]
NewtonMetresPerRadian: TypeAlias = Annotated[Number, "N*m/rad"]


@calculator
def side_by_side(bolt_compliance: MillimetresPerNewton, part_compliance: MillimetresPerNewton) -> MillimetresPerNewton:
    return bolt_compliance * part_compliance / (bolt_compliance + part_compliance)


@calculator
def stiffness_of_springs(count: Plain, compliance: MillimetresPerNewton) -> NewtonsPerMillimetre:
    return count / compliance


@calculator
def turning_stiffness(spread: SquareMillimetres, compliance: MillimetresPerNewton) -> NewtonMillimetresPerRadian:
    return spread / compliance


@calculator
def slide_compliance(
    hole_factor: Plain, deforming_length: Millimetres, part_modulus: Megapascals, deforming_area: SquareMillimetres
) -> MillimetresPerNewton:
    return hole_factor * deforming_length / (part_modulus * deforming_area)


@calculator
def natural_frequency(stiffness: NewtonsPerMetre, attached_mass: Kilograms) -> PerSecond:
    return np.sqrt(stiffness / attached_mass) / (2 * np.pi)


@calculator
def turning_frequency(stiffness: NewtonMetresPerRadian, inertia: KilogramSquareMetres) -> PerSecond:
    return np.sqrt(stiffness / inertia) / (2 * np.pi)


@calculator
def dynamic_gain(natural: PerSecond, load_frequency: PerSecond, damping: Plain) -> Plain:
    return 1 / np.sqrt((1 - (load_frequency / natural) ** 2) ** 2 + (damping / (2 * np.pi)) ** 2)


@calculator
def rebound_speed(
    impact_speed: MetresPerSecond, restitution: Plain, striker_mass: Kilograms, attached_mass: Kilograms
) -> MetresPerSecond:
    return impact_speed * (1 + restitution) * striker_mass / (attached_mass + striker_mass)


@calculator
def impact_travel(natural: PerSecond, rebound_speed: MetresPerSecond, damping: Plain) -> Metres:
    return rebound_speed / (2 * np.pi * natural) * np.exp(-damping / 8)


@calculator
def impact_force(stiffness: NewtonsPerMillimetre, impact_travel: Millimetres, bolt_count: Plain) -> Newtons:
    return stiffness * impact_travel / bolt_count


@calculator
def shaken_pull(
    central_pull: Newtons, normal_gain: Plain, bolt_load: Newtons, tilt_x_gain: Plain, tilt_y_gain: Plain
) -> Newtons:
    return np.abs(central_pull) * normal_gain + np.maximum(bolt_load - np.abs(central_pull), 0) * np.maximum(
        tilt_x_gain, tilt_y_gain
    )
