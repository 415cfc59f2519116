"""Argentina's real against programmed (§2.12) and forced generation (Anexo 14 §4.4, §6).

The figures are model-labelled: they were worked out from the description of each market, apart from the code.
"""

import csv
import io
import shutil
import time
from datetime import datetime
from decimal import Decimal as D
from types import SimpleNamespace

import pytest

from assets.reports.documents.edition import Edition
from assets.reports.documents.follow_up.quarter import write_quarter
from assets.reports.documents.report import write_report
from assets.reports.follow_up.comparison import ComparedMonth
from assets.reports.follow_up.deviations import Deviation
from assets.reports.follow_up.figures import Figures
from assets.reports.follow_up.funds import STABILISATION, Statement
from assets.reports.follow_up.history import named_season
from assets.reports.follow_up.projection import projections
from assets.reports.follow_up.quarter import follow_quarter
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.snapshots import open_snapshot
from tests.support.commands import despacho
from tests.support.pages import content, table, words
from tests.support.seasons import FUNDS, MAY, issue_season, lake, offering_all, outlook
from tests.support.sketch import Sketch
from tests.support.spanish import foreign_words

APRIL = MAY - 1
MARKUP = "<i>'{ledger}"  # a restriction's code


def report(workspace, month, revision=1, language="en"):
    with Edition(workspace, open_snapshot(workspace, month, revision), language) as edition:
        return write_report(edition)


def force(sketch, unit, day, hours, mw, cost, **reason):
    span = {"since": f"{day} 02:00", "until": f"{day} {2 + hours:02}:00"}
    return sketch.add("forced_generation", unit=unit, mw=mw, cost=cost, **span, **reason)


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    """April, which has no season, and May, which has one. May has 744 hours, and its quarter has 2,208.

    The season expects 100 MW of demand and 2 MW of wind. The river gives 9 or 45 MW, so the price is 50 or 25, and
    37.5 on average. The fund is empty, so distributors pay 50. In fact demand is 110 MW, the river gives 20 MW, and the
    price is 30, but for one of May's 155 peak hours at 185.
    """
    sketch = offering_all(outlook(tmp_path_factory.mktemp("followed"), "2001-04", 2))
    lake(sketch, "RIVER", (25, 125), capacity=50, maximum=0, opening=None)
    sketch.unit("WIND", 2, "EO").add("unit_outlook", unit="WIND", mw=2)
    sketch.power |= {"CITY": lambda hour: -110, "RIVER-HI": lambda hour: 20, "DEAR": lambda hour: 28}
    spans = ["2001-04-01 00:00", "2001-05-02 19:00", "2001-05-02 20:00", "2001-06-01 00:00"]
    for since, until, price in zip(spans, spans[1:], (30, 185, 30), strict=False):
        sketch.add("market_prices", area="CENTRO", price=price, since=since, until=until)
    sketch.tables["opening_balances"] = [
        {"fund": fund, "month": month, "balance": balance}
        for month in (APRIL, MAY.first)
        for fund, balance in zip(FUNDS, (0, 0, -1600, -3100, 600), strict=True)
    ]
    sketch.add("seasonal_prices", agent="CITY", price=30, since="2001-04-01", until="2001-05-01")
    for restriction, kind in (("AGREED", "distribution"), (MARKUP, "voltage")):
        sketch.add("restrictions", restriction=restriction, kind=kind, agent="CITY")
    term = {"since": "2001-02-01", "until": "2002-01-01"}
    sketch.add("forced_agreements", restriction="AGREED", unit="DEAR", mw=20, power_price=0, **term)
    force(sketch, "DEAR", "2001-04-03", 2, 20, 50, restriction="AGREED")  # 40 MWh × 20
    force(sketch, "DEAR", "2001-05-03", 3, 20, 50, restriction="AGREED")  # 60 MWh × 20
    force(sketch, "DEAR", "2001-05-04", 4, 10, 40, restriction=MARKUP)  # 40 MWh × 10 × 1.1
    force(sketch, "CHEAP", "2001-05-04", 5, 10, 25, restriction=MARKUP)  # 50 MWh, below the price
    force(sketch, "DEAR", "2001-04-05", 1, 10, 45, cause="regulation")  # 10 MWh × 15
    sketch.issue(APRIL)
    del sketch.tables["seasonal_prices"]
    issue_season(sketch)
    sketch.issue(MAY.first)
    return sketch


