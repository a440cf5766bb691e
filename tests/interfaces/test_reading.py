"""The same task, saved and typed in the ways that people have."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest
import yaml

import mechwise
from mechwise import api, language, plainyaml
from mechwise.engine.knowledge.base import builtin
from mechwise.errors import InvalidInputError
from mechwise.reading import read_tasks

DUTY = {"pull_force": 4000, "belt_speed": 0.8, "drum_diameter": 400}
SECOND = {"pull_force": 2500, "belt_speed": 1.25, "drum_diameter": 630}
RUSSIAN = "Задание 3;;\n;;\nВеличина; Значение ;ЕДИНИЦА\nтема;Drive;\nF;4,0;кН\nv;0,8;м/с\nD;0.4;м\n"


def givens(path, topic=""):
    found = []
    for task in read_tasks(path, builtin(), topic):
        if isinstance(task, InvalidInputError):
            raise task
        record = mechwise.solve(task, want=["duty"] if task.topic == "drive" else None)
        if record.status == "invalid":
            raise InvalidInputError(record.error)
        found.append({name: step.value for name, step in record.facts.items() if step.origin == "given"})
    return found


@pytest.fixture
def saved(tmp_path):
    def save(name, content, encoding="utf-8"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return tmp_path / name

    return save


def workbook(*rows, change=None):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    if change:
        change(book)
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("delimiter", [";", "\t"])
def test_any_encoding_and_delimiter(saved, encoding, delimiter):
    text = RUSSIAN.replace(";", delimiter).replace("\n", "\r\n")
    assert givens(saved("task.csv", text, encoding)) == [DUTY]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", 'fact,value\ntopic,drive\npull_force,4 kN\nbelt_speed,"0,8"\ndrum_diameter,400\n'),
        ("a.csv", "sep=;\ntopic;drive\nF, кН;4\nv, м/с;0,8\nD (мм);400\n"),
        ("a.csv", "unit,value,fact\n,drive,topic\nN,4000,Pull\nm/s,0.8,BELT SPEED\nmm,400,drum diameter\n"),
        ("a.csv", "topic;drive;;\n№;величина;значение;единица\n1;F;4 000;Н\n2;v;0,8;м/с\n3;D;400 мм;мм\n"),
        ("a.csv", "topic;F;v;D\n;кН;м/с;мм\ndrive;4;0,8;400\n"),
        ("a.txt", "topic\tdrive\nF\t4 кН\nv\t0,8\nD\t400\n"),
        ("a.yaml", "Тема: drive\nДано:\n  F, кН: 4\n  v:\u00a00,8\n  D: 4e2\n"),
        ("a.yaml", "topic: drive\ngiven:\n  <<: {pull_force: 1, belt_speed: .8}\n  pull_force: 04000\n  D: 400\n"),
        ("a.json", '{"topic": "drive", "given": {"pull_force": 4E3, "v": "48 м/мин", "D, м": 0.4}}'),
    ],
)
def test_one_task_in_many_shapes(saved, name, text):
    assert givens(saved(name, text)) == [DUTY]


@pytest.mark.parametrize(
    "text",
    [
        "Задание 1. Привод конвейера\nВеличина;Вариант;\n;1;2\nF, кН;4;2,5\nv, м/с;0,8;1,25\nD, м;0,4;0,63\n",
        "Вариант;1;2\nF, кН;4;2,5\nv, м/с;0,8;1,25\nD, мм;400;630\n",
        "тяговая сила;F;кН;4;2,5\nскорость ленты;v;м/с;0,8;1,25\nдиаметр барабана;D;мм;400;630\n",
        "Таблица 1\nВариант;F, кН;v, м/с;D, мм\n1;4;0,8;400\n\n2;2,5;1,25;630\n",
        "1;2;fact\n4;2,5;F, кН\n0,8;1,25;v\n400;630;D\n",
    ],
)
def test_a_table_of_variants_either_way_round(saved, text):
    assert givens(saved("sheet.csv", text), topic="drive") == [DUTY, SECOND]


def test_a_workbook_with_a_title_merged_cells_and_a_sheet_of_notes(saved):
    def change(book):
        book.active.merge_cells("A1:C1")
        book.active.merge_cells("B3:C3")
        book.active.merge_cells("B7:C7")
        book.active["Z900"].number_format = "0.00"
        book.create_sheet("notes").append(["hand in by May"])

    rows = (["Привод"], ["величина", 1, 2], ["topic", "drive"], ["F, кН", 4, "2,5"], ["v", 0.8, 1.25], ["D", 400, 630])
    life = {"service_life": 9000}
    assert givens(saved("a.xlsx", workbook(*rows, ["t, ч", 9000], change=change))) == [DUTY | life, SECOND | life]


def test_a_column_of_authors_divides_one_long_table(saved):
    text = "student,section,fact,value\n,,topic,key\n,given,d,50\nA,given,T,500\n,work,b,14\nB,given,T,900\n"
    tasks = [api.overridden(task, {}) for task in read_tasks(saved("class.csv", text), builtin())]
    assert [(task.title, task.given, task.work) for task in tasks] == [
        ("A", {"shaft_diameter": "50", "torque": "500"}, {"key_width": "14"}),
        ("B", {"shaft_diameter": "50", "torque": "900"}, {}),
    ]


@pytest.mark.parametrize(
    ("topic", "written", "fact"),
    [
        ("drive", "P, кВт", "output_power"), ("drive", "N, kW", "output_power"), ("drive", "n, об/мин", "output_speed"),
        ("drive", "T, Н·м", "output_torque"), ("drive", "t, ч", "service_life"), ("drive", "Р, кВт", "output_power"),
        ("drive", "stage2.i", "stage2.ratio"), ("drive", "Stage2.Module", "stage2.module"),
        ("cylindrical_gears", "i", "ratio"), ("cylindrical_gears", "Т1", "pinion_torque"),
        ("cylindrical_gears", "z₂", "wheel_teeth"), ("cylindrical_gears", "sigma_H", "contact_stress"),
        ("cylindrical_gears", "КН", "contact_load_factor"), ("rolling_bearings", "Fr2", "support2.radial_load"),
    ],
)  # fmt: skip
def test_a_fact_is_found_by_its_symbol(topic, written, fact):
    assert list(api.overridden(api.as_task(topic), {written: 1}).given) == [fact]


def test_look_alike_letters_name_the_same_steel():
    records = [mechwise.solve("gear_materials", {"wheel_steel": steel}) for steel in ("40X", "40х", "40Х")]
    assert {record["wheel_steel"] for record in records} == {"40Х"}


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.csv", "fact,value\ntopic,drive\nF,4000\nbelt_speed,0,8\n", "a.csv:4: '8' stands outside the columns"),
        ("a.csv", "fact,value,unit\ntopic,drive,\nbelt_speed,0,8\n", "belt_speed"),
        ("a.csv", "topic,drive\nF,4000\nbelt_speed,1,25\n", "needs a header"),
        ("a.csv", "pul_force;4\ntopic;drive\nv;0,8\n", "a.csv:1: pul_force"),
        ("a.csv", "topic;drive\nF;4000\npull_force;5000\n", "pull_force is written twice"),
        ("a.csv", "fact;value;unit\ntopic;drive;\nF;4000 N;kN\n", "a unit of its own"),
        ("a.csv", "fact;value\ntopic;drive\noutput_speed;1,425\n", "1.425 rpm or 1425 rpm"),
        ("a.csv", "fact;value\nF;4000\n", "--topic"),
        ("a.csv", "", "empty"),
        ("a.yaml", "topic: drive\ngiven: {belt_speed: [0,8]}", "one value is expected"),
        ("a.yaml", "topic: drive\ngiven: {belt_speed: 1,25}", "a comma ends a value"),
        ("a.yaml", "topic: drive\ngiven: {service_life: 1:30}", "service_life"),
        ("a.yaml", "topic: drive\ngiven: {layout: no}", "layout"),
        ("a.yaml", "given: " + "[" * 100_000, "nest"),
        ("a.yaml", "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "aliases"),
        ("a.yaml", "topic: !!python/object/apply:os.getcwd []", "names no topic"),
        ("a.yaml", "#" * 5_000_001, "larger than 5 MB"),
        ("a.json", "[" * 100_000, "nested too deeply"),
        ("a.json", '{"topic": "drive", "given": {"F": 1, "F": 2}}', "F is written twice"),
        ("a.xlsx", b"PK\x03\x04 cut short", "no readable XLSX"),
        ("a.xls", b"\xd0\xcf\x11\xe0", "Save it as XLSX"),
        ("a.xlsx", workbook(["topic", "drive"], ["v", datetime.date(2025, 5, 1)]), "turned into a date"),
        ("a.xlsx", workbook(["topic", "drive"], ["F", 4000], ["v", "=0.4*2"]), "never worked out"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_what_could_be_misread_is_refused_with_its_cause(saved, name, content, words):
    with pytest.raises(InvalidInputError, match=words):
        givens(saved(name, content))


def test_a_workbook_that_unpacks_too_large_is_refused(saved):
    data = io.BytesIO(workbook(["topic", "drive"]))
    with zipfile.ZipFile(data, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 31_000_000)
    with pytest.raises(InvalidInputError, match="unpacks to more than 30 MB"):
        givens(saved("a.xlsx", data.getvalue()))


@pytest.mark.parametrize("loader", [yaml.BaseLoader, getattr(yaml, "CBaseLoader", yaml.BaseLoader)])
@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("given:\n  F: 1\n v: 2", 3, "indented wrongly"),
        ("given:\n  F: 1\n\n  # speed\n   v: 2", 5, "indented wrongly"),
        ("  topic: key\ngiven: {}", 2, "indented wrongly"),
        ("given:\n\tF: 1", 2, "with a tab"),
        ('title: "Drive\ngiven:\n  F: 1\n', 1, "never closed"),
        ('title: "Drive\ngiven:\n  v: "0,8"\n', 1, "never closed"),
        ('title: "Drive" 3\n', 1, "follows a closing quote"),
        ("given:\n  [σ]_H: 500", 2, "needs quotes"),
        ("given:\n  F: 1\n  [σ]_H: 500", 3, "needs quotes"),
        ('title: "C:\\data"', 1, "backslash"),
        ("given:\n  layout: [coupling, spur\n  F: 1", 2, "is not closed"),
        ("given: {F: 1 v: 2}", 1, "comma is missing"),
        ("want: [a,, b]", 1, "extra comma"),
        ("topic: key\ntitle: Task 3: a key", 2, "holds a colon"),
        ("given:\n  F:1\n  v: 2", 2, "space after the colon"),
        ("given:\r\n  F: 1\r\n  v 2\r\n  D: 3", 3, "space after the colon"),
        ("title: @home", 1, "Put it in quotes"),
        ("title: Ёж\ntopic: \x07", 2, "control character"),
    ],
)
def test_broken_yaml_is_told_where_it_begins_and_what_to_do(saved, monkeypatch, loader, text, line, words):
    monkeypatch.setattr(plainyaml, "_LOADER", loader)
    assert_explained(saved("a.yaml", text), line, words)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ('{"F": 1\n"v": 2}', 2, "comma is missing"),
        ('{"F": 1,\n}', 2, "comma with no value"),
        ('{"want": ["a",]}', 1, "comma with no value"),
        ('{"v": 0,8}', 1, "decimal comma"),
        ('{"F": 4 kN}', 1, "double quotes"),
        ("{'F': 4}", 1, "double quotes"),
        ('{"F" 4}', 1, "colon is missing"),
        ('{"F": }', 1, "value is missing"),
        ('{"title": "Drive,\n"F": 1}', 1, "never closed"),
        ('{"title": "a\tb"}', 1, "tab"),
        ('{"title": "C:\\data"}', 1, "backslash"),
        ('{"given": {"F": 1}', 1, "Close every bracket"),
        ('{"want": ["a"}', 1, "does not match"),
        ("{}\n{}", 2, "one list"),
    ],
)
def test_broken_json_is_told_with_what_to_do(saved, text, line, words):
    assert_explained(saved("a.json", text), line, words)


def assert_explained(path, line, words):
    (error,) = read_tasks(path, builtin())
    assert error.place.line == line and words in str(error.cause)
    with language.using("ru"):
        assert not re.search("[a-z]{2}", str(error.cause))
