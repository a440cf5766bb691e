"""From a work to its audit."""

from dataclasses import replace
from functools import cache, partial

from mechwise.engine import collector, naming, solving
from mechwise.engine.audit.claims import Claims
from mechwise.engine.audit.findings import Audit, Finding, Mend
from mechwise.engine.audit.judge import Judge
from mechwise.engine.audit.runs import MendingRun, RightRun
from mechwise.engine.givens import Givens
from mechwise.engine.inference.recording import Recorder
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.topic import METHOD
from mechwise.engine.record import About, Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.text import Text, say


@collector.paused()
def audit(base: KnowledgeBase, task: Task) -> Audit:
    """Bad input gives an audit too, with the status `invalid`."""
    try:
        return _audit(base, naming.resolved(base.topic(task.topic), task))
    except InvalidInputError as error:
        return Audit(task.topic, "invalid", task.title, error.text)


def _audit(base: KnowledgeBase, task: Task) -> Audit:
    if not task.work:
        raise InvalidInputError("there is nothing to audit. Put the author's values in a section `work`.")
    if METHOD in task.work:
        task = replace(task, given={METHOD: task.work[METHOD]} | task.given)
    task = replace(task, want=tuple(dict.fromkeys([*task.work, *task.want])))
    claims = Claims(Givens(base.topic(task.topic), task))
    right, record = _right_design(base, task, claims, adopted=set())
    judge, findings = _judged(right, record, claims)
    if judge.adopted:
        right, record = _right_design(base, task, claims, judge.adopted)
        findings = _judged(right, record, claims)[1]
    result = Audit(
        task.topic, "sound", task.title, findings=findings + _of_pending_parts(task, record, findings), record=record
    )
    _add_costs(result, record)
    if result.failed_checks:
        result.remedy = _remedy(base, task, right, result)
    if result.errors or result.failed_checks:
        result.status = "faulty"
    elif any(finding.verdict == "unchecked" for finding in result.findings):
        result.status = "incomplete"
    return result


def _judged(right: RightRun, record: Record, claims: Claims) -> tuple[Judge, list[Finding]]:
    """A doubt is none if it vanishes once a borderline decision falls the way that the author's rounding put it."""
    stated = claims.of(right.program)

    @cache
    def judged(*rounded: tuple[str, float]) -> tuple[Judge, list[Finding]]:
        judge = Judge(right, record, stated, dict(rounded))
        return judge, judge.findings()

    def doubts(findings: list[Finding]) -> list[str]:
        return [finding.fact for finding in findings if finding.verdict == "slip" or _does_not_apply(finding, record)]

    judge, findings = judged()
    looked_into: set[str] = set()
    while doubt := next((name for name in doubts(findings) if name not in looked_into), None):
        looked_into.add(doubt)
        for border in judge.borders.behind(doubt):
            other, other_findings = judged(*judge.rounded.items(), border)
            if {*doubts(other_findings)} <= {*doubts(findings)} - {doubt}:
                judge, findings = other, other_findings
                break
    return judge, findings


def _does_not_apply(finding: Finding, record: Record) -> bool:
    return finding.verdict == "unchecked" and finding.expected is None and finding.fact not in record.unknown


def _right_design(base: KnowledgeBase, task: Task, claims: Claims, adopted: set[str]) -> tuple[RightRun, Record]:
    run = solving.infer(base, task, partial(RightRun, claims, adopted))
    assert isinstance(run, RightRun)
    record = Recorder(run, task.want).record()
    record.title, record.document = task.title, task.document
    return run, record


def _of_pending_parts(task: Task, record: Record, findings: list[Finding]) -> list[Finding]:
    """Values of parts that cannot even be laid out from what is given."""
    judged = {finding.fact for finding in findings}
    because = say("It cannot be worked out without {needs}.", needs=[question.fact for question in record.questions])
    return [
        Finding(name, About(Text(name)), "unchecked", str(value), because, record.method)
        for name, value in task.work.items()
        if name not in judged
    ]


def _add_costs(result: Audit, record: Record) -> None:
    errors = {finding.fact: finding for finding in result.errors}
    for finding in result.findings:
        for slip in finding.carried_from:
            errors[slip].spoils.append(finding.fact)
    for check in result.failed_checks:
        for step in record.grounds(check.inputs):
            if (error := errors.get(step.name)) and error.verdict == "slip" and not error.cost:
                where = (
                    say("{part}: {finding}", part=check.part, finding=check.finding) if check.part else check.finding
                )
                error.cost = say("With this corrected, the design fails: {finding}.", finding=where)
    for error in errors.values():
        if error.verdict == "slip" and not error.cost:
            error.cost = say("With this corrected, no check that rests on it fails.")


def _remedy(base: KnowledgeBase, task: Task, right: RightRun, result: Audit) -> list[Mend]:
    barred = {finding.fact for finding in result.findings if finding.verdict == "violation"}
    mended = solving.solve(base, task, partial(MendingRun, right, barred))
    if mended.status not in ("solved", "needs_input"):
        return []
    old = right.memory.values
    return [
        Mend(name, step.about, old[name], step.value)
        for name, step in mended.facts.items()
        if name in right.free
        and (step.origin == "chosen" or isinstance(step.value, str))
        and old.get(name, step.value) != step.value
    ]
