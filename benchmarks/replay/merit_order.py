"""A stand-in for the dispatch that is quick enough to fit with: no minimums, starts or price rule."""

import numpy as np
import pandas as pd

from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.fleet import FOSSIL
from assets.importers.cammesa.offers import fossil_offers, gas_grades, unit_costs
from assets.importers.cammesa.prices import FUELS, declared_dollar
from assets.importers.cammesa.shapes import fossil_load
from assets.importers.cammesa.tables import PARAMETERS
from benchmarks.replay.answer import Outcome


def merit_order(facts: Facts, fitted: Fitted) -> Outcome:
    offers, load = fossil_offers(facts, fitted), fossil_load(facts, fitted.hydro_following)
    costs = unit_costs(facts, gas_grades(facts, offers, load, fitted), fitted).sort_values("cost", kind="stable")
    stack = costs.drop_duplicates("unit").join(offers[["technology", "available_mw", "forced_mw"]], "unit", "inner")
    tops = (stack["available_mw"] - stack["forced_mw"]).cumsum().to_numpy()
    free_load = (load - stack["forced_mw"].sum()).clip(min=0)
    mwh = stack["forced_mw"] * len(load) + np.diff(np.minimum(free_load[:, None], tops).sum(axis=0), prepend=0)
    dollars = np.append(stack["cost"], PARAMETERS["failure_1_cost"])[np.searchsorted(tops, free_load, "right")]
    burned = mwh * stack["heat_rate"] * 1000 / stack["fuel"].map({fuel: kcal for fuel, (_, kcal) in FUELS.items()})
    return Outcome(
        pd.Series(dollars, facts.hours) * declared_dollar(facts.dollar, facts.hours, fitted.dollar_lag_days),
        mwh.groupby(stack["technology"]).sum().reindex(FOSSIL, fill_value=0),
        burned.groupby(stack["fuel"]).sum(),
    )
