"""Gathers every message that people can be shown, and keeps the Babel catalogues in step with them."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from mechwise import language
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.layout import words_of
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.task import Task
from mechwise.errors import KnowledgeError, Place
from mechwise.reading import read_tasks
from mechwise.samples import EXAMPLES
from mechwise.text import PLACEHOLDER, Text, say, words

PACKAGE = Path(__file__).parent
TRANSLATED = language.LANGUAGES[1:]
#: The catalogue of the sentences that earlier releases wrote into records.
RETIRED = "retired"
_MAKERS = {"say", "phrase", "Text", "InvalidInputError", "KnowledgeError", "StoreError", "_error"}
_APART = {"drawing", "exploration", "reports", "teaching", "web"}
_SAID_IN_A_PAGE = re.compile(r"""\bsay\(\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')""")
_HEADER = "# Model-translated, and not yet reviewed by a native speaker."


def messages(base: KnowledgeBase) -> dict[str, list[str]]:
    """By catalogue, in the order of the files. Symbols and designations have no words, and are left out."""
    found = {name: _of_the_program(paths) for name, paths in _program_files().items()}
    found |= {"sources": _of_the_sources(base), "tables": _of_the_tables(base), "examples": _of_the_examples(base)}
    found |= {name: _of_a_topic(base.topic(name)) for name in base.names}
    has_words = re.compile(r"(?<![A-Za-z\d_])(?:[A-Z]?[a-z]{2,}|GOST)")
    return {
        name: [text for text in dict.fromkeys(texts) if has_words.search(PLACEHOLDER.sub("", text))]
        for name, texts in found.items()
    }


def _program_files() -> dict[str, list[Path]]:
    """Each large package has a catalogue of its own."""
    files: dict[str, list[Path]] = {}
    for path in sorted([*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.html")]):
        package = path.relative_to(PACKAGE).parts[0]
        if package not in ("kb", "examples"):
            files.setdefault(language.PROGRAM + (f"-{package}" if package in _APART else ""), []).append(path)
    return files


def _of_the_program(paths: list[Path]) -> Iterator[str]:
    for path in paths:
        if path.suffix == ".html":
            yield from map(ast.literal_eval, _SAID_IN_A_PAGE.findall(path.read_text(encoding="utf-8")))
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name), args=[first, *_]) if name in _MAKERS:
                    yield from _written_out(first)
                case ast.Assign(targets=[ast.Name(id="message")], value=value) | ast.keyword(arg="help", value=value):
                    yield from _written_out(value)
                case ast.FunctionDef(decorator_list=[_]) if {"cli.py", "commands"} & set(path.parts[-2:]):
                    yield ast.get_docstring(node) or ""


def _written_out(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.IfExp):
        yield from (*_written_out(node.body), *_written_out(node.orelse))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def _templates(text: Text) -> Iterator[str]:
    yield text.template
    for value in text.values.values():
        if isinstance(value, Text):
            yield from _templates(value)


def _of_the_sources(base: KnowledgeBase) -> Iterator[str]:
    for source in base.sources.values():
        yield from (source.short, source.title)
    cited = [entry.source for name in base.names for entry, _ in base.topic(name).entries]
    cited += [row.source for name in base.shelf.paths for row in base.shelf[name].rows]
    for method in base.methods.values():
        yield from (method.title, method.because)
    for written in dict.fromkeys([*cited, *(method.source for method in base.methods.values())]):
        yield from _templates(base.cite(written))


def _of_the_tables(base: KnowledgeBase) -> Iterator[str]:
    for name in base.shelf.paths:
        table = base.shelf[name]
        columns = [column for column in table.columns if column not in ("source", "status", "note")]
        cells = [cell for column in columns if table.columns[column] is None for cell in table.values(column)]
        yield from (words(word).template for word in (name, *columns, *cells))
        yield from (row.note for row in table.rows)


def _of_the_examples(base: KnowledgeBase) -> Iterator[str]:
    """Their titles, which the web application lists."""
    for path in sorted(EXAMPLES.glob("*.yaml")):
        yield from (task.title for task in read_tasks(path, base) if isinstance(task, Task))


def _of_a_topic(topic: Topic) -> Iterator[str]:
    entry = topic.entry
    yield from (entry.title, entry.description, *(part.label for part in entry.parts.values()))
    yield from (block.title for block in entry.summary)
    yield from (
        words_of(topic, part).template
        for prefix, _ in topic.uses
        for part in prefix.split(".")
        if part not in entry.parts
    )
    for fact in topic.facts.values():
        yield from (fact.entry.label, fact.entry.ask or "", *fact.options.values())
    for rule in topic.rules:
        yield from (text.template for text in (rule.note.because, rule.note.erratum, rule.note.description))
        yield (rule.entry.fails or rule.entry.conclude or "").strip()


def catalogue_path(code: str, name: str) -> Path:
    return language.CATALOGUES / code / "LC_MESSAGES" / f"{name}.po"


def read(code: str, name: str) -> dict[str, str]:
    return language.read_catalogue(path) if (path := catalogue_path(code, name)).exists() else {}


def write(code: str, name: str, wanted: list[str], known: dict[str, str]) -> None:
    catalogue = Catalog(locale=code, domain=name, charset="utf-8")
    for text in wanted:
        catalogue.add(text, known.get(text, "")).flags.clear()
    (path := catalogue_path(code, name)).parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        # Babel's own header holds the date, which would change every file at every update.
        header = f'{_HEADER}\nmsgid ""\nmsgstr "Language: {code}\\nContent-Type: text/plain; charset=utf-8\\n"\n\n'
        file.write(header.encode())
        write_po(file, catalogue, width=0, omit_header=True)


def update(base: KnowledgeBase) -> None:
    """Adds the new messages, empty. Those that are gone are retired, since stored runs still hold them."""
    catalogues = messages(base)
    in_use = {text for wanted in catalogues.values() for text in wanted}
    for code in TRANSLATED:
        retired = read(code, RETIRED)
        for name, wanted in catalogues.items():
            write(code, name, wanted, known := read(code, name))
            retired |= {} if name.startswith(f"{language.PROGRAM}-") else known
        write(code, RETIRED, sorted(retired.keys() - in_use), retired)


def faults(base: KnowledgeBase) -> Iterator[KnowledgeError]:
    for name, wanted in messages(base).items():
        for code in TRANSLATED:
            known, place = read(code, name), Place(str(catalogue_path(code, name)))
            for text in wanted:
                if text not in known:
                    yield KnowledgeError(say("no translation of: {text}", text=text), place)
                elif set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(known[text])):
                    yield KnowledgeError(say("the placeholders differ from those of: {text}", text=text), place)
