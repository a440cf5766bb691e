"""The conclusion of a note: whether the design is finished, what it fails, and where it has least to spare."""

from mechwise.reports.checks import finding_within, percent
from mechwise.reports.composer import Composer
from mechwise.text import Text, joined, say


def write_conclusion(out: Composer) -> None:
    record = out.record
    out.heading(say("Conclusion"), numbered=False)
    hard = [check for check in record.checks if check.hard]
    failed = [check for check in hard if not check.passed]
    if record.status == "infeasible":
        out.paragraph(say("No design meets all the conditions, so the calculation stops short."), record.error)
    elif record.status == "solved":
        out.paragraph(
            say("The calculation is complete."),
            say("All the conditions that were checked are met; their number is {count}.", count=len(hard))
            if hard
            else None,
        )
    out.items(say("These conditions are not met:"), (_sentence(finding_within(c, ())) for c in failed))
    if main := [check for check in hard if check.passed and check.rule.is_main and check.margin]:
        least = min(main, key=lambda check: check.margin or 0)
        message = "Of the main checks, this has the least margin, {margin} %: {finding}."
        out.paragraph(say(message, margin=percent(least.margin or 0), finding=finding_within(least, ())))
    warnings = [check for check in record.checks if not (check.hard or check.passed)]
    out.items(say("These recommendations are not followed:"), (_sentence(finding_within(c, ())) for c in warnings))
    out.items(
        say("The calculation cannot be finished without these data:"),
        (_sentence(q.about.title) for q in record.questions),
    )
    if record.unchecked and not record.questions:
        out.paragraph(say("Checks that could not be made for lack of data: {count}.", count=len(record.unchecked)))


def _sentence(text: Text) -> Text:
    return joined([text, "."], "")
