"""The optional input tables that a result was not given, and what was done in the absence of each."""

from assets.language import tr, tr_plural
from assets.workspace.period import Kind
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.model import Table
from assets.workspace.schemas.season import OWN
from assets.workspace.snapshots import Snapshot


def absent_tables(result: Snapshot) -> list[Table]:
    """Only those that bear on this kind of period. A week, for example, has no use for the contracts."""
    tables = [ALL_TABLES[name] for name in result.manifest["absent"] if name in ALL_TABLES]
    if result.month.kind.family == Kind.SEASON:
        return [table for table in tables if table.name in {each.name for each in OWN}]
    if result.month.kind.is_programme:
        return [table for table in tables if table.is_for_dispatch or table.name == "availability"]
    if any(rule["overrides"] for rule in result.own_rules):  # the built-in values do not all apply
        tables = [table for table in tables if table.name != "parameters"]
    return tables if result.has("ledger") and not result.stands_alone else []


def off_line(draft: Snapshot) -> str:
    """The summary's one line on them."""
    if draft.stands_alone:
        return tr("the built-in charges and the dispatch, because a rule stands alone")
    if not (tables := absent_tables(draft)):
        return ""
    return tr_plural(
        "{count} optional table is absent; `despacho status --off {period}` says what that means",
        "{count} optional tables are absent; `despacho status --off {period}` lists them",
        len(tables),
        period=draft.month,
    )
