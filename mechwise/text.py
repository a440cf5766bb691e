"""Sentences kept as a template and its values, so that they can be stored, and translated when they are shown."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mechwise import language

PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
SHOWN_DIGITS = 4


class Amount(NamedTuple):
    """A value with its unit."""

    value: Any
    unit: str = ""
    #: How many significant digits to show.
    digits: int = SHOWN_DIGITS

    @property
    def without_unit(self) -> str:
        return show_number(self.value, self.digits) if isinstance(self.value, float) else show(self.value)

    def __str__(self) -> str:
        unit = language.unit_name(self.unit)
        return f"{self.without_unit}{'' if unit == '°' else ' '}{unit}".strip()


@dataclass(frozen=True, slots=True)
class Text:
    #: In English. It is also the key of its translations.
    template: str = ""
    values: dict[str, Any] = field(default_factory=dict, hash=False)
    #: The topic whose words these are, or nothing for the program's own.
    topic: str = field(default="", compare=False)

    def __str__(self) -> str:
        template = language.translate(self.template, self.topic)
        return PLACEHOLDER.sub(self._fill, template) if self.values else template

    def __bool__(self) -> bool:
        return bool(self.template)

    def __reduce__(self) -> tuple[Any, ...]:
        """A frozen dataclass's own way is several times slower, and cached knowledge holds thousands of these."""
        return Text, (self.template, self.values, self.topic)

    def _fill(self, match: re.Match[str]) -> str:
        return show(self.values[match[1]]) if match[1] in self.values else match[0]


def say(template: str, /, **values: Any) -> Text:
    """A message of the program. Its template must be written out, here or in a variable `message`, to be translated."""
    return Text(template, {name: tuple(value) if isinstance(value, list) else value for name, value in values.items()})


def phrase(template: str) -> str:
    """Marks for translation a template that reaches `say` by some other way."""
    return template


def joined(parts: Iterable[Any], separator: str = " ") -> Text:
    """Several texts or values, one after another."""
    kept = {str(number): part for number, part in enumerate(parts) if part}
    return Text(separator.join(f"{{{key}}}" for key in kept), kept)


def sentences(parts: Iterable[Text | None]) -> Text:
    return joined(parts)


def words(name: str) -> Text:
    """The name of a table, a column or a cell, as words."""
    return Text(name.replace("_", " "), topic="tables")


def list_mark() -> str:
    """Where the decimal mark is a comma, numbers are parted by semicolons."""
    return ", " if language.current() == "en" else "; "


def show(value: Any) -> str:
    """A value as people read it."""
    if isinstance(value, Amount | Text):
        return str(value)
    if isinstance(value, bool):
        return str(say("yes") if value else say("no"))
    if isinstance(value, int | float):
        return show_number(value)
    if isinstance(value, list | tuple):
        has_numbers = any(isinstance(item.value if isinstance(item, Amount) else item, float) for item in value)
        return (list_mark() if has_numbers else ", ").join(map(show, value)) or str(say("none"))
    return str(value)


def show_number(number: float, digits: int = SHOWN_DIGITS) -> str:
    """Round to significant digits, but never into the whole part below ten million."""
    written = _plain_number(number, digits)
    return written if language.current() == "en" else written.replace(".", ",")


def _plain_number(number: float, digits: int) -> str:
    if number == 0 or not math.isfinite(number):
        return f"{abs(number):g}"
    magnitude = math.floor(math.log10(abs(number)))
    if not -6 < magnitude < 7:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    written = f"{number:.{max(0, digits - 1 - magnitude)}f}"
    return written.rstrip("0").rstrip(".") if "." in written else written
