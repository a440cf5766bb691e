"""Tasks from a grid: one task in the columns fact, value and unit, or a table of variants either way round."""

import re
from collections.abc import Iterator

from mechwise.engine import naming
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, Place
from mechwise.reading.grids import Cell, Grid
from mechwise.reading.words import meaning, topic_name
from mechwise.text import say
from mechwise.typed_units import known_unit

Rows = list[list[Cell]]
#: How many rows and columns are looked at to tell which way round a table is.
SAMPLE = 30
BLANKS = ("", "-", "–", "—")
_NAME_AND_NUMBER = re.compile(r"(\S+?) ?[,;:= ] ?[-+]?\d")
SETTINGS = ("topic", "title", "want")


def tasks_in(grid: Grid, base: KnowledgeBase, usual_topic: str) -> list[Task | InvalidInputError]:
    """A variant that cannot be read gives its error in its place."""
    if not grid.rows:
        raise InvalidInputError("the table is empty.", Place(grid.name))
    topic = _topic(grid, base, usual_topic)
    rows = [
        row for row in grid.rows if sum(bool(cell.text) for cell in row) > 1 or meaning(_first(row), ("given", "work"))
    ]
    _refuse_unsplit(grid, topic)
    across, down = (_name_counts(lines, topic) for lines in (rows, _turned(rows)))
    if not any(down):
        raise InvalidInputError(say("no fact of the topic {topic} is named in it.", topic=topic.name), Place(grid.name))
    has_value_column = any(meaning(cell.text, ["value"]) for row in rows[:SAMPLE] for cell in row)
    if max(across) > max(down) and not has_value_column:
        rows = rows[across.index(max(across)) :]
        rows, down = _turned(rows), [1]
    return list(_Sheet(grid, rows, down, topic).tasks())


def _refuse_unsplit(grid: Grid, topic: Topic) -> None:
    """A row of one cell is passed over as a title, which would lose a value that shares a cell with its name."""
    for row in grid.rows:
        match = _NAME_AND_NUMBER.match(text := _first(row)[:200])
        is_alone = sum(bool(cell.text) for cell in row) == 1
        if match and is_alone and _is_name(match[1], topic) and not known_unit(text[match.end() - 1 :]):
            message = "{text} is all in one cell. Put the name and the value in their columns."
            raise InvalidInputError(say(message, text=repr(text[:40])), Place(grid.name, row[0].line))


def _first(row: list[Cell]) -> str:
    return next((cell.text for cell in row if cell.text), "")


def _turned(rows: Rows) -> Rows:
    return [list(column) for column in zip(*rows, strict=True)]


def _topic(grid: Grid, base: KnowledgeBase, usual_topic: str) -> Topic:
    """It stands beside the word `topic`, or below it."""
    for number, row in enumerate(grid.rows):
        for column, cell in enumerate(row):
            if meaning(cell.text, ["topic"]):
                beside = (*row[column + 1 :], *row[:column], *(below[column] for below in grid.rows[number + 1 :]))
                near = [other for other in beside if other.text and not meaning(other.text)] or [cell]
                named = next((other for other in near if topic_name(other.text) in base.names), near[0])
                try:
                    return base.topic(topic_name(named.text))
                except InvalidInputError as error:
                    raise InvalidInputError(error.cause, Place(grid.name, named.line)) from None
    if not usual_topic:
        message = "the table names no topic. Add a row such as `topic, drive`, or pass --topic drive."
        raise InvalidInputError(message, Place(grid.name))
    return base.topic(usual_topic)


def _is_name(text: str, topic: Topic) -> bool:
    return (
        bool(text) and not text[0].isdigit() and bool(meaning(text, ["topic", "want"]) or naming.is_name(topic, text))
    )


def _name_counts(lines: Rows, topic: Topic) -> list[int]:
    """How many different facts each line names. A column of units names none, though N and h are symbols too."""
    texts = ({cell.text for cell in line[: 4 * SAMPLE]} for line in lines[:SAMPLE])
    return [0 if _are_units(line) else sum(_is_name(text, topic) for text in line) for line in texts]


def _are_units(texts: set[str]) -> bool:
    rest = [text for text in texts if text not in BLANKS and not meaning(text, ["unit"])]
    return bool(rest) and all(text != "1" and known_unit(text) for text in rest)


