"""Different solvable assignments within a teacher's ranges, each with its answers."""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from mechwise.engine import naming
from mechwise.engine.audit.claims import is_number
from mechwise.engine.givens import Givens
from mechwise.engine.knowledge.topic import METHOD, Topic
from mechwise.engine.record import About, Step
from mechwise.engine.result import plain
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, Place
from mechwise.output import replace_file
from mechwise.teaching.designs import Design
from mechwise.teaching.practice import Family, Practice
from mechwise.teaching.problems import Datum
from mechwise.text import Text, say, sentences

#: Ranges are cut finer until they give this many combinations for each variant.
ROOM = 4
FINEST = 3
#: The search ends after so many unsolvable tasks in a row.
PATIENCE = 60
MOST_USUAL_KEYS = 8


@dataclass(frozen=True)
class Variant:
    number: int
    task: Task
    given: tuple[Datum, ...]
    keys: tuple[Step, ...]
    #: The choices and assumptions that the keys rest on. Other admissible ones give other answers.
    choices: tuple[Step, ...]
    warnings: tuple[Text, ...]

    def as_json(self) -> dict[str, Any]:
        def values(steps: Sequence[Step]) -> dict[str, Any]:
            return {step.name: {"value": plain(step.value), "unit": step.about.unit} for step in steps}

        return {
            "number": self.number,
            "given": {name: plain(value) for name, value in self.task.given.items()},
            "keys": values(self.keys),
            "choices": values(self.choices),
            "warnings": [*map(str, self.warnings)],
        }


@dataclass(frozen=True)
class Assignments:
    family: Family
    seed: int
    variants: tuple[Variant, ...]
    #: The share by which Moodle lets an answer be off.
    tolerance: float

    @property
    def topic(self) -> Topic:
        return self.family.topic

    @property
    def title(self) -> str:
        return self.family.title or str(self.topic.said(self.topic.entry.title))

    @property
    def stated_keys(self) -> list[Text]:
        """The labels of the keys that are free choices, which Moodle cannot mark."""
        return list(dict.fromkeys(step.about.title for variant in self for step in variant.keys if is_free(step)))

    def __len__(self) -> int:
        return len(self.variants)

    def __iter__(self) -> Iterator[Variant]:
        return iter(self.variants)

    def as_json(self) -> dict[str, Any]:
        variants = [variant.as_json() for variant in self.variants]
        return {"topic": self.topic.name, "title": self.title, "seed": self.seed, "variants": variants}

    def write(self, path: str | PathLike[str]) -> list[Path]:
        """An .xml is for Moodle. An .xlsx holds the assignments alone, and the keys go to NAME-keys.xlsx beside it."""
        from mechwise.teaching import moodle, workbooks

        check_name(path := Path(path))
        if path.suffix.lower() == ".xml":
            files = {path: moodle.questions(self)}
        else:
            files = {path: workbooks.assignments(self), path.with_stem(f"{path.stem}-keys"): workbooks.keys(self)}
        for file, data in files.items():
            replace_file(file, data)
        return list(files)


def check_name(path: Path) -> None:
    if path.suffix.lower() not in (".xlsx", ".xml"):
        raise InvalidInputError("the name must end in .xlsx, or in .xml for Moodle.", Place(str(path)))


def assign(practice: Practice, count: int, seed: int, keys: Sequence[str], tolerance: float) -> Assignments:
    family = practice.families[0]
    asked = [naming.resolve(family.topic, name)[0] for name in keys]
    Givens(family.topic, Task(family.topic.name, want=tuple(asked)))
    for name in asked:
        if name in family.spreads:
            raise InvalidInputError(say("{name} is given, so it cannot be an answer.", name=name))
    if family.want:
        family = family.having(Task(family.topic.name, want=(*family.want, *asked)))
    variants = tuple(
        _variant(number, design, asked or family.want or practice.keys)
        for number, design in enumerate(_solvable(family, count, random.Random(f"{seed} variants")), 1)
    )
    keyed = {step.name for variant in variants for step in variant.keys}
    if missing := [name for name in asked if name not in keyed]:
        raise InvalidInputError(say("no variant has a value for {names}.", names=missing))
    return Assignments(family, seed, variants, tolerance)


