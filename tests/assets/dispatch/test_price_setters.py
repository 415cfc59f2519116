"""Who may set the price, and what lifts its ceiling (Anexo 5 §5, Anexo 26 §3.2), from files."""

from tests.support.sketch import Sketch

LATER = "start = '2001-07-11 10:00'"


def rising(hour):
    return 150 + hour.hour


def test_water_released_only_to_avoid_a_spill_sets_no_price(sketch):
    sketch.demand(rising).offering("BASE", 20, capacity=300).hydro("DAM", 50)
    settled = (
        sketch.reservoir("LAKE", "DAM", 10, 10.5, minimum=9.5).add("inflows", reservoir="LAKE", m3_per_s=100).settle()
    )
    assert settled.one("select avg(mw) from dispatch where unit = 'DAM'") > 35
    assert settled.prices() == {(20, "BASE")}


def test_nor_does_water_released_only_for_the_least_flow_below(sketch):
    sketch.demand(rising).offering("BASE", 20, capacity=300).hydro("UP", 70).hydro("DOWN")
    sketch.reservoir("HIGH", "UP", 900, 1000, downstream="LOW").reservoir("LOW", "DOWN", 0, 0)
    settled = sketch.add("downstream_limits", unit="DOWN", minimum_mw=30).settle()
    assert settled.output(LATER) == {"UP": 30, "DOWN": 30, "BASE": 100}
    assert settled.prices() == {(20, "BASE")}


def test_a_plant_at_its_least_flow_holds_reserve_without_generating_more(sketch):
    sketch.demand(80).offering("BASE", 20, operating_reserve_mw=0).hydro("DAM", 70)
    sketch.add("downstream_limits", unit="DAM", minimum_mw=30).add("reserve_requirements", service="operating", mw=10)
    settled = sketch.settle()
    assert (settled.output(), settled.prices()) == ({"DAM": 30, "BASE": 50}, {(20, "BASE")})


def test_an_export_that_takes_all_the_surplus_sets_the_price_at_its_bid(sketch):
    sketch.agent("TRADER", "trader").meter("TRADER", 0).demand(80).offering("CHEAP", 20).offering("DEAR", 40)
    settled = sketch.add("border_offers", offer="UY", agent="TRADER", direction="export", mw=150, price=45).settle()
    assert (settled.output()["export UY"], settled.prices()) == (120, {(45, "export UY")})


def test_a_narrower_link_lifts_the_ceiling(sketch):
    ends = {"from_area": "CENTRO", "to_area": "SOUTH"}
    sketch.node("SUR", "SOUTH").add("links", **ends, limit_mw=50).demand(100, node="SUR").offering("CHEAP", 20)
    sketch.offering("LOCAL", 30, node="SUR", capacity=60).offering("DEAR", 70, node="SUR")
    settled = sketch.add("link_limits", **ends, limit_mw=10, cause="maintenance", since="2001-07-10").settle()
    assert settled.prices(f"node = 'SUR' and {LATER}") == {(70, "DEAR")}


def test_an_energy_limit_that_is_spent_lifts_the_ceiling(sketch):
    sketch.demand(60).offering("BASE", 20).offering("PEAKER", 60)
    sketch.add("energy_limits", unit="BASE", mwh=99999, since="2001-07-01", until="2001-07-10")
    settled = sketch.add("energy_limits", unit="BASE", mwh=0, since="2001-07-10", until="2001-08-01").settle()
    assert settled.prices(LATER) == {(60, "PEAKER")}


def test_a_reservoir_keeps_the_condition_of_the_split_into_the_next_month(tmp_path):
    ends = {"from_area": "SOUTH", "to_area": "CENTRO"}
    sketch = Sketch(tmp_path, months=2).node("SUR", "SOUTH").add("links", **ends).demand(190)
    sketch.add("link_limits", **ends, limit_mw=20, cause="forced", since="2001-07-20", until="2001-08-10")
    sketch.offering("BASE", 30, capacity=300).hydro("DAM", 24, node="SUR").reservoir("LAKE", "DAM", 10, 20)
    sketch.add("inflows", reservoir="LAKE", m3_per_s=200).issue()
    # It filled during the outage, so its water costs halfway from 24 to COMH's 2.
    assert sketch.settle("2001-08").prices("node = 'SUR' and start = '2001-08-01'") == {(13, "DAM")}
