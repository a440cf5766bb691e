"""The main view of a shaft, and its sections through the keyways."""

from collections.abc import Iterator
from itertools import pairwise
from math import asin, degrees, inf, sqrt

from mechwise.drawing import facts, lettering, profiles, signs
from mechwise.drawing.gears import Gear
from mechwise.drawing.sketch import ARROW, DIAMETER, ROUGH_LENGTH, Box, Point, Size, Sketch
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import Keyway, ShaftOutline, ShaftStep

#: Between parallel dimension lines.
RUNG = 8.0
#: A step that is narrower on the paper has its diameter on a leader.
NARROWEST_STEP = 5.5


def views_of(shaft: Part, outline: ShaftOutline, scale: float) -> list[Sketch]:
    sections = [_section(shaft, outline.bore, keyway, number, scale) for number, keyway in _cuts(outline)]
    # The last is placed first, so that the title block pushes the others to its left and keeps their order.
    return [_MainView(shaft, outline, scale).sketch, *reversed(sections)]


def _bearing_side(left: ShaftStep, right: ShaftStep) -> int:
    """The side of a shoulder on which a bearing sits, or 0."""
    if left.role == "journal" and left.diameter < right.diameter:
        return -1
    return int(right.role == "journal" and right.diameter < left.diameter)


def _cuts(outline: ShaftOutline) -> Iterator[tuple[int, Keyway]]:
    return enumerate(sorted(outline.keyways, key=lambda keyway: keyway.start), facts.DATUM + 1)


