"""Why one design measures less than another: the parts of each measure that differ."""

import math
from collections.abc import Iterable
from itertools import compress

from mechwise.engine.compare import Change, Difference
from mechwise.engine.knowledge.references import pattern_of
from mechwise.engine.record import Record, Step
from mechwise.text import show_number


def signed_percent(change: float | None) -> str:
    if change is None:
        return ""
    size = round(abs(change), 0 if abs(change) >= 9.95 else 1)
    return f"{'' if not size else '+' if change > 0 else '−'}{show_number(size)} %"


def percent_of(change: Change) -> str:
    """Nothing for a fact that one of the designs lacks."""
    if not (change.before and change.after and change.before.value):
        return ""
    return signed_percent(100 * (change.after.value - change.before.value) / abs(change.before.value))


def by_part(names: list[str]) -> list[str]:
    """The whole first, and then part by part, each kind of part in the order of its numbers."""
    kinds = list(dict.fromkeys(["", *(pattern_of(name).rpartition(".")[0].partition(".")[0] for name in names)]))

    def place(name: str) -> tuple[int, int, str]:
        part = name.rpartition(".")[0].partition(".")[0]
        return kinds.index(pattern_of(part + ".")[:-1]), len(part), part

    return sorted(names, key=place)


def summands(record: Record, total: Step) -> list[Step]:
    """What a fact is the sum of. Nothing if it is no sum."""
    sources = (record.facts[name] for name in total.inputs)
    parts = [step for step in sources if step.about.unit == total.about.unit and isinstance(step.value, int | float)]
    return parts if parts[1:] and math.isclose(sum(step.value for step in parts), total.value, rel_tol=1e-6) else []


def changes_behind(difference: Difference, measures: Iterable[str]) -> list[tuple[Change, list[Change]]]:
    """Each measure that differs, with the facts in its unit that it comes from and that differ too."""
    changes = {change.name: change for change in difference.changes}
    found = []
    for change in (changes[name] for name in dict.fromkeys(measures) if name in changes):
        if change.before and change.after:
            sources = by_part(list(dict.fromkeys([*change.before.inputs, *change.after.inputs])))
            parts = [changes[name] for name in sources if name in changes]
            unit = change.after.about.unit
            is_alike = [bool(unit) and all(s.about.unit == unit for s in (p.before, p.after) if s) for p in parts]
            found.append((change, list(compress(parts, is_alike))))
    return found
