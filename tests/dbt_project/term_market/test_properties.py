"""Random markets. Settling one holds it to the blocking checks, of which each fund's formula is one."""

from decimal import Decimal as D
from random import Random

import pytest

from assets.workspace.schemas import ALL_TABLES
from tests.support.project import skipped_with_rows
from tests.support.trading import JULY, border, contract, market_at

ALWAYS_GIVEN = {
    "units",
    "market_prices",
    "seasonal_prices",
    "exchange_rates",
    "parameters",
    "unit_fuels",
    "fuels",
    "paid_hours",
}
NODES = ("EZEIZA", "NORTH", "SOUTH")
DAY = {"since": "2001-07-02", "until": "2001-07-03"}


def random_market(root, seed):
    random = Random(seed)

    def figure(low, high, places=3):
        return round(random.uniform(low, high), places)

    def curve(low, high):
        by_hour = [figure(low, high) for _ in range(24)]
        return lambda hour: by_hour[hour.hour]

    factors = {node: (figure(0.9, 1.1), figure(0.95, 1.05)) for node in (*NODES[1:], "BORDER")}
    sketch = market_at(root, figure(10, 60), ("ar-1999", "ar-2002")[seed % 2], **factors)
    sketch.add("exchange_rates", rate=1).add("seasonal_prices", agent="CITY", price=figure(20, 30))
    for number in range(4):
        sketch.unit(f"U{number}", curve(0, 90), agent=f"G{number % 2}", node=random.choice(NODES))
    for code, kind in (("CITY", "distributor"), ("MILL", "large_user"), ("MINE", "large_user")):
        sketch.consumer(code, curve(10, 80), kind, random.choice(NODES))
    border(sketch, curve(-24, -20)).agent("TRADER", "trader").agent("GRID", "transmitter")
    contract(sketch, "X", "G0", "ABROAD", 22, span=JULY)
    for number in range(6):
        kind = random.choice(("fixed", "share", "remainder"))
        value = figure(0, 50) if kind == "fixed" else figure(0, 0.6)
        terms = {"energy_price": 30, "reference_node": random.choice((*NODES, ""))}
        seller, buyer = random.choice(("G0", "G1", "TRADER")), random.choice(("CITY", "MILL", "MINE"))
        contract(sketch, f"C{number}", seller, buyer, value, kind, random.choice((DAY, JULY)), terms)
    contract(sketch, "R", "G1", random.choice(("G0", "MILL")), figure(5, 40), "reserve", JULY, unit="U1")
    sketch.add("contract_calls", contract="R", **DAY).add("orders", unit="U2", mw=figure(10, 60), **DAY)
    sketch.add("traded_shares", party=random.choice(("U3", "MINE")), trader="TRADER", share=figure(0, 1))
    sketch.add("day_ahead_bids", agent="G1", side="sell", mw=figure(1, 30), price=figure(10, 30), **DAY)
    sketch.add("day_ahead_bids", agent=random.choice(("MILL", "CITY", "G0")), side="buy", mw=9, price=45, **DAY)
    sketch.add("restrictions", restriction="V", kind="voltage", agent="CITY")
    sketch.add("forced_generation", unit="U0", mw=figure(5, 50), restriction="V", cost=figure(30, 90), **DAY)
    sketch.add("forced_generation", unit="U2", cause="dispatch", cost=figure(30, 90), **DAY)
    sketch.add("supply_cuts", cause="generation", mw=figure(1, 30), **DAY)
    income = {"energy_amount": figure(0, 9000, 2), "local_price_amount": figure(0, 900, 2)}
    sketch.add("transport_income", transmitter="GRID", **income, **JULY)
    return sketch.add("additional_energy_prices", kind="seasonal", price=figure(-1, 1)).parameter(
        "operator_budget", 999
    )


def balances(settled):
    return dict(settled.rows("select party, sum(amount) from ledger group by party"))


@pytest.mark.parametrize("seed", range(24))
def test_the_ledger_adds_up_to_zero_and_each_fund_equals_its_formula(tmp_path, seed):
    settled = random_market(tmp_path, seed).settle()
    assert settled.one("select sum(amount) from ledger") == 0
    assert settled.faults("fund_matches_its_formula") == settled.faults("all_energy_is_settled") == ""
    assert settled.one("select count(distinct concept) from ledger where amount <> 0") >= 10


@pytest.mark.parametrize("seed", range(3))
def test_a_contract_at_one_node_with_no_deviation_moves_only_the_value_of_its_energy(tmp_path, seed):
    random = Random(seed)
    mw, price, factor = (D(random.randint(*limits)) / 100 for limits in ((100, 9000), (1000, 6000), (90, 110)))
    sketch = market_at(tmp_path, price, ("ar-1999", "ar-2002")[seed % 2], FAR=(factor, factor))
    sketch.add("exchange_rates", rate=1).unit("U", mw, node="FAR").consumer("MILL", mw, node="FAR")
    sketch.unit("OTHER", 50, agent="RIVAL").consumer("MINE", 48)
    before = balances(sketch.settle())
    after = balances(contract(sketch, "C", "GEN", "MILL", mw, span=JULY).settle())
    moved = {party: after.get(party, 0) - before.get(party, 0) for party in before | after}
    # The energy leaves the market at the Market's price: the two legs of transport make up each node's.
    value, power = 744 * mw * price, 4 * mw * 10 * (factor - 1) * (seed % 2)
    expected = {"GEN": power - value, "MILL": value - power}
    assert {party: amount for party, amount in moved.items() if abs(amount - expected.get(party, 0)) > 0.02} == {}


@pytest.mark.parametrize("rules", ["ar-1999", "ar-2002"])
def test_what_is_skipped_for_want_of_its_tables_would_have_had_no_rows(market, rules):
    market.rules = {"2001-07": rules}
    assert skipped_with_rows(market.add("exchange_rates", rate=1).settle().run) == []


def test_each_table_alone_wakes_every_model_that_it_gives_rows_to(tmp_path):
    sketch = random_market(tmp_path, 1)
    optional = {name for name in sketch.tables if ALL_TABLES[name].when_absent} - ALWAYS_GIVEN
    follows = {"contracts": ("contract_terms", "contract_calls"), "forced_generation": ("restrictions",)}
    follows |= {"transport_income": ("additional_energy_prices",)}
    whole = sketch.tables
    for kept in (
        "contracts",
        "forced_generation",
        "transport_income",
        "day_ahead_bids",
        "supply_cuts",
        "traded_shares",
    ):
        dropped = (optional | {each for group in follows.values() for each in group}) - {kept, *follows.get(kept, ())}
        sketch.tables = {name: rows for name, rows in whole.items() if name not in dropped}
        assert skipped_with_rows(sketch.settle().run) == [], kept
