"""Runs as the server reaches them: by their whole id only, and changed so that no answer is lost."""

from collections import OrderedDict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from threading import Lock

from mechwise import api
from mechwise.engine.interview import Answer, Interview
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import Record
from mechwise.engine.task import Task
from mechwise.errors import StoreError
from mechwise.store import DamagedRecordError, StoredRun
from mechwise.text import say
from mechwise.web import limits
from mechwise.web.refusals import NotFoundError, log

MOST_TRIES = 50
# The store alone keeps answers safe. These only spare one worker's threads from solving in vain for one run.
_TURNS = [Lock() for _ in range(256)]


class _Recent:
    """The last records, since a page and each of its figures would read the same one again.

    A record follows from its run's task, the answers and the knowledge. Those are read from the store every time, so
    what another worker has changed is never shown stale. Requests share these records, and must not alter them.
    """

    MOST = 24

    def __init__(self) -> None:
        self._records: OrderedDict[object, Record] = OrderedDict()
        self._lock = Lock()

    @staticmethod
    def _key(run_id: str, knowledge: str, answers: Sequence[Answer]) -> object:
        return run_id, knowledge, *(answer for answer in answers if answer.text is not None)

    def keep(self, record: Record, answers: Sequence[Answer]) -> Record:
        with self._lock:
            self._records[key := self._key(record.id, record.knowledge, answers)] = record
            self._records.move_to_end(key)
            if len(self._records) > self.MOST:
                self._records.popitem(last=False)
        return record

    def record_of(self, stored: StoredRun) -> Record:
        known = self._records.get(self._key(stored.id, stored.knowledge, stored.answers))
        return self.keep(known or _read(stored), stored.answers)


_recent = _Recent()


def _read(stored: StoredRun) -> Record:
    """A damaged record is made again from the task and the answers."""
    try:
        return stored.record
    except DamagedRecordError as error:
        log.error("%s", error)
    with limits.solving():
        return replace(Interview(builtin(), stored.start, stored.answers).record, id=stored.id)


class _Resumed(Interview):
    """Goes on from what is stored, without solving it again first."""

    def __init__(self, stored: StoredRun) -> None:
        self.base, self.start, self.answers = builtin(), stored.start, list(stored.answers)
        self._stored = stored
        self.solved: Record | None = None

    @property
    def record(self) -> Record:
        return self.solved or self._stored.record

    @record.setter
    def record(self, record: Record) -> None:
        self.solved = None if record.id == self._stored.id else record


def start(task: Task, answers: Sequence[Answer] = ()) -> Interview:
    """Solves and stores a new run, whose id is `record.id`. A task that is refused raises, and is not stored."""
    with limits.solving():
        interview = Interview(builtin(), api.overridden(task, {}), list(answers))
    api.store().save(interview.start, interview.record, interview.answers)
    return interview


def load(run_id: str) -> StoredRun:
    """The beginning of an id, or `last`, would reach other people's runs, and so finds nothing."""
    if stored := api.store().get(run_id):
        return replace(stored, read_record=partial(_recent.record_of, stored))
    raise NotFoundError(say("there is no such run. Check that the link is whole."))


def resume(run_id: str) -> Interview:
    """For showing a run with its next question. What is done to it is not stored."""
    return _Resumed(load(run_id))


def change(run_id: str, edit: Callable[[Interview], object]) -> Interview:
    """Applies `edit` to the run's newest answers, and returns once the outcome is stored.

    If another tab or worker changes the run meanwhile, `edit` is called again on what that one left. If it raises,
    nothing is stored.
    """
    with _TURNS[hash(run_id) % len(_TURNS)], limits.solving():
        for _ in range(MOST_TRIES):
            interview = _Resumed(stored := load(run_id))
            edit(interview)
            is_unchanged = not interview.solved and interview.answers == stored.answers
            if is_unchanged or api.store().replace(run_id, stored.answers, interview.answers, interview.solved):
                if interview.solved:
                    _recent.keep(interview.solved, interview.answers)
                return interview
    raise StoreError(say("this run is being changed from too many places at once. Send the answer again."))


def answer(run_id: str, fact: str, text: str) -> Interview:
    """Answers a question, or changes an earlier answer."""
    return change(run_id, lambda interview: interview.answer(fact, text))
