"""What can be downloaded of a design."""

from collections.abc import Mapping
from dataclasses import replace
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from mechwise import language
from mechwise.engine.interview import Answer
from mechwise.engine.record import Record
from mechwise.text import say

LONGEST_NAME = 200
#: What a task may say for the title sheet of its note and the title blocks of its drawings.
NAMES = {
    "product": say("Product"),
    "code": say("Designation"),
    "author": say("Author"),
    "group": say("Group"),
    "checker": say("Checked by"),
    "subject": say("Course"),
    "department": say("Department"),
    "organisation": say("Organisation"),
    "city": say("City"),
    "year": say("Year"),
}


def version(answers: list[Answer], knowledge: str) -> str:
    """It changes whenever a figure may, so a browser can keep the figure that it names."""
    given = sorted(answer for answer in answers if answer.text)
    return sha256(repr((given, knowledge, language.current())).encode()).hexdigest()[:12]


def signed(record: Record, typed: Mapping[str, str]) -> Record:
    """The names go into the file alone, and are not stored with the run."""
    names = record.document | {name: typed[name].strip()[:LONGEST_NAME] for name in NAMES if name in typed}
    return replace(record, document={name: text for name, text in names.items() if text})


def note(record: Record, suffix: str) -> bytes:
    from mechwise.reports import writing

    return writing.rendered(writing.document_of(record), f".{suffix}")


def drawings(record: Record) -> bytes:
    from mechwise.drawing import write_drawings

    packed = BytesIO()
    with TemporaryDirectory() as folder, ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        for path in write_drawings(record, Path(folder)):
            archive.write(path, path.name)
    return packed.getvalue()
