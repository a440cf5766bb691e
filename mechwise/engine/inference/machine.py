"""experta's engine with our matcher and a fixed firing order."""

from collections.abc import Callable, Container, Iterable
from typing import Any

from mechwise.engine.inference.library import Agenda, FactList, InitialFact, KnowledgeEngine, ReteMatcher, Strategy
from mechwise.engine.inference.network import CompiledRule, IndexedMatcher, Known, Network, Ranked
from mechwise.engine.knowledge.program import GroundRule


class RankedAgenda(Agenda):
    """The rule of lowest rank fires first, so all that a rule reads is settled by the time it fires."""

    def __init__(self, network: Network) -> None:
        self._all = network.activations
        #: A byte for each rank, set while its rule waits.
        self.waiting = bytearray(len(network.pattern_counts))

    @property
    def activations(self) -> list[Ranked]:
        return [self._all[rank] for rank, waits in enumerate(self.waiting) if waits]

    def get_next(self) -> Ranked | None:
        if (rank := self.waiting.find(1)) < 0:
            return None
        self.waiting[rank] = 0
        return self._all[rank]


class RankStrategy(Strategy):
    #: The nodes whose rules may fire, or None for all.
    active: Container[str] | None = None

    def update_agenda(self, agenda: RankedAgenda, added: Iterable[Any], removed: Iterable[Any]) -> None:
        for activation in removed:
            agenda.waiting[activation.rank] = 0
        for activation in added:
            if self.active is None or activation.rule.ground.node.name in self.active:
                agenda.waiting[activation.rank] = 1

    _update_agenda = update_agenda


class NamedFacts(FactList):
    """A fact list with one fact a name, which makes experta's search for duplicates needless."""

    last_index: int

    def add(self, name: str, value: Any) -> None:
        fact = self[name] = Known(name=name, value=value, __factid__=self.last_index)
        self.last_index += 1
        self.added.append(fact)

    def retract(self, name: str) -> None:
        self.removed.append(self.pop(name))


class Machine(KnowledgeEngine):
    __matcher__ = IndexedMatcher
    __strategy__ = RankStrategy

    def __init__(self, network: Network, fire: Callable[[GroundRule], None], active: Container[str] | None) -> None:
        self.network, self.fire = network, fire
        super().__init__()
        self.strategy.active = active
        self.agenda, self.facts = RankedAgenda(network), NamedFacts()
        self.matcher.reset()
        self.facts.declare(InitialFact())

    def get_rules(self) -> list[CompiledRule]:
        return self.network.rules

    def get_activations(self) -> Any:
        facts = self.facts
        if not (facts.added or facts.removed):
            return (), ()
        changes = self.matcher.changes(facts.added, facts.removed)
        facts.added, facts.removed = [], []
        return changes

    def dismantle(self) -> None:
        del self.fire, self.matcher, self.facts

    def forget(self, name: str) -> None:
        self.facts.retract(name)

    def fire_again(self, rules: Iterable[GroundRule]) -> None:
        """Puts back on the agenda rules whose patterns still match, though their results were withdrawn."""
        self.strategy.update_agenda(self.agenda, [self.network.activations[rule.rank] for rule in rules], ())


class StockMachine(Machine):
    """The same with experta's own Rete matcher, to check ours against."""

    __matcher__ = ReteMatcher

    def get_activations(self) -> Any:
        ranked = self.network.activations
        return ([ranked[one.rule.ground.rank] for one in changed] for changed in super().get_activations())
