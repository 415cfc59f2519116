"""What a dispatch decides, and where it leaves the system."""

from dataclasses import dataclass, fields

import numpy as np

from solvers.system import Flags, Floats, Opening, System


@dataclass(frozen=True)
class Schedule:
    """A dispatch's decisions. Each array is by interval, and then by what its comment says."""

    output_mw: Floats  # unit
    is_on: Flags  # unit
    reserve_mw: Floats  # unit, service
    mixed_mw: Floats  # each unit, source and block of `Model.mixes`
    failure_mw: Floats  # area, step
    curtailed_mw: Floats  # area: metered generation that is left unused
    missing_reserve_mw: Floats  # area, service
    loss_factor: Floats  # area: 1 + its marginal losses on the lines
    marginal_value: Floats  # area: the dual of its balance, which shows congestion and is never used as a price
    angle: Floats  # area: in radians × the base MVA
    flow_mw: Floats  # link
    losses_mw: Floats  # link
    is_congested: Flags  # link: full, and holding the dispatch back
    level: Floats  # store, at the interval's end
    spill: Floats  # store
    release: Floats  # store: all that left it, spill included
    store_value: Floats  # store: what one more unit of inflow would save
    cost: Floats  # of offers, starts and failure machines, at the Market
    # Any of these three makes the schedule infeasible. They are kept so that the error can say why.
    surplus_mw: Floats  # area: output that could be neither used nor avoided
    unmet_mw: Floats  # unit: forced output that it could not give
    shortfall: Floats  # store: drawn though it was empty

    def head(self, intervals: int) -> "Schedule":
        return Schedule(*(getattr(self, each.name)[:intervals] for each in fields(self)))

    @classmethod
    def joined(cls, parts: list["Schedule"]) -> "Schedule":
        return cls(*(np.concatenate([getattr(part, each.name) for part in parts]) for each in fields(cls)))

    def needed_level(self, target: Floats) -> Floats:
        """By interval and store: the part of the level that later releases, or the target at the end, will need."""
        needed, spare = np.empty_like(self.level), (self.level[-1] - target).clip(min=0)
        for interval in reversed(range(len(needed))):
            spare = np.minimum(spare, self.level[interval])
            needed[interval] = self.level[interval] - spare
            spare = spare + self.spill[interval]
        return needed

    @property
    def infeasibility(self) -> float:
        """The total of the violations that make the schedule infeasible. It is zero for a feasible schedule."""
        return float(self.surplus_mw.sum() + self.unmet_mw.sum() + self.shortfall.sum())


@dataclass(frozen=True)
class State:
    """The state of the units and stores as an interval ends. A unit that is not `known` may be in any state."""

    known: Flags
    is_on: Flags
    hours_in_state: Floats
    output_mw: Floats
    level: Floats
    release: Floats  # by interval so far, and store
    is_from_elsewhere: bool = False  # whether another run reached it, which may have known other availability

    @classmethod
    def opening(cls, system: System) -> "State":
        openings = [unit.opening or Opening(False, np.inf, 0.0) for unit in system.units]
        return cls(
            np.array([unit.opening is not None for unit in system.units]),
            np.array([each.is_on for each in openings]),
            np.array([each.hours_in_state for each in openings], dtype=float),
            np.array([each.output_mw for each in openings], dtype=float),
            np.array([store.opening for store in system.stores], dtype=float),
            np.zeros((0, len(system.stores))),
        )

    def after(self, schedule: Schedule, interval_hours: float) -> "State":
        is_on, hours = schedule.is_on, hours_in_state(self, schedule.is_on, interval_hours)
        release = np.concatenate([self.release, schedule.release])
        return State(
            np.ones_like(self.known), is_on[-1], hours[-1], schedule.output_mw[-1], schedule.level[-1], release
        )


def hours_in_state(before: State, is_on: Flags, interval_hours: float) -> Floats:
    """By interval and unit: how many hours the unit has been on, or off, as that interval ends."""
    switched = is_on != np.vstack([np.where(before.known, before.is_on, is_on[0]), is_on[:-1]])
    ends = np.arange(1, len(is_on) + 1)[:, None] * interval_hours
    since = np.maximum.accumulate(np.where(switched, ends - interval_hours, -before.hours_in_state))
    return np.asarray(ends - since, dtype=np.float64)
