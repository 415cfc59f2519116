"""The weekly programme (§3.1). Every figure is model-labelled, and worked out in the test's own words."""

import shutil

import pytest

from tests.support.programmes import WEEK, at, breaks_down, forecast_market, notes, prices_on, rows
from tests.support.reserves import need, offer
from tests.support.sketch import Sketch

TYPICAL_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")
OWN_WEEK = "date between '2001-07-02' and '2001-07-08'"


def test_a_week_publishes_energy_costs_prices_and_fuel_with_no_meters(tmp_path):
    sketch = forecast_market(tmp_path).parameter("forecast_losses_share", 0.04)
    del sketch.tables["meters"]
    sketch.power.clear()
    week = sketch.draft(WEEK)
    # 150 MW and 4 % of losses are 156 MW. The gas has 10,000,000 kcal a tonne, and a kWh takes 2,500.
    energy = rows(week, f"select unit, sum(mwh) from unit_programme where {OWN_WEEK} group by 1")
    assert dict(energy) == {"CHEAP": 100 * 168, "DEAR": 56 * 168, "LAST": 0}
    balance = dict(rows(week, "select item, mwh from daily_balances where date = '2001-07-02'"))
    assert balance == pytest.approx({"demand": 3600, "losses": 144, "TG": 3744, "failure": 0})
    assert rows(week, "select distinct price, split_hours, failure_mwh from band_prices") == [(30, 0, 0)]
    assert rows(week, "select unit, lowest_cost from programme_costs order by 2") == [
        ("CHEAP", 20),
        ("DEAR", 30),
        ("LAST", 40),
    ]
    assert rows(week, "select sum(quantity) from fuel_burned where start < '2001-07-03'") == [(3744 * 0.25,)]
    assert rows(week, "select sum(cost) from dispatch_costs where start < '2001-07-09'") == [(3680 * 168,)]


def test_a_week_foresees_split_areas_failure_and_cuts(tmp_path):
    sketch = forecast_market(tmp_path).node("SUR", "SUR").offering("LOCAL", 50, capacity=20, node="SUR")
    sketch.add("links", from_area="CENTRO", to_area="SUR", limit_mw=100, reverse_limit_mw=100)
    works = {"since": at(4, 10), "until": at(4, 12), "cause": "maintenance"}
    sketch.add("link_limits", from_area="CENTRO", to_area="SUR", limit_mw=10, reverse_limit_mw=10, **works)
    for user, mw in (("MINE", 30), ("PORT", 12)):
        sketch.consumer(user, mw, node="SUR").add("agent_forecasts", agent=user, mw=mw)
    week = sketch.add("interruptible_power", agent="PORT", mw=2).draft(WEEK)
    # The south takes 42 MW and has 30. PORT gives up its 2, and the other 10 are shared as 30 to 10.
    sql = "select area, sum(split_hours), sum(failure_mwh) from band_prices group by 1 order by 1"
    assert rows(week, sql) == [("CENTRO", 0, 0), ("SUR", 2, 24)]
    cuts = rows(week, "select agent, interrupted_mw, cut_mw from foreseen_cuts where hour(start) = 10 order by 1")
    assert cuts == [("MINE", 0, 7.5), ("PORT", 2, 2.5)]
    restricted = rows(week, "select cause, limit_mw, valid_from, valid_to, congested_hours from network_restrictions")
    assert restricted == [("maintenance", 10, at(4, 10), at(4, 12), 2)]


def test_a_week_lists_steam_starts_trade_and_forced_generation(tmp_path):
    sketch = forecast_market(tmp_path).offering("STEAM", 10, technology="TV", minimum_mw=40, start_minutes=360)
    sketch.add("availability", unit="STEAM", until=at(5, 8), available_mw=0, cause="maintenance")
    sketch.add("forced_generation", unit="LAST", since=at(3, 18), until=at(3, 21), mw=15)
    sketch.agent("BRASIL", "foreign").meter("BRASIL", 0)
    for code, price in (("TAKEN", 25), ("LEFT", 35)):
        span = {"since": at(2, 9), "until": at(2, 11)}
        sketch.add(
            "border_offers", offer=code, agent="GEN", border="BRASIL", direction="import", mw=20, price=price, **span
        )
    week = sketch.draft(WEEK)
    assert rows(week, "select start, switch, order_by from unit_switches where unit = 'STEAM'") == [
        (at(5, 8), "start", at(5, 2))
    ]
    trade = rows(week, "select operation, sum(mw), max(price) from trade_programme group by 1 order by 1")
    assert trade == [("LEFT", 0, 35), ("TAKEN", 40, 25)]
    assert rows(week, "select unit, valid_from, valid_to, mwh from forced_programme") == [
        ("LAST", at(3, 18), at(3, 21), 45)
    ]


def test_the_weeks_auction_takes_the_cheapest_stopped_units(tmp_path):
    sketch = forecast_market(tmp_path).offering("SPARE", 50, agent="PEAK")
    offer(offer(need(sketch, "cold", 70), "LAST", "cold", 50, 3), "SPARE", "cold", 50, 4)
    week = sketch.draft(WEEK)
    sql = "select unit, accepted_mw, paid_price from reserve_auction where date = '2001-07-03' order by 1"
    assert rows(week, sql) == [("LAST", 50, 4), ("SPARE", 20, 4)]


