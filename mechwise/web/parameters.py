"""What an address or a form names: a topic, or a number."""

import re

from fastapi import Request

from mechwise import api
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import Record
from mechwise.errors import InvalidInputError, suggestion
from mechwise.text import Text, say, sentences
from mechwise.web.refusals import NotFoundError


def topic_named(name: str) -> Topic:
    if name not in builtin().names:
        unknown = say("there is no topic {name}.", name=repr(name[:40]))
        raise NotFoundError(sentences([unknown, suggestion(name[:40], builtin().names)]))
    return builtin().topic(name)


def topic_of(record: Record) -> Topic | None:
    """An old run is still shown where today's knowledge has lost its topic."""
    return builtin().topic(record.topic) if record.topic in builtin().names else None


def topic_options() -> list[tuple[str, str]]:
    """Each name with its title, in the order of the titles."""
    return sorted(((topic.name, topic.title) for topic in api.topics()), key=lambda pair: pair[1])


def whole_number(request: Request, name: str, label: Text) -> int | None:
    if not (written := request.query_params.get(name, "").strip()):
        return None
    if not re.fullmatch(r"-?[0-9]{1,15}", written):
        raise InvalidInputError(say("{name}: {cause}", name=label, cause=say("a whole number is needed.")))
    return int(written)
