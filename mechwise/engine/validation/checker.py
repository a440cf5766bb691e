"""Runs every check of the knowledge, and gathers the faults with their files and lines."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.local import LocalFolder
from mechwise.engine.knowledge.references import parse_reference
from mechwise.engine.knowledge.topic import METHOD, Topic
from mechwise.engine.solving import lay_out
from mechwise.engine.task import Task
from mechwise.engine.validation import dimensions, ranges
from mechwise.errors import KnowledgeError, MechwiseError, Place
from mechwise.text import say, sentences


@dataclass
class Report:
    counts: dict[str, int]
    faults: list[KnowledgeError]
    topics: list[Topic]


def check(base: KnowledgeBase, only: list[str] | None = None) -> Report:
    """The base must be a new one with no cache, since faults are met as its files are read."""
    faults = list(base.local.faults(base.own_names)) if base.local else []
    base.faults = faults
    counts = Counter(dict.fromkeys(("topics", "facts", "rules", "calculators", "tables", "rows", "recalled rows"), 0))
    calculators: set[Place] = set()
    topics: list[Topic] = []
    for name in base.names if only is None else only:
        try:
            topics.append(topic := base.topic(name))
            faults += _topic_faults(topic)
            calculators |= {calculator.place for calculator in topic.calculators.values()}
            counts.update(topics=1, facts=len(topic.facts), rules=len(topic.entries))
        except KnowledgeError as error:
            faults.append(error)
    local_tables = [path.stem for path in base.local.tables] if base.local else []
    for name in base.shelf.paths if only is None else dict.fromkeys([*base.shelf.read_so_far, *local_tables]):
        try:
            table = base.shelf[name]
            counts.update({"tables": 1, "rows": len(table.rows)})
            counts["recalled rows"] += sum(row.status == "recalled" for row in table.rows)
            for source, line in {row.source: row.line for row in reversed(table.rows)}.items():
                faults += _citation_faults(base, source, Place(table.file, line))
        except KnowledgeError as error:
            faults.append(error)
    counts["calculators"] = len(calculators)
    return Report(dict(counts), list({str(fault): fault for fault in faults}.values()), topics)


def refuse_faulty(local: LocalFolder) -> None:
    """Checks the topics that a local folder touches by its rules or its tables, and raises the first fault."""
    base, tables = KnowledgeBase(local=local.path), [path.stem for path in local.tables]
    touched = [name for name in base.names if name in local.topics or _mentions(base.folder / name, tables)]
    if faults := check(base, touched).faults:
        more = say("`mechwise kb check {folder}` lists all the faults.", folder=str(local.path)) if faults[1:] else None
        raise KnowledgeError(sentences([faults[0].cause, more]), faults[0].place)


def _mentions(folder: Path, words: list[str]) -> bool:
    return any(word in path.read_text(encoding="utf-8") for word in words for path in folder.glob("*.yaml"))


def _citation_faults(base: KnowledgeBase, source: str, place: Place) -> Iterator[KnowledgeError]:
    try:
        base.cite(source)
    except KnowledgeError as error:
        yield KnowledgeError(error.cause, place)


def _topic_faults(topic: Topic) -> list[KnowledgeError]:
    assert topic.base.faults is not None
    before = len(topic.base.faults)
    rules = topic.rules
    # A rule that could not be read would make others look unreachable.
    if len(topic.base.faults) > before:
        return []
    faults = [*_id_faults(topic), *_listing_faults(topic), *_idle_calculators(topic), *_dead_facts(topic)]
    faults += dimensions.declaration_faults(topic)
    for rule in rules:
        faults += dimensions.rule_faults(rule)
    for method in topic.entry.methods:
        faults += ranges.faults(topic.rules_of(method))
    places = {fault.place for fault in faults}
    return faults + [fault for fault in _layout_faults(topic) if fault.place not in places]


def _id_faults(topic: Topic) -> Iterator[KnowledgeError]:
    seen = set()
    for entry, place in topic.entries:
        if entry.id in seen:
            yield KnowledgeError(say("the id {id} is used twice.", id=entry.id), place)
        seen.add(entry.id)
        for method in set(entry.method) - set(topic.entry.methods):
            yield KnowledgeError(say("unreachable: the topic does not list the method {name}.", name=method), place)
    for entry, place in topic.entries:
        for name in set(entry.replaces) - seen - topic.own_ids:
            yield KnowledgeError(say("`replaces` names {id}, which is no rule of this topic.", id=name), place)


def _listing_faults(topic: Topic) -> Iterator[KnowledgeError]:
    """What topic.yaml leaves out, and what it names wrongly."""
    for path in [] if topic.is_local else sorted(topic.folder.glob("rules*.yaml")):
        if path.name not in topic.entry.rules:
            yield KnowledgeError("unreachable: topic.yaml does not list this file under `rules`.", Place(str(path), 1))
    for written in (*topic.entry.goal, *(name for block in topic.entry.summary for name in block.facts)):
        with topic.faults_at(topic.place):
            topic.fact(parse_reference(written))


def _idle_calculators(topic: Topic) -> Iterator[KnowledgeError]:
    called = {rule.call.calculator.place for rule in topic.rules if rule.call}
    called |= {rule.misprint.calculator.place for rule in topic.rules if rule.misprint}
    for name, calculator in topic.calculators.items():
        is_own = Path(calculator.place.file).parent == topic.folder
        # A local rule may well leave a built-in calculator idle.
        if is_own and calculator.place not in called and not topic.base.local:
            yield KnowledgeError(say("no rule calls the calculator {name}.", name=name), calculator.place)


def _dead_facts(topic: Topic) -> Iterator[KnowledgeError]:
    """A rule is unreachable if it needs a fact that no rule sets and nobody is asked for."""
    kinds: dict[str, set[str]] = {METHOD: {"assume"}}
    for prefix, part in topic.family():
        for rule in part.rules:
            if rule.target:
                kinds.setdefault(prefix + rule.target.pattern, set()).add("link" if rule.note.is_link else rule.kind)
    for rule in topic.rules:
        for index in rule.needed:
            reference = rule.slots[index].reference
            if rule.slot_kinds[index] == "value" and not kinds.get(reference.pattern, set()) - {"exclude"}:
                entries = [fact.entry for fact in topic.declarations(reference.pattern)]
                if not any(entry.ask or entry.optional for entry in entries):
                    message = "unreachable: no rule sets {name}, and it has neither `ask` nor `optional`."
                    yield KnowledgeError(say(message, name=reference.written), rule.place)
        for reference, direction in rule.revise:
            fact = topic.fact(reference)
            if not kinds.get(reference.pattern, set()) & {"offer", "link"} and not fact.entry.ask:
                yield KnowledgeError(
                    say("`revise` names {name}, which is no choice.", name=reference.written), rule.place
                )
            if direction and not fact.is_numeric:
                yield KnowledgeError(say("{name} is no number, so none is larger.", name=reference.written), rule.place)


def _layout_faults(topic: Topic) -> Iterator[KnowledgeError]:
    """Cycles show only once the parts are laid out, so that is done for each shape that topic.yaml lists."""
    for given in ({}, *topic.entry.shapes):
        for method in topic.all_methods if not given else topic.entry.methods:
            try:
                lay_out(topic.base, Task(topic.name, {**given, METHOD: method}))
            except MechwiseError as error:
                yield KnowledgeError(error.cause, error.place or topic.place)
