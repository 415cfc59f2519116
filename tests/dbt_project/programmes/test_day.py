"""The predispatch and redispatches (§3.2.4, §3.3.3). Every figure is model-labelled."""

import pytest

from assets.results.status import why_outdated
from assets.results.verify import verify
from assets.workspace.problems import UserError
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
from tests.support.reserves import need, offer


def with_a_dam(root, mwh=7 * 600):
    """The dam has enough water to replace half of DEAR's 50 MW. On Monday demand is 250 MW, so most goes there."""
    sketch = forecast_market(root, demand_mw=None).hydro("DAM")
    sketch.add("agent_forecasts", agent="MILL", until=at(3), mw=250).add(
        "agent_forecasts", agent="MILL", since=at(3), mw=150
    )
    return sketch.add("energy_limits", unit="DAM", since=at(2), until=at(9), mwh=mwh).add(
        "energy_limits", unit="DAM", since=at(9), mwh=0
    )


def test_a_day_keeps_within_five_per_cent_of_its_weeks_hydro_energy(tmp_path):
    sketch = with_a_dam(tmp_path, mwh=1000)
    assert sum(output_on(sketch.issue(WEEK), "DAM", 2)) == pytest.approx(1000)
    # Tuesday is now as dear as Monday was, and Monday is cheap. Left free, Monday would use no water.
    monday, tuesday = sketch.tables["agent_forecasts"]
    monday["mw"], tuesday["mw"] = 150, 250
    day = sketch.draft(MONDAY)
    assert sum(output_on(day, "DAM", 2)) == pytest.approx(950)
    assert faults(day) == {}


def test_a_day_leaves_its_week_to_serve_demand_and_says_so(tmp_path):
    sketch = with_a_dam(tmp_path, mwh=1000)
    sketch.tables["agent_forecasts"][0]["mw"], sketch.tables["agent_forecasts"][1]["mw"] = 150, 250
    assert sum(output_on(sketch.issue(WEEK), "DAM", 2)) == 0
    sketch.tables["agent_forecasts"][0]["mw"] = 310
    day = sketch.draft(MONDAY)
    assert rows(day, "select sum(failure_mw) from area_dispatch") == [(0,)]
    assert "DAM gives" in faults(day)["day_follows_its_week"]


def test_the_days_of_a_week_share_its_limit_of_energy(tmp_path):
    sketch = with_a_dam(tmp_path, mwh=1000)
    monday = sketch.issue(MONDAY)
    assert sum(output_on(monday, "DAM", 2)) == pytest.approx(1000)
    assert "follows no weekly programme" in notes(monday)
    assert rows(sketch.draft(TUESDAY), "select sum(mw) from dispatch where unit = 'DAM'") == [(0,)]


def test_a_day_opens_from_the_day_before(tmp_path):
    sketch = forecast_market(tmp_path).offering("STEAM", 10, technology="TV", minimum_mw=40, min_down_hours=10)
    breaks_down(sketch, "STEAM", at(2, 20), at(2, 23)).issue(MONDAY)
    # It tripped at 20:00, and may start again ten hours later.
    assert output_on(sketch.draft(TUESDAY), "STEAM", 3) == [0] * 6 + [100] * 18


