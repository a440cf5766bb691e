"""Other designs for a run's task, why one differs from it, and how far its inputs can go."""

import re
from functools import lru_cache
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from mechwise.engine import compare, deadline
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import Record
from mechwise.errors import InvalidInputError, TimeLimitError
from mechwise.exploration import advice, chart, comparison, plan, verbs
from mechwise.exploration.results import Exploration
from mechwise.web import limits, rendering, runs

router = APIRouter(prefix="/runs/{run_id}")
#: An exploration screens several layouts and solves several designs.
EXPLORING_SECONDS = 4 * limits.SOLVING_SECONDS
MOST_INPUTS = 12


class _Asked:
    """A run as it stands now. It is the same question for as long as its givens and the knowledge stay the same."""

    def __init__(self, record: Record, own_limits: list[str], keep: list[str]) -> None:
        self.record, self.limits, self.keep = record, own_limits, keep
        self._key = record.id, repr(verbs.task_of(record).given), builtin().version, tuple(own_limits), tuple(keep)

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Asked) and self._key == other._key


@lru_cache(maxsize=8)
def _explored(asked: _Asked) -> Exploration:
    """Going back to the page, or changing its language, neither searches nor stores the designs again."""
    with deadline.within(EXPLORING_SECONDS):
        return verbs.explore(asked.record, asked.limits, asked.keep, save=True)


@router.get("/explore")
def explore(request: Request, run_id: str, limit: str = "") -> HTMLResponse:
    record, keep = runs.load(run_id).record, request.query_params.getlist("keep")
    found, error = None, None
    try:
        found = _explored(_Asked(record, [one for one in re.split(r"[;\n]", limit) if one.strip()], keep))
    except (InvalidInputError, TimeLimitError) as refusal:
        error = refusal.text
    context: dict[str, Any] = {"record": record, "found": found, "error": error, "limit": limit, "keep": keep}
    context["groups"] = plan.groups_of(builtin().topic(record.topic), record) if record.topic in builtin().names else {}
    context["panels"] = chart.panels(found) if found else []
    context |= {"comparison": comparison, "warnings_of": advice.warnings_of}
    return rendering.page(request, "explore/designs.html", 422 if error else 200, **context)


@router.get("/explore/{other_id}")
def difference(request: Request, run_id: str, other_id: str) -> HTMLResponse:
    record, other = runs.load(run_id).record, runs.load(other_id).record
    aims = plan.declared(builtin().topic(record.topic)).objectives if record.topic in builtin().names else None
    found = compare.diff(record, other)
    measured = comparison.changes_behind(found, [name for aim in (aims or {}).values() for name in aim.facts])
    context: dict[str, Any] = {
        "record": record,
        "other": other,
        "difference": found,
        "measured": measured,
    }
    return rendering.page(request, "explore/difference.html", comparison=comparison, **context)


@router.get("/sensitivity")
def sensitivity(request: Request, run_id: str, result: str = "") -> HTMLResponse:
    record, found, error = runs.load(run_id).record, None, None
    try:
        with deadline.within(EXPLORING_SECONDS):
            found = verbs.sensitivity(record, result.strip() or None)
    except (InvalidInputError, TimeLimitError) as refusal:
        error = refusal.text
    context: dict[str, Any] = {"record": record, "found": found, "error": error, "result": result, "most": MOST_INPUTS}
    return rendering.page(request, "explore/sensitivity.html", 422 if error else 200, comparison=comparison, **context)
