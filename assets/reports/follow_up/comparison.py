"""One or more months against a season. A month that has no result is projected as it was programmed."""

from dataclasses import dataclass
from decimal import Decimal

from assets.reports.follow_up.deviations import Deviation, deviations
from assets.reports.follow_up.figures import Amounts, Figures, added, by_key
from assets.reports.follow_up.funds import (
    FUNDS,
    STABILISATION,
    Statement,
    foreseen_results,
    real_statements,
    stabilisation_causes,
)
from assets.reports.follow_up.programmed import programmed_figures
from assets.reports.follow_up.real import has_given_seasonal_prices, real_figures
from assets.workspace.database import Database
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot


@dataclass(frozen=True)
class ComparedMonth:
    month: Month
    result: Snapshot | None  # None for a projected month
    real: Figures  # for a projected month, the programmed figures
    programmed: Figures
    statements: dict[str, Statement]  # empty for a projected month
    foreseen: Amounts  # by fund
    has_given_prices: bool = False  # whether it was billed at seasonal prices that are not a season's


def compare_month(database: Database, season: Snapshot, month: Month, result: Snapshot | None) -> ComparedMonth:
    programmed = programmed_figures(database, season, month)
    foreseen = foreseen_results(database, season, month, programmed)
    if not result:
        return ComparedMonth(month, None, programmed, programmed, {}, foreseen)
    real, statements = real_figures(database, result, season), real_statements(database, result)
    is_given = has_given_seasonal_prices(database, result)
    return ComparedMonth(month, result, real, programmed, statements, foreseen, is_given)


def settled(months: list[ComparedMonth]) -> list[ComparedMonth]:
    return [each for each in months if each.result]


def operation_deviations(months: list[ComparedMonth]) -> list[Deviation]:
    """The deviations of demand, generation and prices over these months together."""
    return deviations(added([each.real for each in months]), added([each.programmed for each in months]))


def fund_deviations(months: list[ComparedMonth]) -> list[Deviation]:
    """Each fund's result over these settled months. A foreseen result is often zero, so the base is the payments."""
    found = []
    for fund in FUNDS:
        statements = [each.statements.get(fund) for each in months]
        if any(statements):
            real = sum_if_known([each.result if each else None for each in statements])
            paid_out = sum_if_known([each.paid_out if each else None for each in statements])
            foreseen = sum_if_known([each.foreseen.get(fund) for each in months])
            found.append(Deviation("fund", fund, real, foreseen, paid_out))
    return found


def causes(months: list[ComparedMonth]) -> Amounts:
    """The causes of the Stabilisation Fund's deviation over these settled months. It is empty if that is not known."""
    if not all(STABILISATION in each.statements and STABILISATION in each.foreseen for each in months):
        return {}
    return by_key(
        cause
        for each in months
        for deviation in [each.statements[STABILISATION].result - each.foreseen[STABILISATION]]
        for cause in stabilisation_causes(each.real, each.programmed, deviation).items()
    )


def sum_if_known(amounts: list[Decimal | None]) -> Decimal | None:
    """The sum, or None if any amount is missing."""
    known = [amount for amount in amounts if amount is not None]
    return sum(known, Decimal(0)) if len(known) == len(amounts) else None
