"""One run of a program: what each kind of rule does when it fires, and the withdrawal of a choice."""

from collections.abc import Collection, Container
from functools import partial
from typing import Any, NamedTuple, Self

import numpy as np

from mechwise.engine import deadline
from mechwise.engine.inference import values, verdicts
from mechwise.engine.inference.machine import Machine
from mechwise.engine.inference.memory import Memory
from mechwise.engine.inference.network import network_for
from mechwise.engine.inference.scope import grounds
from mechwise.engine.inference.search import Decision, Exclusions, Failure, Search
from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS, UNKNOWN, among
from mechwise.engine.knowledge.program import INEXACT, GroundRule, Node, Program
from mechwise.errors import InvalidInputError
from mechwise.text import Text, say


class Firing(NamedTuple):
    #: The bits of the choices that the result rests on. It is withdrawn with any of them.
    basis: int
    #: The value, the options, the verdict of a check, or a Failure. None when the rule turned out not to apply.
    result: Any = None
    #: The table rows that were read, or the Decision.
    detail: Any = None


#: The same from a tuple of all three fields, at half the cost, for the firings that are counted in thousands.
_firing = partial(tuple.__new__, Firing)


class Run:
    stops_at_dead_ends = True

    def __init__(
        self,
        program: Program,
        given: dict[str, Any],
        search: Search,
        active: Collection[str] | None = None,
        machine: type[Machine] = Machine,
    ) -> None:
        self.program, self.search, self.active = program, search, active
        self.memory = Memory(program, given)
        self.fired: dict[GroundRule, Firing] = {}
        #: The rule that made each fact.
        self.makers: dict[str, GroundRule] = {}
        self.decisions: dict[str, Decision] = {}
        #: Choices that the user made, with the offers and exclusions that bear on them.
        self.pinned: dict[str, tuple[list[values.Offered], Exclusions]] = {}
        #: Facts that may stay without a value, since only checks beside the goal need them.
        self.incidental: Container[str] = ()
        #: Facts for which a rule has failed to give a value, though perhaps only before a revision.
        self.ever_lacked: set[str] = set()
        #: The failure that no option mends, if the run stopped at one.
        self.stopped_at: Failure | None = None
        #: A revised structural fact calls for another program.
        self.reshaped = False
        self._structure = dict(program.shape.structure)
        self._machine = machine(network_for(program), self.fire, active)
        self._tell = self._machine.facts.add
        for name, value in given.items():
            self._tell(name, value)

    def fix(self, name: str, value: Any) -> None:
        """Gives a fact a value that no rule made and nothing withdraws, though it is not among the givens."""
        if name not in self.memory.values:
            self._tell(name, value)
        self.memory.values[name], self.memory.bases[name] = value, INEXACT

    def go(self) -> Self:
        deadline.check()
        if self.active is not None:
            for name in grounds(self.program, self.active, self.memory.values).difference(self.active):
                self.memory.reconsider(self.program.nodes[name])
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            self._machine.run()
        # The engine and the run refer to each other, and would wait for the garbage collector.
        self._machine.dismantle()
        return self

    def fire(self, rule: GroundRule) -> None:
        memory, basis = self.memory, 0
        bases = memory.bases
        for name in rule.node.inputs if rule.earlier else rule.reads:
            basis |= bases[name]
        if rule.is_plain:
            arguments = list(map(memory.value, rule.bindings))
        elif rule.kind == "decide":
            self._decide(rule, basis | rule.node.bit)
            return
        elif memory.standing(rule, arguments := memory.arguments(rule)) is not True:
            self.fired[rule] = _firing((basis, None, None))
            return
        try:
            _ACTIONS[rule.kind](self, rule, arguments, basis)
        except values.NoValueError as error:
            self._lack_value(rule, error.text, basis)
        except ARITHMETIC_FAULTS:
            used = verdicts.inputs_of(rule, memory)
            shown = [
                say("{name} = {value}", name=n, value=memory.nodes[n].about.amount(memory.values[n])) for n in used
            ]
            label = rule.node.about.label or rule.spec.note.id
            self._lack_value(rule, say("{label} cannot be worked out from {values}", label=label, values=shown), basis)

    def _yields(self, rule: GroundRule, basis: int) -> bool:
        """Whether a rule of a lower tier has the say on this fact."""
        memory, name = self.memory, rule.node.name
        if name in self.makers or (
            rule.earlier and (name in memory.values or memory.is_suspect(rule.node)) and memory.may_apply(rule.earlier)
        ):
            self.fired[rule] = _firing((basis | memory.basis_of(name), None, None))
            return True
        return False

    def _set(self, rule: GroundRule, arguments: list[Any], basis: int) -> None:
        if (rule.earlier or rule.node.name in self.makers) and self._yields(rule, basis):
            return
        value, found = values.value_of(rule, arguments)
        if found or rule.kind == "assume" or not rule.spec.value_slots:
            basis |= INEXACT
        self.settle(rule, _firing((basis, value, found)))

    def settle(self, rule: GroundRule, firing: Firing) -> None:
        """Gives a fact its value, unless the user gave it one."""
        self.fired[rule] = firing
        name, memory = rule.node.name, self.memory
        if name not in memory.values:
            memory.values[name], memory.bases[name], self.makers[name] = firing.result, firing.basis, rule
            self._tell(name, firing.result)
            if name in self._structure and self._structure[name] != firing.result:
                self.reshaped = True
                self._machine.halt()

    def _open_gate(self, rule: GroundRule, _arguments: list[Any], basis: int) -> None:
        self.settle(rule, Firing(basis, True))

    def _offer(self, rule: GroundRule, arguments: list[Any], basis: int) -> None:
        self.fired[rule] = Firing(basis, values.offered_by(rule, arguments))

    def _exclude(self, rule: GroundRule, arguments: list[Any], basis: int) -> None:
        assert rule.spec.value
        self.fired[rule] = Firing(basis, rule.spec.value.of(arguments))

    def _conclude(self, rule: GroundRule, _arguments: list[Any], basis: int) -> None:
        self.fired[rule] = Firing(basis, True)

    def _decide(self, rule: GroundRule, basis: int) -> None:
        node, memory = rule.node, self.memory
        self.fired[rule] = _firing((basis, None, None))
        self.pinned.pop(node.name, None)
        if (rule.earlier or node.name in self.makers) and node.name not in memory.given and self._yields(rule, basis):
            return
        offers, exclusions, silent = self._says_on(node)
        if self.is_pinned(rule):
            self.pinned[node.name] = offers, exclusions
        elif offers and not (memory.is_suspect(node) and UNKNOWN in map(memory.standing, silent)):
            self._choose(rule, basis, offers, exclusions)

    def _says_on(self, node: Node) -> tuple[list[values.Offered], Exclusions, list[GroundRule]]:
        """The offers and the exclusions that bear on a choice, and the rules of those kinds that gave nothing."""
        offers, exclusions, silent = [], [], []
        for rule in node.says:
            if (firing := self.fired.get(rule)) is None or firing.result is None:
                silent.append(rule)
            elif type(firing.result) is values.Offered:
                offers.append(firing.result)
            elif rule.kind == "exclude" and firing.result:
                exclusions.append((rule, firing.result))
        if offers[1:]:
            offers = [offer for offer in offers if not offer.rule.spec.entry.otherwise] or offers
        return offers, exclusions, silent

    def is_pinned(self, rule: GroundRule) -> bool:
        """Whether a choice is the user's, and so is only judged."""
        return rule.node.name in self.memory.values

    def options(self, _rule: GroundRule, offers: list[values.Offered]) -> dict[Any, values.Offered]:
        """Every option in the order that it is tried, with the first offer that has it."""
        options = dict.fromkeys(offers[0].options, offers[0])
        for offer in offers[1:]:
            for option in offer.options:
                options.setdefault(option, offer)
        return options

    def _choose(self, rule: GroundRule, basis: int, offers: list[values.Offered], exclusions: Exclusions) -> None:
        node, first = rule.node, offers[0].rule
        offered = self.options(rule, offers)
        options = offered
        for _, ruled_out in exclusions:
            options = {option: offer for option, offer in options.items() if not among(option, ruled_out)}
        if (value := self.search.first_open(node.name, options)) is not None:
            decision = self.decisions[node.name] = Decision(value, options, exclusions)
            self.settle(rule, Firing(basis | INEXACT, value, decision))
        elif offered:
            self._lack_value(rule, say("every {label} is ruled out", label=node.about.label), basis, first)
        else:
            self._lack_value(rule, values.why_nothing_is_offered(first, self.memory.arguments(first)), basis, first)

    def _check(self, rule: GroundRule, arguments: list[Any], basis: int) -> None:
        assert rule.spec.demand
        passed = rule.spec.demand.of(arguments) is (rule.kind != "refuse")
        self.fired[rule] = Firing(basis, passed)
        if passed:
            self.search.ever_passed.add(rule.node.name)
        else:
            self.on_failed_check(rule, basis)

    def on_failed_check(self, rule: GroundRule, basis: int) -> None:
        check = verdicts.verdict(rule, self.memory, self.program.shape.method, passed=False)
        if rule.kind == "refuse":
            message = "{facts}: {finding}. {because}"
            facts = [name for name in check.inputs if name in self.memory.given] or check.inputs
            raise InvalidInputError(say(message, facts=facts, finding=check.finding, because=check.rule.because))
        self.fail(Failure(rule.node.name, rule, check.hard, check.finding, basis, -(check.margin or 0)))

    def _lack_value(self, rule: GroundRule, finding: Text, basis: int, cited: GroundRule | None = None) -> None:
        name = rule.node.name
        self.memory.reconsider(rule.node)
        if name in self.memory.values or name in self.incidental:
            self.fired[rule] = Firing(basis | self.memory.basis_of(name))
            return
        failure = Failure(name, cited or rule, rule.kind != "advise", finding, basis)
        self.fired[rule] = Firing(basis, failure)
        self.ever_lacked.add(name)
        self.fail(failure)

    def fail(self, failure: Failure) -> None:
        deadline.check()
        if failure.name not in self.search.given_up:
            choices = self.search.mend(failure, self.decisions, self.program)
            if choices:
                self._withdraw(choices, failure.rule)
                return
            if failure.name not in self.search.given_up:
                self.fail(failure)
                return
        if failure.hard and self.stops_at_dead_ends and not self._blames_the_user(failure):
            self.stopped_at = failure
            self._machine.halt()

    def _blames_the_user(self, failure: Failure) -> bool:
        """Whether it fails through what was pinned, so that the rest of the design is still worth having."""
        pinned = [name for name, _, _ in failure.rule.revise if name in self.pinned and self.pinned[name][0]]
        if any(name not in self.program.structural for name in pinned):
            return True
        was_searched = self.search.given_up[failure.name].exhausted or self.search.is_spent
        return failure.rule.node.fact is None and not was_searched

    def _withdraw(self, choices: list[str], failed: GroundRule) -> None:
        """Takes back these choices with all that followed from them."""
        undone = [failed] if failed.node.fact is None else []
        for rule in undone:
            del self.fired[rule]
        for choice in choices:
            if choice in self.program.nodes:
                bit = self.program.nodes[choice].bit
                self.memory.reconsider(self.program.nodes[choice])
                for rule in list(filter(self.fired.__contains__, self.program.downstream(choice))):
                    if self.fired[rule].basis & bit:
                        self._undo(rule)
                        undone.append(rule)
        known = self.memory.values
        self._machine.fire_again(rule for rule in undone if all(map(known.__contains__, rule.patterns)))

    def _undo(self, rule: GroundRule) -> None:
        del self.fired[rule]
        name = rule.node.name
        if self.makers.get(name) is rule:
            del self.makers[name]
            self.decisions.pop(name, None)
            self.memory.forget(name)
            self._machine.forget(name)


_ACTIONS = {
    "set": Run._set,
    "assume": Run._set,
    "use": Run._open_gate,
    "offer": Run._offer,
    "exclude": Run._exclude,
    "conclude": Run._conclude,
    "require": Run._check,
    "advise": Run._check,
    "refuse": Run._check,
}
