"""Every release leaves a small store here, which all later releases must open whole. Never make one again.

`python tests/stores/test_released_stores.py` writes this release's store, and beside it what its runs held before
they were stored. The tests solve nothing, so they do not depend on today's knowledge.
"""

import hashlib
import json
import shutil
import sys
from collections.abc import Mapping
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

import pytest

import mechwise
from mechwise.engine import explain
from mechwise.engine.interview import Answer
from mechwise.language import translate
from mechwise.store import Store
from mechwise.text import Text

FOLDER = Path(__file__).parent


def contents(value, fields):
    """All of a record. `fields` names what each class had at the release, and gains the classes that it lacks."""
    if value == Text():
        return ""
    if own := getattr(value, "_fields", None) or getattr(value, "__dataclass_fields__", None):
        names = fields.setdefault(type(value).__name__, list(own))
        return {name: contents(getattr(value, name), fields) for name in names}
    if isinstance(value, Mapping):
        return [[name, contents(item, fields)] for name, item in value.items()]
    return [contents(item, fields) for item in value] if isinstance(value, list | tuple) else value


def described(start, answers, record, fields):
    whole = json.dumps(contents(record, fields))
    return {
        "header": [record.id, record.topic, record.title, record.status, record.knowledge],
        "task": [start.given, list(start.want), start.document],
        "answers": [list(answer) for answer in answers],
        "last value": contents([(step.name, step.value) for step in record.facts.values()][-1], fields),
        "digest of the record": hashlib.sha256(whole.encode()).hexdigest(),
    }


@pytest.mark.parametrize("listing", sorted(FOLDER.glob("*.json")), ids=lambda path: path.stem)
def test_a_released_store_opens_whole_and_takes_more(listing, tmp_path):
    held = json.loads(listing.read_text(encoding="utf-8"))
    copy = shutil.copy(listing.with_suffix(".sqlite"), tmp_path)
    with closing(Store(f"sqlite:///{copy}")) as store:
        assert [header.id for header in reversed(store.history())] == [run["header"][0] for run in held["runs"]]
        for expected in held["runs"]:
            run = store.load(expected["header"][0])
            assert described(run.start, run.answers, run.record, held["fields"]) == expected
            assert run.record.as_json()["facts"].keys() == run.record.facts.keys()
            assert all(name in str(explain.why(run.record, name)) for name in run.record.facts)
        # The last is the unfinished interview.
        answers = [*run.answers, Answer(run.record.questions[0].fact, "1")]
        assert store.save(run.start, run.record, answers, run.id) == run.id
        assert store.get(run.id).answers == answers


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.sqlite")), ids=lambda path: path.stem)
def test_the_reasons_of_a_released_store_are_still_read_in_russian(path, tmp_path):
    with closing(Store(f"sqlite:///{shutil.copy(path, tmp_path)}")) as store:
        records = [store.load(header.id).record for header in store.history()]
    reasons = {one.rule.because for record in records for one in (*record.facts.values(), *record.checks) if one.rule}
    assert reasons and not [text for text in reasons if translate(text.template, text.topic, "ru") == text.template]


def write_this_release():
    path = FOLDER / f"{version('mechwise')}.sqlite"
    if path.exists():
        sys.exit(f"{path} exists, and must stay as it is")
    key = {"torque": "0,5 кН·м", "shaft_diameter": "50"}
    duty = {"pull_force": "4 kN", "belt_speed": "0.8", "drum_diameter": "400", "service_life": "10000"}
    bearings = {"support1.radial_load": "5057", "support2.radial_load": "3932", "speed": "300", "bore": "45"}
    tasks = [
        {"topic": "key", "title": "Шпонка", "given": key, "document": {"author": "O‘lmasov"}},
        {"topic": "key", "given": key | {"key_length": "36"}},
        {"topic": "rolling_bearings", "given": bearings | {"axial_load": "531", "required_life": "12000 h"}},
        {"topic": "drive", "given": duty | {"layout": ["v_belt", "spur", "coupling"]}, "want": ["motor_power"]},
        {"topic": "drive"},
    ]
    interviews = [mechwise.interview(task) for task in tasks]
    interviews[-1].answer("duty", None)
    interviews[-1].answer("belt_speed", "0,8 м/с")
    fields, runs = {}, []
    with closing(Store(f"sqlite:///{path}")) as store:
        for one in interviews:
            store.save(one.start, one.record, one.answers)
            runs.append(described(one.start, one.answers, one.record, fields))
    listing = json.dumps({"runs": runs, "fields": fields}, ensure_ascii=False, indent=1)
    path.with_suffix(".json").write_text(listing + "\n", encoding="utf-8")


if __name__ == "__main__":
    write_this_release()
