"""Rows that hold for part of a month, a plant or a day, and records that disagree."""

from tests.support.reserves import assign, held, need, ninety_hours, offer, outage, paid, week
from tests.support.trading import HOUR, JULY, bill, border, contract, once


def test_a_services_price_for_a_node_is_refused_without_lines(tmp_path):
    sketch = ninety_hours(tmp_path, FAR=1).consumer("CITY", 100, "distributor")
    for kind in ("base", "reliability", "reserve", "services"):
        sketch.add("power_prices", kind=f"seasonal_{kind}", price=5)
    assert "FAR is a node" in sketch.add("power_prices", kind="seasonal_services", price=250, area="FAR").errors()


def test_primary_regulation_needs_qualified_units(tmp_path):
    sketch = need(ninety_hours(tmp_path).unit("A", 80).consumer("M", 80), "primary", share=0.03)
    assert "No unit is qualified for primary regulation" in sketch.errors()


def test_a_unit_that_gives_more_than_it_was_called_for_keeps_its_day(tmp_path):
    sketch = ninety_hours(tmp_path).unit("A", once(40.2)).unit("B").consumer("M", 50)
    offer(offer(need(sketch, "cold", 40, **week(0, days=1)), "A", "cold", 40, 4), "B", "cold", 40, 9)
    sketch.add("reserve_calls", unit="A", service="cold", mw=40, delivered_mw=40, **HOUR)
    assert sketch.settle().amounts("cold_reserve") == {"A": 40 * 18 * 4}


def test_who_stays_on_the_days_list_after_a_call_or_a_finding(tmp_path):
    sketch = ninety_hours(tmp_path).offering("ORDERED", 20, once(40)).unit("FOUND")
    sketch.unit("STAYS_ON", lambda hour: 40 * ((2, 10) <= (hour.day, hour.hour) < (5, 0)))
    offer(need(sketch.unit("NEXT"), "cold", 120, **week(0, days=3)), "NEXT", "cold", 100, 9).consumer("M", 50)
    for unit in ("ORDERED", "STAYS_ON", "FOUND"):
        offer(sketch, unit, "cold", 40, 4)
    for unit in ("ORDERED", "STAYS_ON"):
        sketch.add("reserve_calls", unit=unit, service="cold", mw=40, delivered_mw=40, **HOUR)
    sketch.add("orders", unit="ORDERED", mw=40, **HOUR)
    sketch.add("availability_findings", unit="FOUND", available_mw=0, since="2001-07-03 12:00", until="2001-07-05")
    need(sketch.unit("SPINS", 50), "operating", 10, **week(0, days=1))
    settled = sketch.add("reserve_calls", unit="SPINS", service="operating", mw=10, delivered_mw=0, **HOUR).settle()
    # On Monday the three serve at 4. For two more days only ORDERED does, with 80 MW of NEXT, at 9.
    monday = 40 * 18 * 4
    assert settled.amounts("cold_reserve") == {
        "ORDERED": monday + 40 * 36 * 9,
        "STAYS_ON": monday,
        "FOUND": monday,
        "NEXT": 80 * 36 * 9,
    }
    # Anexo 36 §5.3 takes the day's pay only from a stopped unit.
    assert settled.amounts("operating_reserve") == {"SPINS": 10 * 18 * 10}


def test_a_later_months_reserve_turns_on_no_charge(tmp_path):
    sketch = ninety_hours(tmp_path).unit("U", 10).consumer("M", 50)
    sketch.add("given_charges", agent="GEN", month="2001-07", charge="fuel_overcost", amount=-1000)
    assign(sketch, "U", "medium_term", 10, since="2001-11-01", until="2001-12-01")
    assert set(bill(sketch.settle(), "M")) == {"spot_energy_purchase"}


def test_an_export_takes_power_and_bears_reserve_only_on_its_days(tmp_path):
    sketch = need(ninety_hours(tmp_path, BORDER=1).consumer("M", 10), "contingent", 40)
    offer(sketch.unit("U"), "U", "contingent", 100, 5)
    last_day = {"since": "2001-07-31", "until": "2001-08-01"}
    settled = contract(border(sketch, 0), "X", "GEN", "ABROAD", 20, span=last_day, terms={"backed_mw": 20}).settle()
    assert settled.amounts("reserve_charge") == {"GEN": -20 * 18 * 5, "M": -(40 * 22 - 20) * 18 * 5}


def test_a_hydro_plants_units_share_one_surplus(tmp_path):
    sketch = ninety_hours(tmp_path).consumer("M", 10)
    for code in ("H1", "H2"):
        assign(sketch.hydro(code, plant="DAM", agent="HY"), code, "medium_term", 50)
    outage(outage(assign(sketch.unit("U"), "U", "medium_term", 100), "U", 0, week(0)), "H1", 0, week(0))
    assert paid(sketch.settle(), "surplus_power") == {}


def test_forced_reliability_reserve_is_not_auctioned_again(tmp_path):
    sketch = ninety_hours(tmp_path, rules="ar-2002").unit("U").unit("V").consumer("M", 10)
    sketch.parameter("reliability_maximum_share", 0.5).parameter("reliability_forced_share", 0.5)
    need(assign(sketch, "U", "reliability", 100, requester="M"), "reliability", 100)
    offer(offer(sketch, "U", "reliability", 100, 2), "V", "reliability", 100, 3)
    assert held(sketch.settle(), "reliability") == {"U": 100, "V": 100}


def test_a_peak_contract_moves_its_whole_share_of_the_reserve_charge(tmp_path):
    sketch = assign(ninety_hours(tmp_path).unit("U", 100).consumer("M", 50), "U", "cold", 10, price=5)
    contract(sketch, "C", "GEN", "M", 50, span=JULY, band="peak", terms={"seller_takes_reserve": 1})
    assert sketch.settle().amounts("reserve_charge") == {"GEN": -10 * 22 * 18 * 5, "M": 0}


def test_records_that_disagree_are_warned_of(tmp_path):
    sketch = ninety_hours(tmp_path).unit("U", 10).unit("V").consumer("M", 10).consumer("G", 0)
    outage(assign(sketch, "U", "contingent", 40, price=500), "U", 0, week(0, days=14))
    sketch.add("reserve_calls", unit="V", service="cold", mw=40, delivered_mw=0, **HOUR)
    sketch.add("interruptible_power", agent="G", mw=5).add("offences", agent="G", date="2001-07-10", kind="one_hour")
    faults = sketch.settle().faults("reserve_records_agree")
    for words in ("more than the power price", "while it is barred", "V failed a call", "G costs nothing"):
        assert words in faults
