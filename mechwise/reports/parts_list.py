"""What a drive and its reducer are made of, by the sections of a specification."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from mechwise.engine.record import Record
from mechwise.geometry.drive import bored_gears, loads_of
from mechwise.geometry.part import Part
from mechwise.reports import bought, front
from mechwise.reports.bought import Bought, is_advised
from mechwise.reports.numbers import number_text, unit_text
from mechwise.text import Amount, Text, say

#: The document codes of GOST 2.102, which are the same in every language.
_NOTE, _ASSEMBLY_DRAWING = "ПЗ", "СБ"
_OPEN_PARTS = {
    "v_belt": (say("Driving pulley"), say("Driven pulley")),
    "chain": (say("Driving sprocket"), say("Driven sprocket")),
    "open_spur": (say("Pinion"), say("Gear wheel")),
    "open_bevel": (say("Bevel pinion"), say("Bevel wheel")),
}
_GEARS = {
    "pinion": say("Pinion"),
    "wheel": say("Gear wheel"),
    "bevel_pinion": say("Bevel pinion"),
    "bevel_wheel": say("Bevel wheel"),
}
_BY_THE_DRAWING = say("see drawing")
_CALLING_FOR_SHIMS = ("rolling_bearings/gap-for-radial-bearings", "housing/pinion-cartridge", "housing/worm-housing")


class Entry(NamedTuple):
    name: Text
    designation: str = ""
    quantity: str = "1"
    paper: str = ""
    remark: Text | str = ""
    is_a_document: bool = False


def note_code(record: Record) -> str:
    return designation(record, ".00.00", _NOTE)


def designation(record: Record, numbers: str, document: str = "") -> str:
    """The task gives the stem, as in ПЛК.125. Without it the designations are left to be filled in."""
    stem = front.names_of(record)["code"]
    return f"{stem}{numbers}{f'.{document}' if document else ''}" if stem else ""


class PartsList:
    def __init__(self, record: Record) -> None:
        self.record, self.drive = record, Part(record)
        self.stages = self.drive.numbered("stage", "transmission")
        shafts = (self.drive.part(f"shaft{number}") for number in range(1, len(self.stages) + 1))
        self.shafts = [shaft for shaft in shafts if "journal_diameter" in shaft]

    def _numbered(self, parts: list[Entry], unit: str) -> list[Entry]:
        return [one._replace(designation=designation(self.record, f".{unit}.{n:02}")) for n, one in enumerate(parts, 1)]

    def _assembly_drawing(self, numbers: str) -> Entry:
        return Entry(
            say("Assembly drawing"), designation(self.record, numbers, _ASSEMBLY_DRAWING), "", is_a_document=True
        )

    def sections(self) -> dict[Text, list[Entry]]:
        record, units = self.record, []
        parts = [
            Entry(name, remark=_place("stage", stage))
            for stage in self.stages
            for name in _OPEN_PARTS.get(stage["transmission"], ())
        ]
        if self.shafts:
            units.append(Entry(say("Reducer"), designation(record, ".01.00"), paper="A4"))
        if self.drive.get("frame.base_type") == "welded":
            units.append(Entry(say("Frame"), designation(record, ".02.00")))
        elif self.drive.get("frame.base_type"):
            parts.append(Entry(say("Base plate")))
        if is_advised(self.drive, "base_frame/align-the-coupling"):
            parts.append(Entry(say("Shim for the motor"), quantity="", remark=_BY_THE_DRAWING))
        if is_advised(self.drive, "base_frame/guards-and-adjustment"):
            parts.append(Entry(say("Guard"), quantity="", remark=_BY_THE_DRAWING))
        note = Entry(say("Explanatory note"), note_code(record), "", "A4", is_a_document=True)
        return {
            say("Documentation"): [self._assembly_drawing(".00.00"), note],
            say("Assembly units"): units,
            say("Parts"): self._numbered(parts, "00"),
            say("Standard items"): _counted(bought.for_the_drive(self.drive)),
            say("Other items"): _counted(bought.couplings(self.drive, standard=False)),
        }

    def reducer_sections(self) -> dict[Text, list[Entry]]:
        """Shafts and gears come first, and bear the designations of their drawings."""
        bored = bored_gears(self.shafts)
        gears = [(load["element"], _place("shaft", shaft)) for load, shaft in bored if load["is_inside"]]
        parts = [Entry(_shaft_name(shaft), remark=_place("shaft", shaft)) for shaft in self.shafts]
        parts += [Entry(_GEARS[kind], remark=place) for kind, place in gears if kind in _GEARS]
        parts += self._of_the_housing()
        wheels = [
            Entry(say("Worm wheel"), designation(self.record, f".01.{number:02}.00"), remark=place)
            for number, place in enumerate((place for kind, place in gears if kind == "worm_wheel"), 1)
        ]
        materials = []
        if (oil := self.drive.part("oil")).has("oil_grade", "oil_volume"):
            volume = number_text(Amount(round(oil["oil_volume"], 1)))
            materials.append(Entry(say("Oil {grade}", grade=oil["oil_grade"]), "", volume, remark=unit_text("l")))
        return {
            say("Documentation"): [self._assembly_drawing(".01.00")],
            say("Assembly units"): wheels,
            say("Parts"): self._numbered(parts, "01"),
            say("Standard items"): [
                *_counted(bought.bearings(self.shafts)),
                *_counted(bought.fasteners(self.drive)),
                *_counted(bought.keys(self.shafts)),
                *_counted(bought.seals(self.shafts)),
            ],
            say("Materials"): materials,
        }

    def _of_the_housing(self) -> Iterator[Entry]:
        yield Entry(say("Housing"))
        if self.drive.get("housing.housing_type") == "split":
            yield Entry(say("Housing cover"))
        for shaft in self.shafts:
            place, is_sealed = _place("shaft", shaft), "seal.seal_type" in shaft
            if is_sealed:
                yield Entry(say("Through bearing cap"), remark=place)
            yield Entry(say("Blind bearing cap"), quantity=str(2 - is_sealed), remark=place)
        if is_advised(self.drive, "housing/pinion-cartridge"):
            yield Entry(say("Bearing cartridge"))
        if is_advised(self.drive, "housing/adjusting-screw"):
            yield Entry(say("Adjusting screw"), quantity="", remark=_BY_THE_DRAWING)
        if any(is_advised(self.drive, rule) for rule in _CALLING_FOR_SHIMS):
            yield Entry(say("Adjusting shim"), quantity="", remark=_BY_THE_DRAWING)
        if is_advised(self.drive, "housing/fittings"):
            yield from map(Entry, (say("Inspection cover"), say("Filler plug"), say("Drain plug"), say("Dipstick")))


def _shaft_name(shaft: Part) -> Text:
    cut = [load["element"] for load in loads_of(shaft) if load.get("is_integral")]
    return say("Worm" if "worm" in cut else "Pinion shaft" if cut else "Shaft")


def _place(kind: str, part: Part) -> Text:
    return say("stage {number}" if kind == "stage" else "shaft {number}", number=int(re.sub(r"\D", "", part.prefix)))


def _counted(items: Iterator[Bought]) -> list[Entry]:
    """Like items share a row. The rows go by name, and then by rising size."""
    names, counts, uncounted = {}, Counter[str](), set[str]()
    for name, count in items:
        names[str(name)] = name
        counts[str(name)] += count or 0
        if count is None:
            uncounted.add(str(name))

    def order(name: str) -> list[str | int]:
        return [int(piece) if place % 2 else piece for place, piece in enumerate(re.split(r"(\d+)", name.lower()))]

    return [
        Entry(names[name], "", "", remark=_BY_THE_DRAWING)
        if name in uncounted
        else Entry(names[name], "", str(counts[name]))
        for name in sorted(names, key=order)
    ]
