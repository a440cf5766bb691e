"""A teacher's own folder, laid over the built-in knowledge."""

import json
import re

import pytest
from helpers import CONVEYOR, ROOT, command

import mechwise
from mechwise import api, plainyaml
from mechwise.engine.knowledge import copying
from mechwise.engine.knowledge.base import KNOWLEDGE_FOLDER
from mechwise.engine.validation import checker
from mechwise.errors import InvalidInputError, KnowledgeError
from mechwise.tables import DATA_FOLDER, Table

DEPARTMENT = ROOT / "examples" / "department"
KEY = {"torque": 200, "shaft_diameter": 40}
WIDTH = "- {id: mine, because: Ours., source: local, %s}"


@pytest.fixture
def own(tmp_path, monkeypatch):
    """Writes files into a local folder, and lays it over the knowledge."""
    folder = tmp_path / "кафедра"
    folder.mkdir()
    monkeypatch.setenv("MECHWISE_KB", str(folder))

    def write(name, text, encoding="utf-8"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(text.encode(encoding))

    write.folder = folder
    return write


def test_the_example_folder_changes_the_drive_and_the_record_says_so():
    result = json.loads(command("solve", CONVEYOR, "--kb", DEPARTMENT, "--json").stdout)
    facts = result["facts"]
    assert result["status"] == "solved"
    assert facts["stage2.greatest_ratio"]["value"] == 5 and facts["stage2.greatest_ratio"]["local"]
    stress = facts["shaft3.load1.key.allowable_crushing_stress"]
    assert stress["value"] <= 100
    assert stress["source"] == "Department's notes; Local knowledge, department/key/rules.yaml"
    assert "local" not in facts["output_power"]
    assert set(result["local"]) == {
        "drive/ratios-of-a-helical-stage", "drive/no-two-pole-motors", "key/allowable-stress-of-a-steel-hub",
    }  # fmt: skip
    # The stored run tells the same without the folder.
    assert "the local rule drive/no-two-pole-motors" in str(mechwise.why(result["id"], "synchronous_speed"))
    assert result["knowledge"] != api.builtin().version


def test_an_added_rule_comes_first_and_the_built_in_one_serves_elsewhere(own):
    own("key/rules.yaml", WIDTH % "when: shaft_diameter > 39, set: {key_width: 14}")
    assert mechwise.solve("key", KEY)["key_width"] == 14
    # GOST 23360: 10 mm for shafts over 30 to 38 mm.
    assert mechwise.solve("key", KEY | {"shaft_diameter": 35})["key_width"] == 10


def test_an_added_check_revises_a_choice_and_replaces_drops_a_rule(own):
    own("key/rules.yaml", WIDTH % "require: key_length >= 70, revise: larger key_length, replaces: key-does-not-crush")
    record = mechwise.solve("key", KEY | {"hub_length": 100})
    assert record["key_length"] >= 70
    assert "key/mine" in record.local and "key/key-does-not-crush" not in {check.rule.id for check in record.checks}


@pytest.mark.parametrize(
    ("encoding", "mark", "point"), [("utf-8-sig", ",", "."), ("cp1251", ";", ","), ("utf-16", "\t", ",")]
)
def test_a_table_as_excel_saves_it(own, encoding, mark, point):
    own(
        "mine.csv",
        "name|speed [rpm]|\r\n Наш-1 |1 410|\r\n||\r\nb|2.5|".replace(".", point).replace("|", mark),
        encoding,
    )
    rows = Table(own.folder / "mine.csv", "mine.csv").rows
    assert [(row.line, *row.cells.values()) for row in rows] == [(2, "Наш-1", 1410), (4, "b", 2.5)]


def test_the_departments_motor_list(own, monkeypatch):
    # Checking a whole drive's rules is slow, and the test of the example folder does it.
    monkeypatch.setattr(checker, "refuse_faulty", lambda _: None)
    header = (DATA_FOLDER / "drive" / "motors.csv").read_text(encoding="utf-8").partition(",source")[0]
    rows = [header.replace(",", ";"), "Наш-1;3;1500;1410;100;28;30;2,2", "Наш-2;4,5;1500;1432,5;112;32;41;2,2"]
    own("motors.csv", "\r\n".join(rows), "cp1251")
    record = mechwise.solve(CONVEYOR, want=["motor", "motor_speed"])
    # 4 kN at 0.8 m/s needs 3.2 kW and the losses, so only the larger motor will do.
    assert (record["motor"], record["motor_power"], record["motor_speed"]) == ("Наш-2", 4.5, 1432.5)
    assert record.local == ["кафедра/motors.csv"] and "кафедра/motors.csv" in str(mechwise.why(record, "motor"))


def test_a_new_topic_gets_every_use(own):
    own("pin/topic.yaml", "title: Штифт\ndescription: Срез штифта\ngoal: stress")
    facts = ["force: {label: сила, unit: N, ask: Сила?}", "area: {label: площадь, unit: mm^2, ask: Площадь?}"]
    own("pin/facts.yaml", "\n".join([*facts, "stress: {label: напряжение, unit: MPa}"]), "cp1251")
    own("pin/rules.yaml", WIDTH % "set: {stress: force / area}")
    given = {"force": "2 кН", "area": 50}
    assert mechwise.solve("pin", given)["stress"] == 40
    assert mechwise.audit({"topic": "pin", "given": given, "work": {"stress": 4}}).first_error == "stress"
    own("pin/explore.yaml", "search: {aera: {}}")
    assert [str(fault.cause) for fault in mechwise.check_knowledge(own.folder, ["pin"]).faults] == [
        "unknown fact aera."
    ]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("key/rules.yaml", WIDTH % "set: {key_width: torque}", "rules.yaml:1: unit mismatch"),
        ("key/rules.yaml", WIDTH % "set: {key_widht: 5}", "Did you mean key_width"),
        ("key/rules.yaml", WIDTH % "set: {key_width: \"__import__('os').getpid()\"}", "is not allowed in a rule"),
        ("key/rules.yaml", "- {id: mine, set: {key_width: 5}, source: local}", "`because` is missing"),
        ("keys/rules.yaml", "", "no topic 'keys'. Did you mean key"),
        ("rules.yaml", "", "rules belong in TOPIC/rules.yaml"),
        ("key/topic.yaml", "", "keeps its own topic.yaml"),
        ("key/explore.yaml", "", "keeps its own explore.yaml"),
        ("motors.xlsx", "", "tables as .csv"),
        ("parallel_keys.csv", "width [mm]\n12", "parallel_keys.csv:1: the table parallel_keys has no column"),
        ("mine.csv", "width [mm]\n12\nnan", "mine.csv:3: a number is expected"),
        ("mine.csv", 'name,width [mm]\na,"1,425"', "mine.csv:2: a number is expected"),
    ],
)
def test_a_fault_is_named_with_its_place(own, name, text, words):
    own(name, text)
    assert words in "\n".join(map(str, mechwise.check_knowledge(own.folder, ["key"]).faults))


