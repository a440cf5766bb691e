from typing import Annotated, TypeAlias

import numpy as np

from mechwise.calculator import Celsius, Megapascals, Newtons, Number, Plain, calculator

PerCelsius: TypeAlias = Annotated[Number, "1/degC"]


@calculator
def in_proportion(strength: Megapascals, hot: Megapascals, cold: Megapascals) -> Megapascals:
    return strength * hot / cold


@calculator
def thermal_stress(
    bolt_modulus: Megapascals,
    modulus_share: Plain,
    part_expansion: PerCelsius,
    part_temperature: Celsius,
    bolt_expansion: PerCelsius,
    service_temperature: Celsius,
) -> Megapascals:
    return (
        bolt_modulus
        * modulus_share
        * (part_expansion * (part_temperature - 20) - bolt_expansion * (service_temperature - 20))
    )


@calculator
def preload_before_heating(clamp: Newtons, thermal_force: Newtons, modulus_share: Plain) -> Newtons:
    return np.maximum(clamp, (clamp - thermal_force) / modulus_share)


@calculator
def preload_after_heating(preload: Newtons, thermal_force: Newtons, modulus_share: Plain) -> Newtons:
    return np.minimum(preload, preload * modulus_share + thermal_force)
