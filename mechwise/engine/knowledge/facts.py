"""A fact's declaration, and the reading of a value for it."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from mechwise import language, quantities, units
from mechwise.engine.knowledge.evaluation import ARITHMETIC_FAULTS, Evaluator, value_function
from mechwise.engine.knowledge.expression import Slots
from mechwise.engine.knowledge.schema import FactEntry
from mechwise.errors import InvalidInputError, KnowledgeError, Place, suggestion
from mechwise.text import Amount, Text, say, sentences

YES = ("yes", "y", "true", "1", "да", "д", "истина", "ha")
NO = ("no", "n", "false", "0", "нет", "н", "ложь", "yo'q", "yoq")
LONGEST_LIST = 50
MOST_SHOWN = 25
#: The file of the estimates by which designs are compared.
MEASURES = "facts_measures.yaml"
_NO_QUESTION = Text()
# Cyrillic letters that people type as their Latin twins: 40Х and 40X are one steel.
_TWINS = str.maketrans("авеёкмнорстху‘’ʻʼ`", "abeekmhopctxy'''''")


def fold(word: str) -> str:
    """A word with case, spacing and look-alike letters made alike."""
    plain = unicodedata.normalize("NFKC", word).casefold().translate(_TWINS)
    return "_".join(plain.replace("-", " ").replace("_", " ").split())


@dataclass(eq=False)
class FactSpec:
    pattern: str
    entry: FactEntry
    place: Place
    topic: str = ""
    #: number, integer, text, boolean or list.
    type: str = field(init=False)
    #: Each option with its label.
    options: dict[str, str] = field(init=False)

    def __post_init__(self) -> None:
        self.label = Text(self.entry.label, topic=self.topic)
        self.is_askable = bool(self.entry.ask) and not self.entry.optional
        self.is_measure = self.place.file.endswith(MEASURES)
        self.ask = Text(self.entry.ask, topic=self.topic) if self.entry.ask else _NO_QUESTION
        options = self.entry.options or {}
        self.options = options if isinstance(options, dict) else {name: name.replace("_", " ") for name in options}
        self.type = self.entry.type or ("text" if options else "number")
        try:
            units.parse(self.unit)
            if self.entry.valid:
                slots = Slots()
                self.valid_tree = slots.parse(self.entry.valid)
                if [slot.reference.written for slot in slots.all] != ["value"]:
                    raise KnowledgeError("`valid` is a condition on `value` alone.")
        except (units.UnitError, KnowledgeError) as error:
            raise KnowledgeError(say("{fact}: {error}", fact=self.pattern, error=str(error)), self.place) from None

    @property
    def unit(self) -> str:
        return self.entry.unit

    @property
    def resolution(self) -> float:
        """A size that an audit holds tightly is shown as finely. A tight share means hundredths of the unit."""
        return self.entry.within or (0.01 if 0 < (self.entry.tolerance or 0) < 0.005 else 0)

    def translations(self, message: str) -> Iterator[str]:
        return (language.translate(message, self.topic, code) for code in language.LANGUAGES[1:])

    @property
    def is_numeric(self) -> bool:
        return self.type in ("number", "integer")

    @cached_property
    def _valid(self) -> Evaluator | None:
        return value_function(self.valid_tree) if self.entry.valid else None

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_valid"}

    def admits(self, value: Any) -> bool:
        try:
            return self._valid is None or bool(self._valid([value]))
        except ARITHMETIC_FAULTS:
            return False

    def read(self, written: Any) -> Any:
        """The value in the declared unit, or an error that says what is wrong with it."""
        value = self.read_any(written)
        if not self.admits(value):
            message = "{value} is not possible here. It must satisfy {valid}."
            raise InvalidInputError(say(message, value=Amount(value, self.unit), valid=self.entry.valid))
        return value

    def read_any(self, written: Any) -> Any:
        """The value, even if it lies outside the valid range, as a slip's may."""
        return self._read_list(written) if self.type == "list" else self._read_one(written)

    def _read_list(self, written: Any) -> tuple[Any, ...]:
        """A list with no options holds numbers. Semicolons part them where commas are decimal."""
        if isinstance(written, str) and ";" in written and not self.options:
            written = written.strip("[] ").split(";")
        if isinstance(written, str):
            marks = str.maketrans(dict.fromkeys("[];>→'\"", ","))
            written = [item for item in written.replace("->", ",").translate(marks).split(",") if item.strip()]
            if len(written) == 1 and not self._option(written[0]):
                written = [] if fold(written[0]) in map(fold, ("none", "нет", "-")) else written[0].split()
        if not isinstance(written, list | tuple) or len(written) > LONGEST_LIST:
            raise InvalidInputError(say("a list of at most {limit} items is expected.", limit=LONGEST_LIST))
        if not self.options:
            return tuple(quantities.read_number(str(item), self.unit) for item in written)
        return tuple(self._read_word(str(item)) for item in written)

    def _read_one(self, written: Any) -> Any:
        if isinstance(written, list | tuple | dict):
            raise InvalidInputError("one value is expected, not a list. Write a decimal number without brackets.")
        if isinstance(written, float) and written.is_integer():
            written = int(written)
        text = "" if written is None else str(written).strip()
        if not text:
            raise InvalidInputError("the value is missing. Write one, or leave the fact out.")
        if self.type == "boolean":
            if text.lower() not in YES + NO:
                raise InvalidInputError(say("{text} is neither yes nor no.", text=repr(text[:40])))
            return text.lower() in YES
        if self.type == "text":
            return self._read_word(text)
        number = quantities.read_number(text, self.unit, self.admits)
        if self.type == "integer" and not number.is_integer():
            raise InvalidInputError(say("{text} is not a whole number.", text=text))
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def _option(self, word: str) -> str | None:
        word = word.strip()
        if word in self.options:
            return word
        # Letter case is forgiven before look-alikes are, since Cyrillic в may be an option beside Latin B.
        for alike in (str.casefold, fold):
            for name, label in self.options.items():
                if alike(word) in (alike(name), alike(label)):
                    return name
        for name, label in self.options.items():
            if fold(word) in map(fold, self.translations(label)):
                return name
        return None

    def _read_word(self, word: str) -> str:
        if not self.options:
            return word.strip()
        if (option := self._option(word)) is not None:
            return option
        shown = [*self.options][:MOST_SHOWN] + ["..."] * (len(self.options) > MOST_SHOWN)
        unknown = say("{word} is not one of: {options}.", word=repr(word.strip()[:40]), options=shown)
        raise InvalidInputError(sentences([unknown, suggestion(word, self.options)]))
