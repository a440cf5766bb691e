"""`solve` and `ask`."""

import sys
from functools import partial

from mechwise import api, batch
from mechwise.engine.interview import Interview
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.record import EXIT_STATUS, Record
from mechwise.engine.result import result_json
from mechwise.engine.task import Task
from mechwise.errors import StoreError
from mechwise.terminal.batches import Job, Jobs, Outcome, progress
from mechwise.terminal.commands import assignments, topic_or_task
from mechwise.terminal.screen import Screen, Transcript
from mechwise.terminal.streams import print_json
from mechwise.terminal.summary import print_record
from mechwise.text import say

#: The stores that have failed this process. A locked one would otherwise be waited for at every task.
_unusable: set[str] = set()


def solve(sources: list[str], topic: str, overrides: list[str], show_all: bool, as_json: bool) -> int:
    jobs, screen, status = Jobs(sources, topic, assignments(overrides)), Screen(), 0
    work = partial(_solve_one, screen.width, show_all, as_json)
    _unusable.clear()
    with progress(say("Designing"), jobs.count) as advance:
        for number, outcome in enumerate(batch.results(work, jobs, jobs.count)):
            if number and not as_json:
                print()
            outcome.print(screen)
            status = max(status, outcome.status)
            advance()
    return status


def _solve_one(width: int, show_all: bool, as_json: bool, job: Job) -> Outcome:
    outcome, task = Outcome(lines=Transcript(width)), job.task
    record = api.solve(task) if isinstance(task, Task) else Record("", "invalid", error=task.text)
    if isinstance(task, Task) and record.status != "invalid" and (store := api.store()).url not in _unusable:
        try:
            store.save(task, record)
        except StoreError as error:
            outcome.errors.append(str(say("the run is not stored: {cause}", cause=error.text)))
            outcome.status = 2
            _unusable.add(store.url)
    return _told(outcome, record, show_all, as_json)


def _told(outcome: Outcome, record: Record, show_all: bool, as_json: bool) -> Outcome:
    if as_json:
        outcome.keep_json(result_json(record))
    elif record.status == "invalid":
        outcome.errors.append(str(record.error))
    else:
        print_record(outcome.lines, record, show_all)
    outcome.status = max(outcome.status, EXIT_STATUS[record.status])
    return outcome


def ask(source: str | None, resume: str | None, overrides: list[str], in_depth: bool, as_json: bool) -> int:
    from mechwise.terminal.dialogue import Dialogue
    from mechwise.terminal.prompts import pick

    screen, changes = Screen(sys.stderr if as_json else None), assignments(overrides)
    if resume:
        stored = api.store().load(resume)
        interview = Interview(builtin(), stored.start, stored.answers, in_depth)
        # A finished run stays as it was decided, and its changed form is stored beside it.
        goes_on = interview.record.questions or (stored.answers and stored.knowledge == builtin().version)
        run_id = stored.id if goes_on else ""
    else:
        listed = {topic.name: topic.description for topic in api.topics()} if source is None else {}
        if (source := source or pick(screen, say("What do you want to design?"), listed)) is None:
            return 1
        interview, run_id = api.interview(topic_or_task(source), in_depth=in_depth), ""
    for fact, value in changes.items():
        interview.answer(fact, value)
    dialogue = Dialogue(screen, interview, api.store(), run_id)
    if dialogue.hold():
        screen.line()
        outcome = _told(Outcome(lines=Transcript(screen.width)), interview.record, False, as_json)
        outcome.print(screen)
        return outcome.status
    screen.line(say("Your answers are saved. Go on with: mechwise ask --resume {id}", id=dialogue.run_id))
    if as_json:
        print_json(result_json(interview.record))
    return EXIT_STATUS[interview.record.status]
