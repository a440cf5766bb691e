"""The facts of a run, and why each missing one is missing."""

from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import Any

from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE, UNKNOWN, Missing, Truths, missing_among, truth_of
from mechwise.engine.knowledge.expression import slots_in
from mechwise.engine.knowledge.program import GroundRule, Node, Program
from mechwise.engine.knowledge.rules import RuleSpec

_ABSENT = repeat(NOT_APPLICABLE)


class Memory:
    def __init__(self, program: Program, given: dict[str, Any]) -> None:
        self.nodes, self.given = program.nodes, given
        #: What checks take as given. In an audit that is the author's choices too.
        self.stated = dict(given)
        self.values: dict[Any, Any] = dict(given)
        self.value = self.values.__getitem__
        #: For each fact, the bits of the choices that its value rests on. A missing one could appear with any choice
        #: that it can depend on.
        self.bases = program.masks | dict.fromkeys(given, 0)
        self._program = program
        self._unknown: set[str] = set()
        #: A byte for each node, set if it may be unknown: a question, a reader of an unknown fact, or one in doubt.
        #: Any other fact without a value does not apply, since a rule that applied would have given it one.
        self._suspects = bytearray(program.questions)
        #: The first suspect that has not been examined.
        self._sure_below = self._suspects.find(1)

    def forget(self, name: str) -> None:
        del self.values[name]
        self.bases[name] = self.nodes[name].mask

    def reconsider(self, node: Node) -> None:
        """This node may lack a value though a rule for it applies, and what follows it may have changed."""
        self._suspects[node.rank] = 1
        self._sure_below = min(self._sure_below, node.rank)

    def is_suspect(self, node: Node) -> bool:
        """False if no rule for it waits for an answer or has failed."""
        if self._sure_below < node.rank:
            self._examine_below(node.rank)
        return self._suspects[node.rank] == 1

    def _examine_below(self, rank: int) -> None:
        while self._sure_below < rank:
            node = self._program.in_order[self._sure_below]
            if node.name not in self.values and (
                node.is_pending or self._is_asked(node) or self.may_apply(_makers(node))
            ):
                self._unknown.add(node.name)
                for reader in self._program.readers.get(node.name, ()):
                    self._suspects[reader] = 1
            else:
                self._unknown.discard(node.name)
            self._sure_below = self._suspects.find(1, node.rank + 1)

    def basis_of(self, name: str) -> int:
        return self.bases[name] if name in self.values else 0

    def read(self, name: str) -> Any:
        """The value, UNKNOWN or NOT_APPLICABLE. Every rule for the fact must have had its turn."""
        if name in self.values:
            return self.values[name]
        if self._sure_below <= (rank := self.nodes[name].rank):
            self._examine_below(rank + 1)
        return UNKNOWN if name in self._unknown else NOT_APPLICABLE

    def may_apply(self, rules: Iterable[GroundRule]) -> bool:
        """Whether any of them applies, or could once more is known."""
        return any(self.standing(rule) is not NOT_APPLICABLE for rule in rules)

    def _is_asked(self, node: Node) -> bool:
        if not (node.fact and node.fact.is_askable):
            return False
        return node.gate is None or self.read(node.gate) is not NOT_APPLICABLE

    def arguments(self, rule: GroundRule) -> list[Any]:
        bindings = rule.bindings
        arguments = list(map(self.values.get, bindings, _ABSENT))
        if self._sure_below < rule.node.rank:
            self._examine_below(rule.node.rank)
        for slot in rule.odd_slots if self._unknown.isdisjoint(rule.reads) else range(len(bindings)):
            arguments[slot] = self._argument(rule.spec, slot, bindings[slot])
        return arguments

    def _argument(self, spec: RuleSpec, slot: int, binding: Any) -> Any:
        if (kind := spec.slot_kinds[slot]) in ("given", "if_given"):
            given = self.stated if spec.demand else self.given
            if kind == "if_given":
                return given.get(binding, NOT_APPLICABLE)
            return not given.keys().isdisjoint(binding) if type(binding) is tuple else binding in given
        if type(binding) is str:
            return self.read(binding)
        if type(binding) is tuple:
            members = [value for value in map(self.read, binding) if value is not NOT_APPLICABLE]
            return UNKNOWN if UNKNOWN in members else tuple(members)
        return NOT_APPLICABLE if binding is None else binding

    def standing(self, rule: GroundRule, arguments: list[Any] | None = None) -> Any:
        """True if the rule applies, else UNKNOWN or NOT_APPLICABLE."""
        if rule.kind == "decide":
            offers = [self.standing(offer) for offer in rule.node.says if offer.kind == "offer"]
            return UNKNOWN if UNKNOWN in offers else True if True in offers else NOT_APPLICABLE
        gate = True if rule.gate is None else self.read(rule.gate)
        if gate is NOT_APPLICABLE:
            return gate
        arguments = self.arguments(rule) if arguments is None else arguments
        spec = rule.spec
        if (truth := _truth(spec.truths, arguments)) is False or truth is NOT_APPLICABLE:
            return NOT_APPLICABLE
        missing = missing_among(arguments, spec.needed)
        if spec.demand and missing is not NOT_APPLICABLE:
            missing = lack if type(lack := truth_of(spec.demand.of, arguments)) is Missing else missing
        if missing is NOT_APPLICABLE:
            return missing
        return UNKNOWN if missing or truth is UNKNOWN or gate is UNKNOWN else True

    def waits_for(self, name: str) -> list[str]:
        """The unknown facts that an unknown one needs next. None for a fact that must be asked."""
        node = self.nodes[name]
        if node.gate and self.read(node.gate) is UNKNOWN:
            return [node.gate]
        if node.is_pending:
            return [source for source in node.inputs if self.read(source) is UNKNOWN]
        open_rules = [rule for rule in _makers(node) if self.standing(rule) is not NOT_APPLICABLE]
        deciding = [rule for rule in open_rules if rule.tier == open_rules[0].tier]
        if any(rule.kind == "decide" for rule in deciding):
            deciding += node.says
        return list(dict.fromkeys(source for rule in deciding for source in self._unknown_inputs(rule)))

    def must_be_asked(self, name: str) -> bool:
        node = self.nodes[name]
        return self._is_asked(node) and not self.may_apply(_makers(node))

    def _unknown_inputs(self, rule: GroundRule) -> Iterator[str]:
        """While its condition is open, a rule needs only what settles the condition."""
        if rule.kind == "decide" or self.standing(rule) is not UNKNOWN:
            return
        if rule.gate and self.read(rule.gate) is UNKNOWN:
            yield rule.gate
            return
        spec = rule.spec
        slots = [*spec.value_slots, *slots_in(spec.demand.tree if spec.demand else None)]
        for slot in spec.when_slots if _truth(spec.truths, self.arguments(rule)) is UNKNOWN else slots:
            binding = rule.bindings[slot]
            if spec.slot_kinds[slot] == "value" and isinstance(binding, str | tuple):
                names = (binding,) if isinstance(binding, str) else binding
                yield from (name for name in names if self.read(name) is UNKNOWN)


def _makers(node: Node) -> list[GroundRule]:
    return node.rules[len(node.says) :]


def _truth(truths: Truths | None, arguments: list[Any]) -> Any:
    return True if truths is None else truths[truths.key_of(arguments)]
