"""Puts a document together: numbers its sections, formulas, tables, figures and sources, and words its values."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from mechwise import language
from mechwise.engine.record import Record
from mechwise.reports import maths
from mechwise.reports.columns import extent, widths_of
from mechwise.reports.document import (
    MM_IN_A_POINT,
    TEXT_SIZE,
    TEXT_WIDTH,
    Block,
    Formula,
    Heading,
    Inline,
    Paragraph,
    Picture,
    Role,
    Table,
)
from mechwise.reports.equations import is_number
from mechwise.reports.maths import Atom, Node
from mechwise.reports.names import in_words
from mechwise.reports.numbers import NO_BREAK, number_text, unit_suffix
from mechwise.text import PLACEHOLDER, Amount, Text, joined, list_mark, say, show

if TYPE_CHECKING:
    from mechwise.reports.figures import Figure

#: In ems: the room for a formula, and what its number takes on either side.
LINE = TEXT_WIDTH / (TEXT_SIZE * MM_IN_A_POINT)
_NUMBER_ROOM = 4.5
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SYMBOL_IN_PROSE = re.compile(r"(?<![\w\]])((?:\[\w\]|[A-Za-zΑ-ω])['*]?_-?[^\W²³]+)")
#: The placeholders that hold the user's own words, which are never taken for a fact's name.
_OF_THE_USER = ("product",)


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def _prose(words: str, topic: str) -> str:
    """No line begins with a dash or a per cent sign."""
    return re.sub(" (?=[—–%])", NO_BREAK, printable(in_words(words, topic)))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


class Composer:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.blocks: list[Block] = []
        #: The labels whose symbols the text has introduced.
        self.explained: set[Text] = set()
        self._section = [0, 0, 0]
        self._counts: Counter[tuple[str, int]] = Counter()
        self._sources: dict[str, int] = {}
        self._abouts = {question.fact: question.about for question in record.questions}
        self._abouts |= {name: step.about for name, step in record.facts.items()}

    def inline(self, value: Any, capital: bool = False) -> Inline:
        parts: list[str | Node] = []
        for part in self._parts(value):
            if parts and isinstance(part, str) and isinstance(parts[-1], str):
                parts[-1] += part
            elif part:
                parts.append(part)
        if capital and parts and isinstance(parts[0], str) and not re.match(r"[α-ω]|\w\d", parts[0]):
            parts[0] = capitalised(parts[0])
        return tuple(parts)

    def plain(self, value: Any) -> str:
        return "".join(part if isinstance(part, str) else maths.plain(part) for part in self.inline(value, True))

    def _parts(self, value: Any) -> Iterator[str | Node]:
        """As `show` does, but with typeset units, powers of ten and symbols, and with titles for facts' names."""
        if isinstance(value, Text) and value.values.keys() == {"finding", "rule"}:
            # The id of a rule means nothing on paper.
            yield from self._parts(value.values["finding"])
        elif isinstance(value, Text):
            pieces = PLACEHOLDER.split(language.translate(value.template, value.topic))
            for place, piece in enumerate(pieces):
                if not piece:
                    continue
                if place % 2 == 0:
                    words = _SYMBOL_IN_PROSE.split(piece)
                    for n, word in enumerate(words):
                        yield maths.symbol(word) if n % 2 else _prose(word, value.topic)
                else:
                    filling = value.values.get(piece, f"{{{piece}}}")
                    yield from self._parts(filling if piece in _OF_THE_USER else self._titled(filling))
        elif isinstance(value, Amount):
            yield from [number_text(value)] if is_number(value.value) else self._parts(value.value)
            yield unit_suffix(value.unit)
        elif isinstance(value, Node):
            yield value
        elif isinstance(value, tuple) and value:
            for place, item in enumerate(value):
                yield from (list_mark() if place else "", *self._parts(item))
        elif is_number(value):
            yield number_text(Amount(value))
        else:
            yield printable(show(value))

    def _titled(self, value: Any) -> Any:
        if type(value) is tuple:
            return tuple(map(self._titled, value))
        return self._abouts[value].title if isinstance(value, str) and value in self._abouts else value

    def heading(self, title: Text, level: int = 1, numbered: bool = True) -> None:
        if numbered:
            self._section[level - 1 :] = [self._section[level - 1] + 1, *[0] * (3 - level)]
        number = ".".join(map(str, self._section[:level])) if numbered else ""
        self.blocks.append(Heading(level, number, self.plain(title)))

    def paragraph(self, *sentences: Text | None, role: Role = "text") -> None:
        """Each sentence begins with a capital, though it may begin with a label."""
        parts = [part for one in sentences if one for part in (" ", *self.inline(one, capital=role != "legend"))]
        if parts:
            self.blocks.append(Paragraph(tuple(parts[1:]), role))

    def items(self, lead: Text, items: Iterable[Text], role: Role = "text") -> None:
        if written := list(dict.fromkeys(self.inline(item) for item in items)):
            self.paragraph(lead, role="lead")
            self.blocks += [Paragraph((f"–{NO_BREAK}", *item), role) for item in written]

    def _next(self, kind: str) -> str:
        self._counts[kind, self._section[0]] += 1
        return f"{self._section[0]}.{self._counts[kind, self._section[0]]}"

    def formula(self, node: Node, end: str, numbered: bool = False) -> str:
        """Gives the formula's number."""
        number = self._next("formula") if numbered else ""
        room = LINE - (2 * _NUMBER_ROOM if numbered else 1)
        self.blocks.append(Formula(tuple(maths.broken(maths.row(node, Atom(end)), room)), number))
        return number

    def table(
        self,
        title: Text,
        head: Sequence[Any],
        rows: Sequence[Sequence[Any]],
        prose: tuple[int, ...] = (0,),
        marked: Iterable[int] = (),
    ) -> None:
        """The text must name each table before it stands: see `coming_tables`."""
        number = self._next("table")
        cells = [tuple(self.inline(cell, capital=n in prose) for n, cell in enumerate(row)) for row in rows]
        heads = tuple(self.inline(cell, capital=True) for cell in head)
        caption = self.plain(say("Table {number} – {title}", number=number, title=self.plain(title)))
        self.blocks.append(
            Table(number, caption, heads, tuple(cells), widths_of(heads, cells), prose, frozenset(marked))
        )

    def coming_tables(self, count: int = 1) -> Text:
        """How the text refers to the next tables, as in `(table 2.1)`."""
        section, done = self._section[0], self._counts["table", self._section[0]]
        if count == 1:
            return say("table {number}", number=f"{section}.{done + 1}")
        return say("tables {first}–{last}", first=f"{section}.{done + 1}", last=f"{section}.{done + count}")

    def least_width(self, cells: Iterable[Any]) -> float:
        return max(extent(self.inline(cell))[0] for cell in cells)

    def figure(self, figure: "Figure") -> None:
        number, title = self._next("figure"), self.plain(figure.caption)
        self.paragraph(say("{title}: see figure {number}.", title=title, number=number))
        self.blocks.append(Picture(self.plain(say("Figure {number} – {title}", number=number, title=title)), figure))

    def cite(self, citation: Text) -> Text:
        """`[1, table 33]`, with the sources numbered as they are first cited."""
        places = []
        for one in citation.values.values():
            number = self._sources.setdefault(one.values["0"].template, len(self._sources) + 1)
            places.append(joined([str(number), one.values.get("1")], ", "))
        return Text("[{0}]", {"0": joined(places, "; ")})

    def list_of_sources(self) -> None:
        if self._sources:
            self.heading(say("List of sources"), numbered=False)
        for short, number in self._sources.items():
            title = str(self.record.sources.get(short, short)).rstrip(".")
            self.blocks.append(Paragraph((f"{number}{NO_BREAK}{title}.",)))
