"""Spreads each energy limit over the days of its span, which one daily window cannot see."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from solvers.dispatch.commitment import commit
from solvers.dispatch.window import Window
from solvers.system import EnergyLimit, Floats, Offers, System, Units, UnitState

SUPPLY_CURVE_STEPS = 32


@dataclass(frozen=True)
class EnergyPlan:
    limits: list[EnergyLimit]
    planned_mw: dict[int, Floats]  # by unit, for each hour

    @classmethod
    def of(cls, system: System) -> "EnergyPlan":
        """One linear dispatch of all the hours, against each area's merit order."""
        limited = sorted({limit.unit for limit in system.energy_limits})
        if not limited:
            return cls([], {})
        coarse = _coarse_system(system, limited)
        window = Window(coarse, coarse.hours)
        window.load(0, UnitState.free(len(coarse.units.code)), coarse.energy_limits)
        output = window.read(commit(window, gap=0)).output_mw
        return cls(system.energy_limits, dict(zip(limited, output, strict=False)))

    def limits_within(self, edges: list[int], output_mw: Floats, owed_mw: Floats) -> list[EnergyLimit]:
        """For each stretch between `edges`: all that is left, less what is planned for other hours.

        `output_mw` holds the dispatch up to the first edge, and `owed_mw` what units must give from it on.
        That is granted ahead of the plan, as far as the limit itself allows.
        """
        limits = []
        for limit in self.limits:
            planned = self.planned_mw[limit.unit]
            spent = output_mw[limit.unit, limit.first : edges[0]].sum()
            spare = limit.mwh - spent - planned[max(limit.first, edges[0]) : limit.end].sum()
            for begin, end in pairwise(edges):
                first, last = max(begin, limit.first), min(end, limit.end)
                if first < last:
                    owed = owed_mw[limit.unit, first - edges[0] : last - edges[0]].sum()
                    mwh = max(planned[first:last].sum() + spare, min(owed, limit.mwh - spent), 0.0)
                    limits.append(EnergyLimit(limit.unit, first, last, mwh))
        return limits


def _coarse_system(system: System, limited: list[int]) -> System:
    """The limited units, then one unit for all the others of each area; none has a minimum."""
    areas = range(len(system.areas.code))
    others = np.setdiff1d(np.arange(len(system.units.code)), limited)
    groups = [[unit] for unit in limited]
    groups += [others[system.units.area[others] == area].tolist() for area in areas]
    curves = [_supply_curve(system.offers, group) for group in groups]
    up_to_mw, cost = (np.stack(part) for part in zip(*curves, strict=True))
    zeros, no = np.zeros(len(groups)), np.zeros(len(groups), dtype=bool)
    units = Units(
        code=[str(group) for group in groups],
        area=np.array([*system.units.area[limited], *areas]),
        is_thermal=no,
        has_water_value=no,
        minimum_mw=zeros,
        start_minutes=zeros,
        min_up_hours=zeros,
        min_down_hours=zeros,
        ramp_mw_per_hour=zeros + np.inf,
        start_cost=zeros,
    )
    return replace(
        system,
        units=units,
        offers=Offers(up_to_mw[:, :, -1], cost[:, :, 0], up_to_mw, cost),
        energy_limits=[replace(each, unit=limited.index(each.unit)) for each in system.energy_limits],
    )


def _supply_curve(offers: Offers, units: list[int]) -> tuple[Floats, Floats]:
    """The units' blocks in merit order, merged into a fixed number of steps at their mean cost."""
    hours = offers.available_mw.shape[1]
    tops = np.minimum(offers.up_to_mw[units], offers.available_mw[units, :, None])
    width = np.diff(tops, axis=2, prepend=0).swapaxes(0, 1).reshape(hours, -1)
    cost = offers.cost[units].swapaxes(0, 1).reshape(hours, -1)
    order = np.argsort(cost, axis=1, kind="stable")
    width, cost = np.take_along_axis(width, order, 1), np.take_along_axis(cost, order, 1)
    if width.shape[1] <= SUPPLY_CURVE_STEPS:
        step = np.broadcast_to(np.arange(width.shape[1]), width.shape)
    else:
        below = (width.cumsum(axis=1) - width) / width.sum(axis=1, keepdims=True).clip(min=1e-9)
        step = (below * SUPPLY_CURVE_STEPS).astype(int).clip(0, SUPPLY_CURVE_STEPS - 1)
    step_mw, step_cost = np.zeros((2, hours, SUPPLY_CURVE_STEPS))
    where = (np.arange(hours)[:, None], step)
    np.add.at(step_mw, where, width)
    np.add.at(step_cost, where, width * cost)
    return step_mw.cumsum(axis=1), step_cost / step_mw.clip(min=1e-9)
