"""Several answers changed in one step, and the way back from that."""

from collections.abc import Mapping
from typing import NamedTuple

from mechwise.engine.interview import THE_REST, Answer, Interview, Prompt
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import About, Step
from mechwise.text import Text, joined, say, sentences
from mechwise.web.design.controls import declared_about, written

#: The text of each fact's answer. An empty one leaves the fact to the rules, or to be asked again.
Changes = Mapping[str, str]
MOST_WAITING = 5


class Listed(NamedTuple):
    name: str
    about: About
    step: Step | None
    #: None for an accepted recommendation.
    text: str | None


def topic_in(interview: Interview) -> Topic:
    return interview.base.topic(interview.start.topic)


def changed(answers: list[Answer], changes: Changes) -> list[Answer]:
    """An answer keeps its place in the order."""
    texts = dict(answers) | {name: text or None for name, text in changes.items()}
    return [Answer(name, text) for name, text in texts.items()]


def adopt(interview: Interview, answers: list[Answer]) -> None:
    """Solves once for them all, and not at all if what is given stays the same. Raises if they are refused."""
    if _given(answers) == _given(interview.answers):
        record = interview.record
    else:
        record = Interview(interview.base, interview.start, answers).record
    interview.answers, interview.record = answers, record


def apply(interview: Interview, changes: Changes) -> dict[str, str]:
    """Gives the changes that would undo these."""
    before = _given(interview.answers)
    adopt(interview, changed(interview.answers, changes))
    # A question that has no recommendation is simply unanswered again.
    unanswered = {Answer(name, None) for name in changes if name in interview.record.unknown}
    interview.answers = [answer for answer in interview.answers if answer not in unanswered]
    return {name: before.get(name, "") for name, text in changes.items() if text != before.get(name, "")}


def _given(answers: list[Answer]) -> dict[str, str]:
    return {name: text for name, text in answers if text is not None}


def listed(interview: Interview) -> list[Listed]:
    """What the task gave at the start, and then the answers."""
    record, topic = interview.record, topic_in(interview)
    texts: dict[str, str | None] = dict(interview.answers)
    start = {name: texts.pop(name, None) or written(value) for name, value in interview.start.given.items()}
    found = []
    for name, text in (start | texts).items():
        if step := record.facts.get(name):
            found.append(Listed(name, step.about, step, text))
        elif text and name != THE_REST and (fact := topic.find(name)):
            found.append(Listed(name, declared_about(topic, name, fact), None, text))
    return found


def purpose(interview: Interview, prompt: Prompt) -> Text:
    """Why a question is asked, and which of the results wait for it."""
    record, topic = interview.record, topic_in(interview)
    waiting = [name for name, needs in record.unknown.items() if prompt.fact in needs and name != prompt.fact]
    shown = set(record.summarised)
    facts = map(topic.find, [name for name in waiting if name in shown] or waiting)
    if prompt.recommended or not (labels := list(dict.fromkeys(fact.label for fact in facts if fact))):
        return prompt.purpose
    results = say("These cannot be found without it: {labels}.", labels=joined(labels[:MOST_WAITING], "; "))
    # An answer that is a goal itself leads nowhere further.
    return sentences([prompt.purpose if record.questions[0].leads_to else None, results])
