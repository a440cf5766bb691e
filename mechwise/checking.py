"""The whole of `kb check`. The engine checks the rules, and knows nothing of the files for teaching and exploring."""

from collections.abc import Iterator
from os import PathLike

from mechwise import api, plainyaml
from mechwise.engine.knowledge.files import read_yaml
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.validation.checker import Report
from mechwise.errors import InvalidInputError, KnowledgeError, Place, suggestion
from mechwise.exploration import plan
from mechwise.reading import task_from
from mechwise.teaching import practice
from mechwise.text import say, sentences


def check_knowledge(folder: str | PathLike[str] | None = None, only: list[str] | None = None) -> Report:
    """Checks the built-in knowledge, under this folder of the user's own or the one that MECHWISE_KB names."""
    report = api.check_knowledge(folder, only)
    # Among faulty rules, sound names would look unknown.
    if not report.faults:
        report.faults += [fault for topic in report.topics for fault in faults_beside_the_rules(topic)]
    return report


def faults_beside_the_rules(topic: Topic) -> Iterator[KnowledgeError]:
    """Of the topic's explore.yaml and practice.yaml."""
    try:
        plan.declared(topic)
    except KnowledgeError as error:
        yield error
    try:
        if practice.file_of(topic).is_file():
            yield from _practice_faults(topic)
    except KnowledgeError as error:
        yield error


def _practice_faults(topic: Topic) -> Iterator[KnowledgeError]:
    """Reading it checks its tasks. A wrong key would be passed over in silence, and a wrong rule met only in a quiz."""
    path, read = practice.file_of(topic), practice.practice_of(topic)
    written = read_yaml(path, plainyaml.Mapping)
    for name in read.keys:
        if not topic.find(name):
            text = sentences([say("unknown fact {name}.", name=name), suggestion(name, topic.vocabulary)])
            yield KnowledgeError(text, Place(str(path), written.lines["keys"]))
    ids = {entry.id for _, part in topic.family() for entry, _ in part.entries}
    for subject, entry in read.self_check.items():
        place = Place(str(path), written["self_check"].lines[subject])
        if entry.rule not in ids:
            text = sentences([say("unknown rule {id}.", id=entry.rule), suggestion(entry.rule, ids)])
            yield KnowledgeError(text, place)
        try:
            read.families[0].having(task_from({"given": entry.given, "want": entry.want}, topic=topic.name))
        except InvalidInputError as error:
            yield KnowledgeError(error.cause, place)
