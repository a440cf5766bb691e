"""The figures, the note and the drawings of a run."""

from fastapi import APIRouter, Request, Response

from mechwise.reports.figures import figures_of
from mechwise.text import say
from mechwise.web import runs
from mechwise.web.attachments import attachment, check_note_suffix
from mechwise.web.design import files
from mechwise.web.refusals import NotFoundError

router = APIRouter(prefix="/runs/{run_id}")
DAY_SECONDS = 24 * 3600


@router.get("/figures/{number:int}.svg")
def figure(run_id: str, number: int, v: str = "") -> Response:
    stored = runs.load(run_id)
    figures = figures_of(stored.record)
    if number >= len(figures):
        raise NotFoundError(say("this design has no such figure."))
    is_lasting = v == files.version(stored.answers, stored.record.knowledge)
    headers = {"Cache-Control": f"private, max-age={DAY_SECONDS}"} if is_lasting else {}
    return Response(figures[number].svg(), media_type="image/svg+xml", headers=headers)


@router.get("/note.{suffix}")
def note(request: Request, run_id: str, suffix: str) -> Response:
    check_note_suffix(suffix)
    record = files.signed(runs.load(run_id).record, request.query_params)
    return attachment(f"{record.topic}-note.{suffix}", files.note(record, suffix))


@router.get("/drawings.zip")
def drawings(request: Request, run_id: str) -> Response:
    record = files.signed(runs.load(run_id).record, request.query_params)
    return attachment(f"{record.topic}-drawings.zip", files.drawings(record))
