"""Lines and labels on paper. A point is a complex number of millimetres, with the imaginary axis upward."""

from cmath import rect
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from math import ceil, radians
from typing import Literal, NamedTuple

from mechwise.geometry.bounds import Bounds
from mechwise.reports.figures.lettering import width_of

Fill = Literal["none", "white", "grey", "black"]
TYPE_SIZE = 3.7
SMALL_TYPE = 3.2
#: Where a label may stand: a point, and the side of it.
Spot = tuple[complex, complex]


class Pen(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()


HEAVY = Pen(0.7)
MAIN = Pen(0.4)
THIN = Pen(0.18)
HAIR = Pen(0.1)
DASHED = Pen(0.13, (1.5, 1))
AXIS = Pen(0.15, (5, 0.9, 0.6, 0.9))


class Box(Bounds):
    __slots__ = ()

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> list[complex]:
        left, bottom, right, top = self
        return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]

    def is_crossed(self, start: complex, end: complex) -> bool:
        """The segment's own box meets this one, and its line has corners on both sides."""
        if not self.meets(Box.around((start, end))):
            return False
        sides = [((corner - start) * (end - start).conjugate()).imag for corner in self.corners]
        return min(sides) < 0 < max(sides)


class Shape(NamedTuple):
    points: tuple[complex, ...]
    pen: Pen
    fill: Fill
    is_closed: bool
    box: Box

    def crosses(self, box: Box) -> bool:
        points = self.points + self.points[:1] * self.is_closed
        return box.meets(self.box) and any(box.is_crossed(*segment) for segment in pairwise(points))


class Label(NamedTuple):
    text: str
    box: Box
    size: float
    is_upright: bool

    @classmethod
    def beside(cls, point: complex, side: complex, text: str, size: float, is_upright: bool = False) -> "Label":
        """`side` tells where it lies from the point: 0 on it, 1 to the right, -1 + 1j above and to the left."""
        width, height = (size, width_of(text) * size) if is_upright else (width_of(text) * size, size)
        left, bottom = point.real + (side.real - 1) * width / 2, point.imag + (side.imag - 1) * height / 2
        return cls(text, Box(left, bottom, left + width, bottom + height), size, is_upright)


@dataclass
class Sheet:
    """Later shapes cover earlier ones, and labels cover all shapes."""

    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    @property
    def box(self) -> Box:
        boxes = [shape.box for shape in self.shapes] + [label.box for label in self.labels]
        return Box.around(corner for box in boxes for corner in box.corners[::2])

    def line(self, *points: complex, pen: Pen = MAIN) -> None:
        self.shapes.append(Shape(points, pen, "none", False, Box.around(points)))

    def polygon(self, *points: complex, pen: Pen = MAIN, fill: Fill = "none") -> None:
        self.shapes.append(Shape(points, pen, fill, True, Box.around(points)))

    def rectangle(self, corner: complex, opposite: complex, pen: Pen = MAIN, fill: Fill = "none") -> None:
        self.polygon(*Box.around((corner, opposite)).corners, pen=pen, fill=fill)

    def circle(self, centre: complex, radius: float, pen: Pen = MAIN, fill: Fill = "none") -> None:
        self.polygon(*arc(centre, radius, 0, 360)[:-1], pen=pen, fill=fill)

    def text(
        self, point: complex, text: str, side: complex = 0, size: float = TYPE_SIZE, is_upright: bool = False
    ) -> None:
        self.labels.append(Label.beside(point, side, text, size, is_upright))

    def place(self, text: str, spots: Iterable[Spot], size: float = SMALL_TYPE, is_upright: bool = False) -> int | None:
        """Writes at the spot that fewest lines cross, and tells which it was.

        In a crowd, where every spot would cover another label, nothing is written."""
        best: tuple[float, int, Label] | None = None
        for index, (point, side) in enumerate(spots):
            label = Label.beside(point, side, text, size, is_upright)
            room = label.box.grown(0.3)
            if any(room.meets(other.box) for other in self.labels):
                continue
            clutter = sum(shape.pen.width for shape in self.shapes if shape.crosses(label.box))
            if best is None or clutter < best[0]:
                best = clutter, index, label
            if not clutter:
                break
        if best is None:
            return None
        clutter, index, label = best
        if 0 < clutter < MAIN.width:
            # Thin lines are broken where a label crosses them.
            self.polygon(*label.box.grown(0.2).corners, pen=Pen(0), fill="white")
        self.labels.append(label)
        return index

    def scale(self, factor: float) -> None:
        """For use before the labels are written. Lines keep their weight."""
        scaled = [(shape, tuple(factor * point for point in shape.points)) for shape in self.shapes]
        self.shapes = [shape._replace(points=points, box=Box.around(points)) for shape, points in scaled]


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """The angles are in degrees."""
    pieces = ceil(abs(end - start) / (15 if radius < 3 else 4))
    return [centre + rect(radius, radians(start + (end - start) * k / pieces)) for k in range(pieces + 1)]


def around(point: complex, sides: Iterable[complex], gaps: Iterable[float] = (0.8,)) -> Iterator[Spot]:
    """Spots for `Sheet.place` on these sides of a point, the nearest first."""
    sides = list(sides)
    return ((point + gap * side, side) for gap in gaps for side in sides)
