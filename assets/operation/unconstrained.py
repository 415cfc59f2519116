"""What Bolivia's rules take from the dispatch: which areas share a price, and what would run if nothing were forced."""

from dataclasses import replace

import numpy as np

from assets.operation.solve import Dispatcher
from assets.operation.timeline import Timeline
from assets.workspace.database import Database, append
from solvers.dispatch.rolling import Dispatch
from solvers.network import islands


def store_zones_and_free_dispatch(
    database: Database, timeline: Timeline, result: Dispatch, dispatch: Dispatcher
) -> None:
    """Line limits hold in both runs (ROME arts. 1, 63)."""
    system, codes = result.system, np.array(result.system.areas.code)
    zones = np.array([codes[islands(system, joins)] for joins in system.in_service & ~result.schedule.is_congested])
    append(database, "area_prices", timeline.table({"area": system.areas.code}, zone=zones))
    if system.by_unit("must_run").any():
        units = tuple(replace(unit, must_run=False, forced_mw=0.0) for unit in system.units)
        free = dispatch(replace(system, units=units)).schedule.output_mw
        append(database, "unconstrained_dispatch", timeline.table({"unit": [unit.code for unit in units]}, mw=free))
