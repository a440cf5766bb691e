"""Design: the choice of a topic or an example, and all the questions on one form."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from mechwise.engine import catalogue, naming, solving
from mechwise.engine.interview import THE_REST, Answer, Interview
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import Record
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.text import Text, say
from mechwise.web import limits, rendering, runs
from mechwise.web.design import answers, controls, form
from mechwise.web.design.examples import examples
from mechwise.web.design.posting import WAS, Fields, Posted, marked, to_run
from mechwise.web.parameters import topic_named
from mechwise.web.refusals import NotFoundError

router = APIRouter()
#: So many of the topics that bring in most others are shown first.
WHOLES = 3


@router.get("/")
def home(request: Request) -> HTMLResponse:
    base = builtin()
    by_size = sorted(catalogue.topics(base), key=lambda topic: -len(base.topic(topic.name).uses))
    others = sorted(by_size[WHOLES:], key=lambda topic: topic.title)
    return rendering.page(request, "design/home.html", wholes=by_size[:WHOLES], others=others)


@router.get("/design/{name}")
def topic_page(request: Request, name: str) -> HTMLResponse:
    topic = topic_named(name)
    own = [example for example in examples(builtin()).values() if example.task.topic == name]
    return rendering.page(request, "design/topic.html", topic=topic, examples=own)


@router.post("/design/{name}")
def start(name: str, fields: Posted) -> RedirectResponse:
    topic = topic_named(name)
    if "example" not in fields:
        return to_run(runs.start(Task(topic.name)).record.id)
    example = examples(builtin()).get(fields["example"])
    if not example or example.task.topic != name:
        raise NotFoundError(say("there is no such example."))
    # Its givens become answers, so that each can be taken back as well as changed.
    given = [Answer(fact, controls.written(value)) for fact, value in example.task.given.items()]
    task = Task(name, want=example.task.want, title=example.title, document=example.task.document)
    return to_run(runs.start(task, [*given, Answer(THE_REST, None)]).record.id)


@router.get("/design/{name}/form")
def new_form(request: Request, name: str) -> HTMLResponse:
    return _form_page(request, _blank(name))


@router.get("/runs/{run_id}/form")
def run_form(request: Request, run_id: str) -> HTMLResponse:
    return _form_page(request, runs.load(run_id).record)


@router.post("/design/{name}/form")
def start_from_form(request: Request, name: str, fields: Posted) -> Response:
    topic = topic_named(name)
    try:
        record = runs.start(Task(name), answers.changed([], _changes(topic, fields))).record
    except InvalidInputError as error:
        return _form_page(request, _blank(name), fields, error)
    return _after_form(record, {})


@router.post("/runs/{run_id}/form")
def change_by_form(request: Request, run_id: str, fields: Posted) -> Response:
    earlier: dict[str, str] = {}

    def edit(interview: Interview) -> None:
        was_whole = not interview.record.questions
        undoing = answers.apply(interview, _changes(answers.topic_in(interview), fields))
        earlier.update(undoing if was_whole else {})

    try:
        record = runs.change(run_id, edit).record
    except InvalidInputError as error:
        return _form_page(request, runs.load(run_id).record, fields, error)
    return _after_form(record, earlier)


def _after_form(record: Record, earlier: dict[str, str]) -> RedirectResponse:
    """An answer may call for others that the form could not know of."""
    return RedirectResponse(f"/runs/{record.id}/form", 303) if record.questions else to_run(record.id, earlier)


def _blank(name: str) -> Record:
    with limits.solving():
        return solving.solve(builtin(), Task(topic_named(name).name))


def _edited(fields: Fields) -> dict[str, str]:
    """Only what the person changed, so that a form left open undoes nothing that another tab did."""
    lists = marked(fields, "list:")
    held = marked(fields, WAS) | lists
    texts = {name: controls.sent(fields.getlist(f"value:{name}"), name in lists) for name in held}
    return {name: text for name, text in texts.items() if not _is_same(text, held[name])}


def _changes(topic: Topic, fields: Fields) -> dict[str, str]:
    """A form is answered as a whole, so what it leaves open is taken as recommended."""
    name, value = fields.get("other_name", "").strip(), fields.get("other_value", "").strip()
    if bool(name) != bool(value):
        raise InvalidInputError(say("Give both the name of the other quantity and its value."))
    return _edited(fields) | dict([naming.resolve(topic, name, value)] if name else []) | {THE_REST: ""}


def _is_same(text: str, was: str) -> bool:
    return text == was or (text == controls.NONE and not was)


def _form_page(
    request: Request, record: Record, fields: Fields | None = None, refusal: InvalidInputError | None = None
) -> HTMLResponse:
    """After a refusal it holds all that was typed, with each fault beside its field."""
    topic = builtin().topic(record.topic)
    sections = form.sections(topic, record)
    shown = {control.name: control for section in sections for control in section.controls}
    was = {name: control.held for name, control in shown.items()}
    blamed, error = controls.blamed(refusal) if refusal else ("", Text())
    for name, text in _edited(fields).items() if fields else ():
        if control := shown.get(name):
            control.value, control.error = (
                text,
                controls.fault(topic, name, text) or (error if name == blamed else Text()),
            )
    if any(control.error for control in shown.values()):
        error = say("Some fields cannot be used as they are. Each says why.")
    elif refusal:
        error = refusal.text
    path = f"/runs/{record.id}/form" if record.id else f"/design/{record.topic}/form"
    context = {"record": record, "form": sections, "was": was, "error": error, "fields": fields or {}}
    return rendering.page(request, "design/form.html", 422 if refusal else 200, action=path, here=path, **context)
