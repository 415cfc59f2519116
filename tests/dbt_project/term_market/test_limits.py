"""Cover, limits and deposits (§4.4, §4.6). The figures are model-labelled."""

from decimal import Decimal as D

import pytest

from tests.support.sketch import Sketch, settle
from tests.support.trading import JULY, contract, market_at, requirements


@pytest.mark.parametrize(("more", "is_met"), [(80, True), (81, False)])
def test_a_sellers_peaks_and_reserve_stay_within_its_units(tmp_path, more, is_met):
    sketch = market_at(tmp_path, 30).unit("U", capacity=200).consumer("MILL", 100)
    contract(sketch, "R", "GEN", "MILL", 30, "reserve", JULY, unit="U")
    contract(sketch, "OLD", "GEN", "MILL", 90, span=JULY, band="peak")
    settled = contract(sketch, "NEW", "GEN", "MILL", more, span=JULY, band="rest").settle()
    assert requirements(settled, "GEN")["power_sold"] == (120 + more, 200, is_met)
    assert ("power_sold is 201 MW" in settled.faults("contract_rules_are_kept")) != is_met


def test_a_self_generator_keeps_half_its_demand_and_buys_nothing_while_it_sells(tmp_path):
    sketch = Sketch(tmp_path, "2001-06").priced().consumer("MILL", 5).consumer("SUGAR", 0, "self_generator").unit("U")
    sketch.unit("BOILER", technology="BM", capacity=50, agent="SUGAR").add("agent_forecasts", agent="SUGAR", mw=60)
    contract(sketch, "SALE", "SUGAR", "MILL", 20, span={})
    found = requirements(contract(sketch, "BUY", "GEN", "SUGAR", 1, span={}).settle(), "SUGAR")
    assert (found["power_sold"], found["contracted_energy"]) == ((20, 20, True), (720, 0, False))


def test_a_buyers_cover_and_limits(tmp_path):
    sketch = market_at(tmp_path, 30).unit("U", capacity=900).consumer("LARGE", 9).consumer("CITY", 50, "distributor")
    sketch.consumer("SMALL", 1).tables["agents"][-1] |= {"category": "gupa"}
    sketch.add("agent_forecasts", agent="LARGE", mw=10).add(
        "agent_months", agent="CITY", month="2001-07", declared_mw=60
    )
    contract(sketch, "HALF", "GEN", "LARGE", 5, span=JULY)
    contract(sketch, "MOST", "GEN", "SMALL", "0.9", "share", JULY)
    for code, kind in {"A": "share", "B": "share", "C": "remainder", "D": "remainder"}.items():
        contract(sketch, code, "GEN", "CITY", "0.6", kind, {}, band="peak")
    contract(sketch, "SUNDAY", "GEN", "CITY", 5, span={"since": "2001-07-01", "until": "2001-07-02"}, band="valley")
    settled = sketch.settle()
    assert requirements(settled, "LARGE")["cover"] == (3720, 3720, True)
    assert requirements(settled, "LARGE")["contracted_peak"] == (5, None, None)
    assert requirements(settled, "SMALL")["cover"] == (669.6, 744, False)
    assert settled.distinct("requirement, subject, value", "compliance", "party = 'CITY' and not is_met") == {
        ("contracted_peak", None, 120),
        ("contracted_shares", None, D("1.2")),
        ("remainder_contracts", None, 2),
        ("contract_length", "SUNDAY", 0),
        ("working_day_curve", "SUNDAY valley", 0),
    }


@pytest.mark.parametrize(
    ("rules", "energy", "power", "may_sell"), [("ar-1999", 22320, 100, False), ("ar-2002", 7440, 35, True)]
)
def test_hydro_sells_its_firm_energy_by_the_year_or_later_by_the_month(tmp_path, rules, energy, power, may_sell):
    sketch = market_at(tmp_path, 30, rules).hydro("DAM").consumer("MILL", 20)
    sketch.add("firm_energy", unit="DAM", month="2001-07", mwh=7440, mw=35)
    sketch.add("firm_energy", unit="DAM", month="2001-08", mwh=37200)
    contract(sketch, "R", "GEN", "MILL", 1, "reserve", JULY, unit="DAM")
    found = requirements(contract(sketch, "K", "GEN", "MILL", 20, span=JULY).settle(), "GEN")
    assert (found["energy_sold"][1], found["power_sold"][1], found["reserve_sold"][2]) == (energy, power, may_sell)


