from typing import Annotated, TypeAlias

import numpy as np

from mechwise.calculator import (
    Megapascals,
    Millimetres,
    Newtons,
    Number,
    PerSecond,
    Plain,
    SquareMillimetres,
    calculator,
)

MegapascalsPerSecond: TypeAlias = Annotated[Number, "MPa/s"]


@calculator
def stress_amplitude(area: SquareMillimetres, cycling_force: Newtons, load_ratio: Plain) -> Megapascals:
    return cycling_force * (1 - load_ratio) / (2 * area)


@calculator
def printed_stress_amplitude(area: SquareMillimetres, cycling_force: Newtons) -> Megapascals:
    return cycling_force / (2 * area)


@calculator
def mean_stress(area: SquareMillimetres, amplitude: Megapascals, design_load: Newtons) -> Megapascals:
    return design_load / area - amplitude


@calculator
def stress_rate(load_frequency: PerSecond, stress_amplitude: Megapascals) -> MegapascalsPerSecond:
    return 2 * np.pi * load_frequency * stress_amplitude


@calculator
def thread_notch(root_radius_ratio: Plain, nut_factor: Plain) -> Plain:
    return nut_factor * (1 + 1.1 / np.sqrt(root_radius_ratio))


@calculator
def head_notch(fillet_ratio: Plain) -> Plain:
    return 1 + 0.55 / np.sqrt(fillet_ratio)


@calculator
def concentration(notch: Plain, notch_sensitivity: Plain) -> Plain:
    return 1 + notch_sensitivity * (notch - 1)


@calculator
def size_factor(diameter: Millimetres) -> Plain:
    return np.minimum((150 / diameter + 45) / 70, 1)


@calculator
def limit_amplitude(
    endurance_limit: Megapascals,
    size_factor: Plain,
    order_gain: Plain,
    rolling_gain: Plain,
    design_gain: Plain,
    thread_concentration: Plain,
) -> Megapascals:
    return endurance_limit * size_factor * order_gain * rolling_gain * design_gain / thread_concentration


@calculator
def head_limit_amplitude(endurance_limit: Megapascals, size_factor: Plain, head_concentration: Plain) -> Megapascals:
    return endurance_limit * size_factor / head_concentration


@calculator
def amplitude_safety(
    limit: Megapascals,
    amplitude: Megapascals,
    mean: Megapascals,
    ratio: Plain,
    service_yield: Megapascals,
    service_ultimate: Megapascals,
) -> Plain:
    return limit / amplitude * (1 - mean / (ratio * service_ultimate)) / (1 - 0.5 * service_yield / service_ultimate)


@calculator
def printed_amplitude_safety(
    limit: Megapascals,
    amplitude: Megapascals,
    mean: Megapascals,
    service_yield: Megapascals,
    service_ultimate: Megapascals,
) -> Plain:
    return limit / amplitude * (1 - mean / service_yield) / (1 - 0.5 * service_yield / service_ultimate)


@calculator
def untested_amplitude_safety(
    endurance_limit: Megapascals,
    thread_concentration: Plain,
    mean_stress: Megapascals,
    service_ultimate: Megapascals,
    stress_amplitude: Megapascals,
) -> Plain:
    return endurance_limit / thread_concentration * (1 - mean_stress / service_ultimate) / stress_amplitude


@calculator
def damage_sum(applied: list[Plain], allowed: list[Plain]) -> Plain:
    return sum(cycles / limit for cycles, limit in zip(applied, allowed, strict=True))
