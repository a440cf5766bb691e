"""The tables of values in a note: plain lists, and like parts side by side."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import zip_longest
from typing import Any, NamedTuple

from mechwise.engine.record import Location, Record, Step, SummaryBlock
from mechwise.reports import maths
from mechwise.reports.composer import Composer
from mechwise.reports.document import TEXT_WIDTH
from mechwise.reports.equations import is_number
from mechwise.reports.numbers import number_text, unit_text
from mechwise.text import Text, joined, say

NOTHING = "–"
_LABEL_WIDTH = 34
#: A longer list of values is set in two halves, side by side.
LEAST_FOR_TWO_HALVES = 8
#: With so many columns there is little room for the words of a row.
LEAST_FOR_BARE_SYMBOLS = 6


class Grid(NamedTuple):
    """Facts in rows, with a column for each part. Without headings it is a plain list of values."""

    title: Text
    headings: tuple[Text, ...]
    rows: list[list[Step | None]]
    #: What the headings are the numbers of, if they are bare numbers.
    corner: Text | None = None


def grid_of(block: SummaryBlock, record: Record) -> Grid:
    return Grid(block.title, block.headings, [[record.facts.get(name) for name in row] for row in block.rows])


def title_within(step: Step, location: Location) -> Text:
    """A fact's label, and as much of its place as the heading above does not tell."""
    own = step.about.location
    rest = own[len(location) :] if own[: len(location)] == location else own
    # "Bearing life (bearings)" would say it twice.
    label = step.about.label.template
    kept = tuple((part, n) for part, n in rest if n is not None or part.template.rstrip("s") not in label)
    return step.about._replace(location=kept).title


def _value(step: Step | None) -> Any:
    if step is None:
        return NOTHING
    return number_text(step.amount) if is_number(step.value) else step.amount.value


def _common_symbol(steps: list[Step]) -> str:
    """`F_r` for `F_r1` and `F_r2`."""
    symbols = {step.about.symbol for step in steps}
    if len(symbols) > 1 or any(step.about.location for step in steps):
        numbers = [next((n for _, n in reversed(step.about.location) if n is not None), None) for step in steps]
        bare = {
            re.sub(rf",?(\({n}\)|{n})(?=$|/)", "", s.about.symbol, count=1) for s, n in zip(steps, numbers, strict=True)
        }
        symbols = bare if len(symbols) > 1 else symbols
    return symbols.pop().rstrip("_") if len(symbols) == 1 else ""


def _row_title(steps: list[Step], with_place: Location | None = None) -> Text:
    about, symbol = steps[0].about, _common_symbol(steps)
    label = about.label if with_place is None else title_within(steps[0], with_place)
    return joined([joined([label, symbol and maths.symbol(symbol)]), unit_text(about.unit)], ", ")


def _bare_title(out: Composer, steps: list[Step]) -> Text | None:
    """The symbol alone, if the text has told what it means."""
    about, symbol = steps[0].about, _common_symbol(steps)
    return (
        joined([maths.symbol(symbol), unit_text(about.unit)], ", ") if symbol and about.label in out.explained else None
    )


def write_grids(out: Composer, lead: str, grids: Iterable[Grid], location: Location | None = None) -> None:
    """`lead` is the sentence that refers to them. A table that is too wide is split into several."""
    tables = [table for grid in grids for table in _tables(out, grid, location)]
    if tables:
        out.paragraph(say(lead, tables=out.coming_tables(len(tables))))
    for title, head, rows in tables:
        out.table(title, head, rows, tuple(n for n, cell in enumerate(head) if cell is head[0]))


def _tables(out: Composer, grid: Grid, location: Location | None) -> list[tuple[Text, list[Any], list[list[Any]]]]:
    rows = [row for row in grid.rows if any(row)]
    if not rows:
        return []
    if not grid.headings:
        listed = [[_row_title([step], location), _value(step)] for step, *_ in rows if step]
        head = [say("Quantity"), say("Value")]
        if len(listed) < LEAST_FOR_TWO_HALVES:
            return [(grid.title, head, listed)]
        half = -(-len(listed) // 2)
        pairs = zip_longest(listed[:half], listed[half:], fillvalue=["", ""])
        return [(grid.title, head * 2, [left + right for left, right in pairs])]
    known = [[step for step in row if step] for row in rows]
    labels = Counter(steps[0].about.label for steps in known)
    # Rows of one label are told apart by the last part of their place.
    titles = [_row_title(s, s[0].about.location[:-1] if labels[s[0].about.label] > 1 else None) for s in known]
    if len(grid.headings) >= LEAST_FOR_BARE_SYMBOLS:
        titles = [_bare_title(out, steps) or title for steps, title in zip(known, titles, strict=True)]
    columns = [
        [heading, *map(_value, steps)] for heading, *steps in zip(grid.headings, *rows, strict=True) if any(steps)
    ]
    titles.insert(0, grid.corner or say("Quantity"))
    if len(columns) > 8 and len(rows) < 8:
        return [(grid.title, [grid.corner or say("Part"), *titles[1:]], columns)]
    needed = sum(out.least_width(column) for column in columns)
    count = -int(-needed // (TEXT_WIDTH - _LABEL_WIDTH))
    size = -(-len(columns) // count)
    tables = []
    for start in range(0, len(columns), size):
        head, *body = map(list, zip(titles, *columns[start : start + size], strict=True))
        tables.append((grid.title, head, [row for row in body if any(cell != NOTHING for cell in row[1:])]))
    return tables
