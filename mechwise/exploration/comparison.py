"""The designs of an exploration side by side, the same for the terminal and the web."""

from typing import NamedTuple

from mechwise.engine.knowledge.references import pattern_of
from mechwise.engine.record import Step
from mechwise.exploration.changes import by_part, signed_percent, summands
from mechwise.exploration.limits import Limit
from mechwise.exploration.results import Design, Exploration, Objective
from mechwise.text import Text


class Line(NamedTuple):
    """One fact, in each of the designs that are compared."""

    label: Text
    steps: list[Step | None]


def change_shown(found: Exploration, design: Design, objective: Objective) -> str:
    """A change in per cent of a measure that is itself in per cent would mislead."""
    if design is found.first or objective.unit == "%":
        return ""
    return signed_percent(design.change_from(found.first, objective.name))


def step_of(design: Design, objective: Objective) -> Step | None:
    return next((design.record.facts[name] for name in objective.facts if name in design.record), None)


def _lines(found: Exploration, names: list[str]) -> list[Line]:
    """One name may be different facts in different layouts, so each label has a line of its own."""
    lines = []
    for name in dict.fromkeys(names):
        steps = [design.record.facts.get(name) for design in found.compared]
        for title in {str(step.about.title): step.about.title for step in steps if step}.values():
            lines.append(Line(title, [step if step and step.about.title == title else None for step in steps]))
    return lines


def told_limits(found: Exploration) -> list[Limit]:
    """Of the parts that one limit covers, those that only repeat another's value are left out."""
    facts = found.first.record.facts
    links = {one.fact for one in found.limits if one.fact in facts and (rule := facts[one.fact].rule) and rule.is_link}
    has_its_own = {limit.written for limit in found.limits if limit.fact not in links}
    return [limit for limit in found.limits if limit.fact not in links or limit.written not in has_its_own]


def differences(found: Exploration) -> list[Line]:
    """The facts that tell the designs apart."""
    records = [design.record for design in found.compared]
    if found.shown is None:
        names = [name for design in found.others for name in design.choices]
        names += [name for record in records for name in record.summarised]
    else:
        known = [(name, pattern_of(name)) for record in records for name in record.facts]
        names = [name for shown in found.shown for name, pattern in known if pattern == shown]
    measured = {name for objective in found.objectives for name in objective.facts}
    lines = _lines(found, by_part([name for name in names if name not in measured]))
    differing = [line for line in lines if len({step and str(step.amount) for step in line.steps}) > 1]
    limited = _lines(found, [limit.fact for limit in told_limits(found) if limit.fact not in measured])
    return [line for line in limited if line not in differing] + differing


def shares(found: Exploration) -> tuple[Objective, list[Line]] | None:
    """What the leading objective is the sum of, if it is one."""
    if not found.objectives:
        return None
    objective, names = found.objectives[0], []
    for design in found.compared:
        if not (total := step_of(design, objective)) or not (parts := summands(design.record, total)):
            return None
        names += [step.name for step in parts]
    return objective, _lines(found, by_part(names))
