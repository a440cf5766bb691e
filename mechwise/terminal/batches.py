"""Many tasks at once: reading them one by one, showing progress, and printing what the workers made."""

import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from mechwise import api
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, Place
from mechwise.reading import read_tasks
from mechwise.terminal import streams
from mechwise.terminal.screen import Screen, Transcript
from mechwise.text import Text, say

#: The tasks of more files than this are read twice, to be counted and to be worked on, instead of being kept.
MOST_KEPT = 20
FEWEST_LOGGED = 5
LOG_EVERY = 10


class Job(NamedTuple):
    source: str
    #: What cannot be read gives its error in its place, and does not stop the rest.
    task: Task | InvalidInputError


class Jobs:
    def __init__(self, sources: Sequence[str], topic: str, changes: dict[str, str]) -> None:
        self._sources, self._topic, self._changes = sources, topic, changes
        self._kept = list(self._read()) if len(sources) <= MOST_KEPT else None
        self.count = sum(1 for _ in self._kept or self._read())

    def _read(self) -> Iterator[Job]:
        for source in self._sources:
            is_topic = source in builtin().names and not Path(source).is_file()
            for task in [Task(source)] if is_topic else read_tasks(Path(source), builtin(), self._topic):
                yield Job(source, task)

    def __iter__(self) -> Iterator[Job]:
        for source, task in self._kept or self._read():
            try:
                yield Job(source, api.overridden(task, self._changes) if isinstance(task, Task) else task)
            except InvalidInputError as error:
                yield Job(source, InvalidInputError(error.cause, error.place or Place(source)))


@dataclass
class Outcome:
    """All that a job has to show, made where the job ran and printed in its turn."""

    status: int = 0
    lines: Transcript = field(default_factory=Transcript)
    errors: list[str] = field(default_factory=list)
    json: str = ""

    def keep_json(self, result: dict[str, Any]) -> None:
        self.json = json.dumps(result)

    def print(self, screen: Screen) -> None:
        for error in self.errors:
            streams.report(error)
        if self.json:
            print(self.json, flush=True)
        screen.replay(self.lines)


@contextmanager
def progress(title: Text, total: int) -> Iterator[Callable[[], None]]:
    """A bar on a terminal, and a line now and then in a log."""
    if total > 1 and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import MofNCompleteColumn, Progress

        columns = (*Progress.get_default_columns(), MofNCompleteColumn())
        with Progress(
            *columns, console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty()
        ) as bar:
            job = bar.add_task(str(title), total=total)
            yield lambda: bar.advance(job)
        return
    done = iter(range(1, total + 1))

    def advance() -> None:
        if ((number := next(done, total)) % LOG_EVERY == 0 or number == total) and total >= FEWEST_LOGGED:
            print(say("{title}: {done} of {all}", title=title, done=number, all=total), file=sys.stderr)

    yield advance
