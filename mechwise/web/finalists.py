"""The designs that a search finds for a run. Each is stored once, so that its pages have an address."""

from collections import OrderedDict
from dataclasses import dataclass, field
from functools import lru_cache
from threading import Lock

from mechwise import api
from mechwise.engine.interview import THE_REST, Answer
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import Record
from mechwise.exploration import verbs
from mechwise.exploration.results import Design, Exploration
from mechwise.web import limits

MOST_SEARCHES, MOST_REMEMBERED = 8, 10_000
#: A finalist opens as a finished design, with no question left.
_FINISHED = [Answer(THE_REST, None)]
_ids: OrderedDict[tuple[str, ...], str] = OrderedDict()
_storing = Lock()


@dataclass(frozen=True)
class _Run:
    """A run as it stands now. It is the same for as long as its givens and the knowledge stay the same."""

    key: tuple[str, ...]
    record: Record = field(compare=False)


def explored(record: Record, own_limits: list[str], keep: list[str]) -> Exploration:
    run = _Run((record.id, repr(verbs.task_of(record).given), builtin().version), record)
    found = _searched(run, tuple(own_limits), tuple(keep))
    with _storing:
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
    """A design that an earlier search found keeps its id, unless someone has changed it since."""
    key = (*run.key, repr(sorted(design.choices.items())))
    if (stored := api.store().get(_ids.get(key, ""))) and stored.answers == _FINISHED:
        design.record.id = stored.id
    else:
        _ids[key] = api.store().save(design.task, design.record, _FINISHED)
    _ids.move_to_end(key)
    if len(_ids) > MOST_REMEMBERED:
        _ids.popitem(last=False)
