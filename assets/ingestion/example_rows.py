"""Keeps the example that `despacho init` wrote out of a real settlement.

Every row of the example has one of the example's codes. The example is settled for as long as `agents` lists one of its
agents. After that, its rows in the other tables are left out, however their files have been saved since.
"""

from collections.abc import Iterator
from contextlib import suppress

from assets.language import tr
from assets.workspace import market
from assets.workspace.database import Database, literal, records
from assets.workspace.problems import Problem, UserError
from assets.workspace.provenance import Provenance
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import latest_revision
from assets.workspace.sources.example_codes import EXAMPLE_CODES, MARKET_NAME

# For each of the example's tables but `agents`: the column that holds the code.
_CODE_COLUMNS = {
    "nodes": "area",
    "units": "unit",
    "meters": "meter",
    "market_prices": "area",
    "parameters": "source",
    "paid_hours": "reason",
}
_IS_EXAMPLE = f"in ({', '.join(map(literal, sorted(EXAMPLE_CODES)))})"


def drop_example_rows(database: Database, table: Table) -> Iterator[Problem]:
    """Deletes the example's rows from a table that has just been loaded, if the agents are all the user's own."""
    if table.name not in _CODE_COLUMNS:
        return
    examples, others = _count_agents(database, "inputs.agents")
    sql = f"delete from inputs.{table.name} where {_CODE_COLUMNS[table.name]} {_IS_EXAMPLE} returning file, line"
    if others and not examples and (dropped := database.execute(sql).fetchall()):
        file, line = min(dropped)
        cause = tr("The example's rows are left out, because agents no longer lists the example's agents.")
        remedy = tr(
            "Delete them. If a row is your own, give it a {column} that is not the example's.",
            column=_code_label(table),
        )
        yield Problem(file, line, cause, remedy, is_notice=True)


def only_example_rows(file: str, table: Table) -> Problem:
    """The error for a needed table that is empty once the example's rows are left out."""
    cause = tr(
        "The table {table} has only the example's rows. They are left out, because agents no longer lists the "
        "example's agents.",
        table=table.name,
    )
    remedy = tr(
        "Write your own rows. To keep a row of the example, change its {column}, here and in every table that has it.",
        column=_code_label(table),
    )
    return Problem(file, None, cause, remedy)


def _code_label(table: Table) -> str:
    return next(each.label for each in table.columns if each.name == _CODE_COLUMNS[table.name])


def example_notices(database: Database, provenance: Provenance) -> Iterator[Problem]:
    """What is left of the example beside the user's own agents, and cannot simply be left out."""
    examples, others = _count_agents(database, "inputs.agents")
    if not others:
        return
    if examples:
        (first,) = records(
            database, f"select file, line from inputs.agents where agent {_IS_EXAMPLE} order by 2 limit 1"
        )
        cause = tr("The example's invented agents and data are settled together with your own.")
        remedy = tr("Delete the example's agents. The rest of the example is then left out.")
        yield Problem(first["file"], first["line"], cause, remedy, is_notice=True, is_prominent=True)
        return
    settings = provenance.workspace.market
    if settings.name in MARKET_NAME.texts.values():
        cause, remedy = tr("The market still has the example's name."), tr("Write the name that documents should show.")
        yield Problem(market.FILE, settings.line_of("name"), cause, remedy, is_notice=True)
    yield from _results_of_the_example(database, provenance)


def _results_of_the_example(database: Database, provenance: Provenance) -> Iterator[Problem]:
    """An issued example would give balances to later months, and adjustments to its own month."""
    issued = None if provenance.replayed else latest_revision(provenance.workspace, provenance.month)
    for result in filter(None, (*provenance.earlier.values(), issued)):
        with suppress(UserError):  # `verify` reports a damaged result
            if _count_agents(database, result.scan("inputs.agents"))[0]:
                cause = tr("{result} has the example's invented agents, and this result builds on it.", result=result)
                remedy = tr("Put your own data in a new workspace. `despacho init DIR --empty` makes one.")
                yield Problem(None, None, cause, remedy, is_notice=True, is_prominent=True)
                return


def _count_agents(database: Database, agents: str) -> tuple[int, int]:
    """How many of the agents are the example's, and how many are not."""
    sql = f"select count(*) filter (agent {_IS_EXAMPLE}), count(*) filter (agent not {_IS_EXAMPLE}) from {agents}"
    ((examples, others),) = database.execute(sql).fetchall()
    return examples, others
