"""Short-term reserves under both texts of Anexo 36, and the later one's reliability reserve."""

from datetime import date

import pytest

from tests.support.reserves import assign, held, in_week, need, ninety_hours, offer, outage, paid, week
from tests.support.trading import AT_THE_HOUR, HOUR, JULY, contract, once

LISTED = {  # MW, offer, adaptation factor, minutes, CVP
    "A": (40, 4, 0.8, 9, 50),
    "B": (30, 4.5, 1, 8, 45),
    "C": (30, 6, 1.2, 6, 35),
    "D": (50, 2, 1, 5, 40),
}


def stopped(root, rules="ar-1999", service="ten_minute", mw=60):
    sketch = ninety_hours(root, rules=rules, **{f"N{code}": row[2] for code, row in LISTED.items()})
    for code, (offered, price, _, minutes, cost) in LISTED.items():
        offer(sketch.offering(code, cost, node=f"N{code}"), code, service, offered, price, minutes=minutes)
    for name, share in (("operating", 0.2), ("ten_minute", 0.1), ("cold", 0.05)) if rules != "ar-1999" else ():
        sketch.parameter(f"{name}_price_share", share)
    return need(sketch, service, mw)


def call(sketch, unit, day, delivered_mw, mw=30, service="ten_minute", hour=14, **more):
    span = {"since": f"2001-{day} {hour}:00", "until": f"2001-{day} {hour + 1}:00"}
    return sketch.add("reserve_calls", unit=unit, service=service, mw=mw, delivered_mw=delivered_mw, **span | more)


def test_the_merit_list_goes_by_failures_then_price_and_time(tmp_path):
    sketch = call(stopped(tmp_path), "D", "03-01", 0).unit("SLOW", start_minutes=11)
    outage(offer(sketch, "SLOW", "ten_minute", 60, 1), "B", 0, week(1, days=1) | {"until": "2001-07-09 01:00"})
    sketch.tables["reserve_requirements"][0]["to"] = "2001-07-16"
    settled = need(sketch, "ten_minute", 151, since="2001-07-16").settle()
    assert paid(settled, "ten_minute_reserve", AT_THE_HOUR) == {"B": 135, "A": 108}
    assert held(settled, "ten_minute", "2001-07-02 03:00") == {}
    assert paid(settled, "ten_minute_reserve", "start = '2001-07-09 10:00'") == {"A": 40 * 6 * 0.8, "C": 20 * 6 * 1.2}
    assert settled.distinct("price", "reserves", in_week(2)) == {(10,)}
    assert "by SLOW is rejected: it is too slow" in settled.notices


def test_the_later_list_goes_by_cost_and_is_paid_in_every_hour(tmp_path):
    settled = stopped(tmp_path, "ar-2002").settle()
    assert paid(settled, "ten_minute_reserve", AT_THE_HOUR) == {"C": 90, "D": 90}
    assert settled.amounts("ten_minute_reserve") == {"C": 744 * 90, "D": 744 * 90}


@pytest.mark.parametrize(
    ("rules", "operating", "ten_minute"),
    [
        ("ar-1999", {"FAST": 9, "SLOW": 3}, {"FAST": 21, "SLOW": 17, "MILL": 6, "MINE": 4, "D": 12}),
        ("ar-2002", {"FAST": 2, "SLOW": 10}, {"FAST": 28, "SLOW": 10, "MILL": 6, "MINE": 4, "C": 12}),
    ],
)
def test_spinning_units_come_first_then_users_then_the_list(tmp_path, rules, operating, ten_minute):
    sketch = stopped(tmp_path, rules).offering("FAST", 30, 70).offering("SLOW", 20, 50, ramp_mw_per_hour=120)
    sketch.offering("FORCED", 10, 10).add("forced_generation", unit="FORCED", mw=10)
    for user, mw in (("MILL", 6), ("MINE", 4)):
        sketch.consumer(user, 50).add("interruptible_power", agent=user, mw=20, twenty_minute_mw=9, ten_minute_mw=mw)
    settled = need(need(sketch, "operating", 12), "cold", 4).settle()
    assert held(settled, "operating") == operating
    assert held(settled, "ten_minute") == ten_minute
    assert held(settled, "cold") == {"MILL": 1.5, "MINE": 2.5}
    price = 10 if rules == "ar-1999" else 6
    assert paid(settled, "operating_reserve", AT_THE_HOUR) == {unit: mw * price for unit, mw in operating.items()}
    assert settled.amounts("cold_reserve") == {}


