"""The checker finds each kind of fault that is put into a sound schedule, and that stops the run."""

import pytest

from assets.dispatch import solve
from assets.workspace.problems import UserError
from tests.support.sketch import Sketch

LIMITS, DEMAND = "schedule_keeps_unit_limits", "schedule_meets_demand"
STORES, COST = "schedule_keeps_its_stores", "schedule_costs_what_it_says"
NOON = "start = '2001-02-05 12:00'"
STEAM = f"unit = 'STEAM' and {NOON}"


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    sketch = Sketch(tmp_path_factory.mktemp("sound"), "2001-02").node("SUR", "CENTRO").demand(200)
    sketch.add(
        "lines", circuit="L", from_node="SUR", to_node="EZEIZA", reactance_pu=1, resistance_pu="0.01", limit_mw=90
    )
    steam = {"minimum_mw": 40, "min_up_hours": 3, "min_down_hours": 3, "ramp_mw_per_hour": 30, "start_cost": 500}
    sketch.offering("STEAM", 10, operating_reserve_mw=0, **steam).offering("IDLE", 80, **steam).offering("GAS", 30)
    sketch.hydro("DAM", node="SUR").reservoir("LAKE", "DAM", 50, 100).add("inflows", reservoir="LAKE", m3_per_s=100)
    sketch.add("fuel_quotas", plant="GAS", fuel="gas", quantity=999_999, since="2001-02-01", until="2001-03-01")
    sketch.add("forced_generation", unit="GAS", mw=5).add("reserve_requirements", service="operating", mw=10)
    return sketch.settle()


@pytest.mark.parametrize(
    ("check", "change", "fault"),
    [
        (LIMITS, f"update dispatch set mw = 101 where {STEAM}", "exceeds its availability"),
        (LIMITS, f"update dispatch set mw = 39 where {STEAM}", "is below its minimum"),
        (LIMITS, f"update dispatch set mw = 69 where {STEAM}", "falls faster"),
        (LIMITS, f"update dispatch set mw = 69 where {STEAM}", "rises faster"),
        (LIMITS, f"update dispatch set is_on = false where {STEAM}", "while off"),
        (LIMITS, f"update dispatch set mw = 0, is_on = false where {STEAM}", "stops from above its ramp"),
        (LIMITS, f"update dispatch set mw = 0, is_on = false where {STEAM}", "starts above its ramp"),
        (LIMITS, f"update dispatch set mw = 40, is_on = true where unit = 'IDLE' and {NOON}", "minimum up time"),
        (LIMITS, f"update dispatch set is_on = not {NOON}, mw = if({NOON}, 0, 40) where unit = 'IDLE'", "minimum down"),
        (LIMITS, f"update dispatch set mw = 90, operating_mw = 1 where {STEAM}", "more reserve than it can"),
        (LIMITS, f"update dispatch set mw = 4 where unit = 'GAS' and {NOON}", "less than it must"),
        (LIMITS, f"delete from dispatch where {STEAM}", "has no schedule"),
        (DEMAND, f"update dispatch set mw = 99 where {STEAM}", "off demand by -1"),
        (DEMAND, f"update dispatch set operating_mw = 0 where {NOON}", "less reserve is held"),
        (DEMAND, f"update link_flows set mw = 91 where {NOON}", "over its limit"),
        (DEMAND, f"update area_dispatch set angle = angle + 1 where area = 'SUR' and {NOON}", "DC law"),
        (DEMAND, f"update link_flows set losses_mw = 5 where {NOON}", "other losses"),
        (STORES, f"update dispatch set mw = mw + 1 where unit = 'DAM' and {NOON}", "reservoir LAKE does not add up"),
        (STORES, f"update source_dispatch set mw = mw + 1 where {NOON}", "gas quota of GAS does not add up"),
        (STORES, "update store_flows set capacity = 20 where store = 'reservoir LAKE'", "over its capacity"),
        (STORES, "update stores set least_level = 80 where store = 'reservoir LAKE'", "overdrawn"),
        (STORES, "update programme set mwh = mwh * 1.2 + 1", "DAM strays"),
        (COST, "update dispatch_days set cost = cost + 5", "the dispatch costs"),
        (COST, f"update dispatch set is_on = true where unit = 'IDLE' and {NOON}", "the dispatch costs"),
        (COST, f"delete from source_dispatch where {NOON}", "sources of GAS are not its output"),
    ],
)
def test_a_fault_is_found(sound, check, change, fault):
    sound.rows("begin")
    try:
        sound.rows(change)
        assert fault in sound.faults(check)
    finally:
        sound.rows("rollback")


def test_nothing_is_published_on_a_schedule_that_is_rejected(market, monkeypatch):
    def store_one_more_mw(database, *results):
        store(database, *results)
        database.execute("update dispatch set mw = mw + 1 where unit = 'DEAR'")

    store = solve.store_results
    monkeypatch.setattr(solve, "store_results", store_one_more_mw)
    with pytest.raises(UserError, match=f"The check {DEMAND} rejects the dispatch"):
        market.draft()
    assert not list(market.workspace.drafts(market.month).glob("*"))
