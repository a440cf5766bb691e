"""The JSON API. Each answer is what the command of the same name prints with --json."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request
from fastapi.responses import JSONResponse

from mechwise import api
from mechwise.engine import compare, naming
from mechwise.engine.audit import Audit
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, TimeLimitError
from mechwise.text import Text, say
from mechwise.web import limits, runs, schemas
from mechwise.web.parameters import topic_named
from mechwise.web.uploads import Upload


def _language(lang: Annotated[schemas.Language | None, Query(description="Else by Accept-Language.")] = None) -> None:
    """Only describes the parameter, which is read before any route."""


async def _body(request: Request) -> bytes:
    """Read as a task file is, since a number's digits tell the audit how it was rounded."""
    return await request.body()


Body = Annotated[bytes, Depends(_body)]
_REFUSALS: dict[int | str, str] = {
    422: "The input is invalid, or takes longer than the server allows.",
    "4XX": "404: no such run or topic. 413: too large. 400: a foreign Host. 403: a post from another site.",
    "5XX": "503: the store cannot be used.",
}
_TAKES_A_TASK = {
    "requestBody": {"required": True, "content": {"application/json": {"schema": schemas.Task.model_json_schema()}}}
}
router = APIRouter(
    prefix="/api",
    dependencies=[Depends(_language)],
    responses={status: {"model": schemas.Refusal, "description": cause} for status, cause in _REFUSALS.items()},
    generate_unique_id_function=lambda route: route.name,
)


def _task(body: bytes) -> Task:
    first, *others = Upload("task.json", body).tasks()
    if others:
        raise InvalidInputError(say("{file} holds {count} tasks; one is needed.", file="JSON", count=1 + len(others)))
    if isinstance(first, InvalidInputError):
        place = first.place._replace(file="JSON") if first.place and first.place.line else None
        raise InvalidInputError(first.cause, place)
    return replace(first, places={})


def _outcome(work: Callable[[], Record | Audit], refused: Callable[[Text], Record | Audit]) -> JSONResponse:
    try:
        with limits.solving():
            result = work()
    except (InvalidInputError, TimeLimitError) as error:
        result = refused(error.text)
    return JSONResponse(result.as_json(), 422 if result.status == "invalid" else 200)


@router.post("/solve", response_model=schemas.Result, openapi_extra=_TAKES_A_TASK)
def solve(body: Body) -> JSONResponse:
    """Designs, and stores the run. Whoever has its `id` can read and change it."""
    return _outcome(lambda: api.solve(_task(body), save=True), lambda error: Record("", "invalid", error=error))


@router.post("/audit", response_model=schemas.Audit, openapi_extra=_TAKES_A_TASK)
def audit(body: Body) -> JSONResponse:
    """Checks the `work` of a task. Nothing is stored."""
    return _outcome(lambda: api.audit(_task(body)), lambda error: Audit("", "invalid", error=error))


@router.get("/topics", response_model=list[schemas.Topic])
def topics() -> JSONResponse:
    """Every topic."""
    return JSONResponse([topic._asdict() for topic in api.topics()])


@router.get("/topics/{topic}", response_model=list[schemas.DeclaredFact])
def facts(topic: str) -> JSONResponse:
    """The facts of a topic, with the number 1 for each repeated part."""
    return JSONResponse([fact._asdict() for fact in api.facts(topic_named(topic).name)])


@router.get("/runs/{run_id}", response_model=schemas.Result)
def run(run_id: str) -> JSONResponse:
    """A stored run as it was decided, by its whole id."""
    return JSONResponse(runs.load(run_id).record.as_json())


@router.post("/runs/{run_id}/answers", response_model=schemas.Result)
def answer(run_id: str, given: schemas.Answer) -> JSONResponse:
    """Answers a question of a run, or changes a value. It is stored before the reply is sent."""
    return JSONResponse(runs.answer(run_id, given.fact, given.value).record.as_json())


@router.get("/runs/{run_id}/why/{fact}", response_model=schemas.Explanation)
def why(run_id: str, fact: str, depth: Annotated[int, Query(ge=1, le=200)] = 1) -> JSONResponse:
    """The reasoning behind a fact."""
    return JSONResponse(api.why(runs.load(run_id).record, fact, depth).as_json())


@router.get("/runs/{run_id}/why-not/{fact}", response_model=schemas.Alternative)
def why_not(run_id: str, fact: str, value: str) -> JSONResponse:
    """What stops another value of a fact, or what it would change. The run stays as it is."""
    stored = runs.load(run_id)
    task = api.overridden(stored.task, {})
    with limits.solving():
        option = naming.resolve(builtin().topic(task.topic), fact, value)
        return JSONResponse(compare.why_not(builtin(), task, stored.record, *option).as_json())
