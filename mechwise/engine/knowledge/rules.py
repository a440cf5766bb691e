"""One rule of a topic, with its expressions compiled. It knows nothing yet of prefixes or part numbers."""

import ast
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from mechwise.engine.knowledge.calculators import Calculator
from mechwise.engine.knowledge.evaluation import Evaluator, Truths, condition_function, truths_of, value_function
from mechwise.engine.knowledge.expression import Slots, Tree, conjuncts, needed_slots, slots_in, walk
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.references import Reference, Segment, parse_python, parse_reference
from mechwise.engine.knowledge.schema import OfferEntry, RuleEntry
from mechwise.engine.record import RuleNote
from mechwise.errors import KnowledgeError, Place
from mechwise.tables import Query
from mechwise.tables.table import LOCAL
from mechwise.text import PLACEHOLDER, Text, say

if TYPE_CHECKING:
    from mechwise.engine.knowledge.topic import Topic

CHECKS = ("require", "advise", "refuse")
_NOTHING = Text()
DIRECTIONS = {"larger": 1, "smaller": -1}
#: Within a topic, a rule applies only when none of a lower tier does.
TIERS = {"set": 0, "otherwise": 2, "offer": 4, "exclude": 4, "assume": 6}


@dataclass
class Term:
    """An expression. Its function is made when it is first needed, and is no part of what is cached."""

    tree: Tree
    is_condition: bool = False

    @cached_property
    def of(self) -> Evaluator:
        return (condition_function if self.is_condition else value_function)(self.tree)

    @cached_property
    def slots(self) -> list[int]:
        return slots_in(self.tree)

    @cached_property
    def sides(self) -> list[Evaluator]:
        """What a comparison compares."""
        return [value_function(side) for side in self.tree[2:]]


class Call(NamedTuple):
    calculator: Calculator
    #: A slot or a constant for each parameter.
    arguments: tuple[Tree, ...]


class LookUp(NamedTuple):
    query: Query
    keys: tuple[Term, ...]
    position: Term | None


@dataclass
class Offer:
    entry: OfferEntry
    options: list[Term] | None
    rows: LookUp | None
    range: tuple[Term, Term] | None
    least: Term | None
    most: Term | None
    default: Term | None


