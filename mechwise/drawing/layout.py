"""The first layout of a reducer: its gears, shafts and bearings inside the wall of the housing."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from mechwise.drawing import lettering, profiles, sections, signs
from mechwise.drawing.arrangement import Arrangement, Mounted, X, Y, Z
from mechwise.drawing.sheet import Format, Subject, Table, formats
from mechwise.drawing.sketch import DIAMETER, ROUGH_LENGTH, Box, Point, Size, Sketch
from mechwise.drawing.title_block import Title
from mechwise.geometry.part import Part
from mechwise.text import say

FORMATS = formats(Format("A3", 1), Format("A2", 1), Format("A1", 1))
RUNG = 10.0
BETWEEN_VIEWS = 30.0


def layout_drawing(reducer: Arrangement, designation: str) -> Subject:
    notes = [
        say("All dimensions are for reference."),
        say("The outline round the gears is the inner wall of the housing."),
        say("Couplings, pulleys and other parts on the shaft ends are not shown."),
    ]
    title = Title(say("Reducer"), designation, kind=say("First layout"))
    return Subject(title, lambda scale: [_views(reducer, scale)], FORMATS, notes, _table(reducer))


def _table(reducer: Arrangement) -> Table:
    rows: list[list[object]] = [[say("Shaft"), say("Bearing"), "d×D×B"]]
    for shaft in reducer.shafts:
        sizes = shaft.facts["journal_diameter"], shaft.bearing_diameter, shaft.outline.bearing_width
        rows.append([shaft.number, shaft.facts["bearings.designation"], "×".join(map(lettering.number, sizes))])
    return Table((20, 30, 40), rows)


def _views(reducer: Arrangement, scale: float) -> Sketch:
    """Shafts in one plane need a plan alone. A worm pair needs a front view, and a second one in projection with it."""
    sketch, shafts = Sketch(scale), reducer.shafts
    if len({shaft.origin[Z] for shaft in shafts}) == 1:
        _View(sketch, reducer, X, Y, (0, 0)).draw(shafts)
        return sketch
    _View(sketch, reducer, X, Z, (0, 0)).draw(shafts)
    parallel = [shaft for shaft in shafts if shaft.axis == Y]
    low = min(shaft.at(shaft.outline.start)[Y] for shaft in parallel) * scale
    high = max(shaft.at(shaft.outline.end)[Y] for shaft in parallel) * scale
    if len(parallel) == 1:
        _View(sketch, reducer, Y, Z, (sketch.box.right + BETWEEN_VIEWS - low, 0)).draw(shafts)
    else:
        _View(sketch, reducer, X, Y, (0, sketch.box.bottom - BETWEEN_VIEWS - high)).draw(parallel)
    return sketch


@dataclass
class _View:
    whole: Sketch
    reducer: Arrangement
    #: The axes of space that run to the right and upwards.
    across: int
    up: int
    origin: Point

    def __post_init__(self) -> None:
        self.sketch = Sketch(self.whole.scale)
        #: What the wall gives way to.
        self.openings: list[Box] = []

    def project(self, point: tuple[float, ...]) -> Point:
        scale = self.sketch.scale
        return self.origin[0] + point[self.across] * scale, self.origin[1] + point[self.up] * scale

    def placing(self, shaft: Mounted) -> profiles.Place:
        def place(x: float, radius: float) -> Point:
            right, up = self.project(shaft.at(x))
            radius *= self.sketch.scale
            return (right, up + radius) if shaft.axis == self.across else (right + radius, up)

        return place

    def draw(self, shafts: list[Mounted]) -> None:
        lengthwise = [shaft for shaft in shafts if shaft.axis in (self.across, self.up)]
        for shaft in shafts:
            self._lengthwise(shaft) if shaft in lengthwise else self._end_on(shaft)
        wall = Box.around(map(self.project, self.reducer.walls))
        self._wall(wall)
        for shaft in lengthwise:
            self._diameters(shaft)
        self.sketch.kept_clear += self.openings
        for shaft in lengthwise:
            self._span(shaft)
        for shaft in lengthwise:
            self._name(shaft)
        self._dimensions(shafts, wall)
        self.whole.add(self.sketch)

    def _lengthwise(self, shaft: Mounted) -> None:
        sketch, place, outline = self.sketch, self.placing(shaft), shaft.outline
        profiles.draw_shaft(sketch, place, shaft.facts, outline)
        self.openings += [
            Box.around([place(step.start, -step.diameter / 2), place(step.end, step.diameter / 2)])
            for step in outline.steps
        ]
        half, inner, outer = outline.bearing_width / 2, shaft.facts["journal_diameter"] / 2, shaft.bearing_diameter / 2
        for x in (0, outline.span):
            self.openings.append(Box.around([place(x - half, -outer), place(x + half, outer)]))
            for side in (1, -1):
                ring = Box.around([place(x - half, side * inner), place(x + half, side * outer)])
                sketch.rectangle(ring)
                sketch.line(ring.corners[::2], "thin")
                sketch.line(ring.corners[1::2], "thin")
        shoulder, spacer = shaft.facts["seat_diameter"] / 2, shaft.facts["bearing_width"] / 2
        for start, end in ((half, spacer), (outline.span - spacer, outline.span - half)) if spacer > half else ():
            # A ring fills the room between a narrow bearing and its shoulder.
            profiles.both_sides(sketch, place, [(start, inner), (start, shoulder), (end, shoulder), (end, inner)])
        for gear in shaft.gears:
            if not gear.load["is_integral"]:
                metal, tooth, pitch = sections.in_section(gear, shaft.facts)
                for side in (1, -1):
                    sketch.hatch([place(x, side * radius) for x, radius in metal], 45 if shaft.number % 2 else 135)
                profiles.both_sides(sketch, place, [*metal, metal[0]])
                middle, rim = gear.load["position"], gear.root_diameter / 2
                bore = gear.load["seat_diameter"] / 2 + 2 / sketch.scale
                sketch.kept_clear += [
                    Box.around([place(middle, side * bore), place(middle, side * rim)]) for side in (1, -1)
                ]
                profiles.both_sides(sketch, place, tooth)
                profiles.both_sides(sketch, place, pitch, "axis")

    def _end_on(self, shaft: Mounted) -> None:
        sketch, (x, y) = self.sketch, self.project(shaft.origin)
        for gear in shaft.gears:
            sketch.arc((x, y), gear.outside_diameter / 2 * sketch.scale)
            sketch.arc((x, y), gear.load["pitch_diameter"] / 2 * sketch.scale, "axis")
        sketch.arc((x, y), shaft.facts["journal_diameter"] / 2 * sketch.scale)
        reach = max(gear.outside_diameter for gear in shaft.gears) / 2 * sketch.scale + profiles.OVERRUN
        sketch.line([(x - reach, y), (x + reach, y)], "axis")
        sketch.line([(x, y - reach), (x, y + reach)], "axis")

    def _wall(self, wall: Box) -> None:
        for first, second in pairwise([*wall.corners, wall.corners[0]]):
            edge, along = Box.around([first, second]), 0 if first[1] == second[1] else 1
            gaps = sorted((box[along], box[along + 2]) for box in self.openings if box.meets(edge))
            start = edge[along]
            for low, high in [*gaps, (edge[along + 2], edge[along + 2])]:
                if low > start:
                    self.sketch.line([(first[0], end) if along else (end, first[1]) for end in (start, low)])
                start = max(start, high)

    def _dimensions(self, shafts: list[Mounted], wall: Box) -> None:
        sketch, drawn = self.sketch, self.sketch.box
        for first, second in pairwise(shafts):
            is_above = first.origin[Z] != second.origin[Z]
            if self.across == X and is_above == (self.up == Z) and "center_distance" in second.gears[0].stage:
                ends = [self._axis_end(shaft, is_above) for shaft in (first, second)]
                sketch.dimension(
                    ends[0], ends[1], drawn.right + RUNG if is_above else drawn.bottom - RUNG, vertical=is_above
                )
        # A second view shares one size of the housing with the first.
        if not self.whole.shapes or self.across == Y:
            sketch.dimension(wall.corners[3], wall.corners[2], drawn.top + RUNG, ROUGH_LENGTH)
        if not self.whole.shapes or self.up == Y:
            sketch.dimension(wall.corners[0], wall.corners[3], drawn.left - RUNG, ROUGH_LENGTH, vertical=True)

    def _axis_end(self, shaft: Mounted, is_right: bool) -> Point:
        """The right end of its axis, or the lower one."""
        ends = [self.project(shaft.at(x)) for x in (shaft.outline.start, shaft.outline.end)]
        return max(ends) if is_right else min(ends, key=lambda end: end[1])

    def _span(self, shaft: Mounted) -> None:
        place, span, vertical = self.placing(shaft), shaft.outline.span, shaft.axis == self.up

        def options() -> Iterator[Sketch]:
            for gap in (6, 12, 20, 30):
                for side in (-1, 1):
                    ends = [place(x, side * shaft.bearing_diameter / 2) for x in (0, span)]
                    level = ends[0][not vertical] + side * gap
                    for share in (0.5, 0.35, 0.65, 0.27, 0.73, 0.2, 0.8):
                        text_at = place(share * span, 0)[vertical]
                        option = Sketch(self.sketch.scale)
                        option.dimension(ends[0], ends[1], level, ROUGH_LENGTH, vertical=vertical, text_at=text_at)
                        yield option

        self.sketch.add_clearest(options())

    def _diameters(self, shaft: Mounted) -> None:
        place, vertical = self.placing(shaft), shaft.axis == self.across

        def options(start: float, length: float, radius: float, size: Size) -> Iterator[Sketch]:
            # Beside the axis if there is room, and else across it.
            is_short = size.width(2 * radius) + 2 < radius * self.sketch.scale
            for share in (0.6, 0.4, 0.75, 0.25):
                ends = place(start + share * length, -radius), place(start + share * length, radius)
                text_at = place(start, radius / 2)[vertical] if is_short else None
                option = Sketch(self.sketch.scale)
                option.dimension(*ends, ends[0][not vertical], size, vertical=vertical, text_at=text_at)
                yield option

        for step in shaft.outline.steps:
            fit = Part(shaft.facts.record, step.part).get("seat.fit", "") if step.role == "seat" else ""
            if step.role in ("end", "seat", "journal"):
                size = Size("Ø", f" {fit}") if fit else DIAMETER
                size = size if size.width(step.diameter) + 2 < step.diameter * self.sketch.scale else DIAMETER
                self.sketch.add_clearest(options(step.start, step.length, step.diameter / 2, size))

    def _name(self, shaft: Mounted) -> None:
        place, half = self.placing(shaft), shaft.outline.bearing_width / 2
        radius = shaft.bearing_diameter / 2
        corners = [place(x, side * radius) for x in (shaft.outline.span + half, -half) for side in (1, -1)]
        top = max(y for _, y in corners)
        name = str(say("Shaft {number}", number=shaft.number))
        signs.mark_from_above(self.sketch, [(x, y) for x, y in corners if y == top], note=name)
