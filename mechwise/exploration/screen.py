"""Tries the open choices of one program on arrays.

A searched choice multiplies the rows by its options, and a check drops those that fail. Any other choice takes its
first option and is revised as the rules say. The rows are thinned whenever a part is finished, if they are too many.

Beside the facts, the rows have marks named after a node: `#chosen` and `#was` for a searched choice, and `#margin` and
`#warned` for a check.
"""

from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE, among
from mechwise.engine.knowledge.program import GroundRule, Node, Program
from mechwise.engine.knowledge.references import pattern_of
from mechwise.engine.record import Record
from mechwise.exploration import front
from mechwise.exploration.advice import Tolerance
from mechwise.exploration.firing import Firing, Offers, is_words
from mechwise.exploration.limits import Limit
from mechwise.exploration.plan import RESERVE, Plan, Spread, declared
from mechwise.exploration.revising import Revising
from mechwise.exploration.rows import Column, Indexes, Mask, Numbers, Rows, both, only, opposite, tidy
from mechwise.exploration.sweep import fixed_facts, is_check, judging_nodes, needed_nodes

#: The rows that go on from one part to the next, in all the structures of a design together.
MOST_CARRIED = 288


class Screened(NamedTuple):
    rows: Rows
    #: A row of measures for each row, in the order of the plan's aims.
    measures: Numbers
    searched: tuple[str, ...]
    #: The choices that were not searched, and that some row had to revise.
    revised: tuple[str, ...]
    #: How many combinations of choices, whole or partial, were worked out.
    tried: int
    is_exhaustive: bool

    def choices(self, row: int) -> dict[str, Any]:
        made = (name for name in self.searched if self.rows.value(name + "#chosen", row) == 1)
        return {name: self.rows.value(name, row) for name in made}

    def revisions_missed_by(self, record: Record, row: int) -> dict[str, Any]:
        """Where the rules settled for a warning, a row may have found its way round it by another option."""
        chosen = (name for name in self.revised if name in record and record.facts[name].origin == "chosen")
        values = {name: self.rows.value(name, row) for name in chosen}
        return {name: value for name, value in values.items() if value not in (record[name], NOT_APPLICABLE)}