def shares_the_market(test):
    """Sends the tests that use `followed` to one worker, so that the market is settled once."""
    return pytest.mark.slow(pytest.mark.xdist_group("followed")(test))


@shares_the_market
def test_a_month_is_compared_with_its_season(followed):
    page = report(followed.workspace, MAY.first)
    assert "compared with the season from May 2001 (revision 1)" in words(page)
    assert table(page, "against-season")[1:] == [
        "Demand (GWh)",
        "Distributors | 81.8 | 74.4 | +7.4 | ▲ +10.0",
        "Total | 81.8 | 74.4 | +7.4 | ▲ +10.0",
        "Generation (GWh)",
        "Thermal, self-generation and net imports | 65.5 | 52.8 | +12.6 | ▲ +23.9",  # 88 MW against 71
        "Hydro with a reservoir | 14.9 | 20.1 | −5.2 | ▼ −25.9",  # 20 MW against 27
        "Other renewables | 1.5 | 1.5 | 0.0 | 0.0",
        "Total | 81.8 | 74.4 | +7.4 | ▲ +10.0",
        "The Market's price against the expected price (ARS/MWh)",
        "Peak | 31.00 | 37.50 | −6.50 | ▼ −17.3",
        "Rest | 30.00 | 37.50 | −7.50 | ▼ −20.0",
        "Valley | 30.00 | 37.50 | −7.50 | ▼ −20.0",
        "All bands | 30.21 | 37.50 | −7.29 | ▼ −19.4",
        "Distributors' purchases: the spot price against the seasonal price in force (ARS/MWh)",
        "Peak | 31.00 | 50.00 | −19.00 | ▼ −38.0",
        "Rest | 30.00 | 50.00 | −20.00 | ▼ −40.0",
        "Valley | 30.00 | 50.00 | −20.00 | ▼ −40.0",
        "All bands | 30.21 | 50.00 | −19.79 | ▼ −39.6",
    ]


@shares_the_market
def test_the_funds_are_compared_with_what_the_season_foresaw(followed):
    """The fund collects 81,840 MWh × 50, and pays 81,840 × 30 + 110 × 155. It was to gain 74,400 MWh × 12.5."""
    page = report(followed.workspace, MAY.first)
    _, stabilisation, *power = table(page, "fund-results")
    assert stabilisation == (
        "Stabilisation Fund | 0.00 | 1,619,750.00 | 930,000.00 | +689,750.00 | ▲ +27.9 | 1,619,750.00"
    )
    # A third of each balance comes back: the accounts opened with −3,100, 600 and the other 900.
    assert [row.split(" | ")[3] for row in power] == ["533.33", "1,033.33", "−200.00", "−300.00"]
    # 81,840 MWh were 7.5 cheaper, less 17,050 in the dear hour. 7,440 more MWh were bought, at a margin of 12.5.
    causes = [row.split(" | ")[1] for row in table(page, "fund-causes")[1:]]
    assert causes == ["+596,750.00", "0.00", "+93,000.00", "0.00", "+689,750.00"]


@shares_the_market
def test_forced_generation_is_listed_with_and_without_an_agreement(followed):
    page = report(followed.workspace, MAY.first)
    assert table(page, "forced-1")[1:] == [
        "Restriction | Cause | Units | Hours | MWh | March 2001 | April 2001 | May 2001 | "
        "Last twelve months (2 of 12 months) | Months it occurred in",
        "With an agreement",
        "AGREED | Distribution | DEAR | 3.0 | 60.0 | n/a | 800.00 | 1,200.00 | 2,000.00 | 2",
        "Without an agreement",
        "— | Primary regulation | DEAR | 0.0 | 0.0 | n/a | 150.00 | 0.00 | 150.00 | 1",
        f"{MARKUP} | Voltage | CHEAP, DEAR | 5.0 | 90.0 | n/a | 0.00 | 440.00 | 440.00 | 1",
        "Total | 150.0 | n/a | 950.00 | 1,640.00 | 2,590.00 | ",
    ]
    assert table(page, "forced-2")[1:] == [
        "AGREED | Distribution | CITY | DEAR | February 2001 to December 2001 | 20.0 | 2 of 4 | 2,000.00"
    ]
    assert "accumulated overcost of AGREED: February 2001 to March 2001." in words(page)
    assert "missing from the sums: June 2000 to March 2001." in words(page)
    assert "<i>" not in content(page)


