"""Ground rules as experta rules, and a matcher for them that is indexed by fact name.

Each rule is plain patterns and at most one test, because experta's OR fires twice and its EXISTS depends on order.
"""

import inspect
from collections.abc import Iterable, Mapping
from functools import cached_property
from operator import itemgetter
from types import MappingProxyType
from typing import Any
from weakref import WeakKeyDictionary

from mechwise.engine.inference.library import TEST, Activation, Fact, Matcher, Rule, W
from mechwise.engine.knowledge.program import GroundRule, Program


class Known(Fact):
    """A fact in working memory, or a pattern for one: Known(name=..., value=...)."""

    # Values are immutable already, so experta's freezing of each field is skipped.
    __init__ = dict.__init__


class Condition:
    """A rule's `when`, as a test on the values that its patterns bind."""

    __slots__ = ("_rule", "key_of", "truths")

    def __init__(self, rule: GroundRule) -> None:
        assert rule.spec.truths is not None
        self._rule, self.truths = rule, rule.spec.truths
        self.key_of = itemgetter(*rule.bindings[: self.truths.count])

    def __call__(self, **bound: Any) -> bool:
        values = {name: bound[f"value{number}"] for number, name in enumerate(self._rule.patterns)}
        return self.truths[self.key_of(values)] is True

    @property
    def __signature__(self) -> inspect.Signature:
        numbers = range(len(self._rule.patterns))
        return inspect.Signature([inspect.Parameter(f"value{n}", inspect.Parameter.KEYWORD_ONLY) for n in numbers])


class CompiledRule(Rule):
    """It keeps no engine, so that one network serves many runs at once."""

    ground: GroundRule
    salience = 0
    _wrapped = None

    def __new__(cls, ground: GroundRule, *conditions: Any) -> "CompiledRule":
        rule: CompiledRule = tuple.__new__(cls, conditions)
        rule.ground = ground
        rule.__name__ = ground.spec.note.id
        return rule

    def new_conditions(self, *conditions: Any) -> "CompiledRule":
        return CompiledRule(self.ground, *conditions)

    def __call__(self, engine: Any, **_bound: Any) -> None:
        engine.fire(self.ground)

    def __hash__(self) -> int:
        return self.ground.rank

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CompiledRule) and self.ground is other.ground and tuple(self) == tuple(other)


class Ranked(Activation):
    """An activation that is the same in every run: the rule finds its facts by their names."""

    facts: tuple[Any, ...] = ()
    context: Mapping[str, Any] = MappingProxyType({})

    def __init__(self, rule: CompiledRule) -> None:
        self.rule, self.rank = rule, rule.ground.rank


class Activations(dict[int, Ranked]):
    """By rank. Half of a program's rules never fire, so each is made when it is first needed."""

    def __init__(self, program: Program) -> None:
        self._rules = program.rules

    def __missing__(self, rank: int) -> Ranked:
        activation = self[rank] = Ranked(CompiledRule(self._rules[rank]))
        return activation


class Network:
    """A program's rules, and for each fact the rules that have a pattern for it."""

    def __init__(self, program: Program) -> None:
        self.readers: dict[str, list[int]] = {}
        for ground in program.rules:
            for name in ground.patterns:
                self.readers.setdefault(name, []).append(ground.rank)
        self.conditions = [Condition(ground) if _tests_patterns_only(ground) else None for ground in program.rules]
        self.pattern_counts = [len(ground.patterns) for ground in program.rules]
        self.activations, self._grounds = Activations(program), program.rules
        self.unconditional = [self.activations[ground.rank] for ground in program.rules if not ground.patterns]

    @cached_property
    def rules(self) -> list[CompiledRule]:
        """With their patterns spelt out as experta's own matcher needs them."""
        rules = []
        for ground, condition in zip(self._grounds, self.conditions, strict=True):
            patterns = [Known(name=name, value=W(f"value{number}")) for number, name in enumerate(ground.patterns)]
            rules.append(CompiledRule(ground, *patterns, *([TEST(condition)] if condition else [])))
        return rules


def _tests_patterns_only(rule: GroundRule) -> bool:
    """A condition that can hold with a fact missing is left until the rule fires, when that fact is settled."""
    spec = rule.spec
    if rule.kind == "decide" or not spec.when_slots:
        return False
    return rule.is_plain or all(
        spec.slot_kinds[slot] == "value" and rule.bindings[slot] in rule.patterns for slot in spec.when_slots
    )


_networks: WeakKeyDictionary[Program, Network] = WeakKeyDictionary()


def network_for(program: Program) -> Network:
    if program not in _networks:
        _networks[program] = Network(program)
    return _networks[program]


class IndexedMatcher(Matcher):
    """Counts the unmatched patterns of each rule, so a new fact costs only as much as it has readers."""

    def reset(self) -> None:
        self._network: Network = self.engine.network
        self._unmatched = list(self._network.pattern_counts)
        self._values: dict[str, Any] = {}

    def changes(self, adding: Iterable[Any] = (), deleting: Iterable[Any] = ()) -> tuple[list[Ranked], list[Ranked]]:
        network, unmatched, values = self._network, self._unmatched, self._values
        conditions, added, removed = network.conditions, [], []
        for fact in deleting:
            del values[fact["name"]]
            for rank in network.readers.get(fact["name"], ()):
                if not unmatched[rank]:
                    removed.append(network.activations[rank])
                unmatched[rank] += 1
        for fact in adding:
            if type(fact) is not Known:
                # The initial fact is the one pattern of the rules that have none of their own.
                added += network.unconditional
                continue
            values[name := fact["name"]] = fact["value"]
            for rank in network.readers.get(name, ()):
                left = unmatched[rank] = unmatched[rank] - 1
                if not left and ((test := conditions[rank]) is None or test.truths[test.key_of(values)] is True):
                    added.append(network.activations[rank])
        return added, removed
