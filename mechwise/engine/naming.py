"""Facts named as people name them: by symbol or label, in any case, with the unit after a comma."""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from mechwise import quantities, units
from mechwise.engine.knowledge.facts import FactSpec, fold
from mechwise.engine.knowledge.topic import LONGEST_NAME, Topic
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.text import say
from mechwise.typed_units import known_unit

_WITH_UNIT = re.compile(r"(.+?)\s*(?:,\s*([^,]*)|\s[(\[]([^()\[\]]+)[)\]])")
_PART = re.compile(r"((?:[a-z_]+\d*\.)+)(.+)", re.IGNORECASE)
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХаеорсухкυϑ", "ABEKMHOPCTXaeopcyxkvv")
_GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter for letter in "αβγδεηθλμρστφψω"
}
_SPELT_GREEK = re.compile("|".join(sorted(_GREEK, key=len, reverse=True)))
_NO_UNIT = ("", "-", "–", "—", "шт", "шт.", "pcs")


class _Entry(NamedTuple):
    """A fact as it is named from under some prefix. `part` is its repeated part, if it needs a number."""

    pattern: str
    fact: FactSpec
    part: str


def _symbol_key(symbol: str) -> str:
    plain = unicodedata.normalize("NFKC", symbol).translate(_LOOK_ALIKES)
    return re.sub(r"[\s_(){}]", "", _SPELT_GREEK.sub(lambda word: _GREEK[word[0]], plain))


def _symbols(fact: FactSpec) -> list[str]:
    """Books write P or N for a power, and u or i for a ratio."""
    own = [symbol for symbol in (fact.entry.symbol, *fact.entry.aliases) if symbol]
    twins = {"N": "P", "P": "N"} if fact.unit == "kW" else {"u": "i", "U": "i", "i": "u"} if not fact.unit else {}
    return own + [twins[symbol[0]] + symbol[1:] for symbol in own if symbol[0] in twins]


@lru_cache(maxsize=256)
def _index(topic: Topic, prefix: str) -> tuple[dict[str, list[_Entry]], ...]:
    """The facts under a prefix: by name, by label, by symbol, and by symbol in any case."""
    indexes: tuple[dict[str, list[_Entry]], ...] = ({}, {}, {}, {})
    for full, facts in topic.vocabulary.items():
        pattern = full.removeprefix(prefix)
        if not full.startswith(prefix) or pattern.count(".") > 1:
            continue
        part = pattern.rpartition(".")[0]
        for fact in facts:
            symbols = [_symbol_key(symbol.replace("{k}", "#")) for symbol in _symbols(fact)]
            symbols = [key for key in symbols if "#" in key] if part else [key.replace("#", "") for key in symbols]
            words = ([], []) if part else ([fold(pattern)], [fold(fact.entry.label)])
            for index, keys in zip(indexes, (*words, symbols, [key.lower() for key in symbols]), strict=True):
                for key in keys:
                    index.setdefault(key, []).append(_Entry(pattern, fact, part))
    return indexes


@lru_cache(maxsize=256)
def _by_translated_label(topic: Topic, prefix: str) -> dict[str, list[_Entry]]:
    index: dict[str, list[_Entry]] = {}
    for entry in (entry for entries in _index(topic, prefix)[0].values() for entry in entries):
        for label in entry.fact.translations(entry.fact.entry.label):
            index.setdefault(fold(label), []).append(entry)
    return index


