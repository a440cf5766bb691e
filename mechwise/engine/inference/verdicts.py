"""Checks as objects with a verdict, their numbers and a margin."""

from collections.abc import Iterator, Sequence
from typing import Any

from mechwise.engine.inference.memory import Memory
from mechwise.engine.inference.values import Offered
from mechwise.engine.knowledge.evaluation import COMPARE, Missing, among
from mechwise.engine.knowledge.program import GroundRule
from mechwise.engine.knowledge.rules import Term
from mechwise.engine.record import Check
from mechwise.text import Amount, Text, phrase, say

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_DENIED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_FINDINGS = {
    ">=": phrase("{label} is {value}, and at least {limit} is needed"),
    ">": phrase("{label} is {value}, and more than {limit} is needed"),
    "<=": phrase("{label} is {value}, and at most {limit} is allowed"),
    "<": phrase("{label} is {value}, and less than {limit} is allowed"),
}
_ADVICE = {
    ">=": phrase("{label} is {value}, and at least {limit} is recommended"),
    ">": phrase("{label} is {value}, and more than {limit} is recommended"),
    "<=": phrase("{label} is {value}, and at most {limit} is recommended"),
    "<": phrase("{label} is {value}, and less than {limit} is recommended"),
}
_NOTHING = Text()
#: A given further than this from what the rules derive is at odds with the other givens.
AGREEMENT = 0.03


def inputs_of(rule: GroundRule, memory: Memory) -> tuple[str, ...]:
    """The facts that a firing really used."""
    if rule.is_direct:
        return tuple(filter(memory.values.__contains__, rule.operands))
    names: list[str] = []
    for kind, binding in zip(rule.spec.slot_kinds, rule.bindings, strict=True):
        present = memory.values if kind == "value" else memory.stated if rule.spec.demand else memory.given
        if isinstance(binding, str):
            names += [binding] if binding in present and binding in memory.values else []
        elif isinstance(binding, tuple):
            names += [name for name in binding if name in present]
    return tuple(dict.fromkeys(names))


def sentence(rule: GroundRule, template: str, arguments: Sequence[Any], memory: Memory) -> Text:
    """A rule's own sentence, with the facts' values in its placeholders."""
    slots = rule.spec.placeholders.items()
    return rule.spec.said(template, {name: _amount(rule, slot, arguments, memory) for name, slot in slots})


def _amount(rule: GroundRule, slot: int, arguments: Sequence[Any], memory: Memory) -> Amount:
    name = _name_in(rule, slot)
    return memory.nodes[name].about.amount(arguments[slot]) if name else Amount(arguments[slot])


def _name_in(rule: GroundRule, slot: int) -> str | None:
    binding = rule.bindings[slot]
    return binding if isinstance(binding, str) else binding[0] if isinstance(binding, tuple) and binding else None


def bare_check(rule: GroundRule, memory: Memory, method: str, passed: bool, hard: bool, finding: Text) -> Check:
    return Check(
        rule.spec.note, rule.part, rule.location, passed, hard, rule.spec.topic.method_in_force(method),
        inputs_of(rule, memory), finding, rule.node.name if rule.node.fact else None,
        revises=tuple(revision.name for revision in rule.revise if not revision.level),
    )  # fmt: skip


def verdict(rule: GroundRule, memory: Memory, method: str, passed: bool) -> Check:
    """The check of a `require` or an `advise`."""
    spec, arguments = rule.spec, memory.arguments(rule)
    assert spec.demand
    shown = [s for s in spec.demand.slots if _name_in(rule, s) and not isinstance(arguments[s], Missing)]
    check = bare_check(rule, memory, method, passed, spec.kind != "advise", _NOTHING)
    check.subject = _name_in(rule, shown[0]) if shown else None
    if spec.demand.tree[0] == "compare" and all(sign in _MIRRORED for sign in spec.demand.tree[1]):
        _measure(check, rule, spec.demand, arguments, memory)
    if spec.entry.fails and not passed:
        check.finding = sentence(rule, spec.entry.fails, arguments, memory)
    elif not check.finding:
        states = [
            say("{label} is {value}", label=memory.nodes[name].about.label, value=_amount(rule, s, arguments, memory))
            for s in shown
            if spec.slot_kinds[s] != "given" and (name := _name_in(rule, s))
        ]
        check.finding = say("{states}", states=states) if states else say("these givens do not go together")
    return check


def _measure(check: Check, rule: GroundRule, demand: Term, arguments: Sequence[Any], memory: Memory) -> None:
    """In `low <= x <= high` the middle is measured, against the nearer limit; otherwise the left side is."""
    signs, operands = demand.tree[1], demand.tree[2:]
    numbers = [side(arguments) for side in demand.sides]
    measured = len(signs) - 1
    limits = [(signs[-1], numbers[-1])] + ([(_MIRRORED[signs[0]], numbers[0])] if measured else [])
    value = numbers[measured]
    spare, sign, limit = min(((value - limit) * (1 if ">" in sign else -1), sign, limit) for sign, limit in limits)
    check.value, check.limit, check.margin = value, limit, spare / abs(limit) if limit else None
    operand = operands[measured]
    while operand[0] == "call" and operand[1] in ("abs", "min", "max") and len(operand) == 3:
        operand = operand[2]
    if rule.kind == "refuse":
        # Its condition says what is wrong, so what is needed is the opposite.
        sign = _DENIED[sign]
    if operand[0] == "slot" and (name := _name_in(rule, operand[1])):
        about = memory.nodes[name].about
        check.subject, check.unit = name, about.unit
        template = (_FINDINGS if check.hard else _ADVICE)[sign]
        check.finding = say(template, label=about.label, value=about.amount(value), limit=about.amount(limit))


def judge_pinned(
    value: Any, offers: list[Offered], exclusions: list[tuple[GroundRule, Any]], memory: Memory, method: str
) -> Iterator[Check]:
    """A choice that the user made is still held to the rules that would have made it."""
    for rule, excluded in exclusions:
        if among(value, excluded):
            about = rule.node.about
            finding = say("{label}: {value} is ruled out", label=about.label, value=about.amount(value))
            yield bare_check(rule, memory, method, False, True, finding)
            return
    spans = [offer.range for offer in offers if offer.range]
    if not offers or any(among(value, offer.options) for offer in offers):
        return
    about = offers[0].rule.node.about
    if spans and not any(COMPARE["<="](low, value) and COMPARE["<="](value, high) for low, high in spans):
        finding = say(
            "{label} {value} lies outside the recommended {low} to {high}",
            label=about.label, value=about.amount(value), low=spans[0][0], high=about.amount(spans[0][1]),
        )  # fmt: skip
        yield bare_check(offers[0].rule, memory, method, False, False, finding)
    elif isinstance(value, str):
        usual = about.amount(tuple(dict.fromkeys(option for offer in offers for option in offer.options)))
        message = "{label} {value} is not among those recommended here: {usual}"
        finding = say(message, label=about.label, value=about.amount(value), usual=usual)
        yield bare_check(offers[0].rule, memory, method, False, False, finding)


def disagrees(given: Any, derived: Any) -> bool:
    if isinstance(given, int | float) and isinstance(derived, int | float):
        return abs(given - derived) > AGREEMENT * max(abs(given), abs(derived))
    return bool(given != derived)
