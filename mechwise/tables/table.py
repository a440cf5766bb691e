"""A CSV file as a table whose every row has a source and a status."""

import io
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mechwise import units
from mechwise.decoding import decode, read_bytes
from mechwise.errors import InvalidInputError, KnowledgeError, Place, suggestion
from mechwise.text import say, sentences

DATA_FOLDER = Path(__file__).parent / "data"
STATUSES = ("read", "restored", "confirmed", "recalled")
#: The source of whatever comes from the user's own folder.
LOCAL = "local"
_HEADER = re.compile(r"(\w+)(?: *\[(.*)\])?")
_NUMBER = re.compile(r"[-+]?(\d{1,30}\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", re.ASCII)


@dataclass(slots=True, eq=False)
class Row:
    line: int
    cells: dict[str, Any]
    source: str
    status: str
    note: str


class Table:
    """A header `power [kW]` or `factor []` marks a column of numbers; one without brackets holds text."""

    def __init__(self, path: Path, local: str = "") -> None:
        self.name = path.stem
        self.file = str(path)
        #: Its name inside the user's own folder, if it comes from there. Its rows then need no source or status.
        self.local = local
        #: The unit of each column, or None for text.
        self.columns: dict[str, str | None] = {}
        self.rows = self._read(path)
        self._groups: dict[tuple[str, ...], dict[tuple[Any, ...], list[Row]]] = {}

    def _read(self, path: Path) -> list[Row]:
        import pandas as pd

        try:
            text = decode(read_bytes(path), self.file)
        except InvalidInputError as error:
            raise KnowledgeError(error.cause, error.place) from None
        self._separator = max(",;\t", key=text.partition("\n")[0].count)
        try:
            frame = pd.read_csv(
                io.StringIO(text), sep=self._separator, header=None, dtype=object, na_filter=False,
                skip_blank_lines=False,
            )  # fmt: skip
        except ValueError as error:
            raise KnowledgeError(say("cannot be read as CSV: {error}", error=error), Place(self.file, 1)) from None
        # A spreadsheet keeps the separators of columns that were once in use.
        filled = zip(*(column for column in frame.map(_tidied).to_numpy().T.tolist() if any(column)), strict=True)
        for header in next(filled, ()):
            self._declare(header)
        if not self.local and not {"source", "status"} <= self.columns.keys():
            raise KnowledgeError("a table needs the columns source and status.", Place(self.file, 1))
        return [self._row(line, cells) for line, cells in enumerate(filled, 2) if any(cells)]

    def _declare(self, header: str) -> None:
        match = _HEADER.fullmatch(header)
        try:
            if not match:
                raise units.UnitError("write `name` or `name [unit]`")
            units.parse(match[2] or "")
        except units.UnitError as error:
            message = say("the header {header}: {error}.", header=header, error=error)
            raise KnowledgeError(message, Place(self.file, 1)) from None
        if match[1] in self.columns:
            raise KnowledgeError(say("{name} is written twice. Keep one of them.", name=match[1]), Place(self.file, 1))
        self.columns[match[1]] = match[2]

    def _row(self, line: int, written: tuple[str, ...]) -> Row:
        place = Place(self.file, line)
        try:
            cells: dict[str, Any] = {
                name: None if text == "" else text if unit is None else _number(text, self._separator)
                for (name, unit), text in zip(self.columns.items(), written, strict=True)
            }
        except ValueError as error:
            raise KnowledgeError(say("a number is expected: {error}.", error=error), place) from None
        source, status = cells.pop("source", None), cells.pop("status", None)
        if self.local:
            source, status = "; ".join(filter(None, (source, f"{LOCAL}, {self.local}"))), status or "read"
        if not source or status not in STATUSES:
            raise KnowledgeError(say("a row needs a source and one of the statuses {all}.", all=STATUSES), place)
        return Row(line, cells, source, status, cells.pop("note", None) or "")

    def select(self, columns: tuple[str, ...], values: tuple[Any, ...]) -> list[Row]:
        """The rows that hold these values in these columns, in the file's order."""
        if columns not in self._groups:
            groups: dict[tuple[Any, ...], list[Row]] = {}
            for row in self.rows:
                groups.setdefault(tuple(row.cells[column] for column in columns), []).append(row)
            self._groups[columns] = groups
        return self._groups[columns].get(values, [])

    def values(self, column: str) -> tuple[Any, ...]:
        self.unit(column)
        return tuple(dict.fromkeys(row.cells[column] for row in self.rows if row.cells[column] is not None))

    def unit(self, column: str) -> str | None:
        if column not in self.columns:
            missing = say("the table {table} has no column {column}.", table=self.name, column=column)
            place = Place(self.file, 1) if self.local else None
            raise KnowledgeError(sentences([missing, suggestion(column, self.columns)]), place)
        return self.columns[column]


def _tidied(cell: Any) -> str:
    return cell.strip() if isinstance(cell, str) else ""


def _number(text: str, separator: str) -> float:
    """A comma is a decimal mark, unless the file is of the kind in which it could also part thousands."""
    plain = re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", text).replace(",", ".")
    if not _NUMBER.fullmatch(plain) or (separator == "," and re.fullmatch(r"[1-9]\d{0,2},\d{3}", text)):
        raise ValueError(repr(text[:40]))
    return int(plain) if plain.lstrip("-").isdigit() else float(plain)


class Shelf:
    """The tables of some folders, each read when it is first needed."""

    def __init__(
        self,
        folders: Iterable[Path] = (DATA_FOLDER,),
        keep: Callable[[str, Callable[[], Table]], Table] = lambda _name, make: make(),
        local: dict[Path, str] | None = None,
    ) -> None:
        """`keep` may supply a table from a cache. `local` has the user's own files, which override the others."""
        self._keep, self._local = keep, local or {}
        self.paths = {path.stem: path for folder in folders for path in sorted(folder.rglob("*.csv"))}
        self.paths |= {path.stem: path for path in self._local}
        self._tables: dict[str, Table] = {}

    def __getitem__(self, name: str) -> Table:
        if name not in self._tables:
            if name not in self.paths:
                missing = say("there is no table {name}.", name=name)
                raise KnowledgeError(sentences([missing, suggestion(name, self.paths)]))
            path = self.paths[name]
            self._tables[name] = self._keep(f"table-{name}", lambda: Table(path, self._local.get(path, "")))
        return self._tables[name]

    @property
    def read_so_far(self) -> list[str]:
        return list(self._tables)

    def holds(self, table: Table) -> bool:
        return self._tables.get(table.name) is table
