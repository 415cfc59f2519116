"""One run, of a month or of a season. Whatever is asked of it, it first brings up to date all that this rests on."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, field
from functools import cached_property
from time import perf_counter
from typing import ClassVar

from assets.engine.checks import Check, CheckResult, checks, run_check
from assets.engine.direct import ModelRunner, run_directly
from assets.engine.graph import STEPS, Stage, Step, every_node, with_ancestors
from assets.engine.idle import build_idle
from assets.ingestion.ingest import Ingested, ingest
from assets.workspace.database import Database, connect, content_digest, more_room
from assets.workspace.digests import digest, file_digest, versions
from assets.workspace.fingerprints import Fingerprints
from assets.workspace.problems import OutOfMemoryError, UserError, refusal
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country

Progress = Callable[[str], None]


def quiet(message: str) -> None:
    """For runs that show no progress."""


@dataclass
class Run(ABC):
    is_season: ClassVar[bool]
    activities: ClassVar[dict[Stage, str]]  # what it says that each stage of models is doing

    provenance: Provenance
    database: Database = field(default_factory=connect)
    run_models: ModelRunner = run_directly
    say: Progress = quiet
    fingerprints: dict[str, str] = field(default_factory=dict)  # of the tables known to be current
    seconds: dict[str, float] = field(default_factory=dict)  # of those that this run made

    @property
    def country(self) -> Country:
        return self.provenance.rules.country

    def step(self, stage: Stage) -> Step:
        return next(
            each for each in STEPS[self.country.name] if (each.stage, each.of_season) == (stage, self.is_season)
        )

    @cached_property
    def inputs(self) -> Ingested:
        self.say("reading the inputs")
        found = ingest(self.database, self.provenance, self._prepare)
        self._require_unchanged_files()
        if found.errors:
            self.fingerprints = {}
            raise UserError(*found.problems)
        self.fingerprints |= found.fingerprints
        self.seconds |= found.seconds
        return found

    def build(self, names: Iterable[str]) -> None:
        _ = self.inputs
        pending = [
            every_node(self.country)[name]
            for name in with_ancestors(names, self.country)
            if name not in self.fingerprints
        ]
        for stage in Stage:
            if not (due := [node.name for node in pending if node.stage == stage]):
                continue
            if stage not in (Stage.PREPARE, Stage.SOLVE):
                self.require_sound_schedule()
            if stage == Stage.SOLVE:
                self._solve()
            elif stage == Stage.ALLOCATE:
                self._allocate()
            else:
                self._build_models(due, self.activities[stage])

    def check(self, check: Check) -> CheckResult:
        self.build(check.query.reads)
        name, fingerprint = f"check {check.name}", self._fingerprint(check.query.reads, self.fingerprints)
        if not self._memo.holds(name, fingerprint):
            began = perf_counter()
            self._memo.keep(name, fingerprint, asdict(run_check(self.database, check)))
            self.seconds["result checks"] = self.seconds.get("result checks", 0) + perf_counter() - began
        return CheckResult(**self._memo.note(name))

    def schedule_faults(self) -> list[CheckResult]:
        """The results of those checks of the dispatch that it fails."""
        results = [self.check(check) for check in checks(self.is_season, self.country).values() if check.stops_the_run]
        return [result for result in results if result.faults]

    def require_sound_schedule(self) -> None:
        if faulty := self.schedule_faults():
            raise refusal(
                " ".join(f"The check {each.name} rejects the dispatch. {' '.join(each.examples)}" for each in faulty),
                "Nothing was published. This is a fault of the product, not of the inputs: please report it with them.",
            )

    def close(self) -> None:
        self.database.close()

    @abstractmethod
    def _solve(self) -> None: ...

    @abstractmethod
    def _allocate(self) -> None: ...

    def _prepare(self, found: Ingested, names: list[str]) -> None:
        """With all that the solver reads, so that dbt need not start again before it."""
        self._require_unchanged_files()  # or the models would be kept under a checksum that is not theirs
        self.fingerprints |= found.fingerprints
        wanted = with_ancestors([*names, *self.step(Stage.SOLVE).reads], self.country)
        self._build_models([name for name in wanted if name not in self.fingerprints], self.activities[Stage.PREPARE])

    def _make(self, tables: Iterable[str], fingerprint: str, make: Callable[[], None]) -> None:
        """Tables that one function makes together. The first stands for them all."""
        first, *_ = tables
        if not self._memo.holds(first, fingerprint):
            began = perf_counter()
            self._memo.forget(first)
            make()
            self._memo.keep(first, fingerprint)
            self.seconds[first] = perf_counter() - began
        self.fingerprints |= dict.fromkeys(tables, fingerprint)

    def _content_of(self, tables: Iterable[str]) -> str:
        """A solver goes by what it would read, so a change that does not reach it never repeats its work."""
        return digest({name: content_digest(self.database, name) for name in tables}, versions())

    @cached_property
    def _memo(self) -> Fingerprints:
        return Fingerprints(self.database)

    @staticmethod
    def _fingerprint(reads: Iterable[str], known: dict[str, str]) -> str:
        return digest({name: known[name] for name in reads}, versions())

    def _build_models(self, names: list[str], activity: str) -> None:
        wanted = dict(self.fingerprints)
        for name in names:
            wanted[name] = digest(name, self._fingerprint(every_node(self.country)[name].reads, wanted))
        held = self._memo.fingerprints() if names else {}
        if stale := [name for name in names if held.get(name) != wanted[name]]:
            self.say(activity)
            self._memo.forget(*stale)
            if busy := build_idle(self.database, stale, self.country):
                self.seconds |= self._run_models(busy)
            self._memo.keep_all({name: wanted[name] for name in stale})
        self.fingerprints = wanted

    def _run_models(self, names: list[str]) -> dict[str, float]:
        try:
            return self.run_models(self.database, names, self.country)
        except OutOfMemoryError:
            with more_room(self.database):
                return self.run_models(self.database, names, self.country)

    def _require_unchanged_files(self) -> None:
        for name, checksum in self.provenance.files.items():
            path = self.provenance.workspace.root / name
            if not path.is_file() or file_digest(path) != checksum:
                self._memo.forget("inputs.readings")
                raise refusal("It changed while it was being read.", "Run again once it is in place.", name)
