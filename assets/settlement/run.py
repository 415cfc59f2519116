"""One run of one month. Whatever is asked of it, it first brings up to date all that this rests on."""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass, field
from functools import cached_property
from shutil import rmtree
from time import perf_counter

import duckdb

from assets.allocation.allocate import allocate
from assets.ingestion.ingest import Ingested, ingest
from assets.modelling.checks import Check, CheckResult, checks, run_check
from assets.modelling.dbt import DATABASE_FILE, Dbt
from assets.modelling.direct import ModelRunner, run_directly
from assets.modelling.graph import ALLOCATION_READS, SOLVER_READS, Stage, graph, with_ancestors
from assets.modelling.idle import build_idle
from assets.settlement.solving import Say as Say
from assets.settlement.solving import Solving
from assets.workspace.basis import Basis
from assets.workspace.database import Database, connect, content_digest, create_table, scalar
from assets.workspace.digests import digest, file_digest, versions
from assets.workspace.memo import Memo
from assets.workspace.problems import UserError, refusal
from assets.workspace.schemas.derived import ALLOCATED, SOLVED
from assets.workspace.snapshots import Snapshot


def quiet(message: str) -> None:
    """For runs that show no progress."""


@dataclass
class MonthRun:
    basis: Basis
    database: Database = field(default_factory=connect)
    run_models: ModelRunner = run_directly
    say: Say = quiet
    stored_dispatch: Snapshot | None = None  # taken in place of solving
    fingerprints: dict[str, str] = field(default_factory=dict)  # of the tables known to be current
    seconds: dict[str, float] = field(default_factory=dict)  # of those that this run made
    solving: Solving | None = None

    @cached_property
    def inputs(self) -> Ingested:
        self.say("reading the inputs")
        found = ingest(self.database, self.basis)
        self._require_unchanged_files()
        if found.errors:
            raise UserError(*found.problems)
        self.fingerprints |= found.fingerprints
        self.seconds |= found.seconds
        return found

    def build(self, names: Iterable[str]) -> None:
        _ = self.inputs
        pending = [graph()[name] for name in with_ancestors(names) if name not in self.fingerprints]
        by_stage = {stage: [node.name for node in pending if node.stage == stage] for stage in Stage}
        self._build_models(by_stage[Stage.PREPARE], "preparing energy and costs")
        if by_stage[Stage.SOLVE]:
            self._solve()
        if by_stage[Stage.OFFER] or by_stage[Stage.ALLOCATE] or by_stage[Stage.SETTLE]:
            self.require_sound_schedule()
        self._build_models(by_stage[Stage.OFFER], "finding what the schedule leaves for reserves")
        if by_stage[Stage.ALLOCATE]:
            self._allocate()
        self._build_models(by_stage[Stage.SETTLE], "settling")

    def start_dispatch(self) -> None:
        """Unless it is up to date, or stored. A run that will need it calls this before its other models."""
        self.build(SOLVER_READS)
        if self.solving or self.stored_dispatch or self.basis.kept:
            return
        if not (last := self._memo.fingerprints().get("dispatch")) or last != self._problem:
            self._memo.forget("dispatch")
            self.solving = Solving(self.database)

    def close(self) -> None:
        if self.solving:
            self.solving.close()

    def check(self, check: Check) -> CheckResult:
        self.build(check.query.reads)
        name, fingerprint = f"check {check.name}", self._fingerprint(check.query.reads, self.fingerprints)
        if not self._memo.holds(name, fingerprint):
            began = perf_counter()
            self._memo.keep(name, fingerprint, asdict(run_check(self.database, check)))
            self.seconds["result checks"] = self.seconds.get("result checks", 0) + perf_counter() - began
        return CheckResult(**self._memo.note(name))

    def require_sound_schedule(self) -> None:
        results = [self.check(check) for check in checks().values() if check.stops_the_run]
        if faulty := [result for result in results if result.faults]:
            raise refusal(
                " ".join(f"The check {each.name} rejects the dispatch. {' '.join(each.examples)}" for each in faulty),
                "Nothing was published. This is a fault of the product, not of the inputs: please report it with them.",
            )

    @cached_property
    def _memo(self) -> Memo:
        return Memo(self.database)

    @staticmethod
    def _fingerprint(reads: Iterable[str], known: dict[str, str]) -> str:
        return digest({name: known[name] for name in reads}, versions())

    def _build_models(self, names: list[str], activity: str) -> None:
        wanted = dict(self.fingerprints)
        for name in names:
            wanted[name] = digest(name, self._fingerprint(graph()[name].reads, wanted))
        held = self._memo.fingerprints() if names else {}
        if stale := [name for name in names if held.get(name) != wanted[name]]:
            self.say(activity)
            self._memo.forget(*stale)
            if busy := build_idle(self.database, stale):
                self.seconds |= self.run_models(self.database, busy)
            self._memo.keep_all({name: wanted[name] for name in stale})
        self.fingerprints = wanted

    @cached_property
    def _problem(self) -> str:
        """Goes by what the solver would read, so a change that does not reach it never repeats the dispatch."""
        return digest({name: content_digest(self.database, name) for name in SOLVER_READS}, versions())

    def _solve(self) -> None:
        self.start_dispatch()
        stored = self.stored_dispatch or self.basis.kept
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
        self.fingerprints |= dict.fromkeys(SOLVED, fingerprint)

    def _allocate(self) -> None:
        fingerprint = self._fingerprint(ALLOCATION_READS, self.fingerprints)
        if not self._memo.holds("allocation", fingerprint):
            began = perf_counter()
            self._memo.forget("allocation")
            allocate(self.database)
            self._memo.keep("allocation", fingerprint)
            self.seconds["assigned_reserves"] = perf_counter() - began
        self.fingerprints |= dict.fromkeys(ALLOCATED, fingerprint)

    def _copy_dispatch(self, stored: Snapshot) -> None:
        for name, table in SOLVED.items():
            create_table(self.database, name, table.columns)
            if stored.has(name):
                self.database.execute(f"insert into {name} by name from {stored.scan(name)}")

    def _require_unchanged_files(self) -> None:
        for name, checksum in self.basis.files.items():
            path = self.basis.workspace.root / name
            if not path.is_file() or file_digest(path) != checksum:
                self._memo.forget("inputs.readings")
                raise refusal("It changed while it was being read.", "Run again once it is in place.", name)


@contextmanager
def workspace_run(basis: Basis, say: Say) -> Iterator[MonthRun]:
    """A run in the month's own database, through dbt. The caller holds the month's lock."""
    folder = basis.workspace.month_work(basis.month) / "database"
    file = folder / DATABASE_FILE
    folder.mkdir(parents=True, exist_ok=True)
    try:
        database = connect(file)
    except duckdb.Error as error:
        if "lock" in str(error).lower():
            raise refusal(
                "Another program has the month's database open.", "Close it, and run again.", str(file)
            ) from None
        say("the month's database was damaged, and is made anew")
        rmtree(folder)
        folder.mkdir()
        database = connect(file)
    for scratch in folder.glob("dbt-*"):  # left by a run that was killed
        rmtree(scratch, ignore_errors=True)
    dbt = Dbt(file, basis.workspace.work / "cache")
    with database, closing(MonthRun(basis, database, dbt, say)) as run:
        yield run
