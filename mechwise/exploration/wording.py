"""What is said beside the tables of an exploration and of a sensitivity, in the terminal and on the web alike."""

from collections.abc import Iterator

from mechwise.engine.record import location_text
from mechwise.exploration.changes import signed_percent
from mechwise.exploration.comparison import told_limits
from mechwise.exploration.edges import FACTORS
from mechwise.exploration.limits import Limit
from mechwise.exploration.results import Exploration
from mechwise.exploration.sensitivity import Influence, Sensitivity
from mechwise.text import Text, joined, say

#: The inputs that a table of a sensitivity shows at first.
MOST_INPUTS = 12
NO_EDGE = say("Where no limit is shown, no hard check fails within {factor} times the value.", factor=FACTORS[-1])


def headline(found: Exploration) -> Text:
    if found.status == "needs_input":
        return say("The task needs more input before designs can be compared.")
    if not found.designs:
        return say("No design was found within these limits." if found.limits or found.kept else "No design was found.")
    if not found.others and not found.tried:
        return say("The task leaves no choice open that could be searched.")
    if not found.others:
        return say("No other design was found that improves on the first one.")
    if not found.objectives:
        return say("These designs all pass, and the knowledge has no measure by which to rank them.")
    if found.first in found.designs:
        return say("No design that was found beats any of these. The first design, 0, is one of them.")
    return say("No design that was found beats any of the lettered ones.")


def remarks(found: Exploration) -> list[Text]:
    """What the reader must know to trust the table."""
    first, said = found.first.record, list(_on_the_limits(found))
    if found.kept:
        titles = joined((limit.about.title for limit in found.kept), "; ")
        said.append(say("As in the first design: {facts}.", facts=titles))
    if first.status in ("infeasible", "fails_checks"):
        failed = next((check.finding for check in first.checks if check.hard and not check.passed), None)
        said.append(first.error or say("The first design, 0, fails a check: {finding}.", finding=failed))
    if found.is_relaxed:
        said.append(say("Nothing was found within the recommended ranges, so these designs have warnings."))
    if kinds := _kinds_that_differ(found):
        message = "Designs that differ in these are not ranked against each other: {labels}."
        said.append(say(message, labels=joined(kinds, "; ")))
    if found.tried:
        said.append(
            say(
                "All {count} combinations of the searched choices were screened."
                if found.is_exhaustive
                else "{count} combinations were screened. That is not all of them, so a better design may exist.",
                count=found.tried,
            )
        )
    if found.others:
        said.append(say("Each design that is shown was worked through by the rules, and passes every hard check."))
    return said


def _on_the_limits(found: Exploration) -> Iterator[Text]:
    first, limits = found.first.record, told_limits(found)
    as_written: dict[str, list[Limit]] = {}
    for limit in limits:
        as_written.setdefault(str(limit.text), []).append(limit)
    if limits:
        yield say("Limits: {limits}.", limits=joined(map(_with_its_parts, as_written.values()), "; "))
    if first.status == "solved" and (missed := [limit for limit in limits if not limit.is_met_by(first)]):
        values = (joined([one.about.title, first.facts[one.fact].amount], " = ") for one in missed)
        yield say("The first design, 0, is outside the limits: {values}.", values=joined(values, "; "))
    if not found.designs and (several := next((same for same in as_written.values() if same[1:]), None)):
        message = "A name with no part is limited in every part that has it. To limit one part, write it as “{title}”."
        yield say(message, title=several[0].about.title)


def _with_its_parts(same: list[Limit]) -> Text:
    if not same[0].is_of_every_part:
        return same[0].text
    places = [location_text(limit.about.location) for limit in same]
    return say("{label} ({place})", label=same[0].text, place=joined(sorted(places, key=str), "; "))


def _kinds_that_differ(found: Exploration) -> list[Text]:
    labels = []
    for name in found.kinds if found.objectives else ():
        steps = [design.record.facts[name] for design in found.compared if name in design.record]
        if len({step.value for step in steps}) > 1:
            labels.append(steps[0].about.title)
    return labels


def effects_title(found: Sensitivity) -> Text:
    if not found.result:
        return say("What each input moves, with the choices held")
    return say("What moves the result: {result} = {value}", result=found.result.about.title, value=found.result.amount)


def moved(influence: Influence, value: float) -> str:
    step = influence.step
    return f"{step.about.amount(value)} ({signed_percent(100 * (value - step.value) / abs(step.value))})"
