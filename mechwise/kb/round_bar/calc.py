from numpy import cbrt, pi, sqrt

from mechwise.calculator import (
    CubicMillimetres,
    Megapascals,
    Millimetres,
    NewtonMetres,
    Newtons,
    Plain,
    SquareMillimetres,
    algorithm,
    calculator,
)


@calculator
def static_allowable(ultimate_strength: Megapascals, safety_factor: Plain) -> Megapascals:
    return ultimate_strength / safety_factor


@calculator
def fatigue_allowable(endurance_limit: Megapascals, safety_factor: Plain, notch_factor: Plain) -> Megapascals:
    return endurance_limit / (safety_factor * notch_factor)


@calculator
def diameter_for_tension(force: Newtons, available_stress: Megapascals) -> Millimetres:
    return sqrt(4 * force / (pi * available_stress))


@calculator
def diameter_for_bending(bending_moment: NewtonMetres, available_stress: Megapascals) -> Millimetres:
    return cbrt(32 * 10**3 * bending_moment / (pi * available_stress))


@algorithm
def diameter_for_both(diameter_for_tension: Millimetres, diameter_for_bending: Millimetres) -> Millimetres:
    """The root of (d_F/d)² + (d_M/d)³ = 1, at which the two stresses together use up the allowable one."""
    diameter = diameter_for_tension + diameter_for_bending
    # Each pass cuts the error to a third or less.
    for _ in range(30):
        diameter = cbrt(diameter_for_tension**2 * diameter + diameter_for_bending**3)
    return diameter


@calculator
def section_modulus(diameter: Millimetres) -> CubicMillimetres:
    return pi * diameter**3 / 32


@calculator
def tensile_stress(force: Newtons, area: SquareMillimetres) -> Megapascals:
    return force / area


@calculator
def bending_stress(bending_moment: NewtonMetres, section_modulus: CubicMillimetres) -> Megapascals:
    return 10**3 * bending_moment / section_modulus


@calculator
def elongation(
    force: Newtons, length: Millimetres, elastic_modulus: Megapascals, area: SquareMillimetres
) -> Millimetres:
    return force * length / (elastic_modulus * area)
