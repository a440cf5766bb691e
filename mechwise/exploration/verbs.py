"""`explore` and `sensitivity` as Python functions."""

from collections.abc import Iterable
from dataclasses import replace

from mechwise import api
from mechwise.api import task_of
from mechwise.engine import solving
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.exploration.results import LETTERS, Exploration
from mechwise.exploration.search import Search
from mechwise.exploration.sensitivity import Sensitivity, sensitivity_of
from mechwise.text import say

USUAL_COUNT = 5


def explore(
    run: api.RunLike,
    limits: Iterable[str] | str = (),
    keep: Iterable[str] | str = (),
    *,
    count: int = USUAL_COUNT,
    save: bool = False,
) -> Exploration:
    """Up to `count` designs that no other beats, under limits such as `mass <= 150 kg`.

    `keep` names facts, or groups such as `steels`, that stay as the first design has them.
    """
    if not 1 <= count <= len(LETTERS):
        raise InvalidInputError(say("the number of designs must be from 1 to {most}.", most=len(LETTERS)))
    found = Search(builtin(), *_task_and_record(run), _listed(limits), _listed(keep)).run(count)
    if save:
        store(found)
    return found


def sensitivity(run: api.RunLike, result: str | None = None) -> Sensitivity:
    """How far each given and assumption can go before a hard check fails, and how much it moves the results.

    With `result`, the inputs are ranked by how much they move that fact.
    """
    return sensitivity_of(builtin(), *_task_and_record(run), result)


def store(found: Exploration) -> None:
    """Gives every design an id, for `why`, `diff` and `report`."""
    for design in (found.first, *found.others):
        if not design.record.id:
            api.store().save(design.task, design.record)


def _listed(texts: Iterable[str] | str) -> list[str]:
    return [texts] if isinstance(texts, str) else list(texts)


def _task_and_record(run: api.RunLike) -> tuple[Task, Record]:
    """Designs are compared whole and under one knowledge, so a partial or an older run is solved again."""
    task = task_of(run)
    if task.want and (whole := solving.solve(builtin(), replace(task, want=()))).status == "solved":
        return replace(task, want=()), whole
    record = api.record_of(run if isinstance(run, Record) or api.is_an_id(run) else task)
    return task, record if record.knowledge == builtin().version else api.record_of(task)
