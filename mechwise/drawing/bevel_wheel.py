"""The working drawing of a bevel gear that has a bore."""

from itertools import pairwise
from math import pi

from mechwise.drawing import bore, facts, profiles, sections, signs
from mechwise.drawing.bore import RUNG
from mechwise.drawing.gears import Gear, data_table
from mechwise.drawing.sheet import Subject
from mechwise.drawing.sketch import ROUGH_DIAMETER, Box, Point, Size, Sketch
from mechwise.drawing.title_block import Title
from mechwise.drawing.wheel import FORMATS, undrawn_form
from mechwise.geometry.part import Part
from mechwise.text import say


def bevel_drawing(gear: Gear, shaft: Part, designation: str) -> Subject:
    sense, middle = profiles.cone(gear.load).sense, gear.load["position"]
    # Whichever way it stands on its shaft, it is drawn with its apex to the right.
    halves = sections.Halves(
        *([(sense * (x - middle), radius) for x, radius in points] for points in sections.in_section(gear, shaft))
    )
    # Teeth count up to their pitch cone.
    volume = _turned(halves.metal) + _turned([halves.tooth[0], *halves.pitch, halves.tooth[-1]])
    name = say("Bevel wheel") if gear.member == "wheel_" else say("Bevel pinion")
    requirements = [
        *facts.heat_treatment(gear.stage, gear.member),
        *bore.requirements(gear.load),
        *undrawn_form(gear, has_a_disc=False),
    ]
    if "chamfer" in shaft:
        requirements.append(say("Blunt the sharp edges with a chamfer of {size}×45°.", size=shaft["chamfer"]))
    return Subject(
        Title(name, designation, facts.steel(gear.stage, gear.member), facts.mass(shaft, volume)),
        lambda scale: [_view(gear, shaft, halves, scale)],
        FORMATS,
        requirements + facts.general_tolerances(shaft),
        data_table(gear),
        shaft.get("free_roughness"),
    )


def _turned(outline: list[Point]) -> float:
    """The volume that a closed outline sweeps round the axis."""
    sides = pairwise([*outline, outline[0]])
    return abs(sum(pi / 3 * (x2 - x1) * (r1**2 + r1 * r2 + r2**2) for (x1, r1), (x2, r2) in sides))


def _view(gear: Gear, shaft: Part, true: sections.Halves, scale: float) -> Sketch:
    sketch, load = Sketch(scale), gear.load
    metal, tooth, pitch = ([(x * scale, radius * scale) for x, radius in points] for points in true)
    (back, hub), front, hole = metal[1], metal[-1][0], bore.hole_of(load, scale)
    for sign, inner in ((1, hole.above), (-1, hole.below)):
        cut = [(x, sign * max(radius, inner)) for x, radius in metal]
        sketch.line(cut, closed=True)
        sketch.hatch(cut)
        sketch.line([(x, sign * radius) for x, radius in tooth])
    sketch.rectangle(Box(back, -hole.radius, front, hole.radius))
    for sign, groove in ((1, hole.above), (-1, hole.below)):
        for x in (back, front) if groove > hole.radius else ():
            sketch.line([(x, sign * hole.radius), (x, sign * groove)])
    for x, radius in (point for point in (*metal, *tooth) if not back <= point[0] <= front):
        sketch.line([(x, -radius), (x, radius)])
    (heel_x, heel), (toe_x, toe) = pitch
    apex = heel_x + (toe_x - heel_x) * heel / (heel - toe)
    sketch.line([(heel_x, heel), (apex, 0), (heel_x, -heel)], "axis")
    left, right = sketch.box.left, sketch.box.right
    sketch.line([(left - profiles.OVERRUN, 0), (right + profiles.OVERRUN, 0)], "axis")
    _dimensions(sketch, gear, metal, tooth, apex, left)
    face = facts.runout(shaft.get("shoulder_runout"))
    signs.mark_on_extension(sketch, (back, hub), -1, shaft.get("shoulder_roughness"), face)
    flanks = [(heel_x + share * (toe_x - heel_x), heel + share * (toe - heel)) for share in (0.3, 0.6)]
    signs.mark_from_above(sketch, flanks, gear.stage.get("flank_roughness"))
    bore.keyway_view(sketch, load)
    return sketch


def _dimensions(sketch: Sketch, gear: Gear, metal: list[Point], tooth: list[Point], apex: float, left: float) -> None:
    (back, hub), front, (tip_x, tip) = metal[1], metal[-1][0], tooth[1]
    bore.dimension_bore(sketch, gear.load, back, left - RUNG)
    bore.mark_bore(sketch, gear.load, left - RUNG)
    right = max(front, apex, *(x for x, _ in tooth))
    sketch.dimension((front, -hub), (front, hub), right + RUNG, ROUGH_DIAMETER, vertical=True)
    rim, toe = metal[3], metal[5]
    tips = Size("Ø", gear.stage.get("tip_field", ""))
    if rim[1] > hub:
        sketch.dimension((rim[0], -rim[1]), rim, right + 2 * RUNG, ROUGH_DIAMETER, vertical=True)
    sketch.dimension((tip_x, -tip), (tip_x, tip), right + (2 + (rim[1] > hub)) * RUNG, tips, vertical=True)
    # The cone is cut and mounted from the back of the hub.
    faces = {round(x, 1): (x, -radius) for x, radius in (rim, toe, (tip_x, tip), (front, hub), (apex, 0.0))}
    ends = sorted(face for face in faces.values() if abs(face[0] - back) > 0.1)
    for rung, end in enumerate(ends, 1):
        sketch.dimension((back, -hub), end, -tip - rung * RUNG, overflow=-1)
