"""Gaps, overlaps and conditions that never hold.

A condition compares a few quantities with constants, so it can change only at those constants. Trying each of them,
and a point between each two, is as good as trying every value. Any other test counts as a free yes or no.
"""

import math
import random
from collections.abc import Callable, Iterator
from itertools import pairwise, product
from typing import Any

from mechwise.engine.knowledge.evaluation import COMPARE, value_function
from mechwise.engine.knowledge.expression import Tree, children, slots_in, walk
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.rules import RuleSpec
from mechwise.errors import KnowledgeError
from mechwise.text import Text, say, show

MOST_CASES = 50_000
#: How many are tried where there are more.
SAMPLE = 2000
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_NEGATED = {">=": "<", "<=": ">", "!=": "==", "not in": "in"}
Case = dict[str, Any]
Test = Callable[[Case], bool]


class _Cases:
    """The values that tell some rules' conditions apart."""

    def __init__(self, rules: list[RuleSpec]) -> None:
        self._constants: dict[str, list[Any]] = {}
        self._facts: dict[str, FactSpec] = {}
        self._whole: set[str] = set()
        #: The quantities that each rule compares with numbers.
        self.axes: dict[RuleSpec, set[str]] = {rule: set() for rule in rules}
        self.tests = {rule: self._test(rule.when, rule) if rule.when else lambda _: True for rule in rules}
        self.domains = {name: self._domain(name) for name in self._constants}

    @property
    def are_too_many(self) -> bool:
        return math.prod(map(len, self.domains.values())) > MOST_CASES

    def all(self, but: str = "") -> Iterator[Case]:
        domains = {name: domain for name, domain in self.domains.items() if name != but}
        pick = random.Random(0).choice
        sample = (map(pick, domains.values()) for _ in range(SAMPLE))
        for values in sample if self.are_too_many else product(*domains.values()):
            yield dict(zip(domains, values, strict=True))

    def _test(self, tree: Tree, rule: RuleSpec) -> Test:
        if tree[0] in ("and", "or", "not"):
            parts = [self._test(part, rule) for part in tree[1:]]
        elif tree[0] == "compare":
            pairs = zip(tree[1], pairwise(tree[2:]), strict=True)
            parts = [self._comparison(sign, left, right, rule) for sign, (left, right) in pairs]
        else:
            return self._free(_written(tree, rule))
        if tree[0] == "not":
            return lambda case: not parts[0](case)
        join = any if tree[0] == "or" else all
        return lambda case: join(part(case) for part in parts)

    def _free(self, name: str) -> Test:
        self._constants[name] = [False, True]
        return lambda case: bool(case[name])

    def _comparison(self, sign: str, left: Tree, right: Tree, rule: RuleSpec) -> Test:
        if sign in _MIRRORED and (
            not slots_in(left) or (slots_in(right) and _written(left, rule) > _written(right, rule))
        ):
            sign, left, right = _MIRRORED[sign], right, left
        if slots_in(right) or right[0] == "column":
            test = self._free(f"{_written(left, rule)} {_NEGATED.get(sign, sign)} {_written(right, rule)}")
            return (lambda case: not test(case)) if sign in _NEGATED else test
        name, constant = _written(left, rule), value_function(right)(())
        constants = constant if isinstance(constant, tuple) else (constant,)
        self._constants.setdefault(name, []).extend(constants)
        if constants and not isinstance(constants[0], str):
            self.axes[rule].add(name)
        slot = rule.slots[left[1]] if left[0] == "slot" else None
        if slot and slot.kind == "value":
            self._facts[name] = rule.topic.fact(slot.reference)
        if (slot and slot.kind != "value") or left[:2] in (("call", "len"), ("call", "count")):
            self._whole.add(name)
        return lambda case: COMPARE[sign](case[name], constant)

    def _domain(self, name: str) -> list[Any]:
        constants, fact = self._constants[name], self._facts.get(name)
        if not constants or isinstance(constants[0], bool):
            return [False, True]
        if isinstance(constants[0], str):
            others = (
                [option for option in fact.options if option not in constants] if fact and fact.options else ["other"]
            )
            return [*dict.fromkeys(constants), *others[:1]]
        if fact and fact.entry.valid:
            limits = [node[1] for node in walk(fact.valid_tree) if node[0] == "const"]
            constants = constants + limits
        edges = sorted(set(constants))
        points = sorted([edges[0] - 1, *edges, *((a + b) / 2 for a, b in pairwise(edges)), edges[-1] + 1])
        if name in self._whole or (fact and fact.type == "integer"):
            points = sorted({whole(point) for point in points for whole in (math.floor, math.ceil)})
        return [point for point in points if (fact.admits(point) if fact else point >= 0 or name not in self._whole)]


