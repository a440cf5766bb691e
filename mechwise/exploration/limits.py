"""The user's own limits on a design, and the facts that are to stay as the first design has them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from mechwise import language, quantities
from mechwise.engine import naming
from mechwise.engine.knowledge.evaluation import COMPARE
from mechwise.engine.knowledge.facts import fold
from mechwise.engine.knowledge.references import pattern_of
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import About, Record
from mechwise.errors import InvalidInputError, suggestion
from mechwise.exploration.plan import groups_of
from mechwise.text import Text, joined, say, sentences

MOST_LIMITS = 20
LONGEST_LIMIT = 300
_SIGNS = {
    "<=": ("<=", "=<", "≤", "at most", "не более", "не больше", "не выше", "ko‘pi bilan", "ko'pi bilan"),
    ">=": (">=", "=>", "≥", "at least", "не менее", "не меньше", "не ниже", "kamida"),
    "!=": ("!=", "≠"),
    "==": ("==", "="),
    "<": ("<",),
    ">": (">",),
}
_SIGN_OF = {written: sign for sign, spellings in _SIGNS.items() for written in spellings}
_ANY_SIGN = re.compile("|".join(map(re.escape, sorted(_SIGN_OF, key=len, reverse=True))), re.IGNORECASE)
_SHOWN = {"<=": "≤", ">=": "≥", "!=": "≠", "==": "="}
#: The everyday words for the groups of facts and for the measures, whose labels are longer.
_WORDS = {
    "steels": ("steel", "сталь", "стали", "po‘lat", "po‘latlar"),
    "layout": ("схема", "компоновка", "sxema"),
    "mass": ("weight", "масса", "вес", "massa"),
    "bulk": ("volume", "объём", "hajm"),
    "relative_cost": ("cost", "стоимость", "narx"),
    "efficiency": ("КПД", "FIK"),
}
_MEANINGS = {fold(word): name for name, spellings in _WORDS.items() for word in spellings}


class Limit(NamedTuple):
    fact: str
    sign: str
    value: Any
    about: About
    #: A design must have this fact. Otherwise the limit holds only for the designs that do.
    is_needed: bool = True
    #: The fact as the user named it.
    written: str = ""
    #: It was named without its part, and so holds for the like parts of other designs too.
    is_of_every_part: bool = False

    def admits(self, value: Any) -> bool:
        return COMPARE[self.sign](value, self.value)

    def is_met_by(self, record: Record) -> bool:
        return self.admits(record[self.fact]) if self.fact in record else not self.is_needed

    @property
    def text(self) -> Text:
        return joined([self.written or self.fact, _SHOWN.get(self.sign, self.sign), self.about.amount(self.value)])


def abouts_in(record: Record) -> dict[str, About]:
    return {name: step.about for name, step in record.facts.items()}


def facts_named(topic: Topic, abouts: Mapping[str, About], written: str) -> list[str]:
    """One fact by its name, label or symbol; or that fact in each part, when the part or its number is left out."""
    written = written.strip()
    if (name := _full_name(topic, abouts, written)) in abouts:
        return [name]
    endings = {name}
    for _, part in topic.family():
        endings |= set(naming.candidates(part, written)) if part is not topic else set()
    found = [one for one in abouts if pattern_of(one) == name]
    found = found or [one for one in abouts if any(one.endswith("." + ending) for ending in endings)]
    if not found:
        unknown = say("this design has no fact {name}.", name=repr(written[:80]))
        raise InvalidInputError(sentences([unknown, suggestion(name, abouts) or _label_like(written, abouts)]))
    depth = min(one.count(".") for one in found)
    return [one for one in found if one.count(".") == depth]


def _label_like(written: str, abouts: Mapping[str, About]) -> Text | None:
    """Labels that have all the words, or else the labels and everyday words that are spelt most alike."""
    labels, words = list(dict.fromkeys(str(about.label) for about in abouts.values())), fold(written).split("_")
    if fuller := [label for label in labels if all(word in fold(label) for word in words)]:
        return say("Did you mean {names}?", names=sorted(fuller, key=len)[:3])
    everyday = [word for meaning, spellings in _WORDS.items() if meaning in abouts for word in spellings]
    return suggestion(written.lower(), dict.fromkeys([*everyday, *labels]))


def _full_name(topic: Topic, abouts: Mapping[str, About], written: str) -> str:
    """What is not known stays as it is. Only a unit may be dropped from it, since a part in brackets narrows it."""
    if written in abouts:
        return written
    if (usual := _MEANINGS.get(fold(written), written)) in abouts:
        return usual
    if written.endswith(")") and (titled := _by_title(abouts, written)):
        return titled
    unit = naming.split_unit(topic, written)[1]
    return written if unit and not quantities.known_unit(unit) else naming.resolve(topic, written)[0]


def _by_title(abouts: Mapping[str, About], written: str) -> str | None:
    """As the tables show it, with its part: “module (stage 2)”."""
    wanted = fold(written)
    for code in language.LANGUAGES:
        with language.using(code):
            if found := next((name for name, about in abouts.items() if fold(str(about.title)) == wanted), None):
                return found
    return None


def read_limits(topic: Topic, abouts: Mapping[str, About], written: Iterable[str]) -> list[Limit]:
    texts = [" ".join(str(text).split()) for text in written]
    if len(texts) > MOST_LIMITS or any(len(text) > LONGEST_LIMIT for text in texts):
        message = "there may be at most {count} limits, of {length} characters each."
        raise InvalidInputError(say(message, count=MOST_LIMITS, length=LONGEST_LIMIT))
    limits = []
    for text in filter(None, texts):
        try:
            limits += _limits_in(topic, abouts, text)
        except InvalidInputError as error:
            raise InvalidInputError(say("the limit {limit}: {cause}", limit=repr(text), cause=error.cause)) from None
    return limits


def _limits_in(topic: Topic, abouts: Mapping[str, About], text: str) -> list[Limit]:
    signs = _ANY_SIGN.findall(text)
    name, *rest = map(str.strip, _ANY_SIGN.split(text))
    if len(signs) != 1 or not name:
        raise InvalidInputError("write a fact, one sign and a value, as in “mass <= 150 kg”.")
    sign, value, limits = _SIGN_OF[signs[0].lower()], rest[0], []
    bare, unit = naming.split_unit(topic, name)
    if unit and quantities.known_unit(unit):
        name, value = bare, value if quantities.unit_in(value) or not value else f"{value} {unit}"
    names = facts_named(topic, abouts, name)
    is_of_every_part = _full_name(topic, abouts, name) not in abouts
    for full in names:
        fact = topic.find(full)
        assert fact
        if not fact.is_numeric and sign not in ("==", "!="):
            raise InvalidInputError(say("{name} is not a number, so it can only be = or != a value.", name=full))
        limits.append(Limit(full, sign, fact.read_any(value), abouts[full], len(names) == 1, name, is_of_every_part))
    return limits


def read_kept(topic: Topic, first: Record, written: Iterable[str]) -> list[Limit]:
    """A kept fact has the first design's value in every design that has the fact at all."""
    abouts, kept = abouts_in(first), {}
    for word in filter(None, (str(text).strip()[:LONGEST_LIMIT] for text in written)):
        group = groups_of(topic, first).get(_MEANINGS.get(fold(word), word))
        for name in facts_named(topic, abouts, word) if group is None else group:
            kept[name] = Limit(name, "==", first[name], abouts[name], False, is_of_every_part=group is not None)
    return list(kept.values())


def for_added_parts(limits: list[Limit], abouts: Mapping[str, About]) -> list[Limit]:
    """The same limits for like parts that another structure adds, such as a second pair of gears."""

    def kind(name: str, about: About) -> tuple[str, str]:
        return pattern_of(name), about.label.topic

    general = [limit for limit in limits if limit.is_of_every_part]
    # Kept parts may differ from each other, so an added one follows only the last of its kind.
    last = {kind(limit.fact, limit.about): limit.fact for limit in general}
    covered = {limit.fact for limit in general}
    models = {name: last.get(kind(name, about)) for name, about in abouts.items() if name not in covered}
    return [
        limit._replace(fact=name, about=abouts[name], is_needed=False)
        for name, model in models.items()
        for limit in general
        if limit.fact == model
    ]
