"""Lists the outages behind a unit's available power."""

from datetime import datetime

from assets.language import tr, tr_plural
from assets.reports.explain.tracer import Tracer
from assets.reports.explain.tree import Branch, remark
from assets.reports.explain.words import moment, number, word

_MOST_OUTAGES = 6


def outages(tracer: Tracer, unit: str, span: tuple[datetime, datetime] | None = None) -> list[Branch]:
    """The rows of `availability` within a span, or within the month."""
    rows = tracer.overlapping("inputs.availability", span, unit=unit)
    branches = [
        remark(
            tr(
                "{mw} MW available from {start} to {end} ({cause})",
                mw=number(row["available_mw"]),
                start=moment(row["valid_from"]),
                end=moment(row["valid_to"]),
                cause=word(row["cause"]),
            ),
            row,
        )
        for row in rows[:_MOST_OUTAGES]
    ]
    if (more := len(rows) - _MOST_OUTAGES) > 0:
        branches.append(Branch("remark", tr_plural("{count:,} more like it", "{count:,} more like it", more)))
    return branches
