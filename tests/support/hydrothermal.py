"""Random hydrothermal systems with every family of constraints, and a way to choose how they are solved."""

from contextlib import contextmanager
from dataclasses import replace
from unittest.mock import patch

import numpy as np

from solvers.dispatch import structure
from solvers.system import Link, Role, Source, Store
from tests.support.systems import allowance, reservoir, system

_NEVER = 10**9
METHODS = {"whole": (_NEVER, _NEVER), "simplified": (0, _NEVER), "sifted": (0, 0)}


@contextmanager
def solved_by(method):
    """Solves every window by that method, whatever its size."""
    columns, members = METHODS[method]
    with patch.multiple(structure, LEAST_COLUMNS_TO_SIMPLIFY=columns, LEAST_MEMBERS_TO_SIFT=members):
        yield


def hydrothermal(seed, hours=8, has_losses=True, tightness=0.5):
    """Three areas with 12 thermal units, a cascade, a pump, an energy limit, a fuel stock, reserve and an outage.

    Every cost differs from every other and from hour to hour, so that the best schedule is the only one.
    `tightness` is the highest demand as a share of the thermal units' power.
    """
    random = np.random.default_rng(seed)
    units = {f"T{number}": _thermal(random, number, hours) for number in range(12)}
    water = {"role": Role.HYDRO, "has_water_value": True, "cost": 0, "mw": 60, "reserve_mw": (10, 20)}
    units |= {
        "UPPER": water | {"area": 1, "draws": {"upper": 1}},
        "LOWER": water | {"area": 1, "draws": {"lower": 1.5}},
        "PUMP": {"role": Role.PUMP, "cost": 0, "mw": 30, "area": 1, "draws": {"upper": -0.7}, "turbine": "UPPER"},
        "LIMITED": water | {"area": 2, "draws": {"limit": 1}},
        "COAL": {"cost": 4, "mw": 80, "minimum_mw": 20, "draws": {"coal": 1}},
    }
    deliveries = random.uniform(50, 150) * (np.arange(hours) % 4 == 3)
    stores = [
        reservoir("upper", random.uniform(0, 40, hours), 150, 60, downstream="lower", travel_intervals=1, target=30),
        reservoir("lower", random.uniform(5, 20, hours), 80, 20, base_release=3.0),
        allowance("limit", random.uniform(10, 40) * hours, hours),
        Store("coal", deliveries, np.full(hours, np.inf), opening=70),
    ]
    load = random.uniform(0.3, 1, (hours, 3)) * 400 * tightness
    built = system(load, stores, _network(random, hours, has_losses), random.uniform(20, 90, hours), **units)
    built.areas.reserve_mw[:, :, 0] = 0.05 * load
    return replace(built, units=tuple(_with_own_costs(random, unit) for unit in built.units))


def _thermal(random, number, hours):
    unit = {"cost": random.uniform(10, 60), "area": number % 3, "reserve_mw": (random.choice([0, 10]), 30)}
    if number % 2:
        is_on = random.random() < 0.5
        unit |= {
            "minimum_mw": random.uniform(15, 45),
            "ramp": random.choice([25, 100]),
            "min_up_hours": random.integers(0, 4),
            "min_down_hours": random.integers(0, 3),
            "start_costs": ((0, random.uniform(10, 200)), (3, random.uniform(200, 600))),
            "was": (50 * is_on, random.integers(1, 6)),
        }
    if number == 1:
        unit["available"] = [0 if hour == hours // 2 else 100 for hour in range(hours)]
    return unit


def _network(random, hours, has_losses):
    """A ring of lines with losses, or else one narrow link and one that has a limit in only one direction."""
    limit = np.full(hours, random.uniform(30, 120))
    if has_losses:
        ring = ((0, 1), (1, 2), (2, 0))
        return [
            Link(f"L{one}", one, other, limit, limit, *random.uniform((0.05, 0.002), (0.2, 0.01)))
            for one, other in ring
        ]
    return [Link("NARROW", 0, 1, limit, limit), Link("WIDE", 0, 2, np.full(hours, np.inf), limit)]


def _with_own_costs(random, unit):
    """Gives the unit two blocks, and costs that vary a little by the hour."""
    hours, mw = len(unit.available_mw), unit.up_to_mw[0, -1]
    cost = unit.sources[0].cost[:, :1] * [1, 1, 1.15] + np.sort(random.uniform(0, 0.5, (hours, 3)), axis=1)
    cost = cost[:, ::-1] if unit.role == Role.PUMP else cost
    return replace(unit, up_to_mw=np.tile([0, 0.6 * mw, mw], (hours, 1)), sources=(Source("", cost),))
