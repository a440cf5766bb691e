"""The bought items of a drive, named as they are ordered."""

from collections.abc import Iterator

from mechwise.engine.record import books_in
from mechwise.geometry.drive import loads_of
from mechwise.geometry.part import Part
from mechwise.reports.numbers import number_text
from mechwise.text import Amount, Text, say

#: An item, and how many of it. None where only the assembly drawing can tell.
Bought = tuple[Text, int | None]


def for_the_drive(drive: Part) -> Iterator[Bought]:
    yield say("Motor {type}", type=drive["motor"]), 1
    yield from couplings(drive, standard=True)
    for stage in drive.numbered("stage", "transmission"):
        if stage["transmission"] == "v_belt" and stage.has("iso_section", "belt_length"):
            section, length = _shown(stage, "iso_section"), stage["belt_length"]
            belt = say("Belt {section}-{length} GOST 1284.1-89", section=section, length=length)
            yield belt, int(stage.get("belt_count", 1))
        elif stage["transmission"] == "chain" and stage.has("designation", "links"):
            yield say("Chain {size} GOST 13568-97, {links} links", size=stage["designation"], links=stage["links"]), 1
    housing = drive.part("housing")
    if housing.has("foundation_bolt_diameter", "foundation_bolt_count"):
        yield from _bolted(housing["foundation_bolt_diameter"], int(housing["foundation_bolt_count"]))
    if size := drive.get("frame.bolt_diameter"):
        yield say("Foundation bolt M{size}", size=size), None


def couplings(drive: Part, standard: bool) -> Iterator[Bought]:
    """Those whose sizes come from a standard, or else the others."""
    for stage in drive.numbered("stage", "transmission"):
        if stage["transmission"] == "coupling" and "kind" in stage:
            number = _standard(stage, "rated_torque", "outer_diameter", "greatest_bore")
            sizes = map(stage.get, ("rated_torque", "shaft_diameter", "other_shaft_diameter"))
            size = "-".join(number_text(Amount(size)) for size in sizes if size)
            if bool(number) == standard:
                message = "Coupling {size} GOST {number}" if standard else "{name} {size}"
                yield say(message, name=_shown(stage, "kind"), size=size, number=number), 1


def bearings(shafts: list[Part]) -> Iterator[Bought]:
    for bearing in (shaft.part("bearings") for shaft in shafts):
        if size := bearing.get("designation"):
            number = _standard(bearing, "designation", "dynamic_rating", "outer_diameter", "width")
            yield say("Bearing {size} GOST {number}" if number else "Bearing {size}", size=size, number=number), 2


def fasteners(drive: Part) -> Iterator[Bought]:
    """The rules size their threads. Their lengths and most of their numbers follow from the assembly drawing."""
    for name in ("bearing_bolt_diameter", "joint_bolt_diameter"):
        if size := drive.get(f"housing.{name}"):
            yield from _bolted(size, None)
    if size := drive.get("housing.inspection_screw_diameter"):
        yield say("Screw M{size} GOST 11738-84", size=size), None
    if is_advised(drive, "housing/no-gasket"):
        yield say("Jacking bolt"), 2
    if is_advised(drive, "housing/order-of-machining"):
        yield say("Taper pin GOST 9464-79"), 2


def keys(shafts: list[Part]) -> Iterator[Bought]:
    for key in (load.part("key") for shaft in shafts for load in loads_of(shaft)):
        if "key_length" not in key:
            continue
        if "pin_diameter" in key:
            message = "Round key {diameter}×{length}"
        elif key.get("key_type") == "woodruff":
            message = "Woodruff key {width}×{height}"
        elif key.get("key_type") == "taper":
            message = "Taper key {width}×{height}×{length}"
        elif key.get("ends") == "flat":
            message = "Key {width}×{height}×{length} GOST 23360-78, flat ends"
        else:
            message = "Key {width}×{height}×{length} GOST 23360-78"
        width, height, length, diameter = map(key.get, ("key_width", "key_height", "key_length", "pin_diameter"))
        yield say(message, width=width, height=height, length=length, diameter=diameter), int(key.get("key_count", 1))


def seals(shafts: list[Part]) -> Iterator[Bought]:
    for seal in (shaft.part("seal") for shaft in shafts):
        if seal.get("seal_type") == "lip" and "seal_size" in seal:
            yield say("Lip seal {size} GOST 8752-79", size=seal["seal_size"]), 1


def is_advised(drive: Part, rule: str) -> bool:
    """Small parts are listed when an instruction of the note calls for them."""
    return any(one.rule.id == rule for one in drive.record.conclusions)


def _bolted(size: float, count: int | None) -> Iterator[Bought]:
    yield say("Bolt M{size} GOST 7798-70", size=size), count
    yield say("Nut M{size} GOST 5915-70", size=size), count
    yield say("Washer {size} GOST 6402-70", size=size), count


def _shown(part: Part, name: str) -> object:
    return part.about(name).amount(part[name]).value


def _standard(part: Part, *names: str) -> str:
    """The number of the GOST whose table gave any of these facts, as the record cites it."""
    readings = (part.record.facts[part.prefix + name].reading for name in names if name in part)
    books = (book for reading in readings if reading for row in reading.rows for book in sorted(books_in(row.source)))
    return next((book.removeprefix("GOST ") for book in books if book.startswith("GOST ")), "")
