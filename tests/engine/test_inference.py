"""The engine on small knowledge bases that have nothing to do with machines."""

import pytest
from helpers import assert_accounted_for

from mechwise.engine import compare, explain
from mechwise.engine.inference import search

PLAIN = (
    "\n".join(f"{name}: {{label: {name}, symbol: {name}}}" for name in "bcde") + "\na: {label: a, symbol: a, ask: A?}"
)
TABLE = "x [mm],kind,y [kN],source,status\n10,p,1,book,read\n20,p,3,book,recalled\n10,q,7,book,read\n"
LOOK_UP = "x: {label: x, unit: m, ask: X?}\ny: {label: y, unit: N}\nz: {label: z, unit: N}"


def rejected(record, name):
    return {option.value: str(option.because) for option in record.step(name).rejected}


def test_a_calculator_gets_its_own_units_and_shows_its_own_code(shop):
    shop.topic(
        "t",
        "torque: {label: torque, symbol: T, unit: N*m, ask: T?}\narm: {label: arm, symbol: r, unit: mm, ask: r?}\n"
        "force: {label: force, symbol: F, unit: kN}",
        ["set: {force: force()}"],
        calc="""
        @calculator
        def force(torque: NewtonMillimetres, arm: Millimetres) -> Newtons:
            return torque / (2 * arm)
        """,
    )
    record = shop.solve("t", {"torque": "30 Н·м", "arm": "5 cm"})
    assert record["force"] == pytest.approx(0.3)
    lines = {str(line.heading): str(line.text) for line in explain.why(record, "force").lines}
    assert lines["Formula"] == "F = T/(2·r)"
    assert lines["Numbers"] == "30000/(2·50) = 300 N = 0.3 kN"


def test_rules_fire_after_what_they_read_whatever_their_order_in_the_file(shop):
    shop.topic("t", PLAIN, ["set: {d: c + 1}", "assume: {b: 100}", "set: {c: b * 2}", "set: {b: a + 1}"])
    assert shop.solve("t", {"a": 1})["d"] == 5


def test_unknown_is_neither_zero_nor_the_default(shop):
    shop.topic("t", PLAIN, ["when: a > 0, set: {b: 1}", "assume: {b: 2}", "set: {c: b + 1}"], "goal: [c]")
    record = shop.solve("t")
    assert (record.status, [question.fact for question in record.questions]) == ("needs_input", ["a"])
    assert record.unknown["c"] == ("a",) and "b" not in record
    assert shop.solve("t", {"a": -1}).step("b").origin == "assumed"


def test_what_does_not_apply_is_not_asked_for_and_is_left_out_of_lists(shop):
    facts = "part.size: {label: size, ask: S?}\npart.share: {label: share}\ntotal: {label: total}"
    rules = ["for: part, when: part.size > 5, set: {part.share: part.size}", "set: {total: 'sum(part[:].share)'}"]
    shop.topic("t", facts, rules, "goal: [total]\nparts: {part: {label: part, count: numbered(part)}}")
    record = shop.solve("t", {"part1.size": 9, "part2.size": 1, "part3.size": 6})
    assert (record["total"], record.not_applicable) == (15, ("part2.share",))
    assert [q.fact for q in shop.solve("t", {"part1.size": 9, "part3.size": 6}).questions] == ["part2.size"]


def test_a_choice_waits_for_an_exclusion_whose_condition_is_unknown(shop):
    shop.topic("t", PLAIN, ["offer: {b: [1, 2]}", "when: a > 0, exclude: {b: [1]}"], "goal: [b]")
    assert shop.solve("t").status == "needs_input"
    assert rejected(shop.solve("t", {"a": 1}), "b") == {1: "Reason 2."}
    assert shop.solve("t", {"a": 1, "b": 1}).status == "fails_checks"


def test_a_revision_leaves_nothing_stale(shop):
    rules = ["offer: {b: [1, 2]}", "when: b == 1, set: {c: 10}", "when: b == 2, set: {d: 20}", "assume: {d: 0}"]
    shop.topic("t", PLAIN, [*rules, "set: {e: d + b}", "require: e > 5, revise: b"])
    record = shop.solve("t")
    assert (record["b"], record["e"], "c" in record) == (2, 22, False)
    assert rejected(record, "b") == {1: "e is 1, and more than 5 is needed"}
    assert [check.passed for check in record.checks] == [True]
    assert_accounted_for(record)


def test_a_later_choice_starts_afresh_when_an_earlier_one_changes(shop):
    shop.topic("t", PLAIN, ["offer: {b: [1, 10]}", "offer: {c: [1, 2, 3]}", "require: b * c >= a, revise: [c, b]"])
    record = shop.solve("t", {"a": 15})
    assert (record["b"], record["c"], list(rejected(record, "c"))) == (10, 2, [1])


