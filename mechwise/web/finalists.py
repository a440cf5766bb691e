"""The designs that a search finds for a run. Each is stored once, so that its pages have an address."""

from dataclasses import dataclass, field
from functools import lru_cache
from hashlib import sha256
from itertools import count

from mechwise import api
from mechwise.engine.interview import THE_REST, Answer
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import Record
from mechwise.exploration import verbs
from mechwise.exploration.results import Design, Exploration
from mechwise.store.runs import ID_BYTES
from mechwise.web import limits

MOST_SEARCHES = 8
#: A finalist opens as a finished design, with no question left.
_FINISHED = [Answer(THE_REST, None)]


@dataclass(frozen=True)
class _Run:
    """A run as it stands now. It is the same for as long as its givens and the knowledge stay the same."""

    key: tuple[str, ...]
    record: Record = field(compare=False)


def explored(record: Record, own_limits: list[str], keep: list[str]) -> Exploration:
    run = _Run((record.id, repr(api.task_of(record).given), builtin().version), record)
    found = _searched(run, tuple(own_limits), tuple(keep))
    for design in (found.first, *found.others):
        if design.record.id != record.id:
            _store(run, design)
    return found


@lru_cache(maxsize=MOST_SEARCHES)
def _searched(run: _Run, own_limits: tuple[str, ...], keep: tuple[str, ...]) -> Exploration:
    """Going back to the page, or changing its language, does not search again."""
    with limits.exploring():
        return verbs.explore(run.record, own_limits, keep)


def _store(run: _Run, design: Design) -> None:
    """Its id follows from the run's, so every worker finds it again. One that someone has changed is stored anew."""
    for copy in count():
        run_id = sha256(repr((run.key, sorted(design.choices.items()), copy)).encode()).hexdigest()[: 2 * ID_BYTES]
        if not (stored := api.store().get(run_id)):
            api.store().add(run_id, design.task, design.record, _FINISHED)
        if not stored or stored.answers == _FINISHED:
            design.record.id = run_id
            return
