"""The tables of Argentina's funds against the season."""

from assets.reports.documents.follow_up.grid import Cell, Grid, Row, change, headers, number, text
from assets.reports.documents.follow_up.operation import deviation_cells
from assets.reports.documents.follow_up.phrases import month_list
from assets.reports.documents.language import Language
from assets.reports.follow_up.comparison import ComparedMonth, causes, fund_deviations
from assets.reports.follow_up.deviations import SIGNIFICANT_PER_CENT, Deviation
from assets.reports.follow_up.figures import total
from assets.reports.follow_up.projection import Projection

_RESULT_HEADERS = ("follow_result", "follow_foreseen_result", "follow_deviation", "follow_of_payments")


def funds_note(say: Language) -> str:
    return say("follow_funds_note", **SIGNIFICANT_PER_CENT)


def results_grid(say: Language, periods: dict[str, list[ComparedMonth]]) -> Grid:
    """Each fund's balances and result in each period of settled months. Several periods get a title each."""
    head = Row([text(say("fund")), *headers(say, "opening", *_RESULT_HEADERS, "closing")])
    body = []
    for title, months in periods.items():
        rows = [_result_row(say, deviation, months) for deviation in fund_deviations(months)]
        body += [Row([text(title, len(head.cells))], "topic"), *rows] if rows and len(periods) > 1 else rows
    return Grid([head], body)


def causes_grid(say: Language, months: list[ComparedMonth]) -> Grid:
    """Why the Stabilisation Fund deviated in these settled months."""
    found = causes(months)
    body = [Row([text(say(f"follow_cause_{cause}")), change(say, amount, 2)]) for cause, amount in found.items()]
    given = [each.month for each in months if each.has_given_prices]
    return Grid(
        [Row([text(say("follow_causes")), *headers(say, "amount")])],
        [*body, Row([text(say("total")), change(say, total(found), 2)], "sum")] if found else [],
        [say("follow_given_prices", months=month_list(say, given))] if given else [],
    )


def projection_grid(say: Language, funds: list[Projection], is_projected: bool) -> Grid:
    """Each fund's closing balance. A quarter that is wholly settled has a real one, and no trend."""
    closings = ("follow_expected_closing", "follow_trend_closing") if is_projected else ("follow_real_closing",)
    head = Row([text(say("fund")), *headers(say, "opening", "follow_foreseen_closing", *closings)])
    body = []
    for fund in funds:
        cells = [text(say.value(fund.fund)), number(say, fund.opening, 2), number(say, fund.foreseen[-1], 2)]
        paths = (fund.expected, fund.at_trend)[: len(closings)]
        body.append(Row([*cells, *(number(say, path[-1], 2, "projected" if is_projected else "") for path in paths)]))
    return Grid([head], body, [] if all(fund.is_continuous for fund in funds) else [say("follow_broken_balances")])


def _result_row(say: Language, deviation: Deviation, months: list[ComparedMonth]) -> Row:
    first, last = (each.statements.get(deviation.item) for each in (months[0], months[-1]))
    cells: list[Cell] = [
        text(say.value(deviation.item)),
        number(say, first.opening if first else None, 2),
        number(say, deviation.real, 2),
        number(say, deviation.programmed, 2),
        *deviation_cells(say, deviation, 2),
        number(say, last.closing if last else None, 2),
    ]
    return Row(cells)
