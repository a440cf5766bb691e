"""How far each input of a design can go, either way, before a hard check fails."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.program import GroundRule
from mechwise.engine.record import location_text
from mechwise.exploration.held import Held
from mechwise.exploration.rows import NOISE
from mechwise.text import Text

#: An input is multiplied and divided by these, until a check fails.
FACTORS = (1.01, 1.03, 1.1, 1.25, 1.5, 2, 3, 5, 10)
#: Each pass cuts the stretch between the last value that passes and the first that fails into so many.
PASSES, CUTS = 3, 8


class Edge(NamedTuple):
    """The last value at which every hard check passes, and the rule that fails beyond it."""

    value: float
    #: In per cent of the input.
    change: float
    rule: str
    part: str
    place: Text
    because: Text

    def as_json(self) -> dict[str, Any]:
        return {
            "value": self.value,
            "change": self.change,
            "rule": self.rule,
            "part": self.part,
            "because": str(self.because),
        }


@dataclass
class _Stretch:
    """The values of one input, one way from its own, between which a failure is being looked for."""

    name: str
    is_upward: bool
    passing: float
    trials: list[float]
    failing: float | None = None
    rule: GroundRule | None = None


def possible(fact: FactSpec, value: float, beside: float) -> float | None:
    """A count moves by one at least."""
    if fact.type == "integer":
        value = math.ceil(value - NOISE) if value > beside else math.floor(value + NOISE)
    return value if fact.admits(value) else None


def edges_of(held: Held, inputs: Mapping[str, FactSpec]) -> Iterator[tuple[str, bool, Edge]]:
    """Each edge with the name of its input, and whether it lies above the input's own value."""
    stretches = []
    for name, fact in inputs.items():
        own = held.record[name]
        for way in (1, -1):
            trials = (possible(fact, own * factor**way, own) for factor in FACTORS)
            distinct = list(dict.fromkeys(one for one in trials if one is not None))
            stretches.append(_Stretch(name, own * way > 0, own, distinct))
    for _ in range(1 + PASSES):
        if not (changes := [(stretch.name, value) for stretch in stretches for value in stretch.trials]):
            break
        faults = iter(held.under(changes)[1])
        for stretch in stretches:
            _narrow(stretch, [next(faults) for _ in stretch.trials], inputs[stretch.name])
    for stretch in stretches:
        if rule := stretch.rule:
            own, note = held.record[stretch.name], rule.spec.note
            change = 100 * (stretch.passing - own) / abs(own)
            edge = Edge(stretch.passing, change, note.id, rule.part, location_text(rule.location), note.because)
            yield stretch.name, stretch.is_upward, edge


def _narrow(stretch: _Stretch, faults: list[GroundRule | None], fact: FactSpec) -> None:
    for value, fault in zip(stretch.trials, faults, strict=True):
        if fault:
            stretch.failing, stretch.rule = value, fault
            break
        stretch.passing = value
    cuts = [] if stretch.failing is None else np.linspace(stretch.passing, stretch.failing, CUTS + 1)[1:-1].tolist()
    stretch.trials = list(dict.fromkeys(map(round, cuts))) if fact.type == "integer" else cuts
