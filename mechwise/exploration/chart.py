"""The designs as points: the leading objective across, and each other one up a panel of its own."""

import math
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from mechwise.errors import InvalidInputError
from mechwise.exploration.results import Exploration, Objective
from mechwise.language import unit_name
from mechwise.output import replace_file
from mechwise.text import joined, say, show_number

FORMATS = (".png", ".svg")
MOST_DOTS = 300
#: Letters would hide each other where their marks are nearer than this share of both axes.
CLOSE = 0.06


class Axis(NamedTuple):
    objective: Objective
    ticks: list[float]

    @classmethod
    def over(cls, objective: Objective, values: list[float]) -> "Axis":
        low, high = min(values), max(values)
        spread = high - low if not math.isclose(low, high, rel_tol=1e-6) else abs(high) / 10 or 1
        decade = 10 ** math.floor(math.log10(spread / 4))
        step = next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= spread / 4)
        first, last = math.floor((low - spread / 50) / step), math.ceil((high + spread / 50) / step)
        return cls(objective, [count * step for count in range(max(first, 0) if low >= 0 else first, last + 1)])

    @property
    def title(self) -> str:
        return str(joined([self.objective.label, unit_name(self.objective.unit)], ", "))

    def share(self, value: float) -> float:
        """From 0 at the first tick to 1 at the last."""
        return (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


class Point(NamedTuple):
    x: float
    y: float
    #: Nothing for a candidate of the screen.
    letter: str = ""
    is_first: bool = False
    #: What is written beside it: its letter, those of a close group, or nothing if another of the group has them.
    label: str = ""


class Panel(NamedTuple):
    across: Axis
    up: Axis
    points: list[Point]


def panels(found: Exploration) -> list[Panel]:
    if not found.others:
        return []
    designs = [design for design in found.compared if len(design.measures) == len(found.objectives)]
    dots = found.front[:: math.ceil(len(found.front) / MOST_DOTS) or 1]
    drawn = []
    for column, objective in enumerate(found.objectives[1:], 1):
        leading = found.objectives[0]
        marks = [
            Point(d.measures[leading.name], d.measures[objective.name], d.letter, d is found.first) for d in designs
        ]
        points = [Point(dot[0], dot[column]) for dot in dots]
        across = Axis.over(leading, [point.x for point in points + marks])
        up = Axis.over(objective, [point.y for point in points + marks])
        drawn.append(Panel(across, up, points + _labelled(marks, across, up)))
    return drawn


def _labelled(marks: list[Point], across: Axis, up: Axis) -> list[Point]:
    """The letters of a close group stand beside its rightmost mark, in the order of the marks."""

    def are_close(one: Point, other: Point) -> bool:
        return max(abs(across.share(one.x) - across.share(other.x)), abs(up.share(one.y) - up.share(other.y))) < CLOSE

    groups: list[list[Point]] = []
    for mark in sorted(marks):
        if not (group := next((group for group in groups if any(are_close(mark, one) for one in group)), [])):
            groups.append(group)
        group.append(mark)
    labelled = []
    for *others, last in groups:
        labelled += [*others, last._replace(label=",".join(one.letter for one in (*others, last)))]
    return labelled


def check_name(path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        raise InvalidInputError(say("{file}: the name of a plot must end in .png or .svg.", file=str(path)))


def write_plot(drawn: list[Panel], path: Path) -> None:
    from matplotlib.figure import Figure

    check_name(path)
    figure = Figure(figsize=(4.6 * len(drawn), 4), layout="constrained")
    for place, (across, up, points) in enumerate(drawn, 1):
        axes = figure.add_subplot(1, len(drawn), place)
        dots = [point for point in points if not point.letter]
        axes.scatter([dot.x for dot in dots], [dot.y for dot in dots], s=12, color="#9aa5b1")
        for point in points[len(dots) :]:
            colour = "#ab2a24" if point.is_first else "#1d5c9e"
            axes.scatter([point.x], [point.y], s=45, color=colour, marker="s" if point.is_first else "o")
            axes.annotate(point.label, (point.x, point.y), xytext=(5, 5), textcoords="offset points", color=colour)
        for axis, lines in ((across, axes.xaxis), (up, axes.yaxis)):
            lines.set_ticks(axis.ticks, [show_number(tick) for tick in axis.ticks])
            lines.set_label_text(axis.title, parse_math=False)
        axes.grid(color="#dde2e7")
        axes.set_axisbelow(True)
    figure.savefig(picture := BytesIO(), format=path.suffix.lower()[1:], dpi=150)
    replace_file(path, picture.getvalue())