class _MainView:
    """Lengths stand below the shaft, and keyways and signs above it."""

    def __init__(self, shaft: Part, outline: ShaftOutline, scale: float) -> None:
        self.shaft, self.outline, self.scale, self.sketch = shaft, outline, scale, Sketch(scale)
        profiles.draw_shaft(self.sketch, self.place, shaft, outline)
        for number, keyway in _cuts(outline):
            self._keyway(keyway, lettering.letter(number))
        for left, right in pairwise(outline.steps):
            x, radius = self.place(left.end, max(left.diameter, right.diameter) / 2)
            self.sketch.kept_clear.append(Box(x, -inf, x, inf if _bearing_side(left, right) else radius))
        keyed = {keyway.part for keyway in outline.keyways}
        narrow = [step for step in outline.steps if not step.part and step.length * scale < NARROWEST_STEP]
        for step in outline.steps:
            if step.part not in keyed and step not in narrow:
                self._diameter(step)
        self._lengths()
        self._datum_and_bore()
        for step in sorted(outline.steps, key=lambda step: step.role not in ("seal", "teeth")):
            self._surface(step)
        for step in narrow:
            size = f"Ø{lettering.number(step.diameter, 2)}"
            signs.mark_from_above(self.sketch, [self.place(step.middle, step.diameter / 2)], note=size)
        self.sketch.kept_clear.clear()
        self._shoulders()

    def place(self, x: float, radius: float) -> Point:
        return x * self.scale, radius * self.scale

    def _part(self, step: ShaftStep) -> Part:
        return Part(self.shaft.record, step.part)

    def _keyway(self, keyway: Keyway, letter: str) -> None:
        sketch, half = self.sketch, keyway.width / 2
        left, right = keyway.start + half, keyway.end - half
        if keyway.has_round_ends:
            profiles.both_sides(sketch, self.place, [(left, half), (right, half)])
            sketch.arc(self.place(left, 0), half * self.scale, start=90, end=270)
            sketch.arc(self.place(right, 0), half * self.scale, start=-90, end=90)
        else:
            sketch.rectangle(Box.around([self.place(keyway.start, -half), self.place(keyway.end, half)]))
        seat = next(step for step in self.outline.steps if step.part == keyway.part)
        radius = keyway.diameter / 2
        signs.cutting_plane(sketch, (left + right) / 2 * self.scale + 4, radius * self.scale + 2, letter)
        level = radius * self.scale + 21
        sketch.dimension(self.place(keyway.start, 0), self.place(keyway.end, 0), level)
        if keyway.start - seat.start > 0.05:
            sketch.dimension(
                self.place(seat.start, radius), self.place(keyway.start, 0), level + RUNG, ROUGH_LENGTH, overflow=-1
            )

    def _diameter(self, step: ShaftStep) -> None:
        part, size, radius = self._part(step), DIAMETER, step.diameter / 2
        places = [step.start + share * step.length for share in (0.6, 0.75, 0.9, 0.45, 0.3)]
        if step.role == "journal":
            size = facts.fitted_diameter(self.shaft.part("journal"), "shaft")
            size = size._replace(suffix=size.suffix or self.shaft.get("bearings.shaft_field", ""))
        elif step.role in ("seat", "end"):
            size = facts.fitted_diameter(part.part("seat"), "shaft")
        elif step.role == "seal":
            size = Size("Ø", self.shaft.get("seal.shaft_field", ""))
        elif step.teeth:
            size = Size("Ø", Gear.at(part).stage.get("tip_field", ""))
            if step.teeth.taper:
                teeth = profiles.cone(part)
                x, radius = teeth.tip[0]
                level = (step.end if teeth.sense > 0 else step.start) * self.scale + teeth.sense * 14
                self.sketch.dimension(self.place(x, -radius), self.place(x, radius), level, size, vertical=True)
                return

        def options() -> Iterator[Sketch]:
            half = size.width(step.diameter) / 2
            inside = [radius * self.scale / 2] if 2 * half + 2 < radius * self.scale else []
            outside = [-radius * self.scale - half - ARROW - drop for drop in (1, 8, 16, 24)]
            for text_at in inside + outside:
                for x in places:
                    ends = self.place(x, -radius), self.place(x, radius)
                    (option := Sketch(self.scale)).dimension(*ends, ends[0][0], size, vertical=True, text_at=text_at)
                    yield option

        self.sketch.add_clearest(options())

    def _spans(self) -> Iterator[tuple[float, float]]:
        """From both ends towards one step that is left open, so that the chain is never closed."""
        steps, start, end = self.outline.steps, self.outline.start, self.outline.end
        free = max(
            range(len(steps)), key=lambda at: (steps[at].role == "body", steps[at].role == "collar", steps[at].length)
        )
        for index, step in enumerate(steps):
            if index != free and step.role in ("journal", "seal", "body"):
                yield (start, step.end) if index < free else (step.start, end)
            elif index != free:
                yield step.start, step.end
        yield start, end

    def _lengths(self) -> None:
        steps = self.outline.steps
        corners = {step.start: step.diameter / 2 for step in steps} | {steps[-1].end: 0.0}
        for step in steps:
            corners[step.end] = max(corners[step.end], step.diameter / 2)
        for step in steps:
            if step.teeth and step.teeth.taper:
                corners[step.start] = corners[step.end] = step.teeth.root_diameter / 2 - abs(step.teeth.taper) / 2
        first = self.sketch.box.bottom - RUNG
        placed: list[tuple[float, float, int]] = []
        for start, end in sorted(self._spans(), key=lambda span: span[1] - span[0]):
            # The arrows of a short length stand outside it.
            margin = 7 / self.scale if (end - start) * self.scale < 4 * ARROW else -1e-6
            low, high = start - margin, end + margin
            rung = 1 + max((rung for left, right, rung in placed if left < high and low < right), default=-1)
            placed.append((low, high, rung))
            ends = self.place(start, -corners[start]), self.place(end, -corners[end])
            self.sketch.dimension(*ends, first - rung * RUNG, ROUGH_LENGTH)

    def _datum_and_bore(self) -> None:
        outline = self.outline
        x = outline.end * self.scale
        if outline.bore:
            ends = self.place(outline.start, -outline.bore / 2), self.place(outline.start, outline.bore / 2)
            self.sketch.dimension(*ends, ends[0][0] - RUNG, DIAMETER, vertical=True)
        self.sketch.line([(x + profiles.OVERRUN, 0), (x + 12, 0)], "axis")
        signs.datum(self.sketch, (x + 8, 0), lettering.letter(facts.DATUM), -1)

    def _surface(self, step: ShaftStep) -> None:
        shaft, part = self.shaft, self._part(step)
        points = [self.place(step.start + share * step.length, step.diameter / 2) for share in (0.3, 0.45, 0.2, 0.75)]
        if step.role == "seal":
            signs.mark_from_above(self.sketch, points, shaft.get("seal.shaft_roughness"))
        elif step.teeth:
            stage, pitch, taper = Gear.at(part).stage, step.teeth.pitch_diameter / 2, step.teeth.taper
            on_flanks = [
                self.place(step.start + share * step.length, pitch + (share - 0.5) * taper / 2)
                for share in (0.2, 0.35, 0.5)
            ]
            signs.mark_from_above(self.sketch, on_flanks, stage.get("flank_roughness"))
            if not taper:
                signs.mark_from_above(self.sketch, points[::-1], None, facts.runout(stage.get("tip_runout")))
        elif step.part:
            is_journal = step.role == "journal"
            fit = shaft.part("journal") if is_journal else part.part("seat")
            runout = shaft.get("journal_runout") if is_journal else part.get("seat_runout")
            tolerances = facts.runout(runout) + facts.cylindricity(fit.get("shaft_cylindricity"))
            signs.mark_from_above(self.sketch, points, fit.get("shaft_roughness"), tolerances)
            beside = [self.place(step.start + share * step.length, step.diameter / 2) for share in (0.6, 0.1, 0.9)]
            signs.mark_from_above(self.sketch, beside, note=str(facts.unusual_joint(part)))

    def _shoulders(self) -> None:
        """The faces that the bearings butt against are marked on a line that continues them."""
        roughness, runout = self.shaft.get("shoulder_roughness"), facts.runout(self.shaft.get("shoulder_runout"))
        for left, right in pairwise(self.outline.steps):
            if side := _bearing_side(left, right):
                thick = left if side > 0 else right
                foot = self.place(left.end, thick.diameter / 2)
                signs.mark_on_extension(self.sketch, foot, side, roughness, runout)