def _written(tree: Tree, rule: RuleSpec) -> str:
    """A name for an expression that is the same in every rule."""
    if tree[0] == "slot":
        kind, reference = rule.slots[tree[1]]
        return reference.written if kind in ("value", "index") else f"{kind}({reference.written})"
    if tree[0] in ("const", "column"):
        return str(tree[1:3] if tree[0] == "column" else tree[1])
    head = tree[1] if tree[0] in ("op", "call", "compare") else tree[0]
    return f"{head}({', '.join(_written(part, rule) for part in children(tree))})"


def faults(rules: list[RuleSpec]) -> Iterator[KnowledgeError]:
    groups: dict[tuple[str, str | None], list[RuleSpec]] = {}
    for rule in rules:
        if rule.when and not _can_hold(rule):
            yield KnowledgeError("unreachable: no valid values make its `when` true.", rule.place)
        elif rule.target and rule.kind != "exclude":
            groups.setdefault((rule.target.written, rule.entry.for_), []).append(rule)
    for (target, _), group in groups.items():
        if len(group) > 1:
            cases = _Cases(group)
            yield from _overlaps(target, group, cases)
            yield from _gaps(target, group, cases)


def _can_hold(rule: RuleSpec) -> bool:
    cases = _Cases([rule])
    return cases.are_too_many or {cases.tests[rule](case) for case in cases.all()} != {False}


def _at(case: Case) -> Text | str:
    return ", ".join(f"{name} = {show(value)}" for name, value in case.items()) or say("any values")


def _overlaps(target: str, rules: list[RuleSpec], cases: _Cases) -> Iterator[KnowledgeError]:
    """Offers may overlap, since their options add up. Two values for one fact may not."""
    setters = [rule for rule in rules if rule.kind != "offer"]
    for case in cases.all():
        first: dict[int, RuleSpec] = {}
        for rule in setters:
            if cases.tests[rule](case) and (other := first.setdefault(rule.tier, rule)) is not rule:
                message = "overlap: this rule and {other} (line {line}) both set {name} at {case}."
                text = say(message, other=other.entry.id, line=other.place.line, name=target, case=_at(case))
                yield KnowledgeError(text, rule.place)
                return


def _gaps(target: str, rules: list[RuleSpec], cases: _Cases) -> Iterator[KnowledgeError]:
    """One rule with a range tells when a fact applies. Several divide the quantity among them, and must cover it."""
    for axis in sorted(set().union(*cases.axes.values())):
        for case in cases.all(but=axis):
            holding = {x: [r for r in rules if cases.tests[r](case | {axis: x})] for x in cases.domains[axis]}
            dividing = list({rule: None for found in holding.values() for rule in found if axis in cases.axes[rule]})
            reaches = {tuple(rule in found for found in holding.values()) for rule in dividing}
            if len(reaches) > 1 and (bare := [x for x, found in holding.items() if not found]):
                message = "gap: no rule sets {name} at {case}."
                yield KnowledgeError(say(message, name=target, case=_at({axis: bare[0]} | case)), dividing[-1].place)
                return
