"""The earlier results whose parties and concepts a result may still name: those that it corrects or carries."""

from assets.results.carrying import carried_by
from assets.workspace.database import Database
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot, preceding, revisions


def former_results(workspace: Workspace, result: Snapshot) -> list[Snapshot]:
    carried = (each for month in carried_by(workspace, result) for each in revisions(workspace, Month.parse(month)))
    return [*carried, *filter(None, [preceding(workspace, result)])]


def own_accounts(workspace: Workspace, result: Snapshot) -> dict[str, dict[str, str]]:
    """The titles, by language, of the accounts that own rules added in this result or in a former one."""
    results = (*former_results(workspace, result), result)
    return {code: titles for each in results for rule in each.own_rules for code, titles in rule["accounts"].items()}


def create_known_accounts(database: Database, workspace: Workspace, result: Snapshot) -> None:
    """One row per party that is not an agent. An account may be corrected after its rule has ended."""
    funds = result.scan("inputs.funds")
    sql = f"create or replace table known_accounts as from {funds} union select unnest(?::varchar[])"
    database.execute(sql, [list(own_accounts(workspace, result))])
