"""Grids of text, and CSV and TSV files as such grids."""

import csv
import io
import re
from typing import NamedTuple

from mechwise.errors import InvalidInputError, Place
from mechwise.text import Text, say

MOST_CELLS = 500_000
_END = "\ue000"
_INVISIBLE = re.compile("[\u200b\u200e\u200f\ufeff\x1a]")


class Cell(NamedTuple):
    text: str
    #: The line of the file, or the row of the sheet.
    line: int
    #: Why the cell's value cannot be trusted, if it cannot.
    fault: Text | None = None


class Grid(NamedTuple):
    #: The file, and for a workbook the sheet too.
    name: str
    title: str
    rows: list[list[Cell]]


def grid_of(name: str, title: str, rows: list[list[Cell]]) -> Grid:
    """Without empty rows, and with all rows equally long."""
    rows = [row for row in rows if any(cell.text for cell in row)]
    width = max((max(n for n, cell in enumerate(row, 1) if cell.text) for row in rows), default=0)
    if width * len(rows) > MOST_CELLS:
        raise too_many_cells(name)
    return Grid(name, title, [(row + [Cell("", row[0].line)] * width)[:width] for row in rows])


def too_many_cells(name: str) -> InvalidInputError:
    return InvalidInputError(say("more than {limit} cells.", limit=MOST_CELLS), Place(name))


def clean(text: str) -> str:
    return " ".join(_INVISIBLE.sub("", text).split())


def text_grid(text: str, file: str) -> Grid:
    stated = re.match(r'"?sep=(.)"?\s*?(?=[\r\n])', text)
    text = text[stated.end() :] if stated else text
    try:
        readings = [_split(text, delimiter) for delimiter in (stated[1] if stated else "\t;,")]
    except csv.Error:
        # With newline="" and a lenient reader, only a cell beyond the reader's limit of length is refused.
        message = "a cell is too long to be read. Look for a quotation mark that is never closed."
        raise InvalidInputError(message, Place(file)) from None
    # A decimal comma splits many lines too, so the comma is the delimiter only where the others split few.
    split_lines = [sum(sum(bool(cell.text) for cell in row) > 1 for row in rows) for rows in readings]
    best = next(rows for rows, count in zip(readings, split_lines, strict=True) if 2 * count >= max(split_lines))
    *best, last = best
    if last[0].text != _END:
        place = Place(file, best[-1][0].line + 1 if best else 1)
        raise InvalidInputError("a quotation mark is opened here and never closed.", place)
    return grid_of(file, "", [row for row in best if not row[0].text.startswith("# ")])


def _split(text: str, delimiter: str) -> list[list[Cell]]:
    """The last row is a mark of the end, unless an open quotation has swallowed it with the rest of the file."""
    reader = csv.reader(io.StringIO(f"{text}\n{_END}", newline=""), delimiter=delimiter, skipinitialspace=True)
    return [[Cell(_unwrapped(clean(cell)), reader.line_num) for cell in row or [""]] for row in reader]


def _unwrapped(text: str) -> str:
    """Spreadsheets keep text from being converted by writing it as ="text" or 'text."""
    match = re.fullmatch(r"""="(.*)"|'([-+=@\d].*)""", text)
    return (match[1] or match[2] or "") if match else text
