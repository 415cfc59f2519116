"""Estimates which tables a workspace uses, from its list of files and from its earlier results' manifests.

Dagster's graph is drawn from this. No amount depends on it: a run decides from the rows that it has really read.
"""

from contextlib import suppress
from pathlib import Path

from assets.engine.own_rules.projects import project_to_draw
from assets.engine.project import INPUT_PREFIX, facts_of
from assets.engine.usage import Usage
from assets.ingestion.carried import carried_tables_with_rows
from assets.ingestion.record import recorded_tables_with_rows
from assets.ingestion.seasonal import seasonal_tables_with_rows
from assets.workspace.layout import Workspace
from assets.workspace.month import Season
from assets.workspace.period import Kind, Period
from assets.workspace.periods import Day, Results, Week
from assets.workspace.problems import UserError
from assets.workspace.provenance import Options, Provenance
from assets.workspace.schemas import tables_of
from assets.workspace.snapshots import current_draft
from assets.workspace.sources import find_sources

_LATEST_LOOKED_AT = 13  # a year and a month cover every table that is carried over only in some calendar months
_BYTES_LOOKED_AT = 4096


def tables_used_by(provenance: Provenance) -> set[str]:
    """The tables that one period is expected to have rows in."""
    compiled, kind = project_to_draw(provenance.rules.country, provenance.own_rules), provenance.month.kind
    tables = compiled.tables_of(kind)
    if kind.family == Kind.SEASON:
        carried = recorded_tables_with_rows(provenance)
    else:
        carried = carried_tables_with_rows(provenance)
        carried |= set() if provenance.own_rules.stand_alone else seasonal_tables_with_rows(provenance)
    has_rows: dict[str, bool | None] = dict.fromkeys(INPUT_PREFIX + name for name in carried)
    has_rows |= {
        name: None for name, table in tables.items() if table.meta.get("origin") in ("built in", "meter files")
    }
    has_rows |= dict.fromkeys(INPUT_PREFIX + name for name in provenance.own_rules.tables)
    has_rows |= facts_of(kind) | {"inputs.alternative_schedule": False}
    for name, path in provenance.sources.table_files:
        if (is_filled := _has_rows(path)) is not False:
            has_rows[INPUT_PREFIX + name] = is_filled
    usage = Usage(compiled, provenance.rules.lineage, has_rows)
    for solver in compiled.solvers:
        if solver.idle_without and solver.idle_without not in usage.tables:
            has_rows |= dict.fromkeys(solver.makes, False)
            usage = Usage(compiled, provenance.rules.lineage, has_rows)
    return usage.tables & tables.keys()


def tables_used_in(workspace: Workspace, kind: Kind) -> set[str]:
    """The tables that any of the workspace's periods of that kind uses."""
    periods = workspace.periods(kind) or _first_periods(workspace, kind)
    if kind not in (Kind.MONTH, Kind.SEASON):  # there may be thousands
        periods = periods[-_LATEST_LOOKED_AT:]
    used: set[str] = set()
    seen = set()
    for position, period in enumerate(reversed(periods)):
        with suppress(UserError, OSError):  # the run of that period will report the problem
            draft = current_draft(workspace, period)
            options = Options.of(draft) if draft else Options(chain=True)
            sources = find_sources(workspace, period)
            shape = workspace.market.rules_for(period, options.rules).name, sources.own_rules, *sources.tables
            if position < _LATEST_LOOKED_AT or shape not in seen:
                used |= tables_used_by(Provenance.now(workspace.root, period, options, with_checksums=False))
            seen.add(shape)
    return used


def _first_periods(workspace: Workspace, kind: Kind) -> list[Period]:
    """A period that stands for a kind of which the workspace has none yet, if it is likely to have one.

    A season is likely if some input table is read only by seasons. A week, a day and its results are likely if their
    schedules are turned on.
    """
    market = workspace.market
    last = max([market.first_month, *workspace.months()])
    if kind == Kind.MONTH:
        return [market.first_month]
    if kind == Kind.SEASON:
        country, following = market.country.name, Season.of(last + 3)
        only_for_seasons = tables_of(country, kind).keys() - tables_of(country, Kind.MONTH).keys()
        given = find_sources(workspace, following).tables
        is_likely = any(_has_rows(given[name]) is not False for name in only_for_seasons & given.keys())
        return [following] if is_likely else []
    day = last.start.date().replace(day=14)
    examples = [Week.containing(day), Day(day), Results(day)] if market.automation.programmes else []
    return [period for period in examples if period.kind == kind]


def _has_rows(path: Path) -> bool | None:
    """Whether an input file has rows, or None if its beginning does not tell, as with any workbook.

    A CSV file with only a header, such as a template from `despacho init`, has no rows.
    """
    if path.suffix.lower() != ".csv":
        return None
    with path.open("rb") as file:
        beginning = file.read(_BYTES_LOOKED_AT)
    if len(beginning.strip().splitlines()) > 1:
        return True
    return None if len(beginning) == _BYTES_LOOKED_AT else False
