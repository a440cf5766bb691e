"""Which inputs move a design's results most, and how far each can go before a hard check fails."""

import math
from dataclasses import dataclass, field
from typing import Any

from mechwise import units
from mechwise.engine import solving
from mechwise.engine.audit.claims import is_number
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.program import Node, Program
from mechwise.engine.record import Record, Step
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.exploration.edges import Edge, edges_of, possible
from mechwise.exploration.held import Held
from mechwise.exploration.limits import abouts_in, facts_named
from mechwise.exploration.search import program_of
from mechwise.text import say

#: To find its effect an input is raised by this share, or moved no further within its recommended range.
RISE = 0.1
MOST_REDESIGNS = 12
#: In per cent.
_NEGLIGIBLE = 0.05


@dataclass
class Influence:
    step: Step
    lowest: Edge | None = None
    highest: Edge | None = None
    #: The value that it is moved to, the result that this moves most, and by how many per cent.
    moved_to: float | None = None
    moves: Step | None = None
    effect: float | None = None
    #: The same, when the rules make all the choices again.
    effect_anew: float | None = None

    @property
    def room(self) -> float:
        """In per cent, to the nearer failure."""
        return min((abs(edge.change) for edge in (self.lowest, self.highest) if edge), default=math.inf)

    @property
    def strength(self) -> float:
        return max(abs(self.effect or 0), abs(self.effect_anew or 0))

    def as_json(self) -> dict[str, Any]:
        return {
            "fact": self.step.name,
            "value": self.step.value,
            "unit": self.step.about.unit,
            "origin": self.step.origin,
            "lowest": self.lowest and self.lowest.as_json(),
            "highest": self.highest and self.highest.as_json(),
            "moved_to": self.moved_to,
            "moves": self.moves and self.moves.name,
            "effect": self.effect,
            "effect_anew": self.effect_anew,
        }


@dataclass
class Sensitivity:
    record: Record
    #: The fact that was asked about. Without one, the facts that the main checks judge are the results.
    result: Step | None = None
    #: Every input that moves a result or can make a check fail, the strongest first.
    influences: list[Influence] = field(default_factory=list)

    @property
    def movers(self) -> list[Influence]:
        """The inputs that move a result, the strongest first."""
        return sorted((one for one in self.influences if one.strength), key=lambda one: -one.strength)

    @property
    def bounded(self) -> list[Influence]:
        """The inputs that can make a check fail: the givens first, and the nearest to failing first."""
        found = (one for one in self.influences if one.room < math.inf)
        return sorted(found, key=lambda one: (one.step.origin != "given", one.room))

    def as_json(self) -> dict[str, Any]:
        return {
            "status": self.record.status,
            "id": self.record.id,
            "topic": self.record.topic,
            "result": self.result and self.result.name,
            "inputs": [influence.as_json() for influence in self.influences],
        }


def sensitivity_of(base: KnowledgeBase, task: Task, record: Record, written: str | None) -> Sensitivity:
    """A design that is not solved has no inputs to move, and gives none."""
    found = Sensitivity(record)
    if record.status != "solved":
        return found
    program = program_of(base, task, record)
    found.result = _named_result(program, record, written) if written else None
    results = [found.result] if found.result else _main_results(program, record)
    revised = {revision.name for rule in program.rules for revision in rule.revise}
    inputs = {
        name: (Influence(step, moved_to=_moved(step, fact)), fact)
        for name, step in record.facts.items()
        if (fact := program.nodes[name].fact) and _is_an_input(step, program.nodes[name], revised)
    }
    if not inputs:
        return found
    held = Held(program, record, [*inputs, *(step.name for step in results)])
    _find_effects(held, inputs, results)
    for name, is_upward, edge in edges_of(held, {name: fact for name, (_, fact) in inputs.items()}):
        if is_upward:
            inputs[name][0].highest = edge
        else:
            inputs[name][0].lowest = edge
    if found.result:
        _find_effects_anew(base, task, record, inputs, found.result)
    influences = [one for one, _ in inputs.values() if one.strength or one.room < math.inf]
    found.influences = sorted(influences, key=lambda one: (-one.strength, one.room))
    return found


