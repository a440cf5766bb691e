"""A topic laid out for one shape of task: every fact under its full name, and every rule in firing order."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from typing import Any, NamedTuple

from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.rules import RuleSpec
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import About, Binding, Location, TopicUse

#: The lowest bit of a basis marks a value that rests on an assumption or a table. Each other bit is a choice.
INEXACT = 1


class Shape(NamedTuple):
    """All that decides which parts and rules a program has."""

    method: str
    #: The values of the structural facts that are known.
    structure: frozenset[tuple[str, Any]] = frozenset()
    #: The highest number that the task uses for each repeated part.
    numbered: frozenset[tuple[str, int]] = frozenset()


class Revision(NamedTuple):
    """A choice that may mend a failure."""

    name: str
    #: 1 for a larger option, -1 for a smaller one, 0 for any other.
    direction: int
    #: 0 when the failing rule names it; one more for each topic that the failure goes up through.
    level: int = 0


@dataclass(eq=False, slots=True)
class GroundRule:
    spec: RuleSpec
    #: set, assume, offer, exclude, decide, require, advise, refuse, conclude, or use for the gate of a part.
    kind: str
    node: "Node"
    bindings: tuple[Binding, ...]
    #: The facts that it cannot fire without.
    patterns: tuple[str, ...]
    #: The facts that are settled before it fires, whether or not they have values.
    reads: tuple[str, ...]
    tier: tuple[int, int]
    part: str
    location: Location
    gate: str | None
    revise: tuple[Revision, ...] = ()
    #: Every slot is one of the patterns.
    is_plain: bool = False
    #: Every slot is the value of one fact.
    is_direct: bool = False
    #: The slots that are something else: a list, a number, or a question about the givens.
    odd_slots: tuple[int, ...] = ()
    #: The facts in its slots, each once.
    operands: tuple[str, ...] = ()
    #: The rules for the same fact that must all be inapplicable for this one to apply.
    earlier: tuple["GroundRule", ...] = ()
    #: The factors to the calculator's or table's units for each argument, then the one back to the fact's unit.
    factors: tuple[float, ...] = ()
    #: Where it stands in the rule files.
    position: int = 0
    misprint_factors: tuple[float, ...] = ()
    rank: int = 0


@dataclass(eq=False, slots=True)
class Node:
    """A fact, or, with no declaration, a check, a conclusion, a gate or a part that is not laid out yet."""

    name: str
    fact: FactSpec | None = None
    about: About = field(default=About())
    gate: str | None = None
    rules: list[GroundRule] = field(default_factory=list)
    #: Those of its rules that offer or exclude options. They come first.
    says: tuple[GroundRule, ...] = ()
    inputs: tuple[str, ...] = ()
    #: Stands for parts that wait for the structural facts in `inputs`.
    is_pending: bool = False
    rank: int = 0
    #: Its own bit, if it is a choice.
    bit: int = 0
    #: The bits of all the choices that it can depend on.
    mask: int = 0


@dataclass(eq=False)
class Program:
    topic: Topic
    shape: Shape
    #: In the order of calculation.
    nodes: dict[str, Node]
    rules: list[GroundRule]
    goal: tuple[str, ...]
    #: The prefixes whose parts wait for a structural fact, each with its stand-in node.
    pending: dict[str, str]
    uses: tuple[TopicUse, ...]
    #: False if it has only the rules behind its structural facts.
    is_whole: bool
    _downstream: dict[str, list[GroundRule]] = field(default_factory=dict)

    @cached_property
    def choices(self) -> list[str]:
        """In the order of their bits."""
        return [name for name, node in self.nodes.items() if node.bit]

    @cached_property
    def structural(self) -> frozenset[str]:
        return frozenset(name for name, node in self.nodes.items() if node.fact and node.fact.entry.structural)

    @cached_property
    def judging(self) -> list[Node]:
        """The checks and the conclusions."""
        return [node for node in self.nodes.values() if node.rules and not node.fact and node.rules[0].kind != "use"]

    @cached_property
    def in_order(self) -> list[Node]:
        return list(self.nodes.values())

    @cached_property
    def facts(self) -> list[str]:
        return [name for name, node in self.nodes.items() if node.fact]

    @cached_property
    def masks(self) -> dict[str, int]:
        return {name: node.mask for name, node in self.nodes.items()}

    @cached_property
    def questions(self) -> bytes:
        """A byte for each node, set if it can be asked for or waits for the structure. One more marks the end."""
        return bytes([*(node.is_pending or bool(node.fact and node.fact.is_askable) for node in self.in_order), True])

    @cached_property
    def readers(self) -> dict[str, list[int]]:
        """For each node, the ranks of those that it is an input of."""
        readers: dict[str, list[int]] = {}
        for node in self.in_order:
            for name in node.inputs:
                readers.setdefault(name, []).append(node.rank)
        return readers

    def choices_in(self, basis: int) -> frozenset[str]:
        return frozenset(compress(self.choices, map("1".__eq__, f"{basis:b}"[-2::-1])))

    def downstream(self, choice: str) -> list[GroundRule]:
        """The rules whose results can change with this choice."""
        if choice not in self._downstream:
            node = self.nodes[choice]
            self._downstream[choice] = [rule for rule in self.rules[node.rules[0].rank :] if rule.node.mask & node.bit]
        return self._downstream[choice]

    def stand_in(self, name: str) -> str | None:
        """The node of the pending part that this name would belong to."""
        return next((node for prefix, node in self.pending.items() if name.startswith(prefix)), None)
