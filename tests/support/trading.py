"""Markets that trade for one hour, as the worked examples do."""

from datetime import datetime

from tests.support.sketch import Sketch

HOUR = {"since": "2001-07-02 10:00", "until": "2001-07-02 11:00"}
AT_THE_HOUR = "start = '2001-07-02 10:00'"
JULY = {"since": "2001-07-01", "until": "2001-08-01"}


def once(*mw):
    """A power function that gives these MW in `HOUR` and the hours that follow it, and 0 at other times."""
    by_hour = {datetime(2001, 7, 2, 10 + step): each for step, each in enumerate(mw)}
    return lambda hour: by_hour.get(hour, 0)


def market_at(root, price, rules="ar-1999", months=1, **factors):
    """A market at a given price, where only Mondays at 10:00 are paid hours.

    Each extra keyword adds a node, as (node factor, adaptation factor).
    """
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
    """A party's ledger total for each concept, without the totals that are zero."""
    sql = "select concept, sum(amount)::double from ledger where party = ? group by 1 having sum(amount) <> 0"
    return dict(settled.rows(sql, party))


def delivered(settled):
    return dict(settled.rows(f"select contract, sum(mwh)::double from contract_energy where {AT_THE_HOUR} group by 1"))


def requirements(settled, party):
    """The value, the bound and `is_met` of each of a party's requirements in `compliance`."""
    sql = "select requirement, value::double, bound::double, is_met from compliance where party = ?"
    return {name: tuple(rest) for name, *rest in settled.rows(sql, party)}