DEPOSIT = "required, drawn, still_owed, to_add, days_to_refill"


def test_a_deposit_covers_the_next_quarters_uncontracted_forecast(tmp_path):
    sketch = market_at(tmp_path, 30).parameter("probable_spot_price", "24.5").unit("U").consumer("MILL", 5)
    # 12,000 MWh in the 1,200 hours from 1 August, of which 65 % are contracted.
    sketch.add("agent_forecasts", agent="MILL", mw=10, until="2001-09-20")
    sketch.add("agent_forecasts", agent="MILL", mw=0, since="2001-09-20")
    sketch.consumer("BLIND", 1).add("agent_months", agent="MILL", month="2001-07", deposit=100_000, unpaid=130_000)
    settled = contract(sketch, "K", "GEN", "MILL", "0.65", "share", {}).settle()
    assert settled.distinct(DEPOSIT, "guarantee_deposits", "agent = 'MILL'") == {
        (102_900, 100_000, 30_000, 102_900, 30)
    }
    assert requirements(settled, "BLIND")["deposit_to_add"] == (None, 0, None)


def test_a_deposit_follows_contracts_that_begin_and_end_within_the_quarter(tmp_path):
    sketch = market_at(tmp_path, 30).parameter("probable_spot_price", "24.5").unit("U").consumer("MILL", 5)
    sketch.add("agent_forecasts", agent="MILL", mw=10)  # 22,080 MWh in the 92 days from 1 August
    contract(sketch, "EARLY", "GEN", "MILL", 4, span={"until": "2001-08-11"})  # 240 hours × 4 = 960 MWh
    # Half of the rest is 120 hours × 3 while EARLY lasts, and then 120 hours × 5, which makes 960 MWh.
    contract(sketch, "REST", "GEN", "MILL", "0.5", "remainder", {"since": "2001-08-06", "until": "2001-08-16"})
    # October has 155 peak hours. The 2 MW that are left over in them cover no other hour, so this covers 1,550 MWh.
    contract(sketch, "PEAK", "GEN", "MILL", 12, span={"since": "2001-10-01"}, band="peak")
    assert sketch.settle().distinct("agent, required", "guarantee_deposits") == {("MILL", 18_610 * D("24.5"))}


def test_a_later_deposit_is_a_late_payers_last_bills_or_an_entrants_next(tmp_path):
    sketch = market_at(tmp_path, 30, "ar-2002")
    for user, held, late in (("NEAR", 68_000, "2001-02"), ("FAR", 66_000, "2001-02"), ("PROMPT", None, "2001-01")):
        sketch.consumer(user, 1).add("agent_months", agent=user, month=late, paid_late="yes")
        for month, billed in {"2001-05": 41_000, "2001-06": 38_500, "2001-07": -2_500}.items():
            sketch.add("agent_months", agent=user, month=month, billed=billed, deposit=held)
    sketch.consumer("CITY", 1, "distributor").add("agent_months", agent="CITY", month="2001-07", paid_late="yes")
    sketch.consumer("NEW", 1).add("agent_months", agent="NEW", month="2001-07", forecast_billing=9000)
    assert sketch.settle().distinct("agent, required, to_add", "guarantee_deposits") == {
        ("NEAR", 77_000, 0),
        ("FAR", 77_000, 11_000),
        ("NEW", 9000, 9000),
    }


@pytest.mark.parametrize("name", ["Contracts.CSV", "2001-07/contracts.csv"])
def test_a_contracts_length_is_checked_whatever_its_file_is_called(tmp_path, name):
    sketch = market_at(tmp_path, 30).unit("U").consumer("CITY", 10, "distributor")
    contract(sketch, "SHORT", "GEN", "CITY", 1, span={"since": "2001-07-01", "until": "2001-09-01"}).write()
    (tmp_path / "inputs" / "contracts.csv").rename(tmp_path / "inputs" / name)
    assert requirements(settle(sketch.provenance()), "CITY")["contract_length"] == (2, 3, False)
