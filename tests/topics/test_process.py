"""What must hold for any part, whatever its numbers."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechwise
from mechwise.tables import Shelf

CHAINS = {
    "outer": ["rough_turning", "finish_turning", "preliminary_grinding", "finish_grinding"],
    "hole": ["rough_boring", "finish_boring", "internal_grinding"],
    "face": ["rough_facing", "finish_facing", "face_grinding"],
}


def values(topic, task):
    record = mechwise.solve(topic, task)
    assert record.status == "solved", str(record.error)
    return {name: step.value for name, step in record.facts.items()}


@given(st.sampled_from(sorted(CHAINS)), st.integers(25, 480), st.integers(7, 14), st.floats(0.2, 190))
def test_every_pass_cuts_at_least_its_minimum_and_ends_within_the_drawing(surface, size, grade, mass):
    passes = CHAINS[surface]
    blank = {"blank.kind": "die_forging", "blank.mass": mass}
    facts = values("allowances", {"surface": surface, "size": size, "grade": grade, "passes": passes} | blank)
    states = ["blank", *(f"pass{k}" for k in range(1, len(passes) + 1))]
    sign = -1 if surface == "hole" else 1
    for before, after in pairwise(states):
        for limit in ("min_size", "max_size"):
            stock = 1000 * sign * (facts[f"{before}.{limit}"] - facts[f"{after}.{limit}"])
            assert stock >= facts[f"{after}.min_allowance"] - 1e-6
    assert facts[f"{states[-1]}.min_size"] >= facts["finished_min_size"] - 1e-9
    assert facts[f"{states[-1]}.max_size"] <= facts["finished_max_size"] + 1e-9
    assert facts["blank.nominal_size"] == pytest.approx((facts["blank.min_size"] + facts["blank.max_size"]) / 2)


@given(st.integers(1, 10**6), st.lists(st.floats(0.1, 60), min_size=1, max_size=4))
def test_no_machine_is_overloaded_and_none_is_spare(volume, times):
    task = {f"operation{k}.piece_time": time for k, time in enumerate(times, 1)}
    facts = values("production_type", task | {"yearly_volume": volume})
    for k, time in enumerate(times, 1):
        needed, places = volume * time / (60 * 4020 * 0.75), facts[f"operation{k}.workplaces"]
        assert 0.75 * (places - 1) < needed <= 0.75 * places + 1e-6


@given(st.floats(400, 1200), st.floats(20, 400), st.floats(0.5, 30), st.floats(4, 15))
def test_roughing_takes_all_the_stock_within_the_tool_life_and_the_motor(strength, diameter, stock, power):
    cut = {"work_material": "steel", "stage": "rough", "skin": "rolled", "length": 100}
    sizes = {"ultimate_strength": strength, "diameter": diameter, "stock": stock, "motor_power": power}
    facts = values("turning", cut | sizes)
    assert 2 * facts["cuts"] * facts["depth"] == pytest.approx(stock)
    assert facts["cutting_speed"] <= facts["allowed_cutting_speed"] * (1 + 1e-9)
    assert facts["cutting_power"] <= 0.75 * power * (1 + 1e-9)


@given(st.floats(50, 28000))
def test_the_cylinder_is_the_smallest_that_gives_the_force(force):
    facts = values("fixture", {"rod_force": force})
    bores = [25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320]
    assert facts["bore"] == next(bore for bore in bores if 0.785398 * bore**2 * 0.4 * 0.9 >= force)


def test_a_pass_and_a_fit_of_one_grade_have_the_same_tolerance():
    of_passes, of_fits = (
        {(row.cells["grade"], row.cells["size_up_to"]): row.cells["tolerance"] for row in Shelf()[name].rows}
        for name in ("machining_tolerances", "standard_tolerances")
    )
    shared = of_passes.keys() & of_fits.keys()
    assert len(shared) > 100
    assert {key: of_passes[key] for key in shared} == {key: of_fits[key] for key in shared}
