"""The bore of a gear, with its fit, its finish and its keyway or splines. Lengths are at the paper's scale."""

from collections.abc import Iterator
from math import asin, degrees, sqrt
from typing import NamedTuple

from mechwise.drawing import facts, lettering, signs
from mechwise.drawing.sketch import Size, Sketch
from mechwise.geometry.part import Part
from mechwise.text import Text, say

RUNG = 10.0


class Hole(NamedTuple):
    """Radii in a section along the axis, which runs through the keyway above it or through a groove on each side."""

    radius: float
    above: float
    below: float


def hole_of(load: Part, scale: float) -> Hole:
    seat = load["seat_diameter"] / 2 * scale
    if "spline.minor_diameter" in load:
        return Hole(load["spline.minor_diameter"] / 2 * scale, seat, seat)
    return Hole(seat, seat + load.get("key.hub_depth", 0) * scale, seat)


def requirements(load: Part) -> Iterator[Text]:
    if joint := facts.unusual_joint(load):
        yield say("Joint with the shaft. {joint}.", joint=joint)
    if "spline.centring" in load:
        yield say("Centring surface of the splines: {surface}.", surface=facts.amount(load, "spline.centring"))


def dimension_bore(sketch: Sketch, load: Part, mouth: float, level: float) -> None:
    """It is the datum. `mouth` is the x where it begins, and `level` that of its dimension line."""
    centring = "spline.minor_diameter" if load.get("spline.centring") == "minor_diameter" else "seat_diameter"
    fit, radius = load.part("seat"), load[centring] / 2 * sketch.scale
    sketch.dimension((mouth, -radius), (mouth, radius), level, facts.fitted_diameter(fit, "hole"), vertical=True)
    signs.datum(sketch, (level, -radius), lettering.letter(facts.DATUM), -1)


def mark_bore(sketch: Sketch, load: Part, level: float) -> None:
    fit, radius = load.part("seat"), load["seat_diameter"] / 2 * sketch.scale
    if "hole_roughness" in fit:
        sketch.line([(level, -radius), (level - 14, -radius)], "thin")
        form = facts.cylindricity(fit.get("hole_cylindricity"))
        signs.mark_from_above(sketch, [(level - 12, -radius)], fit["hole_roughness"], form)


def keyway_view(sketch: Sketch, load: Part) -> None:
    """In place of a whole side view, GOST 2.305 allows the outline of the bore alone."""
    if not load.has("key.key_width", "key.hub_depth"):
        return
    radius = load["seat_diameter"] / 2 * sketch.scale
    x = sketch.box.right + 18 + radius
    half, top = load["key.key_width"] / 2 * sketch.scale, radius + load["key.hub_depth"] * sketch.scale
    lip, opening = sqrt(radius**2 - half**2), degrees(asin(half / radius))
    sketch.arc((x, 0), radius, start=90 + opening, end=450 - opening)
    sketch.line([(x - half, lip), (x - half, top), (x + half, top), (x + half, lip)])
    sketch.line([(x - radius - 3, 0), (x + radius + 3, 0)], "axis")
    sketch.line([(x, -radius - 3), (x, top + 3)], "axis")
    sketch.dimension((x - half, top), (x + half, top), top + RUNG, Size(suffix=load.get("hub_slot_field", "")))
    sketch.dimension((x, -radius), (x + half, top), x + radius + 12, facts.slot_depth(load), vertical=True, overflow=-1)
    signs.mark_on_extension(sketch, (x - half, top), 1, load.get("slot_roughness"))
