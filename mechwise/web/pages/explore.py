"""Other designs for a run's task, why one differs from it, and how far its inputs can go."""

import re
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from mechwise.engine import compare
from mechwise.errors import InvalidInputError, TimeLimitError
from mechwise.exploration import advice, changes, chart, comparison, plan, verbs, wording
from mechwise.web import finalists, limits, rendering, runs
from mechwise.web.parameters import topic_of

router = APIRouter(prefix="/runs/{run_id}")


def _page(request: Request, name: str, **context: Any) -> HTMLResponse:
    shared = {"advice": advice, "changes": changes, "comparison": comparison, "wording": wording}
    return rendering.page(request, f"explore/{name}.html", 422 if context.get("error") else 200, **shared, **context)


@router.get("/explore")
def explore(request: Request, run_id: str, limit: str = "") -> HTMLResponse:
    record, keep = runs.load(run_id).record, request.query_params.getlist("keep")
    found, error = None, None
    try:
        found = finalists.explored(record, [one for one in re.split(r"[;\n]", limit) if one.strip()], keep)
    except (InvalidInputError, TimeLimitError) as refusal:
        error = refusal.text
    groups = plan.groups_of(topic, record) if (topic := topic_of(record)) else {}
    asked: dict[str, Any] = {"record": record, "limit": limit, "keep": keep, "groups": groups}
    return _page(request, "designs", found=found, error=error, panels=chart.panels(found) if found else [], **asked)


@router.get("/explore/{other_id}")
def difference(request: Request, run_id: str, other_id: str) -> HTMLResponse:
    record, other = runs.load(run_id).record, runs.load(other_id).record
    aims = plan.declared(topic).objectives if (topic := topic_of(record)) else None
    found = compare.diff(record, other)
    measured = changes.changes_behind(found, (name for aim in (aims or {}).values() for name in aim.facts))
    return _page(request, "difference", record=record, other=other, difference=found, measured=measured)


@router.get("/sensitivity")
def sensitivity(request: Request, run_id: str, result: str = "") -> HTMLResponse:
    record, found, error = runs.load(run_id).record, None, None
    try:
        with limits.exploring():
            found = verbs.sensitivity(record, result.strip() or None)
    except (InvalidInputError, TimeLimitError) as refusal:
        error = refusal.text
    return _page(request, "sensitivity", record=record, found=found, error=error, result=result)
