"""The value that a rule gives, and the options that it offers."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from mechwise.engine.knowledge.evaluation import COMPARE
from mechwise.engine.knowledge.program import GroundRule
from mechwise.engine.knowledge.rules import Call, LookUp, Offer
from mechwise.engine.record import cell_text
from mechwise.tables import Found, NotInTableError, Row
from mechwise.text import Amount, Text, say, words

MOST_OPTIONS = 200
_AT_MOST = COMPARE["<="]
# Tables and offers mostly depend on standard sizes and kinds, which recur in revisions and from run to run.
_remembered = lru_cache(maxsize=4096, typed=True)


class NoValueError(Exception):
    def __init__(self, text: Text) -> None:
        self.text = text


class Offered(NamedTuple):
    rule: GroundRule
    #: The options in the order that they are tried, each with its row if it comes from a table.
    options: dict[Any, Row | None]
    range: tuple[float, float] | None


def value_of(rule: GroundRule, arguments: Sequence[Any]) -> tuple[Any, Found | None]:
    spec = rule.spec
    if spec.call:
        return _fitted(called(spec.call, rule.factors, arguments), rule), None
    if spec.value:
        value = spec.value.of(arguments)
        return _fitted(value if rule.factors[0] == 1 else _scaled(value, rule.factors[0]), rule), None
    return _read_from_table(rule, *map(arguments.__getitem__, spec.value_slots))


@_remembered
def _read_from_table(rule: GroundRule, *used: Any) -> tuple[Any, Found]:
    assert rule.spec.look_up
    found = _looked_up(rule.spec.look_up, rule.factors, _in_their_slots(rule, used))
    return _fitted(_scaled(found.value, rule.factors[-1]), rule), found


def _in_their_slots(rule: GroundRule, used: tuple[Any, ...]) -> list[Any]:
    """What only the condition reads has no bearing on the result, and so is no part of what it is remembered by."""
    return list(map(dict(zip(rule.spec.value_slots, used, strict=True)).get, range(len(rule.bindings))))


def called(call: Call, factors: Sequence[float], arguments: Sequence[Any]) -> Any:
    values = [arguments[content] if kind == "slot" else content for kind, content in call.arguments]
    if factors.count(1) == len(factors):
        return call.calculator.function(*values)
    values = list(map(_scaled, values, factors))
    return _scaled(call.calculator.function(*values), factors[-1])


def _scaled(value: Any, factor: float) -> Any:
    if factor == 1:
        return value
    return tuple(member * factor for member in value) if isinstance(value, tuple) else value * factor


def _fitted(value: Any, rule: GroundRule) -> Any:
    """A plain Python value of the fact's type."""
    assert rule.node.fact
    kind = rule.node.fact.type
    if kind == "number":
        if type(value) is not int and not math.isfinite(value := float(value) + 0.0):
            raise ArithmeticError
        return value
    if value is None:
        raise IndexError
    return round(float(value)) if kind == "integer" else bool(value) if kind == "boolean" else value


def _keys(look_up: LookUp, factors: Sequence[float], arguments: Sequence[Any]) -> tuple[Any, ...]:
    return tuple(_scaled(term.of(arguments), factor) for term, factor in zip(look_up.keys, factors, strict=False))


def _looked_up(look_up: LookUp, factors: Sequence[float], arguments: Sequence[Any]) -> Found:
    query, keys = look_up.query, _keys(look_up, factors, arguments)
    position = look_up.position.of(arguments) * factors[-2] if look_up.position else 0
    try:
        return query.read(keys, position)
    except NotInTableError as miss:
        if miss.span is None:
            raise NoValueError(_no_row(look_up, keys)) from None
        unit = query.table.unit(query.axis) or ""
        raise NoValueError(
            say(
                "the table {table} covers {axis} from {low} to {high}, and {position} lies outside it",
                table=words(query.table.name),
                axis=words(query.axis),
                low=miss.span[0],
                high=Amount(miss.span[1], unit),
                position=Amount(position, unit),
            )
        ) from None


def _no_row(look_up: LookUp, keys: tuple[Any, ...]) -> Text:
    table = look_up.query.table
    wanted = [
        cell_text(column, Amount(key, table.unit(column) or ""))
        for column, key in zip(look_up.query.keys, keys, strict=True)
    ]
    column, nearest = look_up.query.nearest_keys(keys)
    if not nearest:
        return say("the table {table} has no entry for {keys}", table=words(table.name), keys=wanted)
    listed = [words(key) if isinstance(key, str) else Amount(key, table.unit(column) or "") for key in nearest]
    message = "the table {table} has no entry for {keys}, but has for {column}: {listed}"
    return say(message, table=words(table.name), keys=wanted, column=words(column), listed=listed)


