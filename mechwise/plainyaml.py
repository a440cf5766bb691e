"""YAML read as text with line numbers.

Every scalar stays the text that was typed, so `no`, `010` and `1:30` are never changed behind the reader's back.
"""

from typing import Any

import yaml

from mechwise.errors import InvalidInputError, Place
from mechwise.syntax_errors import yaml_error
from mechwise.text import say

DEEPEST = 20
MOST_VALUES = 200_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Mapping(dict[str, Any]):
    line = 0

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, int] = {}


class Sequence(list[Any]):
    line = 0


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.documents = Sequence()
        self.open: list[Mapping | Sequence] = [self.documents]
        self.keys: list[str | None] = [None]
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.starts: list[tuple[str | None, int]] = []
        self.count = 0

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if type(event) is yaml.ScalarEvent:
            if event.anchor:
                self.anchors[event.anchor] = event.value, 1
            self._add(event.value, line)
        elif isinstance(event, yaml.CollectionStartEvent):
            self._start(event, line)
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, count = self.starts.pop()
            finished = self.open.pop()
            self.keys.pop()
            if anchor:
                self.anchors[anchor] = finished, self.count - count
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error("the alias *{name} has no anchor before it.", line, name=event.anchor)
            value, size = self.anchors[event.anchor]
            self.count += size
            self._add(value, line)

    def _start(self, event: Any, line: int) -> None:
        if len(self.open) > DEEPEST:
            raise self._error("nested deeper than {limit} levels.", line, limit=DEEPEST)
        node = Mapping() if isinstance(event, yaml.MappingStartEvent) else Sequence()
        node.line = line
        self._add(node, line)
        self.open.append(node)
        self.keys.append(None)
        self.starts.append((event.anchor, self.count))

    def _add(self, value: Any, line: int) -> None:
        self.count += 1
        if self.count > MOST_VALUES:
            raise self._error("more than {limit} values, with aliases counted in full.", line, limit=MOST_VALUES)
        parent, key = self.open[-1], self.keys[-1]
        if isinstance(parent, Sequence):
            parent.append(value)
        elif key is not None:
            parent[key] = value
            self.keys[-1] = None
        elif not isinstance(value, str):
            message = "a name is expected before the colon. One that begins with a bracket, like [σ]_H, needs quotes."
            raise self._error(message, line)
        elif value in parent.lines:
            message = "{name} is written twice, first on line {first}. Keep one of them."
            raise self._error(message, line, name=value, first=parent.lines[value])
        else:
            self.keys[-1] = value
            parent.lines[value] = line

    def _error(self, message: str, line: int, **values: Any) -> InvalidInputError:
        return InvalidInputError(say(message, **values), Place(self.file, line))


def load_all(text: str, file: str) -> list[Any]:
    """Every document of a YAML text, as mappings, sequences and strings."""
    builder = _Builder(file)
    try:
        for event in iter(_LOADER(text).get_event, None):
            builder.take(event)
    except yaml.YAMLError as error:
        raise yaml_error(error, text, file) from None
    return builder.documents
