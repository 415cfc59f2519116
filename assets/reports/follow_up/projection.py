"""Projects each fund's balance to the end of a quarter (§2.12)."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from assets.reports.follow_up.comparison import ComparedMonth, fund_deviations, settled, sum_if_known
from assets.reports.follow_up.figures import cents


@dataclass(frozen=True)
class Projection:
    """A fund's balances. Each list has the balance at the end of each month, and None where that is not known."""

    fund: str
    opening: Decimal | None
    foreseen: list[Decimal | None]  # if every month had gone as programmed
    expected: list[Decimal | None]  # with the real months, and the others as programmed
    at_trend: list[Decimal | None]  # with the real months, and the others deviating as much each day as those did
    is_continuous: bool  # whether each month opens with the balance that the month before closed with


def projections(months: list[ComparedMonth], closed_before: dict[str, Decimal | None]) -> list[Projection]:
    """`closed_before` has the balances before the quarter. They are needed only if its first month is not settled."""
    real_days = sum(each.month.days for each in settled(months))
    found = []
    for deviation in fund_deviations(settled(months)):
        fund, first = deviation.item, months[0].statements.get(deviation.item)
        opening = first.opening if first else closed_before.get(fund)
        daily = None if deviation.difference is None else deviation.difference / real_days
        results = [each.foreseen.get(fund) for each in months]
        foreseen = [sum_if_known([opening, *results[: number + 1]]) for number in range(len(months))]
        expected, at_trend = (_balances(fund, opening, months, drift) for drift in (Decimal(0), daily))
        found.append(Projection(fund, opening, foreseen, expected, at_trend, _is_continuous(fund, months)))
    return found


def _balances(
    fund: str, balance: Decimal | None, months: list[ComparedMonth], daily_drift: Decimal | None
) -> list[Decimal | None]:
    balances = []
    for each in months:
        statement = each.statements.get(fund)
        if statement and statement.closing is not None:
            balance = statement.closing
        elif each.result:
            # A month that follows an unsettled one has a result but no balance.
            balance = sum_if_known([balance, statement.result if statement else None])
        else:
            drift = None if daily_drift is None else cents(daily_drift * each.month.days)
            balance = sum_if_known([balance, each.foreseen.get(fund), drift])
        balances.append(balance)
    return balances


def _is_continuous(fund: str, months: list[ComparedMonth]) -> bool:
    statements = [each.statements.get(fund) for each in months]
    return all(
        before.closing == after.opening
        for before, after in pairwise(statements)
        if before and after and after.opening is not None
    )
