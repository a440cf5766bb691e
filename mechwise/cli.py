"""The commands. Each imports its work only when it runs, so that --help is quick."""

import gc
import os
import re
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from mechwise import language
from mechwise.commands import exploring, serving, teaching
from mechwise.commands.options import Json, Knowledge, Lang, Overrides, RunName, Topic
from mechwise.errors import MechwiseError
from mechwise.terminal import streams

app = typer.Typer(
    help="Designs machine elements by rules, and explains every decision.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
kb = typer.Typer(help="Work on the knowledge base.", no_args_is_help=True)
for group in (exploring, teaching, serving):
    app.add_typer(group.app)
app.add_typer(kb, name="kb")


def _commands() -> Any:
    from mechwise.terminal import commands

    return commands


@app.command()
def topics(
    topic: Annotated[str | None, typer.Argument(help="List this topic's facts.")] = None,
    template: Annotated[bool, typer.Option("--template", help="Print a commented task to fill in.")] = False,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write it to a file. An .xlsx is a form for a whole work."),
    ] = None,
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """List the topics, or one topic's facts with their units."""
    _commands().topics(topic, template, output, as_json)


@app.command()
def solve(
    tasks: Annotated[
        list[str], typer.Argument(metavar="TASK...", help="Task files, or a topic to be filled by --set.")
    ],
    topic: Topic = "",
    overrides: Overrides = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every fact and check.")] = False,
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Design, print a summary, and store the run."""
    from mechwise.terminal import designing

    raise typer.Exit(designing.solve(tasks, topic, overrides or [], show_all, as_json))


@app.command()
def audit(
    works: Annotated[
        list[str], typer.Argument(metavar="WORK...", help="Files with a `work` section, or folders of them.")
    ],
    summary: Annotated[
        Path | None,
        typer.Option("--summary", "-o", metavar="FILE", help="Where to write the class summary, as XLSX and CSV."),
    ] = None,
    topic: Topic = "",
    overrides: Overrides = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show the right values too, and every work in full.")] = False,
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Check finished numbers, and find the first wrong step."""
    from mechwise.terminal import auditing

    raise typer.Exit(auditing.audit(works, summary, topic, overrides or [], show_all, as_json))


@app.command()
def ask(
    topic: Annotated[str | None, typer.Argument(help="A topic, or a task file to complete.")] = None,
    resume: Annotated[str | None, typer.Option(metavar="ID", help="Go on with a stored run.")] = None,
    overrides: Overrides = None,
    in_depth: Annotated[bool, typer.Option("--all", help="Ask about the choices inside the parts too.")] = False,
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Design by answering questions."""
    from mechwise.terminal import designing

    raise typer.Exit(designing.ask(topic, resume, overrides or [], in_depth, as_json))


@app.command()
def why(
    run: RunName,
    fact: Annotated[str, typer.Argument(metavar="FACT")],
    depth: Annotated[int, typer.Option(min=1, max=200, help="How many levels of grounds to explain.")] = 1,
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Show the reasoning behind a fact."""
    _commands().why(run, fact, depth, as_json)


@app.command("why-not")
def why_not(
    run: RunName,
    option: Annotated[str, typer.Argument(metavar="FACT=VALUE")],
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Show what stops an option, or what it would change."""
    _commands().why_not(run, option, as_json)


@app.command()
def history(
    limit: Annotated[int, typer.Option(min=1, max=10**9, help="How many runs to list.")] = 20,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    """List the stored runs, the newest first."""
    _commands().history(limit, as_json)


@app.command()
def diff(
    before: Annotated[str, typer.Argument(metavar="A", help="A task file or a run's id.")],
    after: Annotated[str, typer.Argument(metavar="B", help="A task file or a run's id.")],
    show_all: Annotated[bool, typer.Option("--all", help="Show every fact that changed.")] = False,
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Show what changed between two runs, and why."""
    _commands().diff(before, after, show_all, as_json)


@app.command()
def report(
    run: RunName,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="A .docx, .pdf or .html file.")],
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Write the explanatory note, or the report of a work's audit."""
    raise typer.Exit(_commands().report(run, output))


@app.command()
def draw(
    run: RunName,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FOLDER", help="Where to write the drawings.")],
    as_json: Json = False,
    knowledge: Knowledge = None,
    lang: Lang = None,
) -> None:
    """Draw the shafts, the gears and the reducer's layout, as DXF and SVG."""
    raise typer.Exit(_commands().draw(run, output, as_json))


@kb.command()
def check(
    folder: Annotated[Path | None, typer.Argument(help="A folder of your own rules and tables.")] = None,
    only: Annotated[list[str] | None, typer.Option("--topic", help="Check only this topic.")] = None,
    as_json: Json = False,
    lang: Lang = None,
) -> None:
    """Validate the knowledge base and print its counts."""
    raise typer.Exit(_commands().check_knowledge(folder, only, as_json))


@kb.command()
def copy(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A table, or a rule as `why` names it: TOPIC/ID.")],
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="A folder of your own rules and tables.")],
    lang: Lang = None,
) -> None:
    """Copy a built-in rule or table into your own folder, to change it there."""
    _commands().copy_knowledge(name, folder)


@kb.command()
def translations(
    update: Annotated[bool, typer.Option("--update", help="Add the new messages to the catalogues first.")] = False,
) -> None:
    """List the messages whose translation is missing or broken."""
    raise typer.Exit(_commands().check_translations(update))


def _translate_help(command: Any) -> None:
    for item in (command, *command.params):
        item.help = item.help and language.translate(item.help)
    for inner in getattr(command, "commands", {}).values():
        _translate_help(inner)


def _stated_language() -> str | None:
    """Read before the command line is parsed, since help and errors need it too."""
    stated = re.search(r"(?:^|\0)--lang[=\0](\w+)", "\0".join(sys.argv[1:]))
    return stated[1] if stated and stated[1] in language.LANGUAGES else None


def main() -> None:
    streams.prepare()
    # The arrays are small and batches use processes, so a thread for each core would only slow numpy's import.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Loading libraries and knowledge makes many lasting objects, which the collector would otherwise keep rescanning.
    gc.set_threshold(500_000, 10, 10)
    with language.using(_stated_language() or language.of_the_system()):
        try:
            _translate_help(command := typer.main.get_command(app))
            command()
        except MechwiseError as error:
            streams.report(error)
            raise SystemExit(2) from None
        finally:
            gc.freeze()
