"""The tables of `sensitivity`."""

from mechwise.exploration import wording
from mechwise.exploration.changes import signed_percent
from mechwise.exploration.sensitivity import Influence, Sensitivity
from mechwise.terminal.screen import Screen, styled
from mechwise.text import joined, say


def print_sensitivity(screen: Screen, found: Sensitivity, show_all: bool) -> None:
    screen.line(found.record.title or found.record.subject, "bold")
    if not found.influences:
        screen.line(say("No number among the givens and assumptions moves a result or makes a check fail."))
        return
    most = None if show_all else wording.MOST_INPUTS
    movers, bounded = found.movers[:most], found.bounded[:most]
    _print_effects(screen, found, movers)
    _print_edges(screen, bounded)
    if len(movers) < len(found.movers) or len(bounded) < len(found.bounded):
        screen.line(say("--all shows the inputs that matter less."), "dim", indent=2)


def _print_effects(screen: Screen, found: Sensitivity, movers: list[Influence]) -> None:
    headings = [say("input"), say("value"), say("moved to")]
    screen.heading(wording.effects_title(found))
    if not movers:
        screen.line(say("No input moves it."), indent=2)
    elif found.result:
        rows = [
            (*_moved(one), signed_percent(one.effect or 0), signed_percent(one.effect_anew) or "-") for one in movers
        ]
        screen.table(rows, [*headings, say("with the choices held"), say("designed anew")])
    else:
        rows = [(*_moved(one), one.moves and one.moves.about.title, signed_percent(one.effect)) for one in movers]
        screen.table(rows, [*headings, say("what moves most"), say("change")])


def _print_edges(screen: Screen, bounded: list[Influence]) -> None:
    """Many inputs end at one rule, so each rule's reason is told once, below the table."""
    screen.heading(say("How far an input can go, with the choices held"))
    rows, reasons = [], {}
    for one in bounded:
        for place, edge in enumerate(filter(None, (one.lowest, one.highest))):
            named = ("", "") if place else _input(one)
            rows.append((*named, wording.moved(one, edge.value), joined([edge.place, edge.rule], ": ")))
            reasons[edge.rule] = edge.because
    screen.table(rows, [say("input"), say("value"), say("can go to"), say("then fails")])
    if reasons:
        screen.line()
        screen.table((styled(rule, "dim"), because) for rule, because in reasons.items())
    screen.line(wording.NO_EDGE, "dim", indent=2)


def _input(influence: Influence) -> tuple[object, ...]:
    step = influence.step
    return styled(f"{step.about.label} [{step.name}]", "bold" if step.origin == "given" else ""), step.amount


def _moved(influence: Influence) -> tuple[object, ...]:
    return *_input(influence), wording.moved(influence, influence.moved_to or 0)
