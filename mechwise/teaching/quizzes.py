"""A quiz: each problem depends only on the topic, the seed and its number, and is made when it is asked for."""

import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import Any

from mechwise.engine.record import RuleNote
from mechwise.errors import InvalidInputError, KnowledgeError, Place
from mechwise.reading import task_from
from mechwise.teaching import choosing, computing, marking, reasons, slips
from mechwise.teaching.designs import Design, shuffled
from mechwise.teaching.marking import Mark
from mechwise.teaching.practice import Family, Practice, SelfCheck, file_of
from mechwise.teaching.problems import KINDS, Kind, Problem
from mechwise.text import Text, say

MOST_DRAWS = 40
#: How many solved tasks, and how many subjects in each, are tried for one kind of problem.
MOST_DESIGNS, MOST_SUBJECTS = 6, 8
#: The subjects are dealt into so many lanes, and problems that follow one another start in different ones.
LANES = 6
#: The share of the problems that draw from any family. The rest start from the first, which is the usual one.
ANY_FAMILY = 0.7
_MAKERS = {"compute": computing.problem, "choose": choosing.problem, "slip": slips.problem}


class Quiz:
    def __init__(self, practice: Practice, seed: int, count: int, kind: Kind | None, self_check: bool) -> None:
        self.practice, self.topic = practice, practice.topic
        self.seed, self.count, self.kind, self.self_check = seed, count, kind, self_check
        self._made: dict[int, Problem] = {}

    @property
    def title(self) -> Text:
        return self.topic.said(self.topic.entry.title)

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[Problem]:
        return map(self.problem, range(1, self.count + 1))

    def problem(self, number: int) -> Problem:
        """Numbered from 1."""
        if not 1 <= number <= self.count:
            raise InvalidInputError(say("the problems are numbered from 1 to {count}.", count=self.count))
        if number not in self._made:
            made = self._of_the_book(number) if self.self_check else self._fresh(number)
            self._made[number] = replace(made, number=number)
        return self._made[number]

    def mark(self, number: int, answers: Mapping[str, Any] | Sequence[Any]) -> list[Mark]:
        """One mark for each part of the problem. Answers go by the names of the parts, or in their order."""
        return marking.mark(self.topic, self.problem(number), answers)

    def as_json(self, with_key: bool = False) -> dict[str, Any]:
        problems = [problem.as_json(with_key) for problem in self]
        return {"topic": self.topic.name, "title": str(self.title), "seed": self.seed, "problems": problems}

    def _designs(self, families: Sequence[Family], draw: random.Random) -> Iterator[Design]:
        """Solved tasks, from each family in turn. Where there is none, the last failure is told."""
        failure: Text | None = None
        is_found = False
        for attempt in range(MOST_DRAWS):
            try:
                design = Design(self.topic, families[attempt % len(families)].drawn(draw))
            except InvalidInputError as error:
                failure = error.text
                continue
            if (failure := design.failure) is None:
                is_found = True
                yield design
        if not is_found:
            raise InvalidInputError(say("no solvable task was found within the ranges. {failure}", failure=failure))

    def _fresh(self, number: int) -> Problem:
        """The kinds take turns. A topic that lacks one, as a diagnosis lacks numbers, gives the next."""
        turn, place = divmod(number - 1, len(KINDS))
        kinds = [self.kind] if self.kind else [*KINDS][place:] + [*KINDS][:place]
        for kind in kinds:
            draw = random.Random(f"{self.seed} {number} {kind}")
            families = list(self.practice.families)
            families = draw.sample(families, len(families)) if draw.random() < ANY_FAMILY else families
            lane = turn if kind == "choose" == kinds[0] and not self.kind else number - 1
            for design in islice(self._designs(families, draw), MOST_DESIGNS):
                if problem := next(filter(None, self._attempts(design, kind, lane, draw)), None):
                    return problem
        if self.kind:
            message = "{topic} has no problems of the kind `{kind}`. Try another kind."
            raise InvalidInputError(say(message, topic=self.topic.name, kind=self.kind))
        raise InvalidInputError(say("{topic} has no step that a problem can be made of.", topic=self.topic.name))

    def _attempts(self, design: Design, kind: Kind, lane: int, draw: random.Random) -> Iterator[Problem | None]:
        """Every third choice starts with a bare reason, since a design has few choices and many checks."""
        weights = choosing.subjects(design) if kind == "choose" else computing.subjects(design)
        notes = {name: note for name in weights if (note := design.facts[name].rule)}
        on_facts = (_MAKERS[kind](design, name, draw) for name in self._in_turn(design, weights, notes, lane))
        if kind != "choose":
            return on_facts
        explained = reasons.subjects(design)
        rules = self._in_turn(design, dict.fromkeys(explained, 1), explained, lane)
        on_rules = (reasons.problem(design, explained[rule], draw) for rule in rules)
        return chain(on_rules, on_facts) if lane % 3 == 2 else chain(on_facts, on_rules)

    def _in_turn(
        self, design: Design, weights: Mapping[str, float], notes: Mapping[str, RuleNote], lane: int
    ) -> list[str]:
        """The subjects stand in one order for the whole quiz. Problems take them by lanes, so that few repeat."""
        own = {name: weight for name, weight in weights.items() if design.is_own(notes[name])}
        names = shuffled(own or weights, str(self.seed))
        names = list({notes[name].id: name for name in names}.values())
        ranked = sorted(range(len(names)), key=lambda n: ((n - lane) % min(LANES, len(names)), (n - lane) % len(names)))
        return [names[n] for n in ranked[:MOST_SUBJECTS]]

    def _of_the_book(self, number: int) -> Problem:
        entries = list(self.practice.self_check.items())
        subject, entry = entries[(number - 1) % len(entries)]
        draw = random.Random(f"{self.seed} {number} {subject}")
        changes = task_from({"topic": self.topic.name, "given": entry.given, "want": entry.want})
        for design in self._designs([family.having(changes) for family in self.practice.families], draw):
            if (note := _applied(design, entry)) and (problem := _about(design, note, draw)):
                return problem
        message = "the rule {rule} applies in none of the tasks, so the self-check on it cannot be asked."
        raise KnowledgeError(say(message, rule=entry.rule), Place(str(file_of(self.topic))))


def _applied(design: Design, entry: SelfCheck) -> RuleNote | None:
    specs = (rule.spec for rule, firing in design.run.fired.items() if firing.result is not None)
    return next((spec.note for spec in specs if spec.entry.id == entry.rule), None)


def _about(design: Design, note: RuleNote, draw: random.Random) -> Problem | None:
    """A formula is computed, a finding is named, and of any other rule the reason is asked."""
    for step in design.facts.values():
        if step.rule and step.rule.id == note.id and step.origin in ("computed", "looked_up"):
            make = choosing.problem if isinstance(step.value, str) else computing.problem
            if problem := make(design, step.name, draw):
                return problem
    return reasons.problem(design, note, draw)
