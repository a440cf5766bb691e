"""The working drawing of a shaft: its title, its requirements and its table."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import floor, pi

from mechwise.drawing import facts, lettering, profiles
from mechwise.drawing.gears import Gear, data_table
from mechwise.drawing.shaft_views import views_of
from mechwise.drawing.sheet import Format, Subject, formats
from mechwise.drawing.title_block import Title
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import ShaftOutline, shaft_outline
from mechwise.text import Text, say

FORMATS = formats(Format("A3", 2), Format("A3", 1), Format("A2", 1), Format("A1", 1))


def shaft_drawing(shaft: Part, designation: str) -> Subject:
    outline = _rounded(shaft_outline(shaft.record, shaft.prefix))
    gears = [Gear.at(Part(shaft.record, step.part)) for step in outline.steps if step.teeth]
    name, steel, treatment = say("Shaft"), facts.steel(shaft), facts.heat_treatment(shaft)
    for gear in gears[:1]:
        name = say("Worm") if gear.member == "worm_" else say("Pinion shaft")
        # Teeth that are cut in the shaft decide its steel, whatever steel it was rated as.
        steel = facts.steel(gear.stage, gear.member) or steel
        treatment = facts.heat_treatment(gear.stage, gear.member) or treatment
    return Subject(
        Title(name, designation, steel, facts.mass(shaft, _volume(outline))),
        partial(views_of, shaft, outline),
        FORMATS,
        [*treatment, *_requirements(shaft, outline)],
        data_table(gears[0]) if gears else None,
        shaft.get("free_roughness"),
    )


def _rounded(outline: ShaftOutline) -> ShaftOutline:
    """The calculation leaves lengths such as 18.125, and a turner works to half a millimetre."""

    def edge(x: float) -> float:
        return outline.start + floor(2 * (x - outline.start) + 0.51) / 2

    steps = [replace(step, start=edge(step.start), end=edge(step.end)) for step in outline.steps]
    keyways = [
        replace(one, start=edge(one.start), end=edge(one.start) + one.end - one.start) for one in outline.keyways
    ]
    return replace(outline, steps=tuple(step for step in steps if step.length), keyways=tuple(keyways))


def _volume(outline: ShaftOutline) -> float:
    """Teeth count as a cylinder of their pitch diameter."""
    diameters = [step.teeth.pitch_diameter if step.teeth else step.diameter for step in outline.steps]
    turned = sum((size**2 - outline.bore**2) * step.length for size, step in zip(diameters, outline.steps, strict=True))
    return pi / 4 * turned - sum((slot.end - slot.start) * slot.width * slot.depth for slot in outline.keyways)


def _requirements(shaft: Part, outline: ShaftOutline) -> Iterator[Text]:
    if outline.fillet_radius:
        yield say("Fillets not dimensioned: R{radius}.", radius=outline.fillet_radius)
    if "chamfer" in shaft:
        yield say("Chamfers at the ends: {size}×45°.", size=shaft["chamfer"])
    for step in outline.steps:
        if step.teeth and (chamfer := profiles.tooth_chamfer(Gear.at(Part(shaft.record, step.part)))):
            yield say("Chamfers on the teeth: {size}×45°.", size=chamfer)
    if "center_hole" in shaft and not outline.bore:
        yield say("Centre holes B{size} GOST 14034-74 at both ends.", size=shaft["center_hole"])
    yield from facts.general_tolerances(shaft)
    yield say("Datum {letter} is the common axis of the bearing journals.", letter=lettering.letter(facts.DATUM))
