from typing import Annotated, TypeAlias

from numpy import log10, maximum, minimum, pi

from mechwise.calculator import (
    Celsius,
    Megapascals,
    Metres,
    MetresPerSecond,
    Micrometres,
    Millimetres,
    Newtons,
    Number,
    Plain,
    Rpm,
    Watts,
    calculator,
)

Pascals: TypeAlias = Annotated[Number, "Pa"]
PascalSeconds: TypeAlias = Annotated[Number, "Pa*s"]
MegapascalMetresPerSecond: TypeAlias = Annotated[Number, "MPa*m/s"]
CubicMillimetresPerSecond: TypeAlias = Annotated[Number, "mm^3/s"]
LitresPerSecond: TypeAlias = Annotated[Number, "l/s"]


@calculator
def pressure(radial_load: Newtons, length: Millimetres, diameter: Millimetres) -> Megapascals:
    return radial_load / (length * diameter)


@calculator
def pv(pressure: Megapascals, sliding_speed: MetresPerSecond) -> MegapascalMetresPerSecond:
    return pressure * sliding_speed


@calculator
def friction_power(friction: Plain, radial_load: Newtons, sliding_speed: MetresPerSecond) -> Watts:
    return friction * radial_load * sliding_speed


@calculator
def usual_clearance(sliding_speed: MetresPerSecond) -> Plain:
    return 0.0008 * sliding_speed**0.25


@calculator
def sommerfeld_number(viscosity: PascalSeconds, speed: Rpm, pressure: Pascals, relative_clearance: Plain) -> Plain:
    return viscosity * speed / (60 * pressure * relative_clearance**2)


@calculator
def logarithm(number: Plain) -> Plain:
    return log10(number)


@calculator
def between_lengths(short: Plain, square: Plain, length_ratio: Plain) -> Plain:
    return short + (square - short) * (2 * length_ratio - 1)


@calculator
def film_thickness(clearance: Millimetres, eccentricity: Plain) -> Micrometres:
    return 500 * clearance * (1 - eccentricity)


@calculator
def film_safety(film_thickness: Micrometres, journal_roughness: Micrometres, liner_roughness: Micrometres) -> Plain:
    return film_thickness / (journal_roughness + liner_roughness)


@calculator
def film_friction(relative_clearance: Plain, friction_number: Plain, sommerfeld_number: Plain) -> Plain:
    return relative_clearance * maximum(friction_number, 2 * pi**2 * sommerfeld_number)


@calculator
def housing_heat(diameter: Metres, length: Metres) -> Watts:
    return 15 * 30 * diameter * length * (60 - 20)


@calculator
def oil_flow(
    flow_number: Plain, diameter: Millimetres, clearance: Millimetres, speed: Rpm, length: Millimetres
) -> CubicMillimetresPerSecond:
    return flow_number * diameter * clearance * speed * minimum(length, diameter) / 240


@calculator
def temperature_rise(friction_power: Watts, housing_heat: Watts, oil_flow: LitresPerSecond) -> Celsius:
    return maximum(friction_power - housing_heat, 0) / (1700 * oil_flow)