def test_a_direction_skips_the_options_on_the_wrong_side(shop):
    offer = "offer: {b: {range: [1, 9], default: 5, step: 1}}"
    shop.topic("t", PLAIN, [offer, "require: b <= a, revise: smaller b"])
    assert list(rejected(shop.solve("t", {"a": 3}), "b")) == [5, 4]


def test_advice_gives_way_to_a_hard_check_and_takes_the_closest_option(shop):
    rules = ["offer: {b: [1, 4, 3, 9]}", "advise: b >= 20, revise: b", "require: b <= a, revise: b"]
    shop.topic("t", PLAIN, rules)
    assert shop.solve("t", {"a": 100})["b"] == 9
    record = shop.solve("t", {"a": 5})
    assert record.status == "solved" and record["b"] <= 5


def test_advice_that_cannot_be_met_takes_no_other_advice_with_it(shop):
    shop.topic("t", PLAIN, ["offer: {b: [1, 2, 9]}", "advise: b <= 2, revise: b", "advise: b >= 20, revise: b"])
    assert shop.solve("t")["b"] == 2


def test_advice_is_worded_as_advice_and_a_hard_check_as_a_limit(shop):
    shop.topic("t", PLAIN, ["require: a <= 10", "advise: a <= 6"])
    assert [str(check.finding) for check in shop.solve("t", {"a": 8}).checks] == [
        "a is 8, and at most 10 is allowed",
        "a is 8, and at most 6 is recommended",
    ]


def test_a_dead_end_names_both_checks_and_the_given_to_relax(shop):
    shop.topic("t", PLAIN, ["offer: {b: [1, 2, 3]}", "require: b >= 2, revise: b", "require: b <= a, revise: b"])
    record = shop.solve("t", {"a": 1})
    assert record.status == "infeasible"
    assert all(word in str(record.error) for word in ("t/r2", "t/r3", "Try changing: a (a)"))


def test_a_given_is_never_revised(shop):
    shop.topic("t", PLAIN, ["offer: {b: [1, 2]}", "require: b >= 2, revise: b", "set: {c: b + 1}"])
    record = shop.solve("t", {"b": 1})
    assert (record.status, record["b"], record["c"]) == ("fails_checks", 1, 2)


def test_the_search_is_bounded(shop, monkeypatch):
    monkeypatch.setattr(search, "MOST_REVISIONS", 50)
    offers = [f"offer: {{{name}: {{range: [1, 30], default: 1, step: 1}}}}" for name in "bcd"]
    shop.topic("t", PLAIN, [*offers, "require: b + c + d > 1000, revise: [d, c, b]"])
    record = shop.solve("t")
    assert record.status == "infeasible" and "limit" in str(record.error)


def test_a_failure_goes_up_to_the_topic_that_uses_it(shop):
    shop.topic("inner", PLAIN, ["offer: {b: [1, 2]}", "require: a * b >= 12, revise: b"])
    use = "use: inner, as: part, with: {a: c}, revise: c"
    shop.topic("outer", PLAIN, ["offer: {c: [2, 5, 7]}", use], "parts: {part: {label: part}}")
    record = shop.solve("outer")
    assert (record["c"], record["part.b"], list(rejected(record, "c"))) == (7, 2, [2, 5])


def test_a_part_that_may_not_be_needed_first_asks_for_what_decides_it(shop):
    shop.topic("inner", PLAIN, ["set: {b: a + 1}"], "goal: [a, b]")
    shop.topic("outer", PLAIN, ["when: a > 0, use: inner, as: part, with: {a: a}"], "parts: {part: {label: part}}")
    assert [question.fact for question in shop.solve("outer").questions] == ["a"]
    assert (shop.solve("outer", {"a": 1})["part.b"], shop.solve("outer", {"a": -1}).status) == (2, "solved")


def test_a_revised_structure_lays_other_parts_out(shop):
    facts = "n: {label: n, type: integer, structural: true}\npart.x: {label: x}\ntotal: {label: total}"
    rules = ["offer: {n: [1, 2, 3]}", "for: part, set: {part.x: k}", "set: {total: 'sum(part[:].x)'}"]
    shop.topic("t", facts, [*rules, "require: total >= 3, revise: n"], "parts: {part: {label: part, count: n}}")
    record = shop.solve("t")
    assert (record["n"], record["total"], "part3.x" in record, list(rejected(record, "n"))) == (2, 3, False, [1])


def test_a_method_replaces_only_its_own_facts(shop):
    rules = ["set: {b: a + 1}", "method: other, set: {b: a + 2}", "set: {c: b * 10}", "require: c > 0"]
    shop.topic("t", PLAIN, rules, "methods: [guide, other]")
    assert shop.solve("t", {"a": 1})["c"] == 20
    record = shop.solve("t", {"a": 1, "method": "other"})
    assert (record["c"], record.checks[0].method) == (30, "other")


