"""The heat balance of a worm reducer."""

from typing import Annotated, TypeAlias

from numpy import maximum

from mechwise.calculator import Celsius, Metres, Number, Plain, Watts, calculator

SquareMetres: TypeAlias = Annotated[Number, "m^2"]
WattsPerSquareMetreDegree: TypeAlias = Annotated[Number, "W/m^2/degC"]


@calculator
def ribbed_area(center_distance: Metres) -> SquareMetres:
    return 20 * center_distance**1.7


@calculator
def plain_area(center_distance: Metres) -> SquareMetres:
    return 12 * center_distance**1.71


@calculator
def heat_made(true_efficiency: Plain, drawn_power: Watts) -> Watts:
    return (1 - true_efficiency) * drawn_power


@calculator
def heat_shed(heat_transfer: WattsPerSquareMetreDegree, air_temperature: Celsius, housing_area: SquareMetres) -> Watts:
    return heat_transfer * (90 - air_temperature) * housing_area


@calculator
def oil_temperature(
    air_temperature: Celsius, heat_made: Watts, heat_transfer: WattsPerSquareMetreDegree, housing_area: SquareMetres
) -> Celsius:
    return air_temperature + heat_made / (heat_transfer * housing_area)


@calculator
def cooled_oil_temperature(
    air_temperature: Celsius,
    heat_made: Watts,
    cooler_power: Watts,
    heat_transfer: WattsPerSquareMetreDegree,
    housing_area: SquareMetres,
) -> Celsius:
    return air_temperature + maximum(heat_made - cooler_power, 0) / (heat_transfer * housing_area)
