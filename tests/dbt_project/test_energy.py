"""Gaps, control meters and quality."""

from datetime import datetime, timedelta
from decimal import Decimal

from assets.workspace.problems import describe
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


def replaced(tmp_path, removed, installed):
    """MAIN reads 100 all month, and NEW reads 200 from Monday."""
    sketch = metered(tmp_path, lambda _: 100)
    sketch.tables["meters"][0]["removed"] = removed
    sketch.add("meters", meter="NEW", channel=1, party="MILL", direction="withdrawal", installed=installed)
    rows = (f"NEW,{start + timedelta(minutes=15)},200\n" for start in QUARTERS if start >= MONDAY)
    return sketch.put("inputs/2001-07/smec/new.csv", "".join(["meter,end,kwh\n", *rows]))


def test_a_meter_that_replaces_another_counts_from_then_on(tmp_path):
    change = MONDAY + timedelta(minutes=15)
    settled = replaced(tmp_path, change, change).settle()
    assert hour(settled, MONDAY) == (Decimal("-0.7"), "measured")
    # 137 quarter hours at 100 kWh and 2,839 at 200, at 10 a MWh.
    assert settled.amounts("spot_energy_purchase") == {"MILL": -5815}
    assert "MAIN channel 1 reads 283900.0 kWh in all while it is not in service" in settled.notices


def test_time_between_two_meters_is_not_zero(tmp_path):
    errors = replaced(tmp_path, MONDAY, MONDAY + timedelta(hours=1)).errors()
    assert "line 3: No meter of MILL is in service from 2001-07-02 10:00 to 2001-07-02 11:00" in errors


def test_a_party_that_joins_within_the_month_has_no_energy_before_and_its_gaps_are_judged_after(tmp_path):
    joined = datetime(2001, 7, 23)
    sketch = metered(tmp_path, lambda _: 100, {start for start in QUARTERS if start <= joined}, control=50)
    sketch.tables["meters"][0]["installed"] = joined
    settled = sketch.settle()
    assert [hour(settled, start) for start in (JULY, joined)] == [(0, "measured"), (Decimal("-0.4"), "backup")]
    assert settled.amounts("spot_energy_purchase") == {"MILL": -9 * 96}


def test_a_meter_that_starts_late_with_no_date_is_estimated_with_a_note(tmp_path):
    notices = describe(metered(tmp_path, lambda _: 5, quarters_from(JULY, 96)).ingest().notices)
    assert "MAIN channel 1 has no readings as the month begins" in notices


def test_meters_that_disagree_are_noted_and_the_main_one_is_settled(tmp_path):
    # The control meter reads 100 kWh. A day has 9,600, so 1 % is passed by 97 more and not by 96.
    near = metered(tmp_path / "near", lambda start: 196 if start == MONDAY else 100, control=50)
    assert "disagree" not in describe(near.ingest().notices)
    settled = metered(tmp_path / "far", lambda start: 197 if start == MONDAY else 100, control=50).settle()
    assert "list.csv, line 138: MAIN channel 1 and its control meter SPARE disagree on 1 of" in settled.notices
    assert "from 2001-07-02 10:00, with 497 kWh against 400" in settled.notices
    assert hour(settled, MONDAY) == (Decimal("-0.497"), "measured")


def test_a_reading_above_a_units_capacity_is_noted_and_one_far_above_is_refused(tmp_path):
    def found(mw):
        sketch = Sketch(tmp_path).priced().unit("GAS", lambda hour: mw if hour == MONDAY else 50, capacity=100)
        inputs = sketch.ingest()
        return describe(each for each in inputs.notices if each.file), describe(inputs.errors)

    spike = "hourly.csv, line 70: M-GAS reads {} MW in the quarter hour from 2001-07-02 10:00, and GAS has 100 MW"
    assert found(110) == ("", "")
    notices, errors = found(200)
    assert spike.format(200) in notices and not errors
    notices, errors = found(201)
    assert spike.format(201) in errors and not notices