class RuleSpec:
    """A rule with one target. A YAML entry that sets several facts makes several of these."""

    def __init__(self, topic: "Topic", entry: RuleEntry, place: Place, target: str | None, value: Any) -> None:
        self.topic, self.entry, self.place = topic, entry, place
        self.kind = "set" if entry.set or entry.look_up or (entry.use and target) else entry.action
        self.tier = TIERS.get("otherwise" if entry.otherwise and self.kind == "set" else self.kind, 0)
        self.local = topic.local_name(place)
        if self.local and entry.id not in topic.own_ids:
            # A rule that the user adds has its say just before the built-in ones of its kind.
            self.tier -= 1
        self.target = parse_reference(target) if target else None
        self.revise = [_revision(written) for written in entry.revise]
        self._slots = Slots(lambda table, column: topic.shelf[table].values(column))
        self._terms: list[Tree] = []
        self.when = self._slots.parse(entry.when) if entry.when else None

        self.value: Term | None = None
        self.call: Call | None = None
        self.look_up: LookUp | None = None
        self.offer: Offer | None = None
        self.demand: Term | None = None
        self._compile_action(value)
        #: The book's own wrong form of the formula, by which an audit knows the misprint.
        self.misprint = self._misprint()
        #: The slot behind each placeholder of the `fails` or `conclude` sentence.
        self.placeholders = {
            name: self._slots.add("value", parse_reference(name))[1]
            for name in PLACEHOLDER.findall(entry.fails or entry.conclude or "")
        }
        self._classify_slots()
        self.note = self._note()
        del self._slots, self._terms

    @property
    def fact(self) -> FactSpec | None:
        return self.topic.fact(self.target) if self.target else None

    @cached_property
    def holds(self) -> Evaluator | None:
        return condition_function(self.when) if self.when else None

    @cached_property
    def truths(self) -> Truths | None:
        return truths_of(self.when, len(self.when_slots)) if self.when else None

    def _compile_action(self, value: Any) -> None:
        entry = self.entry
        if entry.look_up:
            self.look_up = self._look_up(entry.table or "", value, entry.where, *entry.axes)
        elif entry.offer:
            self.offer = self._offer(value)
        elif entry.exclude:
            self.value = self._term(("list", *(self._value_tree(option) for option in value)))
        elif self.kind in CHECKS:
            tree = self._slots.parse(getattr(entry, self.kind))
            self.demand = Term(tree, is_condition=True)
        elif self.target:
            self.call = self.parse_call(value)
            if self.call:
                self._terms += self.call.arguments
            else:
                self.value = self._term(self._value_tree(value))

    def _misprint(self) -> Call | None:
        if not (self.entry.erratum and self.entry.erratum.printed):
            return None
        count = len(self._slots.all)
        call = self.parse_call(self.entry.erratum.printed)
        if call is None or len(self._slots.all) > count:
            raise KnowledgeError("`printed` must call a calculator on facts that the rule itself reads.")
        return call

    def _term(self, tree: Tree) -> Term:
        if self._slots.asks_known and any(node[0] == "known" for node in walk(tree)):
            raise KnowledgeError("known() belongs in `when`. A value cannot be worked out from a fact that has none.")
        self._terms.append(tree)
        return Term(tree)

    def _optional_term(self, written: str | None) -> Term | None:
        return None if written is None else self._term(self._slots.parse(written))

    def _value_tree(self, written: str | list[str]) -> Tree:
        """An option of the target stands for itself; anything else is an expression."""
        assert self.fact
        if isinstance(written, list):
            return "const", self.fact.read(written)
        if written in self.fact.options:
            return "const", written
        return self._slots.parse(written)

    def parse_call(self, written: str | list[str]) -> Call | None:
        match isinstance(written, str) and "(" in written and parse_python(written):
            case ast.Call(func=ast.Name(id=name), args=listed, keywords=named) if name in self.topic.calculators:
                calculator = self.topic.calculators[name]
            case _:
                return None
        stated = dict(zip(calculator.parameters, listed, strict=False)) | {str(k.arg): k.value for k in named}
        if len(listed) > len(calculator.parameters) or not stated.keys() <= calculator.parameters.keys():
            raise KnowledgeError(say("{name} takes {parameters}.", name=name, parameters=list(calculator.parameters)))
        arguments = tuple(
            self._slots.tree(stated[parameter]) if parameter in stated else self._slot_named(parameter)
            for parameter in calculator.parameters
        )
        if any(argument[0] not in ("slot", "const") for argument in arguments):
            raise KnowledgeError("a calculator's argument is a fact or a constant.")
        return Call(calculator, arguments)

    def _slot_named(self, name: str) -> Tree:
        """A parameter reads the fact of its name, in the current part if that has one."""
        part = (self.entry.for_ or "").partition("[")[0]
        inner = Reference((Segment(part),), name, f"{part}.{name}")
        return self._slots.add("value", inner if inner.pattern in self.topic.facts else parse_reference(name))

    def _look_up(self, name: str, column: str, where: dict[str, str], along: tuple[str, ...] = ()) -> LookUp:
        table = self.topic.shelf[name]
        mode, axis, position = along or ("exact", "", None)
        for used in filter(None, (column, axis, *where)):
            table.unit(used)
        hold = self.entry.hold
        mode_name: Any = mode
        query = Query(
            table, column, tuple(where), mode_name, axis, hold in ("below", "both"), hold in ("above", "both")
        )
        keys = tuple(self._term(self._key_tree(written, table.values(key))) for key, written in where.items())
        return LookUp(query, keys, self._optional_term(position))

    def _key_tree(self, written: str, cells: tuple[Any, ...]) -> Tree:
        """A word that the column holds stands for itself, unless a fact has that name."""
        is_word = written in cells and written not in self.topic.facts
        return ("const", written) if is_word else self._slots.parse(written)

    def _offer(self, entry: OfferEntry) -> Offer:
        low, high = map(self._optional_term, entry.range or (None, None))
        column = entry.column or (entry.between[0] if entry.between else "")
        for end in entry.between or ():
            self.topic.shelf[entry.table or ""].unit(end)
        return Offer(
            entry,
            None if entry.options is None else [self._term(self._value_tree(option)) for option in entry.options],
            self._look_up(entry.table, column, entry.where) if entry.table else None,
            (low, high) if low and high else None,
            self._optional_term(entry.least),
            self._optional_term(entry.most),
            None if entry.default is None else self._term(self._value_tree(entry.default)),
        )

    def _classify_slots(self) -> None:
        self.slots = self._slots.all
        self.slot_kinds: tuple[str, ...] = tuple([slot.kind for slot in self.slots])
        if "given" in self.slot_kinds:
            # Under `when: given(x)` a rule reads x only as a given, so it may go against the usual direction.
            guards = [self.slots[part[1]] for part in conjuncts(self.when) if part[0] == "slot"]
            guarded = {slot.reference.written for slot in guards if slot.kind == "given"}
            self.slot_kinds = tuple(
                "if_given" if kind == "value" and name.written in guarded else kind for kind, name in self.slots
            )
        self.reads_only_values = self.slot_kinds.count("value") == len(self.slots)
        self.when_slots = slots_in(self.when)
        self.value_slots = list(dict.fromkeys([*slots_in(*self._terms), *self.placeholders.values()]))
        needed = set(self.value_slots) | (needed_slots(self.when) if self.when else set())
        if self.demand:
            needed |= needed_slots(self.demand.tree, True) & needed_slots(self.demand.tree, False)
        #: The slots without which the rule cannot fire.
        self.needed = frozenset(needed)

    def said(self, template: str, values: dict[str, Any] | None = None) -> Text:
        return Text(template.strip(), values or {}, self.topic.name) if template else _NOTHING

    @property
    def _source(self) -> str:
        """A local rule always cites its file, so that every view of a record tells whose rule it was."""
        if not self.local:
            return self.entry.source
        file = f"{LOCAL}, {self.local}"
        return file if self.entry.source == LOCAL else f"{self.entry.source}; {file}"

    def _note(self) -> RuleNote:
        entry, units = self.entry, dict[int, str]()
        formula = self.value.tree if self.value else self.demand.tree if self.demand else None
        if self.call:
            calculator, arguments = self.call
            formula = calculator.formula(dict(zip(calculator.parameters, arguments, strict=True)))
            pairs = zip(arguments, calculator.parameters.values(), strict=True)
            units = {argument[1]: unit for argument, unit in pairs if argument[0] == "slot"}
        return RuleNote(
            id=f"{self.topic.name}/{entry.id}",
            kind=self.kind,
            because=self.said(entry.because),
            source=self.topic.base.cite(self._source),
            status=entry.status,
            erratum=self.said(entry.erratum.note if entry.erratum else ""),
            condition=self.when,
            formula=formula,
            description=self.said(self.call.calculator.description if self.call and formula is None else ""),
            slot_kinds=self.slot_kinds,
            slot_units=tuple(map(units.get, range(len(self.slots)))),
            result_unit=self.call.calculator.unit if self.call else None,
            is_main=entry.main,
            local=self.local,
        )


def _revision(written: str) -> tuple[Reference, int]:
    """`larger bore` is the choice `bore`, among the options above the present one."""
    word, _, rest = written.partition(" ")
    return (parse_reference(rest), DIRECTIONS[word]) if word in DIRECTIONS else (parse_reference(written), 0)


def actions(entry: RuleEntry) -> list[tuple[str | None, Any]]:
    """The target and the value of each rule in one YAML entry."""
    if entry.use:
        prefix = f"{entry.as_}." if entry.as_ else ""
        return [*((prefix + name, value) for name, value in entry.with_.items()), (None, None)]
    targets = entry.set or getattr(entry, entry.action)
    return list(targets.items()) if isinstance(targets, dict) else [(None, None)]
