"""Many designs at once: a row a design, and a column a fact.

A fact that is the same in every row is kept as its plain value, and one that no row has is absent.
"""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE

Numbers: TypeAlias = NDArray[np.float64]
Indexes: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
#: Some of the rows. True is all of them and False is none.
Mask: TypeAlias = bool | Flags
#: Numbers that differ by no more than this share are equal, as in the rules.
NOISE = 1e-9


def tidy(mask: Any) -> Mask:
    if type(mask) is bool:
        return mask
    count = np.count_nonzero(mask)
    flags: Flags = mask
    return False if not count else True if count == flags.size else flags


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    return first if second is True or first is False else tidy(first & second)


def opposite(mask: Mask) -> Mask:
    return not mask if isinstance(mask, bool) else ~mask


def either(first: Mask, second: Mask) -> Mask:
    return opposite(both(opposite(first), opposite(second)))


def mask_of(size: int, index: Any) -> Mask:
    flags = np.zeros(size, bool)
    flags[index] = True
    return tidy(flags)


class Words:
    """Numbers that stand for the values that are not numbers, so that every column is an array of floats."""

    def __init__(self) -> None:
        self.values: list[Any] = []
        self._codes: dict[Any, int] = {}

    def code(self, value: Any) -> int:
        if value not in self._codes:
            self._codes[value] = len(self.values)
            self.values.append(value)
        return self._codes[value]


class Column:
    """A fact that differs between the rows. It is NaN where it does not apply."""

    __slots__ = ("_classes", "data", "has_gaps", "lineage", "words")

    def __init__(self, data: Numbers, words: Words | None, lineage: "_Lineage", has_gaps: bool) -> None:
        self.data, self.words, self.lineage, self.has_gaps = data, words, lineage, has_gaps
        self._classes: tuple[Indexes, int] | None = None

    def at(self, rows: Indexes) -> list[Any]:
        return [_decoded(number, self.words) for number in self.data[rows].tolist()]

    @property
    def classes(self) -> tuple[Indexes, int]:
        """For each row a number that equal values share, and how many such numbers there are."""
        if self._classes is None:
            if self.words:
                self._classes = np.fmax(self.data + 1, 0).astype(np.intp), len(self.words.values) + 1
            else:
                distinct, inverse = np.unique(self.data, return_inverse=True)
                self._classes = inverse, len(distinct)
        return self._classes


def _decoded(number: float, words: Words | None) -> Any:
    if number != number:
        return NOT_APPLICABLE
    return words.values[int(number)] if words else int(number) if number.is_integer() else number


def alike(classes: Iterable[tuple[Indexes, int]], size: int) -> tuple[Indexes, Indexes]:
    """Groups the rows that agree in all of these. Gives one row of each group, and the group of each row."""
    keys, span = np.zeros(size, np.intp), 1
    for codes, count in classes:
        keys, span = keys * count + codes, span * count
        if span > 8 * size + 4096:
            distinct, keys = np.unique(keys, return_inverse=True)
            span = len(distinct)
    samples = np.full(span, -1, np.intp)
    samples[keys] = np.arange(size)
    is_used = samples >= 0
    return samples[is_used], (np.cumsum(is_used) - 1)[keys]


class _Lineage:
    """Which rows of each earlier set these rows descend from."""

    def __init__(self, parent: "_Lineage | None" = None, index: Indexes | None = None) -> None:
        self.parent, self._reached = parent, parent
        self.indexes: dict[_Lineage | None, Any] = {parent: index}

    def index_in(self, ancestor: "_Lineage") -> Indexes:
        while ancestor not in self.indexes:
            assert self._reached
            step, self._reached = self._reached, self._reached.parent
            self.indexes[step.parent] = step.indexes[step.parent][self.indexes[step]]
        index: Indexes = self.indexes[ancestor]
        return index


class Rows:
    def __init__(self, size: int, facts: dict[str, Any], words: Words | None = None) -> None:
        self.size, self.facts, self.words, self.lineage = size, facts, words or Words(), _Lineage()

    def take(self, index: Indexes) -> "Rows":
        """These rows, in this order and as often as they are named. A column is copied only when it is read."""
        taken = Rows(len(index), dict(self.facts), self.words)
        taken.lineage = _Lineage(self.lineage, index)
        return taken

    def index_of(self, mask: Mask) -> Indexes:
        return np.arange(self.size * mask) if isinstance(mask, bool) else np.flatnonzero(mask)

    def origins_in(self, earlier: "Rows") -> Indexes:
        return np.arange(self.size) if earlier is self else self.lineage.index_in(earlier.lineage)

    def read(self, name: str) -> Any:
        """A plain value, a Column or NOT_APPLICABLE."""
        value = self.facts.get(name, NOT_APPLICABLE)
        if type(value) is Column and value.lineage is not self.lineage:
            self.put(name, value.data[self.lineage.index_in(value.lineage)], value.words is not None)
            return self.facts.get(name, NOT_APPLICABLE)
        return value

    def put(self, name: str, data: Numbers, is_words: bool = False) -> None:
        words = self.words if is_words else None
        gaps = np.count_nonzero(np.isnan(data))
        if gaps == self.size:
            self.facts.pop(name, None)
        elif data[0] == data[-1] and not np.count_nonzero(data != data[0]):
            self.facts[name] = _decoded(float(data[0]), words)
        else:
            self.facts[name] = Column(data, words, self.lineage, bool(gaps))

    def having(self, name: str) -> Mask:
        value = self.read(name)
        if type(value) is Column:
            return ~np.isnan(value.data) if value.has_gaps else True
        return value is not NOT_APPLICABLE

    def encoded(self, values: Sequence[Any], is_words: bool) -> Numbers:
        code = self.words.code if is_words else float
        return np.array([np.nan if value is NOT_APPLICABLE else code(value) for value in values], float)

    def numbers(self, name: str, is_words: bool = False) -> Numbers:
        """The fact in every row, as a new array."""
        value = self.read(name)
        return value.data.copy() if type(value) is Column else self.encoded([value], is_words).repeat(self.size)

    def value(self, name: str, row: int) -> Any:
        value = self.read(name)
        return _decoded(float(value.data[row]), value.words) if type(value) is Column else value

    def groups(self, names: Iterable[str]) -> tuple[Indexes, Indexes]:
        return alike((one.classes for one in map(self.read, names) if type(one) is Column), self.size)


def only(rows: Rows, kept: Mask) -> Rows:
    return rows if kept is True else rows.take(rows.index_of(kept))
