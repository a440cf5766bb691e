"""Working drawings and the first layout of a reducer, made from a record alone, as DXF and SVG."""

import threading
from collections.abc import Iterator
from itertools import count, takewhile
from pathlib import Path

from mechwise.drawing import files
from mechwise.drawing.arrangement import arrangement_of
from mechwise.drawing.bevel_wheel import bevel_drawing
from mechwise.drawing.gears import Gear
from mechwise.drawing.layout import layout_drawing
from mechwise.drawing.shaft import shaft_drawing
from mechwise.drawing.sheet import Sheet, Subject, compose
from mechwise.drawing.wheel import wheel_drawing
from mechwise.engine.record import Record
from mechwise.errors import InvalidInputError
from mechwise.geometry.drive import OPEN, bored_gears
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import shaft_prefixes
from mechwise.output import replace_file
from mechwise.text import Text, say, sentences

#: ezdxf loads its fonts on first use, and that is not safe from two threads.
_ONE_AT_A_TIME = threading.Lock()


def sheets_of(record: Record) -> dict[str, Sheet]:
    """By the name of its files."""
    sheets = {name: compose(subject, record.document) for name, subject in _subjects(record)}
    if not sheets:
        raise InvalidInputError(_why_nothing(record))
    return sheets


def write_drawings(record: Record, folder: Path) -> list[Path]:
    """Nothing is written until every drawing is made."""
    made: dict[Path, bytes] = {}
    with _ONE_AT_A_TIME:
        for name, sheet in sheets_of(record).items():
            document = files.document_of(sheet)
            made[folder / f"{name}.dxf"] = files.dxf_bytes(document)
            made[folder / f"{name}.svg"] = files.svg_bytes(document, sheet)
    for path, data in made.items():
        replace_file(path, data)
    return list(made)


def _subjects(record: Record) -> Iterator[tuple[str, Subject]]:
    code = record.document.get("code", "")
    shafts = [Part(record, prefix) for prefix in shaft_prefixes(record)]

    def designation(part: int) -> str:
        """As the reducer's parts list numbers them: the shafts, and then the gears."""
        return f"{code}.01.{part:02}" if code else ""

    if reducer := arrangement_of(record):
        yield "layout", layout_drawing(reducer, designation(0))
    for number, shaft in enumerate(shafts, 1):
        yield shaft.prefix.rstrip(".") or "shaft", shaft_drawing(shaft, designation(number))
    parts, units = count(len(shafts) + 1), count(1)
    for load, shaft in bored_gears(shafts):
        gear = Gear.at(load)
        if not gear.load["is_inside"]:
            numbers = f"00.{_number_in_the_drive(gear):02}"
        else:
            numbers = f"01.{next(units):02}.00" if gear.is_a_worm_wheel else f"01.{next(parts):02}"
        drawing = bevel_drawing if gear.is_conical else wheel_drawing
        name = f"{gear.stage.prefix.rstrip('.')}-{gear.member.rstrip('_')}"
        yield name, drawing(gear, shaft, f"{code}.{numbers}" if code else "")


def _number_in_the_drive(pinion: Gear) -> int:
    """The drive's own parts list has two parts for each open transmission, the driving one first."""
    stages = Part(pinion.stage.record).numbered("stage", "transmission")
    before = takewhile(lambda stage: stage.prefix != pinion.stage.prefix, stages)
    return 1 + 2 * sum(stage["transmission"] in OPEN for stage in before)


def _why_nothing(record: Record) -> Text:
    if record.topic not in ("drive", "shaft"):
        return say("There is nothing to draw: drawings are made of a drive with a reducer, or of a shaft.")
    needs = [question.fact for question in record.questions]
    waits = say("The design waits for {needs}.", needs=needs) if needs else None
    return sentences([say("There is nothing to draw: no shaft has its diameters and lengths."), waits, record.error])