def why_nothing_is_offered(rule: GroundRule, arguments: Sequence[Any]) -> Text:
    assert rule.spec.offer
    if rows := rule.spec.offer.rows:
        keys = _keys(rows, rule.factors, arguments)
        if not rows.query.table.select(rows.query.keys, keys):
            return _no_row(rows, keys)
    offer, about = rule.spec.offer, rule.node.about
    span = offer.range or (None, None)
    low, high = (term and about.amount(term.of(arguments)) for term in (offer.least or span[0], offer.most or span[1]))
    if low and high:
        return say(
            "no standard {label} is both at least {low} and at most {high}", label=about.label, low=low, high=high
        )
    if low:
        return say("no standard {label} is as large as {low}", label=about.label, low=low)
    if high:
        return say("no standard {label} is as small as {high}", label=about.label, high=high)
    return say("no standard {label} lies within the limits", label=about.label)


def offered_by(rule: GroundRule, arguments: Sequence[Any]) -> Offered:
    """What it gives is shared between runs, and must not be changed."""
    return _offered(rule, *map(arguments.__getitem__, rule.spec.value_slots))


@_remembered
def _offered(rule: GroundRule, *used: Any) -> Offered:
    offer, arguments = rule.spec.offer, _in_their_slots(rule, used)
    assert offer
    span = (_tidy(offer.range[0].of(arguments)), _tidy(offer.range[1].of(arguments))) if offer.range else None
    default = offer.default.of(arguments) if offer.default else None
    row = None
    if offer.rows and offer.entry.between:
        query, scale = offer.rows.query, rule.factors[-1]
        row = next(iter(query.table.select(query.keys, _keys(offer.rows, rule.factors, arguments))), None)
        if row is None:
            return Offered(rule, {}, None)
        span = _tidy(row.cells[offer.entry.between[0]] * scale), _tidy(row.cells[offer.entry.between[1]] * scale)
        if default is None:
            default = row.cells[query.column] * scale if offer.entry.column else (span[0] + span[1]) / 2
    low = offer.least.of(arguments) if offer.least else span[0] if span else None
    high = offer.most.of(arguments) if offer.most else span[1] if span else None
    rows = _candidates(offer, rule, arguments, low, high, default)
    values = list(rows)
    if offer.options is not None or (offer.rows and not row) or offer.entry.step:
        values = [v for v in values if (low is None or _AT_MOST(low, v)) and (high is None or _AT_MOST(v, high))]
    if offer.options is None and not offer.rows and rule.node.fact:
        # No list or table bounds these, and what could not be given must not be chosen.
        values = list(filter(rule.node.fact.admits, values))
    if isinstance(default, int | float):
        values.sort(key=lambda value: (round(abs(value - default), 9), -value))
    elif default is not None:
        values.sort(key=lambda value: value != default)
    return Offered(rule, {_fitted(value, rule): row or rows[value] for value in values[: offer.entry.take]}, span)


def _candidates(
    offer: Offer, rule: GroundRule, arguments: Sequence[Any], low: Any, high: Any, default: Any
) -> dict[Any, Row | None]:
    if offer.options is not None:
        return dict.fromkeys(_tidy(term.of(arguments)) for term in offer.options)
    if offer.rows and not offer.entry.between:
        query, found = offer.rows.query, dict[Any, Row | None]()
        for row in query.table.select(query.keys, _keys(offer.rows, rule.factors, arguments)):
            if (cell := row.cells[query.column]) is not None:
                found.setdefault(_scaled(cell, rule.factors[-1]), row)
        return found
    if step := offer.entry.step:
        centre = low if default is None else default
        centre = min(centre if low is None else max(centre, low), math.inf if high is None else high)
        middle, reach = round(centre / step), (offer.entry.take or MOST_OPTIONS) + 1
        first = middle - reach if low is None else max(middle - reach, math.floor(low / step))
        last = middle + reach if high is None else min(middle + reach, math.ceil(high / step))
        return dict.fromkeys(_tidy(count * step) for count in range(first, last + 1))
    return {_tidy(default): None}


def _tidy(value: Any) -> Any:
    """Without floating-point noise, so that 3 steps of 0.1 are 0.3."""
    if not isinstance(value, float):
        return value
    value = float(f"{value:.12g}")
    return int(value) if value.is_integer() else value
