"""Works out what Bolivia's rules need from the dispatch: the price zones, and the dispatch with nothing forced."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from assets.dispatch.issued import add_issued_rows, restore_issued_rows
from assets.dispatch.timeline import Timeline
from assets.workspace.database import Database, append
from solvers.dispatch.rolling import Dispatch
from solvers.network import islands
from solvers.system import TOLERANCE_MW, System

# As in the table `dispatch`, output that is not dispatched is included, less what its area cannot use.
_STORE_UNCONSTRAINED = """
    insert into unconstrained_dispatch by name
    with output as (
        select unit, start, mw
        from chosen semi join dispatch using (unit, start)
        union all
        select unit, start, if(curtailed_mw > 0, mw * (1 - curtailed_mw / metered_mw), mw)
        from metered_output join curtailed using (area, start) join area_demand using (area, start)
        where unit is not null
    )
    select unit, start, sum(mw) as mw, coalesce(any_value(forced_mw), 0) as lifted_mw
    from output left join dispatch_limits using (unit, start)
    group by unit, start
"""


def with_nothing_forced(timeline: Timeline, system: System) -> System | None:
    """The system in which no unit must run. Returns None if none must anyway."""
    if not system.by_unit("must_run").any():
        return None
    return replace(system, units=tuple(replace(unit, must_run=False, forced_mw=0.0) for unit in system.units))


def store_zones_and_free_dispatch(
    database: Database, timeline: Timeline, result: Dispatch, second: Callable[[], Dispatch] | None
) -> None:
    """Stores each area's price zone and, if any unit is forced, a second dispatch in which none is.

    Line limits hold in both dispatches (ROME arts. 1, 45, 63).
    """
    system, codes = result.system, np.array(result.system.areas.code)
    zones = np.array([codes[islands(system, joins)] for joins in system.in_service & ~result.schedule.is_congested])
    append(database, "area_prices", timeline.table({"area": system.areas.code}, zone=zones))
    restore_issued_rows(database, "area_prices")
    if second:
        _store_unconstrained(database, timeline, second())
        add_issued_rows(database, "unconstrained_dispatch")


def _store_unconstrained(database: Database, timeline: Timeline, free: Dispatch) -> None:
    # Every dispatch sorts its system anew, so only `free.system` can name the columns of `free.schedule`.
    units, areas = [unit.code for unit in free.system.units], free.system.areas.code
    output, curtailed = (
        np.where(mw > TOLERANCE_MW, mw, 0.0) for mw in (free.schedule.output_mw, free.schedule.curtailed_mw)
    )
    database.register("chosen", timeline.table({"unit": units}, mw=output))
    database.register("curtailed", timeline.table({"area": areas}, curtailed_mw=curtailed))
    database.execute(_STORE_UNCONSTRAINED)
    database.unregister("chosen").unregister("curtailed")