@shares_the_market
def test_a_month_without_a_season_has_nothing_to_compare_with(followed):
    page = report(followed.workspace, APRIL, language="es")
    assert "El mes no se liquidó con una programación estacional" in words(page)
    assert "AGREED | Distribución | DEAR | 2,0 | 40,0 | s/d | s/d | 800,00 | 800,00 | 1" in table(page, "forced-1")


@shares_the_market
def test_a_damaged_season_or_month_is_reported_and_never_taken_as_zero(followed, tmp_path):
    workspace = Workspace.open(shutil.copytree(followed.root, tmp_path / "copy"))
    for period, name in ((MAY, "simulated_prices"), (APRIL, "forced_costs")):
        open_snapshot(workspace, period, 1).path(name).unlink()
    page = report(workspace, MAY.first)
    assert "has been replaced or cannot be read" in words(page)
    assert "AGREED | Distribution | DEAR | 3.0 | 60.0 | n/a | n/a | 1,200.00 | 1,200.00 | 1" in table(page, "forced-1")
    assert table(page, "forced-2")[1].endswith("1 of 4 | 1,200.00")
    assert "is damaged" in despacho("quarter", "2001-05", workspace=workspace.root, status=1).stderr


@shares_the_market
def test_the_spanish_reports_of_the_month_and_the_quarter_have_no_codes_and_no_english(followed):
    workspace = followed.workspace
    pages = [
        report(workspace, MAY.first, language="es"),
        write_quarter(workspace, follow_quarter(workspace, MAY.first), "es"),
    ]
    assert foreign_words(pages, open_snapshot(workspace, MAY.first, 1)) == {}


@shares_the_market
def test_a_quarter_projects_its_unsettled_months_and_the_funds(followed):
    """June and July have 1,464 hours, in which the fund is to gain 100 MW × 12.5. May gained 22,250 a day more."""
    printed = despacho("quarter", "2001-05", "--language", "en", workspace=followed.root).stdout
    page = followed.workspace.root / "documents" / "quarter-2001-05" / "report-en.html"
    assert printed == f"{page}\n"
    assert "PROVISIONAL" in words(page)
    assert table(page, "sources")[1:] == [
        "May 2001 | Real: revision 1.",
        "June 2001 | Projected: its 30 days are not settled.",
        "July 2001 | Projected: its 31 days are not settled.",
    ]
    assert "Distributors | 81.8 | 74.4 | +7.4 | ▲ +10.0 | 228.2 | 220.8 | +7.4 | +3.4" in table(page, "whole-quarter")
    assert "Distributors | 81.8 | 74.4 | +7.4 | ▲ +10.0 | 72.0 | 74.4" in table(page, "by-month")
    _, stabilisation, *power = table(page, "fund-closings")
    assert stabilisation == "Stabilisation Fund | 0.00 | 2,760,000.00 | 3,449,750.00 | 4,807,000.00"
    assert [row.split(" | ")[2] for row in power] == ["0.00"] * 4


@shares_the_market
def test_a_quarters_figures_as_csv(followed):
    printed = despacho("quarter", "2001-05", "--csv", workspace=followed.root).stdout
    rows = {(row["period"], row["topic"], row["item"]): row for row in csv.DictReader(io.StringIO(printed))}
    assert list(rows["2001-05", "demand", "total"].values()) == (
        ["2001-05", "revision-1", "demand", "total", "MWh", "81840.000", "74400.000", "7440.000", "10.00", "true"]
    )
    assert rows["2001-06", "demand", "total"]["basis"] == "projected"
    assert rows["quarter", "closing_balance", "STABILISATION_FUND"]["value"] == "3449750.00"
    march = rows["2001-03", "agreed_overcost", "AGREED distribution"]
    assert (march["basis"], march["value"]) == ("missing", "")


