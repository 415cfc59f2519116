"""Bolivia's reports against the programme (ROME art. 38). The figures are model-labelled."""

import pytest

from assets.reports.documents.follow_up.quarter import write_quarter
from assets.reports.documents.monthly import write_monthly
from assets.reports.follow_up.quarter import follow_quarter
from assets.workspace.month import Month, Season
from tests.support.bolivia import market, thermal
from tests.support.pages import table, words
from tests.support.seasons import expecting, issue_season
from tests.support.spanish import foreign_words, foreign_words_in_report

DECEMBER, FEBRUARY = Month(2001, 12), Month(2002, 2)


@pytest.mark.slow
def test_a_month_its_quarter_and_its_semester_are_compared_with_the_programme(tmp_path):
    """November's season expects 100 MW at A's cost of 14. December and February take 104 MW, at a price of 16.

    B costs 20, and is forced to 10 MW for 5 hours in December and for 3 in February.
    """
    sketch = market(tmp_path, "2001-11").priced(16).parameter("forecast_losses_share", 0)
    sketch.parameter("season_horizon_weeks", 52).parameter("water_value_samples", 10)
    sketch.months = [DECEMBER, FEBRUARY]
    thermal(thermal(expecting(sketch, "CITY", 100), "A", 14, 94, capacity=150), "B", 20, 10)
    for month in Month(2002, 8).through(Month(2002, 10)):
        sketch.add("demand_outlook", agent="CITY", month=month, mwh=100 * len(month.hours))
    sketch.power["CITY"] = lambda hour: -104
    for month, hours in ((DECEMBER, 5), (FEBRUARY, 3)):
        sketch.add("forced_generation", unit="B", mw=10, since=f"{month}-04 00:00", until=f"{month}-04 0{hours}:00")
    season, december = issue_season(sketch, Season(2001, 11)), sketch.issue(DECEMBER)
    page = write_monthly(sketch.workspace, sketch.draft(FEBRUARY), "en")[0]
    compared = table(page, "against-season")
    assert "Distributors | 69.9 | 67.2 | +2.7 | +4.0" in compared
    assert compared[-1] == "All bands | 16.00 | 14.00 | +2.00 | ▲ +14.3"
    assert "funds against" not in words(page)
    assert table(page, "forced-1")[::2] == [
        " | February 2002 | 2002 so far (1 of 2 months) | Last twelve months (2 of 12 months)",
        "B | Restriction | 3.0 | 30.0 | 120.00 | 30.0 | 120.00 | 80.0 | 320.00",
    ]
    assert "missing from the sums: March 2001 to November 2001; January 2002." in words(page)

    page = write_quarter(sketch.workspace, follow_quarter(sketch.workspace, FEBRUARY), "en")
    assert table(page, "sources")[1] == "February 2002 | Real: draft."
    assert "The semester from November 2001 to April 2002 is compared with the season from November 2001" in words(page)
    # 1,416 of the semester's 4,344 hours are settled: (147,264 MWh × 16 + 292,800 MWh × 14) / 440,064 MWh.
    semester = table(page, "semester")
    assert "Distributors | 147.3 | 141.6 | +5.7 | +4.0 | 440.1 | 434.4 | +5.7 | +1.3" in semester
    assert semester[-1] == "All bands | 16.00 | 14.00 | +2.00 | ▲ +14.3 | 14.67 | 14.00 | +0.67 | +4.8"

    assert (
        foreign_words([write_quarter(sketch.workspace, follow_quarter(sketch.workspace, FEBRUARY), "es")], season) == {}
    )
    assert [foreign_words_in_report(sketch.workspace, result) for result in (season, december)] == [{}, {}]