def test_cold_reserve_starts_from_the_predispatch_and_takes_the_lowest_offer_if_that_is_enough(tmp_path):
    sketch = stopped(tmp_path, service="cold", mw=20).unit("PLANNED", once(0, 50)).consumer("MILL", 10)
    contract(assign(sketch, "PLANNED", "planned_cold", 25), "R", "GEN", "MILL", 95, "reserve", JULY, unit="D")
    settled = sketch.settle()
    assert settled.distinct("party, mw, price", "reserves", f"service = 'cold' and {AT_THE_HOUR}") == {
        ("PLANNED", 25, 2)
    }
    # While it generates the list serves, and D has sold all but 5 MW.
    assert settled.distinct("party, mw, price", "reserves", "service = 'cold' and start = '2001-07-02 11:00'") == {
        ("D", 5, 4.5),
        ("B", 15, 4.5),
    }
    assert held(settled, "cold", "2001-07-07 10:00") == {}


def test_an_areas_own_need_is_met_within_it(tmp_path):
    sketch = ninety_hours(tmp_path).node("SOUTH", "SUR").add("market_prices", area="SUR", price=30)
    sketch.unit("NEAR", 50).unit("FAR", 80, node="SOUTH")
    settled = need(need(sketch, "operating", 12), "operating", 10, area="SUR").settle()
    assert held(settled, "operating") == {"NEAR": 10, "FAR": 12}


def test_a_failed_call_forfeits_the_day_raises_the_price_and_three_exclude(tmp_path):
    sketch = call(stopped(tmp_path), "D", "03-01", 0)
    for day in ("07-02", "07-03", "07-04"):
        call(sketch, "B", day, 29)
    settled = call(sketch, "A", "07-02", 30).settle()
    assert paid(settled, "ten_minute_reserve", "start::date = '2001-07-02'") == {
        "B": 0,
        "A": 9 * 108 + 9 * 40 * 6 * 0.8,
        "C": 9 * 20 * 6 * 1.2,
    }
    assert held(settled, "ten_minute", "2001-07-04 10:00") == {"B": 30, "A": 30}
    assert held(settled, "ten_minute", "2001-07-05 10:00") == {"A": 40, "C": 20}
    assert settled.one("select max(barred_through) from unit_offence_record") == date(2002, 1, 4)


def test_later_a_failure_forfeits_its_share_from_the_due_time_and_may_exclude(tmp_path):
    sketch = call(call(stopped(tmp_path, "ar-2002"), "C", "07-02", 22.5), "D", "07-02", 21)
    for day in ("04-21", "05-01", "06-01", "07-20"):
        call(sketch, "A", day, 0, service="operating")
    settled = assign(sketch, "D", "medium_term", 15).settle()
    assert paid(settled, "ten_minute_reserve", "detail like 'forfeit%'") == {"C": -10 * 90 / 4, "D": -10 * 90 * 0.3}
    assert held(settled, "ten_minute", "2001-07-16 10:00") == {"C": 30, "B": 30}
    assert held(settled, "ten_minute", "2001-07-17 10:00") == {"C": 30, "D": 30}
    assert settled.one("select max(barred_through) from unit_offence_record") == date(2001, 10, 20)
    assert settled.amounts("called_base_power") == {"C": 22.5 * 180, "D": (21 - 15) * 180}


