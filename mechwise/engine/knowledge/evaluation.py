"""Turns an expression tree into a function of the values in its slots.

A condition on a missing fact is neither true nor false: it is unknown, or it does not apply.
"""

import operator
from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from functools import lru_cache
from typing import Any

from mechwise.engine.knowledge.expression import FUNCTIONS, Tree, slots_in

Evaluator = Callable[[Sequence[Any]], Any]
_ROUNDING = 1e-9
_NUMBERS = (int, float)
_SEQUENCES = (str, tuple)
MOST_TRUTHS = 32


class Missing(Enum):
    UNKNOWN = "unknown"
    NOT_APPLICABLE = "not applicable"
    # Enum's own is written in Python, and these are parts of keys.
    __hash__ = object.__hash__


UNKNOWN, NOT_APPLICABLE = Missing.UNKNOWN, Missing.NOT_APPLICABLE
#: What arithmetic on unsuitable values raises.
ARITHMETIC_FAULTS = (ArithmeticError, ValueError, TypeError, IndexError)


def _equal(a: Any, b: Any) -> bool:
    """Equal but for floating-point noise, so that a value on a limit counts as on it."""
    if a == b:
        return True
    return isinstance(a, _NUMBERS) and isinstance(b, _NUMBERS) and bool(abs(a - b) <= _ROUNDING * abs(b))


def among(value: Any, items: Any) -> bool:
    return value in items or (isinstance(value, float) and any(_equal(value, item) for item in items))


def _times(a: Any, b: Any) -> Any:
    """A list times a condition is the list or nothing. Any other repeating could fill the memory."""
    if (isinstance(a, _SEQUENCES) or isinstance(b, _SEQUENCES)) and bool not in (type(a), type(b)):
        raise TypeError
    return a * b


ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": _times,
    "/": operator.truediv,
    "^": lambda base, power: float(base) ** power,
    "%": operator.mod,
    "//": operator.floordiv,
}
COMPARE: dict[str, Callable[[Any, Any], bool]] = {
    "<": lambda a, b: a < b and not _equal(a, b),
    "<=": lambda a, b: a <= b or _equal(a, b),
    ">": lambda a, b: a > b and not _equal(a, b),
    ">=": lambda a, b: a >= b or _equal(a, b),
    "==": _equal,
    "!=": lambda a, b: not _equal(a, b),
    "in": among,
    "not in": lambda a, b: not among(a, b),
}


def value_function(tree: Tree) -> Evaluator:
    """Evaluates a tree whose slots all have values."""
    kind = tree[0]
    if kind in ("const", "column"):
        constant = tree[-1]
        return lambda _: constant
    if kind == "slot":
        return operator.itemgetter(tree[1])
    if kind in ("and", "or", "not", "known"):
        condition = condition_function(tree)
        return lambda values: condition(values) is True
    parts = [value_function(part) for part in (tree[2:] if kind in ("op", "call", "compare") else tree[1:])]
    if kind == "list":
        if all(part[0] == "const" for part in tree[1:]):
            return value_function(("const", tuple(part[1] for part in tree[1:])))
        return lambda values: tuple([part(values) for part in parts])
    if kind == "neg":
        return lambda values: -parts[0](values)
    if kind == "item":
        return lambda values: _item(parts[0](values), parts[1](values))
    if kind == "call":
        function = FUNCTIONS[tree[1]]
        return lambda values: function(*[part(values) for part in parts])
    if len(parts) == 2:
        apply, left, right = ARITHMETIC[tree[1]] if kind == "op" else COMPARE[tree[1][0]], *parts
        if tree[3][0] == "const":
            constant = tree[3][1]
            return lambda values: apply(left(values), constant)
        return lambda values: apply(left(values), right(values))
    links = [(COMPARE[sign], left, right) for sign, left, right in zip(tree[1], parts, parts[1:], strict=False)]
    return lambda values: all(holds(left(values), right(values)) for holds, left, right in links)


def _item(items: Sequence[Any], position: int) -> Any:
    """Lists are numbered from 1, like parts. Beyond the ends there is nothing."""
    return items[int(position) - 1] if 1 <= position <= len(items) else None


def condition_function(tree: Tree) -> Evaluator:
    """Evaluates to True, False, UNKNOWN or NOT_APPLICABLE."""
    kind = tree[0]
    if kind == "known":
        slot = tree[1][1]
        return lambda values: UNKNOWN if values[slot] is UNKNOWN else values[slot] is not NOT_APPLICABLE
    if kind == "not":
        inner = condition_function(tree[1])
        return lambda values: truth if type(truth := inner(values)) is Missing else not truth
    if kind in ("and", "or"):
        return _junction([condition_function(part) for part in tree[1:]], settles=kind == "or")
    slots, plain = slots_in(tree), _comparison_of_words(tree) or value_function(tree)
    if len(slots) == 1:
        slot = slots[0]
        return lambda values: values[slot] if type(values[slot]) is Missing else bool(plain(values))
    return lambda values: missing_among(values, slots) or bool(plain(values))


class Truths(dict[Any, Any]):
    """What a rule's `when` has come to for the values that it met lately. Most conditions meet only a few."""

    __slots__ = ("_holds", "_tree", "count", "key_of")

    def __init__(self, tree: Tree, count: int) -> None:
        """It reads the first `count` slots of its rule."""
        self._tree, self.count = tree, count
        self._holds: Evaluator | None = None
        self.key_of: Evaluator = operator.itemgetter(*range(self.count)) if self.count else lambda _: ()

    def __missing__(self, key: Any) -> Any:
        if len(self) >= MOST_TRUTHS:
            self.clear()
        self._holds = self._holds or condition_function(self._tree)
        truth = self[key] = truth_of(self._holds, (key,) if self.count == 1 else key)
        return truth


truths_of = lru_cache(maxsize=4096)(Truths)


def truth_of(condition: Evaluator, values: Sequence[Any]) -> Any:
    try:
        return condition(values)
    except ARITHMETIC_FAULTS:
        # The rule is let through, and its firing reports the fault.
        return True


def _comparison_of_words(tree: Tree) -> Evaluator | None:
    """The commonest conditions, which need no allowance for rounding."""
    match tree:
        case "compare", ("==",), ("slot", slot), ("const", str(word)):
            return lambda values: values[slot] == word
        case "compare", ("in",), ("const", str(word)), ("slot", slot):
            return lambda values: word in values[slot]
    return None


def missing_among(values: Sequence[Any], slots: Iterable[int]) -> Missing | None:
    """What does not apply stays so whatever else is learnt, so it outranks the unknown."""
    found: Missing | None = None
    for slot in slots:
        if values[slot] is NOT_APPLICABLE:
            return Missing.NOT_APPLICABLE
        if values[slot] is UNKNOWN:
            found = UNKNOWN
    return found


def _junction(parts: list[Evaluator], settles: bool) -> Evaluator:
    outranks = UNKNOWN if settles else NOT_APPLICABLE

    def junction(values: Sequence[Any]) -> Any:
        result: Any = not settles
        for part in parts:
            truth = part(values)
            if truth is settles:
                return settles
            if type(truth) is Missing and result is not outranks:
                result = truth
        return result

    return junction
