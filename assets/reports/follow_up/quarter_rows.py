"""A quarter's figures as the rows of one table, for CSV. A figure that is not known is None."""

from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal

from assets.reports.follow_up.comparison import ComparedMonth, fund_deviations, operation_deviations, settled
from assets.reports.follow_up.deviations import Deviation
from assets.reports.follow_up.quarter import Quarter

HEADER = (
    *("period", "basis", "topic", "item", "unit"),
    *("value", "programmed", "deviation", "per_cent", "is_significant"),
)
Row = tuple[object, ...]


def quarter_rows(quarter: Quarter) -> Iterator[Row]:
    currency = quarter.season.currency
    periods = {str(each.month): [each] for each in quarter.months}
    periods |= {"quarter_settled": settled(quarter.months), "quarter": quarter.months}
    if quarter.semester and quarter.semester.months:
        periods |= {"semester_settled": settled(quarter.semester.months), "semester": quarter.semester.months}
    for period, months in periods.items():
        basis = _basis(months)
        funds = fund_deviations(months) if months == settled(months) else []
        for each in (*operation_deviations(months), *funds):
            yield (period, basis, each.topic, each.item, *_figures(each, currency))
    for fund in quarter.funds:
        for topic, balances in (("closing_balance", fund.expected), ("closing_balance_at_trend", fund.at_trend)):
            closing = Deviation("fund", fund.fund, balances[-1], fund.foreseen[-1], None)
            yield ("quarter", _basis(quarter.months), topic, fund.fund, *_figures(closing, currency)[:-1], None)
    yield from _forced_rows(quarter, currency)


def _forced_rows(quarter: Quarter, currency: str) -> Iterator[Row]:
    """Each reason's overcost in each of the twelve months. A month that is not on record has the basis `missing`."""
    record, nothing = quarter.forced, (None,) * 4
    sources = {result.month: result.label for result in record.results}
    for month in record.twelve_months:
        for reason in record.reasons(record.twelve_months):
            forced = record.over([month], reason)
            topic = "agreed_overcost" if reason.has_agreement else "forced_overcost"
            basis, item = sources[month] if forced else "missing", f"{reason.name} {reason.cause}".strip()
            yield (str(month), basis, topic, item, currency, _rounded(forced.overcost if forced else None, 2), *nothing)
    for each in record.agreements:
        basis, accumulated = "incomplete" if each.missing else "real", _rounded(each.accumulated, 2)
        yield ("term", basis, "agreed_overcost", f"{each.restriction} {each.kind}", currency, accumulated, *nothing)


def _basis(months: list[ComparedMonth]) -> str:
    if len(months) == 1:
        return months[0].result.label if months[0].result else "projected"
    return "real" if months == settled(months) else "partly_projected"


def _figures(each: Deviation, currency: str) -> Row:
    units = {"demand": ("MWh", 3), "generation": ("MWh", 3), "fund": (currency, 2)}
    unit, places = units.get(each.topic, (f"{currency}/MWh", 6))
    amounts = (_rounded(amount, places) for amount in (each.real, each.programmed, each.difference))
    return (unit, *amounts, _rounded(each.per_cent, 2), str(each.is_significant).lower())


def _rounded(amount: Decimal | None, places: int) -> str | None:
    # Adding zero turns -0.00 into 0.00.
    return None if amount is None else f"{amount.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0:f}"
