"""Why a fact is what it is, and what another value would do."""

from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from mechwise.engine import compare, explain
from mechwise.engine.knowledge.base import builtin
from mechwise.errors import InvalidInputError
from mechwise.text import say
from mechwise.web import limits, rendering, runs, typesetting
from mechwise.web.design import controls, graph
from mechwise.web.design.reasons import reasons
from mechwise.web.parameters import topic_of
from mechwise.web.refusals import NotFoundError

router = APIRouter(prefix="/runs/{run_id}")


@router.get("/why/{fact}")
def why(request: Request, run_id: str, fact: str) -> HTMLResponse:
    record = runs.load(run_id).record
    try:
        shown = reasons(record, fact[:200])
    except InvalidInputError as error:
        raise NotFoundError(error.cause) from None
    topic, name = topic_of(record), shown["source"].name
    control = controls.control(topic, name, record) if topic and topic.find(name) else None
    views: dict[str, Any] = {"origins": explain.ORIGINS, "drawing": graph}
    return rendering.page(request, "design/why.html", record=record, control=control, **views, **shown)


@router.get("/what-if/{fact}")
def what_if(request: Request, run_id: str, fact: str) -> HTMLResponse:
    stored, query = runs.load(run_id), request.query_params
    record, text = stored.record, controls.sent(query.getlist("value"), "list" in query)
    control, alternative, tried = controls.control(builtin().topic(record.topic), fact, record), None, text
    control.value = text
    try:
        with limits.solving():
            alternative = compare.why_not(builtin(), stored.task, record, fact, text)
    except InvalidInputError as refusal:
        blamed, cause = controls.blamed(refusal)
        control.error = cause if blamed == fact else refusal.text
    else:
        step = alternative.difference.after.facts.get(fact)
        tried = typesetting.amount(step.amount) if step else text
    heading = say("What if “{label}” is {value}?", label=control.about.title, value=tried[:200] or "…")
    context = {"record": record, "step": record.facts.get(fact), "control": control, "text": text, "heading": heading}
    status = 200 if alternative else 422
    return rendering.page(request, "design/what_if.html", status, alternative=alternative, **context)
