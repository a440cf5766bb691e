"""Every formula of the knowledge base, as it is shown and on arrays."""

import re

import numpy as np
import pytest
from helpers import ROOT

import mechwise
from mechwise import units
from mechwise.engine import formulas

NAMES = {
    "sqrt": np.sqrt, "cbrt": np.cbrt, "pi": np.pi, "lg": np.log10, "ln": np.log, "max": lambda *a: max(a),
    "min": lambda *a: min(a), "sign": np.sign, "exp": np.exp, "ceil": np.ceil, "floor": np.floor,
}  # fmt: skip


@pytest.fixture(scope="module")
def drive():
    return mechwise.solve(ROOT / "examples" / "conveyor.yaml")


def calculated(record):
    return [step for step in record.facts.values() if formulas.has_formula(step) and step.rule.result_unit is not None]


def test_the_numbers_that_are_shown_give_the_result_on_a_pocket_calculator(drive):
    checked = 0
    for step in calculated(drive):
        shown = formulas.NumberWriter(step.rule, step.bindings, drive.facts).text(step.rule.formula)
        if re.search("cos|sin|tan", shown):
            continue
        for sign, python in {"·": "*", "−": "-", "^": "**", "√": "sqrt", "∛": "cbrt", "π": "pi", "°": ""}.items():
            shown = shown.replace(sign, python)
        value = eval(re.sub(r"\|([^|]*)\|", r"abs(\1)", shown), dict(NAMES))
        expected = step.value * units.factor(step.about.unit, step.rule.result_unit)
        assert value == pytest.approx(expected, rel=2e-3, abs=0.1), (step.name, shown)
        checked += 1
    assert checked > 300


def test_calculators_work_on_arrays_as_on_numbers():
    from mechwise import api
    from mechwise.engine import solving
    from mechwise.engine.inference import values
    from mechwise.engine.knowledge.base import builtin

    run = solving.infer(builtin(), api.as_task(ROOT / "examples" / "conveyor.yaml"))
    rules = {rule.spec.call.calculator.place: rule for rule in run.makers.values() if rule.spec.call}
    assert len(rules) > 100
    for rule in rules.values():

        def doubled(value):
            return tuple(map(doubled, value)) if isinstance(value, tuple) else np.array([value, value], dtype=float)

        arguments = run.memory.arguments(rule)
        used = {
            slot for kind, slot in rule.spec.call.arguments if kind == "slot" and rule.spec.slot_kinds[slot] != "index"
        }
        result = values.called(
            rule.spec.call, rule.factors, [doubled(a) if n in used else a for n, a in enumerate(arguments)]
        )
        assert np.allclose(result, run.memory.values[rule.node.name]), rule.node.name


def test_a_calculator_that_has_moved_is_still_imported_from_where_it_was_released():
    from mechwise.kb.bolts import calc_group
    from mechwise.kb.cylindrical_gears.calc import teeth_ratio

    assert teeth_ratio(20, 50) == 2.5 and calc_group.ring_area(4, 2) == pytest.approx(3 * np.pi)
    assert not hasattr(calc_group, "no_such_formula")
