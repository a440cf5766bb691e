"""A rule's expressions over many rows.

Arithmetic runs on the arrays. Anything else is handed to the engine's own evaluator, once for each distinct case.
"""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS, NOT_APPLICABLE, condition_function, value_function
from mechwise.engine.knowledge.expression import Tree, slots_in
from mechwise.exploration.rows import NOISE, Column, Indexes, Mask, alike, both, either, tidy

#: For each slot of a rule: a plain value, a Column, NOT_APPLICABLE, or a tuple of values and Columns.
Arguments = list[Any]
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": np.float_power,
}  # fmt: skip
_OVER_LISTS: dict[str, Callable[[Sequence[Any]], Any]] = {
    "min": lambda items: reduce(np.minimum, items),
    "max": lambda items: reduce(np.maximum, items),
    "sum": sum,
    "prod": math.prod,
    "len": len,
}
#: Whether each sign holds for a value that is clearly below its limit, on it, and clearly above it.
_SIGNS = {"<": (1, 0, 0), "<=": (1, 1, 0), ">": (0, 0, 1), ">=": (0, 1, 1), "==": (0, 1, 0), "!=": (1, 0, 1)}


class NotArithmeticError(Exception):
    pass


def columns_in(arguments: Arguments, slots: Sequence[int]) -> list[Column]:
    found = []
    for slot in slots:
        argument = arguments[slot]
        if type(argument) is Column:
            found.append(argument)
        elif type(argument) is tuple:
            found += [member for member in argument if type(member) is Column]
    return found


def plain_at(arguments: Arguments, slots: Sequence[int], rows: Indexes) -> Iterator[Arguments]:
    """The arguments of each of these rows, as the engine would have them."""
    changing = {}
    for slot in slots:
        argument = arguments[slot]
        if type(argument) is Column:
            changing[slot] = argument.at(rows)
        elif type(argument) is tuple and columns_in(arguments, [slot]):
            members = [member.at(rows) if type(member) is Column else [member] * len(rows) for member in argument]
            changing[slot] = [tuple(m for m in one if m is not NOT_APPLICABLE) for one in zip(*members, strict=True)]
    for place in range(len(rows)):
        plain = list(arguments)
        for slot, values in changing.items():
            plain[slot] = values[place]
        yield plain


def cases(arguments: Arguments, slots: Sequence[int], size: int) -> tuple[Iterator[Arguments], Indexes]:
    """The distinct arguments, and which of them each row has."""
    samples, case_of = alike((column.classes for column in columns_in(arguments, slots)), size)
    return plain_at(arguments, slots, samples), case_of


def as_array(argument: Any) -> Any:
    if type(argument) is tuple:
        if any(type(member) is Column and member.has_gaps for member in argument):
            raise NotArithmeticError
        return tuple(map(as_array, argument))
    if type(argument) is Column and not argument.words:
        return argument.data
    if isinstance(argument, int | float):
        return argument
    raise NotArithmeticError


