"""Anexo 38. The figures are model-labelled."""

import pytest

from tests.support.trading import HOUR, bill, border, contract, delivered, market_at, once, requirements


def short_market(root, deficit, rules="ar-1999", metered=(198, 0)):
    """G generates 52, and has sold 100 guaranteed to D and 10 unguaranteed to U."""
    sketch = market_at(root, 30, rules, SUR=("0.96", 1), NORTE=("1.04", 1)).unit("G1", once(52), agent="G", node="SUR")
    sketch.consumer("D", once(metered[0]), "distributor", "NORTE").consumer("U", once(metered[1]), node="SUR")
    border(sketch.consumer("GUI", 0).agent("TRADER", "trader"), 0, node="EZEIZA")
    for agent, mw in {"D": 240, "U": 8, "GUI": 30}.items():
        sketch.add("agent_forecasts", agent=agent, mw=mw)
    sketch.add("border_offers", offer="UY", agent="TRADER", direction="export", border="ABROAD", mw=20, **HOUR)
    contract(sketch, "FIRM", "G", "D", 100, terms={"supply": "guaranteed", "penalty_price": 500})
    contract(sketch, "LOOSE", "G", "U", 10, terms={"penalty_price": 500})
    return sketch.add("interruptible_power", agent="GUI", mw=30).add(
        "supply_cuts", cause="generation", mw=deficit, **HOUR
    )


def cuts(settled):
    return settled.distinct("agent, reason, mwh::double", "programmed_cuts")


def test_exports_go_first_then_interruptible_users_then_spot_purchases(tmp_path):
    settled = short_market(tmp_path, 100).settle()
    assert cuts(settled) == {
        ("TRADER", "spot_export", 20),
        ("GUI", "interruptible", 30),
        ("D", "spot_purchase", 35),
        ("D", "seller_short", 7),
        ("U", "seller_short", 8),
    }
    assert delivered(settled) == {"FIRM": 93, "LOOSE": 0, "UY": 0}
    assert bill(settled, "G")["spot_energy_purchase"] == -41 * 30
    assert settled.distinct("contract, amount", "contract_bills", "item = 'unsupplied'") == {
        ("FIRM", -3500),
        ("LOOSE", None),
    }


def test_a_small_deficit_reaches_no_firm_demand(tmp_path):
    assert cuts(short_market(tmp_path, 32).settle()) == {("TRADER", "spot_export", 20), ("GUI", "interruptible", 12)}


def test_a_barred_user_is_cut_as_any_other(tmp_path):
    sketch = short_market(tmp_path, 43).add("offences", agent="GUI", date="2001-05-02", kind="one_hour")
    assert ("GUI", "spot_purchase", 3) in cuts(sketch.settle())


def test_an_export_with_no_backing_is_interruptible_as_far_as_its_seller_is_short(tmp_path):
    sketch = border(market_at(tmp_path, 30), once(70), node="EZEIZA").unit("U", once(70)).consumer("MILL", 50)
    sketch.power["ABROAD"] = once(-80)
    contract(sketch, "X", "GEN", "ABROAD", 100, terms={"backed_mw": 80}).add(
        "supply_cuts", cause="generation", mw=26, **HOUR
    )
    assert cuts(sketch.settle()) == {("ABROAD", "seller_short", 21), ("MILL", "spot_purchase", 5)}


def test_a_deficit_of_one_area_stays_there(tmp_path):
    sketch = market_at(tmp_path, 30).node("FAR", "SOUTH").add("market_prices", area="SOUTH", price=30)
    sketch.consumer("NEAR", 50).consumer("REMOTE", 50, node="FAR")
    settled = sketch.add("supply_cuts", cause="generation", area="SOUTH", mw=10, **HOUR).settle()
    assert cuts(settled) == {("REMOTE", "spot_purchase", 10)}


def test_a_buyer_that_the_network_cuts_off_sells_no_surplus_and_its_seller_pays_no_penalty(tmp_path):
    sketch = market_at(tmp_path, 30).unit("U", once(50)).consumer("MILL", once(20))
    contract(sketch, "K", "GEN", "MILL", 50, terms={"supply": "guaranteed", "energy_price": 10, "penalty_price": 500})
    settled = sketch.add("supply_cuts", cause="network", agent="MILL", mw=30, **HOUR).settle()
    assert (bill(settled, "MILL"), bill(settled, "GEN")) == ({}, {"spot_energy_sale": 900})
    assert settled.distinct("item, amount", "contract_bills") == {("energy", 200)}


