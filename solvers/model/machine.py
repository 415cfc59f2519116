"""A unit as the model sees it: its limits in intervals, and the families of constraints that it needs."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil

import numpy as np

from solvers.system import Flags, Floats, Role, Unit


@dataclass(frozen=True, eq=False)
class Machine:
    unit: Unit
    interval_hours: float
    services: tuple[int, ...]  # the reserves that the system asks for

    @cached_property
    def maximum(self) -> float:
        return float(self.unit.available_mw.max())

    @cached_property
    def minimum(self) -> float:
        return min(self.unit.minimum_mw, self.maximum)

    @property
    def span(self) -> float:
        return self.maximum - self.minimum

    def intervals_in(self, hours: float) -> int:
        return max(ceil(round(hours / self.interval_hours, 9)), 1)

    @property
    def up(self) -> int:
        """The minimum up time, in intervals. No unit is started for less than an hour (§3.2.4.1)."""
        return self.intervals_in(max(self.unit.min_up_hours, 1.0 if self.minimum else 0.0))

    @property
    def down(self) -> int:
        return self.intervals_in(self.unit.min_down_hours)

    @property
    def ramp_up(self) -> float:
        return min(self.unit.ramp_up_mw_per_hour * self.interval_hours, self.maximum)

    @property
    def ramp_down(self) -> float:
        return min(self.unit.ramp_down_mw_per_hour * self.interval_hours, self.maximum)

    @property
    def start_room(self) -> float:
        """How far above its minimum the unit may be in its first interval on."""
        return self._room(self.unit.start_ramp_mw, self.ramp_up)

    @property
    def stop_room(self) -> float:
        return self._room(self.unit.stop_ramp_mw, self.ramp_down)

    def _room(self, given_mw: float | None, ramp: float) -> float:
        return min(max((ramp if given_mw is None else given_mw) - self.minimum, 0.0), self.span)

    @cached_property
    def is_cycling(self) -> bool:
        """Whether the model must track the unit's starts and stops."""
        is_slow = min(self.start_room, self.stop_room, self.ramp_up, self.ramp_down) < self.span
        return self.maximum > 0 and (is_slow or self.up > 1 or self.down > 1 or bool(self.unit.start_costs))

    @property
    def is_committed(self) -> bool:
        """Whether the model must decide if the unit is on or off."""
        return self.is_cycling or self.minimum > 0

    @property
    def is_held_by_headroom(self) -> bool:
        return self.is_committed and bool(np.isin(self.unit.available_mw, (0, self.maximum)).all())

    @cached_property
    def deficit_mw(self) -> Floats:
        """How far the unit's availability is below its minimum. The minimum is then lowered to the availability."""
        available = self.unit.available_mw
        return np.where(available > 0, (self.minimum - available).clip(min=0), 0.0)

    @cached_property
    def must_run(self) -> Flags:
        return self.unit.must_run & (self.unit.available_mw > 0)

    @cached_property
    def floor_mw(self) -> Floats:
        """The least output while the unit must run. It is never more than the available power."""
        asked = np.maximum(self.unit.forced_mw, self.minimum)
        return np.where(self.must_run, np.minimum(asked, self.unit.available_mw), 0.0)

    def widths_mw(self) -> Floats:
        """By interval and block: the MW that each block adds above the minimum. It is too large to be worth caching."""
        tops = np.minimum(self.unit.up_to_mw, self.unit.available_mw[:, None])
        return np.diff((tops - self.minimum).clip(min=0), axis=1, prepend=0)

    @cached_property
    def blocks(self) -> list[int]:
        return np.flatnonzero(self.widths_mw().any(axis=0)).tolist()

    @cached_property
    def reserves(self) -> list[int]:
        return [service for service in self.services if self.unit.reserve_mw[service] > 0 and self.span > 0]

    @property
    def bears_losses(self) -> bool:
        """Whether the loss factors that are derived from the lines apply to the unit's costs."""
        return self.unit.is_priced_at_node or self.unit.role == Role.EXPORT

    @cached_property
    def to_market(self) -> Floats:
        """By interval: the factor that converts the unit's costs to costs at the Market."""
        factor = self.unit.node_factor if self.unit.is_priced_at_node else 1.0
        return 1 / np.broadcast_to(factor, len(self.unit.available_mw))
