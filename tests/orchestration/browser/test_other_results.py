"""Results that are not a month of the built-in rules, or that an earlier version stored."""

import shutil

import pytest

from assets.workspace.digests import INSTALLATION
from assets.workspace.layout import Workspace
from tests.support.browsing import browsing
from tests.support.own_rules import mill, put_fee
from tests.support.programmes import MONDAY, forecast_market
from tests.support.seasons import MAY, offering_all, outlook

pytestmark = pytest.mark.slow


def test_every_kind_of_page_opens_on_a_revision_of_the_released_format(tmp_path):
    folder = tmp_path / "revisions" / "2020-06" / "1"
    shutil.unpack_archive(INSTALLATION / "tests" / "scenarios" / "released" / "format-1.zip", folder)
    shutil.copy(folder / "market.toml", tmp_path)
    with browsing(Workspace.open(tmp_path)) as visitor:
        pages = {page.response.url.partition("?")[0].rpartition("/")[2] for page in visitor.one_page_of_each_kind()}
    assert pages >= {"2020-06", "party", "line", "concept", "price", "prices", "funds", "agent", "tables"}


def test_a_rule_that_stands_alone_shows_its_charge_and_its_account(sketch):
    put_fee(mill(sketch), settings="stands_alone = true").tables.pop("market_prices")
    sketch.draft()
    with browsing(sketch.workspace) as visitor:
        month = visitor.open("2001-07")
        assert "The fee | −22,320 | MWh | 2.00 | ARS/MWh | −44,640.00" in month.follow("MILL").rows("lines")[1]
        assert "rules/fee/fee.sql" in month.follow("MILL").follow("The fee").words
        assert "The month's result 44,640.00 ARS" in month.follow("The fee's account").words
        assert "This result has no spot prices." in month.follow("Spot prices").words
        assert visitor.open("history/funds").rows("fund")[1].endswith("44,640.00")
        assert "<svg" not in visitor.open("history/prices").html


def test_a_season_has_the_figures_of_its_summary(tmp_path):
    sketch = offering_all(outlook(tmp_path))
    sketch.draft(MAY)
    with browsing(sketch.workspace) as visitor:
        assert "Energy peak 50.00, rest 50.00, valley 50.00 ARS/MWh" in visitor.open(str(MAY)).words


def test_a_days_programme_has_its_prices_and_tables(tmp_path):
    market = forecast_market(tmp_path)
    market.draft(MONDAY)
    with browsing(market.workspace) as visitor:
        day = visitor.open("").follow("Daily programmes").follow("Monday 2001-07-02")
        assert ("Partition in Dagster", "/assets/day/draft?view=partitions&partition=2001-07-02") in day.links
        assert "<h1>Daily programme · Monday 2001-07-02</h1>" in day.html
        assert "Prices 30.00 ARS/MWh on average at EZEIZA" in day.words
        prices = day.follow("Spot prices")
        assert [row.split(" | ")[1] for row in prices.rows("prices")[1:]] == ["30.00"] * 24
        assert "DEAR" in prices.follow("2001-07-02 05:00").words
        assert "unit_programme" in day.follow("Tables").words
        visitor.open(f"{MONDAY}/party", 404, code="MILL")
