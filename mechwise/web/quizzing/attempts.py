"""The answers and hints that an address holds, marked stage by stage."""

from dataclasses import dataclass, field

from fastapi import Request

from mechwise.errors import InvalidInputError
from mechwise.teaching.marking import Mark, read_answer
from mechwise.teaching.problems import Part, Problem
from mechwise.teaching.quizzes import Quiz
from mechwise.text import Text, say
from mechwise.web.parameters import whole_number


@dataclass
class Field:
    """A part as the page shows it."""

    number: int
    part: Part
    written: str
    hints: int
    error: Text | None = None
    mark: Mark | None = None


@dataclass
class Attempt:
    marked: list[Field] = field(default_factory=list)
    open: list[Field] = field(default_factory=list)
    #: How many stages are marked.
    done: int = 0


def attempt_at(request: Request, quiz: Quiz, problem: Problem) -> Attempt:
    fields = {
        part.name: Field(
            number,
            part,
            request.query_params.get(f"a{number}", "")[:300],
            max(whole_number(request, f"h{number}", say("Hint")) or 0, 0),
        )
        for number, part in enumerate(problem.parts, 1)
    }
    attempt, sent = Attempt(), whole_number(request, "done", say("Answer")) or 0
    for stage in problem.stages:
        shown = [fields[part.name] for part in stage]
        if attempt.done >= sent or not _are_readable(quiz, shown):
            attempt.open = shown
            break
        attempt.marked += shown
        attempt.done += 1
    if attempt.marked:
        for mark in quiz.mark(problem.number, {one.part.name: one.written for one in attempt.marked}):
            fields[mark.part.name].mark = mark
    return attempt


def _are_readable(quiz: Quiz, fields: list[Field]) -> bool:
    for one in fields:
        try:
            read_answer(quiz.topic, one.part, one.written)
        except InvalidInputError as error:
            one.error = error.text
    return not any(one.error for one in fields)