@pytest.mark.parametrize(("rules", "half"), [("ar-1999", 50), ("ar-2002", 45)])
def test_a_share_is_of_the_demand_with_its_cuts_and_later_of_the_metered(tmp_path, rules, half):
    sketch = market_at(tmp_path, 30, rules).unit("U", once(100)).consumer("MILL", once(90))
    sketch.add("agent_forecasts", agent="MILL", mw=100).add("supply_cuts", cause="generation", mw=10, **HOUR)
    assert delivered(contract(sketch, "K", "GEN", "MILL", "0.5", "share").settle()) == {"K": half}


def test_later_an_energy_contract_yields_to_the_others_and_a_called_user_keeps_the_rest(tmp_path):
    sketch = market_at(tmp_path, 30, "ar-2002").unit("U", once(300), capacity=300).consumer("MILL", once(70))
    sketch.consumer("GUI", once(50)).add("agent_forecasts", agent="GUI", mw=50).add(
        "interruptible_power", agent="GUI", mw=30
    )
    contract(sketch, "SUPPLY", "GEN", "MILL", 50, terms={"supply": "guaranteed"})
    contract(sketch, "ENERGY", "GEN", "MILL", 50, terms={"supply": "energy"})
    contract(sketch, "CALLED", "GEN", "GUI", 45, terms={"interruptible_mw": 30})
    settled = sketch.add("supply_cuts", cause="generation", mw=12, **HOUR).settle()
    assert delivered(settled) == {"SUPPLY": 50, "ENERGY": 20, "CALLED": 38}


def test_an_energy_contract_and_an_import_with_no_backing_shield_nobody(tmp_path):
    sketch = border(market_at(tmp_path, 30, "ar-2002"), once(20), node="EZEIZA").unit("U", once(60))
    for agent, (forecast, metered) in {"HEDGED": (60, 48), "BARE": (30, 24), "IMPORTER": (50, 28)}.items():
        sketch.consumer(agent, once(metered)).add("agent_forecasts", agent=agent, mw=forecast)
    contract(sketch, "E", "GEN", "HEDGED", 60, terms={"supply": "energy"})
    contract(sketch, "I", "ABROAD", "IMPORTER", 20, terms={"firm_mw": 50, "backed_mw": 30})
    settled = sketch.add("supply_cuts", cause="generation", mw=40, **HOUR).settle()
    # The 20 MW with no backing go first. The other 20 are a fifth of the purchases left: 60, 30 and 10.
    assert cuts(settled) == {
        ("IMPORTER", "unbacked_import", 20),
        ("HEDGED", "spot_purchase", 12),
        ("BARE", "spot_purchase", 6),
        ("IMPORTER", "spot_purchase", 2),
    }
    assert delivered(settled) == {"E": 48, "I": 20}


def test_a_default_costs_more_if_repeated_and_most_during_cuts(tmp_path):
    sketch = market_at(tmp_path, 30).add("supply_cuts", cause="generation", mw=1, **HOUR)
    defaults = {"FIRST": (20, "2001-01-20"), "AGAIN": (20, "2001-01-21"), "CUTS": (2, None)}
    for agent, (day, before) in defaults.items():
        sketch.consumer(agent, 5).add("offences", agent=agent, date=f"2001-07-{day:02}", kind="one_hour", cost=100)
        if before:
            sketch.add("offences", agent=agent, date=before, kind="one_hour")
    sketch.consumer("LEAVES", 5).add("offences", agent="LEAVES", date="2001-07-02", kind="short_notice", cost=640)
    settled = sketch.settle()
    assert settled.amounts("interruption_penalty") == {"FIRST": -100, "AGAIN": -200, "CUTS": -300, "LEAVES": -640}
    assert settled.distinct("agent, barred_through::varchar", "offence_record", "month(date) = 7") == {
        ("FIRST", "2001-10-20"),
        ("AGAIN", "2003-01-20"),
        ("CUTS", "2004-07-02"),
        ("LEAVES", None),
    }


def test_an_interruptible_user_offers_a_tenth_of_its_seasons_peak(tmp_path):
    sketch = market_at(tmp_path, 30).consumer("GUI", 5).add("interruptible_power", agent="GUI", mw=9)
    for month, mw in {"2001-07": 80, "2001-10": 100, "2001-11": 500}.items():
        sketch.add("agent_months", agent="GUI", month=month, declared_mw=mw)
    assert requirements(sketch.settle(), "GUI")["interruptible_power"] == (9, 10, False)
