"""Explanations, alternatives and differences."""

from mechwise.engine.compare import Alternative, Difference
from mechwise.engine.explain import ORIGINS, Explanation
from mechwise.exploration.changes import changes_behind, percent_of, summands
from mechwise.terminal.screen import Screen, styled
from mechwise.terminal.summary import STATUSES, print_failure
from mechwise.text import say

_STYLES = {"Fails": "red", "Warning": "yellow", "Unconfirmed": "yellow", "Source": "dim", "Not tried": "dim"}
DEEPEST_INDENT = 24


def print_explanation(screen: Screen, part: Explanation, indent: int = 0) -> None:
    step, inner = part.step, min(indent + 2, DEEPEST_INDENT)
    screen.line(f"{step.name} = {step.amount}", "bold", indent)
    screen.line(f"{step.about.title}, {ORIGINS[step.origin]}", "dim", inner)
    rows = [
        (styled(line.heading, "cyan"), styled(line.text, _STYLES.get(line.heading.template, ""))) for line in part.lines
    ]
    screen.table(rows, indent=inner)
    if part.grounds:
        screen.line(say("From"), "cyan", inner)
        grounds = [ground.step for ground in part.grounds]
        cells = [
            (s.about.symbol, s.amount, f"{s.about.label}, {ORIGINS[s.origin]}", styled(s.name, "dim")) for s in grounds
        ]
        screen.table(cells, indent=inner + 2)
    for ground in part.grounds:
        if ground.lines and ground.step.origin != "given":
            screen.line()
            print_explanation(screen, ground, inner)


def print_alternative(screen: Screen, alternative: Alternative) -> None:
    difference, name = alternative.difference, alternative.fact
    before, after = difference.before, difference.after
    option = f"{name} = {after.facts[name].amount}" if name in after else name
    headlines = {
        "already_taken": (say("{option} is what the design already has.", option=option), "bold"),
        "stopped": (say("{option} does not work.", option=option), "bold red"),
        "possible": (
            say("{option} would work, at a price." if alternative.rejection else "{option} would work.", option=option),
            "bold green",
        ),
        "needs_input": (
            say("{option} breaks no rule so far, but the design needs more input.", option=option),
            "bold yellow",
        ),
    }
    screen.line(*headlines[alternative.verdict])
    if alternative.verdict == "already_taken":
        return
    if alternative.rejection:
        screen.line(say("It was turned down: {because}", because=alternative.rejection.because), indent=2)
    elif name in before and (rule := (step := before.facts[name]).rule) and step.origin in ("chosen", "assumed"):
        screen.line(say("The design has {value}. {because}", value=step.amount, because=rule.because), indent=2)
    for check in alternative.obstacles:
        print_failure(screen, check)
    if after.error:
        screen.line(after.error, indent=2)
    if after.questions:
        screen.line(say("Still needed: {facts}", facts=[question.fact for question in after.questions]), indent=2)
    if alternative.verdict != "stopped":
        _changes(screen, difference, show_all=False, title=say("What would change"))


def print_difference(screen: Screen, difference: Difference, show_all: bool) -> None:
    for letter, record in (("A", difference.before), ("B", difference.after)):
        screen.line(f"{letter}: {record.title or record.subject or record.topic}, {STATUSES[record.status][0]}")
    if not difference.changes:
        screen.line(say("No fact differs."))
    _changes(screen, difference, show_all, say("What changed"))
    _measures(screen, difference)


def _measures(screen: Screen, difference: Difference) -> None:
    """Which parts make one design lighter or smaller. It comes last, since a long list would bury it."""
    after = difference.after
    wholes = (step for step in after.facts.values() if step.about.is_measure and not step.about.location)
    rows = []
    for total, parts in changes_behind(difference, (step.name for step in wholes if summands(after, step))):
        for change in (total, *parts):
            step = change.after or change.before
            assert step
            amounts = (one.amount._replace(digits=3) if one else "-" for one in (change.before, change.after))
            label = styled(step.about.title, "bold") if change is total else f"  {step.about.title}"
            rows.append((label, *amounts, percent_of(change)))
    if rows:
        screen.heading(say("Estimates, part by part"))
        screen.table(rows, ["", say("before"), say("after"), say("change")])


def _changes(screen: Screen, difference: Difference, show_all: bool, title: object) -> None:
    if difference.before.knowledge != difference.after.knowledge:
        screen.line(say("The two runs were made with different versions of the knowledge."), "yellow")
    few = len(difference.changes) < 20
    shown = [change for change in difference.changes if show_all or few or change.is_main]
    if shown:
        screen.heading(title)
        rows = [
            (c.name, c.before.amount if c.before else "-", c.after.amount if c.after else "-", styled(c.because, "dim"))
            for c in shown
        ]
        screen.table(rows, [say("fact"), say("before"), say("after"), say("why")])
    if hidden := len(difference.changes) - len(shown):
        screen.line(say("{count} steps on the way differ too.", count=hidden), "dim", indent=2)
    if difference.newly_failing:
        screen.heading(say("Newly failing"))
    for check in difference.newly_failing:
        print_failure(screen, check)
    if difference.newly_passing:
        screen.heading(say("No longer failing"))
        screen.table((check.part, check.finding) for check in difference.newly_passing)
