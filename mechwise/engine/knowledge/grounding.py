"""Binds every rule of a layout to the full names of its facts."""

from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import repeat
from sys import intern
from typing import Any

from mechwise import units
from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE
from mechwise.engine.knowledge.expression import Tree
from mechwise.engine.knowledge.layout import Instance, Layout, Placed, Scope, check_name
from mechwise.engine.knowledge.ordering import put_in_order
from mechwise.engine.knowledge.program import GroundRule, Node, Program, Revision, Shape
from mechwise.engine.knowledge.references import parse_reference
from mechwise.engine.knowledge.rules import Call, RuleSpec
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import Binding, SummaryBlock, TopicUse, location_text
from mechwise.errors import KnowledgeError
from mechwise.text import say


@lru_cache(maxsize=64)
def program_for(topic: Topic, shape: Shape, whole: bool = False) -> Program:
    """While structural facts are unsettled, only the rules behind them are ground, unless the whole is asked for."""
    layout = Layout(topic, shape)
    grounder = _Grounder(layout)
    structural = [name for name, node in layout.nodes.items() if node.fact and node.fact.entry.structural]
    whole = whole or all(name in layout.structure for name in structural)
    mentioned = grounder.ground_all() if whole else grounder.ground_behind(structural)
    for node in layout.nodes.values():
        _arrange(node)
    through_links = cache(partial(_through_links, nodes=layout.nodes))
    for node in layout.nodes.values():
        for rule in node.rules:
            if rule.revise:
                rule.revise = through_links(rule.revise)
    nodes, rules = put_in_order(layout.nodes, mentioned)
    goal = [
        name
        for instance in layout.instances
        for written in instance.topic.entry.goal
        for name in layout.names(parse_reference(written), Scope(instance))
    ]
    uses = tuple(_use(layout, instance) for instance in layout.instances)
    return Program(topic, shape, nodes, rules, tuple(goal), layout.pending, uses, whole)


class _Grounder:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.nodes = layout, layout.nodes
        self._count = 0
        self._inherited: dict[Instance, tuple[Revision, ...]] = {}

    def ground_all(self) -> list[Node]:
        """Gives the nodes in the order that the files mention them."""
        return [node for placed in self.layout.placed if (node := self.ground(placed))]

    def ground_behind(self, structural: list[str]) -> list[Node]:
        """The rules that these facts can come from, and those that refuse a structure before it is laid out."""
        writers: dict[str, list[Placed]] = {}
        waiting = list(structural)
        for placed in self.layout.placed:
            rule, scope = placed
            names = self.layout.names(rule.target, scope) if rule.target else [check_name(placed)]
            writers.setdefault(next(iter(names), ""), []).append(placed)
            if rule.kind == "refuse" and all(self.layout.bind(slot, scope) in structural for slot in rule.slots):
                waiting += names
        for name in waiting:
            if name in self.nodes and (gate := self.nodes[name].gate) in writers:
                waiting.append(gate)
            for placed in writers.pop(name, ()):
                if node := self.ground(placed):
                    waiting += node.rules[-1].reads
        return [self.nodes[name] for name in waiting if name in self.nodes]

    def ground(self, placed: Placed) -> Node | None:
        try:
            return self._ground(placed)
        except units.UnitError as error:
            raise KnowledgeError(say("unit mismatch: {error}.", error=str(error)), placed.rule.place) from None
        except KnowledgeError as error:
            raise KnowledgeError(error.cause, error.place or placed.rule.place) from None

    def _ground(self, placed: Placed) -> Node | None:
        spec, scope = placed
        layout, gate = self.layout, scope.instance.gate
        bindings: tuple[Any, ...] = tuple([layout.bind(slot, scope) for slot in spec.slots])
        if None in bindings and any(
            bindings[index] is None for index in spec.needed if spec.slots[index][0] == "value"
        ):
            return None
        if spec.when and spec.kind != "use" and layout.bears_on(bindings):
            assert spec.holds
            truth = spec.holds(layout.known_values(spec.slots, bindings))
            if truth is False or truth is NOT_APPLICABLE:
                return None
        if (node := self._target(placed)) is None:
            return None
        is_direct = spec.reads_only_values and self.nodes.keys() >= set(bindings)
        operands = reads = patterns = tuple(dict.fromkeys(bindings if is_direct else _read_by(spec, bindings)))
        if not (is_plain := is_direct and len(spec.needed) == len(bindings)):
            needed = (bindings[slot] for slot in sorted(spec.needed) if spec.slot_kinds[slot] == "value")
            patterns = tuple(dict.fromkeys(binding for binding in needed if isinstance(binding, str)))
        if gate:
            reads, patterns = (gate, *reads), (gate, *patterns)
        rule = GroundRule(
            spec, intern(spec.kind), node, bindings, patterns, reads, (scope.instance.depth, spec.tier), scope.name,
            scope.location, gate, (), is_plain, is_direct, () if is_direct else _odd_slots(spec, bindings), operands,
        )  # fmt: skip
        rule.factors = self._factors(spec, spec.call, bindings, node)
        if spec.misprint:
            rule.misprint_factors = self._factors(spec, spec.misprint, bindings, node)
        if spec.kind != "use" and not (spec.entry.use or spec.kind == "conclude"):
            inherited = () if spec.kind == "advise" else self._inherited_by(scope.instance)
            rule.revise = self._revisions(placed) + inherited if spec.revise else inherited
        rule.position, self._count = self._count, self._count + 1
        node.rules.append(rule)
        return node

    def _target(self, placed: Placed) -> Node | None:
        if placed.rule.target is None:
            name = check_name(placed)
            return self.nodes.setdefault(name, Node(name))
        names = self.layout.names(placed.rule.target, placed.scope)
        return self.nodes[names[0]] if names and self.nodes[names[0]].fact else None

    def _revisions(self, placed: Placed) -> tuple[Revision, ...]:
        return tuple(
            Revision(name, direction)
            for reference, direction in placed.rule.revise
            for name in self.layout.names(reference, placed.scope)
        )

    def _inherited_by(self, instance: Instance) -> tuple[Revision, ...]:
        """What the topics above may revise when this one cannot mend a failure."""
        if instance.used_by is None:
            return ()
        if instance not in self._inherited:
            above = self._revisions(instance.used_by) + self._inherited_by(instance.used_by.scope.instance)
            self._inherited[instance] = tuple(revision._replace(level=revision.level + 1) for revision in above)
        return self._inherited[instance]

    def _factors(
        self, spec: RuleSpec, call: Call | None, bindings: tuple[Binding, ...], node: Node
    ) -> tuple[float, ...]:
        if call:
            calculator, arguments = call
            inward = map(self._factor, repeat(bindings), arguments, calculator.parameters.values())
            return (*inward, units.factor(calculator.unit, node.about.unit))
        if look_up := spec.look_up or (spec.offer and spec.offer.rows):
            query, keys, position = look_up
            terms = zip((*keys, position), (*query.keys, query.axis), strict=True)
            inward_list = [self._factor(bindings, t.tree, query.table.unit(column)) if t else 1 for t, column in terms]
            return (*inward_list, units.factor(query.table.unit(query.column) or "", node.about.unit))
        if spec.value and spec.kind != "exclude":
            return (self._factor(bindings, spec.value.tree, node.about.unit),)
        return ()

    def _factor(self, bindings: tuple[Binding, ...], argument: Tree, unit: str | None) -> float:
        names = _names(bindings[argument[1]]) if argument[0] == "slot" else ()
        if not names or unit is None or not (source := self.nodes[names[0]]).fact or source.about.unit == unit:
            return 1
        return units.factor(source.about.unit, unit)


