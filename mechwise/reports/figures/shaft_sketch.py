"""A shaft's steps with their sizes, and the sections that were checked."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from mechwise.engine.record import Record
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import Keyway, ShaftOutline, ShaftStep, shaft_outline, shaft_prefixes
from mechwise.reports.figures.figure import FULL_WIDTH, Figure
from mechwise.reports.figures.lettering import DIAMETER, number
from mechwise.reports.figures.marks import dimension_chain, dimension_line
from mechwise.reports.figures.sheet import AXIS, DASHED, MAIN, SMALL_TYPE, THIN, TYPE_SIZE, Pen, Sheet, arc, around
from mechwise.text import say

LENGTH = 152.0
THICKNESS = 48.0
#: Under the shaft, for its diameters.
DIAMETER_ROOM = 17.0
_CUT = Pen(0.25, (2.2, 0.9))


def figures(record: Record) -> Iterator[Figure]:
    for shaft in (Part(record, prefix) for prefix in shaft_prefixes(record)):
        has_sections = bool(_sections(shaft))
        caption = say(
            "Sketch of the shaft, with the numbers of the checked sections" if has_sections else "Sketch of the shaft"
        )
        yield Figure(caption, shaft.about("span").location, FULL_WIDTH, partial(_draw, shaft))


def _sections(shaft: Part) -> dict[float, list[str]]:
    numbers = defaultdict(list)
    for count, section in enumerate(shaft.numbered("section", "position"), 1):
        numbers[section["position"]].append(str(count))
    return numbers


def _draw(shaft: Part) -> Sheet:
    sheet, outline = Sheet(), shaft_outline(shaft.record, shaft.prefix)
    scale = min(LENGTH / outline.length, THICKNESS / outline.greatest_diameter)
    _contour(sheet, outline.steps)
    for keyway in outline.keyways:
        _keyway(sheet, keyway)
    for side in (0.5j, -0.5j) if outline.bore else ():
        sheet.line(outline.start + side * outline.bore, outline.end + side * outline.bore, pen=DASHED)
    sheet.scale(scale)
    sheet.line(scale * outline.start - 3, scale * outline.end + 3, pen=AXIS)
    radius = scale * outline.greatest_diameter / 2
    _lengths(sheet, outline, scale, -radius - DIAMETER_ROOM)
    _diameters(sheet, outline, scale, -radius - 2)
    for position, numbers in sorted(_sections(shaft).items()):
        top = complex(scale * position, radius + 4)
        row = sheet.place(", ".join(numbers), around(top, (1j,), (0.5, 4.9, 9.3)), TYPE_SIZE)
        if row is not None:
            bottom = -scale * _diameter_at(outline, position) / 2 - 1.5
            sheet.line(top + 4.4j * row, complex(top.real, bottom), pen=_CUT)
    return sheet


def _diameter_at(outline: ShaftOutline, x: float) -> float:
    return max((step.diameter for step in outline.steps if step.start - 0.01 <= x <= step.end + 0.01), default=0)


def _edge(step: ShaftStep, diameter: float) -> list[complex]:
    """The upper line of one of a step's circles, from its start to its end."""
    taper = step.teeth.taper if step.teeth else 0
    return [complex(step.start, (diameter - taper / 2) / 2), complex(step.end, (diameter + taper / 2) / 2)]


def _mirrored(points: list[complex]) -> list[complex]:
    return [point.conjugate() for point in reversed(points)]


def _contour(sheet: Sheet, steps: tuple[ShaftStep, ...]) -> None:
    upper = [point for step in steps for point in _edge(step, step.diameter)]
    sheet.polygon(*upper, *_mirrored(upper))
    for left, right in pairwise(steps):
        point = _edge(left, left.diameter)[1]
        # Where only the finish changes, there is no edge to be seen.
        sheet.line(point, point.conjugate(), pen=THIN if left.diameter == right.diameter else MAIN)
    for step in steps:
        if step.teeth:
            for diameter, pen in ((step.teeth.pitch_diameter, AXIS), (step.teeth.root_diameter, THIN)):
                sheet.line(*_edge(step, diameter), pen=pen)
                sheet.line(*_mirrored(_edge(step, diameter)), pen=pen)


def _keyway(sheet: Sheet, keyway: Keyway) -> None:
    radius = keyway.width / 2
    if keyway.has_round_ends:
        sheet.polygon(*arc(keyway.start + radius, radius, 90, 270), *arc(keyway.end - radius, radius, -90, 90))
    else:
        sheet.rectangle(complex(keyway.start, -radius), complex(keyway.end, radius))


def _lengths(sheet: Sheet, outline: ShaftOutline, scale: float, level: float) -> None:
    edges = [outline.start, *(step.end for step in outline.steps)]
    for x in edges:
        bottom = level - (9.5 if x in (outline.start, outline.end) else 1.5)
        sheet.line(scale * complex(x, -_diameter_at(outline, x) / 2), complex(scale * x, bottom), pen=THIN)
    dimension_chain(sheet, (outline.start, outline.end), lambda x: scale * x, level - 8)
    dimension_chain(sheet, edges, lambda x: scale * x, level)


def _diameters(sheet: Sheet, outline: ShaftOutline, scale: float, level: float) -> None:
    """A cone has no one diameter. Of neighbours with one diameter, a short one goes without."""
    steps = outline.steps
    for index, step in sorted(enumerate(steps), key=lambda entry: -entry[1].length):
        twins = [other for other in steps[max(0, index - 1) : index + 2] if other.diameter == step.diameter]
        is_short = scale * step.length < SMALL_TYPE + 1.5 and any(other.length > step.length for other in twins)
        if is_short or (step.teeth and step.teeth.taper):
            continue
        x = scale * step.middle + min(max(SMALL_TYPE / 2 + 0.3, scale * step.length / 5), scale * step.length * 0.42)
        text = DIAMETER + number(step.diameter)
        if sheet.place(text, [(complex(x - 0.1, level), -1 - 1j)], is_upright=True) is not None:
            radius = scale * step.diameter / 2
            dimension_line(sheet, complex(x, radius), complex(x, -radius))
            sheet.line(complex(x, -radius), complex(x, sheet.labels[-1].box.bottom), pen=THIN)
