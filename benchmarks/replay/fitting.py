"""Fits the importer's constants. It is handed the odd months alone."""

from collections.abc import Callable
from dataclasses import asdict

import numpy as np
import pandas as pd

from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.prices import KCAL_PER_MMBTU, WINTER_GAS_MONTHS, declared_dollar
from benchmarks.replay.answer import Outcome, published_outcome
from benchmarks.replay.merit_order import merit_order

_HEADING = (
    "# Fitted to the odd months of 2023 by `python -m benchmarks.replay fit PATH...`. fitted.py says what each is.\n"
)
_DOMESTIC_BELOW = 10  # US$/MMBtu: the marginal unit's gas costs either under 8 or over 20
_LAGS = range(22)
# Lowest, first guess, highest.
_RANGES = {
    "domestic_gas_share": (0.8, 1.0, 1.3),
    "domestic_gas_share_importing": (0.5, 0.8, 1.1),
    "cycle_availability": (0.6, 0.85, 1),
    "cycle_availability_mild": (0.6, 0.8, 1),
    "steam_availability": (0.15, 0.4, 0.9),
    "peaker_availability": (0.3, 0.6, 0.9),
    "forced_share_tg": (0, 0.4, 1),
    "forced_share_tv": (0, 0.3, 1),
    "forced_share_di": (0, 0.5, 1),
    "hydro_following": (0, 0.5, 1),
}
_STEPS = (0.16, 0.08, 0.04, 0.02, 0.01)


def fit(months: list[Facts], costs: pd.DataFrame) -> Fitted:
    prices, answers = fuel_prices(months, costs), [published_outcome(facts, costs) for facts in months]

    def error(values: dict[str, float]) -> float:
        fitted = Fitted(**prices, **values)
        return sum(loss(merit_order(facts, fitted), answer) for facts, answer in zip(months, answers, strict=True))

    return Fitted(**prices, **descend(error, _RANGES))


def fuel_prices(months: list[Facts], costs: pd.DataFrame) -> dict[str, float]:
    """Medians of the marginal unit's cost over its heat rate, and the lag that best gives the published dollar."""
    rows = pd.concat(costs.loc[facts.hours].assign(oil=facts.heating_oil.mean()) for facts in months)
    price = rows["cost"] / rows["dollar"] / (rows["heat_rate"] * 1000 / KCAL_PER_MMBTU)
    is_domestic = (rows["fuel"] == "GN") & (price < _DOMESTIC_BELOW)
    is_winter, ratios = rows.index.month.isin(WINTER_GAS_MONTHS), (price / rows["oil"]).groupby(rows["fuel"]).median()

    def dollar_error(lag: int) -> float:
        ours = pd.concat(declared_dollar(facts.dollar, facts.hours, lag) for facts in months)
        return (ours / rows["dollar"] - 1).abs().mean()

    values = {
        "summer_gas_price": price[is_domestic & ~is_winter].median(),
        "winter_gas_price": price[is_domestic & is_winter].median(),
        "gas_oil_ratio": ratios["GO"],
        "fuel_oil_ratio": ratios["FO"],
        "coal_ratio": ratios["CM"],
        "dollar_lag_days": min(_LAGS, key=dollar_error),
    }
    return {name: round(float(value), 2) for name, value in values.items()}


def loss(ours: Outcome, theirs: Outcome) -> float:
    """The root mean square error and that of the mean, over the mean cost; and technologies' mean error."""
    difference = ours.cost - theirs.cost
    of_cost = (np.sqrt((difference**2).mean()) + abs(difference.mean())) / theirs.cost.mean()
    return of_cost + np.abs(ours.mwh / theirs.mwh - 1).mean()


def descend(
    error: Callable[[dict[str, float]], float], ranges: dict[str, tuple[float, float, float]]
) -> dict[str, float]:
    """One constant at a time, in ever smaller steps: a merit order is a staircase, and has no useful slope."""
    best = {name: guess for name, (_, guess, _) in ranges.items()}
    least = error(best)
    for step in _STEPS:
        before = np.inf
        while least < before:
            before = least
            for name, (lowest, _, highest) in ranges.items():
                for value in (round(best[name] - step, 2), round(best[name] + step, 2)):
                    if lowest <= value <= highest and (tried := error(best | {name: value})) < least:
                        best, least = best | {name: value}, tried
    return best


def as_toml(fitted: Fitted) -> str:
    return _HEADING + "".join(f"{name} = {value:g}\n" for name, value in asdict(fitted).items())
