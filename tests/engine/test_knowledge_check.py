import re

import pytest
from helpers import ROOT

from mechwise import checking, language
from mechwise.engine.validation import checker

FACTS = """
a: {label: a, unit: mm, valid: 0 <= value <= 100, ask: A?}
b: {label: b, unit: mm}
c: {label: c, unit: mm}
far: {label: far, unit: m, ask: Far?}
force: {label: force, unit: N, ask: Force?}
kind: {label: kind, options: [spur, helical], ask: Kind?}
"""
#: More cases than are tried one by one.
MANY_WAYS = " or ".join(f"a * {n} > 1" for n in range(2, 14))


def faults(shop):
    return [str(fault) for fault in checker.check(shop.base).faults]


def test_the_built_in_knowledge_has_no_fault():
    report = checking.check_knowledge()
    assert [str(fault) for fault in report.faults] == []
    assert report.counts["topics"] == len(list((ROOT / "mechwise" / "kb").glob("*/topic.yaml")))


@pytest.mark.parametrize(
    ("rules", "line", "words"),
    [
        (["set: {b: a}", "set: {c: aa}"], 2, "unknown fact aa. Did you mean a"),
        (["set: {b: force}"], 1, "unit mismatch"),
        (["set: {b: a + far}"], 1, "unit mismatch"),
        (["set: {b: a * a}"], 1, "unit mismatch"),
        (["set: {b: a}", "require: b <= far"], 2, "unit mismatch"),
        (["set: {b: c + a}", "set: {c: b + a}"], 2, "a cycle: b needs c needs b"),
        (["set: {b: c}"], 1, "unreachable: no rule sets c"),
        (["when: a > 5 and a < 3, set: {b: 1}"], 1, "unreachable"),
        (["when: a > 200, set: {b: 1}"], 1, "unreachable"),
        (["when: kind == 'spurr', set: {b: 1}"], 1, "no option of kind. Did you mean spur"),
        (["when: a < 35, set: {b: 1}", "when: a > 35, set: {b: 2}"], 2, "gap: no rule sets b at a = 35"),
        (["when: a < 10, offer: {b: [1]}", "when: 20 <= a, offer: {b: [2]}"], 2, "gap"),
        (["when: a <= 35, set: {b: 1}", "when: a >= 35, set: {b: 2}"], 2, "overlap: this rule and r1"),
        ([f"when: {MANY_WAYS}, set: {{b: 1}}", "when: a >= 35, set: {b: 2}"], 2, "overlap: this rule and r1"),
        (["set: {b: a}", "require: b > 1, revise: c"], 2, "no choice"),
        (["set: {b: a}", "look_up: {c: x}, table: nowhere"], 2, "no table nowhere"),
        (["set: {b: \"__import__('os').getcwd()\"}"], 1, "not allowed"),
        (["set: {b: 'open(a)'}"], 1, "no function open"),
        (["set: {b: a}, require: a > 1"], 1, "exactly one"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(shop, rules, line, words):
    shop.topic("t", FACTS, rules)
    (fault,) = faults(shop)
    assert f"rules.yaml:{line}: " in fault and words in fault


def test_ranges_that_meet_exactly_are_sound(shop):
    rules = ["when: a <= 35 and kind == 'spur', set: {b: 1}", "when: a > 35 and kind == 'spur', set: {b: 2}"]
    shop.topic("t", FACTS, [*rules, "when: kind != 'spur', set: {b: far}"])
    assert faults(shop) == []


def test_a_rule_needs_a_reason_and_a_known_source(shop):
    shop.topic("t", FACTS, [])
    shop.write(
        "t/rules.yaml",
        """
        - {id: one, set: {b: a}, source: book}
        - {id: two, set: {b: a}, because: So.}
        - {id: three, set: {b: a}, because: So., source: "bok, table 1"}
        """,
    )
    found = [re.sub(r".*rules.yaml:", "", fault) for fault in faults(shop)]
    assert found[:2] == ["1: `because` is missing.", "2: `source` is missing."]
    assert found[2].startswith("3: the source 'bok' is not in sources.yaml")


def test_a_calculator_in_the_wrong_dimension_or_with_a_branch_is_a_fault(shop):
    calc = """
    @calculator
    def twice(a: Newtons) -> Millimetres:
        return 2 * a
    """
    shop.topic("t", FACTS, ["set: {b: twice()}"], calc=calc)
    assert "unit mismatch" in faults(shop)[0]
    shop.topic("t", FACTS, ["set: {b: twice()}"], calc=calc.replace("2 * a", "2 if a else 1"))
    assert "calc.py:4: `2 if a else 1` cannot be shown as a formula" in faults(shop)[0]


def test_a_table_row_needs_its_source_and_status(shop):
    shop.topic("t", FACTS, [])
    shop.write("data.csv", "x [mm],source,status\n1,book,read\n2,book,guessed\n")
    assert "data.csv:3: a row needs a source" in faults(shop)[0]


@pytest.mark.parametrize("rule", ["set: {b: force}", "set: {b: a + far}", "set: {b: a * a}"])
def test_a_unit_mismatch_is_told_in_the_readers_language(shop, rule):
    shop.topic("t", FACTS, [rule])
    (fault,) = checker.check(shop.base).faults
    with language.using("ru"):
        assert set(re.findall("[a-z]{2,}", str(fault.cause))) <= {"force", "far", "mm"}


@pytest.mark.parametrize(
    ("file", "text", "words"),
    [
        ("explore.yaml", "search: {bb: {}}", "explore.yaml:1: unknown fact bb"),
        ("explore.yaml", "objectives: {size: {facts: [bb]}}", "unknown fact bb"),
        ("practice.yaml", "tasks: [{aa: 1..5}]", "practice.yaml:1: aa"),
        ("practice.yaml", "tasks: [{a: 1..5}]\nkeys: [b, bb]", "practice.yaml:2: unknown fact bb. Did you mean b"),
        ("practice.yaml", "tasks: [{a: 1}]\nself_check:\n  one: r1\n  two: r9", "practice.yaml:4: unknown rule r9"),
        ("practice.yaml", "tasks: [{a: 1}]\nself_check:\n  one: {rule: r1, given: {aa: 1}}", "practice.yaml:3: aa"),
    ],
)
def test_the_files_for_exploring_and_teaching_are_checked_too(shop, file, text, words):
    shop.topic("t", FACTS, ["set: {b: a}"])
    shop.write(f"t/{file}", text)
    (fault,) = checking.faults_beside_the_rules(shop.base.topic("t"))
    assert words in str(fault)
