"""What a topic's calc.py imports: the two decorators and the names of units.

A parameter's annotation is the unit that the book's formula uses. The engine converts facts to it and back.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Annotated, Any, TypeAlias, TypeVar

#: A float, or a numpy array of them.
Number: TypeAlias = Any

Plain: TypeAlias = Annotated[Number, ""]
Percent: TypeAlias = Annotated[Number, "%"]
Newtons: TypeAlias = Annotated[Number, "N"]
Micrometres: TypeAlias = Annotated[Number, "um"]
Millimetres: TypeAlias = Annotated[Number, "mm"]
Metres: TypeAlias = Annotated[Number, "m"]
SquareMillimetres: TypeAlias = Annotated[Number, "mm^2"]
CubicMillimetres: TypeAlias = Annotated[Number, "mm^3"]
MillimetresToFourth: TypeAlias = Annotated[Number, "mm^4"]
NewtonMetres: TypeAlias = Annotated[Number, "N*m"]
NewtonMillimetres: TypeAlias = Annotated[Number, "N*mm"]
NewtonsPerMillimetre: TypeAlias = Annotated[Number, "N/mm"]
MillimetresPerNewton: TypeAlias = Annotated[Number, "mm/N"]
NewtonMillimetresPerRadian: TypeAlias = Annotated[Number, "N*mm/rad"]
Megapascals: TypeAlias = Annotated[Number, "MPa"]
Watts: TypeAlias = Annotated[Number, "W"]
Kilowatts: TypeAlias = Annotated[Number, "kW"]
Rpm: TypeAlias = Annotated[Number, "rpm"]
PerSecond: TypeAlias = Annotated[Number, "1/s"]
MetresPerSecond: TypeAlias = Annotated[Number, "m/s"]
MetresPerMinute: TypeAlias = Annotated[Number, "m/min"]
Hours: TypeAlias = Annotated[Number, "h"]
Minutes: TypeAlias = Annotated[Number, "min"]
Degrees: TypeAlias = Annotated[Number, "deg"]
Radians: TypeAlias = Annotated[Number, "rad"]
RadiansPerMillimetre: TypeAlias = Annotated[Number, "rad/mm"]
Kilograms: TypeAlias = Annotated[Number, "kg"]
KilogramsPerMetre: TypeAlias = Annotated[Number, "kg/m"]
KilogramsPerCubicMetre: TypeAlias = Annotated[Number, "kg/m^3"]
Celsius: TypeAlias = Annotated[Number, "degC"]
Brinell: TypeAlias = Annotated[Number, "HB"]
Rockwell: TypeAlias = Annotated[Number, "HRC"]

Function = TypeVar("Function", bound=Callable[..., Any])


def calculator(function: Function) -> Function:
    """Declare a formula: one `return` expression, which is also what the reader is shown."""
    function.__dict__["calculator_kind"] = "formula"
    return function


def algorithm(function: Function) -> Function:
    """Declare a calculation too long for one formula. The reader is shown its docstring."""
    function.__dict__["calculator_kind"] = "algorithm"
    return function


def moved_to(*modules: str) -> Callable[[str], Any]:
    """A file's `__getattr__`: programs still import from it the calculators that were released in it."""

    def find(name: str) -> Any:
        for module in () if name.startswith("_") else modules:
            if hasattr(found := vars(import_module(f"mechwise.kb.{module}")).get(name), "calculator_kind"):
                return found
        raise AttributeError(name)

    return find
