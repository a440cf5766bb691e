"""Which parts a topic has for one shape of task, and the full name of each fact in them."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby
from typing import Any, NamedTuple

from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE, UNKNOWN, value_function
from mechwise.engine.knowledge.expression import Slot, Slots
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.program import Node, Shape
from mechwise.engine.knowledge.references import Reference, Segment, index_value, parse_path
from mechwise.engine.knowledge.rules import RuleSpec
from mechwise.engine.knowledge.topic import METHOD, Topic
from mechwise.engine.record import About, Binding, Location
from mechwise.errors import InvalidInputError, KnowledgeError
from mechwise.text import Text, say

MOST_PARTS = 1000
_parse_path = cache(parse_path)


@dataclass(eq=False)
class Instance:
    """A topic under a prefix."""

    topic: Topic
    prefix: str = ""
    location: Location = ()
    depth: int = 0
    #: The node that must hold for any of its rules to fire.
    gate: str | None = None
    #: The `use` rule that made it.
    used_by: "Placed | None" = None
    #: The structural facts under its prefix, by their short names.
    structure: dict[str, Any] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Scope:
    """Where a rule stands: an instance and, in a rule with `for`, one of its parts."""

    instance: Instance
    part: str = ""
    k: int | None = None
    last: int | None = None
    name: str = ""
    location: Location = ()
    #: The names behind each reference that has been met here, once the layout is complete.
    names: dict[str, list[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        prefix = self.instance.prefix
        self.name = f"{prefix}{self.part}{self.k}" if self.part else prefix.rstrip(".")
        self.location = self.location or self.instance.location


class Placed(NamedTuple):
    rule: RuleSpec
    scope: Scope


class Layout:
    def __init__(self, topic: Topic, shape: Shape) -> None:
        self.shape = shape
        self.structure = dict(shape.structure)
        self.numbered = dict(shape.numbered)
        self.nodes: dict[str, Node] = {}
        self.instances: list[Instance] = []
        self.pending: dict[str, str] = {}
        #: Every rule where it stands, in the order of the files.
        self.placed: list[Placed] = []
        self._repeated: dict[str, range] = {}
        self._labels: dict[str, Text] = {}
        root = Instance(topic)
        self._declare(root, topic.method_fact, METHOD, (), None)
        self.placed.append(Placed(topic.method_rule, Scope(root)))
        self._is_complete = False
        self._add(root)
        self._is_complete = True

    def _add(self, instance: Instance) -> None:
        self.instances.append(instance)
        topic, prefix = instance.topic, instance.prefix
        instance.structure = {
            name.removeprefix(prefix): 0 if value is NOT_APPLICABLE else value
            for name, value in self.structure.items()
            if name.startswith(prefix)
        }
        for fact in topic.facts.values():
            if "." not in fact.pattern:
                self._declare(instance, fact, prefix + fact.pattern, instance.location, None)
        for part in topic.entry.parts:
            self._add_part(instance, part)
        # Neighbouring rules about one kind of part are worked through part by part, as a person would.
        for loop, group in groupby(topic.rules_of(self.shape.method), key=lambda rule: rule.entry.for_):
            rules = list(group)
            for scope in self.scopes(instance, loop, rules[0]):
                for rule in rules:
                    if rule.kind == "use":
                        self._use(Placed(rule, scope))
                    else:
                        self.placed.append(Placed(rule, scope))

    def _add_part(self, instance: Instance, part: str) -> None:
        entry, name = instance.topic.entry.parts[part], instance.prefix + part
        label = self._labels[name] = instance.topic.said(entry.label)
        numbers: range | list[None] = [None]
        if entry.count is not None:
            with instance.topic.faults_at(instance.topic.place, KnowledgeError):
                numbers = self._repeated[name] = range(entry.first, self._count(instance, name, entry.count) + 1)
        facts = [fact for fact in instance.topic.facts.values() if fact.pattern.startswith(part + ".")]
        for k in numbers:
            location = (*instance.location, (label, k))
            for fact in facts:
                self._declare(instance, fact, f"{name}{'' if k is None else k}{fact.pattern[len(part) :]}", location, k)

    def _count(self, instance: Instance, name: str, written: str) -> int:
        slots = Slots()
        count = value_function(slots.parse(written))
        bindings = [self.bind(slot, Scope(instance)) for slot in slots.all]
        if not self._is_structural(slots.all, bindings):
            raise KnowledgeError(say("the count `{text}` may use only structural facts.", text=written))
        values = [0 if value is NOT_APPLICABLE else value for value in self.known_values(slots.all, bindings)]
        if UNKNOWN in values:
            self._wait(name, bindings)
            return -1
        if (number := int(count(values))) > MOST_PARTS:
            message = "{name}{number}: parts are numbered from 1, and there may be at most {limit}."
            raise InvalidInputError(say(message, name=name, number=number, limit=MOST_PARTS))
        return number

    def _declare(self, instance: Instance, fact: FactSpec, name: str, location: Location, k: int | None) -> None:
        if name not in self.nodes:
            symbol = fact.entry.symbol.replace("{k}", str(k))
            about = About(
                fact.label, symbol, fact.unit, location, fact.options, fact.ask, fact.resolution, fact.is_measure
            )
            self.nodes[name] = Node(name, fact, about, instance.gate)

    def _use(self, placed: Placed) -> None:
        rule, scope = placed
        outer = scope.instance
        path = _parse_path(rule.entry.as_) if rule.entry.as_ else ()
        bindings = [self.bind(slot, scope) for slot in rule.slots]
        truth = rule.holds(self.known_values(rule.slots, bindings)) if rule.holds else True
        if truth is False or truth is NOT_APPLICABLE:
            return
        for prefix, location in self._prefixes(path, scope):
            gate = outer.gate
            if truth is UNKNOWN and self._is_structural(rule.slots, bindings):
                self._wait(prefix, bindings)
                continue
            if truth is UNKNOWN:
                gate = check_name(placed)
                self.nodes[gate] = Node(gate)
                self.placed.append(placed)
            topic = outer.topic.base.topic(rule.entry.use or "")
            self._add(Instance(topic, prefix, location, outer.depth + 1, gate, placed))

    def _is_structural(self, slots: list[Slot], bindings: list[Binding]) -> bool:
        names = [binding for slot, binding in zip(slots, bindings, strict=True) if slot.kind in ("value", "given")]
        facts = [self.nodes[name].fact if name in self.nodes else None for name in names]
        return all(fact and fact.entry.structural for fact in facts)

    def _wait(self, prefix: str, bindings: list[Binding]) -> None:
        name = self.pending[prefix] = f"{prefix}#pending"
        inputs = tuple(binding for binding in bindings if isinstance(binding, str))
        self.nodes[name] = Node(name, inputs=inputs, is_pending=True)

    def scopes(self, instance: Instance, loop: str | None, owner: Any) -> list[Scope]:
        """One scope for each part that `for` names, as in `stage` or `shaft[1:]`."""
        if not loop:
            return [Scope(instance)]
        part, index = _parse_path(loop)[0]
        if (numbers := self._repeated.get(instance.prefix + part)) is None:
            raise KnowledgeError(say("`for` names {part}, which is not a repeated part.", part=part), owner.place)
        chosen = numbers if index is None else self._numbers(numbers, index, Scope(instance))
        label = self._labels[instance.prefix + part]
        return [Scope(instance, part, k, numbers[-1], location=(*instance.location, (label, k))) for k in chosen]

    def _numbers(self, numbers: range, index: int | ast.expr | None, scope: Scope) -> range | list[int]:
        """Unlike Python's, a slice includes both of its ends."""
        if not numbers:
            return []
        if isinstance(index, ast.expr):
            names = {**scope.instance.structure, "last": numbers[-1], **({} if scope.k is None else {"k": scope.k})}
            if isinstance(index, ast.Slice):
                first = max(numbers[0], index_value(index.lower, names)) if index.lower else numbers[0]
                return range(
                    first, min(numbers[-1], index_value(index.upper, names) if index.upper else MOST_PARTS) + 1
                )
            index = index_value(index, names)
        if index is None and (index := scope.k) is None:
            raise KnowledgeError("a repeated part needs a number, or `for` in its rule.")
        return [index] if index in numbers else []

    def _prefixes(self, path: tuple[Segment, ...], scope: Scope) -> Iterator[tuple[str, Location]]:
        """The parts that a path leads to. A part that is not counted yet gives its bare name."""
        if not path:
            yield scope.instance.prefix, scope.instance.location
            return
        part, index = path[-1]
        for prefix, location in self._prefixes(path[:-1], scope):
            name, label = prefix + part, self._labels.get(prefix + part) or words_of(scope.instance.topic, part)
            if name in self._repeated and name not in self.pending:
                for k in self._numbers(self._repeated[name], index, scope):
                    yield f"{name}{k}.", (*location, (label, k))
            else:
                yield f"{name}.", (*location, (label, None))

    def names(self, reference: Reference, scope: Scope) -> list[str]:
        """The facts that a reference stands for. A fact of a pending part is named by that part's stand-in."""
        if (found := scope.names.get(reference.written)) is not None:
            return found
        if not reference.path:
            written = [METHOD if reference.fact == METHOD else scope.instance.prefix + reference.fact]
        else:
            written = [prefix + reference.fact for prefix, _ in self._prefixes(reference.path, scope)]
        found = []
        for name in written:
            if node := self.nodes.get(name):
                # The node's own string, which every dictionary of a run then finds by identity.
                found.append(node.name)
            else:
                found += [stand_in for prefix, stand_in in self.pending.items() if name.startswith(prefix)][:1]
        if self._is_complete:
            scope.names[reference.written] = found
        return found

    def bind(self, slot: Slot, scope: Scope) -> Binding:
        kind, reference = slot
        if kind == "index":
            if scope.k is None:
                raise KnowledgeError("k and last can be used only in a rule with `for`.")
            return scope.k if reference.fact == "k" else scope.last
        if kind == "numbered":
            return self.numbered.get(scope.instance.prefix + reference.fact, 0)
        names = self.names(reference, scope)
        return tuple(names) if reference.path and reference.is_list else names[0] if names else None

    def known_values(self, slots: list[Slot], bindings: list[Binding] | tuple[Binding, ...]) -> list[Any]:
        """The slots' values as far as the shape alone tells them."""
        values: list[Any] = []
        for slot, binding in zip(slots, bindings, strict=True):
            if isinstance(binding, int):
                values.append(binding)
            elif slot.kind == "given" or isinstance(binding, tuple):
                values.append(UNKNOWN)
            else:
                values.append(NOT_APPLICABLE if binding is None else self.structure.get(binding, UNKNOWN))
        return values

    def bears_on(self, bindings: tuple[Binding, ...]) -> bool:
        """Whether the shape alone tells any of these slots' values."""
        return not (self.structure.keys().isdisjoint(bindings) and self.nodes.keys() >= set(bindings))


def words_of(topic: Topic, part: str) -> Text:
    """The label of a part that a rule brings in, and that no topic declares."""
    return topic.said(part.replace("_", " "))


def check_name(placed: Placed) -> str:
    """The node of a rule that sets no fact."""
    return f"{placed.scope.name}#{placed.rule.note.id}"
