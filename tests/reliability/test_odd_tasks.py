"""Odd tasks: a dead end tells what would do, nonsense gets a warning, and a right work is not accused."""

import pytest
from helpers import Workshop

import mechwise
from mechwise.engine.audit import auditor
from mechwise.engine.task import Task

BEARINGS = {"support1.radial_load": 5000, "support2.radial_load": 4000, "speed": 300, "required_life": 12000}
SHAFT = {"shape": "shaft", "material": "chromium_steel", "part_mass": 900, "yearly_volume": 10}
COUPLING_SEAT = {"nominal_size": 150, "torque": 237, "purpose": "coupling"}
JOURNAL = {"diameter": 60, "radial_load": 18000, "lubrication": "hydrodynamic"}


@pytest.mark.parametrize(
    ("topic", "given", "words"),
    [
        ("belt", {"driving_diameter": 200, "driven_diameter": 100}, "is 100 mm, and at least 200 mm is needed"),
        ("rolling_bearings", BEARINGS | {"bore": 43}, "but has for bore: 40 mm, 45 mm"),
        ("rolling_bearings", BEARINGS | {"least_bore": 1900}, "no standard bore is as large as 1900 mm"),
        ("blank", {"largest_diameter": 1170, "variant1.process": "rolled_bar"} | SHAFT, "at most 1000 mm"),
        ("weld", {"thickness": 6, "joint": "corner", "force": 7e8}, "No design passes"),
        ("fit", COUPLING_SEAT | {"hole_field": "H8", "shaft_field": "f6"}, "its fields are not H8 and f6"),
    ],
)
def test_the_message_names_what_is_needed(topic, given, words):
    assert words in str(mechwise.solve(topic, given).error)


@pytest.mark.parametrize(
    ("topic", "given", "rule"),
    [
        ("chain", {"power": 4, "driving_speed": 300, "driven_speed": 100, "ratio": 2}, "ratio-from-the-speeds"),
        ("coupling", {"torque": 50, "shaft_diameter": 28, "demands": ["engage_under_load"]}, "only-a-clutch-engages"),
        ("plain_bearings", JOURNAL | {"speed": 30000}, "film-is-laminar"),
        ("turning", {"work_material": "grey_iron", "diameter": 90, "depth": 2, "stock": 12}, "cuts-take-the-stock"),
        ("allowances", {"surface": "outer", "size": 60, "passes": ["rough_boring"]}, "hole-tools-need-a-hole"),
    ],
)
def test_givens_that_make_no_sense_together_get_a_warning(topic, given, rule):
    assert f"{topic}/{rule}" in [check.rule.id for check in mechwise.solve(topic, given).checks if not check.passed]


@pytest.mark.parametrize(("position", "is_clear"), [(149, False), (150, True), (50, True)])
def test_hubs_that_overlap_on_a_shaft_get_a_warning(position, is_clear):
    """Hubs of 60 and 40 mm need 50 mm between their middles."""
    gear = {"element": "wheel", "pitch_diameter": 200, "module": 2, "face_width": 40, "helix_angle": 0}
    loads = {
        "load1": gear | {"position": 100, "hub_length": 60},
        "load2": gear | {"position": position, "hub_length": 40},
    }
    given = {"span": 250, "torque": 100, "speed": 300, "service_life": 10_000, **loads}
    checks = mechwise.solve({"topic": "shaft", "given": given}).checks
    assert [check.passed for check in checks if check.rule.id == "shaft/parts-do-not-overlap"] == [is_clear]


@pytest.mark.parametrize(("ring", "status"), [(10, "solved"), (120, "fails_checks"), (400, "fails_checks")])
def test_a_ring_that_leaves_no_room_for_the_hub_fails(ring, status):
    """A ring of 120 mm in a wheel of 300 mm leaves a bore under 60 mm, and the hub is over 60 mm."""
    given = {"gear_kind": "worm", "tip_diameter": 300, "module": 4, "seat_diameter": 50, "center_ring_thickness": ring}
    assert mechwise.solve("wheel_form", given).status == status


