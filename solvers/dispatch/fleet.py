"""What is fixed about the units for a whole run, and so shapes the model's matrix."""

from dataclasses import dataclass

import numpy as np

from solvers.system import Floats, Integers, System, UnitState


@dataclass(frozen=True)
class Fleet:
    """Limits by unit, and the units that need each family of constraints."""

    maximum_mw: Floats
    minimum_mw: Floats
    ramp_mw: Floats
    up_hours: Integers
    down_hours: Integers
    committed: Integers  # being on or off matters
    cycling: Integers  # committed, and starts and stops matter too
    ramped: Integers  # cycling, and cannot cross its range within an hour
    derated: Integers  # at times available below its technical minimum
    limited: Integers  # has an energy limit
    blocks: Integers  # pairs of unit and block, for each block that ever has any MW

    @classmethod
    def of(cls, system: System) -> "Fleet":
        units, available = system.units, system.offers.available_mw
        maximum = available.max(axis=1)
        minimum = np.minimum(units.minimum_mw, maximum)
        up_hours = np.ceil(units.min_up_hours).clip(min=1).astype(np.int64)
        down_hours = np.ceil(units.min_down_hours).clip(min=1).astype(np.int64)
        ramped = units.ramp_mw_per_hour < maximum
        remembers = (up_hours > 1) | (down_hours > 1) | (units.start_cost > 0)
        cycling = ramped | (remembers & (maximum > 0))
        derated = ((available > 0) & (available < minimum[:, None])).any(axis=1)
        widths = np.diff(system.offers.up_to_mw, axis=2, prepend=0)
        return cls(
            blocks=np.argwhere((widths > 0).any(axis=1)),
            maximum_mw=maximum,
            minimum_mw=minimum,
            ramp_mw=units.ramp_mw_per_hour,
            up_hours=up_hours,
            down_hours=down_hours,
            committed=np.flatnonzero(cycling | (minimum > 0)),
            cycling=np.flatnonzero(cycling),
            ramped=np.flatnonzero(ramped),
            derated=np.flatnonzero(derated),
            limited=np.unique([limit.unit for limit in system.energy_limits]).astype(np.int64),
        )

    @property
    def start_stop_ramp_mw(self) -> Floats:
        """The most that a unit gives in its first and last hour on."""
        return np.maximum(self.ramp_mw, self.minimum_mw)

    def owed_mw(self, state: UnitState, hours: int) -> Floats:
        """By unit and hour, the least output of a unit that is on and stops as soon as it may."""
        owed = np.zeros((len(state.is_on), hours))
        is_on, output = state.is_on, state.output_mw
        for hour in range(hours):
            is_held = (state.hours_in_state + hour < self.up_hours) | (output > self.start_stop_ramp_mw)
            is_on = is_on & is_held
            output = owed[:, hour] = np.where(is_on, np.maximum(self.minimum_mw, output - self.ramp_mw), 0)
        return owed
