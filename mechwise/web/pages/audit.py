"""Audit: one work or a class, uploaded or typed. The server keeps none of it."""

from base64 import b64encode
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.datastructures import UploadFile

from mechwise import api, decoding
from mechwise.engine.audit import Audit, findings
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.reading.files import DOCUMENTS, TABLES, WORKBOOKS
from mechwise.text import Text, joined, say
from mechwise.web import limits, rendering
from mechwise.web.attachments import MEDIA_TYPES, NOTE_SUFFIXES, attachment, check_note_suffix
from mechwise.web.auditing import form, marking, packing
from mechwise.web.design import controls
from mechwise.web.design.posting import Fields
from mechwise.web.parameters import topic_named, topic_options
from mechwise.web.refusals import TooLargeError
from mechwise.web.typesetting import Formula
from mechwise.web.uploads import Upload

router = APIRouter(prefix="/audit")
#: A drive has some thousands of steps.
MOST_FIELDS = 10_000


class Sent(NamedTuple):
    fields: Fields
    uploads: list[Upload]


async def _sent(request: Request) -> Sent:
    """A link and a form that was posted are read alike."""
    if request.method == "GET":
        return Sent(Fields(request.query_params.multi_items()), [])
    async with request.form(max_fields=MOST_FIELDS) as posted:
        items = posted.multi_items()
        chosen = [file for _, file in items if isinstance(file, UploadFile) and file.filename]
        if len(chosen) > limits.WORKS:
            raise TooLargeError(say("an upload may hold at most {count} works.", count=limits.WORKS))
        uploads = [Upload(file.filename or "", await file.read()) for file in chosen]
        return Sent(Fields([(name, value) for name, value in items if isinstance(value, str)]), uploads)


Received = Annotated[Sent, Depends(_sent)]


def _page(request: Request, name: str, status: int = 200, **context: Any) -> HTMLResponse:
    shared = {"findings": findings, "longest": packing.LONGEST_IN_AN_ADDRESS}
    return rendering.page(request, f"audit/{name}.html", status, **shared, **context)


def _address(path: str, packed: str, **query: str) -> str | None:
    return rendering.address(path, w=packed, **query) if len(packed) <= packing.LONGEST_IN_AN_ADDRESS else None


def _start_page(request: Request, error: Text | None = None) -> HTMLResponse:
    base = builtin()
    return _page(
        request,
        "start",
        422 if error else 200,
        error=error,
        topics=topic_options(),
        methods=[(name, joined([name, base.cite(method.source)], ": ")) for name, method in base.methods.items()],
        suffixes=",".join(WORKBOOKS + TABLES + DOCUMENTS),
        limits=limits,
        sample_facts=base.topic("key").facts,
        file_megabytes=decoding.LARGEST_FILE / 1e6,
    )


@router.get("")
def start(request: Request) -> HTMLResponse:
    return _start_page(request)


@router.post("")
def upload(request: Request, sent: Received) -> Response:
    marker = marking.Marker(sent.fields.get("topic", ""), sent.fields.get("method", ""))
    works = marker.read(sent.uploads)
    if not works:
        return _start_page(request, say("choose a file with a work in it."))
    if len(works) == 1:
        audit, task = marker.audit(works[0]), works[0].task
        return (
            _shown(request, audit, task)
            if audit.record and isinstance(task, Task)
            else _start_page(request, audit.error)
        )
    marked = marker.mark(works)
    # The summary goes inside the page, so that downloading it needs no second audit.
    with TemporaryDirectory() as folder:
        written = {path.suffix[1:]: path.read_bytes() for path in marked.summary.write(Path(folder, "summary"))}
    downloads = {kind: f"data:{MEDIA_TYPES[kind]};base64,{b64encode(data).decode()}" for kind, data in written.items()}
    commonest = marked.summary.commonest.to_dict("records")
    return _page(request, "class", marked=marked, commonest=commonest, downloads=downloads)


def _shown(request: Request, audit: Audit, task: Task) -> Response:
    """By a link where the work fits into one, so that the page can be kept, sent on and read in another language."""
    address = _address("/audit/work", packing.pack(task))
    return RedirectResponse(address, 303) if address else _work_page(request, audit, task)


def _audit_of(task: Task) -> Audit:
    if (audit := marking.audited(task)).error and not audit.record:
        raise InvalidInputError(audit.error)
    return audit


@router.api_route("/work", methods=["GET", "POST"])
def work(request: Request, sent: Received) -> HTMLResponse:
    task = packing.unpack(sent.fields.get("w", ""))
    return _work_page(request, _audit_of(task), task)


def _work_page(request: Request, audit: Audit, task: Task) -> HTMLResponse:
    assert audit.record
    facts = audit.record.facts
    steps = (facts[error.fact] for error in audit.errors if error.fact in facts and facts[error.fact].rule)
    formulas = {step.name: formula for step in steps if (formula := Formula(step, facts)).is_arithmetic}
    return _page(
        request,
        "work",
        audit=audit,
        by_fact={finding.fact: finding for finding in audit.findings},
        counts=Counter(finding.verdict for finding in audit.findings),
        formulas=formulas,
        packed=packing.pack(task),
        report_suffixes=NOTE_SUFFIXES,
    )


@router.api_route("/report.{suffix}", methods=["GET", "POST"])
def report(suffix: str, sent: Received) -> Response:
    from mechwise.reports import writing

    check_note_suffix(suffix)
    task = packing.unpack(sent.fields.get("w", ""))
    data = writing.rendered(writing.document_of(_audit_of(task), api.overridden(task, {})), f".{suffix}")
    return attachment(f"{task.title[:80] or task.topic}-audit.{suffix}", data)


@router.api_route("/form", methods=["GET", "POST"])
def form_page(request: Request, sent: Received) -> Response:
    """Each button says what is to be done: `audit`, `workbook`, or else to show the form again."""
    fields, error = sent.fields, None
    task = packing.unpack(fields["w"]) if "w" in fields else form.task_of(fields)
    topic = topic_named(task.topic)
    if "audit" in fields:
        if task.work and (audit := marking.audited(task)).record:
            return _shown(request, audit, task)
        error = audit.error if task.work else say("type at least one of the author's values.")
    elif "workbook" in fields:
        try:
            with limits.solving():
                return attachment(f"{topic.name}.xlsx", api.form(task))
        except InvalidInputError as refusal:
            error = refusal.text
    part = fields.get("part", fields.get("shown", ""))
    with limits.solving():
        made = form.form_of(topic, task, part, controls.blamed(InvalidInputError(error)) if error else None)
    here = _address("/audit/form", packing.pack(task), part=made.part)
    return _page(request, "form", 422 if error else 200, topic=topic, task=task, form=made, error=error, here=here)