def test_a_torque_cannot_end_before_it_starts():
    gear = {"element": "pinion", "module": 2.5, "face_width": 55, "pitch_diameter": 62, "helix_angle": 0}
    given = {"method": "lectures", "torque": 372, "speed": 300, "service_life": 4000, "torque_start": 5000}
    record = mechwise.solve({"topic": "shaft", "given": given | {"load_count": 1, "load1": gear}})
    assert record.status == "fails_checks"
    assert any("twisted length comes out as -" in str(check.finding) for check in record.checks)


def test_a_size_that_is_copied_as_it_is_shown_is_no_slip():
    """Five eighths of an inch are 15.875 mm. The open belt is 2·1530 + π·350 + 300²/(4·1530) = 4174.3 mm long."""
    chain = mechwise.solve("chain", {"power": 3, "driving_speed": 460, "ratio": 2, "pitch": 15.875})
    assert str(chain.facts["pitch"].amount) == "15.875 mm"
    assert str(mechwise.solve("torsion_sizing", {"diameter": 1954.5}).facts["diameter"].amount) == "1954.5 mm"
    given = {"belt_type": "flat", "driving_diameter": 200, "driven_diameter": 500, "center_distance": 1530}
    verdicts = [
        mechwise.audit({"topic": "belt", "given": given, "work": {"belt_length": length}}).findings[0].verdict
        for length in (4174, 4176)
    ]
    assert verdicts == ["ok", "slip"]


def test_no_design_passes_with_a_size_below_zero(tmp_path):
    shop = Workshop(tmp_path)
    facts = "outer: {label: outer, ask: O}\ninner: {label: inner, ask: I}\nwall: {label: wall, valid: value > 0}"
    shop.topic("tube", facts, ["set: {wall: (outer - inner) / 2}"], "goal: [wall]")
    assert shop.solve("tube", {"outer": 30, "inner": 20}).status == "solved"
    record = shop.solve("tube", {"outer": 20, "inner": 30})
    assert record.status == "fails_checks"
    assert str(record.checks[0].finding) == "wall comes out as -5, which cannot be. Check outer, inner"


@pytest.mark.parametrize(("shares", "verdict"), [("0,5; 0,5", "ok"), ([0.502, 0.498], "ok"), ([0.6, 0.4], "slip")])
def test_a_list_of_numbers_is_audited_number_by_number(shares, verdict):
    """Two bolts through two like sheets share the load evenly, by symmetry."""
    given = {"load_case": "shear_fitted", "shear_force_y": 10000, "thread": "M10", "first_thickness": 15}
    given |= {"row_count": 2, "row_pitch": 40, "strip_width": 40}
    assert (
        mechwise.audit({"topic": "bolts", "given": given, "work": {"first_shares": shares}}).findings[0].verdict
        == verdict
    )


def test_rounding_in_steps_that_are_left_out_is_allowed_for_even_where_ours_come_out_round(tmp_path):
    """Ours are 168.4, 234, 214 and 20. The author has 168, 233.6 and 214 for 213.6, and so an arm of 19.6."""
    shop = Workshop(tmp_path)
    calc = "@calculator\ndef total(a: Plain, b: Plain) -> Plain:\n    return a + b\n"
    facts = (
        "\n".join(f"{name}: {{label: {name}}}" for name in ("span", "end", "mark", "arm")) + "\nx: {label: x, ask: X}"
    )
    sums = {"span": "x, 68.4", "end": "span, 65.6", "mark": "end, -20"}
    rules = [f'set: {{{name}: "total({terms})"}}' for name, terms in sums.items()] + ["set: {arm: end - mark}"]
    shop.topic("beam", facts, rules, "goal: [arm]", calc)
    for claimed, status in ((19.6, "sound"), (18, "faulty")):
        assert auditor.audit(shop.base, Task("beam", {"x": 100}, work={"arm": claimed})).status == status
