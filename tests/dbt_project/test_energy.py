"""Gaps, control meters and quality."""

from datetime import datetime, timedelta
from decimal import Decimal

from tests.support.sketch import Sketch

JULY = datetime(2001, 7, 1)
QUARTERS = [JULY + timedelta(minutes=15 * number) for number in range(31 * 96)]
MONDAY = datetime(2001, 7, 2, 10)


def metered(tmp_path, kwh, missing=(), control=None, multiplier=1):
    sketch = Sketch(tmp_path).agent("MILL", "large_user").priced()
    sketch.add("meters", meter="MAIN", channel=1, party="MILL", direction="withdrawal", multiplier=multiplier)
    rows = [f"MAIN,{start + timedelta(minutes=15)},{kwh(start)}" for start in QUARTERS if start not in missing]
    if control:
        sketch.add(
            "meters", meter="SPARE", channel=1, party="MILL", direction="withdrawal", multiplier=2, backs_up="MAIN"
        )
        rows += [f"SPARE,{start + timedelta(minutes=15)},{control}" for start in QUARTERS]
    return sketch.put("inputs/2001-07/smec/list.csv", "\n".join(["meter,end,kwh", *rows]))


def quarters_from(start, count):
    return {start + timedelta(minutes=15 * number) for number in range(count)}


def hour(settled, start):
    return settled.rows("select mwh, quality from energy where start = ?", start)[0]


def test_a_control_meter_fills_a_gap_with_its_own_multiplier_and_is_otherwise_left_out(tmp_path):
    settled = metered(tmp_path, lambda _: 100, {MONDAY}, control=70, multiplier=10).settle()
    assert hour(settled, MONDAY) == (Decimal("-3.14"), "backup")
    assert hour(settled, JULY) == (-4, "measured")


def test_four_missing_quarters_lie_on_a_straight_line(tmp_path):
    settled = metered(tmp_path, lambda start: 100 if start < MONDAY else 600, quarters_from(MONDAY, 4)).settle()
    assert settled.rows("select kwh from filled_readings order by start") == [(200,), (300,), (400,), (500,)]
    assert hour(settled, MONDAY) == (Decimal("-1.4"), "estimated")
    assert settled.one("select quality from ledger where party = 'MILL'") == "estimated"


def test_five_take_the_mean_of_days_of_the_same_type(tmp_path):
    # The other working days of July 2001: 3–6, 10–13 (the 9th is a holiday), 16–20, 23–27, 30 and 31.
    settled = metered(tmp_path, lambda start: start.day, quarters_from(MONDAY, 5)).settle()
    assert settled.rows("select distinct kwh, method from filled_readings") == [
        (Decimal(18 + 46 + 90 + 125 + 61) / 20, "like_days")
    ]


def test_a_gap_at_the_months_edge_has_no_line_to_lie_on(tmp_path):
    assert metered(tmp_path, lambda _: 5, {JULY}).settle().rows("select kwh, method from filled_readings") == [
        (5, "like_days")
    ]


def test_over_a_fifth_estimated_stops_the_run(tmp_path):
    assert metered(tmp_path / "within", lambda _: 5, quarters_from(MONDAY, 595)).errors() == ""
    assert (
        "MAIN channel 1 lacks 596 of 2,976"
        in metered(tmp_path / "over", lambda _: 5, quarters_from(MONDAY, 596)).errors()
    )


def test_a_gap_with_no_like_day_is_not_zero(tmp_path):
    saturdays = {start for start in QUARTERS if start.weekday() == 5}
    assert "no day of that type" in metered(tmp_path, lambda _: 5, saturdays).errors()


def test_a_line_is_rounded_once(tmp_path):
    sketch = metered(tmp_path, lambda _: 1)
    sketch.tables["market_prices"][0]["price"] = "4.99"
    assert sketch.settle().amounts("spot_energy_purchase") == {"MILL": Decimal("-14.85")}
