"""One rule over many rows: where it applies, the values that it gives, and the options that it offers."""

from collections.abc import Container, Iterable
from typing import Any

import numpy as np

from mechwise.engine.inference import values
from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS, NOT_APPLICABLE, among
from mechwise.engine.knowledge.expression import slots_in
from mechwise.engine.knowledge.program import GroundRule, Node
from mechwise.exploration.expressions import (
    Arguments,
    Expressions,
    NotArithmeticError,
    as_array,
    cases,
    columns_in,
    plain_at,
)
from mechwise.exploration.rows import NOISE, Column, Indexes, Mask, Numbers, Rows, alike, both, either, opposite

_FAULTS = (values.NoValueError, *ARITHMETIC_FAULTS)
#: The options that a rule offers for its arguments. Programs of one topic can share them.
Offers = dict[tuple[Any, ...], tuple[Any, ...]]


def is_words(node: Node) -> bool:
    return not (node.fact and node.fact.is_numeric)


class Firing:
    def __init__(
        self,
        given: Iterable[str],
        pinned: Iterable[str] = (),
        judging: Container[str] = (),
        offers: Offers | None = None,
    ) -> None:
        """The `pinned` choices will be givens when a row is solved by the rules. They are so already for the `judging`
        nodes, from which no choice follows."""
        self.given, self.stated, self.judging = set(given), {*given, *pinned}, judging
        self.expressions = Expressions()
        self._offered = {} if offers is None else offers

    def standing(self, rule: GroundRule, rows: Rows) -> tuple[Mask, Arguments]:
        """The rows that a rule applies to, and its arguments."""
        if not all(map(rows.facts.__contains__, rule.patterns)):
            return False, []
        spec = rule.spec
        given = self.stated if rule.node.name in self.judging else self.given
        arguments = [_argument(*slot, given, rows) for slot in zip(spec.slot_kinds, rule.bindings, strict=True)]
        applies = self.expressions.truth(spec.when, arguments, rows.size)[0] if spec.when else True
        if applies is False or any(arguments[slot] is NOT_APPLICABLE for slot in spec.value_slots):
            return False, []
        for name in rule.patterns:
            applies = both(applies, rows.having(name))
        return applies, arguments

    def result(self, rule: GroundRule, arguments: Arguments, rows: Rows, where: Mask) -> Any:
        """One value for all the rows, or an array. NOT_APPLICABLE and NaN are where the rule can give none."""
        if rule.kind == "use":
            return True
        slots = rule.spec.value_slots
        if not (columns := columns_in(arguments, slots)):
            return _value(rule, arguments)
        if not is_words(rule.node):
            try:
                return self._computed(rule, arguments, rows.size)
            except (NotArithmeticError, *ARITHMETIC_FAULTS):
                pass
        index = rows.index_of(where)
        samples, case_of = alike(((codes[index], count) for codes, count in (c.classes for c in columns)), len(index))
        found = [_value(rule, one) for one in plain_at(arguments, slots, index[samples])]
        data = np.full(rows.size, np.nan)
        data[index] = rows.encoded(found, is_words(rule.node))[case_of]
        return data

    def _computed(self, rule: GroundRule, arguments: Arguments, size: int) -> Numbers:
        spec = rule.spec
        if spec.call:
            arrays = list(arguments)
            for slot in spec.value_slots:
                arrays[slot] = as_array(arguments[slot])
                # A calculator stacks the members of a list, and an algorithm may lay its points along a new axis.
                if type(arrays[slot]) is tuple:
                    arrays[slot] = tuple(_filled(member, size) for member in arrays[slot])
                elif spec.note.formula is None and spec.slot_kinds[slot] != "index":
                    arrays[slot] = _filled(arrays[slot], size)
            found = values.called(spec.call, rule.factors, arrays)
        elif spec.value:
            found = self.expressions.number(spec.value.tree, arguments) * rule.factors[0]
        else:
            found = self._along_a_table(rule, arguments, size)
        if (data := np.asarray(_filled(found, size), float)).shape != (size,):
            raise NotArithmeticError
        data = np.where(np.isfinite(data), data, np.nan)
        return data.round() if rule.node.fact and rule.node.fact.type == "integer" else data

    def _along_a_table(self, rule: GroundRule, arguments: Arguments, size: int) -> Numbers:
        """The table is read once for each stretch between two of its rows. Within it the value is level or linear."""
        look_up = rule.spec.look_up
        if not (look_up and look_up.position):
            raise NotArithmeticError
        query = look_up.query
        position = _filled(self.expressions.number(look_up.position.tree, arguments), size) * rule.factors[-2]
        marks = np.unique([cell for row in query.table.rows if (cell := row.cells[query.axis]) is not None])
        if query.mode == "nearest":
            marks = np.unique((marks + marks[:, None]) / 2)
        slack = NOISE * abs(position)
        stretch = marks.searchsorted(position - slack) + marks.searchsorted(position + slack, "right")
        keys = columns_in(arguments, [slot for key in look_up.keys for slot in self.expressions.slots(key.tree)])
        stretch[np.isnan(position)] = 2 * len(marks) + 1
        samples, case_of = alike([(stretch, 2 * len(marks) + 2), *(key.classes for key in keys)], size)
        levels, slopes = np.full(len(samples), np.nan), np.zeros(len(samples))
        for case, plain in enumerate(plain_at(arguments, rule.spec.value_slots, samples)):
            try:
                levels[case], found = values.value_of(rule, plain)
            except _FAULTS:
                continue
            if found and found.how == "interpolated":
                low, high = (row.cells for row in found.rows)
                rise = (high[query.column] - low[query.column]) * rule.factors[-1]
                slopes[case] = rise / (high[query.axis] - low[query.axis])
        data: Numbers = levels[case_of] + slopes[case_of] * (position - position[samples][case_of])
        return data

    def options(self, node: Node, rows: Rows) -> tuple[Mask, list[tuple[Any, ...]], Indexes]:
        """The rows that have this choice to make, the distinct lists of options, and the list of each row."""
        offering: Mask = False
        said: list[tuple[GroundRule, list[Any], Indexes]] = []
        for rule in node.rules:
            if rule.kind in ("offer", "exclude"):
                applies, arguments = self.standing(rule, rows)
                if applies is not False:
                    said.append((rule, *self._said_by(rule, arguments, rows, applies)))
                    offering = either(offering, applies) if rule.kind == "offer" else offering
        if offering is False:
            return False, [()], np.zeros(rows.size, np.intp)
        varying = [(case_of, len(found)) for _, found, case_of in said if len(found) > 1]
        samples, list_of = (
            alike(varying, rows.size) if varying else (np.zeros(1, np.intp), np.zeros(rows.size, np.intp))
        )
        by_rule = [[found[case] for case in case_of[samples].tolist()] for _, found, case_of in said]
        rules = [rule for rule, _, _ in said]
        return offering, [_open_options(rules, sayings) for sayings in zip(*by_rule, strict=True)], list_of

    def ruled_out(self, node: Node, rows: Rows, value: Any) -> list[tuple[GroundRule, Mask]]:
        """The exclusions that hit a value, each with its rows."""
        found = []
        for rule in node.rules:
            applies, arguments = self.standing(rule, rows) if rule.kind == "exclude" else (False, [])
            if applies is not False:
                lists, case_of = self._said_by(rule, arguments, rows, applies)
                found.append((rule, both(applies, np.array([among(value, out or ()) for out in lists])[case_of])))
        return found

    def _said_by(self, rule: GroundRule, arguments: Arguments, rows: Rows, where: Mask) -> tuple[list[Any], Indexes]:
        """What an offer or an exclusion lists in each case. In the rows that it does not apply to, that is None."""
        slots = rule.spec.value_slots
        found: list[Any]
        if not columns_in(arguments, slots):
            found, case_of = [self._listed(rule, arguments)], np.zeros(rows.size, np.intp)
        elif slot := _only_bound(rule, arguments):
            found, case_of = self._by_halving(rule, arguments, slot[0])
        else:
            distinct, case_of = cases(arguments, slots, rows.size)
            is_needed = np.bincount(case_of[rows.index_of(where)], minlength=case_of.max() + 1).tolist()
            found = [self._listed(rule, one) if count else None for one, count in zip(distinct, is_needed, strict=True)]
        if where is True:
            return found, case_of
        return [*found, None], np.where(opposite(where), len(found), case_of)

    def _by_halving(self, rule: GroundRule, arguments: Arguments, slot: int) -> tuple[list[Any], Indexes]:
        """Where a bound or a default is all that varies, two values with the same options have them in between too."""
        marks, mark_of = np.unique(arguments[slot].data, return_inverse=True)
        lists: dict[tuple[Any, ...], int] = {}

        def case_at(place: int) -> int:
            plain = [*arguments[:slot], float(marks[place]), *arguments[slot + 1 :]]
            return lists.setdefault(self._listed(rule, plain), len(lists))

        case_of, stretches = np.zeros(len(marks), np.intp), [(0, len(marks) - 1)]
        for low, high in stretches:
            case_of[low : high + 1] = first = case_at(low)
            case_of[high] = last = case_at(high)
            if first != last and high - low > 1:
                stretches += [(low, (low + high) // 2), ((low + high) // 2, high)]
        return list(lists), case_of[mark_of]

    def _listed(self, rule: GroundRule, arguments: Arguments) -> tuple[Any, ...]:
        spec = rule.spec
        key = (spec, rule.factors, *(arguments[slot] for slot in spec.value_slots))
        if key not in self._offered:
            try:
                listed = spec.value.of(arguments) if spec.value else values.offered_by(rule, arguments).options
            except _FAULTS:
                listed = ()
            self._offered[key] = tuple(listed)
        return self._offered[key]


def _argument(kind: str, binding: Any, given: set[str], rows: Rows) -> Any:
    if kind == "given":
        return not given.isdisjoint(binding) if type(binding) is tuple else binding in given
    if type(binding) is str:
        return NOT_APPLICABLE if kind == "if_given" and binding not in given else rows.read(binding)
    if type(binding) is tuple:
        return tuple(member for member in map(rows.read, binding) if member is not NOT_APPLICABLE)
    return NOT_APPLICABLE if binding is None else binding


def _only_bound(rule: GroundRule, arguments: Arguments) -> list[int]:
    """The one slot that varies in an offer from a table, if it is simply the offer's default or a bound."""
    offer = rule.spec.offer
    if not (offer and offer.rows and not offer.entry.between and not offer.range):
        return []
    varying = [slot for slot in rule.spec.value_slots if columns_in(arguments, [slot])]
    column = arguments[varying[0]]
    if varying[1:] or type(column) is not Column or column.has_gaps or column.words:
        return []
    terms = filter(None, (offer.default, offer.least, offer.most, *offer.rows.keys))
    reading = [term for term in terms if varying[0] in slots_in(term.tree)]
    return varying if all(term.tree[0] == "slot" and term not in offer.rows.keys for term in reading) else []


def _value(rule: GroundRule, arguments: Arguments) -> Any:
    try:
        return values.value_of(rule, arguments)[0]
    except _FAULTS:
        return NOT_APPLICABLE


def _filled(value: Any, size: int) -> Any:
    return value if isinstance(value, np.ndarray) and value.ndim else np.full(size, value, float)


def _open_options(rules: list[GroundRule], sayings: tuple[Any, ...]) -> tuple[Any, ...]:
    if len(rules) == 1:
        return (sayings[0] or ()) if rules[0].kind == "offer" else ()
    said = [(rule, listed) for rule, listed in zip(rules, sayings, strict=True) if listed is not None]
    offers = [(rule, listed) for rule, listed in said if rule.kind == "offer"]
    offers = [offer for offer in offers if not offer[0].spec.entry.otherwise] or offers
    options = dict.fromkeys(option for _, listed in offers for option in listed)
    excluded = [option for rule, listed in said if rule.kind == "exclude" for option in listed]
    return tuple(option for option in options if not among(option, excluded)) if excluded else tuple(options)
