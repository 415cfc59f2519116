"""The statement of each of Argentina's funds."""

from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet


def fund_statements(edition: Edition) -> list[Sheet]:
    """One sheet with the busiest fund first, and the Power Fund's accounts under it. Other countries get no sheet."""
    if not edition.snapshot.has("power_accounts"):
        return []
    sheet = edition.sheet(
        "fund_statements",
        {"fund": "value", "opening": "money", "inflow": "money", "outflow": "money", "closing": "money"},
        """
        select fund, opening_balance, inflow, outflow, closing_balance
        from (
            select *, fund as parent from fund_statements
            union all by name select *, 'POWER_FUND' as parent from power_accounts
        )
        order by max(inflow + outflow) over (partition by parent) desc, parent, fund <> parent, fund like '%REST', fund
        """,
    )
    return [sheet] if sheet.rows else []
