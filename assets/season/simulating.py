"""Values the water, simulates every year of inflows with those values, and stores what comes out."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from datetime import timedelta
from typing import Any

import numpy as np

from assets.dispatch.arrays import store
from assets.engine.project import project
from assets.language import tr
from assets.season.outlook import BANDS, WEEKS_A_YEAR, Outlook
from assets.workspace.database import Database, insert_rows
from assets.workspace.problems import refusal
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country
from solvers.hydro.sddp import Policy, Settings
from solvers.hydro.simulation import own_values, simulate, value_curves
from solvers.hydro.stage import Operation
from solvers.hydro.system import Week
from solvers.problem import NoSolutionError
from solvers.system import Floats

CURVE_POINTS = 21
Paths = list[list[Operation]]
_SCENARIOS = """
    select scenario, weight::double, columns('_factor$')::double from inputs.season_scenarios order by scenario
"""


def value_and_simulate(database: Database, country: Country, say: Progress) -> None:
    outlook = Outlook(database)
    try:
        policy = _trained(outlook, say)
        say(tr("simulating"))
        expected = simulate(policy, outlook.year, outlook.inflows, policy.opening_hm3)
        _store_reservoirs(outlook, policy, expected)
        _store_hydro(outlook, "forecast", expected)
        _store_hydro(outlook, "typical", simulate(policy, outlook.year, outlook.history, _typical(outlook, policy)))
        for name, weight, *factors in database.execute(_SCENARIOS).fetchall() or [("base", 1, 1, 1, 1, 1)]:
            say(tr("simulating"))  # a run that is interrupted stops its solver at the next message
            weeks = outlook.under(*factors)
            is_base = set(factors) == {1}
            paths = expected if is_base else simulate(policy, weeks, outlook.inflows, policy.opening_hm3)
            _store_prices(outlook, name, weight, weeks, paths)
        if "horizon_prices" in project(country).tables:
            _store_horizon(outlook, policy)
    except NoSolutionError as error:
        raise refusal(tr("Water could not be valued: {error}.", error=error), error.remedy) from None


def _trained(outlook: Outlook, say: Progress) -> Policy:
    gap, *counts = (outlook.settings[f"water_value_{name}"] for name in ("gap", "passes", "samples", "seed"))
    policy = Policy(outlook.system, outlook.horizon, outlook.volumes("opening_hm3"))
    say(tr("valuing water"))
    trials = policy.train(Settings(float(gap), *map(int, counts)), say)
    rows = [asdict(trial) | {"gap": trial.gap, "has_converged": bool(trial.gap <= gap)} for trial in trials]
    insert_rows(outlook.database, "water_trials", rows)
    return policy


def _typical(outlook: Outlook, policy: Policy) -> Floats:
    """Each reservoir's typical volume. If none is given, it is what a year of mean inflows leaves (Anexo 37 §5.2)."""
    (path,) = simulate(policy, outlook.year, outlook.history.mean(axis=0, keepdims=True), policy.opening_hm3)
    given = outlook.volumes("typical_hm3")
    return np.where(np.isnan(given), path[WEEKS_A_YEAR - 1].carried_hm3, given)


def _each(paths: Paths, figure: Callable[[Operation], Floats]) -> Floats:
    """One figure of every simulated week, by path and week."""
    return np.array([[figure(week) for week in path] for path in paths])


def _store_prices(outlook: Outlook, scenario: str, weight: float, weeks: Sequence[Week], paths: Paths) -> None:
    hours, axes = np.array(outlook.system.block_hours), {"year": outlook.years, "week_start": outlook.weeks}
    demand = (np.array([week.demand_mw for week in weeks]) - outlook.export_mw).sum(axis=1)
    served = demand + _each(paths, lambda week: week.pump_mw.sum(axis=0) - week.failure_mw.sum(axis=(0, 1)))
    prices = _each(paths, lambda week: np.maximum(week.prices[outlook.market], 0))
    case: dict[str, Any] = {"scenario": scenario, "weight": weight}
    store(outlook.database, "simulated_prices", axes | {"band": BANDS}, **case, price=prices, served_mwh=served * hours)
    # The simulation adds a hundredth of a kW to demand. Rounding keeps that from counting as a failure.
    failure = _each(paths, lambda week: week.failure_mw.sum(axis=1).round(3) @ hours)
    store(outlook.database, "simulated_failure", axes | {"step": range(1, failure.shape[2] + 1)}, **case, mwh=failure)


def _store_horizon(outlook: Outlook, policy: Policy) -> None:
    paths = simulate(policy, policy.weeks, outlook.inflows_in_sequence(len(policy.weeks)), policy.opening_hm3)
    weeks = [outlook.weeks[0] + timedelta(weeks=number) for number in range(len(policy.weeks))]
    prices = _each(paths, lambda week: np.maximum(week.prices[outlook.market], 0))
    store(outlook.database, "horizon_prices", {"year": outlook.years, "week_start": weeks, "band": BANDS}, price=prices)


def _store_hydro(outlook: Outlook, opening: str, paths: Paths) -> None:
    hours = np.array(outlook.system.block_hours)
    store(
        outlook.database,
        "simulated_hydro",
        {"year": outlook.years, "week_start": outlook.weeks, "unit": outlook.units},
        opening=opening,
        mwh=_each(paths, lambda week: week.turbine_mw @ hours),
        pumped_mwh=_each(paths, lambda week: week.pump_mw @ hours),
        value=_each(paths, lambda week: own_values(outlook.system, week.water_values)),
    )


def _store_reservoirs(outlook: Outlook, policy: Policy, paths: Paths) -> None:
    axes = {"year": outlook.years, "week_start": outlook.weeks, "reservoir": outlook.reservoirs}
    stored, spill = _each(paths, lambda week: week.stored_hm3), _each(paths, lambda week: week.spill_hm3)
    store(outlook.database, "simulated_reservoirs", axes, useful_hm3=stored, spill_hm3=spill)
    usual = np.vstack([policy.opening_hm3, _each(paths, lambda week: week.carried_hm3).mean(axis=0)])
    rows = [
        {"month": month, "reservoir": outlook.reservoirs[reservoir], "unit": unit, "useful_hm3": hm3, "value": value}
        for month, week in zip(outlook.months, np.searchsorted(outlook.month_of, range(12)), strict=True)
        for reservoir, hm3, by_hm3 in value_curves(policy, week, usual[week], CURVE_POINTS)
        for unit, turbine, value in zip(
            outlook.units, outlook.system.turbines, own_values(outlook.system, by_hm3), strict=True
        )
        if turbine.reservoir == reservoir
    ]
    insert_rows(outlook.database, "water_value_curves", rows)
