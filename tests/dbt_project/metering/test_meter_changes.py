"""A meter's party, direction or multiplier changes within the month, or a unit's meter starts or ends in it."""

from datetime import datetime, timedelta
from decimal import Decimal

import pytest

from assets.reports.explain.figures import Renderer
from assets.reports.explain.readings import TAKEN, metered
from assets.reports.explain.stored import Stored
from assets.reports.explain.tracer import Tracer
from assets.workspace.problems import describe
from tests.support.readings import as_list, every
from tests.support.sketch import Sketch

JULY, AUGUST = datetime(2001, 7, 1), datetime(2001, 8, 1)
SALE = datetime(2001, 7, 16, 10, 30)  # 370.5 hours into the month, with 373.5 to go
HOUR, QUARTER = timedelta(hours=1), timedelta(minutes=15)


def market(root, *rows, **readings):
    """Each row is a meter's party, installed, removed and other columns."""
    sketch = Sketch(root).priced()
    for party, installed, removed, more in rows:
        usual = {"meter": "M", "channel": 1, "direction": "withdrawal", "installed": installed, "removed": removed}
        sketch.agent(party, "large_user").add("meters", party=party, **usual | more)
    for meter, sent in readings.items():
        sketch.put(f"inputs/2001-07/smec/{meter}.csv", as_list(sent, meter))
    return sketch


def without(readings, *spans):
    return [(end, kwh) for end, kwh in readings if not any(first < end <= last for first, last in spans)]


@pytest.mark.slow
def test_each_owner_pays_for_its_own_time_at_its_own_multiplier_and_is_estimated_from_its_own_readings(tmp_path):
    sent = every(15, JULY, SALE, 250) + every(15, SALE, AUGUST, 75)
    by_control, like_days = [(SALE - QUARTER, SALE + QUARTER), (SALE + 48 * HOUR, SALE + 51 * HOUR)]
    control = {"meter": "C", "backs_up": "M"}
    sketch = market(
        tmp_path,
        ("MILL", None, SALE, {}),
        ("HEIR", SALE, None, {"multiplier": 10}),
        ("MILL", None, SALE, control | {"multiplier": 2}),
        ("HEIR", SALE, None, control | {"multiplier": 6}),
        M=without(sent, by_control, like_days),
        C=without(every(15, JULY, AUGUST, 125), like_days),
    )
    stored = Stored(sketch.draft())
    assert "M channel" not in str(stored.snapshot.manifest["notices"])
    # 1 MW for 370.5 hours and 3 MW for 373.5, at 10 a MWh.
    paid = {row["party"]: row["amount"] for row in stored.rows("ledger", concept="spot_energy_purchase")}
    assert (paid["MILL"], paid["HEIR"]) == (-3705, -11_205)
    filled = stored.query("filled_readings", "select party, method, kwh, count(*) from filled_readings group by all")
    assert {tuple(row.values()) for row in filled} == {
        ("MILL", "control_meter", 250, 1),
        ("MILL", "out_of_service", 0, 1494),
        ("HEIR", "control_meter", 750, 1),
        ("HEIR", "like_days", 750, 12),
        ("HEIR", "out_of_service", 0, 1482),
    }
    assert [(row["measured"], row["expected"]) for row in stored.rows("meter_coverage")] == [(1481, 1494), (1481, 1482)]
    meter = Renderer().branch(metered(Tracer(stored), "HEIR", SALE.replace(minute=0), TAKEN))
    assert ": (75 × 10 + 0 + 0 + 750) ÷ 1,000 = 1.5 MWh" in meter.text
    assert [part.text.split(" kWh")[0] for part in meter.children if part.kind == "reading"] == [
        "to 11:00: 75",
        "to 10:15: 0",
        "to 10:30: 0",
        "to 10:45: 750",
    ]


