"""Checks the arguments of `Result.explain`, and builds the tree."""

from datetime import datetime
from operator import index

from assets.language import tr
from assets.reports.explain.amounts import explain_amount
from assets.reports.explain.prices import explain_price
from assets.reports.explain.stored import Stored
from assets.reports.explain.tree import Branch
from assets.reports.lines import is_price
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot


def explain(
    workspace: Workspace, snapshot: Snapshot, party: str, concept: str, hour: datetime | str | None, terms: int
) -> Branch:
    period = snapshot.month
    if period.kind.family == Kind.SEASON:
        raise refusal(tr("A season has no amounts or spot prices to explain."), tr("Read its tables with `table()`."))
    if period.kind.is_programme and not is_price(concept):
        raise refusal(tr("{period} has no amounts.", period=period), tr('Explain a price, with a node and `"price"`.'))
    if index(terms) < 0:
        raise refusal(tr("`terms` cannot be negative."), "")
    stored = Stored(snapshot, workspace)
    start = None if hour is None else _interval_start(stored, hour)
    if is_price(concept):
        return explain_price(stored, party, start)
    return explain_amount(stored, party, concept, start, terms)


def _interval_start(stored: Stored, hour: datetime | str) -> datetime:
    period, start = stored.snapshot.month, _parsed(str(hour))
    if start is None or start.tzinfo or not stored.is_interval_start(start):
        raise refusal(
            tr("{hour} is not the start of a spot interval of {period}.", hour=str(hour), period=period),
            tr(
                "Give the market's local time with no time zone, as in {example}.", example=f"{period.named_date} 18:00"
            ),
        )
    return start


def _parsed(hour: str) -> datetime | None:
    """Reads a time as an explanation prints it in either language: `2020-02-01 18:00` or `01/02/2020 18:00`."""
    try:
        return datetime.strptime(hour, "%d/%m/%Y %H:%M") if "/" in hour else datetime.fromisoformat(hour)
    except ValueError:
        return None
