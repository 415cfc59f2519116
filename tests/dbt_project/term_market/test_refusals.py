"""Each mistake is named with its file and line."""

import pytest

from assets.workspace.problems import UserError
from tests.support.trading import HOUR, JULY, border, contract, market_at

DEAL = {"contract": "C", "seller": "GEN", "buyer": "MILL", "kind": "fixed", "value": 1}
OFFER = {"offer": "O", "agent": "TRADER", "direction": "import", "mw": 5, "price": 9, "border": "ABROAD"}
LINE = {"node": "BORDER", "transmitter": "GRID", "capacity_mw": 10, "yearly_canon": 9, "period": "operation"}
HOLDER = {"node": "BORDER", "agent": "GEN", "import_mw": 5, "export_mw": 0}
ASKED = {"restriction": "R", "kind": "distribution", "agent": "MILL"}
BID = {"agent": "GEN", "side": "sell", "mw": 1}

MISTAKES = {
    "line 3: C has other parties": [
        ("contracts", DEAL | {"band": "peak"}),
        ("contracts", DEAL | {"buyer": "CITY", "band": "rest"}),
    ],
    "line 2: C has the same seller and buyer": [("contracts", DEAL | {"buyer": "GEN"})],
    "line 2: C covers more than all": [("contracts", DEAL | {"kind": "share", "value": 50})],
    "line 2: C is a reserve contract with no unit": [("contracts", DEAL | {"kind": "reserve"})],
    "line 2: C sells U, which belongs to GEN": [
        ("contracts", DEAL | {"kind": "reserve", "unit": "U", "seller": "TRADER"})
    ],
    "line 2: C crosses a border, so it must be fixed": [("contracts", DEAL | {"kind": "share", "seller": "ABROAD"})],
    "line 2: C is sold by CITY, a distributor": [("contracts", DEAL | {"seller": "CITY"})],
    "line 2: C supplies GRID, a transmitter": [("contracts", DEAL | {"buyer": "GRID"})],
    "C goes by the forecast of MILL": [
        ("contracts", DEAL | {"kind": "share"}),
        ("contract_terms", {"contract": "C", "demand": "forecast"}),
    ],
    "line 2: C is called, but has no clause": [("contracts", DEAL), ("contract_calls", {"contract": "C"})],
    "line 2: C has a clause that only the later": [
        ("contracts", DEAL),
        ("contract_terms", {"contract": "C", "supply": "energy"}),
    ],
    "line 2: C has a clause that is not settled": [
        ("contracts", DEAL | {"kind": "reserve", "unit": "U"}),
        ("contract_terms", {"contract": "C", "interruptible_mw": 1}),
    ],
    "line 2: CITY, a distributor, cannot sell": [("day_ahead_bids", BID | {"agent": "CITY", "price": 1})],
    "line 2: TRADER already answers for OWN": [
        (
            "units",
            {"unit": "OWN", "agent": "TRADER", "node": "EZEIZA", "plant": "OWN", "technology": "HI", "capacity_mw": 9},
        ),
        ("traded_shares", {"party": "OWN", "trader": "TRADER", "share": 0.5}),
    ],
    "line 2: GEN cannot answer for MILL": [("traded_shares", {"party": "MILL", "trader": "GEN", "share": 1})],
    "line 2: GEN offers energy at no price": [("day_ahead_bids", BID)],
    "line 2: GRID, a transmitter, cannot trade": [("day_ahead_bids", BID | {"agent": "GRID", "price": 1})],
    "line 2: MILL is an agent": [("non_agent_supply", {"agent": "MILL", "source": "surplus_hydro"})],
    "line 2: The offer O is made by MILL": [("border_offers", OFFER | {"agent": "MILL"})],
    "line 2: The offer O has no border with meters": [("border_offers", OFFER | {"border": ""})],
    "line 2: More of O is programmed": [("border_offers", OFFER | {"programmed_mw": 6})],
    "line 2: Nobody pays the canon at BORDER": [("interconnections", LINE)],
    "line 2: More capacity is held at BORDER": [
        ("interconnections", LINE),
        ("firm_transport", HOLDER | {"import_mw": 11}),
    ],
    "line 2: MILL agrees a toll at BORDER": [
        ("interconnections", LINE),
        ("firm_transport", HOLDER),
        ("toll_agreements", {"node": "BORDER", "holder": "MILL", "agent": "GEN", "price": 1}),
    ],
    "line 2: This network row names the wrong place": [("supply_cuts", {"cause": "network", "mw": 1})],
    "line 2: CITY is interruptible, but": [("interruptible_power", {"agent": "CITY", "mw": 1})],
    "line 2: The default of MILL has no cost": [
        ("offences", {"agent": "MILL", "date": "2001-07-02", "kind": "one_hour"})
    ],
    "line 2: The shares of R do not add up": [("restrictions", ASKED | {"share": 0.5})],
    "MILL pays for R by its complementary charge": [
        ("restrictions", ASKED | {"kind": "transmission", "agent": agent}) for agent in ("MILL", "CITY")
    ],
    "line 2: U is not a steam or nuclear unit": [("ordered_starts", {"unit": "U"} | HOUR)],
    "line 2: U is forced or ordered to generate, and its cost": [
        ("forced_generation", {"unit": "U", "cause": "unplanned"} | HOUR)
    ],
    "The income of transport is not known for 30 days": [
        (
            "transport_income",
            {"energy_amount": 1, "local_price_amount": 0, "since": "2001-07-01", "until": "2001-07-02"},
        )
    ],
    "There is no weekly price of additional energy": [("additional_energy_prices", {"kind": "seasonal", "price": 1})],
}


@pytest.fixture
def sound(tmp_path):
    sketch = (
        market_at(tmp_path, 30, BORDER=(1, 1)).unit("U", 20).consumer("MILL", 10).consumer("CITY", 10, "distributor")
    )
    return border(sketch, 0).agent("TRADER", "trader").agent("GRID", "transmitter")


@pytest.mark.parametrize("message", MISTAKES)
def test_a_mistake_is_named(sound, message):
    for table, row in MISTAKES[message]:
        sound.add(table, **row)
    with pytest.raises(UserError, match=message):
        sound.settle()


def test_a_breach_of_a_limit_is_settled_and_warned_of(sound):
    settled = contract(sound, "C", "GEN", "MILL", 4, span=JULY).settle()
    assert "MILL: cover is 2976 MWh, and must be at least 3720 (§4.4.1)" in settled.faults("contract_rules_are_kept")
