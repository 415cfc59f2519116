from decimal import Decimal as D

import pytest

from assets.engine.result_checks import run_check
from assets.workspace.problems import UserError, describe
from tests.support.project import checks, run_models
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


def test_an_agent_left_out_of_last_months_volumes_is_named(sketch):
    sketch.priced().parameter("operator_budget", 1000).consumer("MILL", 1).consumer("MINE", 1)
    sketch.add("agent_months", agent="MILL", month="2001-06", traded_mwh=720)
    assert "no share of the operator's budget: 1 in all, from MINE on" in describe(sketch.ingest().notices)


def test_an_amount_of_a_hundred_million_million_keeps_its_cents(sketch):
    settled = sketch.priced("1342281.879195").consumer("MILL", 100000.000001).settle()
    assert settled.amounts("spot_energy_purchase") == {
        "MILL": -round(744 * D("100000.000001") * D("1342281.879195"), 2)
    }


def test_an_hour_without_its_price_raises(market):
    settled = market.settle()
    settled.rows("delete from prices where start = '2001-07-05 03:00'")
    with pytest.raises(UserError, match="a price is missing"):
        run_models(settled.run.database, ["spot_energy_sale"])


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    sketch = Sketch(tmp_path_factory.mktemp("sound")).offering("STEAM", 10, 80).offering("GAS", 30, 20)
    return sketch.consumer("MILL", 100).settle().run.database


@pytest.mark.parametrize(
    ("check", "damage", "message"),
    [
        ("completeness", "delete from energy where party = 'MILL' and hour(start) = 3", "MILL has no energy"),
        ("energy_balance_is_plausible", "update energy_balance set losses_mwh = -1", "the meters show"),
        ("energy_balance_is_plausible", "update energy_balance set losses_mwh = 16", "the meters show"),
        ("no_failure_or_surplus", "update area_dispatch set failure_mw = 2", "2 MW of failure"),
        ("every_amount_has_an_account", "update ledger set party = unit where unit = 'GAS'", "GAS, which is neither"),
        ("every_amount_has_an_account", "update ledger set party = null where party = 'MILL'", "booked to nobody"),
        ("every_amount_has_an_account", "update ledger set amount = null where party = 'MILL'", "has no amount"),
        ("all_energy_is_settled", "delete from ledger where unit = 'GAS'", "of GEN are not settled"),
        (
            "fund_matches_its_formula",
            "update ledger set amount = amount * 2 where concept = 'spot_energy_sale'",
            "by its formula",
        ),
    ],
)
def test_each_check_can_fail(sound, check, damage, message):
    assert run_check(sound, checks()[check]).faults == 0
    sound.execute(f"begin; {damage}")
    found = run_check(sound, checks()[check])
    sound.execute("rollback")
    assert message in " ".join(found.examples)


@pytest.mark.parametrize(("concept", "faults"), [("spot_energy_sale", 1), ("a_new_charge", 0)])
def test_only_concepts_that_a_funds_formula_covers_are_compared_with_it(sound, concept, faults):
    sound.execute("begin")
    sound.execute("insert into ledger (party, concept, amount) values ('STABILISATION_FUND', ?, 100)", [concept])
    found = run_check(sound, checks()["fund_matches_its_formula"])
    sound.execute("rollback")
    assert found.faults == faults


@pytest.fixture(scope="module")
def regulated(tmp_path_factory):
    """A gas turbine of 100 MW and a hydro plant of 400 MW in June 2020, which has 720 hours."""
    sketch = Sketch(tmp_path_factory.mktemp("regulated"), "2020-06", "ar-2020").priced(700)
    return sketch.unit("GAS", 50).unit("DAM", 200, "HI", capacity=400).consumer("MILL", 250).settle().run.database


@pytest.mark.parametrize(
    ("model", "damage", "message"),
    [
        ("available_power", "insert into {} from {} where unit = 'DAM'", "of 800, which should be from 0 to 400"),
        ("available_power", "delete from {} where unit = 'GAS'", "GAS has no line of available_power"),
        ("available_power", "update {} set amount = amount * 10 where unit = 'GAS'", "GAS is paid"),
        ("generated_energy", "delete from {} where unit = 'GAS' and day(start) = 1", "of 34800, which should be from"),
        ("generated_energy", "update {} set amount = quantity * 240", "from 30240000.00 to 30240000.00"),
        ("operated_energy", "update {} set amount = amount / 2", "for operated_energy"),
    ],
)
def test_a_wrong_model_of_resolution_31_fails_a_check(regulated, model, damage, message):
    check = checks()["regulated_pay_is_within_bounds"]
    assert run_check(regulated, check).faults == 0
    regulated.execute(f"begin; {damage.format(model, model)}")
    run_models(regulated, ["ledger"])
    found = run_check(regulated, check)
    regulated.execute("rollback")
    assert message in " ".join(found.examples)