def test_want_keeps_the_checks_that_revise_its_choices_and_drops_the_rest(shop):
    rules = ["offer: {b: [1, 2]}", "set: {c: b * 3}", "require: c > 4, revise: b", "offer: {d: [1]}", "set: {e: a + d}"]
    shop.topic("t", PLAIN, rules, "goal: [e]")
    record = shop.solve("t", want=["b"])
    assert (record.status, record["b"], "d" in record) == ("solved", 2, False)


def test_an_interpolation_is_a_step_with_its_rows_and_their_status(shop):
    shop.write("data.csv", TABLE)
    shop.topic("t", LOOK_UP, ["look_up: {y: y}, table: data, where: {kind: p}, interpolate: {x: x}", "set: {z: y * 2}"])
    record = shop.solve("t", {"x": "15 mm"})
    reading = record.step("y").reading
    assert (record["y"], reading.how, [row.line for row in reading.rows]) == (2000, "interpolated", [2, 3])
    assert [step.name for step in record.unconfirmed("z")] == ["y"]
    assert not shop.solve("t", {"x": "10 mm"}).unconfirmed("z")


@pytest.mark.parametrize(
    ("how", "x", "expected"),
    [
        ("at_least: {x: x}", 11, 3000),
        ("at_most: {x: x}", 19, 1000),
        ("nearest: {x: x}", 14, 1000),
        ("interpolate: {x: x}, hold: above", 50, 3000),
        ("interpolate: {x: x}, hold: above", 5, None),
        ("interpolate: {x: x}", 21, None),
        ("at_least: {x: x}", 21, None),
    ],
)
def test_a_table_is_never_extrapolated(shop, how, x, expected):
    shop.write("data.csv", TABLE)
    shop.topic("t", LOOK_UP, [f"look_up: {{y: y}}, table: data, where: {{kind: p}}, {how}"])
    record = shop.solve("t", {"x": f"{x} mm"})
    if expected:
        assert record["y"] == expected
    else:
        assert record.status == "infeasible" and "from 10 to 20 mm" in str(record.error)


def test_a_part_may_bear_a_name_that_python_reserves_and_a_fine_size_keeps_its_digits(shop):
    about = "parts: {pass: {label: pass, count: 2}}"
    rules = ["set: {pass1.size: 95.978}", "for: pass, set: {pass.size: 'pass[k-1].size + 4.791'}"]
    shop.topic("t", "pass.size: {label: size, unit: mm, within: 0.005}", rules, about)
    assert str(shop.solve("t").step("pass2.size").amount) == "100.769 mm"


def test_a_division_by_zero_is_a_dead_end_that_names_its_numbers(shop):
    shop.topic("t", PLAIN, ["set: {b: 1 / a}"])
    record = shop.solve("t", {"a": 0})
    assert record.status == "infeasible" and "a = 0" in str(record.error)


def test_a_chain_longer_than_pythons_stack_is_run_asked_and_explained(shop):
    facts = "f0: {label: f, ask: F?}\n" + "\n".join(f"f{n}: {{label: f}}" for n in range(1, 1201))
    shop.topic("t", facts, [f"set: {{f{n}: f{n - 1} + 1}}" for n in range(1200, 0, -1)], "goal: [f1200]")
    assert [question.fact for question in shop.solve("t").questions] == ["f0"]
    record = shop.solve("t", {"f0": 0})
    assert record["f1200"] == 1200 and "f1000 = 1000" in str(explain.why(record, "f1200", depth=200))


def test_a_rule_cannot_fill_the_memory_by_repeating_a_word(shop):
    shop.topic(
        "t", "a: {label: a, ask: A?}\nb: {label: b, type: text}", ["set: {b: \"'x' * 99999999999 * a\"}"], "goal: b"
    )
    assert "b cannot be worked out" in str(shop.solve("t", {"a": 1}).error)


def test_a_rule_that_lacks_a_fact_does_not_apply_even_if_the_rest_of_its_condition_has_no_meaning(shop):
    rules = ["when: a > 5, set: {b: 1}", "when: b > 0 and 1 / a > 0, set: {c: 1}", "set: {d: c}", "assume: {d: 2}"]
    shop.topic("t", PLAIN + "\nf: {label: f, ask: F?}", [*rules, "when: f > 0 and c > 0, set: {e: 1}"], "goal: [d]")
    record = shop.solve("t", {"a": 0})
    assert (record.status, record["d"], set(record.not_applicable)) == ("solved", 2, {"b", "c", "e"})


def test_a_difference_names_the_other_rule_when_no_input_has_changed(shop):
    rules = ["when: a > 0, set: {b: 1}", "otherwise: true, set: {b: 2}", "when: known(b), set: {c: 5}"]
    shop.topic("t", PLAIN, [*rules, "when: given(e), set: {d: 1}", "assume: {d: 2}"], "goal: [c, d]")
    changes = compare.diff(shop.solve("t", {"a": 1, "e": 1}), shop.solve("t", {"a": 0})).changes
    causes = {change.name: str(change.because) for change in changes}
    assert (causes["b"], causes["d"]) == ("follows from a", "another rule applies: Reason 5.")
