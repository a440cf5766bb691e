"""The stepped outline of a shaft. Lengths are in millimetres, and x runs from support 1 towards support 2."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from math import cos, radians, sin
from typing import Literal

from mechwise.engine.record import Record
from mechwise.errors import InvalidInputError
from mechwise.geometry.part import Part, parts_with
from mechwise.text import say

#: A body is a free length. A neck lets the cutter run out beside teeth that are cut in the shaft.
Role = Literal["end", "seal", "journal", "body", "seat", "collar", "neck", "teeth"]
#: The depth of a bevel tooth below its pitch cone, in modules, as the rules of the bevel pair take it.
BEVEL_DEDENDUM = 1.2
_NEEDED = ("span", "journal_diameter", "seat_diameter", "bearing_width", "load_count")
_NEEDED_OF_A_LOAD = ("element", "position", "hub_length", "seat_diameter")


@dataclass(frozen=True)
class Teeth:
    """The circles of teeth that are cut in the shaft. Those of a cone are at the middle of its face."""

    pitch_diameter: float
    root_diameter: float
    #: What every diameter gains from the step's start to its end; not 0 for a cone.
    taper: float = 0.0


@dataclass(frozen=True)
class ShaftStep:
    start: float
    end: float
    #: For teeth, over their tips.
    diameter: float
    role: Role
    #: The prefix of the load or the support that sits here, such as `shaft2.load1.`.
    part: str = ""
    teeth: Teeth | None = None
    #: The diameter at the bottom of its splines; 0 for a plain step.
    spline_roots: float = 0.0

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


@dataclass(frozen=True)
class Keyway:
    start: float
    end: float
    width: float
    depth: float
    #: Of the step that it is cut in.
    diameter: float
    #: The prefix of its load.
    part: str
    has_round_ends: bool


@dataclass(frozen=True)
class ShaftOutline:
    #: From left to right, with no gaps. Neighbours may have one diameter, as a journal and the seat of its seal do.
    steps: tuple[ShaftStep, ...]
    keyways: tuple[Keyway, ...]
    fillet_radius: float
    #: The middles of the bearings are at 0 and at the span.
    span: float
    bearing_width: float
    #: 0 for a solid shaft.
    bore: float = 0.0

    @property
    def start(self) -> float:
        return self.steps[0].start

    @property
    def end(self) -> float:
        return self.steps[-1].end

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def greatest_diameter(self) -> float:
        return max(step.diameter + (abs(step.teeth.taper) / 2 if step.teeth else 0) for step in self.steps)


def shaft_prefixes(record: Record) -> list[str]:
    """The shafts that have an outline: `""` for one that stands alone, `"shaft1."` and so on in a drive."""
    return [shaft.prefix for shaft in parts_with(record, "load_count") if _is_laid_out(shaft)]


def _loads(shaft: Part) -> list[Part]:
    return shaft.numbered("load", *_NEEDED_OF_A_LOAD)


def _is_laid_out(shaft: Part) -> bool:
    return shaft.has(*_NEEDED) and len(_loads(shaft)) == shaft["load_count"]


def shaft_outline(record: Record, prefix: str = "") -> ShaftOutline:
    """The prefix may be written with or without its last dot."""
    shaft = Part(record, prefix.removesuffix(".") + "." if prefix else "")
    if not _is_laid_out(shaft):
        raise InvalidInputError(say("The shaft cannot be drawn until its diameters and lengths are known."))
    width = shaft.get("bearings.width", shaft["bearing_width"])
    seats = sorted((_seat(load, shaft["span"]) for load in _loads(shaft)), key=lambda seat: seat.middle)
    inner = [seat for seat in seats if 0 <= seat.middle <= shaft["span"]]
    layers = [
        *_free_lengths(shaft, seats),
        *_necks(shaft, inner),
        *_collars(shaft, inner),
        *_journals(shaft, width),
        *seats,
    ]
    return ShaftOutline(
        _splined_through(_flattened(layers)),
        tuple(_keyway(load) for load in _loads(shaft) if load.has("key.key_length", "key.shaft_depth")),
        shaft.get("fillet_radius", 0.0),
        shaft["span"],
        width,
        shaft.get("bore_ratio", 0.0) * min(seat.diameter for seat in layers),
    )


def _seat(load: Part, span: float) -> ShaftStep:
    middle, half = load["position"], load["hub_length"] / 2
    if not load.get("is_integral"):
        role: Role = "seat" if 0 <= middle <= span else "end"
        roots = load.get("spline.minor_diameter", 0.0)
        return ShaftStep(middle - half, middle + half, load["seat_diameter"], role, load.prefix, spline_roots=roots)
    pitch, face, cone = load["pitch_diameter"], load["face_width"], radians(load.get("cone_angle", 0.0))
    half, addendum = half if cone else face / 2, load["module"] * cos(cone)
    taper = 2 * face * sin(cone) * (1 if load.get("apex") == "left" else -1)
    teeth = Teeth(pitch, pitch - 2 * BEVEL_DEDENDUM * addendum, taper) if cone else Teeth(pitch, load["root_diameter"])
    return ShaftStep(middle - half, middle + half, pitch + 2 * addendum, "teeth", load.prefix, teeth)


def _keyway(load: Part) -> Keyway:
    middle, half = load["position"], load["key.key_length"] / 2
    size = load["key.key_width"], load["key.shaft_depth"], load["seat_diameter"]
    return Keyway(middle - half, middle + half, *size, load.prefix, load.get("key.ends") == "round")


def _overhung(seats: list[ShaftStep], span: float) -> tuple[list[ShaftStep], list[ShaftStep]]:
    """Outside each support, from the bearing outwards."""
    return [seat for seat in reversed(seats) if seat.middle < 0], [seat for seat in seats if seat.middle > span]


def _free_lengths(shaft: Part, seats: list[ShaftStep]) -> Iterator[ShaftStep]:
    span, journal, body = shaft["span"], shaft["journal_diameter"], shaft["seat_diameter"]
    # Behind overhung teeth both bearings go on from the other end, so nothing between them may be thicker.
    is_threaded_on = all(not 0 <= seat.middle <= span for seat in seats) and any(seat.teeth for seat in seats)
    yield ShaftStep(0, span, journal if is_threaded_on else body, "body")
    for support, outside in zip((0, span), _overhung(seats, span), strict=True):
        if not outside:
            continue
        nearest = outside[0]
        role: Role = "body" if Part(shaft.record, nearest.part).get("is_inside") else "seal"
        yield ShaftStep(*_ordered(support, nearest.middle), body if nearest.teeth else journal, role)
        for seat, further in pairwise(outside):
            yield ShaftStep(*_ordered(seat.middle, further.middle), min(seat.diameter, further.diameter), "body")


def _ordered(first: float, second: float) -> tuple[float, float]:
    return min(first, second), max(first, second)


def _journals(shaft: Part, width: float) -> Iterator[ShaftStep]:
    """The shoulders stay where they were checked. A ring fills the room that a narrower bearing leaves."""
    span, diameter = shaft["span"], shaft["journal_diameter"]
    inside = shaft.get("journal_width", max(width, shaft["bearing_width"])) / 2
    outside = shaft.get("journal_length", inside + width / 2) - inside
    yield ShaftStep(-outside, inside, diameter, "journal", f"{shaft.prefix}support1.")
    yield ShaftStep(span - inside, span + outside, diameter, "journal", f"{shaft.prefix}support2.")


def _necks(shaft: Part, inner: list[ShaftStep]) -> Iterator[ShaftStep]:
    for seat in inner:
        load = Part(shaft.record, seat.part)
        if load.has("cut_diameter", "run_out") and load["cut_diameter"] < shaft["seat_diameter"]:
            start, end = max(0, seat.start - load["run_out"]), min(shaft["span"], seat.end + load["run_out"])
            yield ShaftStep(start, end, load["cut_diameter"], "neck")


def _collars(shaft: Part, inner: list[ShaftStep]) -> Iterator[ShaftStep]:
    """A collar fills the gap between two hubs, and a gap too short to leave a step of its own before teeth."""
    if not shaft.has("collar_diameter", "collar_length"):
        return
    diameter, length = shaft["collar_diameter"], shaft["collar_length"]
    if len(inner) == 1 and not inner[0].teeth:
        seat = inner[0]
        start = seat.end if Part(shaft.record, seat.part).get("shoulder_side", 1) > 0 else seat.start - length
        yield ShaftStep(start, start + length, diameter, "collar")
    for left, right in pairwise(inner):
        start, end = left.end, right.start
        if (left.teeth or right.teeth) and not shaft.get("cutter_reaches_collar"):
            start, end = (end - length, end) if left.teeth else (start, start + length)
        if start < end and not (left.teeth and right.teeth):
            yield ShaftStep(start, end, diameter, "collar")


def _flattened(layers: list[ShaftStep]) -> tuple[ShaftStep, ...]:
    """Where layers overlap, the later one shows."""
    edges = sorted({round(edge, 3) for layer in layers for edge in (layer.start, layer.end)})
    steps: list[ShaftStep] = []
    previous = None
    for start, end in pairwise(edges):
        top = next(layer for layer in reversed(layers) if layer.start - 1e-3 <= (start + end) / 2 <= layer.end + 1e-3)
        if top is previous:
            steps[-1] = replace(steps[-1], end=end)
        else:
            steps.append(replace(top, start=start, end=end))
        previous = top
    return tuple(steps)


def _splined_through(steps: tuple[ShaftStep, ...]) -> tuple[ShaftStep, ...]:
    """A splined hub reaches its seat over the free length beside it, so the grooves must run on through that."""
    through = list(steps)
    for index, step in enumerate(steps):
        for seat in steps[max(index - 1, 0) : index + 2] if step.role == "body" else ():
            if seat.role == "seat" and 0 < seat.spline_roots < step.diameter:
                through[index] = replace(step, spline_roots=seat.spline_roots)
    return tuple(through)
