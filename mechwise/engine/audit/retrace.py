"""Works one step of the author's again with some number changed, through any steps that the work leaves out."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from mechwise.engine.audit.claims import Claim, digits_of, half_unit, is_number, usual_digits
from mechwise.engine.audit.runs import OwnRun
from mechwise.engine.inference import values, verdicts
from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS
from mechwise.engine.knowledge.program import GroundRule


class Retracer:
    def __init__(self, own: OwnRun, claims: Mapping[str, Claim]) -> None:
        self.own, self.claims, self.values = own, claims, own.memory.values
        self.digits = usual_digits(claims.values())
        self._paths: dict[str, tuple[list[GroundRule], list[str]]] = {}

    def path(self, name: str) -> tuple[list[GroundRule], list[str]]:
        """The rules from the nearest stated numbers to this one, in order, and the facts that they start from."""
        if name not in self._paths:
            rules, starts, seen = [rule] if (rule := self.own.rule_for(name)) else [], [], {name}
            for rule in rules:
                for source in verdicts.inputs_of(rule, self.own.memory):
                    if source not in seen:
                        seen.add(source)
                        maker = self.own.makers.get(source)
                        if maker and maker.kind == "set":
                            rules.append(maker)
                        else:
                            starts.append(source)
            self._paths[name] = sorted(rules[1:], key=lambda rule: rule.rank) + rules[:1], starts
        return self._paths[name]

    def arguments(self, rule: GroundRule, changes: Mapping[str, Any]) -> list[Any]:
        arguments = self.own.memory.arguments(rule)
        for slot, (kind, binding) in enumerate(zip(rule.spec.slot_kinds, rule.bindings, strict=True)):
            if kind == "value" and isinstance(binding, tuple):
                arguments[slot] = tuple(changes.get(name, self.values[name]) for name in binding if name in self.values)
            elif kind != "given" and isinstance(binding, str) and binding in changes:
                arguments[slot] = changes[binding]
        return arguments

    def value(self, name: str, changes: Mapping[str, Any]) -> Any:
        """None if the changed numbers give no value."""
        changed = dict(changes)
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise"):
                for rule in self.path(name)[0]:
                    if rule.node.name not in changes and not changed.keys().isdisjoint(rule.reads):
                        changed[rule.node.name] = values.value_of(rule, self.arguments(rule, changed))[0]
        except (*ARITHMETIC_FAULTS, values.NoValueError):
            return None
        return changed.get(name, self.own.expected(name))

    def doubt(self, name: str, blur: Mapping[str, float]) -> float:
        """How far the author's rounding can move the result: that of the stated numbers, and of the steps left out."""
        rules, starts = self.path(name)
        steps = {source: blur.get(source, 0) for source in starts}
        rounded: set[str] = set()
        for rule in rules[:-1]:
            value, is_worked_out = self.values[source := rule.node.name], rule.spec.call or rule.spec.look_up
            # Our value may be round by chance where the author's, which follows from a rounded one, was not.
            if not rounded.isdisjoint(rule.reads) or (
                is_worked_out and is_number(value) and digits_of(value) > self.digits
            ):
                rounded.add(source)
                if is_worked_out and isinstance(value, float):
                    steps[source] = half_unit(value, self.digits)
        expected, shifts = self.own.expected(name), []
        for source, step in steps.items():
            moved = [self.value(name, {source: self.values[source] + side}) for side in (step, -step) if step]
            shifts.append(max((abs(value - expected) for value in moved if is_number(value)), default=0))
        # Many small errors seldom all fall the same way.
        return float(min(sum(shifts), 1.5 * math.hypot(*shifts)))
