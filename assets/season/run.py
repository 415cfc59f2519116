"""A season's run: its water values and simulation, and then its predispatch."""

from dataclasses import dataclass
from typing import ClassVar

from assets.engine.graph import PREDISPATCH_READS, Stage
from assets.results.building import Run
from assets.workspace.schemas.programmed import PREDISPATCHED


@dataclass
class SeasonRun(Run):
    is_season = True
    activities: ClassVar = {
        Stage.PREPARE: "forecasting demand and costs",
        Stage.OFFER: "preparing the predispatch",
        Stage.SETTLE: "pricing",
    }

    def _solve(self) -> None:
        from assets.season.simulating import value_and_simulate  # Pyomo loads only when there is something to solve

        step = self.step(Stage.SOLVE)
        self._make(
            step.tables, self._content_of(step.reads), lambda: value_and_simulate(self.database, step.tables, self.say)
        )

    def _allocate(self) -> None:
        from assets.season.predispatching import predispatch

        self._make(PREDISPATCHED, self._content_of(PREDISPATCH_READS), lambda: predispatch(self.database, self.say))