class _Sheet:
    """Rows that each name a fact, with one column of values for each task."""

    def __init__(self, grid: Grid, rows: Rows, name_counts: list[int], topic: Topic) -> None:
        self.grid, self.topic = grid, topic
        headed = [n for row in rows[:SAMPLE] for n, cell in enumerate(row) if meaning(cell.text, ["fact"])]
        self.names = next((n for n in headed if name_counts[n:][:1] != [0]), name_counts.index(max(name_counts)))
        # A line `topic; drive` above the table need not keep to the table's columns.
        rows = [row for row in rows if meaning(row[self.names].text) or not meaning(_first(row), ["topic"])] or rows
        is_header = [self._is_header(row) for row in rows]
        start = next((n for n, header in enumerate(is_header) if not header), len(rows))
        # A row for the topic may stand above the header too.
        late = next((n for n, row in enumerate(rows[:SAMPLE]) if meaning(row[self.names].text, ["fact"])), None)
        self.headers = rows[:start] + ([rows[late]] if late is not None and late >= start else [])
        self.rows = [row for row in rows[start:] if not meaning(row[self.names].text, ["fact"])]
        self._values_on_the_right = any(map(self._has_numbers, range(self.names + 1, len(rows[0]))))
        self.columns: dict[str | None, list[int]] = {}
        for number in range(len(rows[0])):
            if number != self.names:
                self.columns.setdefault(self._role(number), []).append(number)

    def _is_header(self, row: list[Cell]) -> bool:
        name = row[self.names].text
        if meaning(_first(row), ("given", "work")) or _is_name(name, self.topic):
            return False
        return (
            not name
            or meaning(name) in ("fact", "remark")
            or (meaning(name) == "title" and len(row) > 2 and all(c.text for c in row[-2:]))
        )

    def _role(self, column: int) -> str | None:
        """None for the values of one variant."""
        texts = {row[column].text for row in self.rows}
        roles = [meaning(row[column].text) for row in self.headers]
        if role := next((role for role in roles if role in ("value", "unit", "section", "remark", "fact")), None):
            return "remark" if role == "fact" else role
        if texts <= set(BLANKS):
            return "remark"
        if all(not text or meaning(text, ("given", "work")) for text in texts):
            return "section"
        if _are_units(texts):
            return "unit"
        if self._has_numbers(column) and (column > self.names or not self._values_on_the_right):
            return None
        is_counter = all(not text or text.rstrip(".").isdigit() for text in texts) and len(texts) >= len(self.rows) - 1
        if "title" in roles and not is_counter:
            return "title"
        return "remark" if column < self.names or self._values_on_the_right else None

    def _has_numbers(self, column: int) -> bool:
        return any(row[column].text.lstrip("-+−.,")[:1].isdigit() for row in self.rows)

    def _text(self, row: list[Cell], role: str) -> str:
        return row[self.columns[role][0]].text if role in self.columns else ""

    def tasks(self) -> Iterator[Task | InvalidInputError]:
        unheaded = self.columns.get(None, [])
        if "value" in self.columns:
            for row in self.rows:
                if stray := [row[column] for column in unheaded if row[column].text and not self._heading(column)]:
                    message = (
                        "{text} stands outside the columns. In a file split by commas, write decimals with a point."
                    )
                    raise InvalidInputError(
                        say(message, text=repr(stray[0].text[:40])), Place(self.grid.name, stray[0].line)
                    )
        columns = self.columns.get("value") or unheaded
        if len(columns) > 1 and not self.headers and not all(row[c].text for c in columns for row in self.rows[:1]):
            raise InvalidInputError("the table needs a header: fact, value, unit.", Place(self.grid.name))
        if not columns:
            raise InvalidInputError("the table has no column of values.", Place(self.grid.name))
        for number, column in enumerate(columns, 1):
            heading = self._heading(column) or (str(number) if len(columns) > 1 else "")
            for title, rows in self._groups().items():
                try:
                    yield self._task(rows, column, title or heading)
                except InvalidInputError as error:
                    yield error

    def _heading(self, column: int) -> str:
        texts = [row[column].text for row in self.headers]
        return next((text for text in reversed(texts) if text and not meaning(text)), "")

    def _groups(self) -> dict[str, Rows]:
        """A column of authors divides the rows. Rows before the first author belong to all."""
        groups: dict[str, Rows] = {"": []}
        title = ""
        for row in self.rows:
            title = self._text(row, "title") or title
            groups.setdefault(title, list(groups[""])).append(row)
        return {title: rows for title, rows in groups.items() if title or len(groups) == 1}

    def _task(self, rows: Rows, column: int, title: str) -> Task:
        sections: dict[str, dict[str, str]] = {"given": {}, "work": {}, "settings": {}}
        places, section = {}, "given"
        for row in rows:
            cell, name = row[column], row[self.names].text
            place = Place(self.grid.name, cell.line)
            stated = self._text(row, "section") or (name if meaning(name, ("given", "work")) else "")
            setting = None if naming.is_name(self.topic, name) else meaning(name, SETTINGS)
            if stated and not setting and (section := meaning(stated, ("given", "work")) or "") == "":
                raise InvalidInputError(
                    say("the section {text} is neither given nor work.", text=repr(stated[:40])), place
                )
            if setting in ("topic", "want") and not cell.text:
                cell = next((row[other] for other in self.columns.get(None, ()) if row[other].text), cell)
            if cell.text in BLANKS:
                continue
            if cell.fault or not name:
                fault = cell.fault or say("has no name beside it")
                raise InvalidInputError(
                    say("the value of {name} {fault}.", name=name or repr(cell.text[:40]), fault=fault), place
                )
            unit = self._text(row, "unit")
            key = setting or (f"{naming.split_unit(self.topic, name)[0]}, {unit}" if unit not in BLANKS else name)
            values = sections["settings" if setting else section]
            if key in values:
                raise InvalidInputError(say("{name} is written twice. Keep one of them.", name=name), place)
            values[key], places[key] = cell.text, place
        settings = sections["settings"]
        want = tuple(settings.get("want", "").replace(",", " ").replace(";", " ").split())
        topic = topic_name(settings.get("topic", self.topic.name))
        title = settings.get("title") or title or self.grid.title
        return Task(topic, sections["given"], want, title, sections["work"], places=places)
