"""Small Bolivian markets, in June 2002: 720 hours, 150 of them in the high block."""

from assets.engine.run import Run
from assets.workspace.period import Kind
from assets.workspace.rule_sets import BOLIVIA
from tests.support.project import all_tables, checks
from tests.support.sketch import Settled, Sketch

HOURS = 720


def market(root, month="2002-06", months=1):
    return Sketch(root, month, "bo-2001", months)


def thermal(sketch, code, cost, mw=0, capacity=100, outage_rate=0, agent=None, node="EZEIZA", **declared):
    """Adds a thermal unit that, by default, costs `cost` per MWh at any load."""
    sketch.unit(code, mw, capacity=capacity, agent=agent or f"G-{code}", node=node, fuels=())
    usual = {"fuel_price": 1, "maintenance_cost": 0, "duty": "base", "own_use": 0, "forced_outage_rate": outage_rate}
    sketch.add("unit_declarations", unit=code, **usual | declared)
    sketch.add("fuel_references", plant=code, price=1.3, transport_tariff=0.41)
    rates = {f"heat_rate_{load}": cost for load in (50, 75, 100)}
    return sketch.add("unit_ratings", unit=code, celsius=20, capacity_mw=capacity, **rates)


def peaking(sketch, code, peak_mw, mw=None, kind="distributor", node="EZEIZA", **more):
    sketch.consumer(code, peak_mw if mw is None else mw, kind, node)
    if "peak_demand" not in sketch.tables:
        sketch.parameter("basic_peak_price", 8000).parameter("cold_reserve_share", 0.5)
    return sketch.add("peak_demand", agent=code, mw=peak_mw, **more)


def also_at(sketch, agent, node, mw):
    """Gives a consumer another meter, at that node."""
    sketch.meter(f"{agent}-{node}", (lambda hour: -mw(hour)) if callable(mw) else -mw)
    for row in sketch.tables["meters"][-2:]:
        row |= {"party": agent, "node": node}
    return sketch


def settled(sketch, month=None, **options):
    run = Run(sketch.write().provenance(month, **options))
    run.database.execute("set threads = 1")  # the tests share the cores already
    run.build(all_tables(Kind.MONTH, BOLIVIA))
    blocking = (check for check in checks(Kind.MONTH, BOLIVIA).values() if check.is_blocking)
    assert [found for check in blocking if (found := run.check(check)).faults] == []
    return Settled(run)


def hourly(result, concept):
    return {party: float(amount) / HOURS for party, amount in result.amounts(concept).items()}
