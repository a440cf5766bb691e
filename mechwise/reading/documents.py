"""A task from nested mappings, as YAML, JSON and Python give them."""

from collections.abc import Iterator, Mapping
from typing import Any

from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, Place, suggestion
from mechwise.reading.words import DOCUMENT_FIELDS, SECTIONS, meaning, topic_name
from mechwise.text import say, sentences

DEEPEST = 10
MERGE = "<<"


def task_from(document: Any, file: str = "", topic: str = "") -> Task:
    """`topic` serves when the document names none."""
    return _Document(file).task(document, topic)


class _Document:
    def __init__(self, file: str) -> None:
        self.file = file
        self.places: dict[str, Place] = {}

    def _place(self, mapping: Any, key: Any) -> Place | None:
        return Place(self.file, getattr(mapping, "lines", {}).get(key, 0)) if self.file else None

    def task(self, document: Any, usual_topic: str) -> Task:
        if not isinstance(document, Mapping) or not document:
            raise InvalidInputError("a task needs the lines `topic:` and `given:`.", self._place(None, None))
        keys = self._sections(document)
        topic, want, title = (document.get(keys.get(name)) for name in ("topic", "want", "title"))
        if not isinstance(topic := topic or usual_topic, str) or not topic:
            message = "the task names no topic. Add a line such as `topic: drive`; `mechwise topics` lists them."
            raise InvalidInputError(message, self._place(document, keys.get("topic")))
        want = want.replace(",", " ").split() if isinstance(want, str) else want or []
        if not isinstance(want, list | tuple) or not all(isinstance(name, str) for name in want):
            raise InvalidInputError("`want` must be a list of facts.", self._place(document, keys["want"]))
        given, work = (self._values(document, keys.get(name)) for name in ("given", "work"))
        names = self._names(document.get(keys.get("document")) or {}, self._place(document, keys.get("document")))
        topic, title = topic_name(topic), str(title or "").strip()
        return Task(topic, given, tuple(name.strip() for name in want), title, work, names, self.places)

    def _sections(self, document: Mapping[Any, Any]) -> dict[str, Any]:
        """Each section's key as it was written."""
        keys: dict[str, Any] = {}
        for key in document:
            if (section := meaning(str(key), SECTIONS)) is None:
                unknown = say("{key} is no section of a task.", key=repr(str(key)[:40]))
                hint = suggestion(str(key), SECTIONS) or say("Facts go under `given:`, indented.")
                raise InvalidInputError(sentences([unknown, hint]), self._place(document, key))
            if keys.setdefault(section, key) != key:
                raise self._twice(section, document, key)
        return keys

    def _values(self, document: Mapping[Any, Any], section: Any) -> dict[str, Any]:
        if not isinstance(written := document.get(section) or {}, Mapping):
            shape = say("`{section}` must hold lines of the form `fact: value`.", section=section)
            raise InvalidInputError(shape, self._place(document, section))
        values: dict[str, Any] = {}
        for name, mapping, key in _flattened(written):
            if name in values:
                raise self._twice(name, mapping, key)
            if str(key)[:1].isdigit() and mapping[key] == "":
                message = (
                    "inside {...} a comma ends a value. Put a number with a decimal comma in quotes, or use a point."
                )
                raise InvalidInputError(message, self._place(mapping, key))
            values[name] = mapping[key]
            if place := self._place(mapping, key):
                self.places[name] = place
        return values

    def _names(self, written: Any, place: Place | None) -> dict[str, str]:
        is_flat = isinstance(written, Mapping) and not any(isinstance(v, Mapping | list) for v in written.values())
        if not is_flat or not {str(key).lower() for key in written} <= set(DOCUMENT_FIELDS):
            raise InvalidInputError(say("`document` may hold only these lines: {all}.", all=DOCUMENT_FIELDS), place)
        return {str(key).lower(): str(value) for key, value in written.items() if value}

    def _twice(self, name: str, mapping: Any, key: Any) -> InvalidInputError:
        return InvalidInputError(
            say("{name} is written twice. Keep one of them.", name=name), self._place(mapping, key)
        )


def _flattened(mapping: Mapping[Any, Any], prefix: str = "") -> Iterator[tuple[str, Mapping[Any, Any], Any]]:
    own: list[tuple[str, Mapping[Any, Any], Any]] = []
    for key, value in mapping.items():
        if key == MERGE and isinstance(value, Mapping):
            continue
        if isinstance(value, Mapping) and value and prefix.count(".") < DEEPEST:
            own += _flattened(value, f"{prefix}{str(key).strip()}.")
        else:
            own.append((prefix + str(key).strip(), mapping, key))
    if isinstance(merged := mapping.get(MERGE), Mapping):
        overridden = {name for name, _, _ in own}
        yield from (entry for entry in _flattened(merged, prefix) if entry[0] not in overridden)
    yield from own
