"""Saving and finding runs."""

import re
import secrets
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property, partial
from typing import Any, NamedTuple

import sqlalchemy as sa

from mechwise.engine.interview import Answer
from mechwise.engine.record import Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, StoreError
from mechwise.store import codec, database
from mechwise.store.schema import answers as answers_table
from mechwise.store.schema import runs
from mechwise.text import say

NEWEST = "last"
SHORTEST_ID = 4
ID_BYTES = 12


class RunHeader(NamedTuple):
    id: str
    created: datetime
    topic: str
    title: str
    status: str
    knowledge: str


@dataclass(frozen=True)
class StoredRun:
    id: str
    #: The task as it stood before any answer.
    start: Task
    answers: list[Answer]
    #: The digest of the knowledge that made its record.
    knowledge: str
    read_record: Callable[[], Record] = field(repr=False)

    @cached_property
    def record(self) -> Record:
        """Read only when it is wanted: that takes time, and the task and answers outlive a damaged record."""
        record = self.read_record()
        record.id = self.id
        return record

    @property
    def task(self) -> Task:
        return self.start.having({fact: text for fact, text in self.answers if text is not None})


class Store:
    """Threads and processes may share one. Every method raises StoreError if the database cannot be used."""

    def __init__(self, url: str | None = None) -> None:
        self.url = url or database.default_url()
        self._database = database.Database(self.url)
        #: The run that was last loaded or saved here, with the answers that it had then.
        self._last_seen: dict[str, list[Answer]] = {}

    def close(self) -> None:
        self._database.close()

    def save(self, start: Task, record: Record, answers: Sequence[Answer] = (), run_id: str = "") -> str:
        """Stores a new run, or goes on with the one just loaded or saved, and gives the record its id.

        If another process has changed that run meanwhile, this one is stored beside it under a new id.
        """
        seen = self._last_seen.get(run_id)
        if seen is None or not self.replace(run_id, seen, answers, record):
            run_id, created = secrets.token_hex(ID_BYTES), datetime.now(UTC).replace(tzinfo=None)
            row = _row(start, record)
            with self._database.transaction(writes=True) as connection:
                connection.execute(runs.insert(), {"id": run_id, "created": created, **row})
                _write_answers(connection, run_id, answers)
        record.id, self._last_seen = run_id, {run_id: list(answers)}
        return run_id

    def add(self, run_id: str, start: Task, record: Record, answers: Sequence[Answer] = ()) -> None:
        """Stores a new run under this id, unless a run has it already."""
        row = {"id": run_id, "created": datetime.now(UTC).replace(tzinfo=None), **_row(start, record)}
        with self._database.transaction(writes=True) as connection, suppress(sa.exc.IntegrityError):
            with connection.begin_nested():
                connection.execute(runs.insert(), row)
            _write_answers(connection, run_id, answers)

    def replace(self, run_id: str, seen: Sequence[Answer], answers: Sequence[Answer], record: Record | None) -> bool:
        """Puts new answers in place of those `seen`, with their record if it is new. False if another came first."""
        row, this_run = record and _of_the_record(record), runs.c.id == run_id
        with self._database.transaction(writes=True) as connection:
            exists = connection.scalar(sa.select(runs.c.id).where(this_run).with_for_update())
            if not exists or _read_answers(connection, run_id) != list(seen):
                return False
            if row:
                connection.execute(runs.update().where(this_run), row)
            connection.execute(answers_table.delete().where(answers_table.c.run_id == run_id))
            _write_answers(connection, run_id, answers)
        if record:
            record.id = run_id
        return True

    def get(self, run_id: str) -> StoredRun | None:
        """By its whole id and nothing less."""
        if not re.fullmatch(f"[0-9a-f]{{{2 * ID_BYTES}}}", run_id):
            return None
        with self._database.transaction() as connection:
            if not (row := connection.execute(sa.select(runs).where(runs.c.id == run_id)).first()):
                return None
            answers = _read_answers(connection, run_id)
        try:
            start = Task(
                row.topic, row.task["given"], tuple(row.task["want"]), row.title, document=row.task["document"]
            )
        except (LookupError, TypeError) as error:
            raise StoreError(say("the stored record is damaged: {error}.", error=str(error))) from None
        return StoredRun(row.id, start, answers, row.knowledge, partial(codec.decode, row.record))

    def load(self, written: str) -> StoredRun:
        """By its id, the first characters of its id, or `last`."""
        query = sa.select(runs.c.id).order_by(runs.c.created.desc())
        if written != NEWEST:
            is_part_of_an_id = re.fullmatch(f"[0-9a-fA-F]{{{SHORTEST_ID},}}", written)
            query = query.where(runs.c.id.startswith(written.lower()) if is_part_of_an_id else sa.false())
        with self._database.transaction() as connection:
            ids = connection.scalars(query.limit(1 if written == NEWEST else 2)).all()
        if not ids or not (stored := self.get(ids[0])):
            message = "{name} is neither a file nor a stored run. `mechwise history` lists the runs."
            raise InvalidInputError(say(message, name=written[:200]))
        if ids[1:]:
            raise InvalidInputError(say("more than one run begins with {name}. Type more of its id.", name=written))
        self._last_seen = {stored.id: list(stored.answers)}
        return stored

    def history(self, limit: int = 20) -> list[RunHeader]:
        """The newest first."""
        query = sa.select(*(runs.c[name] for name in RunHeader._fields)).order_by(runs.c.created.desc()).limit(limit)
        with self._database.transaction() as connection:
            headers = [RunHeader(*row) for row in connection.execute(query)]
        return [header._replace(created=header.created.replace(tzinfo=UTC)) for header in headers]


def _row(start: Task, record: Record) -> dict[str, Any]:
    given = {name: _json(value) for name, value in start.given.items()}
    task = {"given": given, "want": list(start.want), "document": record.document}
    return {"topic": record.topic, "title": record.title, "task": task, **_of_the_record(record)}


def _of_the_record(record: Record) -> dict[str, Any]:
    return {"status": record.status, "knowledge": record.knowledge, "record": codec.encode(record)}


def _read_answers(connection: sa.Connection, run_id: str) -> list[Answer]:
    query = sa.select(answers_table).where(answers_table.c.run_id == run_id).order_by(answers_table.c.position)
    return [Answer(answer.fact, answer.text) for answer in connection.execute(query)]


def _write_answers(connection: sa.Connection, run_id: str, answers: Sequence[Answer]) -> None:
    if answers:
        rows = [{"run_id": run_id, "position": n, **answer._asdict()} for n, answer in enumerate(answers)]
        connection.execute(answers_table.insert(), rows)


def _json(value: Any) -> Any:
    return [str(item) for item in value] if isinstance(value, list | tuple) else str(value)
