"""Reservoirs and their cascades, and every other stock that generation draws on (Anexo 22, §3.2.4.3)."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.model.base import NUDGE, Model, Range, grouped
from solvers.system import Role, Store


def add_stores(model: Model) -> None:
    """A store's level rises with its inflow and what arrives from upstream, and falls with what it releases."""
    stores = dict(enumerate(model.system.stores))
    inflow = model.declare("inflow", {s: Range.given(store.inflow) for s, store in stores.items()})
    level = model.declare("level", {s: _level(store) for s, store in stores.items()})
    kept = model.declare("kept", dict.fromkeys(stores, Range(0)))  # the part of a window's final level that has a value
    spill = model.declare("spill", {s: _spill(store) for s, store in stores.items()})
    base = model.declare("base_release", {s: Range.given(store.base_release) for s, store in stores.items()})
    release = model.declare("release", dict.fromkeys(stores, Range()))
    shortfall = model.declare("shortfall", {s: Range(cost=_shortfall_cost(model, s)) for s in stores})

    draws = list(_draws(model))
    released = grouped((store, term) for store, term, is_pumped in draws if not is_pumped)
    gained = grouped([*((store, -term) for store, term, is_pumped in draws if is_pumped), *_arrivals(model)])
    model.require("store_release", (release[s, 0] == released.get(s, 0) + spill[s, 0] + base[s, 0] for s in stores))
    model.require(
        "store_balance",
        (
            level[s, 0] + kept[s, 0] == level[s, -1] + inflow[s, 0] + gained.get(s, 0) - release[s, 0] + shortfall[s, 0]
            for s in stores
        ),
    )


def add_even_release(model: Model) -> None:
    """A compensating dam changes its release only as a new day or week begins (Anexo 22 §1.4)."""
    may_change = {
        s: np.where(np.roll(store.capacity == 0, 1), np.inf, 0)
        for s, store in enumerate(model.system.stores)
        if store.is_compensator
    }
    change = model.declare("release_change", {s: Range(limit, -limit) for s, limit in may_change.items()})
    release = model.pyomo.release
    model.require("even_release", (release[s, 0] - release[s, -1] == change[s, 0] for s in may_change))


def add_placed_energy(model: Model) -> None:
    """The running total of each storage plant's energy, which the weekly programme bounds."""
    compensators = {store.name for store in model.system.stores if store.is_compensator}
    plants = [
        u
        for u, unit in enumerate(model.system.units)
        if unit.stores and (unit.role == Role.PUMP or (unit.role == Role.HYDRO and not compensators & set(unit.draws)))
    ]
    placed = model.declare("placed", dict.fromkeys(plants, Range()))
    model.require("placed_energy", (placed[u, 0] == placed[u, -1] + model.hours * model.output(u) for u in plants))


def _shortfall_cost(model: Model, store: int) -> float:
    return float(2 * model.infeasibility_cost / model.system.least_draws[store])


def _level(store: Store) -> Range:
    return Range(store.capacity, -store.capacity if store.is_compensator else 0.0)


def _spill(store: Store) -> Range:
    if store.is_reservoir:
        return Range(cost=store.spill_cost + NUDGE)
    return Range(np.where(store.capacity == 0, np.inf, 0))


def _draws(model: Model) -> Iterator[tuple[int, Any, bool]]:
    """Yields each draw on a store: the store, the amount taken, and whether a pump moves it."""
    index, units = model.system.store_index, model.system.units
    for u, unit in enumerate(units):
        for name, rate in unit.draws.items():
            yield index[name], rate * model.hours * model.output(u), unit.role == Role.PUMP
    for u, source, block in model.members("mixed"):
        for name, rate in units[u].sources[source].draws.items():
            yield index[name], rate * model.hours * model.pyomo.mixed[u, source, block, 0], False


def _arrivals(model: Model) -> Iterator[tuple[int, Any]]:
    for s, store in enumerate(model.system.stores):
        if store.downstream is not None:
            yield model.system.store_index[store.downstream], model.pyomo.release[s, -store.travel_intervals]
