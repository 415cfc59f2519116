"""What `despacho objection` prints."""

from decimal import Decimal

from assets.language import composed, tr
from assets.reports.summary import labelled_lines, title_line
from assets.results.objections import Answer, Costs, PriceMove
from assets.workspace.problems import first_few


def answer_lines(answer: Answer) -> list[str]:
    currency = answer.revision.currency
    lines = _cost_lines(answer.costs, currency) if answer.costs else {}
    return [title_line(answer.revision), *labelled_lines(lines | _price_lines(answer.move, currency))]


def _cost_lines(costs: Costs, currency: str) -> dict[str, str]:
    issued: dict[str, str] = {
        tr("Issued", context="summary"): tr(
            "{cost:,.2f} {currency}, from {since:%Y-%m-%d %H:%M} to {until:%Y-%m-%d %H:%M}",
            cost=costs.issued,
            currency=currency,
            since=costs.since,
            until=costs.until,
        )
    }
    if costs.proposed is None:
        return issued | {
            tr("Schedule", context="summary"): tr(
                "the proposed schedule cannot be run, so the issued one stands. {impossibility}",
                impossibility=costs.impossibility,
            )
        }
    difference = costs.proposed - costs.issued
    if difference > 0:
        verdict = tr(
            "the issued schedule is cheaper by {difference:,.2f} {currency}, so it stands",
            difference=difference,
            currency=currency,
        )
    elif difference < 0:
        verdict = tr(
            "the proposed schedule is CHEAPER by {difference:,.2f} {currency}",
            difference=-difference,
            currency=currency,
        )
    else:
        verdict = tr("both schedules cost the same")
    if 0 < abs(difference) <= costs.gap * abs(costs.issued):
        verdict += tr(". That is within the solver's tolerance of {gap}", gap=_percent(costs.gap))
    return issued | {
        tr("Proposed", context="summary"): tr(
            "{proposed:,.2f} {currency}, with the other units dispatched again around it",
            proposed=costs.proposed,
            currency=currency,
        ),
        tr("Schedule", context="summary"): verdict,
    }


def _price_lines(move: PriceMove, currency: str) -> dict[str, str]:
    limit, largest = _percent(move.limit), move.largest
    until = (
        tr("the day's end")
        if move.until.date() > move.since.date()
        else tr("the redispatch of {until:%H:%M}", until=move.until)
    )
    if not move.changes:
        return {
            tr("Price", context="summary"): tr(
                "no input has changed since the version in force at {since:%H:%M} was issued, so no redispatch was "
                "missed. If operation departed from it, put what happened in the day's tables.",
                since=move.since,
            )
        }
    issued, new = largest["issued"], largest["redispatched"]
    share = composed(" ({share:+.1%})", share=(new - issued) / issued) if issued else ""
    where = tr(
        "{area} at {start:%H:%M}, from {issued:,.2f} to {new:,.2f} {currency}/MWh{share}",
        area=largest["area"],
        start=largest["start"],
        issued=issued,
        new=new,
        currency=currency,
        share=share,
    )
    effect = (
        tr(
            "moves the price by MORE than {limit} in {intervals_over} of the intervals",
            limit=limit,
            intervals_over=move.intervals_over,
        )
        if move.intervals_over
        else tr("moves the price by no more than {limit} in any interval", limit=limit)
    )
    return {
        tr("Changed", context="summary"): first_few(move.changes),
        tr("Price", context="summary"): tr(
            "a redispatch from {since:%H:%M} until {until} {effect}", since=move.since, until=until, effect=effect
        ),
        tr("Largest", context="summary"): where if new != issued else "",
    }


def _percent(share: Decimal) -> str:
    return composed("{percent:g} %", percent=float(share) * 100)
