"""What CAMMESA published of a month's operation, and the baselines that are made from it."""

from dataclasses import dataclass, replace

import pandas as pd

from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.finding import places
from assets.importers.cammesa.fleet import FOSSIL
from assets.importers.cammesa.layouts import MARGINAL_COST, Column, Layout, text
from assets.importers.cammesa.published import Published
from assets.importers.cammesa.reading import AS_PUBLISHED, refuse_first
from assets.ingestion.dates import parse_time
from assets.workspace.month import Month
from assets.workspace.problems import refusal

_HOURS = Layout(
    MARGINAL_COST.title,
    {
        **MARGINAL_COST.columns,
        "date": Column(("FECHA",), parse_time),
        "hour": Column(("HORA",), float),
        "fuel": Column(("TIPO COMBUSTIBLE",), text, may_be_empty=True),
        "heat_rate": Column(("CONSUMO ESPECIFICO MEDIO (CEM)",), text, may_be_empty=True),  # words, with no unit
        "dollar": Column(("Tasa de Cambio Quincena (definida para el CVP) $ar/u$s",), float),
    },
)


@dataclass(frozen=True)
class Outcome:
    cost: pd.Series  # pesos/MWh by hour
    mwh: pd.Series  # by fossil technology
    burned: pd.Series  # by fuel, in its own unit


def marginal_costs(published: Published, months: list[Month]) -> pd.DataFrame:
    """By the hour's start, for those months alone. The file numbers its hours from 1."""
    found = next(iter(published.found(MARGINAL_COST)), None)
    if not found or not (columns := places(_HOURS, found.header)):
        raise refusal(f"None of the files holds the {MARGINAL_COST.title}.", "Add CAMMESA's workbook of it.")
    rows = replace(found, layout=_HOURS, places=columns).read()
    rows = rows.set_axis(rows["date"] + pd.to_timedelta(rows["hour"] - 1, "h"))
    hours = pd.DatetimeIndex([hour for month in months for hour in month.hours])
    rows = rows[rows.index.isin(hours)]
    refuse_first(
        rows[rows.index.duplicated()], lambda row: f"Hour {row['hour']:g} of {row['date']:%Y-%m-%d} is listed twice."
    )
    if len(missing := hours.difference(rows.index)):
        raise refusal(f"It lacks the hour from {missing[0]:%Y-%m-%d %H:%M}.", AS_PUBLISHED, found.file)
    return rows.assign(heat_rate=pd.to_numeric(rows["heat_rate"], errors="coerce")).sort_index()


def published_outcome(facts: Facts, costs: pd.DataFrame) -> Outcome:
    return Outcome(
        costs.loc[facts.hours, "cost"],
        facts.units.groupby("technology")["mwh"].sum().reindex(FOSSIL, fill_value=0),
        facts.burned.groupby("fuel")["quantity"].sum(),
    )


def baseline(costs: pd.DataFrame, known: list[Month], month: Month) -> pd.Series:
    """The known months' mean in dollars at each hour of the day, at the month's own published dollar."""
    seen, now = costs.loc[[hour for each in known for hour in each.hours]], costs.loc[month.hours]
    by_hour = (seen["cost"] / seen["dollar"]).groupby(seen["hour"]).mean()
    return now["hour"].map(by_hour) * now["dollar"]
