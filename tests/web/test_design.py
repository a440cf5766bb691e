import io
import re
import zipfile
from html.parser import HTMLParser

import pytest

from mechwise import api
from mechwise.engine.knowledge.base import builtin
from mechwise.web.design.examples import examples

KEY = {"shaft_diameter": "40", "torque": "200"}


class Form(HTMLParser):
    """What a browser would send if nothing on the page were touched."""

    def __init__(self, response):
        super().__init__()
        self.fields = {}
        self.feed(response.text)

    def handle_starttag(self, tag, attributes):
        said = dict(attributes)
        is_unticked = said.get("type") in ("radio", "checkbox") and "checked" not in said
        if tag in ("input", "select") and "name" in said and not is_unticked:
            self.last = self.fields.setdefault(said["name"], [])
            self.last.append(said.get("value") or "")
        elif tag == "option" and "selected" in said:
            self.last[-1] = said["value"]


def stored(run):
    return api.store().get(run.split("/")[2])


def given(run):
    return {name: step.value for name, step in stored(run).record.facts.items() if step.origin == "given"}


def alerts(response):
    return " ".join(re.findall(r'role="alert">(.*?)<', response.text))


def started(client, topic, answers=None):
    run = client.post(f"/design/{topic}").url.path
    for fact, value in (answers or {}).items():
        assert client.post(f"{run}/answer", data={"fact": fact, "value": value}).status_code == 200
    return run


def test_the_first_page_leads_to_every_topic(client):
    assert sorted(re.findall(r'href="/design/(\w+)"', client.get("/").text)) == builtin().names


@pytest.mark.parametrize("topic", builtin().names)
def test_every_topic_asks_and_has_a_form(client, topic):
    client.headers["Accept-Language"] = "ru"
    assert client.get(f"/design/{topic}").status_code == 200
    fields = Form(client.get(f"/design/{topic}/form")).fields
    page = client.post(f"/design/{topic}")
    session = api.interview(topic)
    assert {f"value:{question.fact}" for question in session.record.questions} <= fields.keys()
    prompt = session.next_prompt()
    assert Form(page).fields.get("fact") == (prompt and [prompt.fact])


@pytest.mark.parametrize("name", ["bolts", "allowances", "plain_bearings", "load_cycle"])
def test_an_example_opens_as_it_solves_and_its_untouched_form_changes_nothing(client, name):
    task = examples(builtin())[name].task
    run = client.post(f"/design/{task.topic}", data={"example": name}).url.path
    opened = stored(run)
    assert opened.record.as_json()["facts"] == api.solve(task).as_json()["facts"]
    assert client.post(f"{run}/form", data=Form(client.get(f"{run}/form")).fields).status_code == 200
    assert stored(run).answers == opened.answers
    for view in ("steps", "steps?only=given&part=nothing", "checks"):
        assert client.get(f"{run}/{view}").status_code == 200


def test_an_accepted_recommendation_is_not_pinned_and_a_picked_option_is(client):
    run = started(client, "plain_bearings")
    client.post(f"{run}/answer", data=Form(client.get(run)).fields)
    assert stored(run).answers == [("demands", None)]
    first, second = list(builtin().topic("plain_bearings").facts["demands"].options)[:2]
    client.post(f"{run}/answer", data=Form(client.get(f"{run}/change/demands")).fields | {"value": [first, second]})
    assert given(run) == {"demands": (first, second)}
    client.post(f"{run}/release", data={"fact": "demands"})
    assert given(run) == {}


@pytest.mark.parametrize("typed, told", [("3 кг", "mm"), ("-5", "not possible"), ("", "Only you know"), ('"><b>', "")])
def test_a_bad_answer_stays_in_its_field_beside_the_cause(client, typed, told):
    run = started(client, "key")
    page = client.post(f"{run}/answer", data={"fact": "shaft_diameter", "value": typed})
    assert page.status_code == 422 and alerts(page) and told in alerts(page) and "<b>" not in page.text
    assert Form(page).fields["value"] == [typed]
    assert stored(run).answers == []


def test_back_takes_one_answer_however_often_it_is_sent_and_offers_it_again(client):
    run = started(client, "drive", {"duty": "drum", "belt_speed": "0,8"})
    page = client.post(f"{run}/back", data={"last": "belt_speed"})
    client.post(f"{run}/back", data={"last": "belt_speed"})
    assert given(run) == {"duty": "drum"}
    assert Form(page).fields["value"] == ["0,8"]


def test_the_rest_keeps_the_answer_in_hand_and_ends_the_questions(client):
    run = started(client, "key", KEY)
    assert 'id="question"' in client.get(run).text
    page = client.post(f"{run}/rest", data={"fact": "hub_length", "value": "60"})
    assert 'id="outcome"' in page.text and given(run)["hub_length"] == 60


