"""What a run leaves behind. It holds all that is needed to explain it, with no help from the knowledge base."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from mechwise.errors import InvalidInputError, suggestion
from mechwise.text import SHOWN_DIGITS, Amount, Text, joined, say, sentences, words

Status = Literal["solved", "needs_input", "fails_checks", "infeasible", "invalid"]
Origin = Literal["given", "assumed", "chosen", "computed", "looked_up"]
#: What a rule's slot stood for: a fact's name, the names in a list, a part's number, or nothing.
Binding = str | tuple[str, ...] | int | None
#: The labels and numbers of the parts that a fact belongs to, outermost first.
Location = tuple[tuple[Text, int | None], ...]
EXIT_STATUS = {"solved": 0, "needs_input": 1, "fails_checks": 1, "infeasible": 1, "invalid": 2}


def location_text(location: Location) -> Text:
    return joined((label if number is None else joined([label, str(number)]) for label, number in location), ", ")


class About(NamedTuple):
    """A fact as it is declared."""

    label: Text = Text()
    symbol: str = ""
    unit: str = ""
    location: Location = ()
    option_labels: Mapping[str, str] = MappingProxyType({})
    ask: Text = Text()
    #: The smallest step that matters, for a size that people machine to.
    resolution: float = 0
    #: An estimate by which designs are compared. It is no part of the calculation itself.
    is_measure: bool = False

    @property
    def title(self) -> Text:
        place = location_text(self.location)
        return say("{label} ({place})", label=self.label, place=place) if place else self.label

    def amount(self, value: Any) -> Amount:
        if self.resolution and isinstance(value, float) and abs(value) > self.resolution:
            digits = math.floor(math.log10(abs(value))) - math.floor(math.log10(self.resolution)) + 1
            return Amount(value, self.unit, max(digits, SHOWN_DIGITS))
        return Amount(tuple(map(self._named, value)) if isinstance(value, tuple) else self._named(value), self.unit)

    def _named(self, value: Any) -> Any:
        is_option = isinstance(value, str) and value in self.option_labels
        return Text(self.option_labels[value], topic=self.label.topic) if is_option else value


class RuleNote(NamedTuple):
    """A rule as it read when it fired."""

    id: str
    kind: str
    because: Text
    source: Text
    #: read in the source, added where the source is silent, or recalled and unconfirmed.
    status: str = "read"
    erratum: Text = Text()
    condition: tuple[Any, ...] | None = None
    formula: tuple[Any, ...] | None = None
    #: What an algorithm does, in place of a formula.
    description: Text = Text()
    slot_kinds: tuple[str, ...] = ()
    #: The units that the calculator works in; None where a fact keeps its own.
    slot_units: tuple[str | None, ...] = ()
    result_unit: str | None = None
    #: A check whose margin belongs in a summary.
    is_main: bool = False
    #: The file in the user's own folder that it came from, if it is not built in.
    local: str = ""

    @property
    def is_link(self) -> bool:
        """The rule only hands on another fact's value."""
        return self.kind == "set" and self.formula is not None and self.formula[0] == "slot"


def books_in(citation: Text) -> set[str]:
    """The short names of the sources that a citation names, as `Record.sources` has them."""
    return {one.values["0"].template for one in citation.values.values()}


class TableRow(NamedTuple):
    line: int
    #: The cells that mattered, each with its unit.
    cells: dict[str, Amount]
    source: Text
    status: str
    note: Text


def cell_text(column: str, cell: Amount) -> Text:
    return joined([words(column), words(cell.value) if isinstance(cell.value, str) else cell])


class Reading(NamedTuple):
    """A look-up or an interpolation."""

    table: str
    how: str
    rows: tuple[TableRow, ...]
    #: The file in the user's own folder that the table came from, if it is not built in.
    local: str = ""


class Rejected(NamedTuple):
    value: Any
    because: Text
    rule: str
    #: False for an option that a rule ruled out before it was tried.
    tried: bool
    #: A rule of the user's own ruled it out.
    is_local: bool = False


@dataclass(slots=True)
class Step:
    name: str
    value: Any
    origin: Origin
    about: About
    rule: RuleNote | None = None
    inputs: tuple[str, ...] = ()
    bindings: tuple[Binding, ...] = ()
    reading: Reading | None = None
    range: tuple[float, float] | None = None
    options: tuple[Any, ...] = ()
    rejected: tuple[Rejected, ...] = ()

    @property
    def amount(self) -> Amount:
        return self.about.amount(self.value)

    @property
    def is_unconfirmed(self) -> bool:
        rows = self.reading.rows if self.reading else ()
        return bool(self.rule and self.rule.status == "recalled") or any(row.status == "recalled" for row in rows)


