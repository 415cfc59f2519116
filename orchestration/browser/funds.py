"""What each fund took in and paid out in a month."""

from assets.language import tr
from assets.reports.documents.language import Language
from assets.workspace.database import Database, no_rows, records
from assets.workspace.snapshots import Snapshot
from orchestration.browser.tables import Column, Row

_STATEMENT = ("opening_balance", "inflow", "outflow", "closing_balance")


def fund_rows(database: Database, result: Snapshot) -> list[Row]:
    """One row for each fund that moved or has a balance. Without funds' statements, only `change` is known."""
    none = f"({no_rows({'fund': 'varchar', **dict.fromkeys(_STATEMENT, 'decimal(24,2)')})})"
    sql = f"""
        select fund, {", ".join(_STATEMENT)}, coalesce(change, 0) as change
        from (
            select party as fund, sum(amount) as change
            from {result.scan("ledger")} as ledger anti join {result.scan("inputs.agents")} as agents on party = agent
            group by party
        )
        full join {result.scan("fund_statements") if result.has("fund_statements") else none} using (fund)
        order by inflow + outflow desc, abs(change) desc, fund
    """
    return records(database, sql)


def fund_columns(say: Language) -> list[Column]:
    return [
        Column("opening_balance", say("opening"), "money"),
        Column("inflow", say("inflow"), "money"),
        Column("outflow", say("outflow"), "money"),
        Column("change", tr("The month's result"), "money"),
        Column("closing_balance", say("closing"), "money"),
    ]
