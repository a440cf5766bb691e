"""Reading one value from a table. Nothing is extrapolated."""

from bisect import bisect
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from mechwise.tables.table import Row, Table

Mode = Literal["exact", "interpolate", "at_least", "at_most", "nearest"]
_ROUNDING = 1e-9
MOST_WORDS = 8


class Found(NamedTuple):
    value: Any
    #: exact, interpolated, held (an end row serves beyond the table), at_least, at_most or nearest.
    how: str
    rows: tuple[Row, ...]


class NotInTableError(Exception):
    """No row fits. `span` is the range that the table does cover, if it has any rows for the keys."""

    def __init__(self, span: tuple[float, float] | None = None) -> None:
        self.span = span


@dataclass(frozen=True, eq=False)
class Query:
    table: Table
    column: str
    keys: tuple[str, ...] = ()
    mode: Mode = "exact"
    #: The column that every mode but `exact` goes along.
    axis: str = ""
    hold_below: bool = False
    hold_above: bool = False

    def read(self, key_values: tuple[Any, ...], position: float = 0) -> Found:
        rows = [row for row in self.table.select(self.keys, key_values) if row.cells[self.column] is not None]
        if self.mode != "exact":
            rows = sorted((row for row in rows if row.cells[self.axis] is not None), key=self._position)
        if not rows:
            raise NotInTableError
        if self.mode == "exact":
            return self._found("exact", rows[0])
        slack = _ROUNDING * abs(position)
        below = next((row for row in reversed(rows) if self._position(row) <= position + slack), None)
        above = next((row for row in rows if self._position(row) >= position - slack), None)
        if self.mode == "at_least" and above:
            return self._found(self.mode, above)
        if self.mode == "at_most" and below:
            return self._found(self.mode, below)
        if below and above:
            return self._between(below, above, position)
        if self.hold_below if above else self.hold_above:
            return self._found("held", rows[0] if above else rows[-1])
        raise NotInTableError((self._position(rows[0]), self._position(rows[-1])))

    def nearest_keys(self, key_values: tuple[Any, ...]) -> tuple[str, list[Any]]:
        """The first key that leaves no row, with what could stand in its place: the numbers beside it, or words."""
        for count, (column, wanted) in enumerate(zip(self.keys, key_values, strict=True)):
            rows = self.table.select(self.keys[:count], key_values[:count])
            listed = [key for key in dict.fromkeys(row.cells[column] for row in rows) if key is not None]
            if wanted in listed:
                continue
            if isinstance(wanted, str) or self.table.unit(column) is None:
                return column, listed if len(listed) <= MOST_WORDS else []
            place = bisect(listed := sorted(listed), wanted)
            return column, listed[max(place - 1, 0) : place + 1]
        return "", []

    def neighbours(self, rows: tuple[Row, ...]) -> list[Row]:
        """The rows beside these, onto which an eye might slip. After an interpolation, its two rows count too."""
        found = []
        for line in (self.table.rows, self.table.select(self.keys, tuple(rows[0].cells[key] for key in self.keys))):
            first, last = sorted((line.index(rows[0]), line.index(rows[-1])))
            found += line[max(first - 1, 0) : last + 2]
        return [row for row in dict.fromkeys(found) if row.cells[self.column] is not None and (row,) != rows]

    def _between(self, below: Row, above: Row, position: float) -> Found:
        start, end = self._position(below), self._position(above)
        if start == end:
            return self._found("exact", above)
        share = (position - start) / (end - start)
        if self.mode == "nearest":
            return self._found("nearest", below if share < 0.5 else above)
        low, high = below.cells[self.column], above.cells[self.column]
        return Found(low + share * (high - low), "interpolated", (below, above))

    def _position(self, row: Row) -> float:
        position: float = row.cells[self.axis]
        return position

    def _found(self, how: str, row: Row) -> Found:
        return Found(row.cells[self.column], how, (row,))
