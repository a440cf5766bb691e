"""Puts views on the smallest standard sheet that holds them, with its frame, tables and requirements."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from math import dist
from typing import NamedTuple

from mechwise.drawing import lettering, signs
from mechwise.drawing.sketch import Box, Point, Sketch
from mechwise.drawing.title_block import TITLE_WIDTH, Title, corner_designation, title_block
from mechwise.errors import InvalidInputError
from mechwise.text import Text, say

PAPERS = {"A3": (420, 297), "A2": (594, 420), "A1": (841, 594)}
#: The reductions of GOST 2.302.
REDUCTIONS = (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 100)
CLEARANCE = 6
ROW = 8


class Format(NamedTuple):
    paper: str
    scale: float


def formats(*first: Format) -> list[Format]:
    """These, and then ever smaller scales."""
    return [*first, *(Format(paper, 1 / reduction) for reduction in REDUCTIONS for paper in ("A2", "A1"))]


class Table(NamedTuple):
    widths: tuple[float, ...]
    rows: Sequence[Sequence[object]]


@dataclass
class Subject:
    """All that one sheet is to show."""

    title: Title
    #: Draws the views at a scale, the main one first.
    views: Callable[[float], list[Sketch]]
    formats: list[Format]
    requirements: list[Text] = field(default_factory=list)
    table: Table | None = None
    #: Of the surfaces that carry no sign.
    roughness: float | None = None


class Sheet(NamedTuple):
    format: Format
    #: Each with the place of its origin.
    sketches: list[tuple[Sketch, Point]]


def compose(subject: Subject, names: Mapping[str, str]) -> Sheet:
    views: dict[float, list[Sketch]] = {}
    for chosen in subject.formats:
        width, height = PAPERS[chosen.paper]
        frame = Box(20, 5, width - 5, height - 5)
        fixed = _furniture(subject, names, chosen, frame)
        if chosen.scale not in views:
            views[chosen.scale] = subject.views(chosen.scale)
        taken = [sketch.box.moved(*place) for sketch, place in fixed]
        if places := _arranged(views[chosen.scale], frame.grown(-CLEARANCE), taken):
            border = Sketch()
            border.rectangle(Box(0, 0, width, height), "thin")
            border.rectangle(frame)
            border.label(say("Format {paper}", paper=chosen.paper), (width - 35, 1.2), 2.5)
            return Sheet(chosen, [(border, (0, 0)), *fixed, *zip(views[chosen.scale], places, strict=True)])
    raise InvalidInputError(say("{name} does not fit on an A1 sheet at any standard scale.", name=subject.title.name))


def _furniture(subject: Subject, names: Mapping[str, str], chosen: Format, frame: Box) -> list[tuple[Sketch, Point]]:
    scale = f"{lettering.number(max(chosen.scale, 1))}:{lettering.number(max(1 / chosen.scale, 1))}"
    block = title_block(subject.title, names, scale)
    fixed = [
        (block, (frame.right - TITLE_WIDTH, frame.bottom)),
        (corner_designation(subject.title), (frame.left, frame.top)),
    ]
    if subject.requirements:
        fixed.append(
            (_requirements(subject.requirements), (frame.right - TITLE_WIDTH, frame.bottom + block.box.top + 8))
        )
    if subject.roughness:
        mark = _general_roughness(subject.roughness)
        fixed.append((mark, (frame.right - 7 - mark.box.right, frame.top - 17)))
    if subject.table:
        fixed.append((_table(subject.table), (frame.right - sum(subject.table.widths), frame.top - 20)))
    return fixed


def _requirements(items: list[Text]) -> Sketch:
    sketch = Sketch()
    lines = [
        (f"{number}." if place == 0 else "", line)
        for number, item in enumerate(items, 1)
        for place, line in enumerate(lettering.wrapped(str(item), TITLE_WIDTH - 14))
    ]
    for row, (mark, line) in enumerate(reversed(lines)):
        sketch.label(mark, (3, row * 6.5))
        sketch.label(line, (9, row * 6.5), room=TITLE_WIDTH - 12)
    return sketch


def _general_roughness(micrometres: float) -> Sketch:
    sketch = Sketch()
    end = signs.roughness_sign(sketch, (0, 0), signs.roughness_text(micrometres), 5)
    sketch.label("(", (end + 1, 1), 7)
    sketch.label(")", (signs.roughness_sign(sketch, (end + 7, 0.5)) + 0.5, 1), 7)
    return sketch


def _table(table: Table) -> Sketch:
    sketch = Sketch()
    for row, texts in enumerate(table.rows):
        left = 0.0
        for column, (text, width) in enumerate(zip(texts, table.widths, strict=True)):
            cell = Box(left, -(row + 1) * ROW, left := left + width, -row * ROW)
            sketch.rectangle(cell, "thin")
            if column and isinstance(text, str) and "_" in text:
                _symbol(sketch, text, cell)
            else:
                sketch.cell(text, cell, align=0.5 if column else 0)
    sketch.rectangle(Box(0, -len(table.rows) * ROW, sum(table.widths), 0))
    return sketch


def _symbol(sketch: Sketch, symbol: str, cell: Box) -> None:
    letter, _, index = symbol.partition("_")
    x, y = cell.middle
    joint = x + (lettering.width(letter) - lettering.width(index, 2.5)) / 2
    sketch.label(letter, (joint, y - 1.5), align=1)
    sketch.label(index, (joint, y - 2.7), 2.5)


def _arranged(views: list[Sketch], room: Box, taken: list[Box]) -> list[Point] | None:
    """The main view stands as near the middle as the others let it, and they stand below it."""
    boxes = [view.box for view in views]
    for share, rise in ((0.45, 0.62), (0.45, 1.0), (0, 1.0)) if len(views) > 1 else ((0.42, 0.55),):
        wish = (room.left + share * room.width, room.bottom + rise * room.height)
        placed: list[Box] = []
        for view, box in zip(views, boxes, strict=True):
            if placed:
                wish = (
                    placed[0].left - boxes[0].left + view.below + box.middle[0],
                    placed[0].bottom - 12 - box.height / 2,
                )
            if (found := _nearest_free(box, wish, room, taken + placed)) is None:
                break
            placed.append(found)
        else:
            return [
                (found.left - box.left, found.bottom - box.bottom) for found, box in zip(placed, boxes, strict=True)
            ]
    return None


def _nearest_free(box: Box, wish: Point, room: Box, taken: list[Box]) -> Box | None:
    """The best place is the wished one, or touches an edge of the room or of something in it."""
    width, height = box.width, box.height
    others = [other.grown(CLEARANCE) for other in taken]
    lefts = {wish[0] - width / 2, room.left, room.right - width}
    bottoms = {wish[1] - height / 2, room.bottom, room.top - height}
    for other in others:
        lefts |= {other.right, other.left - width}
        bottoms |= {other.top, other.bottom - height}
    free = [
        Box(left, bottom, left + width, bottom + height)
        for left in sorted(lefts)
        for bottom in sorted(bottoms)
        if room.left <= left <= room.right - width and room.bottom <= bottom <= room.top - height
    ]
    free = [place for place in free if not any(place.grown(-0.01).meets(other) for other in others)]
    return min(free, key=lambda place: dist(place.middle, wish), default=None)
