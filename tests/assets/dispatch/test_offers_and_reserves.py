"""Anexo 5 §2 and §3, Anexo 14, §3.2.2 and §3.2.3.2, from files."""

import pytest

from assets.workspace.problems import UserError

TEN = {"since": "2001-07-02 10:00", "until": "2001-07-02 11:00"}
AT_TEN = "start = '2001-07-02 10:00'"


def test_reserve_is_held_back_and_its_room_sets_no_price(sketch):
    sketch.demand(95).offering("CHEAP", 20).offering("DEAR", 30, regulation_mw=0, operating_reserve_mw=0)
    sketch.add("reserve_requirements", service="regulation", share="0.2")
    settled = sketch.add("reserve_requirements", service="operating", mw=6).settle()
    assert settled.output() == {"CHEAP": 75, "DEAR": 20}
    assert settled.distinct("regulation_mw, operating_mw", "dispatch", "unit = 'CHEAP'") == {(19, 6)}
    assert settled.prices() == {(30, "DEAR")}


def test_reserve_that_nothing_can_hold_is_reported(sketch):
    sketch.demand(50).offering("GAS", 20, operating_reserve_mw=4).add(
        "reserve_requirements", service="operating", mw=10, **TEN
    )
    assert (
        sketch.settle().faults("no_failure_or_surplus") == "At 2001-07-02 10:00 CENTRO lacks 6 MW of spinning reserve."
    )


def test_an_area_holds_its_own_reserve_or_keeps_room_on_its_link(sketch):
    sketch.node("SUR", "SOUTH").add("links", from_area="CENTRO", to_area="SOUTH", limit_mw=50)
    sketch.demand(45, node="SUR").offering("CHEAP", 20).offering("LOCAL", 30, node="SUR", operating_reserve_mw=0)
    settled = sketch.add("reserve_requirements", service="operating", mw=15, area="SOUTH").settle()
    assert settled.output() == {"CHEAP": 35, "LOCAL": 10}
    assert settled.distinct("node, price", "prices") == {("EZEIZA", 20), ("SUR", 30)}


def test_a_forced_unit_runs_and_sets_no_price(sketch):
    sketch.demand(140).offering("CHEAP", 20).offering("FORCED", 25).offering("DEAR", 60)
    settled = sketch.add("forced_generation", unit="FORCED", mw=40, **TEN).settle()
    assert settled.output(AT_TEN) == {"CHEAP": 100, "FORCED": 40, "DEAR": 0}
    assert settled.distinct("dispatch_price, thermal_cost", "area_prices", AT_TEN) == {(60, 60)}


def test_a_must_run_minimum_above_demand_names_its_hour_unit_and_power(sketch):
    sketch.demand(50).offering("A", 10, minimum_mw=80).offering("F", 30).add("forced_generation", unit="A", **TEN)
    with pytest.raises(UserError, match=r"^At 2001-07-02 10:00, A must generate 30 MW more than can be used"):
        sketch.settle()


def test_an_order_that_a_ramp_forbids_is_named(sketch):
    sketch.demand(90).offering("A", 10, ramp_mw_per_hour=25).offering("F", 30).add(
        "forced_generation", unit="A", mw=60, **TEN
    )
    sketch.add("availability", unit="A", available_mw=0, cause="forced", until="2001-07-02 10:00")
    with pytest.raises(UserError, match=r"^At 2001-07-02 10:00, A falls 35 MW short of its forced generation"):
        sketch.settle()


def test_a_cold_start_costs_more_than_a_warm_one(sketch):
    def demand(hour):
        return 0 if (hour.day, hour.hour) in {(2, 3), (4, 1), (4, 2), (4, 3)} else 50

    sketch.demand(demand).offering("STEAM", 10, minimum_mw=40, start_cost=100)
    settled = sketch.add("start_costs", unit="STEAM", hours_off=3, cost=700).settle()
    costs = settled.rows("select round(cost) from dispatch_days where day(date) in (2, 4) order by date")
    assert costs == [(23 * 500 + 100,), (21 * 500 + 700,)]


def border(sketch, metered=0):
    return sketch.node("GARABI", "CENTRO", "0.8").agent("TRADER", "trader", "GARABI").meter("TRADER", metered)


def test_an_import_competes_at_its_price_at_the_market_and_replaces_its_meter(sketch):
    border(sketch, 7).consumer("MILL", 130).offering("CHEAP", 20, 123).offering("DEAR", 40)
    settled = sketch.add(
        "border_offers", offer="BR", agent="TRADER", direction="import", mw=50, price=24, **TEN
    ).settle()
    assert settled.output(AT_TEN) == {"CHEAP": 100, "import BR": 30, "DEAR": 0}
    assert settled.prices(f"{AT_TEN} and node = 'EZEIZA'") == {(30, "import BR")}
    assert settled.output("day(start) = 3") == {"CHEAP": 100, "import BR": 0, "DEAR": 23}


@pytest.mark.parametrize(("price", "exported"), [(None, 120), (9999, 120), (24, 20), (8, 0)])
def test_an_export_takes_only_surplus(sketch, price, exported):
    border(sketch).demand(80).offering("CHEAP", 20).offering("DEAR", 40)
    settled = sketch.add("border_offers", offer="UY", agent="TRADER", direction="export", mw=150, price=price).settle()
    assert settled.output()["export UY"] == exported
    assert settled.faults("no_failure_or_surplus") == ""


def test_flexible_demand_withdraws_block_by_block(sketch):
    sketch.demand(150).offering("CHEAP", 20).offering("DEAR", 60)
    for price, mw in ((30, 140), (50, 115), (70, 0)):
        sketch.add("flexible_demand", agent="MILL", price=price, mw=mw)
    expected = {"flexible MILL 1": 10, "flexible MILL 2": 25, "flexible MILL 3": 0, "CHEAP": 100, "DEAR": 15}
    assert sketch.settle().output() == expected
