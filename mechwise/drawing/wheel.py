"""The working drawing of a cylindrical gear that has a bore, or of a worm wheel."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import pi

from mechwise.drawing import bore, facts, lettering, profiles, sections, signs
from mechwise.drawing.bore import RUNG, Hole
from mechwise.drawing.gears import Gear, data_table
from mechwise.drawing.sections import Body
from mechwise.drawing.sheet import Format, Subject, formats
from mechwise.drawing.sketch import DIAMETER, ROUGH_DIAMETER, Point, Size, Sketch
from mechwise.drawing.title_block import Title
from mechwise.geometry.part import Part
from mechwise.text import Text, say

FORMATS = formats(Format("A3", 2), Format("A3", 1), Format("A2", 1), Format("A3", 0.5))


def wheel_drawing(gear: Gear, shaft: Part, designation: str) -> Subject:
    body = sections.body_of(gear, shaft)
    if gear.is_a_worm_wheel:
        # Its rim and its centre are of two metals, so it has no one material, and its mass is not known.
        title = Title(say("Worm wheel"), designation)
    else:
        name = say("Gear wheel") if gear.member == "wheel_" else say("Pinion")
        title = Title(name, designation, facts.steel(gear.stage, gear.member), facts.mass(shaft, _volume(gear, body)))
    return Subject(
        title,
        lambda scale: [_view(gear, shaft, Body(*(length * scale for length in body)), scale)],
        FORMATS,
        list(_requirements(gear, shaft, body)),
        data_table(gear),
        shaft.get("free_roughness"),
    )


def _volume(gear: Gear, body: Body) -> float:
    """Teeth count as a ring up to their pitch circle."""
    rings = pairwise([*body.side(), (body.face, body.pitch)])
    turned = sum(pi * (outer**2 - inner**2) * (first + second) for (first, inner), (second, outer) in rings)
    form = gear.stage.part("wheel")
    return turned - int(form.get("hole_count", 0)) * pi / 4 * float(form.get("hole_diameter", 0)) ** 2 * 2 * body.disc


def _requirements(gear: Gear, shaft: Part, body: Body) -> Iterator[Text]:
    yield from facts.heat_treatment(gear.stage, gear.member)
    yield from bore.requirements(gear.load)
    yield from undrawn_form(gear, has_a_disc=bool(body.rim))
    if gear.is_a_worm_wheel and "rim_material" in gear.stage:
        message = "Material of the rim: {grade}." if gear.has_a_rim else "Material of the wheel: {grade}."
        yield say(message, grade=gear.stage["rim_material"])
    if gear.has_a_rim:
        yield say("Joint of the rim with the centre: {joint}.", joint=facts.amount(gear.stage, "wheel.rim_joint"))
    if body.rim and body.fillet:
        yield say("Fillets not dimensioned: R{radius}.", radius=body.fillet)
    if body.tooth_chamfer and not gear.is_a_worm_wheel:
        yield say("Chamfers on the teeth: {size}×45°.", size=body.tooth_chamfer)
    if body.chamfer:
        yield say("Chamfers not dimensioned: {size}×45°.", size=body.chamfer)
    yield from facts.general_tolerances(shaft)


def undrawn_form(gear: Gear, has_a_disc: bool) -> Iterator[Text]:
    """Where the outline is simpler than the design, the sheet must say so."""
    form = gear.stage.part("wheel")
    if gear.member != "wheel_":
        return
    if form.get("form") in ("disc", "spoked") and not has_a_disc:
        yield say("The wheel is drawn solid. Its form in the calculation: {form}.", form=facts.amount(form, "form"))
    if form.get("rim_joint", "none") != "none" and not gear.has_a_rim:
        message = "The rim is drawn in one piece with the centre. Their joint in the calculation: {joint}."
        yield say(message, joint=facts.amount(form, "rim_joint"))


def _view(gear: Gear, shaft: Part, body: Body, scale: float) -> Sketch:
    """The body is at the paper's scale."""
    sketch, load = Sketch(scale), gear.load
    form = gear.stage.part("wheel")
    has_holes = body.rim and "hole_diameter" in form
    holes = (form["hole_circle_diameter"] / 2 * scale, form["hole_diameter"] / 2 * scale) if has_holes else None
    hole = bore.hole_of(load, scale)
    body = body._replace(bore=hole.radius)
    if gear.is_a_worm_wheel:
        _throated_section(sketch, gear, body, hole, holes)
    else:
        _section(sketch, body, hole, holes)
        profiles.both_sides(sketch, _as_it_is, body.tooth())
        profiles.both_sides(sketch, _as_it_is, [(-body.face - 3, body.pitch), (body.face + 3, body.pitch)], "axis")
    _dimensions(sketch, gear, body, holes)
    _surfaces(sketch, gear, shaft, body)
    bore.keyway_view(sketch, load)
    return sketch


