"""The lines of a season's summary that only Argentina's rules produce."""

from typing import Any

from assets.language import composed, current_language, tr
from assets.reports.documents.language import Language

_SYMBOLS = {"base": "PHRBAS", "reliability": "PHRCONF", "reserve": "PESTRES", "services": "PESTSER"}


def fund_line(fund: dict[str, Any]) -> str:
    """Describes the row of `fund_state`: the Stabilisation Fund's state, and the probable price that it selects."""
    state = Language(current_language()).value(f"fund_{fund['state']}")
    return tr(
        "{balance:,.2f} and {deviations:,.2f} of local prices, against {target:,.2f}: {state}, so the "
        "price exceeded in {exceedance} % of cases",
        balance=fund["balance"],
        deviations=fund["deviations"],
        target=fund["target"],
        state=state,
        exceedance=fund["exceedance"],
    )


def power_line(rows: list[dict[str, Any]]) -> str:
    """Lists the binding prices at the Market among the rows of `seasonal_power_prices`."""
    prices = {row["kind"]: row["price"] for row in rows if not row["is_indicative"] and row["area"] is None}
    return ", ".join(
        composed("{symbol} {price:,.2f}", symbol=symbol, price=prices[f"seasonal_{kind}"])
        for kind, symbol in _SYMBOLS.items()
        if prices
    )
