"""Estimates each unit's capacity, since capacities are published only by plant."""

import pandas as pd

from assets.importers.cammesa.layouts import INSTALLED, PLANTS
from assets.importers.cammesa.published import Published, require_not_negative
from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.problems import Problem

# A unit's mean output in its best month, as a share of its capacity: the usual share, and the highest possible.
_USUAL_LOAD = {"CC": 0.85, "TG": 0.6, "TV": 0.6, "DI": 0.5, "EO": 0.55, "FV": 0.33}
_USUAL_OTHER_LOAD, _MOST_LOAD, _MOST_SOLAR_LOAD = 0.8, 0.98, 0.36
_LEAST_MW = 0.1
# A unit weighs at least this share of its plant's best unit of the same technology, since a machine that seldom runs
# need not be small.
_LEAST_WEIGHT = 0.5
_TYPES = {"HR": "HI", "MH": "HI"}


def capacity_lacks(published: Published, month: Month) -> list[Problem]:
    if len(_installed(published, month)) or published.found(PLANTS):
        return []
    cause = tr(
        "{month} lacks plants' MW. None of the files holds {plants}, or {installed} up to that month.",
        month=month,
        plants=PLANTS.title,
        installed=INSTALLED.title,
    )
    return [Problem(None, None, cause, tr("Add either, or better both."))]


def capacities(published: Published, month: Month, units: pd.DataFrame, best_mw: pd.Series) -> pd.DataFrame:
    """Each unit's `capacity_mw`, and `is_listed`, which says whether that is a share of a published figure."""
    plant, technology, installed = units["plant"], units["technology"], _installed(published, month)
    by_type = pd.Series(installed.reindex(pd.MultiIndex.from_arrays([plant, technology])).to_numpy(float), units.index)
    weight = best_mw.clip(lower=_LEAST_WEIGHT * best_mw.groupby([plant, technology]).transform("max")) + _LEAST_MW
    listed = by_type * weight / weight.groupby([plant, technology]).transform("sum")

    # Units built after the list of installed power share the rest of their plant's total in the later list of plants.
    plants = published.table(PLANTS)
    require_not_negative(plants, "mw")
    rest = plant.map(plants.groupby("plant")["mw"].max()).astype(float) - listed.groupby(plant).transform("sum")
    weight = weight.where(listed.isna())
    listed = listed.fillna(rest.where(rest > 0) * weight / weight.groupby(plant).transform("sum"))

    least = best_mw / technology.map({"FV": _MOST_SOLAR_LOAD}).fillna(_MOST_LOAD)
    is_listed = listed >= least
    usual = best_mw / technology.map(_USUAL_LOAD).fillna(_USUAL_OTHER_LOAD)
    capacity = listed.clip(lower=least).fillna(usual).clip(lower=_LEAST_MW)
    return pd.DataFrame({"capacity_mw": -(-capacity * 10 // 1) / 10, "is_listed": is_listed})


def _installed(published: Published, month: Month) -> pd.Series:
    """Installed MW by plant and technology, from the latest list up to the month. Some lists repeat their rows."""
    rows = published.table(INSTALLED)
    rows = rows[rows["month"] <= month.start]
    rows = rows[rows["month"] == rows["month"].max()].drop_duplicates(list(INSTALLED.columns))
    require_not_negative(rows, "mw")
    technology = rows["machine_type"].replace(_TYPES).mask(rows["technology"] == "Ciclos Combinados", "CC")
    return rows["mw"].groupby([rows["plant"], technology]).sum()
