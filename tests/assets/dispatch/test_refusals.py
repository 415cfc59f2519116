"""Each of the dispatch's tables, with a fault."""

import pytest

from tests.support.sketch import small_market

LINE = {"circuit": "L", "from_node": "SUR", "to_node": "EZEIZA", "reactance_pu": 1, "resistance_pu": 0}
TRADE = {"offer": "BR", "agent": "MILL", "direction": "import", "mw": 5}
LAKE = {"reservoir": "LAKE", "minimum_hm3": 1, "maximum_hm3": 9}
FAULTS = {
    "water_offers.csv, line 3: DAM's band at 20 follows one at 20": [
        ("water_offers", {"unit": "DAM", "up_to_mwh": mwh, "value": 20}) for mwh in (5, 9)
    ],
    "water_offers.csv, line 12: DAM declares more than 10 bands": [
        ("water_offers", {"unit": "DAM", "up_to_mwh": n, "value": n}) for n in range(1, 12)
    ],
    "water_offers.csv, line 3: DAM's declaration overlaps the one on line 2": [
        ("water_offers", {"unit": "DAM", "up_to_mwh": 5, "value": 20}),
        ("water_offers", {"unit": "DAM", "up_to_mwh": 9, "value": 30, "since": "2001-07-05"}),
    ],
    "DAM has no water value for 589 hours": [
        ("water_offers", {"unit": "DAM", "up_to_mwh": 5, "value": 2, "band": "peak"})
    ],
    "line 2: CHEAP has a water value, but is thermal": [("water_values", {"unit": "CHEAP", "value": 2})],
    "line 2: DAM has a pumping value, but no pumps": [
        ("water_values", {"unit": "DAM", "value": 9, "pumping_value": 2})
    ],
    "line 2: DAM would pump at a price at which it also generates": [
        ("water_values", {"unit": "DAM", "value": 9, "pumping_value": 9})
    ],
    "line 2: DAM is taken at its meter": [("downstream_limits", {"unit": "DAM", "minimum_mw": 2})],
    "reservoirs.csv, line 2: LAKE has no opening volume": [("reservoirs", LAKE)],
    "reservoirs.csv, line 2: LAKE's water would flow back": [("reservoirs", LAKE | {"downstream": "LAKE"})],
    "reservoir_levels.csv, line 2: LAKE's opening volume of 10 hm³ is outside its 1 to 9": [
        ("reservoirs", LAKE),
        ("reservoir_levels", {"reservoir": "LAKE", "month": "2001-07", "opening_hm3": 10}),
    ],
    "inflows.csv, line 2: LAKE has no inflow for 24 hours, from 2001-07-31 00:00": [
        ("reservoirs", LAKE),
        ("inflows", {"reservoir": "LAKE", "m3_per_s": 5, "until": "2001-07-31"}),
    ],
    "line 2: No unit of CHEAP burns coal": [("fuel_quotas", {"plant": "CHEAP", "fuel": "coal", "quantity": 1})],
    "line 2: CHEAP must run, but has no minimum": [("forced_generation", {"unit": "CHEAP"})],
    "line 2: CHEAP must give 101 MW, above its capacity": [("forced_generation", {"unit": "CHEAP", "mw": 101})],
    "line 3: CHEAP would start for less": [
        ("start_costs", {"unit": "CHEAP", "hours_off": n, "cost": 9 - n}) for n in (2, 5)
    ],
    "line 2: This asks for no amount of operating reserve": [("reserve_requirements", {"service": "operating"})],
    "line 2: The import BR has no price": [("border_offers", TRADE)],
    "line 2: CITY offers flexible demand, but is not a large user": [
        ("flexible_demand", {"agent": "CITY", "price": 1, "mw": 1})
    ],
    "lines.csv, line 2: L has no reactance": [("lines", LINE | {"reactance_pu": 0})],
    "links.csv, line 2: The table links is given as well as lines": [
        ("lines", LINE),
        ("links", {"from_area": "SOUTH", "to_area": "CENTRO"}),
    ],
    "line 2: No link runs from SOUTH to CENTRO": [
        ("link_limits", {"from_area": "SOUTH", "to_area": "CENTRO", "cause": "forced"})
    ],
    "one of 15, 30, 60": [("parameters", {"parameter": "spot_interval_minutes", "valid_from": "2001-07", "value": 20})],
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_fault_is_named_with_its_place(tmp_path, message):
    sketch = small_market(tmp_path).node("SUR", "SOUTH").hydro("DAM")
    for table, row in FAULTS[message]:
        sketch.add(table, **row)
    assert message in sketch.errors()
