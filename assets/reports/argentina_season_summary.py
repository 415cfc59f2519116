"""The lines of a season's summary that only Argentina's rules produce."""

from typing import Any

_SYMBOLS = {"base": "PHRBAS", "reliability": "PHRCONF", "reserve": "PESTRES", "services": "PESTSER"}


def fund_line(fund: dict[str, Any]) -> str:
    """Describes the row of `fund_state`: the Stabilisation Fund's state, and the probable price that it selects."""
    return (
        f"{fund['balance']:,.2f} and {fund['deviations']:,.2f} of local prices, against {fund['target']:,.2f}: "
        f"{fund['state'].replace('_', ' ')}, so the price exceeded in {fund['exceedance']} % of cases"
    )


def power_line(rows: list[dict[str, Any]]) -> str:
    """Lists the binding prices at the Market among the rows of `seasonal_power_prices`."""
    prices = {row["kind"]: row["price"] for row in rows if not row["is_indicative"] and row["area"] is None}
    return ", ".join(f"{symbol} {prices[f'seasonal_{kind}']:,.2f}" for kind, symbol in _SYMBOLS.items() if prices)
