"""What `despacho objection` prints."""

from decimal import Decimal

from assets.reports.summary import labelled_lines, title_line
from assets.results.objections import Answer, Costs, PriceMove
from assets.workspace.problems import first_few


def answer_lines(answer: Answer) -> list[str]:
    currency = answer.revision.currency
    lines = _cost_lines(answer.costs, currency) if answer.costs else {}
    return [title_line(answer.revision), *labelled_lines(lines | _price_lines(answer.move, currency))]


def _cost_lines(costs: Costs, currency: str) -> dict[str, str]:
    issued = {
        "Issued": f"{costs.issued:,.2f} {currency}, from {costs.since:%Y-%m-%d %H:%M} to {costs.until:%Y-%m-%d %H:%M}"
    }
    if costs.proposed is None:
        return issued | {
            "Schedule": f"the proposed schedule cannot be run, so the issued one stands. {costs.impossibility}"
        }
    difference = costs.proposed - costs.issued
    if difference > 0:
        verdict = f"the issued schedule is cheaper by {difference:,.2f} {currency}, so it stands"
    elif difference < 0:
        verdict = f"the proposed schedule is CHEAPER by {-difference:,.2f} {currency}"
    else:
        verdict = "both schedules cost the same"
    if 0 < abs(difference) <= costs.gap * abs(costs.issued):
        verdict += f". That is within the solver's tolerance of {_percent(costs.gap)}"
    return issued | {
        "Proposed": f"{costs.proposed:,.2f} {currency}, with the other units dispatched again around it",
        "Schedule": verdict,
    }


def _price_lines(move: PriceMove, currency: str) -> dict[str, str]:
    limit, largest = _percent(move.limit), move.largest
    until = "the day's end" if move.until.date() > move.since.date() else f"the redispatch of {move.until:%H:%M}"
    if not move.changes:
        return {
            "Price": f"no input has changed since the version in force at {move.since:%H:%M} was issued, so no "
            "redispatch was missed. If operation departed from it, put what happened in the day's tables."
        }
    issued, new = largest["issued"], largest["redispatched"]
    share = f" ({(new - issued) / issued:+.1%})" if issued else ""
    where = f"{largest['area']} at {largest['start']:%H:%M}, from {issued:,.2f} to {new:,.2f} {currency}/MWh{share}"
    effect = (
        f"moves the price by MORE than {limit} in {move.intervals_over} of the intervals"
        if move.intervals_over
        else f"moves the price by no more than {limit} in any interval"
    )
    return {
        "Changed": first_few(move.changes),
        "Price": f"a redispatch from {move.since:%H:%M} until {until} {effect}",
        "Largest": where if new != issued else "",
    }


def _percent(share: Decimal) -> str:
    return f"{float(share) * 100:g} %"
