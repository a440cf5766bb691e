import numpy as np

from mechwise.calculator import Megapascals, Millimetres, NewtonMillimetres, Newtons, Plain, calculator, moved_to


@calculator
def share_of_strength(share: Plain, strength: Megapascals) -> Megapascals:
    return share * strength


@calculator
def core_diameter(force: Newtons, allowable_stress: Megapascals) -> Millimetres:
    return np.sqrt(4 * force / (np.pi * allowable_stress))


@calculator
def twisted_core_diameter(force: Newtons, twist_factor: Plain, allowable_stress: Megapascals) -> Millimetres:
    return np.sqrt(4 * twist_factor * force / (np.pi * allowable_stress))


@calculator
def twisted_stress(twist_factor: Plain, design_load: Newtons, minor_diameter: Millimetres) -> Megapascals:
    return 4 * twist_factor * design_load / (np.pi * minor_diameter**2)


@calculator
def normal_stress(diameter: Millimetres, design_load: Newtons, bolt_bending_moment: NewtonMillimetres) -> Megapascals:
    return 4 * design_load / (np.pi * diameter**2) + bolt_bending_moment / (0.1 * diameter**3)


@calculator
def torsional_stress(diameter: Millimetres, twisting_torque: NewtonMillimetres) -> Megapascals:
    return twisting_torque / (0.2 * diameter**3)


@calculator
def equivalent_stress(normal: Megapascals, torsional: Megapascals) -> Megapascals:
    return np.sqrt(normal**2 + 3 * torsional**2)


@calculator
def safety(strength: Megapascals, stress: Megapascals) -> Plain:
    return strength / stress


@calculator
def thread_safety(strength: Megapascals, thread_strength_ratio: Plain, equivalent_stress: Megapascals) -> Plain:
    return thread_strength_ratio * strength / equivalent_stress


__getattr__ = moved_to("bolts.calc_fitted", "bolts.calc_stripping", "bolts.calc_torque")
