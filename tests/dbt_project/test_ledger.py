from decimal import Decimal as D

import pytest

from assets.modelling.checks import checks, run_check
from assets.modelling.direct import run_directly
from assets.workspace.problems import UserError
from tests.support.sketch import Sketch

HALF = 31 * 12  # July's hours by day, and by night


def test_a_small_market_by_hand(market):
    assert set(market.settle().rows("select party, concept, amount from ledger")) == {
        ("GEN", "spot_energy_sale", HALF * (100 * 30 + 80 * 20)),
        ("PEAK", "spot_energy_sale", HALF * 50 * 30),
        ("MILL", "spot_energy_purchase", -HALF * 30 * (30 + 20)),
        ("CITY", "seasonal_energy_purchase", -HALF * (120 + 50) * 25),
        ("STABILISATION_FUND", "spot_energy_sale", -HALF * 6100),
        ("STABILISATION_FUND", "spot_energy_purchase", HALF * 1500),
        ("STABILISATION_FUND", "seasonal_energy_purchase", HALF * 4250),
    }


def test_an_agent_is_netted_within_each_hour_and_node(sketch):
    sketch.priced(10).add("nodes", node="SUR", area="CENTRO", node_factor="0.9", adaptation_factor=1)
    sketch.consumer("MILL", 10, "self_generator").unit(
        "NEAR", lambda hour: 25 if hour.hour < 12 else 4, "BM", agent="MILL"
    )
    settled = sketch.unit("FAR", 1, "EO", agent="MILL", node="SUR").settle()
    totals = dict(settled.rows("select concept, sum(amount) from ledger where party = 'MILL' group by 1"))
    assert totals == {"spot_energy_sale": HALF * 15 * 10 + 744 * 9, "spot_energy_purchase": -HALF * 6 * 10}


def test_seasonal_prices_go_by_band(sketch):
    sketch.priced().consumer("CITY", 1, "distributor")
    for band, price in (("valley", 1), ("rest", 100), ("peak", 10_000)):
        sketch.add("seasonal_prices", agent="CITY", band=band, price=price)
    assert sketch.settle().amounts("seasonal_energy_purchase") == {"CITY": -31 * (6 + 1300 + 50_000)}


def test_with_no_seasonal_prices_distributors_pay_spot_and_are_told(sketch):
    settled = sketch.priced(10).consumer("CITY", 1, "distributor").settle()
    assert settled.amounts("spot_energy_purchase") == {"CITY": -7440}
    assert "billed at the spot price" in settled.notices


def test_an_amount_of_a_hundred_million_million_keeps_its_cents(sketch):
    settled = sketch.priced("1342281.879195").consumer("MILL", 100000.000001).settle()
    assert settled.amounts("spot_energy_purchase") == {
        "MILL": -round(744 * D("100000.000001") * D("1342281.879195"), 2)
    }


def test_an_hour_without_its_price_raises(market):
    settled = market.settle()
    settled.rows("delete from prices where start = '2001-07-05 03:00'")
    with pytest.raises(UserError, match="a price is missing"):
        run_directly(settled.run.database, ["spot_energy_sale"])


@pytest.fixture(scope="module")
def steam_market(tmp_path_factory):
    sketch = Sketch(tmp_path_factory.mktemp("steam")).add(
        "nodes", node="SUR", area="SOUTH", node_factor=1, adaptation_factor=1
    )
    sketch.offering(
        "STEAM", 10, 80, technology="TV", minimum_mw=40, ramp_mw_per_hour=50, min_up_hours=4, min_down_hours=4
    )
    sketch.offering("GAS", 30, 20).unit("DAM", 0, "HI").consumer("MILL", 100, node="SUR").add(
        "energy_limits", unit="DAM", mwh=0
    )
    sketch.add("links", from_area="CENTRO", to_area="SOUTH", limit_mw=120)
    return sketch.settle().run.database


AT_NOON = "where unit = 'STEAM' and start = '2001-07-10 12:00'"
OFF = "update dispatch set mw = 0, is_on = false where unit = 'STEAM' and start::date = '2001-07-10'"
RAMPLESS = "update dispatched_units set ramp_mw_per_hour = null"


@pytest.mark.parametrize(
    ("check", "damage", "message"),
    [
        ("completeness", "delete from energy where party = 'MILL' and hour(start) = 3", "MILL has no energy"),
        ("energy_balance_is_plausible", "update energy_balance set losses_mwh = -1", "the meters show"),
        ("energy_balance_is_plausible", "update energy_balance set losses_mwh = 16", "the meters show"),
        ("schedule_keeps_unit_limits", f"update dispatch set mw = 101 {AT_NOON}", "exceeds its availability"),
        ("schedule_keeps_unit_limits", f"update dispatch set is_on = false {AT_NOON}", "generates while off"),
        ("schedule_keeps_unit_limits", f"update dispatch set mw = 39 {AT_NOON}", "below its minimum"),
        ("schedule_keeps_unit_limits", f"update dispatch set mw = 45 {AT_NOON}", "exceeds its ramp"),
        ("schedule_keeps_unit_limits", f"{RAMPLESS}; {OFF} and hour(start) < 3", "minimum down time"),
        ("schedule_keeps_unit_limits", f"{RAMPLESS}; {OFF} and hour(start) not between 10 and 12", "minimum up time"),
        ("schedule_meets_demand", f"update dispatch set mw = 99 {AT_NOON}", "off demand"),
        ("schedule_meets_demand", "update area_links set limit_mw = 99", "over its limit"),
        ("schedule_meets_demand", "update dispatch_energy_limits set mwh = -1", "exceeds its energy limit"),
        ("no_failure_or_surplus", "update area_dispatch set failure_mw = 2", "2 MW of failure"),
        ("ledger_balances", "update ledger set amount = amount + 0.01 where party = 'MILL'", "adds up to 0.01"),
        ("all_energy_is_settled", "delete from ledger where unit = 'GAS'", "of GEN are not settled"),
        (
            "fund_matches_its_formula",
            "update ledger set amount = amount * 2 where concept = 'spot_energy_sale'",
            "by its formula",
        ),
    ],
)
def test_each_check_can_fail(steam_market, check, damage, message):
    assert run_check(steam_market, checks()[check]).faults == 0
    steam_market.execute(f"begin; {damage}")
    found = run_check(steam_market, checks()[check])
    steam_market.execute("rollback")
    assert message in " ".join(found.examples)
