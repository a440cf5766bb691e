"""A few steps of a design that can be worked from the data beside them and nothing else."""

import random
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from mechwise.engine import formulas
from mechwise.engine.audit.claims import Claim, is_number
from mechwise.engine.audit.retrace import Retracer
from mechwise.engine.audit.runs import OwnRun
from mechwise.engine.record import Binding, Step
from mechwise.reports.equations import Equation, branches
from mechwise.teaching.designs import Design, rounded
from mechwise.teaching.problems import Datum, Formula, Symbol, named
from mechwise.text import Amount, Text, joined, say

#: A result this near to a number that is shown could be copied instead of computed.
NEAR = 0.03
#: Rounding the data may move a result by no more than this.
STEADY = 0.004
_TRIGONOMETRY = ("sin", "cos", "tan", "tan2")


def operands(step: Step) -> list[str]:
    assert step.rule
    bindings = [step.bindings[branch[1]] for branch in branches(step.rule.formula) if branch[0] in ("slot", "member")]
    names = (name for binding in bindings for name in _names_in(binding))
    return [name for name in dict.fromkeys(names) if name in step.inputs]


def _names_in(binding: Binding) -> tuple[str, ...]:
    return (binding,) if isinstance(binding, str) else binding if isinstance(binding, tuple) else ()


def workable(design: Design) -> dict[str, Step]:
    """The steps that are plain arithmetic on numbers with symbols."""
    return {name: step for name, step in design.facts.items() if _is_workable(step, design)}


def _is_workable(step: Step, design: Design) -> bool:
    if not (formulas.has_formula(step) and step.rule and step.value and step.about.symbol) or step.rule.is_link:
        return False
    fact, equation = design.run.program.nodes[step.name].fact, Equation(step, design.facts)
    if step.about.is_measure or not (
        fact and fact.type == "number" and equation.is_arithmetic and equation.has_symbols
    ):
        return False
    # A small margin may be no larger than what the audit forgives, and then any guess would do.
    if (fact.entry.within or 0) > NEAR * abs(step.value) or (step.about.unit == "%" and abs(step.value) < 5):
        return False
    used = [design.facts[name].value for name in operands(step)]
    is_a_formula = bool(design.spec(step.rule).call) or len(used) > 1
    return is_a_formula and all(map(is_number, used)) and 2 * used.count(0) < len(used)


