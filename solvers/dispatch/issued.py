"""What issued programmes have already decided: the intervals that stand, and the week that a day is to follow."""

from dataclasses import dataclass, field

import numpy as np

from solvers.schedule import Schedule, State
from solvers.system import SERVICES, Flags, Floats, System


@dataclass(frozen=True)
class Series:
    """Some figures by interval, each under the code of a unit or a store. NaN stands where there is none."""

    by_code: dict[str, Floats] = field(default_factory=dict)

    def of(self, codes: list[str], span: slice) -> Floats:
        """The figures by interval of `span`, and by code."""
        figures = np.full((span.stop - span.start, len(codes)), np.nan)
        for place, code in enumerate(codes):
            if code in self.by_code:
                figures[:, place] = self.by_code[code][span]
        return figures

    def has(self, interval: int) -> bool:
        return any(not np.isnan(figures[interval]) for figures in self.by_code.values())


@dataclass(frozen=True)
class Operation:
    output_mw: Series = field(default_factory=Series)
    is_on: Series = field(default_factory=Series)  # 1 or 0


@dataclass(frozen=True)
class Issued:
    # By interval. Within a day, the intervals that stand come before those that do not.
    stands: Flags = field(default_factory=lambda: np.zeros(0, dtype=bool))
    standing: Operation = field(default_factory=Operation)
    level: Series = field(default_factory=Series)  # of each store, above its least level
    release: Series = field(default_factory=Series)
    spill: Series = field(default_factory=Series)
    weekly: Operation = field(default_factory=Operation)


def standing_schedule(system: System, issued: Issued, span: slice, state: State, mixes: int) -> Schedule:
    """The issued intervals as a schedule, from which the intervals after them can open.

    It has the units' output and the stores' levels. Nothing else in it is read, so the rest is zero.
    """
    length, areas, units = span.stop - span.start, len(system.areas.code), [unit.code for unit in system.units]
    names, links = [store.name for store in system.stores], len(system.links)
    release, spill = (np.nan_to_num(each.of(names, span)) for each in (issued.release, issued.spill))
    level, spill = _levels(system, span, state.level, issued.level.of(names, span), release - spill, spill)

    def zeros(*shape: int) -> Floats:
        return np.zeros((length, *shape))

    return Schedule(
        output_mw=np.nan_to_num(issued.standing.output_mw.of(units, span)),
        is_on=issued.standing.is_on.of(units, span) > 0,
        reserve_mw=zeros(len(units), len(SERVICES)),
        mixed_mw=zeros(mixes),
        failure_mw=zeros(areas, system.failure.cost.shape[1]),
        curtailed_mw=zeros(areas),
        missing_reserve_mw=zeros(areas, len(SERVICES)),
        loss_factor=zeros(areas) + 1,
        marginal_value=zeros(areas),
        angle=zeros(areas),
        flow_mw=zeros(links),
        losses_mw=zeros(links),
        is_congested=zeros(links) > 0,
        level=level,
        spill=spill,
        release=release - np.nan_to_num(issued.spill.of(names, span)) + spill,
        store_value=zeros(len(names)),
        cost=zeros(),
        surplus_mw=zeros(areas),
        unmet_mw=zeros(len(units)),
        shortfall=zeros(len(names)),
    )


def _levels(
    system: System, span: slice, level: Floats, issued: Floats, drawn: Floats, issued_spill: Floats
) -> tuple[Floats, Floats]:
    """Each store's level and spill, by interval.

    A reservoir has its issued level. A limit of energy or fuel does not, because the programme had only its own days'
    part of the limit. Its level is what the issued draws leave of this run's.
    """
    levels, spills = np.empty_like(drawn), np.empty_like(drawn)
    is_reservoir = np.array([store.is_reservoir for store in system.stores], dtype=bool)
    is_compensator = np.array([store.is_compensator for store in system.stores], dtype=bool)
    for step, interval in enumerate(range(span.start, span.stop)):
        inflow, capacity = (
            np.array([getattr(store, name)[interval] for store in system.stores]) for name in ("inflow", "capacity")
        )
        is_taken = is_reservoir & ~np.isnan(issued[step])
        held = np.where(is_taken, issued[step], level + inflow - drawn[step])
        levels[step] = level = held.clip(np.where(is_compensator, -capacity, 0), capacity)
        spills[step] = np.where(is_taken, issued_spill[step], (held - level).clip(min=0))
    return levels, spills
