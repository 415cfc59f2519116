"""Which energy is forced in Bolivia, and which unit gives the price. The figures are model-labelled."""

import csv
import io

import pytest

from assets.engine.run import Run
from assets.reports.export import export
from assets.results.draft import publish
from assets.results.revision import issue
from tests.support.bolivia import hourly, market, settled, thermal


def forcing(root, costs=(10, 20, 40)):
    """Three units of 50 MW serve 80 MW, and the dearest is forced to 10."""
    sketch = market(root).consumer("D", 80).agent("T", "transmitter")
    for code, cost, mw in zip("ABC", costs, (50, 20, 10), strict=True):
        thermal(sketch, code, cost, mw, 50)
    return sketch.add("forced_generation", unit="C", mw=10)


def on_days(*mw):
    """The first figure on the 1st, the second on the 2nd, and so on; the last one from then on."""
    return lambda hour: mw[min(hour.day, len(mw)) - 1]


def by_day(result, days):
    rows = result.distinct("day(start), price, reason", "marginal_units", f"day(start) <= {days}")
    return [row[1:] for row in sorted(rows)]


@pytest.mark.parametrize("costs", [(10, 20, 40), (11, 17, 23)])
def test_forced_energy_is_read_from_the_forced_unit(tmp_path, costs):
    result = settled(forcing(tmp_path, costs))
    assert result.distinct("unit, mw", "unconstrained_dispatch") == {("A", 50), ("B", 30), ("C", 0)}
    assert result.prices() == {(costs[1], "B")}
    assert hourly(result, "forced_energy_sale") == {"C": 10 * costs[2]}
    assert hourly(result, "forced_overcost") == {"D": -10 * (costs[2] - costs[1])}


@pytest.mark.parametrize("node_of_c", ["EZEIZA", "S1"], ids=["one area", "two areas that share a price"])
def test_equal_units_share_what_is_forced(tmp_path, node_of_c):
    """B and C cost the same. Each is forced to 10 MW, and 15 of those 20 MW would be needed anyway."""
    sketch = thermal(market(tmp_path).consumer("D", 65), "A", 10, 45, 50)
    if node_of_c == "S1":
        sketch.node("S1", "SUR").add("links", from_area="CENTRO", to_area="SUR", limit_mw=100, reverse_limit_mw=100)
    for code, node in (("B", "EZEIZA"), ("C", node_of_c)):
        thermal(sketch, code, 20, 10, 50, node=node).add("forced_generation", unit=code, mw=10)
    assert hourly(settled(sketch), "forced_energy_sale") == {"B": 2.5 * 20, "C": 2.5 * 20}


def exported(sketch, snapshot):
    output = io.BytesIO()
    warning = export(sketch.workspace, snapshot, "unconstrained_dispatch", output)
    return {(row["unit"], float(row["mw"])) for row in csv.DictReader(output.getvalue().decode().splitlines())}, warning


def test_the_unconstrained_dispatch_is_exported_and_serves_a_corrected_restriction(tmp_path):
    sketch = forcing(tmp_path).hydro("RIVER", mw=5).consumer("E", 5)
    free = {("RIVER", 5), ("A", 50), ("B", 30), ("C", 0)}
    assert exported(sketch, sketch.issue()) == (free, [])
    sketch.tables["forced_generation"][0]["mw"] = 6
    assert hourly(settled(sketch, keep_prices=True), "forced_energy_sale") == {"C": 6 * 40}
    sketch.tables["forced_generation"][0]["to"] = "2002-06-01"
    assert exported(sketch, sketch.draft()) == (free, [])


def test_an_earlier_versions_unconstrained_dispatch_is_shown_with_a_warning_and_not_used(tmp_path):
    sketch = forcing(tmp_path)
    run = Run(sketch.write().provenance())
    run.build(["unconstrained_dispatch"])
    run.database.execute("update unconstrained_dispatch set lifted_mw = null, unit = translate(unit, 'AC', 'CA')")
    rows, (warning,) = exported(sketch, issue(sketch.workspace, publish(run).month, "A test"))
    assert ("C", 50) in rows and "stored by an earlier version" in warning
    kept = settled(sketch, keep_prices=True)
    assert hourly(kept, "forced_energy_sale") == {"C": 10 * 40}
    assert "without --keep-prices" in kept.faults("unconstrained_dispatch_is_current")


def held_at_half_load(root, hydro_mw, held_mw=50, **limits):
    """HELD costs 24 at half load and 20 at full load. IDLE costs 15, and is stopped."""
    sketch = thermal(thermal(market(root), "HELD", 20, held_mw), "IDLE", 15)
    sketch.tables["unit_ratings"][0] |= {"heat_rate_50": 24, "heat_rate_75": 22}
    sketch.tables["units"][0] |= limits
    sketch.hydro("DAM", mw=hydro_mw)
    return sketch.consumer("D", lambda hour: sketch.power["HELD"](hour) + sketch.power["DAM"](hour))


def test_spilling_hydro_is_marginal_before_a_unit_that_is_held_on(tmp_path):
    """The river brings 180 MW. On the 3rd the dam is at full load, and on the 4th HELD is above its minimum."""
    sketch = held_at_half_load(
        tmp_path, on_days(30, 70, 100, 70), on_days(50, 50, 50, 75), minimum_mw=50, min_up_hours=8
    )
    sketch.reservoir("LAKE", "DAM", 10, 10, closing=10).add("inflows", reservoir="LAKE", m3_per_s=500)
    hydro = (15, "hydro_marginal")
    assert by_day(settled(sketch), 4) == [hydro, hydro, (24, "at_minimum"), hydro]


def test_water_with_a_value_is_marginal_only_where_it_is_cheaper(tmp_path):
    """Water is worth 5, but 30 on the 2nd. On the 3rd the dispatch needs all of the dam, and thermal power too."""
    sketch = held_at_half_load(tmp_path, on_days(70, 70, 70, 10), on_days(50, 50, 75), minimum_mw=50)
    for since, until, value in (("06-01", "06-02", 5), ("06-02", "06-03", 30), ("06-03", "07-01", 5)):
        sketch.add("water_values", unit="DAM", since=f"2002-{since}", until=f"2002-{until}", value=value)
    hydro = (15, "hydro_marginal")
    assert by_day(settled(sketch), 4) == [hydro, (24, "at_minimum"), (22, "part_loaded"), hydro]


def test_a_river_with_no_water_to_spare_is_not_marginal(tmp_path):
    """The river brings just the 36 MW that are metered."""
    sketch = held_at_half_load(tmp_path, 36, minimum_mw=50).reservoir("POND", "DAM", 0, 0)
    assert settled(sketch.add("inflows", reservoir="POND", m3_per_s=100)).prices() == {(24, "HELD")}


def test_a_unit_at_its_minimum_gives_way_to_a_cheaper_one_with_room(tmp_path):
    sketch = thermal(thermal(market(tmp_path), "HELD", 24, 50), "CHEAP", 15, on_days(60, 100))
    sketch.tables["units"][0]["minimum_mw"] = 50
    assert by_day(settled(sketch.consumer("D", on_days(110, 150))), 2) == [(15, "part_loaded"), (24, "at_minimum")]
