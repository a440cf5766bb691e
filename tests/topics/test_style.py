"""The built-in topics are written alike, as "Style" in docs/writing-rules.md describes."""

import re

import pytest
import yaml
from helpers import ROOT

from mechwise.engine.knowledge.schema import ACTIONS

LOADER, DUMPER = getattr(yaml, "CBaseLoader", yaml.BaseLoader), getattr(yaml, "CSafeDumper", yaml.SafeDumper)
TOPICS = sorted(path.parent for path in (ROOT / "mechwise" / "kb").glob("*/topic.yaml"))
WIDTH = 120
LONGEST = {"rules*.yaml": 400, "calc*.py": 300}
RULE_KEYS = [
    *("id", "method", "replaces", "for", "each", "main", "otherwise", "when", *ACTIONS),
    *("table", "where", "interpolate", "at_least", "at_most", "nearest", "hold", "as", "with"),
    *("revise", "fails", "because", "source", "status", "erratum"),
]
FACT_KEYS = [
    *("each", "label", "symbol", "aliases", "unit", "type", "options", "listed_in", "valid"),
    *("structural", "optional", "estimate", "tolerance", "within", "ask"),
]
# A word in capitals is a token of `each`.
KEBAB_CASE = re.compile(r"([a-z0-9]+|[A-Z]+)(-([a-z0-9]+|[A-Z]+))*")
FULL_STOP = re.compile(r"\.(?= [A-Z]|$)")


def file_faults(folder):
    for path in folder.glob("*.yaml"):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if len(line) > WIDTH:
                yield f"{path.name}:{number} is too wide"
    for pattern, most in LONGEST.items():
        for path in folder.glob(pattern):
            if path.read_text(encoding="utf-8").count("\n") > most:
                yield f"{path.name} is too long"
    files = list(folder.glob("rules*.yaml"))
    for path in files:
        if (path.name == "rules.yaml") != (len(files) == 1):
            yield f"{path.name} is misnamed"
        if len(files) > 1 and not path.read_text(encoding="utf-8").startswith("# "):
            yield f"{path.name} does not say its job"


def rule_faults(text):
    for rule in yaml.load(text, LOADER):
        if list(rule) != sorted(rule, key=RULE_KEYS.index):
            yield f"{rule['id']} has its keys out of order"
        if not KEBAB_CASE.fullmatch(rule["id"]):
            yield f"{rule['id']} is not kebab-case"
        if not rule["because"].isupper() and len(FULL_STOP.findall(rule["because"])) not in (1, 2):
            yield f"{rule['id']} needs a reason of one or two sentences"


def fact_faults(text):
    # An anchor takes room that the parsed fact does not show.
    blocks = {name for name, body in re.findall(r"^(\S+):\n((?: .*\n)+)", text, re.M) if "&" not in body}
    for name, fact in yaml.load(text, LOADER).items():
        if list(fact) != sorted(fact, key=FACT_KEYS.index):
            yield f"{name} has its keys out of order"
        if fact["label"].endswith("."):
            yield f"{name} has a full stop in its label"
        if "?" not in fact.get("ask", "?"):
            yield f"{name} asks no question"
        if name in blocks:
            line = yaml.dump(fact, Dumper=DUMPER, default_flow_style=True, allow_unicode=True, width=10**4).strip()
            if len(f"{name}: {line}") <= WIDTH:
                yield f"{name} fits on one line"


def faults(folder):
    yield from file_faults(folder)
    for pattern, faults_in in (("rules*.yaml", rule_faults), ("facts*.yaml", fact_faults)):
        for path in folder.glob(pattern):
            yield from faults_in(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("folder", TOPICS, ids=lambda folder: folder.name)
def test_a_topic_keeps_the_style(folder):
    assert not list(faults(folder))


def test_each_lapse_is_noticed(tmp_path):
    files = {
        "rules_a.yaml": f"- because: {'long ' * 25}\n  id: Bad_id\n",
        "facts.yaml": "size:\n  ask: Give it.\n  label: size.\n",
        "calc.py": "\n" * 301,
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert list(faults(tmp_path)) == [
        "rules_a.yaml:1 is too wide",
        "calc.py is too long",
        "rules_a.yaml is misnamed",
        "Bad_id has its keys out of order",
        "Bad_id is not kebab-case",
        "Bad_id needs a reason of one or two sentences",
        "size has its keys out of order",
        "size has a full stop in its label",
        "size asks no question",
        "size fits on one line",
    ]
