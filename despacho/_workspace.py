"""A workspace as the API gives it."""

from collections.abc import Iterable
from operator import index
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from assets.language import tr
from assets.results.status import month_status
from assets.workspace import layout, market, snapshots
from assets.workspace.period import Kind, Period
from assets.workspace.problems import refusal
from assets.workspace.sources import misnamed_months
from despacho._choosing import current_result, period_named
from despacho._errors import public, warn
from despacho._frames import frame_of_rows
from despacho._result import Result
from despacho._subprocess import in_subprocess

if TYPE_CHECKING:
    import pandas

_STATUS_TYPES = {
    "period": "str",
    "draft": "str",
    "identifier": "str",
    "revisions": "object",
    "revision_is_out_of_date": "bool",
    "out_of_date": "object",
    "last_run": "str",
}


@public
def open(folder: str | PathLike[str] = ".") -> "Workspace":
    """Opens the workspace in that folder, which is the one that holds `market.toml`. Nothing is written."""
    root = Path(folder).expanduser().resolve()
    if not (root / market.FILE).is_file():
        raise refusal(
            tr("{folder} is not a workspace: it has no market.toml.", folder=root),
            tr("Give the folder that holds market.toml, or make a workspace with `despacho init DIR`."),
        )
    return Workspace(layout.Workspace.open(root).root)


class Workspace:
    """A market's inputs and results. `despacho.open` returns one. Each call sees the files as they are then."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def __repr__(self) -> str:
        return f"<despacho.Workspace {str(self._folder)!r}>"

    @property
    def folder(self) -> Path:
        """The workspace's folder, as an absolute path."""
        return self._folder

    @public
    def months(self) -> list[str]:
        """The months that have inputs or results, in order, as in `["2020-01", "2020-02"]`."""
        return [str(month) for month in self._opened().months()]

    @public
    def status(self) -> "pandas.DataFrame":
        """One row for each month, season, week and day, with the values of `despacho status --json`."""
        workspace = self._opened()
        warn(misnamed_months(workspace))
        found = (month_status(workspace, period) for kind in Kind for period in workspace.periods(kind))
        rows = (
            (
                *(str(each.month), each.draft, each.identifier, each.revisions, each.is_revision_outdated),
                [str(reason) for reason in each.out_of_date],
                each.last_run and each.last_run.state,
            )
            for each in found
        )
        return frame_of_rows(_STATUS_TYPES, rows)

    @public
    def revisions(self, month: str) -> list[int]:
        """The numbers of the revisions that have been issued of a month, or of any other period."""
        return [each.follows + 1 for each in snapshots.revisions(self._opened(), period_named(month))]

    @public
    def month(self, month: str, revision: int | None = None) -> Result:
        """That revision of the month. By default it is the draft, or the latest revision if there is no draft.

        As in the commands, any period may stand in place of the month: `season-2020-05` or `day-2020-02-04`.
        """
        workspace, period = self._opened(), period_named(month)
        if revision is None:
            return Result(self._folder, _require_result(workspace, period))
        return Result(self._folder, snapshots.open_snapshot(workspace, period, index(revision)))

    @public
    def run(self, month: str, *, rules: str | None = None, keep_prices: bool = False, chain: bool = False) -> Result:
        """Settles a month as `despacho run` does, and returns its draft. Progress goes to standard error.

        It raises `Error` for bad inputs, and for a draft that fails a blocking check.
        """
        period = period_named(month, must_be_month=True)
        options = {"rules": rules, "keep_prices": bool(keep_prices), "chain": bool(chain)}
        folder, follows = in_subprocess("run", self._folder, period, options=options)
        return Result(self._folder, snapshots.Snapshot(period, Path(folder), None, follows))

    @public
    def connect(self, months: Iterable[str] | None = None, *, issued_only: bool = False) -> DuckDBPyConnection:
        """A read-only DuckDB connection with a view of each exported table across all months, or across `months`.

        Each view starts with the columns `month` and `revision`, which is null for a draft that has not been issued.
        A month has one result in the views: the one that `month()` gives, or with `issued_only` its latest revision.
        The view `results` lists them.
        """
        from despacho._views import connect_to

        workspace = self._opened()
        if months is None:
            periods: list[Period] = list(workspace.months())
        else:
            names = {str(name) for name in ([months] if isinstance(months, str) else months)}
            periods = [period_named(name, must_be_month=True) for name in sorted(names)]
        choose = snapshots.latest_revision if issued_only else current_result
        chosen = {period: choose(workspace, period) for period in periods}
        results = list(filter(None, chosen.values()))
        if not results:
            raise refusal(
                tr("None of the months has been issued.") if issued_only else tr("None of the months has a result."),
                tr("`status()` shows where each month stands."),
            )
        lacking = ", ".join(str(period) for period, result in chosen.items() if not result)
        if lacking and issued_only and months is not None:
            warn([tr("The views leave out these months, which have not been issued: {months}.", months=lacking)])
        elif lacking and not issued_only:
            warn([tr("The views leave out these months, which have no result: {months}.", months=lacking)])
        return connect_to(workspace, results)

    def _opened(self) -> layout.Workspace:
        return layout.Workspace.open(self._folder)


def _require_result(workspace: layout.Workspace, period: Period) -> snapshots.Snapshot:
    if result := current_result(workspace, period):
        return result
    raise refusal(
        tr("{period} has no draft and no revision.", period=period),
        tr("Make a draft with `{command}`.", command=period.command),
    )
