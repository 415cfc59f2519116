"""A month's run: its dispatch, which is solved beside its models, and its reserves."""

from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from pkgutil import resolve_name
from typing import ClassVar

from assets.engine.graph import SOLVER_READS, Stage
from assets.results.building import Run
from assets.results.solving import Solving
from assets.workspace.database import create_table, scalar
from assets.workspace.digests import digest, versions
from assets.workspace.snapshots import Snapshot


@dataclass
class MonthRun(Run):
    is_season = False
    activities: ClassVar = {
        Stage.PREPARE: "preparing energy and costs",
        Stage.OFFER: "finding what each unit has to offer",
        Stage.SETTLE: "settling",
    }

    stored_dispatch: Snapshot | None = None  # taken in place of solving
    solving: Solving | None = None

    def start_dispatch(self) -> None:
        """Unless it is up to date, or stored. A run that will need it calls this before its other models."""
        self.build(SOLVER_READS)
        if self.solving or self.stored_dispatch or self.provenance.kept:
            return
        if not (last := self._memo.fingerprints().get("dispatch")) or last != self._problem:
            self._memo.forget("dispatch")
            self.solving = Solving(self.database, self.step(Stage.SOLVE).tables, self.country.price)

    def close(self) -> None:
        if self.solving:
            self.solving.close()
        super().close()

    @cached_property
    def _problem(self) -> str:
        return self._content_of(SOLVER_READS)

    def _solve(self) -> None:
        self.start_dispatch()
        stored = self.stored_dispatch or self.provenance.kept
        fingerprint = digest(stored.id, versions()) if stored else self._problem
        if not self._memo.holds("dispatch", fingerprint):
            self._memo.forget("dispatch")
            if stored:
                self._copy_dispatch(stored)
            elif self.solving:
                if scalar(self.database, "select count(*) from dispatch_settings"):
                    self.say("dispatching")
                with closing(self.solving):
                    self.seconds["dispatch"] = self.solving.wait(self.say)
            self._memo.keep("dispatch", fingerprint)
        self.fingerprints |= dict.fromkeys(self.step(Stage.SOLVE).tables, fingerprint)

    def _allocate(self) -> None:
        step, allocate = self.step(Stage.ALLOCATE), resolve_name(self.country.allocate)
        self._make(step.tables, self._fingerprint(step.reads, self.fingerprints), lambda: allocate(self.database))

    def _copy_dispatch(self, stored: Snapshot) -> None:
        for name, table in self.step(Stage.SOLVE).tables.items():
            create_table(self.database, name, table.columns)
            if stored.has(name):
                self.database.execute(f"insert into {name} by name from {stored.scan(name)}")
