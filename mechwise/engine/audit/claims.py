"""The author's numbers, and how closely each must agree."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from mechwise import quantities
from mechwise.engine.givens import Givens
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.program import Node, Program
from mechwise.errors import InvalidInputError

USUAL_TOLERANCE = 0.01
#: Rounding excuses no more than this. Otherwise "2" would stand for anything from 1.5 to 2.5.
COARSEST_ROUNDING = 0.03
FEWEST_DIGITS = 3
MOST_EXACT_DIGITS = 7
_NOISE = 1e-9


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def digits_of(number: float) -> int:
    return len(f"{abs(number):.11e}".partition("e")[0].replace(".", "").rstrip("0"))


def half_unit(number: float, digits: int) -> float:
    """The most that rounding to so many significant digits moves this number."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(number))) + 1 - digits) if number else 0


def usual_digits(claims: Iterable["Claim"]) -> int:
    """To how many digits the author rounds. Round numbers have fewer, so the upper quartile is taken."""
    counts = sorted(digits_of(claim.value) for claim in claims if claim.fact.type == "number")
    return max(counts[len(counts) * 3 // 4], FEWEST_DIGITS) if counts else FEWEST_DIGITS


@dataclass
class Claim:
    fact: FactSpec
    value: Any
    #: Half of the last digit that the author wrote.
    rounding: float = 0
    #: The second reading of a number such as 41,176, whose comma may mark thousands.
    other_reading: quantities.Reading | None = None

    def settle_comma(self, near: Any) -> None:
        """Takes the reading that is nearer to what the number should be."""
        if (other := self.other_reading) and is_number(near) and near**2 > abs(self.value * other.value):
            self.value, self.rounding = other.value, other.place / 2

    @property
    def excused_rounding(self) -> float:
        # A percentage is a small difference already, and is rightly written with few digits.
        return self.rounding if self.fact.unit == "%" else min(self.rounding, COARSEST_ROUNDING * abs(self.value))

    def slack(self, target: float) -> float:
        entry = self.fact.entry
        if entry.within is not None:
            return entry.within
        if self.fact.type == "number" and entry.tolerance == 0 and digits_of(target) > MOST_EXACT_DIGITS:
            # A size that is standard in most designs was worked out in this one, and nobody writes all its digits.
            return self.excused_rounding
        if self.fact.type == "integer" or entry.tolerance == 0:
            # Even an exact size may be rounded in its fourth digit, as mechwise itself shows it.
            return self.rounding if digits_of(self.value) > FEWEST_DIGITS else 0
        return max((entry.tolerance or USUAL_TOLERANCE) * abs(target), self.excused_rounding)

    def agrees(self, target: Any, doubt: float = 0) -> bool:
        if isinstance(target, tuple) and isinstance(self.value, tuple) and len(target) == len(self.value):
            return all(Claim(self.fact, own).agrees(item) for own, item in zip(self.value, target, strict=True))
        if not (is_number(target) and is_number(self.value)):
            return bool(self.value == target)
        return bool(abs(self.value - target) <= self.slack(target) + doubt + _NOISE * max(1, abs(target)))


class Claims:
    """Like givens, the author's values are read for the program that has them."""

    def __init__(self, givens: Givens) -> None:
        self._givens = givens
        self._read: dict[tuple[str, FactSpec], Claim] = {}

    def of(self, program: Program) -> dict[str, Claim]:
        nodes = (program.nodes.get(name) for name in self._givens.task.work)
        return {node.name: self._claim(node, node.fact) for node in nodes if node and node.fact}

    def _claim(self, node: Node, fact: FactSpec) -> Claim:
        if (node.name, fact) not in self._read:
            try:
                self._read[node.name, fact] = _read(self._givens.task.work[node.name], fact, node)
            except InvalidInputError as error:
                raise self._givens.error(node.name, error.cause) from None
        return self._read[node.name, fact]


def _read(written: Any, fact: FactSpec, node: Node) -> Claim:
    if fact.type != "number" or not isinstance(written, str | int | float) or written == "":
        return Claim(fact, fact.read_any(written))
    first, *others = quantities.readings(str(written), fact.unit, fact.admits)
    if others and not any(rule.kind == "set" for rule in node.rules):
        # No calculation could tell which was meant, so this raises the error that asks.
        fact.read_any(written)
    value = int(first.value) if first.value.is_integer() and abs(first.value) < 1e15 else first.value
    # Zeros at the end of 20 300 or 152.0 may only fill up a number that was rounded to three digits.
    padded = half_unit(value, FEWEST_DIGITS) if digits_of(value) <= FEWEST_DIGITS else 0
    return Claim(fact, value, max(first.place / 2, padded), others[0] if others else None)
