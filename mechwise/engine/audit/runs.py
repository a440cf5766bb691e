"""The runs of an audit: with the author's choices, with the author's own numbers, and to mend the design."""

from collections.abc import Container
from contextlib import suppress
from functools import lru_cache
from typing import Any

from mechwise.engine.audit.claims import USUAL_TOLERANCE, Claim, Claims, is_number
from mechwise.engine.inference.run import Firing, Run
from mechwise.engine.inference.search import Failure, Search
from mechwise.engine.inference.values import NoValueError, Offered, value_of
from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE, among
from mechwise.engine.knowledge.program import GroundRule, Program


@lru_cache(maxsize=64)
def ruleless_facts(program: Program) -> frozenset[str]:
    """The inputs: no rule sets, offers or assumes them."""
    return frozenset(name for name, node in program.nodes.items() if node.fact and not node.rules)


@lru_cache(maxsize=64)
def designators_of(program: Program) -> dict[str, list[GroundRule]]:
    """Names of catalogue entries, each with the rules that read choices back from it.

    The rules look such a name up last, but an author picks it first, and it stands for those choices.
    """
    found: dict[str, list[GroundRule]] = {}
    for rule in program.rules:
        names = {rule.bindings[slot] for slot in rule.spec.value_slots}
        kinds = {rule.spec.slot_kinds[slot] for slot in rule.spec.value_slots}
        if rule.spec.look_up and rule.node.bit and kinds == {"if_given"} and len(names) == 1:
            node = program.nodes[str(names.pop())]
            if node.fact and node.fact.type == "text" and not node.bit:
                found.setdefault(node.name, []).append(rule)
    return found


class RightRun(Run):
    """From the givens and the author's choices. The rules make only the choices that the work does not state."""

    stops_at_dead_ends = False

    def __init__(
        self, claims: Claims, adopted: Container[str], program: Program, given: dict[str, Any], *rest: Any
    ) -> None:
        self.claims = {name: claim for name, claim in claims.of(program).items() if name not in given}
        self._adopted = adopted
        #: The claims that are the author's to make, and so are not recomputed.
        self.free = self.claims.keys() & ruleless_facts(program)
        inputs = {name: self.claims[name].value for name in self.free if self._usable(name)}
        super().__init__(program, given | inputs, *rest)
        self._implied: dict[str, Any] = {}
        for name, rules in designators_of(program).items():
            if name in self.claims:
                self.free.add(name)
                self._state(name, designation := self.claims[name].value)
                for rule in rules:
                    with suppress(NoValueError):
                        self._implied[rule.node.name] = value_of(rule, [designation] * len(rule.bindings))[0]

    def _usable(self, name: str) -> bool:
        return name in self.claims and self.claims[name].fact.admits(self.claims[name].value)

    def is_pinned(self, rule: GroundRule) -> bool:
        name = rule.node.name
        if name in self._implied and name not in self.memory.given:
            self._state(name, self._implied[name])
            if name in self.claims and self.claims[name].agrees(self._implied[name]):
                self.free.add(name)
        elif name in self.claims and self._is_open(rule):
            self.free.add(name)
            if self._usable(name):
                self._state(name, self.claims[name].value)
        return super().is_pinned(rule)

    def _is_open(self, rule: GroundRule) -> bool:
        """It is a choice here, unless it has no offer and a later rule sets it."""
        later = (other for other in rule.node.rules if other.kind == "set" and other.tier > rule.tier)
        return self.memory.standing(rule) is not NOT_APPLICABLE or all(
            self.memory.standing(other) is NOT_APPLICABLE for other in later
        )

    def _state(self, name: str, value: Any) -> None:
        self.fix(name, value)
        self.memory.stated[name] = value

    def settle(self, rule: GroundRule, firing: Firing) -> None:
        name = rule.node.name
        if self._usable(name) and name not in self.memory.values:
            claim = self.claims[name]
            if rule.kind == "assume":
                self.free.add(name)
                self._state(name, claim.value)
            elif name in self._adopted or _is_a_fair_reading(claim, firing.result):
                firing = firing._replace(result=claim.value)
        super().settle(rule, firing)


