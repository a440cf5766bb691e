"""Known mistakes. One is named only if making it gives the author's number, to the digits that were written."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from types import FunctionType
from typing import Any, NamedTuple

from mechwise.engine.audit.claims import is_number
from mechwise.engine.audit.retrace import Retracer
from mechwise.engine.inference import values, verdicts
from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS
from mechwise.engine.knowledge.expression import children
from mechwise.engine.knowledge.program import GroundRule
from mechwise.engine.knowledge.references import pattern_of
from mechwise.engine.record import cell_text
from mechwise.text import Amount, Text, say, words

#: Room for π = 3.14 and for a digit that was cut off instead of rounded.
CLOSENESS = 0.003
#: Of a step that sums over many parts, only so many inputs are tried.
MOST_INPUTS = 40
_NUMBER = re.compile(r"\d+")


class Mistake(NamedTuple):
    kind: str
    value: Any
    text: Text


class Detective:
    """Tries the mistakes from the most specific to the least."""

    def __init__(self, retracer: Retracer, name: str, rule: GroundRule) -> None:
        self.retracer, self.name, self.rule = retracer, name, rule
        self.nodes, self.values = retracer.own.program.nodes, retracer.values
        self.claim, self.expected = retracer.claims[name], retracer.own.expected(name)
        # A step that only hands a value on is judged by the step that made it, if the work leaves that out.
        self.steps = retracer.path(name)[0][::-1]
        read = dict.fromkeys(source for step in self.steps for source in verdicts.inputs_of(step, retracer.own.memory))
        self.inputs = [source for source in read if is_number(self.values[source])][:MOST_INPUTS]

    def find(self, doubt: float, other_methods: Callable[[], Mapping[str, Any]]) -> Mistake | None:
        kinds = [self._misprints, lambda: self._methods(other_methods()), self._rows]
        # Too many mistakes give a zero, or the same small whole number, for any of them to be named.
        if self.claim.fact.type == "number" and self.claim.value != 0:
            kinds += [self._units, self._angles, self._halves, self._twins, self._omissions, self._powers, self._sign]
        return next((mistake for kind in kinds for mistake in kind() if self._fits(mistake.value, doubt)), None)

    def _fits(self, value: Any, doubt: float) -> bool:
        if not (is_number(value) and is_number(self.claim.value)):
            return bool(value == self.claim.value)
        share = CLOSENESS + (doubt / abs(self.expected) if self.expected else 0)
        return bool(abs(value - self.claim.value) <= self.claim.excused_rounding + share * abs(value))

    def _with(self, source: str, value: Any) -> Any:
        return self.retracer.value(self.name, {source: value})

    def _label(self, source: str) -> Text:
        return self.nodes[source].about.label

    def _misprints(self) -> Iterator[Mistake]:
        for step in self.steps:
            if printed := step.spec.misprint:
                try:
                    value = float(values.called(printed, step.misprint_factors, self.retracer.arguments(step, {})))
                except ARITHMETIC_FAULTS:
                    continue
                value = value if step is self.rule else self._with(step.node.name, value)
                yield Mistake(
                    "misprint", value, say("This is the book's own misprint. {note}", note=step.spec.note.erratum)
                )

    def _methods(self, by_method: Mapping[str, Any]) -> Iterator[Mistake]:
        for method, value in by_method.items():
            message = (
                "This is what the method {method} gives. To be judged by it, add `method: {method}` to the givens."
            )
            yield Mistake("other_method", value, say(message, method=method))

    def _rows(self) -> Iterator[Mistake]:
        for step in self.steps:
            found = self.retracer.own.fired[step].detail
            if not (step.spec.look_up and found):
                continue
            query = step.spec.look_up.query
            for row in query.neighbours(found.rows):
                cell = row.cells[query.column]
                value = cell * step.factors[-1] if is_number(cell) else cell
                keys = [
                    cell_text(c, Amount(row.cells[c], query.table.unit(c) or ""))
                    for c in (*query.keys, query.axis)
                    if c
                ]
                message = "It was probably read from the neighbouring row of the table {table}: {keys}."
                value = value if step is self.rule else self._with(step.node.name, value)
                yield Mistake("table_row", value, say(message, table=words(query.table.name), keys=keys))

    def _units(self) -> Iterator[Mistake]:
        for step in self.steps:
            if step.spec.call:
                pairs = zip(
                    step.spec.call.arguments, step.spec.call.calculator.parameters.values(), step.factors, strict=False
                )
                for (kind, slot), unit, factor in pairs:
                    if kind == "slot" and factor != 1 and isinstance(source := step.bindings[slot], str):
                        message = "The {label} was probably put in as {have}, where the formula takes {unit}."
                        text = say(
                            message,
                            label=self._label(source),
                            have=Amount("", self.nodes[source].about.unit),
                            unit=Amount("", unit),
                        )
                        yield Mistake("unit", self._with(source, self.values[source] / factor), text)

    def _angles(self) -> Iterator[Mistake]:
        unit = self.claim.fact.unit
        if "deg" in unit.split("/") or "rad" in unit.split("/"):
            value = math.radians(self.expected) if "deg" in unit else math.degrees(self.expected)
            yield Mistake("angle", value, say("Radians and degrees were probably confused in the result."))
        for source in self.inputs:
            label, value = self._label(source), self.values[source]
            if self.nodes[source].about.unit == "deg" and value:
                text = say("The {label} in degrees was probably taken for radians.", label=label)
                yield Mistake("angle", self._with(source, math.degrees(value)), text)
                text = say("The {label} was probably put in as radians, where degrees are meant.", label=label)
                yield Mistake("angle", self._with(source, math.radians(value)), text)
            if self.nodes[source].about.unit == "rpm":
                text = say("The {label} was probably put in as rad/s, where the formula takes rpm.", label=label)
                yield Mistake("unit", self._with(source, value * math.pi / 30), text)
        if self.rule.spec.call and any(part[:2] == ("call", "radians") for part in _nodes(self.rule.spec.note.formula)):
            yield Mistake(
                "angle", self._in_radian_mode(), say("The calculator was probably set to radians instead of degrees.")
            )

    def _in_radian_mode(self) -> Any:
        """The calculator's own code, with its conversion from degrees left out, so that constants are hit too."""
        assert self.rule.spec.call
        call = self.rule.spec.call
        function = call.calculator.function
        unconverted = FunctionType(function.__code__, function.__globals__ | {"radians": lambda angle: angle})
        changed = call._replace(calculator=replace(call.calculator, function=unconverted))
        try:
            return float(values.called(changed, self.rule.factors, self.retracer.arguments(self.rule, {})))
        except ARITHMETIC_FAULTS:
            return None

    def _halves(self) -> Iterator[Mistake]:
        for source in self.inputs:
            label, value = self._label(source), self.values[source]
            if "diameter" in source.rpartition(".")[2] and self.nodes[source].about.unit:
                text = say("A radius was probably taken in place of the {label}.", label=label)
                yield Mistake("radius", self._with(source, value / 2), text)
                text = say("The whole {label} was probably taken where the formula has half of it.", label=label)
                yield Mistake("radius", self._with(source, value * 2), text)
            elif "radius" in source.rpartition(".")[2]:
                text = say("A diameter was probably taken in place of the {label}.", label=label)
                yield Mistake("radius", self._with(source, value * 2), text)

    def _twins(self) -> Iterator[Mistake]:
        for source in (self.name, *self.inputs):
            for twin in (twin for twin in self._twins_of(source) if twin != self.name):
                value = self.values[twin] if source == self.name else self._with(source, self.values[twin])
                yield Mistake(
                    "swapped", value, say("{twin} was probably taken in place of {name}.", twin=twin, name=source)
                )

    def _twins_of(self, name: str) -> Iterator[str]:
        """The same fact of a neighbouring part, or the fact whose symbol differs only in its index."""
        about, prefix = self.nodes[name].about, name[: name.rfind(".") + 1]
        for number in _NUMBER.finditer(prefix):
            for step in (-1, 1):
                twin = f"{name[: number.start()]}{int(number[0]) + step}{name[number.end() :]}"
                if is_number(self.values.get(twin)):
                    yield twin
        if _NUMBER.search(about.symbol):
            stem = _NUMBER.sub("#", about.symbol)
            for twin, value in self.values.items():
                if twin != name and twin.startswith(prefix) and pattern_of(twin).count(".") == prefix.count("."):
                    other = self.nodes[twin].about
                    if is_number(value) and other.unit == about.unit and _NUMBER.sub("#", other.symbol) == stem:
                        yield twin

    def _omissions(self) -> Iterator[Mistake]:
        for source in self.inputs:
            is_factor = not self.nodes[source].about.unit
            text = say("The {title} was probably left out.", title=self.nodes[source].about.title)
            yield Mistake("left_out", self._with(source, 1 if is_factor else 0), text)
        for constant, power in _factors(self.rule.spec.note.formula):
            if not math.log10(abs(constant)).is_integer():
                text = say(
                    "The factor {factor} of the formula was probably left out.",
                    factor="π" if constant == math.pi else constant,
                )
                yield Mistake("left_out", self.expected / constant**power, text)

    def _powers(self) -> Iterator[Mistake]:
        if self.expected and self.claim.value / self.expected > 0:
            power = round(math.log10(self.claim.value / self.expected))
            message = (
                "The digits are right, but the number is {times} times too large."
                if power > 0
                else "The digits are right, but the number is {times} times too small."
            )
            if power:
                yield Mistake(
                    "power_of_ten", self.expected * 10.0**power, say(message, times=10 ** min(abs(power), 300))
                )
        for source in self.inputs:
            for factor in (1000, 0.001) if self.nodes[source].about.unit else ():
                text = say("The {label} was probably put in a unit 1000 times off.", label=self._label(source))
                yield Mistake("power_of_ten", self._with(source, self.values[source] * factor), text)

    def _sign(self) -> Iterator[Mistake]:
        yield Mistake("sign", -self.expected, say("The size is right, but the sign is not."))


def _nodes(tree: Any) -> Iterator[Any]:
    if tree:
        yield tree
        for child in () if tree[0] in ("pi", "member") else tree[2:] if tree[0] == "over" else children(tree):
            yield from _nodes(child)


def _factors(tree: Any, power: float = 1) -> Iterator[tuple[float, float]]:
    """The constants that multiply a whole formula, each with its power."""
    match tree:
        case ("pi",):
            yield math.pi, power
        case ("const", int() | float() as constant) if constant > 0:
            yield constant, power
        case ("op", "*" | "/" as sign, left, right):
            yield from _factors(left, power)
            yield from _factors(right, power if sign == "*" else -power)
        case ("call", "sqrt" | "cbrt" as root, inside):
            yield from _factors(inside, power / (2 if root == "sqrt" else 3))
