"""Where realistic givens come from: a topic's practice.yaml, or else its example task, or else its valid ranges."""

import random
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from mechwise import plainyaml
from mechwise.engine import naming, solving
from mechwise.engine.givens import Givens
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.files import read_yaml, validated
from mechwise.engine.knowledge.schema import Entry
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, KnowledgeError, Place
from mechwise.reading import read_tasks, task_from
from mechwise.samples import EXAMPLES
from mechwise.teaching import ranges
from mechwise.teaching.ranges import Spread
from mechwise.text import say

FILE = "practice.yaml"
MOST_ROUNDS_OF_QUESTIONS = 6


class SelfCheck(Entry):
    rule: str
    #: What it takes for the rule to apply.
    given: dict[str, Any] = Field(default_factory=dict)
    #: In a large topic, the only facts that need working out.
    want: list[str] = Field(default_factory=list)


class PracticeEntry(Entry):
    tasks: list[dict[str, Any]] = Field(default_factory=list)
    keys: list[str] = Field(default_factory=list)
    self_check: dict[
        str, Annotated[SelfCheck, BeforeValidator(lambda value: {"rule": value} if isinstance(value, str) else value)]
    ] = Field(default_factory=dict)


@dataclass(frozen=True)
class Family:
    """A task whose givens may each take several values."""

    topic: Topic
    spreads: dict[str, Spread] = field(default_factory=dict)
    want: tuple[str, ...] = ()
    title: str = ""

    def having(self, written: Task) -> "Family":
        """With these values, lists or ranges in place of its own."""
        spreads = dict(self.spreads)
        for key, value in written.given.items():
            try:
                name, unit = naming.split_unit(self.topic, key)
                name = naming.resolve(self.topic, f"{name}, {unit}" if unit else name)[0]
                Givens(self.topic, Task(self.topic.name, want=(name,)))
            except InvalidInputError as error:
                raise InvalidInputError(error.cause, written.places.get(key)) from None
            try:
                spreads[name] = ranges.spread_of(_with_unit(value, unit), self.fact(name))
            except InvalidInputError as error:
                cause = say("{name}: {cause}", name=name, cause=error.cause)
                raise InvalidInputError(cause, written.places.get(key)) from None
        want = tuple(naming.resolve(self.topic, name)[0] for name in written.want)
        return Family(self.topic, spreads, want or self.want, written.title or self.title)

    def fact(self, name: str) -> FactSpec:
        found = self.topic.find(name)
        assert found
        return found

    def task(self, given: Mapping[str, Any]) -> Task:
        return Task(self.topic.name, dict(given), self.want, self.title)

    def drawn(self, draw: random.Random) -> Task:
        return self.task({name: draw.choice(spread.values()) for name, spread in self.spreads.items()})


def _with_unit(value: Any, unit: str) -> Any:
    """The unit that stood beside the name, as in a table's column of units."""
    if not unit or not isinstance(value, str | int | float | list):
        return value
    if isinstance(value, list):
        return [_with_unit(item, unit) for item in value]
    return f"{value} {unit}" if str(value).rstrip()[-1:].isdigit() else value


@dataclass(frozen=True)
class Practice:
    #: The first is the usual one, from which variants are made.
    families: tuple[Family, ...]
    #: The answers that a teacher usually asks for.
    keys: tuple[str, ...] = ()
    self_check: Mapping[str, SelfCheck] = field(default_factory=dict)

    @property
    def topic(self) -> Topic:
        return self.families[0].topic


def file_of(topic: Topic) -> Path:
    """A teacher's own takes the place of the built-in one."""
    own = topic.base.local.of_topic(topic.name, Path(FILE).stem) if topic.base.local else []
    return own[0] if own else topic.folder / FILE


@lru_cache(maxsize=128)
def practice_of(topic: Topic) -> Practice:
    path = file_of(topic)
    written = read_yaml(path, plainyaml.Mapping) if path.is_file() else plainyaml.Mapping()
    entry = validated(PracticeEntry, written, Place(str(path), 1))
    try:
        tasks = [task_from({"given": given}, str(path), topic.name) for given in written.get("tasks", ())]
        families = tuple(Family(topic).having(task) for task in tasks)
    except InvalidInputError as error:
        raise KnowledgeError(error.cause, error.place) from None
    return Practice(
        families or (_from_an_example(topic) or _from_valid_ranges(topic),), tuple(entry.keys), entry.self_check
    )


def practice_on(topic: Topic, task: Task) -> Practice:
    """A task with no givens stands for its topic."""
    if not task.given:
        return practice_of(topic)
    family = Family(topic).having(task)
    return Practice((family,), practice_of(topic).keys if file_of(topic).is_file() and not task.want else ())


def widened(family: Family) -> Family:
    """A task with no range or list in it is varied around its own numbers."""
    single = {name: spread.values() for name, spread in family.spreads.items()}
    if any(len(values) > 1 for values in single.values()):
        return family
    return replace(
        family, spreads={name: ranges.around(values[0], family.fact(name)) for name, values in single.items()}
    )


def _from_an_example(topic: Topic) -> Family | None:
    path = EXAMPLES / f"{topic.name}.yaml"
    for task in read_tasks(path, topic.base, topic.name) if path.is_file() else ():
        if isinstance(task, Task) and task.topic == topic.name:
            return widened(Family(topic).having(replace(task, title="")))
    return None


def _from_valid_ranges(topic: Topic) -> Family:
    family = Family(topic)
    for attempt in range(MOST_ROUNDS_OF_QUESTIONS):
        for question in solving.solve(topic.base, family.drawn(random.Random(attempt))).questions:
            if (spread := ranges.within_valid(family.fact(question.fact))).values():
                family.spreads[question.fact] = spread
    return family
