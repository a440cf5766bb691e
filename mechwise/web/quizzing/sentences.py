"""A problem's sentences, with the formulas and symbols in them as mathematics."""

from typing import Any

from markupsafe import Markup, escape

from mechwise import language
from mechwise.reports.equations import Equation
from mechwise.reports.maths import EQUALS, row, symbol
from mechwise.teaching.problems import Formula, Symbol
from mechwise.text import PLACEHOLDER, Amount, Text, list_mark, show
from mechwise.web import typesetting
from mechwise.web.rendering import sentence


def typeset(value: Any, block: bool = False) -> Markup:
    if isinstance(value, Formula):
        equation = Equation(value.step, value.facts)
        right = (equation.in_numbers if value.in_numbers else equation.in_symbols)(stacked=block)
        whole = typesetting.mathml(row(symbol(value.step.about.symbol), EQUALS, right), block)
        return whole if block else Markup('<span class="inline-formula">{}</span>').format(whole)
    if isinstance(value, Symbol):
        return typesetting.symbol(value)
    if isinstance(value, Amount):
        return escape(typesetting.amount(value).strip())
    if isinstance(value, tuple) and value:
        return Markup(list_mark()).join(map(typeset, value))
    if not (isinstance(value, Text) and value.values):
        return escape(show(value))
    pieces = PLACEHOLDER.split(language.translate(value.template, value.topic))
    return Markup().join(typeset(value.values.get(piece, piece)) if n % 2 else piece for n, piece in enumerate(pieces))


def typeset_sentence(text: Text) -> Markup:
    return Markup(sentence(typeset(text)))
