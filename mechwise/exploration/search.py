"""From a task to its unbeaten designs: screen on arrays, then confirm through the rules."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from mechwise.engine import solving
from mechwise.engine.givens import Givens
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE
from mechwise.engine.knowledge.program import Program
from mechwise.engine.record import About, Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.exploration import front
from mechwise.exploration.advice import Tolerance
from mechwise.exploration.firing import Offers
from mechwise.exploration.limits import abouts_in, for_added_parts, read_kept, read_limits
from mechwise.exploration.plan import RESERVE, Aim, declared, measure, plan_for
from mechwise.exploration.results import LETTERS, Design, Exploration, Objective
from mechwise.exploration.rows import Indexes, Numbers
from mechwise.exploration.screen import MOST_CARRIED, Screen, Screened
from mechwise.exploration.sweep import fixed_facts
from mechwise.text import say

#: The search gives up on its candidates when the rules have turned down so many.
SPARE_ATTEMPTS = 8


class _Variant(NamedTuple):
    """One structure of the design, such as one layout of a drive."""

    program: Program
    given: dict[str, Any]
    #: The structural choices that make it.
    choices: dict[str, Any]


#: A row of a variant's screen.
_Source = tuple[_Variant, Screened, int]


def program_of(base: KnowledgeBase, task: Task, record: Record) -> Program:
    """The program that a record came from. Its structure may have been revised, so that is taken from the record."""
    topic = base.topic(task.topic)
    chosen = (step for step in record.facts.values() if step.origin == "chosen" and "." not in step.name)
    structure = {step.name: step.value for step in chosen if (fact := topic.find(step.name)) and fact.entry.structural}
    return solving.lay_out(base, task.having(structure))


def _abouts_of(program: Program) -> dict[str, About]:
    return {name: node.about for name, node in program.nodes.items() if node.fact}


class Search:
    def __init__(
        self, base: KnowledgeBase, task: Task, first: Record, limits: Iterable[str], keep: Iterable[str]
    ) -> None:
        self.base, self.task, self.first = base, task, first
        self.program = program_of(base, task, first)
        self.plan = plan_for(self.program, first)
        abouts = abouts_in(first) if first.status == "solved" else _abouts_of(self.program)
        self.found = Exploration(
            self._design(task, first, {}),
            [self._objective(name, aim) for name, aim in self.plan.aims.items()],
            read_limits(self.plan.topic, abouts, limits),
            read_kept(self.plan.topic, first, keep),
            shown=declared(self.plan.topic).show,
            kinds=self.plan.kinds,
        )
        self._offers: Offers = {}
        self.limits = [*self.found.limits, *self.found.kept]
        self.variants = list(self._variants()) if first.status != "needs_input" and self.program.is_whole else []
        for variant in self.variants:
            if variant.program is not self.program:
                self.limits += for_added_parts(self.limits, _abouts_of(variant.program))
        self.signs = np.array([aim.sign for aim in self.plan.aims.values()])

    def _objective(self, name: str, aim: Aim) -> Objective:
        if aim.facts == [RESERVE]:
            return Objective(name, say("least reserve of the main checks"), "%", aim.best, ())
        about = self.program.nodes[aim.facts[-1]].about
        return Objective(name, about.title, about.unit, aim.best, tuple(aim.facts))

    def _design(self, task: Task, record: Record, choices: dict[str, Any]) -> Design:
        measures = {name: measure(record, aim) for name, aim in self.plan.aims.items()}
        return Design(task, record, choices, {name: value for name, value in measures.items() if value is not None})

    def run(self, count: int) -> Exploration:
        if self.first.status == "needs_input" or not self.program.is_whole:
            return self.found
        self._search(Tolerance.of(self.first), count)
        if not self.found.designs:
            self._search(Tolerance(), count)
            self.found.is_relaxed = bool(self.found.designs)
        return self.found

    def _variants(self) -> Iterator[_Variant]:
        first, topic = self.first, self.plan.topic
        structure = {
            name: [option for option in options if all(one.admits(option) for one in self.limits if one.fact == name)]
            for name, options in self.plan.structure.items()
            if name in first and first.facts[name].origin == "chosen"
        }
        own = {name: first[name] for name in structure}
        trials = [dict(zip(structure, options, strict=True)) for options in product(*structure.values())]
        for trial in [{}, *(trial for trial in trials if trial != own)]:
            task = self.task.having(trial)
            try:
                program = solving.lay_out(self.base, task) if trial else self.program
                givens = Givens(topic, task)
                givens.refuse_strays(program)
                given = givens.values_for(program)
            except InvalidInputError:
                # The task names a part that this structure lacks.
                continue
            if program.is_whole:
                fixed = fixed_facts(program, {})
                chosen = (name for name in program.choices if name in fixed and name not in self.task.given)
                yield _Variant(program, given, {name: fixed[name] for name in chosen})

    def _search(self, tolerance: Tolerance, count: int) -> None:
        found = self.found
        found.tried = 0
        # Each candidate is the first design, if that meets the limits, or a row of a variant's screen.
        confirmed = {0: found.first} if self._stands(self.first, tolerance) else {}
        sources: list[_Source | None] = [None] * len(confirmed)
        measures, kinds = [self._measures(list(confirmed.values()))], [self._kind(self.first)] * len(confirmed)
        for variant in self.variants:
            screen = Screen(variant.program, variant.given, self.plan, self.limits, tolerance, self._offers)
            screened = screen.run(MOST_CARRIED // len(self.variants))
            found.tried += screened.tried
            found.is_exhaustive &= screened.is_exhaustive
            sources += [(variant, screened, row) for row in range(screened.rows.size)]
            kinds += [self._kind_of(screened, row) for row in range(screened.rows.size)]
            measures.append(screened.measures)
        values, kind_of = np.concatenate(measures), _numbered(kinds)
        scores, alive = self._scores(values), np.arange(len(sources))
        last_attempt = found.turned_down + SPARE_ATTEMPTS
        while len(alive) and found.turned_down < last_attempt:
            standing = _distinct(alive[front.unbeaten(scores[alive], kind_of[alive])], scores, kind_of)
            leading = standing[front.in_order_of_interest(scores[standing], kind_of[standing], count)].tolist()
            for one in leading:
                if one not in confirmed and (source := sources[one]):
                    if not (design := self._confirmed(source, tolerance)):
                        found.turned_down += 1
                        alive = alive[alive != one]
                        break
                    confirmed[one] = design
            else:
                found.front = values[standing].tolist()
                confirmed = {one: confirmed[one] for one in leading}
                break
        self._rank(list(confirmed.values()))

    def _confirmed(self, source: _Source, tolerance: Tolerance) -> Design | None:
        variant, screened, row = source
        choices = variant.choices | screened.choices(row)
        record = solving.solve(self.base, self.task.having(choices))
        if not self._stands(record, tolerance) and (missed := screened.revisions_missed_by(record, row)):
            choices |= missed
            record = solving.solve(self.base, self.task.having(choices))
        return self._design(self.task.having(choices), record, choices) if self._stands(record, tolerance) else None

    def _stands(self, record: Record, tolerance: Tolerance) -> bool:
        is_measured = all(measure(record, aim) is not None for aim in self.plan.aims.values())
        is_within = all(limit.is_met_by(record) for limit in self.limits)
        return record.status == "solved" and is_measured and is_within and tolerance.admits(record)

    def _kind(self, record: Record) -> tuple[Any, ...]:
        return tuple(record.facts[name].value if name in record else None for name in self.plan.kinds)

    def _kind_of(self, screened: Screened, row: int) -> tuple[Any, ...]:
        values = (screened.rows.value(name, row) for name in self.plan.kinds)
        return tuple(None if value is NOT_APPLICABLE else value for value in values)

    def _measures(self, designs: list[Design]) -> Numbers:
        values = [[design.measures[name] for name in self.plan.aims] for design in designs]
        return np.array(values, float).reshape(len(designs), len(self.plan.aims))

    def _scores(self, measures: Numbers) -> Numbers:
        """With no objective at all, the designs tie."""
        return measures * self.signs if self.plan.aims else np.zeros((len(measures), 1))

    def _rank(self, designs: list[Design]) -> None:
        """The rules' own numbers have the last word on which design beats which."""
        if not designs:
            return
        scores = self._scores(self._measures(designs))
        stands = front.unbeaten(scores, _numbered([self._kind(design.record) for design in designs]))
        order = [place for place in np.lexsort(scores.T[::-1]).tolist() if stands[place]]
        self.found.designs = [designs[place] for place in order]
        is_best = np.isclose(scores, scores.min(axis=0), rtol=1e-9)
        for place in order:
            names = zip(self.plan.aims, is_best[place], is_best[order].all(axis=0), strict=False)
            designs[place].best_in = tuple(name for name, best, tie in names if best and not (tie and order[1:]))
        for design, letter in zip(self.found.others, LETTERS, strict=False):
            design.letter = letter


def _numbered(kinds: list[tuple[Any, ...]]) -> Indexes:
    numbers: dict[tuple[Any, ...], int] = {}
    return np.array([numbers.setdefault(kind, len(numbers)) for kind in kinds], np.intp)


def _distinct(candidates: Indexes, scores: Numbers, kinds: Indexes) -> Indexes:
    """Of those that measure the same, the one that the rules would come to first."""
    keys = np.column_stack([scores[candidates].astype(np.float32), kinds[candidates]])
    return candidates[np.sort(np.unique(keys, axis=0, return_index=True)[1])]
