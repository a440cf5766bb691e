"""XLSX workbooks as grids of text. A cell is read as the spreadsheet shows it, though with all its digits."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from mechwise.errors import InvalidInputError, Place
from mechwise.reading.grids import MOST_CELLS, Cell, Grid, clean, grid_of, too_many_cells
from mechwise.text import say
from mechwise.typed_units import known_unit

LARGEST_UNPACKED = 30_000_000
_AREA = re.compile(rb"""[<:](?:mergeCell|hyperlink)\s[^>]*?\bref\s*=\s*["']([^"']+)""")
#: In a number format: text in quotes, an escaped sign, and what only pads or colours.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")


def workbook_grids(data: bytes, file: str) -> list[Grid]:
    try:
        _refuse_oversized(zipfile.ZipFile(io.BytesIO(data)), file)
        return list(_grids(data, file))
    except InvalidInputError:
        raise
    # openpyxl lets through whatever its zip and XML readers raise, and reads a cell's style only when asked.
    except Exception as error:
        message = "this is no readable XLSX workbook ({error}). Save it again as XLSX or CSV."
        raise InvalidInputError(say(message, error=str(error)[:80]), Place(file)) from None


def _grids(data: bytes, file: str) -> Iterator[Grid]:
    values, formulas = _workbook(data, data_only=True), None
    for sheet in values.worksheets:
        name = str(say("{file}, sheet {title}", file=file, title=sheet.title)) if len(values.worksheets) > 1 else file
        if sheet.sheet_state != "visible":
            continue
        # Only cells that exist are walked, since a stray format can stretch a sheet to a million rows.
        cells = {place: _cell(cell) for place, cell in sheet._cells.items() if cell.value is not None}
        if len(cells) < len(sheet._cells):
            formulas = formulas or _workbook(data, data_only=False)
            cells |= {
                place: Cell(
                    "=", place[0], say("holds a formula that was never worked out. Open the file and save it again")
                )
                for place, cell in formulas[sheet.title]._cells.items()
                if cell.data_type == "f" and place not in cells and sheet._cells[place].data_type != "str"
            }
        lines, columns = (sorted({place[axis] for place in cells}) for axis in (0, 1))
        if len(lines) * len(columns) > MOST_CELLS:
            raise too_many_cells(name)
        _spread_merged(sheet, cells, lines, columns)
        rows = [[cells.get((line, column), Cell("", line)) for column in columns] for line in lines]
        yield grid_of(name, sheet.title if name != file else "", rows)


def _workbook(data: bytes, data_only: bool) -> Any:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return openpyxl.load_workbook(io.BytesIO(data), data_only=data_only, keep_links=False, rich_text=True)


def _refuse_oversized(archive: zipfile.ZipFile, file: str) -> None:
    from openpyxl.utils import range_boundaries

    if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
        message = "the workbook unpacks to more than {limit} MB."
        raise InvalidInputError(say(message, limit=LARGEST_UNPACKED / 1e6), Place(file))
    # openpyxl makes an object of every merged or linked cell, however many there are.
    sheets = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
    areas = (range_boundaries(area.decode()) for xml in sheets for area in _AREA.findall(xml))
    if sum((right - left + 1) * (bottom - top + 1) for left, top, right, bottom in areas) > MOST_CELLS:
        raise too_many_cells(file)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fault = say("was turned into a date or a time by the spreadsheet. Format it as a number and type it again")
        return Cell(str(value), cell.row, fault)
    if cell.data_type == "e":
        return Cell(str(value), cell.row, say("holds a spreadsheet error"))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(_number_as_shown(value, cell.number_format), cell.row)
    return Cell(clean(_text_as_shown(value)), cell.row)


def _number_as_shown(number: float, number_format: str) -> str:
    """The format `0%` shows 0.03 as 3 %. The formats `0"%"` and `0" кН"` only put a unit after the number."""
    positive = number_format.partition(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return f"{number * 100:.15g} %"
    unit = "".join(quoted + escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    return f"{number:.15g} {unit}" if unit and known_unit(unit) else f"{number:.15g}"


def _text_as_shown(value: Any) -> str:
    """A power that is only formatted as one would otherwise make 106 of 10⁶."""
    from openpyxl.utils.escape import unescape

    def shown(run: Any) -> str:
        is_raised = getattr(getattr(run, "font", None), "vertAlign", None) == "superscript"
        return str(run).translate(_RAISED) if is_raised else str(run)

    return str(unescape("".join(map(shown, value if isinstance(value, list) else [value]))))


def _spread_merged(sheet: Any, cells: dict[tuple[int, int], Cell], lines: list[int], columns: list[int]) -> None:
    """A value merged across several variants holds for each. A title that is alone in its row stays one cell."""
    for area in sheet.merged_cells.ranges:
        corner = cells.get((area.min_row, area.min_col))
        if corner and sum((area.min_row, column) in cells for column in columns) > 1:
            for line in (line for line in lines if area.min_row <= line <= area.max_row):
                for column in (column for column in columns if area.min_col <= column <= area.max_col):
                    cells[line, column] = corner._replace(line=line)
