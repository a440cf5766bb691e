"""Drawings and parts lists show the joints and the forms that the record has, not only the usual ones."""

from dataclasses import replace
from functools import cache

import pytest

import mechwise
from mechwise.drawing import _subjects
from mechwise.drawing.gears import Gear
from mechwise.drawing.sections import in_section
from mechwise.drawing.sketch import Area, Dimension, Label
from mechwise.geometry.part import Part
from mechwise.geometry.shaft import shaft_outline
from mechwise.reports.parts_list import PartsList

DUTY = {"pull_force": 3000, "belt_speed": 0.8, "drum_diameter": 400, "service_life": 10000}
SPUR = {"layout": ["coupling", "spur", "chain"]}
TASKS = {
    "splines": SPUR | {"shaft2.load1.joint": "spline", "shaft2.load2.key.ends": "flat"},
    "keys": SPUR
    | {"shaft1.load1.key.key_type": "woodruff", "shaft2.load1.key.key_count": 2, "shaft2.load2.key.key_type": "round"},
    "cones": {"layout": ["coupling", "bevel", "open_bevel"], "stage2.ratio": 5.5, "stage2.pinion_teeth": 24}
    | {"stage3.pinion_hub_diameter": 50},
}


@cache
def solved(name):
    record = mechwise.solve("drive", DUTY | TASKS[name])
    assert record.status == "solved"
    return record


def drawn(name, sheet):
    """The shapes of the main view at full size, and all the sheet's words."""
    subject = dict(_subjects(solved(name)))[sheet]
    shapes = subject.views(1)[0].shapes
    return shapes, " ".join([*(one.text for one in shapes if isinstance(one, Label)), *map(str, subject.requirements)])


def diameters(shapes):
    found = (one for one in shapes if isinstance(one, Dimension) and one.size.prefix == "Ø")
    return {round(abs(one.first[1] - one.second[1]), 3): one.size.suffix for one in found}


def listed(record):
    sections = PartsList(record).reducer_sections().values()
    return {str(entry.name): entry.quantity for entries in sections for entry in entries}


def test_a_splined_wheel_has_its_grooves_and_their_size():
    spline, (shapes, words) = Part(solved("splines"), "shaft2.load1.spline."), drawn("splines", "stage2-wheel")
    assert f"Splines {spline['size']}" in words
    bore = [one for one in shapes if {y for _, y in getattr(one, "points", ())} == {-spline["minor_diameter"] / 2}]
    metal = [abs(y) for one in shapes if isinstance(one, Area) and one.slope for _, y in one.points]
    assert bore and min(metal) == spline["major_diameter"] / 2


def test_a_splined_hub_can_slide_from_the_shafts_end_to_its_seat():
    record = solved("splines")
    steps, bore = shaft_outline(record, "shaft2").steps, record["shaft2.load1.spline.minor_diameter"]
    seat = next(place for place, step in enumerate(steps) if step.role == "seat")
    ways = steps[:seat], steps[seat:]
    assert any(all((step.spline_roots or step.diameter) <= bore for step in way) for way in ways)


def test_only_a_key_with_round_ends_gets_a_slot_with_round_ends():
    shafts = ("splines", "shaft1"), ("splines", "shaft2"), ("keys", "shaft1")
    ends = [shaft_outline(solved(name), shaft).keyways[0].has_round_ends for name, shaft in shafts]
    assert ends == [True, False, False]
    assert any(name.endswith("flat ends") for name in listed(solved("splines")))


def test_other_keys_are_named_on_the_drawings_and_in_the_parts_list():
    record = solved("keys")
    disc, pin = Part(record, "shaft1.load1.key."), Part(record, "shaft2.load2.key.")
    woodruff = f"Woodruff key {disc['key_width']}×{disc['key_height']}"
    assert f"{woodruff}, Ø{disc['disc_diameter']}" in drawn("keys", "shaft1")[1] and woodruff in listed(record)
    shapes, words = drawn("keys", "shaft2")
    size = f"{pin['pin_diameter']}×{pin['key_length']}"
    assert f"Round keys Ø{size}" in words and listed(record)[f"Round key {size}"] == str(pin["key_count"])
    assert diameters(shapes)[record["shaft2.load2.seat_diameter"]] == record["shaft2.load2.seat.shaft_field"]
    assert "Keyways: 2" in words and "Keyways: 2" in drawn("keys", "stage2-wheel")[1]


def test_a_bevel_gear_has_the_records_rim_and_hub_and_tells_what_is_not_drawn():
    record = solved("cones")
    assert record["stage2.wheel.form"] == "disc" and "drawn solid" in drawn("cones", "stage2-wheel")[1]
    metal = in_section(Gear.at(Part(record, "shaft2.load1.")), Part(record, "shaft2.")).metal
    assert abs(complex(*metal[3]) - complex(*metal[4])) == pytest.approx(record["stage2.wheel.rim_thickness"])
    assert 50 in diameters(drawn("cones", "stage3-pinion")[0])


def test_a_bearing_is_ordered_to_the_standard_that_it_was_read_from_and_to_no_other():
    record = solved("cones")
    assert f"Bearing {record['shaft1.bearings.designation']} GOST 27365-87" in listed(record)
    unread = replace(record, facts={name: replace(step, reading=None) for name, step in record.facts.items()})
    assert f"Bearing {record['shaft1.bearings.designation']}" in listed(unread)
