"""Hourly demand: by region where that is published, or else each agent's monthly energy on the system's load curve."""

from dataclasses import dataclass

import pandas as pd

from assets.importers.cammesa.layouts import AGENT_DEMAND, DEMAND_CURVE, REGIONAL_DEMAND, REGIONS, Layout
from assets.importers.cammesa.published import Published, months_of, require_not_negative, spans
from assets.importers.cammesa.reading import refuse_first
from assets.language import joined, tr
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
    held = (_coverage(published, month, *each) for each in ((REGIONAL_DEMAND, regional), (DEMAND_CURVE, curve)))
    remedy = tr("Add either for the whole month, or choose a month that is covered.")
    return [Problem(None, None, tr("{month} lacks hourly demand. {held}", month=month, held=joined(" ", held)), remedy)]


def _coverage(published: Published, month: Month, layout: Layout, mw: pd.DataFrame | pd.Series) -> str:
    """A sentence on the months that a table of demand covers, and on the hours of this month that it lacks."""
    title, files = layout.title, {each.file for each in published.found(layout)}
    if not files:
        return tr("The {title} is in none of the files.", title=title)
    months = spans(_whole_months(mw)) or tr("no whole month")
    missing = pd.DatetimeIndex(month.hours).difference(mw.index)
    if len(missing) == 24 * month.days:
        return tr("The {title} covers {months}.", title=title, months=months)
    count, first = len(missing), f"{missing[0]:%Y-%m-%d %H:%M}"
    if len(files) > 1:
        return tr(
            "The {title} covers {months}, and lacks {count} of the month's hours, from {first}.",
            title=title,
            months=months,
            count=count,
            first=first,
        )
    (file,) = files
    return tr(
        "The {title} covers {months}, and in {file} lacks {count} of the month's hours, from {first}.",
        title=title,
        months=months,
        file=file,
        count=count,
        first=first,
    )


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
    refuse_first(
        rows[rows.duplicated(["start", "node"])],
        lambda row: tr("{node} has another demand for {start:%Y-%m-%d %H:%M}.", node=row["node"], start=row["start"]),
    )
    refuse_first(
        rows[rows["mw"] > _WILD_RATIO * rows.groupby("node")["mw"].transform("median")],
        lambda row: tr("{mw:,.0f} MW is far beyond the usual demand of {node}.", mw=row["mw"], node=row["node"]),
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
