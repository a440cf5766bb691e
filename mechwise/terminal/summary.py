"""A record on a screen or two."""

from mechwise.engine.explain import ORIGINS
from mechwise.engine.margins import tightest
from mechwise.engine.record import Check, Location, Record, SummaryBlock, location_text
from mechwise.language import unit_name
from mechwise.terminal import digest
from mechwise.terminal.screen import Screen, styled
from mechwise.text import Text, joined, say

STATUSES = {
    "solved": (say("solved"), "bold green"),
    "needs_input": (say("more input is needed"), "bold yellow"),
    "fails_checks": (say("what was given fails a check"), "bold red"),
    "infeasible": (say("no design passes"), "bold red"),
}
#: More margins than this are shown as one line a part.
MOST_MARGINS = 10
#: On such a line, a margin above this is left out.
AMPLE_MARGIN = 3
MOST_LISTED = 8


def print_record(screen: Screen, record: Record, show_all: bool = False) -> None:
    words, style = STATUSES[record.status]
    screen.line(
        say(
            "{title}: {status} (method: {method})",
            title=record.title or record.subject or record.topic,
            status=words,
            method=record.method_title(),
        ),
        style,
    )
    if record.error:
        screen.line(record.error, indent=2)
    if show_all or record.want:
        screen.heading(say("Facts"))
        steps = [step for step in record.facts.values() if show_all or step.name in record.want]
        screen.table((step.name, step.amount, ORIGINS[step.origin], step.about.label) for step in steps)
    else:
        for block in record.summary:
            _block(screen, record, block)
    _checks(screen, record, show_all)
    _grounds(screen, record, show_all)
    _notes(screen, record, show_all)
    if record.questions:
        screen.heading(say("Still needed"))
        screen.table((joined([q.fact, unit_name(q.about.unit)], ", "), q.text) for q in record.questions)
    elif record.unchecked:
        needs = dict.fromkeys(name for names in record.unchecked.values() for name in names)
        screen.heading(say("Not checked"))
        screen.line(say("{count} more checks need: {facts}", count=len(record.unchecked), facts=list(needs)), indent=2)
    _footer(screen, record)


def _block(screen: Screen, record: Record, block: SummaryBlock) -> None:
    rows = [[record.facts.get(name) for name in row] for row in block.rows]
    found = [(first, row) for row in rows if (first := next(filter(None, row), None))]
    if not found:
        return
    screen.heading(block.title)
    labels = digest.labels_apart(record, [first for first, _ in found], depth=1 if block.headings else 0)
    if not block.headings:
        screen.table(
            (label, step.amount, styled(step.name, "dim")) for label, (step, _) in zip(labels, found, strict=True)
        )
        return
    table = []
    for name, (first, row) in zip(labels, found, strict=True):
        label = joined([name, unit_name(first.about.unit)], ", ")
        values = [step.amount.without_unit if step else "" for step in row]
        table.append([label, *values, styled(first.name.partition(".")[2], "dim")])
    screen.table(table, ["", *block.headings, ""])


def _margin(check: Check) -> str:
    return "" if check.margin is None else f"{check.margin:+.0%}"


def _checks(screen: Screen, record: Record, show_all: bool) -> None:
    hard = [check for check in record.checks if check.hard]
    passed = [check for check in hard if check.passed]
    if hard:
        screen.heading(say("Checks: {passed} of {all} pass", passed=len(passed), all=len(hard)))
    for check in hard:
        if not check.passed:
            print_failure(screen, check)
    shown = [check for check in record.checks if check.passed] if show_all else tightest(passed)
    if show_all or len(shown) <= MOST_MARGINS:
        screen.table((digest.place_of(record, c.part, c.location), _margin(c), c.finding) for c in shown)
    else:
        _margins_by_part(screen, record, shown)
    print_warnings(screen, [check for check in record.checks if not check.hard and not check.passed], show_all)


