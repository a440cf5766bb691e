"""`audit`: one work in full, or a class at a glance."""

import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

from mechwise import api, batch
from mechwise.engine.audit import Audit, Finding
from mechwise.engine.audit.findings import EXIT_STATUS, STATUSES, VERDICTS
from mechwise.errors import InvalidInputError
from mechwise.reading import files_in
from mechwise.spreadsheets.class_summary import ClassSummary, paths_for
from mechwise.terminal.batches import Job, Jobs, Outcome, progress
from mechwise.terminal.commands import assignments
from mechwise.terminal.screen import Screen, Transcript, styled
from mechwise.terminal.summary import print_failure, print_warnings
from mechwise.text import joined, say

SUMMARY_NAME = "class-summary"
MOST_SHOWN = 8
_STATUS_STYLES = {"sound": "green", "faulty": "red", "incomplete": "yellow", "invalid": "red"}
_VERDICT_STYLES = {"slip": "red", "violation": "red", "carried": "yellow", "advice": "yellow", "unchecked": "yellow"}


def audit(
    sources: list[str], summary_path: Path | None, topic: str, overrides: list[str], show_all: bool, as_json: bool
) -> int:
    files = _files(sources, summary_path)
    jobs = Jobs([str(file) for file in files], topic, assignments(overrides))
    # Works that were named one by one are a class only if a summary is asked for.
    is_class = bool(summary_path) or jobs.count > len(files) or any(Path(source).is_dir() for source in sources)
    screen, summary, status = Screen(), ClassSummary(), 0
    work = partial(_audit_one, screen.width, show_all or not is_class, show_all, as_json)
    with progress(say("Auditing"), jobs.count) as advance:
        for outcome, rows in batch.results(work, jobs, jobs.count):
            outcome.print(screen)
            summary.extend(rows)
            status = max(status, outcome.status)
            advance()
    if is_class:
        _finish_class(summary, summary_path or _usual_summary(sources), None if as_json else screen)
    return status


def _audit_one(width: int, in_full: bool, show_all: bool, as_json: bool, job: Job) -> tuple[Outcome, ClassSummary]:
    name, task = Path(job.source).stem, job.task
    if isinstance(task, InvalidInputError):
        result = Audit("", "invalid", name, task.text)
    else:
        result = api.audit(replace(task, title=task.title or name))
    outcome, rows = Outcome(EXIT_STATUS[result.status], Transcript(width)), ClassSummary()
    rows.add(result, job.source)
    if as_json:
        outcome.keep_json(result.as_json() | {"file": job.source})
    elif in_full and result.record is None:
        outcome.errors.append(str(result.error))
    elif in_full:
        print_audit(outcome.lines, result, show_all)
    return outcome, rows


def _files(sources: list[str], summary_path: Path | None) -> list[Path]:
    """A summary from an earlier run is no work."""
    outputs = [path.resolve() for path in paths_for(summary_path)] if summary_path else []
    files = []
    for source in map(Path, sources):
        if source.resolve() in outputs:
            raise InvalidInputError(say("the summary would overwrite the work {file}.", file=str(source)))
        found = files_in(source) if source.is_dir() else [source]
        found = [f for f in found if f == source or not (f.stem.endswith(SUMMARY_NAME) or f.resolve() in outputs)]
        if not found:
            raise InvalidInputError(say("{folder} holds no YAML, JSON, CSV, TSV or XLSX file.", folder=str(source)))
        files += found
    return files


def _usual_summary(sources: list[str]) -> Path:
    first = Path(sources[0])
    return first / SUMMARY_NAME if first.is_dir() else first.parent / f"{first.stem}-{SUMMARY_NAME}"