def test_accepting_a_recommendation_neither_solves_nor_decodes_again(client, monkeypatch):
    run = started(client, "key", KEY)
    fields = Form(client.get(run)).fields
    for name in ("mechwise.store.codec.decode", "mechwise.engine.interview.solve"):
        monkeypatch.setattr(name, lambda *_, name=name: pytest.fail(name))
    assert client.post(f"{run}/answer", data=fields).status_code == 200
    assert stored(run).answers[-1] == (fields["fact"][0], None)


def test_an_old_tab_undoes_nothing_that_another_did(client):
    run = started(client, "key", KEY)
    old_form = Form(client.get(f"{run}/form")).fields
    client.post(f"{run}/answer", data={"fact": "torque", "value": "250"})
    client.post(f"{run}/answer", data={"fact": "torque", "value": ""})
    client.post(f"{run}/form", data=old_form | {"value:shaft_diameter": "45"})
    assert given(run) == {"shaft_diameter": 45, "torque": 250}


def test_a_form_tells_all_its_faults_at_once_and_keeps_what_was_typed(client):
    fields = Form(client.get("/design/key/form")).fields | {"value:shaft_diameter": "wide", "value:torque": "5 kW"}
    page = client.post("/design/key/form", data=fields)
    assert page.status_code == 422 and page.text.count('aria-invalid="true"') == 2
    assert Form(page).fields["value:torque"] == ["5 kW"]
    assert api.history() == []


def test_a_form_goes_on_to_the_questions_that_its_answers_call_for(client):
    page = client.post(
        "/design/drive/form", data=Form(client.get("/design/drive/form")).fields | {"value:duty": "sprocket"}
    )
    fields = Form(page).fields
    assert page.url.path.endswith("/form") and "value:sprocket_teeth" in fields and "value:drum_diameter" not in fields


def test_a_form_takes_any_other_quantity_by_its_label(client):
    run = started(client, "key", KEY)
    client.post(f"{run}/form", data={"other_name": "длина ступицы", "other_value": "7 см"})
    assert given(run)["hub_length"] == 70
    assert client.post(f"{run}/form", data={"other_name": "no such", "other_value": "1"}).status_code == 422


def test_the_drawings_come_as_one_archive_and_the_figures_as_images(client):
    page = client.post("/design/shaft", data={"example": "shaft"})
    with zipfile.ZipFile(io.BytesIO(client.get(f"{page.url.path}/drawings.zip").content)) as archive:
        assert {"shaft.dxf", "shaft.svg"} <= set(archive.namelist())
    figure = client.get(re.search(r'<img src="(/runs/.*?)"', page.text)[1])
    assert figure.text.startswith("<svg") and "max-age" in figure.headers["Cache-Control"]
    # The same address in another language is another picture, which must not be kept under it.
    assert "max-age" not in client.get(str(figure.url), headers={"Accept-Language": "ru"}).headers["Cache-Control"]


def test_what_is_not_there_is_not_found(client):
    run = started(client, "key", KEY)
    for path in (
        "/design/gizmo",
        "/design/gizmo/form",
        "/runs/last",
        f"{run}/change/gizmo",
        f"{run}/note.exe",
        f"{run}/figures/9.svg",
    ):
        assert client.get(path).status_code == 404, path
    assert client.post("/design/key", data={"example": "../pyproject"}).status_code == 404
    assert client.post(f"{run}/answer", data={"fact": "gizmo", "value": "1"}).status_code == 404


def test_a_question_opened_again_and_saved_untouched_keeps_its_number(client):
    client.headers["Accept-Language"] = "ru"
    run = started(client, "key", KEY | {"torque": "12.125"})
    client.post(f"{run}/answer", data=Form(client.get(f"{run}/change/torque")).fields)
    assert given(run)["torque"] == 12.125


def test_a_given_size_can_be_changed_to_an_option_with_no_script(client):
    run = client.post("/design/cylindrical_gears", data={"example": "cylindrical_gears"}).url.path
    client.post(f"{run}/answer", data={"fact": "module", "value": "2,5"})
    picked, typed = Form(client.get(f"{run}/change/module")).fields["value"]
    assert (picked, typed) == ("2.5", "")
    client.post(f"{run}/answer", data={"fact": "module", "value": ["1.5", typed], "change": "yes"})
    assert given(run)["module"] == 1.5


def test_why_do_you_ask_names_the_results_that_wait(client):
    page = client.get(started(client, "drive", {"duty": "drum"})).text
    assert re.search(r"cannot be found without it: [^<]*output power", page)
