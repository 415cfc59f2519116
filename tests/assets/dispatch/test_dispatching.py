"""From files to a dispatch and prices."""

import pytest

from assets.workspace.problems import UserError
from tests.support.sketch import Sketch


def two_areas(sketch, southern_demand):
    sketch.add("nodes", node="SUR", area="SOUTH", node_factor="0.5", adaptation_factor=1)
    sketch.offering("SOUTHERN", 5, 100, node="SUR").offering("CENTRAL", 40, 0).consumer("MILL", 100 - southern_demand)
    return sketch.consumer("CITY", southern_demand, "distributor", "SUR").add("seasonal_prices", agent="CITY", price=9)


def test_an_area_behind_a_full_link_has_its_own_price(sketch):
    two_areas(sketch, 20).add("links", from_area="SOUTH", to_area="CENTRO", limit_mw=50)
    settled = sketch.settle()
    assert settled.distinct("node, price, set_by", "prices") == {("EZEIZA", 40, "CENTRAL"), ("SUR", 5, "SOUTHERN")}
    assert settled.one("select amount from local_price_deviations") == (10 - 40) * 0.5 * 20 * 744  # §2.4.4


def test_with_no_links_there_is_one_market(sketch):
    assert set(two_areas(sketch, 20).settle().rows("select node, price from prices")) == {("EZEIZA", 40), ("SUR", 20)}


def test_losses_are_shared_by_demand_and_a_forecast_wins(sketch):
    two_areas(sketch, 20).unit("WIND", 10, "EO").add("demand_forecast", area="SOUTH", mw=7, until="2001-07-02")
    settled = sketch.settle()
    assert set(settled.rows("select area, demand_mw from area_dispatch")) == {
        ("CENTRO", 88),
        ("SOUTH", 22),
        ("SOUTH", 7),
    }
    assert settled.one("select distinct mw from dispatch where unit = 'WIND'") == 10


def test_availability_is_weighted_by_its_minutes(market):
    market.add(
        "availability",
        unit="CHEAP",
        available_mw=40,
        cause="forced",
        since="2001-07-02 10:45",
        until="2001-07-02 12:00",
    )
    sql = (
        "select mw from dispatch where unit = 'CHEAP' and day(start) = 2 and hour(start) in (10, 11, 12) order by start"
    )
    assert market.settle().rows(sql) == [(85,), (40,), (100,)]


def test_metered_generation_that_nothing_can_use_is_cut_in_proportion(sketch):
    sketch.offering("GAS", 20).unit("WIND", 60, "EO").unit("SUN", 20, "FV").consumer("MILL", 80).add(
        "demand_forecast", area="CENTRO", mw=40
    )
    assert set(sketch.settle().rows("select unit, mw from dispatch")) == {("GAS", 0), ("WIND", 30), ("SUN", 10)}


def must_run(tmp_path):
    """Steam starts in July's last hour, and must stay on into an August of low demand."""

    def demand(hour):
        return 190 if (hour.month, hour.day, hour.hour) == (7, 31, 23) else 50

    sketch = Sketch(tmp_path, months=2).offering("GAS", 20, demand).consumer("MILL", demand)
    return sketch.offering("STEAM", 30, technology="TV", minimum_mw=80, min_up_hours=2)


def test_a_unit_that_may_not_stop_is_named_with_its_hour_and_excess(tmp_path):
    sketch = must_run(tmp_path)
    sketch.issue("2001-07")
    with pytest.raises(UserError, match="At 2001-08-01 00:00, STEAM must generate 30 MW more than can be used"):
        sketch.settle("2001-08")


def test_a_draft_is_read_only_in_a_chain(tmp_path):
    sketch = must_run(tmp_path)
    sketch.draft("2001-07")
    assert sketch.settle("2001-08").one("select max(mw) from dispatch where unit = 'STEAM'") == 0
    with pytest.raises(UserError, match="STEAM must generate"):
        sketch.settle("2001-08", chain=True)


def test_the_floor_and_ceiling_carry_into_the_next_month(tmp_path):
    sketch = Sketch(tmp_path, months=2).offering("GAS", 20, 50).consumer("MILL", 50)
    sql = "select floor, ceiling from area_prices order by start limit 1"
    assert sketch.settle("2001-08").rows(sql) == [(0, 1500)]
    sketch.issue("2001-07")
    assert sketch.settle("2001-08").rows(sql) == [(20, 20)]


@pytest.mark.parametrize("node", ["EZEIZA", "SUR"])
def test_surplus_is_cut_where_it_is_generated(sketch, node):
    sketch.add("nodes", node="SUR", area="SOUTH", node_factor=1, adaptation_factor=1).offering("GAS", 20)
    sketch.unit("WIND", 80, "EO", node=node).consumer("MILL", 80).add("demand_forecast", area="CENTRO", mw=50)
    assert sketch.settle().one("select distinct mw from dispatch where unit = 'WIND'") == 50
