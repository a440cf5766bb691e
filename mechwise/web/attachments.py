"""Files that the browser is to save."""

import re
from urllib.parse import quote

from fastapi import Response

from mechwise.text import say
from mechwise.web.refusals import NotFoundError

NOTE_SUFFIXES = ("docx", "pdf", "html")
MEDIA_TYPES = {
    "csv": "text/csv",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "xml": "application/xml",
    "zip": "application/zip",
}


def attachment(name: str, data: bytes) -> Response:
    """A plain name is given in the plain form too, which is the only one that curl reads."""
    plain = f'filename="{name}"; ' if re.fullmatch(r"[\w.-]+", name, re.ASCII) else ""
    headers = {"Content-Disposition": f"attachment; {plain}filename*=UTF-8''{quote(name, safe='')}"}
    return Response(data, media_type=MEDIA_TYPES[name.rpartition(".")[2]], headers=headers)


def check_note_suffix(suffix: str) -> None:
    if suffix not in NOTE_SUFFIXES:
        raise NotFoundError(say("a note's name must end in .docx, .pdf or .html."))