def test_four_hour_reserve_is_paid_as_bid_in_the_peak_and_earns_no_start(tmp_path):
    sketch = stopped(tmp_path, "ar-2002", "four_hour", 70).consumer("MILL", 50)
    sketch.add("interruptible_power", agent="MILL", mw=10).consumer("MINE", 40)
    sketch.tables["units"][3] |= {"technology": "TV", "start_cost": 999}
    call(sketch, "D", "07-03", 40, 50, "four_hour", 20)
    settled = sketch.add("ordered_starts", unit="D", since="2001-07-03 16:00", until="2001-07-03 21:00").settle()
    assert paid(settled, "four_hour_reserve", "start = '2001-07-02 18:00'") == {"D": 100, "A": 40}
    assert settled.amounts("four_hour_reserve") == {"D": 22 * 5 * 100 - 5 * 3 * 20, "A": 22 * 5 * 40}
    assert settled.amounts("start_compensation") == {}
    assert settled.amounts("reserve_charge") == {"MINE": -(22 * 5 * 140 - 300)}


def reliable(root):
    sketch = ninety_hours(root, rules="ar-2002", FAR=1.1).parameter("reliability_maximum_share", 0.4)
    offer(offer(sketch.unit("U", node="FAR"), "U", "reliability", 50, 1), "U", "reliability", 80, 2)
    offer(sketch.hydro("DAM"), "DAM", "reliability", 60, 3, peaking_ratio=1.5, used_hours=900)
    offer(offer(sketch.unit("IDLE"), "IDLE", "reliability", 60, 3, used_hours=20), "IDLE", "reliability", 9, 4.1)
    return sketch.consumer("MILL", 10)


def test_reliability_reserve_is_auctioned_in_modules(tmp_path):
    sketch = need(need(reliable(tmp_path), "reliability", 130, **week(0)), "reliability", 300, **week(1))
    settled = sketch.settle()
    assert paid(settled, "reliability_reserve", AT_THE_HOUR) == {"U": 330, "DAM": 30 / 1.5 * 3}
    assert paid(settled, "reliability_reserve", "start = '2001-07-09 10:00'") == {"U": 440, "DAM": 160, "IDLE": 240}


def test_a_failure_of_reliability_costs_its_hours_and_the_week_or_a_hundred_times_them(tmp_path):
    sketch = need(reliable(tmp_path), "reliability", 100)  # U, at 2 × 1.1: 220 an hour
    call(sketch, "U", "07-03", 75, 100, "reliability", proven="2001-07-03 17:00")
    for day in ("07-10", "07-17", "07-24"):
        call(sketch, "U", day, 90, 100, "reliability")
        sketch.add("shortages", area="CENTRO", kind="reserve", mw=5, since=f"2001-{day}", until=f"2001-{day} 14:10")
    settled = sketch.settle()
    lost = "detail like 'forfeit%' and "
    assert paid(settled, "reliability_reserve", lost + in_week(0)) == {"U": -3 * 220}
    assert paid(settled, "reliability_reserve", lost + "start is null") == {"U": -90 * 220 / 4}
    assert paid(settled, "reliability_reserve", lost + in_week(1)) == {"U": -220 - 100 * 22}
    assert "U" not in held(settled, "reliability", "2001-07-25 10:00")


def test_whoever_forces_a_reserve_pays_for_it(tmp_path):
    sketch = stopped(tmp_path, "ar-2002").consumer("MILL", 10).consumer("MINE", 10)
    assign(sketch, "C", "cold", 90, requester="MILL").parameter("reliability_forced_share", 0.5)
    failure = "A,2001-07-02 14:00,2001-07-02 15:00,reliability,10,7.5,2001-08-02"  # a quarter of the week's pay
    sketch.put("inputs/2001-07/reserve_calls.csv", f"unit,from,to,service,mw,delivered_mw,proven\n{failure}\n")
    settled = assign(sketch, "A", "reliability", 10, requester="MILL", **HOUR).settle()
    assert held(settled, "ten_minute") == {"C": 10, "D": 50}
    assert settled.amounts("forced_reserve_charge") == {"MILL": -(744 * 90 * 1.5 + 10 * 5 * 0.8 * 0.75)}
    assert "The failure of A lasts into a later month" in settled.notices
    assert settled.amounts("reserve_charge") == {"MILL": -744 * 90, "MINE": -744 * 90}
