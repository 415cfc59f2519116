"""No code and no order of rows decides an amount in Argentina's ledger."""

import random
from string import ascii_uppercase

import pytest

from tests.support.reserves import need, offer
from tests.support.sketch import Sketch

AGENTS = ("STEAMCO", "GASCO", "HYDROCO", "MILL", "CITY", "MINE")
UNITS = ("STEAM", "GAS", "PEAKER", "SPARE", "LOCAL", "UPPER", "LOWER", "WIND")
PLACES = ("CENTRO", "SOUTH", "NORTH", "SUR", "NORTE", "HIGH", "LOW")


def market(root, seed):
    """Three areas, a cascade behind a link that fills, four kinds of reserve, and a forced unit. No two costs tie."""
    draw = random.Random(seed)
    cost = iter(draw.sample(range(12, 90), 5))

    def shaped(night, day):
        return lambda hour: (day if 8 <= hour.hour < 22 else night) + hour.day % 7 + hour.hour / 8

    sketch = Sketch(root, "2001-02").node("SUR", "SOUTH", "0.953").node("NORTE", "NORTH", "1.031")
    sketch.add("links", from_area="SOUTH", to_area="CENTRO", limit_mw=61, reverse_limit_mw=61)
    sketch.add("links", from_area="CENTRO", to_area="NORTH", limit_mw=33, reverse_limit_mw=33)
    outage = {"limit_mw": 17, "reverse_limit_mw": 17, "since": "2001-02-13", "until": "2001-02-16"}
    sketch.add("link_limits", from_area="SOUTH", to_area="CENTRO", cause="forced", **outage)
    sketch.consumer("MILL", shaped(40, 70)).consumer("MINE", shaped(20, 50), node="NORTE")
    sketch.consumer("CITY", shaped(90, 170), "distributor").add("seasonal_prices", agent="CITY", price=25)

    sketch.offering("STEAM", next(cost), shaped(60, 100), 130, agent="STEAMCO", minimum_mw=30, technology="TV")
    sketch.offering("GAS", next(cost), shaped(20, 70), 110, agent="GASCO")
    sketch.offering("PEAKER", 95, 12, 90, agent="GASCO").offering("SPARE", 100, 0, 70, agent="STEAMCO")
    sketch.offering("LOCAL", next(cost), shaped(5, 40), 75, agent="STEAMCO", node="NORTE")
    sketch.hydro("UPPER", next(cost), mw=25, capacity=55, agent="HYDROCO", node="SUR")
    sketch.hydro("LOWER", next(cost), mw=22, capacity=45, agent="HYDROCO", node="SUR")
    sketch.unit("WIND", 6, "EO", 10, agent="GASCO", node="SUR")
    sketch.reservoir("HIGH", "UPPER", 600, 900, downstream="LOW").reservoir("LOW", "LOWER", 500, 1200, mwh_per_hm3=80)
    sketch.add("inflows", reservoir="HIGH", m3_per_s=40).add("downstream_limits", unit="LOWER", minimum_mw=13)

    sketch.add("forced_generation", unit="PEAKER", mw=12, restriction="VOLTAGE", since="2001-02-05", until="2001-02-20")
    sketch.add("restrictions", restriction="VOLTAGE", agent="CITY", kind="transmission")
    for unit, share in (("STEAM", "0.05"), ("GAS", "0.08"), ("UPPER", "0.1"), ("LOCAL", "0.06")):
        sketch.add("regulating_units", unit=unit, maximum_share=share)
    need(need(need(sketch, "primary", share="0.02"), "operating", 9), "cold", 40)
    need(sketch, "secondary", 4, since="2001-02-06 03:00", until="2001-02-06 04:00")
    sketch.add("frequency", start="2001-02-06 03:00", hz=50).parameter("secondary_maximum_share", 0.5)
    sketch.parameter("exhausting_deviation", 0.15).parameter("least_efficiency", 0.5)
    for plant, share in (("UPPER", "0.2"), ("GAS", "0.3"), ("STEAM", "0.4")):
        sketch.add("secondary_offers", plant=plant, share=share, accepts_reduction="yes" if plant == "UPPER" else None)
    return offer(offer(sketch, "SPARE", "cold", 30, 3), "PEAKER", "cold", 25, 4)


def renamed(sketch, seed):
    """Gives each code a new one that sorts elsewhere, shuffles every table, and returns the old codes by the new."""
    draw, codes = random.Random(seed), (*AGENTS, *UNITS, *PLACES)
    new = {code: f"{letter}{letter}X" for code, letter in zip(codes, draw.sample(ascii_uppercase, 26), strict=False)}
    new |= {f"M-{old}": f"M-{code}" for old, code in new.items()}
    for name, rows in sketch.tables.items():
        rows = [{column: new.get(value, value) for column, value in row.items()} for row in rows]
        sketch.tables[name] = draw.sample(rows, len(rows))
    sketch.power = {new[party]: sketch.power[party] for party in draw.sample(list(sketch.power), len(sketch.power))}
    return {code: old for old, code in new.items()}


def ledger(settled, old_codes):
    lines = settled.rows("select party, counterparty, unit, concept, quantity, amount from ledger")
    return sorted((tuple(old_codes.get(value, value) for value in line) for line in lines), key=str)


@pytest.mark.parametrize("seed", [1, 2])
def test_renaming_and_reordering_everything_changes_no_line_of_the_ledger(tmp_path, seed):
    listed = market(tmp_path / "listed", seed).settle()
    assert listed.one("select count(distinct zone) from area_prices") > 1
    assert listed.distinct("service", "assigned_reserves") == {("primary",), ("secondary",), ("operating",), ("cold",)}
    assert listed.one("select sum(abs(amount)) from ledger where concept like 'forced%'") > 0

    shuffled = market(tmp_path / "shuffled", seed)
    old_codes = renamed(shuffled, seed)
    assert ledger(shuffled.settle(), old_codes) == ledger(listed, {})
