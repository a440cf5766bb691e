"""Where the shafts of a reducer stand in space, so that their gears mesh. Lengths are true millimetres."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from mechwise.drawing.gears import Gear
from mechwise.engine.record import Record
from mechwise.geometry.drive import CLOSED, loads_of
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import ShaftOutline, shaft_outline, shaft_prefixes

#: Along the reducer, across it, and upwards.
X, Y, Z = range(3)
Vector = tuple[float, ...]


def _moved(point: Vector, axis: int, length: float) -> Vector:
    return tuple(value + length * (index == axis) for index, value in enumerate(point))


@dataclass(frozen=True)
class Mounted:
    number: int
    facts: Part
    outline: ShaftOutline
    #: Of support 1.
    origin: Vector
    axis: int
    #: Whether support 2 lies up or down the axis.
    sense: int

    def at(self, x: float) -> Vector:
        return _moved(self.origin, self.axis, self.sense * x)

    @property
    def gears(self) -> list[Gear]:
        return [Gear.at(load) for load in loads_of(self.facts) if load.get("is_inside")]

    @property
    def bearing_diameter(self) -> float:
        return float(self.facts["bearings.outer_diameter"])


class Arrangement(NamedTuple):
    shafts: list[Mounted]
    #: Two opposite corners of the inside of the housing.
    walls: tuple[Vector, Vector]


def arrangement_of(record: Record) -> Arrangement | None:
    """None unless the record holds a reducer whose shafts, bearings and housing are all settled."""
    drive = Part(record)
    stages = [number for number, kind in enumerate(drive.get("layout", ()), 1) if kind in CLOSED]
    if not stages or "housing.running_gap" not in drive or "housing.floor_gap" not in drive:
        return None
    facts = {number: drive.part(f"shaft{number}") for number in (stages[0] - 1, *stages)}
    laid_out = shaft_prefixes(record)
    if not all(shaft.prefix in laid_out and "bearings.outer_diameter" in shaft for shaft in facts.values()):
        return None
    # A shaft that starts a bevel or worm pair lies along the reducer, with its input end to the left.
    axis, sense = (X, -1) if drive["layout"][stages[0] - 1] in ("bevel", "worm") else (Y, 1)
    first = facts[stages[0] - 1]
    shafts = [Mounted(stages[0] - 1, first, shaft_outline(record, first.prefix), (0, 0, 0), axis, sense)]
    for number in stages:
        shafts.append(_meshed(shafts[-1], facts[number], drive.part(f"stage{number}")))
    return Arrangement(shafts, _walls(shafts, drive["housing.running_gap"], drive["housing.floor_gap"]))


def _meshed(driving: Mounted, shaft: Part, stage: Part) -> Mounted:
    pinion, wheel, kind = driving.facts.part("load2"), shaft.part("load1"), stage["transmission"]
    middle, axis = driving.at(pinion["position"]), driving.axis
    if kind == "bevel":
        apex = _moved(middle, X, wheel["pitch_diameter"] / 2)
        middle, axis = _moved(apex, Y, pinion["pitch_diameter"] / (-2 if wheel["apex"] == "right" else 2)), Y
    elif kind == "worm":
        rise = stage["center_distance"] * (-1 if stage.get("worm_position") == "above" else 1)
        middle, axis = _moved(middle, Z, rise), X if axis == Y else Y
    else:
        middle = _moved(middle, X, stage["center_distance"])
    # Behind a cylindrical stage the worm wheel's output end points away from the input shaft.
    sense = -1 if axis == X else 1
    origin = _moved(middle, axis, -sense * wheel["position"])
    return Mounted(driving.number + 1, shaft, shaft_outline(shaft.record, shaft.prefix), origin, axis, sense)


def _walls(shafts: list[Mounted], gap: float, floor_gap: float) -> tuple[Vector, Vector]:
    corners = [corner for shaft in shafts for corner in _envelope(shaft)]
    low = tuple(min(corner[axis] for corner in corners) - (floor_gap if axis == Z else gap) for axis in (X, Y, Z))
    sizes = (ceil(max(corner[axis] for corner in corners) + gap - low[axis] - 1e-6) for axis in (X, Y, Z))
    return low, tuple(start + size for start, size in zip(low, sizes, strict=True))


def _envelope(shaft: Mounted) -> Iterator[Vector]:
    """The extreme points of the room that the gears turn in, and that the bearings need in the walls."""
    for gear in shaft.gears:
        load = gear.load
        radius = max(gear.outside_diameter, shaft.bearing_diameter) / 2
        for sign in (1, -1):
            yield shaft.at(load["position"] + sign * max(load["hub_length"], load["face_width"]) / 2)
            yield from (
                _moved(shaft.at(load["position"]), axis, sign * radius) for axis in (X, Y, Z) if axis != shaft.axis
            )
            if load["place"] == "between" and "inner_width" in shaft.facts:
                yield shaft.at((shaft.outline.span + sign * shaft.facts["inner_width"]) / 2)
