"""The stresses that the rim of a worm wheel allows."""

from typing import Annotated, TypeAlias

from numpy import cbrt, clip

from mechwise.calculator import Hours, Megapascals, MetresPerSecond, NewtonMillimetres, Number, Plain, Rpm, calculator

MegapascalSecondsPerMetre: TypeAlias = Annotated[Number, "MPa*s/m"]


@calculator
def first_sliding_speed(worm_speed: Rpm, first_wheel_torque: NewtonMillimetres) -> MetresPerSecond:
    return 4.5e-5 * worm_speed * cbrt(first_wheel_torque)


@calculator
def share_of_strength(strength_share: Plain, rim_ultimate_strength: Megapascals) -> Megapascals:
    return strength_share * rim_ultimate_strength


@calculator
def equivalent_cycles(share: Plain, wheel_speed: Rpm, service_life: Hours) -> Plain:
    return 60 * wheel_speed * service_life * share


@calculator
def contact_life_factor(contact_cycles: Plain) -> Plain:
    return clip((1e7 / contact_cycles) ** (1 / 8), 0.67, 1.15)


@calculator
def bending_life_factor(bending_cycles: Plain) -> Plain:
    return clip((1e6 / bending_cycles) ** (1 / 9), 0.54, 1)


@calculator
def unbounded_life_factor(base: Plain, cycles: Plain, exponent: Plain) -> Plain:
    return (base / cycles) ** (1 / exponent)


@calculator
def stress_against_wear(
    wear_factor: Plain, base_contact_stress: Megapascals, contact_life_factor: Plain
) -> Megapascals:
    return wear_factor * base_contact_stress * contact_life_factor


@calculator
def stress_against_scuffing(
    speed: MetresPerSecond, base_contact_stress: Megapascals, speed_penalty: MegapascalSecondsPerMetre
) -> Megapascals:
    return base_contact_stress - speed_penalty * speed


@calculator
def bronze_bending_limit(rim_yield_strength: Megapascals, rim_ultimate_strength: Megapascals) -> Megapascals:
    return 0.44 * rim_yield_strength + 0.14 * rim_ultimate_strength


@calculator
def iron_bending_limit(rim_bending_strength: Megapascals) -> Megapascals:
    return 0.43 * rim_bending_strength


@calculator
def allowable_bending_stress(
    bending_limit: Megapascals, bending_safety: Plain, bending_life_factor: Plain, reversal_factor: Plain
) -> Megapascals:
    return bending_limit / bending_safety * bending_life_factor * reversal_factor
