"""The forecasts in a demo month's folder, from which any of its weeks and days can be programmed."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from assets.workspace.month import Month
from assets.workspace.writing import Tables

_TYPICAL_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")


def forecasts(month: Month, demand_mw: Mapping[str, pd.Series], output_mw: Mapping[str, pd.Series]) -> Tables:
    """Takes what really happens, as MW by time, and blurs it into forecasts.

    A consumer's forecast is its mean week, so it misses the weather. A unit's is a few per cent off on each day.
    """
    random = np.random.default_rng([7, month.year, month.number])
    hours = list(zip(month.hours, [*month.hours[1:], month.end], strict=True))
    return {
        "demand_outlook": [(agent, month, round(mw.mean() * len(hours))) for agent, mw in demand_mw.items()],
        "demand_shapes": [
            (agent, None, _TYPICAL_DAYS[weekday], hour, round(mean, 2))
            for agent, mw in demand_mw.items()
            for (weekday, hour), mean in mw.groupby([mw.index.day_of_week, mw.index.hour]).mean().items()
        ],
        "unit_forecasts": [
            (unit, *span, "", round(mean, 1))
            for unit, mw in output_mw.items()
            for error in [random.normal(1, 0.04, month.days).repeat(24)]
            for span, mean in zip(hours, (mw.resample("h").mean() * error).clip(0).tolist(), strict=True)
        ],
        "weather_forecast": [(hour.date(), round(random.normal(14, 3), 1)) for hour in month.hours[::24]],
    }
