"""The user is told of a figure that the dispatch alters or ignores, and of a result that is in doubt."""

from assets.workspace.problems import describe
from tests.support.sketch import small_market

IDLE, CONVERGED = "units_cost_less_than_failure", "node_factors_converged"
ENDS = {"from_area": "SOUTH", "to_area": "CENTRO"}
LINE = {"circuit": "L", "from_node": "SUR", "to_node": "EZEIZA", "reactance_pu": "0.1"}


def notices(sketch):
    found = sketch.ingest()
    assert found.errors == []
    return describe(found.notices)


def test_units_that_cost_more_than_failure_are_named_with_the_parameter(sketch):
    """Demand fits CHEAP until the 10th. Then it needs MID, and from the 20th only DEAR is left."""
    sketch.demand(lambda hour: 50 if hour.day < 10 else 150)
    sketch.offering("CHEAP", 20).offering("MID", 150).offering("DEAR", 2000, capacity=200)
    for unit in ("CHEAP", "MID"):
        sketch.add("availability", unit=unit, available_mw=0, cause="forced", since="2001-07-20")
    note = sketch.settle().faults(IDLE)
    assert "in 240 intervals, from 2001-07-10 00:00, while units stand idle" in note
    assert "failure_1_cost. MID, the cheapest of 1, costs 150 a MWh at the Market, against 120" in note
    assert "failure_4_cost, the last failure machine. DEAR, the cheapest of 1, costs 2000 a MWh" in note


def test_factors_that_never_converge_are_reported(sketch):
    """FAR is the cheaper unit while it sends under 50 MW, and the dearer above that. Each round swaps the two."""
    sketch.node("SUR", "CENTRO").add("lines", **LINE, resistance_pu="0.05").demand(100)
    settled = sketch.offering("NEAR", 20, capacity=200).offering("FAR", 19, capacity=200, node="SUR").settle()
    assert "The node factors did not converge on 31 of the days" in settled.faults(CONVERGED)
    settled.rows("update dispatch_days set factor_error = 0, losses_error_mw = 0.004")
    settled.rows("update area_dispatch set loss_factor = 0.01 where area = 'SUR'")
    assert "They are up to 0.004 MW off" in settled.faults(CONVERGED)
    assert "The losses give SUR a node factor outside 0.01 to 10" in settled.faults(CONVERGED)
    assert "is not proven" not in settled.faults(CONVERGED)
    settled.rows("update dispatch_days set gap = 0.02 where day(date) = 9")
    assert "The widest gap is 2 %, on 2001-07-09" in settled.faults(CONVERGED)


def test_a_shortage_of_power_is_not_blamed_on_costs_and_converged_factors_get_no_note(sketch):
    sketch.node("SUR", "CENTRO").add("lines", **LINE, resistance_pu="0.02").demand(150)
    settled = sketch.offering("FAR", 20, node="SUR").settle()
    assert "of failure machines" in settled.faults("no_failure_or_surplus")
    assert (settled.faults(IDLE), settled.faults(CONVERGED)) == ("", "")


def test_each_figure_that_the_dispatch_alters_or_ignores_is_named(tmp_path):
    sketch = small_market(tmp_path).node("SUR", "SOUTH").add("links", **ENDS, limit_mw=50, reverse_limit_mw=40)
    sketch.add("link_limits", **ENDS, limit_mw=20, cause="maintenance")
    sketch.unit("WIND", technology="EO", minimum_mw=5).unit("SUN", technology="FV", ramp_mw_per_hour=5)
    sketch.offering("STEAM", 10, minimum_mw=40, start_ramp_mw=30, stop_ramp_mw=20)
    sketch.add("availability", unit="STEAM", available_mw=25, cause="forced", since="2001-07-05")
    sketch.add("forced_generation", unit="STEAM", mw=30)
    sketch.agent("TRADER", "trader").meter("TRADER", 0)
    sketch.add("border_offers", offer="UY", agent="TRADER", direction="export", mw=5, price=500)
    sketch.hydro("DAM", 10).add("water_offers", unit="DAM", up_to_mwh=50, value=30)
    sketch.add("downstream_limits", unit="DAM", minimum_mw=120)
    sketch.hydro("PUMPED", technology="HB", pump_mw=10).add("water_values", unit="PUMPED", value=300, pumping_value=200)
    sketch.reservoir("LAKE", "DAM", None, 900, minimum=10, travel_hours=3, pump_mwh_per_hm3=150)
    sketch.hydro("WEIR").reservoir("POND", "WEIR", 5, 10, compensates="day")
    sketch.hydro("HIGH", 20).reservoir("TARN", "HIGH", None, 100)
    for reservoir, reserve in (("LAKE", 4), ("TARN", 30)):
        sketch.add("reservoir_levels", reservoir=reservoir, month="2001-07", opening_hm3=80, reserve_hm3=reserve)
    found = notices(sketch)
    expected = [
        "link_limits.csv, line 2: An empty reverse_limit_mw means no limit, so the usual 40 MW",
        "The dispatch takes WIND at its meter, and so does not apply its minimum",
        "The same holds for 1 more",
        "STEAM's start_ramp_mw of 30 is below its technical minimum, and is taken as 40 MW",
        "STEAM's stop_ramp_mw of 20 is below",
        "availability.csv, line 2: STEAM is held to 25 MW, so the dispatch lowers its technical minimum of 40 MW",
        "STEAM must give 30 MW, but from 2001-07-05 00:00 it has less, down to 25 MW",
        "STEAM must give 30 MW, which the dispatch raises to its technical minimum of 40 MW",
        "The export UY bids 500, which is lowered to 118.8",
        "DAM's water value of 10 applies only beyond its declared bands, and is taken as their last value, 30",
        "DAM's least flow of 120 MW is above the 100 MW that it has available",
        "PUMPED's pumping value of 200 is lowered to 118.8",
        "LAKE's reserve of 4 hm³ is below its minimum, and is taken as 10 hm³",
        "TARN's reserve of 30 hm³ is not used",
        "POND is a compensating dam, so its volumes here are not used",
        "LAKE has a travel time but no reservoir downstream",
        "DAM has a pump_mwh_per_hm3 but no pumps",
    ]
    assert [each for each in expected if each not in found] == []


def test_figures_that_the_dispatch_keeps_get_no_note(tmp_path):
    sketch = small_market(tmp_path).offering("STEAM", 10, minimum_mw=40, start_ramp_mw=40)
    sketch.add("forced_generation", unit="STEAM", mw=40).hydro("DAM", 30).reservoir("LAKE", "DAM", 80, 900)
    sketch.add("water_offers", unit="DAM", up_to_mwh=50, value=30).add("downstream_limits", unit="DAM", minimum_mw=100)
    assert [notice for notice in sketch.ingest().problems if notice.file] == []
