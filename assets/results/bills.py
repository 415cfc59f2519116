"""The tables of what a month's bill carries from corrections to earlier months. No ledger is changed by them."""

from assets.language import tr
from assets.results.carrying import Correction, corrections_to_carry
from assets.workspace.database import Database, create_table
from assets.workspace.layout import Workspace
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot, revisions

_CENTS = "decimal(24,2)"
_CORRECTION = {"month": "varchar", "from_revision": "integer", "to_revision": "integer"}

_DIFFERENCES = """
    insert into {table}
    select ?, ?, ?, {keys}, sum(amount)
    from (select {keys}, -amount as amount from {billed} union all select {keys}, amount from {corrected})
    group by {keys}
    having sum(amount) <> 0
"""

_INVOICES_DUE = """
    insert into invoices_due
    select
        debtor, creditor, sum(invoiced), sum(carried), sum(invoiced + carried), (select max(due) from {invoices})
    from (
        select debtor, creditor, amount as invoiced, 0 as carried from {invoices}
        union all
        select debtor, creditor, 0, amount from carried_invoices
    )
    group by debtor, creditor
"""


def create_carried_adjustments(database: Database, workspace: Workspace, result: Snapshot) -> None:
    """One row per corrected month, party and concept."""
    _create_carried(database, workspace, result, "carried_adjustments", "ledger", ("party", "concept"))


def create_carried_invoices(database: Database, workspace: Workspace, result: Snapshot) -> None:
    """One row per corrected month, debtor and creditor."""
    result.scan("invoices")  # it refuses the result of a country that has no invoices
    _create_carried(database, workspace, result, "carried_invoices", "invoices", ("debtor", "creditor"))


def create_invoices_due(database: Database, workspace: Workspace, result: Snapshot) -> None:
    """One row per debtor and creditor: the month's own invoice, what is carried, and their sum.

    A later revision repeats the rows of the first, because its changes are billed with a later month.
    """
    bill = next(iter(revisions(workspace, result.month)), result)
    amounts = dict.fromkeys(("invoiced", "carried", "total"), _CENTS)
    create_table(database, "invoices_due", {"debtor": "varchar", "creditor": "varchar", **amounts, "due": "date"})
    _create_carried(database, workspace, result, "carried_invoices", "invoices", ("debtor", "creditor"))
    database.execute(_INVOICES_DUE.format(invoices=bill.scan("invoices")))


def _create_carried(
    database: Database, workspace: Workspace, result: Snapshot, table: str, source: str, keys: tuple[str, str]
) -> None:
    create_table(database, table, {**_CORRECTION, **dict.fromkeys(keys, "varchar"), "amount": _CENTS})
    if issued := revisions(workspace, result.month):  # the month's bill has been issued, and what it carries is fixed
        if issued[0].has(table):
            database.execute(f"insert into {table} by name from {issued[0].scan(table)}")
        return
    for each in corrections_to_carry(workspace, result):
        billed, corrected = each.billed.scan(source), each.corrected.scan(source)
        sql = _DIFFERENCES.format(table=table, keys=", ".join(keys), billed=billed, corrected=corrected)
        parameters = [str(each.billed.month), each.billed.revision, each.to_revision]
        if database.execute(sql, parameters).fetchall() != [(0,)]:  # an insert returns its count of rows
            _require_one_currency(result, each)


def _require_one_currency(result: Snapshot, correction: Correction) -> None:
    for other in (correction.billed, correction.corrected):
        if other.currency != result.currency:
            raise refusal(
                tr(
                    "{result} is in {currency}, and cannot carry the correction of {other}, in {other_currency}.",
                    result=result,
                    currency=result.currency,
                    other=other,
                    other_currency=other.currency,
                ),
                tr(
                    "Amounts are never converted. Set the currency back to {currency}, and use a new workspace for "
                    "another currency.",
                    currency=correction.billed.currency,
                ),
                "market.toml",
            )