def _named_result(program: Program, record: Record, written: str) -> Step:
    name, *others = facts_named(program.topic, abouts_in(record), written)
    if others:
        message = "{name} can mean {facts}. Write one of these names."
        raise InvalidInputError(say(message, name=written, facts=[name, *others][:8]))
    if not is_number(record[name]) or not record[name]:
        raise InvalidInputError(say("{name} has no size that could change by a share. Name another fact.", name=name))
    return record.facts[name]


def _main_results(program: Program, record: Record) -> list[Step]:
    def computed(names: list[str]) -> list[Step]:
        steps = [record.facts[name] for name in dict.fromkeys(names) if name in record]
        return [step for step in steps if step.origin == "computed" and is_number(step.value) and step.value]

    judged = [name for check in record.checks if check.hard and check.rule.is_main for name in check.inputs]
    return computed(judged) or computed([*program.goal, *record.summarised])


def _is_an_input(step: Step, node: Node, revised: set[str]) -> bool:
    """A given, a default, or a coefficient that was picked from a recommended range. A choice of design is held."""
    if not (fact := node.fact) or not fact.is_numeric or fact.entry.structural or not step.value:
        return False
    if step.origin == "assumed" or (step.origin == "given" and not node.bit):
        return True
    if fact.type == "integer" or units.parse(fact.unit).dimension == units.parse("mm").dimension:
        return False
    is_picked = step.range is not None and step.range[0] < step.range[1] and len(step.options) <= 1
    return is_picked or (step.origin == "given" and step.name not in revised)


Inputs = dict[str, tuple[Influence, FactSpec]]


def _moved(step: Step, fact: FactSpec) -> float | None:
    """Upward, unless there is more room the other way."""
    low, high = step.range if step.range and step.range[0] <= step.value <= step.range[1] else (-math.inf, math.inf)
    trials = (possible(fact, min(max(step.value * (1 + way * RISE), low), high), step.value) for way in (1, -1))
    moves = [value for value in trials if value not in (None, step.value)]
    return max(filter(None, moves), key=lambda value: round(abs(value / step.value - 1), 6), default=None)


def _effect(result: Step, after: Any) -> float | None:
    if not is_number(after):
        return None
    effect: float = 100 * (after - result.value) / abs(result.value)
    return effect if abs(effect) > _NEGLIGIBLE else 0


def _find_effects(held: Held, inputs: Inputs, results: list[Step]) -> None:
    if not (changes := [(name, one.moved_to) for name, (one, _) in inputs.items() if one.moved_to is not None]):
        return
    rows = held.under(changes)[0]
    for row, (name, _) in enumerate(changes):
        influence = inputs[name][0]
        for result in results:
            effect = _effect(result, rows.value(result.name, row))
            if effect and result.name != name and abs(effect) > abs(influence.effect or 0) * (1 + 1e-9):
                influence.moves, influence.effect = result, effect


def _find_effects_anew(base: KnowledgeBase, task: Task, record: Record, inputs: Inputs, result: Step) -> None:
    grounds = list(record.grounds([result.name]))
    if not any(step.origin == "chosen" and step.name not in inputs for step in grounds):
        return
    behind = [inputs[step.name][0] for step in grounds if step.name in inputs and step is not result]
    behind.sort(key=lambda influence: (influence.step.origin != "given", -influence.strength))
    for influence in [one for one in behind if one.moved_to is not None][:MOST_REDESIGNS]:
        other = solving.solve(base, task.having({influence.step.name: influence.moved_to}))
        if other.status == "solved" and result.name in other:
            influence.effect_anew = _effect(result, other[result.name])
