"""The cost of water in an area that is split off, and its representative price (Anexo 26 §3.2, §5.1), from files."""

from datetime import datetime

from tests.support.sketch import Sketch

ENDS = {"from_area": "SOUTH", "to_area": "CENTRO"}
RECORD = "outage_prices_rest_on_record"


def southern(settled, where="true"):
    return settled.distinct("price, water_condition", "area_prices", f"area = 'SOUTH' and {where}")


def test_a_release_that_the_river_forces_takes_the_average_whether_or_not_the_link_can_carry_it(sketch):
    """Halfway from a water value of 20 to COMH's 2. The least flow is over the link's 30 MW, then equal, then under."""
    sketch.node("SUR", "SOUTH").add("links", **ENDS, limit_mw=30).demand(100).offering("GAS", 50, capacity=200)
    sketch.hydro("DAM", 20, node="SUR").reservoir("LAKE", "DAM", 500, 1000)
    sketch.add("downstream_limits", unit="DAM", minimum_mw=40, until="2001-07-08")
    sketch.add("downstream_limits", unit="DAM", minimum_mw=40, maximum_mw=40, since="2001-07-08", until="2001-07-15")
    sketch.add("downstream_limits", unit="DAM", minimum_mw=30, since="2001-07-15", until="2001-07-25")
    settled = sketch.add("downstream_limits", unit="DAM", minimum_mw=10, since="2001-07-25").settle()
    assert southern(settled, "day(start) < 25") == {(11, "forced")}
    assert southern(settled, "day(start) >= 25") == {(20, "normal")}
    assert settled.prices("node = 'EZEIZA'") == {(50, "GAS")}


def test_a_reservoir_that_fills_during_an_outage_keeps_its_water_value_until_it_is_full(sketch):
    """It gains 0.72 hm³ an hour and turbines 0.2, so its 52 hm³ of room last for 100 hours."""
    sketch.node("SUR", "SOUTH").add("links", **ENDS).add("link_limits", **ENDS, limit_mw=20, cause="forced")
    sketch.demand(190).offering("BASE", 30, capacity=300).hydro("DAM", 24, node="SUR")
    settled = sketch.reservoir("LAKE", "DAM", 48, 100).add("inflows", reservoir="LAKE", m3_per_s=200).settle()
    assert southern(settled, "start < '2001-07-05 03:00'") == {(24, "normal")}
    assert southern(settled, "start >= '2001-07-05 03:00'") == {(13, "forced")}


def cut_off(sketch, cost_at):
    """A plant with no water value lies behind a link. The Market's price is `cost_at(hour)`, out of 20, 40 and 60."""
    load = {20: 150, 40: 250, 60: 350}
    sketch.node("SUR", "SOUTH").add("links", **ENDS).demand(lambda hour: load[cost_at(hour)])
    sketch.offering("LOW", 20, capacity=180).offering("MID", 40).offering("HIGH", 60, capacity=300)
    sketch.hydro("DAM", node="SUR", capacity=10)
    return sketch.add("energy_limits", unit="DAM", mwh=99_999, since="2001-06-01", until="2001-09-01")


def outage(sketch, since, until="2001-09-01", limit_mw=5):
    return sketch.add("link_limits", **ENDS, limit_mw=limit_mw, cause="forced", since=since, until=until)


def test_facper_takes_nothing_from_after_the_outage_began(sketch):
    """The recorded week is flat, so FACPER is 1. A change of limit on the 31st does not make a new outage."""

    def cost_at(hour):
        return 20 if hour.day < 23 else 40 if hour.day == 31 and hour.hour < 12 else 60

    outage(outage(cut_off(sketch, cost_at), "2001-07-10", "2001-07-31"), "2001-07-31", limit_mw=4)
    settled = sketch.settle()
    assert southern(settled, "day(start) between 10 and 22") == {(20, "normal")}
    assert southern(settled, "day(start) between 23 and 29") == {(60, "normal")}
    # The last week has 36 hours at 60 and 12 at 40 within the month.
    assert settled.distinct("price, representative_price", "area_prices", "area = 'SOUTH' and day(start) > 29") == {
        (55, 55)
    }
    assert "since 2001-07-10 00:00, and only 1 of the four normal weeks before it is on record" in settled.faults(
        RECORD
    )


def test_with_no_week_on_record_the_days_forecast_stands_and_a_note_says_so(sketch):
    outage(cut_off(sketch, lambda hour: 20 if hour.day < 25 else 60), "2001-06-10")
    settled = sketch.settle()
    assert southern(settled, "day(start) < 25") == {(20, "normal")}
    assert southern(settled, "day(start) >= 25") == {(60, "normal")}
    assert "none of the four normal weeks" in settled.faults(RECORD)
    assert "the day's own forecast" in settled.faults(RECORD)


def test_facper_rests_on_the_month_before_where_the_outage_began(tmp_path):
    """From 2 to 29 July the five peak hours cost 60 and the others 20, so the mean is 680 ÷ 24. August costs 40."""

    def cost_at(hour):
        return 40 if hour >= datetime(2001, 7, 30) else 60 if 18 <= hour.hour < 23 else 20

    sketch = outage(cut_off(Sketch(tmp_path, months=2), cost_at), "2001-07-31", "2001-08-01")
    sketch.issue()
    del sketch.tables["link_limits"]  # August's own file says nothing of July
    settled = outage(sketch, "2001-08-01").settle("2001-08")
    assert southern(settled, "day(start) < 13") == {(40, "normal")}
    later = "area = 'SOUTH' and day(start) >= 13"
    assert settled.distinct("hour(start) between 18 and 22, price::double", "area_prices", later) == {
        (True, round(40 * 60 * 24 / 680, 6)),
        (False, round(40 * 20 * 24 / 680, 6)),
    }
    assert settled.distinct("outage_since, recorded_weeks", "outage_factors") == {(datetime(2001, 7, 31), 4)}
    assert settled.faults(RECORD) == ""