def _section(shaft: Part, bore: float, keyway: Keyway, number: int, scale: float) -> Sketch:
    sketch, load = Sketch(scale, (keyway.start + keyway.end) / 2 * scale), Part(shaft.record, keyway.part)
    radius, half = keyway.diameter / 2 * scale, keyway.width / 2 * scale
    bottom, lip, opening = radius - keyway.depth * scale, sqrt(radius**2 - half**2), degrees(asin(half / radius))
    slot = [(lip, -half), (bottom, -half), (bottom, half), (lip, half)]
    sketch.arc((0, 0), radius, start=opening, end=360 - opening)
    sketch.line(slot)
    border = [*profiles.arc_points((0, 0), radius, opening, 360 - opening, 72), *slot]
    if hole := bore / 2 * scale:
        sketch.arc((0, 0), hole)
        border += [*profiles.arc_points((0, 0), hole, 0, 360, 72), (hole, 0), slot[-1]]
    sketch.hatch(border)
    reach = radius + profiles.OVERRUN
    sketch.line([(-reach, 0), (reach, 0)], "axis")
    sketch.line([(0, -reach), (0, reach)], "axis")
    size = facts.fitted_diameter(load.part("seat"), "shaft")
    sketch.dimension((0, -radius), (0, radius), -radius - RUNG, size, vertical=True, overflow=-1)
    width = Size(suffix=load.get("shaft_slot_field", ""))
    sketch.dimension(slot[0], slot[-1], radius + 12, width, vertical=True, overflow=-1)
    sketch.dimension((bottom, -half), (radius, 0), -radius - 20, facts.slot_depth(load), overflow=-1)
    signs.mark_from_above(sketch, [(radius + 5, half)], load.get("slot_roughness"))
    letter = lettering.letter(number)
    sketch.label(f"{letter}–{letter}", (0, sketch.box.top + 5), 7, align=0.5)
    return sketch