class Expressions:
    def __init__(self) -> None:
        self._known: dict[tuple[int, bool], tuple[Tree, list[int], Any]] = {}

    def _parts(self, tree: Tree, is_condition: bool) -> tuple[Tree, list[int], Any]:
        """Hashing a tree takes longer than evaluating it. It is kept here, so its id stays its own."""
        if (key := (id(tree), is_condition)) not in self._known:
            self._known[key] = (
                tree,
                list(slots_in(tree)),
                (condition_function if is_condition else value_function)(tree),
            )
        return self._known[key]

    def slots(self, tree: Tree) -> list[int]:
        return self._parts(tree, False)[1]

    def number(self, tree: Tree, arguments: Arguments) -> Any:
        """An array or a plain number, or a tuple of those for a list."""
        kind = tree[0]
        if kind == "slot":
            return as_array(arguments[tree[1]])
        _, slots, plain = self._parts(tree, False)
        if not columns_in(arguments, slots):
            return as_array(plain(arguments))
        if kind == "neg":
            return -self.number(tree[1], arguments)
        if kind == "op" and tree[1] in _OPERATORS:
            return _OPERATORS[tree[1]](self.number(tree[2], arguments), self.number(tree[3], arguments))
        if kind == "call" and tree[1] in (*_OVER_LISTS, "abs"):
            parts = [self.number(part, arguments) for part in tree[2:]]
            return abs(parts[0]) if tree[1] == "abs" else _OVER_LISTS[tree[1]](parts if parts[1:] else parts[0])
        raise NotArithmeticError

    def truth(self, tree: Tree, arguments: Arguments, size: int) -> tuple[Mask, Mask]:
        """Where a condition is true, and where it is false. Where a fact does not apply, it is neither."""
        _, slots, plain = self._parts(tree, True)
        if not columns_in(arguments, slots):
            verdict = _attempt(plain, arguments)
            return verdict is True, verdict is False
        kind = tree[0]
        if kind == "not":
            yes, no = self.truth(tree[1], arguments, size)
            return no, yes
        if kind in ("and", "or"):
            settled: Mask = False
            unsettled: Mask = True
            for part in tree[1:]:
                yes, no = self.truth(part, arguments, size)
                settles, leaves = (no, yes) if kind == "and" else (yes, no)
                settled, unsettled = either(settled, settles), both(unsettled, leaves)
                if settled is True:
                    break
            return (unsettled, settled) if kind == "and" else (settled, unsettled)
        if kind == "compare" and all(sign in _SIGNS for sign in tree[1]):
            try:
                return self._compared(tree, arguments)
            except (NotArithmeticError, *ARITHMETIC_FAULTS):
                pass
        distinct, case_of = cases(arguments, slots, size)
        verdicts = [_attempt(plain, one) for one in distinct]
        yes, no = (tidy(np.array([verdict is truth for verdict in verdicts])[case_of]) for truth in (True, False))
        return yes, no

    def _compared(self, tree: Tree, arguments: Arguments) -> tuple[Mask, Mask]:
        operands = [self.number(operand, arguments) for operand in tree[2:]]
        holds, applies = np.True_, np.True_
        for sign, value, limit in zip(tree[1], operands, operands[1:], strict=False):
            holds, applies = holds & compared(value, sign, limit), applies & ~np.isnan(value - limit)
        return tidy(holds & applies), tidy(~holds & applies)

    def margin(self, tree: Tree, arguments: Arguments) -> Any:
        """The share of its nearer limit that a comparison has to spare. NaN for any other condition."""
        if tree[0] != "compare" or not all(sign[0] in "<>" for sign in tree[1]):
            return np.nan
        try:
            *low, value, limit = (np.asarray(self.number(operand, arguments), float) for operand in tree[2:])
        except (NotArithmeticError, *ARITHMETIC_FAULTS):
            return np.nan
        spare = (value - limit) * (1 if ">" in tree[1][-1] else -1)
        if low:
            other = (value - low[0]) * (1 if "<" in tree[1][0] else -1)
            spare, limit = np.minimum(spare, other), np.where(other < spare, low[0], limit)
        return np.where(limit == 0, np.nan, spare / abs(limit))


def compared(value: Any, sign: str, limit: Any) -> Any:
    """As in the rules, a value that misses its limit only by floating-point noise is on it."""
    excess, slack = np.subtract(value, limit), NOISE * abs(limit)
    below, on, above = _SIGNS[sign]
    if below == above:
        return (abs(excess) <= slack) == bool(on)
    if below:
        return excess <= slack if on else excess < -slack
    return excess >= -slack if on else excess > slack


def _attempt(condition: Callable[[Arguments], Any], arguments: Arguments) -> Any:
    try:
        return condition(arguments)
    except ARITHMETIC_FAULTS:
        return NOT_APPLICABLE
