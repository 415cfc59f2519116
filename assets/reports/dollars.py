"""Amounts in US dollars, for information. The ledger stays in the market's currency."""

from decimal import ROUND_HALF_UP, Decimal

from assets.language import tr
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot


def usd_rate(snapshot: Snapshot, given: Decimal | None = None) -> Decimal | None:
    """The price of a dollar: the one that is given, or else the parameter that an own rule names as its `usd_rate`."""
    if snapshot.currency == "USD":
        if given:
            raise refusal(
                tr("The amounts of {snapshot} are in US dollars already.", snapshot=snapshot),
                tr("Leave out --usd-rate."),
            )
        return None
    name = next(filter(None, (rule["usd_rate"] for rule in snapshot.own_rules)), None)
    if given or not name:
        return given
    with snapshot.connect("inputs.parameters_in_force") as database:
        sql = "select value from inputs.parameters_in_force where parameter = ?"
        return next((value for (value,) in database.execute(sql, [name]).fetchall()), None)


def in_dollars(amount: Decimal, rate: Decimal) -> Decimal:
    return (amount / rate).quantize(Decimal("0.01"), ROUND_HALF_UP) + 0