def _margins_by_part(screen: Screen, record: Record, checks: list[Check]) -> None:
    parts: dict[Location, list[Text]] = {}
    for check in checks:
        if (check.margin or 0) <= AMPLE_MARGIN:
            what = record.facts[check.subject].about.label if check.subject in record.facts else check.finding
            parts.setdefault(check.location[:1], []).append(joined([what, _margin(check)]))
    kinds = list(dict.fromkeys(label for place in parts for label, _ in place))
    places = sorted(parts, key=lambda place: [(kinds.index(label), number or 0) for label, number in place])
    screen.table((location_text(place), joined(parts[place], "; ")) for place in places)


def print_warnings(screen: Screen, checks: list[Check], show_all: bool) -> None:
    warnings: dict[str, list[Check]] = {}
    for check in checks:
        warnings.setdefault(check.rule.id, []).append(check)
    if warnings:
        screen.heading(say("Warnings"))
    for alike in warnings.values():
        findings = [joined([location_text(check.location), check.finding], ": ") for check in alike]
        if not show_all and len(alike) > 1:
            places = joined((location_text(check.location) for check in alike[1:]), "; ")
            findings = [say("{finding} (also {places})", finding=findings[0], places=places)]
        screen.line(f"{joined(findings, '; ')}.", "yellow", indent=2)
        screen.line(alike[0].rule.because, "dim", indent=4)


def print_failure(screen: Screen, check: Check) -> None:
    place = f" ({location_text(check.location)})" if check.location else ""
    word, style = (say("FAILS"), "red") if check.hard else (say("Warning"), "yellow")
    screen.line(f"{word}{place}: {check.finding}.", style, indent=2)
    screen.line(
        say(
            "{because} [{source}; rule {rule}]",
            because=check.rule.because,
            source=check.rule.source,
            rule=check.rule.id,
        ),
        "dim",
        indent=4,
    )


def _grounds(screen: Screen, record: Record, show_all: bool) -> None:
    """What the result rests on that the task did not say and the books do not confirm."""
    assumed = {(step.about.label, step.value): step for step in record.assumptions if step.name != "method"}
    # That nothing special is asked for is the least of the assumptions.
    steps = sorted(digest.by_reach(record, list(assumed.values())), key=lambda step: step.value == ())
    labels = digest.labels_apart(record, steps)
    values = [joined([label, step.amount], ": ") for label, step in zip(labels, steps, strict=True)]
    _list(screen, say("Assumed, since the task does not say"), values, show_all)
    unconfirmed = dict.fromkeys(step.about.label for step in digest.by_reach(record, record.unconfirmed()))
    _list(screen, say("Rests on handbook values that are not confirmed"), list(unconfirmed), show_all)


def _list(screen: Screen, title: Text, items: list[Text], show_all: bool) -> None:
    if not items:
        return
    screen.heading(title)
    if show_all or len(items) <= MOST_LISTED + 2:
        screen.line(f"{joined(items, '; ')}.", indent=2)
    else:
        message = "{first}; and {count} more, which --all shows."
        screen.line(say(message, first=joined(items[:MOST_LISTED], "; "), count=len(items) - MOST_LISTED), indent=2)


def _notes(screen: Screen, record: Record, show_all: bool) -> None:
    texts = dict.fromkeys(str(note.text) for note in record.conclusions)
    shown = texts if show_all else [note.text for note in digest.main_notes(record)]
    if texts:
        screen.heading(say("Notes"))
    for text in shown:
        screen.line(text, indent=2)
    if len(shown) < len(texts):
        screen.line(say("Notes on the parts, which --all shows: {count}.", count=len(texts) - len(shown)), indent=2)


def _footer(screen: Screen, record: Record) -> None:
    if not record.id:
        return
    screen.line()
    short = record.id[:8]
    shown = [name for name in record.summarised if name in record]
    sample = next((name for name in (*record.want, *shown) if name in record and record.facts[name].rejected), None)
    hint = f"mechwise why {short} {sample or next(iter(reversed(record.facts)), 'FACT')}"
    command = f"mechwise ask --resume {short}" if record.questions else hint
    screen.line(say("Stored as run {id}. Next: {command}", id=record.id, command=command))
