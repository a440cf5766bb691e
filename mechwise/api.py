"""The commands as Python functions."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mechwise import language
from mechwise.engine import catalogue, compare, explain, naming, solving
from mechwise.engine.audit import Audit, auditor
from mechwise.engine.interview import Interview, Prompt
from mechwise.engine.knowledge.base import KnowledgeBase, builtin
from mechwise.engine.knowledge.local import VARIABLE
from mechwise.engine.record import Record
from mechwise.engine.task import Task
from mechwise.engine.validation import checker
from mechwise.errors import InvalidInputError
from mechwise.reading import read_tasks, task_from
from mechwise.text import say

if TYPE_CHECKING:
    from mechwise.store import RunHeader, Store

#: A file, a mapping with `topic` and `given`, or the name of a topic.
TaskLike = Task | Mapping[str, Any] | str | PathLike[str]
#: Any of those, a record, or the id of a stored run.
RunLike = TaskLike | Record


def store() -> "Store":
    """The store that MECHWISE_DB names, or the one in the user's data folder."""
    from mechwise.store.database import default_url

    return _store_at(default_url())


@cache
def _store_at(url: str) -> "Store":
    from mechwise.store import Store

    return Store(url)


def as_task(source: TaskLike) -> Task:
    if isinstance(source, Task):
        return source
    if isinstance(source, Mapping):
        return task_from(source)
    if isinstance(source, str) and source in builtin().names and not Path(source).is_file():
        return Task(source)
    first, *others = read_tasks(Path(source), builtin())
    if isinstance(first, InvalidInputError):
        raise first
    if others:
        raise InvalidInputError(
            say("{file} holds {count} tasks; one is needed.", file=str(source), count=1 + len(others))
        )
    return first


def overridden(task: Task, changes: Mapping[str, Any]) -> Task:
    """A change replaces its fact under whatever name either of them is written."""
    topic = builtin().topic(task.topic)
    return naming.resolved(topic, task).having(naming.resolved(topic, Task(task.topic, dict(changes))).given)


def solve(
    task: TaskLike, given: Mapping[str, Any] | None = None, *, want: Iterable[str] | None = None, save: bool = False
) -> Record:
    """Designs. Bad input does not raise: it gives a record with the status `invalid` and an `error`."""
    try:
        stated = as_task(task)
        stated = overridden(stated, task_from({"topic": stated.topic, "given": given}).given)
    except InvalidInputError as error:
        return Record("", "invalid", error=error.text)
    if want is not None:
        stated = replace(stated, want=(want,) if isinstance(want, str) else tuple(want))
    record = solving.solve(builtin(), stated)
    if save and record.status != "invalid":
        store().save(stated, record)
    return record


def audit(work: TaskLike) -> Audit:
    """Checks a task that has a `work` section. Bad input gives the status `invalid` and an `error`."""
    try:
        return auditor.audit(builtin(), as_task(work))
    except InvalidInputError as error:
        return Audit("", "invalid", error=error.text)


def is_an_id(source: RunLike) -> bool:
    """Whether it names a stored run, as opposed to a file or a topic."""
    if not (isinstance(source, str) and source.isalnum()):
        return False
    return source not in builtin().names and not Path(source[:200]).exists()


def task_of(run: RunLike) -> Task:
    """The task of a file, of a topic's name, of a stored run or of a record."""
    if isinstance(run, Record):
        given = {name: step.value for name, step in run.facts.items() if step.origin == "given"}
        return Task(run.topic, given, run.want, run.title, document=run.document)
    return overridden(store().load(str(run)).task if is_an_id(run) else as_task(run), {})


def _run(source: RunLike) -> tuple[Task, Record]:
    """A stored run is taken as it was decided, and anything else is solved now."""
    if isinstance(source, Record):
        task, record = task_of(source), source
    elif is_an_id(source):
        stored = store().load(str(source))
        task, record = stored.task, stored.record
    else:
        task = as_task(source)
        record = solving.solve(builtin(), task)
    if record.status == "invalid" and record.error:
        raise InvalidInputError(record.error)
    return task, record


