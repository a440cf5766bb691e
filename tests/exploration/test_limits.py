"""The user's limits: how they are named, which parts they cover, and how they are told."""

import pytest
from helpers import ROOT

import mechwise
from mechwise import language
from mechwise.engine.knowledge.base import builtin
from mechwise.errors import InvalidInputError
from mechwise.exploration import chart, wording
from mechwise.exploration.limits import abouts_in, read_limits
from mechwise.exploration.results import Objective
from mechwise.exploration.search import Search
from mechwise.exploration.verbs import explore, task_of
from mechwise.text import Text

CONVEYOR = {"pull_force": 3200, "belt_speed": 1.1, "drum_diameter": 320, "service_life": 14000}


@pytest.fixture(scope="module")
def drive():
    record = mechwise.solve("drive", CONVEYOR | {"wishes": ["shock_damping"]})
    assert record["layout"] == ("v_belt", "helical", "coupling")
    return record


def limits_on(record, written):
    return [(one.fact, one.value) for one in read_limits(builtin().topic(record.topic), abouts_in(record), [written])]


@pytest.mark.parametrize("name", ["centre distance (stage 2)", "Межосевое расстояние (ступень 2)"])
def test_a_quantity_is_named_as_the_tables_show_it(drive, name):
    assert limits_on(drive, f"{name} <= 16 cm") == [("stage2.center_distance", 160)]


def test_what_stands_beside_a_name_is_never_dropped(drive):
    assert limits_on(drive, "stage2.center_distance, cm <= 16") == [("stage2.center_distance", 160)]
    with pytest.raises(InvalidInputError, match="no fact"):
        limits_on(drive, "center_distance (stage 7) <= 160")


@pytest.mark.parametrize(("written", "meant"), [("моса", "масса"), ("ширина венца", "ширина зубчатого венца колеса")])
def test_a_label_that_is_nearly_right_gets_a_suggestion_in_its_language(drive, written, meant):
    with language.using("ru"), pytest.raises(InvalidInputError) as refusal:
        limits_on(drive, f"{written} < 30")
    with language.using("ru"):
        assert meant in str(refusal.value)


def test_a_pair_of_gears_that_another_layout_adds_is_limited_and_kept_too(drive):
    own = ["face_width <= 50", "stage2.module >= 2", "output_link = coupling"]
    search = Search(builtin(), task_of(drive), drive, own, ["steels"])
    added = {limit.fact: limit.value for limit in search.limits if limit.fact.startswith("stage3.")}
    assert added["stage3.face_width"] == 50 and added["stage3.pinion_steel"] == drive["stage2.pinion_steel"]
    assert "stage3.module" not in added


def test_where_nothing_is_found_the_parts_that_a_name_covers_are_told(drive):
    own = ["centre distance at most 160 mm", "input_link = v_belt", "output_link = coupling"]
    found = Search(builtin(), task_of(drive), drive, own, []).found
    told = " ".join(map(str, wording.remarks(found)))
    assert "centre distance ≤ 160 mm (stage 1; stage 2)" in told and "To limit one part" in told
    assert f"centre distance (stage 1) = {drive.step('stage1.center_distance').amount}" in told


def test_kinds_that_are_not_ranked_against_each_other_are_named():
    told = " ".join(map(str, wording.remarks(explore(ROOT / "examples" / "key.yaml"))))
    assert "not ranked against each other: type of key" in told


def test_close_marks_stay_in_their_places_and_share_one_label():
    axis = chart.Axis(Objective("mass", Text(), "kg", "least", ()), [0, 100])
    marks = [chart.Point(52, 50, "A"), chart.Point(50, 51, "B"), chart.Point(52, 90, "C")]
    labelled = {point.letter: (point.x, point.label) for point in chart._labelled(marks, axis, axis)}
    assert labelled == {"A": (52, "B,A"), "B": (50, ""), "C": (52, "C")}
