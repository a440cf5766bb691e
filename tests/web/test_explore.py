"""The pages that compare designs."""

import re

import pytest
from helpers import ROOT

import mechwise


@pytest.fixture
def run():
    return "/runs/" + mechwise.solve(ROOT / "examples" / "cylindrical_gears.yaml", save=True).id


def test_the_designs_are_tabled_plotted_and_explained(client, run):
    page = client.get(f"{run}/explore", params={"limit": "center_distance <= 0,2 м; module >= 1,5"}).text
    assert page.count('<figure class="plot">') == 2 and "center_distance ≤ 200 mm; module ≥ 1.5 mm" in page
    difference = re.search(rf'href="({run}/explore/(\w+))"', page)
    assert mechwise.why(difference[2], "module").step.value >= 1.5
    assert "Estimated mass of the wheel" in client.get(difference[1]).text
    assert client.get(f"/runs/{difference[2]}/why/mass").status_code == 200


def test_coming_back_in_another_language_stores_nothing_more(client, run):
    client.get(f"{run}/explore?keep=steels")
    stored = len(mechwise.history())
    assert "Другие варианты" in client.get(f"{run}/explore?keep=steels&lang=ru").text
    assert len(mechwise.history()) == stored > 1


def finalists(client, run, **query):
    return re.findall(rf'href="{run}/explore/(\w+)"', client.get(f"{run}/explore", params=query).text)


def test_a_design_is_stored_once_whatever_search_finds_it_unless_it_has_been_changed(client):
    run = "/runs/" + mechwise.solve(ROOT / "examples" / "key.yaml", save=True).id
    first, *others = found = finalists(client, run)
    assert finalists(client, run, limit="crushing_stress < 999") == found and len(mechwise.history()) == 1 + len(found)
    assert 'id="outcome"' in client.get(f"/runs/{first}").text
    client.post(f"/runs/{first}/answer", data={"fact": "torque", "value": "100", "change": "yes"})
    again, *same = finalists(client, run)
    assert again != first and same == others and mechwise.why(again, "torque").step.value != 100


def test_no_table_is_wider_than_a_phone(page, run):
    page.set_viewport_size({"width": 360, "height": 720})
    page.goto(f"{run}/explore?lang=ru")
    for address in (page.url, page.locator("#designs .corner a").first.get_attribute("href"), f"{run}/sensitivity"):
        page.goto(address)
        edges = page.locator("table").evaluate_all("all => all.map(table => table.getBoundingClientRect().right)")
        assert edges and max(edges) <= 360, address


def test_a_bad_limit_stays_in_its_field_as_text(client, run):
    answer = client.get(f"{run}/explore", params={"limit": "<b>mass</b>"})
    assert answer.status_code == 422 and 'value="&lt;b&gt;mass&lt;/b&gt;"' in answer.text
    assert "<b>mass" not in answer.text and "one sign" in answer.text
    assert client.get("/runs/last/explore").status_code == client.get(f"{run}/explore/last").status_code == 404


def test_sensitivity_links_each_edge_to_its_rule(client, run):
    page = client.get(f"{run}/sensitivity", params={"result": "σH"}).text
    assert "What moves the result: contact stress" in page
    assert client.get(re.search(r'href="(/knowledge/rules/[^"]+)"', page)[1]).status_code == 200
    assert client.get(f"{run}/sensitivity?result=nothing").status_code == 422
