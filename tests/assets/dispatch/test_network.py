"""Node factors, lines and split areas (Anexo 26), from files."""

from decimal import Decimal

import pytest
from pytest import approx

DAYS = {"since": "2001-07-10", "until": "2001-07-12"}


def line(sketch, one, other, limit=None, resistance=0):
    ends = {"from_node": one, "to_node": other}
    return sketch.add(
        "lines", circuit=f"{one}-{other}", **ends, reactance_pu="0.1", resistance_pu=resistance, limit_mw=limit
    )


def test_a_factor_by_band_moves_the_merit_order_and_the_nodes_price(sketch):
    sketch.node("SUR", "CENTRO").demand(50).offering("NEAR", 24).offering("FAR", 20, node="SUR")
    settled = sketch.add("node_factors", node="SUR", band="peak", factor="0.75").settle()
    assert settled.distinct("node, price, set_by", "prices", "hour(start) = 3") == {
        ("EZEIZA", 20, "FAR"),
        ("SUR", 20, "FAR"),
    }
    assert settled.distinct("node, price, set_by", "prices", "hour(start) = 20") == {
        ("EZEIZA", 24, "NEAR"),
        ("SUR", 18, "NEAR"),
    }


def test_losses_on_a_line_give_the_node_factor(sketch):
    """Sending f MW loses 0.0002 f², half at each end. 99 MW arrive of f = 100, and the factor is 1 − 0.0004 f."""
    line(sketch.node("SUR", "SOUTH", "0.5"), "SUR", "EZEIZA", resistance="0.02")
    settled = sketch.demand(99).offering("FAR", 24, capacity=200, node="SUR").settle()
    assert float(settled.output()["FAR"]) == approx(101, abs=1e-4)
    assert settled.distinct("node, round(node_factor, 5), round(price, 3)", "prices") == {
        ("SUR", Decimal("0.96"), 24),
        ("EZEIZA", 1, 25),
    }


def test_a_full_line_in_a_mesh_gives_each_node_its_price(sketch):
    """A third of what the north sends, and two thirds of what the south does, take the full line."""
    sketch.node("SUR", "CENTRO").node("NORTE", "CENTRO").demand(90)
    line(line(line(sketch, "SUR", "EZEIZA", 50), "SUR", "NORTE"), "NORTE", "EZEIZA")
    settled = sketch.offering("SOUTH", 10, node="SUR").offering("NORTH", 30, node="NORTE").settle()
    assert settled.output() == {"SOUTH": 60, "NORTH": 30}
    assert settled.distinct("node, price", "prices") == {("SUR", 10), ("NORTE", 30), ("EZEIZA", 50)}


def test_a_line_out_of_service_splits_its_far_end_off(sketch):
    line(sketch.node("SUR", "CENTRO"), "SUR", "EZEIZA").demand(40).demand(10, "MINE", "SUR")
    sketch.offering("NEAR", 20).offering("LOCAL", 45, node="SUR")
    settled = sketch.add("line_limits", circuit="SUR-EZEIZA", limit_mw=0, cause="maintenance", **DAYS).settle()
    assert settled.distinct("day(start), price", "prices", "node = 'SUR' and price <> 20") == {(10, 45), (11, 45)}


def split_by(sketch, cause):
    """The Market's price is 30, and 50 at the peak. While the link is down to 20 MW, the south's water is left over."""
    sketch.node("SUR", "SOUTH", "0.95").add("links", from_area="SOUTH", to_area="CENTRO")
    sketch.add("link_limits", from_area="SOUTH", to_area="CENTRO", limit_mw=20, cause=cause, **DAYS)
    sketch.demand(lambda hour: 290 if 18 <= hour.hour < 23 else 190)
    return sketch.offering("BASE", 30, capacity=180).offering("PEAKER", 50, capacity=300)


def southern(settled, where="true"):
    return settled.distinct("price, water_condition", "area_prices", f"area = 'SOUTH' and day(start) = 11 and {where}")


def test_in_a_split_area_a_plant_keeps_its_water_value(sketch):
    assert southern(split_by(sketch, "maintenance").hydro("DAM", 24, node="SUR").settle()) == {(24, "normal")}


def test_a_release_that_the_river_forces_costs_halfway_to_the_upkeep(sketch):
    split_by(sketch, "maintenance").hydro("DAM", 24, node="SUR").add("downstream_limits", unit="DAM", minimum_mw=20)
    assert southern(sketch.settle()) == {(13, "forced")}


def test_a_reservoir_that_is_full_at_the_split_costs_its_upkeep(sketch):
    split_by(sketch, "maintenance").hydro("DAM", 24, node="SUR").reservoir("LAKE", "DAM", 10, 10)
    assert southern(sketch.add("inflows", reservoir="LAKE", m3_per_s=500).settle()) == {(2, "full")}


@pytest.mark.parametrize(("cause", "valley", "peak"), [("maintenance", 30, 30), ("forced", 30, 50)])
def test_a_plant_with_no_water_value_takes_the_representative_price(sketch, cause, valley, peak):
    """The price before a planned split is held. After a fault, the prices that were forecast stand."""
    split_by(sketch, cause).hydro("DAM", node="SUR").add(
        "energy_limits", unit="DAM", mwh=999_999, since="2001-07-01", until="2001-08-01"
    )
    settled = sketch.settle()
    assert southern(settled, "hour(start) = 3") == {(valley, "normal")}
    assert southern(settled, "hour(start) = 20") == {(peak, "normal")}


def test_nodes_beyond_two_full_lines_keep_their_own_prices(sketch):
    sketch.node("A", "CENTRO").node("C", "CENTRO").demand(100).demand(100, "MINE", "C")
    line(line(line(sketch, "A", "EZEIZA", 50), "A", "C", 50), "EZEIZA", "C")
    sketch.offering("GA", 10, node="A", capacity=300).offering("GB", 40).offering("GC", 50, node="C")
    assert sketch.settle().distinct("node, price", "prices") == {("A", 10), ("EZEIZA", 40), ("C", 50)}


def test_a_node_with_no_demand_has_no_failure_machine_to_cap_the_others(sketch):
    sketch.node("SUR", "CENTRO").node("NORTE", "CENTRO").node("X", "CENTRO").demand(90)
    line(line(line(line(sketch, "SUR", "X", 40), "X", "EZEIZA"), "SUR", "NORTE"), "NORTE", "EZEIZA")
    settled = sketch.offering("SOUTH", 10, node="SUR").offering("NORTH", 60, node="NORTE").settle()
    # A MW at the Market takes two more from the north and one less from the south; at X, three and two.
    assert settled.distinct("node, price", "prices") == {("SUR", 10), ("NORTE", 60), ("EZEIZA", 110), ("X", 160)}


def test_factors_follow_the_flows_of_the_units_that_are_committed(sketch):
    line(sketch.node("SUR", "SOUTH"), "SUR", "EZEIZA", resistance="0.05").demand(100).offering("NEAR", 30)
    settled = sketch.offering("FAR", 10, capacity=300, minimum_mw=200, node="SUR").settle()
    assert settled.distinct("node_factor", "prices") == {(1,)}


def test_an_export_pays_for_the_losses_to_its_border(sketch):
    line(sketch.node("GARABI", "CENTRO"), "EZEIZA", "GARABI", resistance="0.05").demand(100, node="GARABI")
    sketch.agent("TRADER", "trader", "GARABI").meter("TRADER", 0).offering("GAS", 20, capacity=400)
    settled = sketch.add("border_offers", offer="BR", agent="TRADER", direction="export", mw=150, price=21).settle()
    assert settled.output()["export BR"] == 0  # the border's price is over 22