def _finish_class(summary: ClassSummary, path: Path, screen: Screen | None) -> None:
    if screen:
        works, styles = summary.works, {str(STATUSES[status]): style for status, style in _STATUS_STYLES.items()}
        rows = [
            (
                work["work"],
                styled(work["verdict"], styles[work["verdict"]]),
                work["first error"],
                work["slips"],
                work["note"],
            )
            for work in works.to_dict("records")
        ]
        screen.table(rows, [say("work"), say("verdict"), say("first error"), say("slips"), say("note")], indent=0)
        screen.line()
        screen.line(
            ", ".join(f"{verdict}: {count}" for verdict, count in works["verdict"].value_counts().items()), "bold"
        )
        if len(commonest := summary.commonest.head(MOST_SHOWN)):
            screen.heading(say("Commonest mistakes"))
            screen.table(
                commonest[["works", "fact", "meaning", "cause"]].to_numpy().tolist(),
                [say("works"), say("fact"), "", say("cause")],
            )
        screen.line()
    written = [str(file) for file in summary.write(path)]
    print(say("The class summary is in {files}", files=written), file=sys.stdout if screen else sys.stderr)


def print_audit(screen: Screen, result: Audit, show_all: bool) -> None:
    assert result.record
    verdicts = [finding.verdict for finding in result.findings]
    counts = ", ".join(
        f"{word}: {verdicts.count(verdict)}" for verdict, word in VERDICTS.items() if verdict in verdicts
    )
    screen.line(
        say(
            "{title}: {status} (method: {method}; {counts})",
            title=result.title,
            status=STATUSES[result.status],
            method=result.record.method_title(),
            counts=counts,
        ),
        "bold " + _STATUS_STYLES[result.status],
    )
    for number, error in enumerate(result.errors):
        _print_error(
            screen, error, result.record.method_title(error.method), say("Another error" if number else "First error")
        )
    if others := [f for f in result.findings if f.verdict in ("advice", "unchecked")]:
        screen.heading(say("Remarks"))
        screen.table((f.fact, styled(VERDICTS[f.verdict], "yellow"), f.because) for f in others)
    remarked = {finding.fact for finding in others}
    print_warnings(screen, [c for c in result.checks if not (c.hard or c.passed or c.subject in remarked)], show_all)
    if result.failed_checks:
        screen.heading(say("On the right values the design fails"))
        for check in result.failed_checks:
            print_failure(screen, check)
        changes = [
            say("{fact} from {old} to {new}", fact=m.fact, old=m.about.amount(m.before), new=m.about.amount(m.after))
            for m in result.remedy
        ]
        mend = say("To mend it, change {changes}.", changes=joined(changes, "; "))
        screen.line(mend if changes else say("No change of the choices alone mends it."), indent=2)
    if show_all:
        screen.heading(say("Every value"))
        rows = [
            (
                f.fact,
                styled(VERDICTS[f.verdict], _VERDICT_STYLES.get(f.verdict, "")),
                *(f.about.amount(v) if v is not None else "" for v in (f.claimed, f.expected, f.right)),
            )
            for f in result.findings
        ]
        screen.table(rows, [say("fact"), say("verdict"), say("claimed"), say("by own numbers"), say("right")])
    screen.line()


def _print_error(screen: Screen, error: Finding, method: object, heading: object) -> None:
    screen.heading(f"{heading}: {error.fact} = {error.about.amount(error.claimed)}")
    more = error.spoils[MOST_SHOWN:] and say("and {count} more", count=len(error.spoils) - MOST_SHOWN)
    spoilt = joined([tuple(error.spoils[:MOST_SHOWN]), more])
    source = error.rule and say("{source} (method: {method})", source=error.rule.source, method=method)
    rows = [
        (str(VERDICTS[error.verdict]).capitalize(), styled(f"{error.about.title}. {error.because}", "red")),
        (say("Working"), error.working),
        (say("Cause"), error.explanation),
        (say("Spoils"), spoilt),
        (say("Cost"), error.cost),
        (say("Source"), source and styled(source, "dim")),
    ]
    screen.table((styled(heading, "cyan"), text) for heading, text in rows if text)
