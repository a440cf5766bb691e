"""Propose, check and revise for many rows at once. The options of a revised choice are tried side by side."""

from collections.abc import Container, Sequence
from itertools import chain
from typing import Any

import numpy as np

from mechwise.engine.knowledge.evaluation import among
from mechwise.engine.knowledge.program import GroundRule, Node, Program
from mechwise.exploration.firing import Firing, is_words
from mechwise.exploration.rows import Column, Indexes, Mask, Numbers, Rows, both, mask_of, only, opposite
from mechwise.exploration.sweep import Sweep, is_check

#: The rows that one choice may make. Beyond that they are drawn by lot, the same way in every run.
MOST_ROWS = 30000
#: How many other options one revision tries.
MOST_TRIES = 6


class Revising(Sweep):
    def __init__(self, firing: Firing, program: Program, order: list[Node], searched: Container[str]) -> None:
        """A searched choice is never revised, since its other options have rows of their own."""
        super().__init__(firing)
        self.program, self.order, self.searched = program, order, searched
        self.places = {node.name: place for place, node in enumerate(order)}
        self.is_exhaustive = True
        self._revised_choices: dict[str, None] = {}
        #: While a choice is being revised, its place in the order and the rule that asked for that.
        self._revising = -1
        self._mending: GroundRule | None = None
        self._random = np.random.default_rng(0)

    def _each_option(
        self, rows: Rows, lists: Sequence[Sequence[Any]], list_of: Indexes, words: bool
    ) -> tuple[Indexes, Numbers]:
        """A row for each option of each row: the row that it comes from, and the option."""
        lengths = np.array([len(options) for options in lists])
        counts = lengths[list_of]
        index = np.arange(rows.size).repeat(counts)
        places = (
            np.arange(len(index)) - (counts.cumsum() - counts)[index] + (lengths.cumsum() - lengths)[list_of][index]
        )
        if len(index) > MOST_ROWS:
            self.is_exhaustive = False
            drawn = np.sort(self._random.permutation(len(index))[:MOST_ROWS])
            index, places = index[drawn], places[drawn]
        return index, rows.encoded(list(chain(*lists)), words)[places]

    def failed(self, rule: GroundRule, rows: Rows, where: Mask) -> Rows:
        return only(rows, opposite(self._mend(rule, rows, where)))

    def _mend(self, rule: GroundRule, rows: Rows, failing: Mask) -> Mask:
        """Revises, in the rule's order, the choices that are not searched. Gives the rows that still fail."""
        node = rule.node
        for name, direction, _ in sorted(rule.revise, key=lambda revision: revision.level):
            choice, place = self.program.nodes[name], self.places.get(name, -1)
            if place == self._revising >= 0:
                # Its other options are being tried beside this one, and they come before what the rule lists next.
                break
            if name in self.searched or not self._revising < place < self.places[node.name]:
                continue
            if choice.bit & node.mask and name in rows.facts:
                mended = self._revised(choice, direction, rule, rows, rows.index_of(failing))
                if (failing := both(failing, opposite(mask_of(rows.size, mended)))) is False:
                    break
        return failing

    def _revised(self, choice: Node, direction: int, rule: GroundRule, rows: Rows, failing: Indexes) -> Indexes:
        """Tries a choice's other options side by side. Each row takes the first that gets past the rule."""
        trial, words = rows.take(failing), is_words(choice)
        offering, lists, list_of = self.firing.options(choice, trial)
        if offering is False:
            return failing[:0]
        trial.put("#list", list_of.astype(float))
        samples, case_of = trial.groups([choice.name, "#list"])
        others = [_others(lists[list_of[row]], trial.value(choice.name, row), direction) for row in samples.tolist()]
        index, found = self._each_option(trial, others, case_of, words)
        if not len(index):
            return failing[:0]
        trial = trial.take(index)
        trial.put(choice.name, found, words)
        between = self.order[self.places[choice.name] + 1 : self.places[rule.node.name] + 1]
        between = [node for node in between if node.mask & choice.bit]
        outer = self._revising, self._mending
        self._revising, self._mending = self.places[choice.name], rule
        for node in between:
            if not (trial := self.visit(node, trial)).size:
                break
        self._revising, self._mending = outer
        mended, firsts = np.unique(trial.origins_in(rows), return_index=True)
        if len(mended):
            trial = trial.take(firsts)
            self._revised_choices[choice.name] = None
            for node in (choice, *between):
                for mark in ("#margin", "#warned") if is_check(node) else ("",):
                    _copy(trial, rows, node.name + mark, mended, is_words(node) and not mark)
        return mended


def _others(options: tuple[Any, ...], present: Any, direction: int) -> list[Any]:
    if not among(present, options):
        return []
    return [one for one in options if ((one - present) * direction > 0 if direction else one != present)][:MOST_TRIES]


def _copy(source: Rows, target: Rows, name: str, index: Indexes, words: bool) -> None:
    new, old = source.read(name), target.read(name)
    if type(new) is Column or type(old) is Column or new != old:
        data = target.numbers(name, words)
        data[index] = source.numbers(name, words)
        target.put(name, data, words)
