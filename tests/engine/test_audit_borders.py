"""An author's rounding may tip a decision in the steps that the work leaves out. That is no slip, and hides none."""

import pytest

from mechwise.engine.audit import auditor
from mechwise.engine.task import Task

FACTS = "\n".join(f"{name}: {{label: {name}}}" for name in "abcdef")
CALC = """
@calculator
def third(a: Plain) -> Plain:
    return a / 3

@calculator
def scaled(b: Plain) -> Plain:
    return 1.833 * b
"""
#: With a = 89.853, b is 29.951 and c is 54.90. An author who rounds to three digits has 30.0, and then 54.99 as 55.0.
FIRST_STEPS = ["set: {b: third()}", "set: {c: scaled()}"]


def status(shop, rules, a, work):
    shop.topic("t", FACTS, [*FIRST_STEPS, *rules], calc=CALC)
    return auditor.audit(shop.base, Task("t", {"a": a}, work=work)).status


@pytest.mark.parametrize("step", ["set: {d: 'floor(c, 5)'}", "look_up: {d: size}, table: sizes, at_most: {size: c}"])
@pytest.mark.parametrize(("a", "expected"), [(89.853, "sound"), (89, "faulty")])
def test_two_roundings_may_reach_the_next_size_though_neither_does_alone(shop, step, a, expected):
    shop.write("sizes.csv", "size [],source,status\n50,book,read\n55,book,read\n")
    assert status(shop, [step, "set: {e: d * 2}"], a, {"e": 110}) == expected


@pytest.mark.parametrize(("a", "expected"), [(89.853, "sound"), (88, "faulty")])
def test_a_condition_behind_another_condition_may_tip(shop, a, expected):
    rules = [
        "when: b >= 30, set: {d: 1}",
        "otherwise: true, set: {d: -1}",
        "when: d > 0, set: {e: 5}",
        "otherwise: true, set: {e: 0}",
        "set: {f: e + 1}",
    ]
    assert status(shop, rules, a, {"f": 6}) == expected


@pytest.mark.parametrize(("a", "expected"), [(89.853, "sound"), (88, "incomplete")])
def test_a_step_may_apply_only_by_the_authors_rounding(shop, a, expected):
    assert status(shop, ["when: b >= 30, set: {d: 2 * b}"], a, {"d": 60}) == expected


@pytest.mark.parametrize(("written", "expected"), [(6, "sound"), (1, "faulty")])
def test_no_rounding_parts_a_number_from_its_own_copy(shop, written, expected):
    rules = ["set: {d: b}", "when: b >= d, set: {e: 5}", "otherwise: true, set: {e: 0}", "set: {f: e + 1}"]
    assert status(shop, rules, 100, {"f": written}) == expected


def test_rounding_may_part_two_numbers_that_are_equal_by_symmetry(shop):
    # b is 33.333 and so is d, but the author has 33.3 for the one alone.
    rules = ["set: {d: a / 3}", "when: b >= d, set: {e: 5}", "otherwise: true, set: {e: 0}", "set: {f: e + 1}"]
    assert status(shop, rules, 100, {"f": 1}) == "sound"


def test_a_slip_in_a_sum_over_a_list_is_looked_into(shop):
    calc = "@calculator\ndef total(a: list[Plain]) -> Plain:\n    return sum(one**2 for one in a)\n"
    facts = "a: {label: a}\nb: {label: b}\nitem.c: {label: c}"
    rules = ["for: item, set: {item.c: a * k}", "set: {b: 'total(item[:].c)'}"]
    shop.topic("t", facts, rules, "parts: {item: {label: item, count: 2}}", calc)
    assert auditor.audit(shop.base, Task("t", {"a": 3}, work={"b": 54})).errors[0].expected == 45
