"""What each command does. Those that can end in more than one way return the exit status."""

from pathlib import Path
from typing import TYPE_CHECKING

from mechwise import api
from mechwise.engine.knowledge.base import KnowledgeBase, builtin
from mechwise.engine.record import EXIT_STATUS, Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.language import unit_name
from mechwise.output import replace_file
from mechwise.terminal import reasons, streams
from mechwise.terminal.screen import Screen, styled
from mechwise.terminal.streams import print_json
from mechwise.terminal.summary import STATUSES
from mechwise.text import say

if TYPE_CHECKING:
    from mechwise.engine.catalogue import FactInfo

MOST_OPTIONS = 10


def assignments(written: list[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for text in written:
        name, sign, value = (part.strip() for part in text.partition("="))
        if not (name and sign):
            raise InvalidInputError(say("{text} is not of the form FACT=VALUE.", text=repr(text[:80])))
        if name in values:
            raise InvalidInputError(say("{name} is written twice. Keep one of them.", name=name))
        values[name] = value
    return values


def topics(topic: str | None, template: bool, output: Path | None, as_json: bool) -> None:
    if topic is None and (template or output):
        raise InvalidInputError("--template needs a topic, as in `mechwise topics drive --template`.")
    if topic and output:
        _write_template(topic, output)
    elif topic and template:
        print(api.template(topic), end="")
    elif as_json:
        print_json([entry._asdict() for entry in (api.facts(topic) if topic else api.topics())])
    elif topic:
        rows = [(fact.name, fact.symbol, unit_name(fact.unit), _meaning(fact)) for fact in api.facts(topic)]
        Screen().table(rows, [say("fact"), say("symbol"), say("unit"), say("meaning")], indent=0)
    else:
        Screen().table(((styled(entry.name, "bold"), entry.description) for entry in api.topics()), indent=0)


def _meaning(fact: "FactInfo") -> str:
    options = [*fact.options[:MOST_OPTIONS], *["..."] * (len(fact.options) > MOST_OPTIONS)]
    return f"{fact.label}: {', '.join(options)}" if options else fact.label


def _write_template(source: str, output: Path) -> None:
    if output.exists():
        raise InvalidInputError(
            say("{file} exists, and may be filled in already. Name another file.", file=str(output))
        )
    task = topic_or_task(source)
    replace_file(output, api.form(task) if output.suffix.lower() == ".xlsx" else api.template(task.topic).encode())
    print(say("Written to {file}", file=str(output)))


def topic_or_task(source: str) -> Task:
    return api.overridden(api.as_task(source) if Path(source[:200]).is_file() else Task(source), {})


def why(run: str, fact: str, depth: int, as_json: bool) -> None:
    explanation = api.why(run, fact, depth)
    if as_json:
        print_json(explanation.as_json())
        return
    reasons.print_explanation(screen := Screen(), explanation)
    if explanation.record.knowledge != builtin().version:
        screen.line(
            say(
                "This run is explained as it was decided, by the knowledge {version}.",
                version=explanation.record.knowledge,
            ),
            "dim",
        )


def why_not(run: str, option: str, as_json: bool) -> None:
    alternative = api.why_not(run, *assignments([option]).popitem())
    if as_json:
        print_json(alternative.as_json())
    else:
        reasons.print_alternative(Screen(), alternative)


def draw(run: str, folder: Path, as_json: bool) -> int:
    record = api.record_of(run)
    files = [str(path) for path in api.draw(record, folder)]
    if as_json:
        print_json({"status": record.status, "files": files})
    else:
        print(*(say("Written to {file}", file=file) for file in files), sep="\n")
    if record.status != "solved":
        streams.report(str(say("the design is unfinished or fails a check, so do not work to these drawings.")))
    return EXIT_STATUS[record.status]


def history(limit: int, as_json: bool) -> None:
    runs = api.history(limit)
    if as_json:
        for run in runs:
            print_json(run._asdict() | {"created": run.created.isoformat()})
    elif runs:
        rows = [
            (r.id, f"{r.created.astimezone():%Y-%m-%d %H:%M}", r.topic, STATUSES[r.status][0], r.title) for r in runs
        ]
        Screen().table(rows, ["id", say("made"), say("topic"), say("status"), say("title")], indent=0)
    else:
        print(say("No run is stored yet."))


def diff(before: str, after: str, show_all: bool, as_json: bool) -> None:
    difference = api.diff(before, after)
    if as_json:
        print_json(difference.as_json())
    else:
        reasons.print_difference(Screen(), difference, show_all)


def report(run: str, output: Path) -> int:
    """The note is written for an unfinished or failing design too, and the status tells of that."""
    subject = api.report(run, output)
    print(say("Written to {file}", file=str(output)))
    if not isinstance(subject, Record):
        return int(subject.status != "sound")
    if subject.status != "solved":
        print(say("The note tells of an unfinished design: {status}.", status=STATUSES[subject.status][0]))
    return EXIT_STATUS[subject.status]


def check_knowledge(folder: Path | None, only: list[str] | None, as_json: bool) -> int:
    from mechwise import checking

    report = checking.check_knowledge(folder, only)
    if as_json:
        faults = [{**(f.place._asdict() if f.place else {}), "message": str(f.cause)} for f in report.faults]
        print_json({"status": "faulty" if faults else "sound", "counts": report.counts, "faults": faults})
    else:
        for fault in report.faults:
            print(fault)
        print(", ".join(f"{count} {name}" for name, count in report.counts.items()) + f"; {len(report.faults)} faults")
    return 1 if report.faults else 0


def copy_knowledge(name: str, folder: Path) -> None:
    print(say("Written to {file}", file=str(api.copy_knowledge(name, folder))))


def check_translations(update: bool) -> int:
    from mechwise import translations

    base = KnowledgeBase(cached=True)
    if update:
        translations.update(base)
    faults = list(translations.faults(base))
    for fault in faults:
        print(fault)
    print(say("{count} faults", count=len(faults)))
    return 1 if faults else 0
