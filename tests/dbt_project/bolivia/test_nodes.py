"""A Bolivian consumer that buys at several nodes (ROME arts. 72 to 75). The figures are model-labelled."""

from assets.workspace.rule_sets import BOLIVIA
from tests.support.bolivia import HOURS, also_at, hourly, market, peaking, settled, thermal
from tests.support.project import concepts

FIRST_HOUR = {"since": "2002-06-01 00:00", "until": "2002-06-01 01:00"}


def two_nodes(root, month="2002-06", months=1):
    """D takes 60 MW at its own node, where energy costs 20 and capacity 8,000, and 40 at S, at 25 and 10,000."""
    sketch = market(root, month, months).node("S", "CENTRO", 1.25).priced(20).agent("T", "transmitter")
    sketch.add("capacity_prices", node="S", price=10_000)
    return also_at(peaking(thermal(sketch, "A", 10, 100, 200), "D", 100, 60), "D", "S", 40)


def peaks_by_node(sketch, own, at_s):
    sketch.tables["peak_demand"][0]["mw"] = own
    return sketch.add("peak_demand", agent="D", node="S", mw=at_s)


def test_a_consumer_buys_at_each_of_its_nodes_on_one_statement(tmp_path):
    result = settled(two_nodes(tmp_path).add("tolls", transmitter="T", payer="consumers", price=1000))
    assert result.rows("select party, amount from ledger where concept = 'spot_energy_purchase' and amount < 0") == [
        ("D", -2200 * HOURS)
    ]
    assert hourly(result, "energy_tariff_income") == {"T": 40 * 5}
    assert result.amounts("peak_purchase") == {"D": -60 * 8000 - 40 * 10_000}
    assert result.amounts("peak_tariff_income") == {"T": 40 * 2000}
    assert result.amounts("consumer_toll") == {"D": -100_000}
    assert result.rows("select bound from compliance") == [(80,)]
    assert "D has several nodes and one peak" in result.notices


def test_contracts_are_delivered_at_a_node_or_at_all(tmp_path):
    """At its own node D has 6 + 6 MW of the first two, and half of the 54 that the fixed one leaves: 39 in all.

    At S it has 4 + 4, and 20 of the last. Its peaks are 70 and 30, which give 7 + 7 + 31.5 and 3 + 3 + 20.
    """
    sketch = peaks_by_node(two_nodes(tmp_path), 70, 30).add("tolls", transmitter="T", payer="consumers", price=1)
    for code, kind, value, node in (
        ("K1", "share", 0.1, None),
        ("K2", "fixed", 10, None),
        ("K3", "remainder", 0.5, "EZEIZA"),
        ("K4", "fixed", 20, "S"),
    ):
        sketch.add("contracts", contract=code, seller="G-A", buyer="D", kind=kind, value=value, node=node)
    result = settled(sketch)
    assert hourly(result, "contract_energy_purchase") == {"G-A": -39 * 20 - 28 * 25}
    assert hourly(result, "spot_energy_purchase") == {"D": -21 * 20 - 12 * 25}
    assert result.amounts("contract_peak_purchase") == {"G-A": -45.5 * 8000 - 26 * 10_000}
    assert result.amounts("peak_purchase") == {"D": -24.5 * 8000 - 4 * 10_000}
    assert "The contract K2 names no node" in result.notices
    assert "one peak" not in result.notices
    # Adjustments pair the terms of two revisions by these columns.
    for concept in concepts(BOLIVIA):
        assert result.rows(f"select party from {concept} group by party, unit, start, detail having count(*) > 1") == []


def test_a_peak_by_node_must_cover_each_node_once(tmp_path):
    sketch = two_nodes(tmp_path)
    sketch.tables["peak_demand"][0]["node"] = "EZEIZA"
    assert "peak_demand.csv, line 2: D is metered at S, and has no peak there" in sketch.errors()
    assert "line 3: D has two peaks at EZEIZA" in sketch.add("peak_demand", agent="D", mw=40).errors()


def test_demand_is_dispatched_cut_and_charged_for_forced_energy_in_its_own_area(tmp_path):
    """The link brings 20 of the south's 50 MW. D has 40 of those, and 60 in the centre."""
    sketch = market(tmp_path).node("S", "SUR").consumer("D", 60, "distributor").consumer("E", 10, node="S")
    thermal(thermal(also_at(sketch, "D", "S", 40), "A", 10, 80), "B", 20, 25, node="S")
    thermal(sketch, "C", 30, 5, node="S").add("forced_generation", unit="C", mw=5)
    sketch.add("links", from_area="CENTRO", to_area="SUR", limit_mw=20, reverse_limit_mw=20)
    result = settled(sketch.add("supply_cuts", cause="generation", area="SUR", mw=10, **FIRST_HOUR))
    assert result.distinct("area, demand_mw", "area_dispatch") == {("CENTRO", 60), ("SUR", 50)}
    assert hourly(result, "spot_energy_purchase") == {"D": -60 * 10 - 40 * 20, "E": -10 * 20}
    assert hourly(result, "forced_overcost") == {"D": -4 * 10, "E": -1 * 10}
    assert result.distinct("agent, wanted_mwh, cut_mwh", "rationing") == {("D", 48, 8), ("E", 12, 2)}


def test_november_settles_each_node_again(tmp_path):
    """October was billed at 70 and 20 MW, and metered at 60 and 40."""
    sketch = peaks_by_node(two_nodes(tmp_path, "2002-10", 2), 70, 20)
    sketch.add("contracts", contract="K", seller="G-A", buyer="D", kind="fixed", value=10, node="S")
    sketch.add("contracts", contract="L", seller="G-A", buyer="D", kind="share", value=0.5)
    october, november = sketch.months
    sketch.issue(october)
    change = -10 * 8000 + 20 * 10_000
    expected = {"D": -change / 2, "G-A": -change / 2, "A": 10 * 8000, "T": 20 * 2000}
    assert settled(sketch, november).amounts("capacity_resettlement") == expected
    sketch.tables["peak_demand"][1]["final_mw"] = 30
    assert settled(sketch, november).amounts("capacity_resettlement")["D"] == -(-10 * 8000 + 10 * 10_000) / 2
    # One final figure for both nodes is shared as they were metered: 30 and 20.
    sketch.tables["peak_demand"][1:] = []
    sketch.tables["peak_demand"][0]["final_mw"] = 50
    assert settled(sketch, november).amounts("capacity_resettlement")["D"] == 40 * 8000 / 2
