"""Practice. The address holds the seed, the answers and the score, so the server keeps nothing."""

import re
from functools import lru_cache
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import RedirectResponse, Response

from mechwise.engine import deadline
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.teaching import verbs
from mechwise.teaching.problems import KINDS
from mechwise.teaching.quizzes import Quiz
from mechwise.text import say
from mechwise.web.parameters import topic_named, topic_options, whole_number
from mechwise.web.quizzing.attempts import attempt_at
from mechwise.web.quizzing.sentences import typeset, typeset_sentence
from mechwise.web.rendering import address, page

router = APIRouter()

MOST_PROBLEMS = 30
SECONDS = 20
SELF_CHECK = "self_check"
TONES = {"right": "good", "carried": "warn", "wrong": "bad", "skipped": ""}
_SCORE = re.compile(r"(\d)of(\d)")


@lru_cache(maxsize=64)
def _quiz(topic: Topic, seed: int, count: int | None, kind: str) -> Quiz:
    """Kept for a while only so that a hint need not solve the problem again."""
    count = None if count is None else verbs.checked_count(count, MOST_PROBLEMS)
    return verbs.quiz(
        Task(topic.name), seed, count=count, kind=kind * (kind != SELF_CHECK), self_check=kind == SELF_CHECK
    )


def _asked_for(request: Request, topic: str) -> tuple[Quiz, dict[str, Any]]:
    """The quiz, and the settings that name it in an address."""
    kind = request.query_params.get("kind", "")
    seed = verbs.seed_or_fresh(whole_number(request, "seed", say("Seed")))
    count = None if kind == SELF_CHECK else whole_number(request, "count", say("Number of problems"))
    return _quiz(topic_named(topic), seed, count, kind), {"seed": seed, "count": count, "kind": kind}


@router.get("/quiz")
def start(request: Request) -> Response:
    error, asked = None, request.query_params
    if topic := asked.get("topic"):
        try:
            with deadline.within(SECONDS):
                quiz, settings = _asked_for(request, topic)
                quiz.problem(1)
            return RedirectResponse(address(f"/quiz/{quiz.topic.name}", **settings), 303)
        except InvalidInputError as invalid:
            error = invalid.text
    kinds = [("", say("All kinds in turn")), *KINDS.items(), (SELF_CHECK, say("The books' self-check"))]
    context = {"topics": topic_options(), "kinds": kinds, "asked": asked, "error": error, "most": MOST_PROBLEMS}
    return page(request, "teaching/quiz_start.html", 422 if error else 200, usual=verbs.USUAL_PROBLEMS, **context)


@router.get("/quiz/{topic}")
def problem_page(request: Request, topic: str) -> Response:
    quiz, settings = _asked_for(request, topic)
    path = f"/quiz/{quiz.topic.name}"
    if not request.query_params.get("seed", "").strip():
        return RedirectResponse(address(path, **settings), 303)
    scores = [(int(won), int(most)) for won, most in _SCORE.findall(request.query_params.get("score", "")[:999])]
    number = whole_number(request, "problem", say("Problem")) or 1
    shared: dict[str, Any] = {"quiz": quiz, "path": path, "settings": settings}
    if number == quiz.count + 1:
        return page(request, "teaching/quiz_score.html", scores=scores[: quiz.count], **shared)
    with deadline.within(SECONDS):
        problem = quiz.problem(number)
        attempt = attempt_at(request, quiz, problem)
    earned = sum(one.mark.points for one in attempt.marked if one.mark), len(problem.parts)
    before, after = ("-".join(f"{won}of{most}" for won, most in listed) for listed in (scores, [*scores, earned]))
    return page(
        request,
        "teaching/quiz.html",
        problem=problem,
        attempt=attempt,
        kind=KINDS[problem.kind],
        kept=settings | {"problem": number, "score": before},
        onward=address(path, **settings, problem=number + 1, score=after),
        typeset=typeset,
        sentence=typeset_sentence,
        tones=TONES,
        **shared,
    )
