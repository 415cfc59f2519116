"""Meters that have a node of their own."""

from datetime import timedelta

from assets.engine.run import Run
from assets.reports.explain.readings import TAKEN, metered
from assets.reports.explain.stored import Stored
from assets.reports.explain.tracer import Tracer
from assets.results.draft import publish
from tests.support import bolivia
from tests.support.sketch import Settled, Sketch


def with_second_meter(sketch, party, node, kwh=40_000):
    sketch.add("meters", meter="FAR", channel=1, party=party, direction="withdrawal", node=node)
    rows = (f"FAR,{hour + timedelta(hours=1)},{kwh}\n" for hour in sketch.month.hours if hour.day != 3)
    return sketch.put(f"inputs/{sketch.month}/smec/far.csv", "".join(["meter,end,kwh\n", *rows]))


def test_an_agents_energy_is_kept_by_node_and_its_demand_lies_in_each_nodes_area(tmp_path):
    sketch = bolivia.market(tmp_path).node("SUCRE", "SUR").consumer("CITY", 60, "distributor").consumer("MILL", 5)
    sketch.priced().add("market_prices", area="SUR", price=25)
    sketch.consumer("MINE", 7, node="SUCRE").tables["agents"][-1]["behind"] = "CITY"
    run = Run(with_second_meter(sketch, "CITY", "SUCRE").write().provenance())
    stored = Stored(publish(run))
    built = Settled(run)
    assert built.distinct("party, mwh", "energy") == {("CITY", -93), ("MILL", -5), ("MINE", -7)}
    assert built.distinct("party, node, mwh, quality, day(start) = 3", "split_energy") == {
        ("CITY", "EZEIZA", -60, "measured", False),
        ("CITY", "EZEIZA", -60, "measured", True),
        ("CITY", "SUCRE", -33, "measured", False),
        ("CITY", "SUCRE", -33, "estimated", True),
    }
    assert built.distinct("area, demand_mwh", "area_energy") == {("CENTRO", 65), ("SUR", 40)}
    near, far = (metered(Tracer(stored), "CITY", sketch.month.start, TAKEN, node) for node in ("EZEIZA", "SUCRE"))
    assert (near.value, near.values["meter"]) == (60, "M-CITY")
    assert (far.value, [part.value for part in far.parts]) == (33, [40, 7])
    assert far.parts[0].values["meter"] == "FAR" and far.parts[1].label.startswith("Energy of MINE, which lies behind")


def test_a_node_that_would_be_ignored_is_refused(tmp_path):
    sketch = Sketch(tmp_path).priced().node("SUCRE", "CENTRO").consumer("MILL", 5).unit("GAS", 5)
    with_second_meter(sketch, "MILL", "SUCRE")
    for row, node in zip(sketch.tables["meters"], ["EZEIZA", "", "SUCRE", "EZEIZA"], strict=False):
        row["node"] = node
    sketch.add("meters", meter="SPARE", channel=1, party="MILL", direction="withdrawal", backs_up="FAR", node="EZEIZA")
    errors = sketch.errors()
    assert "meters.csv, line 4: M-GAS channel 1 is at SUCRE, but it measures the unit GAS" in errors
    assert "meters.csv, line 6: FAR channel 1 is at SUCRE, but Argentina's rules" in errors
    assert "meters.csv, line 7: The control meter SPARE is at EZEIZA, but its main meter FAR is at SUCRE" in errors
    assert errors.count("meters.csv") == 3
