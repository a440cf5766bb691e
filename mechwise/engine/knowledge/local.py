"""A folder of the user's own rules and tables, laid over the built-in ones. Nothing in it is ever run as code."""

from collections.abc import Collection, Iterator
from pathlib import Path

from mechwise.errors import KnowledgeError, Place, suggestion
from mechwise.text import say, sentences

#: The environment variable that names the folder, so that worker processes find it too.
VARIABLE = "MECHWISE_KB"
MOST_FILES = 1000
_OF_A_TOPIC = ("topic.yaml", "facts*.yaml", "rules*.yaml", "practice.yaml", "explore.yaml")
_MISLAID = {".yml", ".xlsx", ".xls", ".tsv"}


class LocalFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        if not path.is_dir():
            raise KnowledgeError("there is no such folder of knowledge.", Place(str(path)))
        self.files: list[Path] = []
        for file in path.rglob("*"):
            # Hidden folders and the lock files of office programs are nobody's knowledge.
            if file.is_file() and not any(part.startswith((".", "~$")) for part in file.relative_to(path).parts):
                self.files.append(file)
            if len(self.files) > MOST_FILES:
                message = "a folder of knowledge may hold at most {limit} files."
                raise KnowledgeError(say(message, limit=MOST_FILES), Place(str(path)))
        self.files.sort()

    def name_of(self, file: Path) -> str:
        """As it is cited. A semicolon would part it into two citations."""
        return f"{self.path.resolve().name}/{file.relative_to(self.path).as_posix()}".replace(";", ",")

    @property
    def tables(self) -> dict[Path, str]:
        return {file: self.name_of(file) for file in self.files if file.suffix.lower() == ".csv"}

    @property
    def new_topics(self) -> list[str]:
        return [file.parent.name for file in self.files if file.name == "topic.yaml" and self._is_in_a_topic(file)]

    def of_topic(self, topic: str, kind: str) -> list[Path]:
        """Its files of facts, or of rules."""
        return [file for file in self.files if file.parent == self.path / topic and file.match(f"{kind}*.yaml")]

    @property
    def topics(self) -> list[str]:
        """Those that it adds or changes."""
        return list(
            {file.parent.name: None for file in self.files if file.suffix == ".yaml" and self._is_in_a_topic(file)}
        )

    def _is_in_a_topic(self, file: Path) -> bool:
        return file.parent.parent == self.path

    def faults(self, built_in: Collection[str]) -> Iterator[KnowledgeError]:
        """A file that would be passed over in silence would leave its author believing that it counts."""
        topics, tables = {*built_in, *self.new_topics}, dict[str, Path]()
        for file in self.files:
            place, topic = Place(str(file)), file.parent.name
            if file.suffix.lower() == ".py":
                yield KnowledgeError("code in this folder is never run. Write the formula in a rule's `set`.", place)
            elif file.suffix.lower() in _MISLAID:
                yield KnowledgeError("save rules as .yaml, and tables as .csv.", place)
            elif file in self.tables and tables.setdefault(file.stem, file) != file:
                yield KnowledgeError(say("{name} is declared twice.", name=file.stem), place)
            elif file.suffix.lower() != ".yaml" or file == self.path / "sources.yaml":
                continue
            elif not self._is_in_a_topic(file) or not any(map(file.match, _OF_A_TOPIC)):
                yield KnowledgeError("rules belong in TOPIC/rules.yaml, and facts in TOPIC/facts.yaml.", place)
            elif topic not in topics:
                unknown = say("there is no topic {name}.", name=repr(topic))
                yield KnowledgeError(sentences([unknown, suggestion(topic, topics)]), place)
            elif file.name == "explore.yaml" and topic in built_in:
                yield KnowledgeError("a built-in topic keeps its own explore.yaml.", place)
            elif file.name == "topic.yaml" and topic in built_in:
                yield KnowledgeError("a built-in topic keeps its own topic.yaml. Give a new topic another name.", place)