@shares_the_market
@pytest.mark.parametrize(
    ("quarter", "status", "message"),
    [
        ("2001-02", 1, "No season covers the quarter from 2001-02"),
        ("2001-08", 1, "No month from 2001-08 to 2001-10 is settled"),
        ("2001-06", 2, "No quarter starts in 2001-06"),
    ],
)
def test_a_quarter_needs_a_season_and_a_month(followed, quarter, status, message):
    assert message in despacho("quarter", quarter, workspace=followed.root, status=status).stderr


@pytest.mark.slow
def test_an_agreement_accumulates_over_its_term_as_it_stood_at_issue(tmp_path):
    """June 2000 is too old for August 2001's manifest to name it. The agreement's price changes in January."""
    old, new = Month(2000, 6), Month(2001, 8)
    sketch = Sketch(tmp_path, str(old)).priced(30).unit("U", 10).consumer("MILL", 10)
    sketch.months.append(new)
    sketch.add("restrictions", restriction="R", kind="distribution", agent="MILL")
    for since, until, price in (("2000-06-01", "2001-01-01", 7), ("2001-01-01", "2002-01-01", 9)):
        prices = {"energy_price": price, "power_price": 0}
        sketch.add("forced_agreements", restriction="R", unit="U", mw=10, since=since, until=until, **prices)
    for month in (old, new):
        force(sketch, "U", f"{month}-05", 2, 10, 50, restriction="R")
    issued_at = datetime.fromisoformat(sketch.issue(old).manifest["issued_at"])
    time.sleep(max(issued_at.timestamp() + 1 - time.time(), 0))
    sketch.issue(new)
    page = report(sketch.workspace, new)
    assert table(page, "forced-2")[1].endswith("June 2000 to December 2001 | 10.0 | 2 of 15 | 320.00")  # 20 × (7 + 9)
    assert "Results read: June 2000 (revision 1); August 2001 (revision 1)." in words(page)
    first_written = page.read_bytes()
    sketch.tables["forced_generation"][0]["mw"] = 5
    sketch.issue(old)
    assert report(sketch.workspace, new).read_bytes() == first_written
    assert table(report(sketch.workspace, new, None), "forced-2")[1].endswith("250.00")  # the draft sees the correction


def test_only_a_season_that_starts_a_quarter_is_compared_with():
    names = ["2020-01", "day-2020-02-04", "season-2020-02", "season-2020-03", "season-to-come"]
    assert str(named_season(SimpleNamespace(manifest={"earlier": dict.fromkeys(names)}))) == "season-2020-02"
    assert named_season(SimpleNamespace(manifest={"earlier": {"season-2020-03": 1}})) is None


@pytest.mark.parametrize(
    ("real", "programmed", "is_significant"),
    [("104.94", 100, False), ("104.95", 100, True), ("95", 100, True), ("1", 0, True), ("0", 0, False)],
)
def test_a_deviation_of_demand_is_significant_from_five_per_cent(real, programmed, is_significant):
    assert Deviation("demand", "total", D(real), D(programmed), D(programmed)).is_significant == is_significant


def test_a_projection_bridges_an_unsettled_month_and_keeps_an_unknown_balance_unknown():
    """Each month is to gain 100. June alone is settled, and gains 160, which is 2 more each day."""

    def month(number, *statement):
        figures, statements = Figures({}, {}, {}, {}), {STABILISATION: Statement(*statement)} if statement else {}
        return ComparedMonth(MAY + number, bool(statement), figures, figures, statements, {STABILISATION: D(100)})

    months = [month(0), month(1, None, D(160), D(1000), None), month(2)]
    (fund,) = projections(months, {STABILISATION: D(1000)})
    assert (fund.foreseen, fund.expected, fund.at_trend) == ([1100, 1200, 1300], [1100, 1260, 1360], [1162, 1322, 1484])
    assert projections(months, {})[0].expected == [None] * 3