def record_of(run: RunLike) -> Record:
    return _run(run)[1]


def why(run: RunLike, fact: str, depth: int = 1) -> explain.Explanation:
    record = _run(run)[1]
    return explain.why(record, fact if fact in record else _fact_name(record.topic, fact), depth)


def why_not(run: RunLike, fact: str, value: Any) -> compare.Alternative:
    task, record = _run(run)
    return compare.why_not(
        builtin(), overridden(task, {}), record, *naming.resolve(builtin().topic(task.topic), fact, value)
    )


def _fact_name(topic: str, written: str) -> str:
    return naming.resolve(builtin().topic(topic), written)[0] if topic in builtin().names else written


def draw(run: RunLike, folder: str | PathLike[str]) -> list[Path]:
    """Writes the drawings of a drive or a shaft as DXF and SVG, and returns their files."""
    from mechwise.drawing import write_drawings

    return write_drawings(record_of(run), Path(folder))


def diff(before: RunLike, after: RunLike) -> compare.Difference:
    return compare.diff(_run(before)[1], _run(after)[1])


def report(run: RunLike, path: str | PathLike[str], lang: str | None = None) -> Record | Audit:
    """Writes the note as .docx, .pdf or .html, and gives its record. A task with a `work` gives its audit's report."""
    from mechwise.reports import writing

    writing.check_name(Path(path))
    if lang is not None and lang not in language.LANGUAGES:
        raise InvalidInputError(say("the languages are {all}.", all=language.LANGUAGES))
    task = None if isinstance(run, Record) or is_an_id(run) else as_task(run)
    subject = audit(task) if task and task.work else record_of(task or run)
    if subject.status == "invalid" and subject.error:
        raise InvalidInputError(subject.error)
    with language.using(lang or language.current()):
        writing.write(subject, task and overridden(task, {}), Path(path))
    return subject


def history(limit: int = 20) -> list["RunHeader"]:
    return store().history(limit)


def interview(task: TaskLike, *, in_depth: bool = False) -> Interview:
    """A design by questions, to be driven step by step."""
    return Interview(builtin(), overridden(as_task(task), {}), in_depth=in_depth)


def ask(task: TaskLike, answer: Callable[[Prompt], Any], *, in_depth: bool = False) -> Record:
    """Calls `answer` with each question. Returning None accepts the recommendation, or stops where there is none."""
    session = interview(task, in_depth=in_depth)
    while prompt := session.next_prompt():
        if (value := answer(prompt)) is None and not prompt.recommended:
            break
        session.answer(prompt.fact, value if value is None else str(value))
    return session.record


def topics() -> list[catalogue.TopicInfo]:
    return catalogue.topics(builtin())


def facts(topic: str) -> list[catalogue.FactInfo]:
    return catalogue.facts_of(builtin(), topic)


def template(topic: str) -> str:
    return catalogue.template(builtin(), topic)


def form(task: TaskLike) -> bytes:
    """An XLSX workbook on which to write down a work on this topic or task."""
    from mechwise.spreadsheets import form

    return form.form(builtin(), as_task(task))


def check_knowledge(folder: str | PathLike[str] | None = None, only: list[str] | None = None) -> checker.Report:
    """Checks the built-in knowledge, under this folder of the user's own or the one that MECHWISE_KB names."""
    local = folder or os.environ.get(VARIABLE)
    return checker.check(KnowledgeBase(local=Path(local) if local else None), only or None)


def copy_knowledge(name: str, folder: str | PathLike[str]) -> Path:
    """Copies a built-in table, or a rule named `topic/id`, into a folder of the user's own, to be changed there."""
    from mechwise.engine.knowledge import copying

    return copying.copy(KnowledgeBase(cached=True), name, Path(folder))