def _is_a_fair_reading(claim: Claim, value: Any) -> bool:
    """A value read from a graph or a coarse table is as good as ours, within the slack of such reading."""
    is_read = (claim.fact.entry.tolerance or 0) > USUAL_TOLERANCE and claim.agrees(value)
    # Our own value, merely rounded, is no other reading.
    return is_read and is_number(value) and abs(claim.value - value) > claim.excused_rounding


class OwnRun(Run):
    """Every rule fires on the author's own numbers, and gives what should have followed from them."""

    def __init__(self, right: Run, program: Program, claims: dict[str, Claim], only: str | None = None) -> None:
        """`only` limits the run to one step, with those that the work leaves out before it."""
        stated = {name: claim.value for name, claim in claims.items()}
        given = {name: stated.get(name, value) for name, value in right.memory.given.items() if name in program.nodes}
        super().__init__(program, given, Search(), _steps_behind(only, program, claims) if only else right.active)
        kept = (*right.decisions, *right.memory.stated, *right.program.structural)
        for name, value in ({name: right.memory.values.get(name) for name in kept} | stated).items():
            if value is not None and name in program.nodes and name not in given:
                self.fix(name, value)
        self.memory.stated = right.memory.stated | given

    def fail(self, failure: Failure) -> None:
        """Nothing is revised: the work is finished."""

    def on_failed_check(self, rule: GroundRule, basis: int) -> None:
        """The verdict is kept, and nothing follows from it."""

    def rule_for(self, name: str) -> GroundRule | None:
        """The rule that gives this fact's value from the numbers before it."""
        for rule in self.program.nodes[name].rules:
            firing = self.fired.get(rule)
            if rule.kind in ("set", "assume") and firing and firing.result is not None:
                return None if isinstance(firing.result, Failure) else rule
        return None

    def expected(self, name: str) -> Any:
        return self.fired[rule].result if (rule := self.rule_for(name)) else None


def _steps_behind(name: str, program: Program, stated: Container[str]) -> set[str]:
    found, waiting = {name}, [name]
    for step in waiting:
        node = program.nodes[step]
        sources = {*node.inputs, *filter(None, (rule.gate for rule in node.rules))}
        waiting += (fresh := [source for source in sources - found if source not in stated])
        found.update(fresh)
    return found


class MendingRun(Run):
    """Starts from the author's choices, and revises them only as far as hard checks demand."""

    def __init__(
        self, right: RightRun, barred: Container[str], program: Program, given: dict[str, Any], *rest: Any
    ) -> None:
        """`barred` are the choices that a rule forbids outright, whose old values are not tried again."""
        self._old, self._barred = right.memory.values, barred
        inputs = {name: self._old[name] for name in right.free & ruleless_facts(program) if name in self._old}
        super().__init__(program, given | inputs, *rest)
        self._stated = right.memory.stated

    def options(self, rule: GroundRule, offers: list[Offered]) -> dict[Any, Offered]:
        options, old = super().options(rule, offers), self._old.get(rule.node.name)
        same_grounds = all(self.memory.values.get(name) == self._old.get(name) for name in rule.node.inputs)
        if is_number(old) and same_grounds:
            options = dict(sorted(options.items(), key=lambda option: abs(option[0] - old)))
        if old is None or rule.node.name in self._barred:
            return options
        in_range = any(offer.range and offer.range[0] <= old <= offer.range[1] for offer in offers)
        if same_grounds or in_range or among(old, options):
            return {old: options.get(old, offers[0])} | options
        return options

    def settle(self, rule: GroundRule, firing: Firing) -> None:
        if rule.kind == "assume" and rule.node.name in self._stated:
            firing = firing._replace(result=self._stated[rule.node.name])
        super().settle(rule, firing)

    def fail(self, failure: Failure) -> None:
        if failure.hard:
            super().fail(failure)