def _as_it_is(x: float, radius: float) -> Point:
    return x, radius


def _joint(gear: Gear, body: Body, scale: float) -> float:
    """The radius at which a worm wheel's rim sits on its centre."""
    return max(body.root - float(gear.stage.get("wheel.rim_thickness", 0)) * scale, body.rim + body.chamfer, body.hub)


def _throated_section(sketch: Sketch, gear: Gear, body: Body, hole: Hole, holes: tuple[float, float] | None) -> None:
    joint = _joint(gear, body, sketch.scale)
    _section(sketch, body._replace(root=joint), hole, holes, is_open=not gear.has_a_rim)
    worm, outside = gear.load["mate_diameter"] / 2 * sketch.scale, gear.outside_diameter / 2 * sketch.scale
    halves = sections.throated(body, worm, outside)
    rim = [(body.face, joint), *(point for point in halves.metal if point[1] >= body.root - 1e-6), (-body.face, joint)]
    for sign in (1, -1):
        sketch.hatch([(x, sign * radius) for x, radius in rim], 135 if gear.has_a_rim else 45)
    profiles.both_sides(sketch, _as_it_is, rim)
    profiles.both_sides(sketch, _as_it_is, halves.tooth)
    profiles.both_sides(sketch, _as_it_is, halves.pitch, "axis")
    sketch.line([(0, -outside - profiles.OVERRUN), (0, outside + profiles.OVERRUN)], "axis")


def _between(side: Sequence[Point], low: float, high: float, disc: float) -> list[Point]:
    """The part of a side between two radii, of which an inner one lies on the disc."""
    points = [point for point in side if low <= point[1] <= high]
    return [(disc, low)] * (low > side[0][1]) + points + [(disc, high)] * (high < side[-1][1])


def _section(sketch: Sketch, body: Body, hole: Hole, holes: tuple[float, float] | None, is_open: bool = False) -> None:
    """Up to the roots, since teeth are never hatched. The metal of an open section runs on, with no line between."""
    side = body.side()
    bands = [(body.bore, holes[0] - holes[1]), (holes[0] + holes[1], body.root)] if holes else [(body.bore, body.root)]
    for sign, groove in ((1, hole.above), (-1, hole.below)):

        def place(points: Sequence[Point], sign: int = sign) -> list[Point]:
            return [(x, sign * radius) for x, radius in points]

        for low, high in bands:
            band = _between(side, low, high, body.disc)
            if low == body.bore < groove:
                band = [(body.hub_end, groove), *(point for point in band if point[1] > groove)]
            if is_open and high == body.root:
                sketch.line(place([*((-x, radius) for x, radius in reversed(band)), *band]))
            else:
                sketch.line(place(sections.mirrored(band)), closed=True)
            sketch.hatch(place(sections.mirrored(band)))
        if holes:
            sketch.line(place([(-body.disc - 3, holes[0]), (body.disc + 3, holes[0])]), "axis")
        for end in (1, -1):
            if holes:
                sketch.line(place([(end * body.disc, holes[0] - holes[1]), (end * body.disc, holes[0] + holes[1])]))
            if body.rim or body.face > body.hub_end:
                sketch.line(
                    place(
                        [(end * body.face, body.hub if body.hub_end >= body.face else 0), (end * body.face, body.root)]
                    )
                )
            mouth = [(end * (body.hub_end - body.chamfer), 0), (end * (body.hub_end - body.chamfer), body.bore)]
            sketch.line(place([*mouth, (end * body.hub_end, body.bore + body.chamfer)]))
            sketch.line(
                place([(end * body.hub_end, 0), (end * body.hub_end, max(hole.above, body.bore + body.chamfer))])
            )
        sketch.line(place([(body.chamfer - body.hub_end, body.bore), (body.hub_end - body.chamfer, body.bore)]))
    reach = max(body.hub_end, body.face) + profiles.OVERRUN
    sketch.line([(-reach, 0), (reach, 0)], "axis")