def test_a_faulty_folder_is_refused_before_it_can_give_wrong_numbers(own):
    own("key/rules.yaml", WIDTH % "set: {key_width: torque}")
    with pytest.raises(KnowledgeError, match="unit mismatch"):
        mechwise.solve("key", KEY)


def test_no_code_in_the_folder_is_run(own, tmp_path):
    own("pin/topic.yaml", "title: T\ndescription: D")
    for topic in ("key", "pin"):
        own(f"{topic}/calc.py", f"open({str(tmp_path / 'ran')!r}, 'w')")
    own("pin/facts.yaml", f"a: {{label: !!python/object/apply:os.mkdir {json.dumps(str(tmp_path / 'ran'))}}}")
    faults = mechwise.check_knowledge(own.folder, ["key", "pin"]).faults
    assert sum("never run" in str(fault) for fault in faults) == 2 and not (tmp_path / "ran").exists()


def test_a_copy_changes_no_number_and_overwrites_nothing(own, monkeypatch):
    for name in ("parallel_keys", "key/allowable-stress-of-a-steel-hub", "key/key-does-not-crush"):
        api.copy_knowledge(name, own.folder)
        with pytest.raises(InvalidInputError, match="there already"):
            api.copy_knowledge(name, own.folder)
    copied = mechwise.solve("key", KEY)
    monkeypatch.delenv("MECHWISE_KB")
    values = [{name: step.value for name, step in r.facts.items()} for r in (copied, mechwise.solve("key", KEY))]
    assert values[0] == values[1] and len(copied.local) == 3


def test_a_rule_that_leans_on_an_anchor_is_copied_whole():
    text = (KNOWLEDGE_FOLDER / "gear_materials" / "rules_stresses.yaml").read_text(encoding="utf-8")
    assert "each: *" in text
    for entry in plainyaml.load_all(text, "")[0]:
        assert plainyaml.load_all(copying.standing_alone(entry, text), "") == [[entry]]


def test_the_folders_ranges_make_the_variants_and_are_checked(own):
    own("key/practice.yaml", "tasks: [{torque: 101..109:1 N*m, shaft_diameter: 40}]")
    printed = command("variants", "key", "--count", "3", "--json").stdout
    assert len(set(re.findall(r"\b10[1-9]\b", printed))) >= 3 and '"shaft_diameter"' in printed
    own("key/practice.yaml", "tasks: [{torkue: 101..109}]")
    done = command("kb", "check", "--topic", "key")
    assert done.returncode == 1 and "practice.yaml:1" in done.stdout
