"""Which choices are searched and which facts are to be made least or greatest.

A topic says so in its explore.yaml. For one that has none, both are taken from the record of its first design.
"""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from mechwise import plainyaml
from mechwise.engine.knowledge.files import read_yaml, validated
from mechwise.engine.knowledge.program import Program
from mechwise.engine.knowledge.references import pattern_of
from mechwise.engine.knowledge.schema import Entry
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import Check, Record
from mechwise.errors import KnowledgeError, Place
from mechwise.text import say

#: The objective that is no fact: the least share that any hard check has to spare.
RESERVE = "reserve"
#: A derived search takes in choices until it has about so many combinations, each with so many options.
MOST_DERIVED, MOST_DERIVED_OPTIONS = 600, 5


class Spread(Entry):
    """How widely one choice is searched."""

    #: So many of the options that the rules offer, in their order.
    take: int = 8
    #: In place of the options: the first one times each of these, rounded to `step`.
    times: list[float] | None = None
    step: float = 1
    #: Of the parts that have this choice, the one that is decided last is left to the rules.
    but_last: bool = False


class Aim(Entry):
    #: The first of these that a design has is its measure.
    facts: list[str]
    best: Literal["least", "most"] = "least"
    #: Facts that are known early and add to it. A search that grows too wide is thinned by their sums.
    shares: list[str] | None = None

    @property
    def sign(self) -> int:
        return 1 if self.best == "least" else -1


class PlanEntry(Entry):
    #: Structural choices, each with the options to try.
    structure: dict[str, list[str]] | None = None
    search: dict[str, Spread] | None = None
    #: Its choices are not searched where it is a part of another topic.
    alone: bool = False
    #: Designs that differ in these choices are of different kinds, and no measure tells which is better.
    kinds: list[str] | None = None
    #: Names for sets of facts, for `keep`.
    groups: dict[str, list[str]] | None = None
    objectives: dict[str, Aim] | None = None
    #: Sizes that a later check may want larger. Thinning keeps a design on each rung up to twice the least.
    ladders: list[str] | None = None
    #: The facts by which designs are told apart, where the summary has too many.
    show: list[str] | None = None


@cache
def declared(topic: Topic) -> PlanEntry:
    if not (path := topic.folder / "explore.yaml").is_file():
        return PlanEntry()
    entry = validated(PlanEntry, read_yaml(path, plainyaml.Mapping), place := Place(str(path), 1))
    named = [*(entry.structure or ()), *(entry.search or ()), *(entry.kinds or ()), *(entry.show or ())]
    named += entry.ladders or ()
    named += [name for names in (entry.groups or {}).values() for name in names]
    named += [name for aim in (entry.objectives or {}).values() for name in (*aim.facts, *(aim.shares or ()))]
    for name in named:
        if name != RESERVE and not topic.find(name):
            raise KnowledgeError(say("unknown fact {name}.", name=name), place)
    return entry


@dataclass
class Plan:
    topic: Topic
    aims: dict[str, Aim]
    #: By full name. None where the topics' own files tell.
    search: dict[str, Spread] | None = None
    kinds: tuple[str, ...] = ()

    @property
    def structure(self) -> dict[str, list[str]]:
        return declared(self.topic).structure or {}

    def spreads(self, program: Program, fixed: set[str]) -> dict[str, Spread]:
        """The open choices of a program that are searched, in the order of the calculation."""
        listed = self.search
        if listed is None:
            listed = {}
            for use in reversed(program.uses):
                entry = declared(self.topic.base.topic(use.topic))
                for pattern, spread in ({} if entry.alone and use.prefix else entry.search or {}).items():
                    names = [n for n in program.choices if _is_named(n, use.prefix, pattern) and n not in fixed]
                    listed |= dict.fromkeys(names[:-1] if spread.but_last else names, spread)
        return {name: listed[name] for name in program.choices if name in listed and name not in fixed}


def groups_of(topic: Topic, record: Record) -> dict[str, list[str]]:
    """The named groups of this topic and of its parts, each with the record's facts that belong to it."""
    patterns: dict[str, set[str]] = {}
    for prefix, part in topic.family():
        for word, names in (declared(part).groups or {}).items():
            patterns.setdefault(word, set()).update(prefix + name for name in names)
    return {word: [name for name in record.facts if pattern_of(name) in named] for word, named in patterns.items()}


def _is_named(name: str, prefix: str, pattern: str) -> bool:
    return name.startswith(prefix) and pattern_of(name.removeprefix(prefix)) == pattern


def plan_for(program: Program, first: Record) -> Plan:
    """An objective that the first design has no value for is left out, unless that design was never finished."""
    entry = declared(program.topic)
    aims = entry.objectives or {}
    if first.status == "solved":
        aims = {key: aim for key, aim in aims.items() if measure(first, aim) is not None}
    if any(aim.facts != [RESERVE] for aim in aims.values()):
        return Plan(program.topic, aims, kinds=tuple(entry.kinds or ()))
    return _derived(program, first)


def _derived(program: Program, first: Record) -> Plan:
    """Searches first the choices that the hard checks revise, and then those that the summary shows.

    A size that the checks push upward is to be small, and the checks' reserve is to be great. Any other choice makes
    another kind of design.
    """
    revisions = [one for rule in program.rules if rule.kind == "require" for one in rule.revise]
    shown = first.summarised
    searched, combinations = [], 1
    for name in dict.fromkeys([*(revision.name for revision in revisions), *shown, *program.goal, *first.facts]):
        count = min(len(first.facts[name].options), MOST_DERIVED_OPTIONS) if name in first else 0
        if count > 1 and name not in program.structural and combinations * count <= MOST_DERIVED:
            searched.append(name)
            combinations *= count
    pushed = {revision.name for revision in revisions if revision.direction > 0}
    aims = {name: Aim(facts=[name]) for name in searched if name in pushed}
    kinds = tuple(name for name in searched if name not in aims)
    if reserve_of(first.checks) is not None:
        aims[RESERVE] = Aim(facts=[RESERVE], best="most")
    return Plan(program.topic, aims, dict.fromkeys(searched, Spread(take=MOST_DERIVED_OPTIONS)), kinds)


def reserve_of(checks: list[Check]) -> float | None:
    """In per cent, over the main hard checks."""
    margins = [check.margin for check in checks if check.hard and check.rule.is_main and check.margin is not None]
    return 100 * min(margins) if margins else None


def measure(record: Record, aim: Aim) -> float | None:
    if aim.facts == [RESERVE]:
        return reserve_of(record.checks)
    return next((record[name] for name in aim.facts if name in record), None)
