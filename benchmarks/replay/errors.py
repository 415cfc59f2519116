"""The replay's errors, as Markdown tables. A signed error is ours over the published figure, less one."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import pandas as pd

from assets.importers.cammesa.fleet import FOSSIL
from assets.workspace.month import Month
from benchmarks.replay import FITTING_MONTHS, TEST_MONTHS
from benchmarks.replay.answer import Outcome, baseline

COST_AIM, ENERGY_AIM = 0.2, 0.05
DEAR_DOLLARS = 100  # a cost above this, by the MWh, is that of a liquid, of coal or of imported gas
POOR_HEAT_RATE = 3000  # kcal/kWh
_FUELS = {"gas": "Gas", "gas_oil": "Gas oil", "fuel_oil": "Fuel oil", "coal": "Coal"}


@dataclass(frozen=True)
class Pair:
    ours: Outcome
    theirs: Outcome
    dollar: pd.Series  # the rate in our costs, by hour


def hourly_error(estimate: pd.Series, actual: pd.Series) -> float:
    """The mean absolute error, over the mean."""
    return (estimate - actual).abs().mean(skipna=False) / actual.mean()


def signed(ours: float, theirs: float, aim: float | None = None) -> str:
    """In bold where it misses its aim."""
    if not theirs:
        return "none published"
    error = ours / theirs - 1
    text = f"{100 * error:+,.1f} %".replace("-", "−")
    return f"**{text}**" if aim is not None and abs(error) > aim else text


def report(pairs: Mapping[Month, Pair], costs: pd.DataFrame) -> str:
    def of_cost(month: Month) -> list[str]:
        ours, theirs = pairs[month].ours.cost, pairs[month].theirs.cost
        guesses = [baseline(costs, known, month) for known in (FITTING_MONTHS, [month - 1]) if month in TEST_MONTHS]
        hourly = [f"{100 * hourly_error(each, theirs):.0f} %" for each in (ours, *guesses)]
        means = [f"{theirs.mean():,.0f}", f"{ours.mean():,.0f}", signed(ours.mean(), theirs.mean(), COST_AIM)]
        return [*means, *hourly] + [""] * (2 - len(guesses))

    def of_energy(month: Month) -> list[str]:
        ours, theirs = pairs[month].ours, pairs[month].theirs
        return [
            *(signed(ours.mwh[each], theirs.mwh[each], ENERGY_AIM) for each in FOSSIL),
            f"{50 * (ours.mwh - theirs.mwh).abs().sum() / theirs.mwh.sum():.1f} %",
            *(signed(ours.burned.get(each, 0), theirs.burned.get(each, 0)) for each in _FUELS),
        ]

    def of_margin(month: Month) -> list[str]:
        rows = costs.loc[month.hours]
        ours, theirs = pairs[month].ours.cost / pairs[month].dollar, rows["cost"] / rows["dollar"]
        by_poor_unit = (rows["fuel"] == "GN") & (rows["heat_rate"] > POOR_HEAT_RATE)
        hours = (theirs > DEAR_DOLLARS, ours > DEAR_DOLLARS, by_poor_unit, theirs == 0)
        at_their_dollar = signed((ours * rows["dollar"]).mean(), rows["cost"].mean())
        return [*(f"{100 * each.mean():.0f} %" for each in hours), at_their_dollar]

    hourly = ("Hourly error", "Baseline: odd months", "Baseline: month before")
    margins = ["Dear, published", "Dear, ours", "Poor gas unit", "At zero", "Error of the mean at CAMMESA's dollar"]
    return "\n\n".join(
        [
            _table(["Published, $/MWh", "Ours", "Error of the mean", *hourly], of_cost, TEST_MONTHS + FITTING_MONTHS),
            _table([*FOSSIL, "Misplaced", *_FUELS.values()], of_energy, TEST_MONTHS + FITTING_MONTHS),
            _table(margins, of_margin, TEST_MONTHS),
        ]
    )


def _table(headings: list[str], cells: Callable[[Month], list[str]], months: Iterable[Month]) -> str:
    rows = ([f"{month}{'' if month in TEST_MONTHS else ', fitted'}", *cells(month)] for month in months)
    header, *lines = (f"| {' | '.join(row)} |" for row in (["Month", *headings], *rows))
    return "\n".join([header, "|---|" + "--:|" * len(headings), *lines])
