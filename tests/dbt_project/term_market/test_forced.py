"""Anexo 14, §3.3.3, §3.4.2, §3.7 and §3.9. The figures are model-labelled."""

from decimal import Decimal as D

import pytest

from tests.support.sketch import Sketch
from tests.support.trading import HOUR, bill, market_at, once

THREE_HOURS = HOUR | {"until": "2001-07-02 13:00"}


def forced_market(root, kind="distribution"):
    """A unit with a CVPD of 50 gives 20 MW at a price of 32, 15 at 44 and 10 at 55."""
    sketch = market_at(root, 30, SUR=(1, "1.1")).offering("U", 50, once(20, 15, 10), technology="TV", node="SUR")
    sketch.tables["market_prices"].clear()
    spans = ["2001-07-01 00:00", "2001-07-02 11:00", "2001-07-02 12:00", "2001-08-01 00:00"]
    for since, until, price in zip(spans, spans[1:], (32, 44, 55), strict=False):
        sketch.add("market_prices", area="CENTRO", price=price, since=since, until=until)
    for agent, mwh in {"BIG": 300, "SMALL": 100}.items():
        sketch.consumer(agent, once(mwh), "distributor").add("restrictions", restriction="R", kind=kind, agent=agent)
    return sketch.add("forced_generation", unit="U", mw=20, restriction="R", **THREE_HOURS)


def charge(sketch, agent, **amounts):
    for name, amount in amounts.items():
        sketch.add("given_charges", agent=agent, month="2001-07", charge=name, amount=amount)


def test_generation_forced_with_no_agreement_is_paid_by_consumption(tmp_path):
    settled = forced_market(tmp_path).settle()
    assert settled.amounts("forced_compensation") == {"U": 495}
    assert settled.amounts("forced_charge") == {"BIG": D("-371.25"), "SMALL": D("-123.75")}


@pytest.mark.parametrize(("month", "amount"), [("2001-04", 200), ("2001-05", 220)])
def test_the_uplift_begins_in_may_2001(tmp_path, month, amount):
    sketch = Sketch(tmp_path, month).priced(30).unit("U", 10).consumer("MILL", 10)
    sketch.add("restrictions", restriction="V", kind="voltage", agent="MILL")
    sketch.add(
        "forced_generation", unit="U", mw=10, restriction="V", cost=50, since=f"{month}-02", until=f"{month}-02 01:00"
    )
    assert sketch.settle().rows(
        "select amount, rule from ledger where concept = 'forced_charge' and party = 'MILL'"
    ) == [(-amount, "Res. 545/99 §2.8")]


def test_an_agreement_for_distribution_is_billed_between_its_parties(tmp_path):
    sketch = forced_market(tmp_path).add("forced_agreements", restriction="R", unit="U", mw=20, energy_price=99)
    settled = sketch.settle()
    assert settled.amounts("forced_compensation") == settled.amounts("forced_charge") == {}
    # Four paid hours, since 9 July is a holiday, of 20 MW at 10 × 1.1.
    assert settled.distinct("buyer, item, amount", "contract_bills") == {
        ("BIG", "forced_energy", D("337.5")),
        ("SMALL", "forced_energy", D("112.5")),
        ("BIG", "forced_power", 660),
        ("SMALL", "forced_power", 220),
    }


def test_an_agreement_for_transmission_goes_by_transport_charges_and_may_commit_the_whole_unit(tmp_path):
    sketch = forced_market(tmp_path, "transmission").add("forced_agreements", restriction="R", unit="U", mw=81)
    sketch.tables["units"][0] |= {"start_cost": 300}
    sketch.add("ordered_starts", unit="U", restriction="R", **THREE_HOURS)
    charge(sketch, "BIG", complementary=10, connection=90)
    charge(sketch, "SMALL", complementary=40, capacity=60)
    settled = sketch.settle()
    assert settled.amounts("forced_compensation") == {"U": 450 + 4 * 100 * 11 + 300}
    assert settled.amounts("forced_charge") == {"BIG": -90 - 2350, "SMALL": -360 - 2350}


def test_a_transmitter_that_asks_pays_all_even_above_the_caps_if_allowed(tmp_path):
    sketch = forced_market(tmp_path, "transmission").agent("GRID", "transmitter")
    sketch.add("restrictions", restriction="R", kind="transmission", agent="GRID")
    sketch.add("forced_agreements", restriction="R", unit="U", mw=1, energy_price=20, power_price=0, above_caps="yes")
    assert sketch.settle().amounts("forced_charge") == {"GRID": -900}


