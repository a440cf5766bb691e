"""Half outlines of a shaft and of bevel teeth, as points (along the axis, radius) at true size."""

from collections.abc import Callable, Sequence
from math import acos, cos, degrees, radians, sin
from typing import NamedTuple

from mechwise.drawing.gears import Gear
from mechwise.drawing.sketch import Pen, Point, Sketch, on_circle
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import BEVEL_DEDENDUM, ShaftOutline, ShaftStep

#: Takes a point of a profile to the paper.
Place = Callable[[float, float], Point]
#: How far a centre line runs past its outline, on the paper.
OVERRUN = 3.0


def both_sides(sketch: Sketch, place: Place, points: Sequence[Point], pen: Pen = "outline") -> None:
    for side in (1, -1):
        sketch.line([place(x, side * radius) for x, radius in points], pen)


def arc_points(center: Point, radius: float, start: float, end: float, pieces: int = 8) -> list[Point]:
    return [on_circle(center, radius, start + (end - start) * piece / pieces) for piece in range(pieces + 1)]


class Cone(NamedTuple):
    """The corners of a bevel tooth, each pair at its large end and then at its small one."""

    tip: tuple[Point, Point]
    pitch: tuple[Point, Point]
    root: tuple[Point, Point]
    #: +1 when the apex lies towards support 2.
    sense: int


def cone(load: Part) -> Cone:
    angle, sense = radians(load["cone_angle"]), 1 if load.get("apex") == "right" else -1
    distance = load["pitch_diameter"] / 2 / sin(angle)
    apex = load["position"] + sense * distance * cos(angle)

    def line(modules: float) -> tuple[Point, Point]:
        height = modules * load["module"]
        x, radius = distance * cos(angle) - height * sin(angle), distance * sin(angle) + height * cos(angle)
        large, small = (1 + end * load["face_width"] / 2 / distance for end in (1, -1))
        return (apex - sense * x * large, radius * large), (apex - sense * x * small, radius * small)

    return Cone(line(1), line(0), line(-BEVEL_DEDENDUM), sense)


def _cone_on_a_shaft(step: ShaftStep, load: Part) -> list[Point]:
    teeth = cone(load)
    (back, large), (front, small) = teeth.tip
    heel, face = (step.start, step.end)[:: teeth.sense]
    points = [
        (heel, teeth.pitch[0][1]),
        (back, large),
        (face, large + (small - large) * (face - back) / (front - back)),
    ]
    return points[:: teeth.sense]


def _step_end(outline: ShaftOutline, index: int, side: int, chamfer: float) -> list[Point]:
    """From the face of a step inwards: a chamfer, a fillet up to a thicker neighbour, or a plain corner."""
    step, steps = outline.steps[index], outline.steps
    x, radius = step.end if side > 0 else step.start, step.diameter / 2
    rise = steps[index + side].diameter / 2 - radius if 0 <= index + side < len(steps) else -radius
    fillet = min(outline.fillet_radius, step.length / 2)
    if rise > 0 and fillet and not step.teeth:
        sweep = acos(max(0, 1 - rise / fillet))
        center = (x - side * fillet * sin(sweep), radius + fillet)
        return arc_points(center, fillet, -90 + side * degrees(sweep), -90)
    if chamfer and (rise == -radius or (step.teeth and -rise > chamfer)):
        return [(x, radius - chamfer), (x - side * chamfer, radius)]
    return [(x, radius)]


def draw_shaft(sketch: Sketch, place: Place, shaft: Part, outline: ShaftOutline) -> None:
    previous: Point | None = None
    for index, step in enumerate(outline.steps):
        load = Part(shaft.record, step.part)
        if step.teeth and step.teeth.taper:
            points = _cone_on_a_shaft(step, load)
            both_sides(sketch, place, cone(load).pitch, "axis")
            edges = [points[1]]
        else:
            chamfer = tooth_chamfer(Gear.at(load)) if step.teeth else shaft.get("chamfer", 0)
            left, right = (_step_end(outline, index, side, chamfer) for side in (-1, 1))
            points, edges = left + right[::-1], [end[1] for end in (left, right) if len(end) == 2]
            _draw_teeth(sketch, place, step, load)
        both_sides(sketch, place, points)
        for x, radius in edges:
            sketch.line([place(x, radius), place(x, -radius)])
        radius = max(points[0][1], previous[1] if previous else 0)
        is_flush = previous is not None and outline.steps[index - 1].diameter == step.diameter
        sketch.line([place(step.start, radius), place(step.start, -radius)], "thin" if is_flush else "outline")
        previous = points[-1]
    sketch.line([place(outline.end, points[-1][1]), place(outline.end, -points[-1][1])])
    if outline.bore:
        both_sides(sketch, place, [(outline.start, outline.bore / 2), (outline.end, outline.bore / 2)], "hidden")
    overrun = OVERRUN / sketch.scale
    sketch.line([place(outline.start - overrun, 0), place(outline.end + overrun, 0)], "axis")


def tooth_chamfer(gear: Gear) -> float:
    return float(gear.stage.get("wheel.chamfer", 0))


def _draw_teeth(sketch: Sketch, place: Place, step: ShaftStep, load: Part) -> None:
    """Outside a section only the roots of a worm and of splines are shown, as thin lines."""
    roots = step.spline_roots
    if step.teeth:
        pitch, overrun = step.teeth.pitch_diameter / 2, 2 / sketch.scale
        both_sides(sketch, place, [(step.start - overrun, pitch), (step.end + overrun, pitch)], "axis")
        roots = step.teeth.root_diameter if load["element"] == "worm" else 0
    if roots:
        both_sides(sketch, place, [(step.start, roots / 2), (step.end, roots / 2)], "thin")
