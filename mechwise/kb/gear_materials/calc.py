"""Endurance limits, life factors and allowable stresses of gear steels."""

from numpy import clip, minimum

from mechwise.calculator import Brinell, Hours, Megapascals, Plain, Rockwell, Rpm, calculator


@calculator
def strength_from_hardness(factor: Plain, hardness: Brinell) -> Megapascals:
    return factor * hardness


@calculator
def wheel_speed(pinion_speed: Rpm, ratio: Plain) -> Rpm:
    return pinion_speed / ratio


@calculator
def soft_contact_limit(hardness: Brinell) -> Megapascals:
    return 2 * hardness + 70


@calculator
def through_hardened_contact_limit(hardness: Rockwell) -> Megapascals:
    return 18 * hardness + 150


@calculator
def surface_hardened_contact_limit(hardness: Rockwell) -> Megapascals:
    return 17 * hardness + 200


@calculator
def carburised_contact_limit(hardness: Rockwell) -> Megapascals:
    return 23 * hardness


@calculator
def base_cycles(hardness: Brinell) -> Plain:
    return clip(30 * hardness**2.4, 1e7, 1.2e8)


@calculator
def equivalent_cycles(speed: Rpm, life: Hours, share: Plain) -> Plain:
    return 60 * speed * life * share


@calculator
def contact_life_factor(base: Plain, cycles: Plain, greatest: Plain) -> Plain:
    return minimum((base / cycles) ** (1 / 6), greatest)


@calculator
def unbounded_life_factor(base: Plain, cycles: Plain) -> Plain:
    return (base / cycles) ** (1 / 6)


@calculator
def allowable_contact_stress(limit: Megapascals, life_factor: Plain, safety: Plain) -> Megapascals:
    return limit * life_factor / safety


@calculator
def soft_bending_limit(hardness: Brinell) -> Megapascals:
    return 1.8 * hardness


@calculator
def nitrided_bending_limit(core_hardness: Rockwell) -> Megapascals:
    return 300 + 12 * core_hardness


@calculator
def strength_bending_limit(ultimate_strength: Megapascals) -> Megapascals:
    return 0.6 * ultimate_strength


@calculator
def bending_life_factor(cycles: Plain, exponent: Plain, greatest: Plain) -> Plain:
    return clip((4e6 / cycles) ** (1 / exponent), 1, greatest)


@calculator
def allowable_bending_stress(
    limit: Megapascals, reversal_factor: Plain, life_factor: Plain, bending_safety: Plain
) -> Megapascals:
    return limit * reversal_factor * life_factor / bending_safety
