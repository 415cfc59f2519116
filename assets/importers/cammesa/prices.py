"""The dollar and the cost of each fuel, week by week."""

from datetime import timedelta

import pandas as pd

from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.layouts import DOLLAR, GAS_OIL, Layout
from assets.importers.cammesa.published import Published, months_of
from assets.importers.cammesa.reading import refuse_first
from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.problems import Problem

# The unit and lower heating value of each fuel, as CAMMESA counts them.
FUELS = {
    "gas": ("dam3", 8_400_000),
    "gas_oil": ("m3", 8_580_000),
    "fuel_oil": ("t", 9_800_000),
    "coal": ("t", 5_400_000),
    "nuclear": ("Gcal", 1_000_000),
}
KCAL_PER_MMBTU = 251_996
DOLLAR_DAYS_BEFORE = 28  # days of exchange rates needed before the month, enough for any fitted lag
QUOTE_DAYS = 90  # stocks are bought over about a quarter
MAX_QUOTE_AGE_DAYS = 92
WINTER_GAS_MONTHS = range(5, 10)
NUCLEAR_PRICE = 0.7  # US$/MMBtu: below any other fuel
# Gas beyond the domestic supply costs about as much as gas oil: a little less where it can be imported, and a
# little more where there is none, so that a unit that can burn a liquid does.
IMPORTED_GAS_RATIO, SCARCE_GAS_RATIO = 0.92, 1.12
_GALLONS_PER_M3 = 264.172
_MAX_CLOSED_DAYS = 7


def price_lacks(published: Published, month: Month) -> list[Problem]:
    dollar, quotes = daily_dollar(published), _series(published, GAS_OIL, "per_gallon")
    days = set(dollar.index)
    with_dollar = [
        each
        for each in months_of(days)
        if days.issuperset(pd.date_range(each.start - timedelta(DOLLAR_DAYS_BEFORE), each.end, inclusive="left"))
    ]
    quoted = {each + ahead for each in months_of(quotes.index) for ahead in range(1, 5)}
    with_quotes = [
        each
        for each in quoted
        if (each.start - quotes.index[quotes.index.searchsorted(each.start) - 1]).days <= MAX_QUOTE_AGE_DAYS
    ]
    return published.lack(DOLLAR, month, with_dollar) + published.lack(GAS_OIL, month, with_quotes)


def daily_dollar(published: Published) -> pd.Series:
    """Pesos per US dollar for each day. A day on which banks are closed keeps the previous rate."""
    rates = _series(published, DOLLAR, "rate")
    if rates.empty:
        return rates
    days = pd.date_range(rates.index[0], rates.index[-1] + pd.offsets.Week(weekday=0), inclusive="left")
    is_weekend_after = (days > rates.index[-1]) & (rates.index[-1].day_of_week == 4)
    return rates.reindex(days[(days <= rates.index[-1]) | is_weekend_after]).ffill(limit=_MAX_CLOSED_DAYS).dropna()


def heating_oil(published: Published, month: Month) -> pd.Series:
    """The last `QUOTE_DAYS` days of heating oil quotes that there are before the month, in US$/MMBtu."""
    quotes = _series(published, GAS_OIL, "per_gallon")
    quotes = quotes[quotes.index < month.start]
    quotes = quotes[quotes.index > quotes.index[-1] - timedelta(QUOTE_DAYS)]
    return quotes * _GALLONS_PER_M3 * KCAL_PER_MMBTU / FUELS["gas_oil"][1]


def fuel_costs(month: Month, heating_oil_price: float, fitted: Fitted) -> dict[str, float]:
    """The cost of each fuel and of each grade of gas, in US$/MMBtu."""
    gas_oil = fitted.gas_oil_ratio * heating_oil_price
    domestic = fitted.winter_gas_price if month.number in WINTER_GAS_MONTHS else fitted.summer_gas_price
    return {
        "domestic": domestic,
        "imported": max(domestic, IMPORTED_GAS_RATIO * gas_oil),
        "scarce": max(domestic, SCARCE_GAS_RATIO * gas_oil),
        "gas_oil": gas_oil,
        "fuel_oil": fitted.fuel_oil_ratio * heating_oil_price,
        "coal": fitted.coal_ratio * heating_oil_price,
        "nuclear": NUCLEAR_PRICE,
    }


def declared_dollar(dollar: pd.Series, times: pd.DatetimeIndex, lag_days: float) -> pd.Series:
    """The exchange rate in the declared costs at each time. Costs are declared ahead, for Monday to Sunday."""
    declared_on = times.normalize() - pd.to_timedelta(times.day_of_week + round(lag_days), "D")
    return dollar[declared_on].set_axis(times)


def _series(published: Published, layout: Layout, column: str) -> pd.Series:
    rows = published.table(layout).dropna(subset=column).drop_duplicates(["date", column])
    refuse_first(rows[rows[column] <= 0], lambda row: tr("The price {price} is not above zero.", price=row[column]))
    refuse_first(
        rows[rows.duplicated("date")], lambda row: tr("There is another price for {date:%Y-%m-%d}.", date=row["date"])
    )
    return pd.Series(rows[column].to_numpy(float), pd.DatetimeIndex(rows["date"])).sort_index()
