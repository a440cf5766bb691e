"""The ruled forms of GOST 2.104 and 2.106, in millimetres from the top left corner of each."""

from collections.abc import Iterator
from typing import NamedTuple

from mechwise.reports.document import Document, SpecificationRow, Stamp
from mechwise.text import Text, say

FIRST_HEIGHT, LATER_HEIGHT = 40, 15
SPECIFICATION_WIDTHS = (6, 6, 8, 70, 63, 10, 22)
SPECIFICATION_HEAD = (
    say("Format"),
    say("Zone"),
    say("Item"),
    say("Designation"),
    say("Name"),
    say("Qty"),
    say("Remark"),
)
#: The columns of a specification whose headings stand upright, and those that are set flush left.
UPRIGHT_COLUMNS, LEFT_COLUMNS = (0, 1, 2, 5), (3, 4, 6)
HEAD_HEIGHT, ROW_HEIGHT = 15, 8
#: They stand for the numbers that only the writer of the pages knows.
SHEET, SHEETS = "\0sheet", "\0sheets"
_CHANGES = ((0, 7), (7, 10), (17, 23), (40, 15), (55, 10))
_SIGNATURES = ((0, 17), (17, 23), (40, 15), (55, 10))
_LETTER_WIDTH = 0.19  # mm for each point of the font's size
_LINE_HEIGHT = 0.42


class Cell(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    text: str = ""
    #: In points.
    size: float = 8
    is_left: bool = False


def _cell(x: int, y: int, width: int, height: int, text: Text | str = "", size: float = 8, left: bool = False) -> Cell:
    """The letters shrink until the text fits; what even then does not is cut."""
    written = str(text)

    def room(size: float) -> int:
        lines = max(1, int(height / (size * _LINE_HEIGHT)))
        return int((width - 0.6) / (size * _LETTER_WIDTH) * (1 if lines == 1 else 0.8 * lines))

    if written not in (SHEET, SHEETS):
        while size > 5 and len(written) > room(size):
            size -= 0.5
        if len(written) > room(size):
            written = written[: room(size) - 1] + "…"
    return Cell(x, y, width, height, written, size, left)


def _changes() -> list[Cell]:
    labels = (say("Rev."), say("Sheet"), say("Document no."), say("Sign."), say("Date"))
    cells = [_cell(x, y, width, 5) for y in (0, 5) for x, width in _CHANGES]
    return cells + [_cell(x, 10, width, 5, label) for (x, width), label in zip(_CHANGES, labels, strict=True)]


def first_form(stamp: Stamp, sheet: str = SHEET, sheets: str = SHEETS) -> list[Cell]:
    """Form 2, for the first sheet of a text document."""
    cells = _changes()
    roles = (say("Designed"), say("Checked"), Text(), say("Std. check"), say("Approved"))
    for y, role, name in zip(range(15, 40, 5), roles, (stamp.author, stamp.checker, "", "", ""), strict=True):
        texts = zip(_SIGNATURES, (str(role), name, "", ""), strict=True)
        cells += [_cell(x, y, width, 5, text, left=True) for (x, width), text in texts]
    return [
        *cells,
        _cell(65, 0, 120, 15, stamp.code, 16),
        _cell(65, 15, 70, 25, ". ".join(filter(None, (stamp.product, stamp.kind))), 12),
        _cell(135, 15, 15, 5, say("Letter")),
        _cell(150, 15, 15, 5, say("Sheet")),
        _cell(165, 15, 20, 5, say("Sheets")),
        _cell(135, 20, 5, 5),
        _cell(140, 20, 5, 5, "У"),
        _cell(145, 20, 5, 5),
        _cell(150, 20, 15, 5, sheet, 9),
        _cell(165, 20, 20, 5, sheets, 9),
        _cell(135, 25, 50, 15, stamp.organisation, 10),
    ]


def later_form(stamp: Stamp, sheet: str = SHEET) -> list[Cell]:
    """Form 2a, for every further sheet."""
    return [
        *_changes(),
        _cell(65, 0, 110, 15, stamp.code, 16),
        _cell(175, 0, 10, 7, say("Sheet")),
        _cell(175, 7, 10, 8, sheet, 10),
    ]


def specification_sheets(document: Document) -> Iterator[tuple[list[Cell], tuple[SpecificationRow, ...]]]:
    """The title block and the rows of each. A specification of one sheet shows no sheet number."""
    for specification in document.specifications:
        stamp, count = specification.stamp, len(specification.sheets)
        for number, rows in enumerate(specification.sheets, 1):
            form = later_form(stamp, str(number)) if number > 1 else first_form(stamp, "1" * (count > 1), str(count))
            yield form, rows


def height_of(cells: list[Cell]) -> int:
    return max(cell.y + cell.height for cell in cells)
