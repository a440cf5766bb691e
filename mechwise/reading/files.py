"""The tasks in a file or a folder."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from mechwise import plainyaml
from mechwise.decoding import decode, read_bytes
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, Place
from mechwise.reading import grids, sheets, workbooks
from mechwise.reading.documents import task_from
from mechwise.reading.words import meaning
from mechwise.syntax_errors import json_error
from mechwise.text import say

DOCUMENTS = (".yaml", ".yml", ".json")
TABLES = (".csv", ".tsv")
WORKBOOKS = (".xlsx", ".xlsm")
#: People hand these in, and must be told that they were not read.
UNREADABLE = (".xls", ".ods", ".doc", ".docx", ".pdf")
Read = Task | InvalidInputError


def files_in(folder: Path) -> list[Path]:
    """Without hidden files and the lock files that spreadsheets leave."""
    found = [path for path in folder.rglob("*") if path.suffix.lower() in DOCUMENTS + TABLES + WORKBOOKS + UNREADABLE]
    visible = [
        p for p in found if not any(part.startswith((".", "~$", "__MACOSX")) for part in p.relative_to(folder).parts)
    ]
    return sorted((path for path in visible if path.is_file()), key=lambda path: str(path).casefold())


def read_tasks(path: Path, base: KnowledgeBase, topic: str = "") -> list[Read]:
    """What cannot be read gives its error in its place. `topic` serves where the file names none."""
    try:
        return list(_read(path, base, topic))
    except InvalidInputError as error:
        return [error]


def _read(path: Path, base: KnowledgeBase, topic: str) -> Iterator[Read]:
    file, suffix, data = str(path), path.suffix.lower(), read_bytes(path)
    if suffix in UNREADABLE or data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InvalidInputError(
            "this kind of file cannot be read. Save it as XLSX or CSV, with no password.", Place(file)
        )
    if suffix in WORKBOOKS or data.startswith(b"PK\x03\x04"):
        yield from _workbook(data, file, base, topic)
        return
    text = decode(data, file)
    if suffix in TABLES or (suffix not in DOCUMENTS and ":" not in text):
        yield from sheets.tasks_in(grids.text_grid(text, file), base, topic)
        return
    # Text copied from a page or from Word has no-break spaces where YAML and JSON need plain ones.
    text = text.replace("\u00a0", " ")
    documents = [_json(text, file)] if suffix == ".json" else plainyaml.load_all(text, file)
    listed = [item for document in documents for item in (document if isinstance(document, list) else [document])]
    for document in [document for document in listed if document] or [None]:
        try:
            yield task_from(document, file, topic)
        except InvalidInputError as error:
            yield error


def _workbook(data: bytes, file: str, base: KnowledgeBase, topic: str) -> Iterator[Read]:
    """Sheets of notes beside the tasks are passed over."""
    filled = [grid for grid in workbooks.workbook_grids(data, file) if grid.rows]
    if not filled:
        raise InvalidInputError("the workbook is empty.", Place(file))
    headed = [g for g in filled if any(meaning(c.text, ("topic", "fact", "value")) for row in g.rows for c in row)]
    for grid in headed or filled:
        try:
            yield from sheets.tasks_in(grid if len(headed or filled) > 1 else grid._replace(title=""), base, topic)
        except InvalidInputError as error:
            yield error


def _json(text: str, file: str) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for name, value in pairs:
            if name in mapping:
                raise InvalidInputError(say("{name} is written twice. Keep one of them.", name=name), Place(file))
            mapping[name] = value
        return mapping

    try:
        return json.loads(text, object_pairs_hook=without_repeats, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise json_error(error, file) from None
    except RecursionError:
        raise InvalidInputError("nested too deeply.", Place(file)) from None
