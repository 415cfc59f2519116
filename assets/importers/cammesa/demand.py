"""Hourly demand: by region where that is published, or else each agent's monthly energy on the system's load curve."""

from dataclasses import dataclass

import pandas as pd

from assets.importers.cammesa.layouts import AGENT_DEMAND, DEMAND_CURVE, REGIONAL_DEMAND, REGIONS
from assets.importers.cammesa.published import Published, months_of, require_not_negative, spans
from assets.importers.cammesa.reading import refuse_first
from assets.workspace.month import Month
from assets.workspace.problems import Problem

# The published series for 2023 is dated 2013, the weather year of the model that it was prepared for.
_STAMPED_YEAR, _REAL_YEAR = 2013, 2023
_DAYS_BEFORE = {"today": 0, "yesterday": 1, "last_week": 7}
_WILD_RATIO = 3  # no real reading is so far from the median


@dataclass(frozen=True)
class Demand:
    agents: pd.DataFrame  # name, kind and node, by agent
    mw: pd.DataFrame  # by hour and agent
    is_by_agent: bool
    file: str


def demand_lacks(published: Published, month: Month) -> list[Problem]:
    regional = _regional(published)
    if month in _whole_months(regional):
        return []
    curve = _curve(published)
    if month in _whole_months(curve):
        return published.lack(AGENT_DEMAND, month, months_of(published.table(AGENT_DEMAND)["month"]))
    held = []
    for layout, mw in ((REGIONAL_DEMAND, regional), (DEMAND_CURVE, curve)):
        whole, missing = _whole_months(mw), pd.DatetimeIndex(month.hours).difference(mw.index)
        covers = f"covers {spans(whole) or 'no whole month'}" if published.found(layout) else "is in none of the files"
        if len(missing) < 24 * month.days:
            files = {each.file for each in published.found(layout)}
            named = f" in {files.pop()}" if len(files) == 1 else ""
            covers += f", and{named} lacks {len(missing)} of the month's hours, from {missing[0]:%Y-%m-%d %H:%M}"
        held.append(f"The {layout.title} {covers}.")
    remedy = "Add either for the whole month, or choose a month that is covered."
    return [Problem(None, None, f"{month} lacks hourly demand. {' '.join(held)}", remedy)]


def read_demand(published: Published, month: Month) -> Demand:
    if month in _whole_months(regional := _regional(published)):
        agents = pd.DataFrame(
            {"name": [f"Demanda {name}" for name in REGIONS.values()], "kind": "distributor", "node": list(REGIONS)},
            index=[f"DEM-{node}" for node in REGIONS],
        )
        mw = regional.loc[month.hours].set_axis(agents.index, axis=1)
        return Demand(agents, mw, False, published.found(REGIONAL_DEMAND)[0].file)
    rows, curve = published.monthly(AGENT_DEMAND, month, month), _curve(published)[month.hours]
    # An agent has a row for each tariff, and a correction may make one of them negative.
    require_not_negative(rows.assign(mwh=rows.groupby("agent")["mwh"].transform("sum").round(2)), "mwh")
    mwh = rows.groupby("agent")["mwh"].sum()
    mw = pd.DataFrame({agent: each * curve / curve.sum() for agent, each in mwh[mwh > 0].items()})
    agents = rows.groupby("agent")[["name", "kind", "node"]].first().loc[mw.columns]
    return Demand(agents, mw, True, rows["file"].iloc[0])


def _regional(published: Published) -> pd.DataFrame:
    """MW by hour and region, for the hours in which every region has a figure."""
    rows = published.table(REGIONAL_DEMAND).drop_duplicates(["start", "node", "mw"])
    require_not_negative(rows, "mw")
    refuse_first(rows[rows.duplicated(["start", "node"])], "{node} has another demand for {start:%Y-%m-%d %H:%M}.")
    refuse_first(
        rows[rows["mw"] > _WILD_RATIO * rows.groupby("node")["mw"].transform("median")],
        "{mw:,.0f} MW is far beyond the usual demand of {node}.",
    )
    mw = rows.pivot(index="start", columns="node", values="mw").reindex(columns=list(REGIONS)).dropna()
    starts = pd.DatetimeIndex(mw.index)
    mw = mw.set_axis(
        starts.where(starts.year != _STAMPED_YEAR, starts + pd.DateOffset(years=_REAL_YEAR - _STAMPED_YEAR))
    )
    return mw[~mw.index.duplicated()]


def _curve(published: Published) -> pd.Series:
    """The system's MW by hour. Each download also gives the day before and a week before, which fill missing days."""
    rows = published.table(DEMAND_CURVE)
    ends = pd.DatetimeIndex(rows["end"])
    mw = pd.concat(
        pd.Series(rows[column].to_numpy(float), ends - pd.Timedelta(days=days)) for column, days in _DAYS_BEFORE.items()
    )
    mw = mw[mw.between(mw.median() / _WILD_RATIO, mw.median() * _WILD_RATIO)].groupby(level=0).median()
    return mw.groupby(mw.index.ceil("h") - pd.Timedelta(hours=1)).mean()


def _whole_months(mw: pd.DataFrame | pd.Series) -> list[Month]:
    hours = set(mw.index)
    return sorted(month for month in months_of(hours) if hours.issuperset(month.hours))
