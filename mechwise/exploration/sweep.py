"""A program worked through from its first fact to its last, for many rows at once."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from mechwise.engine import deadline
from mechwise.engine.inference import scope
from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE, Missing
from mechwise.engine.knowledge.program import GroundRule, Node, Program
from mechwise.engine.knowledge.rules import CHECKS
from mechwise.exploration.firing import Firing, is_words
from mechwise.exploration.rows import Mask, Numbers, Rows, both, opposite


def is_check(node: Node) -> bool:
    return bool(node.rules) and node.rules[0].kind in CHECKS


def fixed_facts(program: Program, given: Mapping[str, Any]) -> dict[str, Any]:
    """The givens, and the facts that the program's shape stands on."""
    structure = {name: value for name, value in program.shape.structure if not isinstance(value, Missing)}
    return structure | dict(given)


def needed_nodes(program: Program, wanted: Iterable[str], fixed: Mapping[str, Any]) -> list[Node]:
    """The checks and the wanted facts with all that they come from, in the order of the calculation."""
    checks = [name for name, node in program.nodes.items() if is_check(node)]
    needed = scope.grounds(program, [*checks, *(name for name in wanted if name in program.nodes)], fixed)
    return [node for name, node in program.nodes.items() if name in needed and node.rules and name not in fixed]


def judging_nodes(program: Program) -> set[str]:
    """The checks, and the facts that only serve them and have no rule that must wait for a given."""
    deciding = scope.grounds(program, program.choices, ())
    return {
        name
        for name, node in program.nodes.items()
        if name not in deciding and (len(node.rules) == 1 or all(rule.kind == "assume" for rule in node.rules))
    }


class Sweep:
    """How a choice is made and what a failure leads to are left to its kinds."""

    def __init__(self, firing: Firing) -> None:
        self.firing = firing

    def choose(self, node: Node, rows: Rows, where: Mask) -> tuple[Rows, Mask, Any]:
        """Gives the rows, which may have been multiplied, those that had the choice to make, and their values."""
        raise NotImplementedError

    def failed(self, rule: GroundRule, rows: Rows, where: Mask) -> Rows:
        """A check fails in these rows, or a fact gets no value."""
        raise NotImplementedError

    def judged(self, rule: GroundRule, arguments: list[Any], rows: Rows, applies: Mask, fails: Mask) -> Rows:
        return rows if fails is False else self.failed(rule, rows, fails)

    def visit(self, node: Node, rows: Rows) -> Rows:
        deadline.check()
        return self._check(node.rules[0], rows) if is_check(node) else self._settle(node, rows)

    def _check(self, rule: GroundRule, rows: Rows) -> Rows:
        applies, arguments = self.firing.standing(rule, rows)
        if applies is False:
            return rows
        assert rule.spec.demand
        yes, no = self.firing.expressions.truth(rule.spec.demand.tree, arguments, rows.size)
        return self.judged(rule, arguments, rows, applies, both(applies, yes if rule.kind == "refuse" else no))

    def _settle(self, node: Node, rows: Rows) -> Rows:
        """Each row takes its value from the first rule that applies to it."""
        name, words = node.name, is_words(node)
        rows.facts.pop(name, None)
        waiting: Mask = True
        lacking: list[tuple[GroundRule, str]] = []
        for rule in node.rules:
            if rule.kind in ("offer", "exclude"):
                continue
            if rule.kind == "decide":
                before, (rows, applies, found) = rows, self.choose(node, rows, waiting)
                if rows is not before and not isinstance(waiting, bool):
                    waiting = waiting[rows.origins_in(before)]
            else:
                applies, arguments = self.firing.standing(rule, rows)
                if (applies := both(applies, waiting)) is not False:
                    found = self.firing.result(rule, arguments, rows, applies)
            if applies is False or not rows.size:
                continue
            _write(rows, name, found, applies, words)
            if (gaps := both(applies, opposite(rows.having(name)))) is not False:
                lacking.append((rule, mark := f"{name}#lacks{len(lacking)}"))
                rows.put(mark, np.where(np.broadcast_to(gaps, rows.size), 1.0, np.nan))
            if (waiting := both(waiting, opposite(applies))) is False:
                break
        for rule, mark in lacking:
            if rows.size and (gaps := rows.having(mark)) is not False:
                del rows.facts[mark]
                rows = self.failed(rule, rows, gaps)
        return rows


def _write(rows: Rows, name: str, found: Any, where: Mask, words: bool) -> None:
    if where is True and not isinstance(found, np.ndarray):
        if found is not NOT_APPLICABLE:
            rows.facts[name] = found
        return
    data: Numbers = found if isinstance(found, np.ndarray) else rows.encoded([found], words)
    rows.put(name, data if where is True else np.where(where, data, rows.numbers(name, words)), words)