class Screen(Revising):
    def __init__(
        self,
        program: Program,
        given: dict[str, Any],
        plan: Plan,
        limits: Sequence[Limit],
        tolerance: Tolerance,
        offers: Offers | None = None,
    ) -> None:
        self.plan, self.tolerance, self.tried = plan, tolerance, 0
        self.fixed = fixed_facts(program, given)
        self.limits: dict[str, list[Limit]] = {}
        for limit in limits:
            self.limits.setdefault(limit.fact, []).append(limit)
        self.spreads = plan.spreads(program, set(self.fixed))
        for name in program.choices:
            if name in self.limits and name not in self.fixed:
                self.spreads.setdefault(name, Spread(take=1))
        self.shares = [
            names
            for aim in plan.aims.values()
            if aim.shares and (names := [name for name in program.nodes if pattern_of(name) in aim.shares])
        ]
        self.ladders = [name for name in program.nodes if pattern_of(name) in (declared(plan.topic).ladders or ())]
        wanted = [*self.limits, *self.spreads, *(name for aim in plan.aims.values() for name in aim.facts)]
        order = _in_screening_order(needed_nodes(program, wanted, self.fixed), set(chain(*self.shares)))
        super().__init__(Firing(given, self.spreads, judging_nodes(program), offers), program, order, self.spreads)
        self._margins: dict[str, None] = {}
        self._warnings: dict[str, None] = {}

    def run(self, carried: int = MOST_CARRIED) -> Screened:
        rows = Rows(1, dict(self.fixed))
        shares = [name for name in self.places if any(name in names for names in self.shares)]
        part_ends = set({_part(name): name for name in shares if _part(name)}.values())
        with np.errstate(all="ignore"):
            for name, limits in self.limits.items():
                if rows.size and name not in self.places:
                    rows = self._within_limits(rows, limits)
            for node in self.order if rows.size else ():
                rows = self.visit(node, rows)
                if node.name in self.limits and rows.size:
                    rows = self._within_limits(rows, self.limits[node.name])
                if node.name in part_ends and rows.size > carried:
                    rows = self._thinned(rows, _part(node.name), carried)
                if not rows.size:
                    break
            for limits in self.limits.values():
                rows = self._within_limits(rows, limits) if rows.size else rows
            measures = self._measures(rows) if rows.size else np.empty((0, len(self.plan.aims)))
        measured = np.flatnonzero(~np.isnan(measures).any(axis=1))
        return Screened(
            rows.take(measured),
            measures[measured],
            tuple(self.spreads),
            tuple(self._revised_choices),
            self.tried,
            self.is_exhaustive,
        )

    def _measures(self, rows: Rows) -> Numbers:
        found = np.full((rows.size, len(self.plan.aims)), np.nan)
        for column, aim in zip(found.T, self.plan.aims.values(), strict=True):
            if aim.facts == [RESERVE] and self._margins:
                column[:] = 100 * np.fmin.reduce([rows.numbers(name) for name in self._margins])
            for name in aim.facts:
                column[:] = np.where(np.isnan(column), rows.numbers(name), column)
        return found

    def _within_limits(self, rows: Rows, limits: list[Limit]) -> Rows:
        name = limits[0].fact
        samples, case_of = rows.groups([name])
        has = np.broadcast_to(rows.having(name), rows.size)
        passes = [
            all(limit.admits(rows.value(name, row)) if has[row] else not limit.is_needed for limit in limits)
            for row in samples.tolist()
        ]
        return only(rows, tidy(np.array(passes)[case_of]))

    def _thinned(self, rows: Rows, part: str, carried: int) -> Rows:
        """Keeps the best rows so far, the best on each rung of a ladder, and the best ways to make this part for each
        way of making the others."""
        self.is_exhaustive = False
        sums = [sum(np.nan_to_num(rows.numbers(name)) for name in names if name in rows.facts) for names in self.shares]
        scores = np.column_stack([np.broadcast_to(total, rows.size) for total in sums])
        overall = front.standings(scores, np.zeros(rows.size, np.intp))
        turns = front.standings(scores, rows.groups(name for name in self.spreads if _part(name) != part)[1])
        order = np.argsort(overall, kind="stable")
        turns[order[: carried // 4]] = -1
        ladders = [rows.numbers(name)[order] for name in self.ladders if type(rows.read(name)) is Column]
        for values in ladders:
            count = carried // 3 // len(ladders)
            rungs = np.minimum(np.log2(values / np.nanmin(values)) * count // 1, count)
            turns[order[np.unique(rungs, return_index=True)[1]]] = -1
        return rows.take(np.sort(np.lexsort((overall, turns))[:carried]))

    def choose(self, node: Node, rows: Rows, where: Mask) -> tuple[Rows, Mask, Any]:
        offering, lists, list_of = self.firing.options(node, rows)
        if (offering := both(offering, where)) is False:
            return rows, False, None
        words = is_words(node)
        if node.name not in self.spreads:
            firsts = [options[0] if options else NOT_APPLICABLE for options in lists]
            return rows, offering, firsts[0] if len(lists) == 1 else rows.encoded(firsts, words)[list_of]
        lists = [self._spread(node.name, options) for options in lists]
        if self._revising >= 0:
            return rows, offering, _kept_or_first(rows, node.name + "#was", lists, list_of, words)
        if offering is not True:
            lists, list_of = [*lists, ()], np.where(offering, list_of, len(lists))
        index, found = self._each_option(rows, [options or (NOT_APPLICABLE,) for options in lists], list_of, words)
        self.tried += len(index) - rows.size
        rows, offering = rows.take(index), offering if isinstance(offering, bool) else tidy(offering[index])
        rows.put(node.name + "#chosen", np.broadcast_to(offering, rows.size).astype(float))
        rows.put(node.name + "#was", found, words)
        return rows, offering, found

    def _spread(self, name: str, options: tuple[Any, ...]) -> tuple[Any, ...]:
        spread = self.spreads[name]
        if spread.times and options:
            steps = (round(options[0] * factor / spread.step) for factor in spread.times)
            options = tuple(dict.fromkeys(round(count * spread.step, 9) for count in steps))
        if limits := self.limits.get(name):
            kept = tuple(limit.value for limit in limits if limit.sign == "==" and spread.times)
            options = tuple(option for option in kept or options if all(limit.admits(option) for limit in limits))
        return options[: spread.take]

    def judged(self, rule: GroundRule, arguments: list[Any], rows: Rows, applies: Mask, fails: Mask) -> Rows:
        assert rule.spec.demand
        name, allowed = rule.node.name, self.tolerance.least_margin(rule)
        is_reserve = RESERVE in self.plan.aims and rule.kind == "require" and rule.spec.note.is_main
        if is_reserve or (allowed is not None and fails is not False):
            margin = np.broadcast_to(self.firing.expressions.margin(rule.spec.demand.tree, arguments), rows.size)
            if is_reserve:
                self._margins[name + "#margin"] = None
                rows.put(name + "#margin", np.where(applies, margin, np.nan))
        rows.facts.pop(name + "#warned", None)
        if fails is False:
            return rows
        if allowed is None or self._mending is rule:
            return self.failed(rule, rows, fails)
        excused = both(fails, tidy(~(margin < allowed)))
        unmended = self._mend(rule, rows, fails)
        self._warnings[name + "#warned"] = None
        rows.put(name + "#warned", np.where(np.broadcast_to(unmended, rows.size), 1.0, np.nan))
        count = np.nansum([rows.numbers(warning) for warning in self._warnings], axis=0)
        return only(rows, both(opposite(both(unmended, opposite(excused))), tidy(count <= self.tolerance.count)))


def _part(name: str) -> str:
    return name.partition(".")[0] if "." in name else ""


def _kept_or_first(rows: Rows, name: str, lists: list[tuple[Any, ...]], list_of: Indexes, words: bool) -> Numbers:
    """When an earlier choice is revised, a searched one keeps its option if that is still on offer."""
    rows.put("#list", list_of.astype(float))
    samples, case_of = rows.groups([name, "#list"])
    pairs = ((rows.value(name, row), lists[list_of[row]] or (NOT_APPLICABLE,)) for row in samples.tolist())
    return rows.encoded([was if among(was, options) else options[0] for was, options in pairs], words)[case_of]


def _in_screening_order(nodes: list[Node], shares: set[str]) -> list[Node]:
    """Moves the shares of the whole, and the checks that only judge, up to the last fact that each comes from. Rows
    that are bound to fail then take no place when the rows are thinned."""
    turns: dict[str, float] = {}
    for place, node in enumerate(nodes):
        rule = node.rules[0]
        only_judges = (
            is_check(node) and all(one.level for one in rule.revise) and "if_given" not in rule.spec.slot_kinds
        )
        is_early = only_judges or (node.name in shares and not _part(node.name))
        turns[node.name] = max((turns.get(name, -1) for name in node.inputs), default=-1) + 1e-3 if is_early else place
    return sorted(nodes, key=lambda node: turns[node.name])
