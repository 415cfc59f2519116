"""A month and a day's results take what was issued (Anexo 5 §5.4, §3.4.1). Every figure is model-labelled."""

import shutil
from io import BytesIO

import pytest

from assets.reports.explain.prices import explain_price
from assets.reports.explain.stored import Stored
from assets.reports.export import export
from assets.reports.lines import statement_lines
from assets.reports.objections import answer_lines
from assets.reports.programme_summary import results_warnings
from assets.results.objections import answer_objection
from assets.results.status import why_outdated
from assets.results.verify import verify
from assets.workspace.periods import Day
from assets.workspace.problems import UserError
from tests.support import bolivia
from tests.support.explanations import assert_line_is_explained
from tests.support.programmes import (
    MONDAY,
    TUESDAY,
    WEEK,
    at,
    breaks_down,
    faults,
    forecast_market,
    notes,
    output_on,
    prices_on,
    rows,
)
from tests.support.spanish import foreign_words_in_report

RESULTS = "results-2001-07-03"
PURCHASES = "select amount from provisional_ledger where party = 'MILL'"


def issued_market(root):
    """The meters always read 150 MW, at 30. Monday is issued for 90 MW, at 20, and at 30 from 14:00."""
    sketch = forecast_market(root, demand_mw=90)
    sketch.issue(MONDAY)
    sketch.tables["agent_forecasts"][0]["mw"] = 110
    sketch.issue(MONDAY, redispatch_from="14:00")
    return sketch


def test_the_month_takes_the_last_version_in_force_and_names_it(tmp_path):
    sketch = issued_market(tmp_path)
    sketch.tables["declarations"][0]["cost"] = sketch.tables["declarations"][1]["cost"] = 21
    month = sketch.issue()
    assert prices_on(month, 2) == [20] * 14 + [30] * 10
    assert output_on(month, "CHEAP", 2) == [90] * 14 + [100] * 10
    assert rows(month, "select amount from ledger where party = 'MILL'") == [(-150 * (744 * 30 - 14 * 10),)]
    stored = Stored(month, sketch.workspace)
    early, late = ("\n".join(explain_price(stored, "EZEIZA", at(2, hour)).lines()) for hour in (13, 14))
    assert f"as issued in {MONDAY} revision 1, the predispatch" in early
    assert "CHEAP" in early
    assert f"as issued in {MONDAY} revision 2, the redispatch from 14:00" in late
    shutil.rmtree(tmp_path / "revisions" / MONDAY)
    assert verify(month, lambda message: None).holds


def test_only_an_issued_day_changes_the_month(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=90)
    plain = sketch.draft()
    sketch.issue(WEEK)
    sketch.draft(MONDAY)
    assert why_outdated(sketch.workspace, plain) == []
    again = sketch.draft()
    assert again.manifest["tables"]["ledger"] == plain.manifest["tables"]["ledger"]
    assert f"has not been issued, and is not used: {MONDAY}" in notes(again)
    sketch.issue(MONDAY)
    assert why_outdated(sketch.workspace, again) == [f"the result of {MONDAY} is new"]


def test_a_real_shortage_raises_an_issued_price(tmp_path):
    sketch = issued_market(tmp_path)
    sketch.add("shortages", area="CENTRO", since=at(2, 10), until="2001-07-02 10:30", kind="load_shedding", mw=1)
    assert prices_on(sketch.draft(), 2)[9:12] == [20, (20 + 120) / 2, 20]  # the first failure machine costs 120


def test_given_prices_come_before_issued_ones(tmp_path):
    month = issued_market(tmp_path).priced(7).draft()
    assert set(prices_on(month, 2)) == {7}
    assert "the daily programmes that were issued are not used" in notes(month)


def test_the_days_after_an_issued_one_have_only_the_water_that_it_left(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=None).hydro("DAM")
    sketch.add("agent_forecasts", agent="MILL", until=at(3), mw=250).add(
        "agent_forecasts", agent="MILL", since=at(3), mw=50
    )
    sketch.add("energy_limits", unit="DAM", until=at(2), mwh=0).add("energy_limits", unit="DAM", since=at(9), mwh=0)
    sketch.add("energy_limits", unit="DAM", since=at(2), until=at(9), mwh=1500).issue(MONDAY)
    month = sketch.draft()
    assert sum(output_on(month, "DAM", 2)) >= 1200  # it replaces all 50 MW of LAST
    assert rows(month, "select sum(mw) from dispatch where unit = 'DAM'") == [(pytest.approx(1500),)]