def test_shares_add_up_to_the_cent(tmp_path):
    sketch = market_at(tmp_path, 30).unit("U", once(1)).parameter("forced_uplift", 0)
    for agent in "ABC":
        sketch.consumer(agent, 1).add("restrictions", restriction="R", kind="distribution", agent=agent)
    settled = sketch.add("forced_generation", unit="U", mw=1, restriction="R", cost=130, **HOUR).settle()
    assert settled.amounts("forced_charge") == {"A": D("-33.34"), "B": D("-33.33"), "C": D("-33.33")}


def test_special_cases_have_no_uplift_and_an_unplanned_unit_has_one_hour(tmp_path):
    sketch = market_at(tmp_path, 30)
    for unit, cause in {
        "REGULATES": "regulation",
        "DISPATCHED": "dispatch",
        "SURPRISE": "unplanned",
        "OWN": None,
    }.items():
        sketch.offering(unit, 50, once(30, 30, 30), minimum_mw=10)
        sketch.add("forced_generation", unit=unit, cause=cause, **THREE_HOURS)
    sketch.offering("HOURLY", 50, once(30, 30, 30, 30))
    for hour in (10, 11, 13):  # two spells
        span = {"since": f"2001-07-02 {hour}:00", "until": f"2001-07-02 {hour + 1}:00"}
        sketch.add("forced_generation", unit="HOURLY", cause="unplanned", **span)
    settled = sketch.settle()
    paid = {"REGULATES": 600, "DISPATCHED": 1800, "SURPRISE": 600, "HOURLY": 1200}
    assert settled.amounts("forced_compensation") == paid
    assert bill(settled, "POWER_FUND") == {"forced_compensation": -4200}


def test_only_energy_beyond_the_order_and_its_tolerance_earns_nothing(tmp_path):
    sketch = market_at(tmp_path, 30).offering("U", 32, once(84, 90)).add("orders", unit="U", mw=80, **THREE_HOURS)
    settled = sketch.settle()
    assert bill(settled, "GEN") == {"spot_energy_sale": 168 * 30, "forced_compensation": 168 * 2}
    assert settled.one("select quantity from ledger where party = 'GEN' and concept = 'generation_beyond_orders'") == 6


def test_a_start_is_paid_unless_it_ran_through_a_peak(tmp_path):
    sketch = market_at(tmp_path, 30)
    for unit, mw, stop in (("CANCELLED", 0, "02 23:30"), ("EARLY", 50, "02 22:00"), ("THROUGH", 50, "02 23:00")):
        sketch.unit(unit, mw, "TV", start_cost=700)
        sketch.add("ordered_starts", unit=unit, since="2001-07-02 09:10", until=f"2001-07-{stop}")
    assert sketch.settle().amounts("start_compensation") == {"CANCELLED": 700, "EARLY": 700}


def test_pumping_pays_for_power_in_the_paid_hours(tmp_path):
    sketch = market_at(tmp_path, 30, SUR=("0.9", "1.1")).unit("STORE", once(-20, -20), "HB", node="SUR")
    assert bill(sketch.settle(), "GEN") == {"spot_energy_purchase": -40 * 27, "spot_power_purchase": -220}


def test_a_non_agent_moves_no_price_and_pays_by_what_supplies_it(sketch):
    sketch.demand(90).offering("CHEAP", 20).offering("DEAR", 60).consumer("OUTSIDER", once(30, 30, 30), "non_agent")
    sketch.power["MILL-STANDBY"] = lambda hour: 90 + once(30, 30, 30)(hour)
    for step, (source, price) in enumerate({"surplus_hydro": None, "thermal": 47, "stored_hydro": None}.items()):
        span = {"since": f"2001-07-02 {10 + step}:00", "until": f"2001-07-02 {11 + step}:00"}
        sketch.add("non_agent_supply", agent="OUTSIDER", source=source, price=price, **span)
    settled = sketch.settle()
    assert settled.prices() == {(20, "CHEAP")}
    assert bill(settled, "OUTSIDER") == {"non_agent_purchase": -30 * (20 + 47 + 1500)}
