"""What an exploration finds."""

from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import Any, Literal, NamedTuple

from mechwise.engine.record import Record
from mechwise.engine.result import check_json, plain
from mechwise.engine.task import Task
from mechwise.exploration.advice import warnings_of
from mechwise.exploration.limits import Limit
from mechwise.text import Amount, Text

FIRST = "0"
LETTERS = ascii_uppercase


class Objective(NamedTuple):
    name: str
    label: Text
    unit: str
    best: Literal["least", "most"]
    #: The facts that may be its measure, the preferred one first.
    facts: tuple[str, ...]

    def amount(self, value: float) -> Amount:
        return Amount(value, self.unit, 3)


@dataclass
class Design:
    #: Solving it gives the record again.
    task: Task
    record: Record
    #: What was added to the user's task.
    choices: dict[str, Any]
    measures: dict[str, float]
    letter: str = FIRST
    #: The objectives in which no design that was found is better.
    best_in: tuple[str, ...] = ()

    def change_from(self, first: "Design", objective: str) -> float | None:
        """In per cent."""
        before, after = first.measures.get(objective), self.measures.get(objective)
        return 100 * (after - before) / abs(before) if before and after is not None else None

    def as_json(self, first: "Design") -> dict[str, Any]:
        return {
            "letter": self.letter,
            "id": self.record.id,
            "status": self.record.status,
            "measures": self.measures,
            "changes": {name: self.change_from(first, name) for name in self.measures},
            "best_in": list(self.best_in),
            "choices": {name: plain(value) for name, value in self.choices.items()},
            "warnings": [check_json(check) for check in warnings_of(self.record)],
        }


@dataclass
class Exploration:
    #: What `solve` gives for the task.
    first: Design
    objectives: list[Objective] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)
    kept: list[Limit] = field(default_factory=list)
    #: Those that no other beats, each confirmed by the rules. The first design is among them if it stands.
    designs: list[Design] = field(default_factory=list)
    #: The measures of every unbeaten candidate of the screen, in the order of the objectives.
    front: list[list[float]] = field(default_factory=list)
    #: The facts by which the designs are told apart, as patterns. None stands for the summary and the choices.
    shown: list[str] | None = None
    tried: int = 0
    #: Candidates that passed the screen and that the rules then turned down.
    turned_down: int = 0
    #: No combination of the searched options was left out.
    is_exhaustive: bool = True
    #: The limits could be met only with warnings that the first design does not have.
    is_relaxed: bool = False
    #: The choices whose options no measure can rank.
    kinds: tuple[str, ...] = ()

    @property
    def status(self) -> str:
        if self.designs:
            return "solved"
        return "needs_input" if self.first.record.status == "needs_input" else "infeasible"

    @property
    def others(self) -> list[Design]:
        return [design for design in self.designs if design is not self.first]

    @property
    def compared(self) -> list[Design]:
        """The first design, if it was finished, and then the others."""
        return [self.first] * (self.first.record.status in ("solved", "fails_checks")) + self.others

    def as_json(self) -> dict[str, Any]:
        record = self.first.record
        return {
            "status": self.status,
            "topic": record.topic,
            "objectives": [
                {"name": one.name, "label": str(one.label), "unit": one.unit, "best": one.best}
                for one in self.objectives
            ],
            "limits": [
                {"fact": limit.fact, "sign": limit.sign, "value": plain(limit.value), "unit": limit.about.unit}
                for limit in self.limits
            ],
            "kept": {limit.fact: plain(limit.value) for limit in self.kept},
            "first": self.first.as_json(self.first),
            "designs": [design.as_json(self.first) for design in self.designs],
            "front": self.front,
            "tried": self.tried,
            "turned_down": self.turned_down,
            "exhaustive": self.is_exhaustive,
            "relaxed": self.is_relaxed,
            "questions": [{"fact": question.fact, "text": str(question.text)} for question in record.questions],
        }
