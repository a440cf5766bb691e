"""Which of a drive's parts belong together, and their order in the parts lists and in the numbers of the drawings."""

import re
from collections.abc import Iterable

from mechwise.geometry.part import Part

#: The transmissions inside the reducer, and those outside it that have a driving and a driven part.
CLOSED = ("spur", "helical", "bevel", "worm")
OPEN = ("v_belt", "chain", "open_spur", "open_bevel")
_GEARS = ("pinion", "wheel", "bevel_pinion", "bevel_wheel", "worm_wheel")


def loads_of(shaft: Part) -> tuple[Part, Part]:
    """The driven member on a drive's shaft, and the driving one."""
    return shaft.part("load1"), shaft.part("load2")


def stage_of(load: Part) -> Part:
    """On shaft k, load 1 belongs to stage k and load 2 to stage k + 1. For a shaft that stands alone it is empty."""
    place = re.fullmatch(r"shaft(\d+)\.load([12])\.", load.prefix)
    return Part(load.record, f"stage{int(place[1]) + int(place[2]) - 1 if place else 0}.")


def bored_gears(shafts: Iterable[Part]) -> list[tuple[Part, Part]]:
    """The loads that are gears with a bore, each with its shaft. The bevel ones come last."""
    gears = [
        (load, shaft)
        for shaft in shafts
        for load in loads_of(shaft)
        if load.get("element") in _GEARS and "transmission" in stage_of(load) and not load.get("is_integral")
    ]
    return sorted(gears, key=lambda pair: pair[0]["element"].startswith("bevel"))
