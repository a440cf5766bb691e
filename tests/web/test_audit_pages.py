import html
import io
import re

import openpyxl
import pytest
from helpers import ROOT

import mechwise
from mechwise.engine.task import Task
from mechwise.web import limits
from mechwise.web.auditing import form, packing

CLASS = ROOT / "examples" / "class"
KEY_WORK = "topic: key\ngiven: {torque: 500, shaft_diameter: 50}\nwork: {key_width: 14}\n"


def upload(client, files, **fields):
    return client.post("/audit", files=[("files", file) for file in files.items()], data=fields)


def test_a_class_is_uploaded_and_a_work_is_read_and_corrected(page):
    page.goto("/audit")
    page.get_by_label("One file, several files").set_input_files([CLASS / "karimov.yaml", CLASS / "borisova.csv"])
    page.get_by_role("button", name="Check the work").click()
    with page.expect_download() as summary:
        page.get_by_role("link", name="Download XLSX").click()
    sheet = openpyxl.load_workbook(io.BytesIO(summary.value.path().read_bytes())).worksheets[0]
    assert ("Karimov", "faulty", "equivalent_load") in [row[:3] for row in sheet.values]

    page.get_by_role("link", name="Karimov").click()
    # The service factor is left out: 1.3 · 5057 = 6574 N.
    first = " ".join(page.locator(".fault.first").inner_text().split())
    assert "Right value 6574 N" in first and "service factor" in first and "basic life" in first
    assert "from 209 to 309" in page.locator("#mend").inner_text()
    with page.expect_download() as report:
        page.get_by_role("link", name="HTML").click()
    assert "6574" in report.value.path().read_text(encoding="utf-8")

    page.get_by_role("link", name="Change the numbers").click()
    page.locator('[name="work:equivalent_load"]').fill("6,574 кН")
    page.keyboard.press("Enter")
    page.wait_for_url("**/audit/work?*")
    assert "Basic life" in page.locator(".fault.first h2").inner_text()
    assert mechwise.history() == []


def test_one_work_gets_a_link_that_opens_in_any_language(client):
    shown = upload(client, {"Иванов.yaml": KEY_WORK})
    assert "The work is sound" in shown.text and "<h1>Иванов</h1>" in shown.text
    assert 'lang="ru"' in client.get(f"{shown.url}&lang=ru").text
    assert client.get(str(shown.url)[:-20]).status_code == 422


def test_a_work_too_long_for_a_link_goes_by_forms(client, monkeypatch):
    monkeypatch.setattr(packing, "LONGEST_IN_AN_ADDRESS", 10)
    shown = upload(client, {"one.yaml": KEY_WORK})
    packed = re.search(r'action="/audit/report.docx"><button [^>]*value="([^"]+)"', shown.text)[1]
    assert client.post("/audit/report.docx", data={"w": packed}).content.startswith(b"PK")


def test_the_form_as_a_spreadsheet_is_filled_in_and_uploaded(client):
    book = openpyxl.load_workbook(io.BytesIO(client.get("/audit/form?topic=key&workbook=yes").content))
    for row in book.active.iter_rows():
        row[4].value = {"torque": "500", "shaft_diameter": "50", "key_width": "12"}.get(row[1].value, row[4].value)
    book.save(filled := io.BytesIO())
    assert 'id="error-key_width"' in upload(client, {"key.xlsx": filled.getvalue()}).text


def test_a_bad_file_is_named_and_does_not_stop_the_class(client):
    files = {"good.yaml": KEY_WORK, "essay.docx": b"PK", "empty.csv": b"", str(CLASS / "aliev.yaml"): b""}
    shown = upload(client, files).text
    assert "sound: 1" in shown and "invalid: 3" in shown and "essay.docx: this kind of file" in shown
    assert "Aliev" not in shown
    alone = upload(client, {"bad.yaml": KEY_WORK.replace("500", "many")})
    assert alone.status_code == 422 and "ad.yaml:2: torque" in alone.text
    assert client.post("/audit").status_code == 422


def test_what_people_write_stays_text(client):
    work = '{"title": "<i>\\ud800</i>", "topic": "key", "given": {"torque": 500}, "work": {"key_width": 14}}'
    one, many = upload(client, {"a.json": work}), upload(client, {"a.json": work, "<i>.json": '{"<i>\\udc00": 1}'})
    typed = client.post("/audit/form", data={"topic": "key", "title": '"><i>', "work:<i>": "<i>", "audit": "yes"})
    for shown in (one, many, typed):
        assert "&lt;i&gt;" in shown.text and "<i>" not in shown.text


def test_an_upload_is_held_to_the_limits_that_the_page_states(client, monkeypatch):
    monkeypatch.setattr(limits, "WORKS", 2)
    monkeypatch.setattr(limits, "UPLOAD_BYTES", limits.MEGABYTE)
    assert "At most 2 works, 5 MB a file and 1 MB in all" in client.get("/audit").text
    assert upload(client, {"class.yaml": "---\n".join([KEY_WORK] * 3)}).status_code == 413
    assert upload(client, {"large.csv": b"," * limits.MEGABYTE}).status_code == 413
    for limit in ("SOLVING_SECONDS", "CLASS_SECONDS"):
        monkeypatch.setattr(limits, limit, -1)
        shown = upload(client, {"a.yaml": KEY_WORK, "b.yaml": KEY_WORK}).text
        assert "invalid: 2" in shown and ("the upload took" in shown) == (limit == "CLASS_SECONDS")


def fields_of(text):
    inputs = re.findall(r'<input type="(?:text|hidden)"[^>]* name="([^"]+)" value="([^"]*)"', text)
    return {html.unescape(name): html.unescape(value) for name, value in inputs if value}


def test_a_refused_form_keeps_all_that_was_typed_and_shows_the_part_at_fault(client, monkeypatch):
    monkeypatch.setattr(form, "MOST_AT_ONCE", 5)
    typed = {"given:speed": "300", "work:basic_life": "15720", "work:support2.equivalent_load": "much"}
    shown = client.post("/audit/form", data={"topic": "rolling_bearings", "audit": "yes", **typed})
    assert shown.status_code == 422 and typed.items() <= fields_of(shown.text).items()
    assert re.search(r'name="work:support2.equivalent_load"[^>]*aria-invalid', shown.text)


@pytest.mark.parametrize("name", ["key", "bolts", "torsion", "diagnosis", "route"])
def test_a_form_has_a_field_for_every_given_that_is_asked_for(client, name):
    shown = client.get(f"/audit/form?topic={name}").text
    asked = mechwise.solve(Task(name)).questions
    assert asked and all(f'name="given:{question.fact}"' in shown for question in asked)


@pytest.mark.parametrize("code", ["en", "ru", "uz"])
def test_the_sample_on_the_page_is_a_sound_work(client, code):
    rows = re.findall(r"<tr>(.*?)</tr>", client.get(f"/audit?lang={code}").text)
    sample = "\n".join(";".join(map(html.unescape, re.findall(r"<t[dh]>(.*?)</t", row))) for row in rows)
    assert 'class="notice good"' in upload(client, {"sample.csv": sample}).text and "_" not in sample
