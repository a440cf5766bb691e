"""What is typeset must be the formula that ran."""

import math
import re
from itertools import pairwise

import pytest
from documents.records import example

from mechwise import language
from mechwise.reports import maths
from mechwise.reports.equations import Equation
from mechwise.reports.maths import Atom, Fenced, Fraction, Root, Row, Script, row

FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "exp", "ceil", "floor")} | {
    "ln": math.log,
    "lg": math.log10,
    "sign": lambda x: (x > 0) - (x < 0),
}


def as_python(node):
    """Reads the typeset numbers back, as a person with a calculator would."""
    match node:
        case Atom(text):
            return {"·": "*", "×": "*", "π": "3.14159265"}.get(text, text.replace("−", "-"))
        case Row(items):
            return "".join(map(as_python, items))
        case Fraction(above, below):
            return f"(({as_python(above)})/({as_python(below)}))"
        case Root(body, degree):
            return f"(({as_python(body)})**(1/{degree}))"
        case Script(base, None, above):
            return f"{as_python(base)}**({as_python(above)})"
        case Fenced(body, left):
            return f"{ {'|': 'abs', '⌈': 'ceil', '⌊': 'floor'}.get(left, '') }({as_python(body)})"


def value_of(written):
    written = re.sub(rf"(sin|cos|tan){maths.THIN_SPACE}([\d.]+°?)", r"\1(\2)", written)
    return eval(
        re.sub(r"([\d.]+)°", r"(\1*0.01745329)" if re.search("sin|cos|tan", written) else r"\1", written), FUNCTIONS
    )


@pytest.mark.parametrize("name", ["conveyor", "worm_gears", "bolts", "process_plan", "bevel_gears", "torsion"])
def test_the_printed_numbers_give_the_printed_result(name):
    record, count = example(name), 0
    for step in record.facts.values():
        if step.rule and (equation := Equation(step, record.facts)).is_arithmetic:
            stacked, in_line = (as_python(equation.in_numbers(style)) for style in (True, False))
            if "arc" in stacked or "…" in stacked:
                continue
            count += 1
            assert value_of(in_line) == pytest.approx(value_of(stacked), abs=1e-9), step.name
            # A small difference of rounded numbers keeps few digits.
            slack = 2e-3 * max(abs(value_of(term)) for term in re.findall(r"\d[\d.]*", stacked)) * ("-" in stacked)
            assert value_of(stacked) == pytest.approx(equation.results[0].value, rel=5e-3, abs=slack), step.name
    assert count > 15


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("σ_Hlimb1", Script(Atom("σ"), Atom("Hlimb1"))),
        ("[σ]_H", Script(row(Atom("["), Atom("σ"), Atom("]")), Atom("H"))),
        ("K_Hβ", Script(Atom("K", "variable"), Atom("Hβ"))),
        ("a'", row(Atom("a", "variable"), Atom("′"))),
        ("u*", Script(Atom("u", "variable"), above=Atom("*"))),
        ("σ_-1", Script(Atom("σ"), Atom("−1"))),
        ("η2", Script(Atom("η"), Atom("2"))),
        ("F_a/C_0", row(Script(Atom("F", "variable"), Atom("a")), Atom("/"), Script(Atom("C", "variable"), Atom("0")))),
    ],
)
def test_symbols(written, expected):
    assert maths.symbol(written) == expected


def test_a_long_formula_is_broken_and_keeps_its_value():
    terms = [node for n in range(1, 30) for node in (Atom("+", "sign"), Atom(f"{n}234.5", "number"))][1:]
    whole = Root(Fraction(row(*terms), row(Atom("2", "number"), maths.TIMES, Atom("7", "number"))))
    lines = maths.broken(whole, 30)
    assert len(lines) > 3
    assert max(map(maths.width, lines)) <= 31.5
    assert all(line.items[0] == before.items[-1] for before, line in pairwise(lines))
    read = as_python(lines[0]) + "".join(as_python(Row(line.items[1:])) for line in lines[1:])
    assert value_of(read) == pytest.approx(value_of(as_python(whole)))


@pytest.mark.parametrize(
    ("written", "spoken", "read"),
    [
        ("d_req", "ru", "dтр"),
        ("[σ]_cr", "ru", "[σ]см"),
        ("n_cr", "ru", "nкр"),
        ("σ_T1", "ru", "σт1"),
        ("σ_Hlimb1", "ru", "σHlimb1"),
        ("l_hub2", "uz", "lgup2"),
        ("l_free", "ru", "lсв"),
        ("d_req", "en", "dreq"),
    ],
)
def test_an_index_that_is_a_word_follows_the_language(written, spoken, read):
    with language.using(spoken):
        assert maths.plain(maths.symbol(written)) == read
