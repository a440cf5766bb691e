"""`explore` and `sensitivity` as a user types them."""

import json

import pytest
from helpers import ROOT
from typer.testing import CliRunner

import mechwise
from mechwise import cli
from mechwise.errors import InvalidInputError
from mechwise.exploration.verbs import explore

GEARS = ROOT / "examples" / "cylindrical_gears.yaml"


def run(*arguments):
    return CliRunner().invoke(cli.app, list(map(str, arguments)), catch_exceptions=False)


def test_every_finalist_is_stored_and_can_be_explained_and_solved_again():
    result = run("explore", GEARS, "--keep", "steels", "--json")
    found = json.loads(result.stdout)
    assert result.exit_code == 0 and found["status"] == "solved"
    lightest = found["designs"][0]
    assert "mass" in lightest["best_in"] and lightest["changes"]["mass"] < 0
    assert mechwise.why(lightest["id"], "mass").step.value == lightest["measures"]["mass"]
    assert "mass" in {change.name for change in mechwise.diff(found["first"]["id"], lightest["id"]).changes}
    assert mechwise.solve(GEARS, lightest["choices"])["mass"] == lightest["measures"]["mass"]
    assert "estimated mass of the wheel" in run("diff", found["first"]["id"], lightest["id"]).stdout
    again = json.loads(run("explore", found["first"]["id"][:8], "--keep", "стали", "--json").stdout)
    assert again["first"]["id"] == found["first"]["id"] and again["front"] == found["front"]


def test_the_table_and_the_plots_in_russian(tmp_path):
    shown = run("explore", GEARS, "--lang", "ru", "--plot", tmp_path / "front.svg").stdout
    assert "кг" in shown and "+---" in shown and "mechwise diff" in shown and "mass" not in shown
    assert b"<svg" in (tmp_path / "front.svg").read_bytes()


@pytest.mark.parametrize(
    "limit", ["center_distance <= 0,1 м", "center_distance≤100", "межосевое расстояние не более 10 см", "a_w =< 100mm"]
)
def test_a_limit_is_read_as_people_write_it(limit):
    found = explore(GEARS, limit, count=1)
    assert [(one.fact, one.sign, one.value) for one in found.limits] == [("center_distance", "<=", 100)]
    assert found.designs[0].record["center_distance"] <= 100


@pytest.mark.parametrize(
    ("limit", "words"),
    [
        ("center_distance 100", "one sign"),
        ("50 < center_distance < 100", "one sign"),
        ("centre_distanse <= 100", "center_distance"),
        ("center_distance <= 100 kg", "kg"),
        ("center_distance <=", "missing"),
        ("pinion_steel < 45", "not a number"),
    ],
)
def test_a_bad_limit_is_named_with_its_cause(limit, words):
    with pytest.raises(InvalidInputError, match=f"the limit.*{words}"):
        explore(GEARS, limit)


def test_no_design_and_missing_input_exit_with_1():
    impossible = run("explore", GEARS, "--limit", "масса <= 0,01 кг")
    assert impossible.exit_code == 1 and "No design was found within these limits" in impossible.stdout
    unfinished = run("explore", "key", "--set", "torque=500", "--json")
    assert unfinished.exit_code == 1 and json.loads(unfinished.stdout)["questions"][0]["fact"] == "shaft_diameter"
    with pytest.raises(InvalidInputError, match=r"\.png or \.svg"):
        run("explore", GEARS, "--plot", "front.bmp")


def test_sensitivity_names_the_check_that_fails():
    shown = run("sensitivity", GEARS, "--lang", "ru").stdout
    assert "cylindrical_gears/flanks-do-not-pit" in shown and "выкрашивание" in shown
    found = json.loads(run("sensitivity", GEARS, "contact_stress", "--json").stdout)
    assert found["result"] == "contact_stress" and any(one["effect"] for one in found["inputs"])