def _names(binding: Binding) -> tuple[str, ...]:
    return (binding,) if isinstance(binding, str) else binding if isinstance(binding, tuple) else ()


def _read_by(spec: RuleSpec, bindings: tuple[Binding, ...]) -> list[str]:
    pairs = zip(spec.slot_kinds, bindings, strict=True)
    return [name for kind, binding in pairs if kind == "value" for name in _names(binding)]


def _odd_slots(spec: RuleSpec, bindings: tuple[Binding, ...]) -> tuple[int, ...]:
    kinds = spec.slot_kinds
    return tuple([slot for slot, binding in enumerate(bindings) if kinds[slot] != "value" or type(binding) is tuple])


def _arrange(node: Node) -> None:
    """Sorts a fact's rules by tier. A choice gets one more, which decides after the others have had their say."""
    if len(node.rules) == 1 and (only := node.rules[0]).gate == node.gate and only.kind not in ("offer", "exclude"):
        node.inputs = only.reads
        return
    gate = [node.gate] if node.gate else []
    if not node.is_pending:
        node.inputs = tuple(dict.fromkeys([*gate, *(name for rule in node.rules for name in rule.reads)]))
    if not node.rules:
        return
    says = [rule for rule in node.rules if rule.kind in ("offer", "exclude")]
    makers = [rule for rule in node.rules if rule.kind not in ("offer", "exclude")]
    if says:
        says.sort(key=lambda rule: (rule.kind, rule.tier))
        first = next((rule for rule in says if rule.kind == "offer"), says[0])
        makers.append(replace(first, kind="decide", patterns=(), reads=node.inputs, is_plain=False))
    makers.sort(key=lambda rule: rule.tier)
    for rule in makers[1:]:
        rule.earlier = tuple(other for other in makers if other.tier < rule.tier)
    node.rules, node.says = says + makers, tuple(says)


def _through_links(revisions: tuple[Revision, ...], nodes: dict[str, Node]) -> tuple[Revision, ...]:
    """A fact that only hands on another's value is revised by revising that other."""
    found: dict[str, Revision] = {}
    waiting = list(reversed(revisions))
    while waiting:
        revision = waiting.pop()
        if revision.name not in found:
            found[revision.name] = revision
            for rule in nodes[revision.name].rules:
                formula = rule.spec.note.formula
                if rule.spec.note.is_link and formula and isinstance(source := rule.bindings[formula[1]], str):
                    waiting.append(revision._replace(name=source))
    return tuple(found.values())


def _use(layout: Layout, instance: Instance) -> TopicUse:
    topic, blocks = instance.topic, []
    for block in topic.entry.summary:
        scopes = layout.scopes(instance, block.for_, topic)
        places = (scope.location[len(instance.location) :] for scope in scopes)
        headings = tuple(map(location_text, places)) if block.for_ else ()
        rows = tuple(
            tuple(next(iter(layout.names(parse_reference(written), scope)), "") for scope in scopes)
            for written in block.facts
        )
        blocks.append(SummaryBlock(topic.said(block.title), headings, rows))
    return TopicUse(topic.name, instance.prefix, instance.location, topic.said(topic.entry.title), tuple(blocks))
