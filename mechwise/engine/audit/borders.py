"""Finds the places behind a step where the author's rounding may have tipped a decision the other way."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from mechwise.engine.audit.claims import digits_of, half_unit, is_number
from mechwise.engine.audit.retrace import Retracer
from mechwise.engine.inference import values, verdicts
from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS
from mechwise.engine.knowledge.expression import walk
from mechwise.engine.knowledge.program import GroundRule

_ROUNDINGS = {("call", name) for name in ("round", "ceil", "floor")}
_TO_A_ROW = ("at_least", "at_most", "nearest")


class Borders:
    def __init__(self, retracer: Retracer, blur: Mapping[str, float]) -> None:
        """`blur` tells how far each stated number may lie from the one that the author went on with."""
        self.retracer, self.blur = retracer, blur
        self.own, self.claims, self.values = retracer.own, retracer.claims, retracer.values
        self._play = cache(self._play_of)

    def behind(self, name: str) -> Iterator[tuple[str, float]]:
        """Numbers that rounding can move across a condition or to another step, each with the value that does."""
        waiting, seen = [name], {name}
        for fact in waiting:
            sources: list[str] = []
            for rule in self.own.program.nodes[fact].rules:
                if rule.spec.holds:
                    sources += (tested := _facts_in(rule, rule.spec.when_slots))
                    yield from self._across_the_condition(rule, tested)
            if maker := self.own.rule_for(fact):
                sources += verdicts.inputs_of(maker, self.own.memory)
                if _goes_in_steps(maker):
                    yield from self._to_another_step(maker)
            waiting += (fresh := [s for s in dict.fromkeys(sources) if s not in seen and self._is_left_out(s)])
            seen.update(fresh)

    def _is_left_out(self, name: str) -> bool:
        maker = self.own.makers.get(name)
        return name not in self.claims and maker is not None and maker.kind == "set"

    def _across_the_condition(self, rule: GroundRule, tested: list[str]) -> Iterator[tuple[str, float]]:
        standing = self.own.memory.standing
        for source, value in self._moves(tested):
            # A number and its copies were rounded once, so they move together.
            moved = [other for other in tested if self._original(other) == self._original(source)]
            if standing(rule, self.retracer.arguments(rule, dict.fromkeys(moved, value))) != standing(rule):
                yield source, value

    def _original(self, name: str) -> str:
        """The fact whose value this one only hands on, as a link or the least of several does."""
        if self._is_left_out(name) and (maker := self.own.makers[name]).spec.value:
            for source in verdicts.inputs_of(maker, self.own.memory):
                if self.values[source] == self.values[name]:
                    return self._original(source)
        return name

    def _to_another_step(self, rule: GroundRule) -> Iterator[tuple[str, float]]:
        result = self.own.expected(rule.node.name)
        for source, value in self._moves(_facts_in(rule, rule.spec.value_slots)):
            if self._result_with(rule, {source: value}) not in (result, None):
                yield source, value

    def _result_with(self, rule: GroundRule, changes: Mapping[str, float]) -> Any:
        with suppress(*ARITHMETIC_FAULTS, values.NoValueError):
            return values.value_of(rule, self.retracer.arguments(rule, changes))[0]

    def _moves(self, sources: list[str]) -> Iterator[tuple[str, float]]:
        for source in sources:
            if play := self._play(source):
                yield source, self.values[source] + play
                yield source, self.values[source] - play

    def _play_of(self, name: str) -> float:
        """How far the number that the author went on with may lie from ours. Nothing for a given or a choice."""
        if name in self.claims or not is_number(self.values.get(name)):
            return self.blur.get(name, 0)
        if not self._is_left_out(name):
            return 0
        value, digits = self.values[name], self.retracer.digits
        return self.retracer.doubt(name, self.blur) + (digits_of(value) > digits) * half_unit(value, digits)


def _facts_in(rule: GroundRule, slots: list[int]) -> list[str]:
    bindings = (rule.bindings[slot] for slot in slots if rule.spec.slot_kinds[slot] == "value")
    return [binding for binding in bindings if isinstance(binding, str)]


def _goes_in_steps(rule: GroundRule) -> bool:
    if look_up := rule.spec.look_up:
        return look_up.query.mode in _TO_A_ROW
    formula = rule.spec.note.formula
    return formula is not None and any(node[0] == "call" and node[:2] in _ROUNDINGS for node in walk(formula))