@dataclass(slots=True)
class Check:
    rule: RuleNote
    #: The prefix of the part that is checked, without the last dot.
    part: str
    location: Location
    passed: bool
    hard: bool
    method: str
    inputs: tuple[str, ...]
    #: What was found, with the numbers.
    finding: Text
    #: The fact that is judged.
    subject: str | None = None
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    #: The share of the limit that is to spare; negative when the check fails.
    margin: float | None = None
    #: The choices that would mend it.
    revises: tuple[str, ...] = ()


@dataclass(slots=True)
class Conclusion:
    rule: RuleNote
    part: str
    location: Location
    text: Text
    inputs: tuple[str, ...]


class Question(NamedTuple):
    fact: str
    text: Text
    about: About
    #: The facts that wait for the answer, from the nearest to the goal.
    leads_to: tuple[Text, ...]


class SummaryBlock(NamedTuple):
    """Facts to show together: a list, or a table with one column a part."""

    title: Text
    headings: tuple[Text, ...]
    rows: tuple[tuple[str, ...], ...]

    @property
    def names(self) -> list[str]:
        return [name for row in self.rows for name in row]


class TopicUse(NamedTuple):
    """A topic where it was used: as the task's own, or for one part."""

    topic: str
    #: What the names of its facts begin with.
    prefix: str
    location: Location
    title: Text
    summary: tuple[SummaryBlock, ...]


@dataclass
class Record:
    topic: str
    status: Status
    title: str = ""
    id: str = ""
    #: Names and codes for title sheets and title blocks, from the task.
    document: dict[str, str] = field(default_factory=dict)
    #: The topic's own title.
    subject: Text = field(default_factory=Text)
    #: A digest of the knowledge that made the record.
    knowledge: str = ""
    method: str = ""
    error: Text | None = None
    facts: dict[str, Step] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    conclusions: list[Conclusion] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    #: Facts that wait for input, with the answers that each needs.
    unknown: dict[str, tuple[str, ...]] = field(default_factory=dict)
    not_applicable: tuple[str, ...] = ()
    #: Assumed and chosen facts that decide which questions are asked.
    pivots: tuple[str, ...] = ()
    #: Hard checks that could not be run, with the answers that each needs.
    unchecked: dict[str, tuple[str, ...]] = field(default_factory=dict)
    summary: tuple[SummaryBlock, ...] = ()
    #: The task's own topic first, and each before those that it uses.
    uses: tuple[TopicUse, ...] = ()
    want: tuple[str, ...] = ()
    #: The full title of each source, by its short name.
    sources: dict[str, Text] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Any:
        return self.step(name).value

    def __contains__(self, name: str) -> bool:
        return name in self.facts

    def step(self, name: str) -> Step:
        if name in self.facts:
            return self.facts[name]
        if name in self.unknown:
            message = say("{name} is unknown: it waits for {needs}.", name=name, needs=self.unknown[name])
        elif name in self.not_applicable:
            message = say("{name} does not apply to this design.", name=name)
        else:
            endings = [known for known in self.facts if known.endswith("." + name)]
            hint = say("Did you mean {names}?", names=endings[:6]) if endings else suggestion(name, self.facts)
            message = sentences([say("{name} is not in the record.", name=name), hint])
        raise InvalidInputError(message)

    def as_json(self) -> dict[str, Any]:
        """What `solve --json` prints."""
        from mechwise.engine.result import result_json

        return result_json(self)

    def method_title(self, name: str = "") -> Amount:
        """Of the record's own method, or of one that a part followed."""
        about = self.facts["method"].about if "method" in self.facts else About()
        return about.amount(name or self.method)

    @property
    def assumptions(self) -> list[Step]:
        return [step for step in self.facts.values() if step.origin == "assumed"]

    @property
    def summarised(self) -> list[str]:
        """The names in the summary, whether or not they have values."""
        return [name for block in self.summary for name in block.names]

    @property
    def local(self) -> list[str]:
        """The rules and tables of the user's own that had a say."""
        steps = self.facts.values()
        notes = [step.rule for step in steps] + [check.rule for check in self.checks]
        notes += [conclusion.rule for conclusion in self.conclusions]
        tables = [step.reading.local for step in steps if step.reading and step.reading.local]
        excluding = [option.rule for step in steps for option in step.rejected if option.is_local]
        return list(dict.fromkeys([*(note.id for note in notes if note and note.local), *excluding, *tables]))

    def grounds(self, names: Iterable[str]) -> Iterator[Step]:
        """These facts and all that they come from, nearest first."""
        queue = [name for name in dict.fromkeys(names) if name in self.facts]
        seen = set(queue)
        for name in queue:
            yield self.facts[name]
            for source in self.facts[name].inputs:
                if source not in seen:
                    seen.add(source)
                    queue.append(source)

    def unconfirmed(self, name: str | None = None) -> list[Step]:
        """The steps that use a recalled value, behind one fact or in the whole record."""
        steps = self.grounds([name]) if name else self.facts.values()
        return [step for step in steps if step.is_unconfirmed]
