"""The month's report: its contents, its chart of the money, and sentences that must agree with its tables."""

import json
import re

import pytest

from assets.reports.documents.monthly import write_monthly
from tests.support.pages import content, words
from tests.support.sketch import Sketch, small_market
from tests.support.spanish import foreign_words


def report(sketch, language="en"):
    draft = sketch.draft()
    return write_monthly(sketch.workspace, draft, language)[0]


def chart(page, name):
    return json.loads(re.search(r"^for .*entries\((.*)\)\) \{$", page.read_text("utf-8"), re.M)[1])[name]


@pytest.fixture(scope="module")
def short_of_reserve(tmp_path_factory):
    """The dispatch meets all demand. Nobody offers the 40 MW of cold reserve that are needed."""
    sketch = small_market(tmp_path_factory.mktemp("short"))
    return report(sketch.add("reserve_requirements", service="cold", mw=40))


def test_the_contents_lead_to_every_section_in_order(short_of_reserve):
    page = content(short_of_reserve)
    links = re.findall(r'<li><a href="#(.*?)">(.*?)</a>', page)
    assert links == re.findall(r'<h2 id="(.*?)">(.*?)</h2>', page)
    assert len(dict(links)) == page.count("<h2") > 5


def test_a_reserve_that_its_table_shows_short_is_not_said_to_be_met(short_of_reserve):
    page = words(short_of_reserve)
    assert "Cold 40.00 0.00 100.00" in page
    assert "Reserve fell short for part of the month: cold." in page
    assert "Every reserve meets its need Not met" in page
    assert "The dispatch has no failure and no surplus generation Passed" in page


def test_the_report_counts_the_hours_at_the_cap_apart_from_what_set_the_marginal_cost(market):
    """The marginal cost is 30 for 12 hours of each of 31 days, and 20 for the others."""
    page = words(report(market.parameter("spot_price_cap", 25)))
    assert "Hours in which the cap limited that price: 372." in page
    assert re.search(r"Marginal cost set by .* DEAR 372 30\.00", page)


def test_a_month_with_given_prices_claims_nothing_of_a_dispatch(market):
    page = words(report(market.priced()))
    assert "The dispatch has no failure and no surplus generation Does not apply" in page
    assert "The dispatch keeps each unit's limits Does not apply" in page
    assert "fell short" not in page


def test_a_failure_is_named_in_words_and_fails_its_check(tmp_path):
    """100 MW cannot meet 150 MW. A third of the demand is past the first three steps of failure."""
    sketch = Sketch(tmp_path).offering("USINA", 20, 100).demand(150)
    sketch.power["MILL-STANDBY"] = lambda hour: 50
    draft = sketch.draft()
    paths = write_monthly(sketch.workspace, draft, "es")
    assert "Máquina falla, escalón 4 744" in words(paths[0])
    assert "no tiene falla ni generación sobrante No cumple (casos: 744)" in words(paths[0])
    assert foreign_words(paths, draft) == {}


def test_the_chart_of_the_money_gives_small_concepts_one_bar(market):
    """At 10 a MWh MILL pays 223,200, and at 25 CITY pays 1,581,000 for 63,240 MWh. The units get 855,600."""
    for charge, amount in (("reactive", 300), ("shedding_penalty", 500)):
        market.add("given_charges", agent="MILL", month="2001-07", charge=charge, amount=amount)
    page = report(market.priced())
    money = chart(page, "money")
    assert [trace["x"] for trace in money["data"]] == [[1_581_000, 223_200, 800], [855_600]]
    assert money["data"][0]["text"][0] == "1,581,000 · 87.6 %"
    assert money["layout"]["yaxis"]["ticktext"][3] == "2 other concepts"
    assert "300.00 Total 1,805,000.00" in words(page)


def test_the_demos_chart_of_the_money_has_few_bars_and_each_can_be_seen(earlier_demos):
    for workspace, draft in earlier_demos.values():
        sides = [trace["x"] for trace in chart(write_monthly(workspace, draft)[0], "money")["data"]]
        assert len(sides) == 2
        for lengths in sides:
            assert len(lengths) <= 7 and min(lengths[:-1]) >= 0.01 * sum(lengths)
