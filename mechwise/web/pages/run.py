"""A run: its next question beside the design so far, and the changing of its answers."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse

from mechwise.engine import compare, explain
from mechwise.engine.interview import THE_REST, Interview
from mechwise.engine.record import Record
from mechwise.errors import InvalidInputError
from mechwise.geometry.shaft import shaft_prefixes
from mechwise.reports.figures import figures_of
from mechwise.text import Text, say
from mechwise.web import limits, rendering, runs
from mechwise.web.attachments import NOTE_SUFFIXES
from mechwise.web.design import answers, controls, files, results
from mechwise.web.design.controls import Control
from mechwise.web.design.posting import TYPED, WAS, Fields, Posted, marked, to_run

router = APIRouter(prefix="/runs/{run_id}")


@router.get("")
def overview(request: Request, run_id: str) -> HTMLResponse:
    interview, earlier = runs.resume(run_id), marked(request.query_params, WAS)
    before = _solved_with(interview, earlier) if earlier else None
    difference = before and compare.diff(before, interview.record)
    asked = _next_question(interview)
    if control := asked["control"]:
        control.value = request.query_params.get(TYPED + control.name, "")
    return _page(request, interview, **asked, difference=difference, earlier=earlier)


@router.get("/change/{fact}")
def change_page(request: Request, run_id: str, fact: str) -> HTMLResponse:
    interview = runs.resume(run_id)
    return _page(request, interview, **_question_again(interview, fact))


@router.post("/answer")
def answer(request: Request, run_id: str, fields: Posted) -> Response:
    return _answered(request, run_id, fields, {})


@router.post("/rest")
def take_the_rest(request: Request, run_id: str, fields: Posted) -> Response:
    return _answered(request, run_id, fields, {THE_REST: ""})


@router.post("/release")
def release(request: Request, run_id: str, fields: Posted) -> Response:
    return _edited(request, run_id, lambda interview: answers.apply(interview, {fields.get("fact", ""): ""}))


@router.post("/restore")
def restore(request: Request, run_id: str, fields: Posted) -> Response:
    return _edited(request, run_id, lambda interview: answers.apply(interview, marked(fields, WAS)))


@router.post("/back")
def back(request: Request, run_id: str, fields: Posted) -> Response:
    """It names the answer that it takes back, so that a second press or an old tab takes no other."""
    last = fields.get("last", "")

    def edit(interview: Interview) -> dict[str, str]:
        taken = dict(interview.answers).get(last)
        answers.adopt(interview, [answer for answer in interview.answers if answer.fact != last])
        return {last: taken} if taken else {}

    return _edited(request, run_id, edit, TYPED)


@router.get("/steps")
def steps(request: Request, run_id: str, part: str = "", only: str = "") -> HTMLResponse:
    record = runs.load(run_id).record
    kinds = results.kinds_of_step(record)
    groups = results.by_part(kinds[only][1] if only in kinds else record.facts.values())
    return _listing(request, record, "/steps", groups, part, kinds=kinds, only=only if only in kinds else "")


@router.get("/checks")
def checks(request: Request, run_id: str, part: str = "") -> HTMLResponse:
    record = runs.load(run_id).record
    return _listing(request, record, "/checks", results.by_part(record.checks), part)


def _listing(
    request: Request, record: Record, view: str, groups: dict[str, Any], part: str, **more: Any
) -> HTMLResponse:
    part = part if part in groups else next(iter(groups), "")
    context: dict[str, Any] = {"record": record, "view": view, "groups": groups, "part": part, "only": "", **more}
    return rendering.page(request, "design/listing.html", origins=explain.ORIGINS, **context)


def _answered(request: Request, run_id: str, fields: Fields, further: dict[str, str]) -> Response:
    fact, is_change = fields.get("fact", ""), "change" in fields
    text = controls.sent(fields.getlist("value"), "list" in fields)
    text = "" if text == fields.get("recommended") else text
    earlier: dict[str, str] = {}

    def edit(interview: Interview) -> None:
        if not answers.topic_in(interview).find(fact):
            raise InvalidInputError(say("{name} is not in the record.", name=fact[:80]))
        if not text and not is_change and dict(interview.answers).get(fact):
            # Another tab has answered since, and merely accepting a recommendation does not overrule that.
            answers.apply(interview, further)
            return
        earlier.update(answers.apply(interview, {fact: text, **further}))
        if not text and not is_change and fact in interview.record.unknown:
            raise InvalidInputError(say("Only you know this value, so there is no recommendation."))

    try:
        runs.change(run_id, edit)
    except InvalidInputError as refusal:
        interview = runs.resume(run_id)
        asked = _next_question(interview)
        if is_change or not asked["control"] or asked["control"].name != fact:
            asked = _question_again(interview, fact)
        blamed, cause = controls.blamed(refusal)
        asked["control"].value, asked["control"].error = text, cause if blamed == fact else refusal.text
        return _page(request, interview, 422, **asked)
    return to_run(run_id, earlier if is_change or any(earlier.values()) else None)


def _edited(request: Request, run_id: str, edit: Callable[[Interview], dict[str, str]], mark: str = WAS) -> Response:
    earlier: dict[str, str] = {}
    try:
        runs.change(run_id, lambda interview: earlier.update(edit(interview)))
    except InvalidInputError as refusal:
        interview = runs.resume(run_id)
        return _page(request, interview, 422, **_next_question(interview), error=refusal.text)
    return to_run(run_id, earlier, mark)


def _solved_with(interview: Interview, changes: answers.Changes) -> Record | None:
    """Nothing if the other answers do not go with these."""
    with suppress(InvalidInputError), limits.solving():
        return Interview(interview.base, interview.start, answers.changed(interview.answers, changes)).record
    return None


def _control(interview: Interview, fact: str, without: Record | None = None) -> Control:
    topic = answers.topic_in(interview)
    step = without.facts.get(fact) if without else None
    return controls.control(topic, fact, interview.record, step if step and step.rule else None)


def _next_question(interview: Interview) -> dict[str, Any]:
    prompt = interview.next_prompt()
    return {
        "control": prompt and _control(interview, prompt.fact),
        "purpose": prompt and answers.purpose(interview, prompt),
    }


def _question_again(interview: Interview, fact: str) -> dict[str, Any]:
    """A given has no recommendation in the record, so the design is solved once without it."""
    text = dict(interview.answers).get(fact)
    can_release = bool(text) and fact not in interview.start.given
    control = _control(interview, fact, _solved_with(interview, {fact: ""}) if can_release else None)
    control.value = control.value or text or ""
    return {"control": control, "is_change": True, "can_release": can_release}


def _page(request: Request, interview: Interview, status: int = 200, **context: Any) -> HTMLResponse:
    record = interview.record
    shared = {
        "record": record,
        "answers": answers.listed(interview),
        "last": interview.answers[-1].fact if interview.answers else "",
        "the_rest": THE_REST,
        "figures": figures_of(record),
        "version": files.version(interview.answers, record.knowledge),
        "has_drawings": bool(shaft_prefixes(record)),
        "note_suffixes": NOTE_SUFFIXES,
        "title_names": files.NAMES,
        "here": f"/runs/{record.id}" if request.method == "POST" else None,
    }
    unless_told = {"error": Text(), "difference": None, "purpose": None, "is_change": False}
    return rendering.page(request, "design/run.html", status, **(shared | unless_told | context))
