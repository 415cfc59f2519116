"""Each mistake is named with its file and line."""

import pytest

from assets.workspace.problems import describe
from tests.support.trading import HOUR, JULY, contract, market_at

NEED, GIVEN, OFFER = "reserve_requirements", "reserve_assignments", "reserve_offers"
U = {"unit": "U", "mw": 5}
TRANSFER = {"unit": "U", "to_unit": "V", "service": "medium_term"}

# Mistakes that do not hide one another are made together, since each workspace takes a second to read.
MISTAKES = {
    "ar-1999": {
        "Only the later Anexo 36 knows four_hour": (NEED, {"service": "four_hour", "mw": 1}),
        "line 3: This asks for no amount of cold": (NEED, {"service": "cold"}),
        "line 4: The need of primary regulation is a part": (NEED, {"service": "primary", "mw": 9}),
        "line 5: A need of operating reserve has no": (NEED, {"service": "operating", "mw": 1, "obliged_share": 0}),
        "line 6: The need of contingent reserve is the whole": (
            NEED,
            {"service": "contingent", "mw": 1, "area": "CENTRO"},
        ),
        "line 2: WIND is neither thermal nor hydro, so it gives": (GIVEN, U | {"unit": "WIND", "service": "spinning"}),
        "line 3: This is more than the capacity of U": (GIVEN, U | {"service": "spinning", "mw": 101}),
        "line 4: The cold reserve of U has no price": (GIVEN, U | {"service": "cold"}),
        "line 5: This row of U has the wrong columns": (GIVEN, U | {"service": "primary", "price": 1}),
        "line 6: U is not held to this offered": (GIVEN, U | {"service": "medium_term", "offered_mw": 9}),
        "line 7: DAM is not thermal": (GIVEN, U | {"unit": "DAM", "service": "planned_cold"}),
        "line 8: MILL cannot force operating": (GIVEN, U | {"service": "operating", "requester": "MILL"}),
        "line 2: U offers cold reserve at no price": (OFFER, U | {"service": "cold"}),
        "line 2: WIND is neither thermal nor hydro, so it does not": ("regulating_units", {"unit": "WIND"}),
        "line 2: GEN cannot answer for the regulation": ("primary_agreements", {"unit": "U", "seller": "GEN"}),
        "line 2: No unit of DAM is qualified": ("secondary_offers", {"plant": "DAM"}),
        "line 3: U is not hydro": ("secondary_offers", {"plant": "U", "joint_control": "G"}),
        "line 2: U last proved its power after": (
            "availability_findings",
            {"unit": "U", "available_mw": 1, "last_proven": "2001-07-03"} | HOUR,
        ),
        "line 2: The cold price is the same in every": ("power_prices", {"kind": "cold", "price": 1, "area": "CENTRO"}),
        "lacks these prices of power: contingent, dispatched_power, seasonal_base, seasonal_reliability, "
        "seasonal_services, services, ten_minute": ("power_prices", {"kind": "seasonal_reserve", "price": 1}),
        "line 2: MILL offers more as reserve": ("interruptible_power", {"agent": "MILL", "mw": 1, "ten_minute_mw": 2}),
    },
    "ar-2002": {
        "line 2: This cold reserve needs the parameter cold_price_share": (NEED, {"service": "cold", "mw": 1}),
        "no frequency is known at 2001-07-01 00:00": (GIVEN, U | {"service": "secondary", "price": 1}),
        "line 2: The reserve of U is ranked by its cost": (OFFER, U | {"service": "contingent", "price": 1}),
        "line 3: U has several offers of contingent": (OFFER, U | {"service": "contingent", "price": 2}),
        "line 2: The owner of U breached": (
            "unit_offences",
            {"unit": "U", "date": "2000-07-12", "service": "contingent"},
        ),
        "line 2: U passes on more medium-term": ("reserve_transfers", TRANSFER | {"mw": 60}),
        "line 2: V has too little free capacity": (GIVEN, {"unit": "V", "service": "medium_term", "mw": 50}),
        "line 3: U cannot pass a commitment to DAM": ("reserve_transfers", TRANSFER | {"to_unit": "DAM", "mw": 1}),
    },
}


@pytest.fixture
def sound(tmp_path):
    sketch = market_at(tmp_path, 30).unit("U", 20).unit("V", agent="OTHER").hydro("DAM").unit("WIND", 0, "EO")
    return sketch.consumer("MILL", 10).consumer("CITY", 10, "distributor")


@pytest.mark.parametrize("rules", MISTAKES)
def test_each_mistake_is_named(sound, rules):
    sound.rules = {"2001-07": rules}
    for table, row in MISTAKES[rules].values():
        sound.add(table, **row)
    found = "\n".join(describe([error]) for error in sound.ingest().errors)
    assert [message for message in MISTAKES[rules] if message not in found] == []


def test_sellers_take_no_more_than_a_whole_charge(sound):
    for code in ("C", "D"):
        contract(sound, code, "GEN", "MILL", 1, span=JULY, terms={"seller_takes_services": 0.6})
    assert "line 2: The sellers of MILL take more than all" in sound.errors()


def test_rows_that_nothing_uses_are_noted(sound):
    sound.add(OFFER, service="cold", price=1, **U).add(GIVEN, service="operating", **U)
    notices = sound.add(NEED, service="operating", mw=9).add(NEED, service="secondary", mw=9).settle().notices
    for note in ("No cold reserve is needed", "operating reserve is given in", "No plant offers secondary"):
        assert note in notices
