"""The amount of oil."""

from typing import Annotated, TypeAlias

from mechwise.calculator import Kilowatts, Number, calculator

Litres: TypeAlias = Annotated[Number, "l"]
LitresPerKilowatt: TypeAlias = Annotated[Number, "l/kW"]


@calculator
def oil_volume(specific_volume: LitresPerKilowatt, power: Kilowatts) -> Litres:
    return specific_volume * power
