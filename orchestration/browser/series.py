"""One figure after another across months. A month that has no result is a gap, and never zero."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from assets.language import tr
from assets.results.status import why_outdated
from assets.workspace.database import Database, connect
from assets.workspace.problems import UserError
from assets.workspace.snapshots import Snapshot, revisions
from orchestration.browser.addresses import result_address
from orchestration.browser.charts import Chart, Point
from orchestration.browser.shown import results_of, version_title
from orchestration.browser.tables import Column, Part, Row, Table
from orchestration.browser.visit import Visit

_MONTHS_A_PAGE = 36


class Series:
    """The months of one page, each read from its latest revision, or from its draft if it has not been issued."""

    def __init__(self, visit: Visit, read: Callable[[Database, Snapshot], Any]) -> None:
        """`read` takes the figures from one result. `figures` then holds them, by result."""
        self._say = visit.say
        settled = [
            each for each in visit.workspace.months() if visit.draft_of(each) or revisions(visit.workspace, each)
        ]
        months = settled[0].through(settled[-1]) if settled else []
        self.part = Part.of(visit, months[::-1], _MONTHS_A_PAGE)
        self.figures: dict[Snapshot, Any] = {}
        self._months: list[Row] = []
        database = visit.enter_context(connect())
        for month in reversed(self.part.items):
            row: Row = {"month": str(month), "period": month, "source": tr("No result")}
            row |= dict.fromkeys(("result", "rules", "currency", "remarks"))
            if found := results_of(visit, month):
                result = next((each for each in reversed(found) if each.revision), found[-1])
                try:
                    self.figures[result] = read(database, result)
                    row |= _about(visit, result, has_later_draft=result != found[-1])
                except UserError:
                    row["source"] = tr("Cannot be read")
            self._months.append(row)

    def table(
        self, name: str, title: str, columns: list[Column], cells: Callable[[Any], Row | None], **page: str
    ) -> Table:
        """`cells` makes a month's row from its figures. `page` is the page, and its query, that a month leads to."""
        gap = dict.fromkeys(column.key for column in columns)
        rows = []
        for row in self._months:
            found = cells(self.figures[row["result"]]) if row["result"] else None
            rows.append(row | gap | (found or {}) | {"has_figures": bool(found)})
        path = page.pop("page")

        def link(row: Row) -> str | None:
            return result_address(row["result"], path, **page) if row["has_figures"] else None

        about = [Column("source", tr("Taken from")), Column("rules", tr("Rules")), Column("currency", tr("Currency"))]
        return Table(
            name,
            title,
            [Column("month", tr("Month"), link=link), *about, *columns, Column("remarks", tr("Remarks"))],
            rows,
        )

    def charts(self, table: Table, key: str, per: str = "", **options: Any) -> list[Chart]:
        """A chart of one column. Amounts in two currencies cannot share an axis, so each currency gets its own."""
        currency, rows = next((row["currency"] for row in table.rows if row["currency"]), None), []
        for row in table.rows:
            currency = row["currency"] or currency
            rows.append((currency, self._point(row, key)))
        runs = ((unit, [point for _, point in run]) for unit, run in groupby(rows, lambda each: each[0]))
        return [
            Chart(self._say, table.title, f"{unit}{per}", points, **options)
            for unit, points in runs
            if any(point.value is not None for point in points)
        ]

    def _point(self, row: Row, key: str) -> Point:
        month, value = self._say.period(row["period"]), row[key]
        name = self._say("month_names").split()[row["period"].number - 1]
        label = f"{name[:3]} {row['period'].year}"
        if value is None:
            return Point(label, None)
        tip = f"{month} · {row['source']}: {self._say.number(value, 2)}"
        span = (row["lowest"], row["highest"]) if "lowest" in row else None
        return Point(label, value, tip, span, is_draft=not row["result"].revision, rules=row["rules"])


def _about(visit: Visit, result: Snapshot, has_later_draft: bool) -> Row:
    source = version_title(result)
    if has_later_draft:
        source = tr("Revision {number} (there is a later draft)", number=result.revision)
    if not result.revision and why_outdated(visit.workspace, result):
        source = tr("Draft out of date")
    remarks = tr("It has warnings") if result.prominent_notices or result.failed_checks else None
    rules = result.manifest["basis"]["rules"]
    return {"result": result, "source": source, "rules": rules, "currency": result.currency, "remarks": remarks}
