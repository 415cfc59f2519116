"""Explains an infeasible dispatch: in which interval, and by how much, the inputs ask for what cannot be done."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from assets.dispatch.timeline import Timeline
from assets.language import tr
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, UserError
from assets.workspace.store_titles import store_title
from solvers.network import islands
from solvers.schedule import Schedule
from solvers.system import TOLERANCE_MW, System


def require_feasible(timeline: Timeline, system: System, schedule: Schedule) -> None:
    """Raises UserError if the schedule has a surplus, an unmet order or an overdrawn store."""
    faults = (_surpluses(system, schedule), _unmet_orders(system, schedule), _overdrawn_stores(system, schedule))
    problems = [
        Problem(None, None, tr("At {time}, {cause}", time=timeline.stamp(interval), cause=cause), remedy)
        for each in faults
        for interval, cause, remedy in islice(each, MAX_SHOWN_PER_FILE)
    ]
    if problems:
        raise UserError(*problems)
    assert len(schedule.cost) == system.intervals, "only an infeasible dispatch ends early"


def _surpluses(system: System, schedule: Schedule) -> Iterator[tuple[int, str, str]]:
    """Output that can be neither used nor avoided.

    Metered generation can be curtailed, but a unit that must run cannot.
    """
    for interval in np.flatnonzero(schedule.surplus_mw.sum(axis=1) > TOLERANCE_MW).tolist():
        zone = islands(system, system.in_service[interval] & ~schedule.is_congested[interval])
        has_surplus = np.isin(zone, zone[schedule.surplus_mw[interval] > 0])
        running = sorted(
            unit.code
            for unit, mw in zip(system.units, schedule.output_mw[interval], strict=True)
            if mw > TOLERANCE_MW and unit.role.sign > 0 and has_surplus[unit.area]
        )
        yield (
            interval,
            tr(
                "{units} must generate {mw:,.6g} MW more than can be used or carried away.",
                units=", ".join(running),
                mw=schedule.surplus_mw[interval].sum(),
            ),
            tr(
                "Check that demand, and their forced generation, minimums and ramps. For a long minimum up time, "
                "raise dispatch_look_ahead_hours."
            ),
        )


def _unmet_orders(system: System, schedule: Schedule) -> Iterator[tuple[int, str, str]]:
    for interval, unit in np.argwhere(schedule.unmet_mw > TOLERANCE_MW / 10).tolist():
        yield (
            interval,
            tr(
                "{unit} falls {mw:,.6g} MW short of its forced generation.",
                unit=system.units[unit].code,
                mw=schedule.unmet_mw[interval, unit],
            ),
            tr("Check that span against its ramps, its minimum down time, and its fuel or water."),
        )


def _overdrawn_stores(system: System, schedule: Schedule) -> Iterator[tuple[int, str, str]]:
    for interval, place in np.argwhere(schedule.shortfall > TOLERANCE_MW / 10).tolist():
        name = system.stores[place].name
        users = [unit for unit in system.units if name in unit.stores and unit.role.sign > 0]
        mwh = schedule.shortfall[interval, place] / system.least_draws[place]
        yield (
            interval,
            tr(
                "the {store} is {mwh:,.6g} MWh short of what {units} must give.",
                store=store_title(name),
                mwh=mwh,
                units=", ".join(sorted(unit.code for unit in users)),
            ),
            tr(
                "Check it against their forced generation, downstream limits, minimums and minimum up times, and "
                "against what any issued days have taken."
            ),
        )
