"""Gears in section, for the layout and for their own drawings."""

from collections.abc import Sequence
from math import acos, asin, degrees, dist
from typing import NamedTuple

from mechwise.drawing.gears import Gear
from mechwise.drawing.profiles import arc_points, cone, tooth_chamfer
from mechwise.drawing.sketch import Point
from mechwise.geometry.part import Part


class Body(NamedTuple):
    """A cylindrical or worm wheel in section, symmetric about the middle of its face. All are halves or radii."""

    bore: float
    hub: float
    hub_end: float
    face: float
    root: float
    pitch: float
    tip: float
    #: The recess under the rim; 0 for a solid wheel.
    rim: float
    disc: float
    chamfer: float
    tooth_chamfer: float
    fillet: float

    def side(self) -> list[Point]:
        """One side, from the bore out to the roots."""
        points = [(self.hub_end - self.chamfer, self.bore), (self.hub_end, self.bore + self.chamfer)]
        if self.rim:
            fillet = min(self.fillet, (self.rim - self.hub) / 2, min(self.face, self.hub_end) - self.disc)
            points += [
                (self.hub_end, self.hub - self.chamfer),
                (self.hub_end - self.chamfer, self.hub),
                *arc_points((self.disc + fillet, self.hub + fillet), fillet, 270, 180),
                *arc_points((self.disc + fillet, self.rim - fillet), fillet, 180, 90),
                (self.face - self.chamfer, self.rim),
                (self.face, self.rim + self.chamfer),
            ]
        elif self.hub_end != self.face:
            chamfer = max(0, min(self.chamfer, self.hub_end - self.face))
            points += [(self.hub_end, self.hub - chamfer), (self.hub_end - chamfer, self.hub), (self.face, self.hub)]
        return [*points, (self.face, self.root)]

    def tooth(self) -> list[Point]:
        half = [
            (self.face, self.root),
            (self.face, self.tip - self.tooth_chamfer),
            (self.face - self.tooth_chamfer, self.tip),
        ]
        return mirrored(half)


def mirrored(side: Sequence[Point]) -> list[Point]:
    return [*side, *((-x, radius) for x, radius in reversed(side))]


def body_of(gear: Gear, shaft: Part) -> Body:
    load = gear.load
    form = gear.stage.part("wheel" if gear.member == "wheel_" else "pinion")
    has_disc = "disc_thickness" in form and "rim_bore" in form
    return Body(
        bore=load["seat_diameter"] / 2,
        hub=(gear.hub_diameter or gear.root_diameter) / 2,
        hub_end=load["hub_length"] / 2,
        face=load["face_width"] / 2,
        root=gear.root_diameter / 2,
        pitch=load["pitch_diameter"] / 2,
        tip=gear.tip_diameter / 2,
        rim=form["rim_bore"] / 2 if has_disc else 0,
        disc=form["disc_thickness"] / 2 if has_disc else 0,
        chamfer=shaft.get("chamfer", 0),
        tooth_chamfer=tooth_chamfer(gear),
        fillet=form.get("recess_radius", 0),
    )


class Halves(NamedTuple):
    """What lies on one side of the axis."""

    metal: list[Point]
    tooth: list[Point]
    pitch: list[Point]


def in_section(gear: Gear, shaft: Part) -> Halves:
    """At true size, and at the gear's place along its shaft."""
    load = gear.load
    if gear.is_conical:
        return _cone_in_section(gear)
    body = body_of(gear, shaft)
    if gear.is_a_worm_wheel:
        halves = throated(body, load["mate_diameter"] / 2, gear.outside_diameter / 2)
    else:
        pitch = [(-body.face, body.pitch), (body.face, body.pitch)]
        halves = Halves(mirrored(body.side()), body.tooth(), pitch)
    return Halves(*([(load["position"] + x, radius) for x, radius in points] for points in halves))


def throated(body: Body, worm_radius: float, outside: float) -> Halves:
    """The teeth of a worm wheel wrap round the worm."""
    worm_axis = body.pitch + worm_radius

    def throat(radius: float) -> list[Point]:
        reach = worm_axis - radius
        sweep = degrees(min(asin(min(1, body.face / reach)), acos(min(1, (worm_axis - outside) / reach))))
        return arc_points((0, worm_axis), reach, sweep - 90, -sweep - 90, 24)

    roots = throat(body.root)
    metal = [*body.side(), (body.face, roots[0][1]), *roots, (-body.face, roots[0][1])]
    metal += mirrored(body.side())[len(body.side()) :]
    tooth = [(body.face, roots[0][1]), (body.face, outside), *throat(body.tip), (-body.face, outside)]
    return Halves(metal, [*tooth, (-body.face, roots[0][1])], throat(body.pitch))


def _cone_in_section(gear: Gear) -> Halves:
    load, teeth = gear.load, cone(gear.load)
    (heel_x, heel), (toe_x, toe) = teeth.root
    bore, reach = load["seat_diameter"] / 2, teeth.sense * load["hub_length"] / 2
    back, front = load["position"] - reach, load["position"] + reach
    hub = min(gear.hub_diameter / 2, toe) if gear.hub_diameter else toe
    # The back cone runs on below the roots. An older record has no length for it, and gets a tooth's depth.
    (tip_x, tip), depth = teeth.tip[0], dist(teeth.tip[0], teeth.root[0])
    length = gear.stage.get("back_cone_length", depth)
    share = (gear.stage.get("wheel.rim_thickness", length) if gear.member == "wheel_" else length) / depth
    rim_x, rim = heel_x + share * (heel_x - tip_x), max(hub, heel + share * (heel - tip))
    rim_x = max(rim_x, back) if teeth.sense > 0 else min(rim_x, back)
    metal = [
        (back, bore),
        (back, hub),
        (rim_x, hub),
        (rim_x, rim),
        *teeth.root,
        (toe_x, hub),
        (front, hub),
        (front, bore),
    ]
    return Halves(metal, [teeth.root[0], *teeth.tip, teeth.root[1]], list(teeth.pitch))
