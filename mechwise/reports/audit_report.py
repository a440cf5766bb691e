"""The report of an audit: the author's values beside the right ones, each error with its cause, and the remedy."""

from collections.abc import Collection
from typing import Any

from mechwise.engine.audit import Audit, Finding
from mechwise.engine.audit.findings import ERRORS, VERDICTS
from mechwise.engine.record import Record
from mechwise.reports import front, maths, tables
from mechwise.reports.checks import finding_within, worst_cases, write_checks
from mechwise.reports.composer import Composer
from mechwise.reports.document import Document
from mechwise.reports.equations import Equation, is_number
from mechwise.reports.numbers import number_text, unit_text
from mechwise.reports.steps import in_symbols, worked
from mechwise.text import Text, joined, say

_CONCLUSIONS = {
    "sound": say("The work is sound: every value that it states is right."),
    "faulty": say("The work is faulty."),
    "incomplete": say("No error was found, but some values could not be checked."),
}


def audit_report_of(audit: Audit, assigned: Collection[str]) -> Document:
    """`assigned` names the task's givens, since the record has the author's choices as given too."""
    record = audit.record
    assert record
    out = Composer(record)
    front.write_assignment(out, [step for step in record.facts.values() if step.name in assigned])
    _values(out, audit)
    if audit.errors:
        out.heading(say("Errors"))
    for error in audit.errors:
        _error(out, error, audit, record)
    if checks := worst_cases(audit.checks):
        out.heading(say("The design on the right values"))
        write_checks(out, checks, ())
    _conclusion(out, audit)
    out.list_of_sources()
    document = front.empty_document(
        record, say("Report on the checking of a calculation"), record.document.get("code", "")
    )
    document.blocks = out.blocks
    return document


def _cell(finding: Finding, value: Any) -> Any:
    if value is None:
        return tables.NOTHING
    amount = finding.about.amount(value)
    return number_text(amount) if is_number(value) else amount.value


def _quantity(finding: Finding) -> Text:
    about = finding.about
    return joined([joined([about.title, about.symbol and maths.symbol(about.symbol)]), unit_text(about.unit)], ", ")


def _values(out: Composer, audit: Audit) -> None:
    out.heading(say("The author's values"))
    out.paragraph(
        say(
            "Each value is compared with what follows from the author's own earlier numbers, and with what follows "
            "from the assignment and the author's choices ({tables}).",
            tables=out.coming_tables(),
        ),
        say("A slip does not follow from the author's numbers; a carried value only inherits an earlier slip."),
    )
    head = [
        say("Quantity"),
        say("The author's value"),
        say("By the author's numbers"),
        say("Right value"),
        say("Verdict"),
    ]
    rows = [
        [_quantity(f), *(_cell(f, value) for value in (f.claimed, f.expected, f.right)), VERDICTS[f.verdict]]
        for f in audit.findings
    ]
    marked = [place for place, finding in enumerate(audit.findings) if finding.verdict in ERRORS]
    out.table(say("The author's values beside the right ones"), head, rows, marked=marked)
    remarks = [finding for finding in audit.findings if finding.verdict in ("advice", "unchecked")]
    out.items(say("Remarks:"), (say("{label}. {because}", label=f.about.title, because=f.because) for f in remarks))


def _error(out: Composer, error: Finding, audit: Audit, record: Record) -> None:
    out.heading(error.about.title, 2)
    source = error.rule and say("See {source}.", source=out.cite(error.rule.source))
    claim = say("The work has {value}.", value=error.about.amount(error.claimed))
    out.paragraph(claim if error.verdict == "violation" else None, error.because, source)
    step = record.facts.get(error.fact)
    if step and step.rule and (equation := Equation(step, record.facts)).is_arithmetic:
        out.paragraph(say("On the right values:"), role="lead")
        if equation.has_symbols:
            out.formula(in_symbols(equation), ";", numbered=True)
        out.formula(worked(equation), ".")
    if error.explanation:
        out.paragraph(error.explanation)
    spoilt = [finding.about.title for finding in audit.findings if finding.fact in error.spoils]
    out.paragraph(
        say("The error is carried into: {labels}.", labels=joined(spoilt, "; ")) if spoilt else None, error.cost
    )


def _conclusion(out: Composer, audit: Audit) -> None:
    out.heading(say("Conclusion"), numbered=False)
    first = say("The first error is in: {label}.", label=audit.errors[0].about.title) if audit.errors else None
    out.paragraph(_CONCLUSIONS[audit.status], first)
    if not audit.failed_checks:
        if audit.errors:
            out.paragraph(say("Correct the errors, and work the values that carry them again."))
        return
    failures = (joined([finding_within(check, ()), ". ", check.rule.because], "") for check in audit.failed_checks)
    out.items(say("On the right values the design fails:"), failures)
    changes = [
        say(
            "{label}: from {old} to {new}.",
            label=m.about.title,
            old=m.about.amount(m.before),
            new=m.about.amount(m.after),
        )
        for m in audit.remedy
    ]
    out.items(say("To mend it, change:"), changes)
    if not changes:
        out.paragraph(say("No change of the choices alone mends it."))
