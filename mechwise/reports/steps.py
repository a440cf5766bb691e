"""One step as an engineer writes it down. A formula and a reason are told only once in a note."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from math import inf
from typing import Any

from mechwise import language
from mechwise.engine.record import Check, Location, Step
from mechwise.reports import equations, maths
from mechwise.reports.checks import finding_within, percent
from mechwise.reports.composer import LINE, Composer
from mechwise.reports.equations import Equation, is_number
from mechwise.reports.maths import EQUALS, Node, row
from mechwise.reports.numbers import NO_BREAK, unit_text
from mechwise.reports.relevance import is_long, was_revised
from mechwise.reports.tables import title_within
from mechwise.text import Amount, Text, joined, phrase, say

#: The weight from which a formula is displayed and numbered, in a long note and in a short one.
HEAVY, HEAVY_IF_ROOMY = 7, 4
MOST_OPTIONS = 4
#: In ems: a paragraph's indent, and a letter.
_INDENT, _LETTER = 3.6, 0.43
_BETWEEN_SENTENCES = re.compile(r"(?<=\.) (?=[A-ZА-Я])")
_IS = f"{NO_BREAK}= "


class StepWriter:
    def __init__(self, out: Composer) -> None:
        self.out, self.record = out, out.record
        #: The place that the heading above already tells.
        self.location: Location = ()
        self._is_roomy = not is_long(self.record)
        self._reasons: set[str] = set()
        #: The formulas that have been written out, each with its number if it has one.
        self._formulas: dict[tuple[str, Text], str] = {}
        self._named = {name for name, step in self.record.facts.items() if step.origin == "given"}
        self.checked = {check.subject for check in self.record.checks if check.rule.is_main}
        #: Statements that wait to run on in one paragraph, each with its sentence and its source.
        self._folded: list[tuple[str, Text | None, Text]] = []

    def initial_data(self, steps: list[Step]) -> None:
        self._folded += [(phrase("Initial data: {values}."), None, self._stated(step)) for step in steps]
        self._named.update(step.name for step in steps)
        self.flush()

    def write(self, step: Step, is_essential: bool) -> None:
        assert step.rule
        rule, equation = step.rule, Equation(step, self.record.facts)
        self.out.explained.add(step.about.label)
        if step.origin == "chosen":
            self._choice(step)
        elif equation.is_arithmetic and equation.weight:
            self._calculation(equation, is_essential)
        elif step.origin == "assumed":
            self._folded.append((phrase("It is assumed: {values}."), None, self._stated(step)))
        elif reason := self._once(
            rule.description or (rule.because if self._is_roomy and not step.reading else Text())
        ):
            self.flush()
            stated = say("{statement} {source}.", statement=self._stated(step), source=self.out.cite(rule.source))
            self.out.paragraph(stated, reason)
        elif rule.description:
            self._fold(step)
        else:
            message = "From the tables {source}: {values}." if step.reading else "According to {source}: {values}."
            self._folded.append((message, rule.source, self._stated(step)))
        self._named.add(step.name)

    def repeat(self, step: Step, in_full: bool) -> None:
        """A step whose rule an earlier part has used. Only a checked value or a main size has its numbers again."""
        if step.name in self.checked or in_full or was_revised(step):
            self.write(step, is_essential=True)
        else:
            self._fold(step)
            self._named.add(step.name)

    def mention(self, step: Step) -> None:
        """A size that nothing further rests on is only stated."""
        self._folded.append((phrase("We also find: {values}."), None, self._stated(step)))

    def flush(self) -> None:
        """Constants, readings and repeated small steps run on in one paragraph."""
        sentences = [
            say(message, source=source and self.out.cite(source), values=joined((item[2] for item in items), "; "))
            for (message, source), items in groupby(self._folded, key=lambda item: item[:2])
        ]
        self._folded = []
        self.out.paragraph(*sentences)

    def check(self, check: Check) -> None:
        finding, source = finding_within(check, self.location), self.out.cite(check.rule.source)
        if not check.passed:
            message = "The condition {source} is not met: {finding}." if check.hard else "Warning {source}: {finding}."
        elif not check.margin:
            message = "The condition {source} is met: {finding}."
        else:
            message = "The condition {source} is met with a margin of {margin} %: {finding}."
        verdict = say(message, source=source, finding=finding, margin=percent(check.margin or 0))
        self.out.paragraph(self._once(check.rule.because), verdict)

    def refusals(self, step: Step) -> Iterator[Text]:
        """The options that were turned down: those that were tried, and those that a rule ruled out."""
        tried = [option for option in step.rejected if option.tried]
        for option in tried if len(tried) <= MOST_OPTIONS else tried[-2:]:
            value, because = step.about.amount(option.value), option.because
            yield say("The option {value} is turned down: {because}.", value=value, because=because)
        if len(tried) > MOST_OPTIONS:
            yield say("These fail as well: {values}.", values=_options(step, [option.value for option in tried[:-2]]))
        ruled_out: dict[Text, list[Any]] = {}
        for option in step.rejected:
            if not option.tried:
                ruled_out.setdefault(option.because, []).append(option.value)
        for because, values in ruled_out.items():
            if reason := self._once(because):
                message = (
                    "Ruled out: {values}. {because}" if values[1:] else "The option {values} is ruled out. {because}"
                )
                yield say(message, values=_options(step, values), because=reason)

    def _title(self, step: Step) -> Text:
        return title_within(step, self.location)

    def _stated(self, step: Step) -> Text:
        self.out.explained.add(step.about.label)
        if step.about.symbol and is_number(step.value):
            return joined([self._title(step), joined([maths.symbol(step.about.symbol), step.amount], _IS)])
        return say("{label} – {value}", label=self._title(step), value=step.amount)

    def _once(self, reason: Text) -> Text | None:
        """Sentence by sentence, since like rules end alike."""
        whole = language.translate(reason.template, reason.topic)
        new = [sentence for sentence in _BETWEEN_SENTENCES.split(whole) if sentence not in self._reasons]
        self._reasons.update(new)
        return replace(reason, template=" ".join(new)) if any(new) else None

    def _fold(self, step: Step) -> None:
        self._folded.append((phrase("In the same way: {values}."), None, self._stated(step)))

    def _choice(self, step: Step) -> None:
        assert step.rule
        reason, refusals = self._once(step.rule.because), list(self.refusals(step))
        if not (reason or refusals):
            self._folded.append((phrase("We take: {values}."), None, self._stated(step)))
            return
        self.flush()
        statement, source = self._stated(step), self.out.cite(step.rule.source)
        if step.range and step.range[0] != step.range[1]:
            low, high = step.range[0], Amount(step.range[1], step.about.unit)
            message = "We take: {statement}, of the recommended {low} to {high} {source}."
            taken = say(message, statement=statement, low=low, high=high, source=source)
        else:
            taken = say("We take: {statement} {source}.", statement=statement, source=source)
        self.out.paragraph(taken, reason, *refusals)

    def _calculation(self, equation: Equation, is_essential: bool) -> None:
        # A rule for the pinion and its twin for the wheel have one formula and one reason.
        step, key = equation.step, (repr(equation.rule.formula), equation.rule.because)
        number = self._formulas.get(key)
        is_checked = step.name in self.checked
        if number is not None and not (self._is_roomy or is_checked or equation.has_a_root):
            self._fold(step)
            return
        self.flush()
        least = HEAVY_IF_ROOMY if self._is_roomy else HEAVY if is_essential else inf
        if number:
            lead = say("{label}, by formula ({number}):", label=self._title(step), number=number)
            self.out.paragraph(lead, role="lead")
            self.out.formula(worked(equation), ".")
        elif is_checked or equation.weight >= least or equation.has_a_root:
            self._formulas[key] = self._displayed(equation)
        else:
            self._formulas[key] = ""
            self._in_line(equation, is_new=number is None)

    def _displayed(self, equation: Equation) -> str:
        step, out = equation.step, self.out
        source = out.cite(equation.rule.source)
        lead = say("{label} is found by the formula {source}", label=self._title(step), source=source)
        out.paragraph(self._once(equation.rule.because), lead, role="lead")
        number = ""
        if equation.has_symbols:
            legend = self._legend(equation)
            number = out.formula(in_symbols(equation), "," if legend else ";", numbered=True)
            for place, line in enumerate(legend):
                text = joined([line, "." if place == len(legend) - 1 else ";"], "")
                out.paragraph(text if place else say("where {meaning}", meaning=text), role="legend")
        out.formula(worked(equation), ".")
        return number

    def _legend(self, equation: Equation, with_units: bool = True) -> list[Text]:
        """The symbols that have not been met yet, and those that the formula takes in another unit."""
        lines: dict[Text, Text] = {}
        for source, unit in equation.operands:
            if source.name not in self._named or (with_units and unit != source.about.unit):
                alike = [other for other, _ in equation.operands if other.about.label == source.about.label]
                symbols = tuple(dict.fromkeys(map(equation.symbol_of, alike)))
                symbols = symbols if len(symbols) < 4 else (symbols[0], maths.Atom("…"), symbols[-1])
                meaning = joined([source.about.label if alike[1:] else self._title(source), unit_text(unit)], ", ")
                lines[source.about.label] = say("{symbol} – {meaning}", symbol=joined(symbols, ", "), meaning=meaning)
                self._named.add(source.name)
                self.out.explained.add(source.about.label)
        return list(lines.values())

    def _in_line(self, equation: Equation, is_new: bool) -> None:
        """A light step is one line. If it does not fit there, its working takes the next one."""
        step, out = equation.step, self.out
        sides = left_side(step)[:1] + [equation.in_symbols(False)] * equation.has_symbols
        if not isinstance(numbers := equation.in_numbers(False), maths.Atom):
            sides.append(numbers)
        label = joined([self._title(step), out.cite(equation.rule.source) if is_new else None])
        legend = joined(self._legend(equation, with_units=False), "; ") if is_new and equation.has_symbols else None
        reason = self._once(equation.rule.because) if self._is_roomy else None
        results = map(equations.with_unit, equation.results)
        whole = row(*[node for side in (*sides, *results) for node in (EQUALS, side)][1:])
        if _INDENT + _LETTER * len(out.plain(label)) + 0.85 * maths.width(whole) <= LINE:
            message = "{label}: {working}, where {legend}." if legend else "{label}: {working}."
            working = joined([*sides, *equation.results], _IS)
            out.paragraph(say(message, label=label, working=working, legend=legend), reason)
        else:
            out.paragraph(reason, joined([label, ":"], ""), role="lead")
            out.formula(whole, "," if legend else ".")
            out.paragraph(legend and say("where {meaning}", meaning=joined([legend, "."], "")), role="legend")


def _options(step: Step, values: list[Any]) -> Text:
    shown = [step.about.amount(value) for value in values]
    return joined(shown if len(shown) <= MOST_OPTIONS + 1 else [*shown[:2], "…", shown[-1]], "; ")


def left_side(step: Step) -> list[Node]:
    return [maths.symbol(step.about.symbol), EQUALS] if step.about.symbol else []


def in_symbols(equation: Equation) -> Node:
    return row(*left_side(equation.step), equation.in_symbols(True))


def worked(equation: Equation) -> Node:
    results = (node for result in equation.results for node in (EQUALS, equations.with_unit(result)))
    return row(*left_side(equation.step), equation.in_numbers(True), *results)