def _dimensions(sketch: Sketch, gear: Gear, body: Body, holes: tuple[float, float] | None) -> None:
    reach = max(body.hub_end, body.face)
    bore.dimension_bore(sketch, gear.load, body.chamfer - body.hub_end, -reach - RUNG)
    circles = [(body.hub_end - body.chamfer, body.hub, DIAMETER)] if body.rim or body.hub_end != body.face else []
    if holes:
        circles.append((body.disc + 3, holes[0], ROUGH_DIAMETER))
    if body.rim:
        circles.append((body.face - body.chamfer, body.rim, ROUGH_DIAMETER))
    tips, top = Size("Ø", gear.stage.get("tip_field", "")), gear.outside_diameter / 2 * sketch.scale
    if gear.is_a_worm_wheel:
        circles += [(body.face, _joint(gear, body, sketch.scale), ROUGH_DIAMETER)] * gear.has_a_rim
        circles += [(0, body.tip, tips), (body.face, top, DIAMETER)]
    else:
        circles.append((body.face - body.tooth_chamfer, body.tip, tips))
    for rung, (x, radius, size) in enumerate(circles, 1):
        sketch.dimension((x, -radius), (x, radius), reach + rung * RUNG, size, vertical=True)
    sketch.dimension((-body.face, -body.root), (body.face, -body.root), -top - RUNG)
    if body.hub_end != body.face:
        hub = body.hub - body.chamfer
        sketch.dimension((-body.hub_end, -hub), (body.hub_end, -hub), -top - 2 * RUNG)
    if holes:
        circle, hole = holes
        count = gear.stage.get("wheel.hole_count")
        size = Size(f"{say('{count} holes', count=count)} Ø" if count else "Ø")
        sketch.dimension(
            (-body.disc, -circle - hole),
            (-body.disc, hole - circle),
            -reach - 2.2 * RUNG,
            size,
            vertical=True,
            overflow=-1,
        )
    if body.rim:
        y = holes[0] + 0.3 * holes[1] if holes else (body.hub + body.rim) / 2
        is_clear = holes and 2 * body.disc > 7
        sketch.dimension(
            (-body.disc, y), (body.disc, y), y, text_at=None if is_clear else -max(body.face, body.disc + 4) - 5
        )


def _surfaces(sketch: Sketch, gear: Gear, shaft: Part, body: Body) -> None:
    stage = gear.stage
    face = facts.runout(shaft.get("shoulder_runout"))
    signs.mark_on_extension(sketch, (-body.hub_end, body.hub - body.chamfer), -1, shaft.get("shoulder_roughness"), face)
    bore.mark_bore(sketch, gear.load, -max(body.hub_end, body.face) - RUNG)
    top = gear.outside_diameter / 2 * sketch.scale
    if gear.is_a_worm_wheel:
        throat = (gear.load["mate_diameter"] + gear.load["pitch_diameter"] - gear.tip_diameter) / 2
        signs.mark_from_above(sketch, [(0, body.tip)], note=f"R{lettering.number(throat, 2)}")
        signs.mark_from_above(sketch, [(body.face * 0.95, top)], None, facts.runout(stage.get("tip_runout")))
        return
    signs.mark_from_above(sketch, [(body.face * 0.7, top)], None, facts.runout(stage.get("tip_runout")))
    on_flanks = [(body.face * share, body.pitch) for share in (-0.6, 0)]
    signs.mark_from_above(sketch, on_flanks, stage.get("flank_roughness"))
