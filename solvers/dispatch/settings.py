"""How far ahead the dispatch looks, and how close to the optimum it must prove its answer to be."""

from dataclasses import dataclass

from solvers.system import System


@dataclass(frozen=True)
class Settings:
    look_ahead_hours: int
    gap: float
    programme_days: int
    programme_gap: float
    programme_tolerance: float  # how far a day's energy may differ from the programme's, as a share of it
    day_hours: int = 24

    def day(self, system: System) -> int:
        """The length of a day, in intervals."""
        return round(self.day_hours / system.interval_hours)

    def window(self, system: System) -> int:
        """The length of a day and its look-ahead, in intervals."""
        return round((self.day_hours + self.look_ahead_hours) / system.interval_hours)