@pytest.mark.parametrize("day", [6, 8])
def test_the_days_before_an_issued_one_leave_it_the_water_that_it_takes(tmp_path, day):
    sketch = forecast_market(tmp_path, demand_mw=250).hydro("DAM")
    sketch.add("energy_limits", unit="DAM", until=at(2), mwh=0).add("energy_limits", unit="DAM", since=at(9), mwh=0)
    sketch.add("energy_limits", unit="DAM", since=at(2), until=at(9), mwh=1400)
    taken = sum(output_on(sketch.issue(f"day-2001-07-0{day}"), "DAM", day))
    month = sketch.draft()
    assert sum(output_on(month, "DAM", day)) == pytest.approx(taken)
    assert rows(month, "select sum(mw) from dispatch where unit = 'DAM'") == [(pytest.approx(1400),)]
    assert taken > 0
    assert faults(month) == {}

    sketch.tables["energy_limits"][-1]["mwh"] = 1
    assert "which has 1." in faults(sketch.draft())["water_goes_as_planned"]


def test_the_days_before_an_issued_one_leave_it_its_fuel(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.add("fuel_quotas", plant="CHEAP", fuel="gas", since=at(2), until=at(9), quantity=1750)
    taken = sum(output_on(sketch.issue("day-2001-07-08"), "CHEAP", 8))
    month = sketch.draft()
    # Each MWh burns 0.25 dam³, so the quota gives 7,000 MWh, of which a day's share is a seventh.
    assert taken == pytest.approx(1000)
    assert sum(sum(output_on(month, "CHEAP", day)) for day in range(2, 9)) == pytest.approx(7000)


def test_an_area_that_the_issued_day_lacks_is_refused(tmp_path):
    errors = issued_market(tmp_path).node("SUR", "SUR").errors()
    assert f"inputs/nodes.csv, line 3: {MONDAY} has no price for SUR" in errors


def test_results_give_the_month_so_far_and_its_days_add_up(tmp_path):
    results = issued_market(tmp_path).draft(RESULTS)
    assert rows(results, PURCHASES) == [(-150 * (72 * 30 - 14 * 10),)]
    daily = rows(results, "select day(date), sum(amount) from daily_amounts where party = 'MILL' group by 1 order by 1")
    assert daily == [(1, -150 * 720), (2, -150 * 580), (3, -150 * 720)]
    # 90 MW were programmed for 14 hours and 110 for 10, and 150 were taken.
    assert rows(results, "select programmed_mwh, metered_mwh, mean_error from demand_errors") == [
        (2360, 3600, pytest.approx(1240 / 3600, abs=1e-6))
    ]


def drop_readings(sketch, meter, since):
    path = sketch.root / "inputs" / "2001-07" / "smec" / "hourly.csv"
    header, *lines = path.read_text().splitlines()
    kept = [line for line in lines if not (line.startswith(f"{meter},") and line.split(",")[2] > since)]
    path.write_text("\n".join([header, *kept]) + "\n")
    sketch.power.clear()  # so that the file is not written again


def test_a_missing_meter_is_listed_and_its_programmed_energy_stands_in(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=140)
    sketch.issue(TUESDAY)
    drop_readings(sketch, "M-MILL", "2001-07-03 00:00:00")
    results = sketch.issue(RESULTS)
    assert rows(results, "select distinct meter, day(date), quarters, replaced_by from missing_meters") == [
        ("M-MILL", 3, 96, "programmed")
    ]
    assert rows(results, PURCHASES) == [(-30 * (48 * 150 + 24 * 140),)]
    stored = Stored(results)
    (line,) = statement_lines(stored, ["MILL"])
    assert_line_is_explained(stored, line, largest=72)
    assert "its programmed energy is used" in faults(results)["meters_are_complete"]
    assert verify(results, lambda message: None).holds


def test_energy_that_nothing_gives_is_not_known_and_not_zero(tmp_path):
    sketch = forecast_market(tmp_path).consumer("SHOP", 5).write()
    drop_readings(sketch, "M-SHOP", "2001")
    results = sketch.draft(RESULTS)
    assert rows(results, "select distinct mwh, quality from daily_energy where party = 'SHOP'") == [(None, "missing")]
    assert "The energy of SHOP is not known" in results_warnings(results)[0]
    assert rows(results, PURCHASES) == [(-150 * 72 * 30,)]


def test_an_amount_that_lacks_a_days_energy_is_not_known_either(tmp_path):
    sketch = forecast_market(tmp_path).consumer("SHOP", 5).add("agent_forecasts", agent="SHOP", mw=5)
    sketch.issue(MONDAY)
    drop_readings(sketch, "M-SHOP", "2001")
    results = sketch.draft(RESULTS)
    export(sketch.workspace, results, "ledger", output := BytesIO())
    assert b"SHOP,,spot_energy_purchase,,," in output.getvalue()
    assert b"MILL,,spot_energy_purchase,-10800.000000,-324000.00," in output.getvalue()


def test_results_list_forced_periods(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.add("forced_generation", unit="DEAR", since=at(3, 5), until=at(3, 8), mw=20, cause="regulation")
    assert rows(sketch.draft(RESULTS), "select unit, valid_from, valid_to, mwh from forced_periods") == [
        ("DEAR", at(3, 5), at(3, 8), 60)
    ]


def answer(sketch, schedule=None, clock=None):
    file = sketch.write().put("other.csv", f"unit,from,to,mw\n{schedule}\n").root / "other.csv" if schedule else None
    found = answer_objection(sketch.write().workspace, Day.parse(MONDAY), file, clock, lambda message: None)
    return found, " ".join(" ".join(answer_lines(found)).split())


def test_an_objection_gets_the_cost_of_both_schedules(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.tables["units"][2] |= {"minimum_mw": 10, "min_up_hours": 3}
    sketch.issue(MONDAY)
    found, text = answer(sketch, "LAST,2001-07-02 10:00,2001-07-02 14:00,30")
    # From Monday 10:00 to the next Monday's end there are 182 hours at 3,500. LAST replaces 120 MWh that cost 10 less.
    assert (found.costs.issued, found.costs.proposed) == (182 * 3500, 182 * 3500 + 1200)
    assert "the issued schedule is cheaper by 1,200.00 ARS, so it stands" in text
    assert "no redispatch was missed" in text
    _, text = answer(sketch, "LAST,2001-07-02 10:00,2001-07-02 14:00,5")
    assert "cannot be run, so the issued one stands. At 2001-07-02 10:00 LAST is below its minimum" in text
    with pytest.raises(UserError, match=r"line 2: LAST had 100 MW available at 10:00"):
        answer(sketch, "LAST,2001-07-02 10:00,2001-07-02 14:00,130")


@pytest.mark.parametrize(("cost", "verdict"), [(31.5, "no more than 5 %"), (31.6, "MORE than 5 % in 4 of")])
def test_a_missed_redispatch_counts_only_above_five_per_cent(tmp_path, cost, verdict):
    sketch = forecast_market(tmp_path).offering("NEXT", cost)
    sketch.issue(MONDAY)
    _, text = answer(breaks_down(sketch, "DEAR", at(2, 10), at(2, 14)), clock="10:00")
    assert verdict in text
    assert f"CENTRO at 10:00, from 30.00 to {cost:.2f}" in text


def test_bolivia_takes_issued_prices_unless_it_is_told_to_price_from_meters(tmp_path):
    sketch = bolivia.market(tmp_path, "2001-07").consumer("CITY", 150, "distributor")
    bolivia.thermal(bolivia.thermal(sketch, "CHEAP", 10, 100), "DEAR", 14, 50)
    sketch.add("agent_forecasts", agent="CITY", mw=80)
    week, day = sketch.issue(WEEK), sketch.issue(MONDAY)
    assert set(prices_on(week, 5)) == set(prices_on(day, 2)) == {10}
    for result in (week, day, sketch.draft("results-2001-07-02")):
        assert foreign_words_in_report(sketch.workspace, result) == {}
    assert rows(day, "select sum(mmbtu) from heat_burned where day(start) = 2") == [(80 * 24 * 10,)]
    again = breaks_down(sketch, "CHEAP", at(2, 20), at(3)).issue(MONDAY, redispatch_from="20:00")
    month, results = sketch.draft(), sketch.draft("results-2001-07-02")
    assert prices_on(month, 2) == prices_on(results, 2) == prices_on(again, 2) == [10] * 20 + [14] * 4
    assert "ROME art. 50" in notes(month)
    assert set(prices_on(sketch.parameter("prices_from_meters", 1).draft(), 2)) == {14}