def candidates(topic: Topic, written: str, unit: str = "") -> list[str]:
    """The facts that a name can mean. A unit tells apart those that share a symbol."""
    if topic.find(written):
        return [written]
    prefix, name = (match[1].lower(), match[2].strip()) if (match := _PART.fullmatch(written)) else ("", written)
    symbol = _symbol_key(name)
    numbered = re.fullmatch(r"(.*?)(\d{1,4})", symbol)
    by_name, by_label, by_symbol, any_case = _index(topic, re.sub(r"\d+\.", ".", prefix))
    levels = [by_name.get(fold(name), []), by_label.get(fold(name), [])]
    for index, case in ((by_symbol, str), (any_case, str.lower)):
        levels += [index.get(case(symbol), []), index.get(case(numbered[1]) + "#", []) if numbered else []]
    if not any(levels) and len(name) > 2:
        levels.append(_by_translated_label(topic, re.sub(r"\d+\.", ".", prefix)).get(fold(name), []))
    # A lone letter also stands for an input whose symbol adds an index to it, as n for n_out.
    levels.append(
        [
            e
            for key, entries in by_symbol.items()
            if key[0] == symbol
            for e in entries
            if e.fact.entry.ask and not e.part
        ]
    )
    for entries in [[entry for entry in level if _suits(entry.fact, unit)] for level in levels] + levels[:2]:
        asked = [entry for entry in entries if entry.fact.entry.ask and not entry.fact.entry.optional]
        if asked[1:]:
            offered = {rule.target.pattern for rule in topic.rules if rule.target and rule.kind == "offer"}
            asked = [entry for entry in asked if entry.pattern not in offered] or asked
        if names := [_name(entry, numbered) for entry in asked or entries]:
            return [prefix + name for name in dict.fromkeys(names)]
    return []


def _name(entry: _Entry, numbered: re.Match[str] | None) -> str:
    return entry.pattern.replace(".", f"{numbered[2]}.") if entry.part and numbered else entry.pattern


def _suits(fact: FactSpec, written: str) -> bool:
    unit = known_unit(written) if written else None
    return unit is None or units.parse(unit).dimension == units.parse(fact.unit).dimension


def split_unit(topic: Topic, written: str) -> tuple[str, str]:
    """`F, кН` is the name F and the unit кН. A label may hold a comma of its own."""
    written = " ".join(written[:LONGEST_NAME].split())
    for match in filter(None, (re.fullmatch(r"(.+),\s*([^,]*)()", written), _WITH_UNIT.fullmatch(written))):
        if not candidates(topic, written):
            unit = (match[2] or match[3] or "").strip()
            return match[1].strip(), "" if unit.lower() in _NO_UNIT else unit
    return written, ""


def is_name(topic: Topic, written: str) -> bool:
    return bool(written) and bool(candidates(topic, split_unit(topic, written)[0]))


def resolve(topic: Topic, written: str, value: Any = "") -> tuple[str, Any]:
    """The fact's own name, and its value with the unit that stood beside the name. An unknown name stays as it is."""
    if topic.find(written):
        return written, value
    name, unit = split_unit(topic, written)
    text = str(value).strip() if isinstance(value, str | int | float) else ""
    own_unit = quantities.unit_in(text)
    found = candidates(topic, name, unit or own_unit) or candidates(topic, name)
    if len(found) > 1:
        raise InvalidInputError(say("{name} can mean {facts}. Write one of these names.", name=name, facts=found[:8]))
    fact = topic.find(found[0]) if found else None
    if not (fact and fact.is_numeric and unit and text):
        return found[0] if found else name, value
    if re.fullmatch(r"[-+.,\d\s]+", unit) and unit != "1":
        message = "{name}: {unit} is no unit. In a file split by commas, write decimals with a point."
        raise InvalidInputError(say(message, name=name, unit=repr(unit)))
    if own_unit and known_unit(own_unit) not in (None, known_unit(unit)) and own_unit[0] != "°":
        message = "{name}: the value {value} has a unit of its own, and its column says {unit}. Keep one."
        raise InvalidInputError(say(message, name=name, value=text, unit=unit))
    return found[0], text if own_unit else f"{text} {unit}"


def resolved(topic: Topic, task: Task) -> Task:
    """The task with every fact under its own name."""
    places = dict(task.places)

    def renamed(section: dict[str, Any]) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for written, value in section.items():
            try:
                name, value = resolve(topic, written, value)
                if name in values:
                    raise InvalidInputError(say("{name} is written twice. Keep one of them.", name=name))
            except InvalidInputError as error:
                raise InvalidInputError(error.cause, task.places.get(written)) from None
            values[name] = value
            if written in places:
                places[name] = places[written]
        return values

    want = tuple(resolve(topic, name)[0] for name in task.want)
    return replace(task, given=renamed(task.given), work=renamed(task.work), want=want, places=places)
