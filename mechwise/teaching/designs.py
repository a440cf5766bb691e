"""A solved task that problems are cut from, and the audit of answers to it."""

import random
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from mechwise.engine import solving
from mechwise.engine.audit import Audit, audit
from mechwise.engine.inference.recording import Recorder
from mechwise.engine.knowledge.rules import RuleSpec
from mechwise.engine.knowledge.topic import METHOD, Topic
from mechwise.engine.record import RuleNote, Step
from mechwise.engine.task import Task
from mechwise.teaching import ranges
from mechwise.teaching.problems import Datum
from mechwise.text import Text, say


class Design:
    def __init__(self, topic: Topic, task: Task) -> None:
        self.topic, self.task = topic, task
        self.run = solving.infer(topic.base, task)
        self.record = Recorder(self.run, task.want).record()
        self.facts = self.record.facts

    @property
    def failure(self) -> Text | None:
        """Why the task is not solved, if it is not."""
        record = self.record
        if record.status == "solved":
            return None
        if record.status == "needs_input":
            return say("The task lacks {facts}.", facts=[question.fact for question in record.questions])
        failed = [check.finding for check in record.checks if check.hard and not check.passed]
        return record.error or say("A check fails: {finding}.", finding=failed[0])

    @cached_property
    def _specs(self) -> dict[int, RuleSpec]:
        return {id(rule.spec.note): rule.spec for rule in self.run.program.rules}

    def spec(self, note: RuleNote) -> RuleSpec:
        """A note from an audit's run may be of a rule that this design's own program lacks."""
        family = (rule for _, topic in self.topic.family() for rule in topic.rules)
        return self._specs.get(id(note)) or next(rule for rule in family if rule.note.id == note.id)

    @cached_property
    def _own_topics(self) -> set[str]:
        return {use.topic for use in self.record.uses if not use.prefix}

    def is_own(self, note: RuleNote) -> bool:
        """A quiz on a shaft asks about the shaft: its bearings and keys have quizzes of their own."""
        return self.spec(note).topic.name in self._own_topics

    @cached_property
    def summary(self) -> list[str]:
        return [name for name in dict.fromkeys(self.record.summarised) if name in self.facts]

    @property
    def results(self) -> list[Step]:
        """What the summary shows that the rules found."""
        return [self.facts[name] for name in self.summary if self.facts[name].origin not in ("given", "assumed")]

    @cached_property
    def main_facts(self) -> set[str]:
        """What the summary and the main checks show, and what that comes from directly."""
        checked = (name for check in self.record.checks if check.rule.is_main for name in check.inputs)
        main = {*self.summary, *checked} & self.facts.keys()
        return main | {source for name in main for source in self.facts[name].inputs}

    def in_order(self, names: Iterable[str]) -> list[str]:
        wanted = set(names)
        return [name for name in self.facts if name in wanted]

    def datum(self, name: str) -> Datum:
        step, fact = self.facts[name], self.run.program.nodes[name].fact
        if name in self.task.given and fact and fact.is_numeric:
            return Datum(name, step.about, ranges.as_written(self.task.given[name], fact))
        return Datum(name, step.about, step.amount)

    def data(self, names: Iterable[str]) -> tuple[Datum, ...]:
        return tuple(self.datum(name) for name in self.in_order(names) if name != METHOD)

    def choices_behind(self, names: Iterable[str]) -> dict[str, Any]:
        return {step.name: step.value for step in self.record.grounds(names) if step.origin == "chosen"}

    def work(self, values: Mapping[str, Any]) -> Task:
        return replace(self.task, work=dict(values), want=())

    def audit(self, values: Mapping[str, Any]) -> Audit:
        return audit(self.topic.base, self.work(values))


def rounded(step: Step, value: float) -> float:
    """A number as a problem prints it."""
    written = step.about.amount(float(value))
    return float(f"{value:.{max(written.digits, len(str(int(abs(value)))) if abs(value) < 1e7 else 0)}g}")


def shuffled(weights: Mapping[str, float], seed: str) -> list[str]:
    """The heavier tend to come first. A name's lot depends on the seed alone, and so is the same in every design."""
    return sorted(weights, key=lambda name: -(random.Random(f"{seed} {name}").random() ** (1 / weights[name])))
