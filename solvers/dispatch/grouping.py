"""The smaller system that the weekly programme works on (§3.1.2, "agrupamiento de máquinas")."""

from dataclasses import replace

import numpy as np

from solvers.system import Floats, Role, Source, System, Unit

SUPPLY_CURVE_STEPS = 32


def is_slow(unit: Unit, look_ahead_hours: float) -> bool:
    """Whether a unit's start or stop takes, lasts or pays off over a longer time than a day's dispatch can see."""
    if not unit.minimum_mw or not unit.available_mw.any():
        return False
    hourly_cost = unit.available_mw.max() * np.median(np.min([each.cost[:, 0] for each in unit.sources], axis=0))
    start_cost = max((cost for _, cost in unit.start_costs), default=0.0)
    longest = max(unit.min_up_hours, unit.min_down_hours, unit.start_minutes / 60)
    return longest > max(look_ahead_hours, 1) or start_cost > max(look_ahead_hours, 1) * hourly_cost


def grouped(system: System, slow: list[int]) -> tuple[System, list[int]]:
    """Returns the smaller system, and the indices of the units that it keeps individually.

    Those units come first in it. Each area's other units are merged into one supply curve.
    """
    kept = [
        u
        for u, unit in enumerate(system.units)
        if u in slow or unit.stores or unit.role.sign < 0 or np.any(unit.must_run)
    ]
    others: dict[int, list[Unit]] = {}
    for unit in (system.units[u] for u in sorted(set(range(len(system.units))) - set(kept))):
        others.setdefault(unit.area, []).append(unit)
    units = [system.units[u] if u in slow else _unconstrained(system.units[u]) for u in kept]
    return replace(system, units=(*units, *(_merged(area, each) for area, each in sorted(others.items())))), kept


def merit_order(units: list[Unit], span: slice, shares: list[float]) -> tuple[Floats, Floats]:
    """The MW and the cost at the Market of the units' blocks, by interval and from the cheapest block to the dearest.

    Each unit's MW are multiplied by its entry in `shares`.
    """
    blocks = [
        (width[span] * share, cost[span]) for (width, cost), share in zip(map(_blocks, units), shares, strict=True)
    ]
    width, cost = (np.hstack(part) for part in zip(*blocks, strict=True))
    order = np.argsort(cost, axis=1, kind="stable")
    return np.take_along_axis(width, order, 1), np.take_along_axis(cost, order, 1)


def _unconstrained(unit: Unit) -> Unit:
    return replace(
        unit,
        minimum_mw=0.0,
        forced_mw=np.maximum(unit.forced_mw, unit.minimum_mw),
        min_up_hours=0.0,
        min_down_hours=0.0,
        ramp_up_mw_per_hour=np.inf,
        ramp_down_mw_per_hour=np.inf,
        start_ramp_mw=None,
        stop_ramp_mw=None,
        start_costs=(),
    )


def _merged(area: int, units: list[Unit]) -> Unit:
    """One unit whose steps are those units' blocks in merit order. Each step has the mean cost of its blocks."""
    width, cost = merit_order(units, slice(None), [1.0] * len(units))
    steps = min(width.shape[1], SUPPLY_CURVE_STEPS)
    step = np.broadcast_to(np.arange(width.shape[1]), width.shape)
    if width.shape[1] > steps:
        below = (width.cumsum(axis=1) - width) / width.sum(axis=1, keepdims=True).clip(min=1e-9)
        step = (below * steps).astype(int).clip(0, steps - 1)
    cells = (np.arange(len(width))[:, None] * (steps + 1) + step + 1).ravel()  # block 0 stays empty
    step_mw, step_cost = (
        np.bincount(cells, each.ravel(), len(width) * (steps + 1)).reshape(len(width), -1)
        for each in (width, width * cost)
    )
    up_to_mw, source = step_mw.cumsum(axis=1), Source("", step_cost / step_mw.clip(min=1e-9))
    reserve_mw = tuple(np.sum([np.minimum(each.reserve_mw, each.available_mw.max()) for each in units], axis=0))
    return Unit("", area, up_to_mw[:, -1], up_to_mw, (source,), Role.THERMAL, reserve_mw=reserve_mw)


def _blocks(unit: Unit) -> tuple[Floats, Floats]:
    """A unit's MW and its cost at the Market, each by interval and block."""
    width = np.diff(np.minimum(unit.up_to_mw, unit.available_mw[:, None]), axis=1)
    cost = np.min([source.cost[:, 1:] for source in unit.sources], axis=0)
    factor = np.reshape(unit.node_factor if unit.is_priced_at_node else 1.0, (-1, 1))
    return width, np.where(width > 0, cost, 0.0) / factor
