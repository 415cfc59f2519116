"""Spot intervals under an hour, and shortages within one (Anexo 5 §5.4, §5.5)."""

from datetime import timedelta
from decimal import Decimal

import pytest

from assets.reports.explain.prices import explain_price
from assets.reports.explain.stored import Stored
from tests.support.sketch import Sketch, small_market

AT_TEN = "start = '2001-07-02 10:00'"


def by_quarter(sketch, party, mw):
    """Replaces what a consumer took from 10:00 to 11:00 on the 2nd."""
    ten = sketch.month.start + timedelta(days=1, hours=10)
    rows = (f"M-{party},2,{ten + timedelta(minutes=15 * n)},{each * 250}\n" for n, each in enumerate(mw, 1))
    return sketch.put(f"inputs/{sketch.month}/smec/corrections/quarters.csv", "meter,channel,end,kwh\n" + "".join(rows))


def shortage(sketch, kind, mw, since, until):
    return sketch.add(
        "shortages", area="CENTRO", kind=kind, mw=mw, since=f"2001-07-02 {since}", until=f"2001-07-02 {until}"
    )


@pytest.mark.parametrize("minutes", [30, 15])
@pytest.mark.parametrize(("month", "rules"), [("2001-02", "ar-1999"), ("2021-02", "ar-2020")])
def test_a_market_that_is_steady_within_each_hour_pays_the_same(tmp_path, minutes, month, rules):
    sketch = small_market(tmp_path, month=month, rules=rules).add("exchange_rates", rate=1)
    sketch.add(
        "availability",
        unit="DEAR",
        available_mw=70,
        cause="maintenance",
        since=f"{month}-03 05:20",
        until=f"{month}-04",
    )
    hourly = sketch.settle().rows("select party, unit, concept, amount from ledger order by all")
    settled = sketch.parameter("spot_interval_minutes", minutes).settle()
    assert settled.rows("select party, unit, concept, amount from ledger order by all") == hourly
    assert settled.one("select count(*) from prices") == 28 * 24 * 60 // minutes


def test_each_quarter_hour_has_its_own_price(tmp_path):
    sketch = Sketch(tmp_path, "2001-02").demand(80).offering("CHEAP", 20).offering("DEAR", 30)
    sketch.parameter("spot_interval_minutes", 15)
    sketch.add("demand_forecast", area="CENTRO", mw=120, since="2001-02-02 10:15", until="2001-02-02 10:30")
    assert sketch.settle().amounts("spot_energy_purchase")["MILL"] == -(80 * 672 * 20 + 20 * 10)


def test_a_span_within_an_interval_is_refused(market):
    market.add("demand_forecast", area="CENTRO", mw=120, since="2001-07-02 10:15", until="2001-07-02 11:00")
    assert "line 2: The span begins or ends within a spot interval" in market.errors()


def test_shedding_is_weighted_by_minutes_and_then_by_demand(sketch):
    """3 % is the second machine, at 170. The quarters cost 20, 70, 170 and 20, for demands of 120, 100, 60 and 120."""
    by_quarter(sketch.demand(100).offering("GAS", 20, capacity=200), "MILL", [120, 100, 60, 120])
    settled = shortage(sketch, "load_shedding", 3, "10:25", "10:45").settle()
    assert settled.prices(AT_TEN) == {(55, "GAS")}
    assert settled.prices(f"not {AT_TEN}") == {(20, "GAS")}
    explained = "\n".join(explain_price(Stored(sketch.draft()), "EZEIZA", None).lines())
    assert "(load shedding)" in explained and "inputs/shortages.csv, line 2" in explained


def test_missing_reserve_goes_to_the_failure_machines_only_in_its_own_area(sketch):
    sketch.node("SUR", "SOUTH", "0.5").demand(100).offering("GAS", 20, capacity=200)
    sketch.consumer("CITY", 10, "distributor", "SUR").add("seasonal_prices", agent="CITY", price=25)
    sketch.unit("WIND", 10, "EO", node="SUR")
    settled = shortage(shortage(sketch, "reserve", 1, "10:00", "11:00"), "load_shedding", 5, "10:30", "11:00").settle()
    assert settled.distinct("node, price", "prices", AT_TEN) == {("EZEIZA", Decimal(120 + 240) / 2), ("SUR", 10)}
    assert settled.one("select amount from local_price_deviations") == 0  # the south was never split off (§2.4.4)