def test_a_week_across_a_months_end_takes_each_months_tables_for_its_own_days(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=None).hydro("DAM").write()
    for month, mw, mwh in (("2001-07", 90, 31 * 240), ("2001-08", 250, 0)):
        since, until = f"{month}-01", {"2001-07": "2001-08-01", "2001-08": "2001-09-01"}[month]
        sketch.put(f"inputs/{month}/demand_forecast.csv", f"area,from,to,mw\nCENTRO,2001-01-01,2002-01-01,{mw}\n")
        sketch.put(f"inputs/{month}/energy_limits.csv", f"unit,from,to,mwh\nDAM,{since},{until},{mwh}\n")
    week = sketch.draft("week-2001-07-30")
    assert {*prices_on(week, 30), *prices_on(week, 31)} == {20}
    assert set(prices_on(week, 1, month=8)) == set(prices_on(week, 5, month=8)) == {40}
    # July's two days have their part of its limit, which cannot be kept for August's dearer hours.
    assert rows(week, "select month(date), sum(mwh) from unit_programme where unit = 'DAM' group by 1 order by 1") == [
        (7, pytest.approx(480)),
        (8, 0),
    ]


def test_a_unit_that_only_the_second_month_lists_runs_only_in_it(tmp_path):
    sketch = forecast_market(tmp_path).write()
    july = (tmp_path / "inputs" / "units.csv").read_text()
    sketch.hydro("NEW", value=1).put("inputs/2001-07/units.csv", july)
    week = sketch.draft("week-2001-07-30")
    sql = "select month(start), min(mw), max(mw) from dispatch where unit = 'NEW' group by 1 order by 1"
    assert rows(week, sql) == [(7, 0, 0), (8, 100, 100)]


def test_a_missing_forecast_comes_from_the_latest_month_and_its_error_is_published(tmp_path):
    sketch = Sketch(tmp_path, "2001-05", months=2).offering("GAS", 20, 0, capacity=300)
    sketch.consumer("MILL", lambda hour: (100 if hour.month == 5 else 125) + 10 * (hour.hour == 19))
    sketch.unit("WIND", 30, technology="EO").power["GAS"] = lambda hour: 1.02 * -sketch.power["MILL"](hour) - 30
    for month in sketch.months:
        sketch.issue(month)
    week = sketch.draft(WEEK)
    forecasts = rows(week, "select distinct party, hour(start) = 19, mwh, basis from party_forecasts order by all")
    assert forecasts == [
        *(("MILL", False, -125, "recent_month"), ("MILL", True, -135, "recent_month")),
        *(("WIND", False, 30, "recent_month"), ("WIND", True, 30, "recent_month")),
    ]
    assert rows(week, "select max(demand_mw) from area_demand") == [(pytest.approx(135 * 1.02),)]
    # May's typical days are 25 MW short of June's in every hour, and June's mean is 125 + 10 / 24.
    share = pytest.approx(25 / (125 + 10 / 24), abs=1e-6)
    assert rows(week, "select method, mean_error, -bias from forecast_errors") == [("month_before", share, share)]


def test_typical_shapes_are_scaled_to_the_expected_energy(tmp_path):
    sketch = forecast_market(tmp_path, demand_mw=None).add("demand_outlook", agent="MILL", month="2001-07", mwh=74_400)
    for day in TYPICAL_DAYS:
        for hour in range(24):
            sketch.add("demand_shapes", agent="MILL", day_type=day, hour=hour, mw=1 if hour < 12 else 3)
    week = sketch.draft(WEEK)
    assert prices_on(week, 3) == [20] * 12 + [30] * 12  # a mean of 100 MW is 50 and then 150
    assert "dispatched without any" in notes(week)


def test_a_party_with_no_forecast_is_refused_and_not_taken_as_zero(tmp_path):
    errors = forecast_market(tmp_path, demand_mw=None).unit("WIND", 5, technology="EO").errors(WEEK)
    assert "inputs/agents.csv, line 4: MILL has no forecast at 2001-07-02 00:00" in errors
    assert "inputs/units.csv, line 5: WIND has no forecast" in errors
    assert "Give its output in unit_forecasts" in errors


def test_a_week_reads_neither_meter_files_nor_given_prices(tmp_path):
    sketch = breaks_down(forecast_market(tmp_path), "DEAR", at(4)).priced(99)
    first = sketch.draft(WEEK)
    shutil.rmtree(tmp_path / "inputs" / "2001-07" / "smec")
    assert sketch.provenance(WEEK).id == first.id
    assert (set(prices_on(first, 3)), set(prices_on(first, 4))) == ({30}, {40})


def test_a_reservoir_opens_at_its_reading_and_aims_part_of_the_way_to_the_months_close(tmp_path):
    sketch = forecast_market(tmp_path).hydro("DAM").reservoir("LAKE", "DAM", 90, 100, closing=20)
    sketch.add("reservoir_readings", reservoir="LAKE", date="2001-07-02", hm3=80)
    for hm3, metres in ((0, 500), (100, 550)):
        sketch.add("reservoir_curves", reservoir="LAKE", hm3=hm3, metres=metres)
    week = sketch.draft(WEEK)
    # It has 30 days in which to lose 60 hm³, and the week looks as far as the eighth.
    sql = "select closing_hm3, closing_metres from reservoir_programme where date = '2001-07-09'"
    assert rows(week, sql) == [pytest.approx((64, 532))]
    assert "No programme gives the volume" not in notes(week)