def test_a_days_forecast_is_continued_by_its_weeks(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.issue(WEEK)
    sketch.put(f"inputs/{MONDAY}/agent_forecasts.csv", "agent,from,to,mw\nMILL,2001-07-02,2001-07-03,90\n")
    day = sketch.issue(MONDAY)
    assert (set(prices_on(day, 2)), set(prices_on(day, 8))) == ({20}, {30})
    assert verify(day, lambda message: None).holds


def test_flexible_demand_and_the_day_ahead_market_are_cleared_ahead(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=250).parameter("demand_side_markets", 1)
    sketch.add("flexible_demand", agent="MILL", price=25, mw=220, since=at(2, 10), until=at(2, 11))
    span = {"since": at(2, 8), "until": at(2, 9)}
    sketch.add("day_ahead_bids", agent="GEN", side="sell", mw=10, price=24, **span)
    sketch.add("day_ahead_bids", agent="MILL", side="buy", mw=6, price=35, **span)
    day = sketch.issue(MONDAY)
    assert rows(day, "select forecast_mw, dispatched_mw from flexible_programme") == [(250, 220)]
    cleared = [("GEN", 6, 24), ("MILL", 6, 24)]
    assert rows(day, "select agent, mwh, price from day_ahead order by 1") == cleared
    # The result is a commitment, so neither a redispatch nor the month clears the changed bids.
    sketch.tables["day_ahead_bids"][1]["mw"] = 9
    for later in (sketch.issue(MONDAY, redispatch_from="00:00"), sketch.draft()):
        assert rows(later, "select agent, mwh, price from day_ahead order by 1") == cleared


def test_a_redispatch_keeps_the_past_and_starts_from_the_units_state(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.tables["units"][2] |= {"minimum_mw": 10, "ramp_mw_per_hour": 20}
    first = sketch.issue(MONDAY)
    # The breakdown is recorded from 10:00, but the operator redispatches only from 14:00.
    second = breaks_down(sketch, "DEAR", at(2, 10), available_mw=40).issue(MONDAY, redispatch_from="14:00")
    assert prices_on(second, 2) == [30] * 14 + [40] * 10
    assert output_on(second, "DEAR", 2) == [50] * 14 + [40] * 10
    third = breaks_down(sketch, "CHEAP", at(2, 18), available_mw=70).issue(MONDAY, redispatch_from="18:00")
    # LAST is at 10 MW and rises by 20 an hour, so 10 MW fail for one hour. It could not have prepared for it.
    assert output_on(third, "LAST", 2) == [0] * 14 + [10] * 4 + [30] + [40] * 5
    assert rows(third, "select start, failure_mw from area_dispatch where failure_mw > 0") == [(at(2, 18), 10)]
    versions = rows(third, "select revision, count(*) from programme_versions group by 1 order by 1")
    assert versions == [(1, 14), (2, 4), (None, 6)]
    assert set(prices_on(first, 2)) == {30}
    assert why_outdated(sketch.workspace, third) == []
    assert verify(second, lambda message: None).holds


def test_a_redispatch_lifts_the_floor(tmp_path):
    sketch = forecast_market(tmp_path).offering("SLOW", 25, minimum_mw=10, ramp_mw_per_hour=20)
    sketch.add("availability", unit="SLOW", until=at(2, 8), available_mw=0, cause="maintenance")
    # SLOW has room from 10:00, when the next MW costs 25. Nothing else changes, so the floor holds the price at 30.
    assert prices_on(sketch.issue(MONDAY), 2) == [30] * 24
    assert prices_on(sketch.issue(MONDAY, redispatch_from="14:00"), 2) == [30] * 14 + [25] * 10
    assert prices_on(sketch.draft(), 2) == [30] * 14 + [25] * 10


def test_cold_reserve_stays_with_a_unit_that_a_redispatch_starts(tmp_path):
    sketch = forecast_market(tmp_path).offering("SPARE", 50, agent="PEAK").parameter("paid_hours_per_week", 18)
    for hour in range(5, 23):
        sketch.add("paid_hours", day_type="monday", hour=hour)
    offer(offer(need(sketch, "cold", 50), "LAST", "cold", 50, 3), "SPARE", "cold", 50, 4)
    sketch.issue(MONDAY)
    again = breaks_down(sketch, "DEAR", at(2, 14)).issue(MONDAY, redispatch_from="14:00")
    assert output_on(again, "LAST", 2)[14] == 50
    # LAST keeps its 18 paid hours. SPARE is added for the 9 from 14:00, and raises their price to 4.
    held = [("LAST", 18, 9 * 3 + 9 * 4), ("SPARE", 9, 9 * 4)]
    cold = "from reserves where service = 'cold' and day(start) = 2"
    sql = f"select party, count(*), sum(price) {cold} group by party order by party"
    month = sketch.draft()
    assert rows(again, sql) == rows(month, sql) == held
    assert again.failed_checks == month.failed_checks == []


def test_cold_reserve_is_lost_with_the_unit(tmp_path):
    sketch = forecast_market(tmp_path).add("paid_hours", day_type="monday", hour=16).parameter("paid_hours_per_week", 1)
    offer(need(sketch, "cold", 50), "LAST", "cold", 50, 3).issue(MONDAY)
    again = breaks_down(sketch, "LAST", at(2, 14)).draft(MONDAY, redispatch_from="14:00")
    assert rows(again, "select * from reserves where service = 'cold' and day(start) = 2") == []


def test_a_unit_that_loses_part_of_its_power_keeps_only_the_reserves_that_fit(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=200)  # so that no running unit has room for reserve
    sketch.add("paid_hours", day_type="monday", hour=16).parameter("paid_hours_per_week", 1)
    offer(need(sketch, "ten_minute", 20), "LAST", "ten_minute", 20, 3)
    offer(need(sketch, "cold", 50), "LAST", "cold", 50, 3).issue(MONDAY)
    month = breaks_down(sketch, "LAST", at(2, 14), available_mw=55).draft()
    sql = "select service, mw from reserves where party = 'LAST' and start = ? order by mw"
    assert rows(month, sql, at(2, 16)) == [("ten_minute", 20), ("cold", 35)]
    assert month.failed_checks == []


def test_a_redispatch_needs_an_issued_day_and_a_whole_interval(tmp_path):
    sketch = forecast_market(tmp_path)
    with pytest.raises(UserError, match="has not been issued, so there is nothing to redispatch"):
        sketch.draft(MONDAY, redispatch_from="14:00")
    sketch.issue(MONDAY)
    with pytest.raises(UserError, match="cannot begin at 14:20"):
        sketch.draft(MONDAY, redispatch_from="14:20")
    sketch.issue(MONDAY, redispatch_from="14:00")
    assert "would replace all of the day's hours" in sketch.draft(MONDAY).prominent_notices[0].cause
