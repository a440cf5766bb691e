"""Geometry and stresses of an open belt drive."""

from numpy import ceil, degrees, exp, pi, radians, sin, sqrt

from mechwise.calculator import (
    Degrees,
    Hours,
    KilogramsPerCubicMetre,
    Megapascals,
    Metres,
    MetresPerSecond,
    Millimetres,
    NewtonMetres,
    Newtons,
    PerSecond,
    Plain,
    Radians,
    SquareMillimetres,
    calculator,
)


@calculator
def belt_sets(service_life: Hours, belt_life: Hours) -> Plain:
    return ceil(service_life / belt_life)


@calculator
def actual_ratio(driven_diameter: Millimetres, driving_diameter: Millimetres, slip: Plain) -> Plain:
    return driven_diameter / (driving_diameter * (1 - slip))


@calculator
def printed_ratio(driven_diameter: Millimetres, driving_diameter: Millimetres, slip: Plain) -> Plain:
    return (1 - slip) * driven_diameter / driving_diameter


@calculator
def shortest_loop(driving_diameter: Millimetres, driven_diameter: Millimetres) -> Millimetres:
    return (1 + pi / 2) * (driving_diameter + driven_diameter) + (driven_diameter - driving_diameter) ** 2 / (
        2 * (driving_diameter + driven_diameter)
    )


@calculator
def free_length(belt_length: Millimetres, driving_diameter: Millimetres, driven_diameter: Millimetres) -> Millimetres:
    return belt_length - pi / 2 * (driving_diameter + driven_diameter)


@calculator
def center_distance(
    free_length: Millimetres, driving_diameter: Millimetres, driven_diameter: Millimetres
) -> Millimetres:
    return (free_length + sqrt(free_length**2 - 8 * ((driven_diameter - driving_diameter) / 2) ** 2)) / 4


@calculator
def wrap_angle(driving_diameter: Millimetres, driven_diameter: Millimetres, center_distance: Millimetres) -> Degrees:
    return 180 - degrees((driven_diameter - driving_diameter) / center_distance)


@calculator
def pass_frequency(belt_speed: MetresPerSecond, belt_length: Metres) -> PerSecond:
    return belt_speed / belt_length


@calculator
def rectangle_area(belt_width: Millimetres, belt_thickness: Millimetres) -> SquareMillimetres:
    return belt_width * belt_thickness


@calculator
def wedge_friction(friction: Plain, groove_angle: Degrees) -> Plain:
    return friction / sin(radians(groove_angle) / 2)


@calculator
def tangential_force(driving_torque: NewtonMetres, driving_diameter: Millimetres) -> Newtons:
    return 2000 * driving_torque / driving_diameter


@calculator
def useful_stress(tangential_force: Newtons, belt_count: Plain, belt_area: SquareMillimetres) -> Megapascals:
    return tangential_force / (belt_count * belt_area)


@calculator
def slip_stress(initial_stress: Megapascals, effective_friction: Plain, wrap_angle: Radians) -> Megapascals:
    return 2 * initial_stress * (exp(effective_friction * wrap_angle) - 1) / (exp(effective_friction * wrap_angle) + 1)


@calculator
def centrifugal_stress(density: KilogramsPerCubicMetre, belt_speed: MetresPerSecond) -> Megapascals:
    return density * belt_speed**2 / 10**6


@calculator
def bending_stress(elastic_modulus: Megapascals, thickness_ratio: Plain) -> Megapascals:
    return elastic_modulus * thickness_ratio


@calculator
def tight_stress(
    initial_stress: Megapascals, centrifugal_stress: Megapascals, useful_stress: Megapascals
) -> Megapascals:
    return initial_stress + centrifugal_stress + useful_stress / 2


@calculator
def slack_stress(
    initial_stress: Megapascals, centrifugal_stress: Megapascals, useful_stress: Megapascals
) -> Megapascals:
    return initial_stress + centrifugal_stress - useful_stress / 2


@calculator
def pretension(initial_stress: Megapascals, belt_area: SquareMillimetres) -> Newtons:
    return initial_stress * belt_area


@calculator
def fast_belt_pretension(
    initial_stress: Megapascals, centrifugal_stress: Megapascals, belt_area: SquareMillimetres
) -> Newtons:
    return (initial_stress + centrifugal_stress) * belt_area


@calculator
def shaft_load(pretension: Newtons, belt_count: Plain, wrap_angle: Degrees) -> Newtons:
    return 2 * pretension * belt_count * sin(radians(wrap_angle) / 2)
