"""The representative price during a forced outage of the network (Anexo 26 §5.1)."""

import pandas as pd

from solvers.system import Floats


def outage_prices(calendar: pd.DataFrame, normal: Floats, market: int, began: pd.Timestamp) -> Floats:
    """PNR before node factors, by interval and area, for an outage that began then.

    `normal` holds the areas' prices with no forced outage, which stand for the forecasts.
    `calendar` has each interval's `date`, `week_start`, `day_type` and `band`.
    """
    prices = pd.DataFrame(normal)

    def mean(*by: str) -> pd.DataFrame:
        return prices.groupby([calendar[name].to_numpy() for name in by]).transform("mean")

    shape = mean("day_type", "band") / (prices[market].mean() or 1.0)  # FACPER
    result = shape.mul(mean("week_start")[market], axis=0).to_numpy(copy=True)
    # The week in which it began was programmed normally, with the one after it.
    first_monday = began.normalize() - pd.Timedelta(days=began.day_of_week)
    is_programmed = (calendar["date"] < first_monday + pd.Timedelta(weeks=2)).to_numpy()
    result[is_programmed] = mean("date", "band").to_numpy()[is_programmed]
    is_first_day = (calendar["date"] == began.normalize()).to_numpy()
    result[is_first_day] = normal[is_first_day]
    return result
