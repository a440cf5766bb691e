import re

import pytest
from helpers import ROOT, command

import mechwise
from mechwise import api, language, translations
from mechwise.engine.knowledge.base import builtin
from mechwise.text import Amount

BEARINGS = {"Fr1": 5057, "Fr2": 3932, "speed": 300, "bore": 45, "required_life": 12000}
#: Functions in formulas, and units that Russian writes in Latin letters.
LATIN = {"min", "max", "sin", "cos", "arccos", "arcsin", "arctg", "exp", "sign", "ceil", "floor", "round", "mod", "div"}


def english_words(text, record):
    """Without fact names, rule ids and symbols, which are the same in every language."""
    names = {*record.facts, *(word for step in record.facts.values() for word in step.about.symbol.split())}
    return set(re.findall(r"(?<![\w./-])[a-z]{3,}(?![\w/-]|\.\w)", text)) - names - LATIN


def test_no_message_is_missing_and_no_placeholder_is_broken():
    assert [str(fault) for fault in translations.faults(builtin())][:10] == []


def test_a_missing_message_and_a_broken_placeholder_are_found(monkeypatch):
    monkeypatch.setattr(translations, "messages", lambda _: {"key": ["Too short: {length}", "Never translated"]})
    monkeypatch.setattr(translations, "read", lambda *_: {"Too short: {length}": "Коротко: {длина}"})
    causes = {str(fault.cause) for fault in translations.faults(builtin())}
    assert causes == {
        "the placeholders differ from those of: Too short: {length}",
        "no translation of: Never translated",
    }


def test_a_reworded_reason_keeps_its_translation_for_the_runs_that_hold_it(monkeypatch, tmp_path):
    monkeypatch.setattr(language, "CATALOGUES", tmp_path)
    translations.write("ru", "key", ["Old words", "Same words"], {"Old words": "Старые", "Same words": "Те же"})
    monkeypatch.setattr(translations, "messages", lambda _: {"key": ["New words", "Same words"]})
    translations.update(builtin())
    assert translations.read("ru", "key") == {"Same words": "Те же"}
    assert translations.read("ru", translations.RETIRED) == {"Old words": "Старые"}


@pytest.mark.parametrize("example", ["conveyor", "worm_gears", "bolts", "process_plan"])
def test_no_english_is_left_in_a_russian_explanation(example):
    record = mechwise.solve(ROOT / "examples" / f"{example}.yaml")
    one_a_rule = {step.rule.id if step.rule else name: name for name, step in record.facts.items()}
    with language.using("ru"):
        text = "\n".join(str(line.text) for name in one_a_rule.values() for line in api.why(record, name).lines)
    assert english_words(text, record) == set()


def test_a_stored_run_is_read_in_any_language_with_its_commas_and_units():
    record = api.store().load(mechwise.solve("rolling_bearings", BEARINGS, save=True).id).record
    with language.using("ru"):
        assert "5796 ч" in str(record.step("series").rejected[0].because)
        assert str(Amount(25.52, "N*m")) == "25,52 Н·м" and record.as_json()["facts"]["speed"]["unit"] == "rpm"
    with language.using("uz"):
        assert str(record.step("speed").amount) == "300 ayl/daq"


@pytest.mark.parametrize("code", ["ru", "uz"])
def test_facts_and_options_are_named_by_their_labels(code):
    record = mechwise.solve("rolling_bearings", BEARINGS | {"series": "heavy"})
    with language.using(code):
        named = {
            str(record.step(name).about.label).upper(): str(record.step(name).amount) for name in ("series", "speed")
        }
    again = mechwise.solve("rolling_bearings", {"Fr1": 5057, "Fr2": 3932, "bore": 45} | named)
    assert (again["series"], again["speed"]) == ("heavy", 300)


@pytest.mark.parametrize("code", ["ru", "uz"])
def test_a_translated_form_is_read_back(code, tmp_path):
    with language.using(code):
        (tmp_path / "form.xlsx").write_bytes(mechwise.form({"topic": "rolling_bearings", "given": BEARINGS}))
    assert mechwise.solve(tmp_path / "form.xlsx")["designation"] == "309"


def test_the_flag_comes_before_the_system_locale(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "ru_RU")
    seal = ROOT / "examples" / "seal.yaml"
    assert "об/мин" in command("why", seal, "speed").stdout
    assert "ayl/daq" in command("why", seal, "speed", "--lang", "uz").stdout


@pytest.mark.parametrize(
    ("name", "code"), [("Russian_Russia", "ru"), ("Uzbek (Latin)_Uzbekistan", "uz"), ("Rundi", "en")]
)
def test_windows_names_its_locale_in_words(monkeypatch, name, code):
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr(language.locale, "getlocale", lambda: (name, "1251"))
    assert language.of_the_system() == code


@pytest.mark.parametrize("code", translations.TRANSLATED)
def test_no_other_catalogue_overrides_a_word_of_the_documents(code):
    """The program's catalogues are read as one, and a title block's "Name" is not a person's."""
    for name in ("mechwise-reports", "mechwise-drawing"):
        own = translations.read(code, name)
        assert {text: language.translate(text, language=code) for text in own} == own
