import numpy as np

from mechwise.calculator import Megapascals, Millimetres, Newtons, Plain, calculator


@calculator
def bolt_stripping_load(
    length: Millimetres,
    evenness: Plain,
    minor_diameter: Millimetres,
    bolt_fullness: Plain,
    shear_strength_ratio: Plain,
    service_ultimate: Megapascals,
) -> Newtons:
    return np.pi * minor_diameter * bolt_fullness * length * evenness * shear_strength_ratio * service_ultimate


@calculator
def mate_stripping_load(
    length: Millimetres,
    evenness: Plain,
    strength: Megapascals,
    diameter: Millimetres,
    shear_strength_ratio: Plain,
    service_ultimate: Megapascals,
    ultimate_strength: Megapascals,
) -> Newtons:
    return (
        np.pi
        * diameter
        * 0.87
        * length
        * evenness
        * shear_strength_ratio
        * strength
        * service_ultimate
        / ultimate_strength
    )


@calculator
def stripping_safety(of_bolt: Newtons, of_mate: Newtons, design_load: Newtons) -> Plain:
    return np.minimum(of_bolt, of_mate) / design_load


@calculator
def turn_shear_stress(diameter: Millimetres, length: Millimetres, design_load: Newtons) -> Megapascals:
    return design_load / (np.pi * diameter * length * 0.87 * 0.6)
