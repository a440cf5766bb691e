"""How a document words its checks, and its tables of them."""

from collections.abc import Iterable, Sequence
from typing import Any

from mechwise.engine.record import Check, Location, location_text
from mechwise.reports.composer import Composer
from mechwise.reports.tables import NOTHING
from mechwise.text import Text, say, show_number


def percent(margin: float) -> str:
    return show_number(round(margin * 100, 1 if abs(margin) < 0.1 else 0)).replace("-", "−")


def worst_cases(checks: Iterable[Check]) -> list[Check]:
    """Every failure, and of each check that passes, the case with least to spare.

    A summary shows fewer: see `engine.margins`.
    """
    kept: dict[tuple[str, Any], Check] = {}
    for check in checks:
        key = check.rule.id, None if check.passed else check.part
        kept[key] = min(kept.get(key, check), check, key=lambda one: one.margin or 0)
    return [check for check in kept.values() if check.margin is not None or not check.passed]


def finding_within(check: Check, location: Location) -> Text:
    place = location_text(check.location[len(location) :])
    return say("{place}: {finding}", place=place, finding=check.finding) if place else check.finding


def write_checks(out: Composer, checks: Sequence[Check], location: Location) -> None:
    if not checks:
        return
    rows = [
        [
            finding_within(check, location),
            NOTHING if check.margin is None else percent(check.margin),
            say("met" if check.passed else "not met" if check.hard else "warning"),
        ]
        for check in checks
    ]
    out.paragraph(say("The checks and their margins are gathered below ({tables}).", tables=out.coming_tables()))
    marked = [place for place, check in enumerate(checks) if check.hard and not check.passed]
    out.table(say("Checks"), [say("Condition"), say("Margin, %"), say("Result")], rows, marked=marked)
