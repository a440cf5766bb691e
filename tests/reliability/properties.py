"""What must hold for the record of any task. Each function yields the ways in which it does not."""

import json
import math
import random
import re
import traceback
from typing import NamedTuple

from helpers import assert_accounted_for
from reliability.random_givens import RandomTask

import mechwise
from mechwise import language, units
from mechwise.engine import deadline, explain
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.knowledge.references import pattern_of
from mechwise.store import codec

#: A value in one of these units is a size, a mass, a time or the like, unless its name says that it has a sign:
#: a coordinate, a product of inertia, or a difference whose sign a rule decides by.
UNSIGNED_UNITS = ("mm", "m", "mm^2", "m^2", "mm^3", "mm^4", "l", "kg", "h", "min", "rpm", "kW", "m/s", "m/min")
SIGNED = re.compile(r"position|deviation|offset|shift|(^|_)[xy]$|product|step$|room$|^metal_over|torque_(start|end)")
#: What Python shows of a value that never became a number or a word.
LEAK = re.compile(r"\{\w[\w.]*\}|\b(nan|inf|None(?! of)|Missing)\b")
OTHER_UNITS = {
    "N": ["kN", "kgf"], "mm": ["m", "cm", "um"], "um": ["mm"], "N*m": ["N*mm", "kN*m"], "MPa": ["Pa", "kgf/cm^2"],
    "kW": ["W", "metric_hp"], "rpm": ["rad/s"], "m/s": ["m/min"], "h": ["min", "s"], "min": ["h", "s"],
    "deg": ["rad"], "kg": ["t", "g"], "mm^2": ["cm^2"], "deg/m": ["rad/m"],
}  # fmt: skip
EXPLAINED_FACTS = 12
#: In seconds of processor time, for the ten or so runs of one trial.
LONGEST_TRIAL = 30


class Trial(NamedTuple):
    given: dict
    #: The record's status, or `crashed`.
    outcome: str
    #: Each is a kind, which tasks with the same fault share, and a detail.
    faults: list[tuple[str, str]]


def trial(topic, seed):
    draw = random.Random(seed)
    task = RandomTask(topic, draw)
    try:
        with deadline.within(LONGEST_TRIAL):
            record = task.solve()
            return Trial(task.given, record.status, list(faults_of(record, task.given, draw)))
    except Exception as error:
        where = traceback.extract_tb(error.__traceback__)[-1]
        return Trial(task.given, "crashed", [(f"{type(error).__name__} in {where.name}", traceback.format_exc(-4))])


def faults_of(record, given, draw):
    yield from outcome_faults(record)
    yield from view_faults(record, draw)
    yield from restating_faults(record, given, draw)
    if record.status == "solved":
        yield from size_faults(record)
        yield from audit_faults(record, given, draw)


def outcome_faults(record):
    if record.status == "needs_input":
        yield "the questions never end", str([question.fact for question in record.questions])
    if bool(record.error) != (record.status in ("infeasible", "invalid")):
        yield "a dead end has no name", record.status
    if record.status == "solved":
        for name in sorted(set(builtin().topic(record.topic).entry.goal) & set(record.unknown)):
            yield f"solved without {name}", ""


def size_faults(record):
    for name, step in record.facts.items():
        is_unsigned = step.about.unit in UNSIGNED_UNITS and not SIGNED.search(name.rpartition(".")[2])
        if is_unsigned and step.origin != "given" and step.value < -1e-9:
            fact = builtin().topic(record.topic).find(name)
            if not (fact.entry.valid and fact.admits(step.value)):
                yield f"negative size by {step.rule.id}", f"{name} = {step.amount}"


def view_faults(record, draw):
    assert_accounted_for(record)
    shown = json.dumps(result := record.as_json(), allow_nan=False, ensure_ascii=False)
    if codec.decode(codec.encode(record)).as_json() != result:
        yield "the stored record differs", ""
    names = draw.sample(list(record.facts), min(len(record.facts), EXPLAINED_FACTS))
    with language.using(draw.choice(language.LANGUAGES)):
        for text in (shown, *(str(explain.why(record, name)) for name in names)):
            if leak := LEAK.search(text):
                yield f"a text shows {leak[0]}", text[max(leak.start() - 150, 0) : leak.end() + 50]


def restating_faults(record, given, draw):
    """The same answers in another order and in other units."""
    find, restated = builtin().topic(record.topic).find, {}
    for name in draw.sample(list(given), len(given)):
        restated[name], fact = given[name], find(name)
        if fact.type == "number" and fact.unit in OTHER_UNITS:
            unit = draw.choice(OTHER_UNITS[fact.unit])
            restated[name] = f"{given[name] * units.factor(fact.unit, unit)!r} {unit}"
    other = mechwise.solve(record.topic, restated)
    if other.status != record.status or list(other.facts) != list(record.facts):
        yield "order or units change the outcome", f"{other.status}, {other.error}: {restated}"
    elif name := next((name for name in record.facts if not _same(record[name], other[name])), None):
        yield f"order or units change {pattern_of(name)}", f"{record[name]} and {other[name]}: {restated}"


def _same(one, other):
    return math.isclose(one, other, rel_tol=1e-7, abs_tol=1e-7) if isinstance(one, float) else one == other


def audit_faults(record, given, draw):
    """The work has the design's exact values, or those that are shown to people."""
    work = {name: step.value for name, step in record.facts.items() if step.origin != "given" and step.value != ""}
    if draw.random() < 0.5:
        work |= {name: str(record.facts[name].amount) for name in work if isinstance(work[name], float)}
    audit = mechwise.audit({"topic": record.topic, "given": given, "work": work})
    if audit.status == "sound":
        return
    if doubt := next((found for found in audit.findings if found.verdict not in ("ok", "advice")), None):
        yield f"the audit calls {pattern_of(doubt.fact)} {doubt.verdict}", f"{doubt.claimed}: {doubt.because}"
    elif audit.failed_checks:
        # A usual limit only warns in a design, but binds the author who writes it down.
        warned = {check.subject for check in record.checks if not check.passed}
        for check in (check for check in audit.failed_checks if check.subject not in warned):
            yield f"the audit fails {check.rule.id}", str(check.finding)
    else:
        yield "the audit refuses the work", str(audit.error)
