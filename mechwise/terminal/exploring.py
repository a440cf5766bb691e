"""What `explore` and `sensitivity` print. Each returns the exit status."""

from pathlib import Path

from mechwise import api
from mechwise.engine.record import EXIT_STATUS
from mechwise.errors import StoreError
from mechwise.exploration import chart, comparison, verbs, wording
from mechwise.exploration.advice import warnings_of
from mechwise.exploration.comparison import Line
from mechwise.exploration.results import Design, Exploration
from mechwise.terminal import streams
from mechwise.terminal.commands import assignments
from mechwise.terminal.influences import print_sensitivity
from mechwise.terminal.plot import text_plot
from mechwise.terminal.screen import Screen, styled
from mechwise.terminal.summary import print_record
from mechwise.text import Text, say

PLOT_WIDTH = 60
WIDEST_CELL = 12
SHOWN_ID = 8


def _run(run: str, overrides: list[str]) -> api.RunLike:
    if not (changes := assignments(overrides)):
        return run
    return api.overridden(api.task_of(run), changes)


def explore(
    run: str, overrides: list[str], limits: list[str], keep: list[str], count: int, plot: Path | None, as_json: bool
) -> int:
    if plot:
        chart.check_name(plot)
    found = verbs.explore(_run(run, overrides), limits, keep, count=count)
    status = EXIT_STATUS[found.status]
    try:
        verbs.store(found)
    except StoreError as error:
        streams.report(str(say("the run is not stored: {cause}", cause=error.text)))
        status = 2
    panels = chart.panels(found)
    if as_json:
        streams.print_json(found.as_json())
    else:
        _print_exploration(Screen(), found, panels)
    if plot and not panels:
        streams.report(str(say("no plot is written: it needs two objectives and a design besides the first.")))
    elif plot:
        chart.write_plot(panels, plot)
        if not as_json:
            print(say("Written to {file}", file=str(plot)))
    return status


def _print_exploration(screen: Screen, found: Exploration, panels: list[chart.Panel]) -> None:
    record = found.first.record
    screen.line(record.title or record.subject, "bold")
    screen.line(wording.headline(found), "green" if found.designs else "red")
    screen.table((question.fact, question.text) for question in record.questions)
    if found.designs:
        screen.line()
        headings = ["", *(objective.label for objective in found.objectives), say("warnings"), say("run")]
        screen.table((_measures(found, design) for design in found.compared), headings)
    if panels:
        screen.line()
        for line in text_plot(panels[0], min(PLOT_WIDTH, screen.width - 14)):
            screen.console.print("  " + line)
        screen.line(say("0 is the first design. A dot is another unbeaten candidate."), "dim", indent=2)
    if found.others:
        _print_lines(screen, found, say("How they differ"), comparison.differences(found))
        if parts := comparison.shares(found):
            _print_lines(screen, found, say("Part by part: {measure}", measure=parts[0].label), parts[1], digits=3)
    screen.line()
    for remark in wording.remarks(found):
        screen.line(remark, "dim")
    if found.others and (best := found.others[0]).record.id:
        command = f"mechwise diff {record.id[:SHOWN_ID]} {best.record.id[:SHOWN_ID]}"
        screen.line(say("Why {letter} differs from the first design: {command}", letter=best.letter, command=command))


def _measures(found: Exploration, design: Design) -> list[object]:
    cells: list[object] = [styled(design.letter, "bold")]
    for objective in found.objectives:
        value = design.measures.get(objective.name)
        change = comparison.change_shown(found, design, objective)
        text = "-" if value is None else f"{objective.amount(value)}" + (f" ({change})" if change else "")
        cells.append(styled(text, "bold green" if objective.name in design.best_in else ""))
    return [*cells, len(warnings_of(design.record)), styled(design.record.id[:SHOWN_ID], "dim")]


def _print_lines(screen: Screen, found: Exploration, title: Text, lines: list[Line], digits: int = 0) -> None:
    """A value that is too long for a column gets a line, with the letters of the designs that have it."""
    letters = [design.letter for design in found.compared]
    if lines:
        screen.heading(title)
    short, long = [], []
    for label, steps in lines:
        cells = [str(step.amount._replace(digits=digits or step.amount.digits)) if step else "-" for step in steps]
        if max(map(len, cells)) <= WIDEST_CELL:
            short.append([label, *cells])
            continue
        for place, cell in enumerate(dict.fromkeys(cells)):
            having = (letter for letter, own in zip(letters, cells, strict=True) if own == cell)
            long.append(["" if place else label, ", ".join(having), cell])
    screen.table(long)
    screen.table(short, ["", *letters])


def sensitivity(run: str, overrides: list[str], result: str | None, show_all: bool, as_json: bool) -> int:
    found = verbs.sensitivity(_run(run, overrides), result)
    if as_json:
        streams.print_json(found.as_json())
    elif found.record.status != "solved":
        print_record(screen := Screen(), found.record)
        screen.line(say("Only a design that passes every hard check has a sensitivity."), "bold red")
    else:
        print_sensitivity(Screen(), found, show_all)
    return EXIT_STATUS[found.record.status]
