"""Argentina's Stabilisation Fund and Power Fund: each month's real result, and the result that a season foresees."""

from dataclasses import dataclass
from decimal import Decimal

from assets.reports.follow_up.figures import Amounts, Figures, cents, total
from assets.reports.follow_up.tables import has_rows, query
from assets.workspace.database import Database
from assets.workspace.month import Month, Season
from assets.workspace.snapshots import Snapshot

STABILISATION = "STABILISATION_FUND"
FUNDS = (STABILISATION, "POWER_FUND", "DISPATCHED_POWER_ACCOUNT", "RESERVE_ACCOUNT", "POWER_FUND_REST")
_POWER, _DISPATCHED, _RESERVE, _REST = FUNDS[1:]
_STATEMENTS = """
    select fund, opening_balance, inflow - outflow, outflow, closing_balance
    from (from {fund_statements} union all by name from {power_accounts})
"""


@dataclass(frozen=True)
class Statement:
    """A fund's month. A balance is None if no opening balance was ever given."""

    opening: Decimal | None
    result: Decimal
    paid_out: Decimal
    closing: Decimal | None


def real_statements(database: Database, result: Snapshot) -> dict[str, Statement]:
    """The statement of each fund that has a balance or a movement. A Bolivian month has none."""
    rows = query(database, result, _STATEMENTS) if result.has("power_accounts") else []
    return {fund: Statement(*figures) for fund, *figures in rows if fund in FUNDS}


def foreseen_results(database: Database, season: Snapshot, month: Month, programmed: Figures) -> Amounts:
    """What each fund gains in a month that goes as programmed. A fund that the season sets no price for is left out.

    The Stabilisation Fund gains what distributors pay above the expected spot price. The seasonal prices of power
    cover their costs, and also return each account's balance within the quarter (§2.5.3), a third in each month.
    """
    results = {}
    if has_rows(season, "seasonal_energy_prices"):
        results[STABILISATION] = cents(total(programmed.seasonal_value) - total(programmed.spot_value))
    if has_rows(season, "seasonal_power_prices"):
        balances = dict(query(database, season, "select fund, balance from {season_balances}"))
        balances[_REST] = balances[_POWER] - balances[_DISPATCHED] - balances[_RESERVE]
        accounts = {account: _third(-balances[account], month) for account in (_DISPATCHED, _RESERVE, _REST)}
        results |= accounts | {_POWER: total(accounts)}
    return results


def stabilisation_causes(real: Figures, programmed: Figures, deviation: Decimal) -> Amounts:
    """Splits the deviation of the Stabilisation Fund's result in one month into its causes.

    Each band's real purchases are valued at the real and at the programmed prices. `other` is what remains of the
    deviation, such as the fund's share of losses and of transport.
    """
    spot = seasonal = volume = Decimal(0)
    for band, expected_mwh in programmed.purchase_mwh.items():
        if expected_mwh:
            scale = real.purchase_mwh.get(band, 0) / expected_mwh
            spot += scale * programmed.spot_value[band] - real.spot_value.get(band, 0)
            seasonal += real.seasonal_value.get(band, 0) - scale * programmed.seasonal_value[band]
            volume += (scale - 1) * (programmed.seasonal_value[band] - programmed.spot_value[band])
    causes = {"spot_price": cents(spot), "seasonal_price": cents(seasonal), "volume": cents(volume)}
    return causes | {"other": deviation - total(causes)}


def _third(amount: Decimal, month: Month) -> Decimal:
    """A month's part of a quarter's amount. The three parts add up to the amount exactly."""
    number = len(Season.of(month).first.through(month))
    return cents(amount * number / 3) - cents(amount * (number - 1) / 3)