def test_a_line_crosses_a_change_of_multiplier_and_a_channel_may_turn_round_and_back(tmp_path):
    turned, back = datetime(2001, 7, 20), datetime(2001, 7, 21)
    sent = every(15, JULY, SALE, 100) + every(15, SALE, AUGUST, 10)
    settled = market(
        tmp_path,
        ("MILL", None, SALE, {}),
        ("MILL", SALE, turned, {"multiplier": 40}),
        ("MILL", turned, back, {"multiplier": 40, "direction": "injection"}),
        ("MILL", back, None, {"multiplier": 40}),
        M=without(sent, (SALE - QUARTER, SALE + QUARTER)),
    ).settle()
    assert settled.rows("select kwh, method from filled_readings order by start") == [
        (200, "straight_line"),
        (300, "straight_line"),
    ]
    hours = (JULY, SALE.replace(minute=0), turned, back)
    assert [settled.one("select mwh from energy where start = ?", hour) for hour in hours] == [
        Decimal(mwh) for mwh in ("-0.4", "-1", "1.6", "-1.6")
    ]
    assert "M channel" not in settled.notices


def test_only_rows_that_overlap_are_refused(tmp_path):
    errors = market(tmp_path, ("MILL", None, SALE + HOUR, {}), ("HEIR", SALE, None, {})).errors()
    assert "meters.csv, line 3: This row overlaps line 2 for M 1" in errors
    errors = market(tmp_path, ("MILL", None, None, {}), ("HEIR", None, None, {})).errors()
    assert "meters.csv, line 3: This row repeats line 2 for M 1" in errors


def test_time_between_two_owners_and_a_control_meter_that_stays_behind_are_reported(tmp_path):
    sent = every(15, JULY, AUGUST, 250)
    rows = [
        ("MILL", None, SALE, {}),
        ("HEIR", SALE + HOUR, None, {}),
        ("MILL", None, None, {"meter": "C", "backs_up": "M"}),
    ]
    problems = describe(market(tmp_path, *rows, M=sent, C=sent).ingest().problems)
    assert "M channel 1 reads 1000.0 kWh in all while it is not in service" in problems
    assert "The control meter C channel 1 reads 1000 kWh in all, from 2001-07-16 10:30 on" in problems
    assert "line 4: C measures MILL, but M measures HEIR from 2001-07-16 11:30" in problems


def test_each_owners_gaps_are_judged_against_its_own_time(tmp_path):
    late = datetime(2001, 7, 30)
    sent = without(every(15, JULY, AUGUST, 250), (late + 10 * HOUR, late + 20 * HOUR))
    errors = market(tmp_path, ("MILL", None, late, {}), ("HEIR", late, None, {}), M=sent).errors()
    assert "line 3: M channel 1 (withdrawal of HEIR) lacks 40 of 192 readings" in errors


def test_a_unit_is_not_dispatched_and_sets_no_price_outside_its_meters_service(tmp_path):
    last_day, noon, evening = (datetime(2001, 7, 31, hour) for hour in (0, 12, 20))
    sketch = Sketch(tmp_path).consumer("MILL", lambda hour: int(hour >= last_day))
    sketch.offering("OLD", 30, lambda hour: int(last_day <= hour < noon or hour >= evening), capacity=10)
    sketch.offering("NEW", 5, lambda hour: int(noon <= hour < evening), capacity=10)
    for row in sketch.tables["meters"]:
        row |= {"installed": noon, "removed": evening} if row["party"] == "NEW" else {"installed": last_day}
    settled = sketch.settle()
    assert settled.amounts("spot_energy_purchase") == {"MILL": -(16 * 30 + 8 * 5)}
    assert settled.rows("select min(start), max(start) from dispatch where unit = 'NEW' and mw > 0") == [
        (noon, evening - HOUR)
    ]
    assert (
        "NEW has no meter in service from 2001-07-01 00:00 to 2001-07-31 12:00 and from 2001-07-31 20:00"
        in settled.notices
    )
