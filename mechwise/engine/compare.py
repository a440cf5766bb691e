"""What differs between two records, and what stops an option that was not taken."""

import math
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.record import Check, Record, Rejected, Step
from mechwise.engine.result import check_json, plain
from mechwise.engine.solving import solve
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.text import Text, say


class Change(NamedTuple):
    name: str
    before: Step | None
    after: Step | None
    because: Text
    #: A given, a choice or a fact of the summary, as opposed to a step on the way.
    is_main: bool

    def as_json(self) -> dict[str, Any]:
        step = self.after or self.before
        return {
            "fact": self.name,
            "before": self.before and plain(self.before.value),
            "after": self.after and plain(self.after.value),
            "unit": step and step.about.unit,
            "because": str(self.because),
        }


@dataclass
class Difference:
    before: Record
    after: Record
    changes: list[Change]
    newly_failing: list[Check]
    newly_passing: list[Check]

    def as_json(self) -> dict[str, Any]:
        return {
            "before": {"id": self.before.id, "status": self.before.status, "knowledge": self.before.knowledge},
            "after": {"id": self.after.id, "status": self.after.status, "knowledge": self.after.knowledge},
            "changes": [change.as_json() for change in self.changes],
            "newly_failing": [check_json(check) for check in self.newly_failing],
            "newly_passing": [check_json(check) for check in self.newly_passing],
        }


def diff(before: Record, after: Record) -> Difference:
    pairs = {name: (before.facts.get(name), after.facts.get(name)) for name in after.facts | before.facts}
    changed = {name: pair for name, pair in pairs.items() if not _alike(*pair)}
    shown = {*before.summarised, *after.summarised}
    shown |= {name for name, step in after.facts.items() if step.about.is_measure and not step.about.location}
    changes = []
    for name, (old, new) in changed.items():
        is_given = any(step.origin == "given" for step in (old, new) if step)
        is_decision = bool(old and new and new.origin == "chosen" and (new.rejected or not new.about.unit))
        because = _cause(old, new, [source for source in (new.inputs if new else ()) if source in changed])
        changes.append(Change(name, old, new, because, is_given or is_decision or name in shown))
    changes.sort(key=lambda change: not (change.after and change.after.origin == "given"))
    return Difference(before, after, changes, _failing(after, but_not_in=before), _failing(before, but_not_in=after))


def _alike(old: Step | None, new: Step | None) -> bool:
    if old is None or new is None:
        return False
    if isinstance(old.value, int | float) and isinstance(new.value, int | float):
        return math.isclose(old.value, new.value, rel_tol=1e-9, abs_tol=1e-12)
    return bool(old.value == new.value)


def _cause(old: Step | None, new: Step | None, moved: list[str]) -> Text:
    if new is None:
        return say("no longer part of the design")
    if new.origin == "given":
        return say("given")
    if old and (rejection := next((option for option in new.rejected if option.value == old.value), None)):
        return say("{value} is turned down: {because}", value=old.amount, because=rejection.because)
    if old and old.origin == "given":
        return say("no longer given")
    if old and (rejection := next((option for option in old.rejected if option.value == new.value), None)):
        return say("it was turned down before, and now passes. Before: {because}", because=rejection.because)
    if moved:
        return say("follows from {names}", names=[name.removeprefix(_part(new.name)) for name in moved[:3]])
    if old is None:
        return say("new in this design")
    if new.rule and old.rule and old.rule.id != new.rule.id:
        return say("another rule applies: {because}", because=new.rule.because)
    if gone := [name for name in old.inputs if name not in new.inputs]:
        return say("no longer follows from {names}", names=[name.removeprefix(_part(new.name)) for name in gone[:3]])
    if fresh := [name for name in new.inputs if name not in old.inputs]:
        return say("follows from {names}", names=[name.removeprefix(_part(new.name)) for name in fresh[:3]])
    return say("the rule or its table changed")


def _part(name: str) -> str:
    return name[: name.rfind(".") + 1]


def _failing(record: Record, but_not_in: Record) -> list[Check]:
    known = {(check.part, check.rule.id) for check in but_not_in.checks if not check.passed}
    return [check for check in record.checks if not check.passed and (check.part, check.rule.id) not in known]


@dataclass
class Alternative:
    """The design with one fact pinned to another value."""

    fact: str
    verdict: Literal["already_taken", "stopped", "possible", "needs_input"]
    #: Why the first run turned this option down, if it did.
    rejection: Rejected | None
    difference: Difference

    @property
    def obstacles(self) -> list[Check]:
        return [check for check in self.difference.after.checks if check.hard and not check.passed]

    def as_json(self) -> dict[str, Any]:
        after = self.difference.after
        return {
            "fact": self.fact,
            "value": plain(after[self.fact]) if self.fact in after else None,
            "verdict": self.verdict,
            "status": after.status,
            "error": after.error and str(after.error),
            "rejected_because": self.rejection and str(self.rejection.because),
            "stopped_by": [check_json(check) for check in self.obstacles],
            **self.difference.as_json(),
        }


def why_not(base: KnowledgeBase, task: Task, record: Record, name: str, value: Any) -> Alternative:
    other = solve(base, task.having({name: value}))
    if other.status == "invalid" and other.error:
        raise InvalidInputError(other.error)
    old, new = record.facts.get(name), other.facts.get(name)
    rejected = old.rejected if old and new else ()
    rejection = next((option for option in rejected if new and option.value == new.value), None)
    alternative = Alternative(name, "possible", rejection, diff(record, other))
    if _alike(old, new):
        alternative.verdict = "already_taken"
    elif other.status in ("infeasible", "fails_checks"):
        alternative.verdict = "stopped"
    elif other.status == "needs_input":
        alternative.verdict = "needs_input"
    return alternative