class Calculation:
    def __init__(self, design: Design, names: Iterable[str]) -> None:
        self.design, self.names = design, design.in_order(names)
        self.steps = [design.facts[name] for name in self.names]
        read = (source for step in self.steps for source in step.inputs if source not in self.names)
        self.sources = [name for name in dict.fromkeys(read) if design.facts[name].value != ()]

    def is_fair(self, most_data: int) -> bool:
        """The data are few, no symbol has two meanings, and no datum tells a result or follows from one."""
        facts = self.design.facts
        used = dict.fromkeys([*self.names, *(name for step in self.steps for name in operands(step))])
        if len(self.sources) > most_data or len({facts[name].about.symbol for name in used}) < len(used):
            return False
        for step in self.steps:
            others = (facts[name].value for name in (*self.sources, *self.names) if name != step.name)
            if any(is_number(value) and abs(abs(value) - abs(step.value)) < NEAR * abs(step.value) for value in others):
                return False
        return not any(step.name in self.names for step in self.design.record.grounds(self.sources))

    def grown(self, pool: Mapping[str, Step], size: int, most_data: int, draw: random.Random) -> "Calculation":
        """With steps that lead to these or follow from them."""
        if len(self.names) >= size:
            return self
        before = {name for step in self.steps for name in operands(step)}
        near = [
            name
            for name, step in pool.items()
            if name not in self.names and (name in before or not set(operands(step)).isdisjoint(self.names))
        ]
        draw.shuffle(near)
        for name in near:
            if (larger := Calculation(self.design, [*self.names, name])).is_fair(most_data):
                return larger.grown(pool, size, most_data, draw)
        return self

    @cached_property
    def data(self) -> tuple[Datum, ...]:
        shown = self.design.data(self.sources)
        return tuple(
            datum._replace(amount=datum.amount._replace(value=self.shown[datum.name]))
            if datum.name in self.shown
            else datum
            for datum in shown
        )

    @cached_property
    def shown(self) -> dict[str, float]:
        """The data that were worked out earlier, as they are printed."""
        steps = (self.design.facts[name] for name in self.sources)
        return {
            step.name: rounded(step, step.value)
            for step in steps
            if step.origin in ("computed", "looked_up") and isinstance(step.value, float)
        }

    @cached_property
    def premises(self) -> dict[str, Any]:
        """What a student's work holds before the first answer."""
        return self.design.choices_behind(self.names) | self.shown

    @cached_property
    def retracer(self) -> Retracer:
        run, facts = self.design.run, self.design.facts
        stated = {name: self.shown.get(name, facts[name].value) for name in (*self.sources, *self.names)}
        claims = {name: Claim(fact, value) for name, value in stated.items() if (fact := run.program.nodes[name].fact)}
        return Retracer(OwnRun(run, run.program, claims).go(), claims)

    def results(self, slip: Mapping[str, float] | None = None) -> dict[str, float] | None:
        """Each step from the rounded ones before it, with a slip carried on. None if some step then has no value."""
        found: dict[str, float] = {}
        for step in self.steps:
            value = (slip or {}).get(step.name) or self.retracer.value(step.name, found)
            if not is_number(value):
                return None
            found[step.name] = rounded(step, value)
        return found

    def right_results(self) -> dict[str, float] | None:
        """None unless the printed data lead to the design's own values, and the audit agrees."""
        found = self.results()
        if not found or any(abs(found[step.name] - step.value) > STEADY * abs(step.value) for step in self.steps):
            return None
        verdicts = {finding.fact: finding.verdict for finding in self.design.audit(self.premises | found).findings}
        return found if all(verdicts.get(name) == "ok" for name in found) else None

    def formula(self, step: Step, results: Mapping[str, float] | None = None) -> Formula:
        """In symbols, or in numbers if the results of the steps are passed."""
        values = self.shown | dict(results or {})
        facts = {name: self.design.facts[name] for name in step.inputs}
        facts = {name: replace(fact, value=values.get(name, fact.value)) for name, fact in facts.items()}
        return Formula(step, facts, in_numbers=results is not None)

    def units_note(self, step: Step) -> Text:
        """Where a formula takes or gives other units than those of the data."""
        assert step.rule
        shown = {datum.name: datum.amount.unit for datum in self.data}
        taken: dict[str, str] = {}
        for binding, unit in zip(step.bindings, step.rule.slot_units, strict=True):
            for name in _names_in(binding):
                if name in operands(step):
                    taken[name] = self.design.facts[name].about.unit if unit is None else unit
        if step.rule.result_unit is not None:
            taken[step.name] = step.rule.result_unit
        taken = {name: unit for name, unit in taken.items() if unit != "rad" or _is_bare(name, step)}
        notes = [
            say("{symbol} in {unit}", symbol=Symbol(about.symbol), unit=Amount("", unit))
            if unit
            else say("{symbol} as a fraction", symbol=Symbol(about.symbol))
            for name, unit in taken.items()
            if (about := self.design.facts[name].about) and unit != shown.get(name, about.unit)
        ]
        return say("The formula has {units}.", units=notes) if notes else Text()

    def worked(self, step: Step, results: Mapping[str, float]) -> Text:
        """The whole step, for a solution."""
        assert step.rule
        numbers = self.formula(step, results)
        message = "{name}: {formula}; {numbers}, which gives {value}. {because}"
        value = step.about.amount(results[step.name])
        formula, because = self.formula(step), joined([step.rule.because, step.rule.erratum])
        return say(message, name=step.about.title, formula=formula, numbers=numbers, value=value, because=because)


def _is_bare(name: str, step: Step) -> bool:
    """Whether an angle stands in the formula outside any sine or tangent, where its unit matters."""
    assert step.rule
    every = list(branches(step.rule.formula))
    calls = [branch for branch in every if branch[0] == "call" and branch[1].removeprefix("arc") in _TRIGONOMETRY]
    if name == step.name:
        return not any(call[1].startswith("arc") for call in calls)

    def uses(found: Iterable[Any]) -> int:
        return sum(branch[0] == "slot" and step.bindings[branch[1]] == name for branch in found)

    return uses(every) > sum(uses(branches(call)) for call in calls)


def asked_for(step: Step) -> Text:
    if step.about.unit:
        return say("{name}, in {unit}", name=named(step.about), unit=Amount("", step.about.unit))
    return named(step.about)