def _solvable(family: Family, count: int, draw: random.Random) -> Iterator[Design]:
    for fineness in range(FINEST + 1):
        values = {name: spread.values(fineness) for name, spread in family.spreads.items()}
        if (possible := math.prod(map(len, values.values()))) >= ROOM * count:
            break
    if possible < count:
        message = "{count} variants are asked for, but the ranges allow only {possible}. Widen them or vary more facts."
        raise InvalidInputError(say(message, count=count, possible=possible))
    found, failures, failure = 0, 0, None
    for combination in _combinations(list(values.values()), possible, draw):
        try:
            design = Design(family.topic, family.task(dict(zip(values, combination, strict=True))))
            fault = design.failure
        except InvalidInputError as error:
            fault = error.text
        failures, failure = failures + 1 if fault else 0, fault or failure
        if not fault:
            yield design
            found += 1
        if found == count:
            return
        if failures >= PATIENCE or (fault and not found and failures >= PATIENCE // 2):
            break
    message = "only {found} of {count} different solvable variants were found. Change the ranges, or ask for fewer."
    shortage = say(message, found=found, count=count)
    raise InvalidInputError(sentences([shortage, say("The last one that failed: {failure}", failure=failure)]))


def _combinations(values: list[Sequence[Any]], possible: int, draw: random.Random) -> Iterator[tuple[Any, ...]]:
    """Each once. Every fact is dealt from a shuffled pack of its values, so that a class covers its whole range."""

    def dealt(size: int) -> Iterator[int]:
        while True:
            yield from draw.sample(range(size), size)

    seen: set[tuple[int, ...]] = set()
    hands = zip(*(dealt(len(pack)) for pack in values), strict=True) if values else iter([()])
    while len(seen) < possible:
        if (hand := next(hands)) not in seen:
            seen.add(hand)
            yield tuple(pack[place] for pack, place in zip(values, hand, strict=True))


def _variant(number: int, design: Design, names: Sequence[str]) -> Variant:
    keys = [design.facts[name] for name in names if name in design.facts and name not in design.task.given]
    keys = keys if names else _usual_keys(design)
    given = tuple(design.datum(name) for name in design.task.given if name in design.facts)
    warnings = tuple(dict.fromkeys(check.finding for check in design.record.checks if not check.passed))
    return Variant(number, design.task, given, tuple(keys), _choices(design, keys), warnings)


def _usual_keys(design: Design) -> list[Step]:
    """The results of the summary, with the computed numbers before all else."""
    steps = design.results
    best = sorted(steps, key=lambda step: not (step.origin == "computed" and is_number(step.value)))[:MOST_USUAL_KEYS]
    return [step for step in steps if step in best]


def possible_keys(topic: Topic, task: Task) -> dict[str, About]:
    """The results that a task's summary shows."""
    return {step.name: step.about for step in Design(topic, task).results}


def is_free(step: Step) -> bool:
    """Another designer could rightly take another value, or would not find this one in the books."""
    if step.origin == "looked_up":
        return step.is_unconfirmed or (step.rule is not None and step.rule.status == "added")
    return step.origin == "assumed" or (step.origin == "chosen" and (len(step.options) > 1 or is_number(step.value)))


def _choices(design: Design, keys: Sequence[Step]) -> tuple[Step, ...]:
    """The nearest free values behind the keys. Once one is stated, what led to it no longer matters."""
    queue, free = [step.name for step in keys], [METHOD] if design.topic.all_methods[1:] else []
    for name in queue:
        if is_free(step := design.facts[name]):
            free.append(name)
        else:
            queue += [source for source in step.inputs if source not in queue]
    steps = (design.facts[name] for name in design.in_order(free))
    return tuple(step for step in steps if step.value != () and step.origin != "given")
