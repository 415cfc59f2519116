"""Markets that trade for one hour, as the worked examples do."""

from datetime import datetime

from tests.support.sketch import Sketch

HOUR = {"since": "2001-07-02 10:00", "until": "2001-07-02 11:00"}
AT_THE_HOUR = "start = '2001-07-02 10:00'"
JULY = {"since": "2001-07-01", "until": "2001-08-01"}


def once(*mw):
    """So many MW in the hour and those after it, and none in the others."""
    by_hour = {datetime(2001, 7, 2, 10 + step): each for step, each in enumerate(mw)}
    return lambda hour: by_hour.get(hour, 0)


def market_at(root, price, rules="ar-1999", months=1, **factors):
    """Only Mondays at 10:00 are paid. Each node is given as its node factor and adaptation factor."""
    sketch = Sketch(root, rules=rules, months=months).priced(price).parameter("paid_hours_per_week", 1)
    for node, (node_factor, adaptation_factor) in factors.items():
        sketch.add("nodes", node=node, area="CENTRO", node_factor=node_factor, adaptation_factor=adaptation_factor)
    return sketch.add("paid_hours", day_type="monday", hour=10)


def contract(sketch, code, seller, buyer, value, kind="fixed", span=HOUR, terms=None, is_called=False, **more):
    sketch.add("contracts", contract=code, seller=seller, buyer=buyer, kind=kind, value=value, **span, **more)
    if terms:
        sketch.add("contract_terms", contract=code, **terms)
    return sketch.add("contract_calls", contract=code, **HOUR) if is_called else sketch


def border(sketch, mw, code="ABROAD", node="BORDER"):
    return sketch.agent(code, "foreign", node).meter(code, mw)


def bill(settled, party):
    """Its lines that have an amount, by concept."""
    sql = "select concept, sum(amount)::double from ledger where party = ? group by 1 having sum(amount) <> 0"
    return dict(settled.rows(sql, party))


def delivered(settled):
    return dict(settled.rows(f"select contract, sum(mwh)::double from contract_energy where {AT_THE_HOUR} group by 1"))


def requirements(settled, party):
    """Each one's value, bound and verdict."""
    sql = "select requirement, value::double, bound::double, is_met from compliance where party = ?"
    return {name: tuple(rest) for name, *rest in settled.rows(sql, party)}
