"""Every fault of a workspace is found before anything is computed, and they come together."""

import pytest

from assets.workspace.problems import describe
from tests.support.sketch import Sketch


def test_a_sound_market_has_no_errors(market):
    assert market.errors() == ""


def test_faults_of_many_kinds_come_together_with_file_and_line(market):
    market.tables["declarations"][1]["cost"] = 19
    market.tables["agents"][0]["name"] = ""
    market.add("availability", unit="CHEEP", available_mw=1, cause="forced")
    market.add("seasonal_prices", agent="CITY", band="peak", price=1, since="2001-07-10")
    market.add("calendar", date="2001-07-02", day_type="holiday").add("calendar", date="2/7/2001", day_type="working")
    market.add("links", from_area="CENTRO", to_area="CENTRO", limit_mw=1)
    errors = market.errors()
    for expected in (
        "inputs/agents.csv, line 2: name is empty",
        "inputs/availability.csv, line 2: The unit CHEEP is not in units.\nDid you mean CHEAP?",
        "inputs/seasonal_prices.csv, line 3: This row overlaps line 2 for CITY",
        "inputs/calendar.csv, line 3: This row repeats line 2",
        "inputs/declarations.csv, line 3: CHEAP offers 100 MW at 19, below its 0 MW block at 20",
        "inputs/links.csv, line 2: This links CENTRO to itself",
    ):
        assert expected in errors
    assert errors.count("inputs/") == 6


def drop(table, place):
    return lambda sketch: sketch.tables[table].pop(place)


def change(table, place, **cells):
    return lambda sketch: sketch.tables[table][place].update(cells)


def add(table, **row):
    return lambda sketch: sketch.add(table, **row)


def many_blocks(sketch):
    for up_to_mw in (10, 20, 30, 40):
        sketch.add("declarations", unit="CHEAP", fuel="gas", up_to_mw=up_to_mw, cost=20)


FAULTS = {
    "first block on gas is at 100 MW": drop("declarations", 0),
    "stop at 90 MW, short of its 100 MW": change("declarations", 1, up_to_mw=90),
    "declares 6 blocks": many_blocks,
    "ends at or before its start": change("fuel_prices", 0, to="2000-01-01"),
    "no reference price for gas on 2001-07-20": change("fuel_prices", 0, to="2001-07-20"),
    "is thermal and has no fuel": drop("unit_fuels", 0),
    "minimum of 101 MW, above its capacity": change("units", 0, minimum_mw=101),
    "101 MW available, above its capacity": add("availability", unit="CHEAP", available_mw=101, cause="forced"),
    "has a water value, but is thermal": add("water_values", unit="CHEAP", value=1),
    "no energy limit for 24 hours": add("energy_limits", unit="CHEAP", mwh=1, until="2001-07-31"),
    "CENTRO has no price for 24 intervals": add("market_prices", area="CENTRO", price=1, until="2001-07-31"),
    "CITY has no seasonal price for 589 hours": change("seasonal_prices", 0, band="peak"),
    "MILL has a seasonal price, but is not a distributor": add("seasonal_prices", agent="MILL", price=1),
    "no exchange rate for 1 days": add("exchange_rates", rate=1, until="2001-07-31"),
    "low of 9 is above the high of 8": add("fuel_quotes", date="2001-06-01", product="gas_oil", low=9, high=8),
    "NEW has no meter": lambda sketch: sketch.agent("NEW", "large_user"),
    "LOST channel 1 has no readings": add("meters", meter="LOST", channel=1, party="MILL", direction="withdrawal"),
    "C measures CITY, but M-MILL measures MILL": add(
        "meters", meter="C", channel=1, party="CITY", direction="withdrawal", backs_up="M-MILL"
    ),
    "one of the market's own accounts": lambda sketch: sketch.agent("STABILISATION_FUND"),
    "also the code of another agent": lambda sketch: sketch.agent("DEAR"),
    "It lists 1 hours, and 90 are paid": add("paid_hours", day_type="monday", hour=9),
    "Did you mean cost_cap_margin?": lambda sketch: sketch.parameter("cost_cap_margn", 1),
    "Give a whole number from 0 to 23": lambda sketch: sketch.parameter("peak_first_hour", 18.5),
    "do not follow one another": lambda sketch: sketch.parameter("peak_first_hour", 2),
    "failure_2_cost is below failure_1_cost": lambda sketch: sketch.parameter("failure_1_cost", 200),
    "The table meters is missing": lambda sketch: sketch.tables.pop("meters"),
}


@pytest.mark.parametrize("message", FAULTS)
def test_each_rules_own_limit(market, message):
    FAULTS[message](market)
    errors = market.errors()
    assert message in errors
    assert "could not be made" not in errors


REMUNERATION_FAULTS = {
    "101 MW is above the 100 MW of U": add("guaranteed_power", unit="U", mw=101, control="monthly"),
    "100000 MW is above the 100 MW of U": add("operated_power", unit="U", mw=100_000),
    "is not the start of a month": add("guaranteed_power", unit="U", mw=1, control="monthly", since="2020-06-02"),
    "is for pumped storage": add("condenser_operation", unit="U", mvar=1),
    "its shares add up to 0.9": add("fuel_use", unit="U", fuel="gas", share="0.9"),
    "has no energy_price_coal": add("fuel_use", unit="U", fuel="coal", share=1),
    "it has no one fuel in unit_fuels": drop("unit_fuels", 0),
    "Tier 1 has 1 hours of this month, not 25": add("peak_hours", start="2020-06-01 10:00", tier=1),
    "is flagged as Yacyretá or Salto Grande": change("units", 0, flags="yacyreta"),
    "X owed 5 as 2020-06 began, but is not": lambda sketch: sketch.unit("X", flags="contracted").add(
        "loans", unit="X", month="2020-06", balance=5
    ),
}


@pytest.mark.parametrize("message", REMUNERATION_FAULTS)
def test_each_limit_of_resolution_31(tmp_path, message):
    sketch = Sketch(tmp_path, "2020-06", "ar-2020").priced().consumer("MILL", 1).unit("U", 1)
    REMUNERATION_FAULTS[message](sketch)
    assert message in sketch.errors()


def test_a_file_that_nothing_reads_is_noticed(market):
    assert "Did you mean availability?" in describe(market.put("inputs/availabilty.csv", "unit").ingest().notices)


def test_a_months_table_replaces_the_common_one_and_an_override_starts_in_its_month(market):
    market.put("inputs/2001-07/seasonal_prices.csv", "agent,from,to,band,price\nCITY,2001-07-01,2001-08-01,,1\n")
    market.add("parameters", parameter="peak_first_hour", valid_from="2001-07", value=20)
    market.add("parameters", parameter="peak_first_hour", valid_from="2001-08", value=22)
    settled = market.settle()
    assert settled.one("select distinct price from seasonal_energy_purchase") == 1
    assert settled.one("select min(hour) from hours where band = 'peak'") == 20


def test_dates_written_month_first_are_noticed(market):
    market.put(
        "inputs/2001-07/availability.csv", "unit,from,to,available_mw,cause\nDEAR,07/02/2001,07/03/2001,0,forced\n"
    )
    assert "line 2: 1 rows, from this one on, lie wholly outside 2001-07" in describe(market.ingest().notices)
