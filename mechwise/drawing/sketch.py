"""What a drawing is made of. Lengths here are millimetres on the paper, with y upwards."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import cos, radians, sin
from typing import Literal, NamedTuple

from mechwise.drawing import lettering
from mechwise.drawing.lettering import HEIGHT
from mechwise.geometry.bounds import Bounds

Point = tuple[float, float]
#: The lines of GOST 2.303. Each is a layer.
Pen = Literal["outline", "thin", "axis", "hidden", "cut"]
ARROW = 3.0
TEXT_GAP = 1.2
TEXT_MARGIN = 0.7
DEVIATION_SHARE = 0.7


class Box(Bounds):
    __slots__ = ()

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]

    @property
    def middle(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2


class Line(NamedTuple):
    points: tuple[Point, ...]
    pen: Pen


class Arc(NamedTuple):
    center: Point
    radius: float
    pen: Pen
    start: float = 0
    end: float = 360


class Area(NamedTuple):
    points: tuple[Point, ...]
    #: The slope of the hatching; None fills the area.
    slope: float | None


class Label(NamedTuple):
    text: str
    #: The left end of the baseline.
    at: Point
    height: float
    #: Below 1 where the text is squeezed into a cell.
    squeeze: float = 1
    #: It is turned about its own middle.
    is_upside_down: bool = False

    @property
    def box(self) -> Box:
        x, y = self.at
        return Box(x, y, x + lettering.width(self.text, self.height) * self.squeeze, y + self.height)


class Size(NamedTuple):
    """What is written round the measured number of a dimension."""

    prefix: str = ""
    suffix: str = ""
    #: Upper and lower, in millimetres.
    deviations: tuple[float, float] | None = None
    decimals: int = 2

    @property
    def limits(self) -> list[str]:
        """A deviation of zero is not written, and the others have equal numbers of digits."""
        written = [lettering.number(limit, 4, signed=True) if limit else "" for limit in self.deviations or ()]
        return [limit and limit.ljust(max(map(len, written)), "0") for limit in written]

    def width(self, value: float) -> float:
        brackets = "()" if self.deviations and self.suffix else ""
        main = lettering.width(self.prefix + lettering.number(value, self.decimals) + self.suffix + brackets)
        return main + max((lettering.width(limit, HEIGHT * DEVIATION_SHARE) for limit in self.limits), default=0)

    @property
    def height(self) -> float:
        return HEIGHT * (1.7 if self.deviations else 1)


PLAIN = Size()
DIAMETER = Size("Ø")
#: For what is not machined to a hundredth.
ROUGH_LENGTH, ROUGH_DIAMETER = Size(decimals=1), Size("Ø", decimals=1)


class Dimension(NamedTuple):
    first: Point
    second: Point
    is_vertical: bool
    #: The x of an upright dimension line, or the y of a level one.
    level: float
    size: Size
    text_box: Box


Shape = Line | Arc | Area | Label | Dimension


def on_circle(center: Point, radius: float, degrees: float) -> Point:
    return center[0] + radius * cos(radians(degrees)), center[1] + radius * sin(radians(degrees))


@dataclass
class Sketch:
    """A view or a table, with an origin of its own."""

    #: Paper over nature.
    scale: float = 1.0
    #: The x in the main view under which this one should stand.
    below: float = 0.0
    shapes: list[Shape] = field(default_factory=list)
    #: The room that each straight piece and each text takes up, by which later signs find a free place.
    strokes: list[Box] = field(default_factory=list)
    texts: list[Box] = field(default_factory=list)
    #: Where lines are still to be drawn.
    kept_clear: list[Box] = field(default_factory=list)

    @property
    def box(self) -> Box:
        return Box.around(corner for box in self.strokes + self.texts for corner in box.corners)

    def line(self, points: Sequence[Point], pen: Pen = "outline", closed: bool = False) -> None:
        path = (*points, points[0]) if closed else tuple(points)
        self.shapes.append(Line(path, pen))
        self.strokes += map(Box.around, pairwise(path))

    def rectangle(self, box: Box, pen: Pen = "outline") -> None:
        self.line(box.corners, pen, closed=True)

    def arc(self, center: Point, radius: float, pen: Pen = "outline", start: float = 0, end: float = 360) -> None:
        self.shapes.append(Arc(center, radius, pen, start, end))
        points = [on_circle(center, radius, start + (end - start) * part / 24) for part in range(25)]
        self.strokes += map(Box.around, pairwise(points))

    def hatch(self, points: Sequence[Point], slope: float = 45) -> None:
        self.shapes.append(Area(tuple(points), slope))

    def fill(self, points: Sequence[Point]) -> None:
        self.shapes.append(Area(tuple(points), None))
        self.strokes.append(Box.around(points))

    def label(self, text: object, at: Point, height: float = HEIGHT, align: float = 0, room: float = 1e9) -> None:
        """`align` is the share of the text that lies to the left of the point."""
        if written := " ".join("".join(sign if sign.isprintable() else " " for sign in str(text)).split()):
            natural = max(lettering.width(written, height), 1e-6)
            label = Label(written, (at[0] - min(natural, room) * align, at[1]), height, min(1, room / natural))
            self.shapes.append(label)
            self.texts.append(label.box)

    def cell(self, text: object, box: Box, height: float = HEIGHT, align: float = 0.5) -> None:
        """A text that is too long for its cell is set smaller and in more lines, and squeezed as a last resort."""
        room, depth = box.width - 1.6, box.height
        for size in (height, *(size for size in (5, 3.5, 2.5) if size < height)):
            lines = lettering.wrapped(str(text), room / 0.85, size)
            if len(lines) * size * 1.4 <= depth:
                break
        most = max(1, int(depth / (size * 1.4)))
        lines = [*lines[: most - 1], " ".join(lines[most - 1 :])] if len(lines) > most else lines
        for place, line in enumerate(lines):
            y = box.middle[1] + ((len(lines) - 1) / 2 - place) * size * 1.4 - size / 2
            self.label(line, (box.left + 0.8 + room * align, y), size, align, room)

    def dimension(
        self,
        first: Point,
        second: Point,
        level: float,
        size: Size = PLAIN,
        *,
        vertical: bool = False,
        text_at: float | None = None,
        overflow: int = 1,
    ) -> None:
        """A text that does not fit goes beyond the upper end, or the lower one if `overflow` is -1."""
        along, across = (1, 0) if vertical else (0, 1)
        low, high = sorted((first[along], second[along]))
        half = size.width((high - low) / self.scale) / 2
        if text_at is None:
            beyond = (high if overflow > 0 else low) + overflow * (half + ARROW + 1)
            text_at = (low + high) / 2 if 2 * half + 1.5 <= high - low else beyond

        def point(length: float, offset: float) -> Point:
            return (offset, length) if vertical else (length, offset)

        side = -1 if vertical else 1
        text = Box.around(
            [
                point(text_at - half, level + side * TEXT_GAP),
                point(text_at + half, level + side * (TEXT_GAP + size.height)),
            ]
        )
        self.shapes.append(Dimension(first, second, vertical, level, size, text))
        self.texts.append(text)
        self.strokes.append(Box.around([point(low, level), point(high, level)]))
        self.strokes += [Box.around([end, point(end[along], level)]) for end in (first, second) if end[across] != level]
        if high - low < 4 * ARROW:
            # The arrows stand outside.
            self.strokes.append(Box.around([point(low - 2 * ARROW, level), point(high + 2 * ARROW, level)]))
        if text_at > high:
            self.line([point(high, level), point(text_at + half, level)], "thin")
        elif text_at < low:
            self.line([point(low, level), point(text_at - half, level)], "thin")

    def clashes(self, other: "Sketch") -> int:
        """How often a text of one sketch lies on a text or a line of the other."""
        reach = other.box.grown(2 * TEXT_MARGIN)
        texts = [text.grown(TEXT_MARGIN) for text in self.texts if text.meets(reach)]
        strokes = [stroke.grown(TEXT_MARGIN) for stroke in (*self.strokes, *self.kept_clear) if stroke.meets(reach)]
        return sum(text.meets(box) for text in other.texts for box in texts + strokes) + sum(
            text.meets(stroke) for text in texts for stroke in other.strokes
        )

    def add(self, other: "Sketch") -> None:
        self.shapes += other.shapes
        self.strokes += other.strokes
        self.texts += other.texts

    def add_clearest(self, options: Iterable["Sketch"]) -> None:
        """Takes the first option that covers nothing, or else the one that covers least."""
        tried: list[tuple[int, Sketch]] = []
        for option in options:
            tried.append((self.clashes(option), option))
            if not tried[-1][0]:
                break
        self.add(min(tried, key=lambda pair: pair[0])[1])
