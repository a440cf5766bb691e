"""Sets of assignments. The address holds the ranges and the seed, so a download makes the same set again."""

from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import urlencode

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import RedirectResponse, Response
from starlette.datastructures import QueryParams

from mechwise import api, quantities
from mechwise.engine import deadline
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import About
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, TimeLimitError
from mechwise.teaching import moodle, overview, ranges, verbs, workbooks
from mechwise.teaching.assignments import Assignments, Variant, assign, possible_keys
from mechwise.teaching.practice import Family, Practice, practice_of
from mechwise.text import Text, say
from mechwise.web.attachments import attachment
from mechwise.web.parameters import topic_named, whole_number
from mechwise.web.rendering import page

router = APIRouter()

MOST_VARIANTS = 60
SECONDS = 45
MOST_BOXES = 8
GIVEN = "given."
FILES = {"assignments.xlsx": workbooks.assignments, "keys.xlsx": workbooks.keys, "moodle.xml": moodle.questions}


class Field(NamedTuple):
    name: str
    about: About
    #: What is typed, or the options that are ticked.
    values: list[str]
    #: For a fact with few options, each with its label.
    options: list[tuple[str, Text]]


@lru_cache(maxsize=64)
def _sample(topic: Topic) -> tuple[Variant, dict[str, About]]:
    """One variant, which tells the labels of the givens and the usual keys, and all that could be keyed."""
    practice = practice_of(topic)
    (variant,) = assign(practice, 1, 0, (), 0)
    keys = {step.name: step.about for step in variant.keys}
    return variant, keys | possible_keys(practice.topic, variant.task)


def _fields(family: Family, sample: Variant, asked: QueryParams) -> list[Field]:
    fields = []
    for name, about, _ in sample.given:
        fact, spread = family.fact(name), family.spreads[name]
        options = [("yes", say("yes")), ("no", say("no"))] if fact.type == "boolean" else []
        if fact.type == "text" and len(fact.options) <= MOST_BOXES:
            options = [(option, about.amount(option).value) for option in fact.options]
        if "count" in asked:
            values = asked.getlist(GIVEN + name)
        elif options:
            values = [{True: "yes", False: "no"}.get(value, value) for value in map(fact.read, spread.values())]
        else:
            values = [ranges.typed(spread, fact)]
        fields.append(Field(GIVEN + name, about, values, options))
    return fields


def _made(request: Request, practice: Practice) -> Assignments:
    asked = request.query_params
    names = [name for name in asked if name.startswith(GIVEN)]
    given = {name.removeprefix(GIVEN): " | ".join(asked.getlist(name)).strip() for name in names}
    for line in filter(str.strip, asked.get("more", "").splitlines()):
        name, sign, value = (part.strip() for part in line.partition("="))
        if not (name and sign and value):
            raise InvalidInputError(say("{text} is not of the form FACT=VALUE.", text=repr(line[:80])))
        given[name] = value
    task = Task(practice.topic.name, {k: v for k, v in given.items() if v}, title=asked.get("title", "").strip()[:200])
    count = verbs.checked_count(whole_number(request, "count", say("Number of variants")) or 0, MOST_VARIANTS)
    seed = verbs.seed_or_fresh(whole_number(request, "seed", say("Seed")))
    tolerance = verbs.share_of(quantities.read_number(asked.get("tolerance") or str(verbs.USUAL_TOLERANCE), "%"))
    ranged = Practice((Family(practice.topic).having(task),), practice.keys)
    try:
        with deadline.within(SECONDS):
            return assign(ranged, count, seed, asked.getlist("key"), tolerance)
    except TimeLimitError:
        message = "these variants take more than the {seconds} s allowed. Ask for fewer, or use `mechwise variants`."
        raise InvalidInputError(say(message, seconds=SECONDS)) from None


@router.get("/variants")
def topics_page(request: Request) -> Response:
    if (topic := request.query_params.get("topic")) is not None:
        return RedirectResponse(f"/variants/{topic_named(topic).name}", 303)
    return page(request, "teaching/variants_start.html", topics=sorted(api.topics(), key=lambda info: info.title))


@router.get("/variants/{topic}")
def variants_page(request: Request, topic: str) -> Response:
    practice, asked = practice_of(topic_named(topic)), request.query_params
    with deadline.within(SECONDS):
        sample, keys = _sample(practice.topic)
    shown: dict[str, Any] = {"made": None, "error": None}
    try:
        if "count" in asked:
            shown |= _results(request, _made(request, practice))
    except InvalidInputError as error:
        shown["error"] = error.text
    return page(
        request,
        "teaching/variants.html",
        422 if shown["error"] else 200,
        topic=topic,
        title=practice.topic.said(practice.topic.entry.title),
        asked=asked,
        fields=_fields(practice.families[0], sample, asked),
        keys=keys,
        ticked=asked.getlist("key") if "count" in asked else [step.name for step in sample.keys],
        most=MOST_VARIANTS,
        usual={"count": verbs.USUAL_VARIANTS, "tolerance": verbs.USUAL_TOLERANCE},
        **shown,
    )


def _results(request: Request, made: Assignments) -> dict[str, Any]:
    """The links carry the seed, even if it was left to chance."""
    kept = [(name, value) for name, value in request.query_params.multi_items() if name not in ("seed", "lang")]
    query = urlencode([*kept, ("seed", made.seed)])
    return {
        "made": made,
        "query": query,
        "here": f"{request.url.path}?{query}",
        "givens": overview.givens_of(made),
        "answers": overview.keys_of(made),
        "suits_moodle": all(map(moodle.asked, made)),
    }


@router.get("/variants/{topic}/{file}")
def download(request: Request, topic: str, file: str) -> Response:
    if file not in FILES:
        raise HTTPException(404)
    made = _made(request, practice_of(topic_named(topic)))
    return attachment(f"{made.topic.name}-{made.seed}-{file}", FILES[file](made))
